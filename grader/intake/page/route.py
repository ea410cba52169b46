"""The way in from the self-check page, which vouches for each student by their personal link."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime

from grader.course.ids import stable_id
from grader.course.record import Record
from grader.course.students import Directory
from grader.course.submission import Delivery, Paper, Sender, Submission
from grader.intake.files.items import items_for
from grader.intake.files.papers import make_answer
from grader.messages.message import Message
from grader.storage.received import LOST_COPY, Inbox, ReceivedHandIn
from grader.storage.self_check_db import Draft, Receipt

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
            hand_in = ReceivedHandIn(label, number, student_id, time, answers, inbox.last_run + 1, time)
            inbox.hand_ins.append(hand_in)
            known[number, time] = hand_in


def take_in_drafts(inbox: Inbox, drafts: Iterable[Draft], now: datetime) -> None:
    """Add each draft that is not just its student's last hand-in. It replaces their earlier drafts."""
    last_handed_in = {own.student_id: own.answers for own in inbox.hand_ins if own.number}
    standing = {own.student_id: own for own in inbox.hand_ins if not own.number and not own.replaced}
    for who, time, answers in drafts:
        old = standing.get(who)
        is_handed_in = _filled(answers) == _filled(last_handed_in.get(who))
        if old and (is_handed_in or _filled(answers) != _filled(old.answers)):
            old.replaced = True
        if _filled(answers) and not is_handed_in and (not old or old.replaced):
            label = inbox.new_label(f"page/draft-{who}")
            inbox.hand_ins.append(ReceivedHandIn(label, 0, who, time, answers, inbox.last_run + 1, now))


def page_submissions(inbox: Inbox, record: Record) -> Iterator[Submission]:
    """A submission for each hand-in and draft that was taken in."""
    items, directory = items_for(tuple(record.points)), Directory(record.students.values())
    for hand_in in inbox.hand_ins:
        name, student = stable_id("page", hand_in.label), directory.find(hand_in.student_id)
        who = student.id if student else hand_in.student_id
        answers = [
            make_answer(items, item, text, "", _PLACE) for item, text in (hand_in.answers or {}).items()
        ]
        delivery = Delivery(
            name,
            hand_in.label,
            hand_in.run,
            hand_in.arrived,
            batch=_BATCH,
            folder=_BATCH,
            replaced=hand_in.replaced,
            place=name,
            withdrawn=hand_in.withdrawn,
        )
        yield Submission(
            id=name,
            label=hand_in.label,
            delivery=delivery,
            paper=Paper(who, answers),
            sender=Sender(student, who),
            time=hand_in.time,
            voucher="page",
            fault=LOST_COPY if hand_in.answers is None else None,
            is_draft=not hand_in.number,
        )


def _filled(answers: Mapping[str, str] | None) -> dict[str, str]:
    return {item: text.strip() for item, text in (answers or {}).items() if text.strip()}
