"""What the guard on trivial values costs honest students: `python -m tests.simulation.honest_slips 30`.

Each simulated student slips on one asked item and works on correctly. Their working shares nothing with the
marking code: it runs down the problem's formulas in order.
"""

import sys
from collections import Counter
from random import Random

import numpy as np

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.marking.borrowed import without_borrowed_marks
from grader.marking.judge import judge
from grader.marking.marks import Policy

NUMBERS = ("number", "direction", "integer", "exact", "vector", "matrix")


def to_figures(number, figures):
    return float(f"{number:.{figures}g}")


def swapped(number, random):
    figures, exponent = f"{abs(number):.3e}".replace(".", "").split("e")
    at = random.randrange(2)
    figures = figures[:at] + figures[at + 1] + figures[at] + figures[at + 2 :]
    return np.sign(number) * int(figures) * 10.0 ** (int(exponent) - 3)


SLIPS = {
    "factor": lambda x, random: x * random.choice([2, 0.5, 3, 10, 0.1, np.pi]),
    "size": lambda x, random: x * random.uniform(0.6, 1.5),
    "sign": lambda x, random: -x,
    "digits": swapped,
    "round": lambda x, random: to_figures(x * random.uniform(0.7, 1.4), 2),
    "count": lambda x, random: x + random.choice([-2, -1, 1, 2]),
}


def worked_on(case, variant, slipped, kind, random):
    """The answers, in the sheet's units, of a student who makes this kind of slip in one component of an item."""
    values = {n: np.array(v, float)[..., None] * case.units[n].factor for n, v in variant.givens.items()}
    answers, figures = {}, random.choice([3, 4, 4, 5])
    for name, step in case.spec.steps.items():
        values[name] = step.formula(values)
        slot = case.items[name].slot if name in case.items else None
        if slot is None or slot.symbols or not np.isfinite(values[name]).all():
            continue
        written = np.array(values[name][..., 0] / step.unit.factor)
        if name == slipped:
            at = random.randrange(written.size)
            written.flat[at] = SLIPS[kind](written.flat[at], random)
        if slot.options:
            answers[name] = (variant.order[name].index(round(float(written))),)
            continue
        if slot.kind == "integer":
            written = np.round(written)
        elif name not in case.exact_items:
            written = np.vectorize(to_figures)(written, figures)
        answers[name], values[name] = written.tolist(), written[..., None] * step.unit.factor
    return answers


def tally(problem, variants):
    """By kind of slip: how many cost one item without the guard, and how many of those cost more with it."""
    random, one_item, dearer = Random(problem.id), Counter(), Counter()
    for case, rows in problem.by_case(variants):
        feeding = [n for n, item in case.items.items() if any(n in of for of in case.feeders.values())]
        slips = [
            (variants[row], name, kind)
            for row in rows
            for name in feeding
            for kind in SLIPS
            if case.items[name].slot.kind in NUMBERS
            and (kind != "count" or case.items[name].slot.kind == "integer")
        ]
        if not slips:
            continue
        sheets = [worked_on(case, *slip, random) for slip in slips]
        before, after = (
            judge(
                case,
                [slip[0] for slip in slips],
                sheets,
                Policy(find_slips=False, carries_trivial_values=old),
            )
            for old in (True, False)
        )
        for (variant, _, kind), sheet, old, judged in zip(slips, sheets, before, after, strict=True):
            new = without_borrowed_marks(case, variant, sheet, judged, Policy())
            if lost(old) == 1:
                one_item[kind] += 1
                dearer[kind] += lost(new) > 1
    return one_item, dearer


def lost(outcomes):
    return sum(outcome.credit < 1 for outcome in outcomes.values())


def measure(names, count):
    """Each problem's tally, over `count` variants."""
    problems = [load_problem(find_problem(name)) for name in names]
    seeds = [f"honest {n}".encode() for n in range(count)]
    return {
        problem.id: tally(problem, draw_variants(problem, seeds, distinct=False).variants)
        for problem in problems
        if not problem.questions
    }


if __name__ == "__main__":
    tallies = measure(sys.argv[2:] or problem_files(), int(sys.argv[1]))
    for name, (one_item, dearer) in tallies.items():
        if dearer.total():
            print(f"{name}: {dearer.total()} of {one_item.total()}", dict(+dearer))
    one_item, dearer = (sum(column, Counter()) for column in zip(*tallies.values(), strict=True))
    for kind in SLIPS:
        print(f"{kind}: {dearer[kind]} of {one_item[kind]}")
    print(f"{1 - dearer.total() / one_item.total():.2%} of {one_item.total()} slips still cost one item")
