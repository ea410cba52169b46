"""Put a corrected problem into the record, and recompute its keys from the givens as issued."""

from collections import Counter
from dataclasses import replace

import numpy as np

from grader.bank.draw import keys_of, right_options
from grader.bank.graph import evaluate_steps, in_si
from grader.bank.problem import Case, Problem, Variant, options_of
from grader.bank.second_route import cross_check, solve_machines
from grader.course.record import Record
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.notation.numeric import exists

_REFUSED = Message(
    "cannot-correct",
    "{path}: cannot replace the issued problem, because {why}. A correction may change "
    "formulas, tolerances, points and mistakes. To drop an item, void it in instructor/overrides.csv.",
)
_OTHER_ITEMS = Message("cannot-correct", "it asks other items than the sheets did")
_OTHER_GIVENS = Message("cannot-correct", "its cases, givens, units or options are not those on the sheets")
_OTHER_OPTIONS = Message("cannot-correct", 'the options of "{question}" are not those on the sheets')
_UNSOLVABLE = Message("cannot-correct", "it cannot be solved for some students' numbers")


def correct(record: Record, position: int, corrected: Problem) -> bool:
    """Replace one problem and its keys. Returns whether it differs from the one that was there."""
    issued = record.problems[position]
    if corrected.source.data == issued.source.data:
        return False
    # Moving an item to another part would give its number to another item.
    is_renumbered = record.numbered and corrected.letters != issued.letters
    if list(corrected.points) != list(issued.points) or is_renumbered:
        raise _refusal(corrected, _OTHER_ITEMS)
    variants = [own[position] for own in record.variants.values()]
    rekeyed = (
        _rekey_questions(issued, corrected, variants)
        if issued.questions
        else _rekey(issued, corrected, variants)
    )
    for own, variant in zip(record.variants.values(), rekeyed, strict=True):
        own[position] = variant
    record.superseded.append(issued.source.data)
    record.problems[position] = corrected
    return True


def _refusal(corrected: Problem, cause: Message) -> GraderError:
    return GraderError(_REFUSED.fill(path=corrected.source.name, why=cause))


def _as_printed(case: Case) -> object:
    """What the students saw, and so what a correction must leave alone."""
    givens = {name: (given.unit, case.shapes[name]) for name, given in case.spec.given.items()}
    slots = {name: item.slot for name, item in case.items.items()}
    return givens, {name: (s.unit, s.shape, s.options, bool(s.symbols)) for name, s in slots.items()}


def _words(case: Case) -> set[tuple[str, str, float]]:
    """A record holds only the number that a student's word stands for."""
    givens = case.spec.given.items()
    return {(name, code, word.value) for name, given in givens for code, word in given.words.items()}


def _rekey(issued: Problem, corrected: Problem, variants: list[Variant]) -> list[Variant]:
    rekeyed = list(variants)
    for old, rows in issued.by_case(variants):
        case = corrected.cases.get(old.name)
        if not case or _as_printed(case) != _as_printed(old) or not _words(old) <= _words(case):
            raise _refusal(corrected, _OTHER_GIVENS)
        values = evaluate_steps(case, in_si(case, [variants[row].givens for row in rows]))
        machines = solve_machines(case, values)
        if machines.faults or not all(exists(values[item]).all() for item in case.items):
            raise _refusal(corrected, _UNSOLVABLE)
        cross_check(case, values, machines, np.ones(len(rows), dtype=bool))
        for index, row in enumerate(rows):
            rekeyed[row] = replace(variants[row], keys=keys_of(case, values, index))
    return rekeyed


def _rekey_questions(issued: Problem, corrected: Problem, variants: list[Variant]) -> list[Variant]:
    """Options are followed by their text, since moving one from `wrong` to `right` renumbers them."""
    renumbered = {}
    for code in {code for variant in variants for code in variant.questions.values()}:
        before = options_of(issued.questions[code])
        after = options_of(corrected.questions[code]) if code in corrected.questions else ()
        if Counter(before) != Counter(after):
            raise _refusal(corrected, _OTHER_OPTIONS.fill(question=code))
        renumbered[code] = {n: after.index(option) + 1 for n, option in enumerate(before, 1)}
    return [
        replace(
            variant,
            keys={name: right_options(corrected.questions[code]) for name, code in variant.questions.items()},
            order={
                name: [renumbered[code][n] for n in variant.order[name]]
                for name, code in variant.questions.items()
            },
        )
        for variant in variants
    ]
