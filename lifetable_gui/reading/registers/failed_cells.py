"""Cells where a spreadsheet failed to give a value. Read as empty, they would turn the dead into survivors."""

import re

# In any language: #N/A, #NV, #¡VALOR!, ####, Err:502, and a formula saved without its result.
_FAILED = re.compile(r"(?:^| )(?:[#=]|Err:\d)")


def has_failed(text: str) -> bool:
    return _FAILED.search(text) is not None
