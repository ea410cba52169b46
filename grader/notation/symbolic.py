"""Evaluate an expression exactly, with sympy. Importing this module takes about 0.4 s."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial, reduce
from itertools import islice
from typing import Any

import sympy as sp

from grader.notation.tree import Apply, Measure, Name, Node, Number
from grader.notation.units import Unit

Exact = Any  # a sympy number, or a sympy matrix; a vector is one column
_MOST_NODES = 70


class NoClosedForm(Exception):
    """A value has no exact form, or none that is short enough to be of use."""

    pass


def recognise(value: float) -> Exact:
    """The decimal, fraction or multiple of π that a number was written as."""
    if math.isclose(short := float(f"{value:.9g}"), value, rel_tol=1e-15):
        return sp.Rational(repr(short))
    for factor in (sp.Integer(1), sp.pi, 1 / sp.pi):
        ratio = Fraction(value / float(factor)).limit_denominator(20_000)
        if math.isclose(ratio * float(factor), value, rel_tol=1e-15):
            return sp.Rational(ratio) * factor
    raise NoClosedForm


def unit_factor(unit: Unit) -> Exact:
    """A unit's exact size in SI."""
    return sp.Rational(unit.ratio) * sp.pi**unit.pi_power


def evaluate_exactly(node: Node, values: Mapping[str, Exact], *, short: bool = False) -> Exact:
    """The exact value of an expression. With `short`, it gives up as soon as any part grows long."""
    evaluate = partial(evaluate_exactly, values=values, short=short)
    match node:
        case Number(value):
            return sp.Rational(value)
        case Name(name) if name in values:
            return values[name]
        case Measure(amount, unit):
            return evaluate(amount) * unit_factor(unit)
        case Apply("if", (test, then, otherwise)):
            return evaluate(then if evaluate(test) else otherwise)
        case Apply(op, args) if op in _OPERATIONS:
            try:
                result = _OPERATIONS[op](*map(evaluate, args))
                return _small(result) if short else result
            except (TypeError, ValueError, ZeroDivisionError):
                raise NoClosedForm from None
    raise NoClosedForm


def _small(value: Exact) -> Exact:
    """Sympy's work can grow without bound with the size of an expression, and a large one is no use to anyone."""
    for member in value if value.is_Matrix else (value,):
        if (
            not member.is_Rational
            and next(islice(sp.preorder_traversal(member), _MOST_NODES, None), None) is not None
        ):
            raise NoClosedForm
    return value


def tidy(value: Exact) -> Exact:
    """The shortest of a few cheap rewritings. `sympy.simplify` can take minutes."""
    if value.is_Matrix:
        return value.applyfunc(tidy)
    if value.is_Rational:
        return value
    expanded = sp.expand(value)
    if expanded.has(sp.Add) and not expanded.atoms(sp.Function) and sp.count_ops(expanded) < 20:
        expanded = min(expanded, sp.expand(sp.radsimp(expanded, max_terms=2)), key=sp.count_ops)
    return min(expanded, value, key=sp.count_ops)


def to_tree(value: Exact) -> Node:
    """An exact value as an expression. Raises NoClosedForm if the grammar cannot write it."""
    if value.is_Matrix:
        rows = list(value) if value.cols == 1 else [value.row(index).T for index in range(value.rows)]
        return Apply("list", tuple(to_tree(row) for row in rows))
    if value.is_Add:
        first, *rest = sorted(value.as_ordered_terms(), key=lambda term: term.could_extract_minus_sign())
        return reduce(_with_term, rest, to_tree(first))
    if value.could_extract_minus_sign():
        return Apply("neg", (to_tree(-value),))
    above, below = sp.fraction(value)
    if below != 1:
        return Apply("/", (to_tree(above), to_tree(below)))
    if value.is_Mul:
        return reduce(lambda a, b: Apply("*", (a, b)), map(to_tree, value.as_ordered_factors()))
    if value.is_Integer:
        return Number(Fraction(int(value)))
    if value is sp.pi:
        return Apply("pi")
    if value.is_Pow and value.exp is sp.S.Half:
        return Apply("sqrt", (to_tree(value.base),))
    if op := _NAMES.get(value.func):
        return Apply(op, tuple(to_tree(arg) for arg in value.args))
    raise NoClosedForm


