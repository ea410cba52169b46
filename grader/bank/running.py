"""Whether a problem's machines can run as its sheet says, beyond the one position that it asks about."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from weakref import WeakKeyDictionary

import numpy as np

from grader.bank.graph import batch_size
from grader.bank.problem import Case
from grader.bank.sample import LEAST_LEFT, fair_sample
from grader.bank.second_route import Machines, describe_givens, solve_machines
from grader.machines.spec import RunningFault, Statement
from grader.messages.message import Message
from grader.notation.numeric import Flags, Values
from grader.shipped_files import shipped

_CHECKED = 400
_FOUND = Message("running-fault", "{reason}, in {count} of {total} draws, such as {givens}. {fix}")

_shares: WeakKeyDictionary[Case, dict[tuple[object, Message], float]] = WeakKeyDictionary()


def running_rules(case: Case, machines: Machines) -> Iterator[tuple[Flags, Message]]:
    """The variants to draw again. A fault that nearly every draw has is left for `bank check` to refuse."""
    if not case.source.from_file or _is_proved(case):
        return
    for fault in _faults(case, machines):
        if fault.tolerated < 1 and fault.variants.any() and _usual_share(case, fault) <= 1 - LEAST_LEFT:
            yield fault.variants, fault.reason


def running_errors(case: Case, draws: int) -> Iterator[tuple[Message, bool]]:
    """What to tell the author of each fault that the ranges allow, and whether the problem is refused for it."""
    for fault, sample in _sampled(case, max(draws, _CHECKED)):
        tolerated = max(fault.tolerated, 1 - 2 * LEAST_LEFT) if case.spec.redraw_faulty else fault.tolerated
        is_refused = bool(fault.variants.mean() > tolerated)
        if is_refused or (fault.tolerated == 1 and fault.variants.any()):
            found = _FOUND.fill(
                reason=fault.reason,
                count=int(fault.variants.sum()),
                total=len(fault.variants),
                givens=describe_givens(case, sample, int(np.argmax(fault.variants))),
                fix=fault.fix,
            )
            yield case.source.describe(fault.place, found), is_refused


def _is_proved(case: Case) -> bool:
    """A shipped problem has passed `bank check` with its own ranges, and following a linkage round is slow."""
    return "given" not in case.spec.changes and Path(case.source.name).is_relative_to(shipped("problem_bank"))


def _usual_share(case: Case, fault: RunningFault) -> float:
    if case not in _shares:
        _shares[case] = {(each.place, each.reason): each.variants.mean() for each, _ in _sampled(case, 48)}
    return _shares[case].get((fault.place, fault.reason), 0)


def _sampled(case: Case, draws: int) -> Iterator[tuple[RunningFault, Values]]:
    if case.spec.machine and batch_size(sample := fair_sample(case, draws)):
        for fault in _faults(case, solve_machines(case, sample)):
            yield fault, sample


def _faults(case: Case, machines: Machines) -> Iterator[RunningFault]:
    """Each with its place in the problem file, where a lone machine need not be in a list."""
    spec, is_list = case.spec, isinstance(case.source.data.get("machine"), list)
    labels = [given.label for given in spec.given.values() if given.label]
    captions = [figure.caption for each in spec.machine if (figure := getattr(each, "figure", None))]
    statement = Statement([spec.text, *spec.parts.values(), *labels, *captions], spec.given.keys())
    for index, (machine, solved) in enumerate(zip(spec.machine, machines.solved, strict=True)):
        for fault in machine.running_faults(solved, statement):
            within = ("machine", index) if is_list else ("machine",)
            yield replace(fault, place=(*within, *fault.place))
