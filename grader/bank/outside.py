"""Find the variants that fall outside one of their problem's tables."""

from collections.abc import Collection

import numpy as np

from grader.bank.graph import batch_size, subset
from grader.bank.lookups import lookups_in
from grader.bank.problem import Case
from grader.messages.message import Message
from grader.notation.numeric import Flags, Values, evaluate, exists


def inside_tables(case: Case, values: Values) -> Flags:
    """For each variant, whether every look-up that an answer needs has a value."""
    needed = set(case.items).union(*(case.ancestors[name] for name in case.items))
    inside = np.ones(batch_size(values), dtype=bool)
    for name, quantity in case.quantities.items() if case.spec.tables else ():
        for lookup, key in lookups_in(quantity.formula.tree) if quantity.formula and name in needed else ():
            at = evaluate(key, values)
            inside &= exists(values[name]) | ~exists(at) | exists(lookup.compute(at))
    return inside


def outside_table(case: Case, values: Values, row: int, results: Collection[str]) -> Message | None:
    """Why these results have no value in one variant, if it is that a table has none."""
    needed, own = set(results).union(*(case.ancestors[name] for name in results)), subset(values, [row])
    for name, quantity in case.quantities.items():
        if quantity.formula and name in needed and not exists(own[name])[0]:
            for lookup, key in lookups_in(quantity.formula.tree):
                for at in evaluate(key, own).ravel():
                    if np.isfinite(at) and not np.isfinite(lookup.compute(np.array([at]))[0]):
                        return lookup.why_none(float(at))
    return None
