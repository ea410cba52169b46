"""The names of the fields in a sheet's PDF.

Each name says whose sheet the field is on and what it holds. Names are what viewers and merging tools are surest to
keep, and fields with different names never share a value.
"""

import re
from typing import NamedTuple
from urllib.parse import quote, unquote

FONT_NAME = "GraderAnswers"
STAMP_START = "grader1:"

_WORD = r"([\w%~-]+):"
_STAMP = re.compile(STAMP_START + _WORD * 3, re.ASCII)
_BOX = re.compile(_WORD + r"([1-9]\d{0,2}(?:x[1-9]\d{0,2})?)?:(\d{1,6}):", re.ASCII)
_PAGE = re.compile(r"page\d+:([0-9a-f]{8}):of(\d{1,6}):(\d{1,4}):", re.ASCII)


class Stamp(NamedTuple):
    """Whose sheet it is. It starts the name of each field, and is printed in white on each page."""

    assignment: str
    issue: str
    student: str

    @property
    def text(self) -> str:
        """The stamp as one word of ASCII."""
        return STAMP_START + "".join(f"{_escaped(part)}:" for part in self)


class BoxName(NamedTuple):
    """The name of an answer box."""

    stamp: Stamp
    item: str
    shape: tuple[int, ...]
    """Empty if the item has one box."""
    entry: int
    """Its place among the item's boxes, row by row, from 0."""


class PageName(NamedTuple):
    """The name of a page's hidden field, whose value holds the forms of the page's items."""

    stamp: Stamp
    checksum: int
    """Of the page's content as it was issued."""
    items: int
    """How many the whole sheet has."""
    room: int
    """How high the room for working reaches on the page, in points, or 0 if it has none."""


def box_name(box: BoxName) -> str:
    """The name as the PDF holds it."""
    return f"{box.stamp.text}{_escaped(box.item)}:{'x'.join(map(str, box.shape))}:{box.entry}:"


def page_name(page: PageName, number: int) -> str:
    """The name as the PDF holds it."""
    return f"{page.stamp.text}page{number}:{page.checksum:08x}:of{page.items}:{page.room}:"


def find_stamp(text: str) -> Stamp | None:
    """The first stamp in a text."""
    found = _STAMP.search(text)
    return Stamp(*map(unquote, found.groups())) if found else None


def parse_name(text: str) -> BoxName | PageName | None:
    """What a field's name says, or None if it is not ours. Merging tools may have added to either end of it."""
    found = _STAMP.search(text)
    if not found:
        return None
    stamp = Stamp(*map(unquote, found.groups()))
    if page := _PAGE.match(text, found.end()):
        return PageName(stamp, int(page[1], 16), int(page[2]), int(page[3]))
    if box := _BOX.match(text, found.end()):
        shape = tuple(map(int, box[2].split("x"))) if box[2] else ()
        return BoxName(stamp, unquote(box[1]), shape, int(box[3]))
    return None


def _escaped(text: str) -> str:
    """In a field's name, a full stop would mean a parent field."""
    return quote(text, safe="").replace(".", "%2E")
