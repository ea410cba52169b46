"""A formula as a field of a problem file or a machine file."""

from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from grader.machines.functions import NAMED
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values, evaluate
from grader.notation.parser import parse_formula
from grader.notation.tree import Node, names_in


@lru_cache(maxsize=4096)
def _tree(text: str) -> Node:
    """The cases of a problem repeat most of its formulas."""
    return parse_formula(text, NAMED)


@dataclass(frozen=True)
class Formula:
    """A formula as it was written and as a tree. Calling it evaluates it for a batch of variants."""

    text: str
    tree: Node
    takes: tuple[str, ...] = field(default=(), compare=False)
    """In a machine, the units that its field takes: see `quantities.py`."""

    @classmethod
    def parse(cls, written: object) -> "Formula":
        """The formula in a text, or in a YAML list of formulas, which is a vector."""
        if isinstance(written, Formula):
            return written
        if isinstance(written, list):
            written = "[" + ", ".join(cls.parse(member).text for member in written) + "]"
        if not isinstance(written, str):
            raise InvalidValue(Message("wrong-type", "write a formula here"))
        return cls(written, _tree(written))

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names that it uses, each once, in reading order."""
        return names_in(self.tree)

    def __call__(self, values: Values) -> Array:
        return evaluate(self.tree, values)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.parse)
