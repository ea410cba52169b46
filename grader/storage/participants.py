"""instructor/participants.json: the identifiers that Moodle's grading worksheets gave for each student."""

from collections.abc import Mapping
from pathlib import Path

from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

FORMAT = 1
NUMBER = "moodle_participant"
# Unlike the participant number, it is the same in every assignment. Only Moodle's web services give it.
USER = "moodle_user"
_REMEDY = Message("remedy", "Delete it, and give the grading worksheet to grade again with --times.")

Participants = Mapping[str, Mapping[str, str]]  # by student, then by kind of identifier


def load_participants(folder: Folder) -> Participants:
    """What has been learnt so far, which may be nothing."""
    return load_stored(folder.participants, FORMAT, _REMEDY) if folder.participants.exists() else {}


def participants_file(folder: Folder, participants: Participants) -> dict[Path, bytes]:
    """The file to write, unless there is nothing to keep."""
    return {folder.participants: stored(participants, FORMAT)} if participants else {}
