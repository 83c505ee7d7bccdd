"""How this computer's spreadsheets write numbers. They follow the system's region, not Lifetable's language."""

import sys
from contextlib import suppress

from PySide6.QtCore import QLocale

from lifetable_gui.writing.delimited import CsvStyle


def spreadsheet_style() -> CsvStyle:
    decimal = "," if QLocale.system().decimalPoint() == "," else "."
    separator = _list_separator()
    if separator not in (",", ";", "|", "\t") or separator == decimal:
        separator = ";" if decimal == "," else ","
    return CsvStyle(separator, decimal)


def _list_separator() -> str:
    """Windows has a setting of its own for this, which Qt does not report."""
    if sys.platform == "win32":
        import winreg

        with suppress(OSError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, r"Control Panel\International") as key:
            return str(winreg.QueryValueEx(key, "sList")[0])
    return ""
