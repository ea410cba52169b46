"""The instructor's tables of what was issued: givens and key. Writing them needs no pandas, which is slow to load."""

from typing import TYPE_CHECKING, Any

import numpy as np

from grader.answers.print import print_answer, print_numbers
from grader.answers.slot import CHOICE_KINDS
from grader.course.record import Record, item_id
from grader.files.writing import csv_bytes
from grader.notation.numbers import plain
from grader.notation.units import Unit

if TYPE_CHECKING:
    import pandas as pd


def givens_csv(record: Record) -> bytes:
    """givens.csv: a row for each given that a student's sheet shows."""
    rows = [("student_id", "problem", "name", "value", "unit", "si")]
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
    return csv_bytes(rows)


def key_csv(record: Record) -> bytes:
    """key.csv: a row for each item of each student."""
    return csv_bytes(
        [plain(cell) if isinstance(cell, float) else cell for cell in row] for row in _key_rows(record)
    )


def key_table(record: Record) -> "pd.DataFrame":
    """key.csv as a table."""
    import pandas as pd

    header, *rows = _key_rows(record)
    return pd.DataFrame(rows, columns=list(header))


def numbers_csv(record: Record) -> bytes:
    """numbers.csv: the id that the tables give to each short number of the sheets."""
    return csv_bytes([("number", "item"), *((number, item) for item, number in record.item_numbers.items())])


def _key_rows(record: Record) -> list[tuple[Any, ...]]:
    rows: list[tuple[Any, ...]] = [("student_id", "item", "kind", "value", "unit", "si", "points")]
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
                    float(line.points),
                )
            )
    return rows


def _si(value: Any, unit: Unit) -> str:
    if unit.zero:
        return print_numbers((np.array(value) * unit.factor + float(unit.zero)).tolist())
    return print_numbers(
        value * unit.factor if isinstance(value, float) else (np.array(value) * unit.factor).tolist()
    )
