"""Random choices that are the same on every machine, and in every version of Python and numpy."""

import hashlib
import hmac
import json
from collections.abc import Sequence
from typing import TypeVar

T = TypeVar("T")


def seed_from(secret: str, *names: str) -> bytes:
    """The seed that a secret gives for these names, such as a student and a problem."""
    return hmac.digest(secret.encode(), json.dumps(names).encode(), "sha256")


class Dice:
    """A private stream of choices. Dice with another seed or purpose say nothing about these."""

    def __init__(self, seed: bytes, purpose: object) -> None:
        self._source = hashlib.shake_256(seed + str(purpose).encode())
        self._stream = b""
        self._used = 0

    def below(self, limit: int) -> int:
        """A whole number from 0 up to `limit`, which is left out."""
        self._used += 8
        if self._used > len(self._stream):
            self._stream = self._source.digest(2 * self._used + 128)
        return int.from_bytes(self._stream[self._used - 8 : self._used]) % limit

    def pick(self, choices: Sequence[T]) -> T:
        """One of the choices."""
        return choices[self.below(len(choices))]

    def shuffled(self, members: Sequence[T]) -> list[T]:
        """The members in a random order."""
        remaining = list(members)
        return [remaining.pop(self.below(len(remaining))) for _ in members]
