"""Each student's numbers in the LMS, from worksheets and from the names of the files that were graded."""

from collections import Counter
from collections.abc import Collection
from functools import cached_property

from grader.course.overrides import read_overrides
from grader.course.papers import Papers, sort_papers
from grader.course.record import Record
from grader.course.students import Directory, Student
from grader.course.submission import Sender
from grader.lms.senders import sender_of
from grader.storage.folder import Folder
from grader.storage.participants import NUMBER, known_students
from grader.storage.received import Inbox

OTHER_WORKSHEET = (
    "None of the worksheet's participant numbers is in the submissions that were graded. "
    "Check that it is this assignment's worksheet: Moodle ignores the numbers of another."
)


class Accounts:
    def __init__(self, folder: Folder, record: Record) -> None:
        self._folder, self._record, self._inbox = folder, record, Inbox(folder)
        self.students = known_students(folder, record)
        self.directory = Directory(self.students)
        files = (file for file in self._inbox.files if not file.replaced and not file.receipt)
        self._sent = [(file, sender) for file in files if (sender := sender_of(file.path, self.directory))]

    def owner_of(self, person: Student) -> str:
        """The id of the student in a row of an LMS's table, or ""."""
        if student := self.directory.match(person):
            return student.id
        is_anonymous = not person.name and NUMBER in person.aliases
        return self._papers.accounts.get(("moodle", person.aliases[NUMBER]), "") if is_anonymous else ""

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
        answers = {own.label for papers in self._papers.by_student.values() for own in papers}
        ranked = sorted(self._sent, key=lambda pair: (pair[0].run, pair[0].label in answers))
        return {
            who: sender.attachment
            for _, sender in ranked
            if sender.attachment and (who := self._owner(sender))
        }

    def unowned_files(self) -> list[str]:
        reviews = self._papers.reviews
        owned = {review.file for review in reviews if review.student_id in self._record.students}
        return sorted({review.file for review in reviews} - owned)

    @property
    def used_canvas(self) -> bool:
        return any(sender.system == "canvas" for _, sender in self._sent)

    def _owner(self, sender: Sender) -> str:
        return sender.student.id if sender.student else self._papers.accounts.get(sender.account, "")

    @cached_property
    def _papers(self) -> Papers:
        overrides = read_overrides(self._folder.instructor / "overrides.csv", self._record, self.directory)
        return sort_papers(self._record, self._inbox, self._inbox.files, self.directory, overrides)


def _is_participant(sender: Sender) -> bool:
    """A group's submission carries the group's number, which may be some participant's too."""
    return sender.system == "moodle" and bool(sender.number and (sender.anonymous or sender.namesakes))
