"""The closed forms that a worked solution shows beside its decimals, such as 1000√3.

Deriving a form with sympy costs more than all the rest of a page, and most forms turn out too long to show. So
each decimal is first sifted, and sympy is asked only about those that look like a short form.
"""

from fractions import Fraction
from functools import cache, lru_cache

import numpy as np

from grader.bank.problem import Case
from grader.notation.numeric import Array
from grader.notation.tree import Apply, Node, Number, walk
from grader.render.view import View

# What makes a form short. It has three numbers at most, and these are their limits.
_RADICAND, _DENOMINATOR, _DENOMINATOR_OF_A_ROOT, _NUMERATOR, _WHOLE = 7, 120, 12, 500, 10**4

_ROOTS = np.sqrt([2, 3, 5, 6, 7])
_PI_POWERS = np.pi ** np.arange(-2.0, 3.0)
_ANY_SMALL_DENOMINATOR = np.lcm.reduce(np.arange(1, _DENOMINATOR_OF_A_ROOT + 1))


def closed_forms(view: View) -> dict[str, Node]:
    """By step, the exact forms that are short and say more than the decimal does."""
    case = view.case
    wanted = [
        name
        for name in case.working
        if name not in case.formula_keys
        and case.units[name].text != "deg"
        and all(may_be_short(part, _takes_roots(case, name)) for part in np.ravel(view.value(name)).tolist())
        and view.amount(name, 9) != view.amount(name, 12)
    ]
    if not wanted:
        return {}
    # sympy is slow to load.
    from grader.bank.exact import exact_forms

    forms = exact_forms(case, view.variant, roots_only=True, only=wanted)
    return {name: forms[name] for name in wanted if name in forms and is_short(forms[name])}


def is_short(tree: Node) -> bool:
    """Whether a form is worth showing. A long one says no more than the decimal does."""
    members = tree.args if isinstance(tree, Apply) and tree.op == "list" else (tree,)
    numbers = [_numbers_in(member) for member in members]
    radicand, denominator = _largest_under("sqrt", tree), _largest_under("/", tree)
    return (
        radicand <= _RADICAND
        and denominator <= (_DENOMINATOR_OF_A_ROOT if radicand else _DENOMINATOR)
        and all(len(own) <= 3 for own in numbers)
        and all(number < (_NUMERATOR if denominator else _WHOLE) for own in numbers for number in own)
    )


def may_be_short(value: float, nested: bool) -> bool:
    """Whether a decimal is close to some short form in roots and π. It proves nothing.

    Roots of roots count only if `nested`, because every sine of an odd multiple of 15° looks like one.
    """
    if not abs(value) < 100 * _WHOLE:
        return False
    noise = 1e-11 + 1e-13 * abs(value)
    shifts, scales = _ways_to_a_whole_number(nested)
    wholes = (value - shifts) * scales
    if (np.abs(wholes - wholes.round()) <= noise * scales).any():
        return True
    decimals = _decimals_of_terms()
    return bool(decimals.searchsorted(value % 1 - noise) < decimals.searchsorted(value % 1 + noise))


@lru_cache(maxsize=4096)
def _takes_roots(case: Case, name: str) -> bool:
    steps = [case.spec.steps[used] for used in (name, *case.ancestors[name]) if used in case.spec.steps]
    nodes = (node for step in steps for node in walk(step.formula.tree))
    return any(isinstance(node, Apply) and node.op in ("sqrt", "norm") for node in nodes)


def _numbers_in(tree: Node) -> list[Fraction]:
    return [node.value for node in walk(tree) if isinstance(node, Number)]


def _largest_under(op: str, tree: Node) -> Fraction:
    lower = (part.args[-1] for part in walk(tree) if isinstance(part, Apply) and part.op == op)
    return max((number for part in lower for number in _numbers_in(part)), default=Fraction(0))


@cache
def _ways_to_a_whole_number(nested: bool) -> tuple[Array, Array]:
    """What to take from a short form, and what to multiply the rest by, to leave a whole number."""
    inner = np.add.outer(np.arange(1, _RADICAND + 1), [*_ROOTS, *-_ROOTS])
    radicals = np.outer([*_ROOTS, *np.sqrt(inner[inner > 0])] if nested else _ROOTS, _PI_POWERS)
    constants = np.array([1, *_ROOTS, np.pi])
    families = [
        ([0], np.outer(np.arange(1, _DENOMINATOR + 1), _PI_POWERS)),  # 81/(4π)
        ([0], _ANY_SMALL_DENOMINATOR / radicals),  # 5√3/2, 4√(2 − √2)
        ([*constants, *-constants], _ANY_SMALL_DENOMINATOR / constants),  # √3 − 1/2, 5√3 + √2
    ]
    pairs = np.array(
        [(shift, scale) for shifts, scales in families for shift in shifts for scale in scales.flat]
    )
    return pairs[:, 0], pairs[:, 1]


@cache
def _decimals_of_terms() -> Array:
    """In order, the decimal part of each term that a whole number may be added to, as in 25 + 15√3 and 1 − π/4."""
    constants = np.array([*_ROOTS, np.pi, 1 / np.pi, np.pi**2])
    terms = [
        np.outer(np.arange(1, _WHOLE), constants),
        np.outer(1 / np.arange(2, _DENOMINATOR + 1), constants),
        np.outer(np.arange(1, _NUMERATOR), np.pi / np.arange(2, _DENOMINATOR_OF_A_ROOT + 1)),
    ]
    return np.sort(np.concatenate([sign * term.ravel() % 1 for term in terms for sign in (1, -1)]))
