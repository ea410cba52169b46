"""Hand each student their own files: sheets before the work, and feedback after it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from grader.course.record import Record
from grader.files.tables import instructor_file, read_records
from grader.files.writing import csv_for_excel, remove_files, write_files
from grader.lms.archives import canvas_entry, moodle_entry, zip_bytes
from grader.lms.download import pair_up, worksheet_people
from grader.messages.errors import GraderError
from grader.storage.folder import Folder
from grader.storage.last_run import load_last_run
from grader.storage.participants import NUMBER
from grader.storage.record import open_record
from grader.workflows.export.accounts import OTHER_WORKSHEET, Accounts
from grader.workflows.export.exported import Exported, Written, refuse_overwriting
from grader.workflows.sheets import FILE_NAMES

_SHEETS, _ANSWERS = ("pdf", "html"), ("xlsx", "csv", "json")
_MOODLE_STEPS = [
    'In the assignment\'s settings, turn on the feedback type "Feedback files".',
    'In its list of submissions, choose "Upload multiple feedback files in a zip", and confirm.',
]
_CANVAS_STEPS = [
    'On the assignment\'s page, choose "Re-Upload Submissions". Each file is attached to a comment.',
    "Open one in SpeedGrader: Canvas may show it under the name of the file that the student sent.",
]
_MERGE_STEPS = ["Use it as the list of recipients in a mail merge that can attach a file named in a column."]

_Files = Mapping[str, Mapping[str, Path]]  # by student, then by the column of the mail merge


def export_sheets(
    directory: Path, out: Path | None = None, worksheet: Path | None = None, formats: Sequence[str] = ()
) -> Exported:
    """With no `formats`: the PDF sheet and the Excel answer file, or the next best that were issued."""
    folder = Folder(directory)
    record, files = open_record(folder), {}
    for who in record.students:
        paths = {kind: folder.student(who) / name for kind, name in FILE_NAMES.items()}
        if formats:
            files[who] = {FILE_NAMES[kind].replace(".", "_"): paths[kind] for kind in formats}
        else:
            files[who] = {
                "sheet": _first(paths[kind] for kind in _SHEETS),
                "answers": _first(paths[kind] for kind in _ANSWERS),
            }
        if lost := [path for path in files[who].values() if not path.is_file()]:
            raise GraderError(f'{lost[0]}: is not there. Run "grader generate" again, with that format.')
    delivery = _Delivery(folder, record, "sheets", files, out)
    if delivery.for_moodle(worksheet) and not worksheet:
        delivery.exported.notes.append(
            "The participant numbers come from an earlier file, and work only in the Moodle assignment that it "
            "came from. For any other, give its grading worksheet with --worksheet."
        )
    delivery.for_mail_merge(_links(folder, delivery.accounts))
    return delivery.write(worksheet)


def export_feedback(
    directory: Path, out: Path | None = None, worksheet: Path | None = None, *, include_review: bool = False
) -> Exported:
    folder = Folder(directory)
    record = open_record(folder)
    status = {who: result["status"] for who, result in load_last_run(folder)["results"].items()}
    paths = {who: _first(folder.feedback(who, kind) for kind in _SHEETS) for who in record.students}
    if not any(path.is_file() for path in paths.values()):
        raise GraderError(f'{directory}: has no feedback. Run: grader grade "{directory}" --feedback pdf')
    held = [] if include_review else [who for who in paths if status[who] == "review"]
    ready = [who for who in paths if include_review or status[who] != "review"]
    files = {who: {"feedback": paths[who]} for who in ready if paths[who].is_file()}
    if not files:
        raise GraderError(
            f"{directory}: everyone is under review. Settle review.csv, or add --include-review."
        )
    delivery = _Delivery(folder, record, "feedback", files, out)
    delivery.name("Left out: under review (--include-review sends their provisional feedback)", held)
    delivery.name("Left out: they have no feedback", (who for who in ready if who not in files))
    delivery.for_moodle(worksheet)
    delivery.for_canvas()
    delivery.for_mail_merge({})
    return delivery.write(worksheet)


def _first(paths: Iterable[Path]) -> Path:
    """The first that exists, or else the first."""
    return min(paths, key=lambda path: not path.is_file())


def _links(folder: Folder, accounts: Accounts) -> dict[str, str]:
    if not folder.links.exists():
        return {}
    with instructor_file(folder.links) as data:
        rows = read_records(data, {"student_id": (), "url": ()}, ("student_id", "url"))
    found = ((accounts.directory.find(row.cells["student_id"]), row.cells["url"]) for row in rows)
    return {student.id: url for student, url in found if student}


class _Delivery:
    """The same files, packed for each way of sending them."""

    def __init__(self, folder: Folder, record: Record, what: str, files: _Files, out: Path | None) -> None:
        self.accounts, self.exported = Accounts(folder, record), Exported()
        self._record, self._what, self._files = record, what, files
        # Under instructor/, grade never takes these zips for submissions.
        self._out = out or folder.instructor / "exports"
        self._data: dict[Path, bytes] = {}

    def name(self, remark: str, student_ids: Iterable[str]) -> None:
        self.exported.name(remark, (self._record.students[who] for who in student_ids))

    def for_moodle(self, worksheet: Path | None) -> bool:
        numbers = self._numbers_in(worksheet) if worksheet else self.accounts.participants()
        if not numbers:
            self.exported.notes.append(
                "For a Moodle zip, give the assignment's grading worksheet with --worksheet."
            )
            return False
        self.name(
            "Moodle cannot reach these, whose participant number is not known (see --worksheet)",
            (who for who in self._files if who not in numbers),
        )
        entries = {
            moodle_entry(self._record.students[who].name, numbers[who], name): path
            for who in self._files
            if who in numbers
            for name, path in self._named(who)
        }
        first = ["Upload the grades first."] * (self._what == "feedback")
        self._add_zip("moodle", entries, [*first, *_MOODLE_STEPS])
        return True

    def for_canvas(self) -> None:
        if not self.accounts.used_canvas:
            return
        attachments = self.accounts.attachments()
        self.name(
            "Canvas cannot reach these: it needs a file that they uploaded there, under their own name",
            (who for who in self._record.students if who not in attachments),
        )
        entries = {
            canvas_entry(attachments[who], name): path
            for who in self._files
            if who in attachments
            for name, path in self._named(who)
        }
        self._add_zip("canvas", entries, _CANVAS_STEPS)

    def for_mail_merge(self, links: Mapping[str, str]) -> None:
        students = [student for student in self.accounts.students if student.id in self._files]
        header = [
            "student_id",
            "name",
            "email",
            "username",
            *self._files[students[0].id],
            *["link"] * bool(links),
        ]
        rows = [
            [
                *(student.id, student.name, student.email, student.aliases.get("username", "")),
                *(str(path.resolve()) for path in self._files[student.id].values()),
                *[links.get(student.id, "")] * bool(links),
            ]
            for student in students
        ]
        if links:
            self.name(
                'No personal link yet (run "grader links")', (who for who in self._files if who not in links)
            )
        if any(re.match(r"https?://(127\.|localhost\b)", url) for url in links.values()):
            self.exported.notes.append(
                'The links work on this computer only. See "grader links --public-url".'
            )
        data = csv_for_excel([header, *rows], self._record.assignment.language)
        self._add(
            f"mail-merge-{self._what}.csv", data, f"For any other system. Students: {len(rows)}", _MERGE_STEPS
        )

    def write(self, worksheet: Path | None) -> Exported:
        if worksheet:
            for path in self._data:
                refuse_overwriting(path, worksheet)
        write_files(self._data)
        # A zip from an earlier export would pass for part of this one.
        remove_files(
            {self._out / f"{lms}-{self._what}.zip" for lms in ("moodle", "canvas")} - self._data.keys()
        )
        return self.exported

    def _numbers_in(self, worksheet: Path) -> dict[str, str]:
        people = [person for person in worksheet_people(worksheet) if NUMBER in person.aliases]
        rows = pair_up([self.accounts.owner_of(person) for person in people])
        if not rows:
            raise GraderError(
                f"{worksheet}: is not a Moodle grading worksheet that names these students. "
                'In the assignment, choose "Download grading worksheet", without anonymous submissions.'
            )
        if self.accounts.are_foreign([person.aliases[NUMBER] for person in people]):
            self.exported.notes.append(OTHER_WORKSHEET)
        return {who: people[row].aliases[NUMBER] for who, row in rows.items()}

    def _named(self, who: str) -> list[tuple[str, Path]]:
        """Each file with the name that the student sees."""
        is_feedback = self._what == "feedback"
        return [
            (f"feedback{path.suffix}" if is_feedback else path.name, path)
            for path in self._files[who].values()
        ]

    def _add_zip(self, lms: str, entries: Mapping[str, Path], steps: list[str]) -> None:
        if entries:
            data = zip_bytes({name: path.read_bytes() for name, path in entries.items()})
            content = f"For {lms.title()}, {len(data) / 1e6:.1f} MB. Files: {len(entries)}"
            self._add(f"{lms}-{self._what}.zip", data, content, steps)

    def _add(self, name: str, data: bytes, content: str, steps: list[str]) -> None:
        self._data[self._out / name] = data
        self.exported.files.append(Written(self._out / name, content, steps))
