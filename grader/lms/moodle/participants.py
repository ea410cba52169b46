"""Moodle's participant numbers. They belong to one assignment, and only its worksheet says whose they are."""

from dataclasses import replace

from grader.course.record import Record
from grader.course.students import Directory, Student
from grader.lms.accounts import pair_up
from grader.storage.participants import NUMBER, USER, Participants


def learn(record: Record, people: list[Student]) -> Participants:
    """The identifiers that the rows of a worksheet give for the students of the record."""
    directory = Directory(record.students.values())
    # A row of an anonymous worksheet says nothing new.
    named = [person for person in people if person.name or person.email]
    pairs = pair_up([student.id if (student := directory.match(person)) else "" for person in named])
    return {
        who: {"moodle_name": named[row].name, "email": named[row].email, **named[row].aliases}
        for who, row in pairs.items()
    }


def merged(old: Participants, new: Participants) -> Participants:
    """Both together. A worksheet may cover one group only, and a number that it gives is nobody else's any more."""
    taken = {(kind, own[kind]) for own in new.values() for kind in (NUMBER, USER) if kind in own}
    kept = {
        who: {kind: text for kind, text in own.items() if (kind, text) not in taken}
        for who, own in old.items()
    }
    return {who: {**kept.get(who, {}), **new.get(who, {})} for who in (*old, *new)}


def with_participants(record: Record, participants: Participants) -> Record:
    """The record with these identifiers added to its students. It is for matching, and is not saved."""
    if not participants:
        return record
    aliases = merged({who: student.aliases for who, student in record.students.items()}, participants)
    students = {
        who: replace(student, email=student.email or aliases[who].get("email", ""), aliases=aliases[who])
        for who, student in record.students.items()
    }
    return replace(record, students=students)
