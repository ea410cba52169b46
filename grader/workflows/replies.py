"""What a check tells a student about one answer. It never gives the key."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from grader.marking.marks import Outcome
from grader.render.blocks import Block, Rich
from grader.render.view import View

Told = Literal["correct", "carried", "wrong", "unchecked", "no-checks-left"]


class Reply(NamedTuple):
    """A verdict, and the words that go with it."""

    told: Told
    hint: Rich
    design: Sequence[Block] = ()
    """For a design: the machine that it makes, and the conditions that it meets."""


def reply_to(view: View, outcome: Outcome, *, with_hint: bool) -> Reply:
    """What a check says of an outcome. The hint is the mistake that was recognised, if any was."""
    if outcome.verdict in ("correct", "carried"):
        return Reply("correct" if outcome.verdict == "correct" else "carried", [])
    if outcome.verdict == "unreadable":
        return Reply("unchecked", [outcome.why.say(view.language)] if outcome.why else [])
    return Reply("wrong", view.rich(outcome.why) if outcome.why and with_hint else [])
