"""Correct a student's id in a record."""

from grader.course.decision import EVERYONE
from grader.course.record import Record
from grader.course.students import Directory
from grader.messages.errors import GraderError
from grader.messages.message import Message

_NOBODY = Message(
    "unknown-student", '"{id}" has no sheet here. Copy the id from instructor/key.csv; nothing was changed.'
)
_NOT_AN_ID = Message("bad-id", '"{id}" cannot be the new id. Write another one; nothing was changed.')
_TAKEN = Message(
    "id-taken",
    '"{new}" already means {other} ({name}), who has another sheet, so nothing was changed. If that is the same person, '
    'and they answered the sheet of "{old}", add --replace.',
)


def change_id(record: Record, old: str, new: str, *, replace: bool) -> str:
    """Give the student `old` the id `new`, and return the id that they had. It does nothing if that is already done."""
    directory = Directory(record.students.values())
    student = directory.find(old)
    if not student:
        raise GraderError(_NOBODY.fill(id=old))
    if student.id == new and old in student.former_ids:
        return old
    if new in ("", EVERYONE, student.id) or not new.isprintable():
        raise GraderError(_NOT_AN_ID.fill(id=new))
    others = Directory(other for other in record.students.values() if other is not student)
    # An id that a classmate no longer has is free.
    other = others.find(new)
    if other and (other.id == new or other.id not in others.formerly(new)):
        if not replace:
            raise GraderError(_TAKEN.fill(new=new, other=other.id, name=other.name, old=student.id))
        del record.students[other.id], record.variants[other.id]
    record.students = {
        own.id: own
        for own in (one.renamed(new) if one is student else one for one in record.students.values())
    }
    record.variants = {new if who == student.id else who: own for who, own in record.variants.items()}
    return student.id
