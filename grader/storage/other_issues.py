"""The other issues of an assignment's problems, such as its resit, in the folders beside its own."""

import json
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from grader.bank.problem import Variant
from grader.course.ids import stable_id
from grader.course.record import Record
from grader.files.writing import name_as_text
from grader.messages.errors import GraderError
from grader.storage.folder import Folder
from grader.storage.record import issued_variants, record_bytes

_DROPPED = "dropped-"


def with_other_issues(folder: Folder, record: Record) -> Record:
    """The record, knowing the keys of each neighbour that has one of its problems in the same position."""
    root, ids, found = folder.root.resolve(), [problem.id for problem in record.problems], {}
    with suppress(OSError):
        for dropped in map(Folder, sorted(root.glob(f"instructor/{_DROPPED}*"))):
            with suppress(GraderError):
                found[f"instructor/{dropped.root.name}"] = _lined_up(ids, *issued_variants(dropped))
        for other in map(Folder, sorted(root.parent.iterdir())):
            with suppress(OSError, GraderError):
                if other.root != root and other.record.is_file() and _may_be_one(other, record):
                    found[name_as_text(other.root.name)] = _lined_up(ids, *issued_variants(other))
    return replace(record, other_issues=found) if found else record


def dropped_sheet(folder: Folder, record: Record, who: str) -> dict[Path, bytes]:
    """A student's sheet as an issued folder of its own, so that answers to it are still known once it is dropped."""
    alone = replace(record, students={who: record.students[who]}, variants={who: record.variants[who]})
    return {
        Folder(
            folder.instructor / f"{_DROPPED}{stable_id(who, record.students[who].first_id)}"
        ).record: record_bytes(alone)
    }


def _may_be_one(other: Folder, record: Record) -> bool:
    """A look at the bytes, which spares opening every week of a course, or a copy of this very folder."""
    data = other.record.read_bytes()
    is_copy = f'"secret":{json.dumps(record.secret)}'.encode() in data
    return not is_copy and any(f'"id":"{problem.id}"'.encode() in data for problem in record.problems)


def _lined_up(
    ours: list[str], theirs: list[str], variants: dict[str, list[Variant]]
) -> dict[str, list[Variant | None]]:
    same = [theirs[position : position + 1] == [name] for position, name in enumerate(ours)]
    if not any(same):
        return {}
    return {
        who: [own[n] if is_same else None for n, is_same in enumerate(same)] for who, own in variants.items()
    }
