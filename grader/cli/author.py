"""Commands for writing problems of one's own."""

from pathlib import Path
from typing import Literal

import click

from grader.cli.console import PATH, echo_notes


@click.command()
@click.argument("problem", metavar="ID")
@click.option("--out", type=PATH, default=".", metavar="DIR", help="The folder for it; by default, this one.")
def new(problem: str, out: Path) -> None:
    """Write a commented problem to edit."""
    from grader.workflows.author import new_problem

    path, notes = new_problem(problem, out)
    echo_notes(notes)
    click.echo(f"Wrote {path}. Edit it, then run:")
    click.echo(f'  grader bank show "{path}" --solution --out preview.pdf')
    click.echo(f'  grader bank check "{path}"')


@click.command()
@click.argument("kind", type=click.Choice(["problem", "assignment"]), default="problem")
def schema(kind: Literal["problem", "assignment"]) -> None:
    """The JSON Schema of a file, for editors."""
    from grader.workflows.author_schema import schema_text

    click.echo(schema_text(kind), nl=False)