def _with_term(total: Node, term: Exact) -> Node:
    negative = term.could_extract_minus_sign()
    return Apply("-" if negative else "+", (total, to_tree(-term if negative else term)))


def _trigonometric(function: Any) -> Callable[[Exact], Exact]:
    """Multiples of 15° become roots. Sympy would also turn cos 24° into roots of roots, which helps nobody."""

    def apply(angle: Exact) -> Exact:
        turns = angle / sp.pi
        keep = turns.is_Rational and 12 % turns.q and (120 % turns.q == 0 or turns.q in (16, 17, 32))
        return function(angle, evaluate=not keep)

    return apply


_sin, _cos, _tan = map(_trigonometric, (sp.sin, sp.cos, sp.tan))


def _stack(*members: Exact) -> Exact:
    return sp.Matrix([list(row) for row in members] if members[0].is_Matrix else members)


def _index(value: Exact, *positions: Exact) -> Exact:
    where = tuple(int(position) - 1 for position in positions)
    if len(where) == 2:
        return value[where]
    return value[where[0]] if value.cols == 1 else value.row(where[0]).T


def _power(base: Exact, exponent: Exact) -> Exact:
    if abs(exponent) > 20:
        raise NoClosedForm
    return base**exponent


def _root(value: Exact) -> Exact:
    return sp.sqrt(sp.factor_terms(sp.expand(value)))


def _direction(vector: Exact) -> Exact:
    angle = sp.atan2(vector[1], vector[0])
    return angle + 2 * sp.pi if angle < 0 else angle


def _solve(matrix: Exact, rhs: Exact) -> Exact:
    if len(rhs) > 2 and not all(entry.is_Rational for entry in matrix):
        raise NoClosedForm
    return matrix.LUsolve(rhs)


def _flag(test: Callable[..., Any]) -> Callable[..., Exact]:
    return lambda *operands: sp.Integer(bool(test(*operands)))


_NAMES = {sp.Pow: "^", sp.Abs: "abs", sp.log: "ln"} | {
    getattr(sp, name): name for name in ("sin", "cos", "tan", "cot", "asin", "acos", "atan", "exp")
}
_OPERATIONS: dict[str, Callable[..., Exact]] = {name: function for function, name in _NAMES.items()} | {
    "pi": lambda: sp.pi,
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": _power,
    "neg": lambda a: -a,
    "==": _flag(lambda a, b: a == b),
    "!=": _flag(lambda a, b: a != b),
    "<": _flag(lambda a, b: a < b),
    ">": _flag(lambda a, b: a > b),
    "<=": _flag(lambda a, b: a <= b),
    ">=": _flag(lambda a, b: a >= b),
    "and": _flag(lambda a, b: a and b),
    "or": _flag(lambda a, b: a or b),
    "not": _flag(lambda a: not a),
    "list": _stack,
    "index": _index,
    ".x": lambda v: v[0],
    ".y": lambda v: v[1],
    ".z": lambda v: v[2],
    "sin": _sin,
    "cos": _cos,
    "tan": _tan,
    "atan2": sp.atan2,
    "sqrt": _root,
    "sign": sp.sign,
    "floor": sp.floor,
    "round": lambda a: sp.floor(a + sp.S.Half),
    "mod": lambda a, b: a - b * sp.floor(a / b),
    "gcd": sp.gcd,
    "min": sp.Min,
    "max": sp.Max,
    "dot": lambda a, b: a.dot(b),
    "cross": lambda a, b: a.cross(b) if len(a) == 3 else a[0] * b[1] - a[1] * b[0],
    "norm": lambda v: _root(v.dot(v)),
    "direction": _direction,
    "perp": lambda v: sp.Matrix([-v[1], v[0]]),
    "polar": lambda r, angle: sp.Matrix([r * _cos(angle), r * _sin(angle)]),
    "transpose": lambda m: m.T,
    "matmul": lambda a, b: a * b,
    "solve": _solve,
}
