"""Loading the rest of the application while the start screen goes on responding."""

import time
from collections.abc import Callable, Iterator
from importlib import import_module

from PySide6.QtCore import QObject, QTimer

_SLICE = 0.01  # seconds
# Ours, and those that pyqtgraph imports.
_QT_MODULES = ("Core", "Gui", "Widgets", "Svg", "PrintSupport", "OpenGL", "OpenGLWidgets", "Test")
_SLOW_MODULES = ("scipy.optimize", "scipy.interpolate", "lifetable_gui.ui.shell.session")


def prepare_qt() -> Iterator[None]:
    """PySide sets up each class when it is first named, which two threads must not do at once."""
    for name in _QT_MODULES:
        module = import_module(f"PySide6.Qt{name}")
        for member in dir(module):
            getattr(module, member)
            yield


def import_the_rest() -> None:
    """For the worker, once Qt is prepared. No module makes a Qt object as it is imported."""
    for name in _SLOW_MODULES:
        import_module(name)


class Steps(QObject):
    """Work that only the window's thread may do, with a turn for the user's input after each slice of it."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._steps: Iterator[None] = iter(())
        self._then: Callable[[], None] = lambda: None
        self._is_stopped = False
        self._next = QTimer(self, singleShot=True, interval=0)
        self._next.timeout.connect(self._take_slice)

    def take(self, steps: Iterator[None], then: Callable[[], None]) -> None:
        if not self._is_stopped:
            self._steps, self._then = steps, then
            self._next.start()

    def stop(self) -> None:
        self._is_stopped = True
        self._next.stop()

    def _take_slice(self) -> None:
        until = time.monotonic() + _SLICE
        for _ in self._steps:
            if time.monotonic() > until:
                self._next.start()
                return
        self._then()
