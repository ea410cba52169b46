"""Recognise named mistakes: those that the problem declares, then those that any item can have."""

from collections.abc import Iterator, Mapping

import numpy as np

from grader.bank.graph import evaluate_steps, rounded
from grader.machines.formula import Formula
from grader.marking.answer_batch import AnswerBatch
from grader.marking.follow_through import own_values
from grader.marking.marks import Outcome, Policy
from grader.marking.sources import CarriedFrom
from grader.marking.stock_values import is_stock
from grader.marking.trivial import is_trivial, shows_work
from grader.messages.message import Message, quoting
from grader.notation.numeric import Array, Flags, Values, largest, spread
from grader.notation.units import ANGLE, ANGULAR_SPEED, NUMBER

_SIGN_FLIPPED = Message(
    "sign-flipped",
    "The size is right, but the sign or sense is reversed: check which way the sheet counts as positive.",
)
_RPM_AS_RAD_S = Message(
    "rpm-as-rad-s", "Revolutions per minute and rad/s have been mixed up: 1 rpm is 2π/60 rad/s."
)
_DEGREES_AS_RADIANS = Message(
    "degrees-as-radians",
    "Degrees and radians have been mixed up: check your calculator's mode and the unit asked for.",
)
_POWER_OF_TEN = Message(
    "power-of-ten",
    "The figures are right but off by a power of ten: check the conversion to the unit asked for.",
)
_RATIO_INVERTED = Message("ratio-inverted", "A ratio is upside down: check which quantity goes on top.")
_OPPOSITE_DIRECTION = Message(
    "opposite-direction",
    "The direction is off by 180°: use the signs of both components to find the quadrant.",
)
_MEASURED_OTHER_WAY = Message(
    "measured-other-way",
    "The angle is measured the other way round: check which way the sheet measures it.",
)
_COMPONENTS_SWAPPED = Message(
    "components-swapped",
    "The x and y components have changed places: check where the sine and the cosine go.",
)
_WRONG_DIRECTION = Message(
    "wrong-direction",
    "The magnitude is right, but the vector points the wrong way: sketch it and check each component.",
)
_ROUNDED_TOO_EARLY = Message(
    "rounded-too-early",
    "It was rounded too much or too early: keep at least four figures, or a fraction if the answer is exact.",
)
# By the code under which an assignment may give each some credit.
BUILT_IN = {
    mistake.code: mistake
    for mistake in (
        _SIGN_FLIPPED,
        _RPM_AS_RAD_S,
        _DEGREES_AS_RADIANS,
        _POWER_OF_TEN,
        _RATIO_INVERTED,
        _OPPOSITE_DIRECTION,
        _MEASURED_OTHER_WAY,
        _COMPONENTS_SWAPPED,
        _WRONG_DIRECTION,
        _ROUNDED_TOO_EARLY,
    )
}

_RPM = np.pi / 30
_TURNED = np.cos(np.radians(5))
# A rounded value must match closely, or every near miss would be called a rounding.
_ROUNDING_SHARE = 0.05

# A mistake, the value that it leads to, and the share of the band to allow.
Candidate = tuple[Message, Array, float]


def named_mistakes(
    batch: AnswerBatch, sources: Mapping[str, CarriedFrom], policy: Policy
) -> Iterator[tuple[Flags, Outcome]]:
    """Each named mistake's outcome, with the students whose answers it explains.

    Each is tried on the true values, and then on top of the student's own earlier slips.
    """
    guarded = not policy.carries_trivial_values
    for fits, outcome in _named(batch, {}, policy):
        if guarded and outcome.credit and batch.case.feeders[batch.name] and fits.any():
            idle = fits & is_stock(batch, batch.name) & ~shows_work(sources)
            yield idle, outcome._replace(credit=0.0)
            yield fits & ~idle, outcome
        else:
            yield fits, outcome
    # Only for students who have a slip, so that nobody's verdict depends on who else is in the batch.
    slipped = np.logical_or.reduce([source.usable & ~source.accepted for source in sources.values()])
    if not slipped.any() or not batch.case.spec.ask[batch.name].carry:
        return
    own = own_values(batch, {name: source.usable & slipped for name, source in sources.items()})
    route = batch.case.spec.steps[batch.name].formula
    # Those with no slip were judged above, on the same values.
    found = [(fits & slipped, outcome) for fits, outcome in _named(batch, own, policy)]
    trivial = np.zeros_like(slipped)
    if guarded and any(fits.any() for fits, _ in found):
        trivial = is_trivial(batch, sources, own, route, np.logical_or.reduce([fits for fits, _ in found]))
    for fits, outcome in found:
        yield fits & ~trivial, outcome


