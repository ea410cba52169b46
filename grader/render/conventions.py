"""What a sheet says beside an item: the form of the answer, its sign and its tolerance.

Whatever holds for most of a sheet is left to its guide, and what several items of a part share is said once.
"""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grader.answers.slot import EXACT_KINDS, Slot, Tolerance
from grader.bank.problem import Item
from grader.course.record import Line
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import printed, with_unit
from grader.render.blocks import Paragraph, Rich, Span, paragraph, styled
from grader.render.view import View

ARROWS = {"ccw": "↺", "cw": "↻", "up": "↑", "down": "↓", "right": "→", "left": "←"}
_SENSES = {
    "outward": Message("outward", "Positive outwards."),
    "inward": Message("inward", "Positive inwards."),
}
_MATRIX = Message("matrix", "A {rows} × {columns} matrix.")
_FRACTION = Message("fraction", "Exact value.")
_FORMULA = Message("formula", "A formula in {symbols} (type {typed}).")
_FORMULAS = Message("formulas", "Formulas in {symbols} (type {typed}).")
_EQUATION = Message("equation", "An equation in {symbols} (type {typed}).")
_EQUATIONS = Message("equations", "Equations in {symbols} (type {typed}).")
_OWN_NUMBERS = Message("own-numbers", "You may put in your value of {symbols}.")
_OWN_VALUES = Message("own-numbers", "You may put in your values of {symbols} and {last}.")
_WITHIN = Message("within", "Tolerance {band}.")
_BELOW = Message("below", "{band}, or ±{floor} if under {floor}")
_SHARED_BY = 3  # items, at least, for a note to be said once for all of them


class UsualBands(NamedTuple):
    """The tolerances that a sheet's guide states, as it prints them. One is empty if no item has such a tolerance."""

    values: str
    directions: str


def usual_bands(slots: Sequence[Slot], language: Language) -> UsualBands:
    """The commonest tolerance of the values, and that of the directions."""

    def commonest(among: Iterable[Slot]) -> str:
        counts = Counter(filter(None, (band_text(slot, language) for slot in among)))
        return max(counts, key=counts.__getitem__, default="")

    return UsualBands(
        commonest(slot for slot in slots if slot.tolerance == Tolerance(slot.tolerance.relative)),
        commonest(slot for slot in slots if slot.kind == "direction"),
    )


def band_text(slot: Slot, language: Language) -> str:
    """How close an answer must be, such as `±1 %`. It is empty for one that is simply right or wrong."""
    if slot.kind in (*EXACT_KINDS, "equations"):
        return ""
    band = slot.tolerance
    if band.absolute:
        return "±" + with_unit(printed(band.absolute, language, 4), slot.unit)
    text = f"±{printed(100 * band.relative, language, 4)}\N{NO-BREAK SPACE}%"
    if band.floor:
        return _BELOW.fill(band=text, floor=with_unit(printed(band.floor, language), slot.unit)).say(language)
    return text


def sense_arrow(item: Item) -> str:
    """The arrow that shows an item's positive sense, unless its own words or the guide say it."""
    if item.convention or (item.slot.kind == "direction" and item.slot.sense != "cw"):
        return ""
    return ARROWS.get(item.slot.sense or "", "")


def part_notes(
    view: View, lines: Sequence[Line], usual: UsualBands
) -> tuple[list[Paragraph], dict[str, Rich]]:
    """What is said once for several items of a part, and what is left to say beside each, by id."""
    notes = {line.id: _notes(view, line.item, usual) for line in lines}
    shared: dict[tuple[str, ...], Rich] = {}
    for line in lines:
        for note in list(notes[line.id]):
            alike = tuple(other.id for other in lines if note in notes[other.id])
            if len(alike) >= _SHARED_BY and line.number != line.id:
                shared.setdefault(alike, []).extend([*note, " "])
                for key in alike:
                    notes[key].remove(note)
    once: list[Paragraph] = []
    for alike, said in shared.items():
        text = styled("aside", styled("strong", _numbers(lines, alike) + ": "), *said)
        once.append({**paragraph([text], keep_with_next=True), "items": list(alike)})
    return once, {key: [span for note in own for span in (" ", *note)] for key, own in notes.items()}


def item_name(number: str) -> Span:
    """An item as its sheet calls it: a number in bold, or an id in code type."""
    return styled("strong" if number[0].isdigit() else "code", number)


def _numbers(lines: Sequence[Line], ids: Sequence[str]) -> str:
    """Such as `2a–2d`, or `2a, 2c, 2d` where there are gaps."""
    places = [place for place, line in enumerate(lines) if line.id in ids]
    numbers = [lines[place].number for place in places]
    is_run = places[-1] - places[0] == len(places) - 1
    return f"{numbers[0]}–{numbers[-1]}" if is_run else ", ".join(numbers)


def _notes(view: View, item: Item, usual: UsualBands) -> list[Rich]:
    slot, language, notes = item.slot, view.language, list[Rich]()
    if len(slot.shape) == 2:
        notes.append([_MATRIX.fill(rows=slot.shape[0], columns=slot.shape[1]).say(language)])
    if slot.symbols:
        notes.append(_symbols(view, item))
    stated, statement = item.convention or _SENSES.get(slot.sense or ""), view.case.spec.text
    if stated and not (statement and stated.say(language) in statement.say(language)):
        notes.append(view.rich(stated))
    if slot.kind == "exact":
        notes.append([_FRACTION.say(language)])
    band = band_text(slot, language)
    if band and band != (usual.directions if slot.kind == "direction" else usual.values):
        notes.append([_WITHIN.fill(band=band).say(language)])
    return notes


def as_typed(name: str, symbol: str) -> str:
    """A symbol as a keyboard can type it: `θ_2` is `theta_2`. One with dots or primes goes by its name."""

    def spell(letter: re.Match[str]) -> str:
        word = unicodedata.name(letter[0]).split()[-1].lower().replace("lamda", "lambda")
        return word.title() if letter[0].isupper() else word

    spelt = re.sub(r"[Α-Ωα-ω]", spell, symbol)
    return spelt if spelt.isascii() and spelt.isidentifier() else name


def _symbols(view: View, item: Item) -> Rich:
    slot, spec, language = item.slot, view.case.spec, view.language

    def listed(names: Iterable[str]) -> Rich:
        spans: Rich = [span for name in names for span in (view.symbol(name), ", ")]
        return spans[:-1]

    kind = _FORMULAS if slot.shape else _FORMULA
    if slot.kind == "equations":
        kind = _EQUATION if slot.shape == (1,) else _EQUATIONS
    typed = ", ".join(as_typed(name, symbol) for name, symbol in slot.symbols.items())
    spans = filled(kind, language, symbols=listed(slot.symbols), typed=[styled("code", typed)])
    moving = (*spec.ask[item.name].vary, *spec.ask[item.name].coordinates)
    constants = [name for name in slot.symbols if name in spec.given and name not in moving]
    if len(constants) == 1:
        spans += [" ", *filled(_OWN_NUMBERS, language, symbols=listed(constants))]
    elif constants:
        spans += [
            " ",
            *filled(_OWN_VALUES, language, symbols=listed(constants[:-1]), last=listed(constants[-1:])),
        ]
    return spans


def filled(sentence: Message, language: Language, **fields: Rich) -> Rich:
    """A sentence with spans in its fields."""
    spans: Rich = []
    for index, piece in enumerate(re.split(r"\{(\w+)\}", sentence.say(language))):
        spans += fields[piece] if index % 2 else [piece]
    return spans
