"""Where things are in an issued folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from grader.files.writing import safe_name
from grader.messages.errors import GraderError

_PATIENCE = 5


@dataclass(frozen=True)
class Folder:
    root: Path

    @property
    def instructor(self) -> Path:
        return self.root / "instructor"

    @property
    def students(self) -> Path:
        return self.root / "students"

    @property
    def reports(self) -> Path:
        return self.root / "reports"

    @property
    def record(self) -> Path:
        return self.instructor / "record.json"

    @property
    def database(self) -> Path:
        return self.instructor / "self-check.sqlite"

    @property
    def links(self) -> Path:
        return self.instructor / "links.csv"

    @property
    def extensions(self) -> Path:
        return self.instructor / "extensions.csv"

    @property
    def last_run(self) -> Path:
        return self.instructor / "last-run.json"

    @property
    def class_pdf(self) -> Path:
        return self.instructor / "class.pdf"

    def student(self, student_id: str) -> Path:
        return self.students / safe_name(student_id)

    def feedback(self, student_id: str, suffix: str) -> Path:
        return self.reports / "feedback" / f"{safe_name(student_id)}.{suffix}"

    def require_record(self) -> None:
        if not self.record.is_file():
            raise GraderError(
                f"{self.root}: nothing was issued here (there is no instructor/record.json). "
                'Name the folder that "grader generate --out" wrote.'
            )

    @contextmanager
    def locked(self) -> Iterator[None]:
        """One run at a time. The system releases the lock even if the run is killed."""
        lock = FileLock(self.instructor / ".lock", timeout=_PATIENCE)
        try:
            self.instructor.mkdir(parents=True, exist_ok=True)
            lock.acquire()
        except Timeout:
            raise GraderError(
                f"{self.root}: another grader run is using this folder. Let it finish."
            ) from None
        except OSError as error:
            raise GraderError(
                f"{self.root}: cannot be written ({error.strerror}). Use another folder."
            ) from None
        try:
            yield
        finally:
            lock.release()
