"""The guide at the head of a sheet: how answers are typed and marked, for the kinds that this sheet asks for."""

from collections.abc import Iterator, Sequence

from grader.answers.compare import SMALL_COMPONENT
from grader.answers.slot import CHOICE_KINDS, Slot
from grader.bank.problem import Item
from grader.messages.language import Language
from grader.messages.message import Message, joined
from grader.notation.numbers import printed
from grader.render.blocks import Rich, styled
from grader.render.conventions import ARROWS, band_text, sense_arrow, usual_bands

# In each line, what comes before the first full stop is its title, and what is between backticks is typed.
_NUMBERS = Message(
    "guide",
    "Numbers. Keep at least four significant figures. Use a decimal point and no thousands separator: `1234.5`, "
    "`1.5e-3` for 1.5 × 10⁻³, `10/3`, `5*sqrt(3)`. If you use another unit than the one shown, type it too.",
)
_WHOLE = Message("guide", "Counts. Give the exact whole number.")
_EXACT = Message(
    "guide", "Exact values. Give a whole number or a fraction, like `-7/3`, and never a rounded decimal."
)
_VECTORS = Message(
    "guide",
    "Vectors. Give the signed components in the order of the figure's axes, unless the item gives another order: "
    "one in each box, or `(2.5, -4)` in a file.",
)
_LISTS = Message("guide", "Lists. Give one number in each box, or `(3, 1, 4)` in a file.")
_MATRICES = Message(
    "guide",
    "Matrices. Give one entry in each box, zeros too, or row by row in a file: `[[1, 0], [2.5, -4]]`.",
)
_FORMULAS = Message(
    "guide",
    "Formulas. Type them on one line, like `2*a*sin(theta)^2/sqrt(b)`. Each symbol stands for its number in the "
    "sheet's unit, with angles in radians.",
)
_EQUATIONS = Message(
    "guide",
    "Equations. Type them like `3*x + y^2 = 7*b`, with a semicolon between two that share a box. "
    "Any equivalent set is right.",
)
_DESIGNS = Message(
    "guide",
    "Designs. Give the numbers in the order asked: one in each box, or `(1, 2, 3, 4)` in a file. "
    "Any set that meets the conditions is right.",
)
_REAL_DESIGNS = Message(
    "guide",
    "Designs. Give the numbers in the order asked: one in each box, or `(12.5, 40, 86.3)` in a file. Any set that "
    "meets the conditions is right. They allow for rounding to {figures} figures, and the usual tolerance does not apply.",
)
_CHOICES = Message("guide", "Choices. Type the letter of the option, like `b`.")
_SEVERAL = Message("guide", "Where several are asked for, type them all, like `a, c`.")
_SI = Message("guide", "SI. Where the unit is given as SI, use metres, kilograms, seconds and radians.")
_DIRECTIONS = Message("guide", "Directions. Any whole turn may be added: −30° and 330° are both right.")
_FROM_X = Message("guide", "Measure them counter-clockwise from +x, unless the item says otherwise.")
_SIGNS = Message("guide", "Signs. An arrow marks the positive sense, as seen in the figure: {arrows}.")
_MAGNITUDES = Message(
    "guide", "Where one number is asked for, with no arrow and no word of its sign, give the magnitude."
)
_ONLY_MAGNITUDES = Message(
    "guide", "Signs. Where an item asks for one number and says nothing of its sign, give the magnitude."
)
_SENSES = {
    "ccw": Message("sense-arrow", "counter-clockwise"),
    "cw": Message("sense-arrow", "clockwise"),
    "up": Message("sense-arrow", "upwards"),
    "down": Message("sense-arrow", "downwards"),
    "right": Message("sense-arrow", "to the right"),
    "left": Message("sense-arrow", "to the left"),
}
_TOLERANCE = Message("guide", "Tolerance. {band}, unless the item says otherwise.")
_TOLERANCES = Message(
    "guide", "Tolerance. {band}, and {turn} for directions, unless the item says otherwise."
)
_OF_DIRECTIONS = Message("guide", "Tolerance. {turn} for directions, unless the item says otherwise.")
_COMPONENTS = Message(
    "guide",
    "It applies to each component, but at {band} a very small one may be off by up to {share} "
    "of the largest in the same unit.",
)


