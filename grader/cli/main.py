"""The `grader` command. Each subcommand imports its workflow when it runs, so that start-up stays quick."""

import io
import os
import sys
from typing import Any

import click

from grader.cli.analyze import analyze
from grader.cli.app import app
from grader.cli.bank import bank, solve
from grader.cli.click_words import click_translated
from grader.cli.course import demo, generate, grade, gradebook, init
from grader.cli.declare import Group, option
from grader.cli.export import export
from grader.cli.lti import lti
from grader.cli.mend import rename, withdraw
from grader.cli.moodle import moodle
from grader.cli.read import read
from grader.cli.serve import links, serve
from grader.cli.students import check, practice
from grader.messages.errors import GraderError, failure_of
from grader.messages.message import Message


class _Program(Group):
    """The top command, which sets up the terminal and turns every failure into a sentence."""

    def main(self, *args: Any, **settings: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # Redirected on Windows, these cannot encode θ or √.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")
        with click_translated():
            return super().main(*args, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except Exception as error:
            if os.environ.get("GRADER_DEBUG") and not isinstance(error, GraderError | OSError):
                raise
            failure = failure_of(error)
        raise click.ClickException(str(failure))


def _show_version(ctx: click.Context, param: click.Parameter, asked: bool) -> None:
    if asked and not ctx.resilient_parsing:
        from importlib.metadata import version

        program = ctx.find_root().info_name
        click.echo(
            Message("version", "{program}, version {version}", program=program, version=version("grader"))
        )
        ctx.exit()


@click.group(
    "grader",
    cls=_Program,
    says=Message(
        "help",
        "A different Theory of Machines sheet for each student, and marks for what comes back.\n\n"
        'New here? Run "grader app my-course", or "grader demo".',
    ),
    commands=[
        app,
        demo,
        init,
        generate,
        grade,
        withdraw,
        rename,
        export,
        moodle,
        gradebook,
        solve,
        analyze,
        bank,
        read,
        check,
        practice,
        serve,
        links,
        lti,
    ],
)
@option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help=Message("help", "Show the version and exit."),
)
def main() -> None:
    """The program's entry point."""
