"""What a figure is given besides its machine, and what it gives back."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from grader.files.fields import Wording
from grader.machines.formula import Formula
from grader.messages.language import Language
from grader.notation.numbers import printed, with_unit
from grader.notation.numeric import Array, Values
from grader.notation.units import Unit


class Run(NamedTuple):
    """A stretch of a label in one style."""

    text: str
    italic: bool = False
    subscript: bool = False


@dataclass(frozen=True)
class Drawing:
    svg: str
    """One `<svg>` element, sized in mm, that needs no outside file or style."""
    width_mm: float
    height_mm: float
    flaws: tuple[str, ...] = ()
    """Labels that overlap or leave the frame. A clean figure has none."""


@dataclass(frozen=True)
class Scene:
    """One variant out of a solved batch, and the words to label it with."""

    language: Language
    index: int
    values: Values
    """The whole batch: givens, steps and machine outputs."""
    symbols: Mapping[str, str]
    units: Mapping[str, Unit]

    def pick(self, batch: Array) -> Array:
        """This variant's entry of an array whose last axis runs over the batch."""
        return batch[..., self.index if batch.shape[-1] > 1 else 0]

    def value(self, formula: Formula) -> Array:
        own = {name: self.pick(self.values[name])[..., None] for name in formula.names}
        return formula(own)[..., 0]

    def label(self, text: Wording | str) -> list[Run]:
        """`$theta$` is that quantity's symbol, `$O_2$` a symbol as written, `{theta}` a value and unit."""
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
