"""The way in from the self-check page, which vouches for each student by their personal link."""

from collections.abc import Iterable, Iterator

from grader.course.ids import stable_id
from grader.course.record import Record
from grader.course.submission import Delivery, Paper, Sender, Submission
from grader.intake.files.items import items_for
from grader.intake.files.papers import make_answer
from grader.messages.message import Message
from grader.storage.received import LOST_COPY, Inbox, ReceivedHandIn
from grader.storage.self_check_db import Receipt

_BATCH = "<page>"
_PLACE = Message("place", "the self-check page")


def take_in_hand_ins(inbox: Inbox, receipts: Iterable[Receipt]) -> None:
    """Add to the inbox the hand-ins that it lacks. A database that was started afresh numbers them from 1 again."""
    known = {(hand_in.number, hand_in.time): hand_in for hand_in in inbox.hand_ins}
    for number, student_id, time, answers in receipts:
        if (number, time) in known:
            known[number, time].answers = answers
        else:
            # Rows of overrides.csv name hand-ins by this label, so its ending stays although there is no such file.
            label = inbox.new_label(f"page/{number}.json")
            inbox.hand_ins.append(
                ReceivedHandIn(label, number, student_id, time, answers, inbox.last_run + 1)
            )


def page_submissions(inbox: Inbox, record: Record) -> Iterator[Submission]:
    """A submission for each hand-in that was taken in."""
    items = items_for(tuple(record.points))
    for hand_in in inbox.hand_ins:
        who, name = hand_in.student_id, stable_id("page", hand_in.number, hand_in.time.isoformat())
        answers = [
            make_answer(items, item, text, "", _PLACE) for item, text in (hand_in.answers or {}).items()
        ]
        yield Submission(
            id=name,
            label=hand_in.label,
            delivery=Delivery(name, hand_in.label, hand_in.run, hand_in.time, batch=_BATCH, folder=_BATCH),
            paper=Paper(who, answers),
            sender=Sender(record.students.get(who), who),
            time=hand_in.time,
            voucher="page",
            fault=LOST_COPY if hand_in.answers is None else None,
        )
