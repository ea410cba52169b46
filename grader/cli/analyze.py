"""The general solver, on a machine of the user's own."""

from pathlib import Path

import click

from grader.cli.console import FILE, PATH, echo_columns, echo_json, echo_notes, json_option, printable
from grader.cli.declare import argument, command, option
from grader.messages.language import reader_language
from grader.messages.message import Message


@command(Message("help", "Solve a linkage, gear train, cam or other machine of your own."))
@argument("machine", type=PATH, metavar=Message("metavar", "MACHINE.yaml"))
@json_option
@option(
    "--figure",
    type=PATH,
    metavar=FILE,
    help=Message("help", "Draw it as .svg, .pdf or .png, or as .html with its whole cycle."),
)
def analyze(machine: Path, as_json: bool, figure: Path | None) -> None:
    from grader.workflows.analyze.report import analyze

    language = reader_language()
    reports = analyze(machine, language)
    echo_notes(note for report in reports for note in report.analysis.notes)
    if figure:
        from grader.workflows.analyze.save import save_figure

        echo_notes(save_figure(reports, figure))
    if as_json:
        echo_json([report.as_json() for report in reports] if len(reports) > 1 else reports[0].as_json())
        return
    for title, header, rows in (table.said(language) for report in reports for table in report.tables):
        click.echo(printable(title))
        echo_columns(map(printable, row) for row in ([header, *rows] if header else rows))
        click.echo()
    if figure:
        click.echo(Message("wrote", "Wrote {path}.", path=figure))
