"""Moodle's participant numbers. They belong to one assignment, and only its worksheet says whose they are."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from grader.course.record import Record
from grader.course.students import Directory, Student
from grader.files.writing import write_files
from grader.lms.download import pair_up, worksheet_people
from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

NUMBER = "moodle_participant"

_Learnt = Mapping[str, Mapping[str, str]]  # by student: the identifiers that a worksheet gave


def class_directory(folder: Folder, record: Record, table: Path | None) -> Directory:
    """If `table` is a grading worksheet, what it says of each student is remembered for later runs."""
    learnt = _remembered(folder)
    if table and (people := worksheet_people(table)):
        learnt = _merged(learnt, learn(record, people))
        write_files({_path(folder): stored(learnt, 1)})
    return Directory(_taught(record, learnt))


def known_students(folder: Folder, record: Record) -> list[Student]:
    return _taught(record, _remembered(folder))


def learn(record: Record, people: list[Student]) -> _Learnt:
    directory = Directory(record.students.values())
    # A row of an anonymous worksheet says nothing new.
    named = [person for person in people if person.name or person.email]
    pairs = pair_up([student.id if (student := directory.match(person)) else "" for person in named])
    return {
        who: {"moodle_name": named[row].name, "email": named[row].email, **named[row].aliases}
        for who, row in pairs.items()
    }


def _path(folder: Folder) -> Path:
    return folder.instructor / "participants.json"


def _remembered(folder: Folder) -> _Learnt:
    remedy = Message("remedy", "Delete it, and give the grading worksheet to grade again with --times.")
    return load_stored(_path(folder), 1, remedy) if _path(folder).exists() else {}


def _numbers(identifiers: Iterable[Mapping[str, str]]) -> set[str]:
    return {own[NUMBER] for own in identifiers if NUMBER in own}


def _merged(old: _Learnt, new: _Learnt) -> _Learnt:
    """A worksheet may cover one group only. A number that it gives is nobody else's any more."""
    taken = _numbers(new.values())
    kept = {
        who: {kind: text for kind, text in own.items() if kind != NUMBER or text not in taken}
        for who, own in old.items()
    }
    return {who: {**kept.get(who, {}), **new.get(who, {})} for who in (*old, *new)}


def _taught(record: Record, learnt: _Learnt) -> list[Student]:
    aliases = _merged({who: student.aliases for who, student in record.students.items()}, learnt)
    return [
        replace(student, email=student.email or aliases[who].get("email", ""), aliases=aliases[who])
        for who, student in record.students.items()
    ]
