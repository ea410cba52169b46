"""An expression as one line of text that the grammar reads back."""

import re

from grader.notation.numbers import plain
from grader.notation.parser import BINDING, NOT, PRODUCT
from grader.notation.tree import Apply, Measure, Name, Node, Number

_BINDING = BINDING | {"not": NOT, "neg": PRODUCT}
ATOM = 9


def binding(node: Node) -> int:
    """How tightly a node holds together. It needs brackets inside one that binds more tightly."""
    if isinstance(node, Apply):
        return _BINDING.get(node.op, ATOM)
    if isinstance(node, Measure) or (isinstance(node, Number) and node.value < 0):
        return PRODUCT
    return ATOM


def to_text(node: Node, least: int = 0) -> str:
    """An expression as text, in brackets if it binds less tightly than `least`."""
    text = _bare(node)
    return f"({text})" if binding(node) < least else text


def with_symbols(text: str) -> str:
    """`1000*sqrt(3)` as `1000√3`, for people."""
    text = re.sub(r"sqrt\((\d+)\)", r"√\1", text).replace("sqrt", "√")
    return re.sub(r"(?<=\d)\*(?=[√π])", "", re.sub(r"\bpi\b", "π", text))


def _bare(node: Node) -> str:
    match node:
        case Number(value):
            return str(value) if value.denominator == 1 else plain(float(value), 15)
        case Name(name):
            return name
        case Measure(amount, unit):
            return to_text(amount, ATOM) + ("°" if unit.text == "deg" else f" {unit.text}")
        case Apply("pi"):
            return "pi"
        case Apply("neg", (operand,)):
            return "-" + to_text(operand, binding(node))
        case Apply("not", (operand,)):
            return "not " + to_text(operand, binding(node))
        case Apply("^", (base, power)):
            return f"{to_text(base, ATOM)}^{to_text(power, ATOM)}"
        case Apply(op, (left, right)) if op in _BINDING:
            return _infix(op, left, right)
        case Apply("list", members):
            return f"[{_listed(members)}]"
        case Apply("index", (value, *positions)):
            return f"{to_text(value, ATOM)}[{_listed(tuple(positions))}]"
        case Apply(".x" | ".y" | ".z" as component, (value,)):
            return to_text(value, ATOM) + component
    return f"{node.op}({_listed(node.args)})"


def _infix(op: str, left: Node, right: Node) -> str:
    first, second = to_text(left, _BINDING[op]), to_text(right, _BINDING[op] + 1)
    if second[0] == "-" and op in "+-":
        second = f"({second})"
    return f"{first}{op}{second}" if op in "*/" else f"{first} {op} {second}"


def _listed(members: tuple[Node, ...]) -> str:
    return ", ".join(to_text(member) for member in members)
