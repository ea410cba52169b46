"""A point's path, written as a formula in time, and its derivatives. Sympy is imported only for this."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

from grader.machines.formula import Formula
from grader.machines.frames.solver import Rates
from grader.machines.space.spec import TIME, vector
from grader.messages.message import Message
from grader.notation.numeric import Array, ShapeError, Values
from grader.notation.tree import Apply, walk

_NOT_SMOOTH = {"if", "abs", "sign", "floor", "round", "mod", "gcd", "min", "max", "direction"}


def path_rates(path: Formula, values: Values, time: Array, size: int) -> Rates:
    """The position, velocity and acceleration on a path at this time."""
    own = {name: time if name == TIME else values[name] for name in (TIME, *path.names)}
    position = vector(path, own, size)
    derivatives = _derivatives(path, tuple((name, value.shape[:-1]) for name, value in own.items()))
    entries = derivatives(*(row for value in own.values() for row in value.reshape(-1, value.shape[-1])))
    rates = np.zeros((2, 3, size))
    for order, components in enumerate(entries):
        for axis, component in enumerate(components):
            rates[order, axis] = component
    return Rates(position, *rates)


@cache
def _derivatives(path: Formula, shapes: tuple[tuple[str, tuple[int, ...]], ...]) -> Callable[..., Any]:
    """A function of every component of every name, which gives the velocity and the acceleration."""
    import sympy as sp

    from grader.notation.symbolic import NoClosedForm, evaluate_exactly

    # Dummies have names of sympy's making, so no text of the author's reaches the code that it generates.
    parts = {name: [sp.Dummy(real=True) for _ in np.ndindex(shape)] for name, shape in shapes}
    symbols = {
        name: sp.Matrix(parts[name]).reshape(*(*shape, 1)[:2]) if shape else parts[name][0]
        for name, shape in shapes
    }
    try:
        if any(isinstance(node, Apply) and node.op in _NOT_SMOOTH for node in walk(path.tree)):
            raise NoClosedForm
        place = evaluate_exactly(path.tree, symbols)
    except NoClosedForm:
        raise ShapeError(
            Message("not-differentiable", 'the path "{formula}" cannot be differentiated', formula=path.text)
        ) from None
    rates = [list(place.diff(symbols[TIME], order)) for order in (1, 2)]
    function: Callable[..., Any] = sp.lambdify(
        [part for own in parts.values() for part in own], rates, "numpy"
    )
    return function
