"""The kinds of field that problem files are made of. Every YAML scalar arrives as text."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, PlainValidator, model_validator
from pydantic_core import CoreSchema, core_schema

from grader._language import Language
from grader.notation._numeric import Array, Values, evaluate
from grader.notation._parser import parse_formula
from grader.notation._tree import Node, names_in
from grader.notation._units import Unit, parse_unit


class Strict(BaseModel):
    """A section of a file. A misspelt key is an error, not a silent default."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


@dataclass(frozen=True)
class Formula:
    text: str
    tree: Node

    @classmethod
    def parse(cls, written: object) -> "Formula":
        """From text, or from a YAML list of formulas, which is a vector."""
        if isinstance(written, Formula):
            return written
        if isinstance(written, list):
            written = "[" + ", ".join(cls.parse(member).text for member in written) + "]"
        if not isinstance(written, str):
            raise ValueError("write a formula here")
        return cls(written, parse_formula(written))

    @property
    def names(self) -> tuple[str, ...]:
        return names_in(self.tree)

    def __call__(self, values: Values) -> Array:
        return evaluate(self.tree, values)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.parse)


class Wording(Strict):
    """Text in both languages. Plain text stands for the same words in both."""

    en: str
    es: str

    @model_validator(mode="before")
    @classmethod
    def _same_in_both(cls, written: object) -> object:
        return {"en": written, "es": written} if isinstance(written, str) else written

    def say(self, language: Language) -> str:
        return self.es if language == "es" else self.en


UnitField = Annotated[Unit, PlainValidator(lambda text: parse_unit(str(text)))]
