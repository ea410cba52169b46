"""Find the files of an assignment's problems, and load them."""

from collections.abc import Sequence
from pathlib import Path

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.problem import Problem
from grader.course.assignment import Assignment
from grader.course.assignment_problems import tailored
from grader.course.record import Record
from grader.files.yaml import Document
from grader.messages.errors import GraderError

# What a correction leaves alone, since it is what the students read.
_OF_AN_EDITION = ("title", "level", "text", "given", "parts")


def own_folders(assignment: Assignment, beside: Path) -> list[Path]:
    """The folders of the instructor's own problems, for an assignment file in the folder `beside`."""
    return [beside / folder.replace("\\", "/") for folder in assignment.banks]


def load_problems(source: Document, assignment: Assignment, folders: Sequence[Path]) -> list[Problem]:
    """The assignment's problems, from the instructor's folders or the bank."""
    return [load_entry(source, assignment, index, folders) for index in range(len(assignment.problems))]


def load_entry(
    source: Document,
    assignment: Assignment,
    index: int,
    folders: Sequence[Path],
    definition: Document | None = None,
    issued: Document | None = None,
) -> Problem:
    """The problem of one entry, with the entry's changes. A picture that has gone is taken from it as it was `issued`."""
    try:
        definition = definition or find_problem(assignment.problems[index].id, folders, issued)
        return tailored(definition, assignment, index)
    except GraderError as error:
        raise source.error(("problems", index), error.message) from None


def reload_problems(record: Record, source: Document, folders: Sequence[Path]) -> list[Problem]:
    """An issued assignment's problems, from their files as they are now and with the changes in `source`.

    An upgrade may bring another edition of one of the bank's problems. The edition that was issued then stays.
    """
    assignment, ours = source.validate(Assignment), problem_files()
    files, problems = problem_files(folders), []
    for index, issued in enumerate(record.problems):
        is_ours = issued.id in ours and files[issued.id] == ours[issued.id]
        written = find_problem(issued.id).data if is_ours else issued.source.data
        if all(written.get(key) == issued.source.data.get(key) for key in _OF_AN_EDITION):
            problems.append(load_entry(source, assignment, index, folders, issued=issued.source))
        else:
            problems.append(
                load_entry(source, assignment, index, folders, issued.source.patched({"changes": None}))
            )
    return problems
