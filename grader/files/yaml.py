"""YAML, loaded strictly and with line numbers.

Every scalar stays text, so `no`, `007` and `1e-3` mean what the schema says they mean. A repeated key is
an error.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import yaml
from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from grader.files.file_errors import FileError
from grader.files.key_hints import keys_of, meant_key, member_of, section_at, where_it_goes
from grader.files.text import decode
from grader.files.yaml_errors import explain_refusal, explain_syntax
from grader.messages.errors import GraderError, system_cause
from grader.messages.message import Message, located, one_per_line

Place = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MOST_VALUES = 200_000
_DEEPEST = 40
_NOT_PLAIN_TEXT = Message(
    "not-plain-text", "is not plain text. Write it in a text editor, and save it as .yaml."
)
_MOST_ERRORS = 40
# Stands for a value that could not be read, once that has been reported.
UNREADABLE = "\ue000"
# Keeps YAML from taking the start of ![alt](picture.png) for a tag.
_NOT_A_TAG = "\ue001"
_KEY = re.compile(r"( *(?:- +)?)[\w.-]+:(?= +\S)")
_CUT_AT_A_COMMA = Message(
    "cut-at-comma",
    'inside { }, a comma ends the value. Put the whole value in "quotes", or use a decimal point.',
)
# What pydantic adds to a place, and the file does not have: for a key itself, and for a pair in place of a name.
_NOT_WRITTEN = ("[key]", "tuple[str, str]")


@dataclass(frozen=True)
class Document:
    """Plain data, and where each piece of it was written."""

    name: str
    data: dict[str, Any]
    lines: Mapping[Place, int] = field(default_factory=dict)
    faults: Mapping[Message, int] = field(default_factory=dict)
    """Errors that have been found and not raised yet, each with its line."""
    origins: Mapping[Place, "Document"] = field(default_factory=dict, repr=False)
    """For each piece that was copied in from another file, that file."""

    @property
    def from_file(self) -> bool:
        """Whether it was read from a file that its author can edit. What a record stores has no lines."""
        return bool(self.lines)

    def error(self, place: Place, message: Message) -> GraderError:
        """An error about the value at `place`, for the caller to raise."""
        return GraderError(self.describe(place, message))

    def describe(self, place: Place, message: Message) -> Message:
        """The message after the file, the line and the keys of `place`. Lists are counted from 1."""
        if origin := self.origins.get(place[:2]):
            return origin.describe(place, message)
        where = f"{self.name}:{line}" if (line := self.line_of(place)) else self.name
        path = ".".join(str(key + 1 if isinstance(key, int) else key) for key in place)
        return located(f"{where}: {path}" if path else where, message)

    def line_of(self, place: Place) -> int:
        """The line of `place`, or of as much of it as is written. It is 0 for the file as a whole."""
        known: Place = ()
        for key in place:
            if (*known, key) in self.lines:
                known = (*known, key)
        return self.lines[known] if known else 0

    def with_fault(self, place: Place, message: Message) -> "Document":
        """A copy with one more error, to be reported with the rest."""
        return replace(self, faults={**self.faults, self.describe(place, message): self.line_of(place)})

    def validate(self, model: type[Model]) -> Model:
        """The data as a `model`. Raises GraderError with a line for each slip."""
        if self.faults:
            raise GraderError(one_per_line(self.faults))
        try:
            return model.model_validate(data := without_empty(self.data))
        except ValidationError as failure:
            found = refusals(failure, model, data)[:_MOST_ERRORS]
            raise GraderError(one_per_line(self.describe(*refusal[:2]) for refusal in found)) from None

    def patched(self, patch: Mapping[str, Any], written_at: Place | None = None) -> "Document":
        """A copy with `patch` merged in, key by key. A null removes a key; a list replaces a list."""
        lines = dict(self.lines)
        if written_at is not None:
            depth = len(written_at)
            lines |= {
                place[depth:]: line for place, line in self.lines.items() if place[:depth] == written_at
            }
        return replace(self, data=_merged(self.data, patch), lines=lines)


class Refusal(NamedTuple):
    """One thing that a model refuses."""

    place: Place
    message: Message
    is_of_the_key: bool = False
    """The key is at fault, and not its value."""
    meant: str | None = None
    """The key that was probably meant."""
    cut: str | None = None
    """The key whose value a comma has cut short."""
    may_be_left_out: bool = True


def refusals(failure: ValidationError, model: type[BaseModel], data: Any) -> list[Refusal]:
    """What is wrong with the data, without what only follows from a misspelt key or a stray comma."""
    errors = [error for error in failure.errors() if not _is_echo(error)] or failure.errors()
    found = [_refusal(error, model, data) for error in errors]
    follow = {(*one.place[:-1], key) for one in found for key in (one.meant, one.cut) if key}
    return [one for one in found if one.is_of_the_key or one.place not in follow]


def _refusal(error: ErrorDetails, model: type[BaseModel], data: Any) -> Refusal:
    place = _place(error)
    section = section_at(model, place[:-1], data)
    if error["type"] != "extra_forbidden":
        fields = zip(keys_of(section), section.model_fields.values(), strict=True) if section else ()
        is_needed = any((key,) == place[-1:] and info.is_required() for key, info in fields)
        return Refusal(place, explain_refusal(error), "[key]" in error["loc"], may_be_left_out=not is_needed)
    key, beside = str(place[-1]), reduce(member_of, place[:-1], data)
    keys = list(beside) if isinstance(beside, dict) and key in beside else [key]
    if error["input"] is None:
        before = [own for own in keys[: keys.index(key)] if beside[own] is not None]
        return Refusal(place, _CUT_AT_A_COMMA, True, cut=before[-1] if before else None)
    meant = meant_key(key, [own for own in keys_of(section) if own not in keys]) if section else None
    if meant:
        fix = Message("did-you-mean", 'Did you mean "{name}"?', name=meant)
    else:
        fix = where_it_goes(key, error["input"], model, section)
    return Refusal(place, Message("unknown-key", "is not a known key. {fix}", fix=fix), True, meant)


def read_yaml(path: Path, *, with_faults: bool = False) -> Document:
    """The document in a file. Raises GraderError if it cannot be opened or is not YAML: see `parse_yaml`."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GraderError(
            Message(
                "cannot-open",
                "{path}: cannot be opened ({cause}). Check the name and folder.",
                path=path,
                cause=system_cause(error),
            )
        ) from None
    return parse_yaml(yaml_source(data, str(path)), str(path), with_faults=with_faults)


