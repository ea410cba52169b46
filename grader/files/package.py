"""The XML parts of an .xlsx or .ods file, read within one allowance for the whole workbook."""

import re
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import ZipFile

from grader.files.file_errors import MAX_CELLS, MAX_COLUMNS, MAX_FILE_BYTES, check_limit, damaged, too_large
from grader.files.zips import read_entry

_MAX_TAGS = 1_200_000


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._entries = {entry.filename.replace("\\", "/").lower(): entry for entry in archive.infolist()}
        self._bytes = self._tags = self._cells = self._characters = 0

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._entries

    def part(self, name: str) -> Element:
        entry = self._entries[name.lower()]
        self._bytes += entry.file_size
        check_limit(self._bytes, MAX_FILE_BYTES, "unpacked")
        xml = read_entry(self._archive, entry, MAX_FILE_BYTES)
        self._tags += xml.count(b"<")
        if self._tags > _MAX_TAGS:
            raise too_large(_MAX_TAGS // 4, "cells")
        # No spreadsheet declares entities, and they can multiply the text.
        if re.search(rb"<!DOCTYPE|\x00", xml):
            raise damaged()
        try:
            return fromstring(xml)
        except ParseError:
            raise damaged() from None

    def put(self, cells: list[str], column: int, cell: str) -> None:
        """Set a cell of a row. Gaps and repeated texts count, because they cost the file nothing."""
        check_limit(column + 1, MAX_COLUMNS, "columns")
        gap = max(0, column + 1 - len(cells))
        self.spend(gap, len(cell))
        cells.extend([""] * gap)
        cells[column] = cell

    def spend(self, cells: int, characters: int) -> None:
        self._cells += cells
        self._characters += characters
        check_limit(self._cells, MAX_CELLS, "cells")
        check_limit(self._characters, MAX_FILE_BYTES, "unpacked")


def local_name(name: str) -> str:
    return name.rpartition("}")[2]


def attributes(element: Element) -> dict[str, str]:
    """By local name, because the namespaces differ between versions of a format."""
    return {local_name(name): value for name, value in element.items()}
