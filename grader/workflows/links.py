"""instructor/links.csv: each student's personal link to the self-check page."""

import re
from collections.abc import Sequence
from pathlib import Path

from grader.course.record import Record
from grader.course.students import Directory
from grader.files.writing import csv_bytes, write_files
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.record import open_record
from grader.storage.self_check_db import SelfCheckDb

_DEFAULT_ADDRESS = "http://127.0.0.1:8000"
_BAD_ADDRESS = Message(
    "invalid-address", '--public-url "{address}": write it like https://homework.example.edu'
)
_UNKNOWN_STUDENT = Message(
    "unknown-student", '--revoke "{id}": that is not an id in the roster. No link was changed.'
)


def write_links(
    directory: Path,
    public: str | None,
    local: str | None = None,
    revoke: Sequence[str] = (),
    record: Record | None = None,
) -> Path:
    """Write the list of links, with new ones for the students to `revoke`, and return its path.

    Both addresses are remembered. Until there is a public one, links start with the server's own.
    A caller that has opened the folder's `record` saves time by passing it.
    """
    folder = Folder(directory)
    record = record or open_record(folder)
    if public and not re.fullmatch(r"https?://[^\s/?#]+/?", public):
        raise GraderError(_BAD_ADDRESS.fill(address=public))
    students, revoked = Directory(record.students.values()), []
    for text in revoke:
        if not (student := students.find(text)):
            raise GraderError(_UNKNOWN_STUDENT.fill(id=text))
        revoked.append(student.id)
    database = SelfCheckDb(folder.database)
    address = (
        database.setting("public", public and public.rstrip("/"))
        or database.setting("local", local)
        or _DEFAULT_ADDRESS
    )
    tokens = database.tokens(record.students, revoked)
    rows = [(who, f"{address}/s/{tokens[who]}") for who in record.students]
    write_files({folder.links: csv_bytes([("student_id", "url"), *rows])})
    return folder.links
