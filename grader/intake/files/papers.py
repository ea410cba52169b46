"""What a file of answers holds, and how a cell becomes an answer."""

import re
from dataclasses import dataclass, field

from grader.course.submission import Answer, Note, Paper
from grader.files.cells import NumberCell, distrust
from grader.files.markdown import unmarked
from grader.intake.files.items import Items
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

_BARE_NUMBERS = re.compile(r"(?=.*\d)(?:[\W\d]|(?<=\d)[eEx]|pi|sqrt)+", re.DOTALL)
_UNCLEAR_UNIT = Message(
    "unclear-unit",
    'The heading of this answer ({place}) says "{text}", which may be a unit but is not understood, '
    "so the answer was taken to be in the sheet's unit.",
)
_TWO_ITEMS = Message(
    "two-items",
    'This answer ({place}, "{label}") names two items, {item} and {other}. It is not clear which it is for.',
)


@dataclass
class AnswerFile:
    """The papers in one file, and the notes on what was doubtful or not read."""

    papers: list[Paper] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)


def make_answer(
    items: Items, label: str, cell: str, unit: str, place: Message, doubt: Message | None = None
) -> Answer:
    """The answer in a cell. A unit that the label states counts when no other is given."""
    if label in items.names and type(cell) is type(unit) is str and not doubt:
        return Answer(label, True, _unprotected(cell), unit and _unprotected(unit), place)
    item, stated = items.match(label)
    name = item or label.strip()
    if type(cell) is not str or type(unit) is not str:
        doubt = doubt or distrust(cell, place) or distrust(unit, place)
    text, unit = _unprotected(cell), _unprotected(unit) or stated.unit
    if item and text and not doubt and (rival := items.rival(label, text, item)):
        doubt = _TWO_ITEMS.fill(place=place, label=excerpt(label.strip()), item=item, other=rival)
    answer = Answer(name, bool(item), text, unit, place, doubt, isinstance(cell, NumberCell))
    # An answer with letters in it has a unit of its own, or needs none.
    if stated.unclear and not unit and _BARE_NUMBERS.fullmatch(text):
        answer.assumed = _UNCLEAR_UNIT.fill(text=excerpt(stated.unclear), place=place)
    return answer


def _unprotected(cell: str) -> str:
    """The cell's text, without the apostrophe or ="…" that keeps a spreadsheet from calculating it.

    Nor does it keep the marks of a Markdown table.
    """
    text = cell.strip()
    if text[:1] in ("*", "`") or "~" in text:
        return unmarked(text).strip()
    if text[:1] not in ("=", "'"):
        return text
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1]
    return text[1:] if re.match(r"'[-=+@\d][^']*$", text) else text
