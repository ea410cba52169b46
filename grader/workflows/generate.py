"""Issue an assignment to a class, or to the students who have joined it since."""

import os
import secrets
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.bank.independence import never_checked
from grader.bank.texts import one_language_note
from grader.bank.unit_rules import unit_doubts
from grader.course.assignment import (
    ISSUED_KEYS,
    LETTERHEAD_KEYS,
    Assignment,
    check_partial_credit,
)
from grader.course.enrol import enrol
from grader.course.record import Record
from grader.course.weights import uneven_points
from grader.files.writing import csv_for_excel, write_files
from grader.files.yaml import Document, read_yaml
from grader.lms.roster import read_roster_with_notes
from grader.messages.errors import GraderError
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.reports.issued import givens_csv, key_csv, numbers_csv
from grader.storage.folder import Folder
from grader.storage.overrides import COLUMNS
from grader.storage.record import open_record, record_bytes
from grader.workflows.find_problems import load_problems, own_folders, reload_problems
from grader.workflows.letterhead import read_letterhead
from grader.workflows.progress import Track, silently
from grader.workflows.sheets import FILE_NAMES, is_written_in, write_sheets

_NOT_A_FORMAT = Message("unknown-format", '"{name}" is not a format. Choose from {formats}.')
_NO_RECORD = Message(
    "lost-record",
    "{folder}: holds sheets or keys, but their record (instructor/record.json) is missing. "
    "Restore it from a backup, or choose another folder with --out.",
)
_NOT_AS_ISSUED = Message(
    "not-as-issued",
    "is not what was issued in {folder}. Sheets that were handed out never change: undo the edit, or issue into "
    "another folder with --out. To regrade with another tolerance or other points, run: "
    'grader grade "{folder}" --corrected "{file}"',
)
_ANOTHER_SEED = Message(
    "another-seed", "{folder}: was issued with another seed. Leave out --seed, or use another folder."
)
_NEW_SETTINGS = Message(
    "new-settings", "The marking settings have changed. They apply from the next run of grade."
)
_NEW_HEADING = Message(
    "new-heading", "The heading has changed, so the sheets were printed again. Their numbers are the same."
)
_EDITED = Message(
    "edited-problem", "Edited since it was issued: {problems}. The issued version is still the one in use."
)
_NEVER_CHECKED = Message(
    "unchecked",
    '{problem}: nothing checks the key of {names}. Work one sheet by hand, and add it under "examples".',
)
# No sheet or key depends on them.
_NO_EXAMPLES = {"examples": None}
_TYPED_IN = Message(
    "typed-in",
    "{path}: has been written in, so it was kept as it was. To print it anew, move it and run generate again.",
)


@dataclass
class Issued:
    """What a run of `generate` leaves: how many students have a sheet, who is new, and the record."""

    students: int
    added: list[str]
    record: Record
    notes: list[Message] = field(default_factory=list)


def generate(
    assignment: Path,
    roster: Path | None,
    out: Path,
    seed: str | None = None,
    formats: Sequence[str] = tuple(FILE_NAMES),
    track: Track = silently,
) -> Issued:
    """Issue the assignment into `out`, to each student of the roster who has no sheet yet. With none, nobody is added."""
    if unknown := [name for name in formats if name not in (*FILE_NAMES, "paper")]:
        raise GraderError(_NOT_A_FORMAT.fill(name=unknown[0], formats=", ".join([*FILE_NAMES, "paper"])))
    on_paper = "paper" in formats
    if on_paper:
        # The questions have to be printed too.
        formats = [kind for kind in dict.fromkeys([*formats, "pdf"]) if kind != "paper"]
    source, folder = read_yaml(assignment), Folder(out)
    students, notes = read_roster_with_notes(roster) if roster else ([], [])
    source.validate(Assignment)
    # Bad input is found before the folder is made.
    fresh = None if folder.record.exists() else _new_record(source, assignment.parent, folder, seed)
    with folder.locked():
        # Another run may have issued the folder while this one waited for it.
        if folder.record.exists():
            fresh = None
        before = fresh or open_record(folder)
        record = fresh or _reopen(before, source, assignment.parent, folder, seed, notes)
        notes += [doubt for problem in record.problems for doubt in unit_doubts(problem)]
        if fresh:
            notes += [*uneven_points(record.assignment, record.problems), *_on_own_problems(record)]
        enrolment = enrol(record, students or list(record.students.values()), str(roster), str(out))
        # A sheet must never exist without its record, nor outlive what it was made from.
        reprinted: Collection[str] = enrolment.renamed
        if _heading(record) != _heading(before):
            reprinted = record.students
            formats = _with_those_printed(formats, folder)
            notes.append(_NEW_HEADING)
        stale = _outdated_sheets(folder, record, reprinted, notes)
        if reprinted or enrolment.added:
            stale += [folder.class_pdf, folder.answer_sheets]
        write_files(record_files(folder, record) | _blank_overrides(record, folder), dropping=stale)
        notes += enrolment.notes
        if on_paper or folder.layouts.exists():
            from grader.workflows.answer_sheets import write_answer_sheets

            notes += write_answer_sheets(record, folder, enrolment.added)
        notes += write_sheets(record, folder, formats, track)
    return Issued(len(record.students), enrolment.added, record, notes)


