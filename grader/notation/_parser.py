"""The grammar of expressions. No text is ever handed to Python or sympy to run."""

import re
from fractions import Fraction

from grader.notation._tree import FUNCTIONS, Apply, Measure, Name, Node, Number
from grader.notation._units import UnitError, parse_unit

_TOKEN = re.compile(
    r"\s*(\d+\.?\d*(?:[eE][-+]?\d{1,3})?|[A-Za-z_]\w*(?:\.\w+)*|\.[xyz]\b|<=|>=|==|!=|\*\*|\S)", re.ASCII
)
_BINDING = {"or": 1, "and": 2, **dict.fromkeys(["<", "<=", ">", ">=", "==", "!="], 4)}
_BINDING |= {"+": 5, "-": 5, "*": 6, "/": 6, "^": 8}


class NotationError(ValueError):
    pass


def parse_formula(text: str) -> Node:
    """A formula from a problem file. Products are written out, so `5 mm` is always a length."""
    parser = _Parser(["^" if token == "**" else token for token in _TOKEN.findall(text)])
    tree = parser.expression()
    parser.expect("")
    return tree


class _Parser:
    def __init__(self, tokens: list[str]) -> None:
        self.tokens = ["", *reversed(tokens)]

    def take(self, *wanted: str) -> str:
        return self.tokens.pop() if self.tokens[-1] in wanted else ""

    def expect(self, wanted: str) -> None:
        if self.tokens[-1] != wanted:
            raise NotationError(f'expected "{wanted}" but found "{self.tokens[-1]}"')
        self.tokens.pop()

    def expression(self, least: int = 0) -> Node:
        left = self.operand()
        while (binding := _BINDING.get(self.tokens[-1], 0)) > least:
            op = self.tokens.pop()
            left = Apply(op, (left, self.expression(binding - 1 if op == "^" else binding)))
        return left

    def members(self, closer: str) -> tuple[Node, ...]:
        members = [self.expression()]
        while self.take(","):
            members.append(self.expression())
        self.expect(closer)
        return tuple(members)

    def operand(self) -> Node:
        if self.take("-"):
            return Apply("neg", (self.expression(7),))
        if self.take("not"):
            return Apply("not", (self.expression(3),))
        node = self.atom()
        while suffix := self.take("°", "[", ".x", ".y", ".z"):
            if suffix == "°":
                node = Measure(node, parse_unit("deg"))
            else:
                node = Apply("index", (node, *self.members("]"))) if suffix == "[" else Apply(suffix, (node,))
        return node

    def atom(self) -> Node:
        if not self.tokens[-1]:
            raise NotationError("the formula ends too soon")
        token = self.tokens.pop()
        if token in "([":
            members = self.members(")" if token == "(" else "]")
            return members[0] if token == "(" and len(members) == 1 else Apply("list", members)
        if token[0].isdigit():
            number = Number(Fraction(token))
            if self.tokens[-1].isalpha() and self.tokens[-1] not in _BINDING:
                try:
                    return Measure(number, parse_unit(self.tokens.pop()))
                except UnitError as error:
                    raise NotationError(f"{error}; write * for a product") from None
            return number
        if token in FUNCTIONS:
            self.expect("(")
            return Apply(token, self.members(")"))
        if token == "pi":
            return Apply("pi")
        if token[0].isalpha():
            if token[-2:] in (".x", ".y", ".z"):
                return Apply(token[-2:], (Name(token[:-2]),))
            return Name(token)
        raise NotationError(f'unexpected "{token}"')
