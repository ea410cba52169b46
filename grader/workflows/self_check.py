"""An issued assignment as students meet it on the page: check, hand in and, later, see the solution."""

import json
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from grader.answers.print import print_answer
from grader.answers.read import Typed, habit_of
from grader.answers.slot import Slot
from grader.marking.mark import mark_problem
from grader.marking.marks import Outcome, Script
from grader.messages.errors import MessageError
from grader.messages.message import Message
from grader.render.blocks import Page, Rich
from grader.render.sheet import class_views, sheet
from grader.render.solution import solution_section
from grader.render.statement import problem_heading
from grader.render.view import View
from grader.storage.drafts import Merge, Saved, Tab
from grader.storage.folder import Folder
from grader.storage.self_check_db import Receipt, SelfCheckDb
from grader.workflows.served_folder import Announce, Issue, ServedFolder
from grader.workflows.worksheet import Worksheet

Told = Literal["correct", "carried", "wrong", "unchecked", "no-checks-left"]
_MOST_HAND_INS = 200
_CLOSED = Message("closed", "The time for handing in is over. Speak to your instructor.")
_TOO_MANY = Message("too-many", "You have handed in too many times. Speak to your instructor.")
_NOTHING = Message("nothing", "Every answer is blank, so nothing was handed in.")


class Refused(MessageError):
    """A hand-in that the page does not take."""


class Reply(NamedTuple):
    """What a check tells the student about one answer."""

    told: Told
    hint: Rich


def now() -> datetime:
    """The server's clock."""
    return datetime.now(UTC)


class SelfCheck:
    """An issued folder that is being served. Newcomers, corrections and extensions take effect without a restart."""

    def __init__(self, directory: Path, announce: Announce) -> None:
        folder = Folder(directory)
        self._served = ServedFolder(folder, announce)
        self._database = SelfCheckDb(folder.database)
        self._sitting = lru_cache(maxsize=1000)(
            lambda issue, who: Sitting(issue.record, who, issue, self._database)
        )
        self.language = self._served.issue().record.assignment.language

    def sitting(self, token: str) -> "Sitting | None":
        """The sitting of the student whose link has this token, if any does.

        They may be missing from the record as it was last read. Their answers can then only be saved.
        """
        who = self._database.holder(token)
        return self._sitting(self._served.issue(), who) if who else None


@dataclass(frozen=True)
class Sitting(Worksheet):
    """One student at their own page."""

    issue: Issue
    database: SelfCheckDb
    last_judged: dict[object, dict[str, Reply]] = field(default_factory=dict)

    @cached_property
    def views(self) -> tuple[View, ...]:
        """The student's variant of each problem."""
        return class_views(self.record, [self.student_id])[0]

    @cached_property
    def page(self) -> Page:
        """The sheet, as the page shows it."""
        return sheet(self.record, self.record.students[self.student_id], self.views, online=True)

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

    def checkable(self) -> set[str]:
        """The items that may be checked. While guarded, only answers that trial and error would not find."""
        if not self.guarded:
            return set(self.items)
        lines = self.record.lines(self.student_id)
        return {
            line.id for line in lines if line.item.name in self.issue.hint_policies[line.position].checkable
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

    def checks_left(self) -> dict[str, int]:
        """How many checks each checkable item has left."""
        used, limit = self.database.checked(self.student_id), self.record.assignment.checks
        return {key: max(0, limit - len(used.get(key, ()))) for key in self.checkable()}

    def check(self, texts: Mapping[str, str], *, spend: Collection[str]) -> dict[str, Reply]:
        """A verdict for each readable answer that a check has paid for, before or now by `spend`."""
        answers, checkable = {key: Typed(text) for key, text in texts.items()}, self.checkable()
        read = {key: reading for key, reading in self.readings(answers).items() if reading.status == "read"}
        values = {key: _identity(self.items[key].slot, read[key].value) for key in read.keys() & checkable}
        if spend:
            paying = {key: value for key, value in values.items() if key in spend}
            self.database.spend_checks(self.student_id, paying, self.record.assignment.checks)
        used = self.database.checked(self.student_id)
        paid = {key for key, value in values.items() if value in used.get(key, ())}
        replies = {
            key: Reply("no-checks-left" if key in values else "unchecked", []) for key in read if key in spend
        }
        # Every view of the page shows the verdicts again, so the last ones are kept.
        asked = (tuple(texts.items()), frozenset(paid), self.guarded)
        if (judged := self.last_judged.get(asked)) is None:
            judged = self._judged(answers, paid)
            self.last_judged.clear()
            self.last_judged[asked] = judged
        return replies | judged

    def _judged(self, answers: Mapping[str, Typed], paid: set[str]) -> dict[str, Reply]:
        """Answers that were not paid for are left out, or follow-through would tell on them."""
        habit, replies = habit_of(answers.values(), self.language), {}
        # A slip that is found would tell the student how far from its key each answer is.
        policy = replace(self.record.policy, find_slips=False)
        for position, view in enumerate(self.views):
            lines = [
                line
                for line in self.record.lines(self.student_id)
                if line.position == position and line.id in paid
            ]
            if lines:
                script = Script(view.variant, {line.item.name: answers[line.id] for line in lines}, habit)
                (marks,) = mark_problem(view.problem, [script], policy, doubting=False)
                hints = self.issue.hint_policies[position].hints
                for line in lines:
                    outcome = marks[line.item.name].outcome
                    safe = (view.variant.case, line.item.name, outcome.reason) in hints
                    replies[line.id] = _reply(view, outcome, safe or not self.guarded)
        return replies

    def solutions(self) -> Page | None:
        """The worked solutions, or None while they are closed."""
        if not self.solutions_open:
            return None
        blocks = self.page["blocks"][:2]
        for position, view in enumerate(self.views):
            blocks += [problem_heading(view, position, ""), *solution_section(view)]
        return Page(
            title=self.page["title"], language=self.language, footer=self.page["footer"], blocks=blocks
        )


def _identity(slot: Slot, value: object) -> str:
    """With every digit: angles that differ only in the twelfth may be different directions."""
    return print_answer(slot, value) if slot.symbols else json.dumps(value)


def _reply(view: View, outcome: Outcome, with_hint: bool) -> Reply:
    if outcome.verdict in ("correct", "carried"):
        return Reply("correct" if outcome.verdict == "correct" else "carried", [])
    if outcome.verdict == "unreadable":
        return Reply("unchecked", [outcome.why.say(view.language)] if outcome.why else [])
    return Reply("wrong", view.rich(outcome.why) if outcome.why and with_hint else [])
