"""What goes into marking, and what comes out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from grader.answers.read import Typed
from grader.bank.problem import Item, Variant
from grader.messages.message import Message
from grader.notation.typed.reading import Habit

Verdict = Literal["correct", "carried", "mistake", "wrong", "blank", "unreadable", "overridden"]


@dataclass(frozen=True)
class Policy:
    """An assignment's choices. Credits are shares of an item's points."""

    carried_credit: float = 1.0
    mistake_credit: Mapping[str, float] = field(default_factory=dict)
    find_slips: bool = True
    """Whether to look for a slip in a given, or in a step that is not asked."""
    carries_trivial_values: bool = False
    """A folder that was graded before such values were refused keeps its marks."""


@dataclass(frozen=True)
class Script:
    """One student's answers to one problem."""

    variant: Variant
    answers: Mapping[str, Typed]
    habit: Habit


class FoundSlip(NamedTuple):
    """A wrong value of a given, or of a step that is not asked, from which several wrong answers follow."""

    name: str
    value: Any
    true: Any
    """Like `value`, it is in the quantity's own unit."""
    among: tuple[str, ...]
    """The quantities that the slip is likely to be in. It is empty if there are many."""
    is_sure: bool
    """Whether the evidence singles out this quantity and this value."""


class Outcome(NamedTuple):
    """The verdict on an answer, the share of the item's points that it earns, and why."""

    verdict: Verdict
    credit: float = 0.0
    why: Message | None = None
    """The named mistake, why the answer is unreadable, or why it earns what it does."""
    used: tuple[str, ...] = ()
    """The student's own earlier answers that this one follows from."""
    other_readings: tuple[tuple[Any, float], ...] = ()
    """When the text can be read in several ways: each value, and the problem's own points with it."""
    own_key: Any = None
    """The right answer for the student's own design, where that replaces the key."""
    slip: FoundSlip | None = None
    """The slip that this answer follows from."""

    @property
    def reason(self) -> str:
        """The stable code of `why`, or "" if there is none."""
        return self.why.code if self.why else ""


# It has no values here: feedback puts in the items that were used.
FOLLOW_THROUGH = Message("follow-through", "Worked correctly from your own {items}.")
CORRECT, WRONG, BLANK = Outcome("correct", 1.0), Outcome("wrong"), Outcome("blank")


@dataclass(slots=True)
class Mark:
    """One answer as it was typed, read and judged. Students may share one, so it is never changed in place."""

    item: Item
    typed: str
    read: Any
    """The value as it was understood, in the item's unit, or None."""
    outcome: Outcome

    def __reduce__(self) -> tuple[type["Mark"], tuple[Item, str, Any, Outcome]]:
        """A helper sends marks by the thousand, and this is several times quicker than pickle's own way."""
        return Mark, (self.item, self.typed, self.read, self.outcome)
