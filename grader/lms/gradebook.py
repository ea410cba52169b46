"""A table of grades as a system hands it out, and what each kind of table must say about itself."""

import csv
import io
import re
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.course.students import Student
from grader.files.grid import Table
from grader.files.text import fold
from grader.files.writing import as_text
from grader.lms.accounts import KnownAccounts
from grader.lms.class_list import Places
from grader.messages.message import Message

Rows = list[list[str]]
_CLOSED = ("ex", "excused", "n/a")

NOT_IN_POINTS = Message(
    "not-in-points", "It is not graded in points. Set it to points in the LMS, and download the file again."
)


class Column(NamedTuple):
    """One assignment."""

    at: int
    title: str
    maximum: float | None = None
    comment: int | None = None
    code: str = ""
    """The system's id for it."""
    obstacle: Message | None = None
    """Why it cannot be filled in."""


class PersonRow(NamedTuple):
    """One person's row."""

    person: Student
    cells: list[str]


class Upload(NamedTuple):
    """A file for the system to take back, and how to give it."""

    data: bytes
    suffix: str
    steps: list[Message]


@dataclass(frozen=True)
class Download:
    """A table of grades that the instructor downloaded."""

    path: Path
    kind: "Gradebook"
    header: list[str]
    places: Places
    """Where the columns other than assignments are."""
    entries: list[PersonRow]
    columns: list[Column]
    separator: str
    is_utf16: bool

    def cell(self, entry: PersonRow, place: str) -> str:
        """A person's cell in one of the `places`, or "" if the table has no such column."""
        return entry.cells[self.places[place]].strip() if place in self.places else ""


class Gradebook(ABC):
    """One kind of table of grades: how to recognise it, and how to write it back."""

    name: Message
    headings: Mapping[str, Sequence[str]] = {}
    """Its columns other than people and assignments, each with its squashed headings."""
    is_last_resort = False
    """Whether another system's table could pass for it, so that it is tried last."""
    is_one_assignment = False
    """Whether it is about one assignment, whose title it does not give."""
    has_html_comments = True
    """Whether it reads a comment as HTML, and not as plain text."""
    assumed_maximum: Message | None = None
    """If it never gives a maximum: the note that the assignment's own, `{maximum}`, is used."""

    @abstractmethod
    def columns(self, table: Table, places: Places) -> list[Column]:
        """The assignments of a table. There are none if it is not of this kind."""

    @abstractmethod
    def upload(self, download: Download, column: Column, rows: Rows) -> Upload:
        """The file to give back, from the rows with their grades put in. It may change the rows."""

    def is_closed(self, download: Download, column: Column, entry: PersonRow) -> bool:
        """Whether the student is excused or not assigned, or the grade is locked."""
        return fold(entry.cells[column.at]) in _CLOSED

    def has_submitted(self, download: Download, column: Column, entry: PersonRow) -> bool:
        """Whether the table says that the student handed in. Not every kind does."""
        return fold(entry.cells[column.at]).startswith(("needs grading", "needs marking"))

    def comment_to_upload(self, downloaded: str) -> str:
        """The instructor's own comment, in the form that the system takes back."""
        return downloaded

    def doubts(self, download: Download, accounts: KnownAccounts) -> list[Message]:
        """Any reasons to think that this is the wrong file."""
        return []

    def why_unmatched(self, download: Download) -> Message | None:
        """What keeps every row from being matched to a student, if the table shows it."""
        return None

    def fits_points(self, cell: str) -> bool:
        """Whether a column that is graded in points can hold this. A letter or a word of a scale shows that it is not."""
        return number_in(cell) is not None or fold(cell) in ("", "-", *_CLOSED)


def number_in(cell: str) -> float | None:
    """The number in a cell, if it holds one. The last point or comma is the decimal mark."""
    found = re.fullmatch(r"(-?\d[\d.,]*?)(?:[.,](\d+))?", cell.strip())
    return float(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}") if found else None


def padded(cells: list[str], width: int) -> list[str]:
    """Exactly `width` cells."""
    return [*cells, *[""] * width][:width]


def upload_text(
    table: Rows, kept: Sequence[int], key: int, separator: str = ",", *, quoted: bool = False
) -> str:
    """The `kept` columns as CSV. The system finds the student by the `key` column, so that one is never altered."""
    text = io.StringIO()
    csv.writer(
        text, delimiter=separator, lineterminator="\n", quoting=csv.QUOTE_ALL if quoted else csv.QUOTE_MINIMAL
    ).writerows([row[at] if at == key else as_text(row[at]) for at in kept] for row in table)
    return text.getvalue()
