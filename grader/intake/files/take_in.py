"""Copy the files that the instructor gives into the inbox, noticing those that replace earlier ones."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from pathlib import Path

from grader.course.decision import ClaimFile
from grader.intake.files.collect import Found, collect
from grader.storage.folder import Folder
from grader.storage.received import Inbox, ReceivedFile


def take_in_files(
    folder: Folder, inbox: Inbox, paths: Iterable[Path], claims: Sequence[ClaimFile], now: datetime
) -> Iterator[str]:
    """Copy what is under each path, yielding a label as each file is done. The caller saves the inbox."""
    current = {(file.source, file.inner): file for file in inbox.files if not file.replaced}
    seen = set()
    for file in _copied(folder.root.resolve(), inbox, paths, now):
        seen.add(place := (file.source, file.inner))
        old = current.get(place)
        if not old or _content(old) != _content(file):
            _enter(inbox, file, old, claims)
            current[place] = file
        yield file.label
    # A zip that is given again replaces the whole of the old one.
    sources = {source for source, _ in seen}
    for place, file in current.items():
        file.replaced = file.source in sources and place not in seen


def _copied(root: Path, inbox: Inbox, paths: Iterable[Path], now: datetime) -> Iterator[ReceivedFile]:
    inside = root.as_posix().rstrip("/") + "/"
    for path in paths:
        base = path.resolve()
        above = base.parent.as_posix().rstrip("/") + "/"
        for found in collect(base):
            source = found.source.as_posix()
            if source.startswith(inside) and _is_ours(root, found.source, base):
                continue
            # Inside the issued folder a path is kept relative, so that it survives a move.
            file = ReceivedFile(
                _label(found, above), source.removeprefix(inside), found.inner, inbox.last_run + 1, now
            )
            if found.error:
                file.fault = found.error.message
            else:
                file.named = not found.inner and found.source == base
                inbox.keep(file, found.data)
            yield file


def _label(found: Found, above: str) -> str:
    parts = [found.source.as_posix().removeprefix(above), found.inner]
    return "/".join(filter(None, parts)).encode("utf-8", "replace").decode()


def _is_ours(root: Path, source: Path, base: Path) -> bool:
    """A folder that holds the issued folder must not bring in its keys, reports and blank files."""
    top = root / source.relative_to(root).parts[0]
    return top.name in ("instructor", "reports", "students") and not base.is_relative_to(top)


def _content(file: ReceivedFile) -> str:
    return file.fault.code if file.fault else file.sha256


def _enter(inbox: Inbox, file: ReceivedFile, old: ReceivedFile | None, claims: Sequence[ClaimFile]) -> None:
    if old:
        old.replaced = True
    # A decision about a file must not pass to other content that is saved over it.
    if old and not any(claim.names(old.label) for claim in claims):
        file.label = old.label
    else:
        file.label = inbox.new_label(file.label)
    inbox.files.append(file)
