"""Copies of the instructor's files that a sync service or a spreadsheet left beside them."""

import re
from contextlib import suppress
from pathlib import Path

from grader.files.headings import ANY_ID
from grader.files.tables import instructor_file, read_records
from grader.messages.errors import GraderError
from grader.storage.folder import Folder

_TABLES = (".csv", ".tsv", ".txt", ".ods", ".xlsx", ".xls")
_DECISIONS = {
    "student_id": ANY_ID,
    "decision": (
        "due",
        "extension",
        "plazo",
        "prórroga",
        "points",
        "puntos",
        "file",
        "archivo",
        "time",
        "fecha",
    ),
}


def stray_copies(path: Path) -> list[Path]:
    """The files beside this one that are named after it, such as `overrides (conflicted copy).csv` or `overrides.ods`."""
    suffixes = _TABLES if path.suffix in _TABLES else (path.suffix,)
    named = re.compile(rf"(?i)(?<![a-z]){re.escape(path.stem)}(?![a-z])")
    return [
        other
        for other in sorted(path.parent.glob("*"))
        if other != path
        and other.suffix.lower() in suffixes
        and named.search(other.name)
        and not other.name.startswith((".", "~$"))
        and other.is_file()
    ]


def with_stray_copies(path: Path) -> list[Path]:
    """The file, if it exists and is not empty, and then the same of its stray copies."""
    return [one for one in (path, *stray_copies(path)) if one.is_file() and one.stat().st_size]


def misplaced_tables(folder: Folder) -> list[Path]:
    """The tables that look like decisions, but have another name or are outside the instructor's folder."""
    used = {
        copy for own in (folder.overrides, folder.times, folder.extensions) for copy in with_stray_copies(own)
    }
    paths = (path for place in (folder.root, folder.instructor) for path in sorted(place.glob("*")))
    return [
        path
        for path in paths
        if path.suffix.lower() in _TABLES
        and path not in used
        and path.name not in ("key.csv", "givens.csv", "links.csv")
        and _has_decisions(path)
    ]


def _has_decisions(path: Path) -> bool:
    with suppress(GraderError), instructor_file(path) as data:
        return any(row.cells["decision"] for row in read_records(data, _DECISIONS, tuple(_DECISIONS)))
    return False
