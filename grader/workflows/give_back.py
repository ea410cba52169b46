"""Exports that begin by bringing the marks up to date, and a zip of the students' files for handing out by hand."""

from pathlib import Path

from grader.files.writing import name_as_text, write_files
from grader.lms.file_zip import zip_bytes
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.cache import cache_bytes, digest, read_cache, write_cache
from grader.storage.folder import Folder
from grader.storage.last_run import current_run, last_options
from grader.workflows.export.exported import Exported, ExportedFile
from grader.workflows.export.files import export_feedback, export_sheets
from grader.workflows.export.grades import Choices, export_grades
from grader.workflows.feedback import FeedbackFormat
from grader.workflows.grade import catch_up, grade_as_before, is_up_to_date
from grader.workflows.progress import Track, silently

_EVERY_FILE = Message("exported", "Every student's files, to hand out by any means. Files: {count}")


def pack_sheets(folder: Folder, worksheet: Path | None, track: Track = silently) -> Exported:
    """`export sheets`, and a plain zip of the students' folders."""
    exported = export_sheets(folder.root, worksheet=worksheet)
    files = [path for path in sorted(folder.students.rglob("*")) if path.is_file() and not path.is_symlink()]
    exported.files.insert(0, _zipped(folder.students, files, folder.exports / "all-sheets.zip"))
    return exported


def pack_feedback(
    folder: Folder,
    form: FeedbackFormat,
    worksheet: Path | None,
    include_review: bool,
    track: Track = silently,
) -> Exported:
    """`export feedback` in one format, and a plain zip of the same pages."""
    if not is_up_to_date(folder) or last_options(folder)[0] != form:
        grade_as_before(folder, feedback=form, track=track)
    exported = export_feedback(folder.root, worksheet=worksheet, include_review=include_review)
    sent = [
        who for who, own in current_run(folder).results.items() if include_review or own.status != "review"
    ]
    pages = [path for who in sent if (path := folder.feedback(who, form)).is_file()]
    exported.files.insert(0, _zipped(folder.reports / "feedback", pages, folder.exports / "all-feedback.zip"))
    return _dated(folder, exported)


def fill_in_grades(folder: Folder, download: Path, choices: Choices, track: Track = silently) -> Exported:
    """`export grades`, into the folder's exports."""
    catch_up(folder, track)
    suffix = ".csv" if download.suffix.lower() in (".xlsx", ".ods") else download.suffix
    out = folder.exports / f"{download.stem}-upload{suffix}"
    return _dated(folder, export_grades(folder.root, download, out, choices))


def is_current(folder: Folder, exported: Path) -> bool:
    """Whether a file of marks or feedback that was made here still has the marks as they stand."""
    try:
        return read_cache(_note_on(folder, exported), _basis(folder)) is not None
    except GraderError:
        return False


def _dated(folder: Folder, exported: Exported) -> Exported:
    write_cache({_note_on(folder, file.path): cache_bytes(True, _basis(folder)) for file in exported.files})
    return exported


def _note_on(folder: Folder, exported: Path) -> Path:
    return folder.instructor / "cache" / "exports" / f"{digest(exported.name)}.json"


def _basis(folder: Folder) -> str:
    run = current_run(folder)
    return digest(run.points, run.results)


def _zipped(root: Path, files: list[Path], out: Path) -> ExportedFile:
    entries = {name_as_text(path.relative_to(root).as_posix()): path.read_bytes() for path in files}
    write_files({out: zip_bytes(entries)}, durable=False)
    return ExportedFile(out, _EVERY_FILE.fill(count=len(entries)), [])
