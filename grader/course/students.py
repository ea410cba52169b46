"""The students of a class, and how to find one from an identifier or a name."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations

from grader.files.text import squash, tidy

PARTICIPANT = re.compile(r"Participante?\s*(\d+)", re.IGNORECASE)
_FORMER = "former_id_"
_WHOLE_NUMBER = re.compile(r"(\d+)(?:[.,]0{1,2})?|(\d{1,3}(?:[., ]\d{3})+)")


@dataclass(frozen=True)
class Student:
    """One member of the class. `aliases` are their further identifiers, by kind."""

    id: str
    name: str
    email: str = ""
    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)

    @property
    def former_ids(self) -> list[str]:
        """The ids that the student had before each correction, oldest first."""
        return [text for kind, text in self.aliases.items() if kind.startswith(_FORMER)]

    @property
    def first_id(self) -> str:
        """The id that the student was issued under, which no correction changes."""
        return self.aliases.get(f"{_FORMER}1", self.id)

    def renamed(self, new_id: str) -> "Student":
        """The same student with another id. The present one joins the aliases."""
        return replace(
            self, id=new_id, aliases={**self.aliases, f"{_FORMER}{len(self.former_ids) + 1}": self.id}
        )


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

    @cached_property
    def _former(self) -> dict[str, set[str]]:
        index = defaultdict(set)
        for student in self._by_id.values():
            for former in map(_plain, student.former_ids):
                for key in filter(None, (former, _number(former))):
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
            or self.formerly(text)
            or self.having("mailbox", key)
            or self.having("without-email", key.partition("@")[0] if "@" in key else "")
            or self.having("moodle_participant", participant[1] if participant else "")
        )

    def formerly(self, text: str) -> set[str]:
        """The ids of the students who had this id before it was corrected."""
        key = _plain(tidy(text))
        return self._former.get(key) or self._former.get(_number(key), set())

    def named_in(self, file_name: str) -> set[str]:
        """The ids of the students whom the name of a file or folder points to, as `hw1_A005` or `Ana Uno (2)` do."""
        words = re.findall(r"[^\W_]+", tidy(file_name))[:12]
        # A short number is more likely to count copies or weeks, and a lone word to be no username.
        texts = [word for word in words if len(word) > 2 and re.search(r"\d", word)]
        if len(file_name) > 2 or not file_name.isdigit():
            texts.append(file_name)
        ids = {student.id for text in texts if (student := self.find(text))}
        for start, end in combinations(range(len(words) + 1), 2):
            if end - start > 1:
                ids |= self.having("name", squash("".join(words[start:end])))
        return ids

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
    for kind in ("canvas", "moodle_participant", "moodle_user"):
        yield kind, student.aliases.get(kind, "")
    # Systems put either the given name or the surnames first.
    for name in (student.name, student.aliases.get("moodle_name", "")):
        words = [squash(word) for word in name.replace(",", " ").split()[:12]]
        for start in range(len(words)):
            yield "name", "".join(words[start:] + words[:start])
