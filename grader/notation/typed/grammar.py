"""The grammar of formulas, with what handwriting leaves out: times signs and the brackets of functions."""

from fractions import Fraction

from grader.messages.message import Message
from grader.notation.parser import (
    CLOSERS,
    PRODUCT,
    SIGN,
    NestingError,
    NotationError,
    Parser,
    Token,
    within_limits,
)
from grader.notation.tree import FUNCTIONS, TRIGONOMETRIC, Apply, Measure, Name, Node, Number
from grader.notation.typed import causes
from grader.notation.typed.angles import has_degrees, in_degrees, radians_to_degrees, with_clear_angles
from grader.notation.typed.causes import Refusal
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.symbols import Vocabulary
from grader.notation.typed.tokens import tokenise
from grader.notation.units import UNITS

_ONE, _PI = Number(Fraction(1)), Apply("pi")
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}
_DIVISOR = Message(
    "ambiguous", "It is not clear how much is under the fraction bar. Add brackets: 1/(2π) or (1/2)π."
)


def parse_typed(text: str, words: Vocabulary, doubts: Doubts) -> Node:
    """The tree of a typed expression, with the unit of each angle settled."""
    tokens = tokenise(text, words, doubts)
    try:
        parser = _TypedParser(tokens, doubts)
        return with_clear_angles(parser.whole(), doubts)
    except NestingError:
        raise Refusal(causes.TOO_DEEP) from None
    except NotationError:
        token = parser.last if parser.next.kind == "end" else parser.next
        raise Refusal(causes.SYNTAX, text=token.text if token.kind == "mark" else text) from None


def _times(left: Node, right: Node) -> Node:
    return Apply("*", (left, right))


def _is_numeral(node: Node) -> bool:
    return isinstance(node.args[0] if isinstance(node, Apply) and node.op == "neg" else node, Number)


class _TypedParser(Parser):
    def __init__(self, tokens: list[Token], doubts: Doubts) -> None:
        super().__init__(tokens)
        self.doubts = doubts
        self.open_bars = 0

    def factor_follows(self) -> bool:
        token = self.next
        if token.kind == "mark":
            return token.text in (*CLOSERS, "π", "e") or (token.text == "|" and not self.open_bars)
        return token.kind != "end"

    def binding(self) -> int:
        return PRODUCT if self.factor_follows() else super().binding()

    def joined(self, left: Node, binding: int) -> Node:
        if self.factor_follows():
            return _times(left, self.factor())
        if self.take("/"):
            divisor = self.divisor(left)
            if isinstance(divisor, Measure) and not has_degrees(within_limits(left)):
                return Measure(Apply("/", (left, divisor.amount)), divisor.unit)  # 45/2° is half of 45°
            return Apply("/", (left, divisor))
        return super().joined(left, binding)

    def factor(self) -> Node:
        """The right side of an implied product. A number there is more likely a second answer."""
        if self.next.kind == "number" and (self.next.spaced or self.last.text != ")"):
            raise Refusal(causes.TWO_ANSWERS)
        if self.next.kind == "number" and Fraction(self.next.text) in (2, 3):
            raise self.unexpected()  # (a + b)2 has probably lost a superscript
        return self.expression(SIGN)

    def divisor(self, dividend: Node) -> Node:
        """x/2L is x/(2L), and 1/2 a t² is half of a t²; 1/2π is anybody's guess."""
        bracketed = self.next.text in CLOSERS
        divisor = self.expression(SIGN)
        while self.factor_follows():
            tight = not self.next.spaced and not bracketed
            if tight and _is_numeral(dividend) and _is_numeral(divisor):
                below = self.doubts.whether("fraction", True, _DIVISOR)
            else:
                below = self.doubts.whether("divisor", tight)
            if not below:
                break
            divisor = _times(divisor, self.factor())
        return divisor

    def suffixed(self, node: Node) -> Node | None:
        if self.take("°"):
            return in_degrees(within_limits(node))
        return Measure(node, UNITS["rad"]) if self.take("rad") else None

    def atom(self) -> Node:
        if self.take("π"):
            return _PI
        if self.take("e"):
            return Apply("exp", (_ONE,))
        if not self.take("|"):
            return super().atom()
        self.open_bars += 1
        inside = self.expression()
        self.open_bars -= 1
        if not self.take("|"):
            raise self.unexpected()
        return Apply("abs", (inside,))

    def bracketed(self, opener: str) -> Node:
        bars, self.open_bars = self.open_bars, 0
        inside, *more = self.members(CLOSERS[opener])
        self.open_bars = bars
        if more:
            raise Refusal(causes.TWO_ANSWERS)
        return inside

    def number(self, number: Number) -> Node:
        return number

    def name(self, name: str) -> Node:
        return Name(name)

    def call(self, function: str) -> Node:
        power = self.function_power() if self.take("^") else None
        if power == Apply("neg", (_ONE,)) and function in _INVERSES:
            function, power = _INVERSES[function], None
        opener = self.take(*CLOSERS)
        args = self.members(CLOSERS[opener]) if opener else (self.bare_argument(function),)
        if not (opener or power) and function in TRIGONOMETRIC:
            match args[0]:
                case Apply("^", (angle, exponent)) if self.doubts.whether("outer-power", False):
                    args, power = (angle,), exponent
        least, most = FUNCTIONS.get(function, (1, 1))
        if not least <= len(args) <= most:
            raise self.unexpected()
        applied = self.applied(function, args)
        return Apply("^", (applied, power)) if power else applied

    def function_power(self) -> Node:
        negative = self.take("-")
        if self.next.kind != "number" and self.next.text != "(":
            raise self.unexpected()
        power = self.atom()
        return Apply("neg", (power,)) if negative else power

    def applied(self, function: str, args: tuple[Node, ...]) -> Node:
        if function == "radians":
            return in_degrees(within_limits(args[0]))
        if function == "degrees":
            return radians_to_degrees(args[0])
        if function not in ("log", "log10"):
            return Apply(function, args)
        if function == "log" and not self.doubts.whether("common-logarithm", True):
            return Apply("ln", args)
        return Apply("/", (Apply("ln", args), Apply("ln", (Number(Fraction(10)),))))

    def bare_argument(self, function: str) -> Node:
        """The argument of cos 2θ, sen ωt or √3."""
        argument = self.expression(SIGN)
        angle = function in TRIGONOMETRIC
        if angle and argument == Number(Fraction(2)) and self.next.text == "(":
            raise self.unexpected()  # cos2(θ) has probably lost a superscript
        while self.factor_follows() and self.next.kind != "function" and self.last.text != "°":
            usually = (
                angle and self.next.text not in CLOSERS and (not self.next.spaced or _is_numeral(argument))
            )
            if not self.doubts.whether("argument", usually):
                return argument
            argument = _times(argument, self.factor())
        return self.longer_angle(argument) if angle else argument

    def longer_angle(self, argument: Node) -> Node:
        """sin π/3 and sin 2*θ take in what follows; cos θ/2 and cos θ*L usually do not."""
        if self.next.text not in ("*", "/") or self.waiting[-2].kind not in ("number", "name"):
            return argument
        if self.next.text == "/":
            usually = self.last.text == "π"
        else:
            usually = argument == Number(Fraction(2)) and self.waiting[-2].kind == "name"
        if self.doubts.whether("argument", usually):
            return Apply(self.advance().text, (argument, self.expression(SIGN)))
        return argument
