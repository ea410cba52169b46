"""What every kind of machine offers to a problem."""

from abc import abstractmethod
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from grader.files.fields import Strict, Wording
from grader.files.yaml_errors import listed
from grader.machines.formula import Formula
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, ShapeError, Values

Model = TypeVar("Model", covariant=True)

ZERO = Formula.parse("0")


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


class FigureSpec(Strict):
    """What a machine's figure shows. Each kind of machine adds its own annotations."""

    caption: Wording
    alt: Wording


class MachineSpec(Strict):
    """One machine. Each kind adds its parts, with a Formula for every number, and `figure`."""

    kind: str

    @abstractmethod
    def solve(self, values: Values, size: int) -> Solved[object]:
        """Solve `size` variants from the givens and from the outputs of earlier machines."""


def scalar(formula: Formula, values: Values) -> Array:
    """The value of a formula that must be one number."""
    value = formula(values)
    if value.ndim != 1:
        raise ShapeError(Message("wrong-shape", '"{formula}" must be a single number', formula=formula.text))
    return value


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
