"""A zip like that of "Download all submissions", which is kept up to date by downloading only what has changed."""

import shutil
from collections.abc import Iterable, Mapping
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile, ZipFile, ZipInfo

from grader.course.ids import stable_id
from grader.files.writing import write_files
from grader.lms.file_zip import without_unsafe
from grader.lms.moodle.direct.activity import Work
from grader.lms.moodle.direct.replies import File, User
from grader.lms.moodle.direct.site import Site

_PAGE = '<!DOCTYPE html><html><head><meta charset="UTF-8"></head><body>{}</body></html>'
_NOT_DOWNLOADED = " (not downloaded)"


class Entry(NamedTuple):
    """One file of the zip."""

    name: str
    version: str
    """It changes whenever the content may have."""
    content: File | bytes


def zip_name(module: int) -> str:
    """The name of an assignment's zip."""
    return f"moodle-{module}.zip"


def own_prefix(person: User, participant: str) -> str:
    """How a student's folders are named: as Moodle does if their participant number is known, else by their user."""
    return f"{_plain(person.fullname)}_{participant or f'user{person.id}'}"


def team_prefix(person: User) -> str:
    """How Moodle names the folders of the group that a student hands in with."""
    return f"{_plain(person.groupname)}_{person.groupid}" if person.groupid else "Default group"


def entries_of(prefix: str, work: Work) -> list[Entry]:
    """The files of an attempt, and its online text as a page."""
    stamp = (work.attempt, work.time.timestamp())
    entries = [
        Entry(
            f"{prefix}_assignsubmission_{kind}{file.path}",
            stable_id(*stamp, file.fileurl, file.filesize),
            file,
        )
        for kind, file in work.files
    ]
    if work.text:
        name, page = f"{prefix}_assignsubmission_onlinetext/onlinetext.html", _PAGE.format(work.text)
        entries.append(Entry(name, stable_id(page), page.encode("utf-8", "replace")))
    return entries


class Download:
    """The zip, in which each entry's comment is its version. New files wait in `staging` until all have come."""

    def __init__(self, path: Path, staging: Path) -> None:
        self.path, self._staging = path, staging
        self._versions: dict[str, str] = {}
        with suppress(OSError, BadZipFile), ZipFile(path) as archive:
            self._versions = {
                info.filename: info.comment.decode("ascii", "replace") for info in archive.infolist()
            }

    def has(self, entry: Entry) -> bool:
        """Whether this very version is in the zip."""
        return self._versions.get(entry.name) == entry.version

    def stage(self, site: Site, entry: Entry) -> None:
        """Download a file, unless a run that was cut short already has."""
        if not (path := self._staging / entry.version).exists():
            write_files(
                {path: site.download(entry.content) if isinstance(entry.content, File) else entry.content}
            )

    def write(self, by_prefix: Mapping[str, Iterable[Entry]]) -> bool:
        """Replace these senders' entries, and keep those of anybody else. Returns whether the zip holds anything.

        A file that did not come is written empty, so that its student is held for review and not taken for absent.
        """
        versions = {
            name: version
            for name, version in self._versions.items()
            if name.partition("_assignsubmission_")[0] not in by_prefix
        }
        for entry in (entry for own in by_prefix.values() for entry in own):
            if self.has(entry) or (self._staging / entry.version).exists():
                versions[entry.name] = entry.version
            else:
                versions[entry.name + _NOT_DOWNLOADED] = ""
        if versions != self._versions:
            self._replace(versions)
        shutil.rmtree(self._staging, ignore_errors=True)
        return bool(versions)

    def _replace(self, versions: dict[str, str]) -> None:
        draft = self._staging / self.path.name
        for folder in (self._staging, self.path.parent):
            folder.mkdir(parents=True, exist_ok=True)
        with ExitStack() as opened:
            new = opened.enter_context(ZipFile(draft, "w"))
            old = opened.enter_context(ZipFile(self.path)) if self._versions else None
            for name, version in sorted(versions.items()):
                info = ZipInfo(name)
                info.comment = version.encode("ascii", "replace")
                if old and self._versions.get(name) == version:
                    new.writestr(info, old.read(name))
                else:
                    new.writestr(info, (self._staging / version).read_bytes() if version else b"")
        draft.replace(self.path)
        self._versions = versions


def _plain(name: str) -> str:
    return without_unsafe(name).replace("_", " ").strip(". ") or "Participant"
