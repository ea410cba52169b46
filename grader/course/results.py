"""A class's results: marks, a person's decisions and lateness, put together."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import islice
from typing import Literal

from grader.answers.print import print_answer
from grader.answers.read import Typed, habit_of
from grader.course.assignment import Scale
from grader.course.hand_in import HandIn
from grader.course.overrides import EVERYONE, Decision, Overrides
from grader.course.record import Line, Record, item_id
from grader.course.review import Review
from grader.course.students import Student
from grader.marking.mark import mark_problem
from grader.marking.marks import Mark, Outcome, Script
from grader.messages.excerpts import excerpt
from grader.messages.message import Message, joined, quoting
from grader.storage.times import Times

Status = Literal["graded", "missing", "review"]

_BATCH = 5000
_TYPED = Message(
    "typed",
    'Typed "{text}", and is told: "{why}"{readings} In overrides.csv, give the answer as it should be read, or points.',
)
_READING = Message("reading", " Read as {value}, {problem} scores {score:.4g}.")
_ONLY_CARRIED = Message(
    "only-carried",
    "It has follow-through marks but no correct answer. Check that the working is the student's own.",
)
_NO_TIME = Message(
    "no-time",
    "Classmates have a time of handing in but this student has none, so no late penalty was applied. "
    "Add it to instructor/times.csv.",
)


@dataclass(slots=True)
class Marked:
    line: Line
    mark: Mark
    points: float
    max_points: float
    note: str = ""
    """The instructor's note on an override."""


@dataclass
class Result:
    student: Student
    max_score: float
    status: Status = "missing"
    marked: list[Marked] = field(default_factory=list)
    """Empty for a student with nothing to mark."""
    problem_scores: list[float] = field(default_factory=list)
    time: datetime | None = None
    late_share: float = 0.0

    @property
    def late_penalty(self) -> float:
        return round(sum(self.problem_scores) * self.late_share, 9)

    @property
    def score(self) -> float:
        return round(sum(self.problem_scores) * (1 - self.late_share), 9)

    def grade(self, scale: Scale) -> float:
        return scale.grade(self.score, self.max_score)


def mark_class(
    record: Record, hand_ins: Mapping[str, HandIn], overrides: Overrides, times: Times, reviews: list[Review]
) -> tuple[list[Result], list[Review]]:
    """`reviews` are those raised so far. What comes back is all that a person has yet to settle."""
    decided = {who for (who, _), decision in overrides.decisions.items() if not decision.void}
    present = {
        key: hand_ins.get(key) or HandIn() for key in record.students if key in hand_ins or key in decided
    }
    marks = _in_batches(record, present, overrides)
    reviews = [*reviews, *overrides.reviews]
    any_time = bool(times.handed_in) or any(hand_in.time for hand_in in present.values())
    results, touched = [], {who for who, _ in overrides.decisions}
    for key, student in record.students.items():
        voids = key in touched or EVERYONE in touched
        worth = [
            points for item, points in record.points.items() if not (voids and _is_void(overrides, key, item))
        ]
        result = Result(student, round(sum(worth), 9), problem_scores=[0.0] * len(record.problems))
        if key in present:
            _score(record, result, next(marks), overrides)
            result.time = times.handed_in.get(key) or present[key].time
            if result.time:
                result.late_share = record.assignment.penalty(result.time, times.extensions.get(key))
            elif any_time and record.assignment.late:
                reviews.append(Review(key, "", "", "no-time", _NO_TIME))
            reviews += [*present[key].reviews, *_doubts(record, result, present[key])]
        results.append(result)
    reviews = [review for review in dict.fromkeys(reviews) if not overrides.settles(review)]
    held = {review.student_id for review in reviews}
    for result in results:
        result.status = "review" if result.student.id in held else "graded" if result.marked else "missing"
    return results, sorted(reviews, key=lambda review: (review.student_id, review.file))


def _is_void(overrides: Overrides, student_id: str, item: str) -> bool:
    decision = overrides.decision(student_id, item)
    return bool(decision and decision.void)


def _in_batches(
    record: Record, present: Mapping[str, HandIn], overrides: Overrides
) -> Iterator[list[dict[str, Mark]]]:
    """Each student's marks, in order. Batches keep the memory of a large class down."""
    students = iter(present.items())
    while batch := dict(islice(students, _BATCH)):
        yield from _mark(record, batch, overrides)


def _mark(record: Record, present: Mapping[str, HandIn], overrides: Overrides) -> list[list[dict[str, Mark]]]:
    language, scripts = record.assignment.language, [list[Script]() for _ in record.problems]
    for key, hand_in in present.items():
        habit, answers = habit_of(hand_in.answers.values(), language), dict(hand_in.answers)
        for item in record.points if overrides.decisions else ():
            if (decision := overrides.decision(key, item)) and decision.answer:
                answers[item] = Typed(decision.answer, from_instructor=True)
        for position, names in enumerate(record.item_ids):
            own = {name: answers[item] for name, item in names.items() if item in answers}
            scripts[position].append(Script(record.variants[key][position], own, habit))
    policy = record.assignment.policy
    marks = [
        mark_problem(problem, own, policy) for problem, own in zip(record.problems, scripts, strict=True)
    ]
    return [list(own) for own in zip(*marks, strict=True)]


def _score(record: Record, result: Result, marks: list[dict[str, Mark]], overrides: Overrides) -> None:
    who, scores = result.student.id, result.problem_scores
    for line in record.lines(who):
        mark = marks[line.position][line.item.name]
        if mark.outcome.own_key is not None:
            line = replace(line, key=mark.outcome.own_key)
        marked = Marked(line, mark, line.points * mark.outcome.credit, line.points)
        if overrides.decisions and (decision := overrides.decision(who, line.id)):
            marked = _decided(marked, decision)
        result.marked.append(marked)
        scores[line.position] += marked.points
    # Negative marking never reaches into another problem.
    result.problem_scores = [max(0.0, score) for score in scores]


def _decided(marked: Marked, decision: Decision) -> Marked:
    mark, points, most = marked.mark, marked.points, marked.max_points
    if decision.void:
        points, most, mark = (
            0.0,
            0.0,
            replace(mark, outcome=Outcome("overridden", why=Message("void", "This item does not count."))),
        )
    elif decision.points is not None:
        points = decision.points
        mark = replace(mark, outcome=Outcome("overridden", points / most, quoting("instructor", "")))
    return Marked(marked.line, mark, points, most, decision.note)


def _doubts(record: Record, result: Result, hand_in: HandIn) -> Iterator[Review]:
    verdicts: list[set[str]] = [set() for _ in record.problems]
    for marked in result.marked:
        line, mark, verdict = marked.line, marked.mark, marked.mark.outcome.verdict
        if marked.points:
            verdicts[line.position].add(verdict)
        if verdict == "unreadable":
            detail = _TYPED.fill(
                text=excerpt(mark.typed), why=mark.outcome.why, readings=_readings(record, line, mark)
            )
            yield Review(
                result.student.id, hand_in.files.get(line.id, ""), line.id, mark.outcome.reason, detail
            )
    for position, seen in enumerate(verdicts):
        if "carried" in seen and "correct" not in seen:
            yield Review(result.student.id, "", item_id(position), "only-carried", _ONLY_CARRIED)


def _readings(record: Record, line: Line, mark: Mark) -> Message:
    weight = line.points / record.problems[line.position].points[line.item.name]
    each = [
        _READING.fill(
            value=print_answer(line.item.slot, value), problem=item_id(line.position), score=score * weight
        )
        for value, score in mark.outcome.other_readings
    ]
    return joined(each, "")
