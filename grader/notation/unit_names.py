"""Units of several factors inside a formula. To the grammar, `50 N*m` is 50 N times something called m."""

from collections.abc import Collection, Iterator

from grader.notation.tree import Apply, Measure, Name, Node, Number, walk
from grader.notation.units import UNITS, product


def _tail(node: Node, taken: Collection[str]) -> tuple[str, int] | None:
    """The last factor of a compound unit, and its power."""
    match node:
        case Apply("*" | "/" as op, (head, Name(name))):
            power = 1
        case Apply("*" | "/" as op, (head, Apply("^", (Name(name), Number(exponent))))):
            power = int(exponent)
        case _:
            return None
    # A mass times g is a weight, and a speed times t is a distance: they are not grams and tonnes.
    if name in UNITS and name not in ("g", "t") and name not in taken and _ends_in_a_unit(head, taken):
        return name, power if op == "*" else -power
    return None


def _ends_in_a_unit(node: Node, taken: Collection[str]) -> bool:
    match node:
        case Measure():
            return True
        case Apply("neg", (last,)):
            return _ends_in_a_unit(last, taken)
        case Apply("*", (_, Measure() | Apply("neg") as last)):
            return _ends_in_a_unit(last, taken)
    return _tail(node, taken) is not None


def unit_names(tree: Node, taken: Collection[str] = ()) -> list[str]:
    """The names that finish a unit. Those that are `taken` by values never do."""
    return [tail[0] for node in walk(tree) if (tail := _tail(node, taken))]


def other_names(node: Node, taken: Collection[str] = ()) -> Iterator[str]:
    """The names that do not finish a unit."""
    if isinstance(node, Name):
        yield node.name
    elif isinstance(node, Apply):
        for arg in node.args[:1] if _tail(node, taken) else node.args:
            yield from other_names(arg, taken)


def with_whole_units(node: Node, taken: Collection[str] = ()) -> Node:
    """The formula, with each such name made part of the unit before it."""
    if not isinstance(node, Apply):
        return node
    if tail := _tail(node, taken):
        return _extended(with_whole_units(node.args[0], taken), *tail)
    return Apply(node.op, tuple(with_whole_units(arg, taken) for arg in node.args))


def _extended(node: Node, name: str, power: int) -> Node:
    if isinstance(node, Apply):
        return Apply(node.op, (*node.args[:-1], _extended(node.args[-1], name, power)))
    if not isinstance(node, Measure):
        return node
    text = node.unit.text + ("*" if power > 0 else "/") + name + (f"^{abs(power)}" if abs(power) != 1 else "")
    return Measure(node.amount, product(text, [(node.unit, 1), (UNITS[name], power)]))
