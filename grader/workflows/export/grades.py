"""Put the marks of the last run into the file that the instructor downloaded."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grader.course.assignment import Assignment, Scale
from grader.course.record import Record, item_id
from grader.course.students import Student
from grader.files.text import squash
from grader.files.writing import write_files
from grader.lms.download import Column, Download, PersonRow, number_in, pair_up, read_download
from grader.lms.upload import Grade, fill_in, has_submitted, is_closed
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.notation.numbers import plain, printed
from grader.storage.folder import Folder
from grader.storage.last_run import load_last_run
from grader.storage.participants import NUMBER
from grader.storage.record import open_record
from grader.workflows.export.accounts import OTHER_WORKSHEET, Accounts
from grader.workflows.export.exported import Exported, Written, refuse_overwriting

_NOTHING = Message("nothing", "Nothing was received.")
_LATE = Message("late", "Late: {lost} taken off.")
_PROVISIONAL = Message("provisional", "Provisional.")

_Summary = Mapping[str, Any]  # one student's part of the last run


@dataclass(frozen=True)
class Choices:
    column: str | None = None
    out_of: float | None = None
    include_missing: bool = False
    include_review: bool = False


def export_grades(directory: Path, into: Path, out: Path, choices: Choices) -> Exported:
    folder, exported = Folder(directory), Exported()
    refuse_overwriting(out, into)
    record, download = open_record(folder), read_download(into)
    results, assignment = load_last_run(folder)["results"], record.assignment
    column = download.column(choices.column, (assignment.title, assignment.id))
    maximum = _maximum(record, download, column, choices.out_of, exported)
    accounts, grades = Accounts(folder, record), []
    if choices.include_missing and (unowned := accounts.unowned_files()):
        exported.lists["Check before uploading zeros: these files may be a missing student's"] = unowned
    for student, entry in _rows(record, accounts, download, exported):
        result = results[student.id]
        if reason := _reason_to_leave(download, column, entry, result, choices):
            exported.name(f"Left out: {reason}", [student])
            continue
        mark, before = _mark(assignment, result, maximum), number_in(entry.cells[column.at])
        if before is not None and before != float(mark):
            exported.name("Their grade in the LMS will change", [student], f"{before:g} to {mark}")
        grades.append(Grade(entry, mark, _comment(assignment, result)))
    if not grades:
        counts = "; ".join(f"{remark} ({len(people)})" for remark, people in exported.lists.items())
        raise GraderError(f"{into}: there is no grade to put in it, so nothing was written. {counts}.")
    upload = fill_in(download, column, grades, assignment.language)
    if out.suffix.lower() != upload.suffix:
        exported.notes.append(f"This is a {upload.suffix} file: rename it so if the LMS does not accept it.")
    write_files({out: upload.data})
    content = f'{download.system}, "{column.title}" out of {maximum:g}. Grades in it: {len(grades)}'
    steps = ["Upload it as it is: saving it from Excel can change ids and decimals.", *upload.steps]
    exported.files.append(Written(out, content, steps))
    return exported


def _maximum(
    record: Record, download: Download, column: Column, stated: float | None, exported: Exported
) -> float:
    where = f'{download.path}: "{column.title}"'
    if column.maximum == 0:
        raise GraderError(
            f"{where} is worth 0 points. Set its points in the LMS, and download the file again."
        )
    if column.maximum and stated and column.maximum != stated:
        raise GraderError(f"{where} is out of {column.maximum:g}, not {stated:g}. Leave out --out-of.")
    if maximum := column.maximum or stated:
        return maximum
    scale = record.assignment.scale
    own = scale.to if scale else round(sum(record.points.values()), 9)
    highest = max((number_in(entry.cells[column.at]) or 0 for entry in download.entries), default=0)
    if download.system != "Moodle gradebook" or highest > own:
        raise GraderError(f"{where}: the file does not say what its maximum grade is. Give it with --out-of.")
    exported.notes.append(
        f"A Moodle gradebook does not say what the maximum grade is, so the marks are out of {own:g}. "
        "If the item has another maximum (Moodle's default is 100), run this again with --out-of."
    )
    return own


def _rows(
    record: Record, accounts: Accounts, download: Download, exported: Exported
) -> Iterator[tuple[Student, PersonRow]]:
    people = [entry.person for entry in download.entries]
    if accounts.are_foreign([person.aliases[NUMBER] for person in people if NUMBER in person.aliases]):
        exported.notes.append(OTHER_WORKSHEET)
    rows = pair_up([accounts.owner_of(person) for person in people])
    matched = set(rows.values())
    strangers = (person for row, person in enumerate(people) if row not in matched)
    exported.name("In the LMS's file, but not matched to one student of the roster", strangers)
    absent = (student for who, student in record.students.items() if who not in rows)
    exported.name("In the roster, but not matched to one row of the LMS's file", absent)
    for who, row in rows.items():
        student, theirs = record.students[who], people[row].name
        if student.name and theirs and _words(student.name).isdisjoint(_words(theirs)):
            exported.name(
                "Check these: the id matches, but the LMS has another name", [student], f"({theirs})"
            )
        yield student, download.entries[row]


def _words(name: str) -> set[str]:
    return set(map(squash, name.replace(",", " ").split()))


def _reason_to_leave(
    download: Download, column: Column, entry: PersonRow, result: _Summary, choices: Choices
) -> str:
    if is_closed(download, column, entry):
        return "excused, not assigned or locked in the LMS"
    if result["status"] == "review" and not choices.include_review:
        return "under review (--include-review gives them their score so far)"
    if result["status"] == "missing":
        if has_submitted(download, column, entry):
            return "the LMS has a submission that was never graded here; download the submissions again"
        if not choices.include_missing:
            return "nothing received (--include-missing gives them 0)"
    is_unmarked = result["status"] != "graded" and not result["score"]
    if is_unmarked and number_in(entry.cells[column.at]) is not None:
        return "no marks here, and they keep the grade that they have in the LMS"
    return "" if result["max_score"] else "every item is void for them"


def _mark(assignment: Assignment, result: _Summary, maximum: float) -> str:
    """On the assignment's own scale first, so that the LMS agrees with the grade in the feedback."""
    score, top, scale = result["score"], result["max_score"], assignment.scale
    if scale:
        score, top = scale.grade(score, top), scale.to
    decimals = max(2, scale.decimals if scale else 0)
    mark = Scale(to=maximum, decimals=decimals).grade(score, top)
    return f"{mark:.{decimals}f}" if mark <= maximum else plain(maximum)


def _comment(assignment: Assignment, result: _Summary) -> str:
    language = assignment.language

    def number(points: float) -> str:
        return printed(round(points, 3), language)

    if result["status"] == "missing":
        return _NOTHING.say(language)
    problems = [
        f"{item_id(position)} {number(score)}/{number(most)}"
        for position, (score, most) in enumerate(result["problems"])
        if most
    ]
    sentences = ["; ".join(problems) + "."] if problems else []
    sentences += [_LATE.fill(lost=number(result["late_penalty"])).say(language)] * bool(
        result["late_penalty"]
    )
    sentences += [_PROVISIONAL.say(language)] * (result["status"] == "review")
    return " ".join(sentences)
