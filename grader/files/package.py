"""The XML parts of an .xlsx or .ods file, read within one allowance for the whole workbook."""

import re
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import ZipFile

from grader.files.file_errors import (
    CELLS,
    COLUMNS,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_FILE_BYTES,
    UNPACKED_BYTES,
    check_limit,
    damaged,
    too_large,
)
from grader.files.zips import read_entry

_MAX_TAGS = 1_200_000


class Package:
    """A workbook's zip, and how much of its allowance has been spent."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._entries = {entry.filename.replace("\\", "/").lower(): entry for entry in archive.infolist()}
        self._bytes = self._tags = self._cells = self._characters = 0

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._entries

    def part(self, name: str) -> Element:
        """The parsed XML of one part."""
        entry = self._entries[name.lower()]
        self._bytes += entry.file_size
        check_limit(self._bytes, MAX_FILE_BYTES, UNPACKED_BYTES)
        xml = read_entry(self._archive, entry, MAX_FILE_BYTES)
        self._tags += xml.count(b"<")
        if self._tags > _MAX_TAGS:
            raise too_large(_MAX_TAGS // 4, CELLS)
        # No spreadsheet declares entities, and they can multiply the text.
        if re.search(rb"<!DOCTYPE|\x00", xml):
            raise damaged()
        try:
            return fromstring(xml)
        except ParseError:
            raise damaged() from None

    def put(self, cells: list[str], column: int, cell: str) -> None:
        """Set a cell of a row. Gaps and repeated texts count, because they cost the file nothing."""
        check_limit(column + 1, MAX_COLUMNS, COLUMNS)
        gap = max(0, column + 1 - len(cells))
        self.spend(gap, len(cell))
        cells.extend([""] * gap)
        cells[column] = cell

    def spend(self, cells: int, characters: int) -> None:
        """Count cells and characters against the allowance, and refuse the file once it is used up."""
        self._cells += cells
        self._characters += characters
        check_limit(self._cells, MAX_CELLS, CELLS)
        check_limit(self._characters, MAX_FILE_BYTES, UNPACKED_BYTES)


def local_name(name: str) -> str:
    """An XML name without its namespace."""
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """An element's attributes by local name, because the namespaces differ between versions of a format."""
    return {local_name(name): value for name, value in element.items()}
