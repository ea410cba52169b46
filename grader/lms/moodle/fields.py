"""Each kind of answer as Moodle's cloze fields."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from string import ascii_lowercase
from typing import Any

import numpy as np

from grader.answers.compare import band, with_slack
from grader.answers.slot import CHOICE_KINDS, Slot
from grader.bank.problem import Case, Item
from grader.course.record import Line
from grader.lms.moodle.cloze import ClozeOption, Field, near
from grader.lms.moodle.mistakes import Mistaken
from grader.messages.message import Message
from grader.notation.numbers import plain
from grader.render.plain import plain_text
from grader.render.view import View

_UNMARKABLE = {
    "formula": Message("unmarkable", "Moodle cannot mark formulas"),
    "equations": Message("unmarkable", "Moodle cannot mark equations"),
    "design": Message("unmarkable", "Moodle cannot mark designs"),
}
_AFTER_DESIGN = Message("unmarkable", "Moodle cannot mark answers that depend on the student's design")


def obstacle(case: Case, item: Item) -> Message | None:
    """What keeps Moodle from marking this item, if anything does."""
    if item.slot.kind in _UNMARKABLE:
        return _UNMARKABLE[item.slot.kind]
    earlier = (case.items[name] for name in case.ancestors.get(item.name, ()) if name in case.items)
    return _AFTER_DESIGN if any(other.slot.kind == "design" for other in earlier) else None


def fields_of(view: View, line: Line, mistakes: Sequence[Mistaken]) -> list[Field]:
    """One field, or one for each component, row by row."""
    slot = line.item.slot
    answers = [(line.key, 1.0, "")] + [
        (value, outcome.credit, plain_text(view.rich(outcome.why)) if outcome.why else "")
        for value, outcome in mistakes
    ]
    if slot.kind in CHOICE_KINDS:
        return [_letters(slot, answers, view.case.spec.negative if view.problem.questions else 0.0)]
    fields = []
    for index, key in enumerate(np.ravel(line.key)):
        as_fraction = slot.kind == "exact" and _fraction(key) is not None
        options: dict[str, ClozeOption] = {}
        for value, credit, why in answers:
            for text in (
                _fraction_texts(np.ravel(value)[index]) if as_fraction else _bands(slot, value, index)
            ):
                options.setdefault(text, ClozeOption(text, credit, why))
        fields.append(Field("SHORTANSWER" if as_fraction else "NUMERICAL", list(options.values())))
    return fields


def _letters(slot: Slot, answers: Sequence[tuple[Any, float, str]], negative: float) -> Field:
    """The options stand in the text, since a drop-down list cannot show formulas."""
    letters, right = ascii_lowercase[: len(slot.options)], answers[0][0]
    if slot.kind == "choices":
        shares = [1 / len(right) if position in right else -1.0 for position in range(len(letters))]
        return Field("MULTIRESPONSE_H", list(map(ClozeOption, letters, shares)))
    known = {value[0]: (credit, why) for value, credit, why in answers}
    return Field(
        "MULTICHOICE",
        [ClozeOption(letter, *known.get(at, (-negative, ""))) for at, letter in enumerate(letters)],
    )


def _bands(slot: Slot, value: Any, index: int) -> Iterator[str]:
    whole = np.array(value, dtype=float)[..., None]
    centre, allowed = float(whole.ravel()[index]), float(band(slot, whole).ravel()[index])
    centres = [centre]
    if slot.kind == "direction":
        # Moodle does not know that directions repeat every turn.
        turn = 2 * np.pi / slot.unit.factor
        centres = [centre % turn + turns * turn for turns in (0, -1, 1)]
    for middle in centres:
        yield near(middle, with_slack(allowed, middle))


def _fraction(value: float) -> Fraction | None:
    ratio = Fraction(value).limit_denominator(10**7)
    return ratio if abs(ratio - value) <= 1e-13 * abs(value) + 1e-15 else None


def _fraction_texts(value: float) -> list[str]:
    """A numerical field would read 1/3 as 1, so a fraction is compared as text, in its usual spellings."""
    if (ratio := _fraction(value)) is None:
        return []
    above, below = abs(ratio.numerator), ratio.denominator
    texts = [str(above)] if below == 1 else []
    texts += [f"{above}/{below}", f"{above} / {below}"]
    if Fraction(decimal := plain(abs(value))) == abs(ratio):
        texts += [decimal, decimal.replace(".", ",")]
    if ratio < 0:
        return [*(sign + text for sign in ("-", "−", "- ") for text in texts), f"{above}/-{below}"]
    return [sign + text for sign in ("", "+") for text in texts]
