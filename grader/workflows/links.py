"""instructor/links.csv: each student's personal link to the self-check page."""

import re
from collections.abc import Sequence
from pathlib import Path

from grader.course.students import Directory
from grader.files.writing import csv_bytes, write_files
from grader.messages.errors import GraderError
from grader.storage.folder import Folder
from grader.storage.record import open_record
from grader.storage.self_check_db import SelfCheckDb

_DEFAULT_ADDRESS = "http://127.0.0.1:8000"


def write_links(
    directory: Path, public: str | None, local: str | None = None, revoke: Sequence[str] = ()
) -> Path:
    """Both addresses are remembered. Until there is a public one, links start with the server's own."""
    folder = Folder(directory)
    record = open_record(folder)
    if public and not re.fullmatch(r"https?://[^\s/?#]+/?", public):
        raise GraderError(f'--public-url "{public}": write it like https://homework.example.edu')
    students, revoked = Directory(record.students.values()), []
    for text in revoke:
        if not (student := students.find(text)):
            raise GraderError(f'--revoke "{text}": that is not an id in the roster. No link was changed.')
        revoked.append(student.id)
    desk = SelfCheckDb(folder.database)
    address = (
        desk.setting("public", public and public.rstrip("/"))
        or desk.setting("local", local)
        or _DEFAULT_ADDRESS
    )
    tokens = desk.tokens(record.students, revoked)
    rows = [(who, f"{address}/s/{tokens[who]}") for who in record.students]
    write_files({folder.links: csv_bytes([("student_id", "url"), *rows])})
    return folder.links
