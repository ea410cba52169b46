"""Draw a different, fair variant for each student."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Any

from grader.bank.crowding import figure_flaws, screens_figures
from grader.bank.dice import Dice
from grader.bank.givens import draw_givens, row_of
from grader.bank.hiding_values import avoidable
from grader.bank.problem import Case, Problem, Variant
from grader.bank.redraw_rules import apply_redraw_rules
from grader.bank.schema import Question
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.notation.numeric import Values

MOST_ATTEMPTS = 4096
# After this many fair draws that classmates already have, a student shares the least used of them.
_MOST_COLLISIONS = 64
_LARGEST_BATCH = 20_000


@dataclass
class Drawn:
    """The variants drawn for a class, and what it took to find them."""

    variants: list[Variant] = field(default_factory=list)
    redraws: Counter[Message] = field(default_factory=Counter)
    """How many draws were turned down, for each reason."""
    shared: int = 0
    """How many students have the same numbers as an earlier classmate."""


def draw_variants(
    problem: Problem,
    seeds: Sequence[bytes],
    issued: Iterable[Variant] = (),
    *,
    distinct: bool = True,
    looks: bool = True,
) -> Drawn:
    """One variant for each seed. If `distinct`, they differ from each other and from those `issued`.

    Without `looks`, no draw is turned down for its figure, which is far quicker when only the numbers matter.
    """
    if problem.questions:
        return Drawn([_draw_questions(problem, seed) for seed in seeds])
    drawn, found = Drawn(), dict[bytes, Variant]()
    taken = Counter(signature(problem.cases[variant.case], variant.givens) for variant in issued)
    names = [Dice(seed, "case").pick(problem.usual_cases) for seed in seeds]
    for name, case in problem.cases.items():
        own = [seed for seed, its in zip(seeds, names, strict=True) if its == name]
        found |= _VariantSearch(
            case, taken if distinct else None, drawn, looks and screens_figures(case)
        ).run(own)
    drawn.variants = [with_options(problem.cases[found[seed].case], found[seed], seed) for seed in seeds]
    return drawn


def signature(case: Case, givens: dict[str, Any]) -> str:
    """A text that is the same for two variants exactly when their sheets print the same numbers."""
    return repr((case.name, [givens[name] for name, given in case.spec.given.items() if not given.hidden]))


def keys_of(case: Case, values: Values, row: int) -> dict[str, Any]:
    """The answers of one variant of a batch, in the units that the sheet prints."""
    return {name: (values[name][..., row] / case.units[name].factor + 0.0).tolist() for name in case.items}


def with_options(case: Case, variant: Variant, seed: bytes) -> Variant:
    """The variant, with the options of each choice in an order of its own."""
    order = {}
    for name, item in case.items.items():
        if numbers := range(1, len(item.slot.options) + 1):
            order[name] = (
                list(numbers) if case.spec.ask[name].in_order else Dice(seed, name).shuffled(numbers)
            )
    return replace(variant, order=order)


def right_options(question: Question) -> list[int]:
    """The numbers of a question's right options. They come first, and "none of these" last."""
    return list(range(1, len(question.right) + 1)) or [len(question.wrong) + 1]


def _in_turn(problem: Problem, dice: Dice) -> list[str]:
    """The questions in drawing order: one from each topic by turns, so that every sheet covers the same ground."""
    questions = problem.questions
    first = [] if problem.first.spec.topics else [code for code in questions if questions[code].first]
    if len(first) >= len(problem.points):
        return dice.shuffled(first)
    by_topic: dict[str, list[str]] = {}
    for code in dice.shuffled([code for code in questions if code not in first]):
        by_topic.setdefault(questions[code].topic, []).append(code)
    return first + [code for turn in zip_longest(*by_topic.values()) for code in turn if code]


