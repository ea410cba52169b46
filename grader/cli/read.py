"""`grader read`. It imports no numpy, so that it answers at once."""

from typing import Literal

import click

from grader.cli.console import echo_json, json_option, language_option, printable
from grader.messages.errors import GraderError
from grader.messages.language import Language


@click.command()
@click.argument("texts", nargs=-1, required=True, metavar="-- TEXT...")
@click.option(
    "--unit", default="", metavar="U", help="The unit asked for, such as dm/s. By default, a pure number."
)
@click.option(
    "--kind", type=click.Choice(["number", "vector", "matrix"]), default="number", show_default=True
)
@click.option(
    "--decimal", type=click.Choice(["point", "comma"]), help="What the student's other answers use."
)
@language_option
@json_option
def read(
    texts: tuple[str, ...],
    unit: str,
    kind: str,
    decimal: Literal["point", "comma"] | None,
    language: Language,
    as_json: bool,
) -> None:
    """How typed text is understood. Counter-clockwise is positive."""
    from grader.answers.print import print_numbers
    from grader.notation.typed.read import read_matrix, read_number, read_vector
    from grader.notation.typed.reading import Habit
    from grader.notation.units import UnitError, parse_unit

    try:
        asked, habit = parse_unit(unit), Habit(language, decimal)
    except UnitError as error:
        raise GraderError(f"--unit {unit}: {error}.") from None
    reader = read_vector if kind == "vector" else read_matrix
    readings = [
        read_number(text, asked, habit, "ccw") if kind == "number" else reader(text, asked, habit)
        for text in texts
    ]
    reasons = [reading.message.say(language) if reading.message else None for reading in readings]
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
            else reading.status
        )
        click.echo(printable(f'"{text}" -> {value}' + (f": {why}" if why else "")))
