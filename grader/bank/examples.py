"""Worked examples: givens with answers that are known from elsewhere, which the steps must reproduce."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from grader.answers.print import print_numbers
from grader.bank.dice import Dice
from grader.bank.fit import read_given, values_if_not_set
from grader.bank.givens import draw_givens
from grader.bank.graph import evaluate_steps
from grader.bank.outside import outside_table
from grader.bank.problem import Case, Problem
from grader.bank.schema import Example
from grader.files.yaml import Place
from grader.files.yaml_errors import listed
from grader.messages.errors import GraderError, InvalidValue
from grader.messages.message import Message, joined, one_per_line
from grader.notation.numeric import Array, Values
from grader.notation.typed.read import read_matrix, read_number, read_vector
from grader.notation.typed.reading import Habit

# Not the 2 of cm2 or of s^2, nor an exponent of ten.
_NUMERAL = re.compile(r"(?<![\w.,^])(?<![\^eE][-+])(?<![*x×·])(?<![*x×·] )(\d+)(?:[.,](\d+))?")
_WORKED_OUT = re.compile(r"\d\s*/\s*\d|sqrt|√|pi\b|π")
# A whole number may have been rounded to its last figure that is not a zero, but by no more than this.
_ROUND_NUMBER = 0.005
# An answer that is printed more roughly than this, as 3 is, would hide too much.
_TOO_ROUGH = 0.05


class Worked(NamedTuple):
    """What a problem's examples show."""

    failures: list[Message]
    warnings: list[Message]
    confirmed: set[tuple[str, str]]
    """Each case and step that has reproduced a known answer."""


def work_examples(problem: Problem) -> Worked:
    """Hold the steps against every example."""
    worked = Worked([], [], set())
    for case, index, example in _examples(problem, worked.failures):
        place: Place = ("examples", index)
        slips: list[tuple[Place, Message]] = []
        values = _values(case, example, slips)
        for name, text in example.answers.items() if values else ():
            try:
                if _reproduces(case, name, text, values or {}, example.within):
                    worked.confirmed.add((case.name, name))
                else:
                    rough = Message(
                        "rough-example", '"{text}" has too few figures to count as a check.', text=text
                    )
                    worked.warnings.append(case.source.describe((*place, "answers", name), rough))
            except InvalidValue as error:
                slips.append((("answers", name), error.message))
        worked.failures.extend(case.source.describe((*place, *at), slip) for at, slip in slips)
    return worked


def refuse_failing_examples(problem: Problem) -> None:
    """Raise an author's error if the steps do not reproduce the examples. A problem that was issued is left alone."""
    if problem.source.from_file and (failures := work_examples(problem).failures):
        raise GraderError(one_per_line(failures))


def _examples(problem: Problem, failures: list[Message]) -> Iterator[tuple[Case, int, Example]]:
    """Each example with its case: the one that it names or is written in, or else the first that has its names."""
    seen: list[Example] = []
    for case in problem.cases.values():
        is_own = "examples" in ((problem.source.data.get("cases") or {}).get(case.name) or {})
        for index, example in enumerate(case.spec.examples):
            if example in seen and not is_own:
                continue
            seen.append(example)
            names = {*example.given, *example.answers}
            named = [problem.cases[example.case]] if example.case in problem.cases else []
            choice = [case] if is_own else named if example.case else problem.cases.values()
            if fitting := next((own for own in choice if _has(own, example)), None):
                yield fitting, index, example
            else:
                message = Message(
                    "example-has-no-case",
                    "no such case has all of {names}. The cases are: {cases}.",
                    names=", ".join(sorted(names)),
                    cases=listed(problem.cases),
                )
                failures.append(case.source.describe(("examples", index), message))


def _has(case: Case, example: Example) -> bool:
    return example.given.keys() <= case.spec.given.keys() and example.answers.keys() <= case.spec.steps.keys()


def _habit(text: str) -> Habit:
    """Nobody groups thousands in an example, so 1,732 has a decimal comma."""
    return Habit(decimal="comma" if re.search(r"\d,\d", text) and "." not in text else "point")


