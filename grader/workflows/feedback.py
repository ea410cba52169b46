"""Write each student's feedback from the results of this very run."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from grader.course.assignment import Reveal
from grader.course.record import Record
from grader.course.results import Result
from grader.files.writing import write_files
from grader.messages.message import Message, quoting
from grader.storage.folder import Folder
from grader.workflows.progress import Track, in_groups

FeedbackFormat = Literal["none", "html", "pdf"]
_GROUP = 200


@dataclass(frozen=True)
class FeedbackPlan:
    """What must be done to bring the feedback pages in line with a run's results."""

    folder: Folder
    record: Record
    results: Sequence[Result]
    form: FeedbackFormat
    reveal: Reveal
    stale: list[Path]
    """Pages that disagree with the results. Drop them in the same step that writes the reports."""

    def write(self, track: Track) -> list[Message]:
        """Write the pages that are now missing, and return notes for the instructor."""
        notes = write_feedback(self.folder, self.record, self.results, self.form, self.reveal, track)
        return [quoting("missing-glyphs", note) for note in notes]


def plan_feedback(
    folder: Folder, record: Record, results: Sequence[Result], form: FeedbackFormat, reveal: Reveal
) -> FeedbackPlan:
    """Find which pages are out of date. Nothing is written."""
    return FeedbackPlan(folder, record, results, form, reveal, old_feedback(folder))


def old_feedback(folder: Folder) -> list[Path]:
    """Feedback from an earlier run may show another score, or a key that is now withheld."""
    return [path for path in (folder.reports / "feedback").glob("*") if path.suffix in (".html", ".pdf")]


def write_feedback(
    folder: Folder,
    record: Record,
    results: Sequence[Result],
    form: FeedbackFormat,
    reveal: Reveal,
    track: Track,
) -> list[str]:
    if form == "none":
        return []
    # Imported here, so that grading with no feedback does not wait for the renderers to load.
    from grader.render.feedback import class_feedback
    from grader.render.html import to_html
    from grader.workflows.pdfs import write_pdfs

    marked = [result for result in results if result.marked]
    pages = (pair for group in in_groups(marked, _GROUP) for pair in class_feedback(record, group, reveal))
    tracked = track(pages, "Writing feedback", len(marked))
    if form == "pdf":
        return write_pdfs(tracked, lambda who: folder.feedback(who, form), "Use --feedback html.")
    for who, page in tracked:
        write_files({folder.feedback(who, form): to_html(page)}, durable=False)
    return []
