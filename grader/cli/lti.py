"""Commands for assignments that students open from inside an LMS, by LTI 1.3."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from grader.cli.console import ASSIGNMENT, DIR, PATH, echo_columns, echo_notes, printable, track
from grader.cli.declare import argument, command, group, option
from grader.messages.errors import GraderError
from grader.messages.message import Message

if TYPE_CHECKING:
    from grader.storage.lti_tool import Platform
    from grader.workflows.lti.release import Proposal
    from grader.workflows.lti.status import Status

_directory = argument("directory", type=PATH, metavar=DIR)
_course = argument("directory", type=PATH, metavar=Message("metavar", "COURSE"))
_CODE = Message(
    "lti-code", "To link an activity, open it in the LMS as an instructor, and type this code: {code}"
)


@command(Message("help", "Make the tool's keys, and print what the LMS asks for."))
@_course
@option(
    "--public-url",
    "public",
    metavar="URL",
    help=Message("help", "The address that students use. It is remembered."),
)
@option("--new-key", is_flag=True, help=Message("help", "Replace the keys. Every open session ends."))
def setup(directory: Path, public: str | None, new_key: bool) -> None:
    from grader.lms.lti.launch import LAUNCH_PATH
    from grader.lms.lti.registration import KEYS_PATH, LOGIN_PATH, REGISTER_PATH
    from grader.workflows.lti.setup import set_up

    tool = set_up(directory, public, new_key=new_key)
    click.echo(
        Message("lti-setup", "An administrator of the LMS can register the tool with this address, once:")
    )
    click.echo(f"  {tool.address}{REGISTER_PATH}/{tool.invitation}\n")
    click.echo(Message("lti-setup", 'Or give the LMS these, and then run "grader lti register":'))
    echo_columns(
        [
            (Message("lti-setup", "Tool URL and redirection URL"), tool.address + LAUNCH_PATH),
            (Message("lti-setup", "Initiate login URL"), tool.address + LOGIN_PATH),
            (Message("lti-setup", "Public keyset URL"), tool.address + KEYS_PATH),
        ]
    )
    click.echo(
        f"\n{Message('lti-setup', 'The same key, for an LMS that cannot fetch it:')}\n{tool.public_key}"
    )
    for platform in tool.platforms:
        _echo_platform(platform)


@command(Message("help", "Tell the tool about an LMS, or add a deployment to one that it knows."))
@_course
@option(
    "--client-id", required=True, metavar="ID", help=Message("help", "The ID that the LMS gave the tool.")
)
@option(
    "--deployment", "deployments", multiple=True, metavar="ID", help=Message("help", "Repeat it for more.")
)
@option("--platform", "kind", type=click.Choice(["moodle", "canvas", "blackboard", "brightspace"]))
@option("--site", default="", metavar="URL", help=Message("help", "The address of the LMS's front page."))
@option("--issuer", metavar="URL", help=Message("help", "This and the next four are for any other LMS."))
@option("--login-url", metavar="URL")
@option("--token-url", metavar="URL")
@option("--keys-url", metavar="URL")
@option("--audience", metavar="URL")
@option("--remove", is_flag=True, help=Message("help", "Forget the registration with this client ID."))
def register(
    directory: Path,
    client_id: str,
    deployments: tuple[str, ...],
    kind: str | None,
    site: str,
    remove: bool,
    **addresses: str | None,
) -> None:
    from grader.workflows.lti import setup

    if not remove:
        given = {name: text.strip() for name, text in addresses.items() if text}
        _echo_platform(setup.register(directory, client_id.strip(), deployments, kind, site.strip(), given))
    elif setup.forget(directory, client_id):
        click.echo(Message("lti-removed", "The registration was removed."))
    else:
        raise GraderError(Message("lti-removed", "No registration has that client ID."))


@command(Message("help", "Issue an assignment with no class list. The LMS will give it."))
@argument("assignment", type=PATH, metavar=ASSIGNMENT)
@option("--out", type=PATH, required=True, metavar=DIR, help=Message("help", "The folder to issue into."))
@option("--seed", help=Message("help", "Makes the variants repeatable. Keep it secret: it gives the keys."))
def issue(assignment: Path, out: Path, seed: str | None) -> None:
    from grader.storage.lti_tool import find_tool, require_tool
    from grader.workflows.generate import generate

    if not find_tool(out):
        require_tool(out.resolve().parent)
    echo_notes(generate(assignment, None, out, seed, (), track).notes)
    _echo_status(out)


@command(Message("help", "Show the code for linking, the accounts that wait, and the marks not delivered."))
@_directory
@option("--accounts", is_flag=True, help=Message("help", "List every account instead, with its sheet."))
def status(directory: Path, accounts: bool) -> None:
    if not accounts:
        _echo_status(directory)
        return
    known = _status(directory).link.accounts.values()
    echo_columns(map(printable, (*own.person, f"→ {own.student_id or '-'}")) for own in known)


@command(Message("help", "Bring the class list from the LMS, and give new students their sheets."))
@_directory
def roster(directory: Path) -> None:
    from grader.storage.folder import Folder
    from grader.workflows.lti.accounts import bring_roster

    counts, *notes = bring_roster(Folder(directory))
    click.echo(counts)
    echo_notes(map(printable, notes))
    _echo_accounts(_status(directory))


@command(Message("help", "Say which student an account of the LMS is."))
@_directory
@argument("account", metavar=Message("metavar", "ACCOUNT"))
@argument("student", required=False, metavar=Message("metavar", "[STUDENT]"))
@option("--new", is_flag=True, help=Message("help", "A student who has no sheet yet."))
@option("--none", is_flag=True, help=Message("help", "Not a student: the account gets no sheet."))
def match(directory: Path, account: str, student: str | None, new: bool, none: bool) -> None:
    from grader.storage.folder import Folder
    from grader.workflows.lti.accounts import decide

    if bool(student) + new + none != 1:
        raise click.UsageError(str(Message("lti-match", "Give a student's id, --new or --none.")))
    echo_notes(decide(Folder(directory), account, student, new=new))
    _echo_accounts(_status(directory))


@command(Message("help", "Show the marks as they stand, and send them to the LMS."))
@_directory
@option("--include-missing", is_flag=True, help=Message("help", "Give 0 to those who handed in nothing."))
@option("--include-review", is_flag=True, help=Message("help", "Also those under review, as marked so far."))
@option("--overwrite", is_flag=True, help=Message("help", "Replace grades that somebody put in the LMS."))
@option("--dry-run", is_flag=True, help=Message("help", "Only show what would be sent."))
@option("--yes", is_flag=True, help=Message("help", "Do not ask first."))
def release(directory: Path, dry_run: bool, yes: bool, **allowed: bool) -> None:
    from grader.storage.folder import Folder
    from grader.workflows.live_marks import LiveMarks
    from grader.workflows.lti import release

    folder, choices = Folder(directory), release.Choices(**allowed)
    plan = release.plan_release(folder, live := LiveMarks(folder))
    proposals = sorted(plan.proposals, key=lambda own: own.student.id)
    echo_columns(_row(own, plan.out_of, is_going=choices.allow(own)) for own in proposals)
    if plan.is_early:
        early = Message(
            "app", "Some students still have time. A released mark tells its student how each problem went."
        )
        echo_notes([early])
    if dry_run:
        return
    if not yes and sys.stdin.isatty():
        question = str(Message("lti-confirm", "Send these marks to the LMS? [y/N]"))
        reply = click.prompt(question, default="", show_default=False)
        if reply.strip().lower()[:1] not in ("y", str(Message("yes-letter", "y"))):
            raise click.Abort
    count = release.release(folder, plan.digest, choices, live)
    click.echo(Message("lti-released", "Marks released: {count}.", count=count))
    _send(directory)


@command(Message("help", "Send now the released marks that have not arrived."))
@_directory
def retry(directory: Path) -> None:
    _send(directory)


@command(Message("help", "Let no activity lead to this assignment. Its sheets and work stay."))
@_directory
def unlink(directory: Path) -> None:
    from grader.storage.folder import Folder
    from grader.workflows.lti.setup import unlink

    click.echo(_CODE.fill(code=unlink(Folder(directory)).code))


@group(
    Message("help", "Let students open their sheet from inside an LMS, and send it the marks."),
    [setup, register, issue, status, roster, match, release, retry, unlink],
)
def lti() -> None:
    """The parent of the commands above."""


def _status(directory: Path) -> "Status":
    from grader.storage.folder import Folder
    from grader.storage.record import open_record
    from grader.workflows.lti.setup import prepared_link
    from grader.workflows.lti.status import Status

    return Status(prepared_link(Folder(directory)), open_record(Folder(directory)).students)


def _row(own: "Proposal", out_of: float, *, is_going: bool) -> list[str]:
    said = [Message("left-out", "Left out: {reason}", reason=own.why_held)]
    if is_going:
        said = [Message("lti-mark", "{mark:g} out of {top:g}", mark=own.mark, top=float(out_of))]
    if own.earlier is not None and not (is_going and own.earlier == own.mark):
        said.append(Message("lti-mark", "(last sent: {mark:g})", mark=own.earlier))
    return [printable(own.student.id), printable(own.student.name), " ".join(map(str, said))]


def _send(directory: Path) -> None:
    from grader.storage.folder import Folder
    from grader.workflows.lti.deliver import deliver

    _status(directory)
    deliver(Folder(directory), at_once=True, patience=600)
    _echo_delivery(status := _status(directory))
    if status.is_sending:
        raise GraderError(
            Message(
                "lti-undelivered",
                'While "grader serve" runs, it keeps trying. "grader lti retry" tries at once.',
            )
        )
    if status.undelivered:
        raise GraderError(
            Message(
                "lti-undelivered",
                "Mend the cause, and release again. With --overwrite, grades that were put in the LMS are replaced.",
            )
        )


def _echo_platform(platform: "Platform") -> None:
    about = Message(
        "lti-platform", "Registered in {issuer}, with the client ID {client}. Deployments: {deployments}"
    )
    deployments = ", ".join(platform.deployments) or "-"
    click.echo(
        printable(about.fill(issuer=platform.issuer, client=platform.client_id, deployments=deployments))
    )


def _echo_status(directory: Path) -> None:
    status = _status(directory)
    if not (placement := status.link.placement):
        click.echo(_CODE.fill(code=status.link.code))
        return
    linked = Message(
        "lti-linked", 'Linked to "{activity}", in "{course}". The code to move it elsewhere is {code}'
    )
    click.echo(
        printable(linked.fill(activity=placement.activity, course=placement.course, code=status.link.code))
    )
    _echo_accounts(status)
    _echo_delivery(status)


def _echo_accounts(status: "Status") -> None:
    accounts = status.link.by_student()
    click.echo(Message("lti-accounts", "Students who can open their sheet: {count}.", count=len(accounts)))
    if status.without_account:
        click.echo(Message("app", "Sheets that no account leads to:"))
        echo_columns((printable(student.id), printable(student.name)) for student in status.without_account)
    if status.waiting:
        click.echo(
            Message("lti-accounts", 'These accounts get no sheet until you decide, with "grader lti match":')
        )
    for account, why in status.waiting:
        click.echo(f"  {printable(' · '.join(filter(None, account.person)))}\n    {why}")
        for student in (status.students[who] for who in account.candidates[:8] if who in status.students):
            click.echo(
                f"    ? {printable(' · '.join(filter(None, (student.id, student.name, student.email))))}"
            )


def _echo_delivery(status: "Status") -> None:
    click.echo(status.delivery or Message("app", "No mark has been released, so the LMS has none from here."))
    for why, students in status.undelivered.items():
        click.echo(printable(why))
        echo_columns((printable(student.id), printable(student.name)) for student in students)
