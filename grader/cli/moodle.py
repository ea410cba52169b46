"""Commands that talk to Moodle with the teacher's own sign-in."""

import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from grader.cli.console import DIR, FILE, FORMATS, PATH, echo_columns, printable, track
from grader.cli.declare import argument, command, group, option
from grader.cli.export import echo_exported, include_missing, include_review
from grader.cli.summaries import echo_graded
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined

if TYPE_CHECKING:
    from grader.lms.moodle.direct.address import Address
    from grader.storage.folder import Folder
    from grader.workflows.moodle.plan import Plan

_Plan = TypeVar("_Plan", bound="Plan")

_HOW_TO_SIGN_IN = Message("moodle-sign-in", 'Run: grader moodle login "{page}", or set GRADER_MOODLE_TOKEN.')
_USERNAME = Message(
    "prompt", "Your username at {site} (leave it empty to use the browser, or to paste a token)"
)
_PASSWORD = Message("prompt", "Password")
_IN_THE_BROWSER = Message(
    "moodle-browser",
    "Open this address in a private window of your browser, and sign in as usual:\n\n  {page}\n\n"
    "Decline if it offers to open an app. Right-click the link that launches the app, and copy its address.",
)
_PASTE = Message("prompt", "Paste that link, or a token (it is not shown)")
_TOKEN = Message("prompt", 'Paste the token of the service "Moodle mobile web service" (it is not shown)')
_GO_AHEAD = Message("prompt", "Go ahead?")
_UNCHANGED = Message("moodle-dry-run", "Nothing was changed.")
_INTERRUPTED = Message(
    "moodle-interrupted", "Interrupted. Run the same command again to finish: nothing will be done twice."
)
_DUE = Message("moodle-due", 'For assignment.yaml, Moodle\'s due date is "due: {due}".')
_SIGNED_OUT = Message("moodle-signed-out", "The token for {site} is no longer on this computer.")

_directory = argument("directory", type=PATH, metavar=DIR)
_url = argument("url", metavar="URL")
_last_url = argument("url", required=False, metavar="[URL]")
_dry_run = option("--dry-run", is_flag=True, help=Message("help", "Only show what would change."))
_yes = option("--yes", "-y", is_flag=True, help=Message("help", "Do not ask before going ahead."))


@command(Message("help", "Write the class list of a Moodle assignment."))
@_url
@option("--out", type=PATH, required=True, metavar=FILE, help=Message("help", "The CSV file to write."))
@_dry_run
@_yes
def roster(url: str, out: Path, dry_run: bool, yes: bool) -> None:
    from grader.lms.moodle.direct.address import read_address
    from grader.workflows.moodle.roster import plan_roster

    address = read_address(url)
    plan = _planned(address, partial(plan_roster, address, out))
    if plan.due:
        plan.report.notes.append(_DUE.fill(due=plan.due.astimezone().isoformat(" ", "minutes")))
    _carry_out(plan, dry_run, asks=out.exists() and not yes)


@command(Message("help", "Give each student their sheet in Moodle."))
@_directory
@_last_url
@option(
    "--format",
    "formats",
    type=click.Choice(FORMATS),
    multiple=True,
    help=Message("help", "A file to send; repeat it for more. By default, one sheet and one answer file."),
)
@_dry_run
@_yes
def sheets(directory: Path, url: str | None, formats: tuple[str, ...], dry_run: bool, yes: bool) -> None:
    from grader.workflows.moodle.sheets import plan_sheets

    folder, address = _issued(directory, url)
    plan = _planned(address, partial(plan_sheets, folder, address, formats, track))
    _carry_out(plan, dry_run, asks=bool(plan.changes) and not yes)


@command(Message("help", "Bring the new work from Moodle, with its times and extensions, and grade it."))
@_directory
@_last_url
@option(
    "--feedback",
    type=click.Choice(["html", "pdf", "none"]),
    help=Message("help", "The format of each student's feedback. By default, that of the last run."),
)
@_dry_run
@_yes
def fetch(directory: Path, url: str | None, feedback: Any, dry_run: bool, yes: bool) -> None:
    from grader.workflows.moodle.fetch import plan_fetch

    folder, address = _issued(directory, url)
    plan = _planned(address, partial(plan_fetch, folder, address, feedback, track))
    _carry_out(plan, dry_run, asks=bool(plan.changes) and not yes, directory=directory)


