"""A search for tooth counts, as a problem file describes it."""

import math
from collections.abc import Callable, Sequence
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.machines.functions import brief_of, padded, terms_of
from grader.machines.quantities import PureNumber
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, scalar
from grader.machines.tooth_search import solver as search
from grader.machines.tooth_search.solver import Brief
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values, spread

Briefs = Sequence[Brief | None]


class ToothSearchFigure(FigureSpec):
    """How the train that is sought is drawn."""

    layout: Literal["in-line", "reverted", "epicyclic"] = "in-line"


class ToothSearchSpec(MachineSpec):
    """A machine of the kind `tooth-search`."""

    kind: Literal["tooth-search"]
    ratio: PureNumber
    teeth: tuple[PureNumber, PureNumber]
    stages: int = Field(1, ge=1, le=2)
    tolerance: PureNumber = ZERO
    stage_limit: PureNumber | None = None
    terms: int | None = Field(None, ge=1, le=40)
    """How many partial quotients and convergents to give, so that a formula can count on their number."""
    figure: ToothSearchFigure | None = None

    output_units = {
        "": "numerator denominator whole_part quotients convergents errors chosen "
        "count teeth ratio error largest_stage designs"
    }

    @model_validator(mode="after")
    def _layout_fits(self) -> Self:
        if self.figure and self.figure.layout != "in-line" and self.stages == 1:
            raise InvalidValue(
                Message("invalid-search", "the {layout} layout needs `stages: 2`", layout=self.figure.layout)
            )
        return self

    def solve(self, values: Values, size: int) -> Solved[Briefs]:
        """The ratio's continued fraction, and the designs. A search that finds none counts as near singular."""
        numbers = [scalar(formula, values) for formula in (self.ratio, *self.teeth, self.tolerance)]
        numbers.append(scalar(self.stage_limit, values) if self.stage_limit else np.array([math.inf]))
        read = [
            brief_of(self.stages, *own) for own in np.array([spread(n, size) for n in numbers]).T.tolist()
        ]
        briefs = [brief if isinstance(brief, Brief) else None for brief in read]
        faults = {row: fault for row, fault in enumerate(read) if isinstance(fault, Message)}
        unsolved = np.array([not (brief and search.designs(brief)) for brief in briefs])
        return Solved(briefs, self._fraction(briefs) | self._designs(briefs), faults, unsolved)

    def _fraction(self, briefs: Briefs) -> dict[str, Array]:
        def listed(entries: Callable[[Brief], list[Any]], *width: int) -> Array:
            """Without the entry of the whole part."""
            return _each(briefs, lambda brief: entries(brief)[1:][: self.terms], self.terms or 1, *width)

        return {
            "fraction.numerator": _each(briefs, lambda b: b.ratio.numerator),
            "fraction.denominator": _each(briefs, lambda b: b.ratio.denominator),
            "fraction.whole_part": _each(briefs, lambda b: math.floor(b.ratio)),
            "fraction.quotients": listed(lambda b: search.quotients(b.ratio)),
            "fraction.convergents": listed(lambda b: [terms_of(c) for c in search.convergents(b.ratio)], 2),
            "fraction.errors": listed(lambda b: [abs(c - b.ratio) for c in search.convergents(b.ratio)]),
            "fraction.chosen": _each(
                briefs, lambda b: terms_of(search.first_within(b.ratio, b.tolerance)), 2
            ),
        }

    def _designs(self, briefs: Briefs) -> dict[str, Array]:
        def of_first(measure: Callable[[Brief, search.Teeth], Any], *shape: int) -> Array:
            return _each(briefs, lambda b: next((measure(b, z) for z in search.designs(b)), None), *shape)

        return {
            "search.count": _each(briefs, lambda b: len(search.designs(b))),
            "search.teeth": of_first(lambda _, teeth: teeth, 2 * self.stages),
            "search.ratio": of_first(lambda _, teeth: search.ratio_of(teeth)),
            "search.error": of_first(lambda brief, teeth: abs(search.ratio_of(teeth) - brief.ratio)),
            "search.largest_stage": of_first(lambda _, teeth: search.largest_stage(teeth)),
            "search.designs": _each(briefs, lambda b: list(search.designs(b)), 1, 2 * self.stages),
        }


def _each(briefs: Briefs, result: Callable[[Brief], Any], *shape: int) -> Array:
    return padded([result(brief) if brief else None for brief in briefs], shape)
