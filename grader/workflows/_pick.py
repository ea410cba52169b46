"""One variant of a problem, outside any assignment."""

from collections.abc import Mapping

from grader.bank._dice import seed_from
from grader.bank._draw import draw_variants
from grader.bank._fit import fit_variant
from grader.bank._problem import Problem, Variant

DEFAULT_SEED = "0"


def pick_variant(problem: Problem, settings: Mapping[str, str], seed: str) -> tuple[Variant, list[str]]:
    """The variant, and warnings about numbers that would not be issued."""
    key = seed_from(seed, problem.id)
    if settings:
        fitted = fit_variant(problem, settings, key)
        return fitted.variant, fitted.warnings
    return draw_variants(problem, [key]).variants[0], []
