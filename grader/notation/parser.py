"""The grammar of expressions. No text is ever handed to Python or sympy to run."""

import difflib
import re
from collections.abc import Collection, Iterator, Mapping
from fractions import Fraction
from itertools import accumulate
from typing import Literal, NamedTuple

from grader.messages.errors import InvalidValue
from grader.messages.message import Message, joined
from grader.notation.tree import FUNCTIONS, Apply, Function, Measure, Name, Node, Number
from grader.notation.units import UnitError, parse_unit

MOST_BRACKETS = 20
# Keeps everything that walks a tree well inside Python's recursion limit.
MOST_LEVELS = 100
MOST_EXPONENT = 100
MOST_DIGITS = 200

SUM, PRODUCT, SIGN, POWER = 5, 6, 7, 8
NOT, _COMPARISON = 3, 4
BINDING = {"or": 1, "and": 2, **dict.fromkeys(["<", "<=", ">", ">=", "==", "!="], _COMPARISON)}
BINDING |= {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER}
# Functions that are also the natural names of their results.
ALSO_NAMES = ("dot", "cross", "norm", "direction")
_IN_SPANISH = {"sen": "sin", "tg": "tan", "arcsen": "asin", "arccos": "acos", "arctg": "atan", "º": "°"}
CLOSERS = {"(": ")", "[": "]"}

_TOKEN = re.compile(
    r"(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE](?P<exponent>[-+]?\d+))?)"
    # Straight after a number, rad/s^2 is one unit and not a quotient.
    r"|(?P<name>(?:(?<=\d)|(?<=\d ))(?:[A-Za-z]+/(?:s|min|h)(?:\^\d)?|Δ?[°º][CF]|ΔK)\b"
    r"|[A-Za-z_]\w*(?:\.\w+)*)|\.[xyz]\b|<=|>=|==|!=|\*\*|\S",
    re.ASCII,
)
_WRITE = Message("formula-fix", 'write "{text}"')
_WRITE_A_PRODUCT = Message("formula-fix", "write * for a product")
_FIXES = {
    **{mark: _WRITE.fill(text=text) for mark, text in [("&", "and"), ("π", "pi"), ("−", "-"), ("²", "^2")]},
    **{
        mark: _WRITE.fill(text=text)
        for mark, text in [("³", "^3"), ("½", "1/2"), ("÷", "/"), (":", "/"), ("–", "-")]
    },
    **{
        mark: _WRITE.fill(text=text)
        for mark, text in [("≤", "<="), ("≥", ">="), ("≠", "!="), (";", ","), ("%", "/100")]
    },
    **dict.fromkeys(
        "{}$",
        Message("formula-fix", "a formula has no {marks}, only names and round brackets", marks="{ } $"),
    ),
    "\\": Message("formula-fix", "this is not LaTeX: write a/b and sqrt(x)"),
    **dict.fromkeys("×·", _WRITE.fill(text="*")),
    "=": Message("formula-fix", 'write only the right-hand side, or "==" to compare'),
    "|": Message("formula-fix", 'write "or", or abs(x)'),
    "√": Message("formula-fix", "write sqrt(x)"),
}
_NOT_ASCII = Message(
    "formula-fix", 'names have no accents or Greek letters: call it "mu", and print it with "symbol: μ"'
)
DECIMAL_COMMA = Message("decimal-comma", "decimals take a point: write {fixed}, not {number}")
# What to write for functions that calculators, spreadsheets and Spanish have under other names.
_INSTEAD = {
    name: written
    for written, names in {
        "ln(x)/ln(10)": "log10 lg",
        "sqrt(x)": "raiz root sqr",
        "asin(x)": "arcsin arcsen asen aseno",
        "acos(x)": "arccos",
        "atan(x)": "arctan arctg atg",
        "sin(x)": "sen seno",
        "cos(x)": "coseno",
        "tan(x)": "tg",
        "cot(x)": "cotg ctg cotan",
        "csc(x)": "cosec",
        "x^y": "pow power potencia",
        "exp(x)": "e",
        "if(test, a, b)": "si",
        "round_up(x)": "ceil",
        "(exp(x) - exp(-x))/2": "sinh senh",
        "(exp(x) + exp(-x))/2": "cosh",
        "x": "radians radianes degrees grados rad",
    }.items()
    for name in names.split()
}


class NotationError(InvalidValue):
    """Text that is not a formula."""


class NestingError(NotationError):
    """A formula that is too deep to be worked on safely."""

    def __init__(self) -> None:
        super().__init__(
            Message(
                "formula-too-deep",
                "the formula goes past {brackets} nested brackets or {levels} chained operations; split it into steps",
                brackets=MOST_BRACKETS,
                levels=MOST_LEVELS,
            )
        )


class Token(NamedTuple):
    """One word or sign of a formula."""

    kind: Literal["number", "name", "function", "mark", "end"]
    text: str
    spaced: bool = False  # whether a space comes before it


