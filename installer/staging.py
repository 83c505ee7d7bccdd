"""What the builds for both systems share: their tools, the pinned libraries, the icon and the licence texts."""

import hashlib
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

from installer.run import PINS, ROOT, install_system_packages, prepare_system, run
from lifetable_gui.bundled import RESOURCES

BUILD, DIST = ROOT / "build", ROOT / "dist"
ICON = RESOURCES / "icons" / "lifetable.svg"
# Left out of both packages.
UNUSED_SCIPY = ("cluster", "datasets", "fftpack", "integrate", "io", "ndimage", "odr", "signal", "stats")
SUMMARY = "Build abridged life tables and expand them to single ages"
# The application looks for a file of this name.
PORTABLE_MARKER = "portable.txt"
PORTABLE_NOTE = "While this file is here, Lifetable keeps its settings in the folder 'settings' beside it.\n"


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def require_hash(path: Path, expected: str, what: str) -> None:
    if (found := sha256(path.read_bytes())) != expected:
        raise SystemExit(f"{path} is not the expected {what}: its SHA-256 is {found}, not {expected}.")


def output_of(*words: object) -> str:
    return subprocess.check_output([str(word) for word in words], text=True)


def require_programs(packages_by_program: dict[str, str]) -> None:
    install_system_packages(
        sorted({name for program, name in packages_by_program.items() if not shutil.which(program)})
    )


def empty_folder(path: Path) -> Path:
    remove(path)
    path.mkdir(parents=True)
    return path


def remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)


def remove_matching(folder: Path, *patterns: str) -> None:
    for pattern in patterns:
        for path in list(folder.glob(pattern)):
            remove(path)


def pinned_libraries() -> list[str]:
    libraries, _, _ = PINS.read_text(encoding="utf-8").partition("# Tools")
    return [line for line in libraries.splitlines() if "==" in line]


def make_tools(work: Path, *requirements: str) -> Path:
    """A Python of the build's own, so that nothing from a developer's environment gets into a package."""
    prepare_system(with_window=True)
    run(sys.executable, "-m", "venv", work / "tools")
    python = work / "tools" / "bin" / "python"
    run(python, "-m", "pip", "install", "--quiet", "-c", PINS, "hatchling", *requirements)
    return python


def build_wheel(python: Path, work: Path) -> Path:
    run(python, "-m", "hatchling", "build", "-t", "wheel", "-d", work / "wheel")
    return next((work / "wheel").glob("*.whl"))


def draw_icon(size: int, path: Path) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    run("rsvg-convert", "--width", size, "--height", size, "--output", path, ICON)
    return path


def write_licences(packages: Path, python_licence: Path, folder: Path) -> None:
    """One folder for each library in `packages`, holding the texts that it ships."""
    shutil.copytree(RESOURCES / "licences", folder / "Qt")
    shutil.copy(python_licence, empty_folder(folder / "Python"))
    shutil.copy(RESOURCES / "calibration-sources.csv", empty_folder(folder / "Calibration data"))
    for pin in pinned_libraries():
        name = pin.partition("==")[0]
        if name in ("PySide6_Essentials", "shiboken6"):
            continue
        library = next(iter(metadata.distributions(name=name, path=[str(packages)])))
        texts = [
            file.read_binary()
            for file in library.files or ()
            if file.name.upper().startswith(("LICEN", "COPYING", "NOTICE")) and Path(file.locate()).is_file()
        ]
        if not texts:
            raise SystemExit(f"{name} ships no licence text, so it cannot be packaged.")
        (empty_folder(folder / name) / "LICENCE.txt").write_bytes(b"\n\n".join(texts))
