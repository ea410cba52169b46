"""What an answer line asks for, as one line of text in the student's blank files. It says nothing of the key."""

import re
from typing import NamedTuple, cast, get_args
from urllib.parse import unquote

from grader.answers.slot import Kind, Slot
from grader.messages.language import SOURCE_LANGUAGE, Language, languages
from grader.messages.message import quoting
from grader.notation.typed.reading import Sense
from grader.notation.units import UnitError, parse_unit

_FORM = re.compile(r"form1(?: [a-z]+=[^\s,;\"]*)+")


class Form(NamedTuple):
    """One item as a blank file describes it."""

    item: str
    symbol: str
    language: Language
    slot: Slot
    number: str = ""
    """Its short number, if its sheet has them."""


def write_form(form: Form) -> str:
    """The form as one line of ASCII, which `find_forms` reads back."""
    slot = form.slot
    fields = {
        "item": form.item,
        "number": form.number,
        "symbol": _quoted(form.symbol),
        "language": form.language,
        "kind": slot.kind,
        "unit": _quoted(slot.unit.text),
        "degrees": slot.unit.stands_for,
        "size": "x".join(map(str, slot.shape)),
        "sense": slot.sense or "",
        "symbols": "|".join(f"{name}:{_quoted(symbol)}" for name, symbol in slot.symbols.items()),
        "options": str(len(slot.options) or ""),
    }
    return " ".join(["form1", *(f"{name}={value}" for name, value in fields.items() if value)])


def find_forms(text: str) -> dict[str, Form]:
    """The forms in a text, by item. One that has been damaged is passed over."""
    forms = {}
    for found in _FORM.finditer(text):
        try:
            form = _parse(dict(field.split("=", 1) for field in found[0].split()[1:]))
        except (KeyError, ValueError, UnitError):
            continue
        forms[form.item] = form
    return forms


def _quoted(text: str) -> str:
    """ASCII only, so that it survives whatever encoding a spreadsheet saves in."""
    return re.sub(r"[^A-Za-z0-9_*/^()]", lambda c: "".join(f"%{byte:02X}" for byte in c[0].encode()), text)


def _parse(fields: dict[str, str]) -> Form:
    if fields["kind"] not in get_args(Kind) or fields.get("sense", "ccw") not in get_args(Sense):
        raise ValueError
    unit = unquote(fields.get("unit", ""))
    degrees = {"difference": f"Δ{unit}", "temperature": "kelvin" if unit == "K" else unit}
    slot = Slot(
        cast(Kind, fields["kind"]),
        parse_unit(degrees.get(fields.get("degrees", ""), unit)),
        shape=tuple(int(size) for size in fields.get("size", "").split("x") if size),
        sense=cast(Sense | None, fields.get("sense")),
        symbols={
            pair.split(":")[0]: unquote(pair.split(":")[-1])
            for pair in fields.get("symbols", "").split("|")
            if pair
        },
        options=tuple(quoting("option", f"#{n}") for n in range(min(26, int(fields.get("options", 0))))),
    )
    language = fields["language"] if fields["language"] in languages() else SOURCE_LANGUAGE
    return Form(fields["item"], unquote(fields.get("symbol", "")), language, slot, fields.get("number", ""))
