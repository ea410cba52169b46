"""An assignment's file, as the app reads and changes it. It stays an ordinary assignment.yaml."""

import copy
import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from grader.bank.catalogue import problem_files
from grader.bank.problem import Problem
from grader.course.assignment import TOTAL_BY_TIME, Assignment
from grader.course.weights import problem_points
from grader.files.writing import write_files
from grader.files.yaml import Document, parse_yaml, read_yaml
from grader.files.yaml_edit import with_data, yaml_bytes
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message
from grader.storage.record import open_record
from grader.workflows.course_folder import OWN_PROBLEMS, CourseFolder, Place
from grader.workflows.find_problems import load_entry, own_folders
from grader.workflows.pick import DEFAULT_SEED, pick_variant
from grader.workflows.start import assignment_on

# A course's assignments have these in common.
_HEADING = ("institution", "course", "paper", "timezone")
_INHERITED = ("language", *_HEADING)
_UNWORKABLE = Message(
    "no-fair-variant",
    "Those values give no machine that works and makes a fair problem, so they were not saved. "
    "Widen the ranges, or bring them nearer to what they were.",
)
# Each problem that has been loaded, by all that it was made from.
_LOADED: dict[str, Problem] = {}


class Draft:
    """The assignment of one folder. Unlike an issued one, it may have no problems yet."""

    def __init__(self, course: CourseFolder, place: Place, data: dict[str, Any] | None = None) -> None:
        self.course, self.place = course, place
        self.data = _written(course, place) if data is None else data
        self.entries = [
            {"id": one} if isinstance(one, str) else one for one in self.data.get("problems") or []
        ]
        # A stand-in lets the other keys be checked before the first problem is chosen.
        self._source = Document(place.assignment_file.name, self.data | {"problems": self.entries or ["-"]})
        self.assignment = self._source.validate(Assignment)
        self.banks = [course.inside(folder) for folder in own_folders(self.assignment, place.root)]
        for entry in self.assignment.problems:
            if entry.id.lower().endswith((".yaml", ".yml")):
                course.inside(Path(entry.id))
        if logo := self.data.get("logo"):
            course.inside(place.root / logo)

    def problems(self) -> list[Problem]:
        """Each entry's problem, with its changes."""
        own = (path for folder in self.banks for path in folder.rglob("*.y*ml"))
        edited = tuple((self.course.inside(path), path.stat().st_mtime_ns) for path in own)
        problems = []
        for index, entry in enumerate(self.entries):
            basis = repr((entry, self.assignment.tolerance, self.assignment.weigh, edited))
            if basis not in _LOADED:
                _LOADED[basis] = load_entry(self._source, self.assignment, index, self.banks)
            problems.append(_LOADED[basis])
        return problems

    def offered_banks(self) -> list[Path]:
        """Its own folders of problems, and the course's unless that would replace a problem that it can now set."""
        own, banks = self.course.own_problems, [folder.resolve() for folder in self.banks]
        if not self.course.own_banks() or own.resolve() in banks:
            return banks
        ids = {path.stem for path in own.rglob("*.y*ml")}
        return [*banks, own] if ids.isdisjoint(problem_files(banks)) else banks

    def add(self, name: str) -> "Draft":
        """Add a problem at the end. If it is in the course's own folder, the file comes to name that folder."""
        draft = self
        if name not in problem_files(self.banks):
            draft = self.change({"banks": [*self.assignment.banks, f"../{OWN_PROBLEMS}"]})
        return draft.set_entry(len(self.entries), {"id": name})

    def points(self) -> list[float]:
        """What each problem is worth."""
        return problem_points(self.assignment, self.problems()) if self.entries else []

    def change(self, changes: dict[str, Any]) -> "Draft":
        """Merge changes into the file. None removes a key, and what would not be a valid assignment is refused."""
        data = Document("", self.data).patched(changes).data
        changed = Draft(self.course, self.place, {key: value for key, value in data.items() if value != {}})
        changed.problems()
        changed.save()
        return changed

    def set_entry(self, index: int, entry: dict[str, Any] | None) -> "Draft":
        """Put an entry at a position, which may be the one after the last. None removes the one that is there."""
        written = list(self.data.get("problems") or [])
        written[index : index + 1] = [] if entry is None else [entry["id"] if len(entry) == 1 else entry]
        changes = self._with_points_to_share(written)
        if entry and entry.get("given"):
            tried = Draft(self.course, self.place, Document("", self.data).patched(changes).data)
            problem = tried.problems()[index]
            try:
                pick_variant(problem, {}, DEFAULT_SEED)
            except GraderError as error:
                raise GraderError(_UNWORKABLE) from error
        return self.change(changes)

    def swap(self, first: int, second: int) -> "Draft":
        """Let two problems change places."""
        written = list(self.data["problems"])
        written[first], written[second] = written[second], written[first]
        return self.change({"problems": written})

    def save(self) -> None:
        """Write the file, keeping the comments that it has."""
        write_files({self.place.assignment_file: yaml_bytes(self.place.assignment_file, self.data)})

    def _with_points_to_share(self, written: list[Any]) -> dict[str, Any]:
        """Once the stated points leave nothing to share by time, the other problems keep what they had, or get one."""
        entries = [{"id": one} if isinstance(one, str) else one for one in written]
        stated = (
            Document("", {"id": "-", "title": "-", "problems": entries or ["-"]})
            .validate(Assignment)
            .problems
        )
        if not self.assignment.weigh or sum(entry.points or 0 for entry in stated) < TOTAL_BY_TIME:
            return {"problems": written}
        had = dict(zip((entry["id"] for entry in self.entries), self.points(), strict=True))
        return {
            "problems": [
                {**one, "points": one.get("points") or f"{had.get(one['id'], 1):g}"} for one in entries
            ]
        }


