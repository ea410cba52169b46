"""The markup of a problem's text: `$formula$` and `{value}`."""

import re
from functools import lru_cache

from grader.notation.parser import NotationError, parse_formula
from grader.notation.tree import Name, Node, substitute

MARKUP = re.compile(r"(\$[^$]+\$|\{\w+\})")
_SYMBOL = re.compile(r"[^\W\d][\w\u0300-\u036f′']*")


@lru_cache(maxsize=4096)
def parse_side(text: str) -> Node:
    """One side of an equals sign between dollars. With no operator in it, anything will do as a symbol."""
    text = text.strip().removeprefix("+")
    try:
        return _parsed(text)
    except NotationError:
        if re.search(r"[*/^]", text):
            raise
        return Name(text)


def _parsed(text: str) -> Node:
    """Formulas are ASCII, but text may name symbols such as `δθ` or `ω_2`, so those are set aside to parse it."""
    symbols: dict[str, Node] = {}

    def stand_in(found: re.Match[str]) -> str:
        if found[0].isascii():
            return found[0]
        symbols[name := f"symbol_{len(symbols)}"] = Name(found[0])
        return name

    return substitute(parse_formula(_SYMBOL.sub(stand_in, text)), symbols)
