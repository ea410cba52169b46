"""A student's grade and feedback in Moodle. Saving one part means sending the others again, or they are lost."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from grader.lms.moodle.direct import replies
from grader.lms.moodle.direct.activity import Activity
from grader.lms.moodle.direct.errors import Refused
from grader.lms.moodle.direct.replies import File, Grade, GradeItem, Plugin, Text

_NO_GRADE = -1


class Given(NamedTuple):
    """What one attempt was given."""

    attempt: int
    grade: float | None
    comment: Text
    files: list[File]
    is_recorded: bool = True
    """False if Moodle has never stored anything for it."""


class Marking(NamedTuple):
    """What each of a student's attempts was given, oldest first."""

    attempts: list[Given]
    state: str = ""
    """In the marking workflow."""
    is_held: bool = False
    """It is not released, and until then Moodle's services show its comment and files not even to a teacher."""
    hides_grade: bool = False

    @property
    def hides_feedback(self) -> bool:
        """Whether there may be a comment or files that cannot be read."""
        return self.is_held and self.latest.is_recorded

    @property
    def latest(self) -> Given:
        """Only this one's grade reaches the gradebook."""
        return self.attempts[-1]

    def graded(self, since: int = 0) -> Given | None:
        """The last attempt that has a grade, of those from this one on."""
        return next(
            (one for one in self.attempts[::-1] if one.attempt >= since and one.grade is not None), None
        )


def read_marking(activity: Activity, user: int) -> Marking:
    """What a student has been given, as it is at this moment."""
    settings, status = activity.settings, activity.status_of(user)
    earlier = sorted(status.previousattempts, key=lambda one: one.attemptnumber)
    attempts = [_given(one.attemptnumber, one.grade, one.feedbackplugins) for one in earlier]
    number, state = attempts[-1].attempt + 1 if attempts else 0, ""
    if settings.markingworkflow:
        flags = activity.rows("mod_assign_get_user_flags").userflags
        state = next((row.workflowstate for row in flags if row.userid == user), "")
    if shown := status.feedback:
        number = shown.grade.attemptnumber if shown.grade else number
        return Marking([*attempts, _given(number, shown.grade, shown.plugins)], state)
    is_held, is_graded = (
        settings.markingworkflow and state != "released",
        status.lastattempt.gradingstatus == "graded",
    )
    grade = None
    if settings.markingworkflow or is_graded:
        grade = next(
            (row for row in activity.rows("mod_assign_get_grades").grades if row.userid == user), None
        )
    # That list leaves out the members of a group who have no submission of their own.
    hides_grade = not grade and (is_graded or (is_held and settings.teamsubmission))
    return Marking([*attempts, _given(number, grade, [])], state, is_held, hides_grade)


def gradebook_cell(activity: Activity, user: int) -> GradeItem:
    """Whether the gradebook has locked or overridden the grade. If it may not be read, reading back will tell."""
    with suppress(Refused):
        asked = {"courseid": activity.settings.course, "userid": user}
        for row in activity.site.call(
            "gradereport_user_get_grade_items", replies.Gradebook, **asked
        ).usergrades:
            for item in row.gradeitems:
                if item.cmid == activity.address.module and not item.itemnumber:
                    return item
    return GradeItem()


def save_marking(
    activity: Activity,
    user: int,
    marking: Marking,
    grade: float | None,
    comment: Text,
    files: Mapping[str, bytes],
) -> None:
    """Give the latest attempt a grade, a comment and these files in place of its own. With none, it keeps its own."""
    feedback: dict[str, object] = {}
    # With the comment left out, Moodle saves the grade if there is no comment, and refuses if there is one.
    if activity.takes("comments") and not marking.hides_feedback:
        feedback["assignfeedbackcomments_editor"] = {"text": comment.text, "format": comment.format}
    if files:
        feedback["files_filemanager"] = activity.site.upload(files)
    activity.site.call(
        "mod_assign_save_grade",
        object,
        assignmentid=activity.settings.id,
        userid=user,
        grade=_NO_GRADE if grade is None else f"{grade:.5f}",
        attemptnumber=marking.latest.attempt,
        addattempt=0,
        workflowstate=marking.state,
        applytoall=0,
        plugindata=feedback,
    )


def _given(attempt: int, grade: Grade | None, plugins: list[Plugin]) -> Given:
    comments = (field for plugin in plugins if plugin.type == "comments" for field in plugin.editorfields)
    files = [file for plugin in plugins if plugin.type == "file" for file in plugin.files]
    points = grade.grade if grade and grade.grade >= 0 else None
    return Given(attempt, points, next((one for one in comments if one.text), Text()), files, bool(grade))
