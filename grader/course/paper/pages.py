"""Put a student's scanned pages together as one attempt."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.course.attribution import Owned, Use
from grader.course.paper.handwriting import ScannedPage
from grader.course.record import Record
from grader.course.review import Review, Source
from grader.course.submission import Answer, Submission
from grader.messages.excerpts import some
from grader.messages.message import Message

MISSING_PAGE = Message(
    "missing-page",
    "Page {number} of {pages} of the answer sheet has not been scanned, so these count as blank: {items}. "
    "Scan it, or accept the marks as they stand.",
)


class Joined(NamedTuple):
    """The pages of one student, under the name of the first."""

    whole: Owned
    sources: dict[str, Source]
    """By item, the page that its answer is on."""
    uses: dict[str, Use]
    """What becomes of each page, if they count."""
    reviews: list[Review]


def join_pages(record: Record, student_id: str, owned: Sequence[Owned]) -> Joined:
    """Pages may come in any order, from several scans and sheets, and more than once."""
    pages = sorted((own.submission for own in owned), key=lambda own: (_page(own).number, own.delivery.run))
    answers: dict[str, Answer] = {}
    sources: dict[str, Source] = {}
    uses: dict[str, Use] = {}
    seen = set()
    for page in pages:
        printed = _page(page).sheet, _page(page).number
        is_rescan = printed in seen
        uses[page.label] = "duplicate" if is_rescan else "counted"
        seen.add(printed)
        for answer in page.paper.answers:
            earlier = answers.get(answer.item)
            answers[answer.item] = _together(earlier, answer, is_rescan) if earlier else answer
            if not earlier or earlier.text != answers[answer.item].text:
                sources[answer.item] = page.source
    time = max((page.time for page in pages if page.time), default=None)
    whole = replace(pages[0], paper=replace(pages[0].paper, answers=list(answers.values())), time=time)
    unanswered = [number for item, number in record.item_numbers.items() if item not in answers]
    reviews = list(_missing(student_id, pages, unanswered)) if unanswered else []
    return Joined(Owned(whole, max(own.claimed_in for own in owned)), sources, uses, reviews)


def _page(submission: Submission) -> ScannedPage:
    assert submission.page
    return submission.page


def _together(earlier: Answer, later: Answer, is_rescan: bool) -> Answer:
    """Two scans of one answer. A doubt in either stands, and a person chooses if they differ."""
    first, second = earlier.handwriting, later.handwriting
    assert first and second
    # What is in a free box is not read, so two of them cannot be known to agree.
    if earlier.text == later.text and not (first.is_free and earlier.text):
        return later if second.doubt and not first.doubt else earlier
    both = second._replace(crops=first.crops + second.crops, doubt="twice")
    if first.is_free and not is_rescan:
        # Another sheet has another formula, so points that were given for the first must be looked at again.
        return replace(later, text=earlier.text + later.text, handwriting=both)
    return replace(later if later.text else earlier, handwriting=both)


def _missing(student_id: str, pages: Sequence[Submission], items: list[str]) -> Iterator[Review]:
    count = _page(pages[0]).pages
    numbers = sorted(set(range(1, count + 1)) - {_page(page).number for page in pages})
    for number in numbers or [count]:
        detail = MISSING_PAGE.fill(number=number, pages=count, items=some(items))
        yield Review(student_id, "", f"page-{number}", detail, pages[0].source)
