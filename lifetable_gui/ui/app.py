"""Starting the application. Only Qt is loaded before the window shows; the rest follows on the worker."""

import argparse
import gc
import os
import sys
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from lifetable_gui import __version__

_A_LIBRARY = 20  # modules


def main(words: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="lifetable-gui", description="Open the Lifetable window.")
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a table or a project to open")
    parser.add_argument(
        "--self-test", action="store_true", help="check this installation, and exit non-zero on any fault"
    )
    parser.add_argument("--version", action="version", version=f"Lifetable {__version__}")
    parser.add_argument("-platform", help="Qt's platform plug-in, such as offscreen")
    args = parser.parse_args(words)
    # On matrices this small, threads only add overhead. This must be set before numpy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    from PySide6.QtWidgets import QApplication

    from lifetable_gui.ui.shell.crashes import catch_unexpected_errors
    from lifetable_gui.ui.shell.window import MainWindow

    if _is_wine():
        QApplication.setDesktopSettingsAware(False)
    application = QApplication(["lifetable-gui", *(("-platform", args.platform) if args.platform else ())])
    configure()
    if args.self_test:
        from lifetable_gui.ui.self_test import run_self_test

        return run_self_test()
    catch_unexpected_errors()
    window = MainWindow()
    window.show()
    window.start(args.file)
    return application.exec()


def configure() -> None:
    from PySide6.QtCore import QTimer
    from PySide6.QtGui import QIcon
    from PySide6.QtWidgets import QApplication

    from lifetable_gui.bundled import RESOURCES
    from lifetable_gui.ui.state.places import settings
    from lifetable_gui.ui.widgets.appearance import apply_language, apply_theme, saved_language

    QApplication.setApplicationName("Lifetable")
    QApplication.setDesktopFileName("lifetable")
    QApplication.setWindowIcon(QIcon(str(RESOURCES / "icons" / "lifetable.svg")))
    QApplication.setStyle("Fusion")
    apply_theme(str(settings().value("theme", "system")))
    apply_language(saved_language())
    # Painting a table calls into Python hundreds of times, and each call waits this long for a busy worker.
    sys.setswitchinterval(0.0003)
    # A collection that the worker happened to trigger would destroy Qt objects on the wrong thread.
    gc.disable()
    collector = QTimer(QApplication.instance(), interval=1000)
    collector.timeout.connect(partial(next, _collections()))
    collector.start()


def _collections() -> Iterator[None]:
    modules = 0
    while True:
        # What a library sets up stays for good, and looking through it all would stop the window for 0.1 s.
        if len(sys.modules) > modules + _A_LIBRARY:
            modules = len(sys.modules)
            gc.freeze()
        _, young, middle = gc.get_count()
        gc.collect(2 if middle > 10 else 1 if young > 10 else 0)
        yield


def _is_wine() -> bool:
    """Wine lacks the Windows service that Qt asks for the desktop's colours, and Qt crashes without it."""
    if sys.platform == "win32":
        import ctypes

        return hasattr(ctypes.windll.ntdll, "wine_get_version")
    return False
