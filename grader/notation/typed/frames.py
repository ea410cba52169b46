"""The outward form of a vector or a matrix, whether it holds numbers or formulas."""

import re
from typing import NamedTuple

from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.conversion import is_unit
from grader.notation.typed.pieces import groups, outside, split, unwrapped

_HAT = "\N{COMBINING CIRCUMFLEX ACCENT}"
_AXIS = re.compile(rf"(?<![A-Za-z_])(?:([ijkîĵIJK])[{_HAT}^]?|[ue]_?([xyz])|(x){_HAT}|([ŷẑ]))(?![^\W\d])")
_AXES = {letter: axis for axis, letters in enumerate(["iîx", "jĵyŷ", "kzẑ"]) for letter in letters}
_TERM = r"(?<=[^-+*·/^ ])(?<!\d[eE]) ?(?=[-+])|[,;] "
_TRANSPOSED = re.compile(r"(?<=[)\]])(?:\^?T|\^t|\^\(T\)|')(?!\w)")
_CONSTRUCTOR = re.compile(r"^(?:(?:np\.|numpy\.)?array|matri[xz]|vector) ?(?=[(\[])", re.IGNORECASE)


class Frame(NamedTuple):
    """The parts of `100·(3, 4)^T/2 m/s`."""

    inside: str
    factor: str = ""
    unit: str = ""
    bracketed: bool = False
    transposed: bool = False
    loose_factor: str = ""
    """A factor that could as well number the answer, as in `2 (3, 4)`."""


def frame(text: str) -> Frame:
    """The bracketed list in a text and what surrounds it. Any other text is all `inside`."""
    text = re.sub(r"(?s)^<(.*)>", r"(\1)", _CONSTRUCTOR.sub("", text))
    lists = [(start, end) for start, end in groups(text) if _holds_list(text[start:end])]
    if len(lists) != 1:
        return Frame(text)
    start, end = lists[0]
    transposed = _TRANSPOSED.match(text, end)
    before, after = text[:start].strip(), text[transposed.end() if transposed else end :].strip()
    divisor, typed_unit = _divisor_and_unit(re.sub(r"^[xX*·] ?(?=10)", "*", after))
    one_factor = not outside(before, r"[;\n\t∠]|,(?!\d)|(?<=[^eE^])[-+]|[/^]$") and not has_axes(before)
    if not one_factor or divisor[:1] not in ("", "/", "*", "·") or outside(divisor, r"[,;]\s|(?<!\^)[-+]"):
        return Frame(text)
    coefficient = f"{before}1" if before in ("", "-", "+") else before.rstrip("*· ")
    factor = f"({coefficient}){divisor}" if before or divisor else ""
    loose = before if re.fullmatch(r"[(\[]?\d\d?[.)\]]?\s|\d\d?\.", text[:start]) else ""
    return Frame(unwrapped(text[start:end]), factor, typed_unit, True, bool(transposed), loose)


def _holds_list(group: str) -> bool:
    inside = unwrapped(group)
    return has_axes(inside) or bool(outside(inside, r"[,;\n\t∠]|(?<![-+*·/^]) (?![-+*·/^] )|(?<=[\])])[\[]"))


def _divisor_and_unit(after: str) -> tuple[str, str]:
    if is_unit(after):
        return "", after
    divisor, _, ending = after.partition(" ")
    return (divisor, ending) if is_unit(ending) else (after, "")


def has_axes(text: str) -> bool:
    """Whether the text has a unit vector, such as i or u_x."""
    return bool(_AXIS.search(text))


def along_axes(text: str, length: int | None) -> tuple[list[str], str]:
    """The components of `3i - 4j m/s` as texts, and the unit that follows them all."""
    end = list(_AXIS.finditer(text))[-1].end()
    text, typed_unit = (text[:end], text[end:].strip()) if is_unit(text[end:]) else (text, "")
    terms = [_term(term) for term in split(text, _TERM)]
    coefficients = dict(terms)
    if len(coefficients) < len(terms):
        raise Refusal(causes.TWO_ANSWERS)
    count = max(min(length or 2, 3), max(coefficients) + 1)
    return [coefficients.get(axis, "0") for axis in range(count)], typed_unit


def _term(term: str) -> tuple[int, str]:
    """The axis of `-3.5 j`, `j·3.5` or `j/2`, and the text of its coefficient."""
    found = list(_AXIS.finditer(term))
    if len(found) != 1 or not outside(term, _AXIS.pattern):
        raise Refusal(causes.NOT_A_VECTOR)
    before, after = (
        term[: found[0].start()].strip("*· ").removeprefix("+"),
        term[found[0].end() :].strip("*· "),
    )
    trailing = not after or after[0] == "/" or is_unit(after)
    if not before.strip("+- "):
        coefficient = f"{before}1{after}" if trailing else before + after
    elif trailing:
        coefficient = f"{before} {after}".strip()
    else:
        raise Refusal(causes.NOT_A_VECTOR)
    return _AXES["".join(found[0].groups("")).lower()], coefficient
