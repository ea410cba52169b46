"""Write the files that students are given, and the class's PDF."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from grader.course.record import Record
from grader.files.writing import write_files
from grader.render.answer_files import blank_csv, blank_json, blank_xlsx
from grader.render.blocks import Page
from grader.render.html import to_html
from grader.render.pdf import joined
from grader.render.sheet import class_views, sheet
from grader.storage.folder import Folder
from grader.workflows.pdfs import write_pdfs
from grader.workflows.progress import Track, in_groups

FILE_NAMES = {
    "pdf": "sheet.pdf",
    "html": "sheet.html",
    "csv": "answers.csv",
    "json": "answers.json",
    "xlsx": "answers.xlsx",
}
_BLANKS = {"csv": blank_csv, "json": blank_json, "xlsx": blank_xlsx}
_GROUP = 200

_Files = dict[str, dict[str, Path]]  # by student, then by format


def write_sheets(record: Record, folder: Folder, formats: Sequence[str], track: Track) -> list[str]:
    """Only files that are missing are written, which also finishes a run that was cut short."""
    paths = {
        who: {kind: folder.student(who) / FILE_NAMES[kind] for kind in formats} for who in record.students
    }
    missing = {
        who: {kind: path for kind, path in own.items() if not path.exists()} for who, own in paths.items()
    }
    pending = [who for who, own in missing.items() if own]
    pages = track(_pages(record, pending, missing), "Writing sheets", len(pending))
    warnings = write_pdfs(
        _all_but_pdf(record, pages, missing), lambda who: missing[who]["pdf"], "Hand out the HTML sheet."
    )
    if "pdf" in formats and not folder.class_pdf.exists():
        sheets = track((own["pdf"] for own in paths.values()), "Joining the class PDF", len(paths))
        write_files({folder.class_pdf: joined(sheets)}, durable=False)
    return warnings


def _all_but_pdf(
    record: Record, pages: Iterable[tuple[str, Page | None]], missing: _Files
) -> Iterator[tuple[str, Page]]:
    """Writes each student's other files, and passes on the pages that need compiling."""
    for who, page in pages:
        files = {path: _BLANKS[kind](record, who) for kind, path in missing[who].items() if kind in _BLANKS}
        if page and "html" in missing[who]:
            files[missing[who]["html"]] = to_html(page)
        write_files(files, durable=False)
        if page and "pdf" in missing[who]:
            yield who, page


def _pages(record: Record, students: Sequence[str], missing: _Files) -> Iterator[tuple[str, Page | None]]:
    for group in in_groups(students, _GROUP):
        drawn = [who for who in group if missing[who].keys() & {"pdf", "html"}]
        views = dict(zip(drawn, class_views(record, drawn), strict=True))
        for who in group:
            yield (
                who,
                sheet(record, record.students[who], views[who], moving="html" in missing[who])
                if who in views
                else None,
            )
