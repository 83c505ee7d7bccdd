# PyInstaller's description of the Linux build: two programs that share one folder of libraries.

import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from lifetable_gui.ui.dialogs.about import LIBRARIES

# scipy and the window's larger modules are imported by name when first needed, which PyInstaller cannot see.
hidden = [*collect_submodules("lifetable_gui"), "scipy.optimize", "scipy.interpolate", "scipy.special"]
data = collect_data_files("lifetable_gui") + [entry for name in LIBRARIES for entry in copy_metadata(name)]
unused = [
    *("tkinter", "sqlite3", "ssl", "_hashlib", "readline", "curses", "setuptools", "pip", "pygments"),
    *("PySide6.QtNetwork", "PySide6.QtDBus", "pyqtgraph.examples", "pyqtgraph.opengl", "lxml.objectify"),
    *(f"scipy.{name}" for name in sys.argv[1:]),  # the build names them
]
analysis = Analysis(
    [str(Path(SPECPATH) / "launcher.py")],
    hiddenimports=hidden,
    datas=data,
    excludes=unused,
    # python-docx reaches its templates through the folders of its modules, so those must exist.
    module_collection_mode={"docx": "pyz+py"},
)
modules = PYZ(analysis.pure)
programs = [EXE(modules, analysis.scripts, exclude_binaries=True, name=name) for name in ("lifetable-gui", "lifetable")]
COLLECT(*programs, analysis.binaries, analysis.datas, name="lifetable")
