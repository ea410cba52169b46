"""Values that hide a mistake: those with which a plausible wrong formula gives the key.

With ω = 1 rad/s, ω r and ω² r are the same number. Draws avoid such values where the ranges leave enough
others, and `bank check` refuses a problem whose ranges do not.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from weakref import WeakKeyDictionary

import numpy as np

from grader.answers.compare import within
from grader.bank.graph import batch_size, evaluate_steps, in_si
from grader.bank.problem import Case, Variant
from grader.bank.sample import LEAST_LEFT, fair_sample
from grader.bank.schema import Given
from grader.files.yaml import Place
from grader.machines.numerics.batch import first_faults
from grader.messages.message import Message
from grader.notation.numbers import plain, with_unit
from grader.notation.numeric import Array, Flags, Values, every_component, exists
from grader.notation.tree import TRIGONOMETRIC, Apply, Name, Node
from grader.notation.units import ANGLE, NUMBER

# After so many, two equal whole numbers are teeth or the like. Up to it, they are starts, planets or signs.
_SMALL_COUNT = 6
_NUDGE = 1.03
_LONGEST_RANGE = 10_000
_PRODUCTS = ("*", "/", "dot", "cross")
_COMPARED = ("number", "direction", "exact", "vector", "matrix")

_UNIT_FACTOR = Message(
    "hiding-value",
    "{name} is 1 in SI units, so a formula that leaves it out, or has the wrong power of it, still gives the key",
)
_UNIT_BASE = Message("hiding-value", "{name} is 1 as printed, so the wrong power of it still gives the key")
_TWO = Message("hiding-value", "{name} is 2, so doubling it instead of squaring it still gives the key")
_DIAGONAL = Message(
    "hiding-value", "{name} is 45° from an axis, so swapping its sine and cosine still gives the key"
)
_EQUAL = Message("hiding-value", "{name} equals {other}, so taking one for the other still gives the key")
_SAME_ANSWER = Message("hiding-value", "{name} has the same answer as {other}")
_CHANGE_GIVENS = Message(
    "hiding-value",
    "{reason}. Give {givens} other values. If the machine needs this one, write it into the text and the "
    "formulas instead of making it a given.",
)
_CHANGE_ITEMS = Message(
    "hiding-value",
    '{reason}. Ask for only one of them, or change the givens. If it is meant to restate the other, add "carry: false".',
)


@dataclass(frozen=True)
class Hazard:
    """One way in which a variant's numbers may hide a mistake."""

    found_in: Callable[[Values], Flags]
    reason: Message
    place: Place
    fix: Message | None
    """What `bank check` tells the author. With none, the value is avoided where it can be, but never refused."""


_avoided: WeakKeyDictionary[Case, list[Hazard]] = WeakKeyDictionary()


def avoidable(case: Case, values: Values) -> dict[int, Message]:
    """For each variant that hides a mistake which other draws would show, the first reason why."""
    return first_faults((hazard.found_in(values), hazard.reason) for hazard in _avoiding(case))


def dropped_values(case: Case) -> Iterator[Message]:
    """A note on each value that a given's list or range offers, and that no student is ever drawn."""
    for hazard in _avoiding(case):
        given = case.spec.given.get(name := str(hazard.reason.values["name"]))
        if (
            not given
            or "other" in hazard.reason.values
            or case.shapes[name]
            or given.range_size > _LONGEST_RANGE
        ):
            continue
        ranged = [(given.low or 0) + (given.step or 0) * place for place in range(given.range_size)]
        offered = np.array(given.one_of or ranged, dtype=float)
        if len(dropped := offered[hazard.found_in({name: offered * given.unit.factor})]):
            values = ", ".join(with_unit(plain(value, 6), given.unit) for value in dropped[:5])
            message = Message(
                "dropped-value",
                "{values} is never drawn: {reason}.",
                "{values} are never drawn: {reason}.",
                count=len(dropped),
                values=values,
                reason=hazard.reason,
            )
            yield case.source.describe(("given", name), message)


def _avoiding(case: Case) -> list[Hazard]:
    if case not in _avoided:
        _avoided[case] = _worth_avoiding(case)
    return _avoided[case]


