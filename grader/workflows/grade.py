"""`grader grade`: take in, assess, publish."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from grader.bank.unit_rules import unit_doubts
from grader.course.assess import assess
from grader.course.assignment import Reveal
from grader.course.decision import LmsStatus
from grader.course.record import item_id
from grader.course.results import Results
from grader.messages.errors import GraderError
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.last_run import current_run, last_options
from grader.storage.record import open_record
from grader.workflows.answer_sheets import keys_that_do_not_fit
from grader.workflows.correct import apply_corrections
from grader.workflows.feedback import FeedbackFormat
from grader.workflows.progress import Track, silently
from grader.workflows.publish import Graded, publish
from grader.workflows.scans import notes_on_pages
from grader.workflows.second_core import second_core
from grader.workflows.take_in import TakenIn, take_in

_NO_SUCH_PATH = Message(
    "no-such-path", "{path}: there is no such file or folder. Check the name; nothing was graded."
)
_ALL_BLANK = Message("all-blank", "Handed in a file with every answer blank: {students}.")
_SKIPPED = Message(
    "skipped",
    "Skipped {count} photo or document beside answer files (see files.csv).",
    "Skipped {count} photos or documents beside answer files (see files.csv).",
)
_NOT_WORK = Message(
    "not-work", "Left out, as files of the course or the LMS and not students' work: {files}."
)
_SAVED_OVER = Message(
    "saved-over",
    "These had no known student, and another file has been saved over them: {files}. "
    "If one was not an earlier try of the same student, ask for it again.",
)
_WRONG_KEY = Message(
    "doubted-key",
    "The key of {problem} may be wrong. Mend its problem file, and grade with --corrected. {why}",
)
_NOT_DOWNLOADED = Message(
    "not-downloaded",
    "The LMS has work from these students, but none has come here: {students}. Download it again.",
)
_NO_TIMES = Message(
    "no-times", "No times of handing in are known, so nobody was marked late. Give them with --times."
)


def grade(
    directory: Path,
    submissions: Sequence[Path] = (),
    *,
    feedback: FeedbackFormat = "html",
    reveal: Reveal | None = None,
    times: Path | None = None,
    corrected: Sequence[str] = (),
    track: Track = silently,
) -> Graded:
    """Take in the files, folders and zips given, and grade everything received so far."""
    folder = Folder(directory)
    folder.require_record()
    for path in submissions:
        if not path.exists():
            raise GraderError(_NO_SUCH_PATH.fill(path=path))
    with folder.locked():
        record, corrections = apply_corrections(folder, open_record(folder), corrected)
        with second_core(folder, record) as core:
            taken = take_in(folder, record, submissions, times, track)
            received = (
                core.reading(taken.record, taken.submissions(track)) if core else taken.submissions(track)
            )
            results = assess(taken.record, received, taken.decisions, marker=core.mark if core else None)
            graded = publish(folder, taken, results, feedback, reveal, track, core)
    notes = [*corrections, *taken.notes, *(_left_out(taken, results) if submissions else ())]
    if folder.layouts.exists():
        notes += [*(keys_that_do_not_fit(record, folder) if corrected else ()), *notes_on_pages(results)]
    return replace(graded, notes=[*notes, *_remarks(taken, results), *graded.notes])


def grade_again(directory: Path, track: Track = silently) -> Graded | None:
    """Bring the reports up to date, with the options of the last run. None if there has been no run."""
    folder = Folder(directory)
    return grade_as_before(folder, track=track) if folder.last_run.exists() else None


def grade_as_before(
    folder: Folder,
    submissions: Sequence[Path] = (),
    *,
    times: Path | None = None,
    feedback: FeedbackFormat | None = None,
    track: Track = silently,
) -> Graded:
    """Grade with the options of the last run, or with the usual ones if this is the first."""
    before: FeedbackFormat
    before, reveal = last_options(folder) if folder.last_run.exists() else ("html", None)
    return grade(
        folder.root, submissions, feedback=feedback or before, reveal=reveal, times=times, track=track
    )


def is_up_to_date(folder: Folder) -> bool:
    """Whether the reports are those of the work and the decisions that are in the folder now."""
    try:
        current_run(folder)
    except GraderError:
        return False
    return True


def catch_up(folder: Folder, track: Track = silently) -> list[Message]:
    """Grade again if the reports are out of date. Returns notes."""
    return [] if is_up_to_date(folder) else grade_as_before(folder, track=track).notes


def _left_out(taken: TakenIn, results: Results) -> Iterator[Message]:
    """What the instructor should hear when they have just given files."""
    if ours := [file.label for file in results.uses if file.use == "not-work"]:
        yield _NOT_WORK.fill(files=some(ours, 4))
    labels = taken.inbox.shown_labels() if taken.saved_over else {}
    replaced = {file.label for file in results.uses if file.use == "replaced" and not file.student_id}
    if unread := [labels[id(file)] for file in taken.saved_over if labels[id(file)] in replaced]:
        yield _SAVED_OVER.fill(files=some(unread, 4))


def _remarks(taken: TakenIn, results: Results) -> Iterator[Message]:
    record = taken.record
    for position, problem in enumerate(record.problems):
        for fault in unit_doubts(problem, only_certain=True)[:1]:
            yield _WRONG_KEY.fill(problem=item_id(position), why=fault)
    sent = {
        one.student_id for one in taken.decisions if isinstance(one.ruling, LmsStatus) and one.ruling.time
    }
    if absent := [
        own.student.id for own in results.students if own.status == "missing" and own.student.id in sent
    ]:
        yield _NOT_DOWNLOADED.fill(students=some(absent))
    if results.all_blank:
        yield _ALL_BLANK.fill(students=some(results.all_blank))
    if skipped := sum(file.use == "skipped" for file in results.uses):
        yield _SKIPPED.fill(count=skipped)
    if record.assignment.late and results.uses and not any(result.time for result in results.students):
        yield _NO_TIMES
