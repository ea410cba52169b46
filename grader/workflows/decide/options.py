"""The ways to settle a case, each with the marks that it would lead to.

Any row that might help is proposed. Each is then tried with `assess`, and offered only if it settles the case.
"""

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from typing import Any, NamedTuple

from grader.answers.print import print_answer, with_decimal_commas
from grader.answers.slot import Slot
from grader.course.hand_in import typed_answers
from grader.course.other_sheets import OtherSheets
from grader.course.results import Marked, Result
from grader.course.scoring import Candidate, score
from grader.course.submission import Submission
from grader.files.text import squash
from grader.messages.language import Language
from grader.messages.message import Message, uses_decimal_comma
from grader.storage.edited_tables import Cells, DecisionTable
from grader.workflows.decide.cases import Case
from grader.workflows.decide.edits import Edit, results_after, table_of
from grader.workflows.live_marks import Marks

_MOST_OWNERS, _MOST_ALTERNATIVES = 4, 3
_OR = re.compile(r"\s+(?:or|[oóu])\s+", re.IGNORECASE)
# The time makes it a new decision, even where the same thing was accepted before.
_ACCEPTED = Message("accepted-note", "Accepted on {time}")


class Option(NamedTuple):
    """One way to settle a case."""

    action: str
    """`reading`, `zero`, `full`, `move`, `count`, `give`, `together`, `withdraw`, `accept`, `keep` or `drop`."""
    edit: Edit
    subject: str = ""
    """Which reading, student, file or item, where the action leaves a choice."""

    @property
    def key(self) -> str:
        """Its name among the options of its case. Like cases have options of the same name."""
        return f"{self.action}:{self.subject}"


class Tried(NamedTuple):
    """An option, and what it would give."""

    option: Option
    results: list[Result]
    """Of the students whom it concerns."""
    marked: Marked | None
    """The item that it is about."""


def options_of(marks: Marks, case: Case) -> list[Option]:
    """Every option that may settle a case."""
    if case.marked:
        return list(_of_an_answer(marks, case, case.marked))
    if case.kind == "decision":
        return list(_of_a_decision(marks, case))
    if case.kind == "file":
        return list(_of_a_file(marks, case))
    return list(_of_a_remark(marks, case))


def tried_options(marks: Marks, case: Case) -> list[Tried]:
    """The options that do settle it."""
    only = None if case.kind in ("file", "decision") or not case.students else case.students[0]
    found = (_tried(marks, [(case, option)], only)[0] for option in options_of(marks, case))
    return [tried for tried in found if tried]


def tried_together(marks: Marks, cases: Sequence[Case]) -> dict[str, list[Tried | None]]:
    """By its key, each option of the first case, tried on all the cases at once. None where it does not serve."""
    offered = [{option.key: option for option in options_of(marks, case)} for case in cases]
    table = {}
    for key in offered[0]:
        chosen = [(case, own[key]) for case, own in zip(cases, offered, strict=True) if key in own]
        by_case = dict(zip((case.id for case, _ in chosen), _tried(marks, chosen), strict=True))
        if sum(map(bool, by_case.values())) > 1:
            table[key] = [by_case.get(case.id) for case in cases]
    return table


def as_one(options: Iterable[Option]) -> Edit:
    """The edit that takes all these options in one step. They are about the same table."""
    edits = [option.edit for option in options]
    added = {tuple(cells.items()): cells for edit in edits for cells in edit.added}
    return Edit(
        list(added.values()), [decision for edit in edits for decision in edit.dropped], edits[0].table
    )


def reading_cell(slot: Slot, value: Any, language: Language) -> str:
    """A value as overrides.csv should have it, so that it survives being saved from the Excel of this language."""
    text = print_answer(slot, value)
    return with_decimal_commas(text) if slot.is_numeric and uses_decimal_comma(language) else text


def _tried(
    marks: Marks, chosen: Sequence[tuple[Case, Option]], only: str | None = None
) -> list[Tried | None]:
    results = results_after(marks, as_one(option for _, option in chosen), only)
    left, by_student = {r.id for r in results.reviews}, {r.student.id: r for r in results.students}
    tried: list[Tried | None] = []
    for case, option in chosen:
        named = [cells.get("student_id", "") for cells in option.edit.added]
        own = [by_student[who] for who in dict.fromkeys([*named, *case.students]) if who in by_student]
        item = next((cells.get("item") for cells in option.edit.added), case.first.item)
        marked = next((one for result in own[:1] for one in result.marked if one.line.id == item), None)
        is_settled = left.isdisjoint(review.id for review in case.reviews)
        is_unread = option.action == "reading" and marked and marked.mark.outcome.verdict == "unreadable"
        tried.append(Tried(option, own, marked) if is_settled and not is_unread else None)
    return tried


