"""What every kind of machine offers to a problem."""

from abc import abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from grader.files.fields import Strict, Wording
from grader.files.yaml import Place
from grader.files.yaml_errors import listed
from grader.machines.formula import Formula
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.dimensions import Measured
from grader.notation.numeric import Array, ShapeError, Values, spread

Model = TypeVar("Model", covariant=True)

ZERO = Formula.parse("0")
GRAVITY = Formula.parse("9.81 m/s^2")
# In place of the unit of an output that has no one unit.
VARIES = "?"


@dataclass(frozen=True)
class Solved(Generic[Model]):
    """A machine solved for a batch of variants."""

    model: Model
    """The reference solver's own result, which figures are drawn from."""
    outputs: Values
    """What `same_as` and later machines may use, in SI, under dotted names such as `rod.omega`."""
    faults: Mapping[int, Message]
    """Why the machine is impossible, for each variant where it is. Its outputs mean nothing there."""
    near_singular: NDArray[np.bool_]
    """Variants that can be solved, but too close to a singular position to be issued."""
    notes: Sequence[Message] = ()
    """What a reader of the outputs should know of them."""


@dataclass(frozen=True)
class Statement:
    """What a sheet says of its machines."""

    texts: Sequence[Wording]
    givens: Collection[str]


@dataclass(frozen=True)
class RunningFault:
    """Something that stops a machine running as described, though the position on the sheet can be solved."""

    place: Place
    """Within the machine."""
    variants: NDArray[np.bool_]
    reason: Message
    fix: Message
    tolerated: float = 0.0
    """The share of the draws that may have it, and be drawn again, before `bank check` refuses the problem."""


class FigureSpec(Strict):
    """What a machine's figure shows. Each kind of machine adds its own annotations."""

    caption: Wording
    alt: Wording
    part: str = ""
    """The one part of a problem that it illustrates. It is printed with that part, and not with the statement."""


class MachineSpec(Strict):
    """One machine. Each kind adds its parts, with one of `quantities.py` for every number, and `figure`."""

    kind: str

    output_units: ClassVar[Mapping[str, str]] = {}
    """For each SI unit, or `VARIES`, the last words of the outputs that are in it."""
    directions: ClassVar[Collection[str]] = ()
    """The last words of the outputs that are angles known only to within whole turns."""

    @abstractmethod
    def solve(self, values: Values, size: int) -> Solved[object]:
        """Solve `size` variants from the givens and from the outputs of earlier machines."""

    def running_faults(self, solved: Solved[Any], statement: Statement) -> Iterator[RunningFault]:
        """What would go wrong over the rest of the motion. `solved` is what `solve` gave."""
        yield from ()

    def units_taken(self, place: Place, formula: Formula) -> tuple[str, ...]:
        """The units that a formula may be in. A kind narrows them where they depend on its other keys."""
        return formula.takes

    def wrong_unit(self, place: Place, unit: str) -> Message | None:
        """What to say of a formula that is in the wrong unit, where the usual sentence would not help."""
        return None

    def own_names(self, place: Place) -> Mapping[str, Formula | None]:
        """The names that mean something else in the formula at `place`, each with a formula of its dimension."""
        return {}

    def unit_conflicts(self, written: Mapping[Place, Measured]) -> Iterator[tuple[Place, Message]]:
        """Units that would each be right alone, but do not go together."""
        yield from ()

    def output_unit(self, name: str) -> str | None:
        """The SI unit of an output, or `VARIES`, or None if this kind has no such output."""
        last = name.rpartition(".")[2] if "." in name else None
        return next((unit for unit, words in self.output_units.items() if last in words.split()), None)


def scalar(formula: Formula, values: Values) -> Array:
    """The value of a formula that must be one number."""
    value = formula(values)
    if value.ndim != 1:
        raise ShapeError(Message("wrong-shape", '"{formula}" must be a single number', formula=formula.text))
    return value


def numbers(values: Values, size: int, *formulas: Formula) -> list[Array]:
    """The values of formulas that must each be one number, with an entry for every variant."""
    return [spread(scalar(formula, values), size) for formula in formulas]


def check_one_of(section: Strict, *keys: str) -> None:
    """Refuse a section that has none of these keys, or several."""
    if sum(getattr(section, key) is not None for key in keys) != 1:
        raise InvalidValue(Message("one-key-of", "give exactly one of: {keys}", keys=", ".join(keys)))


def check_listed(names: Iterable[str], known: Collection[str], section: Message) -> None:
    """Refuse any name that is not in `known`. `section` says what those are, as in "the gears"."""
    for name in names:
        if name not in known:
            raise InvalidValue(
                Message(
                    "unknown-part",
                    '"{name}" is not among {section}, which are: {known}',
                    name=name,
                    section=section,
                    known=listed(known),
                )
            )
