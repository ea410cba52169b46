"""A forgiving tokeniser: words may run together, and numbers follow the student's separators."""

import re

from grader.notation.parser import Token
from grader.notation.typed import assumptions, causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.numerals import NUMERAL, plain_numeral
from grader.notation.typed.symbols import BUILT_IN, Vocabulary

_MARKS = {**{mark: mark for mark in "+-*/^()[]|,°"}, "·": "*", ";": ","}

_DEGREES = re.compile(r"(?:deg(?:rees?)?|grados?)\b(?!\()", re.IGNORECASE)
_RADIANS = re.compile(r"rad(?:ians?|ianes)?(?= ?\))", re.IGNORECASE)
# Functions that are known only in these forms, so that `cos d` and `sindelta` keep their meaning.
_PROGRAMMED = re.compile(
    r"(?:root|log)_[1-9]\d?(?!\d)|(?:a?(?:sin|cos|tan)d|atan2d|deg2rad|rad2deg|hypot|nthroot|pow|power)(?=\()",
    re.IGNORECASE,
)
_EITHER_OR = re.compile(r"(?:o|ó|u|or|y|and|a|to) ", re.IGNORECASE)
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        # The index of a root, and the base of a logarithm.
        (r"(?:sqrt|root|ra[ií]z|√) ?\[(\d+)\] ?(?=[(\d])|root ?\((\d+)\) ?(?=\()", r"root_\1\2 "),
        (r"(?<![\w)\]])\^\((\d+)\) ?√", r"root_\1 "),
        (r"∜", "root_4 "),
        (r"log(?:_?\((\d+)\)|(\d+))(?=[(\[])", r"log_\1\2 "),
        (r"\broot(?=\(\d[\d.]*, \d\))", "nthroot"),
        # Where two arguments are due, one comma between them is no decimal mark.
        (r"\b((?:atan2d?|arctan2|hypot|nthroot|pow|power|min|max)\(-?[\d.]+),(?=[\d.]+\))", r"\1, "),
        (r"(?<=[\w)])\.(?=[*/^])", ""),
        (r"(?:ra[ií]z c[uú]bica|cube root)(?: de| of)?", "∛"),
        (r"(?:ra[ií]z(?: ?cuadrada)?|(?:square |(?<!nth))root)(?: de| of)?(?![a-z_])", "√"),
        (r"(sen|sin|cos|tan|tg)-1(?=[ (])", r"\1^-1"),
        (r"\barc (?=sen|sin|cos|tan|tg)", "arc"),
        (r"\b(?:math|np|numpy)\.(?=[a-z])", ""),
        (r"(?<=\d) (?=10\^)", "*"),
    ]
]
_MIXED = re.compile(r"(?<![\w.,'/^])(?<![/^] )(?<!\^-)(\d+) (\d+/\d+)(?![\d.,'^])")
# LaTeX's 2\frac{1}{2} comes as 2((1)/(2)).
_MIXED_IN_BRACKETS = re.compile(
    r"(?<![\w.,'/^])(?<![/^] )(\d+) ?\((\()?(\d+)(?(2)\)/\(|/)(\d+)(?(2)\))\)(?!\^)"
)
_DOT_FOR_TIMES = re.compile(r"(?<=\d)\.(?=10\^)")


def _mixed(found: re.Match[str]) -> str:
    """1 1/2 is one and a half; 2 3/2 is left to be refused."""
    above, below = map(float, found[2].split("/"))
    return f"({found[1]}+{found[2]})" if above < below else found[0]


def _mixed_in_brackets(found: re.Match[str], doubts: Doubts) -> str:
    """A whole number before a proper fraction is a mixed number if the fraction is stacked, or else a factor."""
    whole, stacked, above, below = found.groups()
    if float(above) >= float(below) or not doubts.whether("mixed", bool(stacked)):
        return found[0]
    doubts.assume(assumptions.MEANING, text=f"{whole} {above}/{below}", meaning=f"{whole}+{above}/{below}")
    return f"({whole}+{above}/{below})"


