"""JSON Schemas for editors, from the models that grader itself reads files with.

Pydantic's own schemas describe what the models hold, not what may be written: here a formula may be a
number or a list, one member may stand for a list, and any key may be left empty.
"""

import json
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, PlainValidator, StringConstraints

from grader.bank.schema import ProblemFile
from grader.course.assignment import Assignment
from grader.files.fields import as_list
from grader.machines.registry import KINDS, spec_of
from grader.machines.spec import MachineSpec

Schema = dict[str, Any]

_DRAFT = "http://json-schema.org/draft-07/schema#"
_WRITTEN: Schema = {"not": {"type": "object"}}
_TEXT: Schema = {"not": {"type": ["object", "array"]}}
_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum"}
_TYPES = {int: "integer", float: "number", bool: "boolean"}
# What grader reads as a number or a flag, and some parsers as text.
_AS_TEXT = {
    int: r"^[-+]?\d+$",
    float: r"^[-+]?[\d.,]+([eE][-+]?\d+)?$",
    bool: "^([Yy]es|[Nn]o|[Oo]n|[Oo]ff)$",
}


def schema_text(kind: Literal["problem", "assignment"]) -> str:
    """The JSON Schema of a problem file or of an assignment file."""
    return json.dumps(_problem() if kind == "problem" else _assignment(), indent=1) + "\n"


def _assignment() -> Schema:
    writer = _Writer(complete=True)
    return {"$schema": _DRAFT, **writer.section(Assignment), "definitions": writer.definitions}


def _problem() -> Schema:
    """The schema of a problem. A case may give or remove any key, so inside a problem none is required."""
    writer = _Writer(complete=False)
    whole = writer.of(ProblemFile)
    keys = writer.definitions["ProblemFile"]["properties"]
    keys["cases"]["additionalProperties"] = keys["changes"] = whole
    needs = {"if": {"required": ["cases"]}, "else": {"required": _required(ProblemFile)}}
    return {"$schema": _DRAFT, "type": "object", "allOf": [whole, needs], "definitions": writer.definitions}


def _required(model: type[BaseModel]) -> list[str]:
    return [info.alias or name for name, info in model.model_fields.items() if info.is_required()]


class _Writer:
    """Writes the schemas of types, and keeps a definition for each model that it meets."""

    def __init__(self, *, complete: bool) -> None:
        self.complete = complete
        self.definitions: dict[str, Schema] = {}
        self._names: dict[type, str] = {}

    def of(self, kind: Any, *marks: Any) -> Schema:
        """The schema of a type, with the marks that annotate it."""
        origin, members = get_origin(kind), get_args(kind)
        if origin is Annotated:
            return self.of(*members, *marks)
        if kind is MachineSpec:
            return {"anyOf": [self.of(spec_of(name)) for name in KINDS]}
        if any(isinstance(mark, PlainValidator) for mark in marks):
            return _WRITTEN
        if origin in (Union, UnionType):
            options = [self.of(member, *marks) for member in members if member is not NoneType]
            return options[0] if len(options) == 1 else {"anyOf": options}
        schema = self._bare(kind, marks)
        for mark in marks:
            if isinstance(mark, BeforeValidator):
                schema = self._widened(schema, mark)
        return schema

    @staticmethod
    def _widened(schema: Schema, mark: BeforeValidator) -> Schema:
        if mark.func is as_list:
            return {"if": {"type": "array"}, "then": schema, "else": schema["items"]}
        return (
            schema if "minimum" in schema or "exclusiveMinimum" in schema else {"anyOf": [schema, _WRITTEN]}
        )

    def _bare(self, kind: Any, marks: tuple[Any, ...]) -> Schema:
        origin, members = get_origin(kind), get_args(kind)
        if origin is Literal:
            return {"enum": [*members, None]}
        if origin is dict:
            keys = self.of(members[0])
            named = {"propertyNames": keys} if keys.keys() & {"enum", "pattern"} else {}
            return {"type": ["object", "null"], **named, "additionalProperties": self.of(members[1])}
        if origin is tuple and members[-1] is not ...:
            size = {"minItems": len(members), "maxItems": len(members)}
            return {"type": ["array", "null"], "items": [self.of(member) for member in members], **size}
        if origin in (list, tuple):
            return {"type": ["array", "null"], "items": self.of(members[0])}
        if kind is str or kind in _TYPES:
            return _scalar(kind, marks)
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            return self._reference(kind)
        return {} if kind is Any else _WRITTEN

    def _reference(self, model: type[BaseModel]) -> Schema:
        if model not in self._names:
            name = model.__name__
            if name in self._names.values():
                name = model.__module__.split(".")[2].title().replace("_", "") + name
            self._names[model] = name
            self.definitions[name] = self.section(model)
        return {"$ref": f"#/definitions/{self._names[model]}"}

    def section(self, model: type[BaseModel]) -> Schema:
        """The schema of a model's keys."""
        keys = {
            info.alias or name: self.of(info.annotation, *info.metadata)
            for name, info in model.model_fields.items()
        }
        # A model that is looked at before it is read has a short form, such as one text for both languages.
        short = any(
            rule.info.mode == "before" for rule in model.__pydantic_decorators__.model_validators.values()
        )
        schema: Schema = {} if short else {"type": ["object", "null"]}
        schema |= {"required": _required(model)} if self.complete and _required(model) else {}
        # A parser of YAML 1.1 reads the key `on` as true, which only a list of names can allow.
        closed = (
            {"propertyNames": {"enum": [*keys, True]}} if "on" in keys else {"additionalProperties": False}
        )
        return schema | {"properties": keys} | closed


def _scalar(kind: type, marks: tuple[Any, ...]) -> Schema:
    if kind is str:
        patterns = [mark.pattern for mark in marks if isinstance(mark, StringConstraints) and mark.pattern]
        return _TEXT | {"pattern": patterns[0]} if patterns else _TEXT
    bounds = {word: getattr(m, key) for m in marks for key, word in _BOUNDS.items() if hasattr(m, key)}
    return {"type": [_TYPES[kind], "string", "null"], "pattern": _AS_TEXT[kind], **bounds}
