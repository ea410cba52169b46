"""From the boxes of one item to its answer, written as a student would write it on one line."""

import math
import re
from collections.abc import Sequence

from grader.course.submission import Answer
from grader.intake.pdf.pages import Box
from grader.messages.excerpts import excerpt
from grader.messages.message import Message
from grader.notation.typed.clean import clean, is_blank
from grader.notation.typed.pieces import outside
from grader.notation.typed.quantity import split_unit
from grader.notation.typed.read import MOST_CHARACTERS

# It stands for an entry that is not known. No reader of answers accepts it.
_UNKNOWN = "?"
_WHOLE_LIST = re.compile(r"[;∠]|, |\] ?,? ?\[")
_PLACE = Message("place", "page {number}")
_ONLY_SHOWN = Message(
    "only-shown",
    "The box shows something, but the PDF viewer did not save it. Type it again, and save the file.",
)
_SHOWS_OTHER = Message(
    "shows-other", 'The box holds "{text}", which is what was read, but shows something else. Type it again.'
)
_TWO_COPIES = Message("conflicting-answers", "It was answered in different ways: {texts}.")
_LOST_BOXES = Message("missing-boxes", "Some boxes of this answer are no longer in the file.")
_HALF_FILLED = Message(
    "half-filled", "Some boxes of this answer are empty. Fill in each one, with 0 where that is the value."
)
_SEVERAL_IN_ONE = Message("several-in-a-box", 'One box holds several values, "{text}". Type one in each box.')
_EMPTY_AS_ZERO = Message("empty-as-zero", "The empty boxes of the matrix were taken as 0.")
_UNIT_FOR_ALL = Message("unit-for-all", 'The unit "{unit}" in the last box was taken for all the boxes.')


def answer_in(boxes: Sequence[Box], known: bool) -> Answer:
    """The answer in an item's boxes. If pages are repeated, each box comes more than once."""
    name = boxes[0].name
    answer = Answer(name.item, known, "", "", _PLACE.fill(number=boxes[0].page))
    typed: dict[int, list[str]] = {}
    for box in boxes:
        texts, text = typed.setdefault(box.name.entry, []), box.text.strip()
        if text and text not in texts:
            texts.append(text)
    entries = [" | ".join(typed.get(index, ())) for index in range(math.prod(name.shape))]
    if not name.shape:
        answer.text = entries[0]
    elif any(entries):
        _join(answer, entries, name.shape)
    if stale := next((box for box in boxes if box.shows_other and box.text), None):
        answer.assumed = _SHOWS_OTHER.fill(text=excerpt(stale.text))
    if both := next((texts for texts in typed.values() if len(texts) > 1), None):
        answer.doubt = _TWO_COPIES.fill(texts=" | ".join(map(excerpt, both)))
    elif any(box.shows_other and not box.text for box in boxes):
        answer.doubt = _ONLY_SHOWN
    elif len(typed) < len(entries):
        answer.doubt = _LOST_BOXES
    return answer


def _join(answer: Answer, entries: list[str], shape: tuple[int, ...]) -> None:
    """Semicolons separate the entries, so that a comma in a box is never taken for a separator."""
    plain = [clean(entry[:MOST_CHARACTERS]) for entry in entries]
    filled = [not is_blank(entry) for entry in plain]
    if not any(filled):
        return
    if not any(filled[1:]) and _WHOLE_LIST.search(plain[0]):
        answer.text = entries[0]
        return
    gap = _UNKNOWN
    if crowded := next((entry for entry in plain if outside(entry, r"[;\n\t]")), None):
        answer.doubt = _SEVERAL_IN_ONE.fill(text=excerpt(crowded))
    elif not all(filled) and len(shape) == 1:
        answer.doubt = _HALF_FILLED
    elif not all(filled):
        # Books leave out the zeros of a matrix. If that does not make it right, a person decides.
        gap, answer.assumed = "0", _EMPTY_AS_ZERO
    elif unit := _lone_unit(plain):
        answer.assumed = _UNIT_FOR_ALL.fill(unit=unit)
    cells = [entry if is_filled else gap for entry, is_filled in zip(entries, filled, strict=True)]
    rows = ["; ".join(cells[start : start + shape[-1]]) for start in range(0, len(cells), shape[-1])]
    answer.text = f"({rows[0]})" if len(shape) == 1 else "[" + "; ".join(f"[{row}]" for row in rows) + "]"


def _lone_unit(entries: list[str]) -> str:
    """The unit of the last entry, if it is the only one and there are others that it changes."""
    *others, last = entries
    if any(split_unit(entry)[1] for entry in others) or not any(entry.strip("0.,-") for entry in others):
        return ""
    return split_unit(last)[1]
