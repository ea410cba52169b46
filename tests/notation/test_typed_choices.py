"""Choices, by letter and by text."""

import pytest

from grader.notation.typed.read import read_choice
from tests.notation.tables import each

OPTIONS = [
    "A crank turns fully",
    "El par es máximo, y constante",
    "2,5 m/s",
    "25",
    "Ninguna de las anteriores",
]


@pytest.mark.parametrize(
    ("index", "text"),
    each(
        [
            (
                1,
                "b | B | B) | (b) | [B] | b. | b.- | 'b' | opción b | Option B. | la b | Respuesta: b | ｂ"
                " | ⓑ | =b",
            ),
            (
                1,
                "b) El par es máximo, y constante | el par es maximo, y constante. | B - el par es"
                " | la respuesta es la b",
            ),
            (0, "a | A crank turns fully | a) A crank turns fully | a. a crank turns fully"),
            (2, "2.5 m/s | c) 2,5 m/s | c (2,5 m/s)"),
            (3, "25 | d) 25"),
            (4, "e | ninguna | None of the above | Ninguna de las anteriores"),
        ]
    ),
)
def test_one_choice(index, text):
    assert read_choice(text, OPTIONS).value == (index,)


@pytest.mark.parametrize(
    ("code", "text"),
    each(
        [
            ("two-answers", "a, c | ab | a o b | b or c | b/c | a) c)"),
            ("not-an-option", "f | 2 | b? | no b | not a | a crank | b) otra cosa | cada | 1 | ()"),
            ("option-conflict", "a) 2,5 m/s | b) Ninguna de las anteriores"),
        ]
    ),
)
def test_one_choice_is_refused(code, text):
    assert read_choice(text, OPTIONS).code == code


@pytest.mark.parametrize(
    "text",
    ["a, c", "CA", "a c", "a y c", "a and c", "a;c", "(a)(c)", "a) c)", "[a, c]",
     "a+c", "la a y la c", "a\nc",
     "A crank turns fully;2,5 m/s;", "a) A crank turns fully, c) 2,5 m/s", "opciones a y c"],
)  # fmt: skip
def test_several_choices(text):
    assert read_choice(text, OPTIONS, several=True).value == (0, 2)


@pytest.mark.parametrize("text", ["a o c", "a-c", "a, f", "todas menos a"])
def test_several_choices_are_refused(text):
    assert read_choice(text, OPTIONS, several=True).status == "unreadable"


def test_a_letter_outranks_an_option_that_is_a_letter():
    reading = read_choice("B", ["B", "C", "A"])
    assert (reading.value, reading.others) == ((1,), ((0,),))


def test_options_that_differ_only_in_case_or_sign():
    assert [read_choice(text, ["2R", "2r", "-2r"]).value for text in ("2R", "2r", "−2r")] == [
        (0,),
        (1,),
        (2,),
    ]


def test_blank():
    assert read_choice(" - ", OPTIONS).status == "blank"
