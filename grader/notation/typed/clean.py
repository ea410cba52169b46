"""Bring what keyboards, word processors, programs and LaTeX produce down to one plain spelling."""

import re
import unicodedata
from contextlib import suppress

from grader.notation.parser import MOST_BRACKETS
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.latex import without_latex
from grader.notation.typed.programs import without_printing
from grader.notation.typed.spreadsheets import check_not_mangled

# Applied before NFKC, which would turn º into a letter and ´ into a space.
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‒―‐‑﹣˗➖", "-"),
        **dict.fromkeys("×✕✖⨯∗⁎\N{INVISIBLE TIMES}", "*"),
        **dict.fromkeys("⋅∙•・", "·"),
        **dict.fromkeys("÷⁄∕", "/"),
        **dict.fromkeys("º˚ᵒ∘", "°"),
        **dict.fromkeys("’‘´`′ʼ", "'"),
        **dict.fromkeys("“”«»″", '"'),
        **dict.fromkeys("≈≃≅∼~", "="),
        **dict.fromkeys("⟨〈〈", "<"),
        **dict.fromkeys("⟩〉〉", ">"),
        **dict.fromkeys("∡∢⦟∟", "∠"),
        **dict.fromkeys("\r\v\f\x85\u2028\u2029", "\n"),
        **dict.fromkeys("‖∣│", "|"),
        **dict.fromkeys("‚٫", ","),
        **dict.fromkeys("Π∏", "π"),
        **dict.fromkeys("\N{COMBINING RIGHT ARROW ABOVE}\ufe0e\ufe0f\0", ""),
        **dict.fromkeys("⌟⅃」˩", "┘"),
        "ᴇ": "E",
        "〖": "(",
        "〗": ")",
        "ˆ": "^",
        "ᵀ": "^T",
        "ı": "i",
        "ȷ": "j",
    }
)
_RAISED = re.compile("[⁺⁻¯]?[⁰¹²³⁴-⁹]+")
_LOWERED = re.compile("[₀-₉ₐ-ₜᵢ-ᵥ]+")
_VULGAR = re.compile(r"(?:(?<![\d.,])(\d+) ?)?([¼-¾⅐-⅞])")
_BUILT_FRACTION = re.compile("[⁰¹²³⁴-⁹]+/[₀-₉]+")
# A raised zero is the nearest thing to a degree sign on some keyboards; 10⁰ after a product is a power.
_ZERO_FOR_DEGREE = re.compile(r"(?<=[0-9])(?<![*·x]10)(?<![*·x] 10)⁰(?![⁰¹²³⁴-⁹])")

_TYPED_DEGREE = re.compile(r"\^(?:o\b|\(o\))|(?<=[0-9])(?<![*·xX. ]10)\^(?:0|O|\(0\))(?![\w.,]|\s?[*/]\s?\d)")
_SMALL_TEN = re.compile("(?<=[0-9]) ?[*x]? ?(?:₁₀|⏨)")
_TIE = re.compile(r"(?<=\d)~(?=[^\W\d])")

_NO_ANSWER = re.compile(
    r"[-_.?¿\s]*|no (?:lo )?s[eé]|ns/nc|en blanco|blank|sin (?:respuesta|contestar)|no answer"
    r"|(?:i )?don'?t know",
    re.IGNORECASE,
)


def clean(text: str) -> str:
    """The text in its plain spelling.

    Line breaks and tabs survive, as they separate rows and cells; other space becomes one blank.
    """
    # In LaTeX a tilde is a space. Elsewhere it says "about", unless it ties a unit to its number.
    text = text.replace("~", " ") if "\\" in text else _TIE.sub(" ", text)
    if not text.isascii():
        text = _plain_characters(_repaired(text))
    text = without_printing(text.translate(_SIGNS)).replace("**", "^")
    if "\\" in text or "$" in text:
        text = without_latex(text)
    text = re.sub(r"(?<=log)_\{(\d+)\}", r"_\1 ", text)
    text = re.sub(r"_\{([^{}]*)\}", r"_\1", text).replace("{", "(").replace("}", ")")
    text = _TYPED_DEGREE.sub("°", text)
    text = re.sub(r"\s+", lambda gap: next((c for c in "\n\t" if c in gap[0]), " "), text).strip()
    if len(text) > 1 and text[0] == text[-1] and text[0] in "\"'":
        text = text[1:-1].strip()
    # A leading apostrophe is how a spreadsheet is told to keep a cell as text.
    return text.removeprefix("'")


def folded(text: str) -> str:
    """The text in lower case and without accents."""
    letters = unicodedata.normalize("NFD", text.lower())
    return "".join(c for c in letters if not unicodedata.combining(c))


def is_blank(text: str) -> bool:
    """Whether the text is empty, or only says that there is no answer."""
    return bool(_NO_ANSWER.fullmatch(text))


def check_cell(text: str) -> None:
    """Refuse what no reader of numbers or formulas could follow."""
    check_not_mangled(text)
    if re.search(r"±|∓|\+/-", text):
        raise Refusal(causes.TWO_ANSWERS)
    wanted: list[str] = []
    for bracket in re.findall(r"[][()]", text):
        if bracket in "([":
            wanted.append(")" if bracket == "(" else "]")
        elif not wanted or wanted.pop() != bracket:
            raise Refusal(causes.BRACKETS)
        if len(wanted) > MOST_BRACKETS:
            raise Refusal(causes.TOO_DEEP)
    if wanted:
        raise Refusal(causes.BRACKETS)


def _repaired(text: str) -> str:
    """Undo UTF-8 that was opened as Windows text, such as Â° for °."""
    if re.search("[ÂÃâÎÏ]", text):
        with suppress(UnicodeError):
            return text.encode("cp1252").decode("utf-8")
    return text


def _plain_characters(text: str) -> str:
    text = "".join(c for c in text.translate(_SIGNS) if unicodedata.category(c) != "Cf")
    text = re.sub(r"\*10\^(?=[⁺⁻¯⁰¹²³⁴-⁹])", "*10", _SMALL_TEN.sub("*10^", text))
    text = re.sub("(?<=10)-(?=[¹²³⁴-⁹])", "⁻", re.sub(r"(?<![\d.,])(\d\d?)ˣ√", r"root_\1 ", text))
    text = _ZERO_FOR_DEGREE.sub("°", text)
    text = _BUILT_FRACTION.sub(lambda found: " " + _compatible(found[0]), text)
    text = _VULGAR.sub(lambda found: f"({found[1] + '+' if found[1] else ''}{found[2]})", text)
    text = _RAISED.sub(lambda found: f"^({found[0].replace('¯', '-')})", text)
    text = re.sub("(?<=log)[₀-₉]+", r"\g<0> ", text)
    text = _compatible(_LOWERED.sub(r"_\g<0>", text))
    return re.sub(r"(?![0-9])\d", lambda digit: str(int(digit[0])), text)


def _compatible(text: str) -> str:
    return unicodedata.normalize("NFKC", text)
