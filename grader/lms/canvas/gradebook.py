"""Canvas's gradebook export, which is also its list of people."""

import re

from grader.files.grid import Table
from grader.files.headings import heading_key
from grader.files.text import squash
from grader.lms.class_list import ClassList, Identity, Places, full_name
from grader.lms.gradebook import Column, Download, Gradebook, Rows, Upload, number_in, padded, upload_text
from grader.messages.message import Message

_USER = "canvas"
_TEST_STUDENTS = {"studenttest", "teststudent", "estudiantedeprueba", "depruebaestudiante"}
_ITEM = re.compile(r"(.+?)\s*\((\d+)\)")
_TOTAL = re.compile(r"(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade)")
_LIKE_A_TOTAL = Message(
    "like-a-total",
    "Canvas takes a column with such a title for a total. Rename the assignment, and export again.",
)
_STEPS = (
    Message("upload-step", "In Grades, choose Import and upload the file."),
    Message(
        "upload-step",
        "Read the list of changes, and save. Students who are not in the file keep their grades.",
    ),
    Message("upload-step", "If the assignment is posted by hand, post its grades."),
)


class CanvasPeople(ClassList):
    """The ID is Canvas's own number. The Points Possible row and the test student are not students."""

    aliases = (_USER,)

    def places(self, header: list[str], found: Places) -> Places:
        keys = [heading_key(cell) for cell in header]
        has_bare_id = "student_id" in found and keys[found["student_id"]] == "id"
        if has_bare_id and ("sisloginid" in keys or "sisuserid" in keys):
            found[_USER] = found.pop("student_id")
        return found

    def identity(self, cells: Identity) -> Identity | None:
        if _USER not in cells:
            return None if cells.get("name") == "Points Possible" else cells
        if cells.get("id_number"):
            return cells
        username = cells.get("username", "")
        if squash(full_name(cells)) in _TEST_STUDENTS or re.fullmatch("[0-9a-f]{40}", username):
            return None
        return cells if cells[_USER] or username else None


class CanvasGradebook(Gradebook):
    """The table of every grade in a course."""

    name = Message("gradebook", "Canvas gradebook")
    headings = {"section": ("section",)}

    def columns(self, table: Table, places: Places) -> list[Column]:
        if not {_USER, "section"} <= places.keys():
            return []
        possible = next((row.cells for row in table.rows if squash(row.cells[0]) == "pointspossible"), [])
        maxima, columns = padded(possible, len(table.header)), []
        for at, cell in enumerate(table.header):
            if at > places["section"] and (item := _ITEM.fullmatch(cell.strip())):
                obstacle = _LIKE_A_TOTAL if _TOTAL.search(cell) else None
                columns.append(Column(at, item[1], number_in(maxima[at]), code=item[2], obstacle=obstacle))
        return columns

    def upload(self, download: Download, column: Column, rows: Rows) -> Upload:
        # There is no Points Possible row, which would set the assignment's maximum.
        kept = [*range(download.places["section"] + 1), column.at]
        text = upload_text([download.header, *rows], kept, download.places[_USER])
        return Upload(text.encode(), ".csv", list(_STEPS))
