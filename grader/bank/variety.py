"""How varied a problem is: its number of variants, and what a constant guess would earn."""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from grader.answers.compare import band, within
from grader.answers.slot import Slot
from grader.bank.dice import seed_from
from grader.bank.draw import Drawn, signature
from grader.bank.graph import stacked
from grader.bank.problem import Case, Problem, Variant
from grader.bank.schema import Given

MOST_GUESSABLE = 0.10
# Rates need this many draws to mean anything, and drawing is the cheap part.
_SAMPLE = 400
_MOST_GUESSES = 300


def sample_seeds(problem: Problem, at_least: int = 0) -> list[bytes]:
    """The seeds that a problem is checked with, which are the same every time."""
    return [seed_from("check", problem.id, str(n)) for n in range(max(at_least, _SAMPLE))]


def distinct_variants(problem: Problem, drawn: Drawn) -> int:
    """About how many different variants the problem has.

    It is estimated from independent draws: by how often two coincide, or else by the share of draws kept.
    """
    if problem.questions:
        orders = sorted(math.factorial(len(q.right) + len(q.wrong)) for q in problem.questions.values())
        return min(10**30, math.prod(orders[: len(problem.points)]))
    size = len(drawn.variants)
    seen = Counter(signature(problem.cases[variant.case], variant.givens) for variant in drawn.variants)
    if (pairs := sum(math.comb(count, 2) for count in seen.values())) >= 5:
        return max(len(seen), round(math.comb(size, 2) / pairs))
    cases = [problem.cases[name] for name in problem.usual_cases]
    possible = sum(math.prod(map(_choices, case.spec.given.values())) for case in cases)
    return max(len(seen), possible * size // (size + drawn.redraws.total()))


def _choices(given: Given) -> int:
    count = given.range_size or len(given.one_of) or len(given.words) or 1
    return int((count * (1 + given.either_sign)) ** (given.components or 1))


def best_guess_rates(problem: Problem, variants: Sequence[Variant]) -> dict[str, float]:
    """For each item with a key that is a value, the share of variants that the best fixed answer passes."""
    rates = {}
    for name, item in problem.items(variants[0]).items():
        if item.slot.options:
            letters = Counter(problem.key(variant, problem.items(variant)[name]) for variant in variants)
            rates[name] = max(letters.values()) / len(variants)
        elif not item.slot.symbols and item.slot.kind != "design":
            rates[name] = _best_guess(list(problem.cases.values()), name, variants) / len(variants)
    return rates


def _best_guess(cases: Sequence[Case], name: str, variants: Sequence[Variant]) -> int:
    keys = [
        (case.items[name].slot, stacked(own))
        for case in cases
        if (own := [variant.keys[name] for variant in variants if variant.case == case.name])
    ]

    def passes(guess: np.ndarray, like: Slot) -> int:
        return sum(int(within(slot, guess, its).sum()) for slot, its in keys if slot.shape == like.shape)

    # For a number, some band's edge is always a best guess. For a vector, the keys themselves are tried.
    guesses = [(slot, its if slot.shape else its + band(slot, its)) for slot, its in keys]
    return max(
        passes(its[..., [n]], slot) for slot, its in guesses for n in range(its.shape[-1])[:_MOST_GUESSES]
    )
