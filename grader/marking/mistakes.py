"""Recognise named mistakes: those that the problem declares, then those that any item can have."""

from collections.abc import Iterator, Mapping

import numpy as np

from grader.bank.graph import evaluate_steps, rounded
from grader.machines.formula import Formula
from grader.marking.answer_batch import AnswerBatch
from grader.marking.follow_through import Source, own_values
from grader.marking.marks import Outcome, Policy
from grader.messages.message import Message, quoting
from grader.notation.numeric import Array, Flags, Values, spread
from grader.notation.units import ANGLE, ANGULAR_SPEED, NUMBER

BUILT_IN = {
    "sign-flipped": Message(
        "sign-flipped",
        "The size is right, but the sign or sense is reversed: check which way the sheet counts as positive.",
    ),
    "rpm-as-rad-s": Message(
        "rpm-as-rad-s", "Revolutions per minute and rad/s have been mixed up: 1 rpm is 2π/60 rad/s."
    ),
    "degrees-as-radians": Message(
        "degrees-as-radians",
        "Degrees and radians have been mixed up: check your calculator's mode and the unit asked for.",
    ),
    "power-of-ten": Message(
        "power-of-ten",
        "The figures are right but off by a power of ten: check the conversion to the unit asked for.",
    ),
    "ratio-inverted": Message("ratio-inverted", "A ratio is upside down: check which quantity goes on top."),
    "opposite-direction": Message(
        "opposite-direction",
        "The direction is off by 180°: use the signs of both components to find the quadrant.",
    ),
    "measured-other-way": Message(
        "measured-other-way",
        "The angle is measured the other way round: check which way the sheet measures it.",
    ),
    "components-swapped": Message(
        "components-swapped",
        "The x and y components have changed places: check where the sine and the cosine go.",
    ),
    "wrong-direction": Message(
        "wrong-direction",
        "The magnitude is right, but the vector points the wrong way: sketch it and check each component.",
    ),
    "rounded-too-early": Message(
        "rounded-too-early",
        "It was rounded too much or too early: keep at least four figures, or a fraction if the answer is exact.",
    ),
}

_RPM = np.pi / 30
_TURNED = np.cos(np.radians(5))
# A rounded value must match closely, or every near miss would be called a rounding.
_ROUNDING_SHARE = 0.05

Candidate = tuple[str, Array, float]  # the code, the value that it leads to, the share of the band to allow


def named_mistakes(
    trial: AnswerBatch, sources: Mapping[str, Source], policy: Policy
) -> Iterator[tuple[Flags, Outcome]]:
    """Each is tried on the true values, and then on top of the student's own earlier slips."""
    bases: list[Values] = [{}]
    # Only for students who have a slip, so that nobody's verdict depends on who else is in the batch.
    slipped = np.logical_or.reduce([source.usable & ~source.accepted for source in sources.values()])
    if slipped.any() and trial.case.spec.ask[trial.name].carry:
        bases.append(own_values(trial, {name: source.usable & slipped for name, source in sources.items()}))
    # When two fit, the one that was drawn to show on this item is the likelier.
    declared = sorted(
        trial.case.spec.mistakes.items(), key=lambda pair: trial.name not in trial.case.targets[pair[0]]
    )
    for own in bases:
        # With follow-through at a price, a second slip cannot be worth more than a first.
        share = policy.carried_credit if own else 1.0
        for code, mistake in declared:
            if mistake.instead.keys() & (trial.case.ancestors[trial.name] | {trial.name}):
                kept = {name: value for name, value in own.items() if name not in mistake.instead}
                credit = share * policy.mistake_credit.get(code, mistake.credit)
                fits = _shows(trial, _result(trial, kept, mistake.instead), 1.0)
                yield fits, Outcome("mistake", credit, quoting(code, mistake.say))
        for code, value, band in _built_in(trial, own):
            credit = share * policy.mistake_credit.get(code, 0.0)
            yield _shows(trial, value, band), Outcome("mistake", credit, BUILT_IN[code])


def _shows(trial: AnswerBatch, value: Array, band: float) -> Flags:
    """A mistake that would give an accepted answer explains nothing, so it is off for that student."""
    reached = trial.reaches(value, band)
    return reached & ~trial.close(value, trial.key) if reached.any() else reached


def _result(trial: AnswerBatch, own: Values, instead: Mapping[str, Formula]) -> Array:
    return evaluate_steps(trial.case, trial.truth, own=own, instead=instead, only=[trial.name])[trial.name]


