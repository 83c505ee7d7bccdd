"""Remove what the application never loads from PyInstaller's folder, and work out what the system must supply."""

import re
import subprocess
from pathlib import Path

from installer.run import run
from installer.staging import output_of, remove, remove_matching

_QT_PLUGINS = (
    "platforms/libqxcb.so",
    "platforms/libqoffscreen.so",
    "platforminputcontexts/libcomposeplatforminputcontextplugin.so",
    "platformthemes/libqxdgdesktopportal.so",
    "iconengines/libqsvgicon.so",
    "imageformats/libqsvg.so",
    "printsupport/libcupsprintersupport.so",
)
# Every desktop has these, and its own copies must be used, since they read its drivers and settings. The rest, such
# as libxcb-cursor, travel with the application, because an office with no internet cannot fetch them.
_ON_EVERY_DESKTOP = re.compile(
    r"lib(stdc\+\+|gcc_s|z|X11|X11-xcb|fontconfig|freetype|glib-2\.0|gthread-2\.0|dbus-1|xkbcommon|cups)\.so\.\d+"
)


def _needed(binary: Path) -> list[str]:
    return re.findall(r"NEEDED\s+(\S+)", output_of("objdump", "-p", binary))


def prune(folder: Path) -> set[str]:
    """Returns the libraries that the system must supply."""
    inside = folder / "_internal"
    qt = inside / "PySide6" / "Qt"
    remove_matching(inside, "PySide6/Qt/translations", "scipy/special/cython_special*", "pyqtgraph/examples")
    plugins = [qt / "plugins" / name for name in _QT_PLUGINS]
    for path in list(qt.glob("plugins/*/*")):
        if path not in plugins:
            remove(path)

    modules = [*inside.rglob("*.cpython-*.so"), *inside.rglob("*.abi3.so")]
    libraries = [path for path in inside.rglob("lib*.so*") if path not in (*plugins, *modules)]
    by_name = {path.name: path for path in libraries if not _ON_EVERY_DESKTOP.fullmatch(path.name)}
    waiting = [folder / "lifetable", *inside.glob("libpython*"), *plugins, *modules]
    used, from_system = {path.name for path in waiting}, set()
    while waiting:
        for name in set(_needed(waiting.pop())) - used:
            if name in by_name:
                used.add(name)
                waiting.append(by_name[name])
            else:
                from_system.add(name)
    for path in libraries:
        if path.name not in used:
            remove(path)
    return from_system


def strip_python(folder: Path) -> None:
    """A Python built from source holds 25 MB for debuggers. Wheels are left alone: `strip` can break theirs."""
    inside = folder / "_internal"
    run("strip", "--strip-debug", *inside.glob("libpython*"), *inside.glob("python3*/lib-dynload/*.so"))


def debian_package_of(library: str) -> str | None:
    found = subprocess.run(
        ["dpkg-query", "--search", f"*/x86_64-linux-gnu/{library}"], capture_output=True, text=True, check=False
    )
    return found.stdout.partition(":")[0] or None
