"""Add a roster to a record, without changing anybody who is already in it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from grader.bank.draw import draw_variants
from grader.course.record import Record, item_id
from grader.course.students import Directory, Student
from grader.files.text import squash
from grader.messages.errors import GraderError
from grader.messages.excerpts import some


@dataclass
class Enrolment:
    added: list[str] = field(default_factory=list)
    renamed: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def enrol(record: Record, roster: Sequence[Student], roster_name: str) -> Enrolment:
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
            raise GraderError(
                f'{roster_name}: "{student.id}" ({student.name}) looks like "{twin}", who already has a sheet. '
                f'Write that id as "{twin}"; if they are two people, list both with ids that differ.'
            )
        record.students[student.id] = student
        enrolment.added.append(student.id)
    if gone := [student_id for student_id in record.students if student_id not in listed]:
        enrolment.notes.append(f"Not in this roster, but they keep their sheets: {some(gone)}.")
    _draw(record, enrolment)
    return enrolment


def _refresh(record: Record, student: Student, enrolment: Enrolment) -> None:
    """A corrected name is taken, and so are further identifiers. The numbers stay as issued."""
    old = record.students[student.id]
    name = old.name
    if student.name and _words(student.name) != _words(old.name):
        name = student.name
        enrolment.renamed.append(student.id)
        enrolment.notes.append(
            f'{student.id} is now named "{name}" (was "{old.name}"), with the same numbers.'
        )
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
                f"{item_id(position)} ({problem.id}) has too few variants for this class: {drawn.shared} students "
                "have the same numbers as a classmate, spread as evenly as possible."
            )