def _draw_questions(problem: Problem, seed: bytes) -> Variant:
    chosen = set(_in_turn(problem, Dice(seed, "questions"))[: len(problem.points)])
    names = dict(zip(problem.points, [code for code in problem.questions if code in chosen], strict=True))
    keys, order = {}, {}
    for name, code in names.items():
        question = problem.questions[code]
        listed = len(question.right) + len(question.wrong)
        order[name] = Dice(seed, code).shuffled(range(1, listed + 1))
        if question.none_of_these:
            order[name].append(listed + 1)
        keys[name] = right_options(question)
    return Variant("", {}, keys, order, names)


class _VariantSearch:
    """The search that gives each student the first fair draw of their own that no classmate has."""

    def __init__(self, case: Case, taken: Counter[str] | None, tally: Drawn, looks: bool) -> None:
        self.case, self.taken, self.tally, self.looks = case, taken, tally, looks
        self.found: dict[bytes, Variant] = {}
        self.collisions: dict[bytes, list[Variant]] = {}
        self.hiding: dict[bytes, Variant] = {}
        """Each student's first draw whose only fault is that it hides a mistake. It is the last resort."""

    def run(self, seeds: Sequence[bytes]) -> dict[bytes, Variant]:
        attempts, tried = range(2), 0
        while waiting := [seed for seed in seeds if seed not in self.found]:
            if attempts.start >= MOST_ATTEMPTS:
                self.share(waiting[0])
                continue
            group = max(1, _LARGEST_BATCH // len(attempts))
            for start in range(0, len(waiting), group):
                self.attempt([(seed, n) for seed in waiting[start : start + group] for n in attempts])
                tried += len(attempts) * len(waiting[start : start + group])
                if tried >= MOST_ATTEMPTS and not (self.found or self.collisions or self.hiding):
                    raise self.hopeless()
            attempts = range(attempts.stop, 2 * attempts.stop)
        return self.found

    def attempt(self, tries: list[tuple[bytes, int]]) -> None:
        givens = draw_givens(self.case.spec.given, [Dice(seed, attempt) for seed, attempt in tries])
        values, reasons = apply_redraw_rules(self.case, givens)
        hiding = avoidable(self.case, values)
        flaws = figure_flaws(self.case, values) if self.looks else None
        for row, (seed, _) in enumerate(tries):
            if seed in self.found:
                continue
            if flaws and row not in reasons and flaws(row):
                reasons[row] = Message("flawed-figure", "the figure is crowded")
            if row in reasons:
                self.tally.redraws[reasons[row]] += 1
                continue
            variant = Variant(self.case.name, row_of(givens, row), keys_of(self.case, values, row))
            if row in hiding:
                self.tally.redraws[hiding[row]] += 1
                self.hiding.setdefault(seed, variant)
            else:
                self.offer(seed, variant)

    def offer(self, seed: bytes, variant: Variant) -> None:
        if not self.uses(variant):
            self.give(seed, variant)
            return
        self.collisions.setdefault(seed, []).append(variant)
        if len(self.collisions[seed]) >= _MOST_COLLISIONS:
            self.share(seed)

    def share(self, seed: bytes) -> None:
        if seed not in self.collisions and seed not in self.hiding:
            raise self.hopeless()
        variant = min(self.collisions.get(seed) or [self.hiding[seed]], key=self.uses)
        if self.uses(variant):
            self.tally.shared += 1
        self.give(seed, variant)

    def hopeless(self) -> GraderError:
        reason, _ = self.tally.redraws.most_common(1)[0]
        message = Message(
            "no-fair-variant",
            'no fair variant in {draws} draws; most often "{reason}". Widen the ranges.',
            draws=MOST_ATTEMPTS,
            reason=reason,
        )
        return self.case.source.error(("given",), message)

    def uses(self, variant: Variant) -> int:
        return 0 if self.taken is None else self.taken[signature(self.case, variant.givens)]

    def give(self, seed: bytes, variant: Variant) -> None:
        self.found[seed] = variant
        if self.taken is not None:
            self.taken[signature(self.case, variant.givens)] += 1
