"""What a content stream draws. It shows that something is there, and is never read as an answer."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from pypdf.generic import ContentStream

_Matrix = tuple[float, ...]
Point = tuple[float, float]

_IDENTITY: _Matrix = (1, 0, 0, 1, 0, 0)
_SHOWS_TEXT = (b"Tj", b"TJ", b"'", b'"')
_MOST_DEPTH = 4
_MOST_BYTES = 3_000_000


class Shown(NamedTuple):
    """A run of text, as codes in its font."""

    font: str
    codes: bytes


def shown_text(stream: Any, depth: int = 0) -> Iterator[Shown]:
    """The runs of text that a field's appearance shows."""
    font = ""
    for operands, operator in _operations(stream):
        if operator == b"Tf":
            font = str(operands[0])
        elif operator in _SHOWS_TEXT and (codes := _codes(operands).strip()):
            yield Shown(font, codes)
        elif operator == b"Do" and (inner := _form(stream, operands[0], depth)) is not None:
            yield from shown_text(inner, depth + 1)


def drawn_points(stream: Any, owner: Any, matrix: _Matrix = _IDENTITY, depth: int = 0) -> Iterator[Point]:
    """Where each run of text starts, each stroke passes and each picture has its centre. `owner` has the resources."""
    saved, line = [], _IDENTITY
    for operands, operator in _operations(stream):
        if operator == b"q":
            saved.append(matrix)
        elif operator == b"Q" and saved:
            matrix = saved.pop()
        elif operator == b"cm":
            matrix = _product(tuple(map(float, operands)), matrix)
        elif operator in (b"BT", b"Tm"):
            line = tuple(map(float, operands)) or _IDENTITY
        elif operator in (b"Td", b"TD"):
            line = _product((1, 0, 0, 1, *map(float, operands)), line)
        elif operator in _SHOWS_TEXT and _codes(operands).strip():
            yield _placed(line[4], line[5], matrix)
        elif operator in (b"l", b"c"):
            yield _placed(float(operands[-2]), float(operands[-1]), matrix)
        elif operator == b"Do" and (inner := _form(owner, operands[0], depth)) is not None:
            own = tuple(map(float, inner["/Matrix"])) if "/Matrix" in inner else _IDENTITY
            yield from drawn_points(inner, inner, _product(own, matrix), depth + 1)
        elif operator == b"Do":
            yield _placed(0.5, 0.5, matrix)


def _operations(stream: Any) -> list[tuple[Any, bytes]]:
    if stream is None or len(stream.get_data()) > _MOST_BYTES:
        return []
    return ContentStream(stream, None, "bytes").operations


def _form(owner: Any, name: str, depth: int) -> Any:
    """The content that is drawn under a name, or None if it is a picture."""
    try:
        found = owner["/Resources"]["/XObject"][name]
    except KeyError:
        return None
    return found if found.get("/Subtype") == "/Form" and depth < _MOST_DEPTH else None


def _codes(operands: list[Any]) -> bytes:
    parts = operands[-1] if operands and isinstance(operands[-1], list) else operands[-1:]
    return b"".join(part for part in parts if isinstance(part, bytes))


def _placed(x: float, y: float, matrix: _Matrix) -> Point:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def _product(first: _Matrix, then: _Matrix) -> _Matrix:
    turn = (*then[:4], 0, 0)
    return (
        *_placed(first[0], first[1], turn),
        *_placed(first[2], first[3], turn),
        *_placed(first[4], first[5], then),
    )