def unavoided(case: Case, variants: Sequence[Variant]) -> Iterator[Message]:
    """An error for each hazard that most of these drawn variants still have."""
    values = evaluate_steps(case, in_si(case, [variant.givens for variant in variants]))
    told = set()
    for hazard in _hazards(case, values):
        if hazard.fix and hazard.place not in told and hazard.found_in(values).mean() > 0.5:
            told.add(hazard.place)
            yield case.source.describe(hazard.place, hazard.fix.fill(reason=hazard.reason))


def _worth_avoiding(case: Case) -> list[Hazard]:
    """The hazards that can be avoided together, and still leave enough draws."""
    sample = fair_sample(case)
    if not (size := batch_size(sample)):
        return []
    chosen, left = [], np.ones(size, dtype=bool)
    for hazard in _hazards(case, sample):
        clear = left & ~hazard.found_in(sample)
        if clear.mean() >= LEAST_LEFT:
            chosen.append(hazard)
            left = clear
    return chosen


def _hazards(case: Case, sample: Values) -> list[Hazard]:
    """All that the case's formulas are open to. Those that would be refused come first."""
    found = [*_of_single_values(case, sample), *_of_answers(case), *_of_equal_givens(case, sample)]
    return sorted(found, key=lambda hazard: hazard.fix is None)


def _hazard(case: Case, found_in: Callable[[Values], Flags], reason: Message, *names: str) -> Hazard:
    """A hazard in these givens or steps, whose fix names the givens behind them."""
    behind = set(names).union(*(case.ancestors[name] for name in names))
    givens = ", ".join(name for name in case.spec.given if name in behind)
    place = ("given" if names[0] in case.spec.given else "steps", names[0])
    return Hazard(found_in, reason, place, _CHANGE_GIVENS.fill(givens=givens))


def _of_single_values(case: Case, sample: Values) -> Iterator[Hazard]:
    used = _used(case)
    steps = [step for name, step in case.spec.steps.items() if name in used]
    roles = {role for step in steps for role in _roles(step.formula.tree)}
    for name in case.quantities:
        if name not in used or not _is_measured(case, name):
            continue
        if (
            name in case.spec.steps
            and case.spec.redraw_faulty
            and np.allclose(sample[name], sample[name][..., :1])
        ):
            # The machine's layout makes it so, as a parallelogram's two cranks have the same speed.
            continue
        is_sized = partial(_is_sized, case, name)
        if (name, "factor") in roles or (name, "base") in roles:
            yield _hazard(case, partial(is_sized, 1.0), _UNIT_FACTOR.fill(name=name), name)
        if (name, "base") in roles:
            printed_one = case.units[name].factor
            yield _hazard(case, partial(is_sized, printed_one), _UNIT_BASE.fill(name=name), name)
            yield Hazard(partial(is_sized, 2 * printed_one), _TWO.fill(name=name), (), None)
        if (name, "angle") in roles:
            yield _hazard(case, partial(_is_diagonal, case, name), _DIAGONAL.fill(name=name), name)


def _used(case: Case) -> set[str]:
    """The answers that are values, and all that leads to them. No number can hide a mistake in a formula answer."""
    items = [name for name, item in case.items.items() if not item.slot.symbols]
    return set(items).union(*(case.ancestors[name] for name in items))


def _roles(node: Node) -> Iterator[tuple[str, str]]:
    """The names that a formula has as a factor, as the base of a power or as an angle, each with that role."""
    if not isinstance(node, Apply) or node.op == "sign":
        return
    args = node.args[1:] if node.op == "if" else node.args
    for position, arg in enumerate(args):
        while isinstance(arg, Apply) and arg.op in ("neg", "abs", "perp"):
            arg = arg.args[0]
        if not isinstance(arg, Name):
            yield from _roles(arg)
        elif node.op in TRIGONOMETRIC or (node.op, position) == ("polar", 1):
            yield arg.name, "angle"
        elif (node.op, position) == ("^", 0) or (node.op == "*" and args[0] == args[1]):
            yield arg.name, "base"
        elif node.op in (*_PRODUCTS, "polar", "sqrt"):
            yield arg.name, "factor"


