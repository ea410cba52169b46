"""The redraw rules: which drawn numbers make a fair problem."""

from collections.abc import Iterator
from itertools import combinations, product

import numpy as np

from grader.answers.compare import within
from grader.bank.designs import conditions_met
from grader.bank.givens import is_valid
from grader.bank.graph import batch_size, evaluate_steps, holds, rounded, subset
from grader.bank.options import options_alike
from grader.bank.outside import outside_table
from grader.bank.preferences import kept_preferences
from grader.bank.problem import Case
from grader.bank.running import running_rules
from grader.bank.second_route import Machines, cross_check, describe_givens, disagreeing, solve_machines
from grader.machines.numerics.batch import first_faults
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, Values, exists
from grader.notation.tree import Number

HAND_FIGURES = 4
# Students round in more places than the steps do, so the steps' own rounding may use only half the band.
_HAND_SHARE = 0.5
# A mistake must be this many bands from the key, so that the mistake's own band stays clear of the key's.
_CLEARANCE = 2.1
_FEW_ASTRAY, _SHARE_ASTRAY = 10, 0.25

_Rules = Iterator[tuple[Flags, Message]]
"""For each rule, the variants that break it, and what is then wrong with them."""


def apply_redraw_rules(case: Case, drawn: Values) -> tuple[dict[str, Array], dict[int, Message]]:
    """All the values in SI, and for each variant that must be redrawn, the first reason why."""
    values = evaluate_steps(case, {name: value * case.units[name].factor for name, value in drawn.items()})
    reasons = first_faults(_stated_rules(case, drawn, values))
    if rows := [row for row in range(batch_size(values)) if row not in reasons]:
        general = first_faults(_general_rules(case, subset(values, rows)))
        reasons |= {rows[index]: reason for index, reason in general.items()}
    return values, reasons


def _stated_rules(case: Case, drawn: Values, values: Values) -> _Rules:
    for name, given in case.spec.given.items():
        yield ~is_valid(given, drawn[name]), Message("given-not-valid", "{name} is not valid", name=name)
    for test in (
        [condition.test for condition in case.spec.possible] + case.spec.require + kept_preferences(case)
    ):
        yield ~holds([test], values), Message("fails-requirement", "fails {test}", test=test.text)


def _general_rules(case: Case, values: Values) -> _Rules:
    machines = solve_machines(case, values)
    sound = ~machines.near_singular
    for row, fault in _impossible(case, values, machines).items():
        if sound[row] and not case.spec.redraw_faulty:
            # Numbers that meet every stated rule and still have no answer are an error of the author's.
            raise case.source.error(("require",), _rule_out(case, values, row, fault))
        sound[row] = False
    yield machines.near_singular, Message("near-singular", "near a singular position")
    running = list(running_rules(case, machines))
    if case.spec.redraw_faulty:
        yield ~sound, Message("impossible-machine", "the machine is impossible")
        for stalls, reason in running:
            yield stalls, reason
            sound = sound & ~stalls
        # A few draws take the solver to another assembly than the steps. Many mean that a formula is wrong.
        astray = sound & disagreeing(case, values, machines)
        if astray.sum() < max(_FEW_ASTRAY, _SHARE_ASTRAY * sound.sum()):
            yield astray, Message("routes-disagree", "the two routes disagree")
            sound = sound & ~astray
    cross_check(case, values, machines, sound)
    yield from _option_rules(case, values)
    yield from _hand_rules(case, values)
    yield from _reading_rules(case, values)
    yield from _mistake_rules(case, values)
    yield from running


def _impossible(case: Case, values: Values, machines: Machines) -> dict[int, Message]:
    """The variants that have no answer, each with the reason."""
    broken = {
        row: Message("impossible-machine", "the machine is impossible ({fault})", fault=fault)
        for row, fault in machines.faults.items()
    }
    for name in case.items:
        broken = (
            dict.fromkeys(
                np.flatnonzero(~exists(values[name])).tolist(),
                Message("no-value", "{name} has no value", name=name),
            )
            | broken
        )
    if case.spec.tables:
        return {row: outside_table(case, values, row, case.items) or fault for row, fault in broken.items()}
    return broken


