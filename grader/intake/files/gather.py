"""From answers that each name their student to papers, allowing for ids that were left out or dragged."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from typing import NamedTuple

from grader.course.submission import Answer, Note, Paper
from grader.intake.files.papers import AnswerFile
from grader.messages.message import Message

_DRAGGED = Message(
    "dragged-id",
    "The id goes up by one in each row, from {first} to {last}, as when a cell is dragged in Excel. "
    "Every answer was taken as {first}'s: check that this is right.",
)


class NamedAnswer(NamedTuple):
    """An answer with what its own row says about its paper."""

    student: str
    answer: Answer
    assignment: str = ""
    account: str = ""
    name: str = ""
    issue: str = ""


def gather(lines: list[NamedAnswer]) -> AnswerFile:
    """A paper for each student, assignment and issue."""
    answer_file = AnswerFile()
    students = _owners([line.student or line.account for line in lines])
    if _is_dragged(students, lines):
        message = _DRAGGED.fill(first=students[0], last=students[-1])
        answer_file.notes.append(Note(message, students[0]))
        students = [students[0]] * len(lines)
    assignments = _assignments(students, lines)
    issues = _filled_in(students, [line.issue for line in lines])
    by_paper = defaultdict(list)
    for key, line in zip(zip(students, assignments, issues, strict=True), lines, strict=True):
        by_paper[key].append(line)
    for (student, assignment, issue), own in by_paper.items():
        answers = [line.answer for line in own]
        answer_file.papers.append(
            Paper(student, answers, assignment, account=own[0].account, name=_name(own), issue=issue)
        )
    return answer_file


def _name(lines: list[NamedAnswer]) -> str:
    """The name that the lines agree on. One that changes from row to row is not a person's."""
    names = {line.name for line in lines if line.name}
    return names.pop() if len(names) == 1 else ""


def _owners(typed: list[str]) -> list[str]:
    """Fill in the ids left out. Where ids stand on every row, a gap between two students is nobody's."""
    if all(typed):
        return typed
    counts = Counter(filter(None, typed))
    if len(counts) == 1:
        return [next(iter(counts))] * len(typed)
    before, after = _carried(typed), _carried(typed[::-1])[::-1]
    if set(counts.values()) == {1}:
        return before
    return [above if above == below else "" for above, below in zip(before, after, strict=True)]


def _carried(cells: list[str]) -> list[str]:
    last = ""
    return [last := cell or last for cell in cells]


def _assignments(students: list[str], lines: list[NamedAnswer]) -> list[str]:
    """Each line's assignment. Dragging `exam1` down a column counts up too, and the first one is meant."""
    typed = [line.assignment for line in lines]
    return typed[:1] * len(typed) if _counts_up(typed) else _filled_in(students, typed)


def _filled_in(students: list[str], typed: list[str]) -> list[str]:
    """A column, with each gap filled from the first of that student's rows that has a value."""
    first = {student: name for student, name in zip(students[::-1], typed[::-1], strict=True) if name}
    return [name or first.get(student, "") for student, name in zip(students, typed, strict=True)]


def _is_dragged(students: list[str], lines: list[NamedAnswer]) -> bool:
    return _counts_up(students) and len({line.answer.item for line in lines}) == len(lines)


def _counts_up(texts: list[str]) -> bool:
    if len(texts) < 3 or texts[0] == texts[1]:
        return False
    numbers = [re.findall(r"\d{1,18}", text[:100]) for text in texts]
    return all(numbers) and all(int(below[-1]) == int(above[-1]) + 1 for above, below in pairwise(numbers))
