"""The text of a web page: an LMS's online text, or a table that some system saved under the name .xls."""

import html
import re

from grader.files.cells import raised
from grader.files.file_errors import MB, check_limit

_PAGE = re.compile(r"\s*<(?:!doctype html|!--|(?:html|head|meta|body|table|div|p|pre|span|h\d)\b)", re.I)
_TAG = re.compile(r"<(/?)([a-zA-Z!?][\w:-]*+)[^<>]*+>")
_LINE_BREAKS = {"br", "p", "div", "li", "tr", "table", "pre", "h1", "h2", "h3", "h4", "h5", "h6"}
_MAX_PAGE_BYTES = MB


def is_page(text: str) -> bool:
    return _PAGE.match(text) is not None


def page_text(page: str) -> str:
    """A line for each paragraph or table row, with tabs between the cells."""
    check_limit(len(page), _MAX_PAGE_BYTES, "MB")
    first, *rest = _TAG.split(page)
    pieces = [first]
    in_table = in_cell = False
    for closing, name, following in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        tag, text = name.lower(), html.unescape(re.sub(r"&#\d{9,}", "", following))
        if tag in ("td", "th"):
            in_cell = not closing
            pieces.append("\t" if closing else "")
        elif tag in ("table", "tr"):
            in_table, in_cell = tag == "tr" or not closing, False
            pieces.append("\n" if tag == "table" or not closing else "")
        elif tag in _LINE_BREAKS:
            pieces.append(" " if in_cell else "\n")
        if in_table:
            text = re.sub(r"\s+", " ", text) if in_cell else text.strip()
        if closing or tag not in ("style", "script", "title"):
            pieces.append(raised(text) if tag == "sup" and not closing else text)
    return "".join(pieces).replace("\xa0", " ").strip("\n")
