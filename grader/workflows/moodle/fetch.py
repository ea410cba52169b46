"""`grader moodle fetch`: bring what is new, and grade it as a download with its worksheet would be graded."""

from dataclasses import dataclass, field, replace

from grader.course.deadline import Deadline
from grader.course.decision import LmsStatus
from grader.files.writing import write_files
from grader.lms.moodle.direct.activity import Activity, Work
from grader.lms.moodle.direct.address import Address, read_address
from grader.lms.moodle.direct.download import Download, Entry, entries_of, own_prefix, team_prefix, zip_name
from grader.lms.moodle.direct.errors import Refused
from grader.lms.moodle.direct.replies import User
from grader.lms.moodle.participants import merged
from grader.messages.message import Message, joined, located
from grader.storage.folder import Folder
from grader.storage.lms_status import load_statuses
from grader.storage.moodle_link import Traffic, load_links, save_links
from grader.storage.participants import NUMBER, USER, load_participants, participants_file
from grader.storage.record import open_record
from grader.workflows.export.exported import Exported
from grader.workflows.feedback import FeedbackFormat
from grader.workflows.grade import catch_up, grade_as_before
from grader.workflows.keep_times import keep_statuses
from grader.workflows.moodle.account import heading_of, open_activity
from grader.workflows.moodle.people import Pairing, as_student
from grader.workflows.moodle.plan import Change, Outcome, Plan
from grader.workflows.moodle.standing import Standing, standing_of
from grader.workflows.progress import Track, silently

_NEW_WORK = Message("moodle-change", "new work, {time}")
_AGAIN = Message("moodle-change", "handed in again, {time}")
_ATTEMPT = Message("moodle-change", "attempt {number}")
_DRAFT = Message("moodle-change", "a draft")
_LATE = Message("moodle-change", "late")
_OWN_DUE = Message("moodle-change", "their due date is {time}")
_USUAL_DUE = Message("moodle-change", "no longer has a due date of their own")
_OTHER_DATES = Message("moodle-change", "the same work, with other dates or another status")
_REMOVED = Message("moodle-change", "has removed their work")

_LATER_DUE = Message(
    "moodle-due", "Moodle's due date, {theirs}, is later than the one here, {ours}. Moodle's counts."
)
_EARLIER_DUE = Message(
    "moodle-due",
    "Moodle's due date, {theirs}, is earlier than the one here, {ours}. "
    "Work whose penalty depends on that goes to review.",
)
_NO_PENALTY = Message(
    "moodle-due", "Some work is late in Moodle, but no late penalty is set here, so it loses nothing."
)
_FILTERED = Message(
    "moodle-filter",
    "Moodle did not give some students' overrides, so their late work goes to review. "
    "Clear the filters in the assignment's list of submissions there, and fetch again.",
)
_GROUPS = Message(
    "moodle-groups",
    "Students hand in as groups. Each file counts for the id typed in it, and goes to review.",
)
_NOT_DOWNLOADED = Message(
    "moodle-not-downloaded", "Could not be downloaded, so their students are held for review"
)
_SUMMARY = Message(
    "moodle-plan", "Moodle has news of {count} student.", "Moodle has news of {count} students."
)
_NOTHING_NEW = Message("moodle-plan", "Nothing is new in Moodle.")
_FETCHED = Message("moodle-done", "Fetched {count} new file.", "Fetched {count} new files.")


@dataclass(kw_only=True)
class FetchPlan(Plan):
    """What Moodle has, and what is to be remembered of it."""

    folder: Folder
    feedback: FeedbackFormat | None
    entries: dict[str, list[Entry]] = field(default_factory=dict)
    """By the prefix of their folders."""
    statuses: dict[str, LmsStatus] = field(default_factory=dict)
    identifiers: dict[str, dict[str, str]] = field(default_factory=dict)
    prefixes: dict[int, str] = field(default_factory=dict)
    digests: dict[int, str] = field(default_factory=dict)

    @property
    def summary(self) -> Message:
        return _SUMMARY.fill(count=len(self.changes)) if self.changes else _NOTHING_NEW

    def carry_out(self, track: Track = silently) -> Outcome:
        folder, address, report = self.folder, read_address(self.page), Exported()
        # A decision is about the answers that were there when it was made, so it must be entered first.
        if folder.last_run.exists() or folder.history.exists():
            catch_up(folder, track)
        with folder.locked():
            download = _download(folder, address)
            count = self._stage(download, address, report, track)
            links = load_links(folder)
            traffic = links.use(self.page)
            for user, prefix in self.prefixes.items():
                traffic.setdefault(user, Traffic()).prefix = prefix
            save_links(folder, links)
            paths = [download.path] if download.write(self.entries) else []
            write_files(participants_file(folder, merged(load_participants(folder), self.identifiers)))
            report.notes += keep_statuses(folder, open_record(folder), self.statuses)
        graded = grade_as_before(folder, paths, feedback=self.feedback, track=track)
        # Everything has been downloaded. Such students are in a group, or their work was withdrawn.
        graded = replace(graded, notes=[note for note in graded.notes if note.code != "not-downloaded"])
        # Only now are the marks those of this work, and fit to be sent.
        with folder.locked():
            links = load_links(folder)
            for user, digest in self.digests.items():
                links.use(self.page).setdefault(user, Traffic()).fetched = digest
            save_links(folder, links)
        return Outcome(_FETCHED.fill(count=count), report, not report.lists, graded)

    def _stage(self, download: Download, address: Address, report: Exported, track: Track) -> int:
        """Download the new files, and return how many came."""
        if not (new := [entry for own in self.entries.values() for entry in own if not download.has(entry)]):
            return 0
        site, failed = open_activity(address).site, []
        for entry in track(new, Message("progress", "Downloading files")):
            try:
                download.stage(site, entry)
            except Refused as error:
                failed.append(located(entry.name, error.message))
        if failed:
            report.lists[_NOT_DOWNLOADED] = list(failed)
        return len(new) - len(failed)


