"""Put the marks of the last run into the file that the instructor downloaded."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.course.assignment import Assignment, Scale
from grader.course.record import Record, item_id
from grader.course.students import Student
from grader.files.text import squash
from grader.files.writing import write_files
from grader.lms.accounts import pair_up
from grader.lms.download import choose_column, read_download
from grader.lms.gradebook import Column, Download, PersonRow, number_in
from grader.lms.upload import Grade, fill_in
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message, joined, located
from grader.notation.numbers import plain, printed, with_decimal_mark
from grader.storage.folder import Folder
from grader.storage.last_run import Summary, current_run
from grader.storage.record import open_record
from grader.workflows.export.accounts import Accounts
from grader.workflows.export.exported import Exported, ExportedFile, refuse_overwriting

_NOTHING = Message("nothing", "Nothing was received.")
_LATE = Message("late", "Late: {lost} taken off.")
_PROVISIONAL = Message("provisional", "Provisional.")

UNOWNED = Message("unowned-files", "Check before uploading zeros: these files may be a missing student's")
_STRANGERS = Message("not-matched", "In the LMS's file, but not matched to one student of the roster")
_ABSENT = Message("not-matched", "In the roster, but not matched to one row of the LMS's file")
OTHER_NAME = Message("other-name", "Check these: the id matches, but the LMS has another name")
_WILL_CHANGE = Message("grade-changes", "Their grade in the LMS will change")
_CHANGE = Message("grade-changes", "{before:g} to {after}")
_LEFT_OUT = Message("left-out", "Left out: {reason}")
_NO_GRADES = Message("no-grades", "there is no grade to put in it, so nothing was written. {counts}.")
_OTHER_SUFFIX = Message(
    "other-suffix", "This is a {suffix} file: rename it so if the LMS does not accept it."
)
_CONTENT = Message("exported", '{kind}, "{title}" out of {maximum:g}. Grades in it: {count}')
_AS_IT_IS = Message("upload-step", "Upload it as it is: saving it from Excel can change ids and decimals.")

_WORTH_NOTHING = Message(
    "worth-nothing", '"{title}" is worth 0 points. Set its points in the LMS, and download the file again.'
)
_OTHER_MAXIMUM = Message(
    "other-maximum", '"{title}" is out of {maximum:g}, not {stated:g}. Leave out --out-of.'
)
_NO_MAXIMUM = Message(
    "no-maximum", '"{title}": the file does not say what its maximum grade is. Give it with --out-of.'
)


@dataclass(frozen=True)
class Choices:
    """The options of `grader export grades`."""

    column: str | None = None
    out_of: float | None = None
    include_missing: bool = False
    include_review: bool = False


class _AsUploaded(NamedTuple):
    """A mark with the digits that the file has, and the reader's decimal mark."""

    mark: str

    def say(self, language: Language) -> str:
        return with_decimal_mark(self.mark, language)


def export_grades(directory: Path, into: Path, out: Path, choices: Choices) -> Exported:
    """Write `out`: the rows of the downloaded table `into` that get a grade."""
    folder, exported = Folder(directory), Exported()
    refuse_overwriting(out, into)
    record, download = open_record(folder), read_download(into)
    results, assignment = current_run(folder).results, record.assignment
    column = choose_column(download, choices.column, (assignment.title, assignment.id))
    maximum = _maximum(record, download, column, choices.out_of, exported)
    accounts, grades = Accounts(folder, record), []
    if choices.include_missing and (unowned := accounts.unowned_files()):
        exported.lists[UNOWNED] = list(unowned)
    for student, entry in _rows(record, accounts, download, exported):
        result = results[student.id]
        if reason := _reason_to_leave(download, column, entry, result, choices):
            exported.list_under(_LEFT_OUT.fill(reason=reason), [student])
            continue
        mark, before = mark_text(assignment, result, maximum), number_in(entry.cells[column.at])
        if before is not None and before != float(mark):
            exported.list_under(_WILL_CHANGE, [student], _CHANGE.fill(before=before, after=_AsUploaded(mark)))
        grades.append(Grade(entry, mark, comment_text(assignment, result)))
    if not grades:
        counts = (joined([remark, f"({len(people)})"]) for remark, people in exported.lists.items())
        raise GraderError(located(into, _NO_GRADES.fill(counts=joined(counts, "; "))))
    upload = fill_in(download, column, grades, assignment.language)
    if out.suffix.lower() != upload.suffix:
        exported.notes.append(_OTHER_SUFFIX.fill(suffix=upload.suffix))
    write_files({out: upload.data})
    content = _CONTENT.fill(kind=download.kind.name, title=column.title, maximum=maximum, count=len(grades))
    exported.files.append(ExportedFile(out, content, [_AS_IT_IS, *upload.steps]))
    return exported


