"""Solve drive trains, flywheels and rigid bodies, and hold results against their published examples."""

import math

import pytest
import yaml

from grader.machines.registry import spec_of
from tests.worked import DATA

PUBLISHED = yaml.safe_load((DATA / "published" / "drives.yaml").read_text("utf-8"))
RPM = math.pi / 30
_SI = {"mm": 1e-3, "kN": 1e3, "kN*m": 1e3, "kW": 1e3, "%": 0.01}


def machine(kind, text, **values):
    """The machine in this YAML, solved. Each value is a list with an entry for each variant."""
    spec = spec_of(kind).model_validate({"kind": kind} | yaml.load(text, yaml.BaseLoader))
    return spec.solve(values, max(map(len, values.values()), default=1))


def outputs(kind, text, **values):
    solved = machine(kind, text, **values)
    assert not solved.faults
    return {name: value if values else value[..., 0] for name, value in solved.outputs.items()}


def fault(kind, text):
    return machine(kind, text).faults[0].say("en")


def filled(text, case):
    """The text with each <name> replaced by that datum of a published example."""
    for name, value in PUBLISHED[case]["given"].items():
        text = text.replace(f"<{name}>", f"({value})".replace(" kg*m^2", "").replace(" N*m", " N*(1 m)"))
    return text


def assert_published(case, **found):
    """`found` has each of the example's answers, in SI."""
    example = PUBLISHED[case]
    in_its_units = {name: float(value) / _SI.get(example["units"][name], 1) for name, value in found.items()}
    assert in_its_units == pytest.approx(example["recomputed"], rel=1e-6)
    assert in_its_units == pytest.approx(example["printed"], rel=0.06)
