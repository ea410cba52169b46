"""One assignment in Moodle: its settings, its participants, and what they have handed in."""

import html
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime
from functools import cached_property
from typing import NamedTuple

from grader.lms.moodle.direct import replies
from grader.lms.moodle.direct.address import Address
from grader.lms.moodle.direct.errors import NOT_A_TEACHER, Refused
from grader.lms.moodle.direct.replies import File, Rows, Settings, Status, Submission, User
from grader.lms.moodle.direct.site import Site
from grader.messages.errors import GraderError
from grader.messages.message import Message

_IDENTIFIERS = ("idnumber", "username", "email")
_NO_ASSIGNMENT = Message(
    "moodle-no-assignment",
    "{page} is not an assignment of a course that you are enrolled in. Check it in your browser.",
)
_NOBODY = Message("moodle-nobody", 'Moodle shows you no students in "{name}".')


class Work(NamedTuple):
    """An attempt that has something in it."""

    attempt: int
    time: datetime
    is_draft: bool
    files: list[tuple[str, File]]
    """Each after its kind of submission, such as `file`."""
    text: str


class Activity:
    """Reads an assignment. What takes one request for the whole class is read once."""

    def __init__(self, site: Site, address: Address) -> None:
        self.site, self.address = site, address
        module = None
        with suppress(Refused):
            module = site.call("core_course_get_course_module", replies.ModuleReply, cmid=address.module).cm
        methods = module.advancedgrading if module else None
        self.has_rubric = None if methods is None else any(area.method for area in methods)
        """None if Moodle does not say. Saving a student who was graded with a rubric would clear their grade."""
        self.course_name, self.settings = self._find([module.course] if module else [])
        self.name = html.unescape(self.settings.name)
        self.due = moment(self.settings.duedate)
        self.is_blind = self.settings.blindmarking and not self.settings.revealidentities

    def takes(self, feedback: str) -> bool:
        """Whether a type of feedback, `comments` or `file`, is turned on."""
        wanted = ("assignfeedback", feedback, "enabled", "1")
        return any((one.subtype, one.plugin, one.name, one.value) == wanted for one in self.settings.configs)

    @cached_property
    def people(self) -> list[User]:
        """The participants. An identifier that two of them share is dropped, since it tells nobody apart."""
        people = self._participants(0)
        if not people:
            # With separate groups, a teacher may see only their own.
            own = self.site.call(
                "core_group_get_activity_allowed_groups", replies.Groups, cmid=self.address.module
            )
            people = list(
                {one.id: one for group in own.groups for one in self._participants(group.id)}.values()
            )
        if not people:
            raise GraderError(_NOBODY.fill(name=self.name))
        if self.is_blind:
            named, team = self._enrolled([]), {"groupid", "groupname"}
            people = [
                named.get(one.id, one).model_copy(update=one.model_dump(include=team)) for one in people
            ]
        for kind in _IDENTIFIERS:
            counts = Counter(getattr(one, kind).casefold() for one in people)
            for one in people:
                if counts[getattr(one, kind).casefold()] > 1:
                    setattr(one, kind, "")
        return sorted(people, key=lambda one: one.id)

    def suspended(self) -> set[int]:
        """The participants who cannot enter the course. Moodle lists them if the teacher's gradebook shows them."""
        active = {one.id for one in self.people if not one.suspended}
        with suppress(Refused):
            active &= self._enrolled([{"name": "onlyactive", "value": 1}]).keys()
        return {one.id for one in self.people} - active

    def participant_numbers(self) -> dict[int, str]:
        """By user. Moodle makes them up at the first download by hand, and shows them only to editing teachers."""
        with suppress(Refused):
            return {row.userid: str(row.id) for row in self.rows("mod_assign_get_user_mappings").mappings}
        return {}

    def work_of(self, person: User) -> Work | None:
        """Their last attempt with anything in it. One that has only been reopened leaves the one before standing."""
        latest = self._latest.get((0, person.groupid) if self.settings.teamsubmission else (person.id, 0))
        if not latest:
            return None
        if (work := _work([latest])) or not latest.attemptnumber:
            return work
        return _work(one.submission for one in self.status_of(person.id).previousattempts if one.submission)

    def extension_of(self, person: User) -> datetime | None:
        """The date until which they were granted an extension."""
        return moment(self._extensions.get(person.id, 0))

    def due_for(self, person: User) -> datetime | None:
        """Their due date after any override. Refused if a filter hides them from the teacher's list of submissions."""
        asked = {"assignid": self.settings.id, "userid": person.id, "embeduser": 0}
        return moment(self.site.call("mod_assign_get_participant", replies.Dates, **asked).duedate)

    def status_of(self, user: int) -> Status:
        """A student's attempts and feedback, as they are at this moment."""
        return self.site.call(
            "mod_assign_get_submission_status", Status, assignid=self.settings.id, userid=user
        )

    def rows(self, function: str) -> Rows:
        """What one of the functions that list an assignment's rows gives."""
        listing = self.site.call(function, replies.Listing, assignmentids=[self.settings.id])
        if any(str(warning.warningcode) == "1" for warning in listing.warnings):
            raise Refused(NOT_A_TEACHER.fill(site=self.site.root))
        return listing.assignments[0] if listing.assignments else Rows()

    @cached_property
    def _latest(self) -> dict[tuple[int, int], Submission]:
        listed = sorted(
            self.rows("mod_assign_get_submissions").submissions, key=lambda one: one.attemptnumber
        )
        return {(one.userid, 0 if one.userid else one.groupid): one for one in listed}

    @cached_property
    def _extensions(self) -> dict[int, int]:
        return {row.userid: row.extensionduedate for row in self.rows("mod_assign_get_user_flags").userflags}

    def _find(self, courses: list[int]) -> tuple[str, Settings]:
        for course in self.site.call(
            "mod_assign_get_assignments", replies.Courses, courseids=courses
        ).courses:
            for settings in course.assignments:
                if settings.cmid == self.address.module:
                    return html.unescape(course.fullname), settings
        raise GraderError(_NO_ASSIGNMENT.fill(page=self.address.page))

    def _participants(self, group: int) -> list[User]:
        asked = {"assignid": self.settings.id, "groupid": group, "filter": "", "includeenrolments": 0}
        return self.site.call("mod_assign_list_participants", list[User], **asked)

    def _enrolled(self, options: list[dict[str, object]]) -> dict[int, User]:
        fields = {"name": "userfields", "value": ",".join(["id", "fullname", "groups", *_IDENTIFIERS])}
        asked = {"courseid": self.settings.course, "options": [*options, fields]}
        return {one.id: one for one in self.site.call("core_enrol_get_enrolled_users", list[User], **asked)}


def moment(seconds: int) -> datetime | None:
    """One of Moodle's times, where 0 is none."""
    return datetime.fromtimestamp(seconds, UTC) if seconds > 0 else None


def _work(attempts: Iterable[Submission]) -> Work | None:
    for one in sorted(attempts, key=lambda one: -one.attemptnumber):
        files = [(plugin.type, file) for plugin in one.plugins for file in plugin.files]
        typed = (
            field.text
            for plugin in one.plugins
            if plugin.type == "onlinetext"
            for field in plugin.editorfields
        )
        text = next((text for text in typed if html.unescape(re.sub("<[^>]*>", "", text)).strip()), "")
        if files or text:
            time = datetime.fromtimestamp(one.timemodified, UTC)
            return Work(one.attemptnumber, time, one.status != "submitted", files, text)
    return None
