"""Mark one problem for a class: read each answer, judge it, and doubt what could be read two ways."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache, partial
from typing import Any

from grader.answers.read import Typed, read_answer
from grader.bank.problem import Problem, Variant
from grader.marking.judge import judge
from grader.marking.marks import BLANK, CORRECT, WRONG, Mark, Outcome, Policy, Script
from grader.messages.message import Message
from grader.notation.typed.reading import Reading

_NOTHING = Typed()
_TWO_READINGS = Message(
    "ambiguous",
    "This can be read in two ways, and the mark depends on which was meant. The instructor will decide.",
)


def mark_problem(
    problem: Problem, scripts: Sequence[Script], policy: Policy, *, doubting: bool = True
) -> list[dict[str, Mark]]:
    """For each script, a mark for every item. No script affects another's marks.

    Unless `doubting`, only the rule's reading is marked: saying that another would pass gives the key away.
    """
    # A class types the same few formulas and letters.
    remembered = cache(read_answer)
    items = [problem.items(script.variant) for script in scripts]
    readings = [
        {
            name: (remembered if item.slot.symbols or item.slot.options else read_answer)(
                item.slot, script.answers.get(name, _NOTHING), script.habit
            )
            for name, item in its.items()
        }
        for script, its in zip(scripts, items, strict=True)
    ]
    variants = [script.variant for script in scripts]
    values = [{name: r.value for name, r in row.items() if r.status == "read"} for row in readings]
    outcomes = _judge_all(problem, variants, values, policy)
    others = _other_readings(problem, variants, readings, values, outcomes, policy) if doubting else {}
    marks = []
    for row, (script, its, read, judged) in enumerate(zip(scripts, items, values, outcomes, strict=True)):
        rivals, typed = others.get(row, {}), script.answers
        settled = judged | {
            name: _settle(problem, name, reading, judged, rivals.get(name, []))
            for name, reading in readings[row].items()
            if name in rivals or name not in judged
        }
        marks.append(
            {
                name: Mark(item, typed.get(name, _NOTHING).text, read.get(name), settled[name])
                for name, item in its.items()
            }
        )
    return marks


def _judge_all(
    problem: Problem, variants: Sequence[Variant], values: Sequence[Mapping[str, Any]], policy: Policy
) -> list[dict[str, Outcome]]:
    """An outcome for each answer that was read."""
    if problem.questions:
        wrong = WRONG._replace(credit=0.0 - problem.first.spec.negative)
        return [
            {name: CORRECT if value == variant.key_positions(name) else wrong for name, value in row.items()}
            for variant, row in zip(variants, values, strict=True)
        ]
    outcomes: dict[int, dict[str, Outcome]] = {}
    for case, rows in problem.by_case(variants):
        judged = judge(case, [variants[row] for row in rows], [values[row] for row in rows], policy)
        outcomes |= zip(rows, judged, strict=True)
    return [outcomes[row] for row in range(len(variants))]


def _other_readings(
    problem: Problem,
    variants: Sequence[Variant],
    readings: Sequence[Mapping[str, Reading]],
    values: Sequence[Mapping[str, Any]],
    outcomes: Sequence[Mapping[str, Outcome]],
    policy: Policy,
) -> dict[int, dict[str, list[tuple[Any, float]]]]:
    """What the whole problem would score with each other reading of an answer that is not in full credit."""
    trials = [
        (row, name, other)
        for row, own in enumerate(readings)
        for name, reading in own.items()
        if reading.others and outcomes[row].get(name, WRONG).credit < 1
        for other in reading.others
    ]
    bearing = cache(partial(_bearing, problem))
    changed = [
        {item: values[row][item] for item in values[row].keys() & bearing(variants[row].case, name)}
        | {name: other}
        for row, name, other in trials
    ]
    judged = _judge_all(problem, [variants[row] for row, _, _ in trials], changed, policy)
    scores: dict[int, dict[str, list[tuple[Any, float]]]] = defaultdict(lambda: defaultdict(list))
    for (row, name, other), result in zip(trials, judged, strict=True):
        scores[row][name].append((other, _total(problem, {**outcomes[row], **result})))
    return scores


def _bearing(problem: Problem, case_name: str, name: str) -> set[str]:
    """The items to judge again when this one changes: those that it feeds, and all that feed those."""
    case = problem.cases[case_name]
    if problem.questions:
        return {name}
    if any(item.slot.kind == "design" for item in case.items.values()):
        return set(case.items)
    found = {name} | {item for item, feeders in case.feeders.items() if name in feeders}
    while more := {feeder for item in found for feeder in case.feeders[item]} - found:
        found |= more
    return found


def _total(problem: Problem, outcomes: Mapping[str, Outcome]) -> float:
    return round(sum(problem.points[name] * outcome.credit for name, outcome in outcomes.items()), 9)


def _settle(
    problem: Problem,
    name: str,
    reading: Reading,
    outcomes: Mapping[str, Outcome],
    others: list[tuple[Any, float]],
) -> Outcome:
    """The reading that scores is never picked: if another reading would earn more, a person decides."""
    if reading.status == "blank":
        return BLANK
    if reading.status == "unreadable":
        return Outcome("unreadable", 0.0, reading.message, other_readings=tuple(others))
    if others and max(score for _, score in others) > (total := _total(problem, outcomes)):
        both = ((reading.value, total), *others)
        return Outcome("unreadable", outcomes[name].credit, _TWO_READINGS, other_readings=both)
    return outcomes[name]
