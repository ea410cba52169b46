"""What is peculiar to one system's way of listing people."""

from collections.abc import Mapping, Sequence

Places = dict[str, int]  # where each known column is
Identity = dict[str, str]  # a row's cells in the columns that say who it is about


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

    def identity(self, cells: Identity) -> Identity | None:
        """A row's cells with this system's decoration taken off, or None if the row is not a student's."""
        return cells


def full_name(cells: Mapping[str, str]) -> str:
    """A person's name, whether the list has it whole or in parts."""
    parts = (cells.get(part) for part in ("first", "last", "second_last"))
    return cells.get("name") or " ".join(filter(None, parts))
