"""Commands for writing problems of one's own."""

from pathlib import Path
from typing import Literal

import click

from grader.cli.console import DIR, FILE, PATH, echo_notes
from grader.cli.declare import argument, command, option
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined


@command(Message("help", "Write a problem: a commented one to edit, or a whole one from a machine."))
@argument("problem", metavar="ID")
@option(
    "--from",
    "machine",
    metavar=FILE,
    help=Message("help", "Derive it from this machine file, or from the gallery's machine of this name."),
)
@option(
    "--ask",
    multiple=True,
    metavar=Message("metavar", "OUTPUT"),
    help=Message(
        "help", "With --from: an answer, by its name in analyze, such as rod.omega. Repeat it for each."
    ),
)
@option(
    "--out",
    type=PATH,
    default=".",
    metavar=DIR,
    help=Message("help", "The folder for it; by default, this one."),
)
def new(problem: str, machine: str | None, ask: tuple[str, ...], out: Path) -> None:
    """`grader bank new`."""
    if machine:
        path = _derive(problem, machine, ask, out)
    elif ask:
        raise click.UsageError(
            str(Message("needs-a-machine", "--ask needs a machine. Add --from and its file."))
        )
    else:
        from grader.workflows.author import new_problem

        path, notes = new_problem(problem, out)
        echo_notes(notes)
        click.echo(Message("wrote", "Wrote {path}. Edit it, then run:", path=path))
    click.echo(f'  grader bank show "{path}" --solution --out preview.pdf')
    click.echo(f'  grader bank check "{path}"')


def _derive(problem: str, machine: str, ask: tuple[str, ...], out: Path) -> Path:
    from grader.workflows.derive import write_derived

    # Several outputs may also share one --ask, with commas or spaces between them.
    outputs = " ".join(ask).replace(",", " ").split()
    path, notes, proof = write_derived(problem, machine, outputs, out)
    echo_notes([*notes, *proof.warnings])
    if proof.failures:
        advice = Message(
            "derived-with-faults",
            "Wrote {path}, but it does not pass its check. Ask for more answers, move the machine to another "
            "position, or edit the file.",
            path=path,
        )
        raise GraderError(joined([*proof.failures, advice], "\n"))
    click.echo(Message("wrote", "Wrote {path}. To look at it, and to check it on more variants:", path=path))
    return path


@command(Message("help", "The JSON Schema of a file, for editors."))
@argument("kind", type=click.Choice(["problem", "assignment"]), default="problem")
def schema(kind: Literal["problem", "assignment"]) -> None:
    """`grader bank schema`."""
    from grader.workflows.author_schema import schema_text

    click.echo(schema_text(kind), nl=False)