def _maximum(
    record: Record, download: Download, column: Column, stated: float | None, exported: Exported
) -> float:
    def refusal(why: Message) -> GraderError:
        return GraderError(located(download.path, why.fill(title=column.title)))

    if column.maximum == 0:
        raise refusal(_WORTH_NOTHING)
    if column.maximum and stated and column.maximum != stated:
        raise refusal(_OTHER_MAXIMUM.fill(maximum=column.maximum, stated=stated))
    if maximum := column.maximum or stated:
        return maximum
    scale = record.assignment.scale
    own = scale.to if scale else round(sum(record.points.values()), 9)
    highest = max((number_in(entry.cells[column.at]) or 0 for entry in download.entries), default=0)
    if not download.kind.assumed_maximum or highest > own:
        raise refusal(_NO_MAXIMUM)
    exported.notes.append(download.kind.assumed_maximum.fill(maximum=own))
    return own


def _rows(
    record: Record, accounts: Accounts, download: Download, exported: Exported
) -> Iterator[tuple[Student, PersonRow]]:
    people = [entry.person for entry in download.entries]
    exported.notes += download.kind.doubts(download, accounts)
    rows = pair_up([accounts.owner_of(person) for person in people])
    if not rows and (cause := download.kind.why_unmatched(download)):
        raise GraderError(located(download.path, cause))
    matched = set(rows.values())
    exported.list_under(_STRANGERS, (person for row, person in enumerate(people) if row not in matched))
    exported.list_under(_ABSENT, (student for who, student in record.students.items() if who not in rows))
    for who, row in rows.items():
        student, theirs = record.students[who], people[row].name
        if is_other_name(student, theirs):
            exported.list_under(OTHER_NAME, [student], f"({theirs})")
        yield student, download.entries[row]


def is_other_name(student: Student, theirs: str) -> bool:
    """Whether the LMS's name for a student has no word of the roster's."""
    return bool(student.name and theirs) and _words(student.name).isdisjoint(_words(theirs))


def _words(name: str) -> set[str]:
    return set(map(squash, name.replace(",", " ").split()))


def _reason_to_leave(
    download: Download, column: Column, entry: PersonRow, result: Summary, choices: Choices
) -> Message | None:
    if download.kind.is_closed(download, column, entry):
        return Message("left-out", "excused, not assigned or locked in the LMS")
    has_submitted, grade = (
        download.kind.has_submitted(download, column, entry),
        number_in(entry.cells[column.at]),
    )
    return reason_to_leave(result, choices, has_submitted=has_submitted, has_grade=grade is not None)


def reason_to_leave(
    result: Summary, choices: Choices, *, has_submitted: bool, has_grade: bool
) -> Message | None:
    """Why a student gets no grade, given whether the LMS has a submission and a grade of theirs."""
    if result.status == "review" and not choices.include_review:
        return Message("left-out", "under review (--include-review gives them their score so far)")
    if result.status == "missing":
        if has_submitted:
            return Message(
                "left-out",
                "the LMS has a submission that was never graded here; download the submissions again",
            )
        if not choices.include_missing:
            return Message("left-out", "nothing received (--include-missing gives them 0)")
    is_unmarked = result.status != "graded" and not result.score
    if is_unmarked and has_grade:
        return Message("left-out", "no marks here, and they keep the grade that they have in the LMS")
    return None if result.max_score else Message("left-out", "every item is void for them")


def mark_text(assignment: Assignment, result: Summary, maximum: float) -> str:
    """A mark out of `maximum`. It goes on the assignment's scale first, so that the LMS agrees with the feedback."""
    score, top, scale = result.score, result.max_score, assignment.scale
    if scale:
        score, top = scale.grade(score, top), scale.to
    decimals = max(2, scale.decimals if scale else 0)
    mark = Scale(to=maximum, decimals=decimals).grade(score, top)
    return f"{mark:.{decimals}f}" if mark <= maximum else plain(maximum)


def comment_text(assignment: Assignment, result: Summary) -> str:
    """What a student is told beside their mark."""
    language = assignment.language

    def number(points: float) -> str:
        return printed(round(points, 3), language)

    if result.status == "missing":
        return _NOTHING.say(language)
    problems = [
        f"{item_id(position)} {number(score)}/{number(most)}"
        for position, (score, most) in enumerate(result.problems)
        if most
    ]
    sentences = ["; ".join(problems) + "."] if problems else []
    if result.late_penalty:
        sentences.append(_LATE.fill(lost=number(result.late_penalty)).say(language))
    if result.status == "review":
        sentences.append(_PROVISIONAL.say(language))
    return " ".join(sentences)
