"""Remove what the application never loads from the Windows wheels, and check that no DLL is left wanting."""

import re
from pathlib import Path

from installer.staging import UNUSED_SCIPY, output_of, remove, remove_matching

_UNUSED = (
    "bin",
    "**/tests",
    "**/*.pyi",
    "**/*.pxd",
    "**/*.pyx",
    "**/*.lib",
    "**/*.a",
    "**/*.h",
    "numpy/distutils",
    "numpy/random/_examples",
    "pyqtgraph/examples",
    "pyqtgraph/opengl",
    "lxml/includes",
    "lxml/isoschematron",
    "lxml/objectify*",
    "shiboken6/vc[acmo][mcpr]*.dll",
    *(f"scipy/{name}" for name in UNUSED_SCIPY),
    "scipy/special/cython_special*",
)
# pyqtgraph imports the last three whether or not they are used.
_QT_MODULES = ("Core", "Gui", "Widgets", "Svg", "PrintSupport", "OpenGL", "OpenGLWidgets", "Test")
_QT_PLUGINS = (
    "platforms/qwindows.dll",
    "platforms/qoffscreen.dll",
    "iconengines/qsvgicon.dll",
    "imageformats/qsvg.dll",
)
# What every Windows 10 has. Wine has more, so a test under wine would not notice a missing C++ runtime.
_SYSTEM_DLLS = re.compile(
    r"(api-ms-win-.*|advapi32|authz|bcrypt|bcryptprimitives|comdlg32|crypt32|d3d9|d3d11|d3d12|dwmapi|dwrite|dxgi|gdi32"
    r"|imm32|iphlpapi|kernel32|mpr|msvcrt|netapi32|ntdll|ole32|oleaut32|rpcrt4|setupapi|shell32|shlwapi|ucrtbase"
    r"|uiautomationcore|user32|userenv|uxtheme|version|winmm|ws2_32|wtsapi32)\.dll|winspool\.drv"
)


def imported_dlls(binary: Path) -> set[str]:
    listing = output_of("x86_64-w64-mingw32-objdump", "-p", binary)
    return {name.lower() for name in re.findall(r"DLL Name: (\S+)", listing)}


def prune(packages: Path) -> None:
    # scipy imports numpy.testing, which imports this one file of numpy's tests.
    needed = packages / "numpy/_core/tests/_natype.py"
    content = needed.read_bytes()
    remove_matching(packages, *_UNUSED)
    needed.parent.mkdir()
    needed.write_bytes(content)
    _prune_qt(packages / "PySide6")


def _prune_qt(qt: Path) -> None:
    dlls = {path.name.lower(): path for path in qt.glob("*.dll")}
    waiting = [*(qt / f"Qt{name}.pyd" for name in _QT_MODULES), *(qt / "plugins" / name for name in _QT_PLUGINS)]
    kept = {*qt.glob("*.py"), *(qt / "support").glob("*.py")}
    while waiting:
        if (binary := waiting.pop()) not in kept:
            kept.add(binary)
            waiting += [dlls[name] for name in imported_dlls(binary) if name in dlls]
    folders = {folder for path in kept for folder in path.parents}
    for path in list(qt.rglob("*")):
        if path not in kept and path not in folders:
            remove(path)


def check_dlls(folder: Path) -> None:
    binaries = [path for path in folder.rglob("*") if path.suffix.lower() in (".dll", ".pyd", ".exe")]
    present = {path.name.lower() for path in binaries}
    missing = [
        f"{binary.relative_to(folder)} needs {name}"
        for binary in binaries
        for name in sorted(imported_dlls(binary) - present)
        if not _SYSTEM_DLLS.fullmatch(name)
    ]
    if missing:
        raise SystemExit("DLLs that are neither packaged nor part of Windows:\n" + "\n".join(missing))
