"""A course: a folder whose sub-folders are assignments, issued or still being composed."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path
from typing import Any

from grader.course.gradebook import FORMAT, CourseSettings
from grader.files.text import fold
from grader.files.writing import name_as_text, write_files
from grader.files.yaml import Document, read_yaml
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.workflows.sample_words import SAMPLES

# The folder of the sample class, whose placeholder students must never mix with real ones.
SAMPLE = "sample-class"
OWN_PROBLEMS = "problems"
_REMOVED = "removed"
_NO_COURSE = Message(
    "no-course", "{folder}: there is no such folder. Name the folder that holds your assignments."
)
_ONE_ASSIGNMENT = Message(
    "not-a-course", "{folder}: is one issued assignment. Name the folder that holds it: {parent}"
)
_OUTSIDE = Message(
    "outside-course",
    '"{path}" is outside the course folder, and the app reads nothing there. Move it inside, or use the commands.',
)
_NEWER = Message("newer-format", "this version of grader reads format {format}. Upgrade grader.")


@dataclass(frozen=True)
class Place:
    """The folder of one assignment."""

    root: Path

    @property
    def name(self) -> str:
        """What the course and its addresses know it by."""
        return name_as_text(self.root.name)

    @cached_property
    def folder(self) -> Folder:
        """Where it is issued: in its own folder, or in `issued` there, as `grader init` suggests."""
        inner = Folder(self.root / "issued")
        return (
            inner if inner.record.is_file() and not Folder(self.root).record.is_file() else Folder(self.root)
        )

    @property
    def is_issued(self) -> bool:
        """Whether students have sheets."""
        return self.folder.record.is_file()

    @property
    def assignment_file(self) -> Path:
        """Its assignment.yaml. A folder that was issued from a file elsewhere has none."""
        return self.root / "assignment.yaml"

    @property
    def roster_file(self) -> Path | None:
        """Its class list, in whatever format."""
        return max(self.root.glob("roster.*"), key=lambda path: path.stat().st_mtime_ns, default=None)


class CourseFolder:
    """The assignments and the settings of a course. Nothing that a link leads to outside the folder belongs to it."""

    def __init__(self, root: Path) -> None:
        if not root.is_dir():
            raise GraderError(_NO_COURSE.fill(folder=root))
        self.root = root.resolve()
        if Folder(root).record.is_file():
            raise GraderError(_ONE_ASSIGNMENT.fill(folder=root, parent=self.root.parent))
        self.settings_file = self.root / "course.yaml"
        self.own_problems = self.root / OWN_PROBLEMS

    def places(self) -> list[Place]:
        """Every assignment, in the order of their names: `week2` comes before `week10`."""
        found = []
        for place in map(Place, self.root.iterdir()):
            try:
                own = place.folder.record if place.is_issued else place.assignment_file
                if own.is_file() and self.holds(own):
                    found.append(place)
            except OSError:
                continue
        return sorted(found, key=lambda place: re.sub(r"\d+", lambda n: n[0].zfill(9), fold(place.name)))

    @property
    def name(self) -> str:
        """That of its folder."""
        return name_as_text(self.root.name)

    def counted_places(self) -> list[Place]:
        """The assignments of the gradebook. The sample class is one only until another has been issued."""
        own = [place for place in self.places() if place.name != SAMPLE]
        return own if any(place.is_issued for place in own) else self.places()

    def last_place(self) -> Place | None:
        """The assignment whose class list is the newest, of those that are not a resit or the sample class."""
        left_out = {SAMPLE, *self.settings().resits}
        listed = [(own.roster_file, own) for own in self.places() if own.name not in left_out]
        dated = {own: roster.stat().st_mtime_ns for roster, own in listed if roster}
        return max(dated, key=dated.__getitem__, default=None)

    def own_banks(self) -> list[Path]:
        """The folder of the course's own problems, if it has one."""
        return [self.own_problems] if self.own_problems.is_dir() and self.holds(self.own_problems) else []

    def class_list(self, place: Place) -> Path | None:
        """An assignment's class list. A draft with none follows the newest, of an assignment or of the whole course."""
        if place.roster_file or place.is_issued:
            return place.roster_file and self.inside(place.roster_file)
        last, placeholders = self.last_place(), (SAMPLES / "roster.csv").read_bytes()
        shared = [path for path in self.root.glob("roster.*") if self.holds(path) and path.is_file()]
        lists = [path for path in shared if path.read_bytes() != placeholders]
        if last and last.roster_file and self.holds(last.roster_file):
            lists.append(last.roster_file)
        return max(lists, key=lambda path: path.stat().st_mtime_ns, default=None)

    def holds(self, path: Path) -> bool:
        """Whether a path leads to somewhere inside the course."""
        return path.resolve().is_relative_to(self.root)

    def inside(self, path: Path) -> Path:
        """The path, which is refused unless it leads to somewhere inside the course."""
        if not self.holds(path):
            raise GraderError(_OUTSIDE.fill(path=path))
        return path

    def new_place(self, title: str) -> Place:
        """A folder that is not in use, named after a title."""
        stem = re.sub(r"[^a-z0-9]+", "-", fold(title))[:40].strip("-") or "assignment"
        names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        paths = (self.root / name for name in names if name != OWN_PROBLEMS)
        return Place(next(path for path in paths if not path.exists()))

    def remove(self, place: Place) -> Path:
        """Move an assignment to where it no longer counts, and return that path. Nothing is deleted."""
        targets = (self.root / _REMOVED / f"{place.root.name}-{number}" for number in count(1))
        target = next(path for path in targets if not path.exists())
        target.parent.mkdir(exist_ok=True)
        was_draft = not place.is_issued
        place.root.rename(target)
        with suppress(GraderError):
            if was_draft and place.name in self.settings().weights:
                self.change_settings({"weights": {place.name: None}})
        return target

    def source(self) -> Document:
        """The content of course.yaml, which is empty if there is none."""
        path = self.settings_file
        is_written = path.is_file() and re.search(rb"(?m)^\s*[^#\s]", self.inside(path).read_bytes())
        return read_yaml(path) if is_written else Document(str(path), {})

    def settings(self) -> CourseSettings:
        """The course's name, and how its total is reached."""
        source = self.source()
        if str(source.data.get("format", FORMAT)) != str(FORMAT):
            raise source.error(("format",), _NEWER.fill(format=FORMAT))
        return source.validate(CourseSettings)

    def change_settings(self, changes: dict[str, Any]) -> None:
        """Merge changes into course.yaml, keeping its comments. None removes a key."""
        from grader.files.yaml_edit import yaml_bytes

        source = Document(self.settings_file.name, self.source().data).patched(changes)
        source.validate(CourseSettings)
        data = {key: value for key, value in source.data.items() if value not in ({}, [])}
        write_files({self.settings_file: yaml_bytes(self.settings_file, data or {"format": str(FORMAT)})})


def open_course(directory: Path) -> CourseFolder:
    """The course in a folder, which is made if need be. A new terminal starts in the home folder, which is no course."""
    if directory.resolve() == Path.home().resolve():
        directory = directory / "grader-course"
    directory.mkdir(parents=True, exist_ok=True)
    return CourseFolder(directory)
