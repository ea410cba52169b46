"""The instructor's main commands."""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from grader.cli.console import (
    ASSIGNMENT,
    DIR,
    FILE,
    FORMATS,
    PATH,
    echo_notes,
    track,
)
from grader.cli.declare import argument, command, option
from grader.cli.summaries import echo_graded, echo_issued, echo_scores
from grader.messages.language import reader_language
from grader.messages.message import Message


@command(Message("help", "Generate and grade a sample class."))
@argument("directory", type=PATH, default="grader-demo", metavar=Message("metavar", "[DIR]"))
def demo(directory: Path) -> None:
    from grader.workflows.start import demo

    graded = demo(directory, track)
    click.echo(Message("demo", "Issued an exam to placeholder students, and graded their simulated answers."))
    click.echo()
    echo_scores(graded)
    click.echo()
    echo_graded(
        graded,
        directory,
        (directory / "students" / "S01" / "sheet.pdf", Message("file-holds", "what a student gets")),
        (directory / "submissions", Message("file-holds", "what came back")),
        (
            directory / "reports" / "feedback" / "S04.html",
            Message("file-holds", "feedback, with the worked solution"),
        ),
    )
    click.echo(Message("next-step", 'For a class of your own, run "grader init my-exam".'))


@command(Message("help", "Write an assignment and a roster to edit."))
@argument("directory", type=PATH, metavar=DIR)
@option(
    "--topic",
    metavar=Message("metavar", "NAME"),
    help=Message("help", "A ready-made assignment on one topic, such as gears or cams."),
)
@option("--course", is_flag=True, help=Message("help", "A whole course: an assignment for each of 14 weeks."))
def init(directory: Path, topic: str | None, course: bool) -> None:
    from grader.workflows.start import init

    if course and topic is not None:
        raise click.UsageError(str(Message("course-or-topic", "Give --course or --topic, but not both.")))
    if course:
        _init_course(directory)
        return
    assignment, roster = init(directory, topic, reader_language())
    click.echo(
        Message(
            "wrote",
            "Wrote {assignment} and {roster}. Edit them, then run:",
            assignment=assignment,
            roster=roster,
        )
    )
    click.echo(f'  grader generate "{assignment}" --roster "{roster}" --out "{directory / "issued"}"')


def _init_course(directory: Path) -> None:
    from grader.workflows.compose.ready_course import init_course

    weeks, roster = init_course(directory, reader_language())
    first = directory / weeks[0].name
    click.echo(
        Message(
            "wrote",
            "Wrote {count} weekly assignments in {folder}, and their weights in course.yaml. "
            "Put your class in {roster}, and issue each week when it comes:",
            count=len(weeks),
            folder=directory,
            roster=roster,
        )
    )
    click.echo(
        f'  grader generate "{first / "assignment.yaml"}" --roster "{roster}" --out "{first / "issued"}"'
    )
    click.echo(Message("next-step", "Or do it all in your browser:"))
    click.echo(f'  grader app "{directory}"')


def _formats(ctx: click.Context, param: click.Parameter, text: str) -> list[str]:
    names = text.lower().replace(",", " ").split()
    if not names or not set(names) <= {*FORMATS, "paper"}:
        raise click.BadParameter(
            str(Message("unknown-format", "choose from {formats}.", formats=",".join([*FORMATS, "paper"])))
        )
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
@option(
    "--formats",
    default=",".join(FORMATS),
    show_default=True,
    callback=_formats,
    help=Message("help", "Add paper for answer sheets that are printed, filled in by hand and scanned."),
)
def generate(assignment: Path, roster: Path, out: Path, seed: str | None, formats: list[str]) -> None:
    with _collecting_less_often():
        from grader.workflows.generate import generate

        issued = generate(assignment, roster, out, seed, formats, track)
    echo_issued(issued, out, is_printable="pdf" in formats or "paper" in formats)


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
    with _collecting_less_often():
        from grader.workflows.grade import grade

        graded = grade(directory, submissions, track=track, **options)
    echo_graded(graded, directory)


@command(
    Message(
        "help",
        "Write the marks of a whole course.\n\n"
        "COURSE is the folder that holds the issued assignments. Its course.yaml may give their weights.",
    )
)
@argument("course", type=PATH, metavar=Message("metavar", "COURSE"))
def gradebook(course: Path) -> None:
    from grader.workflows.gradebook import write_gradebook

    _, notes = write_gradebook(course, reader_language(), track)
    echo_notes(notes)
    for name in ("gradebook.csv", "gradebook.xlsx"):
        click.echo(Message("wrote", "Wrote {path}.", path=course / name))


@contextmanager
def _collecting_less_often() -> Iterator[None]:
    """A large class is millions of lasting objects, which the garbage collector would walk again and again.

    It stays on. This is a choice for a process that has one job, so it is made here and not in the workflow.
    """
    usual = gc.get_threshold()
    gc.set_threshold(5_000_000)
    # Nor is it worth freeing them one by one when the process is about to end.
    atexit.register(gc.freeze)
    try:
        yield
    finally:
        # This makes everything old, or the collector would at once walk all that was made meanwhile.
        gc.freeze()
        gc.unfreeze()
        gc.set_threshold(*usual)
