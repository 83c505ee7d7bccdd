"""Switching the language, through Qt's compiled translation files."""

from PySide6.QtCore import QTranslator

from lifetable_gui import language
from lifetable_gui.bundled import RESOURCES

CONTEXT = "Lifetable"


def use_language(code: str) -> QTranslator:
    translator = QTranslator()
    if code == "en":
        language.use(code, str)
    elif translator.load(str(RESOURCES / "translations" / f"lifetable_{code}.qm")):
        language.use(code, lambda text: translator.translate(CONTEXT, text) or text)
    else:
        raise FileNotFoundError(f"the translation for {code} is missing")
    return translator
