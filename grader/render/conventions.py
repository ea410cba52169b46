"""What an answer line tells the student: the form of the answer, its sign and its tolerance."""

import re
import unicodedata
from collections.abc import Iterable

from grader.answers.slot import EXACT_KINDS, Slot
from grader.bank.problem import Item
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import printed, with_unit
from grader.render.blocks import Rich, styled
from grader.render.math import separator
from grader.render.view import View

_SENSES = {
    "ccw": Message("ccw", "Counter-clockwise positive."),
    "cw": Message("cw", "Clockwise positive."),
    "up": Message("up", "Positive upwards."),
    "down": Message("down", "Positive downwards."),
    "right": Message("right", "Positive to the right."),
    "left": Message("left", "Positive to the left."),
    "outward": Message("outward", "Positive outwards."),
    "inward": Message("inward", "Positive inwards."),
    "magnitude": Message("magnitude", "Magnitude, with no sign."),
}
_FROM_X = Message("from-x", "From $+x$, counter-clockwise.")
_AXES = {
    2: Message("signed-components-x", "Signed components $(x, y)$."),
    3: Message("signed-components-x", "Signed components $(x, y, z)$."),
}
_LIST = Message("list", "{n} values: ({gaps}).")
_MATRIX = Message("matrix", "A {rows} × {columns} matrix, row by row: [[…, …], […, …]].")
_FRACTION = Message("fraction", "Give a fraction.")
_FORMULA = Message("formula", "A formula in {symbols} (type {typed}).")
_FORMULAS = Message("formulas", "Formulas in {symbols} (type {typed}).")
_EQUATION = Message("equation", "An equation in {symbols} (type {typed}).")
_EQUATIONS = Message("equations", "Equations, separated by semicolons, in {symbols} (type {typed}).")
_ANY_VALID = Message("any-valid", "any valid")
_OWN_NUMBERS = Message("own-numbers", "You may put in your value of {symbols}.")
_EXACT = Message("exact", "exact")
_BELOW = Message("below", "± {floor} if under {floor}")


def convention(view: View, item: Item) -> Rich:
    """The note under an item: what form its answer takes, and which sense is positive."""
    slot, spans = item.slot, list[Rich]()
    stated = item.convention or (_FROM_X if slot.kind == "direction" else _SENSES.get(slot.sense or ""))
    if slot.symbols:
        spans.append(_symbols(view, item))
    shows_form = (
        item.convention
        and len(slot.shape) == 1
        and re.search(r"\([^()]+,[^()]+\)", item.convention.say("en"))
    )
    if not shows_form and (form := _form(slot, stated is not None, view.language)):
        spans.append([*view.rich(form), " "])
    if stated:
        spans.append([*view.rich(stated), " "])
    if slot.kind == "exact":
        spans.append([_FRACTION.say(view.language)])
    return [span for part in spans for span in part]


def tolerance(slot: Slot, language: Language) -> Rich:
    """How close an answer must be."""
    if slot.kind in ("design", "equations"):
        return [_ANY_VALID.say(language)]
    if slot.kind in EXACT_KINDS:
        return [_EXACT.say(language)]
    band = slot.tolerance
    if band.absolute:
        return ["± " + with_unit(printed(band.absolute, language, 4), slot.unit)]
    floor = (
        [styled("note", _BELOW.fill(floor=printed(band.floor, language)).say(language))] if band.floor else []
    )
    return [f"± {printed(100 * band.relative, language, 4)}\N{NO-BREAK SPACE}%", *floor]


def as_typed(name: str, symbol: str) -> str:
    """A symbol as a keyboard can type it: `θ_2` is `theta_2`. One with dots or primes goes by its name."""

    def spell(letter: re.Match[str]) -> str:
        word = unicodedata.name(letter[0]).split()[-1].lower().replace("lamda", "lambda")
        return word.title() if letter[0].isupper() else word

    spelt = re.sub(r"[Α-Ωα-ω]", spell, symbol)
    return spelt if spelt.isascii() and spelt.isidentifier() else name


def _form(slot: Slot, explained: bool, language: Language) -> Message | None:
    if len(slot.shape) == 2:
        return _MATRIX.fill(rows=slot.shape[0], columns=slot.shape[1])
    if not slot.shape or slot.kind == "equations":
        return None
    if slot.shape[0] in _AXES and not explained and slot.kind in ("vector", "formula"):
        return _AXES[slot.shape[0]]
    gaps = ["…"] * min(8, slot.shape[0])
    return _LIST.fill(n=slot.shape[0], gaps=f"{separator(language)} ".join(gaps))


def _symbols(view: View, item: Item) -> Rich:
    slot, spec, language = item.slot, view.case.spec, view.language

    def listed(names: Iterable[str]) -> Rich:
        spans: Rich = [span for name in names for span in (view.symbol(name), ", ")]
        return spans[:-1]

    kind = _FORMULAS if slot.shape else _FORMULA
    if slot.kind == "equations":
        kind = _EQUATION if slot.shape == (1,) else _EQUATIONS
    typed = ", ".join(as_typed(name, symbol) for name, symbol in slot.symbols.items())
    spans = _filled(kind, language, symbols=listed(slot.symbols), typed=[styled("code", typed)])
    moving = (*spec.ask[item.name].vary, *spec.ask[item.name].coordinates)
    constants = [name for name in slot.symbols if name in spec.given and name not in moving]
    if constants:
        spans += _filled(_OWN_NUMBERS, language, symbols=listed(constants))
    return spans


def _filled(sentence: Message, language: Language, **fields: Rich) -> Rich:
    """A sentence with spans in its fields, and a space after it."""
    spans: Rich = []
    for index, piece in enumerate(re.split(r"\{(\w+)\}", sentence.say(language) + " ")):
        spans += fields[piece] if index % 2 else [piece]
    return spans