def yaml_source(data: bytes, name: str) -> str:
    """The text of a YAML file, in whatever encoding. `name` is what errors call it."""
    try:
        return decode(data)
    except FileError as problem:
        # The readers' advice on a PDF or a document is to send a table, which is no use here.
        why = _NOT_PLAIN_TEXT if problem.code == "not-answers" else problem.message
        raise GraderError(located(name, why)) from None


def parse_yaml(text: str, name: str, *, with_faults: bool = False) -> Document:
    """The document in a text. `name` is what errors call it.

    Reading goes on past a value that is not YAML. Those errors are raised together or, `with_faults`, left in the document.
    """
    lines, faults = (
        _plain_indentation(text).replace("![", f"{_NOT_A_TAG}![").split("\n"),
        dict[Message, int](),
    )
    while True:
        builder = _Builder(name, yaml.parse("\n".join(lines), Loader=_LOADER))
        try:
            data = builder.document()
            break
        except yaml.MarkedYAMLError as error:
            line = error.problem_mark.line + 1 if error.problem_mark else 0
            faults[located(f"{name}:{line}" if line else name, explain_syntax(error))] = line
            if len(faults) >= _MOST_ERRORS or not _pass_over(lines, error):
                raise GraderError(one_per_line(faults)) from None
        except yaml.YAMLError:
            raise GraderError(located(name, _NOT_PLAIN_TEXT)) from None
    faults |= builder.faults
    if faults and not (with_faults and isinstance(data, dict)):
        raise GraderError(one_per_line(faults))
    if not isinstance(data, dict):
        raise GraderError(
            Message(
                "yaml-syntax",
                '{name}: expected lines such as "id: exam1". Put a space after each colon.',
                name=name,
            )
        )
    return Document(name, data, builder.lines, faults)


def _pass_over(lines: list[str], error: yaml.MarkedYAMLError) -> bool:
    """Take out the value that an error is in, with the lines that continue it. Returns whether there is one."""
    is_unclosed = "flow" in (error.context or "") or "quoted" in (error.context or "")
    mark = error.context_mark if is_unclosed else error.problem_mark
    found = _KEY.match(lines[mark.line]) if mark and mark.line < len(lines) else None
    if not mark or not found or mark.column < found.end() or UNREADABLE in lines[mark.line]:
        return False
    lines[mark.line] = f"{found[0]} {UNREADABLE}"
    for number in range(mark.line + 1, len(lines)):
        if lines[number][: len(found[1]) + 1].strip():
            break
        lines[number] = ""
    return True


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
        self.faults: dict[Message, int] = {}

    def fail(self, event: Any, message: Message) -> GraderError:
        return GraderError(located(f"{self.name}:{_line(event)}", message))

    def note(self, event: Any, message: Message) -> None:
        self.faults[self.fail(event, message).message] = _line(event)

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
            value = value and value.replace(_NOT_A_TAG, "")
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
        values, events = [], []
        for index, event in enumerate(self.members()):
            self.lines[(*place, index)] = _line(event)
            values.append(self.value(event, (*place, index)))
            events.append(event)
        if place[-1:] == ("one_of",) and _has_decimal_commas(events):
            self.note(
                events[0],
                Message("cut-at-comma", "in a list, a comma parts two values. Write decimals with a point."),
            )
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
                self.note(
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


def _has_decimal_commas(members: list[Any]) -> bool:
    """Whether a list is like [0,25, 0,3], where some commas have a space after them and some stand between digits."""
    if not all(
        isinstance(member, yaml.ScalarEvent) and member.value.lstrip("-").isdigit() for member in members
    ):
        return False
    tight = [second.start_mark.index - first.end_mark.index == 1 for first, second in pairwise(members)]
    return any(tight) and (
        (not all(tight) and not any(map(all, pairwise(tight)))) or [m.value for m in members].count("0") > 1
    )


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


def without_empty(data: Any) -> Any:
    """A key with nothing after it is the same as no key, unless it is the tail of a text cut at a comma."""
    if isinstance(data, dict):
        kept = {key: value for key, value in data.items() if value is not None or not key.isidentifier()}
        return {key: without_empty(value) for key, value in kept.items()}
    return [without_empty(value) for value in data] if isinstance(data, list) else data
