"""Answers with no single key: constraint equations, and designs."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from grader.answers.equations import first_failing, same_rank, squared_parts
from grader.answers.print import print_numbers, with_decimal_commas
from grader.bank.designs import conditions_met
from grader.bank.graph import evaluate_steps, holds, machine_sizes, sheet_symbols, subset
from grader.bank.points import POINTS, comparison_points
from grader.bank.problem import Case
from grader.bank.schema import Condition
from grader.files.fields import PLACEHOLDER, Wording
from grader.machines.tooth_search.solver import written_fraction
from grader.marking.answer_batch import AnswerBatch
from grader.marking.follow_through import own_values
from grader.marking.marks import CORRECT, FOLLOW_THROUGH, WRONG, Outcome, Policy
from grader.marking.sources import CarriedFrom
from grader.marking.stock_values import is_stock
from grader.messages.message import Message, quoting
from grader.notation.numbers import with_unit
from grader.notation.numeric import Values, every_component
from grader.notation.tree import Node

_FAILS = Message("equation-fails", "Equation {n} does not hold in every position of the mechanism.")
_TOO_FEW = Message(
    "equations-missing",
    "These equations hold, but too few are independent: they let the points move in ways that the mechanism cannot.",
)
_SQUARED = Message(
    "equation-squared",
    "Equation {n} holds, but as a square, a power or a modulus it has no usable gradient, so its row of the "
    "Jacobian is lost: set what is inside it to zero instead. The instructor will decide.",
)
_NOT_WHOLE = Message("not-whole", "Each number must be a whole number, 1 or more.")
# How many figures a sentence prints of what a design gives.
_WHOLE_FIGURES, _REAL_FIGURES = 6, 4


def judge_equations(case: Case, name: str, truth: Values, answers: Sequence[Any]) -> list[Outcome]:
    """Each student's outcome. Equations are right if they all hold, and enough are independent."""
    slot, key = case.items[name].slot, case.written_key(name)
    points = sheet_symbols(case, slot.symbols, comparison_points(case, name, truth))
    outcomes = [WRONG] * len(answers)
    for row, equations in enumerate(answers):
        if equations is None:
            continue
        symbols = subset(points, range(row * POINTS, (row + 1) * POINTS))
        sizes = machine_sizes(case, name, symbols)
        if number := first_failing(equations, symbols, sizes, slot.tolerance.relative):
            outcomes[row] = Outcome("wrong", why=_FAILS.fill(n=number))
        elif same_rank(equations, key, symbols, sizes):
            outcomes[row] = CORRECT
        else:
            outcomes[row] = _short_of_rank(equations, key, symbols, sizes)
    return outcomes


def _short_of_rank(
    equations: Sequence[Node], key: Sequence[Node], symbols: Values, sizes: Mapping[str, float]
) -> Outcome:
    """The outcome of equations that hold, but whose Jacobian lacks rank.

    If only a square stands between them and the key, they have the same solutions, so a person decides.
    """
    bases = [squared_parts(equation) for equation in equations]
    squared = [number for number, parts in enumerate(bases, 1) if parts]
    plain = [part for equation, parts in zip(equations, bases, strict=True) for part in parts or [equation]]
    if squared and same_rank(plain, key, symbols, sizes):
        return Outcome("unreadable", why=_SQUARED.fill(n=squared[0]))
    return Outcome("wrong", why=_TOO_FEW)


def judge_design(batch: AnswerBatch, sources: Mapping[str, CarriedFrom], policy: Policy) -> list[Outcome]:
    """Each student's outcome for a design.

    Any design that meets the conditions is right. Otherwise the first one that it breaks is named.
    """
    case, name = batch.case, batch.name
    conditions = case.spec.ask[name].conditions
    is_real = bool(case.items[name].slot.figures)
    whole = every_component((batch.answer >= 1) & (batch.answer == np.round(batch.answer))) | is_real
    values = evaluate_steps(case, batch.truth, own={name: batch.answer})
    met = conditions_met(case, name, batch.truth, {name: batch.answer})
    slipped = {item: source.usable & ~source.accepted for item, source in sources.items()}
    carried = np.zeros_like(whole)
    if case.spec.ask[name].carry and any(rows.any() for rows in slipped.values()):
        own = {**own_values(batch, slipped), name: batch.answer}
        carried = conditions_met(case, name, batch.truth, own) == len(conditions)
    if carried.any() and not policy.carries_trivial_values:
        for item, rows in slipped.items():
            carried &= ~(rows & ~sources[item].declared & is_stock(batch, item))
    outcomes = []
    for row in range(len(whole)):
        if not whole[row]:
            outcomes.append(Outcome("wrong", why=_NOT_WHOLE))
        elif met[row] == len(conditions):
            outcomes.append(CORRECT)
        elif carried[row]:
            used = tuple(item for item, rows in slipped.items() if rows[row])
            outcomes.append(Outcome("carried", policy.carried_credit, FOLLOW_THROUGH, used=used))
        else:
            own_row = subset(values, row)
            broken = _to_name(conditions, int(met[row]), own_row)
            figures = _REAL_FIGURES if is_real else _WHOLE_FIGURES
            why = _with_own_numbers(case, conditions[broken].otherwise, own_row, figures)
            outcomes.append(Outcome("wrong", why=quoting(broken, why)))
    return outcomes


def _to_name(conditions: Mapping[str, Condition], met: int, values: Values) -> str:
    """The condition that no rounding excuses or, if the design as typed has no numbers to say it with, the first broken."""
    code = list(conditions)[met]
    if all(np.isfinite(values[name]).all() for name in PLACEHOLDER.findall(conditions[code].otherwise.en)):
        return code
    batch = {name: value[..., None] for name, value in values.items()}
    return next(code for code, condition in conditions.items() if not holds([condition.test], batch)[0])


def _with_own_numbers(case: Case, sentence: Wording, values: Values, figures: int) -> Wording:
    def amount(name: str, comma: bool) -> str:
        unit, given = case.units[name], case.spec.given.get(name)
        if (given and given.fraction) or (name in case.items and case.items[name].slot.kind == "exact"):
            number = values[name] / unit.factor
            if not number.shape and np.isfinite(number):
                return f"{written_fraction(float(number))} {unit.pretty}".strip()
        text = print_numbers((values[name] / unit.factor).tolist(), _WHOLE_FIGURES if given else figures)
        return with_unit(with_decimal_commas(text) if comma else text, unit)

    return Wording(
        en=PLACEHOLDER.sub(lambda found: amount(found[1], comma=False), sentence.en),
        es=PLACEHOLDER.sub(lambda found: amount(found[1], comma=True), sentence.es),
    )
