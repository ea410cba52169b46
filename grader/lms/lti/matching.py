"""Which student an account is, by its identifiers. A name never makes a match: it only raises a doubt."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import count
from typing import NamedTuple

from grader.course.decision import EVERYONE
from grader.course.ids import stable_id
from grader.course.students import Directory, Student
from grader.files.text import squash
from grader.messages.message import Message
from grader.storage.lti_link import Person

DOUBTS = {
    "several": Message("lti-several", "Its identifiers point to several students."),
    "taken": Message("lti-taken", "It has the identifiers of a student who already has another account."),
    "shared": Message("lti-shared", "Another account has the same identifier."),
    "differs": Message(
        "lti-differs", "One identifier fits a student, but the name or another identifier does not."
    ),
    "alike": Message(
        "lti-alike", "No identifier fits exactly, but it may be a student who already has a sheet."
    ),
}


class Match(NamedTuple):
    """What an account's identifiers say. With no doubt it is its one candidate or, if there is none, a newcomer."""

    candidates: tuple[str, ...] = ()
    doubt: str = ""


def match_people(
    people: Sequence[Person], students: Mapping[str, Student], taken: Collection[str]
) -> dict[str, Match]:
    """The match of each person, by account. The students in `taken` have other accounts."""
    owners: dict[str, set[str]] = {}
    for student in students.values():
        for key in _keys_of(student):
            owners.setdefault(key, set()).add(student.id)
    fits = {person: {who for key in _keys(person) for who in owners.get(key, ())} for person in people}
    claims = Counter(who for found in fits.values() for who in found)
    uses = Counter(key for person in people for key in _keys(person))
    matches = {
        person.account: Match(
            tuple(sorted(found)), _doubt(person, [students[who] for who in found], taken, claims)
        )
        for person, found in fits.items()
        if found
    }
    settled = {*taken, *(match.candidates[0] for match in matches.values() if not match.doubt)}
    free = [student for student in students.values() if student.id not in settled]
    directory = Directory(students.values())
    for person in people:
        if person.account not in matches:
            is_shared = any(uses[key] > 1 for key in _keys(person))
            alike = _look_alikes(person, free, directory)
            matches[person.account] = Match(alike, "alike" if alike else "shared" if is_shared else "")
    return matches


def newcomer(person: Person, students: Iterable[Student], people: Iterable[Person]) -> Student:
    """A new student for an account. They get no identifier that another student or another of the `people` has.

    So an id means the same person in every assignment of a course, whichever of two accounts came first.
    """
    directory = Directory(students)
    shared = {
        text.casefold() for other in people if other.account != person.account for text in _identifiers(other)
    }

    def own(text: str) -> str:
        return "" if text == EVERYONE or text.casefold() in shared or directory.find(text) else text

    id_number, username, email = own(person.id_number), own(person.username), own(person.email)
    aliases = {kind: text for kind, text in (("id_number", id_number), ("username", username)) if text}
    made_up = (_fallback_id(person) + "x" * extra for extra in count())
    return Student(id_number or username or email or next(filter(own, made_up)), person.name, email, aliases)


def _identifiers(person: Person) -> tuple[str, str, str]:
    return person.id_number, person.username, person.email


def _contrasts(person: Person, student: Student) -> list[bool]:
    """For the ID number, the username and the e-mail: whether both have one, and it is not the same."""
    theirs = (student.aliases.get("id_number", ""), student.aliases.get("username", ""), student.email)
    return [
        bool(ours and other) and ours.casefold() not in (other.casefold(), student.id.casefold())
        for ours, other in zip(_identifiers(person), theirs, strict=True)
    ]


def _fallback_id(person: Person) -> str:
    return f"lms-{stable_id(person.account)[:8]}"


def _keys(person: Person) -> set[str]:
    """Kinds are kept apart, since one student's username may be another's ID number."""
    texts = {"id_number": person.id_number, "username": person.username, "email": person.email}
    return {f"{kind} {text.casefold()}" for kind, text in texts.items() if text} | {
        f"id {_fallback_id(person)}"
    }


def _keys_of(student: Student) -> set[str]:
    """A roster's plain id may be of any kind that the student has no other of."""
    texts = {kind: student.aliases.get(kind, "") for kind in ("id_number", "username")} | {
        "email": student.email
    }
    keys = {f"{kind} {text.casefold()}" for kind, text in texts.items() if text}
    kinds = [kind for kind, text in texts.items() if not text or student.former_ids or kind == "email"]
    return keys | {f"{kind} {student.id.casefold()}" for kind in (*kinds, "id")}


def _doubt(person: Person, found: list[Student], taken: Collection[str], claims: Counter[str]) -> str:
    if len(found) > 1:
        return "several"
    (student,) = found
    if student.id in taken:
        return "taken"
    if claims[student.id] > 1:
        return "shared"
    other_number, *others = _contrasts(person, student)
    # A roster may have another e-mail than the LMS, and then the whole name must agree.
    is_unsure = any(others) and not _are_same_names(person, student)
    return "differs" if other_number or is_unsure or _are_other_names(person, student) else ""


def _look_alikes(person: Person, free: list[Student], directory: Directory) -> tuple[str, ...]:
    """Those whom a person may be: by an identifier written another way, by name, or because nothing says otherwise."""
    ids = {student.id for text in _identifiers(person) if text and (student := directory.find(text))}
    for student in free:
        is_told_apart = any(_contrasts(person, student)) or _are_other_names(person, student)
        if _are_same_names(person, student) or not is_told_apart:
            ids.add(student.id)
    return tuple(sorted(ids))


def _are_same_names(person: Person, student: Student) -> bool:
    """One list may have a second surname that the other lacks."""
    shorter, longer = sorted((_words(person.name), _words(student.name)), key=len)
    return bool(shorter) and shorter <= longer


def _are_other_names(person: Person, student: Student) -> bool:
    ours, theirs = _words(person.name), _words(student.name)
    return bool(ours and theirs) and ours.isdisjoint(theirs)


@lru_cache(maxsize=4096)
def _words(name: str) -> set[str]:
    return set(filter(None, map(squash, name.replace(",", " ").split()))) - {"de", "del", "la"}