def parse_formula(text: str, named: Mapping[str, Function] | None = None) -> Node:
    """A formula from a problem file. Products are written out, so `5 mm` is always a length."""
    try:
        return Parser(list(_tokens(text, named or {})), named or ()).whole()
    except NotationError as error:
        comma = re.search(r"(?<![\w.,])\d+,\d+", text)
        if comma and error.code == "argument-count":
            raise NotationError(
                DECIMAL_COMMA.fill(number=comma[0], fixed=comma[0].replace(",", "."))
            ) from None
        raise


def _tokens(text: str, named: Mapping[str, Function]) -> Iterator[Token]:
    for found in _TOKEN.finditer(re.sub(r"\s", " ", text)):
        word, called = found[0], text[found.end() :].lstrip().startswith("(")
        word = _IN_SPANISH.get(word, word) if called or word == "º" else word
        if found["number"]:
            yield _number(word, found["exponent"])
        elif word in FUNCTIONS and (called or word not in ALSO_NAMES):
            yield Token("function", word)
        elif word in named and called:
            yield Token("function", named[word])
        elif found["name"] and word not in ("and", "or", "not"):
            yield Token("name", word)
        else:
            yield Token("mark", "^" if word == "**" else word)


def _number(text: str, exponent: str | None) -> Token:
    if len(text) > MOST_DIGITS or abs(int(exponent or 0)) > MOST_EXPONENT:
        raise NotationError(
            Message(
                "number-too-long",
                "the number {number} is too long, or its exponent is past {most}",
                number=text[:20],
                most=MOST_EXPONENT,
            )
        )
    return Token("number", text)


def _wrong_count(function: str, least: int, most: int, given: int) -> Message:
    if least < most:
        return Message(
            "argument-count",
            '"{function}" takes {least} to {most} arguments, not {given}',
            function=function,
            least=least,
            most=most,
            given=given,
        )
    return Message(
        "argument-count",
        '"{function}" takes {count} argument, not {given}',
        '"{function}" takes {count} arguments, not {given}',
        function=function,
        count=least,
        given=given,
    )


def within_limits(tree: Node) -> Node:
    """The tree itself. Raises NestingError if it is too deep."""
    layer = [tree]
    for _ in range(MOST_LEVELS):
        amounts = [node.amount for node in layer if isinstance(node, Measure)]
        layer = amounts + [arg for node in layer if isinstance(node, Apply) for arg in node.args]
        if not layer:
            return tree
    raise NestingError


