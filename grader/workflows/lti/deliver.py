"""Send released marks to the platform and read them back. What fails stays on the disk, to be tried again."""

from contextlib import closing, suppress
from datetime import UTC, datetime, timedelta

from filelock import FileLock, Timeout

from grader.course.assignment import Assignment
from grader.lms.lti.failures import PlatformError
from grader.lms.lti.services import Column, Services, Shown
from grader.lms.upload import our_comment, without_our_comment
from grader.storage.folder import Folder
from grader.storage.lti_link import Delivery, Link, Progress, Sent, editing_link, load_link
from grader.storage.lti_tool import load_tool, require_tool
from grader.storage.record import issued_assignment

_SECONDS_BETWEEN_TRIES = (5, 30, 120, 600, 1800, 3600)  # the last goes on for ever
_TRIES_TO_SEE_IT = 3
# A platform may keep only two decimals.
_SAME_GRADE = 0.00501


def deliver(folder: Folder, *, at_once: bool = False, patience: float = 0) -> None:
    """Send the marks whose turn has come or, `at_once`, all that wait.

    One thread or process sends at a time. Another waits `patience` seconds for it, and then leaves the work to it.
    """
    if not _due(load_link(folder), at_once):
        return
    with suppress(Timeout), FileLock(folder.instructor / ".lti-sending.lock", timeout=patience):
        link = load_link(folder)
        if link.placement and (due := _due(link, at_once)):
            round_ = _Round(folder, link, due, issued_assignment(folder))
            try:
                with closing(Services(load_tool(require_tool(folder.root)), link.placement)) as services:
                    round_.run(services)
            except PlatformError as error:
                round_.fail(list(round_.open), error)


def _due(link: Link, at_once: bool) -> dict[str, Delivery]:
    now = datetime.now(UTC)
    return {
        key: own
        for key, own in link.deliveries.items()
        if own.progress == "waiting" and (at_once or own.next_try <= now)
    }


class _Round:
    """One try at some deliveries. It can be cut short anywhere, since a grade that is already there is not sent again."""

    def __init__(self, folder: Folder, link: Link, due: dict[str, Delivery], assignment: Assignment) -> None:
        self._folder, self._link, self._assignment = folder, link, assignment
        self.open = due
        """The deliveries whose outcome is not known yet."""

    def run(self, services: Services) -> None:
        """Raises PlatformError if the trouble is not one student's."""
        column = services.column(self._assignment.title, next(iter(self.open.values())).out_of)
        before = services.shown(column)
        for account in list(self.open):
            try:
                self._send(
                    services, column, account, None if before is None else before.get(account, Shown())
                )
            except PlatformError as error:
                if error.cause not in ("busy", "refused", "changed"):
                    raise
                self.fail([account], error)
        after = services.shown(column) if self.open else None
        if after is None:
            self._settle(list(self.open), "delivered", "unread")
            return
        for account, delivery in list(self.open.items()):
            grade = after.get(account, Shown()).grade
            if grade is None:
                self.fail([account], PlatformError("not-shown"))
            elif not _is_same(grade, _grade(delivery, column)):
                progress: Progress = "waiting" if delivery.attempts + 1 < _TRIES_TO_SEE_IT else "refused"
                self._settle([account], progress, "other-grade", str(grade))
        self._settle(list(self.open), "delivered")

    def _send(self, services: Services, column: Column, account: str, shown: Shown | None) -> None:
        delivery, last = self.open[account], self._link.sent.get(account)
        grade, sent = _grade(delivery, column), Sent(delivery.mark / delivery.out_of, delivery.comment)
        if sent == last and (shown is None or _is_same(shown.grade, grade)):
            return
        if shown and shown.grade is not None and not delivery.overwrite:
            ours = [grade, last.share * column.maximum] if last else [grade]
            if not any(_is_same(shown.grade, own) for own in ours):
                raise PlatformError("changed", str(shown.grade))
        # A later release, or a move to another activity, may have come during this round.
        if load_link(self._folder).deliveries.get(account) != delivery:
            del self.open[account]
            return
        theirs = without_our_comment(shown.comment) if shown else ""
        comment = f"{our_comment(delivery.comment, self._assignment.language)} {theirs}".strip()
        services.send(column, account, grade, comment)
        with editing_link(self._folder) as link:
            link.sent[account] = sent

    def fail(self, accounts: list[str], error: PlatformError) -> None:
        """Keep why these were not delivered."""
        progress: Progress = (
            "waiting" if error.may_pass else "changed" if error.cause == "changed" else "refused"
        )
        self._settle(accounts, progress, error.cause, error.detail)

    def _settle(self, accounts: list[str], progress: Progress, cause: str = "", detail: str = "") -> None:
        with editing_link(self._folder) as link:
            for account in accounts:
                tried = self.open.pop(account)
                if link.deliveries.get(account) == tried:
                    wait = _SECONDS_BETWEEN_TRIES[min(tried.attempts, len(_SECONDS_BETWEEN_TRIES) - 1)]
                    link.deliveries[account] = tried._replace(
                        progress=progress,
                        attempts=tried.attempts + 1,
                        next_try=datetime.now(UTC) + timedelta(seconds=wait),
                        cause=cause,
                        detail=detail,
                    )


def _grade(delivery: Delivery, column: Column) -> float:
    return min(column.maximum, round(delivery.mark * column.maximum / delivery.out_of, 5))


def _is_same(shown: float | None, grade: float) -> bool:
    return shown is not None and abs(shown - grade) < _SAME_GRADE
