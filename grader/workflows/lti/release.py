"""Release marks: fix what each account is to get. Nothing reaches the platform until then."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from grader.course.ids import stable_id
from grader.course.rulings import Rulings
from grader.course.students import Student
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.last_run import Summary, summarise
from grader.storage.lti_link import Delivery, editing_link, load_link
from grader.workflows.export.grades import comment_text, mark_text
from grader.workflows.live_marks import LiveMarks, Marks
from grader.workflows.lti.accounts import placement_of

_HELD = {
    "no-account": Message("lti-held", "No account of the LMS has this sheet."),
    "review": Message("lti-held", "Under review. {doubt}"),
    "has-time": Message("lti-held", "Nothing handed in, and there is still time."),
    "missing": Message("lti-held", "Nothing handed in."),
    "void": Message("lti-held", "Every item is void for them."),
}
_MOVED_ON = Message(
    "lti-moved-on", "The marks have changed since they were shown, so nothing was released. Look again."
)


class Proposal(NamedTuple):
    """One student's mark as it stands."""

    student: Student
    account: str
    mark: float
    comment: str
    hold: str
    """The code of what keeps it back, if anything does."""
    earlier: float | None
    """The mark that their account was last sent."""
    why_held: Message | None


class Choices(NamedTuple):
    """What the instructor allows in one release."""

    include_missing: bool = False
    include_review: bool = False
    overwrite: bool = False

    def allow(self, proposal: Proposal) -> bool:
        """Whether a mark goes out."""
        return {"": True, "missing": self.include_missing, "review": self.include_review}.get(
            proposal.hold, False
        )


class Plan(NamedTuple):
    """The marks that `grade` would give now."""

    proposals: list[Proposal]
    out_of: float
    is_early: bool
    """Whether some student's time is not yet up."""

    @property
    def digest(self) -> str:
        """What changes when any mark does, or whom it is for."""
        return stable_id(
            self.out_of,
            *((own.student.id, own.account, own.mark, own.comment, own.hold) for own in self.proposals),
        )


def plan_release(folder: Folder, live: LiveMarks | None = None) -> Plan:
    """What a release would send. A server passes the `live` marks that it keeps."""
    folder.require_record()
    link = load_link(folder)
    placement_of(folder, link)
    marks, now, accounts = (live or LiveMarks(folder)).now(), datetime.now(UTC), link.by_student()
    assignment, extensions = marks.record.assignment, Rulings(marks.record, marks.decisions).extensions
    out_of = assignment.scale.to if assignment.scale else round(sum(marks.record.points.values()), 9)
    doubts = {review.student_id: review.detail for review in reversed(marks.results.reviews)}
    proposals = []
    for who, result in _summaries(marks).items():
        due = extensions.get(who) or assignment.due
        has_time = due is not None and assignment.delay(now, due) <= timedelta(0)
        hold = _hold(result, has_time) if who in accounts else "no-account"
        mark, comment = float(mark_text(assignment, result, out_of)), comment_text(assignment, result)
        why = _HELD[hold].fill(doubt=doubts.get(who, "")) if hold else None
        sent = link.sent.get(account := accounts.get(who, ""))
        earlier = round(sent.share * out_of, 6) if sent else None
        proposals.append(Proposal(marks.record.students[who], account, mark, comment, hold, earlier, why))
    return Plan(proposals, out_of, bool(assignment.due) and not assignment.all_due(now, extensions.values()))


def release(folder: Folder, seen: str, choices: Choices, live: LiveMarks | None = None) -> int:
    """Put the marks in line to be sent, if they are still those of the plan whose digest was `seen`. Returns how many."""
    plan, now = plan_release(folder, live), datetime.now(UTC)
    with editing_link(folder) as link:
        accounts = link.by_student()
        if plan.digest != seen or any(
            accounts.get(own.student.id, "") != own.account for own in plan.proposals
        ):
            raise GraderError(_MOVED_ON)
        # A mark of an earlier release that is still on its way may no longer be right.
        link.deliveries = {key: own for key, own in link.deliveries.items() if own.progress == "delivered"}
        going = list(filter(choices.allow, plan.proposals))
        for own in going:
            # Somebody who has no marks here may have been marked in the LMS for other work.
            overwrite = choices.overwrite and not (own.hold and own.mark == 0)
            link.deliveries[own.account] = Delivery(own.mark, plan.out_of, own.comment, overwrite, now)
    return len(going)


def _summaries(marks: Marks) -> dict[str, Summary]:
    return summarise(marks.results.students, 0, "", {}).results


def _hold(result: Summary, has_time: bool) -> str:
    if not result.max_score:
        return "void"
    if result.status == "missing":
        return "has-time" if has_time else "missing"
    return "review" if result.status == "review" else ""
