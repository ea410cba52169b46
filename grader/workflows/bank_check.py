"""`bank check`: prove a problem over many variants before anybody is given it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.answers.print import print_answer
from grader.answers.read import Typed, habit_of
from grader.bank.catalogue import find_problem
from grader.bank.dimensions import unit_slips
from grader.bank.draw import draw_variants, keys_of
from grader.bank.examples import work_examples
from grader.bank.graph import evaluate_steps, in_si
from grader.bank.hiding_values import dropped_values, unavoided
from grader.bank.independence import NOT_INDEPENDENT, Check, checks_of
from grader.bank.load import load_problem
from grader.bank.problem import Case, Problem, Variant
from grader.bank.redraw_rules import HAND_FIGURES
from grader.bank.running import running_errors
from grader.bank.texts import one_language_note, text_doubts
from grader.bank.unit_rules import unit_doubts
from grader.bank.variety import MOST_GUESSABLE, best_guess_rates, distinct_variants, sample_seeds
from grader.marking.mark import mark_problem
from grader.marking.marks import Mark, Policy, Script
from grader.marking.no_solving import MOST_WITHOUT_SOLVING, best_sheet
from grader.messages.errors import GraderError
from grader.messages.language import SOURCE_LANGUAGE, WORDING_LANGUAGES, Language
from grader.messages.message import Message, joined, lines_of
from grader.notation.numeric import Values
from grader.render.pdf import to_pdf
from grader.render.pictures import every_picture, picture_drawing
from grader.render.statement import drawn_machines, solution_drawings
from grader.render.view import View, views_of
from grader.workflows.browse import variant_page

FEWEST_VARIANTS = 1000
# With no more variants than this, one sheet's keys are bound to earn a quarter of the points or so.
_HANDFUL = 4
# Four options give a quarter by luck, so a pool is doubted only when it gives clearly more.
_LUCKY_LETTERS = 0.3
_TOO_FEW_OPTIONS = Message(
    "earned-without-solving",
    'the same letters earn {share:.0%} of the points. Add wrong options, or take points off with "negative".',
)
_CONTINUOUS = ("number", "direction", "vector", "matrix")
_KEY_REFUSED = Message("key-refused", "the key is not accepted: {mark}")
_HAND_CALCULATION_REFUSED = Message("hand-calculation-refused", "a hand calculation is not accepted: {mark}")
_CHECKS: dict[Check, Message] = {
    "machine": Message("checked-by", "checked against the machine: {names}"),
    "search": Message("checked-by", "checked against a search: {names}"),
    "conditions": Message("checked-by", "checked against its conditions: {names}"),
    "example": Message("checked-by", "checked against a worked example: {names}"),
    "same-formula": Message(
        "unchecked",
        'NO INDEPENDENT CHECK, since "same_as" uses no machine and is the same formula again: {names}',
    ),
    "none": Message("unchecked", "NO INDEPENDENT CHECK: {names}"),
}
_ADD_AN_EXAMPLE = Message(
    "unchecked",
    'A wrong formula for those would pass. Add a case from a book or an old exam under "examples".',
)

Answers = Mapping[str, str]


@dataclass
class Proof:
    """What the check of one problem found. It passed if there are no failures."""

    id: str
    variants: int
    failures: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    redraw_rate: float = 0.0
    redraws: dict[Message, int] = field(default_factory=dict)
    distinct_variants: int = 0
    best_guess: dict[str, float] = field(default_factory=dict)
    without_solving: float = 0.0
    """The share of the points that the best sheet filled in without solving earns."""
    checks: dict[str, dict[str, Check]] = field(default_factory=dict)
    """By item and case, what its key was held against."""
    notes: list[Message] = field(default_factory=list)
    """What the author should know, and need not change."""

    @property
    def unchecked(self) -> dict[str, Check]:
        """The items whose key has no independent check in some case, each with what it has in its place."""
        return {
            name: check
            for name, own in self.checks.items()
            for check in own.values()
            if check in NOT_INDEPENDENT
        }

    def on_checks(self) -> list[Message]:
        """Which keys have an independent check, and which have none."""
        by_check: dict[Check, list[str]] = {}
        for name, own in self.checks.items():
            for check in dict.fromkeys(own.values()):
                cases = [case for case in own if own[case] == check]
                by_check.setdefault(check, []).append(
                    name if len(cases) == len(own) else f"{name} ({', '.join(cases)})"
                )
        said = [
            words.fill(names=", ".join(by_check[check]))
            for check, words in _CHECKS.items()
            if check in by_check
        ]
        return [*said, _ADD_AN_EXAMPLE] if self.unchecked else said

    def as_json(self) -> dict[str, object]:
        """What `--json` prints. Its keys, the reasons for redrawing among them, are the same in every language."""
        return {
            "id": self.id,
            "variants": self.variants,
            "failures": [str(failure) for failure in self.failures],
            "warnings": [str(warning) for warning in self.warnings],
            "redraw_rate": self.redraw_rate,
            "redraws": {reason.say(SOURCE_LANGUAGE): count for reason, count in self.redraws.items()},
            "distinct_variants": self.distinct_variants,
            "best_guess": self.best_guess,
            "without_solving": self.without_solving,
            "checks": {name: sorted(set(own.values())) for name, own in self.checks.items()},
            "no_independent_check": list(self.unchecked),
            "notes": [str(note) for note in self.notes],
        }


def prove(name: str, count: int) -> Proof:
    """Check the problem with this id or in this file, over `count` variants."""
    try:
        problem = load_problem(find_problem(name))
    except GraderError as error:
        return Proof(name, count, lines_of(error.message))
    proof = replace(prove_problem(problem, count), id=name)
    if not problem.source.origins and Path(problem.source.name).stem != problem.id:
        message = Message(
            "wrong-id", "an assignment will find it only if its file is called {id}.yaml.", id=problem.id
        )
        proof.notes.append(problem.source.describe(("id",), message))
    return proof


def prove_problem(problem: Problem, count: int) -> Proof:
    """Check a problem that has been read, over `count` variants."""
    proof = Proof(problem.id, count)
    try:
        worked, solved = work_examples(problem), dict[str, Values]()
        proof.failures += worked.failures
        proof.warnings += [*unit_doubts(problem), *worked.warnings]
        for case in problem.cases.values():
            proof.warnings += text_doubts(case)
        for case in problem.cases.values():
            for message, is_refused in running_errors(case, count):
                (proof.failures if is_refused else proof.warnings).append(message)
        variants = _draw(problem, proof)[:count]
        for case, rows in problem.by_case(variants):
            own = [variants[row] for row in rows]
            views = [
                views_of(problem, own[turn::2] or own, language)
                for turn, language in enumerate(WORDING_LANGUAGES)
            ]
            proof.failures += [*_prove_case(problem, case, own), *_unprintable(problem, own[0], views)]
            proof.notes += dropped_values(case)
            solved[case.name] = views[0][0].scene.values
        proof.checks = checks_of(problem, worked.confirmed, solved)
        proof.notes += filter(None, (one_language_note(problem, language) for language in WORDING_LANGUAGES))
    except GraderError as error:
        proof.failures += lines_of(error.message)
    for said in proof.failures, proof.warnings, proof.notes:
        said[:] = dict.fromkeys(said)
    return proof


def _draw(problem: Problem, proof: Proof) -> list[Variant]:
    """The variants, with the cases taking turns. Drawing them holds the steps against the solver."""
    seeds = sample_seeds(problem, proof.variants)
    drawn = draw_variants(problem, seeds, distinct=False, looks=False)
    proof.redraw_rate = drawn.redraws.total() / (drawn.redraws.total() + len(seeds))
    proof.redraws = dict(drawn.redraws.most_common())
    proof.distinct_variants = distinct_variants(problem, drawn)
    proof.best_guess = best_guess_rates(problem, drawn.variants)
    if proof.distinct_variants < FEWEST_VARIANTS and not (
        problem.first.spec.few_variants or problem.questions
    ):
        message = Message(
            "few-variants",
            'only about {count} variant. Widen the ranges, or say why in "few_variants".',
            'only about {count} variants. Widen the ranges, or say why in "few_variants".',
            count=proof.distinct_variants,
        )
        proof.failures.append(problem.source.describe(("given",), message))
    for name, item in problem.first.items.items():
        if item.slot.kind in _CONTINUOUS and (rate := proof.best_guess[name]) > MOST_GUESSABLE:
            message = Message(
                "guessable",
                "one fixed guess passes {rate:.0%} of variants. Widen the ranges or tighten the band.",
                rate=rate,
            )
            proof.warnings.append(problem.source.describe(("ask", name), message))
    for case, rows in problem.by_case(drawn.variants):
        proof.failures += unavoided(case, [drawn.variants[row] for row in rows])
    _try_without_solving(problem, drawn.variants, proof)
    if problem.first.spec.redraw_faulty:
        drawn = draw_variants(problem, seeds[: proof.variants], distinct=False)
    variants = [*drawn.variants, *_on_request(problem, seeds[: 1 + proof.variants // len(problem.cases)])]
    turns = {name: iter(range(len(seeds))) for name in problem.cases}
    return sorted(
        variants, key=lambda variant: (next(turns[variant.case]), variant.case not in problem.usual_cases)
    )


def _on_request(problem: Problem, seeds: Sequence[bytes]) -> Iterator[Variant]:
    """Variants of the cases that only an assignment which names them is issued."""
    for name, case in problem.cases.items():
        if name not in problem.usual_cases:
            yield from draw_variants(Problem(problem.source, {name: case}), seeds, distinct=False).variants


def _try_without_solving(problem: Problem, variants: Sequence[Variant], proof: Proof) -> None:
    """Fail the problem if too much can be earned without solving it.

    Where nothing else could be expected it is only a warning: all choices, or a declared handful of variants.
    """
    best = best_sheet(problem, variants, Policy())
    proof.without_solving = round(best.share, 4)
    if problem.questions:
        if best.share > _LUCKY_LETTERS:
            proof.warnings.append(
                problem.source.describe(("questions",), _TOO_FEW_OPTIONS.fill(share=best.share))
            )
    elif best.share > MOST_WITHOUT_SOLVING:
        message = Message(
            "earned-without-solving",
            "a sheet filled in without solving earns {share:.0%} of the points, and the limit is {limit:.0%} "
            "({sheet}). Vary the givens or the cases more, move points to answers that cannot be guessed, "
            'or put "carry: false" on an answer that only restates an earlier one.',
            share=best.share,
            limit=MOST_WITHOUT_SOLVING,
            sheet=joined([fill.described(name) for name, fill in best.fills.items()], "; "),
        )
        all_choices = all(item.slot.options for item in problem.first.items.values())
        excused = all_choices or (problem.first.spec.few_variants and proof.distinct_variants <= _HANDFUL)
        (proof.warnings if excused else proof.failures).append(problem.source.describe(("ask",), message))


def _prove_case(problem: Problem, case: Case, variants: Sequence[Variant]) -> Iterator[Message]:
    truth = evaluate_steps(case, in_si(case, [variant.givens for variant in variants]))
    yield from unit_slips(case, truth)
    keys = [
        {
            name: print_answer(item.slot, problem.key(variant, item))
            for name, item in problem.items(variant).items()
        }
        for variant in variants
    ]
    yield from _refused(problem, case, variants, truth, keys)
    yield from _undiagnosed(problem, case, variants, truth, keys)


def _refused(
    problem: Problem, case: Case, variants: Sequence[Variant], truth: Values, keys: Sequence[Answers]
) -> Iterator[Message]:
    """The key and a hand calculation must both earn full marks, in each language."""
    by_hand = _answers(problem, case, variants, evaluate_steps(case, truth, figures=HAND_FIGURES))
    rounded = [name for name, item in case.items.items() if not item.slot.is_exact and not item.slot.symbols]
    by_hand = [
        {**key, **{name: own[name] for name in rounded}} for key, own in zip(keys, by_hand, strict=True)
    ]
    for language in WORDING_LANGUAGES:
        for refusal, answers in ((_KEY_REFUSED, keys), (_HAND_CALCULATION_REFUSED, by_hand)):
            marks = [mark for own in _mark(problem, variants, answers, language) for mark in own.values()]
            if refused := next((mark for mark in marks if mark.outcome.verdict != "correct"), None):
                yield case.source.describe(("ask", refused.item.name), refusal.fill(mark=_described(refused)))


def _answers(problem: Problem, case: Case, variants: Sequence[Variant], values: Values) -> list[Answers]:
    """What students would type who reached these values."""
    answers: list[Answers] = []
    for row, variant in enumerate(variants):
        reached = Variant(variant.case, variant.givens, keys_of(case, values, row), variant.order)
        items = {name: item for name, item in problem.items(variant).items() if name in case.items}
        answers.append(
            {name: print_answer(item.slot, problem.key(reached, item)) for name, item in items.items()}
        )
    return answers


def _mark(
    problem: Problem, variants: Sequence[Variant], answers: Sequence[Answers], language: Language
) -> list[dict[str, Mark]]:
    typed = [{name: Typed(text) for name, text in own.items()} for own in answers]
    scripts = [
        Script(variant, own, habit_of(own.values(), language))
        for variant, own in zip(variants, typed, strict=True)
    ]
    return mark_problem(problem, scripts, Policy())


def _described(mark: Mark) -> Message:
    """An answer's verdict and reason, by the codes that items.csv gives them."""
    verdict = f"{mark.outcome.verdict} {mark.outcome.reason}".strip()
    if mark.outcome.why:
        return Message(
            "marked-as",
            '"{typed}" is marked {verdict} ({why}).',
            typed=mark.typed,
            verdict=verdict,
            why=mark.outcome.why,
        )
    return Message("marked-as", '"{typed}" is marked {verdict}.', typed=mark.typed, verdict=verdict)


