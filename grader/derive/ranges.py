"""`Datum`: one number of a machine, and the range of round numbers that students draw it from."""

import math
from dataclasses import dataclass

from grader.messages.message import Text
from grader.notation.numbers import plain
from grader.notation.units import Unit


@dataclass
class Datum:
    """A given of a derived problem."""

    symbol: str
    labels: list[Text]
    """One for each place where the machine has this number."""
    value: float
    """In `unit`."""
    unit: Unit
    reach: float
    """How far to each side of the value the range may go, in `unit`. With 0, the value is fixed."""
    must_be: str = ""
    is_shape: bool = True
    """Whether it decides if the machine can be assembled, so that its range is narrowed when many draws cannot."""
    step: float = 0.0
    """In `unit`. With 0, it is a round number that gives a few steps to each side."""
    least: float = -math.inf
    most: float = math.inf
    """A range that would pass one of these two is moved inside it."""
    hidden: bool = False
    """Whether it only helps to draw other givens."""

    def drawn_from(self, narrowing: float, fewest_steps: int) -> dict[str, str]:
        """The keys of its range in a problem file. `narrowing` is the share of its reach that is used."""
        reach = self.reach * (narrowing if self.is_shape else 1)
        if not reach:
            return {"is": f"{plain(self.value, 10)} {self.unit.text}".strip()}
        step = self.step or round_below(reach / fewest_steps)
        step = max(1.0, math.floor(step)) if self.must_be == "count" else step
        middle, steps = round(self.value / step), math.floor(reach / step + 1e-9)
        if (middle - steps) * step < self.least:
            middle = math.ceil(self.least / step) + steps
        if (middle + steps) * step > self.most:
            middle = math.floor(self.most / step) - steps
        low = max(middle - steps, 1) if self.must_be in ("count", "positive") else middle - steps
        ends = {"from": low * step, "to": (middle + steps) * step, "step": step}
        return {key: plain(number, 10) for key, number in ends.items()}


def round_below(number: float) -> float:
    """The largest of 1, 2, 5, 10, 20, 50 and so on, or of their tenths, that is no more than a positive number."""
    decade = 10.0 ** math.floor(math.log10(number) + 1e-9)
    return next(size * decade for size in (5, 2, 1) if size * decade <= number * (1 + 1e-9))