def start_draft(course: CourseFolder, title: str, topic: str, language: Language) -> Place:
    """A new assignment: empty, or the ready-made one on a topic. It has the heading and the students of the last."""
    text = assignment_on(topic, language) if topic else ""
    data: dict[str, Any] = (
        parse_yaml(text, topic).data if topic else {"id": "", "title": "", "language": "", "weigh": "time"}
    )
    place = course.new_place(title or data["title"])
    data |= {"id": place.name, "title": title or data["title"], "language": language}
    if name := course.settings().name:
        data["course"] = name
    data.setdefault("problems", [])
    files = draft_files(course, place, text, data)
    if roster := course.class_list(place):
        files[place.root / roster.name] = roster.read_bytes()
    write_files(files)
    return place


def draft_files(course: CourseFolder, place: Place, text: str, data: dict[str, Any]) -> dict[Path, bytes]:
    """The files of a new assignment: `data` among the comments of `text`, with the heading of the last assignment."""
    files: dict[Path, bytes] = {}
    if last := course.last_place():
        with suppress(GraderError):
            written = _written(course, last)
            data = data | {key: value for key, value in written.items() if key in _INHERITED and value}
            files = copied_logo(course, last, written, place)
    if files:
        data = data | {"logo": next(iter(files)).name}
    if course.own_problems.is_dir():
        data = data | {"banks": [f"../{OWN_PROBLEMS}"]}
    Draft(course, place, data)
    # A setting that the sample shows as a comment must not be there twice once its # is removed.
    text = re.sub(rf"(?m)^# (?=(?:{'|'.join(data)}): )", "", text)
    return files | {place.assignment_file: with_data(text, data).encode("utf-8", "replace")}


def pass_on_heading(before: Draft, changes: dict[str, Any]) -> None:
    """Make the same change of heading in the later drafts that have no class list yet, where they had the same."""
    course, places = before.course, before.course.places()
    heading = {key: changes[key] for key in _HEADING if key in changes}
    if not heading and "logo" not in changes:
        return
    for place in places[places.index(before.place) + 1 :]:
        if place.is_issued or place.roster_file:
            continue
        with suppress(GraderError):
            draft = Draft(course, place)
            own = {key: new for key, new in heading.items() if draft.data.get(key) == before.data.get(key)}
            if "logo" in changes:
                write_files(logo := copied_logo(course, before.place, changes, place))
                own["logo"] = next((path.name for path in logo), None)
            Draft(course, place, Document("", draft.data).patched(own).data).save()


def copied_logo(course: CourseFolder, first: Place, data: dict[str, Any], second: Place) -> dict[Path, bytes]:
    """The file that gives the second assignment the logo of the first, whose `data` may name one."""
    path = first.root / str(data.get("logo") or "")
    if not (course.holds(path) and path.is_file()):
        return {}
    return {second.root / f"logo{path.suffix.lower()}": path.read_bytes()}


def _written(course: CourseFolder, place: Place) -> dict[str, Any]:
    """The data of the assignment's file, or else what was issued, with its own problems where the record has them."""
    if place.assignment_file.exists():
        return read_yaml(course.inside(place.assignment_file)).data
    record = open_record(place.folder)
    data = copy.deepcopy(record.source.data)
    data.pop("banks", None)
    folders = (place.folder.root / own for own in record.own_folders)
    banks = [
        Path(os.path.relpath(own, place.root)).as_posix()
        for own in folders
        if course.holds(own) and own.is_dir()
    ]
    return data | {"banks": banks} if banks else data
