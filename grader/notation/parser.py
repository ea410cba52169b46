"""The grammar of expressions. No text is ever handed to Python or sympy to run."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import accumulate
from typing import Literal, NamedTuple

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
    r"|(?P<name>(?:(?<=\d)|(?<=\d ))[A-Za-z]+/(?:s|min|h)(?:\^\d)?\b|[A-Za-z_]\w*(?:\.\w+)*)|\.[xyz]\b|<=|>=|==|!=|\*\*|\S",
    re.ASCII,
)
_FIXES = {"=": 'write "==" to compare', "&": 'write "and"', "|": 'write "or", or abs(x)', "π": 'write "pi"'}
_FIXES |= dict.fromkeys("×·", 'write "*"') | {"−": 'write "-"', "²": 'write "^2"', "√": "write sqrt(x)"}


class NotationError(ValueError):
    pass


class NestingError(NotationError):
    def __init__(self) -> None:
        super().__init__(
            f"the formula goes past {MOST_BRACKETS} nested brackets or {MOST_LEVELS} chained operations; "
            "split it into steps"
        )


class Token(NamedTuple):
    kind: Literal["number", "name", "function", "mark", "end"]
    text: str
    spaced: bool = False  # whether a space comes before it


def parse_formula(text: str, named: Mapping[str, Function] | None = None) -> Node:
    """A formula from a problem file. Products are written out, so `5 mm` is always a length."""
    return Parser(list(_tokens(text, named or {}))).whole()


def _tokens(text: str, named: Mapping[str, Function]) -> Iterator[Token]:
    for found in _TOKEN.finditer(re.sub(r"\s", " ", text)):
        word, called = found[0], text[found.end() :].lstrip().startswith("(")
        word = _IN_SPANISH.get(word, word) if called or word == "º" else word
        if found["number"]:
            if len(word) > MOST_DIGITS or abs(int(found["exponent"] or 0)) > MOST_EXPONENT:
                raise NotationError(
                    f"the number {word[:20]} is too long, or its exponent is past {MOST_EXPONENT}"
                )
            yield Token("number", word)
        elif word in FUNCTIONS and (called or word not in ALSO_NAMES):
            yield Token("function", word)
        elif word in named and called:
            yield Token("function", named[word])
        elif found["name"] and word not in ("and", "or", "not"):
            yield Token("name", word)
        else:
            yield Token("mark", "^" if word == "**" else word)


def within_limits(tree: Node) -> Node:
    layer = [tree]
    for _ in range(MOST_LEVELS):
        amounts = [node.amount for node in layer if isinstance(node, Measure)]
        layer = amounts + [arg for node in layer if isinstance(node, Apply) for arg in node.args]
        if not layer:
            return tree
    raise NestingError


class Parser:
    """Precedence climbing. The reader of typed answers extends it with what handwriting leaves out."""

    def __init__(self, tokens: list[Token]) -> None:
        steps = ((token.text in CLOSERS) - (token.text in CLOSERS.values()) for token in tokens)
        if max(accumulate(steps), default=0) > MOST_BRACKETS:
            raise NestingError
        self.waiting = [Token("end", ""), *reversed(tokens)]
        self.last = Token("end", "")
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.waiting[-1]

    def advance(self) -> Token:
        self.last = self.waiting.pop()
        return self.last

    def take(self, *marks: str) -> str:
        return self.advance().text if self.next.kind == "mark" and self.next.text in marks else ""

    def whole(self) -> Node:
        tree = self.expression()
        if self.next.kind != "end":
            raise self.unexpected()
        return within_limits(tree)

    def unexpected(self, closer: str = "") -> NotationError:
        token, before = self.next, self.last.text
        if token.kind == "end":
            if closer:
                return NotationError(f'a closing "{closer}" is missing')
            return NotationError(
                f'the formula ends too soon, after "{before}"' if before else "the formula is empty"
            )
        if token.text == "(" and self.last.kind == "name":
            return NotationError(f'"{before}" is not a known function; write * for a product')
        fix = _FIXES.get(token.text, "")
        if token.kind != "mark" or token.text == "(":
            fix = "write * for a product"
        elif token.text == "," and self.last.kind == "number":
            fix = "decimals take a point"
        place = f' after "{before}"' if before else ""
        return NotationError(f'unexpected "{token.text}"{place}' + (f"; {fix}" if fix else ""))

    def expression(self, least: int = 0) -> Node:
        """As much as is joined by operators that bind tighter than `least`."""
        self.depth += 1
        if self.depth > MOST_LEVELS:
            raise NestingError
        left = self.operand()
        while (binding := self.binding()) > least:
            left = self.joined(left, binding)
        self.depth -= 1
        return left

    def binding(self) -> int:
        return BINDING.get(self.next.text, 0) if self.next.kind == "mark" else 0

    def joined(self, left: Node, binding: int) -> Node:
        op = self.advance().text
        right = self.expression(SIGN if op == "^" else binding)
        if binding == _COMPARISON == self.binding():
            raise NotationError('comparisons cannot be chained; write "a < b and b < c"')
        return Apply(op, (left, right))

    def members(self, closer: str) -> tuple[Node, ...]:
        members = [self.expression()]
        while self.take(","):
            members.append(self.expression())
        if not self.take(closer):
            raise self.unexpected(closer)
        return tuple(members)

    def operand(self) -> Node:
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
        if self.take("°"):
            return Measure(node, parse_unit("deg"))
        if self.take("["):
            return Apply("index", (node, *self.members("]")))
        axis = self.take(".x", ".y", ".z")
        return Apply(axis, (node,)) if axis else None

    def atom(self) -> Node:
        if opener := self.take(*CLOSERS):
            return self.bracketed(opener)
        if self.next.kind in ("mark", "end"):
            raise self.unexpected()
        token = self.advance()
        if token.kind == "number":
            return self.number(Number(Fraction(token.text)))
        return self.call(token.text) if token.kind == "function" else self.name(token.text)

    def bracketed(self, opener: str) -> Node:
        members = self.members(CLOSERS[opener])
        return members[0] if opener == "(" and len(members) == 1 else Apply("list", members)

    def number(self, number: Number) -> Node:
        if self.next.kind not in ("name", "function"):
            return number
        word = self.advance().text
        try:
            return Measure(number, parse_unit(word))
        except UnitError:
            raise NotationError(f'"{word}" is not a known unit; write * for a product') from None

    def name(self, name: str) -> Node:
        if name == "pi":
            return Apply("pi")
        if name[-2:] in (".x", ".y", ".z"):
            return Apply(name[-2:], (Name(name[:-2]),))
        return Name(name)

    def call(self, function: str) -> Node:
        if not self.take("("):
            raise NotationError(f'"{function}" is a function; write {function}(...)')
        args = () if self.take(")") else self.members(")")
        least, most = (function.arguments,) * 2 if isinstance(function, Function) else FUNCTIONS[function]
        if not least <= len(args) <= most:
            wanted = (
                f"{least} to {most} arguments" if least < most else f"{least} argument{'s' * (least > 1)}"
            )
            raise NotationError(f'"{function}" takes {wanted}, not {len(args)}')
        return Apply(function, args)
