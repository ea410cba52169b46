"""`Draft`: a problem while it is being derived. Each kind's deriver fills one in, for everything that could be asked."""

import copy
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from grader.derive.ranges import Datum
from grader.derive.terms import ZERO, Sum, formula
from grader.files.fields import Wording
from grader.machines.analysis import Analysis
from grader.messages.message import Text
from grader.notation.numeric import Array, evaluate
from grader.notation.tree import FUNCTIONS, names_in
from grader.notation.units import ANGLE, LENGTH, Unit


@dataclass
class DraftStep:
    """One line of the working."""

    formula: Sum
    symbol: str
    unit: Unit
    why: Text | None
    keys: dict[str, Any]
    """Any other keys of a step, as the file has them."""
    opening: Text | None = None
    """Said before the first of the steps with this same opening that the problem keeps."""


class Offer(NamedTuple):
    """An output of the machine that the steps reach, and how the sheet would ask for it."""

    value: Sum
    symbol: str
    unit: str
    label: Text
    part: Text
    """The sentence that heads its group of answers. Groups are printed in the order of their first steps."""
    keys: Mapping[str, Any]
    """Any other keys of `ask`, such as `sense`."""


class DraftMistake(NamedTuple):
    """A mistake that belongs to some steps. It is named only if an answer shows it."""

    say: Text
    instead: dict[str, Sum]