def guide(items: Sequence[Item], language: Language) -> list[Rich]:
    """All the lines of the guide for these items."""
    lines = [_line(rule, language) for rule in _typing([item.slot for item in items])]
    return lines + marking_guide(items, language)


def marking_guide(items: Sequence[Item], language: Language) -> list[Rich]:
    """The lines on directions, signs and tolerance, which hold however the answers are typed."""
    rules = (_directions(items), _signs(items, language), _tolerance([item.slot for item in items], language))
    return [_line(rule, language) for rule in rules if rule]


def _line(rule: Message, language: Language) -> Rich:
    title, stop, text = rule.say(language).partition(". ")
    pieces = enumerate(text.split("`"))
    return [styled("strong", title + stop), *(styled("code", part) if n % 2 else part for n, part in pieces)]


def _typing(slots: Sequence[Slot]) -> Iterator[Message]:
    kinds = {slot.kind for slot in slots}
    figures = max(slot.figures for slot in slots) if slots else 0
    rules = (
        (_NUMBERS, kinds & {"number", "direction", "vector", "matrix"} or figures),
        (_WHOLE, "integer" in kinds),
        (_EXACT, "exact" in kinds),
        (_VECTORS, any(len(slot.shape) == 1 and slot.kind in ("vector", "formula") for slot in slots)),
        (_LISTS, any(len(slot.shape) == 1 and slot.kind in ("integer", "exact") for slot in slots)),
        (_MATRICES, any(len(slot.shape) == 2 for slot in slots)),
        (_SI, any(slot.mixed_units and slot.kind != "equations" for slot in slots)),
        (_FORMULAS, kinds & {"formula", "equations"}),
        (_EQUATIONS, "equations" in kinds),
        (_REAL_DESIGNS.fill(figures=figures) if figures else _DESIGNS, "design" in kinds),
        (joined([_CHOICES, _SEVERAL]) if "choices" in kinds else _CHOICES, kinds & set(CHOICE_KINDS)),
    )
    return (rule for rule, is_asked in rules if is_asked)


def _directions(items: Sequence[Item]) -> Message | None:
    directions = [item for item in items if item.slot.kind == "direction"]
    if not directions:
        return None
    return _DIRECTIONS if all(item.convention for item in directions) else joined([_DIRECTIONS, _FROM_X])


def _signs(items: Sequence[Item], language: Language) -> Message | None:
    shown = {sense_arrow(item) for item in items}
    arrows = [
        f"{arrow}\N{NO-BREAK SPACE}{_SENSES[sense].say(language)}"
        for sense, arrow in ARROWS.items()
        if arrow in shown
    ]
    has_magnitudes = any(item.slot.sense == "magnitude" for item in items)
    if not arrows:
        return _ONLY_MAGNITUDES if has_magnitudes else None
    legend = _SIGNS.fill(arrows=", ".join(arrows))
    return joined([legend, _MAGNITUDES]) if has_magnitudes else legend


def _tolerance(slots: Sequence[Slot], language: Language) -> Message | None:
    usual = usual_bands(slots, language)
    if not usual.values:
        return _OF_DIRECTIONS.fill(turn=usual.directions) if usual.directions else None
    rule = (
        _TOLERANCES.fill(band=usual.values, turn=usual.directions)
        if usual.directions
        else _TOLERANCE.fill(band=usual.values)
    )
    if not any(slot.shape and slot.tolerance.relative and not slot.symbols for slot in slots):
        return rule
    relative = next(slot.tolerance.relative for slot in slots if band_text(slot, language) == usual.values)
    share = printed(100 * relative * SMALL_COMPONENT, language, 4) + "\N{NO-BREAK SPACE}%"
    return joined([rule, _COMPONENTS.fill(band=usual.values, share=share)])
