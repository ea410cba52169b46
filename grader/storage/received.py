"""instructor/received.json and received/: everything that was ever handed in, as it is stored."""

import hashlib
import json
import posixpath
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from grader.files.file_errors import FileError
from grader.files.writing import name_as_text, name_on_disk, write_files
from grader.messages.errors import GraderError
from grader.messages.language import SOURCE_LANGUAGE, Language, languages
from grader.messages.message import Message, quoting
from grader.storage.envelope import load_versioned, stored
from grader.storage.folder import Folder
from grader.storage.scans import scan_name

# Format 2 has no drafts, nothing withdrawn and no `keeps_old_marks`.
FORMAT = 3
_SUFFIX = re.compile(r"(?<=[^/])\.[a-z0-9]{1,5}\Z")
_LARGEST_HELD = 20_000
LOST_COPY = Message(
    "lost-copy", "The copy in instructor/received is missing or was changed. Give the file to grade again."
)
_NO_INDEX = Message(
    "no-index",
    "{path}: is missing, so earlier submissions would be left out. Restore it from a backup, "
    "or delete the reports folder and give every submission again.",
)


@dataclass(slots=True)
class ReceivedFile:
    """One file, or one entry of a zip."""

    label: str
    """Its name in review.csv and overrides.csv. It passes to a file that is saved over it."""
    source: str
    inner: str
    run: int
    """Which run of grade first brought this content."""
    arrived: datetime
    copy: str = ""
    sha256: str = ""
    named: bool = False
    """The instructor named this very file, and not a folder or zip that held it."""
    replaced: bool = False
    fault: Message | None = None
    """Why it could not be taken in."""
    withdrawn: bool = False

    @property
    def path(self) -> str:
        """Where it was found, through any zips."""
        return f"{self.source}/{self.inner}" if self.inner else self.source


@dataclass(slots=True)
class ReceivedHandIn:
    """A hand-in or a draft on the self-check page. It is kept here too, so that it outlives the page's database."""

    label: str
    number: int
    """That of its receipt. A draft has 0."""
    student_id: str
    time: datetime | None
    """None for a draft that format 1 kept with no time."""
    answers: dict[str, str] | None
    """None if format 1's copy of it was lost."""
    run: int
    arrived: datetime
    replaced: bool = False
    """It is a draft, and the student has saved or handed in other answers since."""
    withdrawn: bool = False


