"""Load an assignment's problems, with its changes written into them."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Any

from grader.bank.catalogue import find_problem
from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.course.assignment import Assignment, Entry
from grader.files.yaml import Document
from grader.messages.errors import GraderError

_RANGE = ("from", "to", "step")
_SOURCES = (*_RANGE, "one_of", "is", "either_sign")


def own_folders(assignment: Assignment, beside: Path) -> list[Path]:
    return [beside / folder.replace("\\", "/") for folder in assignment.banks]


def load_problems(source: Document, assignment: Assignment, folders: Sequence[Path]) -> list[Problem]:
    problems = []
    for index, entry in enumerate(assignment.problems):
        try:
            problems.append(tailored(find_problem(entry.id, folders), assignment, index))
        except GraderError as error:
            raise source.error(("problems", index), str(error)) from None
    return problems


def tailored(definition: Document, assignment: Assignment, index: int) -> Problem:
    """The result stands alone, so the record needs nothing but it."""
    entry, whole = assignment.problems[index], load_problem(definition)
    if whole.questions:
        _refuse(entry, ("parts", "cases", "given", "ask"))
        return load_problem(definition.patched(_question_changes(entry, whole)))
    _refuse(entry, ("draw", "topics", "negative"))
    _known("case", entry.cases, [name for name in whole.cases if name])
    changes: dict[str, Any] = {"given": _given_changes(entry, whole), "ask": _ask_changes(entry, whole)}
    if (tolerance := assignment.tolerance if entry.tolerance is None else entry.tolerance) is not None:
        changes["tolerance"] = _percentage(tolerance)
    if entry.cases:
        definition = definition.patched(
            {"cases": {name: None for name in whole.cases if name not in entry.cases}}
        )
    changes = {key: value for key, value in changes.items() if value}
    return load_problem(definition.patched({"changes": changes})) if changes or entry.cases else whole


def _percentage(share: float) -> str:
    return f"{100 * share:.10f}%"


def _refuse(entry: Entry, keys: Iterable[str]) -> None:
    for key in keys:
        if getattr(entry, key):
            raise GraderError(f'"{key}" does not apply to {entry.id}. Remove it.')


def _known(what: str, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise GraderError(f'there is no {what} "{name}". There are: {", ".join(known) or "none"}.')


def _question_changes(entry: Entry, whole: Problem) -> dict[str, Any]:
    changes: dict[str, Any] = {"draw": str(entry.draw)} if entry.draw else {}
    if entry.negative is not None:
        changes["negative"] = _percentage(entry.negative)
    questions = whole.first.spec.questions
    if entry.topics:
        _known("topic", entry.topics, sorted({question.topic for question in questions.values()}))
        drawable = [code for code, question in questions.items() if question.topic in entry.topics]
        changes |= {"topics": entry.topics, "draw": str(entry.draw or min(len(drawable), len(whole.points)))}
    else:
        drawable = [
            code for code, question in questions.items() if question.first and not whole.first.spec.topics
        ]
        drawable = drawable if len(drawable) >= (entry.draw or len(whole.points)) else list(questions)
    # Questions that cannot be drawn stay out of the record.
    return changes | {"questions": {code: None for code in questions if code not in drawable}}


def _given_changes(entry: Entry, whole: Problem) -> dict[str, Any]:
    """A new range or list takes the place of whatever the given was drawn from. A lone value fixes it."""
    givens = {name: given for case in whole.cases.values() for name, given in case.spec.given.items()}
    _known("given", entry.given, givens)
    changes: dict[str, Any] = {}
    for name, written in entry.given.items():
        change = (
            written
            if isinstance(written, dict)
            else {"one_of": written if isinstance(written, list) else [written]}
        )
        _known(f"setting of {name}", change, (*_RANGE, "one_of", "either_sign"))
        if words := givens[name].words:
            _known(f"value of {name}", change.get("one_of", ["a range"]), words)
            changes[name] = {"words": {word: None for word in words if word not in change["one_of"]}}
        else:
            dropped = (
                _SOURCES if "one_of" in change else ("one_of", "is") if change.keys() & set(_RANGE) else ()
            )
            changes[name] = dict.fromkeys(dropped) | change
    return changes


def _ask_changes(entry: Entry, whole: Problem) -> dict[str, Any]:
    items = whole.first.items
    _known("part or answer", entry.parts, [*whole.first.spec.parts, *items])
    left_out = [
        name for name, item in items.items() if entry.parts and not {name, item.part} & set(entry.parts)
    ]
    _known("answer", entry.ask, [name for name in items if name not in left_out])
    return {**entry.ask, **dict.fromkeys(left_out)}
