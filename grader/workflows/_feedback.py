"""Write each student's feedback from the results of this very run."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Literal

from grader.course._assignment import Reveal
from grader.course._enrol import some
from grader.course._folder import Folder
from grader.course._record import Record
from grader.course._results import Result
from grader.files._writing import remove_files, write_files
from grader.workflows._progress import Track, in_groups

FeedbackFormat = Literal["none", "html", "pdf"]
_GROUP = 200


def clear_feedback(folder: Folder) -> None:
    """Feedback from an earlier run may show another score, or a key that is now withheld."""
    directory = folder.reports / "feedback"
    remove_files([path for path in directory.glob("*") if path.suffix in (".html", ".pdf")])
    with suppress(OSError):
        directory.rmdir()


def write_feedback(
    folder: Folder,
    record: Record,
    results: Sequence[Result],
    form: FeedbackFormat,
    reveal: Reveal,
    track: Track,
) -> list[str]:
    marked, boxes = [result for result in results if result.marked and form != "none"], []
    for who, data, complete in track(
        _documents(record, marked, form, reveal), "Writing feedback", len(marked)
    ):
        write_files({folder.feedback(who, form): data}, durable=False)
        boxes += [] if complete else [who]
    warning = (
        f"No font on this computer has some characters in the PDF of {some(boxes)}. Use --feedback html."
    )
    return [warning] if boxes else []


def _documents(
    record: Record, results: Sequence[Result], form: FeedbackFormat, reveal: Reveal
) -> Iterator[tuple[str, bytes, bool]]:
    for group in in_groups(results, _GROUP):
        # Imported here, so that grading with no feedback does not wait for the renderers to load.
        from grader.render._feedback import feedback
        from grader.render._html import to_html
        from grader.render._pdf import to_pdf
        from grader.render._sheet import class_views

        for result, views in zip(group, class_views(record, [r.student.id for r in group]), strict=True):
            page = feedback(record, result, views, reveal)
            yield (
                result.student.id,
                *(to_pdf([page], page["title"]) if form == "pdf" else (to_html(page), True)),
            )
