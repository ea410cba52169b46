"""Hand each student their own files: sheets before the work, and feedback after it."""

import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Literal

from grader.course.record import Record
from grader.files.tables import instructor_file, read_records
from grader.files.writing import csv_for_excel, remove_files, write_files
from grader.lms.download import worksheet_people
from grader.lms.file_zip import FileZip, Sending, zip_bytes
from grader.lms.systems import SYSTEMS
from grader.messages.errors import GraderError
from grader.messages.message import Message, located
from grader.storage.folder import Folder
from grader.storage.last_run import current_run
from grader.storage.record import open_record
from grader.workflows.export.accounts import Accounts
from grader.workflows.export.exported import Exported, ExportedFile, refuse_overwriting
from grader.workflows.sheets import FILE_NAMES

_SHEETS, _ANSWERS = ("pdf", "html"), ("xlsx", "csv", "json")

_NOT_ISSUED = Message("format-not-issued", 'is not there. Run "grader generate" again, with that format.')
_NO_FEEDBACK = Message(
    "no-feedback", '{directory}: has no feedback. Run: grader grade "{directory}" --feedback pdf'
)
_ALL_IN_REVIEW = Message(
    "all-in-review", "everyone is under review. Settle review.csv, or add --include-review."
)
_HELD = Message("left-out", "Left out: under review (--include-review sends their provisional feedback)")
_WITHOUT_FEEDBACK = Message("left-out", "Left out: they have no feedback")
_NO_LINK = Message("no-link", 'No personal link yet (run "grader links")')
_LOCAL_LINKS = Message(
    "local-links", 'The links work on this computer only. See "grader links --public-url".'
)
_ZIP = Message("exported", "For {system}, {megabytes:.1f} MB. Files: {count}")
_MERGE = Message("exported", "For any other system. Students: {count}")
_MERGE_STEP = Message(
    "upload-step",
    "Use it as the list of recipients in a mail merge that can attach a file named in a column.",
)

_Files = Mapping[str, Mapping[str, Path]]  # by student, then by the column of the mail merge


def export_sheets(
    directory: Path, out: Path | None = None, worksheet: Path | None = None, formats: Sequence[str] = ()
) -> Exported:
    """Pack each student's sheet and answer file.

    With no `formats`, those are the PDF and the Excel file, or the next best that were issued.
    """
    folder = Folder(directory)
    record = open_record(folder)
    files = {who: issued_files(folder, who, formats) for who in record.students}
    delivery = _Delivery(folder, record, "sheets", files, out, worksheet)
    delivery.add_zips()
    delivery.add_mail_merge(_links(folder, delivery.accounts))
    return delivery.write()


def export_feedback(
    directory: Path, out: Path | None = None, worksheet: Path | None = None, *, include_review: bool = False
) -> Exported:
    """Pack each student's feedback from the last run of grade."""
    folder = Folder(directory)
    record, results = open_record(folder), current_run(folder).results
    files, held, without = {}, [], []
    written = feedback_files(folder, record)
    if not written:
        raise GraderError(_NO_FEEDBACK.fill(directory=directory))
    for who in record.students:
        if results[who].status == "review" and not include_review:
            held.append(who)
        elif who in written:
            files[who] = {"feedback": written[who]}
        else:
            without.append(who)
    if not files:
        raise GraderError(located(directory, _ALL_IN_REVIEW))
    delivery = _Delivery(folder, record, "feedback", files, out, worksheet)
    delivery.list_under(_HELD, held)
    delivery.list_under(_WITHOUT_FEEDBACK, without)
    delivery.add_zips()
    delivery.add_mail_merge({})
    return delivery.write()


def issued_files(folder: Folder, who: str, formats: Sequence[str]) -> dict[str, Path]:
    """What a student is sent before the work, by the column of the mail merge."""
    paths = {kind: folder.student(who) / name for kind, name in FILE_NAMES.items()}
    if formats:
        files = {FILE_NAMES[kind].replace(".", "_"): paths[kind] for kind in formats}
    else:
        files = {
            "sheet": _first(paths[kind] for kind in _SHEETS),
            "answers": _first(paths[kind] for kind in _ANSWERS),
        }
    for path in files.values():
        if not path.is_file():
            raise GraderError(located(path, _NOT_ISSUED))
    return files


