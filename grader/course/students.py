"""The students of a class, and how to find one from an identifier or a name."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from grader.files.text import squash, tidy

PARTICIPANT = re.compile(r"Participante?\s*(\d+)", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"(\d+)(?:[.,]0{1,2})?|(\d{1,3}(?:[., ]\d{3})+)")


@dataclass(frozen=True)
class Student:
    """One member of the class. `aliases` are their further identifiers, by kind."""

    id: str
    name: str
    email: str = ""
    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)


class Directory:
    """An index of the students, by every identifier and name that they are known by."""

    def __init__(self, students: Iterable[Student]) -> None:
        self._by_id = {student.id: student for student in students}

    def __getitem__(self, student_id: str) -> Student:
        return self._by_id[student_id]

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
        return self.only(
            self.having("identifier", key)
            or self.having("number", _number(key))
            or self.having("mailbox", key)
            or self.having("without-email", key.partition("@")[0] if "@" in key else "")
            or self.having("moodle_participant", participant[1] if participant else "")
        )

    def match(self, person: Student) -> Student | None:
        """The student that a row of an LMS's table is about. None if its identifiers point to several."""
        texts = (
            person.id,
            person.email,
            *(person.aliases.get(kind, "") for kind in ("id_number", "username")),
        )
        ids = {student.id for text in texts if text and (student := self.find(text))}
        ids |= self.having("canvas", person.aliases.get("canvas", ""))
        if not any(texts):
            # Only as a last resort: the roster's participant numbers may be another assignment's.
            ids |= self.having("moodle_participant", person.aliases.get("moodle_participant", ""))
        return self.only(ids)

    def having(self, kind: str, key: str) -> set[str]:
        """The ids of the students who have this key, such as a `name` or a `canvas` number."""
        return self._index.get((kind, key), set()) if key else set()

    def only(self, ids: set[str]) -> Student | None:
        """The student, if the ids are exactly one."""
        return self._by_id[next(iter(ids))] if len(ids) == 1 else None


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
