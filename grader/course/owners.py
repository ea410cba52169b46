"""Whose a submission is: what its voucher says, weighed against the id typed in it."""

import re
from collections import defaultdict
from collections.abc import Container
from typing import NamedTuple

from grader.course.review import Review, Source
from grader.course.students import Directory, Student
from grader.course.submission import Sender, Submission
from grader.files.text import squash
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

CLAIM_IT = Message("claim-it", " To count it, put this file and its student in overrides.csv.")
_UNKNOWN = Message("unknown-student", '"{id}" is not in the roster.{fix}')
_PERHAPS = Message("perhaps-theirs", 'The file is named after this student, but the id in it is "{id}".{fix}')
_NO_ID = Message("no-student-id", "The file does not say whose it is.{fix}")
_SPARE = Message(
    "spare-sheet",
    "This is page {number} of a spare sheet. It will be marked on the numbers of the student that you give it to.{fix}",
)
_MISMATCH = Message(
    "id-mismatch",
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
_NAMESAKE = Message("perhaps-theirs", 'It came from "{sender}", who may be this student or a namesake.{fix}')
_FILE_NAME = Message(
    "name-mismatch", "The id in it is {owner}'s, but it is named after {other}. It was not counted.{fix}"
)
_TYPED_NAME = Message(
    "name-mismatch", 'The id in it is {owner}\'s, but it also says "{name}". It was not counted.{fix}'
)
_ID_REUSED = Message(
    "name-mismatch", "The id in it is {owner}'s now, but used to be {other}'s. It was not counted.{fix}"
)

Accounts = dict[tuple[str, str], str]  # for an LMS and an account in it, the student


class _Sent(NamedTuple):
    sender: Sender
    source: Source
    owner: str
    claimed: bool


class _OtherName(NamedTuple):
    students: set[str]
    why: Message


class Owners:
    """Decides which student a submission belongs to. Doubtful cases are added to `reviews`."""

    def __init__(self, directory: Directory, reviews: list[Review]) -> None:
        self._directory, self._reviews = directory, reviews
        self._sent: list[_Sent] = []

    def find(self, text: str) -> str:
        """The id of the student with this identifier, or ""."""
        student = self._directory.find(text) if text else None
        return student.id if student else ""

    def likely(self, submission: Submission) -> str:
        """The probable student, for holding a grade and pointing a person the right way. Never for giving marks."""
        named = self._named_by_file(submission)
        return submission.vouched_for or (min(named) if len(named) == 1 else "")

    def stated(self, submission: Submission) -> str:
        """The student that its voucher or its id gives, or "", before anything is weighed against that."""
        return submission.vouched_for or self.find(submission.paper.typed_id)

    def decide(self, submission: Submission, alone: bool) -> str:
        """The student that it counts for, or "". `alone` says that its delivery holds no other submission."""
        find_owner = self._by_voucher if submission.vouched_for else self._by_typed_id
        owner = find_owner(submission, alone)
        if owner and (doubt := self._other_name(submission, owner, alone)):
            for who in (owner, *sorted(doubt.students)):
                self._review(who, submission.source, doubt.why.fill(owner=owner, fix=CLAIM_IT))
            owner = ""
        if not owner and not submission.vouched_for:
            self.remember(submission)
        return owner

    def remember(self, submission: Submission, owner: str = "", *, claimed: bool = False) -> None:
        """Note for whom a submission from an LMS was counted, if for anybody."""
        if submission.voucher == "lms" and submission.sender:
            self._sent.append(_Sent(submission.sender, submission.source, owner, claimed))

    def accounts(self) -> Accounts:
        """The LMS accounts that pair up one to one with a student, by the submissions that were counted."""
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
        """Review the senders that only typed ids tell apart: two may have typed the same one, or none."""
        paired = self.accounts()
        for sender, source, owner, claimed in self._sent:
            if sender.student or claimed or (owner and sender.account in paired):
                continue
            if owner:
                self._review(owner, source, _CROSSED.fill(sender=sender.label))
            # A namesake with no paper must not pass for someone who sent nothing.
            absent = [who for who in sorted(sender.namesakes) if who not in present]
            for who in [paired[sender.account]] if sender.account in paired else absent:
                self._review(who, source, _NAMESAKE.fill(sender=sender.label, fix=CLAIM_IT))

    def _by_voucher(self, submission: Submission, alone: bool) -> str:
        who, typed = submission.vouched_for, submission.paper.typed_id
        if not typed or self.find(typed) == who:
            return who
        if alone or submission.paper.from_form:
            self._review(who, submission.source, _MISMATCH.fill(sender=who, id=excerpt(typed)))
            return who
        self._review(who, submission.source, _FOR_ANOTHER.fill(sender=who, id=excerpt(typed), fix=CLAIM_IT))
        return ""

    def _by_typed_id(self, submission: Submission, alone: bool) -> str:
        typed, sender = submission.paper.typed_id, submission.sender
        found, facts = self.find(typed), {"id": excerpt(typed), "fix": CLAIM_IT}
        if submission.page and not typed:
            self._review("", submission.source, _SPARE.fill(number=submission.page.number, fix=CLAIM_IT))
        elif not typed:
            self._review(self.likely(submission), submission.source, _NO_ID.fill(**facts))
        elif not found:
            self._review(typed, submission.source, _UNKNOWN.fill(**facts))
            if alone and (likely := self.likely(submission)):
                self._review(likely, submission.source, _PERHAPS.fill(**facts))
        elif sender and sender.namesakes and found not in sender.namesakes:
            self._review("", submission.source, _FOR_ANOTHER.fill(sender=sender.label, **facts))
            return ""
        elif sender and not self._could_be(sender, found):
            self._review(found, submission.source, _UNSURE_SENDER.fill(sender=sender.label, id=found))
        return found

    def _other_name(self, submission: Submission, owner: str, alone: bool) -> _OtherName | None:
        """What says that a submission is not `owner`'s, although it has their id."""
        directory, paper = self._directory, submission.paper
        if submission.voucher == "page" or submission.page:
            return None
        if paper.typed_id == owner and (earlier := directory.formerly(owner) - {owner}):
            return _OtherName(earlier, _ID_REUSED.fill(other=min(earlier)))
        if submission.vouched_for:
            return None
        if (
            alone
            and not submission.sender
            and (named := self._named_by_file(submission, owner))
            and owner not in named
        ):
            return _OtherName(named, _FILE_NAME.fill(other=min(named)))
        if (account := self.find(paper.account)) not in ("", owner):
            return _OtherName({account}, _TYPED_NAME.fill(name=excerpt(paper.account)))
        named = directory.having("name", squash(paper.name)) if paper.name else {owner}
        if owner not in named and not _could_be_called(directory[owner], paper.name, is_taken=bool(named)):
            return _OtherName(named, _TYPED_NAME.fill(name=excerpt(paper.name)))
        return None

    def _named_by_file(self, submission: Submission, expected: str = "") -> set[str]:
        """The students that its file's name points to, or else its folder's."""
        for name in submission.delivery.names:
            if named := {name} if name and name == expected else self._directory.named_in(name):
                return named
        return set()

    def _could_be(self, sender: Sender, student_id: str) -> bool:
        """A sender that the roster cannot single out is anonymous, or has the student's name in some order."""
        name = squash(sender.label.rpartition(" (")[0] or sender.label)
        own = squash(self._directory[student_id].name)
        return sender.anonymous or student_id in sender.namesakes or sorted(name) == sorted(own)

    def _review(self, student_id: str, source: Source, detail: Message) -> None:
        self._reviews.append(Review(student_id, source.label, "", detail, source))


def _could_be_called(student: Student, name: str, *, is_taken: bool) -> bool:
    """People shorten their names, so one word that starts alike will do, unless the name is exactly a classmate's."""
    typed, own = (
        {squash(word)[:3] for word in re.findall(r"[^\W\d_]{2,}", text)} for text in (name, student.name)
    )
    if is_taken:
        return bool(own) and typed <= own
    return not typed or not own or not typed.isdisjoint(own)
