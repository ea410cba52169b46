"""instructor/decisions.json: what a row of a spreadsheet cannot say about its decision, such as when it was made."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

from grader.course.decision import ClaimFile, Decision, SetMark, Unusable
from grader.files.writing import write_files
from grader.messages.message import Message
from grader.storage.envelope import load_versioned, stored
from grader.storage.folder import Folder
from grader.storage.last_run import format_1_bases
from grader.storage.received import Inbox

# Format 1 is what stands under `decisions`.
FORMAT = 2
_REMEDY = Message(
    "remedy", "Restore it from a backup, or delete it: your decisions themselves are in overrides.csv."
)
_TAKEN_BACK = Message(
    "taken-back",
    "this file is a stray copy, and the row was since changed or deleted in the table itself. Delete the copy.",
)


class DecisionLog:
    """When each decision was first seen, which files had come by then, and the answer that it was about."""

    def __init__(self, folder: Folder, inbox: Inbox) -> None:
        """Open it before anything is taken in, since a new decision was made without seeing that."""
        self._path, self._inbox, self._seen_run = folder.decision_log, inbox, inbox.last_run
        self._entries: dict[str, dict[str, Any]] = {}
        self._ever_in_own_table: set[str] = set()
        self._format_1_bases: Mapping[str, str] = {}
        self._is_saved = self._path.exists()
        if self._is_saved:
            version, content = load_versioned(self._path, FORMAT, _REMEDY)
            self._entries = content if version == 1 else content["decisions"]
            self._ever_in_own_table = set(content.get("ever", self._entries))
        elif inbox.format_1_claims is not None:
            self._format_1_bases = format_1_bases(folder)
        else:
            # If the log was lost, no choice of a file may be taken to have settled a later one.
            self._seen_run = 0

    def recall(self, decisions: Iterable[Decision]) -> list[Decision]:
        """The decisions, with what is remembered of them. Those that are new are remembered from now on."""
        recalled = self.recalled(decisions)
        if not self._is_saved:
            write_files(self._file(self._entries))
            self._is_saved = True
        return recalled

    def recalled(self, decisions: Iterable[Decision]) -> list[Decision]:
        """The same, without writing anything."""
        recalled = []
        for decision in decisions:
            if decision.id not in self._entries:
                self._entries[decision.id], self._is_saved = self._first_entry(decision), False
            entry, ruling = self._entries[decision.id], decision.ruling
            if not decision.source.is_copy:
                self._ever_in_own_table.add(decision.id)
            elif decision.id in self._ever_in_own_table:
                ruling = Unusable(_TAKEN_BACK)
            time, seen_run, basis = datetime.fromisoformat(entry["time"]), entry["seen_run"], entry["basis"]
            recalled.append(replace(decision, ruling=ruling, time=time, seen_run=seen_run, basis=basis))
        return recalled

    def after_run(self, decisions: Iterable[Decision], bases: Mapping[str, str]) -> dict[Path, bytes]:
        """The file to write with a run's reports. Of a decision that has been taken back, it keeps only the id."""
        return self._file({d.id: self._entries[d.id] | {"basis": bases.get(d.id)} for d in decisions})

    def _file(self, entries: Mapping[str, object]) -> dict[Path, bytes]:
        return {self._path: stored({"decisions": entries, "ever": sorted(self._ever_in_own_table)}, FORMAT)}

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