def _is_measured(case: Case, name: str) -> bool:
    """Whether it is an amount that the numbers drawn decide, and not a count, a sign, a word or a constant."""
    quantity = case.quantities[name]
    pure = quantity.unit.dimension == NUMBER
    if not isinstance(quantity, Given):
        mixed = quantity.units or len(case.shapes[name]) > 1
        return not pure and not mixed and not case.ancestors[name].isdisjoint(case.spec.given)
    listed = [*quantity.one_of, quantity.low or 0, quantity.step or 0]
    return not quantity.words and not (pure and all(number == round(number) for number in listed))


def _is_sized(case: Case, name: str, size: float, values: Values) -> Flags:
    value = values[name]
    own = np.linalg.norm(value, axis=0) if case.shapes[name] else np.abs(value)
    return np.asarray(np.abs(own - size) <= case.spec.tolerance * size)


def _is_diagonal(case: Case, name: str, values: Values) -> Flags:
    return every_component(np.abs(np.cos(2 * values[name])) <= case.spec.tolerance)


def _of_answers(case: Case) -> Iterator[Hazard]:
    names = [name for name, item in case.items.items() if item.slot.kind in _COMPARED]
    for first, second in combinations(names, 2):
        units = {(case.units[name].dimension, case.units[name].factor) for name in (first, second)}
        restated = not (case.spec.ask[first].carry and case.spec.ask[second].carry)
        if len(units) == 1 and case.shapes[first] == case.shapes[second] and not restated:
            reason = _SAME_ANSWER.fill(name=second, other=first)
            yield Hazard(partial(_same_answer, case, first, second), reason, ("ask", second), _CHANGE_ITEMS)


def _same_answer(case: Case, first: str, second: str, values: Values) -> Flags:
    """Zeros do not count: that a balanced machine has several is the point of asking."""
    slots = [case.items[name].slot for name in (first, second)]
    a, b = (values[name] / slots[0].unit.factor for name in (first, second))
    if any(slot.sense == "magnitude" for slot in slots):
        a, b = np.abs(a), np.abs(b)
    return within(slots[1], a, b) & ~within(slots[1], np.zeros_like(b), b)


def _of_equal_givens(case: Case, sample: Values) -> Iterator[Hazard]:
    used = _used(case)
    names = [name for name, given in case.spec.given.items() if name in used and not given.words]
    pairs = [
        (first, second)
        for first, second in combinations(names, 2)
        if case.units[first].dimension == case.units[second].dimension
        and case.shapes[first] == case.shapes[second]
    ]
    for (first, second), matters in zip(pairs, _swap_matters(case, pairs, sample), strict=True):
        if matters:
            reason = _EQUAL.fill(name=second, other=first)
            yield _hazard(case, partial(_are_equal, case, first, second), reason, second, first)


def _swap_matters(case: Case, pairs: Sequence[tuple[str, str]], sample: Values) -> Flags:
    """For each pair of givens, whether an answer that uses both tells them apart. In a sum, none does."""
    matters = np.zeros(len(pairs), dtype=bool)
    if not pairs:
        return matters
    kept: dict[str, Array] = {name: sample[name][..., [0] * len(pairs)] for name in case.spec.given}
    swapped = {name: value.copy() for name, value in kept.items()}
    for row, (first, second) in enumerate(pairs):
        kept[first][..., row] *= _NUDGE
        swapped[first][..., row], swapped[second][..., row] = kept[second][..., row], kept[first][..., row]
    right, wrong = evaluate_steps(case, kept), evaluate_steps(case, swapped)
    for name in case.items:
        uses_both = np.array([case.ancestors[name].issuperset(pair) for pair in pairs])
        alike = every_component(np.isclose(right[name], wrong[name], rtol=1e-9, atol=0))
        matters |= uses_both & exists(right[name]) & ~alike
    return matters


def _are_equal(case: Case, first: str, second: str, values: Values) -> Flags:
    """Zeros, small counts and right angles do not count: they are a machine's layout rather than its sizes."""
    value, dimension = values[first], case.units[first].dimension
    layout = np.abs(value) <= (_SMALL_COUNT if dimension == NUMBER else 0)
    if dimension == ANGLE:
        layout = np.isclose(np.sin(2 * value), 0)
    return every_component(np.isclose(value, values[second], rtol=1e-9, atol=0)) & ~every_component(layout)
