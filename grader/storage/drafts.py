"""The answers that a student has saved on the page, and how those posted by one tab are merged into them."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple


class Tab(NamedTuple):
    """One showing of a student's page, and the saved answers that it was filled with."""

    id: str
    revision: int
    digests: Mapping[str, str]
    """By item, the `digest` of each answer that was not blank."""
    sequence: int = 0
    """It grows with each post of a page that saves as the student types. Posts can overtake one another."""


class Change(NamedTuple):
    """When an answer last changed, and in which tab."""

    revision: int
    tab: str
    """The tab's id and, after a space, the post's sequence if it had one."""


@dataclass(frozen=True)
class Saved:
    """A student's saved answers, by item. Each save that changes any of them is a new revision."""

    answers: Mapping[str, str] = field(default_factory=dict)
    changes: Mapping[str, Change] = field(default_factory=dict)

    @property
    def revision(self) -> int:
        """How many saves have changed something."""
        return max((change.revision for change in self.changes.values()), default=0)

    def shown_in(self, tab_id: str) -> Tab:
        """A new tab that shows these answers."""
        return Tab(tab_id, self.revision, {item: digest(text) for item, text in self.answers.items() if text})


class Merge(NamedTuple):
    """The outcome of a save."""

    saved: Saved
    newer: list[str]
    """The items whose saved answer the tab had not seen, and had not changed."""
    refused: dict[str, str]
    """What the tab typed for the items that were also changed elsewhere."""


def digest(text: str) -> str:
    """A short stand-in for an answer, or "" for a blank. Browsers change line breaks, so space does not count."""
    squeezed = "".join(text.split())
    return squeezed and hashlib.sha256(squeezed.encode("utf-8", "replace")).hexdigest()[:12]


def merge(saved: Saved, posted: Mapping[str, str], tab: Tab | None) -> Merge:
    """Take each posted answer, unless another tab has changed that one since this tab was shown.

    With no tab, nothing says what the sender saw. Their answers are then taken, but their blanks erase nothing.
    """
    answers, changes = dict(saved.answers), dict(saved.changes)
    if tab and any(_is_later_post(last, tab) for last in changes.values()):
        return Merge(saved, [], {})
    change = Change(saved.revision + 1, f"{tab.id} {tab.sequence or ''}".strip() if tab else "")
    newer, refused = [], {}
    for item, text in posted.items():
        if text == answers.setdefault(item, ""):
            continue
        if not _is_behind(tab, saved.changes.get(item), text):
            answers[item], changes[item] = text, change
        elif tab and digest(text) != tab.digests.get(item, ""):
            refused[item] = text
        else:
            newer.append(item)
    return Merge(Saved(answers, changes), newer, refused)


def _is_later_post(last: Change, tab: Tab) -> bool:
    tab_id, _, sequence = last.tab.partition(" ")
    return tab_id == tab.id and 0 < tab.sequence < int(sequence or 0)


def _is_behind(tab: Tab | None, last: Change | None, text: str) -> bool:
    if not tab:
        return not text
    # A tab can post twice, as when it stays open after a download.
    return last is not None and last.revision > tab.revision and last.tab.partition(" ")[0] != tab.id
