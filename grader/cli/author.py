"""Commands for writing problems of one's own."""

from pathlib import Path
from typing import Literal

import click

from grader.cli.console import DIR, PATH, echo_notes
from grader.cli.declare import argument, command, option
from grader.messages.message import Message


@command(Message("help", "Write a commented problem to edit."))
@argument("problem", metavar="ID")
@option(
    "--out",
    type=PATH,
    default=".",
    metavar=DIR,
    help=Message("help", "The folder for it; by default, this one."),
)
def new(problem: str, out: Path) -> None:
    """`grader bank new`."""
    from grader.workflows.author import new_problem

    path, notes = new_problem(problem, out)
    echo_notes(notes)
    click.echo(Message("wrote", "Wrote {path}. Edit it, then run:", path=path))
    click.echo(f'  grader bank show "{path}" --solution --out preview.pdf')
    click.echo(f'  grader bank check "{path}"')


@command(Message("help", "The JSON Schema of a file, for editors."))
@argument("kind", type=click.Choice(["problem", "assignment"]), default="problem")
def schema(kind: Literal["problem", "assignment"]) -> None:
    """`grader bank schema`."""
    from grader.workflows.author_schema import schema_text

    click.echo(schema_text(kind), nl=False)
