"""Cut an answer into its pieces without cutting inside brackets."""

import re
from collections.abc import Iterable
from itertools import accumulate, pairwise

from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.conversion import fits, is_unit
from grader.notation.units import Unit

_LABEL = re.compile(r"\|*+[^\W\d](?:[^\s,;<>!(\[]| ?[/*] ?| (?=[^\W\d]|\d$)| ?[(\[][^()\[\]]*+[)\]])*+")
# The t of m(t) is time, not tonnes; and a bare cm may name a centre of mass.
_UNIT_IN_LABEL = re.compile(
    r"(?:[^\W\d][\w ]*+[(\[](?:en |in )?(?!t\))([^()\[\]]+)[)\]]|(?i:(rpm|hz))"
    r"|[^\W\d][\w ]*? (?:en|in) ([^=:]{2,}?)) ?[=:]"
)


def outside(text: str, pattern: str) -> list[re.Match[str]]:
    """The matches that begin outside all brackets."""
    matches = list(re.finditer(pattern, text))
    if not matches or ("(" not in text and "[" not in text):
        return matches
    depths = [0, *accumulate((c in "([") - (c in ")]") for c in text)]
    return [found for found in matches if depths[found.start()] == 0]


def cut(text: str, gaps: Iterable[re.Match[str]]) -> list[str]:
    """The stripped pieces between the gaps."""
    spans = [(0, 0), *sorted(gap.span() for gap in gaps), (len(text), len(text))]
    return [text[before[1] : after[0]].strip() for before, after in pairwise(spans)]


def split(text: str, pattern: str) -> list[str]:
    """The pieces between the matches that are outside all brackets."""
    return cut(text, outside(text, pattern))


def groups(text: str) -> list[tuple[int, int]]:
    """Where each outermost pair of brackets begins and ends."""
    spans, depth, start = [], 0, 0
    for found in re.finditer(r"[][()]", text):
        if found[0] in "([":
            start, depth = found.start() if depth == 0 else start, depth + 1
        elif (depth := depth - 1) == 0:
            spans.append((start, found.end()))
    return spans


def unwrapped(text: str) -> str:
    """The text without the brackets that enclose all of it."""
    while groups(text) == [(0, len(text))]:
        text = text[1:-1].strip()
    return text


def is_label(text: str) -> bool:
    """Whether it can be the name on the left of an equals sign: `w2`, `|v_B|`, `s(θ)`, `w2/w1`."""
    return bool(_LABEL.fullmatch(text))


def is_list_label(text: str) -> bool:
    """Whether it can be the label of a vector, which may list its components: `(vx, vy) = (3, 4)`."""
    return all(map(is_label, split(unwrapped(text), "[,;]")))


def without_label(text: str) -> str:
    """What follows the last equals sign. Only labels may come before it."""
    *labels, value = split(text, "=")
    if not all(map(is_list_label, labels)):
        raise Refusal(causes.TWO_ANSWERS)
    return value


def split_shared_unit(text: str, wanted: Unit) -> tuple[str, str]:
    """The text, and the unit of the whole answer from a closing `[rpm]` or a label such as `n (rpm) =`."""
    text, bracketed = split_bracketed_unit(text)
    label = _UNIT_IN_LABEL.match(text)
    labelled = "".join(label.groups("")) if label else ""
    if not fits(labelled, wanted):
        return text, bracketed
    if bracketed and bracketed != labelled:
        raise Refusal(causes.TWO_UNITS, text=labelled, other=bracketed)
    return text, labelled


def split_bracketed_unit(text: str) -> tuple[str, str]:
    """The text without a closing `[m/s]`, and that unit."""
    found = re.search(r"\[([^][]+)\]$", text)
    if found and found.start() and is_unit(found[1]):
        return text[: found.start()].strip(), found[1].strip()
    return text, ""