def _values(case: Case, example: Example, slips: list[tuple[Place, Message]]) -> Values | None:
    """Every step for the example's givens, or None after noting what is wrong with those."""
    fixed = values_if_not_set(case)
    for name, text in example.given.items():
        try:
            fixed[name] = read_given(case.spec.given[name], case.shapes[name], text, _habit(text))
        except InvalidValue as error:
            slips.append((("given", name), error.message))
    if missing := _missing(case, example, {*fixed, *example.given}):
        message = Message(
            "example-lacks-givens", "its answers also need {names}. Add them.", names=", ".join(missing)
        )
        slips.append((("given",), message))
    if slips:
        return None
    drawn = draw_givens(case.spec.given, [Dice(b"", "example")], fixed)
    return evaluate_steps(case, {name: value * case.units[name].factor for name, value in drawn.items()})


def _missing(case: Case, example: Example, stated: set[str]) -> list[str]:
    """The givens that the answers depend on, and that would otherwise be drawn at random."""
    needed = set[str]().union(*(case.ancestors[name] for name in example.answers))
    missing = []
    for name, given in reversed(case.spec.given.items()):
        if name not in needed or name in stated:
            continue
        if given.formula and not any(case.spec.given[used].hidden for used in given.formula.names):
            needed.update(given.formula.names)
        elif given.either_sign or len(given.one_of) + len(given.words) + given.range_size != 1:
            missing.append(name)
    return missing[::-1]


def _reproduces(case: Case, name: str, text: str, values: Values, within: float) -> bool:
    """Whether a known answer is precise enough to confirm its step. Raises InvalidValue if the step gives another."""
    unit, item = case.units[name], case.items.get(name)
    ours, known = values[name][..., 0] / unit.factor, _read(case, name, text)
    if not np.isfinite(ours).all():
        why = outside_table(case, values, 0, [name]) or Message("no-value", "{name} has no value", name=name)
        raise InvalidValue(joined([why, "."], ""))
    is_exact = bool(_WORKED_OUT.search(text) or (item and (item.slot.is_exact or item.slot.options)))
    allowed = (
        np.zeros_like(known)
        if is_exact and "." not in text and "," not in text
        else _rounding(case, name, text)
    )
    allowed, gap = np.maximum(allowed, within * np.abs(known)), ours - known
    if item and item.slot.kind == "direction":
        turn = 2 * np.pi / unit.factor
        gap = (gap + turn / 2) % turn - turn / 2
    if (np.abs(gap) > allowed + 1e-9 * np.abs(known).max() + 1e-12).any():
        raise InvalidValue(_differs(ours, known, text, unit.text))
    return bool(is_exact or allowed.max() <= _TOO_ROUGH * np.abs(known).max())


def _differs(ours: Array, known: Array, text: str, unit: str) -> Message:
    found = Message(
        "example-fails",
        "the steps give {ours}, but the example says {known}.",
        ours=f"{print_numbers(ours.tolist(), figures=6)} {unit}".strip(),
        known=text,
    )
    if np.abs(ours - known).max() <= 0.02 * np.abs(known).max():
        fix = Message(
            "example-fails", 'If its source rounded along the way, allow for that with "within: 1%".'
        )
    else:
        fix = Message("example-fails", "Correct the formula or the example.")
    return joined([found, fix])


def _read(case: Case, name: str, text: str) -> Array:
    unit, habit, item = case.units[name], _habit(text), case.items.get(name)
    shape: Any = case.shapes[name]
    if not shape:
        reading = read_number(text, unit, habit, item.slot.sense if item else None)
    else:
        reading = (
            read_vector(text, unit, habit, *shape)
            if len(shape) == 1
            else read_matrix(text, unit, habit, shape)
        )
    if reading.status != "read":
        raise InvalidValue(reading.message or Message("invalid-setting", "give a value."))
    return np.array(reading.value, dtype=float)


def _rounding(case: Case, name: str, text: str) -> Array:
    """How far each component may be from the true value: half of its last printed figure, in the step's unit."""
    known = _read(case, name, text)
    allowed = np.zeros_like(known)
    for found in _NUMERAL.finditer(text):
        whole, decimals = found[1], found[2] or ""
        value, half = float(f"{whole}.{decimals}"), 0.5 * 10.0 ** -len(decimals)
        if not decimals:
            half = max(half, min(half * 10 ** (len(whole) - len(whole.rstrip("0"))), _ROUND_NUMBER * value))
        nudged = f"{value + half:.{len(decimals) + 4}f}".replace(
            ".", "," if _habit(text).decimal == "comma" else "."
        )
        try:
            moved = _read(case, name, text[: found.start()] + nudged + text[found.end() :])
        except InvalidValue:
            continue  # the number was part of the unit, as in 1/s
        allowed = np.maximum(allowed, np.abs(moved - known))
    return allowed
