"""The Windows installer and portable zip: two small launchers, a Python of their own and the Windows wheels."""

import shutil
from pathlib import Path

from installer import staging
from installer.run import run
from installer.windows.pruning import check_dlls, prune
from installer.windows.runtime import lay_out_python
from lifetable_gui import __version__

_HERE = Path(__file__).resolve().parent
COMPILER, COMPILER_PACKAGE = "x86_64-w64-mingw32-gcc", "gcc-mingw-w64-x86-64-win32"
_PROGRAMS = {
    "makensis": "nsis",
    COMPILER: COMPILER_PACKAGE,
    "rsvg-convert": "librsvg2-bin",
    "icotool": "icoutils",
}


def build_windows(embeddable: Path | None) -> list[Path]:
    staging.require_programs(_PROGRAMS)
    work = staging.empty_folder(staging.BUILD / "windows")
    folder = work / "Lifetable"
    _lay_out(embeddable, folder, work)
    icon = _make_icon(work)
    _compile_launchers(folder, work)
    check_dlls(folder)

    name = f"lifetable-{__version__}-windows"
    installer = staging.DIST / f"{name}-setup.exe"
    kilobytes = sum(path.stat().st_size for path in folder.rglob("*")) // 1024
    settings = {"VERSION": __version__, "SOURCE": folder, "OUTPUT": installer, "ICON": icon, "KILOBYTES": kilobytes}
    print("Compressing; this takes a few minutes.", flush=True)
    run("makensis", "-V2", "-WX", *(f"-D{key}={value}" for key, value in settings.items()), _HERE / "setup.nsi")
    (folder / staging.PORTABLE_MARKER).write_text(staging.PORTABLE_NOTE, encoding="utf-8")
    return [installer, Path(shutil.make_archive(str(staging.DIST / f"{name}-portable"), "zip", work, folder.name))]


def _lay_out(embeddable: Path | None, folder: Path, work: Path) -> None:
    runtime, packages = folder / "runtime", folder / "runtime" / "packages"
    lay_out_python(runtime, embeddable, work)
    python = staging.make_tools(work)
    target = ("--platform", "win_amd64", "--only-binary=:all:", "--no-deps", "--no-compile", "--target", packages)
    run(
        python,
        "-m",
        "pip",
        "install",
        "--quiet",
        *target,
        *staging.pinned_libraries(),
        staging.build_wheel(python, work),
    )
    staging.write_licences(packages, runtime / "LICENSE.txt", folder / "licences")
    prune(packages)
    # Unchecked, because a zip or a stick changes files' times, and Python would then compile them all again.
    run(python, "-m", "compileall", "-q", "-j0", "--invalidation-mode", "unchecked-hash", "-s", packages, packages)


def _make_icon(work: Path) -> Path:
    small = [staging.draw_icon(size, work / f"icon-{size}.png") for size in (16, 24, 32, 48, 64)]
    large = staging.draw_icon(256, work / "icon-256.png")
    run("icotool", "--create", "--output", work / "lifetable.ico", *small, "--raw", large)
    return work / "lifetable.ico"


def _compile_launchers(folder: Path, work: Path) -> None:
    numbers = __version__.replace(".", ",") + ",0"
    (work / "version.h").write_text(
        f'#define NUMBERS {numbers}\n#define VERSION "{__version__}"\n', encoding="ascii"
    )
    run("x86_64-w64-mingw32-windres", "-I", _HERE, "-I", ".", _HERE / "launcher.rc", "resources.o", cwd=work)
    for name, flags in (("lifetable-gui.exe", ("-mwindows", "-DWINDOW")), ("lifetable.exe", ())):
        common = ("-Os", "-s", "-Wall", "-Werror", "-municode", _HERE / "launcher.c", work / "resources.o")
        run(COMPILER, *flags, *common, "-o", folder / name)
