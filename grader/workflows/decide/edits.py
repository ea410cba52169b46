"""Make a decision, see first what it would change, and undo it."""

from collections.abc import Iterable, Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from grader.course.decision import Accept, ClaimFile, Decision, Extend, SetMark, SetTime, Unusable
from grader.course.results import Results
from grader.course.rulings import Rulings
from grader.files.text import tidy
from grader.files.writing import write_files
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.edited_tables import TABLES, Cells, DecisionTable, TableName
from grader.storage.history import Step, history_file, load_history
from grader.storage.overrides import override_decisions
from grader.workflows.live_marks import Marks

_REFUSED = Message("not-decided", "Nothing was changed: {why}")
_OVERLAPS = Message("not-decided", "it contradicts an earlier decision. Undo that one first, in the history.")
_CHANGED_SINCE = Message(
    "cannot-undo", "That decision has been changed or removed since. Undo the later change first."
)
_OF_TIME = {"extensions": Extend, "times": SetTime}


class Edit(NamedTuple):
    """New rows for one of the tables, and decisions to take out of it. A row replaces any on the same matter."""

    added: Sequence[Cells] = ()
    dropped: Sequence[Decision] = ()
    table: TableName = "overrides"


def table_of(decision: Decision) -> TableName | None:
    """The table that a decision is a row of. None for one from a stray copy or an LMS."""
    source = decision.source
    return next((name for name in TABLES if source.row and source.name == f"instructor/{name}.csv"), None)


def results_after(marks: Marks, edit: Edit, only: str | None = None) -> Results:
    """What the results would be after an edit of overrides.csv, or after dropping decisions."""
    new = _new_decisions(marks, edit)
    gone = {decision.id for decision in _outdated(marks, edit, new)}
    return marks.given([*(old for old in marks.decisions if old.id not in gone), *new], only)


def decide(marks: Marks, edit: Edit) -> None:
    """Write an edit, and enter it in the history. One that could not be applied is refused."""
    new = _new_decisions(marks, edit)
    outdated = _outdated(marks, edit, new)
    _refuse_unusable(marks, [old for old in marks.decisions if old not in outdated], new)
    table, numbers = _table(marks, edit.table), {decision.source.row for decision in outdated}
    removed = [_filled(row.cells) for row in table.rows if row.row in numbers]
    step = Step(datetime.now(UTC), edit.table, list(map(_filled, edit.added)), removed)
    steps = [*load_history(marks.folder), step]
    write_files({table.path: table.changed(step.added, numbers)} | history_file(marks.folder, steps))


def undo(marks: Marks, number: int) -> None:
    """Take the rows of a step out of their table, and put back those that it replaced."""
    steps = load_history(marks.folder)
    step, table = steps[number], _table(marks, steps[number].table)
    standing = {row.row: row.cells for row in table.rows}
    found = {
        next((at for at, row in standing.items() if same_row(marks, row, cells)), 0) for cells in step.added
    }
    if step.undone or 0 in found:
        raise GraderError(_CHANGED_SINCE)
    back = Edit(step.removed, table=step.table)
    if any(old.source.row not in found for old in _outdated(marks, back, _new_decisions(marks, back))):
        raise GraderError(_CHANGED_SINCE)
    step.undone = datetime.now(UTC)
    write_files({table.path: table.changed(step.removed, found)} | history_file(marks.folder, steps))


def same_row(marks: Marks, first: Cells, second: Cells) -> bool:
    """Whether two rows say the same. A student's id may have been corrected since one was written."""

    def said(cells: Cells) -> Cells:
        student = marks.directory.find(cells.get("student_id", ""))
        return _filled({**cells, "student_id": student.id} if student else cells)

    return said(first) == said(second)


def _table(marks: Marks, name: TableName) -> DecisionTable:
    return DecisionTable(marks.folder, name, marks.record.assignment.language)


def _filled(cells: Cells) -> Cells:
    """The cells that hold something, as they will be read back."""
    return {name: tidy(text) for name, text in cells.items() if tidy(text)}


def _new_decisions(marks: Marks, edit: Edit) -> list[Decision]:
    if edit.table != "overrides":
        return []
    rows = [dict.fromkeys(TABLES["overrides"], "") | _filled(cells) for cells in edit.added]
    return override_decisions(marks.record, marks.directory, rows, marks.inbox.last_run)


def _outdated(marks: Marks, edit: Edit, new: Iterable[Decision]) -> list[Decision]:
    """The decisions that the edit drops or replaces."""
    matters = {_matter(decision) for decision in new} - {None}
    if edit.table in _OF_TIME:
        matters = {(_OF_TIME[edit.table], cells.get("student_id", "")) for cells in edit.added}
    own = (decision for decision in marks.decisions if table_of(decision) == edit.table)
    return [decision for decision in own if decision in edit.dropped or _matter(decision) in matters]


def _matter(decision: Decision) -> tuple[object, ...] | None:
    """What a decision is about. Two with the same matter cannot both stand."""
    who = decision.student_id
    match decision.ruling:
        case SetMark(items=items):
            return SetMark, who, items
        case ClaimFile(file=file):
            return ClaimFile, file
        case Accept(item=item):
            return Accept, who, item
        case Extend() | Unusable(bears_on="due"):
            return Extend, who
        case SetTime() | Unusable(bears_on="time"):
            return SetTime, who
    return None


def _refuse_unusable(marks: Marks, standing: Sequence[Decision], new: Sequence[Decision]) -> None:
    for decision in new:
        if isinstance(decision.ruling, Unusable):
            raise GraderError(_REFUSED.fill(why=decision.ruling.why))
    refused = {review.source.id for review in Rulings(marks.record, [*standing, *new]).reviews}
    if any(decision.id in refused for decision in new):
        raise GraderError(_REFUSED.fill(why=_OVERLAPS))
