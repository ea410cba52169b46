"""10,000 different four-bars, solved to acceleration, beside pylinkage."""

import time
from pathlib import Path

import numpy as np
from pylinkage import Crank, Ground, RRRDyad
from pylinkage.simulation import Linkage

from benchmarks.timing import report
from grader.files.yaml import parse_yaml
from grader.machines.linkage.spec import LinkageSpec
from grader.notation.numeric import Array, Values

SIZE = 10_000
FOUR_BAR = """
kind: linkage
ground: {O2: [0, 0], O4: [d, 0]}
links: {crank: {points: [O2, A], length: a}, coupler: {points: [A, B], length: b}, rocker: {points: [O4, B], length: c}}
drivers: {motor: {link: crank, angle: theta, speed: 10}}
branch: {B: {left_of: [A, O4]}}
"""
RANGES = {"a": (1, 2), "b": (7, 8), "c": (5, 6), "d": (8, 9), "theta": (0, 6.28)}


def _ours(givens: Values) -> Array:
    return (
        parse_yaml(FOUR_BAR, "four-bar").validate(LinkageSpec).solve(givens, SIZE).outputs["B.acceleration"]
    )


def _theirs(givens: Values) -> Array:
    found = []
    for a, b, c, d, theta in zip(*(givens[name].tolist() for name in RANGES), strict=True):
        pivots = Ground(0, 0), Ground(d, 0)
        crank = Crank(pivots[0], a, angular_velocity=0, initial_angle=theta)
        linkage = Linkage([*pivots, crank, RRRDyad(crank.output, pivots[1], b, c, x=d, y=10)])
        linkage.set_input_velocity(crank, omega=10)
        found.append(next(linkage.step_with_derivatives(iterations=1))[2][-1])
    return np.array(found).T


def four_bars(folder: Path) -> None:
    dice = np.random.default_rng(1)
    givens = {name: dice.uniform(*limits, SIZE) for name, limits in RANGES.items()}
    seconds = {_ours: [], _theirs: []}
    for solve in (_ours, _theirs) * 7:
        began = time.perf_counter()
        solve(givens)
        seconds[solve].append(time.perf_counter() - began)
    np.testing.assert_allclose(_ours(givens), _theirs(givens), rtol=1e-6, atol=1e-6)
    report("10,000 four-bars", np.median(seconds[_ours]), "pylinkage", np.median(seconds[_theirs]), 0.2)
