"""A class's marks turned on their side: by item instead of by student."""

from collections.abc import Sequence

from grader.course.record import Record
from grader.course.results import Marked, Result


def marks_by_item(record: Record, results: Sequence[Result]) -> dict[str, list[Marked]]:
    """Each item's marks, in the order of those students who had something to mark."""
    columns: dict[str, list[Marked]] = {item: [] for item in record.points}
    for result in results:
        for marked in result.marked:
            columns[marked.line.id].append(marked)
    return columns
