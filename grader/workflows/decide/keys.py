"""Correct the key of one item without editing a file: see what would change, apply it, and undo it."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any, NamedTuple

from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.course.assess import assess
from grader.course.correction import correct
from grader.course.record import Record
from grader.course.results import Results
from grader.files.fields import as_list
from grader.files.writing import write_files
from grader.files.yaml import Document
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.history import KeyChange, Step, history_file, load_history
from grader.storage.record import open_record
from grader.workflows.correct import corrected_files
from grader.workflows.grade import grade_again
from grader.workflows.live_marks import Marks
from grader.workflows.progress import Track, silently

_CHANGED_SINCE = Message(
    "cannot-undo", "That problem has been corrected again since. Look at its key as it is now."
)
_NOTHING_CHANGED = Message("nothing-changed", "That is the key as it already stands.")
_NO_RIGHT_OPTION = Message(
    "no-right-option", "Tick at least one right option, and leave at least one unticked."
)


class Formulas(NamedTuple):
    """An item's key and the second route that checks it, as they are written for some cases of its problem."""

    cases: tuple[str, ...]
    key: str
    check: str


def formulas_of(problem: Problem, name: str) -> list[Formulas]:
    """The formulas of an item. Cases that have the same ones are listed together."""
    cases = defaultdict(list)
    for case in problem.cases.values():
        step = case.spec.steps[name]
        cases[step.formula.text.strip(), step.same_as.text.strip() if step.same_as else ""].append(case.name)
    return [Formulas(tuple(names), *texts) for texts, names in cases.items()]


def tolerance_of(problem: Problem, name: str) -> str:
    """The item's own tolerance as it was written, or "" if it has that of its problem."""
    return str(problem.first.source.data["ask"][name].get("within") or "")


def with_formulas(problem: Problem, name: str, formulas: Collection[Formulas], within: str) -> Document:
    """The problem's definition with other formulas and another tolerance for one item."""
    definition = problem.source
    for new in set(formulas) - set(formulas_of(problem, name)):
        step: dict[str, Any] = {"is": new.key, "same_as": new.check or None}
        for case in new.cases:
            if new.key != problem.cases[case].spec.steps[name].formula.text.strip():
                # The other routes led to the old key, and would go on earning its points.
                step["or"] = []
            patch = {"steps": {name: step}}
            definition = definition.patched({"cases": {case: patch}} if case else patch)
    if within and within != tolerance_of(problem, name):
        definition = definition.patched({"changes": {"ask": {name: {"within": within}}}})
    return definition


def with_right_options(problem: Problem, code: str, right: Collection[int]) -> Document:
    """The definition in which these options of a question are the right ones, counted from 0 as the file lists them."""
    written: Mapping[str, Any] = problem.source.data["questions"][code]
    options = [*as_list(written.get("right") or []), *written["wrong"]]
    patch = {
        "right": [option for at, option in enumerate(options) if at in right],
        "wrong": [option for at, option in enumerate(options) if at not in right],
    }
    if not patch["wrong"] or not (patch["right"] or problem.questions[code].none_of_these):
        raise GraderError(_NO_RIGHT_OPTION)
    if sorted(right) == list(range(len(problem.questions[code].right))):
        return problem.source
    return problem.source.patched({"questions": {code: patch}})


def results_with_key(marks: Marks, position: int, definition: Document) -> Results:
    """What the results would be with this definition of a problem."""
    record = _corrected(marks.record, position, definition.data)
    remembered = {key: own for key, own in marks.remembered.items() if key.position != position}
    return assess(record, marks.submissions, marks.decisions, remembered=remembered)


def correct_key(folder: Folder, change: KeyChange, track: Track = silently) -> None:
    """Put a correction into the record, enter it in the history, and grade again."""
    with folder.locked():
        steps = [*load_history(folder), Step(datetime.now(UTC), key=change)]
        _replace(folder, change.position, change.before, change.after, steps)
    grade_again(folder.root, track)


def undo_correction(folder: Folder, number: int, track: Track = silently) -> None:
    """Go back to the definition that a step of the history replaced."""
    with folder.locked():
        steps = load_history(folder)
        if not (change := steps[number].key) or steps[number].undone:
            raise GraderError(_CHANGED_SINCE)
        steps[number].undone = datetime.now(UTC)
        _replace(folder, change.position, change.after, change.before, steps)
    grade_again(folder.root, track)


def _replace(
    folder: Folder, position: int, old: dict[str, Any], new: dict[str, Any], steps: list[Step]
) -> None:
    record = open_record(folder)
    if record.problems[position].source.data != old:
        raise GraderError(_CHANGED_SINCE)
    write_files(corrected_files(folder, _corrected(record, position, new)) | history_file(folder, steps))


def _corrected(record: Record, position: int, definition: dict[str, Any]) -> Record:
    """A corrected copy of the record."""
    copy = replace(
        record,
        problems=list(record.problems),
        variants={who: list(own) for who, own in record.variants.items()},
        superseded=list(record.superseded),
    )
    if not correct(copy, position, load_problem(Document(record.problems[position].id, definition))):
        raise GraderError(_NOTHING_CHANGED)
    return copy
