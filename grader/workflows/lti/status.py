"""How an assignment stands with its activity, for the terminal and for the instructor's page."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.course.students import Student
from grader.lms.lti.failures import failure
from grader.lms.lti.matching import DOUBTS
from grader.messages.message import Message, joined
from grader.storage.lti_link import Account, Delivery, Link

_ON_ITS_WAY = Message("lti-waiting", "On its way.")
_AGAIN = Message("lti-waiting", "It will be tried again.")
_DELIVERED = Message("lti-delivered", "Marks delivered: {count}. Not delivered: {failed}.")
_UNREAD = Message("lti-unread", "This LMS does not let its grades be read, so they were not checked there.")


@dataclass(frozen=True)
class Status:
    """A link, beside the students of its record."""

    link: Link
    students: Mapping[str, Student]

    @property
    def waiting(self) -> list[tuple[Account, Message]]:
        """The accounts that the instructor must decide on, each with the reason."""
        return [(own, DOUBTS[own.doubt]) for own in self.link.accounts.values() if own.standing == "waiting"]

    @property
    def without_sheet(self) -> list[Account]:
        """The accounts that are not taken for students'."""
        return [own for own in self.link.accounts.values() if own.standing in ("staff", "no-sheet")]

    @property
    def without_account(self) -> list[Student]:
        """The students whose sheet no account leads to."""
        accounts = self.link.by_student()
        return [student for who, student in self.students.items() if who not in accounts]

    @property
    def undelivered(self) -> dict[Message, list[Student]]:
        """The students whose released mark is not in the LMS, under each reason."""
        found: dict[Message, list[Student]] = {}
        for who, account in sorted(self.link.by_student().items()):
            if (delivery := self.link.deliveries.get(account)) and delivery.progress != "delivered":
                found.setdefault(_why(delivery), []).append(self.students.get(who) or Student(who, ""))
        return found

    @property
    def is_sending(self) -> bool:
        """Whether some mark will be tried again."""
        return any(own.progress == "waiting" for own in self.link.deliveries.values())

    @property
    def delivery(self) -> Message | None:
        """How many marks have arrived, once any have been released."""
        done = [own for own in self.link.deliveries.values() if own.progress == "delivered"]
        counts = _DELIVERED.fill(count=len(done), failed=len(self.link.deliveries) - len(done))
        if any(own.cause == "unread" for own in done):
            return joined([counts, _UNREAD])
        return counts if self.link.deliveries else None


def _why(delivery: Delivery) -> Message:
    if not delivery.cause:
        return _ON_ITS_WAY
    cause = failure(delivery.cause, delivery.detail)
    return joined([cause, _AGAIN]) if delivery.progress == "waiting" else cause
