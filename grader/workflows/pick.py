"""One variant of a problem, outside any assignment."""

from collections.abc import Mapping

from grader.bank.dice import seed_from
from grader.bank.draw import draw_variants
from grader.bank.fit import fit_variant
from grader.bank.problem import Problem, Variant
from grader.messages.message import Message

DEFAULT_SEED = "0"


def pick_variant(problem: Problem, settings: Mapping[str, str], seed: str) -> tuple[Variant, list[Message]]:
    """The variant of a seed and any chosen givens, and warnings about numbers that would not be issued."""
    key = seed_from(seed, problem.id)
    if settings:
        fitted = fit_variant(problem, settings, key)
        return fitted.variant, fitted.warnings
    return draw_variants(problem, [key]).variants[0], []
