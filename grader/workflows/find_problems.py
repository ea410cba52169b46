"""Find the files of an assignment's problems, and load them."""

from collections.abc import Sequence
from pathlib import Path

from grader.bank.catalogue import find_problem
from grader.bank.problem import Problem
from grader.course.assignment import Assignment
from grader.course.assignment_problems import tailored
from grader.files.yaml import Document
from grader.messages.errors import GraderError


def own_folders(assignment: Assignment, beside: Path) -> list[Path]:
    """The folders of the instructor's own problems, for an assignment file in the folder `beside`."""
    return [beside / folder.replace("\\", "/") for folder in assignment.banks]


def load_problems(source: Document, assignment: Assignment, folders: Sequence[Path]) -> list[Problem]:
    """The assignment's problems, from the instructor's folders or the bank."""
    return [load_entry(source, assignment, index, folders) for index in range(len(assignment.problems))]


def load_entry(source: Document, assignment: Assignment, index: int, folders: Sequence[Path]) -> Problem:
    """The problem of one entry, with the entry's changes."""
    try:
        return tailored(find_problem(assignment.problems[index].id, folders), assignment, index)
    except GraderError as error:
        raise source.error(("problems", index), error.message) from None
