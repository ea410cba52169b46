"""Brightspace's export of grades, as a table to fill in."""

import re

from grader.files.grid import Table
from grader.files.headings import heading_key
from grader.files.text import fold
from grader.lms.brightspace.class_list import LAST_HEADINGS
from grader.lms.class_list import Places
from grader.lms.gradebook import (
    NOT_IN_POINTS,
    Column,
    Download,
    Gradebook,
    PersonRow,
    Rows,
    Upload,
    number_in,
    upload_text,
)
from grader.messages.message import Message

_ITEM = re.compile(
    r"(?P<title>.+?) (?P<shown>Points Grade|Weighted Grade|Scheme Symbol|Grade Symbol|Text Grade)"
    r"(?: <(?P<about>.*)>)?"
)
_MAXIMUM = re.compile(r"MaxPoints:(\d+(?:[.,]\d+)?)(?: |$)")
_KEYS = ("id_number", "username")
_NO_POINTS = Message("not-in-points", "Export the grades again, with Points grade ticked under Grade Values.")
_STEPS = (
    Message("upload-step", "In Grades, under Enter Grades, choose Import and upload the file."),
    Message("upload-step", "Leave the box that creates new grade items empty. Read the preview, and import."),
)


class BrightspaceGradebook(Gradebook):
    """The table of a course's grades. It has no place for comments."""

    name = Message("gradebook", "Brightspace gradebook")

    def columns(self, table: Table, places: Places) -> list[Column]:
        if heading_key(table.header[-1]) not in LAST_HEADINGS or places.keys().isdisjoint(_KEYS):
            return []
        items = {at: item for at, cell in enumerate(table.header) if (item := _ITEM.fullmatch(cell.strip()))}
        # An item has a column for each way of showing it that was ticked.
        columns = {}
        for at, item in items.items():
            about, maximum = item["about"] or "Numeric", _MAXIMUM.search(item["about"] or "")
            if item["shown"] == "Points Grade":
                obstacle = None if about.startswith("Numeric") else NOT_IN_POINTS
                most = number_in(maximum[1]) if maximum else None
                columns[item["title"]] = Column(at, item["title"], most, obstacle=obstacle)
            elif item["title"] not in columns:
                obstacle = NOT_IN_POINTS if item["shown"] in ("Grade Symbol", "Text Grade") else _NO_POINTS
                columns[item["title"]] = Column(at, item["title"], obstacle=obstacle)
        return list(columns.values())

    def is_closed(self, download: Download, column: Column, entry: PersonRow) -> bool:
        return fold(entry.cells[column.at]) == "exempt" or super().is_closed(download, column, entry)

    def fits_points(self, cell: str) -> bool:
        return fold(cell) == "exempt" or super().fits_points(cell)

    def upload(self, download: Download, column: Column, rows: Rows) -> Upload:
        # The import takes no names and no e-mails.
        keys = [download.places[key] for key in _KEYS if key in download.places]
        for row in rows:
            row[-1] = "#"
        text = upload_text([download.header, *rows], [*keys, column.at, len(download.header) - 1], keys[0])
        return Upload(text.encode(), ".csv", list(_STEPS))
