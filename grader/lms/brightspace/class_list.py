"""Brightspace's export of grades, as a list of people."""

from grader.files.headings import heading_key
from grader.lms.class_list import ClassList, Identity, Places

_MARKED = {"id_number": "marked_id_number", "username": "marked_username"}
LAST_HEADINGS = ("endoflineindicator", "indicadordefindelinea", "indicadordefinaldelinea")


class BrightspacePeople(ClassList):
    """The id and the username start with #, which is no part of them. A sheet may have been issued under one."""

    aliases = tuple(_MARKED.values())

    def places(self, header: list[str], found: Places) -> Places:
        if len(header) > 1 and heading_key(header[-1]) in LAST_HEADINGS and 0 not in found.values():
            # A site may give the Org Defined ID any name.
            found["id_number"] = 0
        return found

    def has_comments(self, header: list[str]) -> bool:
        return heading_key(header[0]) != "orgdefinedid" and set(map(heading_key, header)).isdisjoint(
            LAST_HEADINGS
        )

    def identity(self, cells: Identity) -> Identity:
        for column, alias in _MARKED.items():
            if (marked := cells.get(column, "")).startswith("#"):
                cells[column] = marked[1:]
                cells[alias] = marked if cells[column] else ""
        return cells