def _of_an_answer(marks: Marks, case: Case, marked: Marked) -> Iterator[Option]:
    who, line, language = case.students[0], marked.line, marks.record.assignment.language
    row = {"student_id": who, "item": line.id}
    readings = [
        reading_cell(line.item.slot, value, language) for value, _ in marked.mark.outcome.other_readings
    ]
    if case.first.reason == "conflicting-answers":
        counted = {use.label for use in marks.results.uses if use.student_id == who}
        papers = (submission.paper for submission in marks.submissions if submission.label in counted)
        answers = (answer for paper in papers for answer in paper.answers if answer.item == line.id)
        units = marks.record.units(who)
        readings += [typed.text for answer in answers for typed in typed_answers([answer], units).values()]
    elif not readings and 1 < len(alternatives := _OR.split(marked.mark.typed)) <= _MOST_ALTERNATIVES:
        readings = alternatives
    for number, reading in enumerate(dict.fromkeys(readings), 1):
        yield Option("reading", Edit([row | {"answer": reading}]), str(number))
    yield Option("zero", Edit([row | {"points": "0"}]))
    yield Option("full", Edit([row | {"points": "100%"}]))


def _of_a_file(marks: Marks, case: Case) -> Iterator[Option]:
    labels = list(dict.fromkeys(review.file for review in case.reviews))
    if case.first.reason == "several-submissions":
        who = case.students[0]
        for label in labels:
            others = [_claim("", other) for other in labels if other != label]
            yield Option("count", Edit([_claim(who, label), *others]), label)
        yield Option("together", Edit([_claim(who, label) for label in labels]))
        return
    if len(case.submissions) == 1 and not case.submissions[0].fault:
        for who in _likely_owners(marks, case, case.submissions[0]):
            if case.students == [who]:
                yield Option("count", Edit([_claim(who, labels[0])]))
            else:
                yield Option("give", Edit([_claim(who, labels[0])]), who)
    yield Option("withdraw", Edit([_claim("", labels[0])]))


def _claim(who: str, label: str) -> Cells:
    """The row that gives a file to a student, or with no student withdraws it."""
    return {"student_id": who, "file": label} if who else {"file": label, "void": "yes"}


def _likely_owners(marks: Marks, case: Case, submission: Submission) -> list[str]:
    """Those whose sheet it answers, whom it names, or whose id is like the one typed. A person chooses among them."""
    record, paper = marks.record, submission.paper
    named = [student.id for text in (paper.student, paper.account) if (student := marks.directory.find(text))]
    named += [
        *case.students,
        *sorted(marks.directory.having("name", squash(paper.name)) if paper.name else ()),
    ]
    close = [] if named else difflib.get_close_matches(paper.typed_id[:50], list(record.students), 2, 0.75)
    anybody = next(iter([*named, *close, *record.students]))
    as_theirs = Candidate(anybody, typed_answers(paper.answers, record.units(anybody)), {})
    (result,) = score(record, [as_theirs], remembered=marks.remembered)
    if fit := OtherSheets(record).fit(result):
        fitting = [sheet.student_id for sheet in fit.sheets if not sheet.folder]
    else:
        fitting = [anybody] if 2 * result.score > result.max_score else []
    return list(dict.fromkeys([*named, *fitting, *close]))[:_MOST_OWNERS]


def _of_a_decision(marks: Marks, case: Case) -> Iterator[Option]:
    if not case.decision or not (name := table_of(case.decision)):
        return
    language = marks.record.assignment.language
    if case.first.reason == "changed-since-override":
        rows = DecisionTable(marks.folder, name, language).rows
        cells = next(row.cells for row in rows if row.row == case.decision.source.row)
        note = f"{cells['note']} ({_accepted(marks)})" if cells["note"] else _accepted(marks)
        yield Option("keep", Edit([cells | {"note": note}], [case.decision]))
    yield Option("drop", Edit((), [case.decision], name))


def _of_a_remark(marks: Marks, case: Case) -> Iterator[Option]:
    review = case.first
    accept = {"student_id": review.student_id if case.students else "*", "item": review.item}
    accept["note"] = _accepted(marks)
    if review.reason == "unknown-item" and case.students:
        answers = (one for submission in case.submissions for one in submission.paper.answers)
        text = next((f"{one.text} {one.unit}" for one in answers if (one.item or "?") == review.item), "")
        blank = [m.line.id for m in marks.by_student[review.student_id].marked if not m.mark.typed]
        for item in difflib.get_close_matches(review.item[:100], blank, 2, 0.5) if text else ():
            row = {"student_id": review.student_id, "item": item, "answer": text}
            yield Option("move", Edit([row, accept]), item)
    yield Option("accept", Edit([accept]))
    if review.reason == "lms-draft":
        yield Option("withdraw", Edit([_claim("", review.file)]))


def _accepted(marks: Marks) -> str:
    assignment = marks.record.assignment
    now = assignment.local(datetime.now(UTC)).strftime("%Y-%m-%d %H:%M:%S")
    return _ACCEPTED.fill(time=now).say(assignment.language)
