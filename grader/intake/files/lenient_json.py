"""JSON as people type it: comments, spare or missing commas, any quotes, repeated keys, several documents."""

import json
import re
from typing import TypeAlias

from grader.files.cells import NumberCell
from grader.files.file_errors import ANSWERS, LEVELS, MAX_ANSWERS, MB, FileError, check_limit, too_large
from grader.messages.excerpts import excerpt
from grader.messages.message import Message


class Pairs(tuple[tuple[str, "Value"], ...]):
    """An object's members in order, repeated keys included."""


Value: TypeAlias = "Pairs | list[Value] | str | bool | None"

MAX_NESTING = 20
_MAX_TYPED_BYTES = MB // 2
_STRICT = json.JSONDecoder(
    object_pairs_hook=Pairs, parse_float=NumberCell, parse_int=NumberCell, parse_constant=str, strict=False
)
_GAP = re.compile(r"(?:[\s\u200b]+|//[^\n\r]*|#(?![A-Z¡¿]{2}|N/)[^\n\r]*|/\*.*?\*/)*+", re.DOTALL)
_STRING = re.compile(
    r'"((?:[^"\\\n]|\\.)*+)"(?=\s*(?:[,:}\]/#"]|$))'
    r'|["“”„«]((?:[^"“”»\\\n]|\\.)*+)["“”»]'
    r"|['‘’]((?:[^'‘’\\\n]|\\.)*+)['‘’]",
    re.MULTILINE,
)
_BARE_KEY = re.compile(r"[\w.]+")
# In an object a comma followed by a figure is a decimal comma, unless that figure starts the next key.
_BARE = r"""(?:\([^()"\n]*+\)|[^,:{}\[\]"“”'\n\r/#]|/(?![/*])%s)++"""
_BARE_IN_LIST = re.compile(_BARE % "")
_BARE_IN_OBJECT = re.compile(_BARE % r"|(?<=\d),(?=\d)(?![\w.]*+\s*:)")
_NUMBER = re.compile(r"-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?")
_WORDS = {"null": None, "None": None, "true": True, "True": True, "false": False, "False": False}
_ESCAPE = re.compile(r"""\\(?:u[0-9a-fA-F]{4}|["'\\/nt])""")
_BROKEN = Message(
    "broken-json",
    'The JSON breaks off in line {line}, at "{text}". Check the quotes, commas and brackets there.',
)


def looks_like_json(text: str) -> bool:
    """Whether the text starts as a JSON object, or a list of objects or lists, does."""
    return re.match(r"\{|\[\s*(?:[\[{\]/]|$)", text[_skip(text, 0) :][:200]) is not None


def parse_documents(text: str) -> list[Value]:
    """Each object or list in the text. Raises FileError at the line where it breaks off."""
    check_limit(sum(map(text.count, ",[{")), MAX_ANSWERS, ANSWERS)
    documents: list[Value] = []
    at = _skip(text, 0)
    is_strict = True
    while at < len(text):
        try:
            document, at = _STRICT.raw_decode(text, at) if is_strict else _Reader(text, at).document()
        except (ValueError, RecursionError) as error:
            if len(text) > _MAX_TYPED_BYTES:
                raise _broken(text, getattr(error, "pos", at)) from None
            is_strict = False
            continue
        if not isinstance(document, Pairs | list):
            raise _broken(text, at - 1)
        documents.append(document)
        at = _skip(text, at)
        at = _skip(text, at + 1) if text[at : at + 1] in (",", ";") else at
    return documents


def _skip(text: str, at: int) -> int:
    gap = _GAP.match(text, at)
    return gap.end() if gap else at


def _broken(text: str, at: int) -> FileError:
    at = max(0, min(at, len(text.rstrip()) - 1))
    line = text[text.rfind("\n", 0, at) + 1 :].partition("\n")[0].strip()
    return FileError(_BROKEN.fill(line=text.count("\n", 0, at) + 1, text=excerpt(line)))


def _unescaped(escape: re.Match[str]) -> str:
    return "'" if escape[0] == "\\'" else str(json.loads(f'"{escape[0]}"'))


class _Reader:
    def __init__(self, text: str, at: int) -> None:
        self._text, self._at = text, at

    def document(self) -> tuple[Value, int]:
        return self._value(_BARE_IN_LIST, 0), self._at

    def _takes(self, sign: str) -> bool:
        self._at = _skip(self._text, self._at)
        found = self._text.startswith(sign, self._at)
        if found:
            self._at += len(sign)
        return found

    def _match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self._text, _skip(self._text, self._at))
        self._at = match.end() if match else self._at
        return match

    def _string(self) -> str | None:
        match = self._match(_STRING)
        return _ESCAPE.sub(_unescaped, match[match.lastindex or 0]) if match else None

    def _value(self, bare: re.Pattern[str], depth: int) -> Value:
        if depth > MAX_NESTING:
            raise too_large(MAX_NESTING, LEVELS)
        if self._takes("{"):
            return self._object(depth + 1)
        if self._takes("["):
            return self._list(depth + 1)
        if (string := self._string()) is not None:
            return string
        if not (match := self._match(bare)):
            raise _broken(self._text, self._at)
        word = match[0].strip()
        return NumberCell(word) if _NUMBER.fullmatch(word) else _WORDS.get(word, word)

    def _object(self, depth: int) -> Pairs:
        members: list[tuple[str, Value]] = []
        while not self._takes("}"):
            if self._takes(",") or self._takes(";"):
                continue
            key = self._string()
            if key is None and (match := self._match(_BARE_KEY)):
                key = match[0]
            if key is None or not self._takes(":"):
                raise _broken(self._text, self._at)
            is_blank = self._text.startswith((",", "}"), _skip(self._text, self._at))
            members.append((key, None if is_blank else self._value(_BARE_IN_OBJECT, depth)))
        return Pairs(members)

    def _list(self, depth: int) -> list[Value]:
        values = []
        while not self._takes("]"):
            values.append(self._value(_BARE_IN_LIST, depth))
            self._takes(",")
        return values
