"""A formula as a field of a problem file or a machine file."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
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
from grader.notation.tree import Function, Node, names_in
from grader.notation.unit_names import with_whole_units

_MAY_HAVE_A_UNIT = re.compile(r"(?<![A-Za-z_\d])[\d.]+\s*[A-Za-z°]")
# While a problem is read: the functions of its own, and the names that it defines.
_own: ContextVar[tuple[Mapping[str, Function], Collection[str]] | None] = ContextVar("own", default=None)


@contextmanager
def in_a_problem(functions: Mapping[str, Function], names: Collection[str]) -> Iterator[None]:
    """Formulas that are read meanwhile may call these functions, and `7 kp/cm^2` is one amount unless cm is a name."""
    token = _own.set((functions, names))
    try:
        yield
    finally:
        _own.reset(token)


def _tree_in_its_problem(text: str) -> Node:
    if not (own := _own.get()):
        return _tree(text)
    functions, names = own
    tree = parse_formula(text, {**NAMED, **functions}) if functions else _tree(text)
    return with_whole_units(tree, names) if _MAY_HAVE_A_UNIT.search(text) else tree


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
        return cls(written, _tree_in_its_problem(written))

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The names that it uses, each once, in reading order."""
        return names_in(self.tree)

    def __call__(self, values: Values) -> Array:
        return evaluate(self.tree, values)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.parse)
