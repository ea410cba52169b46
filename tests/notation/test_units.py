"""Units, checked against pint."""

import pint
import pytest

from grader.notation.units import UNITS, UnitError, parse_unit

REGISTRY = pint.UnitRegistry()
IN_PINT = {"1": "dimensionless", "%": "percent", "rev": "turn", "gon": "grade", "CV": "metric_horsepower"}
IN_PINT |= {"mHz": "turn/ks", "Hz": "turn/s", "kHz": "turn/ms"}
IN_PINT |= {
    "kp": "kgf",
    "lbm": "lb",
    "tf": "force_metric_ton",
    "cal": "cal_it",
    "kcal": "kcal_it",
    "Btu": "Btu_it",
}
IN_PINT |= {"degC": "delta_degC", "degF": "delta_degF"}
COMPOUND = ["N*m", "N*dm", "kg*cm", "kg*cm^2", "mm/s^3", "1/m", "m/rad", "mm/deg", "km/h", "s^-1", "kg*m/s/s"]


@pytest.mark.parametrize("text", [*UNITS, *COMPOUND])
def test_size_and_dimension(text):
    expected = REGISTRY.Quantity(1, IN_PINT.get(text, text)).to_base_units()
    powers = dict(expected.unit_items())
    unit = parse_unit(text)
    assert unit.factor == pytest.approx(expected.magnitude, rel=1e-12)
    assert unit.dimension == tuple(
        powers.get(base, 0) for base in ("meter", "kilogram", "second", "radian", "kelvin")
    )


@pytest.mark.parametrize(
    ("text", "pretty"),
    [
        ("", ""),
        ("1", ""),
        ("N * m", "N·m"),
        ("kg*cm^2", "kg·cm²"),
        ("deg/s", "°/s"),
        ("s^-1", "s⁻¹"),
        ("um", "µm"),
    ],
)
def test_pretty(text, pretty):
    assert parse_unit(text).pretty == pretty


def test_a_printed_unit_can_be_written_in_a_problem_file():
    assert [parse_unit(text) for text in ("N·m", "m/s²", "°")] == [
        parse_unit(t) for t in ("N*m", "m/s^2", "deg")
    ]


@pytest.mark.parametrize(
    ("text", "fix"),
    [("Nm", "did you mean N\\*m"), ("xyz", "join factors"), ("kp/cm2", "mean kp/cm\\^2"), ("grados", "mean deg"),
     ("KG", "did you mean kg"), ("m/", "N\\*m"), ("m^", "N\\*m"), ("N m", "N\\*m"),
     ("m^22", "N\\*m"), ("m*" * 9 + "m", "at most")],
)  # fmt: skip
def test_error_gives_the_fix(text, fix):
    with pytest.raises(UnitError, match=fix):
        parse_unit(text)
