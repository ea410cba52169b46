"""Where things are in an issued folder."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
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
        self.moodle = self.instructor / "moodle.json"
        self.last_run = self.instructor / "last-run.json"
        self.database = self.instructor / "self-check.sqlite"
        self.lti = self.instructor / "lti.json"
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

    def locked(self) -> AbstractContextManager[None]:
        """Hold the folder for one run at a time."""
        return held(self.instructor / ".lock", self.root)


@contextmanager
def held(path: Path, folder: Path) -> Iterator[None]:
    """Hold a lock file of a folder. The system releases it even if the run is killed."""
    lock = FileLock(path, timeout=_PATIENCE)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise GraderError(_IN_USE.fill(folder=folder)) from None
    except OSError as error:
        raise GraderError(_CANNOT_WRITE.fill(folder=folder, why=system_cause(error))) from None
    try:
        yield
    finally:
        lock.release()
