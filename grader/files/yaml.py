"""YAML, loaded strictly and with line numbers.

Every scalar stays text, so `no`, `007` and `1e-3` mean what the schema says they mean. A repeated key is
an error.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from grader.files.file_errors import FileError
from grader.files.text import decode
from grader.files.yaml_errors import explain_refusal, explain_syntax
from grader.messages.errors import GraderError, system_cause
from grader.messages.message import Message, joined, located

Place = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MOST_VALUES = 200_000
_DEEPEST = 40
_NOT_PLAIN_TEXT = Message(
    "not-plain-text", "is not plain text. Write it in a text editor, and save it as .yaml."
)
_MOST_ERRORS = 5
# What pydantic adds to a place, and the file does not have: for a key itself, and for a pair in place of a name.
_NOT_WRITTEN = ("[key]", "tuple[str, str]")


@dataclass(frozen=True)
class Document:
    """Plain data, and where each piece of it was written."""

    name: str
    data: dict[str, Any]
    lines: Mapping[Place, int] = field(default_factory=dict)

    @property
    def from_file(self) -> bool:
        """Whether it was read from a file that its author can edit. What a record stores has no lines."""
        return bool(self.lines)

    def error(self, place: Place, message: Message) -> GraderError:
        """An error about the value at `place`, for the caller to raise."""
        return GraderError(self.describe(place, message))

    def describe(self, place: Place, message: Message) -> Message:
        """The message after the file, the line and the keys of `place`. Lists are counted from 1."""
        known: Place = ()
        for key in place:
            if (*known, key) in self.lines:
                known = (*known, key)
        where = f"{self.name}:{self.lines[known]}" if known else self.name
        path = ".".join(str(key + 1 if isinstance(key, int) else key) for key in place)
        return located(f"{where}: {path}" if path else where, message)

    def validate(self, model: type[Model]) -> Model:
        """The data as a `model`. Raises GraderError with a line for each of the first few slips."""
        try:
            return model.model_validate(_without_empty(self.data))
        except ValidationError as failure:
            errors = [error for error in failure.errors() if not _is_echo(error)] or failure.errors()
            lines = [
                self.describe(_place(error), explain_refusal(error, model)) for error in errors[:_MOST_ERRORS]
            ]
            raise GraderError(joined(lines, "\n")) from None

    def patched(self, patch: Mapping[str, Any], written_at: Place | None = None) -> "Document":
        """A copy with `patch` merged in, key by key. A null removes a key; a list replaces a list."""
        lines = dict(self.lines)
        if written_at is not None:
            depth = len(written_at)
            lines |= {
                place[depth:]: line for place, line in self.lines.items() if place[:depth] == written_at
            }
        return Document(self.name, _merged(self.data, patch), lines)


def read_yaml(path: Path) -> Document:
    """The document in a file. Raises GraderError if it cannot be opened or is not YAML."""
    try:
        text = decode(path.read_bytes())
    except OSError as error:
        raise GraderError(
            Message(
                "cannot-open",
                "{path}: cannot be opened ({cause}). Check the name and folder.",
                path=path,
                cause=system_cause(error),
            )
        ) from None
    except FileError as problem:
        # The readers' advice on a PDF or a document is to send a table, which is no use here.
        why = _NOT_PLAIN_TEXT if problem.code == "not-answers" else problem.message
        raise GraderError(located(path, why)) from None
    return parse_yaml(text, str(path))


def parse_yaml(text: str, name: str) -> Document:
    """The document in a text. `name` is what errors call it."""
    builder = _Builder(name, yaml.parse(_plain_indentation(text), Loader=_LOADER))
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        line = f":{error.problem_mark.line + 1}" if error.problem_mark else ""
        raise GraderError(located(f"{name}{line}", explain_syntax(error))) from None
    except yaml.YAMLError:
        raise GraderError(located(name, _NOT_PLAIN_TEXT)) from None
    if not isinstance(data, dict):
        raise GraderError(
            Message(
                "yaml-syntax",
                '{name}: expected lines such as "id: exam1". Put a space after each colon.',
                name=name,
            )
        )
    return Document(name, data, builder.lines)


def _is_echo(error: ErrorDetails) -> bool:
    """Whether pydantic gives this error only because of another."""
    if error["type"] == "too_short":
        # It counts only the members that it accepted.
        return bool(len(error["input"]) >= error["ctx"]["min_length"])
    # Where a name or a pair of names will do, what is not a name is also judged as a pair.
    return error["loc"][-1:] == ("str",)


def _place(error: ErrorDetails) -> Place:
    return tuple(key for key in error["loc"] if key not in _NOT_WRITTEN)


def _plain_indentation(text: str) -> str:
    """Text pasted from a page is often indented with no-break spaces, which YAML takes for letters."""
    return text.replace("\N{NO-BREAK SPACE}", " ").replace("\N{ZERO WIDTH SPACE}", "").replace("\x1a", "")


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    """Makes plain data from the parser's events, and notes the line of each value."""

    def __init__(self, name: str, events: Iterator[Any]) -> None:
        self.name, self.events = name, events
        self.lines: dict[Place, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def fail(self, event: Any, message: Message) -> GraderError:
        return GraderError(located(f"{self.name}:{_line(event)}", message))

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (value := self.value(event, ())) is not None:
                if data is not None:
                    raise self.fail(
                        event, Message("yaml-syntax", 'a second document starts here. Remove the "---" line.')
                    )
                data = value
        return data

    def value(self, event: Any, place: Place) -> Any:
        start = self.count
        self.count += 1
        if self.count > _MOST_VALUES or len(place) > _DEEPEST:
            raise self.fail(event, Message("too-large", "the file is too large or too deeply nested."))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.fail(
                    event,
                    Message(
                        "yaml-syntax",
                        "*{anchor} is not defined above. Put text in quotes.",
                        anchor=event.anchor,
                    ),
                )
            value, size = self.anchors[event.anchor]
            self.count += size
            return value
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        else:
            value = (
                self.sequence(place) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(place)
            )
        if event.anchor:
            self.anchors[event.anchor] = value, self.count - start
        return value

    def members(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def sequence(self, place: Place) -> list[Any]:
        values = []
        for index, event in enumerate(self.members()):
            self.lines[(*place, index)] = _line(event)
            values.append(self.value(event, (*place, index)))
        return values

    def mapping(self, place: Place) -> dict[str, Any]:
        values: dict[str, Any] = {}
        for event in self.members():
            if not isinstance(event, yaml.ScalarEvent):
                raise self.fail(
                    event,
                    Message(
                        "yaml-syntax", 'expected a name here. Put text that starts with { or [ in "quotes".'
                    ),
                )
            key = event.value
            if key in values:
                raise self.fail(
                    event,
                    Message(
                        "repeated-key",
                        '"{key}" is also on line {line}. Keep only one.',
                        key=key,
                        line=self.lines[*place, key],
                    ),
                )
            self.lines[(*place, key)] = _line(event)
            values[key] = self.value(next(self.events), (*place, key))
        return {**values.pop("<<"), **values} if isinstance(values.get("<<"), dict) else values


def _merged(base: Mapping[str, Any], patch: Mapping[str, Any]) -> dict[str, Any]:
    merged = dict(base)
    for key, value in patch.items():
        if value is None:
            merged.pop(key, None)
        elif isinstance(value, dict) and isinstance(merged.get(key), dict):
            merged[key] = _merged(merged[key], value)
        else:
            merged[key] = value
    return merged


def _without_empty(data: Any) -> Any:
    """A key with nothing after it is the same as no key, unless it is the tail of a text cut at a comma."""
    if isinstance(data, dict):
        kept = {key: value for key, value in data.items() if value is not None or not key.isidentifier()}
        return {key: _without_empty(value) for key, value in kept.items()}
    return [_without_empty(value) for value in data] if isinstance(data, list) else data
