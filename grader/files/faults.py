"""Gather all that is wrong with a file, so that its author mends it in one round, and say nothing that only follows."""

import copy
from collections.abc import Callable, Iterator
from typing import Any

from pydantic import ValidationError

from grader.files.yaml import UNREADABLE, Document, Model, Place, Refusal, refusals, without_empty
from grader.messages.errors import GraderError
from grader.messages.message import Message, one_per_line

# Reads as a text, a code, a number, a flag, a unit and a formula, so the rest of its section can still be checked.
_STAND_IN = "1"
_MOST_ROUNDS = 12
# No rule about a whole section depends on what these hold.
_ONLY_PRINTED = ("unit", "symbol", "label")


class Faults:
    """The errors of one document. What is at fault in itself is `spoilt`, and nothing more is said of it."""

    def __init__(self, source: Document) -> None:
        self.source = source
        self.found: dict[Message, int] = dict(source.faults)
        """Each error with its line."""
        self.spoilt: set[Place] = set()
        self.strays: set[str] = set()
        """Names that the file defines, but under a key that is not known."""

    def add(self, place: Place, message: Message) -> None:
        """Note an error, unless it is inside something that is spoilt."""
        if not self.is_spoilt(place):
            self.found.setdefault(self.source.describe(place, message), self.source.line_of(place))

    def spoil(self, place: Place, message: Message | None = None) -> None:
        """Note that a value cannot be used, with the reason unless that has been given already."""
        if message:
            self.add(place, message)
        self.spoilt.add(_plain(place))

    def is_spoilt(self, place: Place) -> bool:
        """Whether the value at `place` is spoilt, or is part of one that is."""
        return bool(self.spoilt) and any(_plain(place)[:n] in self.spoilt for n in range(1, len(place) + 1))

    def inside(self, place: Place) -> list[Place]:
        """What is spoilt at or under `place`, each by the rest of its keys."""
        place = _plain(place)
        return [own[len(place) :] for own in self.spoilt if own[: len(place)] == place]

    def validated(self, model: type[Model], data: dict[str, Any]) -> Model | None:
        """The data as a `model`, with stand-ins for what is wrong in it. It is None if too little is left."""
        data = without_empty(data)
        if self.found:
            data = with_texts(data, self._without_unreadable)
        for _ in range(_MOST_ROUNDS):
            try:
                return model.model_validate(data)
            except ValidationError as failure:
                data = copy.deepcopy(data)
                if not all([self._mend(data, refusal) for refusal in refusals(failure, model, data)]):  # noqa: C419
                    return None
        return None

    def _without_unreadable(self, place: Place, text: str) -> str:
        return self.stand_in(place) if UNREADABLE in text else text

    def stand_in(self, place: Place) -> str:
        """What to put in place of a value that cannot be read, for a reason that is reported elsewhere."""
        self.spoil(place)
        return _STAND_IN

    def _mend(self, data: dict[str, Any], refusal: Refusal) -> bool:
        """Report a refusal and take its cause out of the data. Returns whether anything is left to check."""
        place, inside = refusal.place, self.inside(refusal.place)
        is_new = not self.is_spoilt(place) and all(own[0] in _ONLY_PRINTED for own in inside)
        if is_new:
            self.add(place, refusal.message)
        *path, (holder, key) = [(None, ""), *_path(data, place)]
        if holder is None:
            return False
        if refusal.meant:
            holder[refusal.meant] = holder.pop(key)
            return True
        self.spoil(place)
        if refusal.cut:
            self.spoil((*place[:-1], refusal.cut))
            holder[refusal.cut] = _STAND_IN
        value = holder[key] if isinstance(holder, list) else holder.get(key)
        if refusal.is_of_the_key:
            self.strays |= {str(key), *(value if isinstance(value, dict) else ())}
            holder.pop(key, None)
        elif value != _STAND_IN:
            holder[key] = _STAND_IN
        elif isinstance(holder, dict) and refusal.may_be_left_out:
            del holder[key]
        else:
            return self._drop(path, place[:-1])
        return True

    def _drop(self, path: list[tuple[Any, Any]], place: Place) -> bool:
        """Take out the nearest section that has a name, since a list would be renumbered."""
        holder, key = next(
            ((holder, key) for holder, key in reversed(path) if isinstance(holder, dict)), ({}, "")
        )
        self.spoil(place)
        return holder.pop(key, None) is not None or bool(key)


def raise_any(found: dict[Message, int]) -> None:
    """Raise a GraderError with a line for each error, in the order of the file."""
    if found:
        raise GraderError(one_per_line(sorted(found, key=found.__getitem__)))


def with_texts(data: Any, change: Callable[[Place, str], str], place: Place = ()) -> Any:
    """A copy of a document's data, with each of its texts passed through `change`."""
    if isinstance(data, dict):
        return {key: with_texts(value, change, (*place, key)) for key, value in data.items()}
    if isinstance(data, list):
        return [with_texts(value, change, (*place, index)) for index, value in enumerate(data)]
    return change(place, data) if isinstance(data, str) else data


def _plain(place: Place) -> Place:
    """A lone machine may or may not be written in a list."""
    return ("machine", *place[2:]) if place[:2] == ("machine", 0) else place


def _path(data: Any, place: Place) -> Iterator[tuple[Any, Any]]:
    """Each section or list on the way to `place`, with the key that leads on from it, as far as the data goes."""
    for key in place:
        if isinstance(key, int) and not isinstance(data, list):
            continue
        if not isinstance(data, dict | list) or (isinstance(data, list) and key not in range(len(data))):
            return
        yield data, key
        data = data[int(key)] if isinstance(data, list) else data.get(key)
