"""Click's own words, said from our catalogue.

Click passes each of them through gettext, which would look for a compiled catalogue of the system's language. So,
while a command runs, its modules are given functions that look here instead.
"""

import gettext
from collections.abc import Iterator
from contextlib import contextmanager

import click.parser

from grader.messages.message import Message

# Each is exactly as click writes it, and click fills in its fields.
_WORDS = (
    Message("click", "Usage:"),
    Message("click", "Options"),
    Message("click", "Commands"),
    Message("click", "required"),
    Message("click", "default: {default}"),
    Message("click", "Aborted!"),
    Message("click", "Error: {message}"),
    Message("click", "Try '{command} {option}' for help."),
    Message("click", "Missing command."),
    Message("click", "Missing argument"),
    Message("click", "Missing option"),
    Message("click", "Choose from:\n\t{choices}"),
    Message("click", "No such command {name!r}."),
    Message("click", "No such option {name!r}."),
    Message("click", "Did you mean {possibility}?"),
    Message("click", "(Did you mean one of: {possibilities}?)"),
    Message("click", "Got unexpected extra argument ({args})"),
    Message("click", "Got unexpected extra arguments ({args})"),
    Message("click", "Option {name!r} does not take a value."),
    Message("click", "Option {name!r} requires an argument."),
    Message("click", "Invalid value: {message}"),
    Message("click", "Invalid value for {param_hint}: {message}"),
    Message("click", "{value!r} is not {choice}."),
    Message("click", "{value!r} is not one of {choices}."),
    Message("click", "{value!r} is not a valid {number_type}."),
    Message("click", "{value} is not in the range {range}."),
    Message("click", "Error: invalid input"),
    Message("click", "Do you want to continue?"),
    # These two are the wording of earlier releases of click.
    Message("click", "No such option: {name}"),
    Message("click", "(Possible options: {possibilities})"),
)
_BY_ENGLISH = {word.english: word for word in _WORDS}

# What click calls a type of value, in the help and when it refuses one.
TYPE_NAMES = {
    name.english: name
    for name in (
        Message("click-type", "text"),
        Message("click-type", "path"),
        Message("click-type", "integer"),
        Message("click-type", "integer range"),
        Message("click-type", "float"),
        Message("click-type", "float range"),
    )
}


@contextmanager
def click_translated() -> Iterator[None]:
    """Have click speak the reader's language, and leave it as it was afterwards."""
    modules = (click.core, click.exceptions, click.formatting, click.parser, click.termui, click.types)
    swaps = (("_", gettext.gettext, _say), ("ngettext", gettext.ngettext, _say_counted))
    found = [
        (module, name, theirs, ours)
        for module in modules
        for name, theirs, ours in swaps
        if getattr(module, name, None) is theirs
    ]
    for module, name, _, ours in found:
        setattr(module, name, ours)
    try:
        yield
    finally:
        for module, name, theirs, _ in found:
            setattr(module, name, theirs)


def _say(english: str) -> str:
    return str(_BY_ENGLISH.get(english, english))


def _say_counted(one: str, several: str, count: int) -> str:
    """Click's two forms have different fields and show no number, so each is a message of its own."""
    return _say(one if count == 1 else several)
