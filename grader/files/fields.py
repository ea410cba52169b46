"""The kinds of field that problem, machine and assignment files are made of. Every YAML scalar arrives as text."""

import re
from typing import Annotated, Any, NamedTuple, Self

from pydantic import BaseModel, ConfigDict, PlainValidator, model_validator

from grader.messages.errors import InvalidValue
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.units import Unit, parse_unit

PLACEHOLDER = re.compile(r"\{(\w+)\}")
NAME_PATTERN = r"^[A-Za-z][A-Za-z0-9_]*$"
CODE_PATTERN = r"^[a-z0-9]+(-[a-z0-9]+)*$"


class Strict(BaseModel):
    """A section of a file. A misspelt key is an error, not a silent default."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Wording(Strict):
    """Text in one language or both. Where one is missing the other stands in, and plain text is the same in both."""

    en: str = ""
    es: str = ""

    @model_validator(mode="before")
    @classmethod
    def _same_in_both(cls, written: object) -> object:
        return {"en": written, "es": written} if isinstance(written, str) else written

    @model_validator(mode="after")
    def _one_will_do(self) -> Self:
        if not self.model_fields_set & {"en", "es"}:
            raise InvalidValue(Message("no-text", 'write the text under "es", "en" or both'))
        for missing, other in ("en", self.es), ("es", self.en):
            if missing not in self.model_fields_set:
                vars(self)[missing] = other
        return self

    def is_written_in(self, language: Language) -> bool:
        """Whether its author wrote it in this language, or as plain text."""
        return language in self.model_fields_set

    def say(self, language: Language) -> str:
        """The Spanish for a reader of Spanish, and the English for any other."""
        return self.es if language == "es" else self.en


class Amount(NamedTuple):
    """A tolerance. `1%` has no unit and the size 0.01; `0.2 deg` has both as written."""

    size: float
    unit: Unit | None


def as_list(written: object) -> list[Any]:
    """What was written, as a list. Where a list is expected, one member may stand alone."""
    return written if isinstance(written, list) else [written]


def _amount(written: object) -> Amount:
    found = re.fullmatch(r"±?\s*(\d+(?:[.,]\d+)?)\s*([^\d\s.,].*)", str(written).strip())
    if not found:
        raise InvalidValue(
            Message(
                "invalid-margin", '"{written}" needs a % sign or a unit, as in 2% or 0.5 deg', written=written
            )
        )
    size = float(found[1].replace(",", "."))
    return Amount(size / 100, None) if found[2] == "%" else Amount(size, parse_unit(found[2]))


def _share(written: object) -> float:
    if str(written).strip() == "0":
        return 0.0
    if not str(written).endswith("%") or (size := _amount(written).size) > 1:
        raise InvalidValue(
            Message(
                "invalid-percentage",
                '"{written}" should be a percentage from 0% to 100%, with its % sign',
                written=written,
            )
        )
    return size


Margin = Annotated[Amount, PlainValidator(_amount)]
Share = Annotated[float, PlainValidator(_share)]
UnitField = Annotated[Unit, PlainValidator(lambda text: parse_unit(str(text)))]
