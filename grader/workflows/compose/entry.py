"""What an assignment may change in one problem, as the fields of a form, and the entry that they come to."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from grader.bank.problem import Problem
from grader.bank.schema import Given
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.notation.numbers import plain

Posted = Mapping[str, Sequence[str]]

_NOTHING_ASKED = Message("nothing-ticked", "Tick at least one answer to ask for.")
_NO_RANGE = Message(
    "not-a-range",
    "From {low} to {high} in steps of {step} is not a range. Put the smaller number first, with a step above zero.",
)
_NO_VALUES = Message("nothing-ticked", "Leave at least one value for each datum.")


def adjustable_givens(problem: Problem) -> dict[str, Given]:
    """The printed givens that are drawn, and that every case draws alike."""
    cases = problem.cases.values()
    return {
        name: given
        for name, given in problem.first.spec.given.items()
        if not (given.hidden or given.formula or given.components)
        and all(
            name in case.spec.given and drawn_from(case.spec.given[name]) == drawn_from(given)
            for case in cases
        )
    }


def drawn_from(given: Given) -> dict[str, Any]:
    """What a given is drawn from, as an entry would write it."""
    if given.low is None or given.high is None or given.step is None:
        return {"one_of": list(given.words or map(plain, given.one_of))}
    return {"from": plain(given.low), "to": plain(given.high), "step": plain(given.step)}


def changed_entry(entry: Mapping[str, Any], whole: Problem, shown: Problem, posted: Posted) -> dict[str, Any]:
    """The entry after its form was posted. `whole` is the problem as written, and `shown` what the form showed."""
    changed = {**entry, "points": _number(posted, "points")}
    if whole.questions:
        negative = _number(posted, "negative")
        changed |= {"draw": _number(posted, "draw"), "topics": list(posted.get("topics", ()))}
        changed["negative"] = negative and f"{negative.rstrip('% ')}%"
    else:
        asked = [name for name in whole.points if name in posted.get("ask", ())]
        if asked != list(shown.points):
            changed["parts"] = _parts(whole, asked)
            changed["ask"] = {name: own for name, own in entry.get("ask", {}).items() if name in asked}
        changed["given"] = _givens(entry.get("given", {}), whole, shown, posted)
    return {key: value for key, value in changed.items() if value}


def _parts(whole: Problem, asked: Collection[str]) -> list[str]:
    """Each part whose answers are all asked, and the other answers one by one. Nothing, if that is everything."""
    if not asked:
        raise GraderError(_NOTHING_ASKED)
    items = whole.first.items
    cut = {"", *(item.part for name, item in items.items() if name not in asked)}
    names = (name if items[name].part in cut else items[name].part for name in asked)
    return list(dict.fromkeys(names)) if len(asked) < len(items) else []


def _givens(written: Mapping[str, Any], whole: Problem, shown: Problem, posted: Posted) -> dict[str, Any]:
    changes = dict(written)
    for name, given in adjustable_givens(shown).items():
        before = drawn_from(given)
        if given.words:
            after: dict[str, Any] = {"one_of": list(posted.get(f"{name}.words", ()))}
        elif "one_of" in before:
            values = re.split(r"\s*;\s*|,?\s+", _first(posted, f"{name}.one_of"))
            after = {"one_of": [value.replace(",", ".") for value in values if value]}
        else:
            after = {key: _number(posted, f"{name}.{key}") for key in before}
        if not all(after.values()):
            raise GraderError(_NO_VALUES)
        if "from" in after and not _is_a_range(after):
            raise GraderError(_NO_RANGE.fill(low=after["from"], high=after["to"], step=after["step"]))
        if after != before:
            own = changes.pop(name, None)
            signs = {key: own[key] for key in own if key == "either_sign"} if isinstance(own, dict) else {}
            if signs or after != drawn_from(whole.first.spec.given[name]):
                changes[name] = after | signs
    return changes


def _is_a_range(texts: Mapping[str, str]) -> bool:
    try:
        return float(texts["from"]) <= float(texts["to"]) and float(texts["step"]) > 0
    except ValueError:
        return False


def _first(posted: Posted, field: str) -> str:
    return next(iter(posted.get(field, ())), "").strip()


def _number(posted: Posted, field: str) -> str:
    return _first(posted, field).replace(",", ".").replace("−", "-")