def feedback_files(folder: Folder, record: Record) -> dict[str, Path]:
    """The feedback of each student who has some."""
    paths = {who: _first(folder.feedback(who, kind) for kind in _SHEETS) for who in record.students}
    return {who: path for who, path in paths.items() if path.is_file()}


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

    def __init__(
        self,
        folder: Folder,
        record: Record,
        what: Literal["sheets", "feedback"],
        files: _Files,
        out: Path | None,
        worksheet: Path | None,
    ) -> None:
        self.accounts, self._exported = Accounts(folder, record), Exported()
        self._record, self._what, self._files, self._worksheet = record, what, files, worksheet
        # Under instructor/, grade never takes these zips for submissions.
        self._out = out or folder.exports
        self._data: dict[Path, bytes] = {}

    def list_under(self, remark: Message, student_ids: Iterable[str]) -> None:
        self._exported.list_under(remark, (self._record.students[who] for who in student_ids))

    def add_zips(self) -> None:
        listed = worksheet_people(self._worksheet) if self._worksheet else []
        sending = Sending(
            self._what == "feedback",
            self._files,
            self._record.students,
            self.accounts,
            self._worksheet,
            listed,
        )
        for system in SYSTEMS:
            if system.file_zip:
                self._add_zip(system.name, system.file_zip, sending)

    def add_mail_merge(self, links: Mapping[str, str]) -> None:
        students = [student for student in self.accounts.students if student.id in self._files]
        header = ["student_id", "name", "email", "username", *self._files[students[0].id]]
        rows = [
            [student.id, student.name, student.email, student.aliases.get("username", "")]
            + [str(path.resolve()) for path in self._files[student.id].values()]
            for student in students
        ]
        if links:
            header.append("link")
            for student, row in zip(students, rows, strict=True):
                row.append(links.get(student.id, ""))
            self.list_under(_NO_LINK, (who for who in self._files if who not in links))
        if any(re.match(r"https?://(127\.|localhost\b)", url) for url in links.values()):
            self._exported.notes.append(_LOCAL_LINKS)
        data = csv_for_excel([header, *rows], self._record.assignment.language)
        self._add(
            self._out / f"mail-merge-{self._what}.csv", data, _MERGE.fill(count=len(rows)), [_MERGE_STEP]
        )

    def write(self) -> Exported:
        if self._worksheet:
            for path in self._data:
                refuse_overwriting(path, self._worksheet)
        write_files(self._data)
        # A zip from an earlier export would pass for part of this one.
        remove_files(
            {self._zip_path(system.name) for system in SYSTEMS if system.file_zip} - self._data.keys()
        )
        return self._exported

    def _add_zip(self, system: str, kind: FileZip, sending: Sending) -> None:
        reach = kind.reach(sending)
        self._exported.notes += reach.notes
        self.list_under(kind.cannot_reach, reach.unreached)
        entries = {
            kind.entry(self._record.students[who], reach.addresses[who], self._shown_name(path)): path
            for who, own in self._files.items()
            if who in reach.addresses
            for path in own.values()
        }
        if entries:
            data = zip_bytes({name: path.read_bytes() for name, path in entries.items()})
            content = _ZIP.fill(system=system, megabytes=len(data) / 1e6, count=len(entries))
            self._add(self._zip_path(system), data, content, kind.steps(sending))

    def _zip_path(self, system: str) -> Path:
        return self._out / f"{system.lower()}-{self._what}.zip"

    def _shown_name(self, path: Path) -> str:
        """The name that the student sees."""
        return f"feedback{path.suffix}" if self._what == "feedback" else path.name

    def _add(self, path: Path, data: bytes, content: Message, steps: list[Message]) -> None:
        self._data[path] = data
        self._exported.files.append(ExportedFile(path, content, steps))
