"""A student's work and dates in Moodle, as the status that a grading worksheet would give, but exact."""

from datetime import datetime, timedelta
from typing import NamedTuple

from grader.course.deadline import Deadline
from grader.course.decision import LmsStatus
from grader.course.ids import stable_id
from grader.lms.moodle.direct.activity import Activity, Work
from grader.lms.moodle.direct.download import entries_of, zip_name
from grader.lms.moodle.direct.errors import Refused
from grader.lms.moodle.direct.replies import User
from grader.storage.lms_status import status_entry


class Standing(NamedTuple):
    """All that a student's mark takes from Moodle."""

    work: Work | None
    status: LmsStatus
    due: datetime | None
    """Their own date in Moodle, which may be everybody's."""

    @property
    def digest(self) -> str:
        """It changes if the work or its dates do."""
        versions = [entry.version for entry in entries_of("", self.work)] if self.work else []
        return stable_id(versions, status_entry(self.status))


def standing_of(activity: Activity, person: User, deadline: Deadline) -> Standing:
    """Ask Moodle. Its due date counts if it is the student's own, or later than the assignment's here."""
    work, extension, is_due_unknown = activity.work_of(person), activity.extension_of(person), False
    try:
        due = extension or activity.due_for(person)
    except Refused:
        due, is_due_unknown = activity.due, True
    ours = deadline.due and deadline.local(deadline.due)
    if not (extension or due != activity.due or (due and ours and due > ours)):
        own = None
    else:
        # An override can take the due date away, and then no time is late.
        own = due or (max(work.time, ours or work.time) if work else None)
    status = LmsStatus(
        time=work.time if work else None,
        draft=bool(work and work.is_draft),
        delay=max(work.time - due, timedelta(0)) if work and due else None,
        extension=deadline.local(own).isoformat(" ") if own else "",
        download=zip_name(activity.address.module),
        is_due_unknown=is_due_unknown,
    )
    return Standing(work, status, due)
