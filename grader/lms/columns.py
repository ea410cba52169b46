"""Which columns of a table say who a row is about."""

import re

from grader.files import headings
from grader.files.headings import heading_key
from grader.lms.class_list import NAME_PARTS, Places
from grader.lms.systems import SYSTEMS

IDENTIFIERS = ("student_id", "id_number", "username", "email", "database_id")
_COLUMNS = {
    "id_number": headings.ID_NUMBER + headings.LOCAL_ID,
    "student_id": headings.STUDENT_ID
    + tuple(key for key in headings.OTHER_ID if key not in headings.LOCAL_ID),
    "username": headings.USERNAME,
    "email": headings.EMAIL,
    "name": headings.FULL_NAME + headings.PERSON,
    "first": (*headings.FIRST_NAME, "first"),
    "second_first": headings.SECOND_FIRST_NAME,
    "last": (*headings.LAST_NAME, "last"),
    "second_last": headings.SECOND_LAST_NAME,
    "role": headings.ROLE,
}
_OF_THE_STUDENT = re.compile(r"^students?|(?:del|dela|de)?(?:alumn[oa]a?|estudiante)$")


def roster_score(header: list[str]) -> int:
    """How many cells of a row are headings about people. It is 0 if none of them tells people apart."""
    found = identity_columns(header)
    return len(found) if any(kind in found for kind in (*IDENTIFIERS, *system_aliases())) else 0


def identity_columns(header: list[str]) -> Places:
    """Where the columns that say who a row is about are."""
    own = {name: keys for system in SYSTEMS for name, keys in system.class_list.headings(header).items()}
    usual = {name: (*own.get(name, ()), *keys) for name, keys in _COLUMNS.items()}
    found = headings.locate([_spelt_out(cell) for cell in header], {**own, **usual})
    found |= _wordy_columns(header, found)
    for system in SYSTEMS:
        found = system.class_list.places(header, found)
    if {"student_id", "id_number"} <= found.keys() and heading_key(header[found["student_id"]]) == "id":
        # Beside an ID number, a bare "id" is the database's own.
        found["database_id"] = found.pop("student_id")
    return found


def system_aliases() -> list[str]:
    """The kinds of identifier that belong to one system."""
    return sorted(alias for system in SYSTEMS for alias in system.class_list.aliases)


def _spelt_out(heading: str) -> str:
    """Without its sign, `Student #` would be the heading of the names."""
    return "University ID" if heading.strip().lower() in ("student #", "student#") else heading


def _wordy_columns(header: list[str], found: Places) -> Places:
    """The columns still lacking whose headings also say whose they are, as `Apellidos del alumno` does."""
    short = [
        "" if at in found.values() else _OF_THE_STUDENT.sub("", heading_key(cell))
        for at, cell in enumerate(header)
    ]
    lacking = [name for name in (*NAME_PARTS, "email", "username") if name not in found]
    return headings.locate(short, {name: _COLUMNS[name] for name in lacking})
