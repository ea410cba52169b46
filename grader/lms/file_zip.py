"""The zips that hand a file to each student, named so that the system knows whose it is."""

import io
import re
import zipfile
from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from grader.course.students import Student
from grader.lms.accounts import KnownAccounts
from grader.messages.message import Message

_UNSAFE = re.compile(r"""[&<>"`|':\\/*?\x00-\x1f\x7f]""")


class Sending(NamedTuple):
    """What is being sent, and to whom. Students are given by their ids."""

    is_feedback: bool
    recipients: Collection[str]
    everyone: Collection[str]
    accounts: KnownAccounts
    worksheet: Path | None
    listed: Sequence[Student]
    """The people in the worksheet."""


class Reach(NamedTuple):
    """Whom a system's zip can reach."""

    addresses: Mapping[str, str] = {}
    """By student: what the name of an entry must hold."""
    unreached: Sequence[str] = ()
    notes: Sequence[Message] = ()


class FileZip(ABC):
    """A system's way of taking a file for each student in one zip."""

    cannot_reach: Message
    """The remark over the students who are left out."""

    @abstractmethod
    def reach(self, sending: Sending) -> Reach:
        """Whom it can reach. With nobody, no zip is written."""

    @abstractmethod
    def entry(self, student: Student, address: str, file_name: str) -> str:
        """The name in the zip of one of a student's files."""

    @abstractmethod
    def steps(self, sending: Sending) -> list[Message]:
        """How to upload the zip."""


def without_unsafe(text: str) -> str:
    """Text without the characters that systems drop from the names of files."""
    return _UNSAFE.sub("", text)


def zip_bytes(files: Mapping[str, bytes]) -> bytes:
    """A zip of these contents, by name."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()
