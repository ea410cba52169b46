"""`assess`: marks as a pure function of the record, the submissions and the decisions."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import chain

from grader.course.attribution import FileUse, attribute
from grader.course.decision import Decision
from grader.course.doubts import basis_of, doubtful_marks, stale_decisions
from grader.course.evidence import better_drafts, lms_draft, taken_out, wrong_sheets
from grader.course.hand_in import HandIn, choose
from grader.course.lateness import LatenessCheck
from grader.course.other_sheets import OtherSheets
from grader.course.paper.waiting import hold_unconfirmed
from grader.course.record import Record
from grader.course.results import Result, Results
from grader.course.review import Review, listed
from grader.course.rulings import Rulings
from grader.course.scoring import Candidate, Marker, Remembered, mark_each, score, unmarked
from grader.course.submission import Submission


def assess(
    record: Record,
    submissions: Iterable[Submission],
    decisions: Iterable[Decision],
    only: str | None = None,
    remembered: Remembered | None = None,
    marker: Marker | None = None,
) -> Results:
    """The results of the class, or of the student whose id is `only`.

    It reads no file or clock. For one student, still give it every submission and decision, since whose a file is
    can depend on the others. That student gets exactly what the whole class's run would give them.
    The only argument that it changes is `remembered`, which makes a later call on the same record quicker.
    A `marker` may share the marking out.
    """
    rulings = Rulings(record, decisions)
    found = attribute(record, submissions, rulings)
    # Each student's submissions are let go as soon as their answers have been chosen.
    senders = [only] if only and only in found.by_student else list(found.by_student)
    handed_in = {who: choose(record, who, found.by_student.pop(who)) for who in senders}
    classmates = (choose(record, who, own) for who, own in found.by_student.items())
    # The work of a student who sent nothing may have come under a classmate's id, which only marking shows.
    present = _present([only] if only and only in handed_in else record.students, handed_in, rulings)
    marked = _marked(record, present, rulings, marker or partial(mark_each, remembered=remembered))
    drafts = {who: draft for who, draft in found.drafts.items() if only in (None, who)}
    reviews = [*found.reviews, *rulings.reviews, *found.refused_claims]
    sheets = OtherSheets(record)
    reviews += wrong_sheets(sheets, marked, present, handed_in)
    reviews += better_drafts(record, drafts, marked, rulings, remembered)
    lateness = LatenessCheck(record.assignment, rulings, chain(handed_in.values(), classmates))
    for who, result in marked.items():
        if written := present[who].handwriting:
            hold_unconfirmed(result, written, rulings.on_sheet(who))
        reviews += _doubts(result, present[who], rulings, lateness)
        reviews += doubtful_marks(record, result, present[who], sheets)
    reviews = listed(r for r in reviews if only in (None, r.student_id) and not rulings.settles(r))
    students = list(record.students) if only is None else [only]
    results = [marked.get(who) or unmarked(record, who, rulings.on_sheet(who)) for who in students]
    _hold(results, reviews)
    present = {who: present[who] for who in students if who in present}
    return Results(
        students=results,
        reviews=reviews,
        uses=_uses(present, (use for use in found.left_out if only in (None, use.student_id))),
        all_blank=[who for who, own in handed_in.items() if who in present and not own.answers],
        bases=dict(_bases(present, rulings)),
    )


def _present(students: Iterable[str], handed_in: Mapping[str, HandIn], rulings: Rulings) -> dict[str, HandIn]:
    """Those with something to mark: a submission, or a mark or an answer that the instructor gave them."""
    present = {}
    for who in students:
        if who in handed_in:
            present[who] = handed_in[who]
        elif own := rulings.own(who):
            present[who] = HandIn(next(iter(own.values())).decision.as_source)
    return present


def _marked(
    record: Record, present: Mapping[str, HandIn], rulings: Rulings, marker: Marker
) -> dict[str, Result]:
    candidates = (Candidate(who, own.answers, rulings.on_sheet(who)) for who, own in present.items())
    marked = dict(zip(present, score(record, candidates, marker=marker), strict=True))
    for who, result in marked.items():
        result.time = rulings.times.get(who) or present[who].time
        if result.time:
            result.late_share = record.assignment.penalty(result.time, rulings.extensions.get(who))
    return marked


def _hold(results: Iterable[Result], reviews: Iterable[Review]) -> None:
    held = {review.student_id for review in reviews}
    for result in results:
        if result.student.id in held:
            result.status = "review"


def _doubts(result: Result, hand_in: HandIn, rulings: Rulings, lateness: LatenessCheck) -> Iterator[Review]:
    yield from stale_decisions(rulings.own(result.student.id), hand_in)
    yield from lateness.doubts(result, hand_in)
    yield from lms_draft(result.student.id, hand_in, rulings)
    yield from taken_out(result.student.id, hand_in, rulings)
    yield from hand_in.reviews


def _uses(present: Mapping[str, HandIn], left_out: Iterable[FileUse]) -> list[FileUse]:
    uses = [FileUse(who, label, use) for who, own in present.items() for label, use in own.uses.items()]
    return sorted([*uses, *left_out])


def _bases(present: Mapping[str, HandIn], rulings: Rulings) -> Iterator[tuple[str, str]]:
    for who, hand_in in present.items():
        for item, ruling in rulings.own(who).items():
            yield ruling.decision.id, basis_of(item, ruling, hand_in)
