"""A linkage's constraint equations, in the coordinates and the order that an author states.

Sympy is imported only when they are needed.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import TYPE_CHECKING, Annotated, Any, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict
from grader.machines.formula import Formula
from grader.machines.linkage.outputs import Recipes, under
from grader.machines.linkage.solver.inertia import Component, element_matrix, generalised_force, mass_matrix
from grader.machines.linkage.solver.model import Real
from grader.machines.linkage.solver.motion import CoordinateMotion, Motion
from grader.machines.quantities import AnyUnit, Takes
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import ShapeError, Values, spread
from grader.notation.tree import Apply, Name

if TYPE_CHECKING:
    from grader.machines.linkage.solver.equations import Equations

_DERIVATIVES = {
    **dict.fromkeys(["position", "distance"], ("velocity", "acceleration")),
    **dict.fromkeys(["angle", "direction"], ("omega", "alpha")),
}


class EquationsSpec(Strict):
    """The coordinates and constraints that an author states, and a guess for Newton-Raphson."""

    coordinates: dict[str, AnyUnit] = Field(min_length=1)
    constraints: list[AnyUnit] = Field(default_factory=list)
    guess: Annotated[Formula, Takes(("mm", "deg"))] | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.guess and len(self.constraints) < len(self.coordinates):
            raise InvalidValue(
                Message(
                    "invalid-equations",
                    "Newton-Raphson from a `guess` needs as many constraints as coordinates",
                )
            )
        return self

    def components(self) -> list[Component | None]:
        """For each coordinate, the point and axis that it is, or None if it is something else."""
        return [_component(formula) for formula in self.coordinates.values()]

    def written(self, motion: Motion, outputs: Values, givens: Values) -> "Equations":
        """The stated equations in symbols, with the values that the solved linkage gives them."""
        from grader.machines.linkage.solver.equations import Equations, symbol

        size, symbols = motion.linkage.size, _Symbols(givens)
        coordinates = {
            symbol(name): symbols.rates(formula, outputs, size) for name, formula in self.coordinates.items()
        }
        rows = symbols.column(self.constraints, {name: symbol(name) for name in self.coordinates})
        return Equations(coordinates, rows, symbols.values, size)


def _component(formula: Formula) -> Component | None:
    match formula.tree:
        case Apply(".x" | ".y" as op, (Name(name),)) if name.endswith(".position"):
            return name.removesuffix(".position"), int(op == ".y")
    return None


class _Symbols:
    """Turns formulas into sympy expressions, and keeps the numbers that their symbols stand for."""

    def __init__(self, givens: Values) -> None:
        self.givens = givens
        self.values: dict[Any, Real] = {}

    def named(self, name: str, values: Real) -> Any:
        import sympy as sp

        from grader.machines.linkage.solver.equations import symbol

        if values.ndim > 1:
            return sp.Matrix([self.named(f"{name}[{n}]", row) for n, row in enumerate(values, 1)])
        self.values[symbol(name)] = values
        return symbol(name)

    def column(self, formulas: Sequence[Formula], own: Mapping[str, Any]) -> Any:
        import sympy as sp

        from grader.notation.symbolic import NoClosedForm, evaluate_exactly

        rows = []
        for formula in formulas:
            givens = {name: self.named(name, self.givens[name]) for name in formula.names if name not in own}
            try:
                rows.append(evaluate_exactly(formula.tree, {**givens, **own}))
            except (NoClosedForm, AttributeError, IndexError):
                raise ShapeError(
                    Message(
                        "not-differentiable",
                        'equations: "{formula}" cannot be differentiated',
                        formula=formula.text,
                    )
                ) from None
            if rows[-1].is_Matrix:
                raise ShapeError(
                    Message(
                        "wrong-shape",
                        'equations: "{formula}" must be one number, not a vector',
                        formula=formula.text,
                    )
                )
        return sp.Matrix(len(rows), 1, rows)

    def rates(self, formula: Formula, outputs: Values, size: int) -> CoordinateMotion:
        """The value and derivatives of a formula in positions, by letting each move for an instant."""
        from grader.machines.linkage.solver.equations import evaluate, symbol

        time, moving = symbol("(time)"), {}
        for name in filter(outputs.__contains__, formula.names):
            part, _, quantity = name.rpartition(".")
            if quantity not in _DERIVATIVES:
                raise ShapeError(
                    Message(
                        "invalid-equations",
                        'equations: a coordinate is made of positions, angles and distances, not "{name}"',
                        name=name,
                    )
                )
            names = [name, *(f"{part}.{derivative}" for derivative in _DERIVATIVES[quantity])]
            value, speed, acceleration = (self.named(each, outputs[each]) for each in names)
            moving[name] = value + speed * time + acceleration * time**2 / 2
        path = self.column([formula], moving)
        rows = path.vstack(path, path.diff(time), path.diff(time, 2)).subs(time, 0)
        return CoordinateMotion(*evaluate(rows, self.values, size)[:, 0])


def broken_constraints(spec: EquationsSpec, equations: "Equations") -> dict[int, Message]:
    """The variants in which a stated constraint does not hold at the solved position."""
    reach = np.abs(equations.solved.value).max(axis=0)
    allowed = 1e-9 * reach * np.abs(equations.value(equations.jacobian)).sum(axis=1)
    return {
        variant: Message(
            "broken-constraint",
            'the constraint "{formula}" is not zero at the solved position',
            formula=formula.text,
        )
        for formula, broken in zip(spec.constraints, np.abs(equations.residual()) > allowed, strict=True)
        for variant in np.flatnonzero(broken).tolist()
    }


def automatic_equations(motion: Motion) -> "Equations":
    """The equations in mixed coordinates, for a linkage whose author states none."""
    from grader.machines.linkage.solver.natural import natural_equations

    return natural_equations(motion, mixed=True)


def equation_outputs(equations: Callable[[], "Equations"]) -> Recipes:
    """The outputs about the equations, which are written only if one is asked for."""
    system = cache(equations)
    return under(
        "equations",
        q=lambda: system().solved.value,
        q_dot=lambda: system().solved.speed,
        q_ddot=lambda: system().solved.acceleration,
        jacobian=lambda: system().value(system().jacobian),
        jacobian_dot=lambda: system().value(system().jacobian_dot),
        rank=lambda: system().rank(),
        coordinates=lambda: np.full(system().size, float(len(system().coordinates))),
        constraints=lambda: np.full(system().size, float(len(system().constraints))),
    )


def newton_outputs(equations: "Equations", guess: Formula, values: Values) -> Recipes:
    """The outputs of Newton-Raphson from the guess."""
    start = spread(guess(values), equations.size)
    if start.shape[:-1] != (len(equations.coordinates),):
        raise ShapeError(
            Message(
                "wrong-shape",
                "equations: the guess must be a list of {size} numbers",
                size=len(equations.coordinates),
            )
        )
    return under(
        "equations",
        residual=lambda: equations.residual(start),
        jacobian_at_guess=lambda: equations.value(equations.jacobian, start),
        first_iterate=lambda: equations.newton_step(start),
        converged=lambda: equations.newton(start),
    )


def inertia_outputs(motion: Motion, stated: EquationsSpec | None) -> Recipes:
    """The mass matrices and generalised forces, if any link has a mass."""
    linkage = motion.linkage
    natural = [(point, axis) for point in motion.graph.moving_points for axis in (0, 1)]
    coordinates = stated.components() if stated else natural
    recipes: Recipes = {
        f"{link}.mass_matrix": partial(element_matrix, linkage, link) for link in linkage.masses
    }
    if linkage.masses:
        recipes["equations.mass_matrix"] = partial(mass_matrix, motion, coordinates)
        recipes["equations.generalised_force"] = partial(generalised_force, motion, coordinates)
    return {name: partial(_as_author_error, recipe) for name, recipe in recipes.items()}


def _as_author_error(recipe: Callable[[], Any]) -> Any:
    try:
        return recipe()
    except InvalidValue as error:
        raise ShapeError(error.message) from None
