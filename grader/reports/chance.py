"""How surprising it is that answers fit a classmate's. A surprise is -log10 of a chance, so surprises add."""

import math
from collections import defaultdict, deque
from collections.abc import Mapping, Sequence

import numpy as np

from grader.bank.graph import evaluate_steps, in_si
from grader.bank.problem import Case, Variant
from grader.notation.numeric import Array, largest, spread
from grader.reports.values import NEAR, ItemValues, Rows

_NEIGHBOURS = 8
_SAMPLE = 1000
# No step is taken to agree between two sheets more rarely than this, for each of its components.
_RAREST_STEP = 1 / 250
# Steps are compared to 1%. One that is seen to fit more closely may be up to this much more surprising.
_CLOSER = 1.0

_Node = tuple[str, str]
_SOURCE, _SINK = ("", "source"), ("", "sink")


def surprise_of_values(
    column: ItemValues, rows: Rows, values: Array, window: Array, *, besides: int
) -> Array:
    """For the answers of `rows`, the surprise that a classmate's value, out of `values`, is within `window`.

    `besides` of the values that fit are the pair's own, and say nothing of how common the answer is.
    """
    parts = [
        -np.log10(_share_near(column.wrapped(line), column.wrapped(answers[rows]), half[rows], besides))
        for line, answers, half in zip(values, column.answers, window, strict=True)
    ]
    # The components of one answer are seldom independent, so only the two rarest count.
    return np.asarray(np.sort(parts, axis=0)[-2:].sum(axis=0))


def _share_near(line: Array, answers: Array, half: Array, besides: int) -> Array:
    """The share counted, or that expected from the nearest values on each side if it is larger."""
    line = np.sort(line[np.isfinite(line)])
    if not len(line):
        return np.ones(len(answers))
    low, high = np.searchsorted(line, answers - half, "left"), np.searchsorted(line, answers + half, "right")
    below, above = np.maximum(low - _NEIGHBOURS, 0), np.minimum(high + _NEIGHBOURS, len(line)) - 1
    # Equal values have no spread to measure, and the answer's own size stands in for it.
    span = line[above] - line[below]
    span = np.where(span > 2 * half, span, np.maximum(np.abs(answers), 2 * half))
    expected = (above - below + 1) * 2 * half / span
    return np.asarray(np.clip(np.maximum(high - low - besides, expected) / len(line), 1e-12, 1))


def surprise_of_steps(case: Case, variants: Sequence[Variant]) -> dict[str, float]:
    """For each given and step, the surprise that two sheets agree on it."""
    sample = variants[:_SAMPLE]
    values = evaluate_steps(case, in_si(case, [variant.givens for variant in sample]))
    pairs, found = len(sample) * (len(sample) - 1) / 2, {}
    for name in case.quantities:
        value = np.nan_to_num(spread(values[name], len(sample)).reshape(-1, len(sample)))
        value = np.where(np.abs(value) > 1e-9 * largest(value), value, 0)
        cells = np.round(np.log(np.abs(value) + 1e-300) / NEAR) * 4 + np.sign(value)
        counts = np.unique(cells, axis=1, return_counts=True)[1]
        agreeing = float((counts * (counts - 1)).sum() / 2)
        if name in case.spec.given:
            chance = (agreeing + 1) / (pairs + 1)
        else:
            chance = max(agreeing / max(pairs, 1), _RAREST_STEP ** min(len(value), 4))
        found[name] = -math.log10(chance)
    return found


def joint_surprise(case: Case, steps: Mapping[str, float], fits: Mapping[str, float]) -> float:
    """The surprise of several fits in one problem: that of the likeliest coincidence which explains them all.

    Two sheets that agree on a step agree on all that follows from it. So the likeliest coincidence is the
    cheapest set of givens, steps and single fits that cuts the fitting items off from the givens: a minimum cut.
    """
    room: dict[_Node, dict[_Node, float]] = defaultdict(dict)
    waiting = sorted(fits)
    while waiting:
        name = waiting.pop()
        if (name, "in") in room:
            continue
        room[name, "in"][name, "out"] = max(steps[name], min(fits.get(name, 0), steps[name] + _CLOSER))
        formula = case.quantities[name].formula
        if formula is None:
            room[_SOURCE][name, "in"] = math.inf
        for earlier in sorted(formula.names) if formula else ():
            room[earlier, "out"][name, "in"] = math.inf
            waiting.append(earlier)
        if name in fits:
            room[name, "out"][_SINK] = fits[name]
    total = 0.0
    while path := _open_path(room):
        flow = min(room[start][end] for start, end in path)
        for start, end in path:
            room[start][end] -= flow
            room[end][start] = room[end].get(start, 0.0) + flow
        total += flow
    return total


def _open_path(room: Mapping[_Node, Mapping[_Node, float]]) -> list[tuple[_Node, _Node]]:
    paths: dict[_Node, list[tuple[_Node, _Node]]] = {_SOURCE: []}
    queue = deque([_SOURCE])
    while queue and _SINK not in paths:
        node = queue.popleft()
        for onward, left in room[node].items():
            if left > 1e-9 and onward not in paths:
                paths[onward] = [*paths[node], (node, onward)]
                queue.append(onward)
    return paths.get(_SINK, [])
