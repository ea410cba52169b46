"""The part of grading that only an exam on paper has: reading new scans, and telling what became of their pages."""

from collections.abc import Iterator
from contextlib import suppress

from grader.course.paper.handwriting import TO_CONFIRM, TO_MARK
from grader.course.paper.pages import MISSING_PAGE
from grader.course.record import Record
from grader.course.results import Results
from grader.files.file_errors import FileError
from grader.intake.files.collect import may_be_scan
from grader.intake.paper.route import is_page_label
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.layouts import load_layouts
from grader.storage.received import Inbox
from grader.storage.scans import load_scan
from grader.workflows.progress import Track

_MOST_NAMED = 12
_READING = Message("progress", "Reading scanned pages")
_PAGES = Message("scanned-pages", "Pages of answer sheets that count: {count}.")
_TWICE = Message("scanned-twice", "Scanned twice, and counted once: {pages}.")
_BLANK = Message("blank-pages", "Blank pages and unused spare sheets, left out: {pages}.")
_BY_REASON = {
    "foreign-page": Message("foreign-pages", "From another assignment or issue: {pages}."),
    "unknown-page": Message("unknown-pages", "Not answer sheets, or their QR codes cannot be read: {pages}."),
    "unreadable-page": Message("unreadable-pages", "Could not be read, so scan them again: {pages}."),
    "spare-sheet": Message("spare-pages", "Spare sheets that you have yet to give to a student: {pages}."),
}
_MISSING = Message("missing-pages", "Missing pages, by student: {pages}.")
_ABSENT = Message("no-answer-sheet", "No answer sheet has been scanned for: {students}.")
_WAITING = Message(
    "handwriting-waits",
    "{count} handwritten answer waits for you, so its student's mark is provisional. "
    "Confirm it in the app, or as reports/to-confirm.html explains.",
    "{count} handwritten answers wait for you, so their students' marks are provisional. "
    "Confirm them in the app, or as reports/to-confirm.html explains.",
)


def read_new_scans(folder: Folder, record: Record, inbox: Inbox, track: Track) -> None:
    """Read each PDF and image of the inbox that has not been read."""
    layouts = load_layouts(folder)
    known = {layout.id for layout in layouts}
    for file in inbox.files:
        if file.withdrawn or file.fault:
            continue
        pages = load_scan(folder, file.sha256)
        if pages is not None and not any(
            p.fault == "no-layout" and p.code and p.code.layout in known for p in pages
        ):
            continue
        # A lost copy is reported with the other files.
        with suppress(FileError):
            if may_be_scan(data := inbox.content(file)):
                from grader.intake.paper.read import read_scan

                read_scan(
                    folder,
                    file.sha256,
                    data,
                    record.issue,
                    layouts,
                    lambda pages: track(pages, _READING, len(pages)),
                )


def notes_on_pages(results: Results) -> Iterator[Message]:
    """Every page that is not simply counted, by name, and how much waits for a person."""
    uses = [use for use in results.uses if is_page_label(use.label)]
    if counted := sum(use.use == "counted" for use in uses):
        yield _PAGES.fill(count=counted)
    named = {
        _TWICE: [f"{use.label} ({use.student_id})" for use in uses if use.use == "duplicate"],
        _BLANK: [use.label for use in uses if use.use == "blank"],
    }
    named |= {
        note: [r.file for r in results.reviews if r.reason == reason] for reason, note in _BY_REASON.items()
    }
    yield from (note.fill(pages=some(labels, _MOST_NAMED)) for note, labels in named.items() if labels)
    if missing := [r for r in results.reviews if r.reason == MISSING_PAGE.code]:
        pages = [f"{r.student_id} ({r.detail.values['number']}/{r.detail.values['pages']})" for r in missing]
        yield _MISSING.fill(pages=some(pages, _MOST_NAMED))
    if counted and (absent := [result.student.id for result in results.students if not result.marked]):
        yield _ABSENT.fill(students=some(absent, _MOST_NAMED))
    if waiting := sum(review.reason in (TO_CONFIRM, TO_MARK) for review in results.reviews):
        yield _WAITING.fill(count=waiting)
