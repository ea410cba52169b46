"""A machine that is given in inches and pounds is answered in them."""

import json
import re

import pytest

from grader.notation.typed.read import read_number
from grader.notation.typed.reading import Habit
from grader.notation.unit_system import system_of
from grader.notation.units import parse_unit
from tests.helpers import ROOT, run

LEVER = """\
kind: linkage
ground: {O: [0, 0]}
links: {arm: {points: [O, A], length: 10 in}}
drivers: {motor: {link: arm, angle: 0 deg, speed: 2 rad/s}}
loads: [{link: arm, at: A, force: [0, -30 lbf]}]
"""
CUSTOMARY = {"mm": "in", "cm": "in", "dm": "in", "m": "ft", "kg": "lb", "N": "lbf", "kN": "kip", "kW": "hp"}


def analyzed(tmp_path, text, *options, status=0):
    (tmp_path / "m.yaml").write_text(text, "utf-8")
    return run("analyze", tmp_path / "m.yaml", *options, status=status)


def test_a_lever(tmp_path):
    text = " ".join(analyzed(tmp_path, LEVER).stdout.split())
    assert "velocity (in/s) acceleration (in/s²)" in text
    assert "A (10, 0) (0, 20) (-40, 0)" in text
    assert "motor 300 lbf·in" in text
    outputs = json.loads(analyzed(tmp_path, LEVER, "--json").stdout)["outputs"]
    assert outputs["motor.effort"] == pytest.approx(300 * 0.112984829)


def test_a_pound_of_mass_is_not_taken_for_a_force(tmp_path):
    assert "Write lbf." in analyzed(tmp_path, LEVER.replace("lbf", "lb"), status=1).output


@pytest.mark.parametrize(
    "name", ["cam", "engine", "frames", "rotor", "spur-pair", "epicyclic-reducer", "band-brake"]
)
def test_no_metric_unit_is_left(tmp_path, name):
    text = (ROOT / "docs" / "examples" / f"{name}.yaml").read_text("utf-8")
    text = re.sub(rf"(?<=\d )({'|'.join(CUSTOMARY)})\b", lambda unit: CUSTOMARY[unit[0]], text)
    tables = analyzed(tmp_path, text).stdout
    assert re.search(r"\((in|ft|lb)", tables)
    assert not re.findall(r"[(·](?:[cdm]?m|kg|k?N)\b", tables)


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        ("mm kg", "m/s N*m kg*m^2"),
        ("deg in", "in/s lbf*in lb*in^2"),
        ("ft slug", "ft/s lbf*ft slug*ft^2"),
        ("in N", "in/s N*m kg*m^2"),
        ("mm hp", "m/s N*m kg*m^2"),
    ],
)
def test_the_system_of_a_file(given, printed):
    system = system_of(map(parse_unit, given.split()))
    assert [system.unit(metric).text for metric in ("m/s", "N*m", "kg*m^2")] == printed.split()


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [("5 kg/cm2", "kp/cm^2", 5), ("3 kgm", "kp*m", 3), ("2 kp", "N", 19.6133), ("12 lb-in", "lbf*ft", 1),
     ("1 caballo de vapor", "W", 735.49875), ("10 nudos", "km/h", 18.52), ("1 ksi", "psi", 1000), ("5 kg", "N", None)],
)  # fmt: skip
def test_a_typed_unit(typed, unit, value):
    assert read_number(typed, parse_unit(unit), Habit()).value == pytest.approx(value)
