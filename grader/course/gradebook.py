"""The gradebook: each student's share of each assignment, and their total. Like `assess`, it is a pure function."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Annotated, Literal, NamedTuple

from pydantic import BeforeValidator, Field

from grader.course.assignment import Names, NonEmpty, Scale, decimal_comma
from grader.course.record import Record
from grader.course.results import Result, Results
from grader.course.students import Student
from grader.files.fields import Strict
from grader.files.text import squash
from grader.messages.excerpts import some
from grader.messages.message import Message

FORMAT = 1

_TAKEN_FOR_A_RESIT = Message(
    "same-assignment",
    '"{resit}" has the same id as "{first}", so it counts as its resit. If it is not, give it a weight of its own.',
)
_NOT_GRADED = Message(
    "not-graded-yet", "Nothing has been handed in for these, so they do not count yet: {names}."
)
_PROVISIONAL = Message("provisional", '"{name}" counts with a provisional mark for: {students}.')
_NO_SHEET = Message("no-sheet", 'These have no sheet for "{name}", which counts as missing work: {students}.')
_TWO_NAMES = Message(
    "two-names", 'The id {id} is "{name}" in one assignment and "{other}" in another. Check it.'
)


def _weight(written: object) -> object:
    return decimal_comma(written.removesuffix("%").strip()) if isinstance(written, str) else written


class CourseSettings(Strict):
    """The content of course.yaml. An assignment is named by its id or by its folder."""

    format: int = FORMAT
    name: str = ""
    scale: Scale = Scale(to=10)
    weights: dict[str, Annotated[float, BeforeValidator(_weight), Field(ge=0)]] = {}
    drop_lowest: int = Field(0, ge=0)
    never_drop: Names = []
    missing: Literal["zero", "skip"] = "zero"
    resits: dict[str, NonEmpty] = {}
    """For each resit, the assignment that it is a resit of."""
    resit_counts: Literal["best", "latest"] = "best"


class Sitting(NamedTuple):
    """One issued folder, with its results."""

    folder: str
    record: Record
    results: Results

    @property
    def names(self) -> tuple[str, str]:
        """What course.yaml may call it, the more exact first."""
        return self.folder, self.record.assignment.id


@dataclass
class Column:
    """One assignment: its first sitting, and then any resits."""

    id: str
    sittings: list[Sitting]
    weight: float = 1.0
    may_be_dropped: bool = True

    @property
    def counts(self) -> bool:
        """It does once anybody has handed something in."""
        return any(result.marked for sitting in self.sittings for result in sitting.results.students)


@dataclass
class Entry:
    """One student in one assignment."""

    share: float | None
    """None if it does not count."""
    result: Result | None = None
    sitting: Sitting | None = None
    is_provisional: bool = False
    is_dropped: bool = False


@dataclass
class Standing:
    """One row of the gradebook."""

    student: Student
    entries: list[Entry] = field(default_factory=list)
    share: float | None = None
    """The weighted mean, or None if nothing counts."""


@dataclass
class Gradebook:
    """A course's marks, and what the instructor should know about them."""

    settings: CourseSettings
    columns: list[Column]
    rows: list[Standing]
    notes: list[Message]

    def mark(self, share: float | None) -> float | None:
        """A share on the course's scale."""
        return None if share is None else self.settings.scale.grade(share, 1)


def gradebook(settings: CourseSettings, sittings: Sequence[Sitting]) -> Gradebook:
    """The gradebook of these issued folders."""
    notes: list[Message] = []
    columns, present_ids = _columns(settings, sittings, notes), _present_ids(sittings)
    in_order = (sitting for column in columns for sitting in column.sittings)
    rows = {student.id: Standing(student) for student in _students(in_order, present_ids, notes)}
    for column in columns:
        attempts = defaultdict(list)
        for sitting in column.sittings:
            for result in sitting.results.students:
                attempts[present_ids.get(_person(result.student), result.student.id)].append(
                    (result, sitting)
                )
        counts = column.counts
        for who, row in rows.items():
            row.entries.append(_entry(settings, attempts[who]) if counts else Entry(None))
        if provisional := [who for who, row in rows.items() if row.entries[-1].is_provisional]:
            notes.append(_PROVISIONAL.fill(name=column.id, students=some(provisional)))
        if counts and (absent := [who for who in rows if not attempts[who]]):
            notes.append(_NO_SHEET.fill(name=column.id, students=some(absent)))
    if waiting := [column.id for column in columns if not column.counts]:
        notes.append(_NOT_GRADED.fill(names=some(waiting)))
    for row in rows.values():
        row.share = _total(settings, columns, row.entries)
    return Gradebook(settings, columns, list(rows.values()), notes)


