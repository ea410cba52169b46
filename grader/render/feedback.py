"""A student's feedback: what they typed, how it was read, the verdict and why, and the worked solution."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from string import ascii_lowercase
from typing import Any

import numpy as np

from grader.answers.compare import band
from grader.answers.slot import CHOICE_KINDS, EXACT_KINDS
from grader.bank.problem import Item
from grader.course.assignment import Reveal
from grader.course.record import Record, item_id
from grader.course.results import Marked, Result
from grader.marking.marks import FOLLOW_THROUGH
from grader.messages.message import Message
from grader.notation.numbers import printed
from grader.render.blocks import Block, Page, Rich, equation, notice, paragraph, styled, table
from grader.render.math import amount, exact_amount, row
from grader.render.sheet import class_views, masthead, page, part_statements
from grader.render.solution import solution_section
from grader.render.statement import points_text, problem_heading, statement
from grader.render.view import View

VERDICTS = {
    "correct": Message("correct", "✓ Correct"),
    "carried": Message("carried", "✓ Followed through"),
    "mistake": Message("mistake", "✗ Known mistake"),
    "wrong": Message("feedback-wrong", "✗ Wrong"),
    "blank": Message("blank", "– Blank"),
    "unreadable": Message("unreadable", "? Could not be read"),
    "overridden": Message("overridden", "Set by the instructor"),
}
_COLUMNS = [
    Message("item", "Item"),
    Message("your-answer", "Your answer"),
    Message("verdict", "Verdict"),
    Message("points", "Points"),
]
_WAITING = Message("waiting", "? Waiting for the instructor")
_READ_AS = Message("read-as", "Read as ")
_KEY = Message("key", "Right answer: ")
_EXAMPLE = Message("example", "One right answer: ")
_OUTSIDE = Message("outside", "It is outside the tolerance.")
_ENTRIES = Message("entries", "Outside the tolerance, by row and column: {places}.")
_NOT_EQUAL = Message("not-equal", "It is not the formula asked for.")
_PROVISIONAL = Message("provisional", "This mark is provisional: the instructor has something to check.")
_LATE = Message("late", "Handed in late, on {when}: {share}% ({lost}) was taken off.")
_GRADE = Message("grade", "Grade: {grade} out of {top}, rounded to the nearest {step}, halves up.")
_LONGEST_ECHO = 300


def class_feedback(record: Record, results: Sequence[Result], reveal: Reveal) -> Iterator[tuple[str, Page]]:
    for result, views in zip(
        results, class_views(record, [result.student.id for result in results]), strict=True
    ):
        yield result.student.id, _feedback(record, result, views, reveal)


def _feedback(record: Record, result: Result, views: Sequence[View], reveal: Reveal) -> Page:
    language = record.assignment.language

    def out_of(points: float, most: float) -> str:
        return f"{points_text(points, language)} / {points_text(most, language)}"

    blocks = masthead(record, result.student, out_of(result.score, result.max_score))
    if remarks := list(_remarks(record, result)):
        blocks.append(notice([[phrase.say(language)] for phrase in remarks]))
    header = [column.say(language) for column in _COLUMNS]
    for position, group in groupby(result.marked, lambda marked: marked.line.position):
        view, marks = views[position], list(group)
        total = out_of(result.problem_scores[position], sum(marked.max_points for marked in marks))
        blocks.append(problem_heading(view, position, total))
        blocks += [] if view.problem.questions else statement(view)
        for part, text in part_statements(view):
            own = [marked for marked in marks if marked.line.item.part == part]
            rows: list[list[Rich]] = [
                [*_cells(view, m, reveal), [out_of(m.points, m.max_points)]] for m in own
            ]
            blocks += [*text, table("grid", (50, 54, -1, 19), header, rows)]
            blocks += [block for marked in own for block in _below_the_table(view, marked, reveal)]
        if reveal == "solutions" and not view.problem.questions:
            blocks += solution_section(view)
    return page(record, result.student, blocks)


def _remarks(record: Record, result: Result) -> Iterator[Message]:
    assignment, language = record.assignment, record.assignment.language
    if result.status == "review":
        yield _PROVISIONAL
    if result.late_share and result.time:
        when = assignment.printed(result.time)
        share, lost = printed(100 * result.late_share, language), points_text(result.late_penalty, language)
        yield _LATE.fill(when=when, share=share, lost=lost)
    if scale := assignment.scale:
        grade, top, step = (
            printed(n, language) for n in (result.grade(scale), scale.to, 10.0**-scale.decimals)
        )
        yield _GRADE.fill(grade=grade, top=top, step=step)


def _cells(view: View, marked: Marked, reveal: Reveal) -> list[Rich]:
    line, mark, language = marked.line, marked.mark, view.language
    asked: Rich = [styled("code", line.id), styled("note", *view.rich(line.item.label))]
    answer: Rich = [styled("code", mark.typed[:_LONGEST_ECHO] + "…" * (len(mark.typed) > _LONGEST_ECHO))]
    waiting = mark.outcome.verdict == "unreadable" and mark.read is not None
    verdict: Rich = [
        styled("strong", (_WAITING if waiting else VERDICTS[mark.outcome.verdict]).say(language))
    ]
    notes: list[Rich] = [_why(view, marked), [marked.note] if marked.note else []]
    for lead, value in () if _is_wide(line.item) else _values(marked, reveal):
        note: Rich = [lead.say(language), *_shown(view, line.item, value, 7 if lead is _READ_AS else 5)]
        if lead is _READ_AS:
            answer.append(styled("note", *note))
        else:
            notes.append(note)
    if reveal == "solutions" and view.problem.questions:
        notes.append(view.rich(view.problem.questions[view.variant.questions[line.item.name]].why))
    return [asked, answer, verdict + [styled("note", *note) for note in notes if note]]


def _values(marked: Marked, reveal: Reveal) -> Iterator[tuple[Message, Any]]:
    """The reading and the key, as far as they are to be shown."""
    if marked.mark.read is not None:
        yield _READ_AS, marked.mark.read
    if reveal != "verdicts" and marked.mark.outcome.verdict != "correct":
        yield _EXAMPLE if marked.line.item.slot.kind in ("design", "equations") else _KEY, marked.line.key


def _is_wide(item: Item) -> bool:
    """Too wide for a cell."""
    shape = item.slot.shape
    return len(shape) == 2 or (
        bool(shape) and (bool(item.slot.symbols) or shape[0] > 3) and item.slot.kind != "design"
    )


def _below_the_table(view: View, marked: Marked, reveal: Reveal) -> Iterator[Block]:
    item = marked.line.item
    for lead, value in _values(marked, reveal) if _is_wide(item) else ():
        yield paragraph([styled("code", marked.line.id), " ", lead.say(view.language)], keep_with_next=True)
        yield from (equation([span]) for span in _shown(view, item, value, 6) if isinstance(span, list))


def _shown(view: View, item: Item, value: Any, figures: int = 5) -> Rich:
    """A key or a reading, for people."""
    if item.slot.kind in CHOICE_KINDS:
        return [
            span for n in value for span in (f"{ascii_lowercase[n]}) ", *view.rich(item.slot.options[n]), " ")
        ]
    if item.slot.kind == "equations":
        return [
            row(["t", f"({n})\N{EM SPACE}"], view.formula(tree), ["o", "="], ["n", "0"])
            for n, tree in enumerate(value, 1)
        ]
    if item.slot.symbols:
        return [view.formula(value)]
    if item.slot.kind in EXACT_KINDS:
        return [exact_amount(value, item.slot.unit, view.language)]
    return [amount(value, item.slot.unit, view.language, figures)]


def _why(view: View, marked: Marked) -> Rich:
    outcome, slot = marked.mark.outcome, marked.line.item.slot
    if outcome.used:
        sources = ", ".join(item_id(marked.line.position, name) for name in outcome.used)
        return [FOLLOW_THROUGH.say(view.language), styled("code", sources), "."]
    if outcome.why:
        # A reader's message quotes the student's text, so it is never taken for markup.
        return view.rich(outcome.why) if outcome.verdict != "unreadable" else [outcome.why.say(view.language)]
    if outcome.verdict == "wrong" and slot.kind == "matrix":
        answer, key = (np.array(value)[..., None] for value in (marked.mark.read, marked.line.key))
        places = [f"({r + 1}, {c + 1})" for r, c, _ in np.argwhere(np.abs(answer - key) > band(slot, key))]
        return [_ENTRIES.fill(places=", ".join(places[:8]) + "…" * (len(places) > 8)).say(view.language)]
    if outcome.verdict == "wrong" and slot.kind not in CHOICE_KINDS:
        return [(_NOT_EQUAL if slot.symbols else _OUTSIDE).say(view.language)]
    return []
