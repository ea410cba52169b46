import numpy as np
import pytest
from pytest import approx

from tests.bank_cases import assert_close, in_si
from tests.machines.cams_and_engines import engine
from tests.machines.gears_and_rotors import solve
from tests.worked import CASES

RESULTS = ["primary.force", "primary.moment", "secondary.force", "secondary.moment"]


@pytest.mark.parametrize("case", ["inline-three-balance", "inline-four-balance"])
def test_the_worked_examples(case):
    outputs = engine(CASES[case]["given"]["crank_phases"]["value"]).solve({}, 1).outputs
    for name, expected in CASES[case]["expect"].items():
        assert_close(outputs[name.replace("_", ".")], in_si(expected), name)


def test_an_in_line_six_is_balanced_exactly():
    outputs = engine([0, 120, 240, 240, 120, 0]).solve({}, 1).outputs
    assert [outputs[name][0] for name in (*RESULTS, "total.peak_force")] == [0] * 5
    assert np.isnan(outputs["primary.force_phase"])


@pytest.mark.parametrize("count", [1, 2, 7])
def test_unequal_cylinders_against_the_force_of_each(count):
    rng, theta = np.random.default_rng(count), np.linspace(0, 2 * np.pi, 1500)
    mass, crank, phase, z = (
        rng.uniform([0.2, 0.02, -7, -1], [2, 0.06, 7, 1], (count, 4)).round(3).T[..., None]
    )
    cylinders = {
        f"c{n}": dict(zip(("mass", "crank", "phase", "z"), map(str, row), strict=True))
        for n, row in enumerate(np.hstack([mass, crank, phase, z]))
    }
    spec = engine(cylinders=cylinders, spacing=None, about="0.3", angle="theta", figure=None)
    outputs = solve(spec, theta=theta).outputs
    forces = mass * crank * 300**2 * (np.cos(theta + phase) + crank / 0.14 * np.cos(2 * (theta + phase)))
    for effect, total in (("force", forces.sum(axis=0)), ("moment", (forces * (z - 0.3)).sum(axis=0))):
        assert_close(outputs[f"total.{effect}"], total)
        assert outputs[f"total.peak_{effect}"][0] == approx(abs(total).max(), rel=1e-4)
        orders = [
            outputs[f"{order}.{effect}"] * np.cos(k * theta + outputs[f"{order}.{effect}_phase"])
            for k, order in enumerate(("primary", "secondary"), 1)
        ]
        assert_close(sum(orders), total)


@pytest.mark.parametrize(
    ("changes", "fault"),
    [({"rod": "40 mm"}, "no longer"), ({"crank": "0"}, "not positive"), ({"mass": "-1"}, "negative")],
)
def test_faults(changes, fault):
    assert fault in engine(**changes).solve({}, 1).faults[0].say("en")


@pytest.mark.parametrize(("missing", "message"), [("rod", "give `rod`"), ("spacing", "a `z` for every")])
def test_slips_in_the_file(missing, message):
    with pytest.raises(ValueError, match=message):
        engine(**{missing: None})
