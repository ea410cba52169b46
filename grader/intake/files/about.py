"""What a file says about a paper beside its answers: the person's name, and the issue of its blank file."""

import re
from collections.abc import Mapping

from grader.files import headings
from grader.files.text import tidy

NAME_COLUMNS = {
    "full_name": headings.FULL_NAME,
    "first_name": headings.FIRST_NAME,
    "last_name": headings.LAST_NAME,
    "second_last_name": headings.SECOND_LAST_NAME,
}
ABOUT_COLUMNS = {**NAME_COLUMNS, "person": headings.PERSON, "issue": ("issue",)}
ABOUT_HEADINGS = frozenset().union(*ABOUT_COLUMNS.values())
# What may stand before a value on a line of its own, as in `student_id: 00123`.
TITLE_HEADINGS = ABOUT_HEADINGS.union(headings.ANY_ID, headings.ASSIGNMENT)
_ISSUE = re.compile("[bcdfghjklmnpqrstvwxz]{8}(?![a-z])")


def name_in(cells: Mapping[str, str]) -> str:
    """The person's name among cells that are keyed as `ABOUT_COLUMNS` is, or "".

    A column headed `student` may hold a name or an id, and one headed `name` may hold an item's.
    """
    if NAME_COLUMNS.keys().isdisjoint(cells) and "person" not in cells:
        return ""
    parts = " ".join(cells.get(column, "") for column in ("first_name", "last_name", "second_last_name"))
    for text in map(tidy, (cells.get("full_name", ""), parts, cells.get("person", ""))):
        if any(map(str.isalpha, text)) and not re.search(r"[\d@_]", text):
            return text
    return ""


def issue_in(cell: str) -> str:
    """The mark of an issue in a cell, or "". Anything else under that heading is somebody's own remark."""
    found = _ISSUE.match(cell.strip().lower())
    return found[0] if found else ""
