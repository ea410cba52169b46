"""Click's decorators, with Messages for help and metavars. They are said when shown, in the reader's language.

@command(Message("help", "Solve a machine of your own."))
@argument("machine", type=PATH, metavar=FILE)
@option("--figure", type=PATH, metavar=FILE, help=Message("help", "Draw it."))
def analyze(machine: Path, figure: Path | None) -> None: ...
"""

import copy
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import click

from grader.cli.click_words import TYPE_NAMES
from grader.messages.message import Message

_Function = TypeVar("_Function", bound=Callable[..., Any])

_SHOW_HELP = Message("help", "Show this message and exit.")


class _Said:
    """An attribute that is set to a Message, and that click reads as text."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __set__(self, holder: object, text: Message | str | None) -> None:
        vars(holder)[self._name] = text

    def __get__(self, holder: object, owner: type | None = None) -> str | None:
        text = vars(holder).get(self._name)
        return None if text is None else str(text)


class Command(click.Command):
    """A command whose help is a Message."""

    help: Any = _Said()
    options_metavar: Any = _Said()

    def __init__(self, *args: Any, says: Message, **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.help, self.options_metavar = says, Message("metavar", "[OPTIONS]")

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        """The --help option. Click keeps it from one run to the next, and the language may have changed."""
        if help_option := super().get_help_option(ctx):
            help_option.help = str(_SHOW_HELP)
        return help_option

    def get_short_help_str(self, limit: int = 45) -> str:
        """The whole first sentence, which the list of commands wraps if it is long."""
        return super().get_short_help_str(len(self.help))


class Group(Command, click.Group):
    """A command with subcommands, whose help is a Message."""

    subcommand_metavar: Any = _Said()

    def __init__(self, *args: Any, **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.subcommand_metavar = Message("metavar", "COMMAND [ARGS]...")


class _Option(click.Option):
    help: Any = _Said()
    metavar: Any = _Said()

    def __init__(self, *args: Any, says: Message | None, **settings: Any) -> None:
        super().__init__(*args, **settings)
        self.help = says
        if name := TYPE_NAMES.get(self.type.name):
            self.type = copy.copy(self.type)
            vars(self.type)["name"] = name

    def make_metavar(self, ctx: click.Context) -> str:
        if self.metavar is None and isinstance(self.type.name, Message):
            return str(self.type.name).upper()
        return super().make_metavar(ctx)


class _Argument(click.Argument):
    metavar: Any = _Said()


def command(help: Message, name: str | None = None) -> Callable[[Callable[..., Any]], Command]:
    """Make a function a command. The first sentence of its help is its line in the list of commands."""
    return click.command(name, cls=Command, says=help)


def group(help: Message, commands: Sequence[click.Command]) -> Callable[[Callable[..., Any]], Group]:
    """Make a function the parent of these commands."""
    return click.group(cls=Group, says=help, commands=commands)


def option(*names: str, help: Message | None = None, **settings: Any) -> Callable[[_Function], _Function]:
    """`click.option`, whose `help` and `metavar` are Messages."""
    return click.option(*names, cls=_Option, says=help, **settings)


def argument(name: str, **settings: Any) -> Callable[[_Function], _Function]:
    """`click.argument`, whose `metavar` is a Message."""
    return click.argument(name, cls=_Argument, **settings)
