"""The script inside both Linux programs; the program's name says which it is."""

import sys
from pathlib import Path

from lifetable_gui import cli
from lifetable_gui.ui import app

sys.exit(app.main() if Path(sys.executable).name == "lifetable-gui" else cli.main())
