"""Reading one file of answers, in whatever form it came."""

from collections.abc import Sequence

from grader.course.item_numbers import ItemNumber
from grader.course.submission import Note, Paper
from grader.files.cells import Sheet
from grader.files.file_errors import FileError
from grader.files.formats import open_content
from grader.files.grid import Table, named, table_in_sheet, table_in_text
from grader.intake.files.headless import table_without_header
from grader.intake.files.items import ITEM_NAME, Items, items_for
from grader.intake.files.json_answers import read_json
from grader.intake.files.lenient_json import looks_like_json
from grader.intake.files.long_table import long_score, read_long
from grader.intake.files.own_files import is_our_header, is_our_table, not_work, sets_the_course_up
from grader.intake.files.papers import AnswerFile
from grader.intake.files.wide_table import read_wide, wide_score
from grader.intake.pdf.sheet_errors import is_pdf
from grader.messages.message import Message

_NO_ANSWERS = Message(
    "no-answers",
    "No answers were found. Fill in the blank answer file, or use the columns student_id, item and answer.",
)
_UNREAD_SHEET = Message(
    "unread-sheet",
    'The sheet "{name}" names items but was not read, because it is hidden or has no table of answers.',
)


def read_answer_file(data: bytes, items: Sequence[str], numbers: tuple[ItemNumber, ...] = ()) -> AnswerFile:
    """The papers in a file, whose items go by these ids or short numbers. Raises FileError when it has none."""
    if is_pdf(data):
        from grader.intake.pdf.read import read_pdf

        return read_pdf(data, items)
    content, known = open_content(data), items_for(tuple(items), numbers)
    if is_our_table(content):
        raise not_work()
    if not isinstance(content, str):
        answer_file = _read_workbook(named(content), known)
    elif looks_like_json(content):
        answer_file = read_json(content, known)
    else:
        table = _find_table(content, known)
        answer_file = _read_table(table, known) if table else AnswerFile()
    if not any(paper.answers for paper in answer_file.papers):
        raise not_work() if sets_the_course_up(content) else FileError(_NO_ANSWERS)
    return answer_file


def _find_table(content: str | Sheet, items: Items) -> Table | None:
    def score(header: list[str]) -> int:
        # An item column and an answer column leave no doubt about which row is the header.
        return points + 1 if (points := long_score(header)) else wide_score(header, items)

    table = table_in_text(content, score) if isinstance(content, str) else table_in_sheet(content, score)
    return table or table_without_header(content, items)


def _read_table(table: Table, items: Items) -> AnswerFile:
    if is_our_header(table.header):
        raise not_work()
    return read_long(table, items) if long_score(table.header) else read_wide(table, items)


def _read_workbook(sheets: list[Sheet], items: Items) -> AnswerFile:
    whole = AnswerFile()
    for sheet in sheets:
        if not sheet.hidden and (table := _find_table(sheet, items)):
            part = _read_table(table, items)
            _add_papers(whole.papers, part.papers)
            whole.notes += part.notes
        elif any(
            ITEM_NAME.match(cell.strip()) or cell.strip() in items.numbers
            for row in sheet.rows
            for cell in row.cells
        ):
            whole.notes.append(Note(_UNREAD_SHEET.fill(name=sheet.name)))
    return whole


def _add_papers(papers: list[Paper], more: list[Paper]) -> None:
    """A student's answers may go on over several sheets, with the id only on the first."""
    earlier = {paper.student: paper for paper in papers if not paper.from_form}
    if len(papers) == len(earlier) == 1:
        earlier[""] = papers[0]
    for paper in more:
        same = earlier.pop(paper.student, None)
        if same and paper.assignment in ("", same.assignment) and paper.issue in ("", same.issue):
            same.name = same.name or paper.name
            same.answers += paper.answers
        else:
            papers.append(paper)
