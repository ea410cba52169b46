"""From students' answers and the rulings on them to points."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from grader.answers.read import Typed, habit_of
from grader.course.record import Record
from grader.course.results import Marked, Result
from grader.course.rulings import ItemRuling
from grader.marking.mark import mark_problem
from grader.marking.marks import Mark, Outcome, Script
from grader.messages.message import Message, quoting
from grader.notation.typed.reading import Habit

_BATCH = 5000
_VOID = Outcome("overridden", why=Message("void", "This item does not count."))
# The verdict and the instructor's note say all that there is to say.
_BY_INSTRUCTOR = quoting("instructor", "")


class Candidate(NamedTuple):
    """One student who is to be marked. The answers and the rulings are by item."""

    student_id: str
    answers: Mapping[str, Typed]
    rulings: Mapping[str, ItemRuling]


class Work(NamedTuple):
    """All that one student's marks in one problem depend on, apart from the record."""

    student_id: str
    position: int
    habit: Habit
    answers: tuple[tuple[str, Typed], ...]


ProblemMarks = dict[str, Mark]  # by the item's own name
# Marks that need not be worked out again. They hold for one record only.
Remembered = dict[Work, ProblemMarks]
# `mark_each`, or a quicker way to the same marks.
Marker = Callable[[Record, Sequence[Candidate]], Iterable[Sequence[ProblemMarks]]]


def unmarked(record: Record, student_id: str, rulings: Mapping[str, ItemRuling]) -> Result:
    """The result of a student with nothing to mark. Void items leave the maximum."""
    worth = [
        points for item, points in record.points.items() if item not in rulings or not rulings[item].void
    ]
    return Result(
        record.students[student_id], round(sum(worth), 9), problem_scores=[0.0] * len(record.problems)
    )


def score(
    record: Record,
    candidates: Iterable[Candidate],
    *,
    doubting: bool = True,
    remembered: Remembered | None = None,
    marker: Marker | None = None,
) -> Iterator[Result]:
    """Each candidate's result, in order, before lateness and review. Batches keep a large class's memory down."""
    waiting, marker = iter(candidates), marker or partial(mark_each, doubting=doubting, remembered=remembered)
    while batch := list(islice(waiting, _BATCH)):
        for candidate, marks in zip(batch, marker(record, batch), strict=True):
            yield _result(record, candidate, marks)


def mark_each(
    record: Record, batch: Sequence[Candidate], *, doubting: bool = True, remembered: Remembered | None = None
) -> Iterator[Sequence[ProblemMarks]]:
    """For each candidate, their marks in each problem."""
    return zip(*_mark(record, batch, doubting, remembered), strict=True)


def _mark(
    record: Record, batch: Sequence[Candidate], doubting: bool, remembered: Remembered | None
) -> Iterator[list[dict[str, Mark]]]:
    """For each problem, every candidate's marks."""
    language, policy = record.assignment.language, record.policy
    habits = [habit_of(candidate.answers.values(), language) for candidate in batch]
    typed = list(map(as_read, batch))
    for position, (problem, items) in enumerate(zip(record.problems, record.item_ids, strict=True)):
        scripts = [
            Script(
                record.variants[candidate.student_id][position],
                {name: answers[item] for name, item in items.items() if item in answers},
                habit,
            )
            for candidate, answers, habit in zip(batch, typed, habits, strict=True)
        ]
        sheets = [own[position] for own in record.variants.values()]
        mark = partial(mark_problem, problem, policy=policy, doubting=doubting, class_sheets=sheets)
        if remembered is None:
            yield mark(scripts)
            continue
        works = [
            Work(candidate.student_id, position, script.habit, tuple(script.answers.items()))
            for candidate, script in zip(batch, scripts, strict=True)
        ]
        if new := {
            work: script for work, script in zip(works, scripts, strict=True) if work not in remembered
        }:
            remembered.update(zip(new, mark(list(new.values())), strict=True))
        yield [remembered[work] for work in works]


def as_read(candidate: Candidate) -> Mapping[str, Typed]:
    """The answers, with the instructor's reading in place of any that has one."""
    readings = {
        item: Typed(ruling.answer, from_instructor=True)
        for item, ruling in candidate.rulings.items()
        if ruling.answer
    }
    return {**candidate.answers, **readings} if readings else candidate.answers


def _result(record: Record, candidate: Candidate, marks: Sequence[ProblemMarks]) -> Result:
    result, rulings = unmarked(record, candidate.student_id, candidate.rulings), candidate.rulings
    scores = result.problem_scores
    for line in record.lines(candidate.student_id):
        mark = marks[line.position][line.item.name]
        if mark.outcome.own_key is not None:
            line = replace(line, key=mark.outcome.own_key)
        marked = Marked(line, mark, line.points * mark.outcome.credit, line.points)
        if line.id in rulings:
            marked = _decided(marked, rulings[line.id])
        result.marked.append(marked)
        scores[line.position] += marked.points
    # Negative marking never reaches into another problem.
    result.problem_scores = [max(0.0, points) for points in scores]
    result.status = "graded"
    return result


def _decided(marked: Marked, ruling: ItemRuling) -> Marked:
    mark, points, most = marked.mark, marked.points, marked.max_points
    if ruling.void:
        points, most, mark = 0.0, 0.0, replace(mark, outcome=_VOID)
    elif ruling.points is not None:
        points = ruling.points
        mark = replace(mark, outcome=Outcome("overridden", points / most, _BY_INSTRUCTOR))
    return Marked(marked.line, mark, points, most, ruling.decision.note)