class Inbox:
    """The index of what was received, and the copies of the files."""

    def __init__(self, folder: Folder, index: Path | None = None) -> None:
        """`index` is a stray copy to open in place of received.json."""
        self.folder = folder
        self.files: list[ReceivedFile] = []
        self.hand_ins: list[ReceivedHandIn] = []
        self.format_1_claims: dict[str, int] | None = None
        """If the index is in format 1: for each file that a decision names, the last run that had been seen."""
        self.keeps_old_marks = False
        """Whether the folder was first graded by a release that did not look for slips."""
        self._copies, self._index = folder.copies, index or folder.received
        self._location, self._root = folder.location, name_as_text(folder.root.resolve().as_posix())
        self._held: dict[str, bytes] = {}
        if self._index.exists():
            self._load()
            self._follow_move()
        elif (folder.reports / "grades.csv").exists():
            raise GraderError(_NO_INDEX.fill(path=self._index))
        entries: list[ReceivedFile | ReceivedHandIn] = [*self.files, *self.hand_ins]
        self.last_run = max((entry.run for entry in entries), default=0)
        self._labels = {entry.label for entry in entries}

    def new_label(self, wanted: str) -> str:
        """Reserve a label that nothing else has: `wanted`, with a number after it if need be."""
        label, count = wanted, 1
        while label in self._labels:
            count += 1
            label = f"{wanted} ({count})"
        self._labels.add(label)
        return label

    def shown_labels(self) -> dict[int, str]:
        """By the `id` of each entry, its name in the reports. The last file saved at a path has that path's."""
        labels = {id(hand_in): hand_in.label for hand_in in self.hand_ins}
        namesakes: dict[str, list[ReceivedFile]] = defaultdict(list)
        for file in self.files:
            namesakes[file.label].append(file)
        for label, (*earlier, last) in namesakes.items():
            labels[id(last)] = label
            for number, file in enumerate(earlier, 1):
                labels[id(file)] = f"{label} (replaced {number})" if number > 1 else f"{label} (replaced)"
        return labels

    def merge(self, other: "Inbox") -> None:
        """Add what only another index has, as having come after everything here."""
        files = {(file.path, file.sha256) for file in self.files} | {
            (file.label, file.sha256) for file in self.files
        }
        hand_ins = {(own.number, own.time) for own in self.hand_ins}
        new_files = [
            file
            for file in other.files
            if files.isdisjoint({(file.path, file.sha256), (file.label, file.sha256)})
        ]
        new_hand_ins = [
            own for own in other.hand_ins if own.number and (own.number, own.time) not in hand_ins
        ]
        entries: list[ReceivedFile | ReceivedHandIn] = [*new_files, *new_hand_ins]
        first_run = min((entry.run for entry in entries), default=0)
        for entry in entries:
            entry.label, entry.run = self.new_label(entry.label), self.last_run + 1 + entry.run - first_run
        self.files += new_files
        self.hand_ins += new_hand_ins
        self.last_run = max((entry.run for entry in entries), default=self.last_run)

    def keep(self, file: ReceivedFile, data: bytes) -> None:
        """Make the copy of a file's content, and fill in its `copy` and `sha256`."""
        file.sha256, suffix = hashlib.sha256(data).hexdigest(), _SUFFIX.search(file.label.lower())
        file.copy = file.sha256[:20] + (suffix[0] if suffix else "")
        path = self._copies / file.copy
        try:
            # Named after its content and checked when read, so it needs none of the care that other files get.
            with path.open("xb") as copy:
                copy.write(data)
        except OSError:
            if not path.is_file() or path.read_bytes() != data:
                write_files({path: data}, durable=False)
        if len(data) < _LARGEST_HELD:
            self._held[file.copy] = data

    def content(self, file: ReceivedFile) -> bytes:
        """The bytes of a file. Raises FileError if it could not be taken in, or its copy is not intact."""
        if file.fault:
            raise FileError(file.fault)
        if file.copy in self._held:
            return self._held.pop(file.copy)
        path = self._copies / file.copy
        data = path.read_bytes() if path.is_file() else None
        if data is None or hashlib.sha256(data).hexdigest() != file.sha256:
            raise FileError(LOST_COPY)
        return data

    def index_file(self) -> dict[Path, bytes]:
        """The index to write, in the current format, and the note of where the folder stands."""
        content = {
            "files": list(map(_file_entry, self.files)),
            "page": list(map(_hand_in_entry, self.hand_ins)),
            "keeps_old_marks": self.keeps_old_marks,
        }
        return {self._index: stored(content, FORMAT), self._location: self._root.encode("utf-8", "replace")}

    def discard(self, files: Iterable[ReceivedFile]) -> list[Path]:
        """The copies of these withdrawn files that are now to be deleted: those that no other file shares."""
        used = {file.copy for file in self.files if not file.withdrawn}
        gone = [file for file in files if file.copy and file.copy not in used]
        read = {file.sha256 for file in self.files if not file.withdrawn}
        names = {scan_name(file.sha256) for file in gone if file.sha256 not in read}
        scanned = [path for path in self.folder.scans.glob("*") if scan_name(path.name) in names]
        return [*(self._copies / file.copy for file in gone), *scanned]

    def _load(self) -> None:
        version, content = load_versioned(self._index, FORMAT)
        self.keeps_old_marks = version < 3 or content["keeps_old_marks"]
        if version == 1:
            self._load_format_1(content)
        else:
            self.files = list(map(_file, content["files"]))
            self.hand_ins = list(map(_hand_in, content["page"]))

    def _follow_move(self) -> None:
        with suppress(OSError):
            old_root = self._location.read_text(encoding="utf-8", errors="replace").strip()
            if old_root not in ("", self._root):
                for file in self.files:
                    file.source = _carried_along(file.source, old_root, self._root)

    def _load_format_1(self, entries: list[dict[str, Any]]) -> None:
        """It kept no times, so the index's own stands in. It kept a hand-in on the page as a JSON file."""
        arrived = datetime.fromtimestamp(self._index.stat().st_mtime, UTC).isoformat()
        self.format_1_claims = {
            entry["label"]: entry["claimed_in"] for entry in entries if entry["claimed_in"]
        }
        for entry in entries:
            code, english, spanish = entry["problem"] or ("", "", "")
            fault = {"code": code, "said": {"en": english, "es": spanish}} if code else None
            file = _file(entry | {"arrived": arrived, "fault": fault})
            if entry["receipt"]:
                self.hand_ins.append(self._format_1_hand_in(file, *entry["receipt"]))
            else:
                self.files.append(file)

    def _format_1_hand_in(self, file: ReceivedFile, student_id: str, time: str) -> ReceivedHandIn:
        try:
            answers = json.loads(self.content(file))["answers"]
        except FileError:
            answers = None
        number, moment = int(file.source.split("/")[1]), datetime.fromisoformat(time)
        return ReceivedHandIn(file.label, number, student_id, moment, answers, file.run, moment)


