"""Set up a checkout, then open the window or run the tests. It needs nothing but Python.

python3 installer/run.py [FILE]      open the window
python3 installer/run.py test [...]  run the tests; further words go to pytest
python3 installer/run.py lint        ruff, mypy and import-linter
python3 installer/run.py oldest      run the tests on the oldest libraries that pyproject.toml allows
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PINS = ROOT / "installer" / "pins.txt"

# What Qt links to, and the package that holds it in Debian and its relatives.
HEADLESS_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
}
WINDOW_LIBRARIES = {
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
FONTS = "fonts-dejavu-core"


def run(*words: object, cwd: Path = ROOT) -> None:
    if status := subprocess.call([str(word) for word in words], cwd=cwd):
        raise SystemExit(status)


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def install_system_packages(packages: list[str]) -> None:
    """Where that is allowed without a password; else print the line that does it, and stop."""
    if not packages:
        return
    if not shutil.which("apt-get"):
        raise SystemExit(f"Install your system's equivalents of these Debian packages: {' '.join(packages)}")
    is_root = sys.platform != "win32" and os.geteuid() == 0
    if not is_root and (
        not shutil.which("sudo") or subprocess.call(["sudo", "-n", "true"], stderr=subprocess.DEVNULL)
    ):
        raise SystemExit(
            f"Run this line, then try again:\n\nsudo apt-get update && sudo apt-get install -y {' '.join(packages)}"
        )
    apt = [*(() if is_root else ("sudo",)), "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-q"]
    # One unreachable source makes the update fail, though the packages may well be in the others.
    subprocess.call([*apt, "update"])
    run(*apt, "install", "-y", "--no-install-recommends", *packages)


def prepare_system(with_window: bool) -> None:
    if sys.platform == "linux":
        libraries = HEADLESS_LIBRARIES | (WINDOW_LIBRARIES if with_window else {})
        packages = [package for library, package in libraries.items() if not _loads(library)]
        packages += [FONTS] * (not any(Path("/usr/share/fonts").rglob("*.[ot]tf")))
        packages += ["python3-venv"] * (not find_spec("ensurepip"))
        install_system_packages(packages)


def _install(environment: Path, constraints: Path, extra: str) -> None:
    python = environment / PROGRAMS.name / "python"
    if not (python.parent / "pip").exists() and not (python.parent / "pip.exe").exists():
        run(sys.executable, "-m", "venv", environment)
    # Python compiles what is imported; pip would take longer over the rest than over the whole installation.
    run(
        python,
        "-m",
        "pip",
        "install",
        "--quiet",
        "--no-compile",
        "-c",
        constraints,
        "-e",
        f".[{extra}]" if extra else ".",
    )


def prepare_environment(extra: str) -> None:
    """With the tools for tests or for lint, if `extra` names them."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + PINS.read_bytes() + bytes(ROOT)).hexdigest()
    if any(stamp.read_text() == wanted for stamp in ENVIRONMENT.glob(f"installed-{extra or '*'}")):
        return
    print("Setting up Lifetable in .venv; this takes a minute or two, once.", flush=True)
    _install(ENVIRONMENT, PINS, extra)
    (ENVIRONMENT / f"installed-{extra or 'window'}").write_text(wanted)


def oldest_allowed() -> list[str]:
    import tomllib  # not above, so that a Python without it is still told that it is too old

    needed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    return [requirement.partition(",")[0].replace(">=", "==") for requirement in needed]


def prepare_oldest() -> Path:
    if sys.version_info[:2] != (3, 11):
        raise SystemExit("Run this with Python 3.11, the oldest allowed.")
    environment = ROOT / "build" / "oldest"
    environment.mkdir(parents=True, exist_ok=True)
    tools = PINS.read_text(encoding="utf-8").partition("# Tools")[2]
    (constraints := environment / "constraints.txt").write_text("\n".join([*oldest_allowed(), tools]))
    _install(environment, constraints, "test")
    return environment / PROGRAMS.name


def run_tests(programs: Path, words: list[str]) -> None:
    # One more than the cores, since the tests of the window spend part of their time waiting.
    workers = str(min((os.cpu_count() or 1) + 1, 4))
    run(programs / "python", "-m", "pytest", *(words or ["-q", "--dist", "worksteal", "-n", workers]))


def main(words: list[str]) -> None:
    if not (3, 11) <= sys.version_info[:2] <= (3, 13):
        raise SystemExit(f"Lifetable needs Python 3.11 to 3.13; this is {sys.version.split()[0]}.")
    task = words[0] if words[:1] in (["test"], ["lint"], ["oldest"]) else "window"
    # Some containers set it, and every process would then compile numpy and scipy anew.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    prepare_system(with_window=task == "window")
    if task == "oldest":
        run_tests(prepare_oldest(), words[1:])
        return
    prepare_environment("" if task == "window" else task)
    if task == "test":
        run_tests(PROGRAMS, words[1:])
    elif task == "lint":
        for tool, *flags in (("ruff", "check"), ("ruff", "format", "--check"), ("mypy",), ("lint-imports",)):
            run(PROGRAMS / tool, *flags)
    else:
        run(PROGRAMS / "python", "-m", "lifetable_gui.ui", *words, cwd=Path.cwd())


if __name__ == "__main__":
    main(sys.argv[1:])
