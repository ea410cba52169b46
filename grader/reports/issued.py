"""The instructor's tables of what was issued: givens and key."""

from typing import Any

import numpy as np
import pandas as pd

from grader.answers.print import print_answer, print_numbers
from grader.answers.slot import CHOICE_KINDS
from grader.course.record import Record, item_id
from grader.notation.units import Unit


def givens_table(record: Record) -> pd.DataFrame:
    """givens.csv: a row for each given that a student's sheet shows."""
    rows = []
    for student_id, variants in record.variants.items():
        for position, (problem, variant) in enumerate(zip(record.problems, variants, strict=True)):
            start = (student_id, item_id(position))
            if len(problem.cases) > 1:
                rows.append((*start, "case", variant.case, "", ""))
            for name, given in problem.cases[variant.case].spec.given.items():
                value = variant.givens[name]
                if given.words and not given.hidden:
                    rows.append((*start, name, given.word_for(value), "", ""))
                elif not given.hidden:
                    rows.append((*start, name, print_numbers(value), given.unit.text, _si(value, given.unit)))
    return pd.DataFrame(rows, columns=["student_id", "problem", "name", "value", "unit", "si"])


def key_table(record: Record) -> pd.DataFrame:
    """key.csv: a row for each item of each student."""
    rows = []
    for student_id, variants in record.variants.items():
        for line in record.lines(student_id):
            slot = line.item.slot
            numeric = slot.kind not in CHOICE_KINDS and not slot.symbols
            si = _si(variants[line.position].keys[line.item.name], slot.unit) if numeric else ""
            rows.append(
                (
                    student_id,
                    line.id,
                    slot.kind,
                    print_answer(slot, line.key),
                    slot.unit.text,
                    si,
                    line.points,
                    line.number,
                )
            )
    table = pd.DataFrame(
        rows, columns=["student_id", "item", "kind", "value", "unit", "si", "points", "number"]
    )
    return table if record.numbered else table.drop(columns="number")


def _si(value: Any, unit: Unit) -> str:
    return print_numbers(
        value * unit.factor if isinstance(value, float) else (np.array(value) * unit.factor).tolist()
    )