def _carried_along(source: str, old_root: str, new_root: str) -> str:
    """Where a file is after the issued folder was moved or copied, if it went along, as with a whole course folder."""
    if not re.match(r"/|\w:/", source):
        return source
    moved = posixpath.normpath(f"{new_root}/{posixpath.relpath(f'/{source}', f'/{old_root}')}")
    before, after = Path(name_on_disk(source)), Path(name_on_disk(moved))
    has_gone_along = after.exists() or (after.parent.exists() and not before.parent.exists())
    return moved if has_gone_along else source


class _StoredWords(NamedTuple):
    """A stored message, which is kept in words so that it outlives the code that made it."""

    by_language: Mapping[Language, str]

    def say(self, language: Language) -> str:
        return self.by_language.get(language) or self.by_language[SOURCE_LANGUAGE]

    def __hash__(self) -> int:
        return hash(self.by_language[SOURCE_LANGUAGE])


def _file_entry(file: ReceivedFile) -> dict[str, Any]:
    fault = file.fault and {
        "code": file.fault.code,
        "said": {one: file.fault.say(one) for one in languages()},
    }
    return {
        "label": file.label,
        "source": file.source,
        "inner": file.inner,
        "run": file.run,
        "arrived": file.arrived.isoformat(),
        "copy": file.copy,
        "sha256": file.sha256,
        "named": file.named,
        "replaced": file.replaced,
        "fault": fault,
        "withdrawn": file.withdrawn,
    }


def _file(entry: dict[str, Any]) -> ReceivedFile:
    fault = entry["fault"]
    return ReceivedFile(
        label=entry["label"],
        source=entry["source"],
        inner=entry["inner"],
        run=entry["run"],
        arrived=datetime.fromisoformat(entry["arrived"]),
        copy=entry["copy"],
        sha256=entry["sha256"],
        named=entry["named"],
        replaced=entry["replaced"],
        fault=quoting(fault["code"], _StoredWords(fault["said"])) if fault else None,
        withdrawn=entry.get("withdrawn", False),
    )


def _hand_in_entry(hand_in: ReceivedHandIn) -> dict[str, Any]:
    return {
        "label": hand_in.label,
        "number": hand_in.number,
        "student_id": hand_in.student_id,
        "time": hand_in.time and hand_in.time.isoformat(),
        "answers": hand_in.answers,
        "run": hand_in.run,
        "arrived": hand_in.arrived.isoformat(),
        "replaced": hand_in.replaced,
        "withdrawn": hand_in.withdrawn,
    }


def _hand_in(entry: dict[str, Any]) -> ReceivedHandIn:
    return ReceivedHandIn(
        label=entry["label"],
        number=entry["number"],
        student_id=entry["student_id"],
        time=entry["time"] and datetime.fromisoformat(entry["time"]),
        answers=entry["answers"],
        run=entry["run"],
        arrived=datetime.fromisoformat(entry.get("arrived", entry["time"])),
        replaced=entry.get("replaced", False),
        withdrawn=entry.get("withdrawn", False),
    )