def _named(batch: AnswerBatch, own: Values, policy: Policy) -> Iterator[tuple[Flags, Outcome]]:
    # When two fit, the one that was drawn to show on this item is the likelier.
    declared = sorted(
        batch.case.spec.mistakes.items(), key=lambda pair: batch.name not in batch.case.targets[pair[0]]
    )
    # With follow-through at a price, a second slip cannot be worth more than a first.
    share = policy.carried_credit if own else 1.0
    for code, mistake in declared:
        if mistake.instead.keys() & (batch.case.ancestors[batch.name] | {batch.name}):
            kept = {name: value for name, value in own.items() if name not in mistake.instead}
            credit = share * policy.mistake_credit.get(code, mistake.credit)
            fits = _shows(batch, _result(batch, kept, mistake.instead), 1.0)
            yield fits, Outcome("mistake", credit, quoting(code, mistake.say))
    for why, value, band in _built_in(batch, own):
        credit = share * policy.mistake_credit.get(why.code, 0.0)
        fits = _shows(batch, value, band)
        if not policy.carries_trivial_values and fits.any():
            fits &= ~_fits_as_anything_small(batch, value)
        yield fits, Outcome("mistake", credit, why)


def _fits_as_anything_small(batch: AnswerBatch, value: Array) -> Flags:
    """Within an absolute tolerance, zero is a millionth of every key. So a value that small must match closely."""
    gap, size = (largest(batch.by_student(part)) for part in (batch.answer - value, value))
    small = batch.close(np.zeros_like(value), value) & (batch.case.items[batch.name].slot.kind != "direction")
    return np.asarray(small & (gap >= _ROUNDING_SHARE * size))


def _shows(batch: AnswerBatch, value: Array, band: float) -> Flags:
    """A mistake that would give an accepted answer explains nothing, so it is off for that student."""
    reached = batch.reaches(value, band)
    return reached & ~batch.close(value, batch.key) if reached.any() else reached


def _result(batch: AnswerBatch, own: Values, instead: Mapping[str, Formula]) -> Array:
    return evaluate_steps(batch.case, batch.truth, own=own, instead=instead, only=[batch.name])[batch.name]


def _built_in(batch: AnswerBatch, own: Values) -> list[Candidate]:
    kind = batch.case.items[batch.name].slot.kind
    if kind == "choice":
        return []
    values = evaluate_steps(batch.case, batch.truth, own=own, only=[batch.name])
    with np.errstate(all="ignore"):
        found = [*_of_sense(batch, values[batch.name]), *_of_units(batch, own, values[batch.name])]
        found += [*_of_ratio(batch, values), *_of_components(batch, values[batch.name])]
        # A rounding must match to the digit, so it is the surer explanation.
        return found if own or kind in ("formula", "integer") else [*_of_rounding(batch), *found]


def _of_sense(batch: AnswerBatch, right: Array) -> Iterator[Candidate]:
    if batch.case.items[batch.name].slot.kind == "direction":
        yield _OPPOSITE_DIRECTION, right + np.pi, 1.0
        yield _MEASURED_OTHER_WAY, -right, 1.0
    else:
        yield _SIGN_FLIPPED, -right, 1.0