def _on_own_problems(record: Record) -> Iterator[Message]:
    for problem in record.problems:
        if note := one_language_note(problem, record.assignment.language):
            yield note
        if names := never_checked(problem):
            yield _NEVER_CHECKED.fill(problem=problem.id, names=some(names))


def record_files(folder: Folder, record: Record) -> dict[Path, bytes]:
    """The record, and the instructor's tables of what is in it."""
    return {
        folder.record: record_bytes(record),
        folder.instructor / "givens.csv": givens_csv(record),
        folder.instructor / "key.csv": key_csv(record),
        folder.instructor / "numbers.csv": numbers_csv(record),
    }


def _heading(record: Record) -> object:
    """All that the sheets print above the student's name, and that may change after issue."""
    assignment = record.assignment
    return record.letterhead, assignment.due and assignment.printed(assignment.due)


def _with_those_printed(formats: Sequence[str], folder: Folder) -> list[str]:
    """The formats, and those of the sheets that are there, so that none is removed and not printed again."""
    printed = [kind for kind in ("pdf", "html") if any(folder.students.glob(f"*/{FILE_NAMES[kind]}"))]
    return list(dict.fromkeys([*formats, *printed]))


def _outdated_sheets(
    folder: Folder, record: Record, students: Iterable[str], notes: list[Message]
) -> list[Path]:
    """The sheets to print again with a corrected name or heading. One that has been typed in is kept, with a note."""
    paths = [folder.student(who) / FILE_NAMES[kind] for who in students for kind in ("pdf", "html")]
    kept = [
        path for path in paths if path.suffix == ".pdf" and path.is_file() and is_written_in(path, record)
    ]
    notes += [_TYPED_IN.fill(path=path) for path in kept]
    return [path for path in paths if path not in kept]


def _new_record(source: Document, beside: Path, folder: Folder, seed: str | None) -> Record:
    if folder.students.exists() or (folder.instructor / "key.csv").exists():
        raise GraderError(_NO_RECORD.fill(folder=folder.root))
    assignment = source.validate(Assignment)
    folders = own_folders(assignment, beside)
    problems = load_problems(source, assignment, folders)
    check_partial_credit(source, assignment, problems)
    secret = secrets.token_hex(16) if seed is None else f"{assignment.id}/{seed}"
    seen = [_seen_from(folder.root, own) for own in folders]
    return Record(secret, source, problems, own_folders=seen, letterhead=read_letterhead(source, beside))


def _seen_from(root: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), root.resolve())).as_posix()
    except ValueError:  # another drive
        return path.resolve().as_posix()


def _reopen(
    record: Record, source: Document, beside: Path, folder: Folder, seed: str | None, notes: list[Message]
) -> Record:
    assignment = source.validate(Assignment)
    for key in ISSUED_KEYS:
        if getattr(assignment, key) != getattr(record.assignment, key):
            raise source.error((key,), _NOT_AS_ISSUED.fill(folder=folder.root, file=source.name))
    if seed is not None and record.secret != f"{assignment.id}/{seed}":
        raise GraderError(_ANOTHER_SEED.fill(folder=folder.root))
    check_partial_credit(source, assignment, record.problems)
    marking = Assignment.model_fields.keys() - LETTERHEAD_KEYS
    if any(getattr(assignment, key) != getattr(record.assignment, key) for key in marking):
        notes.append(_NEW_SETTINGS)
    with suppress(GraderError):
        today = reload_problems(record, source, own_folders(assignment, beside))
        if edited := [
            new.id
            for new, old in zip(today, record.problems, strict=True)
            if new.source.data | _NO_EXAMPLES != old.source.data | _NO_EXAMPLES
        ]:
            notes.append(_EDITED.fill(problems=some(edited)))
    return replace(record, source=source, letterhead=read_letterhead(source, beside, record))


def _blank_overrides(record: Record, folder: Folder) -> dict[Path, bytes]:
    path = folder.instructor / "overrides.csv"
    return {} if path.exists() else {path: csv_for_excel([list(COLUMNS)], record.assignment.language)}
