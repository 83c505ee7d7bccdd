"""The .deb and the portable tar.xz, from one PyInstaller folder."""

import platform
import shutil
import sysconfig
from pathlib import Path

from installer import staging
from installer.linux.pruning import debian_package_of, prune, strip_python
from installer.run import FONTS, install_system_packages, run
from lifetable_gui import __version__

_HERE = Path(__file__).resolve().parent
_PROGRAMS = {"objdump": "binutils", "rsvg-convert": "librsvg2-bin", "dpkg-deb": "dpkg", "xz": "xz-utils"}


def build_linux() -> list[Path]:
    staging.require_programs(_PROGRAMS)
    # Qt's printing plug-in links to it.
    install_system_packages(["libcups2"] * (not debian_package_of("libcups.so.2")))
    work = staging.empty_folder(staging.BUILD / "linux")
    folder = _freeze(work)
    depends = _dependencies(prune(folder))
    strip_python(folder)
    _add_licences(folder, work)
    debian = _build_debian(folder, depends, work / "debian")
    (folder / staging.PORTABLE_MARKER).write_text(staging.PORTABLE_NOTE, encoding="utf-8")
    portable = staging.DIST / f"lifetable-{__version__}-linux-portable.tar.xz"
    run("tar", "--owner=root", "--group=root", "-I", "xz -T0", "-cf", portable, folder.name, cwd=folder.parent)
    return [debian, portable]


def _freeze(work: Path) -> Path:
    python = staging.make_tools(work, "pyinstaller", *staging.pinned_libraries())
    run(python, "-m", "pip", "install", "--quiet", "--no-deps", staging.build_wheel(python, work))
    folders = ("--distpath", work / "frozen", "--workpath", work / "scratch")
    spec = (_HERE / "lifetable.spec", "--", *staging.UNUSED_SCIPY)
    # Run from outside the checkout, so that it finds the wheel, which holds the resources.
    run(python, "-m", "PyInstaller", "--log-level", "WARN", *folders, *spec, cwd=work)
    return work / "frozen" / "lifetable"


def _dependencies(libraries: set[str]) -> list[str]:
    packages = {library: debian_package_of(library) for library in libraries}
    if unknown := sorted(library for library, package in packages.items() if not package):
        raise SystemExit(f"Install the packages that hold these libraries, then build again: {', '.join(unknown)}")
    others = {package for package in packages.values() if package} - {"libc6"}
    return [f"libc6 (>= {platform.libc_ver()[1]})", *sorted(others), "xkb-data", f"{FONTS} | fonts-noto-core"]


def _add_licences(folder: Path, work: Path) -> None:
    licences = folder / "licences"
    packages = work / "tools" / "lib" / "python3.11" / "site-packages"
    staging.write_licences(packages, Path(sysconfig.get_path("stdlib")) / "LICENSE.txt", licences)
    for library in (folder / "_internal").glob("lib*.so*"):
        if not library.is_symlink() and (package := debian_package_of(library.name)):
            shutil.copy(Path("/usr/share/doc", package, "copyright"), staging.empty_folder(licences / package))


def _build_debian(folder: Path, depends: list[str], root: Path) -> Path:
    shutil.copytree(folder, root / "usr/lib/lifetable", symlinks=True)
    programs, shared = staging.empty_folder(root / "usr/bin"), root / "usr/share"
    for name in ("lifetable", "lifetable-gui"):
        (programs / name).symlink_to(f"../lib/lifetable/{name}")
    (staging.empty_folder(shared / "doc/lifetable") / "licences").symlink_to("../../../lib/lifetable/licences")
    shutil.copy(_HERE / "lifetable.desktop", staging.empty_folder(shared / "applications"))
    shutil.copy(_HERE / "lifetable.xml", staging.empty_folder(shared / "mime/packages"))
    shutil.copy(staging.ICON, staging.empty_folder(shared / "icons/hicolor/scalable/apps"))
    for size in (48, 256):
        staging.draw_icon(size, shared / f"icons/hicolor/{size}x{size}/apps/lifetable.png")
    fields = {
        "Package": "lifetable",
        "Version": __version__,
        "Architecture": "amd64",
        "Maintainer": "The Lifetable project",
        "Section": "science",
        "Priority": "optional",
        "Installed-Size": sum(path.lstat().st_size for path in root.rglob("*")) // 1024,
        "Depends": ", ".join(depends),
        "Description": f"{staging.SUMMARY}\n A desktop application and a command line that work offline.",
    }
    control = "".join(f"{key}: {value}\n" for key, value in fields.items())
    (staging.empty_folder(root / "DEBIAN") / "control").write_text(control, encoding="utf-8")
    run("chmod", "-R", "u=rwX,go=rX", root)
    package = staging.DIST / f"lifetable_{__version__}_amd64.deb"
    print("Compressing; this takes a few minutes.", flush=True)
    run("dpkg-deb", "--root-owner-group", "-Zxz", "--build", root, package)
    return package
