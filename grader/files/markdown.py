"""Text that was written in Markdown, or pasted from a chat, as its reader would see it."""

import re

_STRUCK = re.compile(r"~~(?=\S)[^~\n]{1,200}(?<=\S)~~")
# A mark opens only where a word starts and closes only where one ends, so x**2 + y**2 stays a formula.
_MARKED = re.compile(
    r"(?<![^\s:=|])(\*{1,3}|_{1,3}|`)(?=[^\s*])([^\n]{1,200}?)(?<=[^\s*])\1(?![^\s:=|,;.)\-–—])"
)
_ESCAPED = re.compile(r"\\([_*.\-])")
_DEEPEST = 3


def unmarked(text: str) -> str:
    """The text without its marks for bold, italics and code, and without what is struck out.

    >>> unmarked("**P1.v_B**: ~~12~~ `2**3`")
    'P1.v_B:  2**3'
    """
    text = _STRUCK.sub("", text)
    for _ in range(_DEEPEST):
        text = _MARKED.sub(r"\2", text)
    # In a LaTeX matrix, a backslash before a minus ends a row.
    return text if "\\\\" in text else _ESCAPED.sub(r"\1", text)
