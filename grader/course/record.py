"""The frozen record: everything needed to mark an assignment, with no problem bank and no seed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from grader.bank.dice import seed_from
from grader.bank.problem import Item, Problem, Variant
from grader.course.assignment import Assignment
from grader.course.item_numbers import ItemNumber
from grader.course.letterhead import Letterhead
from grader.course.students import Student
from grader.course.submission import Paper
from grader.course.weights import problem_points
from grader.files.text import fold
from grader.files.yaml import Document
from grader.marking.marks import Policy
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

_CONSONANTS = "bcdfghjklmnpqrstvwxz"
_OTHER_ASSIGNMENT = Message("other-assignment", 'It is for the assignment "{other}", not "{id}".')
_OTHER_ISSUE = Message(
    "other-issue",
    'It is written in the blank file of another issue of "{id}", such as a resit, which had other numbers.',
)
_NO_ITEMS = Message("other-assignment", "None of its items is in this assignment (the first is {item}).")


@dataclass(slots=True)
class Line:
    """One item of one student's sheet."""

    id: str
    position: int
    """Which problem it belongs to, from 0."""
    item: Item
    points: float
    key: Any
    number: str
    """What the sheet calls it: see `Record.item_numbers`."""


def item_id(position: int, name: str = "") -> str:
    """`P1.v_B`, or `P1` for the problem itself."""
    return f"P{position + 1}.{name}" if name else f"P{position + 1}"


