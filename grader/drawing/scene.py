"""What a figure is given besides its machine, and what it gives back."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from grader.messages.language import Language
from grader.messages.message import Message, Text
from grader.notation.numbers import printed, with_unit
from grader.notation.numeric import Array, Values
from grader.notation.unit_system import METRIC, UnitSystem
from grader.notation.units import Unit


class Run(NamedTuple):
    """A stretch of a label in one style."""

    text: str
    italic: bool = False
    subscript: bool = False


@dataclass(frozen=True)
class Drawing:
    """A finished figure."""

    svg: str
    """One `<svg>` element, sized in mm, that needs no outside file or style."""
    width_mm: float
    height_mm: float
    flaws: tuple[Message, ...] = ()
    """Labels that overlap, leave the frame or are nearer another part than their own, and bodies over hatching."""


class Computable(Protocol):
    """A formula, as far as a figure needs one: the names that it uses, and its value from theirs."""

    @property
    def names(self) -> tuple[str, ...]:
        """The names that it uses."""

    def __call__(self, values: Values) -> Array: ...


@dataclass(frozen=True)
class Scene:
    """One variant out of a solved batch, and the words to label it with."""

    language: Language
    index: int
    values: Values
    """The whole batch: givens, steps and machine outputs."""
    symbols: Mapping[str, str]
    units: Mapping[str, Unit]
    system: UnitSystem = METRIC
    """What a figure's own scales and axes are in."""

    def pick(self, batch: Array) -> Array:
        """This variant's entry of an array whose last axis runs over the batch."""
        return batch[..., self.index if batch.shape[-1] > 1 else 0]

    def value(self, formula: Computable) -> Array:
        """What a formula comes to for this variant."""
        own = {name: self.pick(self.values[name])[..., None] for name in formula.names}
        return formula(own)[..., 0]

    def label(self, text: Text | str) -> list[Run]:
        """The runs of a label.

        `$theta$` is that quantity's symbol, `$O_2$` a symbol as written, and `{theta}` a value with its unit.
        """
        runs: list[Run] = []
        for piece in re.split(
            r"(\$[^$]+\$|\{\w+\})", text if isinstance(text, str) else text.say(self.language)
        ):
            name = piece[1:-1]
            if piece == f"${name}$":
                base, _, subscript = self.symbols.get(name, name).partition("_")
                runs += [Run(base, italic=True), Run(subscript, subscript=True)]
            elif piece == f"{{{name}}}":
                amount = float(self.pick(self.values[name])) / self.units[name].factor
                runs.append(Run(with_unit(printed(amount, self.language, 6), self.units[name])))
            else:
                runs.append(Run(piece))
        return [run for run in runs if run.text]
