"""Which of a student's submissions counts, and so which answers are marked."""

import difflib
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from typing import NamedTuple

from grader.answers.read import Typed
from grader.course.attribution import Owned, Use
from grader.course.deadline import Deadline
from grader.course.item_numbers import leading_number
from grader.course.paper.handwriting import Handwriting
from grader.course.paper.pages import join_pages
from grader.course.record import Record
from grader.course.review import Review, Source
from grader.course.submission import Answer, Submission
from grader.messages.excerpts import excerpt
from grader.messages.message import Message
from grader.notation.typed.read import with_unit_column

_SEVERAL = Message(
    "several-submissions",
    "There are {count} different submissions under this id, and nothing trustworthy says which one counts. "
    "Put the right file and this student in overrides.csv, or withdraw the others.",
)
_CONFLICT = Message("conflicting-answers", "It was answered in different ways: {texts}.")
_UNKNOWN_ITEM = Message("unknown-item", '{place}: there is no such item, so "{text}" was not marked.{hint}')
_PERHAPS = Message("perhaps", " Perhaps it is {item}.")
_LETTERED = Message(
    "lettered-parts", " On these sheets a letter marks a whole part, and items go by their ids."
)

_SEPARATOR = re.compile(r", +|; *")
_Units = Mapping[str, tuple[str, str]]


@dataclass
class HandIn:
    """The answers that a student is marked on, and how they were chosen."""

    source: Source
    """The first submission that counts, or the first decision if there is none."""
    answers: dict[str, Typed] = field(default_factory=dict)
    other_sources: dict[str, Source] = field(default_factory=dict)
    """By item, where a further submission gave the answer."""
    time: datetime | None = None
    counted: list[Submission] = field(default_factory=list)
    """The submissions that count, without their answers."""
    is_claimed: bool = False
    """The instructor has said that they are this student's."""
    reviews: list[Review] = field(default_factory=list)
    uses: dict[str, Use] = field(default_factory=dict)
    """What became of each submission, by its label."""
    handwriting: dict[str, Handwriting] = field(default_factory=dict)
    """By item, for the answers that were read from a scan."""
    has_spare_sheet: bool = False

    def source_of(self, item: str) -> Source:
        """Where the answer to an item came from."""
        return self.other_sources.get(item, self.source)

    def file_of(self, item: str) -> str:
        """The label of the submission that answers an item, or "" if none does."""
        return self.source_of(item).label if item in self.answers else ""


class _Version(NamedTuple):
    """Submissions that give the same answers, in whatever kind of file. The best attested comes first."""

    copies: list[Owned]

    @property
    def first(self) -> Submission:
        return self.copies[0].submission

    @property
    def claimed(self) -> bool:
        return self.copies[0].claimed

    @property
    def submissions(self) -> list[Submission]:
        return [copy.submission for copy in self.copies]

    @property
    def standing(self) -> tuple[bool, bool, int]:
        """Least is best. Until a person decides, a newcomer cannot displace what was vouched for or came first."""
        return not self.claimed, not self.first.vouched_for, min(s.delivery.run for s in self.submissions)


def choose(record: Record, student_id: str, owned: Sequence[Owned]) -> HandIn:
    """Choose among one student's submissions, of which there is at least one."""
    pages = [own for own in owned if own.submission.page]
    if not pages:
        return _choose(record, student_id, owned)
    joined = join_pages(record, student_id, pages)
    whole = joined.whole.submission
    hand_in = _choose(record, student_id, [joined.whole, *(own for own in owned if not own.submission.page)])
    if (use := hand_in.uses[whole.label]) != "counted":
        hand_in.uses |= dict.fromkeys(joined.uses, use)
        return hand_in
    hand_in.uses |= joined.uses
    hand_in.reviews += joined.reviews
    hand_in.has_spare_sheet = any(own.submission.page and own.submission.page.is_spare for own in pages)
    for answer in whole.paper.answers:
        # A file that is counted together with the pages may give another answer.
        if answer.handwriting and answer.text == hand_in.answers.get(answer.item, Typed()).text:
            hand_in.handwriting[answer.item] = answer.handwriting
            hand_in.other_sources[answer.item] = joined.sources[answer.item]
    return hand_in


def _choose(record: Record, student_id: str, owned: Sequence[Owned]) -> HandIn:
    units, uses = record.units(student_id), dict[str, Use]()
    versions = _versions(_rivals(owned, uses), units)
    for version in versions:
        uses |= {copy.label: "duplicate" for copy in version.submissions[1:]}
    disputed: list[_Version] = []
    if len(versions) > 1 and not all(version.claimed for version in versions):
        versions = _latest(record.assignment, versions)
        if len(versions) > 1:
            best = min(version.standing for version in versions)
            disputed, versions = versions, [version for version in versions if version.standing == best]
    hand_in = HandIn(versions[0].first.source, time=_time(record.assignment, versions), uses=uses)
    hand_in.is_claimed = all(version.claimed for version in versions)
    for version in disputed:
        source, detail = version.first.source, _SEVERAL.fill(count=len(disputed))
        uses[source.label] = "disputed"
        hand_in.reviews.append(Review(student_id, source.label, "", detail, source))
    _count(record, student_id, [version.first for version in versions], hand_in)
    return hand_in