def _option_rules(case: Case, values: Values) -> _Rules:
    """Options that come out the same are their author's error. For a problem already issued, they are redrawn."""
    for name, alike in options_alike(case, values):
        reason = Message("repeated-option", "two options of {name} are the same", name=name)
        if alike.any() and case.source.from_file:
            raise case.source.error(
                ("ask", name, "options"), _rule_out(case, values, int(alike.argmax()), reason)
            )
        yield alike, reason


def _rule_out(case: Case, values: Values, row: int, fault: Message) -> Message:
    return Message(
        "impossible-variant",
        '{fault} for {givens}. Rule such numbers out in "require".',
        fault=fault,
        givens=describe_givens(case, values, row),
    )


def _close(case: Case, name: str, a: Values, b: Values, share: float) -> Flags:
    slot = case.items[name].slot
    return within(slot, a[name] / slot.unit.factor, b[name] / slot.unit.factor, share)


def _hand_rules(case: Case, values: Values) -> _Rules:
    by_hand = evaluate_steps(case, values, figures=HAND_FIGURES)
    for name, item in case.items.items():
        if item.slot.figures:
            yield (
                ~_passes_when_rounded(case, name, values, by_hand[name]),
                Message("hand-calculation-misses", "a hand calculation misses {name}", name=name),
            )
        elif name not in case.exact_items and item.slot.kind != "equations":
            yield (
                ~_close(case, name, by_hand, values, _HAND_SHARE),
                Message("hand-calculation-misses", "a hand calculation misses {name}", name=name),
            )


def readings(case: Case, values: Values) -> Iterator[dict[str, Array]]:
    """The givens as a fair reader of the plots may take them: each plotted one as high or as low as it allows."""
    errors = {
        # A plain number is in the given's own unit, as its range is.
        name: given.plotted(values) * (given.unit.factor if isinstance(given.plotted.tree, Number) else 1)
        for name, given in case.spec.given.items()
        if given.plotted
    }
    true = {name: values[name] for name in case.spec.given}
    for signs in product((-1, 1), repeat=len(errors)) if errors else ():
        yield true | {
            name: true[name] + sign * errors[name] for name, sign in zip(errors, signs, strict=True)
        }


def _reading_rules(case: Case, values: Values) -> _Rules:
    """However the errors of reading add up, they must cost no answer."""
    results = [evaluate_steps(case, read) for read in readings(case, values)]
    for name, item in case.items.items():
        if results and not item.slot.symbols and not case.spec.ask[name].conditions:
            yield (
                ~np.logical_and.reduce([_close(case, name, read, values, 1.0) for read in results]),
                Message("reading-misses", "a fair reading of the plot misses {name}", name=name),
            )


def _passes_when_rounded(case: Case, name: str, values: Values, by_hand: Array) -> Flags:
    """Whether a design that was worked by hand meets its conditions, with no more figures than the sheet asks for."""
    slot = case.items[name].slot
    short = rounded(by_hand / slot.unit.factor, slot.figures) * slot.unit.factor
    met = conditions_met(case, name, values, {name: short})
    return np.asarray(exists(short) & (met == len(case.spec.ask[name].conditions)))


def _mistake_rules(case: Case, values: Values) -> _Rules:
    """Each declared mistake must give a value of its own: not the key, and not another mistake's."""
    results = {
        code: evaluate_steps(case, values, instead=mistake.instead)
        for code, mistake in case.spec.mistakes.items()
    }
    for code, names in case.targets.items():
        for name in names:
            distinct = exists(results[code][name]) & ~_close(case, name, results[code], values, _CLEARANCE)
            yield (
                ~distinct,
                Message("mistake-hidden", "{mistake} does not show on {name}", mistake=code, name=name),
            )
    for a, b in combinations(results, 2):
        for name in case.items:
            if name in case.targets[a] and name in case.targets[b]:
                yield (
                    _close(case, name, results[a], results[b], 1.1),
                    Message(
                        "mistakes-alike",
                        "{first} and {second} look alike on {name}",
                        first=a,
                        second=b,
                        name=name,
                    ),
                )
