"""Mark one problem for a class: read each answer, judge it, and doubt what may have been misread."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from grader.answers.read import Typed, read_answer
from grader.answers.slot import Slot
from grader.bank.problem import Item, Problem, Variant
from grader.marking.borrowed import without_borrowed_marks
from grader.marking.judge import judge
from grader.marking.lost_points import with_points_restored
from grader.marking.marks import BLANK, CORRECT, WRONG, Mark, Outcome, Policy, Script
from grader.marking.slips.explain import Classmates, find_slips, marked_on
from grader.messages.message import Message
from grader.notation.typed.reading import Habit, Reading

_Scores = list[tuple[Any, float]]  # other readings of an answer, each with the problem's points

_NOTHING = Typed()
_NOT_RIGHT = ("wrong", "mistake")
_TWO_READINGS = Message(
    "ambiguous",
    "This can be read in two ways, and the mark depends on which was meant. The instructor will decide.",
)
_POINT_LOST = Message(
    "decimal-point-lost",
    "A spreadsheet may have dropped a decimal point here, as when it saves 1.875 as 1875, "
    "or the answer may be in the wrong unit. The instructor will decide.",
)
_WILL_DECIDE = Message("assumed", "{assumption} The instructor will decide.")


class _Read(NamedTuple):
    """How one script was read. Most readings are just a value, and only that is kept of them."""

    items: Mapping[str, Item]
    values: dict[str, Any]
    """Of the answers that could be read."""
    unclear: dict[str, Reading]
    """Those that are blank or unreadable, that have another reading, or that rest on an assumption."""


def mark_problem(
    problem: Problem,
    scripts: Sequence[Script],
    policy: Policy,
    *,
    doubting: bool = True,
    class_sheets: Sequence[Variant] = (),
) -> list[dict[str, Mark]]:
    """For each script, a mark for every item. No script affects another's marks.

    Unless `doubting`, only the rule's reading is marked: saying that another would pass gives the key away.
    `class_sheets` are the variants of the whole class, whose numbers are never taken for a slip.
    """
    # A class types the same few formulas and letters.
    remembered = cache(read_answer)
    reads = [_read(problem, script, remembered) for script in scripts]
    variants, values = [script.variant for script in scripts], [read.values for read in reads]
    outcomes = _judge_all(problem, variants, values, policy)
    if policy.find_slips and not problem.questions:
        outcomes = _with_slips(problem, variants, values, outcomes, policy, class_sheets)
    others = {}
    if doubting:
        for row, (script, read) in enumerate(zip(scripts, reads, strict=True)):
            case = problem.cases[script.variant.case]
            outcomes[row] = without_borrowed_marks(case, script.variant, read.values, outcomes[row], policy)
            read.unclear.update(_lost_points(problem, script, read, outcomes[row]))
        others = _other_readings(problem, variants, reads, outcomes, policy)
    for row, (read, judged) in enumerate(zip(reads, outcomes, strict=True)):
        judged |= {
            name: _settle(problem, name, reading, judged, others.get((row, name), []))
            for name, reading in read.unclear.items()
            if doubting or reading.status != "read"
        }
    return list(_marks(scripts, reads, outcomes))


def _read(problem: Problem, script: Script, remembered: Callable[[Slot, Typed, Habit], Reading]) -> _Read:
    items, values, unclear = problem.items(script.variant), {}, {}
    for name, item in items.items():
        slot = item.slot
        reader = remembered if slot.symbols or slot.options else read_answer
        reading = reader(slot, script.answers.get(name, _NOTHING), script.habit)
        if reading.status == "read":
            values[name] = reading.value
        if reading.status != "read" or reading.others or reading.assumed:
            unclear[name] = reading
    return _Read(items, values, unclear)


def _lost_points(
    problem: Problem, script: Script, read: _Read, outcomes: Mapping[str, Outcome]
) -> dict[str, Reading]:
    """The answers that are not right and may have lost a decimal point, each with what it was before."""
    found = {}
    for name, outcome in outcomes.items():
        if outcome.verdict not in _NOT_RIGHT:
            continue
        typed, value = script.answers[name], read.values[name]
        if restored := with_points_restored(problem, script.variant, read.items[name], typed, value):
            reading = read.unclear.get(name) or Reading("read", value, _POINT_LOST)
            new = (other for other in restored if other not in reading.others)
            found[name] = reading._replace(others=(*reading.others, *new), far_fetched=False)
    return found


def _marks(
    scripts: Sequence[Script], reads: Sequence[_Read], outcomes: Sequence[Mapping[str, Outcome]]
) -> Iterator[dict[str, Mark]]:
    # Marks last as long as the results do, and a class's choices need only a few different ones.
    shared = cache(Mark)
    for script, (items, values, _), settled in zip(scripts, reads, outcomes, strict=True):
        marks = {}
        for name, item in items.items():
            make = shared if item.slot.options else Mark
            marks[name] = make(item, script.answers.get(name, _NOTHING).text, values.get(name), settled[name])
        yield marks


def _judge_all(
    problem: Problem,
    variants: Sequence[Variant],
    values: Sequence[Mapping[str, Any]],
    policy: Policy,
    known: Sequence[Mapping[str, Outcome]] = (),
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
        own = [known[row] for row in rows] if known else ()
        judged = judge(
            case, [variants[row] for row in rows], [values[row] for row in rows], policy, known=own
        )
        outcomes |= zip(rows, judged, strict=True)
    return [outcomes[row] for row in range(len(variants))]


def _with_slips(
    problem: Problem,
    variants: Sequence[Variant],
    values: Sequence[Mapping[str, Any]],
    outcomes: list[dict[str, Outcome]],
    policy: Policy,
    class_sheets: Sequence[Variant],
) -> list[dict[str, Outcome]]:
    for case, rows in problem.by_case(variants):
        slips = find_slips(case, variants, values, outcomes, rows)
        outcomes = marked_on(case, variants, values, outcomes, policy, slips, Classmates(case, class_sheets))
    return outcomes


def _other_readings(
    problem: Problem,
    variants: Sequence[Variant],
    reads: Sequence[_Read],
    outcomes: Sequence[Mapping[str, Outcome]],
    policy: Policy,
) -> dict[tuple[int, str], _Scores]:
    """What the whole problem would score with each other reading of an answer that is not in full credit."""
    rereadings = [
        (row, name, other)
        for row, read in enumerate(reads)
        for name, reading in read.unclear.items()
        if reading.others and outcomes[row].get(name, WRONG).credit < 1
        for other in reading.others
        if not reading.far_fetched
        or _may_be_right(reads[row].items[name], variants[row], outcomes[row].get(name), other)
    ]
    bearing = cache(partial(_bearing, problem))
    slips = [next((own.slip for own in outcomes[row].values() if own.slip), None) for row, _, _ in rereadings]
    changed, known = [], []
    for (row, name, other), slip in zip(rereadings, slips, strict=True):
        values = reads[row].values
        # Which item a slip costs depends on them all.
        items = values.keys() if slip else values.keys() & bearing(variants[row].case, name)
        changed.append({item: values[item] for item in items} | {name: other})
        # An answer that the other reading does not lead to is judged as it was.
        feeders = problem.cases[variants[row].case].feeders
        unmoved = (
            () if slip else (item for item in items if item != name and name not in feeders.get(item, ()))
        )
        known.append({item: outcomes[row][item] for item in unmoved})
    sheets = [variants[row] for row, _, _ in rereadings]
    judged = _judge_all(problem, sheets, changed, policy, known)
    for case, rows in problem.by_case(sheets):
        judged = marked_on(
            case, sheets, changed, judged, policy, {at: slip for at in rows if (slip := slips[at])}
        )
    scores: dict[tuple[int, str], _Scores] = defaultdict(list)
    for (row, name, other), result in zip(rereadings, judged, strict=True):
        # Among all the ways of following through, a far-fetched reading fits one by chance too often.
        if reads[row].unclear[name].far_fetched and result[name].verdict != "correct":
            continue
        scores[row, name].append((other, _total(problem, {**outcomes[row], **result})))
    return scores


def _may_be_right(item: Item, variant: Variant, outcome: Outcome | None, value: Any) -> bool:
    """False for a number that is plainly not its key, which spares judging it."""
    if item.slot.kind != "number" or not outcome or outcome.own_key is not None:
        return True
    key, tolerance = variant.keys[item.name], item.slot.tolerance
    return bool(
        abs(value - key) <= 2 * (tolerance.absolute + tolerance.floor + tolerance.relative * abs(key))
    )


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
    others: _Scores,
) -> Outcome:
    """The outcome of an answer that is not clear.

    The reading that scores is never picked: if another reading would earn more, a person decides. So does a
    person when an answer that is not right rests on an assumption.
    """
    if reading.status == "blank":
        return BLANK
    if reading.status == "unreadable":
        return Outcome("unreadable", 0.0, reading.message, other_readings=tuple(others))
    outcome = outcomes[name]
    if not (others or reading.assumed):
        return outcome
    total = _total(problem, outcomes)
    if reading.assumed and outcome.verdict in _NOT_RIGHT:
        why = _WILL_DECIDE.fill(assumption=reading.assumed)
    elif any(score > total for _, score in others):
        why = reading.message or _TWO_READINGS
    else:
        return outcome
    return Outcome(
        "unreadable", outcome.credit, why, other_readings=((reading.value, total), *others), slip=outcome.slip
    )
