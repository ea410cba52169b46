"""What is peculiar to one system's way of listing people."""

from collections.abc import Mapping, Sequence

from grader.files.text import squash
from grader.messages.message import Message

Places = dict[str, int]  # where each known column is
Identity = dict[str, str]  # a row's cells in the columns that say who it is about
NAME_PARTS = ("name", "first", "second_first", "last", "second_last")


class ClassList:
    """A system's rules for the columns and rows of people. This base has none.

    A list does not say where it comes from, so every system's rules see every list.
    """

    aliases: tuple[str, ...] = ()
    """Its own identifiers, which a student keeps."""

    def headings(self, header: list[str]) -> Mapping[str, Sequence[str]]:
        """Its own squashed headings, by the column that they stand for. These outrank the usual ones."""
        return {}

    def places(self, header: list[str], found: Places) -> Places:
        """The columns that were found by their headings, put right where this system means another thing."""
        return found

    def has_comments(self, header: list[str]) -> bool:
        """Whether a row that starts with # can be a comment, in a list with this header."""
        return True

    def identity(self, cells: Identity) -> Identity | None:
        """A row's cells with this system's decoration taken off, or None if the row is not a student's."""
        return cells

    def why_no_ids(self, cells: Identity) -> Message | None:
        """What made this system leave a row without any identifier, if the row is its own."""
        return None


def full_name(cells: Mapping[str, str]) -> str:
    """A person's name, whether the list has it whole or in parts."""
    name, last = cells.get("name", ""), cells.get("last", "")
    # Beside a column of surnames, "Nombre del alumno" may hold only the given name.
    if name and (cells.get("first") or squash(last) in squash(name)):
        return name
    return " ".join(filter(None, (cells.get(part) for part in NAME_PARTS)))