def _columns(settings: CourseSettings, sittings: Sequence[Sitting], notes: list[Message]) -> list[Column]:
    """Folders with one id are one assignment, unless course.yaml weighs them apart by their folders."""
    columns: dict[str, Column] = {}
    place = {sitting.folder: at for at, sitting in enumerate(sittings)}
    # A resit is for fewer students than its first sitting.
    for sitting in sorted(
        sittings, key=lambda own: (bool(_resit_of(settings, own)), -len(own.record.students))
    ):
        first, own_id = _resit_of(settings, sitting), sitting.record.assignment.id
        column = next((one for one in columns.values() if first in one.sittings[0].names), None)
        if (
            not column
            and own_id in columns
            and (sitting.folder == own_id or sitting.folder not in settings.weights)
        ):
            column = columns[own_id]
            if not column.sittings[0].record.students.keys().isdisjoint(sitting.record.students):
                notes.append(_TAKEN_FOR_A_RESIT.fill(resit=sitting.folder, first=column.sittings[0].folder))
        if column:
            column.sittings.append(sitting)
            continue
        weight = next((settings.weights[name] for name in sitting.names if name in settings.weights), 1.0)
        name = sitting.folder if own_id in columns else own_id
        columns[name] = Column(name, [sitting], weight, set(settings.never_drop).isdisjoint(sitting.names))
    return sorted(columns.values(), key=lambda column: place[column.sittings[0].folder])


def _resit_of(settings: CourseSettings, sitting: Sitting) -> str:
    return next((settings.resits[name] for name in sitting.names if name in settings.resits), "")


def _person(student: Student) -> tuple[str, frozenset[str]]:
    """An id, and the words of the name beside it in any order."""
    return student.id, frozenset(map(squash, student.name.replace(",", " ").split()))


def _present_ids(sittings: Iterable[Sitting]) -> dict[tuple[str, frozenset[str]], str]:
    """An id that was corrected in one assignment is still the same person's in the others, under the same name."""
    return {
        (former, _person(student)[1]): student.id
        for sitting in sittings
        for student in sitting.record.students.values()
        for former in student.former_ids
    }


def _students(
    sittings: Iterable[Sitting], present_ids: Mapping[tuple[str, frozenset[str]], str], notes: list[Message]
) -> list[Student]:
    students: dict[str, Student] = {}
    for sitting in sittings:
        for student in sitting.record.students.values():
            who = present_ids.get(_person(student), student.id)
            known = students.setdefault(who, Student(who, student.name))
            if not known.name:
                students[who] = Student(who, student.name)
            elif student.name and _person(known)[1].isdisjoint(_person(student)[1]):
                notes.append(_TWO_NAMES.fill(id=who, name=known.name, other=student.name))
    return list(students.values())


def _entry(settings: CourseSettings, attempts: Sequence[tuple[Result, Sitting]]) -> Entry:
    is_provisional = any(result.status == "review" for result, _ in attempts)
    if attempts and not any(result.max_score for result, _ in attempts):
        return Entry(None, *attempts[0])
    done = [
        Entry(result.score / result.max_score, result, sitting, is_provisional)
        for result, sitting in attempts
        if result.marked and result.max_score
    ]
    if not done:
        share = 0.0 if settings.missing == "zero" else None
        return Entry(share, *attempts[0], is_provisional) if attempts else Entry(share)
    return done[-1] if settings.resit_counts == "latest" else max(done, key=lambda entry: entry.share or 0)


def _total(settings: CourseSettings, columns: Sequence[Column], entries: Sequence[Entry]) -> float | None:
    """The weighted mean, without the lowest marks. One is never dropped if that would lower the mean, or leave none."""
    pairs = zip(columns, entries, strict=True)
    counted = [(column, entry) for column, entry in pairs if entry.share is not None and column.weight]
    lowest = sorted(
        (pair for pair in counted if pair[0].may_be_dropped),
        key=lambda pair: (pair[1].share, -pair[0].weight),
    )
    for _, entry in lowest[: max(0, min(settings.drop_lowest, len(counted) - 1))]:
        entry.is_dropped = (entry.share or 0) <= _mean(counted)
    return _mean(counted) if counted else None


def _mean(counted: Sequence[tuple[Column, Entry]]) -> float:
    kept = [(column.weight, entry.share or 0) for column, entry in counted if not entry.is_dropped]
    return sum(weight * share for weight, share in kept) / sum(weight for weight, _ in kept)
