"""`grader gradebook`: every student's marks in every assignment of a course, as they stand."""

from collections.abc import Callable, Sequence
from pathlib import Path

import pandas as pd

from grader.course.gradebook import Gradebook, Sitting, gradebook
from grader.files.writing import write_files
from grader.files.yaml_errors import did_you_mean
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message, joined
from grader.reports.gradebook import gradebook_table, gradebook_workbook
from grader.reports.tables import to_csv
from grader.workflows.course_folder import CourseFolder, Place
from grader.workflows.live_marks import LiveMarks, Marks
from grader.workflows.progress import Track, silently

_NOTHING_ISSUED = Message(
    "nothing-issued",
    "{folder}: none of its folders is an issued assignment. Name the folder that holds them.",
)
_UNKNOWN = Message(
    "unknown-assignment", '"{name}" is neither the id nor the folder of an assignment of this course.'
)
_UNWEIGHED = Message("unweighed", "course.yaml gives no weight to these, so each weighs 1: {names}.")


def open_gradebook(
    course: CourseFolder, marks_of: Callable[[Place], Marks] | None = None, track: Track = silently
) -> Gradebook:
    """The gradebook. An assignment that cannot be opened is an error, since every total would be wrong without it."""
    settings, places, sittings = course.settings(), course.counted_places(), []
    issued = [place for place in places if place.is_issued]
    for place in track(issued, Message("progress", "Reading assignments")):
        marks = marks_of(place) if marks_of else LiveMarks(place.folder).now()
        sittings.append(Sitting(place.name, marks.record, marks.results))
    book = gradebook(settings, sittings)
    book.notes += _misnamed(course, places, sittings)
    unweighed = [one.id for one in book.columns if settings.weights.keys().isdisjoint(one.sittings[0].names)]
    if settings.weights and unweighed:
        book.notes.append(_UNWEIGHED.fill(names=", ".join(unweighed)))
    return book


def write_gradebook(
    directory: Path, language: Language, track: Track = silently
) -> tuple[pd.DataFrame, list[Message]]:
    """Write gradebook.csv and gradebook.xlsx into the course folder, and return the table and notes on it."""
    course = CourseFolder(directory)
    book = open_gradebook(course, track=track)
    if not book.columns:
        raise GraderError(_NOTHING_ISSUED.fill(folder=directory))
    write_files({course.root / name: data for name, data in gradebook_files(book, language).items()})
    return gradebook_table(book), book.notes


def gradebook_files(book: Gradebook, language: Language) -> dict[str, bytes]:
    """The two files, by name."""
    return {
        "gradebook.csv": to_csv(gradebook_table(book)),
        "gradebook.xlsx": gradebook_workbook(book, language),
    }


def _misnamed(course: CourseFolder, places: Sequence[Place], sittings: Sequence[Sitting]) -> list[Message]:
    """A note on each name in course.yaml that fits no assignment. It may be a slip, or be meant for a later week."""
    source, settings = course.source(), course.settings()
    known = {place.name for place in places} | {name for sitting in sittings for name in sitting.names}
    named = {
        "weights": list(settings.weights),
        "never_drop": settings.never_drop,
        "resits": [*settings.resits, *settings.resits.values()],
    }
    return [
        source.describe((key,), joined(filter(None, [_UNKNOWN.fill(name=name), did_you_mean(name, known)])))
        for key, names in named.items()
        for name in names
        if name not in known
    ]
