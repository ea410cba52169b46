"""Words and arrows that give the sense of a motion, a force or a torque."""

import re

from grader.notation.typed import assumptions, causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.reading import Sense
from grader.notation.units import ANGLE, Unit

_HANDS = r"(?:las )?(?:agujas|manecillas)(?: del? (?:un )?reloj)?"
_WORDS: dict[Sense, str] = {
    "ccw": r"(?:counter|anti)[- ]?clock[- ]?wise|c\.?c\.?w|a\.?c\.?w"
    r"|(?:anti|contra)[- ]?horari[oa](?:mente)?"
    rf"|lev[oó]gir[oa]|(?:al )?(?:contrario|opuesto|inverso|(?:en )?contra) (?:(?:al de|a|de) )?{_HANDS}"
    r"|(?:contrario|opuesto) al (?:del )?(?:reloj|horario)",
    "cw": r"clock[- ]?wise|c\.?w|horari[oa](?:mente)?|dextr[oó]gir[oa]|del reloj"
    rf"|(?:a favor de |de |seg[uú]n |como )?{_HANDS}",
    "up": r"up(?:wards?)?|arriba|ascendente|subiendo|sube",
    "down": r"down(?:wards?)?|abajo|descendente|bajando|baja",
    "right": r"right(?:wards?)?|derecha|dcha",
    "left": r"left(?:wards?)?|izquierda|izq|izda|izqda",
    "outward": r"out(?:wards?)?|a?fuera|exterior",
    "inward": r"inwards?|a?dentro|interior|(?<=el )centro|(?<=the )cent(?:re|er)",
}
_ARROWS: dict[Sense, str] = {
    "ccw": "↺⟲⤺↶🔄",
    "cw": "↻⟳⤻↷🔃",
    "up": "↑⬆⇧",
    "down": "↓⬇⇩",
    "right": "→➡⇨",
    "left": "←⬅⇦",
}
_OPPOSITES = [{"ccw", "cw"}, {"up", "down"}, {"right", "left"}, {"outward", "inward"}]
_LEAD_IN = (
    r"(?:(?:en|el|la|a|con|de|hacia|para|sentido|direcci[oó]n|giro|gira|girando|radialmente"
    r"|in(?= the| an? | c| anti)|the|to|towards?|radially|direction|sense|turning|rotating):? ){0,5}"
)
_SENSE_WORD = re.compile(
    rf"(?<![^\W\d]){_LEAD_IN}(?:{'|'.join(f'(?P<{sense}>{words})' for sense, words in _WORDS.items())})"
    rf"(?: (?:direction|sense))?(?![^\W\d])\.?|[{''.join(_ARROWS.values())}]",
    re.IGNORECASE,
)
_ALONG_Z = re.compile(r" ?[*·]? ?\((?:(-)|\+)? ?(?:k|z|[ue]_?z)\N{COMBINING CIRCUMFLEX ACCENT}?\)(?! ?=)")
_ZERO = r"-?0(?:[.,]0*)?"
_ONLY_Z = re.compile(
    rf"(?<![^\s=])[(\[<] ?{_ZERO}([,;] ?|\s){_ZERO}\1((?:[^][()<>,;\s]|(?<=\d),(?=\d))+) ?[)\]>](?:\^T)?"
)


def without_z_axis(text: str, unit: Unit, positive: Sense | None, doubts: Doubts) -> str:
    """The component along the axis about which counter-clockwise is positive: `-5k`, `5 (-k)` or `(0, 0, -5)`.

    In 3k rpm, k is a thousand.
    """
    if positive != "ccw" or unit.dimension == ANGLE:
        return text
    text = _ALONG_Z.sub(lambda found: " clockwise" if found[1] else "", _ONLY_Z.sub(r"\2", text))
    text = re.sub(rf"(?<![^\s=]){_ZERO} ?i ?[-+] ?{_ZERO} ?j ?(?=[-+].*k)", "", text)
    if unit.dimension[3] != 1 or not unit.dimension[2] or unit.pi_power:
        return text
    if re.match(r"[\d.,]+k(?: |$)", text) and doubts.whether("thousand", False):
        return text.replace("k", "e3", 1)
    return re.sub(r"(?<=[\d)πs]) ?[*·]? ?k\N{COMBINING CIRCUMFLEX ACCENT}?(?=$| ?\[?rad)", " ", text).strip()


def split_sense(text: str) -> tuple[str, dict[str, str]]:
    """The text without its sense words, and each sense named with the words that named it."""
    named: dict[str, str] = {}

    def note(found: re.Match[str]) -> str:
        sense = found.lastgroup or next(sense for sense, arrows in _ARROWS.items() if found[0] in arrows)
        named[sense] = found[0]
        return "\0"

    marked = _SENSE_WORD.sub(note, text)
    if not named:
        return text, named
    if any(pair <= named.keys() for pair in _OPPOSITES):
        raise Refusal(causes.TWO_ANSWERS)
    marked = re.sub(r"[(\[] ?\0[\0 ,]*[)\]]", "\0", marked)
    if re.search(r"\d *\0[\0 ]*\d", marked):
        raise Refusal(causes.TWO_ANSWERS)
    return re.sub(" +", " ", re.sub(r"(?:[,;] ?| - )?\0[:,]?", " ", marked)).strip(), named


def note_sense_in_name(text: str, doubts: Doubts) -> None:
    """Record that a word in the answer's name is taken for its sense: "the left slider = 5" may give none."""
    name, equals, _ = text.replace(":", "=").partition("=")
    found = _SENSE_WORD.search(name) if equals and not name[:1].isdigit() else None
    if found and len(without_sense(name)) > 3:  # more than a symbol is left
        doubts.assume(assumptions.SENSE, text=found[0])


def without_sense(text: str) -> str:
    """The text without its sense words and arrows."""
    return _SENSE_WORD.sub("", text).strip(" ,")


def signed(value: float, named: dict[str, str], positive: Sense | None) -> float:
    """The value, with the sign that the senses named give it.

    A minus sign that agrees with the word only repeats it: -5 clockwise is 5 clockwise.
    """
    if not named:
        return value
    if positive == "magnitude":
        return value
    for sense, words in named.items():
        if not any({sense, positive} <= pair for pair in _OPPOSITES):
            raise Refusal(causes.SENSE_UNEXPECTED, text=words)
    if positive not in named:
        return -abs(value)
    if value < 0:
        raise Refusal(causes.SENSE_CONFLICT, text=named[positive])
    return value
