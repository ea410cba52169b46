"""An assignment's problems, with its changes written into them."""

from collections.abc import Collection, Iterable
from typing import Any

from grader.bank.examples import refuse_failing_examples
from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.bank.syllabus import finer_topics, question_topics
from grader.course.assignment import Assignment, Entry
from grader.files.yaml import Document
from grader.messages.errors import GraderError
from grader.messages.message import Message

_RANGE = ("from", "to", "step")
_SOURCES = (*_RANGE, "one_of", "is", "either_sign")
_DOES_NOT_APPLY = Message("does-not-apply", '"{key}" does not apply to {problem}. Remove it.')
_NO_CASE = Message("unknown-name", 'there is no case "{name}". There are: {known}.')
_NO_TOPIC = Message("unknown-name", 'there is no topic "{name}". There are: {known}.')
_NO_GIVEN = Message("unknown-name", 'there is no given "{name}". There are: {known}.')
_NO_SETTING = Message("unknown-name", 'there is no setting of {given} "{name}". There are: {known}.')
_NO_VALUE = Message("unknown-name", 'there is no value of {given} "{name}". There are: {known}.')
_NO_RANGE = Message("no-range", "{given} cannot take a range. Choose from: {known}.")
_NO_PART = Message("unknown-name", 'there is no part or answer "{name}". There are: {known}.')
_NO_ANSWER = Message("unknown-name", 'there is no answer "{name}". There are: {known}.')
_NONE = Message("unknown-name", "none")


def tailored(definition: Document, assignment: Assignment, index: int) -> Problem:
    """A problem with the assignment's changes written into it. It stands alone, so the record needs nothing but it."""
    entry, whole = assignment.problems[index], load_problem(definition)
    refuse_failing_examples(whole)
    if whole.questions:
        _refuse(entry, ("parts", "cases", "given", "ask"))
        drawn = _question_changes(entry, whole)
        share = int(drawn.get("draw", len(whole.points))) / len(whole.points)
        return load_problem(definition.patched(drawn | _time_changes(assignment, whole, share)))
    _refuse(entry, ("draw", "topics", "negative"))
    _known(_NO_CASE, entry.cases, [name for name in whole.cases if name])
    changes: dict[str, Any] = {"given": _given_changes(entry, whole), "ask": _ask_changes(entry, whole)}
    if (tolerance := assignment.tolerance if entry.tolerance is None else entry.tolerance) is not None:
        changes["tolerance"] = _percentage(tolerance)
    asked = [name for name in whole.points if changes["ask"].get(name, {}) is not None]
    changes |= _time_changes(assignment, whole, whole.work(asked) / whole.work(whole.points))
    if any(whole.cases[name].spec.on_request for name in entry.cases):
        changes["on_request"] = "false"
    if entry.cases:
        definition = definition.patched(
            {"cases": {name: None for name in whole.cases if name not in entry.cases}}
        )
    changes = {key: value for key, value in changes.items() if value}
    return load_problem(definition.patched({"changes": changes})) if changes or entry.cases else whole


def _time_changes(assignment: Assignment, whole: Problem, share: float) -> dict[str, Any]:
    """The time for this share of the work. An estimate that points depend on is written down, to stay as issued."""
    is_stated = whole.first.spec.minutes is not None
    if (is_stated and share != 1) or (not is_stated and assignment.weigh):
        return {"minutes": str(max(1, round(whole.minutes * share)))}
    return {}


def _percentage(share: float) -> str:
    return f"{100 * share:.10f}%"


def _refuse(entry: Entry, keys: Iterable[str]) -> None:
    for key in keys:
        if getattr(entry, key):
            raise GraderError(_DOES_NOT_APPLY.fill(key=key, problem=entry.id))


def _known(unknown: Message, names: Iterable[str], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise GraderError(unknown.fill(name=name, known=", ".join(known) or _NONE))


def _question_changes(entry: Entry, whole: Problem) -> dict[str, Any]:
    changes: dict[str, Any] = {"draw": str(entry.draw)} if entry.draw else {}
    if entry.negative is not None:
        changes["negative"] = _percentage(entry.negative)
    questions = whole.first.spec.questions
    if entry.topics:
        known = question_topics(whole)
        topics = list(dict.fromkeys(own for name in entry.topics for own in finer_topics(name, known)))
        _known(_NO_TOPIC, topics, sorted(known))
        drawable = [code for code, question in questions.items() if question.topic in topics]
        changes |= {"topics": topics, "draw": str(entry.draw or min(len(drawable), len(whole.points)))}
    else:
        drawable = _usual_questions(whole, entry.draw or len(whole.points))
    # Questions that cannot be drawn stay out of the record.
    return changes | {"questions": {code: None for code in questions if code not in drawable}}


def _usual_questions(whole: Problem, count: int) -> list[str]:
    """The questions for an entry that names no topics: the first ones, or failing that those not kept for a request."""
    questions, topics = whole.first.spec.questions, whole.first.spec.topics
    first = [code for code, question in questions.items() if question.first and not topics]
    usual = [
        code for code, question in questions.items() if question.topic in topics or not question.on_request
    ]
    return next((codes for codes in (first, usual) if len(codes) >= count), list(questions))


def _given_changes(entry: Entry, whole: Problem) -> dict[str, Any]:
    """A new range or list takes the place of whatever the given was drawn from. A lone value fixes it."""
    givens = {name: given for case in whole.cases.values() for name, given in case.spec.given.items()}
    _known(_NO_GIVEN, entry.given, givens)
    changes: dict[str, Any] = {}
    for name, written in entry.given.items():
        change = (
            written
            if isinstance(written, dict)
            else {"one_of": written if isinstance(written, list) else [written]}
        )
        _known(_NO_SETTING.fill(given=name), change, (*_RANGE, "one_of", "either_sign"))
        if words := givens[name].words:
            if "one_of" not in change:
                raise GraderError(_NO_RANGE.fill(given=name, known=", ".join(words)))
            _known(_NO_VALUE.fill(given=name), change["one_of"], words)
            changes[name] = {"words": {word: None for word in words if word not in change["one_of"]}}
        else:
            dropped = (
                _SOURCES if "one_of" in change else ("one_of", "is") if change.keys() & set(_RANGE) else ()
            )
            changes[name] = dict.fromkeys(dropped) | change
    return changes


def _ask_changes(entry: Entry, whole: Problem) -> dict[str, Any]:
    items = whole.first.items
    _known(_NO_PART, entry.parts, [*whole.first.spec.parts, *items])
    left_out = [
        name for name, item in items.items() if entry.parts and not {name, item.part} & set(entry.parts)
    ]
    _known(_NO_ANSWER, entry.ask, [name for name in items if name not in left_out])
    return {**entry.ask, **dict.fromkeys(left_out)}
