"""Writing to Moodle, one student at a time: look again, note what is being sent, save, and read it back."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from grader.course.students import Student
from grader.lms.moodle.direct.activity import Activity
from grader.lms.moodle.direct.address import read_address
from grader.lms.moodle.direct.errors import Refused
from grader.lms.moodle.direct.marking import Given, Marking, read_marking, save_marking
from grader.lms.moodle.direct.replies import File, Text
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined
from grader.storage.folder import Folder
from grader.storage.last_run import checksum, current_run
from grader.storage.moodle_link import Links, Traffic, load_links, save_links
from grader.workflows.export.exported import Exported
from grader.workflows.moodle.account import open_activity
from grader.workflows.moodle.plan import Outcome, Plan
from grader.workflows.progress import Track, silently

_LEFT_OUT = Message("left-out", "Left out: {reason}")
HIDDEN = Message(
    "left-out",
    "Moodle hides their grade or feedback from this program until you set them to Released, "
    "and writing could delete it",
)
_RUBRIC = Message(
    "moodle-rubric",
    '"{name}" is graded with a rubric or a marking guide, which this cannot fill in. '
    'Set its grading method to "Simple direct grading", or import a file into the gradebook.',
)
_REOPENS = Message(
    "moodle-reopens",
    "The assignment grants new attempts automatically, so Moodle may open one for each student that is written to.",
)
_FAILED = Message("moodle-not-saved", "Not saved in Moodle")
_MEANWHILE = Message("moodle-not-saved", "their grade or feedback there has changed since the preview")
_OTHER_GRADE = Message(
    "moodle-not-saved",
    "{sent:g} was sent, but Moodle has {found:g}; it may be locked or overridden in the gradebook",
)
_NO_GRADE = Message(
    "moodle-no-grade",
    "{sent:g} was sent, but Moodle has no grade; it may be locked or overridden in the gradebook",
)
_MAYBE_RUBRIC = Message(
    "moodle-rubric",
    "The others were not sent, in case the assignment is graded with a rubric or a marking guide.",
)
_OTHER_FEEDBACK = Message(
    "moodle-not-saved", "the comment or the files that Moodle has are not those that were sent"
)
_STALE = Message(
    "moodle-stale", "The marks, the files or Moodle's settings have changed since the preview. Start again."
)
_STOPPED = Message(
    "moodle-stopped",
    "{done} of {total} students were done. Doing this again finishes the rest, and sends nothing twice.",
)
_SUMMARY = Message(
    "moodle-plan", "{count} student will change in Moodle.", "{count} students will change in Moodle."
)
_UP_TO_DATE = Message("moodle-plan", "There is nothing to change in Moodle.")
_SENT = Message(
    "moodle-done",
    "Saved in Moodle and read back: {count} student.",
    "Saved in Moodle and read back: {count} students.",
)


class Parcel(NamedTuple):
    """What one student is to be given. Whatever it leaves out stays as it is."""

    student: Student
    user: int
    seen: Marking
    files: Mapping[str, Path]
    """By their paths in Moodle."""
    grade: float | None = None
    comment: Text | None = None


@dataclass(kw_only=True)
class SendPlan(Plan):
    """Sheets or grades, ready to be sent."""

    folder: Folder
    maximum: float
    """The assignment's maximum grade in Moodle."""
    marks: object = None
    """The results that the grades came from."""
    parcels: list[Parcel] = field(default_factory=list)
    checksums: dict[Path, str] = field(default_factory=dict)
    in_place: dict[int, Given] = field(default_factory=dict)
    """By user, the grades that Moodle already has. A run that was cut short may not have read them back."""
    had_errors: bool = False
    """Moodle could not be asked about somebody."""

    @property
    def summary(self) -> Message:
        return _SUMMARY.fill(count=len(self.parcels)) if self.parcels else _UP_TO_DATE

    def add(self, parcel: Parcel) -> None:
        """Add a student's parcel, noting what its files hold now."""
        self.parcels.append(parcel)
        self.checksums |= {path: checksum(path) for path in parcel.files.values()}

    def leave_out(self, student: Student, reason: Message) -> None:
        """List a student who is sent nothing. The reason is ours, or an error of Moodle's."""
        self.report.list_under(_LEFT_OUT.fill(reason=reason), [student])
        self.had_errors |= reason.code != _LEFT_OUT.code

    def carry_out(self, track: Track = silently) -> Outcome:
        with self.folder.locked():
            links = load_links(self.folder)
            traffic = links.use(self.page)
            for user, given in self.in_place.items():
                _confirm(traffic.setdefault(user, Traffic()), given)
            save_links(self.folder, links)
            outcome = self._send_all(links, track) if self.parcels else Outcome(_UP_TO_DATE)
        outcome.is_complete &= not self.had_errors
        return outcome

    def _send_all(self, links: Links, track: Track) -> Outcome:
        activity, report, done = open_activity(read_address(self.page)), Exported(), 0
        if self._is_stale(activity):
            raise GraderError(_STALE)
        for parcel in track(self.parcels, Message("progress", "Sending to Moodle")):
            try:
                self._send(activity, links, parcel)
                done += 1
            except Refused as error:
                report.list_under(_FAILED, [parcel.student], error.message)
                if error.code == _NO_GRADE.code and activity.has_rubric is None:
                    report.notes.append(_MAYBE_RUBRIC)
                    break
            except GraderError as error:
                stopped = _STOPPED.fill(done=done, total=len(self.parcels))
                raise type(error)(joined([error.message, stopped])) from None
        return Outcome(_SENT.fill(count=done), report, done == len(self.parcels))

    def _is_stale(self, activity: Activity) -> bool:
        if activity.has_rubric or activity.settings.grade != self.maximum:
            return True
        if self.marks and self.marks != current_run(self.folder).results:
            return True
        return any(checksum(path) != before for path, before in self.checksums.items())

    def _send(self, activity: Activity, links: Links, parcel: Parcel) -> None:
        traffic, marking = (
            links.use(self.page).setdefault(parcel.user, Traffic()),
            read_marking(activity, parcel.user),
        )
        if marking != parcel.seen:
            raise Refused(_MEANWHILE)
        latest, new = marking.latest, {name: path.read_bytes() for name, path in parcel.files.items()}
        files = _with_the_others(activity, latest.files, new, traffic) if new else {}
        grade, comment = (
            latest.grade if parcel.grade is None else parcel.grade,
            parcel.comment or latest.comment,
        )
        # Noted first: if the reply is lost, what arrived must not pass for the teacher's own.
        if parcel.grade is not None:
            traffic.grades = sorted({*traffic.grades, parcel.grade})
        traffic.ever_sent = sorted({*traffic.ever_sent, *map(_digest, new.values())})
        save_links(self.folder, links)
        try:
            save_marking(activity, parcel.user, marking, grade, comment, files)
        except Refused as error:
            raise (
                Refused(HIDDEN) if marking.hides_feedback and error.code == "moodle-error" else error
            ) from None
        given = _read_back(activity, parcel.user, Given(latest.attempt, grade, comment, latest.files), files)
        if parcel.grade is not None:
            _confirm(traffic, given)
        traffic.files |= {name: _digest(data) for name, data in new.items()}
        save_links(self.folder, links)


