"""Whose a paper is: what the LMS says, weighed against the id typed in it."""

from collections import defaultdict
from collections.abc import Container, Mapping
from datetime import datetime
from pathlib import PurePosixPath
from typing import NamedTuple

from grader.course.review import Review
from grader.course.students import Directory, Student
from grader.course.submission import Paper, Sender
from grader.files.text import squash
from grader.lms.senders import sender_of
from grader.messages.excerpts import excerpt
from grader.messages.message import Message
from grader.storage.received import Received

CLAIM_IT = Message("claim-it", " To count it, put this file and its student in overrides.csv.")
_UNKNOWN = Message("unknown-student", '"{id}" is not in the roster.{fix}')
_PERHAPS = Message("perhaps-theirs", 'The file is named after this student, but the id in it is "{id}".{fix}')
_NO_ID = Message("no-student-id", "The file does not say whose it is.{fix}")
_MISMATCH = Message(
    "mismatch",
    'The LMS says that {sender} sent it, but the id in it is "{id}". It was marked as {sender}\'s.',
)
_FOR_ANOTHER = Message(
    "id-mismatch", '{sender} sent answers under the id "{id}". They were not counted.{fix}'
)
_UNSURE_SENDER = Message(
    "id-mismatch",
    'The LMS says that "{sender}" sent it, which cannot be matched to {id}, the id in it. It was marked as {id}\'s.',
)
_CROSSED = Message(
    "id-mismatch",
    'It came from "{sender}", but the LMS\'s senders and the typed ids do not pair up one to one. '
    "Put this file and its student in overrides.csv.",
)
_NAMESAKE = Message("namesake", 'It came from "{sender}", who may be this student or a namesake.{fix}')


class _Sent(NamedTuple):
    sender: Sender
    label: str
    owner: str
    claimed: bool


class Owners:
    """Its doubts are added to `reviews`."""

    def __init__(self, students: Mapping[str, Student], directory: Directory, reviews: list[Review]) -> None:
        self._students, self._directory, self._reviews = students, directory, reviews
        self._sent: list[_Sent] = []

    def find(self, text: str) -> str:
        student = self._directory.find(text) if text else None
        return student.id if student else ""

    def sender(self, file: Received) -> Sender | None:
        if not file.receipt:
            return sender_of(file.path, self._directory)
        student_id, time = file.receipt
        return Sender(self._students.get(student_id), student_id, datetime.fromisoformat(time))

    def likely(self, file: Received) -> str:
        """Only for holding a student's grade and pointing a person the right way. Never for giving marks."""
        if (sender := self.sender(file)) and sender.student:
            return sender.student.id
        path = PurePosixPath(file.path)
        return self.find(path.stem) or self.find(path.parent.name.removesuffix(".zip"))

    def decide(self, file: Received, label: str, paper: Paper, sender: Sender | None, alone: bool) -> str:
        """The student that the paper counts for, or "". `alone` says that the file holds no other paper."""
        typed = paper.student or paper.account
        found = self.find(typed)
        facts = {"id": excerpt(typed), "fix": CLAIM_IT}
        if sender and sender.student:
            who, counts = sender.student.id, alone or paper.from_form
            if not typed or found == who:
                return who
            detail = (_MISMATCH if counts else _FOR_ANOTHER).fill(sender=who, **facts)
            self._review(who, label, "id-mismatch", detail)
            return who if counts else ""
        if not typed:
            self._review(self.likely(file), label, "no-student-id", _NO_ID.fill(**facts))
        elif not found:
            self._review(typed, label, "unknown-student", _UNKNOWN.fill(**facts))
            if alone and (likely := self.likely(file)):
                self._review(likely, label, "perhaps-theirs", _PERHAPS.fill(**facts))
        elif sender and sender.namesakes and found not in sender.namesakes:
            self._review("", label, "id-mismatch", _FOR_ANOTHER.fill(sender=sender.label, **facts))
            found = ""
        elif sender and not self._could_be(sender, found):
            self._review(found, label, "id-mismatch", _UNSURE_SENDER.fill(sender=sender.label, id=found))
        if not found:
            self.note(sender, label)
        return found

    def note(self, sender: Sender | None, label: str, owner: str = "", *, claimed: bool = False) -> None:
        """Remember for whom a file from the LMS was counted, if for anybody."""
        if sender and sender.system:
            self._sent.append(_Sent(sender, label, owner, claimed))

    def accounts(self) -> dict[tuple[str, str], str]:
        """The LMS accounts that pair up one to one with a student, by the papers that were counted."""
        owners, accounts = defaultdict(set), defaultdict(set)
        for sender, _, owner, _ in self._sent:
            if owner:
                owners[sender.account].add(owner)
                accounts[sender.account[0], owner].add(sender.account)
        return {
            account: owner
            for account, (owner, *others) in owners.items()
            if not others and len(accounts[account[0], owner]) == 1
        }

    def cross_check(self, present: Container[str]) -> None:
        """Where only typed ids tell senders apart, two may have typed the same one, or none."""
        paired = self.accounts()
        for sender, label, owner, claimed in self._sent:
            if sender.student or claimed or (owner and sender.account in paired):
                continue
            if owner:
                self._review(owner, label, "id-mismatch", _CROSSED.fill(sender=sender.label))
            # A namesake with no paper must not pass for someone who sent nothing.
            for who in [paired[sender.account]] if sender.account in paired else sorted(sender.namesakes):
                if sender.account in paired or who not in present:
                    detail = _NAMESAKE.fill(sender=sender.label, fix=CLAIM_IT)
                    self._review(who, label, "perhaps-theirs", detail)

    def _could_be(self, sender: Sender, student_id: str) -> bool:
        """A sender that the roster cannot single out is anonymous, or has the student's name in some order."""
        name = squash(sender.label.rpartition(" (")[0] or sender.label)
        own = squash(self._students[student_id].name)
        return sender.anonymous or student_id in sender.namesakes or sorted(name) == sorted(own)

    def _review(self, student_id: str, label: str, reason: str, detail: Message) -> None:
        self._reviews.append(Review(student_id, label, "", reason, detail))
