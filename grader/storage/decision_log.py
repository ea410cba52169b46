"""instructor/decisions.json: what a row of a spreadsheet cannot say about its decision, such as when it was made."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from grader.course.decision import ClaimFile, Decision, SetMark
from grader.files.writing import write_files
from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder
from grader.storage.last_run import format_1_bases
from grader.storage.received import Inbox

FORMAT = 1
_REMEDY = Message(
    "remedy", "Restore it from a backup, or delete it: your decisions themselves are in overrides.csv."
)


class DecisionLog:
    """When each decision was first seen, which files had come by then, and the answer that it was about."""

    def __init__(self, folder: Folder, inbox: Inbox) -> None:
        """Open it before anything is taken in, since a new decision was made without seeing that."""
        self._path, self._inbox, self._seen_run = folder.decision_log, inbox, inbox.last_run
        self._entries: dict[str, dict[str, Any]] = {}
        self._format_1_bases: Mapping[str, str] = {}
        if self._path.exists():
            self._entries = load_stored(self._path, FORMAT, _REMEDY)
        elif inbox.format_1_claims is not None:
            self._format_1_bases = format_1_bases(folder)
        else:
            # If the log was lost, no choice of a file may be taken to have settled a later one.
            self._seen_run = 0

    def recall(self, decisions: Iterable[Decision]) -> list[Decision]:
        """The decisions, with what is remembered of them. Those that are new are remembered from now on."""
        recalled, known = [], len(self._entries)
        for decision in decisions:
            if decision.id not in self._entries:
                self._entries[decision.id] = self._first_entry(decision)
            entry = self._entries[decision.id]
            time = datetime.fromisoformat(entry["time"])
            recalled.append(replace(decision, time=time, seen_run=entry["seen_run"], basis=entry["basis"]))
        if len(self._entries) > known or not self._path.exists():
            write_files({self._path: stored(self._entries, FORMAT)})
        return recalled

    def after_run(self, decisions: Iterable[Decision], bases: Mapping[str, str]) -> dict[Path, bytes]:
        """The file to write with a run's reports. It forgets the decisions that have been taken back."""
        entries = {d.id: self._entries[d.id] | {"basis": bases.get(d.id)} for d in decisions}
        return {self._path: stored(entries, FORMAT)}

    def _first_entry(self, decision: Decision) -> dict[str, Any]:
        """Format 1 had no log, but kept a claim's run in received.json and a mark's basis in last-run.json."""
        ruling, seen_run, basis = decision.ruling, self._seen_run, None
        if isinstance(ruling, ClaimFile):
            file = ClaimFile(ruling.file.partition("#")[0])
            claims = self._inbox.format_1_claims or {}
            runs = [run for label, run in claims.items() if ruling.names(label) or file.names(label)]
            seen_run = min(runs, default=seen_run)
        elif isinstance(ruling, SetMark):
            key = [decision.student_id, ruling.items[0], ruling.points, ruling.answer, decision.note]
            basis = self._format_1_bases.get(json.dumps(key))
        return {"time": decision.time.isoformat(), "seen_run": seen_run, "basis": basis}
