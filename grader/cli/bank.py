"""Commands about problems."""

from pathlib import Path
from typing import Any

import click

from grader.cli.author import new, schema
from grader.cli.console import PATH, echo_columns, echo_json, echo_notes, json_option, language_option, track
from grader.messages.language import Language


def _settings(ctx: click.Context, param: click.Parameter, pairs: tuple[str, ...]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for pair in pairs:
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not equals or name in settings:
            raise click.BadParameter(f'"{pair}": write each name once, as NAME=VALUE, like theta=60deg.')
        settings[name] = value
    return settings


set_option = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="NAME=VALUE",
    callback=_settings,
    help="Fix a given: theta=60deg.",
)
seed_option = click.option("--seed", default="0", help="Another seed gives other numbers.")


@click.command()
@click.argument("problem", metavar="ID")
@set_option
@seed_option
@language_option
@json_option
def solve(problem: str, settings: dict[str, str], seed: str, language: Language, as_json: bool) -> None:
    """Reference answers and working, for any valid numbers."""
    from grader.workflows.solve import solve

    solution = solve(problem, settings, seed)
    echo_notes(solution.warnings)
    if as_json:
        echo_json({"givens": solution.givens, "answers": solution.answers})
        return
    from grader.workflows.browse import working_text

    for title, quantities in (("Givens", solution.givens), ("Answers", solution.answers)):
        if quantities:
            click.echo(title)
            echo_columns((name, *_described(quantity)) for name, quantity in quantities.items())
    click.echo("\n" + working_text(solution.problem, solution.variant, language))


def _described(quantity: dict[str, Any]) -> tuple[str, str]:
    from grader.answers.print import print_numbers
    from grader.notation.text import with_symbols

    value, exact = quantity["value"], quantity["exact"]
    if value is None:
        return "none", quantity["reason"]
    text = value if isinstance(value, str) else print_numbers(value)
    form = str(exact).replace("'", "")
    form = f"({form[1:-1]})" if isinstance(exact, list) and isinstance(exact[0], str) else form
    return f"{text} {quantity['unit']}", "" if exact is None or form == text else f"= {with_symbols(form)}"


@click.group(commands=[new, schema])
def bank() -> None:
    """Browse, prove and write problems."""


@bank.command("list")
@json_option
def list_(as_json: bool) -> None:
    """Every problem, by topic."""
    from grader.workflows.browse import list_bank

    entries = list_bank()
    if as_json:
        echo_json(entries)
    else:
        rows = [(entry["id"], entry["topic"], f"{entry['points']:g}", entry["title"]) for entry in entries]
        echo_columns([("ID", "TOPIC", "POINTS", "TITLE"), *rows], indent="")


@bank.command()
@click.argument("problem", metavar="ID")
@set_option
@seed_option
@language_option
@click.option("--solution", is_flag=True, help="Add the worked solution.")
@click.option("--out", type=PATH, metavar="FILE", help="Write it with its figures, as .pdf or .html.")
def show(
    problem: str, settings: dict[str, str], seed: str, language: Language, solution: bool, out: Path | None
) -> None:
    """Preview a variant of a problem, given its id or its file."""
    from grader.render.plain import to_plain
    from grader.workflows.browse import preview

    page, ranges = preview(problem, settings, seed, language, solved=solution, out=out)
    if out:
        click.echo(f"Wrote {out}.")
        return
    click.echo(to_plain(page["blocks"]))
    if ranges:
        click.echo(f"\nThe givens of {problem}, as --set names them, and what they are drawn from:")
        echo_columns(ranges)


@bank.command()
@click.argument("problems", nargs=-1, metavar="[ID or FILE]...")
@click.option("--variants", type=click.IntRange(min=1), default=100, show_default=True)
@click.option("--verbose", is_flag=True, help="Also list why draws were turned down.")
@json_option
def check(problems: tuple[str, ...], variants: int, verbose: bool, as_json: bool) -> None:
    """Prove problems over many variants. With none named, the whole bank."""
    from grader.bank.catalogue import problem_files
    from grader.workflows.bank_check import prove

    names = problems or list(problem_files())
    proofs = [prove(name, variants) for name in track(names, "Checking", len(names))]
    if as_json:
        echo_json(
            [
                vars(proof) | {key: list(map(str, getattr(proof, key))) for key in ("failures", "warnings")}
                for proof in proofs
            ]
        )
    for proof in () if as_json else proofs:
        click.echo(f"{proof.id}: {'FAILED' if proof.failures else f'passed over {variants} variants'}")
        if proof.distinct_variants:
            about = float(f"{proof.distinct_variants:.2g}")
            click.echo(f"  redrawn: {proof.redraw_rate:.0%} of draws; distinct variants: about {about:,g}")
            click.echo(
                "  best constant guess: "
                + ", ".join(f"{n} {rate:.0%}" for n, rate in proof.best_guess.items())
            )
        echo_columns([(count, reason) for reason, count in proof.redraws.items() if verbose], indent="    ")
        for label, messages in (("warning", proof.warnings), ("error", proof.failures)):
            for message in messages:
                click.echo(f"  {label}: {message}")
    if failed := [proof.id for proof in proofs if proof.failures]:
        raise click.ClickException(f"Failed: {', '.join(failed)}.")
