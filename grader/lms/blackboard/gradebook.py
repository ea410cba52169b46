"""Blackboard's gradebook download, which is also its list of people."""

import codecs
import re

from grader.files.grid import Table
from grader.files.text import fold
from grader.lms.class_list import ClassList, Identity, Places
from grader.lms.gradebook import (
    NOT_IN_POINTS,
    Column,
    Download,
    Gradebook,
    Rows,
    Upload,
    number_in,
    upload_text,
)
from grader.messages.message import Message

_ITEM = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\])?\s*\|(\d+)")
_POINTS = re.compile(r"[^:]*:\s*([\d.,]+)\s*(?:score|puntuacion|puntaje)?")


class BlackboardPeople(ClassList):
    """The columns keep their order in every language. The preview user is not a student."""

    def places(self, header: list[str], found: Places) -> Places:
        if "username" not in found and any(re.search(r"\|\d+\s*$", cell) for cell in header[4:]):
            found = {"last": 0, "first": 1, "username": 2, "student_id": 3}
        if {"username", "last", "student_id"} <= found.keys() and "id_number" not in found:
            # "Student ID" is often empty, and then the username serves.
            found["id_number"] = found.pop("student_id")
        return found

    def identity(self, cells: Identity) -> Identity | None:
        return None if cells.get("username", "").endswith("_previewuser") else cells


class BlackboardGradebook(Gradebook):
    """The table of a course's grades, or of one column with its comments."""

    name = Message("gradebook", "Blackboard gradebook")
    headings = {"comment": ("feedbacktolearner",), "comment_format": ("feedbackformat",)}

    def columns(self, table: Table, places: Places) -> list[Column]:
        if "username" not in places:
            return []
        items = {at: item for at, cell in enumerate(table.header) if (item := _ITEM.fullmatch(cell.strip()))}
        comment, columns = places.get("comment") if len(items) == 1 else None, []
        for at, item in items.items():
            points = _POINTS.fullmatch(fold(item[2] or ""))
            # Blackboard prints no fixed number of decimals, so 1,000 may be a thousand or one.
            maximum = (
                number_in(points[1]) if points and not re.fullmatch(r"\d+[.,]\d{3}", points[1]) else None
            )
            columns.append(Column(at, item[1], maximum, comment, item[3], None if points else NOT_IN_POINTS))
        return columns

    def fits_points(self, cell: str) -> bool:
        # Its notices, such as Needs Grading, are in the instructor's language.
        return super().fits_points(cell) or bool(re.search(r"\w \w|^exe[mn]|\(\d", fold(cell)))

    def upload(self, download: Download, column: Column, rows: Rows) -> Upload:
        if column.comment and (form := download.places.get("comment_format")):
            for row in rows:
                row[form] = row[form] or "SMART_TEXT"
        others = {other.at for other in download.columns} - {column.at}
        kept = [at for at in range(len(download.header)) if at not in others]
        separator, suffix = ("\t", ".xls") if download.separator in ("\t", "") else (",", ".csv")
        text = upload_text(
            [download.header, *rows], kept, download.places["username"], separator, quoted=True
        )
        is_utf16 = download.is_utf16 or not download.separator
        data = codecs.BOM_UTF16_LE + text.encode("utf-16-le") if is_utf16 else text.encode("utf-8-sig")
        steps = [
            Message(
                "upload-step", "In the gradebook, choose Upload (under Work Offline in the Original view)."
            ),
            Message(
                "upload-step", 'Pick the file, leave only "{title}" ticked, and submit.', title=column.title
            ),
        ]
        return Upload(data, suffix, steps)
