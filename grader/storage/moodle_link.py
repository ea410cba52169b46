"""instructor/moodle.json: the Moodle assignments that a folder was used with, and what passed. It holds no token."""

from dataclasses import dataclass, field
from typing import Any

from grader.files.writing import write_files
from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

FORMAT = 1
_REMEDY = Message(
    "remedy",
    "Delete it, and give the assignment's address again. The grades in Moodle will then count as yours.",
)


@dataclass
class Traffic:
    """What has come from one Moodle user, and what was sent to them."""

    prefix: str = ""
    """How their folders in the zip are named. Decisions name files, so it never changes."""
    fetched: str = ""
    """A digest of their work and their dates, at the last fetch."""
    grades: list[float] = field(default_factory=list)
    """The last grade that was read back, and any that was sent since and may or may not have arrived."""
    attempt: int | None = None
    """The attempt whose grade was read back."""
    files: dict[str, str] = field(default_factory=dict)
    """By path, the checksum of each file that was last seen to arrive."""
    ever_sent: list[str] = field(default_factory=list)
    """The checksums that tell our files from the teacher's own."""


@dataclass
class Links:
    """By the address of each assignment, and then by the number of each user."""

    last: str = ""
    assignments: dict[str, dict[int, Traffic]] = field(default_factory=dict)

    def use(self, page: str) -> dict[int, Traffic]:
        """Make an assignment the one that is meant when none is named, and return its traffic."""
        self.last = page
        return self.assignments.setdefault(page, {})


def load_links(folder: Folder) -> Links:
    """What has passed so far, which may be nothing."""
    if not folder.moodle.exists():
        return Links()
    content = load_stored(folder.moodle, FORMAT, _REMEDY)
    assignments = {
        page: {int(user): _traffic(entry) for user, entry in users.items()}
        for page, users in content["assignments"].items()
    }
    return Links(content["last"], assignments)


def save_links(folder: Folder, links: Links) -> None:
    """Write the file."""
    assignments = {
        page: {str(user): _entry(traffic) for user, traffic in users.items()}
        for page, users in links.assignments.items()
    }
    write_files({folder.moodle: stored({"last": links.last, "assignments": assignments}, FORMAT)})


def _entry(traffic: Traffic) -> dict[str, Any]:
    return {
        "prefix": traffic.prefix,
        "fetched": traffic.fetched,
        "grades": traffic.grades,
        "attempt": traffic.attempt,
        "files": traffic.files,
        "ever_sent": traffic.ever_sent,
    }


def _traffic(entry: dict[str, Any]) -> Traffic:
    return Traffic(
        entry["prefix"],
        entry["fetched"],
        entry["grades"],
        entry["attempt"],
        entry["files"],
        entry["ever_sent"],
    )
