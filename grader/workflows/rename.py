"""`grader rename`: correct a student's id. The numbers on their sheet stay as they were issued."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import TypeVar

from grader.course.change_id import change_id
from grader.course.record import Record
from grader.course.students import Directory
from grader.files.text import tidy
from grader.files.writing import remove_files, write_files
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.last_run import renamed_last_run
from grader.storage.lms_status import load_statuses, statuses_file
from grader.storage.lti_link import rename_in_link
from grader.storage.other_issues import dropped_sheet
from grader.storage.participants import load_participants, participants_file
from grader.storage.received import Inbox
from grader.storage.record import open_record
from grader.storage.renamed_tables import renamed_tables
from grader.storage.self_check_db import SelfCheckDb
from grader.workflows.answer_sheets import write_answer_sheets
from grader.workflows.generate import record_files
from grader.workflows.grade import grade_again
from grader.workflows.links import write_links
from grader.workflows.progress import Track, silently
from grader.workflows.publish import Graded
from grader.workflows.sheets import FILE_NAMES, is_written_in, write_sheets
from grader.workflows.take_in import recall_decisions

T = TypeVar("T")

_RENAMED = Message(
    "id-changed",
    '"{old}" is now "{new}", with the same numbers, work, link and decisions. Files with the old id still count.',
)


def rename(
    directory: Path, old_id: str, new_id: str, *, replace: bool = False, track: Track = silently
) -> tuple[list[Message], Graded | None]:
    """Give a student another id, and grade again. With `replace`, a sheet that was issued to the new id is dropped.

    Every step can be repeated, so the same command finishes a run that was cut short.
    """
    folder = Folder(directory)
    folder.require_record()
    with folder.locked():
        record, inbox = open_record(folder), Inbox(folder)
        recall_decisions(folder, record, inbox, datetime.now(UTC))
        before, new_id = Directory(record.students.values()), tidy(new_id)
        old_id = change_id(record, tidy(old_id), new_id, replace=replace)
        if replace:
            as_issued = open_record(folder)
            for who in as_issued.students.keys() - (record.students.keys() - {new_id}) - {old_id}:
                write_files(dropped_sheet(folder, as_issued, who))
        for hand_in in inbox.hand_ins:
            if hand_in.student_id == old_id:
                hand_in.student_id = new_id
        files = record_files(folder, record)
        files |= renamed_tables(folder, before, old_id, new_id)
        files |= participants_file(folder, _renamed(load_participants(folder), old_id, new_id))
        files |= statuses_file(folder, _renamed(load_statuses(folder), old_id, new_id))
        files |= renamed_last_run(folder, old_id, new_id)
        write_files(files | (inbox.index_file() if folder.received.exists() else {}))
        if folder.database.exists():
            SelfCheckDb(folder.database).rename(old_id, new_id)
        rename_in_link(folder, old_id, new_id)
        if folder.links.exists():
            write_links(directory, None)
        notes = [_RENAMED.fill(old=old_id, new=new_id), *_reprint(folder, record, old_id, new_id, track)]
    return notes, grade_again(directory, track)


def _renamed(by_student: Mapping[str, T], old_id: str, new_id: str) -> dict[str, T]:
    return {new_id if who == old_id else who: own for who, own in by_student.items()}


def _reprint(folder: Folder, record: Record, old_id: str, new_id: str, track: Track) -> list[Message]:
    """The sheet and the blank files carry the id, so they are made again. Whatever was written there is kept."""
    old, new = folder.student(old_id), folder.student(new_id)
    formats = [kind for kind, name in FILE_NAMES.items() if any(folder.students.glob(f"*/{name}"))]
    if old.is_dir():
        issued = [own / name for own in (old, new) for name in FILE_NAMES.values()]
        remove_files([path for path in issued if path.is_file() and not is_written_in(path, record)])
        if new.exists() and not new.samefile(old):
            old.rename(new / old.name)
            with suppress(OSError):
                (new / old.name).rmdir()
        else:
            old.rename(new)
    notes = write_sheets(record, folder, formats, track)
    if folder.layouts.exists():
        remove_files([folder.answer_sheets])
        notes += write_answer_sheets(record, folder)
    return notes
