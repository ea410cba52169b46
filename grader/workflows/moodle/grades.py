"""`grader moodle grades`: send the marks of the last run, with their comments and feedback."""

from datetime import UTC, datetime
from pathlib import Path

from grader.course.students import Student
from grader.lms.moodle.direct.activity import Activity
from grader.lms.moodle.direct.address import Address
from grader.lms.moodle.direct.errors import Refused
from grader.lms.moodle.direct.marking import Given, Marking, gradebook_cell, read_marking
from grader.lms.moodle.direct.replies import Text, User
from grader.lms.upload import with_our_comment, without_our_comment
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined
from grader.storage.folder import Folder
from grader.storage.last_run import Summary, current_run
from grader.storage.lms_status import load_statuses
from grader.storage.moodle_link import Traffic
from grader.storage.received import Inbox
from grader.workflows.export.accounts import Accounts
from grader.workflows.export.files import feedback_files
from grader.workflows.export.grades import UNOWNED, Choices, comment_text, mark_text, reason_to_leave
from grader.workflows.moodle.account import heading_of, open_activity
from grader.workflows.moodle.people import Pairing
from grader.workflows.moodle.plan import Change, Sending
from grader.workflows.moodle.send import (
    HIDDEN,
    Parcel,
    SendPlan,
    check_writable,
    is_same_grade,
    is_there,
)
from grader.workflows.moodle.standing import Standing, standing_of
from grader.workflows.progress import Track, silently

_HTML = (0, 1)  # the formats of text in which Moodle reads tags

_NOT_IN_POINTS = Message(
    "not-in-points",
    '"{name}" is graded with a scale, or not at all. In its settings, set the grade\'s type to Point.',
)
_NOT_FETCHED = Message("left-out", "Moodle has work or dates of theirs that are not here yet; fetch first")
_NOT_COUNTED = Message(
    "left-out", "they or their group handed something in, but nothing counts for them here"
)
_STILL_OPEN = Message("left-out", "nothing received, but their time is not up")
_LOCKED = Message("left-out", "their grade is locked in Moodle's gradebook")
_OVERRIDDEN = Message(
    "left-out", "their grade was changed in Moodle's gradebook, which overrides the assignment's"
)
KEPT = Message("moodle-changed", "Kept: their grade was given or changed in Moodle (--overwrite replaces it)")
_BOTH = Message("moodle-changed", "({theirs} in Moodle, {ours:g} here)")
_NO_GRADE = Message("moodle-change", "no grade")
_NUMBER = Message("moodle-number", "{grade:g}")
_GRADE = Message("moodle-change", "{before} → {after:g}")
_STAYS = Message("moodle-change", "{after:g}, as before")
_OVERWRITES = Message("moodle-change", "overwrites a grade that was changed in Moodle")
_ATTEMPT = Message("moodle-change", "attempt {number}")
_COMMENT = Message("moodle-change", "comment")
_BESIDE_YOURS = Message("moodle-change", "comment, beside yours")

_OUT_OF = Message("moodle-maximum", "Grades are out of {maximum:g}, as in Moodle.")
_HELD = Message(
    "moodle-workflow",
    "Marking workflow is on. Students who are not Released get only their grade, which they cannot see yet. "
    "Release them in Moodle, and send again to add the comments and the feedback.",
)
_NO_FILES = Message(
    "moodle-no-files",
    'No feedback is sent, because the feedback type "Feedback files" is off in the assignment.',
)


def plan_grades(folder: Folder, address: Address, sending: Sending, track: Track = silently) -> SendPlan:
    """The grades, comments and feedback that differ from what Moodle has."""
    results, activity = current_run(folder).results, open_activity(address)
    if activity.settings.grade <= 0:
        raise GraderError(_NOT_IN_POINTS.fill(name=activity.name))
    notes = [_OUT_OF.fill(maximum=activity.settings.grade), *check_writable(activity)]
    planner = _Planner(folder, activity, sending, results)
    plan, record = planner.plan, planner.pairing.record
    if sending.include_missing and (unowned := Accounts(folder, record).unowned_files()):
        plan.report.lists[UNOWNED] = list(unowned)
    for who, person in track(planner.pairing.people.items(), Message("progress", "Asking Moodle")):
        try:
            planner.add(record.students[who], person, results[who])
        except Refused as error:
            plan.leave_out(record.students[who], error.message)
    if any(parcel.seen.is_held for parcel in plan.parcels):
        notes.append(_HELD)
    if sending.with_feedback and not activity.takes("file"):
        notes.append(_NO_FILES)
    plan.report.notes += notes if plan.parcels else []
    return plan


