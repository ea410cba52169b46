"""The terminal speaks the reader's language, and what programs read from it stays the same."""

import errno
import gettext
import json
import re

import click
import pytest
import yaml
from click.testing import CliRunner

from grader.cli.main import main
from grader.workflows.sample_words import SAMPLES, sample_text
from tests.helpers import run, solve, write_csv
from tests.toy import paper, toy_course

# Words of English that are neither Spanish nor the name of a command, an option or a choice.
ENGLISH = re.compile(
    r"(?i)(?<![-\w])(the|and|of|or|for|with|this|that|is|it|by|to|usage|options|commands?|args|default|required"
    r"|file|dir|text|integer|range|float|path|name|value|show|try|missing|invalid)(?![-\w,]| {2})"
)


def command_paths(command=main, path=()):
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


def test_the_readers_language_does_not_change_the_marks_of_a_practice_script(tmp_path, monkeypatch):
    mass = solve("rotor-two-plane", "--seed", "abc")["answers"]["mass_3"]["value"]
    # With three decimals, it is a decimal in Spanish and may be a thousand in English.
    typed = f"{mass:.3f}".replace(".", ",")
    answers = write_csv(tmp_path / "own.csv", [("item", "answer"), ("P1.mass_3", typed)])
    command = ("practice", "rotor-two-plane", "--seed", "abc", "--out", tmp_path, "--answers", answers)

    assert "0 / 2" in said(monkeypatch, "en", *command)
    spanish = said(monkeypatch, "es", *command)
    assert "0 / 2" in spanish and "Lo mismo con figuras" in spanish
    assert "0,5 / 2" in said(monkeypatch, "en", *command, "--language", "es")


def test_generate_and_grade_sum_up_in_spanish(tmp_path, monkeypatch):
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    course = toy_course(tmp_path, 2)
    assert "Hojas generadas: 2." in course.output
    course.enrol(["s1", "s2", "s3"])
    assert "Hojas generadas: 1 nueva, 2 sin cambios." in course.generate("--formats", "csv").output
    output = course.grade(course.hand_in({"s1": paper(a="9")})).output
    assert "Estudiantes: 1 corregido, 0 por revisar, 2 sin entrega." in output
    assert "Notas sobre 8: media 7,00;" in output
    assert course.grades()["s1"] == ("graded", 7)


def test_a_rosters_errors_are_in_spanish(tmp_path, monkeypatch):
    course = toy_course(tmp_path, 1)
    course.enrol(["s1", "S1"])
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    assert (
        "repetidos (no se distinguen las mayúsculas): s1 (fila 2, fila 3)" in course.generate(status=1).output
    )


@pytest.mark.parametrize(
    ("failure", "spanish"),
    [
        (PermissionError(errno.EACCES, "Permission denied", "a.csv"), "Error: a.csv: no hay permiso."),
        (KeyError("k"), "ha fallado de forma inesperada (KeyError: 'k')"),
        (KeyboardInterrupt(), "Cancelado."),
    ],
)
def test_failures_are_explained_in_spanish(failure, spanish, monkeypatch):
    def fail(**arguments):
        raise failure

    monkeypatch.setattr(main.commands["init"], "callback", fail)
    result = CliRunner().invoke(main, ["init", "x"], env={"GRADER_LANGUAGE": "es", "GRADER_DEBUG": None})
    assert (result.exit_code, spanish in result.output) == (1, True), result.output


@pytest.mark.parametrize("topic", ["exam", *sorted(path.stem for path in (SAMPLES / "topics").iterdir())])
def test_init_writes_the_same_assignment_in_each_language(topic, tmp_path, monkeypatch):
    texts = {}
    for language in ("en", "es"):
        said(monkeypatch, language, "init", tmp_path / language, "--topic", topic)
        texts[language] = (tmp_path / language / "assignment.yaml").read_text("utf-8")
    english, spanish = (yaml.safe_load(re.sub(r"(?m)^# ([a-z_]+: )", r"\1", text)) for text in texts.values())
    assert (english["language"], spanish["language"]) == ("en", "es")
    assert {key for key in english if english[key] != spanish[key]} == {
        "title",
        "language",
        "instructions",
        "institution",
        "course",
    }
    assert not comments(texts["en"]) & comments(texts["es"])


def test_the_sample_problem_differs_only_in_its_comments():
    english, spanish = (sample_text("problem.yaml", language) for language in ("en", "es"))
    assert yaml.safe_load(english) == yaml.safe_load(spanish)
    assert comments(english) and not comments(english) & comments(spanish)


def comments(text):
    """Those in words, and not a command or a setting to switch on."""
    found = (line.rpartition("# ")[2] for line in text.splitlines() if "# " in line)
    return {comment for comment in found if not re.match(r" +grader |[a-z_-]+: ", comment)}
