"""`Sum`: a formula that is being written. It drops the zeros and ones that a person would not write."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from grader.machines.formula import Formula
from grader.notation.text import to_text
from grader.notation.tree import Apply, Measure, Name, Node, Number
from grader.notation.units import parse_unit

_ONE = Number(Fraction(1))
_DEGREE = Measure(_ONE, parse_unit("deg"))


@dataclass(frozen=True)
class Sum:
    """Terms with their factors, in the order written. With no terms it is zero, as a number or as a vector.

    >>> str(formula("a") * 1 - 2 * formula("b") * formula("c") + ZERO)
    'a - 2*b*c'
    """

    terms: Mapping[Node, Fraction] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: "Sum") -> "Sum":
        terms = dict(self.terms)
        for node, factor in other.terms.items():
            terms[node] = terms.get(node, Fraction()) + factor
        return Sum({node: factor for node, factor in terms.items() if factor})

    def __neg__(self) -> "Sum":
        return self * -1

    def __sub__(self, other: "Sum") -> "Sum":
        return self + -other

    def __mul__(self, other: "Sum | int | Fraction") -> "Sum":
        if not isinstance(other, Sum):
            return Sum({node: factor * other for node, factor in self.terms.items() if other})
        if not self or not other:
            return ZERO
        (first, left), (second, right) = self.factored(), other.factored()
        if _ONE in (left, right):
            return other * first if left == _ONE else self * second
        return Sum({_product(left, right): first * second})

    def __rmul__(self, other: int | Fraction) -> "Sum":
        return self * other

    def __truediv__(self, other: "Sum | int") -> "Sum":
        if not isinstance(other, Sum):
            return self * Fraction(1, other)
        if not self:
            return ZERO
        (first, above), (second, below) = self.factored(), other.factored()
        if below == _ONE:
            return self * (1 / second)
        ratio = abs(first / second)
        sides = (Sum({above: Fraction(ratio.numerator)}), Sum({below: Fraction(ratio.denominator)}))
        return Sum({Apply("/", tuple(side.tree for side in sides)): first / second / ratio})

    def __pow__(self, power: int) -> "Sum":
        if not self:
            return ZERO
        factor, node = self.factored()
        return Sum({node if node == _ONE else Apply("^", (node, Number(Fraction(power)))): factor**power})

    def __str__(self) -> str:
        return to_text(self.tree)

    def factored(self) -> tuple[Fraction, Node]:
        """A number and what it multiplies. Only a sign is taken out of several terms."""
        if len(self.terms) == 1:
            ((node, factor),) = self.terms.items()
            return factor, node
        if self.terms and all(factor < 0 for factor in self.terms.values()):
            return Fraction(-1), (-self).tree
        return Fraction(1), self.tree

    @property
    def tree(self) -> Node:
        """The formula. It starts with a term that is added, if it has one, and a number of degrees comes last."""
        terms = sorted(self.terms.items(), key=lambda term: term[0] == _DEGREE)
        if not terms:
            return Number(Fraction())
        first = next((term for term in terms if term[1] > 0), terms[0])
        tree = _scaled(first[0], abs(first[1]))
        tree = tree if first[1] > 0 else Apply("neg", (tree,))
        for node, factor in terms:
            if node != first[0]:
                tree = Apply("+" if factor > 0 else "-", (tree, _scaled(node, abs(factor))))
        return tree

    @property
    def name(self) -> str:
        """The given or step that it is, or nothing if it is any other formula."""
        return self.tree.name if isinstance(self.tree, Name) else ""

    @property
    def is_plain(self) -> bool:
        """Whether it is zero, a constant angle, or one name with or without a sign."""
        if len(self.terms) != 1:
            return not self
        factor, node = self.factored()
        return node == _DEGREE or (isinstance(node, Name) and abs(factor) == 1)


ZERO, ONE = Sum(), Sum({_ONE: Fraction(1)})


def _product(left: Node, right: Node) -> Node:
    if isinstance(right, Apply) and right.op in ("*", "/"):
        return Apply(right.op, (_product(left, right.args[0]), right.args[1]))
    return Apply("*", (left, right))


def _scaled(node: Node, factor: Fraction) -> Node:
    if isinstance(node, Measure) and node.amount == _ONE:
        return Measure(Number(factor), node.unit)
    if node == _ONE and 1000 % factor.denominator == 0:
        return Number(factor)
    if factor.numerator != 1:
        node = (
            Number(Fraction(factor.numerator))
            if node == _ONE
            else _product(Number(Fraction(factor.numerator)), node)
        )
    return node if factor.denominator == 1 else Apply("/", (node, Number(Fraction(factor.denominator))))


def formula(written: "str | Node | Sum") -> Sum:
    """The sum that a text or a tree stands for."""
    if isinstance(written, Sum):
        return written
    match Formula.parse(written).tree if isinstance(written, str) else written:
        case Number(value):
            return ONE * value
        case Measure(Number(value), unit):
            return Sum({Measure(_ONE, unit): Fraction(1)}) * value
        case Apply("neg", (operand,)):
            return -formula(operand)
        case Apply("+", (left, right)):
            return formula(left) + formula(right)
        case Apply("-", (left, right)):
            return formula(left) - formula(right)
        case node:
            return Sum({node: Fraction(1)})


def total(sums: Iterable[Sum]) -> Sum:
    """The sums added up."""
    return sum(sums, ZERO)


def degrees(amount: int) -> Sum:
    """A constant angle."""
    return Sum({_DEGREE: Fraction(1)}) * amount


def call(function: str, *arguments: Sum) -> Sum:
    """A function of the grammar, applied."""
    return Sum({Apply(function, tuple(argument.tree for argument in arguments)): Fraction(1)})


def vector(*components: Sum) -> Sum:
    """The vector of these components."""
    return call("list", *components) if any(components) else ZERO


def quarter_turns(angle: Sum) -> int | None:
    """How many right angles, from 0 to 3, a constant angle is. None for any other angle."""
    amount = angle.terms.get(_DEGREE, Fraction())
    return int(amount // 90 % 4) if angle == degrees(1) * amount and amount % 90 == 0 else None


def polar(length: Sum, angle: Sum) -> Sum:
    """The plane vector of this length and direction."""
    if not length:
        return ZERO
    if (turns := quarter_turns(angle)) is not None:
        return (vector(ZERO, length) if turns % 2 else vector(length, ZERO)) * (1 if turns < 2 else -1)
    amount = angle.terms.get(_DEGREE, Fraction())
    if amount and amount % 180 == 0:
        return polar(length, angle - degrees(1) * amount) * (-1 if amount % 360 else 1)
    factor, size = length.factored()
    return call("polar", Sum({size: abs(factor)}), angle) * (1 if factor > 0 else -1)


def _written_out(plane: Sum) -> list[Sum] | None:
    """The components of a vector that is written as a list."""
    factor, node = plane.factored()
    if isinstance(node, Apply) and node.op == "list":
        return [formula(member) * factor for member in node.args]
    return None


def component(plane: Sum, axis: str) -> Sum:
    """The `x` or the `y` of a vector."""

    def of(term: Sum) -> Sum:
        if members := _written_out(term):
            return members["xy".index(axis)]
        match term.tree:
            case Apply("polar", (length, angle)):
                return formula(length) * call("cos" if axis == "x" else "sin", formula(angle))
            case Apply("perp", (inner,)):
                return -component(formula(inner), "y") if axis == "x" else component(formula(inner), "x")
            case Apply("*", (scale, inner)):
                return formula(scale) * component(formula(inner), axis)
        return call(f".{axis}", term)

    return total(of(Sum({node: Fraction(1)})) * factor for node, factor in plane.terms.items())


def perp(plane: Sum) -> Sum:
    """The vector turned a right angle counter-clockwise."""
    if not plane:
        return ZERO
    if members := _written_out(plane):
        return vector(-members[1], members[0])
    factor, node = plane.factored()
    if isinstance(node, Apply) and node.op == "perp":
        return formula(node.args[0]) * -factor
    return call("perp", formula(node)) * factor


def dot(first: Sum, second: Sum) -> Sum:
    """The scalar product. Along an axis it is only a component."""
    if not first or not second:
        return ZERO
    for listed, other in (first, second), (second, first):
        if (members := _written_out(listed)) and not all(members):
            return total(member * component(other, axis) for member, axis in zip(members, "xy", strict=True))
    (one, left), (two, right) = first.factored(), second.factored()
    for turned, straight in (left, right), (right, left):
        if isinstance(turned, Apply) and turned.op == "perp":
            return cross(formula(turned.args[0]), formula(straight)) * (one * two)
    return call("dot", formula(left), formula(right)) * (one * two)


def cross(first: Sum, second: Sum) -> Sum:
    """The z component of the vector product."""
    if not first or not second:
        return ZERO
    (one, left), (two, right) = first.factored(), second.factored()
    if left == right:
        return ZERO
    if isinstance(right, Apply) and right.op == "perp":
        return dot(formula(left), formula(right.args[0])) * (one * two)
    if isinstance(left, Apply) and left.op == "perp":
        return dot(formula(left.args[0]), formula(right)) * -(one * two)
    if (members := _written_out(first)) and not all(members):
        return dot(perp(first), second)
    if (members := _written_out(second)) and not all(members):
        return -dot(first, perp(second))
    return call("cross", formula(left), formula(right)) * (one * two)


def norm(plane: Sum) -> Sum:
    """The length of a vector."""
    factor, node = plane.factored()
    return call("norm", formula(node)) * abs(factor) if plane else ZERO
