"""Whether a variant's figure is fit to print, for a problem that draws again when it is not."""

from collections import ChainMap
from collections.abc import Callable
from functools import cache
from typing import Any, cast
from weakref import WeakKeyDictionary

import numpy as np

from grader.bank.graph import batch_size, subset
from grader.bank.problem import Case
from grader.bank.sample import fair_sample
from grader.bank.second_route import solve_machines
from grader.drawing.scene import Scene
from grader.machines.registry import kind_named
from grader.messages.language import SOURCE_LANGUAGE
from grader.messages.message import Message
from grader.notation.numeric import Values

_TRIED = 30
_can_be_clean: WeakKeyDictionary[Case, bool] = WeakKeyDictionary()


def figure_flaws(case: Case, values: Values) -> Callable[[int], list[Message]]:
    """What is wrong with the sheet's figures, for any variant of a batch. Only those that are asked about are drawn."""
    machines = cache(lambda: solve_machines(case, values))

    def flaws(row: int) -> list[Message]:
        if row in machines().faults:
            return [machines().faults[row]]
        known = ChainMap(cast(Any, values), cast(Any, machines().values))
        scene = Scene(SOURCE_LANGUAGE, row, known, case.symbols, case.units)
        return [
            flaw
            for machine, solved in zip(case.spec.machine, machines().solved, strict=True)
            if (figure := getattr(machine, "figure", None))
            for flaw in kind_named(machine.kind).renderer().still(figure, solved, scene).flaws
        ]

    return flaws


def screens_figures(case: Case) -> bool:
    """Whether draws are held to a clean figure. One that is never clean is left for `bank check` to refuse."""
    if case.spec.redraw_faulty and case not in _can_be_clean:
        sample = fair_sample(case)
        rows = np.arange(min(_TRIED, batch_size(sample)))
        flaws = figure_flaws(case, subset(sample, rows))
        _can_be_clean[case] = any(not flaws(int(row)) for row in rows)
    return case.spec.redraw_faulty and _can_be_clean[case]
