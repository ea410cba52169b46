"""The terminal speaks the reader's language, and what programs read from it stays the same."""

import gettext
import json
import re

import click
import pytest

from grader.cli.declare import Command
from grader.cli.main import main
from tests.helpers import run

# Words of English that are neither Spanish nor the name of a command, an option or a choice.
ENGLISH = re.compile(
    r"(?i)(?<![-\w])(the|and|of|or|for|with|this|that|is|it|by|to|usage|options|commands?|args|default|required"
    r"|file|dir|text|integer|range|float|path|name|value|show|try|missing|invalid)(?![-\w,]| {2})"
)


def command_paths(command=main, path=()):
    if isinstance(command, Command):
        yield path
    for name, member in getattr(command, "commands", {}).items():
        yield from command_paths(member, (*path, name))


def said(monkeypatch, language, *arguments, **options):
    monkeypatch.setenv("GRADER_LANGUAGE", language)
    return run(*arguments, **options).output


def help_texts(monkeypatch, language, path):
    monkeypatch.setenv("GRADER_LANGUAGE", language)
    command = main
    for name in path:
        command = command.commands[name]
    params = command.get_params(click.Context(command))
    return {command.help, *(param.help for param in params if getattr(param, "help", None))}


@pytest.mark.parametrize("path", list(command_paths()), ids=" ".join)
def test_every_help_page_is_in_spanish(path, monkeypatch):
    assert said(monkeypatch, "en", *path, "--help").startswith("Usage: grader")
    page = said(monkeypatch, "es", *path, "--help")
    assert page.startswith("Uso: grader")
    assert not help_texts(monkeypatch, "es", path) & help_texts(monkeypatch, "en", path)
    if path:
        assert ENGLISH.findall(page.replace(" ".join(("grader", *path)), "")) == []


@pytest.mark.parametrize(
    ("arguments", "english", "spanish"),
    [
        ("grade", "Missing argument 'DIR'", "Falta el argumento 'CARPETA'"),
        ("generate a.yaml", "Missing option '--roster'", "Falta la opción '--roster'"),
        ("generate a.yaml --out", "requires an argument", "necesita un valor"),
        ("grade d --feedbak x", "Did you mean", "¿Querías decir"),
        ("serve --ost", "No such option", "No existe la opción"),
        ("gradee", "No such command", "No existe el comando"),
        ("grade d --feedback x", "'x' is not one of", "'x' no está entre las posibilidades"),
        ("serve --port 70000", "is not in the range", "está fuera del intervalo"),
        ("serve --port x", "is not a valid integer", "no es un entero válido"),
        ("init a b", "unexpected extra argument", "Sobra un argumento"),
        ("init a b c", "unexpected extra arguments", "Sobran argumentos"),
        ("read --json=1 2", "does not take a value", "no lleva valor"),
    ],
)
def test_clicks_own_errors(arguments, english, spanish, monkeypatch):
    output = said(monkeypatch, "es", *arguments.split(), status=2)
    assert spanish in output
    assert ENGLISH.findall(output) == []
    assert english in said(monkeypatch, "en", *arguments.split(), status=2)


def test_click_is_left_as_it_was_for_other_programs(monkeypatch):
    said(monkeypatch, "es", "--help")
    assert click.core._ is gettext.gettext


@pytest.mark.parametrize("text", ["1,732", "1.732"])
def test_the_readers_language_does_not_change_how_a_number_is_read(text, monkeypatch):
    def reading(language, *options):
        (found,) = json.loads(said(monkeypatch, language, "read", "--json", *options, text))
        return found["status"], found["value"]

    assert reading("es") == reading("en") == reading("es", "--language", "en")
