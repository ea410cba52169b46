"""instructor/history.json: what was decided in the app, so that each step can be undone. No mark depends on it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from grader.messages.message import Message
from grader.storage.edited_tables import Cells, TableName
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

FORMAT = 1
_REMEDY = Message("remedy", "Delete it: your decisions themselves are in overrides.csv.")


class KeyChange(NamedTuple):
    """A correction of one problem: which item it was about, and the problem's definition before and after."""

    position: int
    item: str
    before: dict[str, Any]
    after: dict[str, Any]


@dataclass
class Step:
    """One thing that the instructor did: rows put into a table and taken out of it, or a key corrected."""

    time: datetime
    table: TableName = "overrides"
    added: list[Cells] = field(default_factory=list)
    removed: list[Cells] = field(default_factory=list)
    key: KeyChange | None = None
    undone: datetime | None = None


def load_history(folder: Folder) -> list[Step]:
    """The steps, oldest first."""
    return list(map(_step, load_stored(folder.history, FORMAT, _REMEDY))) if folder.history.exists() else []


def history_file(folder: Folder, steps: Sequence[Step]) -> dict[Path, bytes]:
    """The file to write together with what the last step changed."""
    return {folder.history: stored(list(map(_entry, steps)), FORMAT)}


def _entry(step: Step) -> dict[str, Any]:
    key = step.key
    return {
        "time": step.time.isoformat(),
        "table": step.table,
        "added": step.added,
        "removed": step.removed,
        "key": key and {"position": key.position, "item": key.item, "before": key.before, "after": key.after},
        "undone": step.undone and step.undone.isoformat(),
    }


def _step(entry: dict[str, Any]) -> Step:
    key = entry["key"]
    return Step(
        time=datetime.fromisoformat(entry["time"]),
        table=entry["table"],
        added=entry["added"],
        removed=entry["removed"],
        key=key and KeyChange(key["position"], key["item"], key["before"], key["after"]),
        undone=entry["undone"] and datetime.fromisoformat(entry["undone"]),
    )
