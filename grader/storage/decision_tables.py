"""What the instructor's tables of decisions share: each may have stray copies, whose rows must not be lost."""

from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from pathlib import Path

from grader.course.decision import Decision, Lateness, Unusable, Written
from grader.course.ids import stable_id
from grader.messages.errors import GraderError
from grader.storage.stray_copies import with_stray_copies


def written_in(path: Path, row: int = 0) -> Written:
    """A row of a table in the instructor's folder."""
    return Written(f"instructor/{path.name}", row)


def read_with_copies(
    path: Path, read: Callable[[Path], list[Decision]], now: datetime, bears_on: Lateness | None = None
) -> list[Decision]:
    """The decisions of a table, and then those that only its copies have. A file that cannot be read is Unusable."""
    decisions: dict[str, Decision] = {}
    for table in with_stray_copies(path):
        try:
            found = read(table)
        except GraderError as error:
            found = [unreadable(table, error, now, bears_on)]
        for decision in found:
            source = decision.source._replace(is_copy=table != path)
            decisions.setdefault(decision.id, replace(decision, source=source))
    return list(decisions.values())


def unreadable(path: Path, error: GraderError, now: datetime, bears_on: Lateness | None) -> Decision:
    """What stands for all the decisions of a file that cannot be read."""
    return Decision(stable_id(path.name), now, written_in(path), "", Unusable(error.message, bears_on))
