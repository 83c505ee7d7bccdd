"""Bring the Qt Linguist files up to date with the source, and compile them.

Qt's own `lupdate` files each sentence under the class that it stands in and knows nothing of our messages, so
the sentences are collected here. Translate the new ones in Qt Linguist, then run this again.
"""

import ast
import subprocess
import sys
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from lifetable_gui.bundled import RESOURCES
from lifetable_gui.language import LANGUAGES
from lifetable_gui.report.translation import CONTEXT
from tools.qt_sentences import QT_SENTENCES

PACKAGE = Path(__file__).resolve().parent.parent / "lifetable_gui"
TRANSLATED = [code for code in LANGUAGES if code != "en"]
_TEXT_ARGUMENT = {"tr": 0, "phrase": 0, "note": 1, "warning": 1, "error": 1}


@cache
def sentences() -> list[str]:
    found = []
    for path in sorted(PACKAGE.rglob("*.py")):
        calls = [
            node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)
        ]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in _TEXT_ARGUMENT:
                text = call.args[_TEXT_ARGUMENT[call.func.id]]
                if isinstance(text, ast.Constant) and isinstance(text.value, str):
                    found.append(text.value)
    return list(dict.fromkeys(found))


def sentences_by_context() -> dict[str, list[str]]:
    return {CONTEXT: sentences()} | QT_SENTENCES


def linguist_file(code: str) -> Path:
    return RESOURCES / "translations" / f"lifetable_{code}.ts"


def finished_translations(code: str) -> dict[str, str]:
    messages = ElementTree.parse(linguist_file(code)).iter("message") if linguist_file(code).exists() else ()
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in messages
        if message.find("translation[@type]") is None
    }


def write_linguist_file(code: str, known: dict[str, str]) -> int:
    """Returns the number of sentences that are still to translate."""
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    for name, sources in sentences_by_context().items():
        context = ElementTree.SubElement(root, "context")
        ElementTree.SubElement(context, "name").text = name
        for sentence in sources:
            message = ElementTree.SubElement(context, "message")
            ElementTree.SubElement(message, "source").text = sentence
            ElementTree.SubElement(
                message, "translation", {} if known.get(sentence) else {"type": "unfinished"}
            ).text = known.get(sentence)
    ElementTree.indent(root)
    text = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ElementTree.tostring(root, "unicode")}\n'
    linguist_file(code).write_text(text, encoding="utf-8", newline="\n")
    return len(root.findall("context/message/translation[@type]"))


def main() -> None:
    for code in TRANSLATED:
        print(f"{code}: {write_linguist_file(code, finished_translations(code))} sentences to translate")
        subprocess.run(
            [Path(sys.executable).with_name("pyside6-lrelease"), "-silent", linguist_file(code)], check=True
        )


if __name__ == "__main__":
    main()
