"""The file in Gradescope's export that says whose each submission is."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

import yaml

from grader.course.students import Student
from grader.files import headings
from grader.files.file_errors import FileError
from grader.files.tables import read_records
from grader.lms.class_list import full_name
from grader.lms.file_names import ReadBeside

METADATA_FILES = ("submission_metadata.yml", "submission_metadata.csv")
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_COLUMNS = {
    "submission_id": (),
    "submission_time": (),
    "sid": headings.STUDENT_ID,
    "email": (),
    "name": (),
    "first": ("First Name",),
    "last": ("Last Name",),
}


class Listing(NamedTuple):
    """One submission: the student or the group who sent it, and when."""

    people: list[Student]
    time: str


def listing_of(number: str, folder: str, read_beside: ReadBeside) -> Listing | None:
    """What the metadata in `folder` says about the submission with this number."""
    for name, read in zip(METADATA_FILES, (_from_yaml, _from_table), strict=True):
        if content := read_beside(folder + name):
            return read(content).get(number)
    return None


@lru_cache(maxsize=2)
def _from_yaml(content: bytes) -> dict[str, Listing]:
    people: dict[str, dict[object, dict[str, str]]] = defaultdict(lambda: defaultdict(dict))
    times: dict[str, str] = {}
    # Gradescope may end the document between two submissions.
    text = re.sub(r"(?m)^(?:---|\.\.\.)[ \r]*$", "", content.decode("utf-8-sig", "replace"))
    with suppress(yaml.YAMLError):
        for keys, value in _values(text):
            match keys:
                case (str(name), "created_at"):
                    times[name] = value
                case (str(name), "submitters", position, str(field)):
                    people[name][position][field] = value
    return {
        re.sub(r"\D", "", name): Listing(list(map(_person, group.values())), times.get(name, ""))
        for name, group in people.items()
    }


def _values(text: str) -> Iterator[tuple[list[str | int | None], str]]:
    """Each value, with the keys that lead to it. Unlike loading, this keeps all that comes before any damage."""
    keys: list[str | int | None] = []  # None stands where a mapping's next key is due
    for event in yaml.parse(text, _LOADER):
        if isinstance(event, yaml.CollectionStartEvent):
            keys.append(0 if isinstance(event, yaml.SequenceStartEvent) else None)
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            keys.pop()
        elif keys and isinstance(event, yaml.ScalarEvent):
            if keys[-1] is None:
                keys[-1] = event.value.removeprefix(":")
                continue
            yield keys, event.value
        if keys:
            keys[-1] = keys[-1] + 1 if isinstance(keys[-1], int) else None


@lru_cache(maxsize=2)
def _from_table(content: bytes) -> dict[str, Listing]:
    listings: dict[str, Listing] = {}
    with suppress(FileError):
        for row in read_records(content, _COLUMNS, ["submission_id"]):
            listing = listings.setdefault(
                row.cells["submission_id"], Listing([], row.cells["submission_time"])
            )
            listing.people.append(_person(row.cells))
    return listings


def _person(fields: dict[str, str]) -> Student:
    return Student(fields.get("sid", ""), full_name(fields), fields.get("email", ""))
