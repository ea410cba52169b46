"""`grader read`. It imports no numpy, so that it answers at once."""

from typing import Literal

import click

from grader.cli.console import echo_json, json_option, printable
from grader.cli.declare import argument, command, option
from grader.messages.errors import GraderError
from grader.messages.language import SOURCE_LANGUAGE, Language, languages, reader_language
from grader.messages.message import Message

_STATUSES = {"blank": Message("status", "blank"), "unreadable": Message("status", "unreadable")}


@command(Message("help", "How typed text is understood. Counter-clockwise is positive."))
@argument("texts", nargs=-1, required=True, metavar=Message("metavar", "-- TEXT..."))
@option(
    "--unit",
    default="",
    metavar="U",
    help=Message("help", "The unit asked for, such as dm/s. By default, a pure number."),
)
@option("--kind", type=click.Choice(["number", "vector", "matrix"]), default="number", show_default=True)
@option(
    "--decimal",
    type=click.Choice(["point", "comma"]),
    help=Message("help", "What the student's other answers use."),
)
@option(
    "--language",
    type=click.Choice(languages()),
    help=Message("help", "The sheet's language, which decides how 1,732 is read. By default, en."),
)
@json_option
def read(
    texts: tuple[str, ...],
    unit: str,
    kind: str,
    decimal: Literal["point", "comma"] | None,
    language: Language | None,
    as_json: bool,
) -> None:
    from grader.answers.print import print_numbers
    from grader.notation.typed.read import read_matrix, read_number, read_vector
    from grader.notation.typed.reading import Habit
    from grader.notation.units import UnitError, parse_unit

    # What a script gets must not depend on the system that runs it: only the words follow the reader.
    habit = Habit(language or SOURCE_LANGUAGE, decimal)
    language = language or reader_language()
    try:
        asked = parse_unit(unit)
    except UnitError as error:
        raise GraderError(
            Message("invalid-unit", "--unit {unit}: {cause}.", unit=unit, cause=error)
        ) from None
    reader = read_vector if kind == "vector" else read_matrix
    readings = [
        read_number(text, asked, habit, "ccw") if kind == "number" else reader(text, asked, habit)
        for text in texts
    ]
    remarks = [reading.message or reading.assumed for reading in readings]
    reasons = [remark.say(language) if remark else None for remark in remarks]
    if as_json:
        echo_json(
            [
                {"status": r.status, "value": r.value, "reason": why}
                for r, why in zip(readings, reasons, strict=True)
            ]
        )
        return
    for text, reading, why in zip(texts, readings, reasons, strict=True):
        value = (
            f"{print_numbers(reading.value)} {asked.pretty}".strip()
            if reading.status == "read"
            else _STATUSES[reading.status].say(language)
        )
        click.echo(printable(f'"{text}" -> {value}' + (f": {why}" if why else "")))
