"""The instructor's tables of decisions, with one student's id corrected and everything else as it was typed."""

import codecs
from pathlib import Path

from grader.course.students import Directory
from grader.files.delimited import SEPARATORS, split_line, split_lines
from grader.files.file_errors import FileError
from grader.files.formats import open_content
from grader.files.headings import heading_key
from grader.files.writing import as_text, raw_csv_bytes
from grader.storage.folder import Folder
from grader.storage.overrides import STUDENT_HEADINGS

_ID_HEADINGS = ("studentid", *STUDENT_HEADINGS)


def renamed_tables(folder: Folder, directory: Directory, old_id: str, new_id: str) -> dict[Path, bytes]:
    """The tables that change. Any that is not plain CSV is left alone, and still works through the old id."""
    files = {}
    for path in filter(Path.exists, (folder.overrides, folder.times, folder.extensions)):
        try:
            text = open_content(path.read_bytes())
        except FileError:
            continue
        if isinstance(text, str) and (lines := _renamed(split_lines(text), directory, old_id, new_id)):
            files[path] = codecs.BOM_UTF8 + "\r\n".join(lines).encode("utf-8", "replace")
    return files


def _renamed(lines: list[str], directory: Directory, old_id: str, new_id: str) -> list[str]:
    """The lines with the new id, or none if no line has the old one."""
    separator = max(SEPARATORS, key=lines[0].count)
    keys = [heading_key(cell) for cell in split_line(lines[0], separator)]
    at = next((at for at, key in enumerate(keys) if key in _ID_HEADINGS), len(keys) + 1)
    renamed = lines[:1]
    for line in lines[1:]:
        cells = split_line(line, separator)
        student = directory.find(cells[at]) if at < len(cells) and not line.count('"') % 2 else None
        if student and student.id == old_id:
            cells[at] = as_text(new_id)
            line = raw_csv_bytes([cells], separator).decode().rstrip("\r\n")
        renamed.append(line)
    return renamed if renamed != lines else []
