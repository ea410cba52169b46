"""The words of a typed expression: functions, and the sheet's symbols in their usual spellings."""

import unicodedata
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import product

from grader.notation.parser import Token
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.clean import clean

_FUNCTIONS = {
    "sin": "sin sen seno",
    "cos": "cos coseno",
    "tan": "tan tg tang tangente",
    "cot": "cot cotg ctg cotan",
    "sec": "sec",
    "csc": "csc cosec",
    "asin": "asin asen aseno arcsin arcsen arcoseno",
    "acos": "acos arccos arcos arcocoseno",
    "atan": "atan atg arctan arctg arctang arcotangente",
    "atan2": "atan2 arctan2",
    "sqrt": "sqrt sqr raiz raíz √",
    "cbrt": "cbrt ∛",
    "exp": "exp",
    "ln": "ln",
    "log": "log",
    "log10": "log10",
    "abs": "abs",
    "sign": "sign sgn signo",
    "min": "min",
    "max": "max",
    "radians": "radians radianes",
    "degrees": "degrees grados",
}
BUILT_IN = {word: Token("function", name) for name, words in _FUNCTIONS.items() for word in words.split()}
BUILT_IN |= dict.fromkeys(["pi()", "pi", "π"], Token("mark", "π"))

_GREEK = {
    "α": "alpha alfa",
    "β": "beta",
    "γ": "gamma gama",
    "δ": "delta",
    "ε": "epsilon varepsilon eps",
    "ζ": "zeta",
    "η": "eta",
    "θ": "theta tita teta tetha thita zita vartheta th",
    "κ": "kappa",
    "λ": "lambda landa",
    "μ": "mu",
    "ν": "nu",
    "ξ": "xi",
    "ρ": "rho ro",
    "σ": "sigma",
    "τ": "tau",
    "φ": "phi fi varphi ø",
    "χ": "chi",
    "ψ": "psi",
    "ω": "omega w",
}
_RATES = {
    "\N{COMBINING DOT ABOVE}": ["'", "dot", "_dot", "punto", "_punto"],
    "\N{COMBINING DIAERESIS}": ["''", '"', "ddot", "_ddot"],
}


class Vocabulary:
    """The words that may stand for a sheet's symbols.

    The printed symbol outranks its spellings and the name, and those outrank a change of case.
    """

    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.listed = ", ".join(symbols.values()) or "π"
        printed = {name: clean(symbol) for name, symbol in symbols.items()}
        spelled = [(word, name) for name, symbol in printed.items() for word in (name, *_spellings(symbol))]
        self.exact = _grouped(spelled) | _grouped([(symbol, name) for name, symbol in printed.items()])
        shortened = [(word, name) for name, symbol in printed.items() for word in _without_subscript(symbol)]
        self.loose = _grouped(shortened) | _grouped([(word.lower(), name) for word, name in spelled])
        self.longest = max(map(len, [*self.exact, *self.loose, *BUILT_IN]))

    def words_at(self, text: str, start: int) -> list[tuple[Token, int]]:
        """Each word that could begin at `start`, with where it ends, the longest first."""
        options = []
        for end in range(min(len(text), start + self.longest), start, -1):
            word = text[start:end]
            if word not in self.exact and word.lower() in BUILT_IN:
                options.append((BUILT_IN[word.lower()], end))
            elif names := self.exact.get(word) or self.loose.get(word.lower()):
                if len(names) == 1:
                    options.append((Token("name", next(iter(names))), end))
                elif not options:
                    raise Refusal(causes.UNCLEAR_SYMBOL, text=word, symbols=self.listed)
        return options


@lru_cache(maxsize=256)
def vocabulary(symbols: tuple[tuple[str, str], ...] = ()) -> Vocabulary:
    """The vocabulary of these names and printed symbols, made once."""
    return Vocabulary(dict(symbols))


def _grouped(pairs: list[tuple[str, str]]) -> dict[str, set[str]]:
    names: dict[str, set[str]] = {}
    for word, name in pairs:
        names.setdefault(word, set()).add(name)
    return names


def _letter_names(letter: str) -> list[str]:
    names = _GREEK.get(letter.lower(), "").split()
    return [letter, *(name.capitalize() if letter.isupper() else name for name in names)]


def _spellings(symbol: str) -> Iterator[str]:
    base, _, subscript = symbol.partition("_")
    if not subscript:
        base, subscript = base.rstrip("0123456789"), base[len(base.rstrip("0123456789")) :]
    tails = [subscript, f"_{subscript}", f"_({subscript})"] if subscript else [""]
    letters = unicodedata.normalize("NFD", base)
    if rates := _RATES.get(letters[-1:]):
        for head, rate, tail in product(_letter_names(letters[:-1]), rates, tails):
            yield from (head + rate + tail, head + tail + rate)
    for head, tail in product(_letter_names(base[:1]), tails):
        yield head + base[1:] + tail


def _without_subscript(symbol: str) -> list[str]:
    """ω will do for ω_2 while there is no other ω; a bare x could as well be a times sign."""
    base = symbol.partition("_")[0].lower()
    return _letter_names(base) if base in _GREEK else []
