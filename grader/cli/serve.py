"""Commands for the pages that an instructor serves."""

import gc
from pathlib import Path

import click

from grader.cli.console import DIR, PATH
from grader.cli.declare import argument, command, option
from grader.messages.message import Message

_public_option = option(
    "--public-url",
    "public",
    metavar="URL",
    help=Message("help", "The address that students use. It is remembered."),
)


@command(
    Message(
        "help",
        "A practice site or, with an issued folder, each student's own page.\n\n"
        'After "grader lti setup", DIR may be a course: an LMS then leads to all its assignments.',
    )
)
@argument("directory", type=PATH, required=False, metavar=Message("metavar", "[DIR]"))
@option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    help=Message("help", "0.0.0.0 lets other computers connect."),
)
@option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@_public_option
def serve(directory: Path | None, host: str, port: int, public: str | None) -> None:
    # A server keeps many objects and drops few cycles, so the usual frequent collections would only slow it.
    gc.set_threshold(50_000, 20)
    from grader.web.server import serve

    serve(directory, host, port, public, click.echo)


@command(Message("help", "Write the students' personal links, or revoke one. The server may be running."))
@argument("directory", type=PATH, metavar=DIR)
@_public_option
@option(
    "--revoke",
    multiple=True,
    metavar=Message("metavar", "STUDENT"),
    help=Message("help", "Cancel this student's link, and make a new one."),
)
def links(directory: Path, public: str | None, revoke: tuple[str, ...]) -> None:
    from grader.workflows.links import write_links

    click.echo(Message("wrote", "Wrote {path}.", path=write_links(directory, public, revoke=revoke)))
