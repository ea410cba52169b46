"""Copies of the instructor's files that a sync service or a spreadsheet left beside them."""

import re
from pathlib import Path

_TABLES = (".csv", ".tsv", ".txt", ".ods", ".xlsx", ".xls")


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
