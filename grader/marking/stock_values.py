"""Values that anybody can write down without solving: 0, 1, right angles and the numbers already on the page."""

import numpy as np

from grader.bank.problem import Case
from grader.marking.answer_batch import AnswerBatch
from grader.notation.numeric import Array, Flags, Values, every_component
from grader.notation.units import ANGLE


def is_stock(batch: AnswerBatch, name: str) -> Flags:
    """Whether the answer to `name` is made of stock values alone, and its key is not."""
    stock = _all_stock(batch, name, batch.own)
    if not stock.any():
        return stock
    return stock & ~_all_stock(batch, name, batch.truth)


def printed_givens(case: Case) -> list[str]:
    """The givens whose numbers are on the sheet."""
    return [
        name for name, given in case.spec.given.items() if not (given.hidden or given.words or given.plotted)
    ]


def same_size(a: Array, b: Array) -> Flags:
    """Whether two numbers are the same but for their signs. A copy is exact, so no tolerance applies."""
    return np.asarray(np.abs(np.abs(a) - np.abs(b)) <= 1e-9 * np.abs(b))


def _all_stock(batch: AnswerBatch, name: str, answers: Values) -> Flags:
    """Each component is 0, 1, a right angle, a given or an earlier answer, as printed or in SI."""
    case, si = batch.case, answers[name]
    size = si.shape[-1]
    on_page = {given: batch.truth[given] for given in printed_givens(case) if given in case.ancestors[name]}
    on_page |= {item: answers[item] for item in case.feeders[name] if item in answers}
    rows = [np.zeros((1, size)), np.ones((1, size))]
    for other, value in on_page.items():
        rows.append(value.reshape(-1, size) / case.units[other].factor)
        rows.append(value.reshape(-1, size) / case.units[name].factor)
    printed = si.reshape(-1, 1, size) / case.units[name].factor
    stock = np.asarray(same_size(printed, np.concatenate(rows)).any(axis=1))
    if case.units[name].dimension == ANGLE:
        quarters = si.reshape(-1, size) / (np.pi / 2)
        stock |= same_size(quarters, np.round(quarters))
    return batch.for_every_point(every_component(stock))
