"""instructor/record.json: what was issued, as it is stored."""

from typing import Any

from grader.bank.load import load_problem
from grader.bank.problem import Variant
from grader.course.assignment import Assignment
from grader.course.letterhead import Letterhead
from grader.course.record import Record
from grader.course.students import Student
from grader.files.yaml import Document
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

# The definitions in format 3 may hold pictures, tables, examples and kinds of machine that format 2 did not know.
FORMAT = 3


def record_bytes(record: Record) -> bytes:
    """The content of record.json."""
    content = {
        "secret": record.secret,
        "assignment": record.source.data,
        "problems": [problem.source.data for problem in record.problems],
        "students": [_student_entry(student) for student in record.students.values()],
        "variants": {who: list(map(_variant_entry, own)) for who, own in record.variants.items()},
        "own_folders": record.own_folders,
        "superseded": record.superseded,
        "letterhead": _letterhead_entry(record.letterhead),
        "numbered": record.numbered,
    }
    return stored(content, FORMAT)


def open_record(folder: Folder) -> Record:
    """The record of an issued folder."""
    folder.require_record()
    content, name = load_stored(folder.record, FORMAT), str(folder.record)
    return Record(
        secret=content["secret"],
        source=Document(name, content["assignment"]),
        problems=[load_problem(Document(name, definition)) for definition in content["problems"]],
        students={entry["id"]: _student(entry) for entry in content["students"]},
        variants={who: list(map(_variant, own)) for who, own in content["variants"].items()},
        own_folders=content["own_folders"],
        superseded=content["superseded"],
        # Format 1 has neither of these.
        letterhead=_letterhead(content["letterhead"]) if "letterhead" in content else Letterhead(),
        numbered=content.get("numbered", False),
    )


def issued_assignment(folder: Folder) -> Assignment:
    """The settings in a record, which is quicker than opening it."""
    return Document(str(folder.record), load_stored(folder.record, FORMAT)["assignment"]).validate(Assignment)


def issued_variants(folder: Folder) -> tuple[list[str], dict[str, list[Variant]]]:
    """The ids of a record's problems and each student's variants, which is quicker than opening it."""
    content = load_stored(folder.record, FORMAT)
    variants = {who: list(map(_variant, own)) for who, own in content["variants"].items()}
    return [definition["id"] for definition in content["problems"]], variants


def _letterhead_entry(head: Letterhead) -> dict[str, Any]:
    return {
        "institution": head.institution,
        "course": head.course,
        "date": head.date,
        "logo": head.logo,
        "paper": head.paper,
    }


def _letterhead(entry: dict[str, Any]) -> Letterhead:
    return Letterhead(entry["institution"], entry["course"], entry["date"], entry["logo"], entry["paper"])


def _student_entry(student: Student) -> dict[str, Any]:
    return {"id": student.id, "name": student.name, "email": student.email, "aliases": dict(student.aliases)}


def _student(entry: dict[str, Any]) -> Student:
    return Student(id=entry["id"], name=entry["name"], email=entry["email"], aliases=entry["aliases"])


def _variant_entry(variant: Variant) -> dict[str, Any]:
    return {
        "case": variant.case,
        "givens": variant.givens,
        "keys": variant.keys,
        "order": variant.order,
        "questions": variant.questions,
    }


def _variant(entry: dict[str, Any]) -> Variant:
    return Variant(
        case=entry["case"],
        givens=entry["givens"],
        keys=entry["keys"],
        order=entry["order"],
        questions=entry["questions"],
    )
