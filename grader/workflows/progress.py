"""What long jobs share: reporting progress, working in groups, and pausing the garbage collector."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Protocol, TypeVar

T = TypeVar("T")


class Track(Protocol):
    def __call__(self, steps: Iterable[T], description: str, total: int | None = None) -> Iterable[T]: ...


def silently(steps: Iterable[T], description: str, total: int | None = None) -> Iterable[T]:
    return steps


def in_groups(members: Sequence[T], size: int) -> Iterator[Sequence[T]]:
    return (members[start : start + size] for start in range(0, len(members), size))


@contextmanager
def without_garbage_collection() -> Iterator[None]:
    """Grading builds millions of small objects with no cycles, which the collector would walk again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
