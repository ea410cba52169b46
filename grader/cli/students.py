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
    printable,
)
from grader.cli.declare import argument, command, option
from grader.messages.language import SOURCE_LANGUAGE, Language, languages, reader_language
from grader.messages.message import Message, joined

if TYPE_CHECKING:
    from grader.answers.read import Typed
    from grader.workflows.practice import Practice

_STATUSES = {
    "read": Message("read", "read"),
    "blank": Message("blank", "blank"),
    "unreadable": Message("unreadable", "UNREADABLE"),
}
_COUNTS = {
    "read": Message("answers-read", "{count} read", "{count} read"),
    "blank": Message("answers-blank", "{count} blank", "{count} blank"),
    "unreadable": Message("answers-unreadable", "{count} unreadable", "{count} unreadable"),
}
_SUMMARY = Message("summary", "ID {id}: {counts}. This does not say whether they are right.")
_NEEDS_SEED = Message("needs-seed", "--answers needs the --seed of the sheet that they answer.")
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
        (
            f"{c.number:<3} {c.item}" if c.number else c.item,
            _STATUSES[c.status].say(found.language),
            f"{c.shown} {c.reason or ''}".strip(),
        )
        for c in found.items
    ]
    echo_columns(map(printable, row) for row in rows)
    statuses = [c.status for c in found.items]
    counts = joined((phrase.fill(count=statuses.count(status)) for status, phrase in _COUNTS.items()), ", ")
    click.echo(_SUMMARY.fill(id=printable(found.student) or "?", counts=counts).say(found.language))


@command(Message("help", "Solve a fresh variant, and get it marked and explained."))
@argument("problem", metavar="ID")
@option("--seed", help=Message("help", "Brings the same numbers back."))
@option(
    "--language",
    "asked",
    type=click.Choice(languages()),
    help=Message("help", "The sheet's language, which also decides how 1,732 is read. By default, yours."),
)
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
    problem: str,
    seed: str | None,
    asked: Language | None,
    answers: Path | None,
    out: Path | None,
    browse: bool,
) -> None:
    from grader.files.writing import safe_name
    from grader.render.plain import to_plain
    from grader.workflows.practice import new_seed, practice

    if answers and not seed:
        raise click.UsageError(str(_NEEDS_SEED))
    language = asked or reader_language()
    # The marks that a script gets must not depend on the system that runs it: only the words follow the reader.
    is_typing = not answers and sys.stdin.isatty()
    read_as = language if asked or is_typing else SOURCE_LANGUAGE
    own = practice(problem, seed or new_seed(), language, read_as)
    folder = out or Path("practice", safe_name(f"{own.record.assignment.id}-{own.seed}"))
    own.write_sheet(folder)
    if answers:
        typed, notes = own.read_file(answers)
        echo_notes(map(printable, notes))
    else:
        click.echo(to_plain(own.page["blocks"]) + "\n")
        again = own.seed if read_as == SOURCE_LANGUAGE else f"{own.seed} --language {read_as}"
        click.echo(_SHEET.fill(sheet=folder / "sheet.html", seed=again).say(language))
        if browse and is_typing:
            click.launch(str(folder / "sheet.html"))
        typed = _ask(own)
    page = own.feedback(typed)
    own.write_feedback(page, folder)
    # The statement has been shown already.
    marks = next(n for n, block in enumerate(page["blocks"]) if block.get("header"))
    click.echo("\n" + to_plain([page["blocks"][0], *page["blocks"][marks:]]))
    click.echo("\n" + _FEEDBACK.fill(path=folder / "feedback.html").say(language))


def _ask(own: "Practice") -> "dict[str, Typed]":
    """The answers, read from standard input. A person at a terminal gets another go at an unreadable one."""
    from grader.answers.read import Typed

    typed: dict[str, Typed] = {}
    for key, item in own.items.items():
        number = own.record.item_numbers[key]
        while True:
            click.echo(
                f"{number} [{item.slot.unit.pretty}]: " if item.slot.unit.text else f"{number}: ", nl=False
            )
            typed[key] = Typed(sys.stdin.readline().strip())
            reading = own.readings(typed)[key]
            click.echo(f"  {printable(own.echo(key, reading))}")
            if reading.status != "unreadable" or not sys.stdin.isatty():
                break
    return typed
