"""The papers in a PDF: one for each sheet whose boxes are in it. Only what is typed in a box is ever an answer."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

from grader.answers.field_names import Stamp
from grader.answers.form import Form, find_forms
from grader.course.submission import Note, Paper
from grader.files.file_errors import BYTES, MAX_FILE_BYTES, FileError, check_limit
from grader.intake.files.papers import AnswerFile
from grader.intake.pdf.entries import answer_in
from grader.intake.pdf.pages import Box, Document, Mark, PdfPage, open_sheet
from grader.intake.pdf.sheet_errors import FLATTENED, NOTHING_TYPED, WRITTEN_OVER, SheetError
from grader.messages.excerpts import excerpt, some
from grader.messages.message import Message

_MISSING = Message(
    "missing-boxes",
    "The boxes of {count} item are not in the file{items}. A page may be missing, or flattened.",
    "The boxes of {count} items are not in the file{items}. Pages may be missing, or flattened.",
)
_FLAT_PAGE = Message(
    "flattened-pdf",
    "Page {number} is a flattened or printed copy from the sheet of {student}, and was not read.",
)
_OVER_A_BOX = Message(
    "written-over",
    "Something is written or drawn on top of the box of {item}, on page {number}{text}. "
    "Only what is typed in the box was read.",
)
_BESIDE_THE_BOXES = Message(
    "stray-text",
    "Something is written or drawn outside the boxes of page {number}{text}. Only what is typed in the boxes was read.",
)
_REPAIRED = Message(
    "damaged", "The PDF is damaged, but could be opened. Check that every answer in it was read."
)


def read_pdf(data: bytes, items: Sequence[str]) -> AnswerFile:
    """The papers in a PDF. Raises FileError if it has none, or if they would only seem to be blank."""
    check_limit(len(data), MAX_FILE_BYTES, BYTES)
    document, answer_file = open_sheet(data), AnswerFile()
    sheets: dict[Stamp, dict[str, list[Box]]] = defaultdict(lambda: defaultdict(list))
    for page in document.pages:
        for box in page.boxes:
            sheets[box.name.stamp][box.name.item].append(box)
    for stamp, boxes in sheets.items():
        answers = [answer_in(own, item in items) for item, own in boxes.items()]
        answer_file.papers.append(Paper(stamp.student, answers, stamp.assignment, issue=stamp.issue))
        answer_file.notes += _missing_items(document, stamp, list(boxes), items)
    for page in document.pages:
        answer_file.notes += _notes_on(page, document)
    if document.is_repaired:
        answer_file.notes.append(Note(_REPAIRED))
    is_typed_in = any(box.text.strip() or box.shows_other for page in document.pages for box in page.boxes)
    if not is_typed_in and (why := _why_not_blank(document, answer_file)):
        raise SheetError(why, document.stamps)
    return answer_file


def forms_in_pdf(data: bytes) -> dict[str, Form]:
    """What a sheet says of each of its items. Raises FileError."""
    return find_forms("\n".join(page.forms for page in open_sheet(data).pages))


def is_sheet(data: bytes) -> bool:
    """Whether a PDF holds any of a sheet with boxes to type in, in whatever state."""
    try:
        open_sheet(data)
    except FileError as error:
        return isinstance(error, SheetError)
    return True


def _why_not_blank(document: Document, answer_file: AnswerFile) -> Message | None:
    """Why a file with nothing typed in it may hold somebody's work all the same."""
    codes = {note.message.code for note in answer_file.notes}
    is_whole = all(paper.is_blank for paper in answer_file.papers) and not codes & {
        _MISSING.code,
        _FLAT_PAGE.code,
    }
    if not (answer_file.papers and is_whole):
        return FLATTENED
    if _OVER_A_BOX.code in codes:
        return WRITTEN_OVER
    return NOTHING_TYPED if any(page.marks or not page.is_as_issued for page in document.pages) else None


def _missing_items(
    document: Document, stamp: Stamp, found: list[str], items: Sequence[str]
) -> Iterator[Note]:
    """The sheet says how many items it has. Their ids are known only if it is of this assignment."""
    names = [page.name for page in document.pages if page.name and page.name.stamp == stamp]
    missing = [item for item in items if item not in found] if set(found) <= set(items) else []
    count = names[0].items - len(found) if names else len(missing)
    if count > 0:
        listed = Message("listed", ": {items}", items=some(missing)) if len(missing) == count else ""
        yield Note(_MISSING.fill(count=count, items=listed), stamp.student)


def _notes_on(page: PdfPage, document: Document) -> Iterator[Note]:
    if (flat := page.printed_stamp) and _should_have_fields(flat, document):
        yield Note(_FLAT_PAGE.fill(number=page.number, student=flat.student), flat.student)
    if not page.stamp:
        return
    covered: dict[str, Mark] = {}
    beside = []
    for mark in page.marks:
        under = [box for box in page.boxes if any(area.reaches_into(box.area) for area in mark.areas)]
        covered |= {box.name.item: mark for box in under}
        if not under and _may_be_an_answer(mark, page):
            beside.append(mark)
    who, number = page.stamp.student, page.number
    for item, mark in covered.items():
        yield Note(_OVER_A_BOX.fill(item=item, number=number, text=_quoted([mark])), who, item)
    if beside:
        yield Note(_BESIDE_THE_BOXES.fill(number=number, text=_quoted(beside)), who)


def _should_have_fields(stamp: Stamp, document: Document) -> bool:
    """A page with no boxes has only its hidden field, and some programs drop those from every page."""
    own = [page for page in document.pages if page.stamp == stamp]
    return not own or any(page.name for page in own)


def _may_be_an_answer(mark: Mark, page: PdfPage) -> bool:
    """It is outside the room for working, and it has a figure in it or the page has an unanswered item."""
    if page.name and all(area.top <= page.name.room for area in mark.areas):
        return False
    answered = {box.name.item for box in page.boxes if box.text.strip()}
    return bool(re.search(r"\d", mark.text)) or any(box.name.item not in answered for box in page.boxes)


def _quoted(marks: list[Mark]) -> Message | str:
    text = " | ".join(mark.text for mark in marks if mark.text)
    return Message("quoted", ': "{text}"', text=excerpt(text)) if text else ""
