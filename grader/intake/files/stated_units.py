"""The unit that a heading or a question states for its answers, as in `P1.v_B (in metres per second)`."""

import difflib
import re
from functools import lru_cache
from typing import NamedTuple

from grader.files.text import fold
from grader.notation.typed.clean import clean
from grader.notation.typed.conversion import fits, is_unit
from grader.notation.typed.unit_words import WORDS
from grader.notation.units import UNITS

_BRACKET = re.compile(r"[(\[{]((?:[^()\[\]{}]|\([^()]*\))*)[)\]}]")
_CLAUSE_END = re.compile(r"[,;:?¿]|\.(?: |$)| [-–—/|] ")
_IN = re.compile(r"(?i)\b(?:in|en|units?|unidad(?:es)?)(?: (?:units of|unidades de))? ")
_MOST_WORDS = 6
# Brackets that are about marks, signs or rounding, or that name the quantity or its components.
_NO_UNIT = re.compile(
    r"\b(?:p(?:oin|un)?to?s?|marks?|optional|opcional|required|obligatori|see|ver|vease|fig|magnitud|modul"
    r"|vector|matri|formula|express?ion|integer|enter[oa]|number|numero|valu?[eo]|letter|letra|sign|sentido"
    r"|posit|negat|absolut|decimal|cifras|s\.?f|d\.?p|c?cw|\w*clockwise|\w*horari|max|approx|aprox)"
    r"|\b(?:speed|veloci|rapidez|ac+elera|torque|moment|force|fuerza|mas+a?\b|ang[lu]|distan|length|longitud"
    r"|radi(?:us|o)\b|diamet|posi[ct]ion|power|potencia|energ|ratio|relacion|reduc|time|tiempo|fre[cq]uenc"
    r"|input|output|entrada|salida|crank|manivela|slider|corredera|total|horizontal|vertical|normal|tangen)"
    r"|^[\d.,]* ?%?$|^\w$"
)
_DATUM = re.compile(r"(?:\b(?:at|for|with|when|a|para|con)\b|[^\s=]*+ ?=) ?-?\d[\d.,]* ?[^\s,;]*")
_FACTOR = re.compile(
    r"(?i)10 ?(?:\^|[⁰-⁹¹²³⁻])|\d000|thousand|hundred|tenth|\b(?:mil|miles|cientos|d[eé]cimas)\b"
)
_LONG_NAMES = [word for word in WORDS if len(word) > 4]


class Stated(NamedTuple):
    """What a heading says about the unit."""

    unit: str = ""
    unclear: str = ""
    """Words that may be a unit, and are not understood as one."""


def names_unit(text: str) -> bool:
    """Whether the text is a unit that changes what a number means. `teeth` and the Spanish `par` do not."""
    text = clean(text)
    # "in mm" is not inches times millimetres, and the t of v(t) is not tonnes.
    if text.lower().startswith("in ") or text == "t":
        return False
    return is_unit(text) and (not fits(text, UNITS["1"]) or bool(re.search("%|cent|cient|pct|/", text)))


@lru_cache(maxsize=4096)
def stated_unit(words: str, item: str = "") -> Stated:
    """The unit in the words around an item's name."""
    found = [_in_brackets(text, item) for text in _BRACKET.findall(words)]
    found += map(_in_prose, _clauses(_BRACKET.sub(",", words)))
    units = list(dict.fromkeys(stated.unit for stated in found if stated.unit))
    if len(units) > 1 and not _are_alike(units):
        return Stated(unclear=" / ".join(units))
    return Stated(units[-1]) if units else next((stated for stated in found if stated.unclear), Stated())


def _are_alike(units: list[str]) -> bool:
    """As in `in metres (m)`."""
    meanings = [set(WORDS.get(fold(unit), ())) for unit in units]
    return bool(set.intersection(*meanings))


def _clauses(text: str) -> list[str]:
    return [clause for part in _CLAUSE_END.split(text) if (clause := part.strip(" -–—/*"))]


def _in_brackets(text: str, item: str) -> Stated:
    """A bracket of a word or two may be a unit that we do not know, and so may one that mentions a unit."""
    if names_unit(text.strip()):
        return Stated(text.strip())
    found = [_in_prose(clause) for clause in _clauses(text)]
    best = max(found, key=lambda stated: (bool(stated.unit), bool(stated.unclear)), default=Stated())
    if best.unit and not _FACTOR.search(text):
        return best
    plain = _DATUM.sub("", fold(text))
    words = re.findall(r"[^\W\d_]+", plain)
    if any(len(word) > 1 and word not in ("in", "min") and names_unit(word) for word in words) or any(best):
        return Stated(unclear=text)
    is_own_name = set(words) <= set(re.split(r"[._]", fold(item))) and bool(words)
    is_harmless = is_own_name or is_unit(text) or all(map(_NO_UNIT.search, _clauses(plain)))
    is_short = len([word for word in words if word not in ("in", "en")]) <= 2
    return Stated(unclear=text) if is_short and not is_harmless else Stated()


def _in_prose(clause: str) -> Stated:
    """A clause states a unit if it is one, says `in` one, or ends in a symbol that no number comes before."""
    if names_unit(clause) and (len(clause) > 1 or clause in "m°º%"):
        return Stated(clause)
    for lead in reversed(list(_IN.finditer(clause))):
        words = clause[lead.end() :].split()[:_MOST_WORDS]
        if words and _FACTOR.match(words[0]):
            return Stated(unclear=" ".join(words))
        for count in range(len(words), 0, -1):
            unit, after = " ".join(words[:count]), " ".join(words[count:])
            # Not "in bar 3", nor "en s = 2".
            if names_unit(unit) and not re.match(r"=|\d+$", after):
                return Stated(unit)
        if words and not is_unit(words[0]) and _is_nearly_unit(words[0]):
            return Stated(unclear=" ".join(words))
    *before, last = clause.split()
    is_symbol = re.fullmatch(r"[cdk]?m{1,2}|rpm|rad|deg|kg|k[NW]|\S+[/·]\S+", last) and last != "m"
    is_datum = any(map(str.isdigit, "".join(before[-1:])))
    return Stated(last) if is_symbol and not is_datum and names_unit(last) else Stated()


def _is_nearly_unit(word: str) -> bool:
    """A unit's name with a slip in it, or in a neighbouring language."""
    return any(map(names_unit, difflib.get_close_matches(fold(word), _LONG_NAMES, n=1, cutoff=0.82)))
