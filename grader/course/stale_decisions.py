"""Notice when an answer changes after a person has decided on it."""

import json
from collections.abc import Mapping

from grader.course.hand_in import HandIn
from grader.course.overrides import EVERYONE, Overrides
from grader.course.review import Review
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

Bases = dict[str, str]  # for each decision, what the student had typed when it was first applied

_CHANGED = Message(
    "changed",
    'Row {row} of overrides.csv was written when the answer was "{then}", but it is now "{now}". The row still applies. '
    "Delete it, or change its note to keep it.",
)


def outdated_decisions(
    overrides: Overrides, hand_ins: Mapping[str, HandIn], before: Bases
) -> tuple[Bases, list[Review]]:
    bases, reviews = {}, []
    for (who, item), decision in overrides.decisions.items():
        if who != EVERYONE and not decision.void:
            hand_in = hand_ins.get(who, HandIn())
            now = hand_in.answers[item].text if item in hand_in.answers else ""
            key = json.dumps([who, item, decision.points, decision.answer, decision.note])
            bases[key] = then = before.get(key, now)
            if then != now:
                detail = _CHANGED.fill(row=decision.row, then=excerpt(then), now=excerpt(now))
                reviews.append(
                    Review(who, hand_in.files.get(item, ""), item, "changed-since-override", detail)
                )
    return bases, reviews
