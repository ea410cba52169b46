"""Which of a student's papers counts, and so which answers are marked."""

import difflib
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime

from grader.answers.read import Typed
from grader.course.papers import Owned, paper_is_blank
from grader.course.record import Record
from grader.course.review import Review
from grader.course.submission import Answer
from grader.messages.excerpts import excerpt
from grader.messages.message import Message
from grader.notation.typed.read import with_unit_column

_SEVERAL = Message(
    "several",
    "There are {count} different submissions under this id, and nothing trustworthy says which one counts. "
    "Put the right file and this student in overrides.csv, or withdraw the others.",
)
_CONFLICT = Message("conflicting-answers", "It was answered in different ways: {texts}.")
_UNKNOWN_ITEM = Message("unknown-item", '{place}: there is no such item, so "{text}" was not marked.{hint}')
_PERHAPS = Message("perhaps", " Perhaps it is {item}.")

_Units = Mapping[str, tuple[str, str]]


@dataclass
class HandIn:
    answers: dict[str, Typed] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    """Where each answer came from."""
    time: datetime | None = None
    reviews: list[Review] = field(default_factory=list)
    uses: dict[str, str] = field(default_factory=dict)
    """What became of each paper: counted, duplicate, blank, superseded or disputed."""


def choose(record: Record, student_id: str, papers: Sequence[Owned]) -> HandIn:
    hand_in = HandIn(uses={owned.label: "superseded" for owned in papers})
    # The instructor's choice settles the files that were there to choose from, but not one that comes later.
    newest = max(owned.claimed_in for owned in papers)
    rivals = [owned for owned in papers if owned.claimed or owned.run > newest]
    filled = [owned for owned in rivals if not paper_is_blank(owned.paper)] or rivals[:1]
    hand_in.uses |= {owned.label: "blank" for owned in rivals if paper_is_blank(owned.paper)}
    units = record.units(student_id)
    versions = _versions(filled, units)
    hand_in.uses |= {copy.label: "duplicate" for copies in versions for copy in copies[1:]}
    counted = _counted(record, student_id, versions, hand_in)
    hand_in.uses |= {copies[0].label: "counted" for copies in counted}
    # Sending the same answers again does not make them late.
    times = [min(known) for copies in counted if (known := _times(record, copies))]
    hand_in.time = max(times, default=None)
    _merge(record, student_id, [copies[0] for copies in counted], units, hand_in)
    return hand_in


def _text(answer: Answer, units: _Units) -> str:
    """The blank files fill in the unit asked for, so only another unit in that column says anything."""
    stated = answer.text and answer.unit and answer.unit not in units.get(answer.item, ())
    return with_unit_column(answer.text, answer.unit) if stated else answer.text


def _versions(papers: Sequence[Owned], units: _Units) -> list[list[Owned]]:
    """Papers that give the same answers are one submission, in whatever kind of file."""
    if len(papers) == 1:
        return [list(papers)]
    versions = defaultdict(list)
    for owned in sorted(papers, key=lambda owned: (not owned.claimed, not owned.trusted, owned.label)):
        content = frozenset((a.item, _text(a, units)) for a in owned.paper.answers if a.text or a.doubt)
        versions[content].append(owned)
    return list(versions.values())


def _times(record: Record, copies: Sequence[Owned]) -> list[datetime]:
    return [record.assignment.local(copy.time).astimezone(UTC) for copy in copies if copy.time]


def _counted(
    record: Record, student_id: str, versions: list[list[Owned]], hand_in: HandIn
) -> list[list[Owned]]:
    if len(versions) == 1 or all(copies[0].claimed for copies in versions):
        return versions
    # A name alone can be forged, so attempts are put in order only by a download that holds them all.
    dated = [[copy for copy in copies if copy.trusted and copy.time] for copies in versions]
    shared = set.intersection(*({copy.origin for copy in copies} for copies in dated))
    if shared:
        stamps = [max(_times(record, [copy for copy in copies if copy.origin in shared])) for copies in dated]
        versions = [copies for copies, stamp in zip(versions, stamps, strict=True) if stamp == max(stamps)]
        if len(versions) == 1:
            return versions
    for copies in versions:
        hand_in.uses[copies[0].label] = "disputed"
        detail = _SEVERAL.fill(count=len(versions))
        hand_in.reviews.append(Review(student_id, copies[0].label, "", "several-submissions", detail))

    # Until a person decides, a newcomer cannot displace what was vouched for or came first.
    def standing(copies: list[Owned]) -> tuple[bool, bool, int]:
        return not copies[0].claimed, not copies[0].trusted, min(copy.run for copy in copies)

    return [copies for copies in versions if standing(copies) == min(map(standing, versions))]


def _merge(record: Record, student_id: str, papers: Sequence[Owned], units: _Units, hand_in: HandIn) -> None:
    hand_in.answers = typed_answers([answer for owned in papers for answer in owned.paper.answers], units)
    for owned in papers:
        for answer in owned.paper.answers:
            if answer.known and (answer.text or answer.doubt):
                hand_in.files.setdefault(answer.item, owned.label)
            elif answer.text:
                detail = _unknown_item(record, answer)
                hand_in.reviews.append(
                    Review(student_id, owned.label, answer.item or "?", "unknown-item", detail)
                )


def typed_answers(answers: Sequence[Answer], units: _Units) -> dict[str, Typed]:
    """By item, leaving out blanks. An item that is answered in two ways is in doubt."""
    typed: dict[str, Typed] = {}
    for answer in answers:
        if answer.known and (answer.text or answer.doubt):
            doubt = answer.doubt
            new = Typed(_text(answer, units), answer.machine_number, doubt)
            old = typed.setdefault(answer.item, new)
            if old.text != new.text:
                both = f"{excerpt(old.text)} | {excerpt(new.text)}"
                typed[answer.item] = Typed(both, doubt=_CONFLICT.fill(texts=both))
            elif doubt:
                typed[answer.item] = new
    return typed


def _unknown_item(record: Record, answer: Answer) -> Message:
    close = difflib.get_close_matches(answer.item[:100], list(record.points), n=1)
    hint = _PERHAPS.fill(item=close[0]) if close else ""
    return _UNKNOWN_ITEM.fill(place=answer.place, text=excerpt(answer.text), hint=hint)