class Parser:
    """Makes a tree from tokens, by precedence climbing.

    The reader of typed answers extends it with what handwriting leaves out.
    """

    def __init__(self, tokens: list[Token], named: Collection[str] = ()) -> None:
        self.named = named
        steps = ((token.text in CLOSERS) - (token.text in CLOSERS.values()) for token in tokens)
        if max(accumulate(steps), default=0) > MOST_BRACKETS:
            raise NestingError
        self.waiting = [Token("end", ""), *reversed(tokens)]
        self.last = Token("end", "")
        self.depth = 0

    @property
    def next(self) -> Token:
        """The token that comes next, which stays unread."""
        return self.waiting[-1]

    def advance(self) -> Token:
        """Read the next token."""
        self.last = self.waiting.pop()
        return self.last

    def take(self, *marks: str) -> str:
        """Read the next token if it is one of these marks, and return it. Otherwise return ""."""
        return self.advance().text if self.next.kind == "mark" and self.next.text in marks else ""

    def whole(self) -> Node:
        """The tree of all the tokens."""
        tree = self.expression()
        if self.next.kind != "end":
            raise self.unexpected()
        return within_limits(tree)

    def unexpected(self, closer: str = "") -> NotationError:
        """The error for a next token that does not belong. `closer` is the bracket that was due."""
        token, before = self.next, self.last.text
        if token.kind == "end":
            return NotationError(self._ended_early(closer))
        if token.text == "(" and self.last.kind == "name":
            meant = self._function_meant(before) or _WRITE_A_PRODUCT
            return NotationError(
                Message("unknown-function", '"{name}" is not a known function; {fix}', name=before, fix=meant)
            )
        if before:
            found = Message(
                "unexpected-in-formula",
                'unexpected "{text}" after "{before}"',
                text=token.text,
                before=before,
            )
        else:
            found = Message("unexpected-in-formula", 'unexpected "{text}"', text=token.text)
        fix = self._likely_fix()
        return NotationError(joined([found, fix], "; ") if fix else found)

    def _ended_early(self, closer: str) -> Message:
        if closer:
            return Message("unfinished-formula", 'a closing "{closer}" is missing', closer=closer)
        if self.last.text:
            return Message(
                "unfinished-formula", 'the formula ends too soon, after "{text}"', text=self.last.text
            )
        return Message("unfinished-formula", "the formula is empty")

    def _function_meant(self, name: str) -> Message | None:
        if name.lower() == "log":
            return Message("formula-fix", 'write "ln(x)", or "ln(x)/ln(10)" for base ten')
        if name.lower() in _INSTEAD:
            return _WRITE.fill(text=_INSTEAD[name.lower()])
        known = {function.lower(): function for function in (*FUNCTIONS, *self.named)}
        close = difflib.get_close_matches(name.lower(), known, n=1, cutoff=0.5 if "." in name else 0.8)
        return _WRITE.fill(text=f"{known[close[0]]}(…)") if close else None

    def _likely_fix(self) -> Message | None:
        if (
            self.last.kind == "name"
            and self.next.kind != "mark"
            and self.last.text in _INSTEAD.keys() - {"e", "si", "rad"}
        ):
            return self._function_meant(self.last.text)
        if self.next.text.isalpha() and not self.next.text.isascii() and self.next.text != "π":
            return _NOT_ASCII
        if self.next.kind != "mark" or self.next.text == "(":
            return _WRITE_A_PRODUCT
        if self.next.text == "," and self.last.kind == "number":
            return Message("formula-fix", "decimals take a point")
        return _FIXES.get(self.next.text)

    def expression(self, least: int = 0) -> Node:
        """The tree of as much as is joined by operators that bind tighter than `least`."""
        self.depth += 1
        if self.depth > MOST_LEVELS:
            raise NestingError
        left = self.operand()
        while (binding := self.binding()) > least:
            left = self.joined(left, binding)
        self.depth -= 1
        return left

    def binding(self) -> int:
        """How tightly the next token binds, or 0 if it is not an operator."""
        return BINDING.get(self.next.text, 0) if self.next.kind == "mark" else 0

    def joined(self, left: Node, binding: int) -> Node:
        """`left` joined by the next operator to what follows that."""
        op = self.advance().text
        right = self.expression(SIGN if op == "^" else binding)
        if binding == _COMPARISON == self.binding():
            raise NotationError(
                Message("chained-comparison", 'comparisons cannot be chained; write "a < b and b < c"')
            )
        return Apply(op, (left, right))

    def members(self, closer: str) -> tuple[Node, ...]:
        """The expressions between commas, up to the closing bracket."""
        members = [self.expression()]
        while self.take(","):
            members.append(self.expression())
        if not self.take(closer):
            raise self.unexpected(closer)
        return tuple(members)

    def operand(self) -> Node:
        """An atom, with any sign before it and any suffixes after it."""
        if sign := self.take("-", "+"):
            signed = self.expression(SIGN)
            return Apply("neg", (signed,)) if sign == "-" else signed
        if self.take("not"):
            return Apply("not", (self.expression(NOT),))
        node = self.atom()
        while (longer := self.suffixed(node)) is not None:
            node = longer
        return node

    def suffixed(self, node: Node) -> Node | None:
        """The node with the degree sign, index or component that follows it, or None if none does."""
        if self.take("°"):
            return Measure(node, parse_unit("deg"))
        if self.take("["):
            return Apply("index", (node, *self.members("]")))
        axis = self.take(".x", ".y", ".z")
        return Apply(axis, (node,)) if axis else None

    def atom(self) -> Node:
        """A number, a name, a call, or something in brackets."""
        if opener := self.take(*CLOSERS):
            return self.bracketed(opener)
        if self.next.kind in ("mark", "end"):
            raise self.unexpected()
        token = self.advance()
        if token.kind == "number":
            return self.number(Number(Fraction(token.text)))
        return self.call(token.text) if token.kind == "function" else self.name(token.text)

    def bracketed(self, opener: str) -> Node:
        """What follows an opening bracket: one expression, or a list."""
        members = self.members(CLOSERS[opener])
        return members[0] if opener == "(" and len(members) == 1 else Apply("list", members)

    def number(self, number: Number) -> Node:
        """The number, with its unit if one follows."""
        if self.next.kind not in ("name", "function"):
            return number
        word = self.advance().text
        try:
            return Measure(number, parse_unit(word))
        except UnitError:
            raise NotationError(
                Message("unknown-unit", '"{text}" is not a known unit; write * for a product', text=word)
            ) from None

    def name(self, name: str) -> Node:
        """What a name stands for: π, a component such as `v.x`, or itself."""
        if name == "pi":
            return Apply("pi")
        if name[-2:] in (".x", ".y", ".z"):
            return Apply(name[-2:], (Name(name[:-2]),))
        return Name(name)

    def call(self, function: str) -> Node:
        """A function applied to the arguments that follow."""
        if not self.take("("):
            raise NotationError(
                Message(
                    "function-not-called",
                    '"{function}" is a function; write {function}(...)',
                    function=function,
                )
            )
        args = () if self.take(")") else self.members(")")
        least, most = (function.arguments,) * 2 if isinstance(function, Function) else FUNCTIONS[function]
        if not least <= len(args) <= most:
            raise NotationError(_wrong_count(function, least, most, len(args)))
        return Apply(function, args)
