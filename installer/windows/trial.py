"""The Windows packages, tried under wine."""

import os
import shutil
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

from installer import staging
from installer.run import ROOT, run
from installer.trials import built_files, check, check_self_test
from installer.windows import conda_forge
from installer.windows.package import COMPILER, COMPILER_PACKAGE
from lifetable_gui.bundled import RESOURCES

_WORK = staging.BUILD / "verify-windows"
_DRIVE = _WORK / "prefix" / "drive_c"
_FOLDER, _STICK = "Statistik Désa Ω", "Δίσκος USB"
_UNINSTALL_KEY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Lifetable"
_EXTENSION_KEY = r"HKCU\Software\Classes\.lifetable"


def _wine(*words: object) -> subprocess.CompletedProcess[str]:
    command = ["wine", *map(str, words)]
    return subprocess.run(
        command, cwd=_DRIVE, input="", capture_output=True, text=True, errors="replace", timeout=1200, check=False
    )


def _eventually(condition: Callable[[], object]) -> bool:
    for _ in range(120):
        if condition():
            return True
        time.sleep(1)
    return False


def _prepare_wine() -> None:
    programs = {"wine": "wine", "import": "imagemagick", "xdotool": "xdotool", COMPILER: COMPILER_PACKAGE}
    staging.require_programs(programs)
    staging.empty_folder(_WORK)
    # Without its debugger, a crash ends the program instead of hanging it.
    overrides = "winedbg.exe=d;mscoree=d;mshtml=d;winemenubuilder.exe=d"
    os.environ.update(WINEPREFIX=str(_DRIVE.parent), WINEDEBUG="-all", WINEDLLOVERRIDES=overrides, LC_ALL="C.UTF-8")
    os.environ.pop("LIFETABLE_HOME", None)
    run("wine", "winecfg", "-v", "win10")
    run("wineserver", "--wait")
    # Wine's own C runtime lacks functions that scipy needs. Microsoft's goes into the test prefix only.
    (library := _DRIVE / "windows/system32/ucrtbase.dll").unlink()
    shutil.copy(conda_forge.fetch(["ucrt"], _WORK)["ucrt"] / library.name, library)
    os.environ["WINEDLLOVERRIDES"] += ";ucrtbase=n,b"
    if not (missing := _DRIVE / "windows/system32/bcryptprimitives.dll").exists():
        run(COMPILER, "-shared", Path(__file__).with_name("wine_random.c"), "-o", missing)


def _install(installer: Path) -> int:
    # NSIS wants /D last and unquoted, and wine would quote an argument that has spaces.
    return _wine(installer, "/S", *f"/D=C:\\{_FOLDER}".split()).returncode


def _window_titled(pattern: str) -> bool:
    return not subprocess.call(["xdotool", "search", "--name", pattern], stdout=subprocess.DEVNULL)


def try_windows() -> None:
    installer, portable = built_files("windows")
    _prepare_wine()
    try:
        _try_installer(installer)
        _try_portable(portable)
    finally:
        subprocess.call(["wineserver", "--kill"])


def _try_installer(installer: Path) -> None:
    folder = _DRIVE / _FOLDER
    check(
        _install(installer) == 0 and (folder / "lifetable-gui.exe").is_file(), f"it installs silently in {_FOLDER}"
    )
    check(list(_DRIVE.glob("users/**/Lifetable.lnk")), "it has a Start menu entry")
    check(
        all(_wine("reg", "query", key).returncode == 0 for key in (_UNINSTALL_KEY, _EXTENSION_KEY)),
        "it is registered",
    )

    project = Path(shutil.copy(ROOT / "tests/writing/projects/version-1.lifetable", folder / "Désa 2025.lifetable"))
    saved, stale = project.read_bytes(), folder / "runtime/packages/from_an_older_version.py"
    stale.touch()
    check(
        _wine(installer, "/S").returncode == 0 and not stale.exists(),
        "an upgrade finds the folder and clears old files",
    )
    try_repairs(installer)
    check_self_test(_wine(folder / "lifetable-gui.exe", "--self-test"), "windows", "it passes the self-test")
    shutil.copy(RESOURCES / "examples" / "village.csv", _DRIVE / "Désa Ω.csv")
    table = _wine(folder / "lifetable.exe", "expand", "Désa Ω.csv")
    check("\nDésa Ω,110," in table.stdout, "the command line expands a table", table.stderr)
    worker = _wine(folder / "lifetable.exe", "--worker")
    check(worker.stdout == "ready", "a worker for long batches starts", worker.stderr)
    report = _wine(folder / "lifetable.exe", "report", "Désa Ω.csv", "-o", "report.pdf")
    check(
        report.returncode == 0 and b"/FontFile" in (_DRIVE / "report.pdf").read_bytes(),
        "it writes a report",
        report.stderr,
    )

    # Windows shows a user's own file types to the shell; wine does not.
    run("wine", "reg", "copy", r"HKCU\Software\Classes", r"HKLM\Software\Classes", "/s", "/f")
    opener = subprocess.Popen(["wine", "start", f"C:\\{_FOLDER}\\{project.name}"], cwd=_DRIVE)
    check(_eventually(lambda: _window_titled("2025")), "opening a project starts the window")
    time.sleep(10)
    run("import", "-window", "root", _WORK / "window.png")
    print(f"Look at {_WORK / 'window.png'}")
    check(
        _install(installer) != 0 and (folder / "runtime/python311.zip").is_file(),
        "it will not upgrade while in use",
    )
    run("wineserver", "--kill")
    opener.wait()

    _wine(folder / "uninstall-lifetable.exe", "/S")
    run("wineserver", "--wait")
    left = list(folder.iterdir())
    check(
        left == [project] and project.read_bytes() == saved,
        "uninstalling leaves the project, and nothing else",
        left,
    )
    gone = all(_wine("reg", "query", key).returncode for key in (_UNINSTALL_KEY, _EXTENSION_KEY))
    check(gone and not list(_DRIVE.glob("users/**/Lifetable.lnk")), "the menu entry and the file type are gone")


def try_repairs(installer: Path) -> None:
    """On an installation that is whole, and is whole again afterwards."""
    folder = _DRIVE / _FOLDER
    whole = set(folder.rglob("*"))
    programs, package = [path.name for path in folder.glob("*.exe")], "runtime/packages/lifetable_gui"
    for damage, lost, is_registered in (
        ("its window's launcher", ["lifetable-gui.exe"], True),
        ("its runtime and a launcher", ["runtime", "lifetable-gui.exe"], True),
        ("its package", [package], True),
        ("every program and its registration", programs, False),
    ):
        for path in (folder / name for name in lost):
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        if not is_registered:
            _wine("reg", "delete", _UNINSTALL_KEY, "/f")
        check(_install(installer) == 0 and set(folder.rglob("*")) == whole, f"it repairs the loss of {damage}")
    (other := _DRIVE / "Other" / "runtime" / "theirs.txt").parent.mkdir(parents=True)
    other.touch()
    check(
        _wine(installer, "/S", "/D=C:\\Other").returncode != 0 and other.exists(),
        "it leaves a runtime that is not its own",
    )


def _try_portable(portable: Path) -> None:
    shutil.unpack_archive(portable, _DRIVE / _STICK)
    folder = _DRIVE / _STICK / "Lifetable"
    check_self_test(_wine(folder / "lifetable-gui.exe", "--self-test"), "windows", "the portable copy passes")
    check((folder / "settings/self-test.txt").is_file(), "the portable copy keeps its settings beside itself")
