"""Commands that write files for the learning systems."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli.console import ASSIGNMENT, DIR, FILE, FORMATS, PATH, echo_notes, printable, track
from grader.cli.declare import argument, command, group, option
from grader.messages.message import Message

if TYPE_CHECKING:
    from grader.workflows.export.exported import Exported

_directory = argument("directory", type=PATH, metavar=DIR)
_out_folder = option(
    "--out",
    type=PATH,
    metavar=Message("metavar", "FOLDER"),
    help=Message("help", "By default, DIR/instructor/exports."),
)
_worksheet = option(
    "--worksheet",
    type=PATH,
    metavar=FILE,
    help=Message("help", "The Moodle assignment's grading worksheet, for its numbers."),
)
include_missing = option(
    "--include-missing", is_flag=True, help=Message("help", "Give 0 to those who handed in nothing.")
)
include_review = option(
    "--include-review", is_flag=True, help=Message("help", "Also those under review, as marked so far.")
)


@command(
    Message("help", "Fill in a file from Moodle, Canvas, Blackboard, Brightspace or Sakai with the marks.")
)
@_directory
@option(
    "--into",
    type=PATH,
    required=True,
    metavar=FILE,
    help=Message("help", "The worksheet or gradebook that you downloaded."),
)
@option(
    "--out",
    type=PATH,
    required=True,
    metavar=FILE,
    help=Message("help", "The file to write, and then upload."),
)
@option(
    "--column",
    metavar=Message("metavar", "NAME"),
    help=Message("help", "The assignment's title in the gradebook."),
)
@option(
    "--out-of",
    type=click.FloatRange(0, 1e6, min_open=True),
    metavar="N",
    help=Message("help", "The column's maximum, if the file does not say (a Moodle gradebook)."),
)
@include_missing
@include_review
def grades(directory: Path, into: Path, out: Path, **choices: Any) -> None:
    from grader.workflows.export.grades import Choices, export_grades

    echo_exported(export_grades(directory, into, out, Choices(**choices)))


@command(Message("help", "Pack each student's sheet for Moodle or a mail merge."))
@_directory
@_out_folder
@_worksheet
@option(
    "--format",
    "formats",
    type=click.Choice(FORMATS),
    multiple=True,
    help=Message("help", "A file to send; repeat it for more. By default, one sheet and one answer file."),
)
def sheets(directory: Path, **options: Any) -> None:
    from grader.workflows.export.files import export_sheets

    echo_exported(export_sheets(directory, **options))


@command(Message("help", "Pack each student's feedback for Moodle, Canvas or a mail merge."))
@_directory
@_out_folder
@_worksheet
@include_review
def feedback(directory: Path, **options: Any) -> None:
    from grader.workflows.export.files import export_feedback

    echo_exported(export_feedback(directory, **options))


@command(Message("help", "Turn an assignment into questions that a Moodle quiz marks."), "moodle-xml")
@argument("assignment", type=PATH, metavar=ASSIGNMENT)
@option(
    "--out",
    type=PATH,
    metavar=FILE,
    help=Message("help", "By default, beside the assignment, ending in -moodle.xml."),
)
@option(
    "--variants",
    type=click.IntRange(1, 999),
    default=20,
    show_default=True,
    metavar="N",
    help=Message("help", "Of each problem."),
)
@option("--seed", help=Message("help", "Makes the variants repeatable. Keep it secret: it gives the keys."))
def moodle_xml(assignment: Path, out: Path | None, variants: int, seed: str | None) -> None:
    from grader.workflows.export.questions import export_questions

    out = out or assignment.parent / f"{assignment.stem}-moodle.xml"
    echo_exported(export_questions(assignment, out, variants, seed, track))


@group(
    Message("help", "Write grades, sheets, feedback or questions for an LMS."),
    [grades, sheets, feedback, moodle_xml],
)
def export() -> None:
    """The parent of the commands above."""


def echo_exported(exported: "Exported") -> None:
    """Print who was left out, the notes, and each file with its steps."""
    for remark, members in exported.lists.items():
        click.echo(f"{remark}:")
        for member in members:
            click.echo(f"  {printable(member)}")
    echo_notes(exported.notes)
    for path, content, steps in exported.files:
        click.echo(f"\n{Message('wrote', 'Wrote {path}', path=path)}\n{printable(content)}.")
        for number, step in enumerate(steps, 1):
            click.echo(f"  {number}. {printable(step)}")
