"""The HTML of each answer's control, and of the notes under it.

A class's requests write thousands of these at once, which takes a template several times as long.
Whatever a student or an author wrote passes through `escape`.
"""

from collections.abc import Mapping
from functools import lru_cache
from html import escape
from string import ascii_lowercase
from typing import NamedTuple

from markupsafe import Markup

from grader.answers.entries import has_entries, join_entries
from grader.answers.slot import Slot
from grader.messages.language import Language
from grader.messages.message import Message, joined
from grader.render.blocks import Page
from grader.render.form_frame import FormFrame
from grader.render.html import blocks_html, rich_html
from grader.web.student.echoes import Echo, place_name
from grader.web.student.fields import entry_name, entry_places, shown_mark
from grader.web.student.words import words
from grader.workflows.replies import Reply
from grader.workflows.worksheet import Worksheet

_ANSWER_TO = Message("answer-to", "Answer to {item}")
_CHECKS_LEFT = Message("checks-left", "Checks left: {count}")
_TYPED_AS_IT_IS = 'autocapitalize="off" autocorrect="off" spellcheck="false"'


class _Field(NamedTuple):
    """What is the same about an item on every student's page."""

    key: str
    number: str
    slot: Slot
    language: Language


def form_body(
    sheet: Worksheet,
    frame: FormFrame,
    echoes: Mapping[str, Echo],
    replies: Mapping[str, Reply],
    left: Mapping[str, int],
    helps: Mapping[str, Markup] | None = None,
) -> Markup:
    """The sheet, with a control for each answer. `left` has how many checks are left, and `helps` any help."""
    controls, notes = {}, {}
    for key, echo in echoes.items():
        field = _Field(key, sheet.record.item_numbers[key], sheet.items[key].slot, sheet.language)
        controls[key] = _control(field, echo)
        notes[key] = _notes(field, echo, replies.get(key), left.get(key)) + str(helps[key] if helps else "")
    return frame.filled(controls, notes)


def _control(field: _Field, echo: Echo) -> str:
    if field.slot.options:
        return _letters(
            field.key,
            _name(field.number, field.language),
            field.slot.kind,
            len(field.slot.options),
            field.language,
            echo.reading.value or (),
        )
    return _grid(field, echo) if has_entries(field.slot) else _whole(field, echo)


def _notes(field: _Field, echo: Echo, reply: Reply | None, left: int | None) -> str:
    key, say, notes = field.key, words(field.language), []
    if reply:
        told = f"<b>{escape(say[reply.told])}</b> {rich_html(reply.hint) if reply.hint else ''}"
        notes.append(f'<span class="told {reply.told}" id="told-{key}">{told}</span>')
    if not field.slot.options:
        status = echo.reading.status
        notes.append(
            f'<span class="echo {status}" id="echo-{key}" aria-live="polite">{escape(echo.text)}</span>'
        )
    if left is not None:
        notes.append(f'<span class="left">{_checks_left(left, field.language)}</span>')
    if has_entries(field.slot):
        if len(field.slot.shape) == 2:
            notes.append(f'<button type="button" class="quiet zeros" hidden>{escape(say["zeros"])}</button>')
        opened = " open" if echo.entries is None else ""
        notes.append(
            f'<details class="whole"{opened}><summary>{escape(say["one_line"])}</summary>{_whole(field, echo)}'
            f'<span class="no-grid">{escape(say["no_grid"])}</span></details>'
        )
    if reply and reply.design:
        page = Page(title="", language=field.language, footer="", blocks=list(reply.design))
        notes.append(f'<div class="design">{blocks_html(page)}</div>')
    return "".join(notes)


def _whole(field: _Field, echo: Echo) -> str:
    """A box of one line would drop the line breaks of a text that came from a file."""
    slot, text = field.slot, escape(echo.typed)
    attributes = _attributes(field, field.key, ())
    if slot.kind == "equations" or len(slot.shape) == 2 or "\n" in text or "\r" in text:
        return f'<textarea {attributes} rows="{min(4, max(slot.shape[:1] or [2]))}">{text}</textarea>'
    return f'<input type="text" {attributes} value="{text}">'


def _grid(field: _Field, echo: Echo) -> str:
    shape, cells = field.slot.shape, []
    entries = echo.entries or [""] * len(entry_places(shape))
    is_matrix = len(shape) == 2
    if is_matrix:
        cells += [f'<i aria-hidden="true" class="top">{column or ""}</i>' for column in range(shape[1] + 1)]
    for n, (place, entry) in enumerate(zip(entry_places(shape), entries, strict=True)):
        if is_matrix and place[1] == 1:
            cells.append(f'<i aria-hidden="true" class="side">{place[0]}</i>')
        state = " disabled" if echo.entries is None else ' aria-invalid="true"' if n in echo.faulty else ""
        attributes = _attributes(field, entry_name(field.key, place), place)
        cells.append(f'<input type="text" {attributes} value="{escape(entry)}"{state}>')
    mark = shown_mark(join_entries(shape, entries), echo.typed)
    kind = ("table" if is_matrix else "list") + (" formulas" if field.slot.symbols else "")
    return (
        f'<span class="entries {kind}" role="group" aria-label="{_name(field.number, field.language)}" '
        f'data-across="{shape[-1]}" style="--across: {shape[-1]}">{"".join(cells)}</span>'
        f'<input type="hidden" name="shown:{field.key}" value="{mark}">'
    )


@lru_cache(maxsize=8192)
def _attributes(field: _Field, name: str, place: tuple[int, ...]) -> str:
    label = _ANSWER_TO.fill(item=field.number)
    label = joined([label, place_name(place)], ". ") if place else label
    symbols = f' data-symbols="{escape(" ".join(field.slot.symbols.values()))}"' if field.slot.symbols else ""
    return (
        f'name="{name}" aria-label="{escape(label.say(field.language))}" aria-describedby="echo-{field.key}" '
        f"{_TYPED_AS_IT_IS}{symbols}"
    )


@lru_cache(maxsize=4096)
def _letters(key: str, name: str, kind: str, count: int, language: Language, chosen: tuple[int, ...]) -> str:
    options = [(letter, letter, n in chosen) for n, letter in enumerate(ascii_lowercase[:count])]
    if kind == "choice":
        options.append(("", escape(words(language)["no_answer"]), not chosen))
    role, control = ("radiogroup", "radio") if kind == "choice" else ("group", "checkbox")
    labels = (
        f'<label><input type="{control}" name="{key}" value="{value}"{" checked" if is_chosen else ""}> {text}</label>'
        for value, text, is_chosen in options
    )
    return f'<span class="letters" role="{role}" aria-label="{name}">{"".join(labels)}</span>'


@lru_cache(maxsize=4096)
def _name(number: str, language: Language) -> str:
    return escape(_ANSWER_TO.fill(item=number).say(language))


@lru_cache(maxsize=64)
def _checks_left(count: int, language: Language) -> str:
    return escape(_CHECKS_LEFT.fill(count=count).say(language))
