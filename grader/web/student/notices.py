"""What a student's own page says at its top: whether the work is handed in, and what a button has just done."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from grader.messages.message import Message
from grader.storage.drafts import Merge
from grader.web.student.echoes import Echo
from grader.workflows.replies import Reply
from grader.workflows.self_check import Sitting
from grader.workflows.worksheet import Worksheet

State = Literal["not-handed-in", "handed-in", "changed"]

_SIGNS = {
    "not-handed-in": Message("sign", "Not handed in"),
    "handed-in": Message("sign", "Handed in"),
    "changed": Message("sign", "Changed since you handed in"),
}
_CHECKED = Message(
    "checked",
    "Checked: {right} right, {wrong} wrong, {count} unreadable. Checking does not hand in.",
    "Checked: {right} right, {wrong} wrong, {count} unreadable. Checking does not hand in.",
)
_SAVED = Message("saved", "Saved. Saving does not hand in.")
_NOT_HANDED_IN = Message("not-handed-in", "You have not handed in yet. Saving and checking do not hand in.")
_HANDED_IN = Message(
    "handed-in",
    "Handed in on {when}, receipt {number}: {count} answer. The last hand-in is the one that counts.",
    "Handed in on {when}, receipt {number}: {count} answers. The last hand-in is the one that counts.",
)
_LEFT_BLANK = Message("left-blank", "Left blank: {items}.")
_CHANGED = Message(
    "changed",
    "You have changed answers since you handed in: {items}. The changes are saved, but they are not handed in.",
)
_NEWER = Message(
    "newer-answers",
    "This page was out of date. It now shows what you saved in another tab or on another device for: {items}.",
)
_BEHIND = Message(
    "behind",
    "These answers were changed in another tab or on another device, so what is typed for them here is not saved: "
    "{items}. Press Save to see the saved ones.",
)
_NOT_TAKEN = Message(
    "not-taken",
    '{item} was changed in another tab or on another device, so "{text}" was not saved over it. '
    "Enter it again if it is the one that you want.",
)
_NOT_ERASED = Message(
    "not-taken", "{item} was changed in another tab or on another device, so it was not erased."
)
_NEWER_HANDED_IN = Message(
    "newer-handed-in", "The answers now on this page are the ones that were handed in. Look them over."
)
_UNREADABLE = Message("unreadable-answers", "This cannot be read: {items}.", "These cannot be read: {items}.")
_EXTENSION = Message("extension", "Your own due date is {when}.")
_CLOSED = Message("closed", "Handing in has closed.")
_CHECKS = Message(
    "checks-allowed",
    "You can check {count} value of each answer.",
    "You can check up to {count} different values of each answer.",
)


class Standing(NamedTuple):
    """Whether a student's saved answers are handed in, in their language."""

    state: State
    sign: str
    lines: list[str]


def standing_of(own: Sitting, texts: Mapping[str, str]) -> Standing:
    """What the student has handed in, whether these answers differ from it, and until when they can hand in."""
    receipt, assignment = own.receipt(), own.record.assignment
    state: State = "not-handed-in"
    lines = [_NOT_HANDED_IN]
    if receipt:
        sent = {key: receipt.answers.get(key, "") for key in texts}
        when, count = assignment.printed(receipt.time), sum(map(bool, receipt.answers.values()))
        state, lines = "handed-in", [_HANDED_IN.fill(when=when, number=receipt.number, count=count)]
        if changed := [key for key, text in texts.items() if text.splitlines() != sent[key].splitlines()]:
            state, lines = "changed", [_CHANGED.fill(items=_listed(own, changed)), *lines]
        elif blank := [key for key, text in sent.items() if not text]:
            lines.append(_LEFT_BLANK.fill(items=_listed(own, blank)))
    if own.extension:
        lines.append(_EXTENSION.fill(when=assignment.printed(own.extension)))
    if not own.can_hand_in:
        lines.append(_CLOSED)
    if assignment.checks and not receipt:
        lines.append(_CHECKS.fill(count=assignment.checks))
    return Standing(state, _SIGNS[state].say(own.language), [line.say(own.language) for line in lines])


def other_tabs(own: Sitting, merge: Merge, is_handed_in: bool) -> Iterator[Message]:
    """How the saved answers, which the page now shows, differ from those that this tab posted."""
    if merge.newer:
        yield _NEWER.fill(items=_listed(own, merge.newer))
    for key, text in merge.refused.items():
        item = own.record.item_numbers[key]
        yield _NOT_TAKEN.fill(item=item, text=text) if text else _NOT_ERASED.fill(item=item)
    if is_handed_in and (merge.newer or merge.refused):
        yield _NEWER_HANDED_IN


def left_behind(own: Sitting, merge: Merge) -> str:
    """What a tab that saved as the student typed is told, if it does not show all the saved answers."""
    behind = {*merge.newer, *merge.refused}
    return _BEHIND.fill(items=_listed(own, behind)).say(own.language) if behind else ""


def outcome(
    own: Sitting, action: str, echoes: Mapping[str, Echo], replies: Iterable[Reply]
) -> Iterator[Message]:
    """What Check or Save did, and which answers cannot be read."""
    unreadable = [key for key, echo in echoes.items() if echo.reading.status == "unreadable"]
    if action == "check":
        told = [reply.told for reply in replies]
        right = told.count("correct") + told.count("carried")
        yield _CHECKED.fill(right=right, wrong=told.count("wrong"), count=len(unreadable))
    if action == "save":
        yield _SAVED
    if unreadable:
        yield _UNREADABLE.fill(items=_listed(own, unreadable), count=len(unreadable))


def _listed(sheet: Worksheet, keys: Collection[str]) -> str:
    return ", ".join(number for key, number in sheet.record.item_numbers.items() if key in keys)