def tokenise(text: str, words: Vocabulary, doubts: Doubts) -> list[Token]:
    """The tokens of a typed expression."""
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    text = _MIXED_IN_BRACKETS.sub(lambda found: _mixed_in_brackets(found, doubts), _MIXED.sub(_mixed, text))
    if _DOT_FOR_TIMES.search(text) and doubts.whether("dot-for-times", True):
        text = _DOT_FOR_TIMES.sub("*", text)
    tokens: list[Token] = []
    position = 0
    while position < len(text):
        if text[position].isspace():
            position += 1
            continue
        spaced = text[position - 1 : position].isspace()
        token, end = _token_at(text, position, words, doubts)
        if token.kind == "number" and tokens and tokens[-1].kind == "name" and not spaced:
            raise _unknown(text, position - 1, words)
        tokens.append(token._replace(spaced=spaced))
        position = end
    return tokens


def _token_at(text: str, start: int, words: Vocabulary, doubts: Doubts) -> tuple[Token, int]:
    """The token that begins at `start`, and where it ends."""
    if numeral := NUMERAL.match(text, start):
        return _number(numeral, words, doubts)
    if text[start] in _MARKS:
        return Token("mark", _MARKS[text[start]]), start + 1
    if found := _PROGRAMMED.match(text, start):
        return Token("function", found[0].lower()), found.end()
    for pattern, mark in ((_DEGREES, "°"), (_RADIANS, "rad")):
        if found := pattern.match(text, start):
            return Token("mark", mark), found.end()
    if known := _word_at(text, start, words, doubts):
        return known
    if text.startswith(("e^", "E^"), start):
        return Token("mark", "e"), start + 1
    if _stands_for_times(text, start, words):
        if re.match(r"\.[-+(]", text[start : start + 2]):
            doubts.assume(assumptions.PRODUCT, text=text)
        return Token("mark", "*"), start + 1
    raise _unknown(text, start, words)


def _number(numeral: re.Match[str], words: Vocabulary, doubts: Doubts) -> tuple[Token, int]:
    # With an eccentricity e on the sheet, 2e-3 may be twice e, less three.
    symbolic = numeral["exponent"] and "e" in words.loose
    if symbolic and doubts.whether("e-symbol", " " in numeral[0]):
        numeral = NUMERAL.match(numeral.string, numeral.start(), numeral.end("digits")) or numeral
    return Token("number", plain_numeral(numeral, doubts)), numeral.end()


def _stands_for_times(text: str, at: int, words: Vocabulary) -> bool:
    """Whether the character is an x or a full stop that was typed for a times sign."""
    if text[at] == ".":
        return not text[at + 1 : at + 2].isspace() and text[at - 1 : at] != "."
    return text[at] in "xX" and at > 0 and _is_times_x(text[at + 1 :].lstrip(), words)


def _is_times_x(rest: str, words: Vocabulary) -> bool:
    """Where the sheet has x_A, a bare x is more likely that symbol cut short than a times sign."""
    if not words.exact or rest.startswith("10^"):
        return True
    return rest[:1] not in "+-_" and not any(word.startswith("x") for word in words.loose)


def _word_at(text: str, start: int, words: Vocabulary, doubts: Doubts) -> tuple[Token, int] | None:
    """The longest word, unless it is also two: acos θ is a·cos θ where a is a length."""
    options = words.words_at(text, start)
    if not options:
        return None
    token, end = options[0]
    for shorter, middle in options[1:]:
        second = text[middle:end]
        if shorter.kind == "name" and (second in words.exact or second in BUILT_IN):
            whole = second not in BUILT_IN or text[end : end + 1] == "("
            return (token, end) if doubts.whether("one-word", whole) else (shorter, middle)
    return token, end


def _unknown(text: str, position: int, words: Vocabulary) -> Refusal:
    if _EITHER_OR.match(text, position) and text[position - 1 : position] == " ":
        return Refusal(causes.TWO_ANSWERS)
    word = next(
        (found[0] for found in re.finditer(r"\w+", text) if found.start() <= position < found.end()), ""
    )
    if word:
        return Refusal(causes.UNKNOWN_NAME, text=word, symbols=words.listed)
    return Refusal(causes.SYNTAX, text=text[position:])
