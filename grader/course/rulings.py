"""The decisions in force, arranged so that marking can look them up."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from datetime import datetime
from typing import NamedTuple, assert_never

from grader.course.decision import (
    EVERYONE,
    Accept,
    ClaimFile,
    Decision,
    Extend,
    Lateness,
    LmsStatus,
    SetMark,
    SetTime,
    Unusable,
)
from grader.course.paper.handwriting import TO_CONFIRM, TO_MARK
from grader.course.record import Record
from grader.course.review import Review
from grader.messages.message import Message, quoting

# Evidence against a grade. Accepting it does not accept what comes to light later.
_EVIDENCE = (
    "draft",
    "early-extension",
    "fits-other-sheet",
    "lms-draft",
    "lms-lateness",
    "stale-time",
    "unread-extension",
    "unread-time",
    "untrusted-time",
)
_NEVER_ACCEPTED = ("bad-override", "changed-since-override", TO_CONFIRM, TO_MARK)
_NOT_APPLIED = Message("bad-override", "Row {row} was not applied: {why}")
_CONTRADICTS = Message(
    "contradicts", "it contradicts row {row} of {file}, which is in force. Delete one of them."
)
_SHARED_FILE = Message(
    "shared-file",
    '"{text}" holds several students. Write {text}#{id} to withdraw one, or leave the student out to withdraw them all.',
)
_NO_FILE = Message(
    "no-file",
    '"{text}" names no file, or several, or one that was withdrawn. Copy the name from review.csv, or delete the row.',
)


class ItemRuling(NamedTuple):
    """What has been decided about one item."""

    points: float | None
    answer: str
    void: bool
    decision: Decision


class Claim(NamedTuple):
    """What has been decided about one file or paper."""

    owner: str
    """Whose it is, or "" if it is withdrawn."""
    ruling: ClaimFile
    decision: Decision


class Rulings:
    """An index of decisions. Where two contradict each other the first holds, and the other is in `reviews`."""

    def __init__(self, record: Record, decisions: Iterable[Decision]) -> None:
        self.reviews: list[Review] = []
        self.times: dict[str, datetime] = {}
        self.extensions: dict[str, datetime] = {}
        self.statuses: dict[str, tuple[LmsStatus, Decision]] = {}
        self.unread: dict[Lateness, Decision] = {}
        """A time or an extension that could not be read, and that may be anybody's."""
        self._record = record
        self._marks: dict[str, dict[str, ItemRuling]] = defaultdict(dict)  # by student or EVERYONE, then item
        self._questions: dict[str, ItemRuling] = {}
        self._claims: dict[str, Claim] = {}
        self._accepted: dict[tuple[str, str], datetime] = {}
        self._firsts: dict[tuple[str, type], Decision] = {}
        for decision in decisions:
            self._add(decision)

    def own(self, student_id: str) -> dict[str, ItemRuling]:
        """The rulings that name this student and are not voids, by item. With one, they have marks to show."""
        return {item: ruling for item, ruling in self._marks.get(student_id, {}).items() if not ruling.void}

    def on_sheet(self, student_id: str) -> dict[str, ItemRuling]:
        """Every ruling that bears on a student's sheet, by item.

        A student's own outranks one for everyone, but an item that is void for everyone is void.
        """
        rulings = dict(self._marks.get(EVERYONE, {}))
        if self._questions and student_id in self._record.students:
            drawn = self._record.questions(student_id)
            rulings |= {
                item: self._questions[name] for item, name in drawn.items() if name in self._questions
            }
        for item, own in self._marks.get(student_id, {}).items():
            general = rulings.get(item)
            if not general:
                rulings[item] = own
            elif not general.void:
                # One that only gives a reading leaves the points to the one for everyone.
                rulings[item] = own._replace(points=general.points) if own.points is None else own
        return rulings

    def settles(self, review: Review) -> bool:
        """Whether a decision has dealt with this. Most doubts about a whole file need a claim on the file."""
        topics = [(who, review.item.casefold()) for who in (review.student_id, EVERYONE)]
        accepted = [self._accepted[topic] for topic in topics if topic in self._accepted]
        if review.reason in _EVIDENCE:
            return any(time >= review.time for time in accepted)
        if review.reason in _NEVER_ACCEPTED or (review.file and not review.item):
            return False
        ruling = self.on_sheet(review.student_id).get(review.item)
        return bool(accepted or (ruling and (ruling.void or ruling.points is not None)))

    def claims(
        self, labels: Collection[str], withdrawn: Collection[str]
    ) -> tuple[dict[str, Claim], list[Review]]:
        """The claim on each label that has one, and a review of each claim that does not fit exactly one."""
        found, reviews = {}, []
        for text, claim in self._claims.items():
            matches = [text] if text in labels else list(filter(claim.ruling.names, labels))
            named = claim.decision.student_id.strip(EVERYONE)
            if not matches and not claim.owner and any(map(claim.ruling.names, withdrawn)):
                continue
            if len(matches) != 1:
                reviews.append(_refusal(claim.decision, _NO_FILE.fill(text=text), named))
            elif named and not claim.owner and any(label.startswith(f"{matches[0]}#") for label in labels):
                reviews.append(_refusal(claim.decision, _SHARED_FILE.fill(text=text, id=named), named))
            else:
                found[matches[0]] = claim
        return found, reviews

    def _add(self, decision: Decision) -> None:
        who, ruling = decision.student_id, decision.ruling
        match ruling:
            case SetMark():
                self._add_mark(decision, ruling)
            case ClaimFile():
                claim = Claim("" if ruling.withdrawn else who, ruling, decision)
                first = self._claims.setdefault(ruling.file, claim)
                if first.owner != claim.owner:
                    self._contradict(decision, first.decision)
            case Accept():
                topic = (who, ruling.item.casefold())
                self._accepted[topic] = max(decision.time, self._accepted.get(topic, decision.time))
            case SetTime():
                if self._is_first(decision):
                    self.times[who] = ruling.time
            case Extend():
                if self._is_first(decision):
                    self.extensions[who] = ruling.due
            case LmsStatus():
                self.statuses[who] = ruling, decision
            case Unusable():
                self.reviews.append(_refusal(decision, ruling.why, who))
                if ruling.bears_on and who not in self._record.students:
                    self.unread.setdefault(ruling.bears_on, decision)
            case _:
                assert_never(ruling)

    def _is_first(self, decision: Decision) -> bool:
        """Whether it is the first of its kind for its student. If not, it must agree with that one."""
        first = self._firsts.setdefault((decision.student_id, type(decision.ruling)), decision)
        if first.ruling != decision.ruling:
            self._contradict(decision, first)
        return first is decision

    def _add_mark(self, decision: Decision, mark: SetMark) -> None:
        rulings = self._questions if mark.by_question else self._marks[decision.student_id]
        new = ItemRuling(mark.points, mark.answer, mark.void, decision)
        for first in (rulings[item] for item in mark.items if item in rulings):
            if (first.points, first.answer, first.void) != (new.points, new.answer, new.void):
                self._contradict(decision, first.decision)
                return
        for item in mark.items:
            rulings.setdefault(item, new)

    def _contradict(self, decision: Decision, first: Decision) -> None:
        why = _CONTRADICTS.fill(row=first.source.row, file=first.source.name.rpartition("/")[2])
        self.reviews.append(_refusal(decision, why, decision.student_id))


def _refusal(decision: Decision, why: Message, student_id: str) -> Review:
    row = decision.source.row
    detail = _NOT_APPLIED.fill(row=row, why=why) if row else quoting(_NOT_APPLIED.code, why)
    return Review(student_id, decision.source.name, "", detail, decision.as_source)
