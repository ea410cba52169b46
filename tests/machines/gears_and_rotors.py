"""Gear trains and rotors as a problem file would give them, for the tests of their solvers and figures."""

from pathlib import Path

import numpy as np
import yaml

from grader.machines.gear_train.spec import GearTrainSpec
from grader.machines.rotor.spec import RotorSpec

_HERE = Path(__file__).parent
TRAINS = yaml.load((_HERE / "gear-trains.yaml").read_text("utf-8"), yaml.BaseLoader)
ROTORS = yaml.load((_HERE / "rotors.yaml").read_text("utf-8"), yaml.BaseLoader)


def train(name, **changes):
    return GearTrainSpec.model_validate(TRAINS[name] | changes)


def rotor(name, **changes):
    return RotorSpec.model_validate(ROTORS[name] | changes)


def batch(**givens):
    return {name: np.atleast_1d(np.array(value, dtype=float)) for name, value in givens.items()}


def solve(spec, **givens):
    values = batch(**givens)
    return spec.solve(values, max(map(len, values.values())))


def numbered(teeth):
    return {f"z{number}": count for number, count in enumerate(teeth, 1)}


def pump_givens(size):
    rng = np.random.default_rng(1)
    sun = rng.integers(18, 49, size)
    return batch(
        diff_carrier_speed=rng.integers(10, 40, size) * 10,
        worm_starts=rng.integers(1, 5, size),
        wheel_teeth=rng.integers(30, 81, size),
        sun_teeth=sun,
        ring_teeth=rng.integers(60, 121, size),
    )


def rotor_givens(size):
    rng = np.random.default_rng(2)
    angle = rng.integers(0, 24, size) * 15
    z = np.array([rng.choice([*range(-4, 0), *range(1, 10)], 3, replace=False) for _ in range(size)]).T / 10
    return batch(
        **{f"m{n}": rng.integers(2, 30, size) for n in (1, 2)},
        **{f"r{n}": rng.integers(3, 20, size) / 100 for n in (1, 2, 3, 4)},
        angle1=np.radians(angle),
        angle2=np.radians((angle + rng.integers(3, 22, size) * 15) % 360),
        z1=z[0],
        z2=z[1],
        z3=0,
        z4=z[2],
    )