def check_writable(activity: Activity) -> list[Message]:
    """Raise if nothing can be saved in an assignment. Returns notes on what saving will set off."""
    if activity.has_rubric:
        raise GraderError(_RUBRIC.fill(name=activity.name))
    settings = activity.settings
    reopens = settings.attemptreopenmethod in ("automatic", "untilpass") and settings.maxattempts != 1
    return [_REOPENS] if reopens else []


def is_there(activity: Activity, files: list[File], name: str, path: Path, traffic: Traffic) -> bool:
    """Whether Moodle has this very file. It is downloaded only if nothing else can tell."""
    data = path.read_bytes()
    for file in files:
        if file.path == name and file.filesize == len(data):
            try:
                return traffic.files.get(name) == _digest(data) or activity.site.download(file) == data
            except Refused:
                return False
    return False


def is_same_grade(one: float | None, other: float | None) -> bool:
    """Moodle keeps five decimals."""
    return one is other if one is None or other is None else abs(one - other) < 1e-5


def _with_the_others(
    activity: Activity, present: list[File], new: dict[str, bytes], traffic: Traffic
) -> dict[str, bytes]:
    """All the files that the student is to have. One that we did not send is never dropped, but may be renamed."""
    files, taken = dict(new), {*new, *(file.path for file in present)}
    for file in present:
        data, path = activity.site.download(file), PurePosixPath(file.path)
        is_ours = _digest(data) in traffic.ever_sent
        if file.path not in new:
            # Feedback in another format is out of date too.
            if not (
                is_ours and path.stem == "feedback" and any(name.startswith("/feedback.") for name in new)
            ):
                files[file.path] = data
        elif not is_ours and data != new[file.path]:
            names = (str(path.with_stem(f"{path.stem}-old{number or ''}")) for number in count())
            files[next(name for name in names if name not in taken)] = data
    return files


def _read_back(activity: Activity, user: int, sent: Given, files: Mapping[str, bytes]) -> Given:
    """Moodle answers the same whether or not it has stored a grade."""
    marking = read_marking(activity, user)
    given = next((one for one in marking.attempts if one.attempt == sent.attempt), Given(0, None, Text(), []))
    if not is_same_grade(given.grade, sent.grade):
        why = _NO_GRADE if given.grade is None else _OTHER_GRADE if sent.grade is not None else _MEANWHILE
        raise Refused(why.fill(sent=sent.grade, found=given.grade))
    sizes = {name: len(data) for name, data in files.items()} or {
        file.path: file.filesize for file in sent.files
    }
    has_files = sizes == {file.path: file.filesize for file in given.files}
    if not marking.is_held and not (has_files and given.comment.text == sent.comment.text):
        raise Refused(_OTHER_FEEDBACK)
    return given


def _confirm(traffic: Traffic, given: Given) -> None:
    traffic.grades, traffic.attempt = [] if given.grade is None else [given.grade], given.attempt


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
