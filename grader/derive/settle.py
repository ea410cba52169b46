"""Try a derived problem on sample draws, and settle its ranges, its figure and the mistakes that it names."""

import math

import numpy as np

from grader.answers.compare import band, within
from grader.bank.crowding import figure_flaws
from grader.bank.dice import Dice
from grader.bank.givens import draw_givens
from grader.bank.graph import batch_size, evaluate_steps, subset
from grader.bank.load import load_problem
from grader.bank.problem import Case
from grader.bank.redraw_rules import apply_redraw_rules
from grader.bank.variety import MOST_GUESSABLE
from grader.derive.problem import Derived
from grader.derive.writing import yaml_text
from grader.files.yaml import parse_yaml
from grader.machines.formula import Formula
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.notation.numeric import Flags, Values, exists

_NARROWINGS = (1.0, 0.6, 0.35, 0.2, 0.1)
_DRAWS, _DRAWN = 160, 10
# The shares of the draws that must be fit to issue, that must have a clean figure, and that must show the mistakes.
_FIT, _CLEAN, _SHOWN = 0.4, 0.6, 0.6
# Ranges get finer steps until, before any draw is turned down, they make so many variants.
_ENOUGH_VARIANTS, _MOST_STEPS = 20_000, 48
_MOST_MISTAKES = 8
# A mistake is at least this many bands from the key and from any other: a little more than draws insist on.
_APART = 2.5


def settle(derived: Derived) -> None:
    """Choose the widest ranges, the fullest figure and the most mistakes with which most draws can be issued."""
    sample = _choose_ranges(derived)
    while derived.steps < _MOST_STEPS and _variants(derived) < _ENOUGH_VARIANTS:
        derived.steps *= 2
        sample = _choose_ranges(derived)
    sample = _harder_to_guess(derived, sample)
    _choose_figure(derived, subset(sample, np.arange(min(_DRAWN, batch_size(sample)))))
    _choose_mistakes(derived, sample)


def _loaded(derived: Derived) -> Case:
    return load_problem(parse_yaml(yaml_text(derived.as_data()), f"{derived.id}.yaml")).first


def _variants(derived: Derived) -> int:
    return math.prod(given.range_size or 1 for given in _loaded(derived).spec.given.values())


def _guessable(derived: Derived, sample: Values) -> float:
    """The largest share of the sample that one fixed number passes, in an answer that varies."""
    shares = [0.0]
    for name, item in _loaded(derived).items.items():
        if item.slot.kind == "number":
            keys = sample[name] / item.slot.unit.factor
            guesses = keys + band(item.slot, keys)
            shares.append(max(within(item.slot, np.array([guess]), keys).mean() for guess in guesses))
    return max(share for share in shares if share < 1)


def _harder_to_guess(derived: Derived, sample: Values) -> Values:
    """An answer that hangs on one given takes few values, so finer steps are kept if they spread it."""
    before, chosen = _guessable(derived, sample), (derived.steps, derived.narrowing)
    if before <= MOST_GUESSABLE or derived.steps >= _MOST_STEPS:
        return sample
    derived.steps *= 2
    finer = _choose_ranges(derived)
    if _guessable(derived, finer) < 0.85 * before:
        return finer
    derived.steps, derived.narrowing = chosen
    return sample


def _choose_ranges(derived: Derived) -> Values:
    """Gives back the draws that were fit to issue."""
    samples: dict[float, Values] = {}
    can_narrow = any(datum.is_shape for datum in derived.draft.data.values())
    for narrowing in _NARROWINGS if can_narrow else _NARROWINGS[:1]:
        derived.narrowing = narrowing
        case = _loaded(derived)
        drawn = draw_givens(case.spec.given, [Dice(b"derive", n) for n in range(_DRAWS)])
        try:
            values, reasons = apply_redraw_rules(case, drawn)
        except GraderError as error:
            # Far from the machine's own numbers, the solver may take another branch than the steps.
            why = error.message
            continue
        if fit := [row for row in range(_DRAWS) if row not in reasons]:
            samples[derived.narrowing] = subset(values, fit)
        if len(fit) >= _FIT * _DRAWS:
            break
        why = max(reasons.values(), key=list(reasons.values()).count)
    if not samples:
        message = Message(
            "cannot-derive",
            "no numbers near these make a fair problem ({reason}). Move the machine to another position, or "
            "ask for something else.",
            reason=why,
        )
        raise derived.draft.analysis.source.error((), message)
    derived.narrowing = max(samples, key=lambda narrowing: batch_size(samples[narrowing]) * narrowing**0.25)
    return samples[derived.narrowing]


def _choose_figure(derived: Derived, sample: Values) -> None:
    clean = []
    for figure in derived.description.figures:
        derived.figure = figure
        flaws = figure_flaws(_loaded(derived), sample)
        clean.append(np.mean([not flaws(row) for row in range(batch_size(sample))]))
        if clean[-1] >= _CLEAN:
            return
    derived.figure = derived.description.figures[int(np.argmax(clean))]


def _choose_mistakes(derived: Derived, sample: Values) -> None:
    """Each goes on the first answer that shows it in most draws, clear of the key and of the mistakes before it."""
    case, left = _loaded(derived), np.ones(batch_size(sample), dtype=bool)
    others = [sample]
    for code, mistake in reversed(derived.draft.mistakes.items()):
        instead = {
            name: Formula.parse(str(wrong))
            for name, wrong in mistake.instead.items()
            if name in derived.needed
        }
        uses = {used for wrong in instead.values() for used in wrong.names}
        if not instead or not uses <= sample.keys() or len(derived.mistakes) == _MOST_MISTAKES:
            continue
        wrong = evaluate_steps(case, sample, instead=instead)
        for name in case.items:
            shown = (
                left
                & exists(wrong[name])
                & ~np.any([_alike(case, name, wrong, other) for other in others], 0)
            )
            if shown.mean() >= _SHOWN and shown.sum() >= 0.88 * left.sum():
                derived.mistakes[code], left = name, shown
                others.append(wrong)
                break


def _alike(case: Case, name: str, first: Values, second: Values) -> Flags:
    slot = case.items[name].slot
    return within(slot, first[name] / slot.unit.factor, second[name] / slot.unit.factor, _APART)