@dataclass
class Record:
    """What was issued: the assignment, its problems, the students and their variants."""

    secret: str
    source: Document
    problems: list[Problem]
    students: dict[str, Student] = field(default_factory=dict)
    variants: dict[str, list[Variant]] = field(default_factory=dict)
    own_folders: list[str] = field(default_factory=list)
    """Where the instructor's own problems were, seen from the issued folder. Only corrections look there."""
    superseded: list[dict[str, Any]] = field(default_factory=list)
    """Problem definitions as they stood before each correction."""
    letterhead: Letterhead = field(default_factory=Letterhead)
    numbered: bool = True
    """False if it was issued before items had short numbers. Its sheets go by ids, and letter their parts."""
    other_issues: Mapping[str, Mapping[str, Sequence[Variant | None]]] = field(default_factory=dict)
    """By folder and student, the variants of these problems in other issues. It is evidence only, and is not stored."""
    keeps_old_marks: bool = False
    """The folder was graded by a release that did not look for slips. Its inbox says so."""
    _units: dict[tuple[str, ...], dict[str, tuple[str, str]]] = field(
        default_factory=dict, init=False, repr=False
    )

    @cached_property
    def assignment(self) -> Assignment:
        """The assignment's settings, as they now stand."""
        return self.source.validate(Assignment)

    @property
    def policy(self) -> Policy:
        """The choices that marking needs."""
        return self.assignment.policy(keeps_old_marks=self.keeps_old_marks)

    @cached_property
    def issue(self) -> str:
        """A short mark that tells this issue of the assignment from any other, such as its resit.

        It is all consonants, so that no spreadsheet takes it for a number or counts it up when it is dragged.
        """
        seed = seed_from(self.secret, "issue", *(problem.id for problem in self.problems))
        return "".join(_CONSONANTS[byte % len(_CONSONANTS)] for byte in seed[:8])

    @cached_property
    def points(self) -> dict[str, float]:
        """Every item of the assignment, with its share of its problem's points."""
        points: dict[str, float] = {}
        worth = problem_points(self.assignment, self.problems)
        for position, problem in enumerate(self.problems):
            own = sum(problem.points.values())
            points |= {
                item_id(position, name): p * worth[position] / own for name, p in problem.points.items()
            }
        return points

    @cached_property
    def item_ids(self) -> list[dict[str, str]]:
        """For each problem, the id of each item by its own name."""
        return [
            {name: item_id(n, name) for name in problem.points} for n, problem in enumerate(self.problems)
        ]

    @cached_property
    def item_numbers(self) -> dict[str, str]:
        """The short number that leads each item on a sheet, by its id: `2b` for the second item of problem 2.

        Where the sheets are not `numbered`, it is the id itself.
        """
        return {
            item_id(position, name): f"{position + 1}{letter}" if self.numbered else item_id(position, name)
            for position, problem in enumerate(self.problems)
            for name, letter in problem.letters.items()
        }

    @cached_property
    def typed_numbers(self) -> tuple[ItemNumber, ...]:
        """What each short number stands for when somebody types it.

        A sheet that is not `numbered` has letters before its parts. There, 2b is an item only if it is the second
        item and also the whole of part b.
        """
        numbers = []
        for position, problem in enumerate(self.problems):
            items = problem.first.items
            parts = [
                [name for name in items if items[name].part == part] for part in problem.first.spec.parts
            ]
            parts = [names for names in parts if names]
            for place, (name, letter) in enumerate(problem.letters.items()):
                is_certain = self.numbered or parts[place : place + 1] == [[name]]
                symbol = items[name].symbol if name in items else ""
                item = item_id(position, name) if is_certain else ""
                numbers.append(ItemNumber(f"{position + 1}{letter}", item, symbol))
        return tuple(numbers)

    def other_assignment(self, paper: Paper) -> Message | None:
        """Why a paper is not for this assignment as it was issued here, or None if nothing says so."""
        ours = self.assignment
        if paper.assignment not in ("", ours.id) and not _is_called(paper.assignment, ours.id, ours.title):
            return _OTHER_ASSIGNMENT.fill(other=excerpt(paper.assignment), id=ours.id)
        # Anything else in that column was typed over the mark, and says nothing.
        if paper.issue != self.issue and re.fullmatch(f"[{_CONSONANTS}]{{8}}", paper.issue):
            return _OTHER_ISSUE.fill(id=ours.id)
        if len(paper.answers) > 1 and not any(answer.known for answer in paper.answers):
            return _NO_ITEMS.fill(item=excerpt(paper.answers[0].item))
        return None

    def lines(self, student_id: str) -> list[Line]:
        """Every item of one student's sheet, in order."""
        points, sheet = self.points, zip(self.problems, self.variants[student_id], self.item_ids, strict=True)
        numbers = self.item_numbers
        return [
            Line(ids[name], position, item, points[ids[name]], problem.key(variant, item), numbers[ids[name]])
            for position, (problem, variant, ids) in enumerate(sheet)
            for name, item in problem.items(variant).items()
        ]

    def questions(self, student_id: str) -> dict[str, str]:
        """For each item that was drawn from a pool, the question that it is on this sheet, as `P3.skew-shafts`."""
        return {
            item_id(position, name): item_id(position, code)
            for position, variant in enumerate(self.variants[student_id])
            for name, code in variant.questions.items()
        }

    def units(self, student_id: str) -> dict[str, tuple[str, str]]:
        """The unit that each item asks for, as the answer files write it and as the sheet prints it."""
        cases = tuple(variant.case for variant in self.variants[student_id])
        if cases not in self._units:
            self._units[cases] = {
                line.id: (line.item.slot.unit.text, line.item.slot.unit.pretty)
                for line in self.lines(student_id)
            }
        return self._units[cases]

    def seeds(self, position: int, student_ids: Sequence[str]) -> list[bytes]:
        """Each student's seed for one problem. A problem that is set twice gets other numbers the second time."""
        ids = [problem.id for problem in self.problems]
        repeat = str(ids[:position].count(ids[position]))
        return [seed_from(self.secret, student_id, ids[position], repeat) for student_id in student_ids]


def _is_called(typed: str, *names: str) -> bool:
    """Whether it is one of the names. Case, punctuation and leading zeros aside: `hw1-1` is `HW 1.01`, but not `hw11`."""

    def words(name: str) -> list[str]:
        return re.findall(r"[1-9]\d*|0(?!\d)|[^\W\d_]+", re.sub(r"(?<!\d)[\W_]+", "", fold(name)))

    return words(typed) in map(words, names)
