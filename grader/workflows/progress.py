"""How a long job reports its progress."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

from grader.messages.message import Message

T = TypeVar("T")


class Track(Protocol):
    """Passes the steps of a job through, and may show how many are done."""

    def __call__(self, steps: Iterable[T], description: Message, total: int | None = None) -> Iterable[T]: ...


def silently(steps: Iterable[T], description: Message, total: int | None = None) -> Iterable[T]:
    """The `Track` that shows nothing."""
    return steps
