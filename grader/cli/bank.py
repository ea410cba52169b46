"""Commands about problems."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli.author import new, schema
from grader.cli.console import (
    FILE,
    PATH,
    echo_columns,
    echo_json,
    echo_notes,
    json_option,
    language_option,
    track,
)
from grader.cli.declare import argument, command, group, option
from grader.messages.language import Language, reader_language
from grader.messages.message import Message

if TYPE_CHECKING:
    from grader.workflows.bank_check import Proof


def _settings(ctx: click.Context, param: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not equals or name in settings:
            slip = Message(
                "invalid-setting",
                '"{pair}": write each name once, as NAME=VALUE, like theta=60deg.',
                pair=pair,
            )
            raise click.BadParameter(str(slip))
        settings[name] = value
    return settings


set_option = option(
    "--set",
    "settings",
    multiple=True,
    metavar=Message("metavar", "NAME=VALUE"),
    callback=_settings,
    help=Message("help", "Fix a given: theta=60deg."),
)
seed_option = option("--seed", default="0", help=Message("help", "Another seed gives other numbers."))


@command(Message("help", "Reference answers and working, for any valid numbers."))
@argument("problem", metavar="ID")
@set_option
@seed_option
@language_option
@json_option
def solve(problem: str, settings: dict[str, str], seed: str, language: Language, as_json: bool) -> None:
    """`grader solve`."""
    from grader.workflows.solve import solve

    solution = solve(problem, settings, seed)
    echo_notes(solution.warnings)
    if as_json:
        echo_json({"givens": solution.givens, "answers": solution.answers})
        return
    from grader.workflows.browse import working_text

    _echo_quantities(Message("solve-heading", "Givens"), solution.givens)
    _echo_quantities(Message("solve-heading", "Answers"), solution.answers)
    click.echo("\n" + working_text(solution.problem, solution.variant, language))


def _echo_quantities(title: Message, quantities: dict[str, dict[str, Any]]) -> None:
    if quantities:
        click.echo(title)
        echo_columns((name, *_described(quantity)) for name, quantity in quantities.items())


def _described(quantity: dict[str, Any]) -> tuple[Message | str, str]:
    from grader.answers.print import print_numbers
    from grader.notation.text import with_symbols

    value, exact = quantity["value"], quantity["exact"]
    if value is None:
        return Message("step-has-no-value", "none"), quantity["reason"]
    text = value if isinstance(value, str) else print_numbers(value)
    form = str(exact).replace("'", "")
    form = f"({form[1:-1]})" if isinstance(exact, list) and isinstance(exact[0], str) else form
    return f"{text} {quantity['unit']}", "" if exact is None or form == text else f"= {with_symbols(form)}"


@command(Message("help", "Every problem, by topic."), "list")
@json_option
def list_(as_json: bool) -> None:
    """`grader bank list`."""
    from grader.bank.syllabus import level_name
    from grader.files.fields import Wording
    from grader.notation.numbers import printed
    from grader.workflows.browse import list_bank

    entries = list_bank()
    if as_json:
        echo_json(sorted(entries, key=lambda entry: (entry["topic"], entry["id"])))
        return
    language = reader_language()
    headings = (
        "ID",
        Message("bank-heading", "TOPIC"),
        Message("bank-heading", "POINTS"),
        Message("bank-heading", "LEVEL"),
        Message("bank-heading", "MINUTES"),
        Message("bank-heading", "TITLE"),
    )
    rows = [
        (
            entry["id"],
            entry["topic"],
            printed(entry["points"], language, figures=6),
            level_name(entry["level"]) or "",
            printed(entry["minutes"], language, figures=6),
            Wording(en=entry["title"], es=entry["title_es"]).say(language),
        )
        for entry in entries
    ]
    echo_columns([headings, *rows], indent="")


@command(Message("help", "Preview a variant of a problem, given its id or its file."))
@argument("problem", metavar="ID")
@set_option
@seed_option
@language_option
@option("--solution", is_flag=True, help=Message("help", "Add the worked solution."))
@option(
    "--out", type=PATH, metavar=FILE, help=Message("help", "Write it with its figures, as .pdf or .html.")
)
@option(
    "--grid",
    is_flag=True,
    help=Message("help", "Add each picture under a numbered grid, to place its labels by."),
)
def show(
    problem: str,
    settings: dict[str, str],
    seed: str,
    language: Language,
    solution: bool,
    out: Path | None,
    grid: bool,
) -> None:
    """`grader bank show`."""
    from grader.render.plain import to_plain
    from grader.workflows.browse import preview

    page, effort, ranges = preview(problem, settings, seed, language, solved=solution, out=out, grid=grid)
    if out:
        click.echo(Message("wrote", "Wrote {path}.", path=out))
        return
    click.echo(to_plain(page["blocks"]))
    click.echo(f"\n{effort}")
    click.echo("\n" + str(Message("item-ids", "Each item's id, as the tables and the reports give it:")))
    echo_columns(
        [(block["number"], block["item"]) for block in page["blocks"] if block["kind"] == "question"]
    )
    if ranges:
        click.echo()
        click.echo(
            Message(
                "ranges",
                "The givens of {problem}, as --set names them, and what they are drawn from:",
                problem=problem,
            )
        )
        echo_columns(ranges)


@command(Message("help", "Prove problems over many variants. With none named, the whole bank."))
@argument("problems", nargs=-1, metavar=Message("metavar", "[ID or FILE]..."))
@option("--variants", type=click.IntRange(min=1), default=100, show_default=True)
@option("--verbose", is_flag=True, help=Message("help", "Also list why draws were turned down."))
@json_option
def check(problems: tuple[str, ...], variants: int, verbose: bool, as_json: bool) -> None:
    """`grader bank check`."""
    from grader.bank.catalogue import problem_files
    from grader.workflows.bank_check import prove

    names = problems or list(problem_files())
    proofs = [prove(name, variants) for name in track(names, Message("progress", "Checking"), len(names))]
    if as_json:
        echo_json([proof.as_json() for proof in proofs])
    else:
        for proof in proofs:
            _echo_proof(proof, verbose)
    if failed := [proof.id for proof in proofs if proof.failures]:
        verdict = Message(
            "check-failed",
            "Failed: {problems}.",
            "Failed: {problems}.",
            count=len(failed),
            problems=", ".join(failed),
        )
        raise click.ClickException(str(verdict))


def _echo_proof(proof: "Proof", verbose: bool) -> None:
    if proof.failures:
        click.echo(Message("check-failed", "{problem}: FAILED", problem=proof.id))
    else:
        click.echo(
            Message(
                "check-passed",
                "{problem}: passed over {count} variant",
                "{problem}: passed over {count} variants",
                problem=proof.id,
                count=proof.variants,
            )
        )
    if proof.distinct_variants:
        about = float(f"{proof.distinct_variants:.2g}")
        rates = ", ".join(f"{name} {rate:.0%}" for name, rate in proof.best_guess.items())
        _echo_detail(
            Message(
                "variety",
                "redrawn: {rate:.0%} of draws; distinct variants: about {about:,g}",
                rate=proof.redraw_rate,
                about=about,
            )
        )
        _echo_detail(Message("variety", "best constant guess: {rates}", rates=rates))
        _echo_detail(
            Message(
                "variety",
                "best sheet without solving: {share:.0%} of the points",
                share=proof.without_solving,
            )
        )
    if verbose:
        echo_columns([(count, reason) for reason, count in proof.redraws.items()], indent="    ")
    for line in proof.on_checks():
        _echo_detail(line)
    for note in proof.notes:
        _echo_detail(Message("check-note", "note: {note}", note=note))
    for warning in proof.warnings:
        _echo_detail(Message("check-warning", "warning: {warning}", warning=warning))
    for failure in proof.failures:
        _echo_detail(Message("check-error", "error: {error}", error=failure))


def _echo_detail(line: Message) -> None:
    click.echo(f"  {line}")


@group(Message("help", "Browse, prove and write problems."), [list_, show, check, new, schema])
def bank() -> None:
    """`grader bank`."""
