"""What one answer line asks for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from grader.messages.message import Text
from grader.notation.typed.reading import Sense
from grader.notation.units import Unit

Kind = Literal[
    "number",
    "direction",
    "integer",
    "exact",
    "vector",
    "matrix",
    "formula",
    "equations",
    "choice",
    "choices",
    "design",
]
NUMERIC_KINDS = ("number", "direction", "integer", "exact", "vector", "matrix")
CHOICE_KINDS = ("choice", "choices")
EXACT_KINDS = ("integer", "exact", "design", *CHOICE_KINDS)


@dataclass(frozen=True)
class Tolerance:
    """How far an answer may be from its key. Amounts are in the answer's own unit."""

    relative: float = 0.0
    absolute: float = 0.0
    floor: float = 0.0
    """A key smaller than this gets it as an absolute tolerance."""


@dataclass(frozen=True, eq=False)
class Slot:
    """The kind, unit, shape and tolerance of the answer that a line asks for."""

    kind: Kind
    unit: Unit
    tolerance: Tolerance = Tolerance()
    shape: tuple[int, ...] = ()
    sense: Sense | None = None
    symbols: Mapping[str, str] = field(default_factory=dict)
    """For a formula or equations: the names that it may use, each with its printed symbol."""
    options: tuple[Text, ...] = ()
    """For a choice: the options, in the order of this student's sheet."""
    mixed_units: tuple[Unit, ...] = ()
    """For a list or matrix whose components differ in unit: each one's, row by row. All are SI."""
    figures: int = 0
    """For a design of real quantities: the significant figures that are enough. A design without is of whole numbers."""

    @property
    def is_exact(self) -> bool:
        """Whether nobody would round the answer."""
        return self.kind in EXACT_KINDS and not self.figures

    @property
    def is_numeric(self) -> bool:
        """Whether the answer is made of amounts, which may have decimals."""
        return self.kind in NUMERIC_KINDS or bool(self.figures)
