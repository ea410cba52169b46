"""A temperature is never taken for a difference of temperatures, nor the reverse."""

import pint
import pytest

from grader.notation.typed.read import read_number
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from tests.helpers import run, solve
from tests.toy import toy_course

DRUM = """\
id: toy
topic: tests
title: Drum
text: A drum is heated.
few_variants: It is a toy.
given:
  T0: {one_of: [20], unit: °C, label: At first}
  E: {one_of: [9.2], unit: kJ, label: Heat}
  c: {one_of: [460], unit: J/(kg*K), label: Specific heat}
require: [T0 < 100 °F, c > 0.1 kJ/kg/K]
steps:
  rise: {symbol: ΔT, is: E/(0.5 kg*c), unit: °C}
  T1: {is: T0 + rise, unit: °C}
  absolute: {is: T1, unit: K}
  mean: {is: (T0 + T1)/2, unit: °F}
  again: {is: absolute - T0, unit: K}
ask:
  rise: {label: Rise, sense: magnitude}
  T1: {label: At last, sense: magnitude}
  absolute: {label: Absolute, sense: magnitude}
  mean: {label: Mean, sense: magnitude}
  again: {label: Rise, sense: magnitude, carry: false}
"""


def written(tmp_path, text=DRUM):
    (tmp_path / "toy.yaml").write_text(text, "utf-8")
    return tmp_path / "toy.yaml"


def test_each_scale_in_formulas_and_in_settings(tmp_path):
    answers = solve(written(tmp_path), T0="50°F")["answers"]
    assert [answer["value"] for answer in answers.values()] == pytest.approx([40, 50, 323.15, 86, 40])
    assert [answer["si"] for answer in answers.values()] == pytest.approx([40, 323.15, 323.15, 303.15, 40])


def test_students_answer_on_any_scale(tmp_path):
    typed = ["40 K", "333.15 K", "60 ºC", "40 grados centígrados", "72 °F"]
    items = [f"P1.{name}" for name in ("rise", "T1", "absolute", "mean", "again")]
    confused = ["313.15 K", "60 K", "333.15 °C", "104 °C", "104 °F"]
    marks = toy_course(tmp_path, 2, text=DRUM).mark(
        {"s1": dict(zip(items, typed, strict=True)), "s2": dict(zip(items, confused, strict=True))}
    )
    assert {row["verdict"] for row in marks["s1"].values()} == {"correct"}
    assert "correct" not in {row["verdict"] for row in marks["s2"].values()}


@pytest.mark.parametrize("wanted", ["degC", "degF", "kelvin"])
@pytest.mark.parametrize(
    ("typed", "scale"), [("°C", "degC"), (" F", "degF"), (" kelvin", "kelvin"), (" K", "K")]
)
def test_against_pint(typed, scale, wanted):
    quantity = pint.get_application_registry().Quantity
    temperature, difference = (
        read_number(f"-12.5{typed}", parse_unit(unit), Habit()).value
        for unit in (wanted, "Δ" + wanted.replace("kelvin", "K"))
    )
    assert temperature == pytest.approx(quantity(-12.5, scale).to(wanted).magnitude)
    assert difference == pytest.approx(temperature - quantity(0, scale).to(wanted).magnitude)


def test_plain_kelvins_are_not_guessed(tmp_path):
    reading = read_number("25 °C", parse_unit("K"), Habit())
    assert (reading.value, reading.others, bool(reading.assumed)) == (25, (298.15,), True)
    path = written(tmp_path, DRUM.replace("given:", "given:\n  X: {one_of: [5], unit: K, label: X}"))
    assert "give it in K" in run("solve", path, "--set", "X=25°C", status=1).output


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("symbol: ΔT, ", "", "is not known to be a temperature"),
        ("T0 + rise", "T0 + 10 °C", "neither a temperature nor a difference"),
        ("T0 + rise", "T0 + 10", "10 needs a unit"),
        ("E/(0.5 kg*c)", "T0", "its unit or its symbol is that of a difference"),
        ("E/(0.5 kg*c)", "E/(0.5 kg*c)*T0/T0", "can only be added to or compared"),
        ("T0 < 100 °F", "rise < 100 °F", "sets a temperature against what may be a difference"),
        ("(T0 + T1)/2", "T1 - T0", "is not known to be a temperature"),
        ("J/(kg*K)", "J/kg", "steps.rise.is"),
    ],
)
def test_a_confusion_is_refused(tmp_path, old, new, said):
    assert said in run("solve", written(tmp_path, DRUM.replace(old, new)), status=1).output
