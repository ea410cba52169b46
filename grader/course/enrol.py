"""Add a roster to a record, without changing anybody who is already in it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from grader.bank.draw import draw_variants
from grader.course.record import Record, item_id
from grader.course.students import Directory, Student
from grader.files.text import squash
from grader.messages.errors import GraderError
from grader.messages.excerpts import some
from grader.messages.message import Message

_TWIN = Message(
    "twin-student",
    '{roster}: "{id}" ({name}) looks like "{twin}", who already has a sheet. If the id was corrected, first run: '
    'grader rename "{folder}" "{twin}" "{id}". Otherwise write it as "{twin}", or list both if they are two people.',
)
_PERHAPS_RENAMED = Message(
    "perhaps-renamed",
    'If "{id}" is "{twin}" with a corrected id, give them back their numbers: '
    'grader rename "{folder}" "{twin}" "{id}" --replace',
)
_OLD_ID = Message("old-id", '{roster} still has "{old}", whose id is now "{id}".')
_GONE = Message("not-in-roster", "Not in this roster, but they keep their sheets: {students}.")
_RENAMED = Message("renamed", '{id} is now named "{name}" (was "{old}"), with the same numbers.')
_FEW_VARIANTS = Message(
    "few-variants",
    "{item} ({problem}) has too few variants for this class: {count} student has the same numbers as a classmate.",
    "{item} ({problem}) has too few variants for this class: {count} students "
    "have the same numbers as a classmate, spread as evenly as possible.",
)


@dataclass
class Enrolment:
    """What a roster changed: the ids of those added and renamed, and notes for the instructor."""

    added: list[str] = field(default_factory=list)
    renamed: list[str] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)


def enrol(record: Record, roster: Sequence[Student], roster_name: str, folder_name: str) -> Enrolment:
    """Add the newcomers to the record, and draw their variants. The names are for messages."""
    enrolment, issued = Enrolment(), Directory(record.students.values())
    names = {"roster": roster_name, "folder": folder_name}
    roster = [_under_present_id(student, issued, enrolment, roster_name) for student in roster]
    listed = {student.id for student in roster}
    gone = Directory(student for student in record.students.values() if student.id not in listed)
    folded = {student_id.casefold(): student_id for student_id in record.students}
    for student in roster:
        if student.id in record.students:
            _refresh(record, student, enrolment)
            continue
        if twin := folded.get(student.id.casefold()) or _same_person(student, gone):
            raise GraderError(_TWIN.fill(id=student.id, name=student.name, twin=twin, **names))
        record.students[student.id] = student
        enrolment.added.append(student.id)
    if left := [student_id for student_id in record.students if student_id not in listed]:
        enrolment.notes.append(_GONE.fill(students=some(left)))
        if len(left) == len(enrolment.added) == 1:
            enrolment.notes.append(
                _PERHAPS_RENAMED.fill(id=enrolment.added[0], twin=left[0], folder=folder_name)
            )
    _draw(record, enrolment)
    return enrolment


def _under_present_id(student: Student, issued: Directory, enrolment: Enrolment, roster_name: str) -> Student:
    """A roster may still have an id that was corrected. With another name, it is a newcomer's own."""
    known = issued.find(student.id)
    if not known or known.id == student.id or known.id not in issued.formerly(student.id):
        return student
    if student.name and known.name and _words(student.name) != _words(known.name):
        return student
    enrolment.notes.append(_OLD_ID.fill(roster=roster_name, old=student.id, id=known.id))
    return replace(student, id=known.id)


def _same_person(student: Student, gone: Directory) -> str:
    """Who, of those that left the roster, this newcomer is. Excel drops leading zeros, and ids get corrected."""
    found = (gone.find(text) for text in (student.id, student.email, *student.aliases.values()) if text)
    return next((twin.id for twin in found if twin), "") or min(
        gone.having("name", squash(student.name)), default=""
    )


def _refresh(record: Record, student: Student, enrolment: Enrolment) -> None:
    """A corrected name is taken, and so are further identifiers. The numbers stay as issued."""
    old = record.students[student.id]
    name = old.name
    if student.name and _words(student.name) != _words(old.name):
        name = student.name
        enrolment.renamed.append(student.id)
        enrolment.notes.append(_RENAMED.fill(id=student.id, name=name, old=old.name))
    aliases = {**old.aliases, **student.aliases}
    record.students[student.id] = replace(old, name=name, email=student.email or old.email, aliases=aliases)


def _words(name: str) -> list[str]:
    """One LMS lists the surname first and another last."""
    return sorted(filter(squash, name.replace(",", " ").split()))


def _draw(record: Record, enrolment: Enrolment) -> None:
    # In order of id, so that the order of the roster makes no difference.
    newcomers = sorted(enrolment.added)
    record.variants |= {student_id: [] for student_id in enrolment.added}
    for position, problem in enumerate(record.problems):
        # A problem that is set twice must not repeat itself either.
        twins = [n for n, other in enumerate(record.problems) if other.source.data == problem.source.data]
        issued = [own[n] for own in record.variants.values() for n in twins if n < len(own)]
        drawn = draw_variants(problem, record.seeds(position, newcomers), issued)
        for student_id, variant in zip(newcomers, drawn.variants, strict=True):
            record.variants[student_id].append(variant)
        if drawn.shared:
            enrolment.notes.append(
                _FEW_VARIANTS.fill(item=item_id(position), problem=problem.id, count=drawn.shared)
            )
