"""instructor/lms-status.json: what the LMS last said of each student's submission, as a source of decisions."""

from collections.abc import Mapping
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any

from grader.course.decision import LmsStatus
from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

FORMAT = 1
_REMEDY = Message("remedy", "Delete it, and give the grading worksheet to grade again with --times.")


def load_statuses(folder: Folder) -> dict[str, LmsStatus]:
    """What has been learnt so far, by the id that each student had then."""
    entries = load_stored(folder.lms_status, FORMAT, _REMEDY) if folder.lms_status.exists() else {}
    return {who: _status(entry) for who, entry in entries.items()}


def statuses_file(folder: Folder, statuses: Mapping[str, LmsStatus]) -> dict[Path, bytes]:
    """The file to write, unless there is nothing to keep."""
    entries = {who: status_entry(status) for who, status in statuses.items()}
    return {folder.lms_status: stored(entries, FORMAT)} if entries else {}


def status_entry(status: LmsStatus) -> dict[str, Any]:
    """One status, as it is stored. That of a worksheet has only the first four keys."""
    direct = {"download": status.download, "due_unknown": status.is_due_unknown} if status.download else {}
    return {
        "time": status.time and status.time.isoformat(),
        "draft": status.draft,
        "seconds_late": None if status.delay is None else int(status.delay.total_seconds()),
        "extension": status.extension,
        **direct,
    }


def _status(entry: dict[str, Any]) -> LmsStatus:
    return LmsStatus(
        time=entry["time"] and datetime.fromisoformat(entry["time"]),
        draft=entry["draft"],
        delay=None if entry["seconds_late"] is None else timedelta(seconds=entry["seconds_late"]),
        extension=entry["extension"],
        download=entry.get("download", ""),
        is_due_unknown=entry.get("due_unknown", False),
    )