def _undiagnosed(
    problem: Problem, case: Case, variants: Sequence[Variant], truth: Values, keys: Sequence[Answers]
) -> Iterator[Message]:
    for code, mistake in case.spec.mistakes.items():
        if not case.targets[code] and not case.spec.changes:
            yield case.source.describe(("mistakes", code), Message("idle-mistake", "changes no answer."))
        values = evaluate_steps(case, truth, instead=mistake.instead)
        for name in case.targets[code]:
            wrong = [own[name] for own in _answers(problem, case, variants, {**truth, name: values[name]})]
            if (slot := case.items[name].slot).symbols:
                wrong = [print_answer(slot, case.written_key(name, mistake.instead))] * len(variants)
            answers = [{**key, name: text} for key, text in zip(keys, wrong, strict=True)]
            missed = [
                own[name]
                for own in _mark(problem, variants, answers, "en")
                if own[name].outcome.reason != code
            ]
            if len(missed) > 0.01 * len(variants) or any(
                mark.outcome.verdict == "correct" for mark in missed
            ):
                message = Message(
                    "mistake-missed",
                    "is missed on {name} in {missed} of {total} variants: {mark}",
                    name=name,
                    missed=len(missed),
                    total=len(variants),
                    mark=_described(missed[0]),
                )
                yield case.source.describe(("mistakes", code), message)


