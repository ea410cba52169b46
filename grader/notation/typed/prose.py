"""The words around a value: "the answer is", "approx.", "(3 s.f.)", and the name that it is given."""

import re

from grader.notation.typed import assumptions
from grader.notation.typed.conversion import fits, scale
from grader.notation.typed.doubts import Doubts
from grader.notation.units import Unit

_APPROXIMATELY = re.compile(
    r"\(app?rox\w*\.?\)|(?<![^\W\d])(?:app?rox(?:imadamente|imately)?|about|around|un[oa]s)(?![^\W\d])\.?",
    re.IGNORECASE,
)
_ANNOUNCEMENT = re.compile(
    r"^(?:(?:la |el |the |mi |my )?(?:final )?(?:respuesta|resultado|soluci[oó]n|answer|result)(?: final)?"
    r"(?: es| is)?|es|son|vale)"
    r"(?:: ?| )",
    re.IGNORECASE,
)
# A colon also divides, as in π:3 and √(3):2, and it may name components, as in x: 3, y: 4.
_HEADING = re.compile(
    r"^(?!π|pi\b|sqr|ra[ií]z|(?:arc ?|a)?(?:sen|sin|cos|tan|tg)|l(?:n|og) ?\d)"
    r"[^\W\d][\w .()\[\]/]*+: ?(?=\S)(?!.*[^\W\d] ?:)",
    re.IGNORECASE,
)
_SENTENCE = re.compile(
    r"^((?:la|el|las|los|the)(?: [^\W\d][\w/]*){1,8}?) (?:es|son|vale|is|are|equals)(?: de| igual a| equal to)?:? ",
    re.IGNORECASE,
)
_FIGURES = (
    r"s\.? ?f|d\.? ?p|c\.? ?s|sig(?:\.|nificant)? ?(?:fig(?:ure)?s?|digits?)|dec(?:\.|imal)? places?"
    r"|(?:cifras?|d[ií]gitos?)(?: (?:significativ[oa]s?|sig|decimal(?:es)?))?|decimal(?:e?s)?|dec|figures"
)
_ROUNDED = r"rounded|redondead[oa]|redondeando|correct"
_PRECISION = re.compile(
    rf"(?:[,;]? ?([(\[])|[,;]? )(?:(?:(?:{_ROUNDED}|approx\.?|aprox\.?) )?(?:(?:to|a|con|with) )?"
    rf"(?:\d\d? ?|(?:one|two|three|four|five|una?|dos|tres|cuatro|cinco) )(?:{_FIGURES})"
    r"|rounded|redondead[oa]|exact[oa]?)(?![^\W\d])\.?(?(1)[)\]])",
    re.IGNORECASE,
)
_NAME = r"(?!pi\b|π|e\b)[^\W\d]\w*+"
# What stands before the equals sign in sin θ = 0.5, v² = 25, d/2 = 4 and 1/i = 3 is not the answer itself.
_FUNCTION_OF_NAME = re.compile(
    rf"(?:sen|sin|cos|tan|tg|ln|log|sqrt|√)(?:\^\(?\d\)?)?[ (]*{_NAME}\)?|\|?{_NAME}\|?(?:\^\(?-?\d\)?| ?[*/] ?\d+)"
    rf"|\d+ ?[*/·] ?{_NAME}|(?:.* )?(?:menos|minus|negativ[eoa]|no|not|mitad|half|doble|twice)(?: .*)?",
    re.IGNORECASE,
)


def without_prose(text: str, formula: bool = False) -> str:
    """Drop "the answer is", "approx.", a leading equals sign and closing punctuation."""
    text = _APPROXIMATELY.sub(lambda found: "=" if found.end() < len(found.string) else "", text)
    text = _ANNOUNCEMENT.sub("", text)
    if not formula or re.search(r"\S: ", text):
        text = _HEADING.sub("", text)
    text = re.sub(r"[-=]>|:?=[= ]*+(?!>)|⇒", "=", text).lstrip("= ").rstrip()
    return re.sub(r"(?:\.{3}|(?<![.,;])[.,;])$", "", text).strip()


def as_equation(text: str) -> str:
    """A sentence such as "la velocidad de B es de 5 m/s" with an equals sign for its verb."""
    return _SENTENCE.sub(r"\1 = ", text)


def without_precision(text: str) -> str:
    """The text without a note on its rounding, such as "(3 s.f.)" or "con dos decimales"."""
    return _PRECISION.sub("", text)


def note_name(text: str, unit: Unit, shared_unit: str, doubts: Doubts) -> None:
    """Record that the name before the value is left out, if it may say something about that value.

    It may if it is a function of the answer, or if it holds another unit than the one in use, as `n_rpm` does.
    """
    found = re.match(r"([^=:]+?) ?[=:]", text)
    if not found:
        return
    words = [] if shared_unit or text[0].isdigit() else re.findall(r"(?<=[_ ,])[^\W\d_][\w/^]+", found[1])
    other_unit = any(
        word != "in" and fits(word, unit) and scale(word, unit, Doubts(doubts.habit)) != 1 for word in words
    )
    if other_unit or _FUNCTION_OF_NAME.fullmatch(found[1]):
        doubts.assume(assumptions.NAME, text=found[1])
