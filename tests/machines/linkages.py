"""Linkages as a problem file would give them, for the tests of their solver and figures."""

from pathlib import Path

import numpy as np
import yaml

from grader.machines.linkage.spec import LinkageSpec

LINKAGES = yaml.load((Path(__file__).parent / "linkages.yaml").read_text("utf-8"), yaml.BaseLoader)
WHEELS = yaml.load((Path(__file__).parent / "wheels.yaml").read_text("utf-8"), yaml.BaseLoader)
_AT_REST = dict.fromkeys(["omega", "alpha", "crossed", "offset", "force_x", "force_y"], 0)


def linkage(name, changes=""):
    """`changes` is YAML whose keys replace those of the named linkage."""
    written = {
        "kind": "linkage",
        **(LINKAGES | WHEELS).get(name, {}),
        **(yaml.load(changes, yaml.BaseLoader) or {}),
    }
    figure = {"caption": name, "alt": name, **written.get("figure", {})}
    return LinkageSpec.model_validate(written | {"figure": figure})


def as_values(givens):
    """A complex number is a vector."""
    arrays = {name: np.atleast_1d(value) for name, value in (_AT_REST | givens).items()}
    return {name: np.array([a.real, a.imag]) if np.iscomplexobj(a) else a * 1.0 for name, a in arrays.items()}


def solve(spec, **givens):
    values = as_values(givens)
    return spec.solve(values, max(value.shape[-1] for value in values.values()))


def plane(vector):
    return vector[0] + 1j * vector[1]


def drawn(name, size):
    """Givens for a linkage that one crank drives, in ranges where it can be built."""
    between = np.random.default_rng(4).uniform
    givens = {
        "theta": between(0, 2 * np.pi, size),
        "omega": between(-9, 9, size),
        "alpha": between(-9, 9, size),
    }
    ranges = {
        "four-bar": {"ground": (9, 10), "crank": (2, 3.5), "coupler": (8, 10), "rocker": (5, 8)},
        "slider-crank": {"crank": (4, 8), "rod": (16, 28), "offset": (-4, 4), "force_x": (-9, 9)},
        "pump": {"theta": (0.35, 1.22), "guide_x": (0.3, 0.9), "force_y": (-9, 9)},
    }
    givens |= {given: between(*limits, size) for given, limits in ranges.get(name, {}).items()}
    every_other = np.arange(size) % 2
    if name == "pump":
        givens["theta"] = np.where(every_other, np.pi - givens["theta"], givens["theta"])
        givens["guide_x"] *= 1 - 2 * every_other
    if name == "parallel-bars":
        givens["theta"] = between(0.3, 2.8, size)
    return givens | {"crossed": every_other}


CRANK_DRIVEN = ["pump", "four-bar", "slider-crank", "two-sliders", "watt", "triad", "yoke", "eccentric"]