def _built_in(trial: AnswerBatch, own: Values) -> list[Candidate]:
    kind = trial.case.items[trial.name].slot.kind
    if kind == "choice":
        return []
    values = evaluate_steps(trial.case, trial.truth, own=own, only=[trial.name])
    with np.errstate(all="ignore"):
        found = [*_of_sense(trial, values[trial.name]), *_of_units(trial, own, values[trial.name])]
        found += [*_of_ratio(trial, values), *_of_components(trial, values[trial.name])]
        # A rounding must match to the digit, so it is the surer explanation.
        return found if own or kind in ("formula", "integer") else [*_of_rounding(trial), *found]


def _of_sense(trial: AnswerBatch, right: Array) -> Iterator[Candidate]:
    if trial.case.items[trial.name].slot.kind == "direction":
        yield "opposite-direction", right + np.pi, 1.0
        yield "measured-other-way", -right, 1.0
    else:
        yield "sign-flipped", -right, 1.0


def _of_units(trial: AnswerBatch, own: Values, right: Array) -> Iterator[Candidate]:
    case, unit = trial.case, trial.case.units[trial.name]
    if unit.dimension == ANGULAR_SPEED:
        yield from (("rpm-as-rad-s", right * factor, 1.0) for factor in (_RPM, 1 / _RPM))
    if unit.text == "deg":
        # An angle in radians is a small number, so it gets a band as small.
        narrow = case.items[trial.name].slot.tolerance.absolute
        yield "degrees-as-radians", right * unit.factor, 0.05 if narrow else 1.0
    if unit.text == "rad":
        yield "degrees-as-radians", np.degrees(right), 1.0
    for code, text in (("rpm-as-rad-s", "rpm"), ("degrees-as-radians", "deg")):
        names = [
            name
            for name in case.ancestors[trial.name]
            if name in case.spec.given and case.units[name].text == text
        ]
        # The result is as good as random, so on top of other slips it would fit too often by chance.
        if names and trial.points == 1 and not own:
            as_typed = {name: Formula.parse(f"{name}/(1 {text})") for name in names}
            values = evaluate_steps(case, trial.truth, instead=as_typed)
            step = case.spec.steps[trial.name]
            for route in (step.formula, *step.other_routes):
                yield code, spread(route(values), right.shape[-1]), 1.0
    if any(unit.dimension[:2]):
        yield from (
            ("power-of-ten", right * 10.0**power, 1.0) for power in (1, 2, 3, 4, 6, -1, -2, -3, -4, -6)
        )


def _of_ratio(trial: AnswerBatch, values: Values) -> Iterator[Candidate]:
    """A pure number upside down, or a quantity divided by the ratio that should have multiplied it."""
    case, right = trial.case, values[trial.name]
    dimension = case.units[trial.name].dimension
    if case.shapes[trial.name] or dimension == ANGLE:
        return
    if dimension == NUMBER:
        yield "ratio-inverted", 1 / right, 1.0
        return
    inputs = [
        name
        for name in case.spec.steps[trial.name].formula.names
        if case.units[name].dimension not in (NUMBER, ANGLE)
    ]
    if len(inputs) == 1 and case.units[inputs[0]].dimension == dimension and not case.shapes[inputs[0]]:
        yield "ratio-inverted", values[inputs[0]] ** 2 / right, 1.0


def _of_components(trial: AnswerBatch, right: Array) -> Iterator[Candidate]:
    slot = trial.case.items[trial.name].slot
    if slot.kind != "vector" or slot.mixed_units or len(right) > 3:
        return
    yield "components-swapped", right[[1, 0, 2][: len(right)]], 1.0
    own_length, length = (np.sqrt((vector**2).sum(axis=0)) for vector in (trial.answer, right))
    turned = (trial.answer * right).sum(axis=0) < _TURNED * own_length * length
    yield "wrong-direction", np.where(turned, trial.answer * length / own_length, np.nan), 1.0


def _of_rounding(trial: AnswerBatch) -> Iterator[Candidate]:
    case, name = trial.case, trial.name
    factor = case.units[name].factor
    for figures in range(1, 10 if case.items[name].slot.kind == "exact" else 4):
        yield "rounded-too-early", rounded(trial.key / factor, figures) * factor, 0.0
    for figures in (2, 3):
        values = evaluate_steps(case, trial.truth, figures=figures, only=[name])
        last_step = spread(case.spec.steps[name].formula(values), trial.key.shape[-1])
        yield "rounded-too-early", values[name], 0.0
        yield "rounded-too-early", last_step, _ROUNDING_SHARE
        yield "rounded-too-early", rounded(last_step / factor, figures + 1) * factor, 0.0
