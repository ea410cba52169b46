"""What says that a late penalty, or the lack of one, may be wrong."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime, timedelta

from grader.course.deadline import Deadline
from grader.course.decision import LmsStatus
from grader.course.hand_in import HandIn
from grader.course.results import Result
from grader.course.review import Review, Source
from grader.course.rulings import Rulings
from grader.course.submission import Submission
from grader.messages.message import Message

_SETTLE = Message(
    "settle-time",
    " Write the right time in instructor/times.csv or an extension in extensions.csv, "
    "or accept the grade with a note in overrides.csv.",
)
_NO_TIME = Message(
    "no-time",
    "Classmates have a time of handing in but this student has none, so no late penalty was applied. "
    "Add it to instructor/times.csv.",
)
_UNREAD = Message("unread-time", "No late penalty was applied. {why}{settle}")
_NOT_IN_DOWNLOAD = Message(
    "unread-time", "The download gives no time of handing in that is in English or Spanish."
)
_UNTRUSTED = Message(
    "untrusted-time",
    "The file gives a late time, {time}, but nothing vouches for it, so no penalty was applied.{settle}",
)
_LATE_UNTIMED = Message(
    "lms-lateness", "The LMS calls it late, but no time is known, so no penalty was applied.{settle}"
)
_LMS_LATER = Message(
    "lms-lateness",
    "It was handed in at {time}, but the LMS counts more delay than that gives. "
    "Its due date or its time zone may differ from yours.{settle}",
)
_LMS_EARLIER = Message(
    "lms-lateness",
    "It loses points for being handed in at {time}, but the LMS counts it on time, or less late. "
    "Its due date or its time zone may differ from yours.{settle}",
)
_UNKNOWN_DUE = Message(
    "lms-lateness",
    "It loses points for being handed in at {time}, but the LMS did not say whether this student has "
    "a due date of their own.{settle}",
)
_UNREAD_EXTENSION = Message(
    "unread-extension",
    "It loses points for lateness, and {file} has an extension that could not be read. "
    "Mend that file, or accept the grade with a note in overrides.csv.",
)
_EARLY_EXTENSION = Message(
    "early-extension",
    "It loses points because its extension, {due}, ends before the assignment's own due date.{settle}",
)
_STALE_TIME = Message(
    "stale-time",
    "The worksheet's time, {time}, seems to be that of other work than this. "
    "If this came through the LMS, give a fresh worksheet with --times.{settle}",
)


class LatenessCheck:
    """Holds each student's lateness against everything else that speaks of it."""

    def __init__(self, deadline: Deadline, rulings: Rulings, hand_ins: Iterable[HandIn]) -> None:
        self._deadline, self._rulings = deadline, rulings
        has_times = bool(rulings.times or "time" in rulings.unread)
        self._is_timed = bool(deadline.late) and (has_times or any(own.time for own in hand_ins))

    def doubts(self, result: Result, hand_in: HandIn) -> Iterator[Review]:
        """The reviews of one student. There are none where lateness has no price."""
        if self._deadline.late:
            who = result.student.id
            found = (
                self._with_time(result, result.time, hand_in)
                if result.time
                else self._without_time(who, hand_in)
            )
            for detail, source in found:
                yield Review(who, "", "", detail, source)

    def _without_time(self, who: str, hand_in: HandIn) -> Iterator[tuple[Message, Source]]:
        for submission in hand_in.counted:
            paper = submission.paper
            if self._is_on_time_however_read(who, submission):
                return
            if submission.sender and submission.sender.time_unread:
                detail = _UNREAD.fill(why=_NOT_IN_DOWNLOAD)
            elif paper.time_doubt:
                detail = _UNREAD.fill(why=paper.time_doubt)
            elif submission.sender and submission.sender.late:
                detail = _LATE_UNTIMED
            elif paper.time and self._deadline.penalty(paper.time, self._rulings.extensions.get(who)):
                detail = _UNTRUSTED.fill(time=self._deadline.printed(paper.time))
            else:
                continue
            yield detail.fill(settle=_SETTLE), submission.source
            return
        if self._is_timed:
            yield _NO_TIME, hand_in.source

    def _is_on_time_however_read(self, who: str, submission: Submission) -> bool:
        """A reading that is months after the file came, or in another year than the due date, is not the one meant."""
        deadline, extension = self._deadline, self._rulings.extensions.get(who)
        if not submission.possible_times or not deadline.due:
            return False
        due = deadline.local(deadline.due)
        latest = max(due, submission.delivery.arrived) + timedelta(days=30)
        times = [
            time
            for time in map(deadline.local, submission.possible_times)
            if due - timedelta(days=365) < time < latest
        ]
        return bool(times) and not any(deadline.penalty(time, extension) for time in times)

    def _with_time(self, result: Result, time: datetime, hand_in: HandIn) -> Iterator[tuple[Message, Source]]:
        who, deadline = result.student.id, self._deadline
        facts = {"time": deadline.printed(time), "settle": _SETTLE}
        if result.late_share and (unread := self._rulings.unread.get("due")):
            yield _UNREAD_EXTENSION.fill(file=unread.source.name), unread.as_source
        if (extension := self._rulings.extensions.get(who)) and result.late_share > deadline.penalty(time):
            yield _EARLY_EXTENSION.fill(due=deadline.printed(extension), settle=_SETTLE), hand_in.source
        if who in self._rulings.statuses:
            status, decision = self._rulings.statuses[who]
            if status.time and deadline.local(status.time).astimezone(UTC) == time:
                for own in hand_in.counted:
                    if self._is_other_work(result, own, decision.time):
                        yield _STALE_TIME.fill(**facts), own.source
            if status.is_due_unknown and result.late_share:
                yield _UNKNOWN_DUE.fill(**facts), decision.as_source
            elif detail := self._disagreement(result, status):
                yield detail.fill(**facts), decision.as_source
        called_late = [own for own in hand_in.counted if own.sender and own.sender.late]
        is_early = deadline.due and deadline.delay(time, deadline.due) < timedelta(0)
        if called_late and is_early and who not in self._rulings.extensions:
            yield _LMS_LATER.fill(**facts), called_late[0].source

    def _is_other_work(self, result: Result, own: Submission, said: datetime) -> bool:
        """Whether a worksheet that was first seen at `said` is about other work, and this may deserve another penalty."""
        extension, delivery = self._rulings.extensions.get(result.student.id), own.delivery
        if own.voucher == "page" and own.time:
            return self._deadline.penalty(own.time, extension) != result.late_share
        if own.voucher != "lms" or not delivery.earlier_arrival:
            return False
        is_newer = said <= delivery.earlier_arrival < delivery.arrived
        return is_newer and self._deadline.penalty(delivery.arrived, extension) > result.late_share

    def _disagreement(self, result: Result, status: LmsStatus) -> Message | None:
        """Only a difference that changes the penalty matters. A time that the instructor corrected has the last word."""
        deadline, extension = self._deadline, self._rulings.extensions.get(result.student.id)
        if status.delay is None or status.draft or not status.time or not deadline.due:
            return None
        if deadline.local(status.time).astimezone(UTC) != result.time:
            return None
        due = deadline.local(extension or deadline.due).astimezone(UTC)
        # Beyond a day, the delay is given in whole hours.
        unsaid = timedelta(minutes=59 if status.delay >= timedelta(days=1) else 0)
        least, most = (
            deadline.penalty(due + status.delay + more, extension) for more in (timedelta(0), unsaid)
        )
        if result.late_share > most:
            return _LMS_EARLIER
        # The LMS does not know of an extension that was given here.
        return _LMS_LATER if result.late_share < least and not extension else None
