"""The text of a web page: an LMS's online text, or a table that some system saved under the name .xls."""

import html
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby
from typing import Literal

from grader.files.cells import lowered, raised
from grader.files.file_errors import BYTES, MB, check_limit

# How a run of text is set. What is struck out, deleted or hidden is "gone".
_Look = Literal["plain", "raised", "lowered", "gone"]

_PAGE = re.compile(
    r"\s*(?:<\?xml[^<>]*>\s*)?<(?:!doctype html|!--|(?:html|head|meta|body|table|div|p|pre|span|h\d|style"
    r"|[uod]l|li|br|b|strong|em|font|code|s|strike|del|blockquote|section|article)[\s/>])",
    re.IGNORECASE,
)
_TAG = re.compile(r"<(/?)([a-zA-Z!?][\w:-]*+)([^<>]*+)>")
_COMMENT = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_LINE_BREAKS = {"br", "p", "div", "li", "tr", "table", "pre", "h1", "h2", "h3", "h4", "h5", "h6", "hr"}
_LINE_BREAKS |= {"dt", "dd", "blockquote", "section", "article"}
_NEVER_CLOSED = {"br", "hr", "img", "input", "meta", "link", "col", "wbr"}
_CLOSED_BY_THE_NEXT = {"p", "li", "dt", "dd", "td", "th", "tr"}
_TAG_LOOKS: dict[str, _Look] = {"sup": "raised", "sub": "lowered"}
_TAG_LOOKS |= dict.fromkeys(("s", "strike", "del", "style", "script", "title", "template"), "gone")
_STYLE_LOOKS: dict[_Look, re.Pattern[str]] = {
    "gone": re.compile(r"line-through(?!:)"),
    "raised": re.compile(r"vertical-align:super"),
    "lowered": re.compile(r"vertical-align:sub"),
}
_HIDDEN = re.compile(
    r"display:none|visibility:(?:hidden|collapse)|mso-hide:all|(?<![\w-])(?:font-size|opacity):0[a-z%]*(?![\w.])"
)
_HIDING_CLASSES = {"hidden", "d-none", "sr-only", "visually-hidden", "accesshide", "screenreader-only"}
_ATTRIBUTE = re.compile(r"""([\w:-]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|(\S++)))?""")
_DEEPEST = 100
_MAX_PAGE_BYTES = MB


def is_page(text: str) -> bool:
    """Whether the text starts as HTML does."""
    return _PAGE.match(text) is not None


def page_text(page: str) -> str:
    """A line for each paragraph or table row, with tabs between the cells.

    What is struck out or hidden is left out, and superscripts and subscripts are written as such.
    """
    check_limit(len(page), _MAX_PAGE_BYTES, BYTES)
    pieces = []
    for look, runs in groupby((run for run in _runs(page) if run[1]), key=lambda run: run[0]):
        text = "".join(text for _, text in runs).replace("\xa0", " ")
        pieces.append(raised(text) if look == "raised" else lowered(text) if look == "lowered" else text)
    return "".join(pieces).strip("\n")


def _runs(page: str) -> Iterator[tuple[_Look, str]]:
    # A style sheet is often wrapped in a comment, so it is read first.
    looks, position = _Looks(_class_styles(page)), _Position()
    first, *rest = _TAG.split(_COMMENT.sub("", page))
    yield "plain", first
    for at in range(0, len(rest), 4):
        closing, name, attributes, following = rest[at : at + 4]
        tag = name.lower()
        if closing:
            looks.close(tag)
        else:
            looks.open(tag, attributes)
        yield "plain", position.cross(tag, closing=bool(closing))
        if looks.current != "gone":
            yield looks.current, position.spaced(html.unescape(re.sub(r"&#\d{9,}", "", following)))


def _class_styles(page: str) -> dict[str, str]:
    """What the page's style sheets say of each class. Google Docs and Excel strike text out that way."""
    styles: dict[str, str] = defaultdict(str)
    for sheet in re.findall(r"<style[^<>]*+>\s*+(?:<!--)?([^<]*+)", page.lower()):
        for rule in sheet.split("}"):
            selectors, _, style = rule.partition("{")
            for selector in selectors.split(",")[:_DEEPEST]:
                if found := re.fullmatch(r"\w*\.([\w-]+)", selector.strip()):
                    styles[found[1]] = f"{styles[found[1]]};{style}"[-1000:]
    return styles


class _Looks:
    """The elements that are open, each with the look of the text inside it."""

    def __init__(self, class_styles: dict[str, str]) -> None:
        self._class_styles = class_styles
        self._open: list[tuple[str, _Look]] = []

    @property
    def current(self) -> _Look:
        return self._open[-1][1] if self._open else "plain"

    def open(self, tag: str, attributes: str) -> None:
        if tag in _CLOSED_BY_THE_NEXT:
            self.close(tag, within=("table", "ul", "ol"))
        if tag in _NEVER_CLOSED or not tag[0].isalpha() or attributes.endswith("/"):
            return
        own = _TAG_LOOKS.get(tag) or self._styled(tag, attributes.lower())
        self._open.append((tag, own if own and self.current != "gone" else self.current))
        del self._open[:-_DEEPEST]

    def close(self, tag: str, within: tuple[str, ...] = ()) -> None:
        """Close the innermost such element, and any that were left open inside it."""
        for depth in reversed(range(len(self._open))):
            if self._open[depth][0] in within:
                return
            if self._open[depth][0] == tag:
                del self._open[depth:]
                return

    def _styled(self, tag: str, attributes: str) -> _Look | None:
        values = {name: "".join(value) for name, *value in _ATTRIBUTE.findall(attributes)}
        classes = values.get("class", "").split()[:20]
        styles = [values.get("style", ""), *(self._class_styles.get(name, "") for name in classes)]
        style = "".join(";".join(styles).split())
        is_hidden = "hidden" in values or _HIDDEN.search(style) or not _HIDING_CLASSES.isdisjoint(classes)
        # A spreadsheet hides the rows that a filter leaves out, and they are still students' work.
        if is_hidden and tag not in ("tr", "td", "th"):
            return "gone"
        return next((look for look, pattern in _STYLE_LOOKS.items() if pattern.search(style)), None)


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
