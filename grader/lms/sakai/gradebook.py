"""Sakai's gradebook export, as a table to fill in."""

import re

from grader.files.grid import Table
from grader.files.headings import heading_key
from grader.lms.class_list import Places
from grader.lms.gradebook import Column, Download, Gradebook, Rows, Upload, number_in, upload_text
from grader.lms.sakai.class_list import FIRST_HEADINGS
from grader.messages.message import Message

_ITEM = re.compile(r"([^#*\[][^\[]*?)\s*\[(\d+(?:[.,]\d+)?)\]")
_NO_NAMES = Message(
    "no-names", "Sakai takes the second column for the names. Export the gradebook again, with them."
)
_STEPS = (
    Message("upload-step", "In Gradebook, choose Import / Export and upload the file."),
    Message("upload-step", "Tick the item and its comments, and finish the import."),
    Message(
        "upload-step",
        "Sakai skips an item that belongs to its Assignments tool. If so, add one in Gradebook, and start again.",
    ),
)


class SakaiGradebook(Gradebook):
    """The table of a site's grades. Where numbers have a decimal comma, its cells are separated by semicolons."""

    name = Message("gradebook", "Sakai gradebook")
    has_html_comments = False

    def columns(self, table: Table, places: Places) -> list[Column]:
        if heading_key(table.header[0]) not in FIRST_HEADINGS:
            return []
        header, columns = [cell.strip() for cell in table.header], []
        obstacle = None if 1 in (places.get("name"), places.get("first")) else _NO_NAMES
        for at, cell in enumerate(header):
            if item := _ITEM.fullmatch(cell):
                comment = header.index(f"* {item[1]}") if f"* {item[1]}" in header else None
                columns.append(Column(at, item[1], number_in(item[2]), comment, obstacle=obstacle))
        return columns

    def upload(self, download: Download, column: Column, rows: Rows) -> Upload:
        separator = ";" if download.separator == ";" else ","
        if separator == ";":
            for row in rows:
                row[column.at] = row[column.at].replace(".", ",")
        kept = [0, 1, column.at, *filter(None, [column.comment])]
        text = upload_text([download.header, *rows], kept, 0, separator, quoted=True)
        return Upload(text.encode("utf-8-sig"), ".csv", list(_STEPS))
