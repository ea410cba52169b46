"""Each student's numbers in the LMS, from worksheets and from the names of the files that were graded."""

from collections import Counter
from collections.abc import Collection
from datetime import UTC, datetime
from functools import cached_property

from grader.course.attribution import Attribution, attribute
from grader.course.record import Record
from grader.course.rulings import Rulings
from grader.course.students import Directory, Student
from grader.course.submission import Sender
from grader.lms.moodle.participants import with_participants
from grader.lms.senders import sender_of
from grader.storage.folder import Folder
from grader.storage.overrides import read_overrides
from grader.storage.participants import NUMBER, load_participants
from grader.storage.received import Inbox
from grader.workflows.take_in import all_submissions


class Accounts:
    """Which account in the LMS is each student's."""

    def __init__(self, folder: Folder, record: Record) -> None:
        self._folder, self._inbox = folder, Inbox(folder)
        self._record = with_participants(record, load_participants(folder))
        self.students = list(self._record.students.values())
        self.directory = Directory(self.students)
        files = (file for file in self._inbox.files if not (file.replaced or file.withdrawn))
        self._sent = [(file, sender) for file in files if (sender := sender_of(file.path, self.directory))]

    def owner_of(self, person: Student) -> str:
        """The id of the student in a row of an LMS's table, or ""."""
        if student := self.directory.match(person):
            return student.id
        is_anonymous = not person.name and NUMBER in person.aliases
        return self._attribution.accounts.get(("moodle", person.aliases[NUMBER]), "") if is_anonymous else ""

    def are_foreign(self, numbers: Collection[str]) -> bool:
        """Whether these participant numbers belong to another Moodle assignment than the submissions do."""
        seen = {sender.number for _, sender in self._sent if _is_participant(sender)}
        return bool(seen and numbers) and seen.isdisjoint(numbers)

    def participants(self) -> dict[str, str]:
        """A worksheet's numbers, completed with those of the submissions."""
        listed = {
            student.id: student.aliases[NUMBER] for student in self.students if NUMBER in student.aliases
        }
        listed = {} if self.are_foreign(listed.values()) else listed
        taken = set(listed.values())
        sent = {
            (who, sender.number)
            for _, sender in self._sent
            if _is_participant(sender) and sender.number not in taken and (who := self._owner(sender))
        }
        count = Counter(who for who, _ in sent)
        return {who: number for who, number in sent if count[who] == 1} | listed

    def attachments(self) -> dict[str, str]:
        """For each student, a file in Canvas that a comment can answer: the newest, and answers before photos."""
        if not self.used_canvas:
            return {}
        answers = {own.submission.label for owned in self._attribution.by_student.values() for own in owned}
        ranked = sorted(self._sent, key=lambda pair: (pair[0].run, pair[0].label in answers))
        return {
            who: sender.attachment
            for _, sender in ranked
            if sender.attachment and (who := self._owner(sender))
        }

    def unowned_files(self) -> list[str]:
        """The files under review that no student is known for."""
        reviews = self._attribution.reviews
        owned = {review.file for review in reviews if review.student_id in self._record.students}
        return sorted({review.file for review in reviews} - owned)

    @property
    def used_canvas(self) -> bool:
        """Whether any submission came from Canvas."""
        return any(sender.system == "canvas" for _, sender in self._sent)

    def _owner(self, sender: Sender) -> str:
        return sender.student.id if sender.student else self._attribution.accounts.get(sender.account, "")

    @cached_property
    def _attribution(self) -> Attribution:
        decisions = read_overrides(self._folder, self._record, self.directory, datetime.now(UTC))
        return attribute(
            self._record, all_submissions(self._inbox, self._record), Rulings(self._record, decisions)
        )


def _is_participant(sender: Sender) -> bool:
    """A group's submission carries the group's number, which may be some participant's too."""
    return sender.system == "moodle" and bool(sender.number and (sender.anonymous or sender.namesakes))
