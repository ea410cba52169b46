"""What the commands share on a terminal."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

import click

T = TypeVar("T")
PATH = click.Path(path_type=Path, readable=False)
FORMATS = ("pdf", "html", "csv", "json", "xlsx")
language_option = click.option("--language", type=click.Choice(["en", "es"]), default="en", show_default=True)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, for programs.")


def track(steps: Iterable[T], description: str, total: int | None = None) -> Iterable[T]:
    """A progress bar, if a person is watching."""
    if not sys.stderr.isatty():
        return steps
    from rich import progress
    from rich.console import Console

    return progress.track(steps, description, total, console=Console(stderr=True), transient=True)


def echo_notes(notes: Iterable[str]) -> None:
    for note in notes:
        click.echo(f"Note: {note}", err=True)


def echo_json(content: object) -> None:
    import json

    click.echo(json.dumps(content, indent=2, allow_nan=False))


def echo_columns(rows: Iterable[Iterable[object]], indent: str = "  ") -> None:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        click.echo(indent + "  ".join(map(str.ljust, row, widths)).rstrip())


def printable(text: str) -> str:
    """A student's text must not reach the terminal as a control sequence."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text)
