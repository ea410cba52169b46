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
    '{roster}: "{id}" ({name}) looks like "{twin}", who already has a sheet. '
    'Write that id as "{twin}"; if they are two people, list both with ids that differ.',
)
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


def enrol(record: Record, roster: Sequence[Student], roster_name: str) -> Enrolment:
    """Add the newcomers to the record, and draw their variants."""
    enrolment, issued = Enrolment(), Directory(record.students.values())
    listed = {student.id for student in roster}
    folded = {student_id.casefold(): student_id for student_id in record.students}
    for student in roster:
        if student.id in record.students:
            _refresh(record, student, enrolment)
            continue
        # Excel drops leading zeros, and an LMS may switch from e-mails to ID numbers. Neither is a new student.
        twins = [issued.find(text) for text in (student.id, student.email, *student.aliases.values()) if text]
        twin = folded.get(student.id.casefold()) or next(
            (t.id for t in twins if t and t.id not in listed), None
        )
        if twin:
            raise GraderError(_TWIN.fill(roster=roster_name, id=student.id, name=student.name, twin=twin))
        record.students[student.id] = student
        enrolment.added.append(student.id)
    if gone := [student_id for student_id in record.students if student_id not in listed]:
        enrolment.notes.append(_GONE.fill(students=some(gone)))
    _draw(record, enrolment)
    return enrolment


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
