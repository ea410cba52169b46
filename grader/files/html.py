"""The text of a web page: an LMS's online text, or a table that some system saved under the name .xls."""

import html
import re

from grader.files.cells import raised
from grader.files.file_errors import BYTES, MB, check_limit

_PAGE = re.compile(r"\s*<(?:!doctype html|!--|(?:html|head|meta|body|table|div|p|pre|span|h\d)\b)", re.I)
_TAG = re.compile(r"<(/?)([a-zA-Z!?][\w:-]*+)[^<>]*+>")
_LINE_BREAKS = {"br", "p", "div", "li", "tr", "table", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
_MAX_PAGE_BYTES = MB


def is_page(text: str) -> bool:
    """Whether the text starts as HTML does."""
    return _PAGE.match(text) is not None


def page_text(page: str) -> str:
    """A line for each paragraph or table row, with tabs between the cells."""
    check_limit(len(page), _MAX_PAGE_BYTES, BYTES)
    first, *rest = _TAG.split(page)
    pieces, position = [first], _Position()
    for closing, name, following in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        tag = name.lower()
        pieces.append(position.cross(tag, closing=bool(closing)))
        text = position.spaced(html.unescape(re.sub(r"&#\d{9,}", "", following)))
        if closing or tag not in ("style", "script", "title"):
            pieces.append(raised(text) if tag == "sup" and not closing else text)
    return "".join(pieces).replace("\xa0", " ").strip("\n")


class _Position:
    """Whether the text being read is inside a table, and inside one of its cells."""

    def __init__(self) -> None:
        self._in_table = self._in_cell = False

    def cross(self, tag: str, *, closing: bool) -> str:
        """Move past a tag, and return the space that it stands for."""
        if tag in ("td", "th"):
            self._in_cell = not closing
            return "\t" if closing else ""
        if tag in ("table", "tr"):
            self._in_table, self._in_cell = tag == "tr" or not closing, False
            return "\n" if tag == "table" or not closing else ""
        if tag in _LINE_BREAKS:
            return " " if self._in_cell else "\n"
        return ""

    def spaced(self, text: str) -> str:
        """The text without the line breaks and tabs that would upset a table."""
        if not self._in_table:
            return text
        return re.sub(r"\s+", " ", text) if self._in_cell else text.strip()
