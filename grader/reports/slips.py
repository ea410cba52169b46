"""The slips that were found: slips.csv, and the givens and steps that a class slips on most."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from grader.answers.print import print_numbers
from grader.course.record import Record, item_id
from grader.course.results import Marked, Result
from grader.marking.marks import FoundSlip
from grader.messages.message import Message, Text, joined

_COLUMNS = ["student_id", "problem", "quantity", "component", "found", "expected", "unit", "item", "carried"]
_STEP = Message("slipped-step", "in the working")
_UNNAMED = Message("slipped-somewhere", "Not narrowed down to one quantity")


class StudentSlip(NamedTuple):
    """One student's slip in one problem, with the marks that it bears on. The first of them pays for it."""

    student_id: str
    case: str
    slip: FoundSlip
    marked: list[Marked]

    @property
    def quantity(self) -> str:
        """The given or step, or "" if the evidence does not single one out."""
        return self.slip.name if len(self.slip.among) == 1 else ""


class SlippedOn(NamedTuple):
    """A given or a step, and how many students slipped on it."""

    position: int
    case: str
    quantity: str
    label: Text
    students: int


def slips_of(record: Record, results: Sequence[Result]) -> list[StudentSlip]:
    """Every slip, by student and problem."""
    found: dict[tuple[str, int], StudentSlip] = {}
    for result in results:
        for marked in result.marked:
            if slip := marked.mark.outcome.slip:
                who, position = result.student.id, marked.line.position
                case = record.variants[who][position].case
                found.setdefault((who, position), StudentSlip(who, case, slip, [])).marked.append(marked)
    return list(found.values())


def slips_table(record: Record, slips: Sequence[StudentSlip]) -> pd.DataFrame:
    """slips.csv: a row for each slip. The value is left out unless it is sure."""
    rows = []
    for own in slips:
        slip, position = own.slip, own.marked[0].line.position
        changed = np.argwhere(np.array(slip.value) != np.array(slip.true)) + 1
        component = ",".join(map(str, changed[0])) if len(changed) == 1 else ""
        unit = record.problems[position].cases[own.case].units[slip.name].text if slip.is_sure else ""
        values = (component, print_numbers(slip.value, figures=4), print_numbers(slip.true, figures=6), unit)
        lost, carried = (
            " ".join(
                marked.line.id
                for marked in own.marked
                if (marked.mark.outcome.verdict == "carried") == is_carried
            )
            for is_carried in (False, True)
        )
        rows.append(
            (
                own.student_id,
                item_id(position),
                own.quantity,
                *(values if slip.is_sure else [""] * 4),
                lost,
                carried,
            )
        )
    return pd.DataFrame(rows, columns=_COLUMNS)


def most_slipped_on(record: Record, slips: Sequence[StudentSlip]) -> list[SlippedOn]:
    """The quantities that were slipped on, the commonest first. Slips with no known quantity come last."""
    cases = {(own.marked[0].line.position, own.quantity): own.case for own in slips}
    counts = Counter((own.marked[0].line.position, own.quantity) for own in slips)
    return [
        SlippedOn(
            position,
            cases[position, name],
            name,
            _label(record, position, cases[position, name], name),
            count,
        )
        for (position, name), count in sorted(
            counts.items(), key=lambda pair: (not pair[0][1], -pair[1], pair[0])
        )
    ]


def _label(record: Record, position: int, case: str, name: str) -> Text:
    spec = record.problems[position].cases[case].spec
    if not name:
        return _UNNAMED
    if name in spec.given:
        return joined(filter(None, [f"${name}$", spec.given[name].label]), ": ")
    return joined([f"${name}$", _STEP], ", ")
