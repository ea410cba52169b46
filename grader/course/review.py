"""`Review`: something that needs a person."""

from collections import Counter
from collections.abc import Iterable
from datetime import datetime
from typing import Literal, NamedTuple

from grader.course.ids import stable_id
from grader.messages.message import Message


class Source(NamedTuple):
    """The submission or the decision that gave rise to a review, and when it arrived."""

    kind: Literal["submission", "decision"]
    id: str
    label: str
    time: datetime


class Review(NamedTuple):
    """One row of review.csv. It holds its student's grade until a decision settles it."""

    student_id: str
    """As in the roster when the student is known, else as typed."""
    file: str
    item: str
    detail: Message
    source: Source
    id: str = ""
    """Given by `listed`."""

    @property
    def reason(self) -> str:
        """The stable code of the detail."""
        return self.detail.code

    @property
    def time(self) -> datetime:
        """When its source arrived."""
        return self.source.time


def listed(reviews: Iterable[Review]) -> list[Review]:
    """The reviews without repeats, by student and file, each with its id.

    The id leaves out the wording and the row numbers in it, so it lasts for as long as the doubt does.
    """
    distinct = {(r.student_id, r.file, r.item, r.detail): r for r in reviews}
    alike: Counter[tuple[str, ...]] = Counter()
    named = []
    for review in sorted(distinct.values(), key=lambda review: (review.student_id, review.file)):
        facts = (review.source.id, review.student_id, review.item, review.reason)
        alike[facts] += 1
        named.append(review._replace(id=stable_id(*facts, alike[facts])))
    return named
