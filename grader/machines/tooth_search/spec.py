"""A search for tooth counts, as a problem file describes it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from grader.files.fields import as_list
from grader.machines.functions import brief_of, padded, terms_of
from grader.machines.quantities import Length, PureNumber
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, scalar
from grader.machines.tooth_search import solver as search
from grader.machines.tooth_search.modules import (
    STANDARD_MODULES,
    Housing,
    SizedDesign,
    housing_fault,
    sized_designs,
)
from grader.machines.tooth_search.solver import Brief, written_fraction
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values, spread


@dataclass(frozen=True)
class Search:
    """One variant's search: what a design must meet, and the housing that it must fit, if there is one."""

    brief: Brief
    housing: Housing | None = None

    @property
    def sized(self) -> Sequence[SizedDesign]:
        """The designs with their modules, or none if there is no housing."""
        return sized_designs(self.brief, self.housing) if self.housing else ()

    @property
    def designs(self) -> Sequence[search.Teeth]:
        """The tooth counts of each design, best first."""
        return [design.teeth for design in self.sized] if self.housing else search.designs(self.brief)


Searches = Sequence[Search | None]


def _listed_modules(written: object) -> list[object]:
    return [] if written == "standard" else as_list(written)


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
    module: Annotated[tuple[Length, ...], BeforeValidator(as_list)] = ()
    """One for all the stages, or one for each."""
    modules: Annotated[tuple[Length, ...], BeforeValidator(_listed_modules)] | None = None
    """Those to choose from. With none listed, the standard ones."""
    centre_distance: Length | None = None
    distance_tolerance: Length = ZERO
    figure: ToothSearchFigure | None = None

    output_units = {
        "": "numerator denominator whole_part quotients convergents errors chosen "
        "count teeth ratio error largest_stage designs",
        "m": "modules centre_distance design_modules design_distances",
    }

    @model_validator(mode="after")
    def _layout_fits(self) -> Self:
        if self.figure and self.figure.layout != "in-line" and self.stages == 1:
            raise InvalidValue(
                Message("invalid-search", "the {layout} layout needs `stages: 2`", layout=self.figure.layout)
            )
        return self

    @model_validator(mode="after")
    def _lengths_fit(self) -> Self:
        if self.module and self.modules is not None:
            raise InvalidValue(
                Message("invalid-search", "give either `module`, or the `modules` to choose from")
            )
        if len(self.module) > self.stages:
            raise InvalidValue(Message("invalid-search", "give one `module`, or one for each stage"))
        if "distance_tolerance" in self.model_fields_set and not self.centre_distance:
            raise InvalidValue(Message("invalid-search", "`distance_tolerance` needs a `centre_distance`"))
        return self

    @property
    def is_housed(self) -> bool:
        """Whether designs have modules, and all their stages span one distance."""
        return bool(self.module or self.centre_distance) or self.modules is not None

    def solve(self, values: Values, size: int) -> Solved[Searches]:
        """The ratio's continued fraction, and the designs. A search that finds none counts as near singular."""
        numbers = [scalar(formula, values) for formula in (self.ratio, *self.teeth, self.tolerance)]
        numbers.append(scalar(self.stage_limit, values) if self.stage_limit else np.array([math.inf]))
        written = (self.centre_distance or ZERO, self.distance_tolerance, *(self.modules or self.module))
        lengths = [scalar(formula, values) for formula in written]
        read = list(map(self._search, _by_variant(numbers, size), _by_variant(lengths, size)))
        searches = [own if isinstance(own, Search) else None for own in read]
        faults = {row: fault for row, fault in enumerate(read) if isinstance(fault, Message)}
        unsolved = np.array([not (own and own.designs) for own in searches])
        return Solved(searches, self._fraction(searches) | self._designs(searches), faults, unsolved)

    def _search(self, numbers: list[float], lengths: list[float]) -> Search | Message:
        """One variant's search, or what is wrong with its numbers."""
        brief = brief_of(self.stages, *numbers)
        if isinstance(brief, Message):
            return brief
        if not self.is_housed:
            return Search(brief)
        distance, tolerance, *sizes = lengths
        if fault := housing_fault(sizes, distance if self.centre_distance else None, tolerance):
            return fault
        modules = tuple(map(written_fraction, sizes)) or STANDARD_MODULES
        by_stage = tuple((own,) for own in modules) if len(self.module) == 2 else (modules,) * self.stages
        return Search(
            brief, Housing(by_stage, written_fraction(distance) or None, written_fraction(tolerance))
        )

    def _fraction(self, searches: Searches) -> dict[str, Array]:
        def of_ratio(result: Callable[[Brief], Any], *shape: int) -> Array:
            return _each(searches, lambda own: result(own.brief), *shape)

        def listed(entries: Callable[[Brief], list[Any]], *width: int) -> Array:
            """Without the entry of the whole part."""
            return of_ratio(lambda brief: entries(brief)[1:][: self.terms], self.terms or 1, *width)

        return {
            "fraction.numerator": of_ratio(lambda b: b.ratio.numerator),
            "fraction.denominator": of_ratio(lambda b: b.ratio.denominator),
            "fraction.whole_part": of_ratio(lambda b: math.floor(b.ratio)),
            "fraction.quotients": listed(lambda b: search.quotients(b.ratio)),
            "fraction.convergents": listed(lambda b: [terms_of(c) for c in search.convergents(b.ratio)], 2),
            "fraction.errors": listed(lambda b: [abs(c - b.ratio) for c in search.convergents(b.ratio)]),
            "fraction.chosen": of_ratio(lambda b: terms_of(search.first_within(b.ratio, b.tolerance)), 2),
        }

    def _designs(self, searches: Searches) -> dict[str, Array]:
        def of_first(measure: Callable[[Brief, search.Teeth], Any], *shape: int) -> Array:
            return _each(searches, lambda s: next((measure(s.brief, z) for z in s.designs), None), *shape)

        outputs = {
            "search.count": _each(searches, lambda s: len(s.designs)),
            "search.teeth": of_first(lambda _, teeth: teeth, 2 * self.stages),
            "search.ratio": of_first(lambda _, teeth: search.ratio_of(teeth)),
            "search.error": of_first(lambda brief, teeth: abs(search.ratio_of(teeth) - brief.ratio)),
            "search.largest_stage": of_first(lambda _, teeth: search.largest_stage(teeth)),
            "search.designs": _each(searches, lambda s: list(s.designs), 1, 2 * self.stages),
        }
        if not self.is_housed:
            return outputs
        modules = _each(searches, lambda s: [design.modules for design in s.sized], 1, self.stages)
        distances = _each(searches, lambda s: [design.distance for design in s.sized], 1)
        return outputs | {
            "search.modules": modules[0],
            "search.centre_distance": distances[0],
            "search.design_modules": modules,
            "search.design_distances": distances,
        }


def _by_variant(numbers: Sequence[Array], size: int) -> list[list[float]]:
    return list(np.array([spread(number, size) for number in numbers]).T.tolist())


def _each(searches: Searches, result: Callable[[Search], Any], *shape: int) -> Array:
    return padded([result(own) if own else None for own in searches], shape)
