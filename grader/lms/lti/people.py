"""Who a launch or a member of a course is, and whether they are a student."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, Literal

from grader.files.text import tidy
from grader.storage.lti_link import Person

Role = Literal["student", "staff", "test-student", "other"]
CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
# A role in the course, in full or by its bare name. A role in the institution says nothing of this course.
_IN_COURSE = re.compile(r"(?:http://purl\.imsglobal\.org/vocab/lis/v2/membership[#/])?(\w+)(?:#(\w+))?")
_STAFF = {"Instructor", "TeachingAssistant", "Administrator", "Manager"}


def role_of(roles: Iterable[str], person: Person) -> Role:
    """What these roles make of a person. Nobody who also teaches or designs the course is a student."""
    roles = list(roles)
    found = [match for role in roles if (match := _IN_COURSE.fullmatch(role.strip()))]
    names = {match[1] for match in found if match[2] != "GuestLearner"}
    if any(role.endswith("#TestUser") for role in roles) or person.username.endswith("_previewuser"):
        return "test-student"
    if names & _STAFF:
        return "staff"
    return "student" if "Learner" in names and "ContentDeveloper" not in names else "other"


def launcher(claims: Mapping[str, Any]) -> Person:
    """The person in a launch's claims."""
    lis, extra = claims.get(f"{CLAIM}lis") or {}, claims.get(f"{CLAIM}ext") or {}
    brightspace = claims.get("http://www.brightspace.com") or {}
    id_number = brightspace.get("org_defined_id") or lis.get("person_sourcedid")
    return _person(
        claims["sub"], claims, id_number, extra.get("user_username") or brightspace.get("username")
    )


def member(entry: Mapping[str, Any]) -> Person:
    """The person in an entry of Names and Roles."""
    return _person(entry["user_id"], entry, entry.get("lis_person_sourcedid"), entry.get("ext_user_username"))


def _person(account: object, about: Mapping[str, Any], id_number: object, username: object) -> Person:
    name = _text(about.get("name")) or _text(
        f"{_text(about.get('given_name'))} {_text(about.get('family_name'))}"
    )
    email = _text(about.get("email"))
    return Person(str(account), name, email if "@" in email else "", _text(id_number), _text(username))


def _text(value: object) -> str:
    """A platform sends the name of a variable, such as $Person.sourcedId, when it has no value for it."""
    text = tidy(str(value)) if isinstance(value, str | int) else ""
    return "" if text.startswith("$") else "".join(filter(str.isprintable, text))
