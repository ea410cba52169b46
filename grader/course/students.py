"""Whose file this is: by the identifier typed in it, or by the name that the LMS gave it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Literal

from grader.files.text import squash, tidy

PARTICIPANT = re.compile(r"Participante?\s*(\d+)", re.IGNORECASE)
ATTEMPT = r"_(?:attempt|intento)_(2[01]\d\d(?:-\d\d){5})"
_MOODLE = re.compile(r"([^_]*)_(?:(\d+)_)?assignsubmission_(?:file|onlinetext)(?:_|$)")
_CANVAS = re.compile(r"(.*?)_(?:LATE_|late_)?(\d+)_(?:(\d+)_.|(?:text|link)\.html$)")
_CANVAS_ANONYMOUS = re.compile(r"(?:LATE_)?(anon_[A-Za-z0-9]{5})_(?:\d+_.|(?:text|link)\.html$)")
_BLACKBOARD = re.compile(rf"(.+?){ATTEMPT}(?:_|\.txt$|$)")
_WHOLE_NUMBER = re.compile(r"(\d+)(?:[.,]0{1,2})?|(\d{1,3}(?:[., ]\d{3})+)")


@dataclass(frozen=True)
class Student:
    id: str
    name: str
    email: str = ""
    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)


@dataclass(frozen=True)
class Sender:
    student: Student | None
    label: str  # the same for all of one sender's files, and different between senders
    time: datetime | None = None
    system: Literal["moodle", "canvas", "blackboard", ""] = ""
    number: str = ""  # Moodle's participant or group number, or Canvas's user id
    namesakes: frozenset[str] = frozenset()  # the ids of those who have the name that the LMS wrote
    anonymous: bool = False
    attachment: str = ""  # how Canvas's name for the file starts, up to the attachment id

    @property
    def account(self) -> tuple[str, str]:
        """Unlike the label, it stays the same when anonymous marking is lifted."""
        return self.system, self.number or self.label


class Directory:
    def __init__(self, students: Iterable[Student]) -> None:
        self._by_id = {student.id: student for student in students}

    @cached_property
    def _index(self) -> dict[tuple[str, str], set[str]]:
        index = defaultdict(set)
        for student in self._by_id.values():
            for key in _keys(student):
                index[key].add(student.id)
        return index

    def find(self, text: str) -> Student | None:
        """The student with this identifier. None when nobody or several fit. A name is not an identifier."""
        text = tidy(text)
        if text in self._by_id:
            return self._by_id[text]
        key = _plain(text.removeprefix("mailto:"))
        participant = PARTICIPANT.fullmatch(text)
        return self._only(
            self._fits("identifier", key)
            or self._fits("number", _number(key))
            or self._fits("mailbox", key)
            or self._fits("without-email", key.partition("@")[0] if "@" in key else "")
            or self._fits("moodle_participant", participant[1] if participant else "")
        )

    def match(self, person: Student) -> Student | None:
        """The student that a row of an LMS's table is about. None if its identifiers point to several."""
        texts = (
            person.id,
            person.email,
            *(person.aliases.get(kind, "") for kind in ("id_number", "username")),
        )
        ids = {student.id for text in texts if text and (student := self.find(text))}
        ids |= self._fits("canvas", person.aliases.get("canvas", ""))
        if not any(texts):
            # Only as a last resort: the roster's participant numbers may be another assignment's.
            ids |= self._fits("moodle_participant", person.aliases.get("moodle_participant", ""))
        return self._only(ids)

    def sender(self, entry_path: str) -> Sender | None:
        """Who the LMS says sent this file. The outermost LMS name counts: students choose the inner ones."""
        parts = re.split(r"[/\\]", unicodedata.normalize("NFC", entry_path))
        stranger, in_zip = None, False
        for depth, part in enumerate(parts, 1):
            canvas, is_zip = self._canvas(part), part.lower().endswith(".zip")
            if canvas and canvas.student:
                return canvas
            if sender := self._moodle(part) or self._blackboard(part):
                return sender
            if canvas and (in_zip or canvas.namesakes or canvas.anonymous):
                return canvas
            # The instructor's own folder or download, such as mec_101_20261_t1.zip, can look like Canvas's names.
            if is_zip or depth == len(parts):
                stranger = canvas or stranger
            in_zip |= is_zip
        return stranger

    def _fits(self, kind: str, key: str) -> set[str]:
        return self._index.get((kind, key), set()) if key else set()

    def _only(self, ids: set[str]) -> Student | None:
        return self._by_id[next(iter(ids))] if len(ids) == 1 else None

    def _moodle(self, part: str) -> Sender | None:
        match = _MOODLE.match(part)
        if not match:
            return None
        name, number = match[1], match[2] or ""
        numbered, named = self._fits("moodle_participant", number), self._fits("name", squash(name))
        if anonymous := squash(name) in ("participant", "participante"):
            ids = numbered
        else:
            # A group's number can equal a participant's, so the name has to agree.
            ids = numbered & named if numbered else named
        label = f"{name} ({number})" if number else name
        return Sender(self._only(ids), label, None, "moodle", number, frozenset(named), anonymous)

    def _canvas(self, part: str) -> Sender | None:
        if anonymous := _CANVAS_ANONYMOUS.match(part):
            return Sender(None, anonymous[1], system="canvas", anonymous=True)
        match = _CANVAS.match(part)
        if not match or match[1] != match[1].lower() or " " in match[1]:
            return None
        name, user, attachment = match.groups()
        numbered, named = self._fits("canvas", user), self._fits("name", squash(name))
        # Students' own names for files, such as tarea_1_2026_final.csv, have this shape too.
        has_long_numbers = len(user) > 2 and (attachment is None or len(attachment) > 4)
        is_dated = not numbered and re.fullmatch(r"20\d\d[01]\d[0-3]\d", user)
        if not ((has_long_numbers and not is_dated) or numbered & named):
            return None
        named = {key for key in named if self._by_id[key].aliases.get("canvas", user) == user}
        start = part[: match.end(3)] if attachment else ""
        student = self._only(numbered or named)
        return Sender(student, f"{name} ({user})", None, "canvas", user, frozenset(named), attachment=start)

    def _blackboard(self, part: str) -> Sender | None:
        match = _BLACKBOARD.match(part)
        if not match or "_" not in match[1]:
            return None
        try:
            time = datetime.strptime(match[2], "%Y-%m-%d-%H-%M-%S")
        except ValueError:
            return None
        # Both the title and the username may hold underscores.
        pieces = match[1].split("_")[1:][-8:]
        endings = ("_".join(pieces[start:]) for start in range(len(pieces)))
        found = {student.id: ending for ending in endings if (student := self.find(ending))}
        student = self._only(set(found))
        return Sender(student, found[student.id] if student else match[1], time, "blackboard")


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).casefold()


def _number(text: str) -> str:
    """The digits of an id that a spreadsheet took for a number, without leading zeros."""
    match = _WHOLE_NUMBER.fullmatch(text)
    return re.sub(r"\D", "", match[1] or match[2]).lstrip("0") if match else ""


def _keys(student: Student) -> Iterable[tuple[str, str]]:
    username = student.aliases.get("username", "")
    for identifier in map(
        _plain, (student.id, student.email, username, student.aliases.get("id_number", ""))
    ):
        yield "identifier", identifier
        yield "number", _number(identifier)
        if "@" in identifier:
            yield "mailbox", identifier.partition("@")[0]
    if not student.email:
        yield "without-email", _plain(username)
    for kind in ("canvas", "moodle_participant"):
        yield kind, student.aliases.get(kind, "")
    # Systems put either the given name or the surnames first.
    for name in (student.name, student.aliases.get("moodle_name", "")):
        words = [squash(word) for word in name.replace(",", " ").split()[:12]]
        for start in range(len(words)):
            yield "name", "".join(words[start:] + words[:start])
