"""Commands for students."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.console import (
    DIR,
    FILE,
    PATH,
    echo_columns,
    echo_json,
    echo_notes,
    json_option,
    language_option,
    printable,
)
from grader.cli.declare import argument, command, option
from grader.messages.language import Language
from grader.messages.message import Message

if TYPE_CHECKING:
    from grader.answers.read import Typed
    from grader.workflows.practice import Practice

_STATUSES = {
    "read": Message("read", "read"),
    "blank": Message("blank", "blank"),
    "unreadable": Message("unreadable", "UNREADABLE"),
}
_SUMMARY = Message(
    "summary",
    "ID {id}: {read} read, {blank} blank, {unreadable} unreadable. This does not say whether they are right.",
)
_SHEET = Message(
    "sheet",
    "The sheet, with its figure, is {sheet}. For these numbers again, use --seed {seed}. Enter leaves an answer blank.",
)
_FEEDBACK = Message("feedback", "The same with figures: {path}")


@command(Message("help", "How your answer file will be read. It has no key."))
@argument("file", type=PATH, metavar=FILE)
@option(
    "--blank",
    type=PATH,
    metavar=FILE,
    help=Message("help", "The blank answer file, if you made your own elsewhere."),
)
@json_option
def check(file: Path, blank: Path | None, as_json: bool) -> None:
    from grader.workflows.check_file import check_file

    found = check_file(file, blank)
    echo_notes(map(printable, found.notes))
    if as_json:
        echo_json(
            [{"item": c.item, "status": c.status, "value": c.value, "reason": c.reason} for c in found.items]
        )
        return
    rows = [
        (c.item, _STATUSES[c.status].say(found.language), f"{c.shown} {c.reason or ''}".strip())
        for c in found.items
    ]
    echo_columns(map(printable, row) for row in rows)
    counts = {status: sum(c.status == status for c in found.items) for status in _STATUSES}
    click.echo(_SUMMARY.fill(id=printable(found.student) or "?", **counts).say(found.language))


@command(Message("help", "Solve a fresh variant, and get it marked and explained."))
@argument("problem", metavar="ID")
@option("--seed", help=Message("help", "Brings the same numbers back."))
@language_option
@option(
    "--answers",
    type=PATH,
    metavar=FILE,
    help=Message("help", "Mark this file instead of asking. Needs --seed."),
)
@option(
    "--out",
    type=PATH,
    metavar=DIR,
    help=Message("help", "Where to write the sheet. By default, practice/ID-SEED."),
)
@option(
    "--open/--no-open",
    "browse",
    default=True,
    help=Message("help", "Open the sheet in the browser, on a terminal."),
)
def practice(
    problem: str, seed: str | None, language: Language, answers: Path | None, out: Path | None, browse: bool
) -> None:
    from grader.files.writing import safe_name
    from grader.render.plain import to_plain
    from grader.workflows.practice import new_seed, practice

    if answers and not seed:
        raise click.UsageError("--answers needs the --seed of the sheet that they answer.")
    own = practice(problem, seed or new_seed(), language)
    folder = out or Path("practice", safe_name(f"{own.record.assignment.id}-{own.seed}"))
    own.write_sheet(folder)
    if answers:
        typed, notes = own.read_file(answers)
        echo_notes(map(printable, notes))
    else:
        click.echo(to_plain(own.page["blocks"]) + "\n")
        click.echo(_SHEET.fill(sheet=folder / "sheet.html", seed=own.seed).say(language))
        if browse and sys.stdin.isatty():
            click.launch(str(folder / "sheet.html"))
        typed = _ask(own)
    page = own.feedback(typed)
    own.write_feedback(page, folder)
    # The statement has been shown already.
    marks = next(n for n, block in enumerate(page["blocks"]) if block.get("header"))
    click.echo("\n" + to_plain([page["blocks"][0], *page["blocks"][marks:]]))
    click.echo("\n" + _FEEDBACK.fill(path=folder / "feedback.html").say(language))


def _ask(own: "Practice") -> "dict[str, Typed]":
    """A person at a terminal gets another go at an answer that cannot be read."""
    from grader.answers.read import Typed

    typed: dict[str, Typed] = {}
    for key, item in own.items.items():
        while True:
            click.echo(f"{key} [{item.slot.unit.pretty}]: " if item.slot.unit.text else f"{key}: ", nl=False)
            typed[key] = Typed(sys.stdin.readline().strip())
            reading = own.readings(typed)[key]
            click.echo(f"  {printable(own.echo(key, reading))}")
            if reading.status != "unreadable" or not sys.stdin.isatty():
                break
    return typed
