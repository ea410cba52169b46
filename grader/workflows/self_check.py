"""An issued assignment as students meet it on the page: check, hand in and, later, see the solution."""

import json
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from grader.answers.print import print_answer
from grader.answers.read import Typed, habit_of
from grader.answers.slot import Slot
from grader.marking.marks import Script
from grader.messages.errors import MessageError
from grader.messages.message import Message
from grader.notation.typed.reading import Reading
from grader.render.blocks import Page
from grader.render.designs import own_design
from grader.render.form_frame import FormFrame
from grader.render.sheet import class_views, sheet
from grader.render.solution import solution_section
from grader.render.statement import problem_heading
from grader.render.view import View
from grader.storage.drafts import Merge, Saved, Tab
from grader.storage.folder import Folder
from grader.storage.self_check_db import Receipt, SelfCheckDb
from grader.workflows.replies import Reply, reply_to
from grader.workflows.served_folder import Announce, Issue, ServedFolder
from grader.workflows.served_record import STUDENTS_KEPT
from grader.workflows.worksheet import Worksheet

_MOST_HAND_INS = 200
_CLOSED = Message("closed", "The time for handing in is over. Speak to your instructor.")
_TOO_MANY = Message("too-many", "You have handed in too many times. Speak to your instructor.")
_NOTHING = Message("nothing", "Every answer is blank, so nothing was handed in.")


class Refused(MessageError):
    """A hand-in that the page does not take."""


class Checked(NamedTuple):
    """The replies to a student's answers, by item."""

    replies: dict[str, Reply]
    left: dict[str, int]
    """How many checks are left for each item that has had one."""


def now() -> datetime:
    """The server's clock."""
    return datetime.now(UTC)


class SelfCheck:
    """An issued folder that is being served. Newcomers, corrections and extensions take effect without a restart."""

    def __init__(self, directory: Path, announce: Announce) -> None:
        folder = Folder(directory)
        self._served = ServedFolder(folder, announce)
        self._database = SelfCheckDb(folder.database)
        self._sitting = lru_cache(maxsize=STUDENTS_KEPT)(
            lambda issue, who, token: Sitting(issue.record, who, issue, self._database, token)
        )
        self.language = self.issue().record.assignment.language

    def issue(self) -> Issue:
        """The folder as it now stands."""
        return self._served.issue()

    def preparations(self) -> Iterator[Callable[[], object]]:
        """Short jobs that are best done before the students come."""
        return self.issue().served.preparations

    def token_of(self, student_id: str) -> str:
        """The token of a student's link, which is made if they have none."""
        return self._database.tokens([student_id])[student_id]

    def sitting(self, token: str, session: str = "") -> "Sitting | None":
        """The sitting of the student whose link has this token, if any does. A `session` takes its place in addresses.

        They may be missing from the record as it was last read. Their answers can then only be saved.
        """
        who = self._database.holder(token)
        return self._sitting(self.issue(), who, session or token) if who else None