def _unprintable(problem: Problem, first: Variant, views: Sequence[Sequence[View]]) -> Iterator[Message]:
    """Every variant's figures, in each language by turns, and one whole sheet with its solution."""
    case = problem.cases[first.case]
    pictures = [picture for picture in every_picture(case) if picture.labels]
    for language, own in zip(WORDING_LANGUAGES, views, strict=True):
        flawed = []
        for view in own:
            drawings = [
                renderer.still(spec, solved, view.scene) for spec, solved, renderer in drawn_machines(view)
            ]
            drawings += [drawing for _, drawing in solution_drawings(view)]
            drawings += [picture_drawing(view, picture) for picture in pictures]
            flawed += [(flaw, view.variant) for drawing in drawings for flaw in drawing.flaws]
        if flawed:
            flaw, variant = flawed[0]
            message = Message(
                "flawed-figure",
                "{count} flaw in the figures ({language}): {flaw}, for {givens}.",
                "{count} flaws in the figures ({language}): {flaw}, for {givens}.",
                count=len(flawed),
                language=language,
                flaw=flaw,
                givens=str(variant.givens),
            )
            yield case.source.describe(("machine" if case.spec.machine else "pictures",), message)
        page = variant_page(problem, first, language, solved=True)
        if not to_pdf(page).complete:
            yield case.source.describe(
                ("text",),
                Message(
                    "unprintable",
                    "the {language} sheet has a character that the PDF cannot print.",
                    language=language,
                ),
            )
