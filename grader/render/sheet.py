"""A student's sheet."""

from collections.abc import Collection, Sequence
from itertools import groupby

from grader.course.letterhead import Letterhead
from grader.course.record import Line, Record
from grader.course.students import Student
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import printed
from grader.render.blocks import Block, Masthead, Page, Rich, notice, paragraph, styled
from grader.render.conventions import UsualBands, usual_bands
from grader.render.guide import guide, marking_guide
from grader.render.questions import question_blocks
from grader.render.statement import points_label, problem_heading, statement
from grader.render.view import View, views_of

_ID = Message("student-id", "ID ")
_DUE = Message("due", "Due {when}")
_IN_THE_FILE = Message(
    "in-the-file",
    "These numbers are yours alone. Type your answers in the boxes of the PDF, save it and hand in that file. "
    "Or fill in your answer file and hand in that.",
)
_ONLY_IN_THE_PDF = Message(
    "in-the-file",
    "These numbers are yours alone. Type your answers in the boxes of the PDF, save it and hand in that file.",
)
_ONLY_IN_THE_FILE = Message(
    "in-the-file", "These numbers are yours alone. Fill in your answer file and hand it in."
)
_IN_NO_FILE = Message(
    "in-the-file", "These numbers are yours alone. Hand in each answer with the number of its item."
)
_ON_THE_PAGE = Message(
    "on-the-page",
    "These numbers are yours alone. Type your answers here and press Hand in. You can hand in again until it closes.",
)
_ON_PAPER = Message(
    "on-paper",
    "These numbers are yours alone. Write your answers on your answer sheet, in the units asked for. "
    "The boxes here are only for your own use, and are not marked.",
)
_NEGATIVE = Message(
    "negative",
    "A wrong answer loses {share}% of its points and a blank loses none. The problem never scores below zero.",
)
_CONTINUED = Message("continued", "(continued)")
_ROOM = Message("room-for-working", "Room for working (not marked)")


def class_views(record: Record, student_ids: Sequence[str]) -> list[tuple[View, ...]]:
    """For each student, a view of each problem."""
    language = record.assignment.language
    by_problem = [
        views_of(problem, [record.variants[key][position] for key in student_ids], language)
        for position, problem in enumerate(record.problems)
    ]
    return list(zip(*by_problem, strict=True))


def sheet(
    record: Record,
    student: Student,
    views: Sequence[View],
    *,
    moving: bool = False,
    online: bool = False,
    formats: Collection[str] = ("pdf", "csv"),
) -> Page:
    """The sheet of one student. Its instructions are for the `formats` that they get, or if `online` for the web page."""
    assignment, language, lines = record.assignment, record.assignment.language, record.lines(student.id)
    whose = (record.letterhead, assignment.title, student.id, student.name)
    due = _DUE.fill(when=assignment.printed(assignment.due)).say(language) if assignment.due else ""
    blocks = masthead(*whose, points_label(sum(record.points.values()), language), language, due)
    blocks += [paragraph([line]) for line in assignment.instructions.splitlines() if line.strip()]
    how = (_ON_THE_PAGE if online else _how_to_hand_in(formats)).say(language)
    rules = marking_guide if "paper" in formats else guide
    blocks.append(notice([[how], *rules([line.item for line in lines], language)]))
    usual = usual_bands([line.item.slot for line in lines], language)
    for position, group in groupby(lines, lambda line: line.position):
        blocks += problem_blocks(views[position], list(group), usual, moving=moving)
    document = page(*whose, language, blocks)
    document["room"] = _ROOM.say(language)
    return document


def _how_to_hand_in(formats: Collection[str]) -> Message:
    if "paper" in formats:
        return _ON_PAPER
    has_answer_file = any(kind not in ("pdf", "html") for kind in formats)
    if "pdf" in formats:
        return _IN_THE_FILE if has_answer_file else _ONLY_IN_THE_PDF
    return _ONLY_IN_THE_FILE if has_answer_file else _IN_NO_FILE


def problem_blocks(
    view: View, lines: Sequence[Line], usual: UsualBands | None = None, *, moving: bool = False
) -> list[Block]:
    """One problem of a sheet: its title, its statement and its questions.

    `usual` has the tolerances that the sheet's guide states. If it is left out, the guide is that of these lines.
    """
    language = view.language
    title = problem_heading(
        view, lines[0].position, points_label(sum(line.points for line in lines), language)
    )
    title["continued"] = _CONTINUED.say(language)
    blocks = [title, *statement(view, moving=moving)]
    if view.problem.questions and (share := view.case.spec.negative):
        rule = _NEGATIVE.fill(share=printed(100 * share, language, 4))
        blocks.append(paragraph([rule.say(language)], keep_with_next=True))
    usual = usual or usual_bands([line.item.slot for line in lines], language)
    return [*blocks, *question_blocks(view, lines, usual)]


def masthead(
    head: Letterhead, title: str, student_id: str, name: str, aside: str, language: Language, due: str = ""
) -> list[Block]:
    """The two blocks that open a student's page: its heading, and whose it is."""
    top = Masthead(
        kind="masthead",
        logo=head.logo,
        institution=head.institution,
        course=head.course,
        dates=[text for text in (head.date, due) if text],
        title=title,
        aside=aside,
    )
    who: Rich = [styled("strong", name), " · "] if name else []
    return [top, paragraph([*who, _ID.say(language), styled("code", student_id)])]


def page(
    head: Letterhead, title: str, student_id: str, name: str, language: Language, blocks: list[Block]
) -> Page:
    """The blocks as a document that names its student on every leaf."""
    footer = " · ".join(filter(None, (title, name, student_id)))
    return Page(title=footer, language=language, footer=footer, blocks=blocks, paper=head.paper)
