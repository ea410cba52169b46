"""The copies of everything that was ever handed in."""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from grader.course.overrides import names_file
from grader.files.fields import Wording
from grader.files.file_errors import FileError
from grader.files.writing import write_files
from grader.intake.files.collect import Found, collect
from grader.messages.errors import GraderError
from grader.messages.message import Message, quoting
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder
from grader.storage.self_check_db import Receipt

_SUFFIX = re.compile(r"(?<=[^/])\.[a-z0-9]{1,5}\Z")
_LOST_COPY = Message(
    "lost-copy", "The copy in instructor/received is missing or was changed. Give the file to grade again."
)


@dataclass
class Received:
    """One file, or one entry of a zip."""

    label: str
    """Its name in review.csv and overrides.csv. No two that count share one."""
    source: str
    inner: str
    copy: str
    sha256: str
    run: int
    """Which run of grade first brought this content."""
    named: bool = False
    """The instructor named this very file, and not a folder or zip that held it."""
    replaced: bool = False
    claimed_in: int = 0
    """If overrides.csv names it: the last run whose files the instructor had seen when writing that row."""
    problem: list[str] = field(default_factory=list)
    """If it could not be taken in: the code, and the cause in each language."""
    receipt: list[str] = field(default_factory=list)
    """If it was handed in on the page: the student and the time, as the server saw them."""

    @property
    def path(self) -> str:
        return f"{self.source}/{self.inner}" if self.inner else self.source

    @property
    def folder(self) -> str:
        return self.path.rpartition("/")[0]


class Inbox:
    def __init__(self, folder: Folder, claims: Iterable[str] = ()) -> None:
        """`claims` are the files and papers that overrides.csv names."""
        self._claims = set(claims)
        self._root = folder.root.resolve()
        self._inside = self._root.as_posix().rstrip("/") + "/"
        self._copies = folder.instructor / "received"
        self._index = folder.instructor / "received.json"
        self._fresh: dict[str, bytes] = {}
        if not self._index.exists() and (folder.reports / "grades.csv").exists():
            raise GraderError(
                f"{self._index}: is missing, so earlier submissions would be left out. Restore it from a backup, "
                "or delete the reports folder and give every submission again."
            )
        entries = load_stored(self._index, 1) if self._index.exists() else []
        self.files = [Received(**entry) for entry in entries]

    def take_in(self, paths: Iterable[Path], receipts: Iterable[Receipt] = ()) -> Iterator[str]:
        """Copy what is under each path, yielding a label as each file is done, and then save the index."""
        run = 1 + max((file.run for file in self.files), default=0)
        current = {(file.source, file.inner): file for file in self.files if not file.replaced}
        labels = {file.label for file in self.files}
        seen = set()
        for path in paths:
            base = path.resolve()
            above = base.parent.as_posix().rstrip("/") + "/"
            for found in collect(base):
                if not found.source.as_posix().startswith(self._inside) or not self._is_ours(
                    found.source, base
                ):
                    file = self._keep(found, base, above, run)
                    seen.add((file.source, file.inner))
                    self._enter(file, current, labels)
                    yield file.label
        for receipt in receipts:
            if (source := f"page/{receipt.number}/{receipt.time.isoformat()}", "") not in current:
                data = json.dumps(
                    {"student_id": receipt.student_id, "answers": receipt.answers}, indent=1
                ).encode()
                file = Received(
                    f"page/{receipt.number}.json", source, "", *self._copy(data, "page.json"), run
                )
                file.receipt = [receipt.student_id, receipt.time.isoformat()]
                self._enter(file, current, labels)
        sources = {source for source, _ in seen}
        whole_or_in_part = self._claims | {claim.partition("#")[0] for claim in self._claims}
        for key, file in current.items():
            file.replaced = file.source in sources and key not in seen
            claimed = _is_named(file.label, whole_or_in_part)
            file.claimed_in = (file.claimed_in or max(file.run, run - 1)) if claimed else 0
        write_files({self._index: stored([vars(file) for file in self.files], 1)})

    def content(self, file: Received) -> bytes:
        if file.problem:
            raise FileError(quoting(file.problem[0], Wording(en=file.problem[1], es=file.problem[2])))
        if file.copy in self._fresh:
            return self._fresh[file.copy]
        path = self._copies / file.copy
        data = path.read_bytes() if path.is_file() else None
        if data is None or hashlib.sha256(data).hexdigest() != file.sha256:
            raise FileError(_LOST_COPY)
        return data

    def _is_ours(self, source: Path, base: Path) -> bool:
        """A folder that holds the issued folder must not bring in its keys, reports and blank files."""
        top = self._root / source.relative_to(self._root).parts[0]
        return top.name in ("instructor", "reports", "students") and not base.is_relative_to(top)

    def _keep(self, found: Found, base: Path, above: str, run: int) -> Received:
        source = found.source.as_posix()
        label = (
            "/".join(filter(None, [source.removeprefix(above), found.inner]))
            .encode("utf-8", "replace")
            .decode()
        )
        # Inside the issued folder a path is kept relative, so that it survives a move.
        source = source.removeprefix(self._inside)
        if found.problem:
            problem = [found.problem.code, *map(found.problem.message.say, ("en", "es"))]
            return Received(label, source, found.inner, "", "", run, problem=problem)
        copy, digest = self._copy(found.data, label)
        return Received(
            label, source, found.inner, copy, digest, run, not found.inner and found.source == base
        )

    def _copy(self, data: bytes, name: str) -> tuple[str, str]:
        digest, suffix = hashlib.sha256(data).hexdigest(), _SUFFIX.search(name.lower())
        copy = digest[:20] + (suffix[0] if suffix else "")
        path = self._copies / copy
        try:
            # Named after its content and checked when read, so it needs none of the care that other files get.
            with path.open("xb") as file:
                file.write(data)
        except OSError:
            if not path.is_file() or path.read_bytes() != data:
                write_files({path: data}, durable=False)
        if len(data) < 20_000:
            self._fresh[copy] = data
        return copy, digest

    def _enter(self, file: Received, current: dict[tuple[str, str], Received], labels: set[str]) -> None:
        old = current.get((file.source, file.inner))
        if old and (old.sha256, old.problem) == (file.sha256, file.problem):
            return
        if old:
            old.replaced = True
        # A decision about a file must not pass to other content that is saved over it.
        if old and not _is_named(old.label, self._claims):
            file.label = old.label
        else:
            stem, count = file.label, 1
            while file.label in labels:
                count += 1
                file.label = f"{stem} ({count})"
        current[file.source, file.inner] = file
        labels.add(file.label)
        self.files.append(file)


def _is_named(label: str, names: set[str]) -> bool:
    return any(names_file(name, label) for name in names)
