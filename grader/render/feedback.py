"""A student's feedback: what they typed, how it was read, the verdict and why, and the worked solution."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from string import ascii_lowercase
from typing import Any

import numpy as np

from grader.answers.compare import band
from grader.answers.slot import CHOICE_KINDS
from grader.bank.problem import Item
from grader.course.assignment import Reveal
from grader.course.paper.handwriting import IN_FREE_BOX, UNREAD
from grader.course.record import Record
from grader.course.results import Result
from grader.marking.marks import FOLLOW_THROUGH
from grader.messages.language import Language
from grader.messages.message import Message
from grader.render.blocks import Block, Page, Rich, equation, notice, paragraph, styled, table
from grader.render.conventions import item_name
from grader.render.designs import own_design
from grader.render.fallback import language_note
from grader.render.handwriting import Cutter, handwriting_pictures
from grader.render.marksheet import MarkedItem, Marksheet, marksheet_of, points_text
from grader.render.math import amount, exact_amount, row
from grader.render.questions import part_statements
from grader.render.sheet import class_views, masthead, page
from grader.render.slip_sentence import slip_sentence
from grader.render.solution import solution_section
from grader.render.statement import problem_heading, statement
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
_LONGEST_ECHO = 300
# Wider handwriting, in mm, gets a row of its own.
_WIDEST_IN_A_CELL = 100


def class_feedback(
    record: Record, results: Sequence[Result], reveal: Reveal, cut: Cutter | None = None
) -> Iterator[tuple[str, Page]]:
    """Each student's id and feedback page."""
    students = [result.student.id for result in results]
    for result, views in zip(results, class_views(record, students), strict=True):
        yield result.student.id, feedback_page(marksheet_of(record, result), views, reveal, cut)


def feedback_page(marks: Marksheet, views: Sequence[View], reveal: Reveal, cut: Cutter | None = None) -> Page:
    """One student's feedback, given their view of each problem. With `cut`, it shows what they wrote by hand."""
    language, whose = views[0].language, (marks.letterhead, marks.title, marks.student_id, marks.name)
    blocks = masthead(*whose, _out_of(marks.score, marks.max_score, language), language)
    if marks.remarks:
        blocks.append(notice([[remark] for remark in marks.remarks]))
    for position, group in groupby(marks.entries, lambda entry: entry.position):
        entries = list(group)
        most = sum(entry.max_points for entry in entries)
        total = _out_of(marks.problem_scores[position], most, language)
        blocks.append(problem_heading(views[position], position, total))
        blocks += _problem(views[position], entries, reveal, cut)
    return page(*whose, language, blocks)


def _out_of(points: float, most: float, language: Language) -> str:
    return f"{points_text(points, language)} / {points_text(most, language)}"


def _problem(
    view: View, entries: Sequence[MarkedItem], reveal: Reveal, cut: Cutter | None
) -> Iterator[Block]:
    items, header = view.problem.items(view.variant), [column.say(view.language) for column in _COLUMNS]
    if not view.problem.questions:
        yield from statement(view)
    else:
        yield from language_note(view)
    numbers = {entry.name: entry.number for entry in entries}
    for part, text in part_statements(view, lettered=entries[0].number == entries[0].id):
        own = [(items[entry.name], entry) for entry in entries if items[entry.name].part == part]
        yield from text
        rows: list[list[Rich]] = []
        for item, entry in own:
            rows.append(cells := _cells(view, item, entry, reveal, numbers))
            pictures = handwriting_pictures(entry.crops, cut, view.language) if cut else []
            if any(crop.area.width > _WIDEST_IN_A_CELL for crop in entry.crops) and pictures:
                rows.append([pictures])
            else:
                cells[1][:0] = pictures
        yield table("grid", (50, 54, -1, 19), header, rows)
        for item, entry in own:
            if _is_wide(item):
                yield from _below_the_table(view, item, entry, reveal)
            if item.slot.kind == "design" and entry.read is not None:
                yield from own_design(view, item.name, entry.read, entry.number)
    if reveal == "solutions" and not view.problem.questions:
        yield from solution_section(view)


