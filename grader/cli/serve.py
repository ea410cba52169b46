"""Commands for the pages that an instructor serves."""

from pathlib import Path

import click

from grader.cli.console import PATH

_public_option = click.option(
    "--public-url", "public", metavar="URL", help="The address that students use. It is remembered."
)


@click.command()
@click.argument("directory", type=PATH, required=False, metavar="[DIR]")
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 lets other computers connect.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@_public_option
def serve(directory: Path | None, host: str, port: int, public: str | None) -> None:
    """A practice site or, with an issued folder, each student's own page."""
    from grader.web.server import serve

    serve(directory, host, port, public, click.echo)


@click.command()
@click.argument("directory", type=PATH, metavar="DIR")
@_public_option
@click.option(
    "--revoke", multiple=True, metavar="STUDENT", help="Cancel this student's link, and make a new one."
)
def links(directory: Path, public: str | None, revoke: tuple[str, ...]) -> None:
    """Write the students' personal links, or revoke one. The server may be running."""
    from grader.workflows.links import write_links

    click.echo(f"Wrote {write_links(directory, public, revoke=revoke)}.")