def _of_units(batch: AnswerBatch, own: Values, right: Array) -> Iterator[Candidate]:
    unit = batch.case.units[batch.name]
    if unit.dimension == ANGULAR_SPEED:
        yield from ((_RPM_AS_RAD_S, right * factor, 1.0) for factor in (_RPM, 1 / _RPM))
    if unit.text == "deg":
        # An angle in radians is a small number, so it gets a band as small.
        narrow = batch.case.items[batch.name].slot.tolerance.absolute
        yield _DEGREES_AS_RADIANS, right * unit.factor, 0.05 if narrow else 1.0
    if unit.text == "rad":
        yield _DEGREES_AS_RADIANS, np.degrees(right), 1.0
    # The result is as good as random, so on top of other slips it would fit too often by chance.
    if batch.points == 1 and not own:
        yield from _of_unconverted_givens(batch, _RPM_AS_RAD_S, "rpm")
        yield from _of_unconverted_givens(batch, _DEGREES_AS_RADIANS, "deg")
    if any(unit.dimension[:2]):
        yield from (
            (_POWER_OF_TEN, right * 10.0**power, 1.0) for power in (1, 2, 3, 4, 6, -1, -2, -3, -4, -6)
        )


def _of_unconverted_givens(batch: AnswerBatch, mistake: Message, unit: str) -> Iterator[Candidate]:
    """The results of putting the givens that are in `unit` into the formulas as they are printed."""
    case = batch.case
    givens = case.ancestors[batch.name].intersection(case.spec.given)
    as_printed = {
        name: Formula.parse(f"{name}/(1 {unit})") for name in givens if case.units[name].text == unit
    }
    if as_printed:
        values = evaluate_steps(case, batch.truth, instead=as_printed)
        step = case.spec.steps[batch.name]
        for route in (step.formula, *step.other_routes):
            yield mistake, spread(route(values), batch.key.shape[-1]), 1.0


def _of_ratio(batch: AnswerBatch, values: Values) -> Iterator[Candidate]:
    """A pure number upside down, or a quantity divided by the ratio that should have multiplied it."""
    case, right = batch.case, values[batch.name]
    dimension = case.units[batch.name].dimension
    if case.shapes[batch.name] or dimension == ANGLE:
        return
    if dimension == NUMBER:
        yield _RATIO_INVERTED, 1 / right, 1.0
        return
    inputs = [
        name
        for name in case.spec.steps[batch.name].formula.names
        if case.units[name].dimension not in (NUMBER, ANGLE)
    ]
    if len(inputs) == 1 and case.units[inputs[0]].dimension == dimension and not case.shapes[inputs[0]]:
        yield _RATIO_INVERTED, values[inputs[0]] ** 2 / right, 1.0


def _of_components(batch: AnswerBatch, right: Array) -> Iterator[Candidate]:
    slot = batch.case.items[batch.name].slot
    if slot.kind != "vector" or slot.mixed_units or len(right) > 3:
        return
    yield _COMPONENTS_SWAPPED, right[[1, 0, 2][: len(right)]], 1.0
    own_length, length = (np.sqrt((vector**2).sum(axis=0)) for vector in (batch.answer, right))
    turned = (batch.answer * right).sum(axis=0) < _TURNED * own_length * length
    yield _WRONG_DIRECTION, np.where(turned, batch.answer * length / own_length, np.nan), 1.0


def _of_rounding(batch: AnswerBatch) -> Iterator[Candidate]:
    case, name = batch.case, batch.name
    factor = case.units[name].factor
    for figures in range(1, 10 if case.items[name].slot.kind == "exact" else 4):
        yield _ROUNDED_TOO_EARLY, rounded(batch.key / factor, figures) * factor, 0.0
    for figures in (2, 3):
        values = evaluate_steps(case, batch.truth, figures=figures, only=[name])
        last_step = spread(case.spec.steps[name].formula(values), batch.key.shape[-1])
        yield _ROUNDED_TOO_EARLY, values[name], 0.0
        yield _ROUNDED_TOO_EARLY, last_step, _ROUNDING_SHARE
        yield _ROUNDED_TOO_EARLY, rounded(last_step / factor, figures + 1) * factor, 0.0
