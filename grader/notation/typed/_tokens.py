"""A forgiving tokeniser: words may run together, and numbers follow the student's separators."""

import re

from grader.notation._parser import Token
from grader.notation.typed._causes import Refusal
from grader.notation.typed._doubts import Doubts
from grader.notation.typed._numerals import NUMERAL, plain_numeral
from grader.notation.typed._symbols import Vocabulary

_MARKS = {**{mark: mark for mark in "+-*/^()[]|,°"}, "·": "*", ";": ","}

_DEGREES = re.compile(r"(?:deg(?:rees?)?|grados?)\b(?!\()", re.IGNORECASE)
_RADIANS = re.compile(r"rad(?:ians?|ianes)?(?= ?\))", re.IGNORECASE)
_EITHER_OR = re.compile(r"(?:o|ó|u|or|y|and|a|to) ", re.IGNORECASE)
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in [
        (r"(?:ra[ií]z c[uú]bica|cube root)(?: de| of)?", "∛"),
        (r"(?:ra[ií]z(?: ?cuadrada)?|(?:square )?root)(?: de| of)?(?![a-z])", "√"),
        (r"\barc (?=sen|sin|cos|tan|tg)", "arc"),
        (r"\b(?:math|np|numpy)\.(?=[a-z])", ""),
        (r"(?<![\w.,'/^])(?<![/^] )(\d+) (\d+/\d+)(?![\d.,'^])", lambda found: _mixed(found)),
    ]
]


def _mixed(found: re.Match[str]) -> str:
    """1 1/2 is one and a half; 2 3/2 is left to be refused."""
    above, below = map(float, found[2].split("/"))
    return f"({found[1]}+{found[2]})" if above < below else found[0]


def tokenise(text: str, words: Vocabulary, doubts: Doubts) -> list[Token]:
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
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
    if numeral := NUMERAL.match(text, start):
        return Token("number", plain_numeral(numeral, doubts)), numeral.end()
    if text[start] in _MARKS:
        return Token("mark", _MARKS[text[start]]), start + 1
    for pattern, mark in ((_DEGREES, "°"), (_RADIANS, "rad")):
        if found := pattern.match(text, start):
            return Token("mark", mark), found.end()
    if known := _word_at(text, start, words, doubts):
        return known
    if text[start] in "xX" and start:
        return Token("mark", "*"), start + 1
    if text.startswith("e^", start):
        return Token("mark", "e"), start + 1
    if text[start] == "." and not text[start + 1 : start + 2].isspace() and text[start - 1 : start] != ".":
        return Token("mark", "*"), start + 1
    raise _unknown(text, start, words)


def _word_at(text: str, start: int, words: Vocabulary, doubts: Doubts) -> tuple[Token, int] | None:
    options = words.words_at(text, start)
    longest = next(options, None)
    if longest and longest[0].text in ("asin", "acos", "atan") and text[start] in words.exact:
        # With a length called a, "acos θ" may be a·cos θ; it is when no bracket follows.
        usually = text[longest[1] : longest[1] + 1] == "(" or text.startswith("arc", start)
        if not doubts.whether("arc", usually):
            return next(options, longest)
    return longest


def _unknown(text: str, position: int, words: Vocabulary) -> Refusal:
    if _EITHER_OR.match(text, position) and text[position - 1 : position] == " ":
        return Refusal("two-answers")
    word = next(
        (found[0] for found in re.finditer(r"\w+", text) if found.start() <= position < found.end()), ""
    )
    if word:
        return Refusal("unknown-name", text=word, symbols=words.listed)
    return Refusal("syntax", text=text[position:])