@dataclass(frozen=True)
class Sitting(Worksheet):
    """One student at their own page."""

    issue: Issue
    database: SelfCheckDb
    token: str
    kept_page: list[tuple[Page, FormFrame]] = field(default_factory=list)
    last_judged: dict[object, dict[str, Reply]] = field(default_factory=dict)

    @property
    def page(self) -> Page:
        """The sheet, as the page shows it."""
        return self._shown[0]

    @property
    def frame(self) -> FormFrame:
        """The sheet's HTML, ready for its controls."""
        return self._shown[1]

    @property
    def _shown(self) -> tuple[Page, FormFrame]:
        # Before Python 3.12, a cached_property makes all its instances wait for one another.
        if not self.kept_page:
            views = self.issue.served.prompt_views(self.student_id, f"{self.token}/figures")
            page = sheet(self.record, self.record.students[self.student_id], views, online=True)
            self.kept_page.append((page, FormFrame(page, self.items)))
        return self.kept_page[0]

    def figure(self, position: int, number: int) -> str | None:
        """One of the sheet's figures as SVG, if there is such a figure."""
        return self.issue.served.figure(self.student_id, position, number)

    @property
    def extension(self) -> datetime | None:
        """The student's own due date, if they have one."""
        return self.issue.extensions.get(self.student_id)

    @property
    def solutions_open(self) -> bool:
        """Whether the worked solutions may be shown now. An extension that cannot be read may not have run out."""
        if self.issue.unread_extensions and self.record.assignment.solutions == "after-due":
            return False
        return self.record.assignment.solutions_open(now(), self.issue.extensions.values())

    @property
    def can_hand_in(self) -> bool:
        """Whether the page takes this student's work now. It does while their own extension cannot be read."""
        is_unsettled = self.student_id in self.issue.unread_extensions
        return not self.solutions_open and (
            is_unsettled or self.record.assignment.accepts(now(), self.extension)
        )

    @property
    def guarded(self) -> bool:
        """Whether anybody can still hand in."""
        all_due = self.record.assignment.all_due(now(), self.issue.extensions.values())
        return not self.solutions_open and (
            self.can_hand_in or bool(self.issue.unread_extensions) or not all_due
        )

    def checkable(self, among: Collection[str]) -> set[str]:
        """Which of these items may be checked. While guarded, only those that trial and error would not find."""
        if not self.guarded:
            return set(among)
        return {
            key
            for position, ids in enumerate(self.record.item_ids)
            for name, key in ids.items()
            if key in among and name in self.issue.served.hint_policy(position).checkable
        }

    def draft(self) -> Saved:
        """The answers last saved."""
        return self.database.draft(self.student_id)

    def save(self, texts: Mapping[str, str], tab: Tab | None) -> Merge:
        """Merge what a tab has posted into the saved answers."""
        # An extension that names nobody in the roster may have been meant for this student.
        may_be_extended = any(who not in self.record.students for who in self.issue.unread_extensions)
        is_open = self.can_hand_in or (may_be_extended and not self.solutions_open)
        return self.database.save_draft(self.student_id, texts, tab, now(), is_open=is_open)

    def receipt(self) -> Receipt | None:
        """The latest hand-in, if there is one."""
        return next(reversed(self.database.receipts(self.student_id)), None)

    def hand_in(self, texts: Mapping[str, str]) -> None:
        """Keep these answers as a hand-in. Raises Refused if the page does not take them."""
        time = now()
        if not self.can_hand_in:
            raise Refused(_CLOSED)
        if not any(texts.values()):
            raise Refused(_NOTHING)
        if len(self.database.receipts(self.student_id)) >= _MOST_HAND_INS:
            raise Refused(_TOO_MANY)
        self.database.hand_in(self.student_id, texts, time)

    def check(self, texts: Mapping[str, str], *, spend: Collection[str]) -> Checked:
        """A verdict for each readable answer that a check has paid for, before or now by `spend`."""
        answers, limit = {key: Typed(text) for key, text in texts.items()}, self.record.assignment.checks
        read = {key: reading for key, reading in self.readings(answers).items() if reading.status == "read"}

        def values_of(keys: Collection[str]) -> dict[str, str]:
            return {
                key: _identity(self.items[key].slot, read[key].value)
                for key in self.checkable(read.keys() & keys)
            }

        if paying := values_of(spend):
            used = self.database.spend_checks(self.student_id, paying, limit)
        else:
            used = self.database.checked(self.student_id)
        values = paying | values_of(used.keys() - paying.keys())
        paid = {key for key, value in values.items() if value in used.get(key, ())}
        replies = {
            key: Reply("no-checks-left" if key in values else "unchecked", []) for key in read if key in spend
        }
        # Every view of the page shows the verdicts again, so the last ones are kept.
        asked = (tuple(texts.items()), frozenset(paid), self.guarded)
        if (judged := self.last_judged.get(asked)) is None:
            judged = self._judged(answers, paid, read)
            self.last_judged.clear()
            self.last_judged[asked] = judged
        return Checked(replies | judged, {key: max(0, limit - len(own)) for key, own in used.items()})

    def _judged(
        self, answers: Mapping[str, Typed], paid: set[str], read: Mapping[str, Reading]
    ) -> dict[str, Reply]:
        """Answers that were not paid for are left out, or follow-through would tell on them."""
        habit, served, ids = (
            habit_of(answers.values(), self.language),
            self.issue.served,
            self.record.item_ids,
        )
        scripts = {
            position: Script(variant, own, habit)
            for position, variant in enumerate(self.record.variants[self.student_id])
            if (own := {name: answers[key] for name, key in ids[position].items() if key in paid})
        }
        replies = {}
        for position, outcomes in (served.mark(scripts) if scripts else {}).items():
            view = served.views(self.student_id)[position]
            for name, outcome in outcomes.items():
                hint = (view.variant.case, name, outcome.reason)
                is_safe = not self.guarded or hint in served.hint_policy(position).hints
                key, reply = ids[position][name], reply_to(view, outcome, with_hint=is_safe)
                if self.items[key].slot.kind == "design":
                    reply = reply._replace(
                        design=own_design(view, name, read[key].value, guarded=self.guarded)
                    )
                replies[key] = reply
        return replies

    @cached_property
    def _solved_views(self) -> tuple[View, ...]:
        return class_views(self.record, [self.student_id])[0]

    def solutions(self) -> Page | None:
        """The worked solutions, or None while they are closed."""
        if not self.solutions_open:
            return None
        blocks = self.page["blocks"][:2]
        for position, view in enumerate(self._solved_views):
            blocks += [problem_heading(view, position, ""), *solution_section(view)]
        return Page(
            title=self.page["title"], language=self.language, footer=self.page["footer"], blocks=blocks
        )


def _identity(slot: Slot, value: object) -> str:
    """With every digit: angles that differ only in the twelfth may be different directions."""
    return print_answer(slot, value) if slot.symbols else json.dumps(value)
