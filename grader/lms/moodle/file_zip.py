"""The zip of feedback files, which carries sheets as well as feedback."""

import unicodedata
from pathlib import Path

from grader.course.students import Student
from grader.lms.accounts import pair_up
from grader.lms.file_zip import FileZip, Reach, Sending, without_unsafe
from grader.lms.moodle.worksheet import NO_IDENTITY_FIELDS, doubts_about, has_only_names
from grader.messages.errors import GraderError
from grader.messages.message import Message, located
from grader.storage.participants import NUMBER

_LONGEST_NAME = 60
_NO_NUMBERS = Message(
    "no-numbers", "For a Moodle zip, give the assignment's grading worksheet with --worksheet."
)
_EARLIER_NUMBERS = Message(
    "earlier-numbers",
    "The participant numbers come from an earlier file, and work only in the Moodle assignment that it "
    "came from. For any other, give its grading worksheet with --worksheet.",
)
_NOT_A_WORKSHEET = Message(
    "not-a-worksheet",
    "is not a Moodle grading worksheet that names these students. "
    'In the assignment, choose "Download grading worksheet", without anonymous submissions.',
)
_GRADES_FIRST = Message("upload-step", "Upload the grades first.")
_STEPS = (
    Message("upload-step", 'In the assignment\'s settings, turn on the feedback type "Feedback files".'),
    Message(
        "upload-step",
        'In its list of submissions, choose "Upload multiple feedback files in a zip", and confirm.',
    ),
    Message(
        "upload-step",
        "Students cannot see these files while the grade item is hidden, nor with marking workflow on until you "
        "set them to Released. Otherwise they see them at once, even before the assignment opens.",
    ),
)


class FeedbackFiles(FileZip):
    """Moodle gives each file to the participant whose number is in its name."""

    cannot_reach = Message(
        "cannot-reach", "Moodle cannot reach these, whose participant number is not known (see --worksheet)"
    )

    def reach(self, sending: Sending) -> Reach:
        if sending.worksheet:
            numbers = _numbers_in(sending.worksheet, sending)
            notes = doubts_about(sending.listed, sending.accounts)
        else:
            numbers = sending.accounts.participants()
            notes = [] if sending.is_feedback else [_EARLIER_NUMBERS]
        if not numbers:
            return Reach(notes=[_NO_NUMBERS])
        return Reach(numbers, [who for who in sending.recipients if who not in numbers], notes)

    def entry(self, student: Student, address: str, file_name: str) -> str:
        # Moodle splits the entry at underscores, and passes over one that starts with a dot or a tilde.
        name = without_unsafe(unicodedata.normalize("NFC", student.name)).replace("_", " ").lstrip(". ~")
        return f"{name[:_LONGEST_NAME].strip() or 'Participant'}_{address}_assignsubmission_file_{file_name}"

    def steps(self, sending: Sending) -> list[Message]:
        return [_GRADES_FIRST, *_STEPS] if sending.is_feedback else list(_STEPS)


def _numbers_in(worksheet: Path, sending: Sending) -> dict[str, str]:
    people = [person for person in sending.listed if NUMBER in person.aliases]
    rows = pair_up([sending.accounts.owner_of(person) for person in people])
    if not rows:
        cause = NO_IDENTITY_FIELDS if has_only_names(people) else _NOT_A_WORKSHEET
        raise GraderError(located(worksheet, cause))
    return {who: people[row].aliases[NUMBER] for who, row in rows.items()}
