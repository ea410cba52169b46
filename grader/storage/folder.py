"""Where things are in an issued folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from grader.files.writing import safe_name
from grader.messages.errors import GraderError, system_cause
from grader.messages.message import Message

_PATIENCE = 5
_NOT_ISSUED = Message(
    "not-issued",
    "{folder}: nothing was issued here (there is no instructor/record.json). "
    'Name the folder that "grader generate --out" wrote.',
)
_IN_USE = Message("folder-in-use", "{folder}: another grader run is using this folder. Let it finish.")
_CANNOT_WRITE = Message("cannot-write", "{folder}: cannot be written ({why}). Use another folder.")


class Folder:
    """An issued folder, with the path of each thing in it."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.students = root / "students"
        self.reports = root / "reports"
        self.instructor = root / "instructor"
        self.record = self.instructor / "record.json"
        self.received = self.instructor / "received.json"
        self.location = self.instructor / "location.txt"
        self.copies = self.instructor / "received"
        self.overrides = self.instructor / "overrides.csv"
        self.times = self.instructor / "times.csv"
        self.extensions = self.instructor / "extensions.csv"
        self.decision_log = self.instructor / "decisions.json"
        self.participants = self.instructor / "participants.json"
        self.lms_status = self.instructor / "lms-status.json"
        self.last_run = self.instructor / "last-run.json"
        self.database = self.instructor / "self-check.sqlite"
        self.links = self.instructor / "links.csv"
        self.history = self.instructor / "history.json"
        self.exports = self.instructor / "exports"
        self.uploads = root / "uploads"
        self.lms_tables = root / "lms-tables"
        self.waiting = root / "uploads-waiting"
        self.class_pdf = self.instructor / "class.pdf"
        self.answer_sheets = self.instructor / "answer-sheets.pdf"
        self.layouts = self.instructor / "paper.json"
        self.scans = self.instructor / "scans"

    def student(self, student_id: str) -> Path:
        """The folder of the files that a student is given."""
        return self.students / safe_name(student_id)

    def feedback(self, student_id: str, suffix: str) -> Path:
        """A student's feedback, as `html` or `pdf`."""
        return self.reports / "feedback" / f"{safe_name(student_id)}.{suffix}"

    def require_record(self) -> None:
        """Raise unless something was issued here."""
        if not self.record.is_file():
            raise GraderError(_NOT_ISSUED.fill(folder=self.root))

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Hold the folder for one run at a time. The system releases the lock even if the run is killed."""
        lock = FileLock(self.instructor / ".lock", timeout=_PATIENCE)
        try:
            self.instructor.mkdir(parents=True, exist_ok=True)
            lock.acquire()
        except Timeout:
            raise GraderError(_IN_USE.fill(folder=self.root)) from None
        except OSError as error:
            raise GraderError(_CANNOT_WRITE.fill(folder=self.root, why=system_cause(error))) from None
        try:
            yield
        finally:
            lock.release()
