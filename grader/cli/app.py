"""The command that opens the instructor's app."""

import gc
from pathlib import Path

import click

from grader.cli.console import PATH
from grader.cli.declare import argument, command, option
from grader.messages.message import Message


@command(
    Message(
        "help",
        "Run a whole course from your browser.\n\n"
        "COURSE is the folder that holds its assignments, and is made if it does not exist. By default it is the "
        "folder that you are in.",
    )
)
@argument("course", type=PATH, default=".", metavar=Message("metavar", "[COURSE]"))
@option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help=Message("help", "By default, one that is free."),
)
@option("--no-browser", is_flag=True, help=Message("help", "Only print the address to open."))
@option(
    "--shortcut",
    is_flag=True,
    help=Message("help", "Put a launcher for this course on the desktop, and stop."),
)
def app(course: Path, port: int | None, no_browser: bool, shortcut: bool) -> None:
    if shortcut:
        from grader.workflows.shortcut import make_shortcut

        click.echo(
            Message("wrote-shortcut", "Wrote {path}. Open it to start the app.", path=make_shortcut(course))
        )
        return
    from grader.web.instructor.server import run_app

    # A class's marks are many lasting objects, and walking them all in the middle of a decision would be felt.
    gc.set_threshold(50_000, 20)
    run_app(course, port, click.echo, opens_browser=not no_browser)