def _cells(
    view: View, item: Item, entry: MarkedItem, reveal: Reveal, numbers: Mapping[str, str]
) -> list[Rich]:
    language = view.language
    asked: Rich = [item_name(entry.number), " ", styled("aside", *view.rich(item.label))]
    echo = entry.typed if len(entry.typed) <= _LONGEST_ECHO else entry.typed[:_LONGEST_ECHO] + "…"
    is_shown_as_read = entry.crops and (entry.read is not None or not entry.typed.strip(IN_FREE_BOX + UNREAD))
    answer: Rich = [] if is_shown_as_read else [styled("code", echo)]
    notes: list[Rich] = [_why(view, item, entry, numbers), [entry.note] if entry.note else []]
    if entry.slip and entry.verdict in ("wrong", "mistake"):
        said = slip_sentence(view, entry.slip, shows_keys=reveal != "verdicts")
        notes[:1] = [notes[0], said] if entry.verdict == "mistake" else [said]
    if not _is_wide(item):
        if entry.read is not None:
            answer.append(styled("note", _READ_AS.say(language), *_shown(view, item, entry.read, 7)))
        if lead := _lead_to_key(item, entry, reveal):
            notes.append([lead.say(language), *_shown(view, item, entry.key, 5)])
    if reveal == "solutions" and view.problem.questions:
        notes.append(view.rich(view.problem.questions[view.variant.questions[item.name]].why))
    waiting = entry.verdict == "unreadable" and (entry.read is not None or entry.crops)
    verdict: Rich = [styled("strong", (_WAITING if waiting else VERDICTS[entry.verdict]).say(language))]
    verdict += [styled("note", *note) for note in notes if note]
    return [asked, answer, verdict, [_out_of(entry.points, entry.max_points, language)]]


def _lead_to_key(item: Item, entry: MarkedItem, reveal: Reveal) -> Message | None:
    """The words before the key, or None if it is not to be shown."""
    if reveal == "verdicts" or entry.verdict == "correct":
        return None
    return _EXAMPLE if item.slot.kind in ("design", "equations") else _KEY


def _is_wide(item: Item) -> bool:
    """Too wide for a cell."""
    shape = item.slot.shape
    return len(shape) == 2 or (
        bool(shape) and (bool(item.slot.symbols) or shape[0] > 3) and item.slot.kind != "design"
    )


def _below_the_table(view: View, item: Item, entry: MarkedItem, reveal: Reveal) -> Iterator[Block]:
    for lead, value in (_READ_AS, entry.read), (_lead_to_key(item, entry, reveal), entry.key):
        if lead and value is not None:
            yield paragraph([item_name(entry.number), " ", lead.say(view.language)], keep_with_next=True)
            yield from (equation([span]) for span in _shown(view, item, value, 6) if isinstance(span, list))


def key_shown(view: View, item: Item, key: Any) -> Rich:
    """A key as the feedback lays it out."""
    return _shown(view, item, key, 6)


def _shown(view: View, item: Item, value: Any, figures: int) -> Rich:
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
    if item.slot.is_exact:
        return [exact_amount(value, item.slot.unit, view.language)]
    return [amount(value, item.slot.unit, view.language, figures)]


def _why(view: View, item: Item, entry: MarkedItem, numbers: Mapping[str, str]) -> Rich:
    slot, language = item.slot, view.language
    if entry.used:
        sources = [span for name in entry.used for span in (", ", item_name(numbers[name]))]
        before, _, after = FOLLOW_THROUGH.say(language).partition("{items}")
        return [before, *sources[1:], after]
    if entry.why is not None:
        # A reader's message quotes the student's text, so it is never taken for markup.
        return [entry.why] if entry.verdict == "unreadable" else view.rich(entry.why)
    if entry.verdict != "wrong" or slot.kind in CHOICE_KINDS:
        return []
    if slot.kind == "matrix":
        answer, key = (np.array(value)[..., None] for value in (entry.read, entry.key))
        places = [f"({r + 1}, {c + 1})" for r, c, _ in np.argwhere(np.abs(answer - key) > band(slot, key))]
        listed = ", ".join(places) if len(places) <= 8 else ", ".join(places[:8]) + "…"
        return [_ENTRIES.fill(places=listed).say(language)]
    return [(_NOT_EQUAL if slot.symbols else _OUTSIDE).say(language)]
