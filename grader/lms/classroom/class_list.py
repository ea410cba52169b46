"""Google Classroom's export of grades, as a list of people."""

from grader.files.text import fold
from grader.lms.class_list import ClassList, Identity

_ABOUT_ASSIGNMENTS = ("date", "fecha", "points", "puntos")


class ClassroomPeople(ClassList):
    """Two rows under the header give each assignment's date and points."""

    def identity(self, cells: Identity) -> Identity | None:
        written = [text for text in cells.values() if text]
        return None if len(written) == 1 and fold(cells.get("last", "")) in _ABOUT_ASSIGNMENTS else cells
