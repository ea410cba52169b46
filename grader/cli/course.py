"""The instructor's main commands."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli.console import (
    ASSIGNMENT,
    DIR,
    FILE,
    FORMATS,
    PATH,
    echo_columns,
    echo_notes,
    printable,
    track,
)
from grader.cli.declare import argument, command, option
from grader.messages.message import Message

if TYPE_CHECKING:
    from grader.workflows.grade import Graded


@command(Message("help", "Generate and grade a sample class."))
@argument("directory", type=PATH, default="grader-demo", metavar=Message("metavar", "[DIR]"))
def demo(directory: Path) -> None:
    from grader.workflows.start import demo

    graded = demo(directory, track)
    click.echo("Issued an exam to placeholder students, and graded their simulated answers.\n")
    echo_columns(
        (row.student_id, row.status, f"{row.score:5.2f} / {row.max_score:g}")
        for row in graded.grades.itertuples()
    )
    click.echo()
    _summarise(
        graded,
        directory,
        (directory / "students" / "S01" / "sheet.pdf", "what a student gets"),
        (directory / "submissions", "what came back"),
        (directory / "reports" / "feedback" / "S04.html", "feedback, with the worked solution"),
    )
    click.echo('For a class of your own, run "grader init my-exam".')


@command(Message("help", "Write an assignment and a roster to edit."))
@argument("directory", type=PATH, metavar=DIR)
@option(
    "--topic",
    metavar=Message("metavar", "NAME"),
    help=Message("help", "A ready-made assignment on one topic, such as gears or cams."),
)
def init(directory: Path, topic: str | None) -> None:
    from grader.workflows.start import init

    assignment, roster = init(directory, topic)
    click.echo(f"Wrote {assignment} and {roster}. Edit them, then run:")
    click.echo(f'  grader generate "{assignment}" --roster "{roster}" --out "{directory / "issued"}"')


def _formats(ctx: click.Context, param: click.Parameter, text: str) -> list[str]:
    names = text.lower().replace(",", " ").split()
    if not names or not set(names) <= set(FORMATS):
        raise click.BadParameter(f"choose from {','.join(FORMATS)}.")
    return names


@command(
    Message(
        "help",
        "Issue a different sheet to each student.\n\nRun it again when a student joins: nobody else's sheet changes.",
    )
)
@argument("assignment", type=PATH, metavar=ASSIGNMENT)
@option(
    "--roster",
    type=PATH,
    required=True,
    metavar=FILE,
    help=Message("help", "student_id,name,email, or an LMS's list."),
)
@option("--out", type=PATH, required=True, metavar=DIR, help=Message("help", "The folder to issue into."))
@option("--seed", help=Message("help", "Makes the variants repeatable. Keep it secret: it gives the keys."))
@option("--formats", default=",".join(FORMATS), show_default=True, callback=_formats)
def generate(assignment: Path, roster: Path, out: Path, seed: str | None, formats: list[str]) -> None:
    from grader.workflows.generate import generate

    issued = generate(assignment, roster, out, seed, formats, track)
    echo_notes(issued.notes)
    kept = issued.students - len(issued.added)
    click.echo(f"Students issued: {len(issued.added)}" + (f" new, {kept} unchanged." if kept else "."))
    files = [(out / "students", "a folder for each student: hand these out")]
    files += [(out / "instructor" / "class.pdf", "every sheet, ready to print on both sides")] * (
        "pdf" in formats
    )
    echo_columns([*files, (out / "instructor", "keys and the record: keep private, and back it up")])
    click.echo(f'When the answers are in, run: grader grade "{out}" FOLDER_OR_ZIP')


@command(Message("help", "Take in files, folders or zips, and grade all received so far."))
@argument("directory", type=PATH, metavar=DIR)
@argument("submissions", type=PATH, nargs=-1, metavar=Message("metavar", "[SUBMISSION]..."))
@option("--feedback", type=click.Choice(["none", "html", "pdf"]), default="html", show_default=True)
@option(
    "--reveal",
    type=click.Choice(["solutions", "keys", "verdicts"]),
    help=Message("help", "The most that feedback shows. By default, as the assignment says."),
)
@option(
    "--times",
    type=PATH,
    metavar=FILE,
    help=Message("help", "When each student handed in, such as a Moodle worksheet."),
)
@option(
    "--corrected",
    multiple=True,
    metavar=Message("metavar", "ID|FILE"),
    help=Message("help", "Regrade with this corrected problem or assignment, on the numbers as issued."),
)
def grade(directory: Path, submissions: tuple[Path, ...], **options: Any) -> None:
    from grader.workflows.grade import grade

    _summarise(grade(directory, submissions, track=track, **options), directory)


def _summarise(graded: "Graded", directory: Path, *also: tuple[Path, str]) -> None:
    echo_notes(graded.notes)
    grades, reports = graded.grades, directory / "reports"
    counts = {status: int((grades["status"] == status).sum()) for status in ("graded", "review", "missing")}
    click.echo("Students: {graded} graded, {review} to review, {missing} missing.".format(**counts))
    if scores := graded.scores:
        spread = f"mean {sum(scores) / len(scores):.2f}, lowest {min(scores):.2f}, highest {max(scores):.2f}"
        click.echo(f"Scores out of {grades['max_score'].max():g}: {spread}.")
    if len(graded.changes):
        click.echo(f"Marks changed since the last run: {len(graded.changes)} (changes.csv).")
    if len(graded.review):
        click.echo(
            f"For you to decide in {directory / 'instructor' / 'overrides.csv'}: {len(graded.review)} (review.csv)."
        )
        echo_columns(
            graded.review.head(5)[["student_id", "file", "item", "reason"]]
            .map(lambda text: printable(text[:60]))
            .to_numpy()
        )
        if len(graded.review) > 5:
            click.echo(f"  and {len(graded.review) - 5} more")
    click.echo("Open:")
    workbook = (reports / "report.xlsx", "grades, item statistics and the review list")
    echo_columns([*also, workbook, (reports / "report.html", "how the class did, with plots")])
