"""One student's sheet while it is being filled in. Nothing here looks at a key."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from grader.answers.print import print_for_student
from grader.answers.read import Typed, habit_of, read_answer
from grader.answers.slot import Slot
from grader.bank.problem import Item
from grader.course.hand_in import typed_answers
from grader.course.record import Record
from grader.course.students import Directory
from grader.course.submission import Paper
from grader.files.file_errors import FileError
from grader.intake.files.read import read_answer_file
from grader.messages.excerpts import excerpt
from grader.messages.language import Language
from grader.messages.message import Message, joined
from grader.notation.typed.reading import Reading
from grader.render.answer_files import blank_csv

_READ_AS = Message("read-as", "Read as {value}")
_SKIPPED = Message("skipped", '"{item}" is not an item of this sheet, and was left out.')
_OTHER_ID = Message("other-id", 'The id in the file is "{id}", which is not yours.')
_NOT_LOADED = Message("not-loaded", "The file was not loaded. {why}")
_NOT_ONE = Message(
    "several-students", "The file has answers under several ids, and not exactly one is yours."
)
# A page reads all its answers at each request, and few of them have changed.
remembered_reading = lru_cache(maxsize=20_000)(read_answer)


def echo_of(slot: Slot, reading: Reading, language: Language) -> str:
    """How an answer is read and what that assumes, or why it cannot be read, in the student's own notation."""
    if reading.status != "read":
        return reading.message.say(language) if reading.message else ""
    read_as = _READ_AS.fill(value=print_for_student(slot, reading.value, language))
    return (joined([read_as, reading.assumed], ". ") if reading.assumed else read_as).say(language)


@dataclass(frozen=True)
class Worksheet:
    """A student's answer lines, and how what is typed or uploaded for them is read."""

    record: Record
    student_id: str

    @property
    def language(self) -> Language:
        """The assignment's language."""
        return self.record.assignment.language

    @cached_property
    def items(self) -> dict[str, Item]:
        """The sheet's answer lines, by item id."""
        return {line.id: line.item for line in self.record.lines(self.student_id)}

    def readings(self, answers: Mapping[str, Typed]) -> dict[str, Reading]:
        """The reading of every item, answered or not."""
        habit = habit_of(answers.values(), self.language)
        return {
            key: remembered_reading(item.slot, answers.get(key, Typed()), habit)
            for key, item in self.items.items()
        }

    def echo(self, key: str, reading: Reading) -> str:
        """The `echo_of` an item's reading."""
        return echo_of(self.items[key].slot, reading, self.language)

    def read_upload(self, data: bytes) -> tuple[dict[str, Typed], list[str]]:
        """The answers in a file, and what the student should know about it. Raises FileError."""
        answer_file = read_answer_file(data, list(self.items), self.record.typed_numbers)
        paper = self._own_paper(answer_file.papers)
        answers = typed_answers(paper.answers, self.record.units(self.student_id))
        notes = [note.message for note in answer_file.notes]
        notes += [_SKIPPED.fill(item=excerpt(a.item)) for a in paper.answers if a.text and not a.known][:10]
        return answers, [note.say(self.language) for note in notes]

    def _own_paper(self, papers: list[Paper]) -> Paper:
        """The student's paper. One of another assignment, issue or student is refused."""
        directory = Directory(self.record.students.values())
        own = [paper for paper in papers if directory.find(paper.typed_id) is directory[self.student_id]]
        if len(papers) > 1 and len(own) != 1:
            raise FileError(_NOT_LOADED.fill(why=_NOT_ONE))
        (paper,) = own or papers
        if why := self.record.other_assignment(paper):
            raise FileError(_NOT_LOADED.fill(why=why))
        if paper.typed_id and not own:
            raise FileError(_NOT_LOADED.fill(why=_OTHER_ID.fill(id=excerpt(paper.typed_id))))
        return paper

    def filled_file(self, texts: Mapping[str, str]) -> bytes:
        """The student's answers.csv, with these answers in it."""
        return blank_csv(self.record, self.student_id, texts)
