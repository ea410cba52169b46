"""The app's own wording of the messages that name a command, an option or a table to edit."""

import re

from grader.messages.message import Message, Text, quoting, replaced

_NOTHING = quoting("", "")
# Each is found by words of its English that no other message has, and takes that message's values.
REWORDED = {
    "To count it, put this file": _NOTHING,
    "To count them, put this file": _NOTHING,
    "To leave it out, put its name under file": Message("app-wording", "{why} "),
    "handwritten answer waits for you": Message(
        "app-wording",
        "Handwritten answers that wait for you under Decide: {count}. Until then, marks are provisional.",
    ),
    "To keep it counting, put this file": _NOTHING,
    "(--overwrite replaces it)": Message("app-wording", "Kept: their grade was given or changed in Moodle"),
    "Write the right time in instructor/times.csv": _NOTHING,
    "take this one back with": Message("app-wording", "{why} "),
    "do not pair up one to one": Message(
        "app-wording",
        'It came from "{sender}", but the senders in the LMS and the ids in the files do not pair up.',
    ),
    "are wrong for this student's sheet and right for": Message(
        "app-wording", "{count} answers are wrong for this student's sheet, and right for that of {other}."
    ),
    "Withdraw the file and grade it there": Message(
        "app-wording",
        '{count} answers are wrong for this sheet, and right for that of {other} in "{folder}".',
    ),
    "put it with the student whose work it is": Message(
        "app-wording",
        "Nothing came from this student, but this file counts for {other} and answers their sheet.",
    ),
    "accept this row with a note to count it": Message(
        "app-wording", "The LMS says that this is a draft, which was never submitted."
    ),
    "It answers far less than": Message(
        "app-wording", 'It answers far less than "{other}", which it replaced.'
    ),
    "different submissions under this id": Message(
        "app-wording",
        "There are {count} different submissions under this id, and nothing says which one counts.",
    ),
    "was written when the answer was": Message(
        "app-wording", 'You decided on this answer when it was "{then}", but it is now "{now}".'
    ),
    "Classmates have a time of handing in": Message(
        "app-wording",
        "Classmates have a time of handing in, but this student has none, so nothing was taken off.",
    ),
    "has an extension that could not be read": Message(
        "app-wording",
        "It loses points for lateness, and an extension that may be this student's could not be read.",
    ),
    "seems to be that of other work": Message(
        "app-wording",
        "The worksheet's time, {time}, seems to be that of other work. A fresh worksheet would tell.",
    ),
    "The LMS gives an extension until": Message("app-wording", 'The LMS gives an extension until "{text}".'),
    "names no file, or several": Message(
        "app-wording", '"{text}" names no file, or several, or a withdrawn one.'
    ),
    "cannot replace the issued problem": Message("app-wording", "That key cannot be used, because {why}."),
    "because you withdrew them": Message("app-wording", "Left out, because you withdrew them: {files}."),
    "beside answer files (see files.csv)": Message(
        "app-wording", "Photos or documents that came beside answers, and were not marked: {count}."
    ),
    "Give them with --times": Message(
        "app-wording", "No times of handing in are known, so nobody was marked late. Add them on this page."
    ),
    "Check the key and wording of": Message(
        "app-wording", "Check the key and wording of {items}, in the class report."
    ),
    "evidence of copying: {pairs} (see": Message(
        "app-wording", "Pairs of students with evidence of copying: {pairs}. They are in the class report."
    ),
    "--include-review gives them": Message("app-wording", "something is still to be decided"),
    "--include-missing gives them": Message("app-wording", "nothing was handed in"),
    "--include-review sends": Message("app-wording", "Left out: something is still to be decided"),
    "everyone is under review": Message("app-wording", "every student has something still to be decided."),
    "has no feedback. Run": Message("app-wording", "Nobody has handed anything in, so there is no feedback."),
    "No personal link yet": Message("app-wording", "No personal link yet: start the students' page again"),
    "The links work on this computer only": Message(
        "app-wording", "The personal links work on this computer only."
    ),
    "Leave out --out-of": Message("app-wording", '"{title}" is out of {maximum:g}. Leave the maximum empty.'),
    "Give it with --out-of": Message(
        "app-wording",
        '"{title}": the file does not say what its maximum grade is. Type it in, and try again.',
    ),
    "run this again with --out-of": Message(
        "app-wording",
        "A Moodle gradebook does not say what the maximum grade is, so the marks are out of {maximum:g}. "
        "If the item has another maximum, type it in and make the file again.",
    ),
    'no column is called "{name}". Choose': Message(
        "app-wording", "Choose the column that is this assignment's."
    ),
    'several columns are called "{name}". Choose': Message(
        "app-wording", "Choose the column that is this assignment's."
    ),
    "For a Moodle zip, give": Message(
        "app-wording", "For a zip that Moodle can hand out, add its grading worksheet."
    ),
    "The participant numbers come from an earlier": Message(
        "app-wording",
        "Moodle's zip works only in the Moodle assignment that your earlier files came from. "
        "For any other, add its grading worksheet.",
    ),
    "(see --worksheet)": Message("app-wording", "Moodle cannot reach these without its grading worksheet"),
    "Try another --port or --host": Message(
        "app-wording", "Port {port} cannot be used ({cause}). Choose another."
    ),
    '--public-url "{address}"': Message(
        "app-wording", "Write the students' address like https://homework.example.edu"
    ),
    "which cannot be read as a table": Message("app-wording", "This is {what}, which the app cannot read."),
    "What was saved at the same path before": Message(
        "app-wording", "An earlier file of the same name has not been withdrawn: {files}."
    ),
    "course.yaml gives no weight": Message(
        "app-wording", "These have no weight yet, so each weighs 1: {names}."
    ),
    "another grader run is using": Message(
        "app-wording", "A command is using this assignment. Try again in a moment."
    ),
    "close it and run the command again": Message(
        "app-wording", "{path} cannot be written ({why}). If it is open in Excel, close it and try again."
    ),
}


def for_the_app(text: Text) -> Text:
    """The text, with each message in it as the app words it."""
    return replaced(text, _reworded)


def without_keys(text: Text) -> Text:
    """A refusal of what was typed in a form, without the file and the keys where it would have been written."""
    return replaced(text, _unplaced)


def _unplaced(message: Message) -> Message:
    match getattr(message.values.get("text"), "parts", ()):
        case (str(place), Message() as why) if re.search(r": [\w.-]+$", place):
            return why
    return message


def _reworded(message: Message) -> Message:
    own = next((wording for words, wording in REWORDED.items() if words in message.english), None)
    if own is None:
        return message
    return own if own is _NOTHING else own.fill(**message.values)
