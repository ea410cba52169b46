"""A message in each language, and which language the terminal speaks."""

import pickle

import pytest

from grader import GraderError
from grader.messages.excerpts import some
from grader.messages.language import reader_language
from grader.messages.message import Message, joined, located

SKIPPED = Message(
    "skipped",
    "Skipped {count} photo or document beside answer files (see files.csv).",
    "Skipped {count} photos or documents beside answer files (see files.csv).",
)


@pytest.mark.parametrize(
    ("count", "language", "start"),
    [
        (1, "en", "Skipped 1 photo or"),
        (0, "en", "Skipped 0 photos or"),
        (1, "es", "Se ha omitido 1 foto o"),
        (2, "es", "Se han omitido 2 fotos o"),
        (2, "xx", "Skipped 2 photos or"),
    ],
)
def test_the_count_chooses_the_form(count, language, start):
    assert SKIPPED.fill(count=count).say(language).startswith(start)


def test_values_are_said_in_the_same_language_and_a_users_text_stays_text():
    message = Message(
        "test", "{who}: {names}, {share:.1f}", who="{names} 1.5", names=some("abc", 2), share=0.25
    )
    assert message.say("en") == "{names} 1.5: a, b and 1 more, 0.2"
    assert message.say("es") == "{names} 1.5: a, b y 1 más, 0,2"


def test_a_composed_message_keeps_its_code():
    message = located("{a}.csv", joined([SKIPPED.fill(count=1), "{}"]))
    assert message.code == "skipped"
    assert message.say("es").startswith("{a}.csv: Se ha omitido 1 foto")


@pytest.mark.parametrize(
    ("settings", "language"),
    [
        ({"LANG": "C.UTF-8"}, "en"),
        ({"LANG": "es_MX.UTF-8"}, "es"),
        ({"LANG": "es_ES.UTF-8", "LC_ALL": "en_GB"}, "en"),
        ({"LANG": "ca_ES.UTF-8", "LANGUAGE": "ca:es:en"}, "es"),
        ({"LANG": "de_DE"}, "en"),
        ({"LANG": "es_ES", "GRADER_LANGUAGE": "en"}, "en"),
        ({"LANG": "en_US", "GRADER_LANGUAGE": "ES"}, "es"),
        ({"LANG": "es_ES", "GRADER_LANGUAGE": "../es"}, "es"),
    ],
)
def test_the_terminal_follows_the_setting_and_then_the_system(monkeypatch, settings, language):
    for name in ("GRADER_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    assert reader_language() == language


def test_an_error_carries_its_message_between_processes():
    error = pickle.loads(pickle.dumps(GraderError(SKIPPED.fill(count=2))))
    assert (error.code, error.message) == ("skipped", SKIPPED.fill(count=2))
    assert str(error).startswith("Skipped 2 photos")


@pytest.mark.parametrize("arguments", [(), ("plain {text}",), ("a", 2), (404,)])
def test_a_program_can_still_make_the_error_as_it_would_any_other(arguments):
    ours, usual = GraderError(*arguments), Exception(*arguments)
    assert (ours.args, str(ours)) == (usual.args, str(usual))