@dataclass
class Draft:
    """The givens, steps, possible answers and mistakes of one machine, with their values for its own numbers."""

    analysis: Analysis[Any, Any]
    machine: dict[str, Any] = field(init=False)
    """The machine as the problem file has it. The deriver puts a given in place of each number."""
    reserved: set[str] = field(default_factory=set)
    """Names that no given or step may take, such as those of points that the text prints."""
    data: dict[str, Datum] = field(default_factory=dict)
    computed: dict[str, dict[str, Any]] = field(default_factory=dict)
    """Givens that are not ranges, with their keys as the file has them."""
    steps: dict[str, DraftStep] = field(default_factory=dict)
    offers: dict[str, Offer] = field(default_factory=dict)
    mistakes: dict[str, DraftMistake] = field(default_factory=dict)
    require: dict[str, str] = field(default_factory=dict)
    """Tests of a fit variant, each with the step that it guards. One with no such step always applies."""
    routes: dict[str, str] = field(default_factory=dict)
    """What an output is called in the problem, where the deriver had to rename a part of the machine."""
    asked: list[Offer] = field(default_factory=list)
    """Those of the offers that the problem takes up. They are known only by the time that it is described."""
    values: dict[str, Array] = field(default_factory=dict)
    _alike: dict[tuple[str, str], str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.machine = copy.deepcopy({key: part for key, part in self.analysis.source.data.items() if part})

    @property
    def title(self) -> Text | None:
        """The caption of the machine's own figure, if it has one."""
        caption = self.analysis.spec.figure and self.analysis.spec.figure.caption
        if not caption or caption.en == Path(self.analysis.source.name).stem:
            return None
        return Wording(en=caption.en.removesuffix("."), es=caption.es.removesuffix("."))

    def datum(
        self,
        name: str,
        symbol: str,
        label: Text,
        value: float,
        unit: str,
        *,
        share: float = 0.2,
        reach: float | None = None,
        must_be: str = "",
        alike: str = "",
        is_shape: bool = True,
    ) -> Sum:
        """A given about `value`, which is in SI. It is printed as the machine writes such a quantity, or else in `unit`.

        Its range reaches `share` of it to each side, or else `reach`, in SI. Zero stays zero, unless it has a `reach`.
        Equal values of the same `alike` stay equal, as one given.
        """
        if abs(value) < 1e-12 and reach is None:
            return ZERO
        if alike and (twin := self._alike.get((alike, f"{value:.9g}"))):
            self.data[twin].labels.append(label)
            return formula(twin)
        name, printed = self._free(name), self._written_unit(unit)
        own_reach = (abs(value) * share if reach is None else reach) / printed.factor
        self.data[name] = Datum(
            symbol, [label], value / printed.factor, printed, own_reach, must_be, is_shape
        )
        self._alike[alike, f"{value:.9g}"] = name
        self.values[name] = np.array([value])
        return formula(name)

    def given(self, name: str, value: float | Array, keys: dict[str, Any]) -> Sum:
        """A given that is not a range, such as one that `is` a formula in others. `value` is the machine's own, in SI."""
        name = self._free(name)
        self.computed[name], self.values[name] = keys, np.asarray(value, dtype=float)[..., None]
        return formula(name)

    def step(
        self, name: str, symbol: str, written: Sum | str, unit: str = "", why: Text | None = None, **keys: Any
    ) -> Sum:
        """A step, printed in the machine's kind of `unit`. Zero or a lone name is given back as it is, with no step."""
        value = formula(written)
        return value if value.is_plain else self.always_step(name, symbol, value, unit, why, **keys)

    def always_step(
        self, name: str, symbol: str, value: Sum, unit: str = "", why: Text | None = None, **keys: Any
    ) -> Sum:
        """A step, even if it only renames another."""
        name = self._free(name)
        self.steps[name] = DraftStep(value, symbol, self.result_unit(unit), why, keys)
        self.values[name] = evaluate(value.tree, self.values)
        return formula(name)

    def offer(
        self, output: str, value: Sum, symbol: str, unit: str, label: Text, part: Text, **keys: Any
    ) -> None:
        """Say that `value` is this output of the machine. One that is zero, or only a given, cannot be asked."""
        is_given = value.is_plain and not self.steps.keys() & set(names_in(value.tree))
        if value and not is_given and np.isfinite(self.value(value)).all():
            self.offers[output] = Offer(value, symbol, unit, label, part, keys)

    def mistake(self, code: str, say: Text, step: Sum, instead: Sum | str) -> None:
        """Name a wrong way to work a step. A code that is used again is the same habit, in that step too."""
        if step.name and formula(instead) != step:
            wrong = formula(instead)
            if not wrong:
                wrong = formula(f"0*{step.name}")
            self.mistakes.setdefault(code, DraftMistake(say, {})).instead[step.name] = wrong

    @contextmanager
    def passage(self, opening: Text) -> Iterator[None]:
        """The steps that are made meanwhile repeat earlier working, so one sentence replaces all of theirs."""
        before = len(self.steps)
        yield
        for step in list(self.steps.values())[before:]:
            step.why, step.opening = None, opening

    def value(self, written: Sum) -> Array:
        """What a formula comes to for the machine's own numbers, in SI."""
        return evaluate(written.tree, self.values)[..., 0]

    def behind(self, names: Iterable[str]) -> set[str]:
        """These givens and steps, and all that they are worked out from."""
        needed = set(names)
        for name, step in reversed(self.steps.items()):
            if name in needed:
                needed.update(names_in(step.formula.tree))
        return needed

    def result_unit(self, unit: str) -> Unit:
        """The unit that a step is printed in. A length is in that of the machine's own lengths."""
        wanted = self.analysis.scene.system.unit(unit)
        return self.analysis.length if wanted.dimension == LENGTH else wanted

    def _written_unit(self, unit: str) -> Unit:
        wanted = self.result_unit(unit)
        if wanted.dimension in (LENGTH, ANGLE) or not wanted.text:
            return wanted
        return next(
            (own for own in self.analysis.units if own.text and own.dimension == wanted.dimension), wanted
        )

    def _free(self, name: str) -> str:
        taken = {*self.values, *self.reserved, *FUNCTIONS, "pi", "and", "or", "not", "case"}
        return next(
            new for n in range(1, len(taken) + 2) if (new := name if n == 1 else f"{name}_{n}") not in taken
        )


class Description(NamedTuple):
    """What a sheet says and shows of a machine."""

    topic: str
    title: Text
    paragraphs: list[Text]
    figures: list[dict[str, Any]]
    """The machine's `figure`, and then plainer ones in case that is too crowded. An empty one is no figure."""
    effort: float = 1.0
    """How much work one of its steps is, beside one of a linkage's. It scales the points, the level and the time."""


# Told which givens and steps the answers need, it describes the machine. It may take the rest out of `draft.machine`.
Describe = Callable[[set[str]], Description]
# It fills in a draft, and gives back how to describe it.
Deriver = Callable[[Draft], Describe]


def is_right_angle(angle: float) -> bool:
    """Whether an angle is a whole number of quarter turns. Such an angle is part of a layout, and not a size to vary."""
    return abs(math.remainder(angle, math.pi / 2)) < 1e-9
