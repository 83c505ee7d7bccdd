"""Parsing XML that may not declare entities, which could swell without end or point at other files."""

from collections.abc import Callable, Iterable
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from lifetable_gui.core.notices import InputError
from lifetable_gui.reading.sources.refusals import DAMAGED, NOT_TEXT


def parse(
    blocks: Iterable[bytes],
    start: Callable[[str, dict[str, str]], object],
    end: Callable[[str], object],
    text: Callable[[str], object],
) -> None:
    def refuse(*_: object) -> None:
        raise InputError(NOT_TEXT())

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.EntityDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    try:
        for block in blocks:
            parser.Parse(block)
        parser.Parse(b"", True)
    except (expat.ExpatError, ValueError, LookupError, OverflowError):
        raise InputError(DAMAGED()) from None


def parsed(content: bytes) -> Element:
    """Tags and attributes lose their prefixes."""
    tree = TreeBuilder()
    parse(
        [content],
        lambda tag, attributes: tree.start(_local(tag), {_local(key): text for key, text in attributes.items()}),
        lambda tag: tree.end(_local(tag)),
        tree.data,
    )
    return tree.close()


def _local(name: str) -> str:
    return name.rpartition(":")[2]
