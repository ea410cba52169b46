"""The commands that undo an accident."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.console import DIR, PATH, printable, track
from grader.cli.declare import argument, command, option
from grader.cli.summaries import echo_graded
from grader.messages.message import Message

if TYPE_CHECKING:
    from grader.workflows.publish import Graded


@command(
    Message(
        "help",
        "Take back a file, or all that came from a folder or zip.\n\n"
        "Name it as you gave it to grade, or as files.csv or review.csv does. Our copies are removed, and yours are "
        "not touched. It stays withdrawn if it is given again.",
    )
)
@argument("directory", type=PATH, metavar=DIR)
@argument("paths", type=PATH, nargs=-1, required=True, metavar=Message("metavar", "PATH..."))
@option("--undo", is_flag=True, help=Message("help", "Bring back what was withdrawn."))
def withdraw(directory: Path, paths: tuple[Path, ...], undo: bool) -> None:
    from grader.workflows.withdraw import withdraw

    _echo(directory, *withdraw(directory, paths, undo=undo, track=track))


@command(
    Message(
        "help",
        "Correct a student's id.\n\nTheir sheet, work, link and decisions follow, and the old id is still recognised.",
    )
)
@argument("directory", type=PATH, metavar=DIR)
@argument("old_id", metavar=Message("metavar", "OLD_ID"))
@argument("new_id", metavar=Message("metavar", "NEW_ID"))
@option("--replace", is_flag=True, help=Message("help", "Drop a second sheet that was issued to the new id."))
def rename(directory: Path, old_id: str, new_id: str, replace: bool) -> None:
    from grader.workflows.rename import rename

    _echo(directory, *rename(directory, old_id, new_id, replace=replace, track=track))


def _echo(directory: Path, done: list[Message], graded: "Graded | None") -> None:
    for sentence in done:
        click.echo(printable(sentence))
    if graded:
        echo_graded(graded, directory)
