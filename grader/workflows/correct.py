"""Regrade with corrected problem files, on the givens as issued."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from grader.bank.catalogue import find_problem
from grader.bank.problem import Problem
from grader.course.assignment import Assignment
from grader.course.assignment_problems import tailored
from grader.course.correction import correct
from grader.course.record import Record, item_id
from grader.files.writing import write_files
from grader.files.yaml import Document
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.reports.issued import key_table
from grader.reports.tables import to_csv
from grader.storage.folder import Folder
from grader.storage.record import record_bytes
from grader.workflows.find_problems import own_folders, reload_problems

_CORRECTED = Message("corrected", "Corrected from {name}: {problems}.")
_UNCHANGED = Message("corrected", "{name} changes no problem.")
_NOT_ISSUED = Message("cannot-correct", "is not a problem of this assignment, which has {problems}.")
_OTHER_ASSIGNMENT = Message(
    "cannot-correct", "{path}: its id, language or list of problems is not the issued one. Undo that edit."
)


def apply_corrections(folder: Folder, record: Record, names: Sequence[str]) -> tuple[Record, list[Message]]:
    """The corrected record, which is saved, and notes. Each name is a problem's id or file, or an assignment file."""
    notes = []
    for name in names:
        own = [path for path in (folder.root / own for own in record.own_folders) if path.is_dir()]
        issued = (problem.source for problem in record.problems if problem.id == Path(name).stem)
        source = find_problem(name, own, next(issued, None))
        if "problems" in source.data:
            record, problems = _from_assignment(record, source, Path(name).parent)
        else:
            problems = _from_problem(record, source)
        changed = [
            item_id(position) for position, problem in problems.items() if correct(record, position, problem)
        ]
        notes.append((_CORRECTED if changed else _UNCHANGED).fill(name=name, problems=", ".join(changed)))
    if names:
        write_files(corrected_files(folder, record))
    return record, notes


def corrected_files(folder: Folder, record: Record) -> dict[Path, bytes]:
    """The files that a correction changes."""
    return {folder.record: record_bytes(record), folder.instructor / "key.csv": to_csv(key_table(record))}


def _from_problem(record: Record, source: Document) -> dict[int, Problem]:
    positions = [n for n, problem in enumerate(record.problems) if problem.id == source.data.get("id")]
    if not positions:
        issued = ", ".join(problem.id for problem in record.problems)
        raise source.error(("id",), _NOT_ISSUED.fill(problems=issued))
    return {position: tailored(source, record.assignment, position) for position in positions}


def _from_assignment(record: Record, source: Document, beside: Path) -> tuple[Record, dict[int, Problem]]:
    new, old = source.validate(Assignment), record.assignment
    if (new.id, new.language, [e.id for e in new.problems]) != (
        old.id,
        old.language,
        [e.id for e in old.problems],
    ):
        raise GraderError(_OTHER_ASSIGNMENT.fill(path=source.name))
    return replace(record, source=source), dict(
        enumerate(reload_problems(record, source, own_folders(new, beside)))
    )
