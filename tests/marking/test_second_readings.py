"""What review.csv says that another reading would score, against marking that reading outright."""

from random import Random

import pytest

from grader.answers.print import print_answer
from grader.answers.read import Typed
from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.marking.mark import mark_problem
from grader.marking.marks import Policy, Script
from grader.notation.typed.reading import Habit

# From someone who writes decimal commas, 1.732 is ambiguous and 1.7320 is not.
COMMAS = Habit("es", "comma")


def script(problem, variant, dice):
    """Several answers share a slip, so that some follow from others."""
    slip, answers = dice.choice([2, 1000, 0.001]), {}
    for name, item in problem.items(variant).items():
        key = problem.key(variant, item)
        if isinstance(key, float):
            key *= dice.choice([1, slip])
        answers[name] = Typed(print_answer(item.slot, key), machine_number=True)
        if isinstance(key, float) and 1 <= abs(key) < 10**5 and dice.random() < 0.5:
            answers[name] = Typed(f"{key / 1000 if abs(key) >= 1000 else key:.3f}")
    return Script(variant, answers, COMMAS)


def has_slip(marks):
    return any(mark.outcome.slip for mark in marks.values())


@pytest.mark.parametrize("name", ["water-pump", "rotor-two-plane", "slider-crank", "reverted-train-design"])
def test_each_reading_scores_what_it_would_if_typed_plainly(name):
    problem, dice = load_problem(find_problem(name)), Random(3)
    variants = draw_variants(problem, [bytes([n]) for n in range(12)]).variants
    scripts = [script(problem, variant, dice) for variant in variants]
    plain, promised = [], []
    for own, marks in zip(scripts, mark_problem(problem, scripts, Policy()), strict=True):
        for item, mark in marks.items():
            for value, score in mark.outcome.other_readings:
                settled = Typed(print_answer(mark.item.slot, value), machine_number=True)
                plain.append(Script(own.variant, {**own.answers, item: settled}, COMMAS))
                promised.append((score, has_slip(marks)))
    settled = mark_problem(problem, plain, Policy(), doubting=False)
    # A promise keeps the slip that was found, which one more wrong answer may rule out.
    pairs = [
        (score, sum(mark.item.points * mark.outcome.credit for mark in marks.values()))
        for (score, had_slip), marks in zip(promised, settled, strict=True)
        if has_slip(marks) or not had_slip
    ]
    assert len(pairs) > max(5, 0.8 * len(promised))
    assert [score for score, _ in pairs] == pytest.approx([scored for _, scored in pairs])
