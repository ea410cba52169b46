"""Sakai's gradebook export and the table in its download, as lists of people."""

from collections.abc import Mapping, Sequence

from grader.files.headings import heading_key
from grader.lms.class_list import ClassList, Places

FIRST_HEADINGS = ("studentid", "idestudiante")


class SakaiPeople(ClassList):
    """The gradebook's Student ID is the login, and so is the ID in the download's table."""

    def headings(self, header: list[str]) -> Mapping[str, Sequence[str]]:
        if not header or heading_key(header[0]) not in FIRST_HEADINGS:
            return {}
        # The gradebook puts # before the columns that it does not take back.
        extra = {heading_key(cell) for cell in header if cell.startswith("# ")}
        return {"id_number": [key for key in ("studentnumber", "numero", "studentdisplayid") if key in extra]}

    def places(self, header: list[str], found: Places) -> Places:
        start = [heading_key(cell) for cell in header[:3]]
        if start in (["displayid", "id", "lastname"], ["identificador", "id", "apellido"]):
            return {"id_number": 0, "username": 1, "last": 2, "first": 3}
        return found