class _Planner:
    """Works out what each student is to be sent. It raises Refused, with the reason, for one who is left out."""

    def __init__(
        self, folder: Folder, activity: Activity, sending: Sending, results: dict[str, Summary]
    ) -> None:
        self.pairing = Pairing(folder, activity)
        self.plan = SendPlan(
            page=activity.address.page,
            heading=heading_of(activity),
            report=self.pairing.report,
            folder=folder,
            maximum=activity.settings.grade,
            marks=results,
        )
        self._activity, self._sending, self._assignment = activity, sending, self.pairing.record.assignment
        self._statuses = load_statuses(folder)
        self._last_arrival = max((file.arrived for file in Inbox(folder).files), default=None)
        sends_files = sending.with_feedback and activity.takes("file")
        self._feedback = feedback_files(folder, self.pairing.record) if sends_files else {}

    def add(self, student: Student, person: User, result: Summary) -> None:
        traffic = self.pairing.traffic.get(person.id, Traffic())
        standing, marking = (
            standing_of(self._activity, person, self._assignment),
            read_marking(self._activity, person.id),
        )
        attempt = standing.work.attempt if standing.work else 0
        present, mark = marking.graded(attempt), float(mark_text(self._assignment, result, self.plan.maximum))
        if reason := self._reason_to_leave(student, result, standing, marking, traffic):
            raise Refused(reason)
        in_place = present if present and is_same_grade(present.grade, mark) else None
        is_theirs = not in_place and _was_changed_there(present, attempt, traffic)
        if is_theirs and not self._sending.overwrite:
            self.plan.report.list_under(KEPT, [student], _BOTH.fill(theirs=_said(present), ours=mark))
            return
        if in_place:
            self.plan.in_place[person.id] = in_place
        given = in_place or marking.latest
        is_commented = self._comment(marking, given, result) == given.comment
        if in_place and is_commented and not self._new_files(student, marking, given, traffic):
            return
        self._check_gradebook(person)
        comment = self._comment(marking, marking.latest, result)
        files = self._new_files(student, marking, marking.latest, traffic)
        parcel = Parcel(student, person.id, marking, files, mark, comment)
        self.plan.add(parcel)
        # A new attempt's grade takes the place of the last one's in the gradebook.
        if not in_place and (last := marking.graded()) and not _is_ours(last, traffic):
            is_theirs = True
        self.plan.changes.append(
            Change(student.id, student.name, _described(parcel, bool(in_place), is_theirs), is_theirs)
        )

    def _reason_to_leave(
        self, student: Student, result: Summary, standing: Standing, marking: Marking, traffic: Traffic
    ) -> Message | None:
        is_fetched = traffic.fetched == standing.digest
        if not is_fetched and (traffic.fetched or self._is_news(student, result, standing)):
            return _NOT_FETCHED
        choices = Choices(
            include_missing=self._sending.include_missing, include_review=self._sending.include_review
        )
        if result.status == "missing" and standing.work and not standing.work.is_draft:
            return _NOT_COUNTED
        if reason := reason_to_leave(
            result, choices, has_submitted=False, has_grade=_has_own_grade(marking, traffic)
        ):
            return reason
        if result.status == "missing" and standing.due and standing.due > datetime.now(UTC):
            return _STILL_OPEN
        return HIDDEN if marking.hides_grade else None

    def _is_news(self, student: Student, result: Summary, standing: Standing) -> bool:
        """For a student whose work came by hand, if at all: whether what Moodle has could change their mark."""
        work, known = standing.work, self._statuses.get(student.id)
        if not work:
            return False
        if result.status == "missing" or not self._last_arrival or work.time > self._last_arrival:
            return True
        if work.is_draft != bool(known and known.draft):
            return True
        if known and known.time and self._assignment.delay(work.time, known.time).total_seconds() > 0:
            return True
        is_late = bool(self._assignment.penalty(work.time, standing.due))
        return bool(result.score) and is_late != bool(result.late_penalty)

    def _check_gradebook(self, person: User) -> None:
        cell = gradebook_cell(self._activity, person.id)
        if cell.gradeislocked or cell.gradeisoverridden:
            raise Refused(_LOCKED if cell.gradeislocked else _OVERRIDDEN)

    def _comment(self, marking: Marking, given: Given, result: Summary) -> Text:
        if marking.is_held or not self._activity.takes("comments"):
            return given.comment
        ours, theirs = comment_text(self._assignment, result), given.comment
        text = with_our_comment(theirs.text, ours, self._assignment.language, is_html=theirs.format in _HTML)
        return Text(text=text, format=theirs.format)

    def _new_files(
        self, student: Student, marking: Marking, given: Given, traffic: Traffic
    ) -> dict[str, Path]:
        if marking.is_held or not (path := self._feedback.get(student.id)):
            return {}
        name = f"/feedback{path.suffix}"
        return {} if is_there(self._activity, given.files, name, path, traffic) else {name: path}


def _is_ours(given: Given, traffic: Traffic) -> bool:
    return any(is_same_grade(given.grade, sent) for sent in traffic.grades)


def _has_own_grade(marking: Marking, traffic: Traffic) -> bool:
    """Whether Moodle has a grade that a mark of nothing must leave alone. A 0 that we sent is not one."""
    given = marking.graded()
    return bool(given and (given.grade or not _is_ours(given, traffic)))


def _was_changed_there(present: Given | None, attempt: int, traffic: Traffic) -> bool:
    """Whether the grade of this attempt is not one that we sent. Clearing ours is a change too."""
    if present:
        return not _is_ours(present, traffic)
    return traffic.attempt is not None and traffic.attempt >= attempt


def _said(given: Given | None) -> Message:
    return _NUMBER.fill(grade=given.grade) if given else _NO_GRADE


def _described(parcel: Parcel, is_in_place: bool, is_theirs: bool) -> Message:
    latest, grade = parcel.seen.latest, _STAYS if is_in_place else _GRADE
    parts: list[Message | str] = [grade.fill(before=_said(parcel.seen.graded()), after=parcel.grade)]
    if is_theirs:
        parts.append(_OVERWRITES)
    if latest.attempt:
        parts.append(_ATTEMPT.fill(number=latest.attempt + 1))
    if parcel.comment != latest.comment:
        parts.append(_BESIDE_YOURS if without_our_comment(latest.comment.text) else _COMMENT)
    return joined([*parts, *(name.lstrip("/") for name in parcel.files)], "; ")
