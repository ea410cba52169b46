"""Write the files that students are given, and the class's PDF."""

from collections.abc import Sequence
from pathlib import Path

from grader.course.record import Record
from grader.files.file_errors import FileError
from grader.files.writing import remove_files, write_files
from grader.intake.pdf.sheet_errors import SheetError
from grader.messages.message import Message
from grader.render.answer_files import blank_csv, blank_form, blank_json, blank_xlsx
from grader.render.joined_pdf import joined_pdf
from grader.render.sheet import sheet
from grader.render.view import View
from grader.storage.folder import Folder
from grader.workflows.press import Output, Press, font_notes
from grader.workflows.progress import Track

FILE_NAMES = {
    "pdf": "sheet.pdf",
    "html": "sheet.html",
    "csv": "answers.csv",
    "json": "answers.json",
    "xlsx": "answers.xlsx",
}
_BLANKS = {"csv": blank_csv, "json": blank_json, "xlsx": blank_xlsx}
# Roughly what one file takes to make.
_SECONDS = {"pdf": 0.05, "html": 0.025, "xlsx": 0.005}


class _SheetPress(Press[list[str]]):
    """An order is a list of formats."""

    def needs_views(self, order: list[str]) -> bool:
        return "pdf" in order or "html" in order

    def fill(self, output: Output, order: list[str], views: Sequence[View]) -> None:
        record, who = self.record, output.student_id
        own, page = self.folder.student(who), None
        if views:
            formats = [kind for kind, name in FILE_NAMES.items() if kind in order or (own / name).exists()]
            if self.folder.layouts.exists():
                formats.append("paper")
            page = sheet(record, record.students[who], views, moving="html" in order, formats=formats)
        for kind in order:
            path = own / FILE_NAMES[kind]
            if kind in _BLANKS:
                output.files[path] = _BLANKS[kind](record, who)
            elif page:
                output.add_page(path, page, blank_form(record, who) if kind == "pdf" else None)


def is_written_in(path: Path, record: Record) -> bool:
    """Whether a file that a student was given may now hold their work, so that it must not be written again."""
    from grader.intake.files.read import read_answer_file

    try:
        papers = read_answer_file(path.read_bytes(), tuple(record.points), record.typed_numbers).papers
    except FileError as error:
        return path.stem != "sheet" or isinstance(error, SheetError) or error.code == "too-large"
    return not all(paper.is_blank for paper in papers)


def write_sheets(record: Record, folder: Folder, formats: Sequence[str], track: Track) -> list[Message]:
    """Write the files that are missing, and return notes. This also finishes a run that was cut short."""
    orders = {}
    for who in record.students:
        own = folder.student(who)
        if missing := [kind for kind in formats if not (own / FILE_NAMES[kind]).exists()]:
            orders[who] = missing
    kinds = {kind for missing in orders.values() for kind in missing}
    if "pdf" in kinds:
        remove_files([folder.class_pdf])
    seconds = sum(_SECONDS.get(kind, 0) for kind in kinds)
    outputs = _SheetPress(folder, record).publish(
        orders, seconds, track, Message("progress", "Writing sheets")
    )
    incomplete = {output.student_id for output in outputs if not output.complete}
    if "pdf" in formats and not folder.class_pdf.exists():
        paths = [folder.student(who) / FILE_NAMES["pdf"] for who in record.students]
        joining = track(paths, Message("progress", "Joining the class PDF"), len(paths))
        write_files({folder.class_pdf: joined_pdf(joining)}, durable=False)
    return font_notes(record, incomplete, Message("missing-glyphs", "Hand out the HTML sheet."))