@command(Message("help", "Send the grades and the feedback to Moodle, and read them back."))
@_directory
@_last_url
@include_missing
@include_review
@option("--overwrite", is_flag=True, help=Message("help", "Also replace grades that were changed in Moodle."))
@option(
    "--no-feedback",
    is_flag=True,
    help=Message("help", "Send the grades and comments, but no feedback files."),
)
@_dry_run
@_yes
def grades(
    directory: Path, url: str | None, no_feedback: bool, dry_run: bool, yes: bool, **choices: bool
) -> None:
    from grader.workflows.moodle.grades import plan_grades
    from grader.workflows.moodle.plan import Sending

    folder, address = _issued(directory, url)
    sending = Sending(with_feedback=not no_feedback, **choices)
    plan = _planned(address, partial(plan_grades, folder, address, sending, track))
    _carry_out(plan, dry_run, asks=bool(plan.changes) and not yes)


@command(Message("help", "Sign in to the assignment's site. The other commands ask when they need to."))
@_url
def login(url: str) -> None:
    from grader.lms.moodle.direct.address import read_address

    _sign_in(read_address(url).site)


@command(Message("help", "Remove that site's token from this computer."))
@_url
def logout(url: str) -> None:
    from grader.lms.moodle.direct.address import read_address
    from grader.lms.moodle.direct.tokens import forget_token

    forget_token(site := read_address(url).site)
    click.echo(_SIGNED_OUT.fill(site=site))


@group(
    Message(
        "help",
        "Exchange the class list, sheets, work and grades with Moodle.\n\n"
        "URL is the address of the assignment's page in your browser. A folder remembers it. "
        "GRADER_MOODLE_TOKEN may give the token.",
    ),
    [roster, sheets, fetch, grades, login, logout],
)
def moodle() -> None:
    """The parent of the commands above."""


def _is_terminal() -> bool:
    return sys.stdin.isatty()


def _issued(directory: Path, url: str | None) -> "tuple[Folder, Address]":
    from grader.storage.folder import Folder
    from grader.workflows.moodle.account import address_for

    (folder := Folder(directory)).require_record()
    return folder, address_for(folder, url)


def _planned(address: "Address", work_out: Callable[[], _Plan]) -> _Plan:
    """The plan, after signing in if that is needed and a person is there to do it."""
    from grader.lms.moodle.direct.errors import SignInNeeded

    try:
        return work_out()
    except SignInNeeded as error:
        if not _is_terminal():
            raise GraderError(joined([error.message, _HOW_TO_SIGN_IN.fill(page=address.page)])) from None
        click.echo(error.message, err=True)
    _sign_in(address.site)
    return work_out()


def _sign_in(site: str) -> None:
    from grader.lms.moodle.direct.sign_in import token_for_password, token_in, ways_in
    from grader.workflows.moodle.account import sign_in

    ways, ask = ways_in(site), partial(click.prompt, err=True)
    if ways.takes_password and (name := ask(str(_USERNAME.fill(site=site)), "", show_default=False).strip()):
        token = token_for_password(site, name, ask(str(_PASSWORD), hide_input=True))
    else:
        if ways.browser_page:
            click.echo(_IN_THE_BROWSER.fill(page=ways.browser_page), err=True)
        token = token_in(site, ask(str(_PASTE if ways.browser_page else _TOKEN), hide_input=True))
    click.echo(printable(sign_in(site, token)), err=True)


def _carry_out(plan: "Plan", dry_run: bool, *, asks: bool, directory: Path | None = None) -> None:
    """Show a plan, and carry it out unless that is declined."""
    click.echo(printable(plan.heading))
    echo_columns(
        (printable(one.student_id), printable(one.name), printable(one.what)) for one in plan.changes
    )
    echo_exported(plan.report)
    click.echo(plan.summary)
    if dry_run or (asks and _is_terminal() and not _is_confirmed()):
        click.echo(_UNCHANGED)
        return
    try:
        outcome = plan.carry_out(track)
    except KeyboardInterrupt:
        raise GraderError(_INTERRUPTED) from None
    if outcome.summary != plan.summary:
        click.echo(outcome.summary)
    if outcome.graded and directory:
        echo_graded(outcome.graded, directory)
    echo_exported(outcome.report)
    if not outcome.is_complete:
        raise click.exceptions.Exit(1)


def _is_confirmed() -> bool:
    """Click's own question takes only an English yes."""
    yes = str(Message("answer", "yes"))
    answer = click.prompt(f"{_GO_AHEAD} [{yes[0]}/N]", "", show_default=False, err=True).strip().lower()
    return answer in ("y", "yes", yes[0], yes, yes.replace("í", "i"))
