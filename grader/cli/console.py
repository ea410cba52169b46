"""What the commands share on a terminal."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

import click

from grader.cli.declare import option
from grader.messages.language import languages, reader_language
from grader.messages.message import Message

T = TypeVar("T")
PATH = click.Path(path_type=Path, readable=False)
FORMATS = ("pdf", "html", "csv", "json", "xlsx")
FILE = Message("metavar", "FILE")
DIR = Message("metavar", "DIR")
ASSIGNMENT = Message("metavar", "ASSIGNMENT")
language_option = option(
    "--language",
    type=click.Choice(languages()),
    default=reader_language,
    help=Message("help", "By default, that of GRADER_LANGUAGE or of the system."),
)
json_option = option("--json", "as_json", is_flag=True, help=Message("help", "Print JSON, for programs."))


def track(steps: Iterable[T], description: Message, total: int | None = None) -> Iterable[T]:
    """The same steps, with a progress bar if a person is watching."""
    if not sys.stderr.isatty():
        return steps
    from rich import progress
    from rich.console import Console

    return progress.track(steps, str(description), total, console=Console(stderr=True), transient=True)


def echo_notes(notes: Iterable[Message | str]) -> None:
    """Print remarks on standard error, apart from a command's result."""
    for note in notes:
        click.echo(Message("note", "Note: {note}", note=note), err=True)


def echo_json(content: object) -> None:
    """Print JSON, which is all ASCII."""
    import json

    click.echo(json.dumps(content, indent=2, allow_nan=False))


def echo_columns(rows: Iterable[Iterable[object]], indent: str = "  ") -> None:
    """Print rows with their cells lined up."""
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        click.echo(indent + "  ".join(map(str.ljust, row, widths)).rstrip())


def printable(text: Message | str) -> str:
    """Text on one line and with no control sequence, which a student's text must not send to the terminal."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in str(text))
