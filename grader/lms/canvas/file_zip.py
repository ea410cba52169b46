"""The zip for "Re-Upload Submissions", which answers each student's upload with a file."""

from grader.course.students import Student
from grader.lms.file_zip import FileZip, Reach, Sending, without_unsafe
from grader.messages.message import Message


class Reupload(FileZip):
    """Canvas takes a file only in reply to one that the student uploaded, so it cannot hand out sheets."""

    cannot_reach = Message(
        "cannot-reach",
        "Canvas cannot reach these: it needs a file that they uploaded there",
    )

    def reach(self, sending: Sending) -> Reach:
        if not (sending.is_feedback and sending.accounts.used_canvas):
            return Reach()
        attachments = sending.accounts.attachments()
        return Reach(attachments, [who for who in sending.everyone if who not in attachments])

    def entry(self, student: Student, address: str, file_name: str) -> str:
        # The address ends in the user id and the attachment id, which must be the first two pieces of digits.
        # Under anonymous grading it is "anon", the anonymous id and the attachment id.
        *name, user, attachment = without_unsafe(address).lstrip(".").split("_")
        return "_".join([*(piece for piece in name if not piece.isdigit()), user, attachment, file_name])

    def steps(self, sending: Sending) -> list[Message]:
        return [
            Message(
                "upload-step",
                'On the assignment\'s page, choose "Re-Upload Submissions". Each file is attached to a comment.',
            ),
            Message(
                "upload-step",
                "Open one in SpeedGrader: Canvas may show it under the name of the file that the student sent.",
            ),
        ]