def plan_fetch(
    folder: Folder, address: Address, feedback: FeedbackFormat | None = None, track: Track = silently
) -> FetchPlan:
    """Ask Moodle what there is, without downloading any of it."""
    activity = open_activity(address)
    pairing, download, before = Pairing(folder, activity), _download(folder, address), load_statuses(folder)
    deadline = pairing.record.assignment
    plan = FetchPlan(
        page=address.page,
        heading=heading_of(activity),
        report=pairing.report,
        folder=folder,
        feedback=feedback,
    )
    for who, person in track(pairing.people.items(), Message("progress", "Asking Moodle")):
        standing = standing_of(activity, person, deadline)
        entries = _add_work(plan, activity, pairing, person, standing.work)
        plan.identifiers[who] = _identifiers(person, pairing.numbers)
        plan.digests[person.id] = standing.digest
        if not standing.work and _came_through_another(pairing, person, address):
            continue
        plan.statuses[who] = standing.status
        is_new = not all(map(download.has, entries))
        if news := _news(deadline, activity, standing, before.get(who, LmsStatus()), is_new):
            needs_care = standing.status.draft or _REMOVED in news
            plan.changes.append(
                Change(who, pairing.record.students[who].name, joined(news, "; "), needs_care)
            )
    for person in pairing.strangers:
        work = activity.work_of(person)
        if work and not all(map(download.has, _add_work(plan, activity, pairing, person, work))):
            what = _NEW_WORK.fill(time=deadline.printed(work.time))
            plan.changes.append(Change(as_student(person).id, person.fullname, what, needs_care=True))
    plan.report.notes += _notes(deadline, activity, list(plan.statuses.values()))
    return plan


def _download(folder: Folder, address: Address) -> Download:
    path = folder.uploads / zip_name(address.module)
    return Download(path, folder.instructor / "cache" / path.stem)


def _add_work(
    plan: FetchPlan, activity: Activity, pairing: Pairing, person: User, work: Work | None
) -> list[Entry]:
    prefix = pairing.traffic.get(person.id, Traffic()).prefix
    if not (work or prefix):
        return []
    if activity.settings.teamsubmission:
        prefix = team_prefix(person)
    prefix = plan.prefixes[person.id] = prefix or own_prefix(person, pairing.numbers.get(person.id, ""))
    plan.entries[prefix] = entries_of(prefix, work) if work else []
    return plan.entries[prefix]


def _identifiers(person: User, numbers: dict[int, str]) -> dict[str, str]:
    known = {"moodle_name": person.fullname, "email": person.email, USER: str(person.id)}
    return {kind: text for kind, text in (known | {NUMBER: numbers.get(person.id, "")}).items() if text}


def _came_through_another(pairing: Pairing, person: User, address: Address) -> bool:
    """A teacher may open a second assignment in Moodle for late work."""
    others = (users for page, users in pairing.links.assignments.items() if page != address.page)
    return any(users.get(person.id, Traffic()).prefix for users in others)


def _news(
    deadline: Deadline, activity: Activity, now: Standing, before: LmsStatus, is_new: bool
) -> list[Message]:
    work, status, news = now.work, now.status, []
    if work and (is_new or status != before):
        is_again = before.time and deadline.delay(work.time, before.time).total_seconds() > 0
        what = (_AGAIN if is_again else _NEW_WORK) if is_new else _OTHER_DATES
        news.append(what.fill(time=deadline.printed(work.time)))
        if work.attempt:
            news.append(_ATTEMPT.fill(number=work.attempt + 1))
        if work.is_draft:
            news.append(_DRAFT)
        elif now.due and deadline.delay(work.time, now.due).total_seconds() > 0:
            news.append(_LATE)
    elif before.time and not work:
        news.append(_REMOVED)
    if status.extension != before.extension:
        if now.due and now.due != activity.due:
            news.append(_OWN_DUE.fill(time=deadline.printed(now.due)))
        elif not status.extension:
            news.append(_USUAL_DUE)
    return news


def _notes(deadline: Deadline, activity: Activity, statuses: list[LmsStatus]) -> list[Message]:
    notes = []
    if activity.due and deadline.due and activity.due != (ours := deadline.local(deadline.due)):
        dates = {"theirs": deadline.printed(activity.due), "ours": deadline.printed(ours)}
        notes.append((_LATER_DUE if activity.due > ours else _EARLIER_DUE).fill(**dates))
    if not deadline.late and any(status.delay for status in statuses):
        notes.append(_NO_PENALTY)
    if deadline.late and any(status.is_due_unknown for status in statuses):
        notes.append(_FILTERED)
    if activity.settings.teamsubmission:
        notes.append(_GROUPS)
    return notes
