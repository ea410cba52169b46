"""Reviews of whole papers: answers that belong to another sheet, and drafts."""

from collections.abc import Container, Iterator, Mapping

from grader.course.decision import LmsStatus
from grader.course.hand_in import HandIn, typed_answers
from grader.course.other_sheets import OtherSheets
from grader.course.record import Record
from grader.course.results import Result
from grader.course.review import Review
from grader.course.rulings import Rulings
from grader.course.scoring import Candidate, Remembered, score
from grader.course.submission import Submission
from grader.messages.message import Message

_FITS_CLASSMATE = Message(
    "fits-other-sheet",
    "{count} answers are wrong for this student's sheet and right for that of {other}. In overrides.csv, "
    "put this file with the student whose work it is, or withdraw it.",
)
_FITS_ISSUE = Message(
    "fits-other-sheet",
    '{count} answers are wrong for this sheet and right for that of {other} in the folder "{folder}". '
    "Withdraw the file and grade it there, or put it with this student in overrides.csv.",
)
_MAY_BE_THEIRS = Message(
    "fits-other-sheet",
    "Nothing came from this student, but this file, which counts for {other}, answers this student's sheet. "
    "In overrides.csv, put it with the student whose work it is.",
)
_SPARE_FITS = Message(
    "spare-fits-other-sheet",
    "This student was given a spare sheet, but {count} answers are wrong for their numbers and right for those of "
    "{other}. Take that decision back, and give the sheet to the student whose question sheet it answers.",
)
_ONLY_DRAFT = Message(
    "draft",
    "These answers were saved on the page but never handed in, and would score {score:.4g}.{saved}{settle}",
)
_BETTER_DRAFT = Message(
    "draft",
    "These answers were saved on the page but not handed in. They would score {score:.4g}, "
    "and the ones that count score {counted:.4g}.{saved}{settle}",
)
_SAVED = Message("saved-at", " They were saved at {time}.")
_SETTLE_DRAFT = Message(
    "settle-draft",
    " To count them, put this file and its student in overrides.csv. To leave them out, withdraw it.",
)
_LMS_DRAFT = Message(
    "lms-draft",
    "The LMS says that this is a draft, which was never submitted. "
    "In overrides.csv, accept this row with a note to count it, or withdraw the file.",
)
_TAKEN_OUT = Message(
    "lms-removed",
    "The student has since removed this from the LMS, or put something with no answers in its place.{fix}",
)
_KEEP_OR_WITHDRAW = Message(
    "settle-removed",
    " To keep it counting, put this file and its student in overrides.csv. Otherwise withdraw it.",
)


def wrong_sheets(
    sheets: OtherSheets, marked: Mapping[str, Result], hand_ins: Mapping[str, HandIn], present: Container[str]
) -> Iterator[Review]:
    """A review of each paper that fits another sheet, and of that sheet's student if nothing else came from them."""
    for who, result in marked.items():
        hand_in = hand_ins[who]
        if (hand_in.is_claimed and not hand_in.has_spare_sheet) or not (fit := sheets.fit(result)):
            continue
        source = hand_in.source
        other, folder = next((sheet for sheet in fit.sheets if sheet.student_id == who), fit.sheets[0])
        if hand_in.has_spare_sheet:
            yield Review(
                who, source.label, "spare-sheet", _SPARE_FITS.fill(count=fit.answers, other=other), source
            )
            continue
        detail = (_FITS_ISSUE if folder else _FITS_CLASSMATE).fill(
            count=fit.answers, other=other, folder=folder
        )
        yield Review(who, source.label, "", detail, source)
        if not folder and len(fit.sheets) == 1 and other not in present:
            yield Review(other, source.label, "", _MAY_BE_THEIRS.fill(other=who), source)


def better_drafts(
    record: Record,
    drafts: Mapping[str, Submission],
    marked: Mapping[str, Result],
    rulings: Rulings,
    remembered: Remembered | None,
) -> Iterator[Review]:
    """A review of each draft that is its student's only work, or that would score more than what counts."""
    candidates = (
        Candidate(who, typed_answers(draft.paper.answers, record.units(who)), rulings.on_sheet(who))
        for who, draft in drafts.items()
    )
    for (who, draft), would in zip(
        drafts.items(), score(record, candidates, remembered=remembered), strict=True
    ):
        saved = _SAVED.fill(time=record.assignment.printed(draft.time)) if draft.time else ""
        if who not in marked:
            detail = _ONLY_DRAFT
        elif would.score > (counted := round(sum(marked[who].problem_scores), 9)):
            detail = _BETTER_DRAFT.fill(counted=counted)
        else:
            continue
        yield Review(
            who,
            draft.label,
            "",
            detail.fill(score=would.score, saved=saved, settle=_SETTLE_DRAFT),
            draft.source,
        )


def lms_draft(who: str, hand_in: HandIn, rulings: Rulings) -> Iterator[Review]:
    """A review of work that the LMS calls a draft, unless the instructor has chosen it or it came from the page."""
    files = [submission for submission in hand_in.counted if submission.voucher != "page"]
    if who in rulings.statuses and files and not hand_in.is_claimed:
        status, decision = rulings.statuses[who]
        if status.draft:
            yield Review(who, files[0].label, "draft", _LMS_DRAFT, decision.as_source)


def taken_out(who: str, hand_in: HandIn, rulings: Rulings) -> Iterator[Review]:
    """A review of work that came from the LMS and counts, but is not among what the LMS itself has now."""
    status = rulings.statuses[who][0] if who in rulings.statuses else LmsStatus()
    if not status.download or hand_in.is_claimed:
        return
    again = (label for label, use in hand_in.uses.items() if use in ("duplicate", "disputed"))
    is_there_too = any(label.startswith(f"{status.download}/") for label in again)
    for own in hand_in.counted:
        is_in_download = own.delivery.place.endswith(f"/{status.download}")
        is_gone = own.delivery.replaced if is_in_download else not is_there_too
        if own.voucher == "lms" and (is_gone or not status.time):
            yield Review(who, own.label, "", _TAKEN_OUT.fill(fix=_KEEP_OR_WITHDRAW), own.source)
