"""The `grader` command. Each subcommand imports its workflow when it runs, so that start-up stays quick."""

import io
import os
import sys
from typing import Any

import click

from grader.cli.analyze import analyze
from grader.cli.bank import bank, solve
from grader.cli.course import demo, generate, grade, init
from grader.cli.export import export
from grader.cli.read import read
from grader.cli.serve import links, serve
from grader.cli.students import check, practice
from grader.messages.errors import GraderError


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # Redirected on Windows, these cannot encode θ or √.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="backslashreplace")
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except GraderError as error:
            raise click.ClickException(str(error)) from None
        except OSError as error:
            raise click.ClickException(f"{error.filename or 'A file'}: {error.strerror or error}.") from None
        except Exception as error:
            if os.environ.get("GRADER_DEBUG"):
                raise
            raise click.ClickException(
                f"grader failed unexpectedly ({type(error).__name__}: {error}). "
                "Please report it, with what it prints when GRADER_DEBUG=1 is set."
            ) from None


@click.group(
    "grader",
    cls=_Commands,
    commands=[demo, init, generate, grade, export, solve, analyze, bank, read, check, practice, serve, links],
)
@click.version_option(package_name="grader")
def main() -> None:
    """A different Theory of Machines sheet for each student, and marks for what comes back.

    New here? Run "grader demo".
    """