def typed_answers(answers: Iterable[Answer], units: _Units) -> dict[str, Typed]:
    """The answers by item, leaving out blanks. An item that is answered in two ways is in doubt."""
    typed: dict[str, Typed] = {}
    for answer in answers:
        if answer.known and (answer.text or answer.doubt):
            new = Typed(_text(answer, units), answer.machine_number, answer.doubt, assumed=answer.assumed)
            old = typed.setdefault(answer.item, new)
            if old.text != new.text:
                both = f"{excerpt(old.text)} | {excerpt(new.text)}"
                typed[answer.item] = Typed(both, doubt=_CONFLICT.fill(texts=both))
            elif answer.doubt:
                typed[answer.item] = new
    return typed


def _rivals(owned: Sequence[Owned], uses: dict[str, Use]) -> list[Owned]:
    """Those that could count. The instructor's choice settles the papers that were there, but not a new one."""
    newest = max(own.claimed_in for own in owned)
    passed_over = {
        own.submission.paper.content for own in owned if newest and own.submission.delivery.run <= newest
    }
    rivals, filled = [], []
    for own in owned:
        uses[own.submission.label] = "superseded"
        if own.claimed or not newest or own.submission.paper.content not in passed_over:
            rivals.append(own)
            if own.submission.paper.is_blank:
                uses[own.submission.label] = "blank"
            else:
                filled.append(own)
    return filled or rivals[:1]


def _text(answer: Answer, units: _Units) -> str:
    """The blank files fill in the unit asked for, so only another unit in that column says anything."""
    stated = answer.text and answer.unit and answer.unit not in units.get(answer.item, ())
    return with_unit_column(answer.text, answer.unit) if stated else answer.text


def _versions(rivals: list[Owned], units: _Units) -> list[_Version]:
    if len(rivals) == 1:
        return [_Version(rivals)]
    by_content = defaultdict(list)
    for own in sorted(
        rivals, key=lambda o: (not o.claimed, not o.submission.vouched_for, o.submission.label)
    ):
        answers = own.submission.paper.answers
        # A PDF's boxes are joined with semicolons, where the same student may have typed commas in a table.
        texts = ((a.item, _SEPARATOR.sub(";", _text(a, units))) for a in answers if a.text or a.doubt)
        by_content[frozenset(texts)].append(own)
    return [_Version(copies) for copies in by_content.values()]


def _latest(deadline: Deadline, versions: list[_Version]) -> list[_Version]:
    """A name alone can be forged, so attempts are put in order only by a batch that holds them all."""
    dated = [[s for s in version.submissions if s.vouched_for and s.time] for version in versions]
    shared = set.intersection(*({s.delivery.batch for s in copies} for copies in dated))
    if not shared:
        return versions
    stamps = [max(_times(deadline, (s for s in copies if s.delivery.batch in shared))) for copies in dated]
    return [version for version, stamp in zip(versions, stamps, strict=True) if stamp == max(stamps)]


def _time(deadline: Deadline, versions: list[_Version]) -> datetime | None:
    """Sending the same answers again does not make them late."""
    firsts = [min(known) for version in versions if (known := _times(deadline, version.submissions))]
    return max(firsts, default=None)


def _times(deadline: Deadline, submissions: Iterable[Submission]) -> list[datetime]:
    return [deadline.local(s.time).astimezone(UTC) for s in submissions if s.time]


def _count(record: Record, student_id: str, counted: Sequence[Submission], hand_in: HandIn) -> None:
    answers = (answer for submission in counted for answer in submission.paper.answers)
    hand_in.answers = typed_answers(answers, record.units(student_id))
    sources: dict[str, Source] = {}
    for submission in counted:
        source = submission.source
        hand_in.uses[source.label] = "counted"
        hand_in.counted.append(replace(submission, paper=replace(submission.paper, answers=[])))
        for answer in submission.paper.answers:
            if answer.known and (answer.text or answer.doubt):
                sources.setdefault(answer.item, source)
            elif answer.text:
                detail = _unknown_item(record, answer)
                hand_in.reviews.append(Review(student_id, source.label, answer.item or "?", detail, source))
    if len(counted) > 1:
        hand_in.other_sources = sources


def _unknown_item(record: Record, answer: Answer) -> Message:
    if not record.numbered and leading_number(answer.item):
        return _UNKNOWN_ITEM.fill(place=answer.place, text=excerpt(answer.text), hint=_LETTERED)
    close = difflib.get_close_matches(answer.item[:100], list(record.points), n=1)
    hint = _PERHAPS.fill(item=close[0]) if close else ""
    return _UNKNOWN_ITEM.fill(place=answer.place, text=excerpt(answer.text), hint=hint)
