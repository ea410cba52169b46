"""What `generate`, `grade` and `demo` print when they have finished."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.console import echo_columns, echo_notes, printable
from grader.messages.message import Message, joined

if TYPE_CHECKING:
    from grader.workflows.generate import Issued
    from grader.workflows.publish import Graded

_MOST_REVIEWS = 5
_STATUSES = {
    "graded": Message("student-status", "graded"),
    "review": Message("student-status", "review"),
    "missing": Message("student-status", "missing"),
}
_COUNTS = {
    "graded": Message("students-graded", "{count} graded", "{count} graded"),
    "review": Message("students-in-review", "{count} to review", "{count} to review"),
    "missing": Message("students-missing", "{count} missing", "{count} missing"),
}
_SCORE = Message("score", "{score:5.2f} / {maximum:g}")
_SPREAD = Message(
    "scores", "Scores out of {maximum:g}: mean {mean:.2f}, lowest {lowest:.2f}, highest {highest:.2f}."
)
_CHANGED = Message("marks-changed", "Marks changed since the last run: {count} (changes.csv).")
_AFTER_HANDING_IN = Message("next-step", 'When the answers are in, run: grader grade "{out}" FOLDER_OR_ZIP')
_AFTER_SCANNING = Message(
    "next-step", 'When you have scanned the answer sheets, run: grader grade "{out}" scans.pdf'
)
_TO_DECIDE = Message("to-decide", "For you to decide in {path}: {count} (review.csv).")


def echo_issued(issued: "Issued", out: Path, *, is_printable: bool) -> None:
    """Print how many students got a sheet, where the files are, and what to do next."""
    from grader.bank.syllabus import total_minutes

    echo_notes(issued.notes)
    added = len(issued.added)
    if kept := issued.students - added:
        new = Message("students-new", "{count} new", "{count} new", count=added)
        click.echo(Message("issued", "Students issued: {new}, {kept} unchanged.", new=new, kept=kept))
    else:
        click.echo(Message("issued", "Students issued: {count}.", count=added))
    minutes = total_minutes(issued.record.problems)
    click.echo(Message("sheet-time", "Each sheet takes about {minutes} minutes.", minutes=minutes))
    files = {out / "students": Message("file-holds", "a folder for each student: hand these out")}
    if is_printable:
        files[out / "instructor" / "class.pdf"] = Message(
            "file-holds", "every sheet, ready to print on both sides"
        )
    if on_paper := (sheets := out / "instructor" / "answer-sheets.pdf").exists():
        files[sheets] = Message(
            "file-holds", "the answer sheets, and some spare ones: print them on one side"
        )
    files[out / "instructor"] = Message("file-holds", "keys and the record: keep private, and back it up")
    echo_columns(files.items())
    click.echo((_AFTER_SCANNING if on_paper else _AFTER_HANDING_IN).fill(out=out))


def echo_scores(graded: "Graded") -> None:
    """Print each student's status and score."""
    echo_columns(
        (who, _STATUSES[status], _SCORE.fill(score=float(score), maximum=float(maximum)))
        for who, status, score, maximum in graded.grades[
            ["student_id", "status", "score", "max_score"]
        ].to_numpy()
    )


def echo_graded(graded: "Graded", directory: Path, *also: tuple[Path, Message]) -> None:
    """Print how the class did, what is left to decide, and which files to open. Those in `also` come first."""
    echo_notes(graded.notes)
    statuses, reports = list(graded.grades["status"]), directory / "reports"
    counts = (phrase.fill(count=statuses.count(status)) for status, phrase in _COUNTS.items())
    click.echo(Message("students", "Students: {counts}.", counts=joined(counts, ", ")))
    if scores := [float(score) for score in graded.scores]:
        maximum, mean = float(graded.grades["max_score"].max()), sum(scores) / len(scores)
        click.echo(_SPREAD.fill(maximum=maximum, mean=mean, lowest=min(scores), highest=max(scores)))
    if len(graded.changes):
        click.echo(_CHANGED.fill(count=len(graded.changes)))
    if len(graded.review):
        _echo_reviews(graded, directory)
    click.echo(Message("next-step", "Open:"))
    workbook = (reports / "report.xlsx", Message("file-holds", "grades, item statistics and the review list"))
    page = (reports / "report.html", Message("file-holds", "how the class did, with plots"))
    echo_columns([*also, workbook, page])


def _echo_reviews(graded: "Graded", directory: Path) -> None:
    review = graded.review[["student_id", "file", "item", "reason"]]
    click.echo(_TO_DECIDE.fill(path=directory / "instructor" / "overrides.csv", count=len(review)))
    echo_columns((printable(cell[:60]) for cell in row) for row in review.head(_MOST_REVIEWS).to_numpy())
    if len(review) > _MOST_REVIEWS:
        click.echo(f"  {Message('more', 'and {count} more', count=len(review) - _MOST_REVIEWS)}")
