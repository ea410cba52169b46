"""Copy the files that the instructor gives into the inbox, noticing those that have come before."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from datetime import datetime
from pathlib import Path

from grader.course.decision import ClaimFile
from grader.course.students import Directory
from grader.files.writing import name_as_text, name_on_disk
from grader.intake.files.collect import Found, collect
from grader.intake.files.own_files import WrittenFiles, not_work
from grader.intake.files.route import told_by_path
from grader.storage.received import Inbox, ReceivedFile
from grader.storage.scans import load_scan


def copy_files(root: Path, inbox: Inbox, paths: Iterable[Path], now: datetime) -> Iterator[ReceivedFile]:
    """Copy what is under each path into the issued folder `root`, yielding each file as it is done."""
    root = root.resolve()
    ours = WrittenFiles(root)
    for path in paths:
        base = path.resolve()
        above = base.parent.as_posix().rstrip("/") + "/"
        for found in collect(base, root):
            file = ReceivedFile(
                _label(found, above), source_of(root, found.source), found.inner, inbox.last_run + 1, now
            )
            if error := found.error or (not_work() if ours.has(found.data) else None):
                file.fault = error.message
            else:
                file.named = not found.inner and found.source == base
                inbox.keep(file, found.data)
            yield file


def source_of(root: Path, path: Path) -> str:
    """A resolved path as the inbox keeps it. Inside the issued folder it is relative, so that it survives a move."""
    return name_as_text(path.as_posix().removeprefix(root.as_posix().rstrip("/") + "/"))


class Arrivals:
    """Enters one run's files in the inbox. Each is new, or saved over another, or has come before."""

    def __init__(self, root: Path, inbox: Inbox, claims: Sequence[ClaimFile], directory: Directory) -> None:
        self.withdrawn: list[ReceivedFile] = []
        """Those that were given again after being withdrawn, and stay so."""
        self.brought_back: list[ReceivedFile] = []
        self.saved_over: list[ReceivedFile] = []
        self._root, self._inbox, self._claims, self._directory = root, inbox, claims, directory
        self._current: dict[tuple[str, str], list[ReceivedFile]] = defaultdict(list)
        self._by_content: dict[str, list[ReceivedFile]] = defaultdict(list)
        for old in inbox.files:
            self._by_content[_content(old)].append(old)
            if not old.replaced:
                self._current[_place(old)].append(old)

    def enter(self, files: Iterable[ReceivedFile]) -> None:
        """Enter all the files of the run. The caller saves the inbox."""
        by_place: dict[tuple[str, str], ReceivedFile] = {}
        for file in files:
            by_place.setdefault(_place(file), file)
        for file in by_place.values():
            self._enter(file, by_place)
        # What a zip no longer holds has been saved over too.
        sources = {source for source, _ in by_place}
        for old in self._inbox.files:
            if old.source in sources and _place(old) not in by_place:
                old.replaced = True

    def _enter(self, file: ReceivedFile, given: Container[tuple[str, str]]) -> None:
        here = self._current.get(_place(file), [])
        same = next((old for old in here if _content(old) == _content(file)), None) or self._earlier(
            file, given
        )
        if same and same.withdrawn and file.named and not same.named:
            # It went with its folder, and is now asked for by name.
            same.withdrawn, same.named = False, True
            self.brought_back.append(same)
        if same and same.withdrawn:
            self.withdrawn.append(same)
        elif same and not here:
            same.source, same.inner = _place(file)
        elif not any(old is same for old in here):
            self._add(file, here)

    def _earlier(self, file: ReceivedFile, given: Container[tuple[str, str]]) -> ReceivedFile | None:
        """The same file from another path, as after a folder is renamed. What was decided about it must still hold."""
        for old in self._by_content.get(_content(file), ()):
            if _name(old) == _name(file):
                is_alike = old.withdrawn or self._has_moved(old, given)
            else:
                # A browser numbers a second download. Giving it by its new name is asking for it.
                is_alike = old.withdrawn and not file.fault and not file.named
            if is_alike and told_by_path(old, self._directory) == told_by_path(file, self._directory):
                return old
        return None

    def _has_moved(self, old: ReceivedFile, given: Container[tuple[str, str]]) -> bool:
        """If it is still where it was, the new one is a second copy, unless that would escape a decision."""
        if old.replaced or _place(old) in given:
            return False
        is_decided = any(ClaimFile(claim.file.partition("#")[0]).names(old.label) for claim in self._claims)
        return is_decided or not (self._root / name_on_disk(old.source)).exists()

    def _add(self, file: ReceivedFile, saved_over: list[ReceivedFile]) -> None:
        for old in saved_over:
            old.replaced = True
        self.saved_over += saved_over
        # A decision about a file must not pass to other content that is saved over it. Nor does a scan give way to
        # the next one, which a scanner may save under the same name.
        is_scan = saved_over and load_scan(self._inbox.folder, saved_over[-1].sha256)
        if (
            saved_over
            and not is_scan
            and not any(claim.names(saved_over[-1].label) for claim in self._claims)
        ):
            file.label = saved_over[-1].label
        else:
            file.label = self._inbox.new_label(file.label)
        self._inbox.files.append(file)


def _place(file: ReceivedFile) -> tuple[str, str]:
    return file.source, file.inner


def _name(file: ReceivedFile) -> str:
    return file.path.rpartition("/")[2]


def _content(file: ReceivedFile) -> str:
    return file.fault.code if file.fault else file.sha256


def _label(found: Found, above: str) -> str:
    parts = [name_as_text(found.source.as_posix().removeprefix(above)), found.inner]
    return "/".join(filter(None, parts)).encode("utf-8", "replace").decode()
