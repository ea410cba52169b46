"""How a long job tells whoever started it how far it has got."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Protocol, TypeVar

T = TypeVar("T")


class Track(Protocol):
    def __call__(self, steps: Iterable[T], description: str, total: int | None = None) -> Iterable[T]: ...


def silently(steps: Iterable[T], description: str, total: int | None = None) -> Iterable[T]:
    return steps


def in_groups(members: Sequence[T], size: int) -> Iterator[Sequence[T]]:
    return (members[start : start + size] for start in range(0, len(members), size))
