"""A student's sheet."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from string import ascii_lowercase

from grader.course.record import Line, Record
from grader.course.students import Student
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import printed
from grader.render.blocks import (
    AnswerBox,
    Block,
    Page,
    Rich,
    answer_box,
    heading,
    notice,
    paragraph,
    question,
    styled,
    table,
)
from grader.render.conventions import convention, tolerance
from grader.render.marksheet import points_text
from grader.render.statement import points_label, problem_heading, statement
from grader.render.view import View, views_of

_COLUMNS = [
    Message("item", "Item"),
    Message("find", "Find"),
    Message("unit", "Unit"),
    Message("tolerance", "Tolerance"),
    Message("points", "Points"),
    Message("answer", "Answer"),
]
_ID = Message("student-id", "ID ")
_DUE = Message("due", "Due {when}")
_IN_THE_FILE = Message(
    "in-the-file",
    "These numbers are yours alone. Type each answer beside its item in your answer file, and hand in that file.",
)
_ON_THE_PAGE = Message(
    "on-the-page",
    "These numbers are yours alone. Type your answers here and press Hand in. You can hand in again until it closes.",
)
_HOW = [
    Message(
        "keep-at-least",
        "Keep at least four significant figures as you work. Use a decimal point and no thousands separator. "
        "Fractions and roots are fine: 10/3, 5*sqrt(3). If you use a different unit, write it too.",
    ),
    Message(
        "write-a-vector",
        "Write a vector as (x, y), like (2.5, -4). Axes and senses of rotation are as seen in the figures.",
    ),
]
_CODE_MM = 1.5  # the width of one character of an item's id
_DEGREES = Message("degrees", "degrees")
_NEGATIVE = Message(
    "negative",
    "A wrong answer loses {share}% of its points and a blank loses none. The problem never scores below zero.",
)
_SEVERAL = Message("several", " Give all the right letters, like a, c.")


def class_views(record: Record, student_ids: Sequence[str]) -> list[tuple[View, ...]]:
    """For each student, a view of each problem."""
    language = record.assignment.language
    by_problem = [
        views_of(problem, [record.variants[key][position] for key in student_ids], language)
        for position, problem in enumerate(record.problems)
    ]
    return list(zip(*by_problem, strict=True))


def sheet(
    record: Record, student: Student, views: Sequence[View], *, moving: bool = False, online: bool = False
) -> Page:
    """The sheet of one student. With `online`, its instructions are those for the web page."""
    assignment, language = record.assignment, record.assignment.language
    blocks = masthead(
        assignment.title,
        student.id,
        student.name,
        points_label(sum(record.points.values()), language),
        language,
    )
    if assignment.due:
        when = assignment.printed(assignment.due)
        blocks.append(paragraph([_DUE.fill(when=when).say(language)]))
    how = [_ON_THE_PAGE if online else _IN_THE_FILE]
    if not all(problem.questions for problem in record.problems):
        how += _HOW
    own_words = [line for line in assignment.instructions.splitlines() if line.strip()]
    blocks.append(notice([[line] for line in (*own_words, *(phrase.say(language) for phrase in how))]))
    for position, group in groupby(record.lines(student.id), lambda line: line.position):
        blocks += problem_blocks(views[position], list(group), moving=moving)
    return page(assignment.title, student.id, student.name, language, blocks)


def problem_blocks(view: View, lines: Sequence[Line], *, moving: bool = False) -> list[Block]:
    """One problem of a sheet: its title, its statement and its answer lines."""
    title = problem_heading(
        view, lines[0].position, points_label(sum(line.points for line in lines), view.language)
    )
    return [title, *statement(view, moving=moving), *_answer_lines(view, lines)]


def masthead(title: str, student_id: str, name: str, aside: str, language: Language) -> list[Block]:
    """The two blocks that open a student's page: its title, and whose it is."""
    who: Rich = [styled("strong", name), " · "] if name else []
    return [heading(1, [title], aside), paragraph([*who, _ID.say(language), styled("code", student_id)])]


def page(title: str, student_id: str, name: str, language: Language, blocks: list[Block]) -> Page:
    """The blocks as a document that names its student on every leaf."""
    footer = " · ".join(filter(None, (title, name, student_id)))
    return Page(title=footer, language=language, footer=footer, blocks=blocks)


def _answer_lines(view: View, lines: Sequence[Line]) -> Iterator[Block]:
    if view.problem.questions:
        if share := view.case.spec.negative:
            yield paragraph([_NEGATIVE.fill(share=printed(100 * share, view.language, 4)).say(view.language)])
        yield from (_question(view, line) for line in lines)
        return
    header = [column.say(view.language) for column in _COLUMNS]
    widths = (min(44, max(18, 3.5 + _CODE_MM * max(len(line.id) for line in lines))), -1, 14, 17, 12, 34)
    for part, text in part_statements(view):
        yield from text
        yield table(
            "grid", widths, header, [_answer_row(view, line) for line in lines if line.item.part == part]
        )


def part_statements(view: View) -> Iterator[tuple[str, list[Block]]]:
    """Each part that has an item, with its lettered text. A problem with no parts has one, with no text."""
    parts = view.case.spec.parts
    used = [part for part in parts if any(item.part == part for item in view.case.items.values())]
    for letter, part in zip(ascii_lowercase, used, strict=False):
        first, *rest = view.paragraphs(parts[part], keep_with_next=True) or [paragraph([])]
        lead: Rich = [styled("strong", f"{letter}) ")]
        if first["kind"] == "paragraph":
            yield part, [paragraph(lead + first["text"], keep_with_next=first["sticky"]), *rest]
        else:
            yield part, [paragraph(lead), first, *rest]
    if not parts:
        yield "", []


def _answer_row(view: View, line: Line) -> list[Rich]:
    item, language = line.item, view.language
    asked: Rich = [view.symbol(item.name), ": "] if item.symbol else []
    asked += view.rich(item.label)
    for letter, option in zip(ascii_lowercase, item.slot.options, strict=False):
        asked.append(styled("line", f"{letter}) ", *view.rich(option)))
    if rule := convention(view, item):
        asked.append(styled("note", *rule))
    unit = _DEGREES.say(language) if item.slot.unit.text == "deg" else item.slot.unit.pretty or "–"
    unit = "SI" if item.slot.mixed_units else unit
    facts: list[Rich] = [[unit], tolerance(item.slot, language), [points_text(line.points, language)]]
    return [[styled("code", line.id)], asked, *facts, [_box(view, line)]]


def _box(view: View, line: Line) -> AnswerBox:
    return answer_box(line.id, f"{line.position + 1}{view.problem.letters[line.item.name]}", line.item.slot)


def _question(view: View, line: Line) -> Block:
    language = view.language
    text = view.rich(line.item.label)
    if line.item.slot.kind == "choices":
        text.append(_SEVERAL.say(language))
    options = [view.rich(option) for option in line.item.slot.options]
    return question(_box(view, line), text, points_label(line.points, language), options)
