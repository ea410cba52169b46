"""How each item behaved across the class."""

from collections.abc import Sequence

import pandas as pd

from grader.course._record import Record
from grader.course._results import Result


def item_statistics(record: Record, results: Sequence[Result]) -> pd.DataFrame:
    rows = [(marked.line.id, marked.mark.outcome.credit) for result in results for marked in result.marked]
    table = pd.DataFrame(rows, columns=["item", "difficulty"])
    return table.groupby("item", sort=False).mean().reset_index()
