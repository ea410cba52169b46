"""The grammar of formulas, with what handwriting leaves out: times signs and the brackets of functions."""

from fractions import Fraction

from grader.messages.message import Message
from grader.notation.parser import (
    CLOSERS,
    PRODUCT,
    SIGN,
    SUM,
    NestingError,
    NotationError,
    Parser,
    Token,
    within_limits,
)
from grader.notation.tree import TRIGONOMETRIC, Apply, Measure, Name, Node, Number
from grader.notation.typed import assumptions, causes
from grader.notation.typed.angles import has_degrees, in_degrees, with_clear_angles
from grader.notation.typed.causes import Refusal
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.functions import applied_function, argument_counts
from grader.notation.typed.symbols import Vocabulary
from grader.notation.typed.tokens import tokenise
from grader.notation.units import UNITS

_ONE, _THREE, _TEN = (Number(Fraction(n)) for n in (1, 3, 10))
_PI = Apply("pi")
_MINUS_ONE, _E = Apply("neg", (_ONE,)), Apply("exp", (_ONE,))
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan"}
_DIVISOR = Message(
    "ambiguous", "It is not clear how much is under the fraction bar. Add brackets: 1/(2π) or (1/2)π."
)
_ARGUMENT = Message(
    "ambiguous", "It is not clear how much is inside the function. Add brackets: ln(3/2) or ln(3)/2."
)


def parse_typed(text: str, words: Vocabulary, doubts: Doubts) -> Node:
    """The tree of a typed expression, with the unit of each angle settled."""
    tokens = tokenise(text, words, doubts)
    try:
        parser = _TypedParser(text, tokens, doubts)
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


def _is_customary(left: Node, before: Token, first: Token, right: Node) -> bool:
    """Whether a product with no sign can be nothing else, as 2π, 3√2, ωL and 2(a + b) cannot.

    A lone number or symbol in brackets may be a note, an index or an argument: 12.5(3), (2) π, θ(t).
    `before` is the last token of `left`, and `first` the first one of `right`.
    """
    closed = before.text in CLOSERS.values()
    if first.kind == "number" or (closed and first.spaced and (_is_numeral(left) or isinstance(left, Name))):
        return False
    if first.text == "sqrt" and closed and isinstance(left, Apply) and left.op == "^":
        return not _is_numeral(left.args[0]) or left.args[0] == _TEN  # 2³√8 may hold a cube root
    if first.text not in CLOSERS:
        return True
    if isinstance(right, Apply) and right.op == "/" and all(map(_is_numeral, right.args)):
        return before.kind != "number"
    argument = before.kind == "name" and isinstance(right, Name)
    return not (_is_numeral(right) or argument or before.text == "]")


class _TypedParser(Parser):
    def __init__(self, text: str, tokens: list[Token], doubts: Doubts) -> None:
        super().__init__(tokens)
        self.text, self.doubts = text, doubts
        self.open_bars = 0

    def assume(self, assumption: Message) -> None:
        self.doubts.assume(assumption, text=self.text)

    def factor_follows(self) -> bool:
        token = self.next
        if token.kind == "mark":
            return token.text in (*CLOSERS, "π", "e") or (token.text == "|" and not self.open_bars)
        return token.kind != "end"

    def binding(self) -> int:
        return PRODUCT if self.factor_follows() else super().binding()

    def joined(self, left: Node, binding: int) -> Node:
        if self.factor_follows():
            return self.product(left)
        if self.take("^"):
            return self.power(left)
        if self.take("/"):
            divisor = self.divisor(left)
            if isinstance(divisor, Measure) and not has_degrees(within_limits(left)):
                return Measure(Apply("/", (left, divisor.amount)), divisor.unit)  # 45/2° is half of 45°
            return Apply("/", (left, divisor))
        if self.next.text in ("+", "-") and _is_numeral(left) and self.signs_a_second_value():
            self.assume(assumptions.SUM)
        return super().joined(left, binding)

    def signs_a_second_value(self) -> bool:
        """Whether the sign that comes next is set apart from the number before it, as in 3 -5 and [1] - x."""
        after = self.waiting[-2]
        bracketed = self.last.text in CLOSERS.values()
        return self.next.spaced and (bracketed or (after.kind == "number" and not after.spaced))

    def product(self, left: Node) -> Node:
        """`left` times the factor that follows it with no sign between them."""
        before, first = self.last, self.next
        right = self.factor()
        if not _is_customary(left, before, first, right):
            self.assume(assumptions.PRODUCT)
        return _times(left, right)

    def power(self, base: Node) -> Node:
        """ω^2L is ω²·L, but e^-2x is the exponential of -2x, and 8^1/3 a cube root."""
        bracketed = self.next.text in CLOSERS
        exponent = self.expression(SIGN)
        natural = base == _E
        if bracketed or base == _TEN:
            return Apply("^", (base, exponent))
        if natural or not isinstance(exponent, Number):
            exponent = self.longer_exponent(exponent, natural)
        if natural and exponent == _ONE:
            self.assume(assumptions.REACH)
        elif self.exponent_may_go_on(base, exponent):
            # Nobody raises to the power of 1, so that is the top of a fraction.
            top = (
                exponent in (_ONE, _MINUS_ONE) and self.next.text == "/" and self.waiting[-2].kind == "number"
            )
            if self.reaches(top):
                exponent = Apply(self.advance().text, (exponent, self.expression(SIGN)))
        return Apply("^", (base, exponent))

    def exponent_may_go_on(self, base: Node, exponent: Node) -> bool:
        """It may in e^x/2, 27^2/3, x^1/2 and x^3/2, but not in at^2/2."""
        if self.next.text not in ("*", "/") or not self.operand_waits():
            return False
        if base == _E:
            return True
        below = self.waiting[-2]
        if self.next.text != "/" or below.kind != "number" or not _is_numeral(exponent):
            return False
        above = exponent.args[0] if isinstance(exponent, Apply) else exponent
        return isinstance(base, Number) or above == _ONE or (above == _THREE and Fraction(below.text) == 2)

    def longer_exponent(self, exponent: Node, natural: bool) -> Node:
        """The exponent with those of the factors after it that it takes in. Only that of e usually does."""
        while self.factor_follows() and self.next.kind != "function" and (natural or not self.next.spaced):
            if not self.reaches(natural and not self.next.spaced and self.next.text not in CLOSERS):
                break
            exponent = self.product(exponent)
        return exponent

    def reaches(self, usually: bool, unsettled: Message | None = None) -> bool:
        """Whether an exponent or an argument with no brackets takes in what follows. It is a guess."""
        self.assume(assumptions.REACH)
        return self.doubts.whether("reach", usually, unsettled)

    def operand_waits(self) -> bool:
        """Whether a number or a symbol follows the operator that comes next."""
        return self.waiting[-2].kind in ("number", "name")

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
            divisor = self.product(divisor)
        return divisor

    def suffixed(self, node: Node) -> Node | None:
        if self.take("°"):
            return in_degrees(within_limits(node))
        return Measure(node, UNITS["rad"]) if self.take("rad") else None

    def atom(self) -> Node:
        if self.take("π"):
            return _PI
        if self.take("e"):
            return _E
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
        if power == _MINUS_ONE and function in _INVERSES:
            function, power = _INVERSES[function], None
        opener = self.take(*CLOSERS)
        args = self.members(CLOSERS[opener]) if opener else (self.bare_argument(function),)
        if not (opener or power) and function in TRIGONOMETRIC:
            match args[0]:
                case Apply("^", (angle, exponent)) if self.doubts.whether("outer-power", False):
                    args, power = (angle,), exponent
        least, most = argument_counts(function)
        if not least <= len(args) <= most:
            raise self.unexpected()
        applied = applied_function(function, args, self.doubts)
        return Apply("^", (applied, power)) if power else applied

    def function_power(self) -> Node:
        negative = self.take("-")
        if self.next.kind != "number" and self.next.text != "(":
            raise self.unexpected()
        power = self.atom()
        return Apply("neg", (power,)) if negative else power

    def bare_argument(self, function: str) -> Node:
        """The argument of cos 2θ, sen ωt or √3."""
        spaced = self.next.spaced
        argument = self.expression(SIGN)
        angle = function in TRIGONOMETRIC
        greedy = angle or function.startswith(("ln", "log"))
        if angle and argument == Number(Fraction(2)) and self.next.text == "(":
            raise self.unexpected()  # cos2(θ) has probably lost a superscript
        while self.factor_follows() and self.next.kind != "function" and self.last.text != "°":
            usually = (
                greedy and self.next.text not in CLOSERS and (not self.next.spaced or _is_numeral(argument))
            )
            if not self.doubts.whether("argument", usually):
                return argument
            argument = self.product(argument)
        if angle:
            return self.longer_angle(argument)
        # In √3/2 the sign is read as if its bar covered the digits alone.
        if function in ("sqrt", "cbrt") and not spaced and _is_numeral(argument) and argument != _ONE:
            return argument
        if function == "sqrt" and isinstance(argument, Apply) and argument.op == "^":
            return self.longer_sum(argument)
        if spaced and self.next.text in ("*", "+", "-") and not self.next.spaced:
            self.assume(assumptions.REACH)  # sqrt 9+16
        return self.longer_quotient(function, argument)

    def longer_sum(self, argument: Node) -> Node:
        """Nobody takes the root of a square alone, so √a²+b² has lost its bar."""
        while self.next.text in ("+", "-") and self.reaches(True):
            argument = Apply(self.advance().text, (argument, self.expression(SUM)))
        return argument

    def longer_quotient(self, function: str, argument: Node) -> Node:
        """arctan 3/4 takes in the divisor, and ln x/2 usually does not; ln 3/2 is anybody's guess."""
        if self.next.text != "/" or (self.waiting[-2].kind == "function" and self.waiting[-2].text != "sqrt"):
            return argument
        logarithm = function.startswith(("ln", "log")) and _is_numeral(argument)
        if self.reaches(function in _INVERSES.values(), _ARGUMENT if logarithm else None):
            return Apply(self.advance().text, (argument, self.expression(SIGN)))
        return argument

    def longer_angle(self, argument: Node) -> Node:
        """sin π/3 and sin 2*θ take in what follows; cos θ/2 and cos θ*L usually do not."""
        if self.next.text not in ("*", "/") or not self.operand_waits():
            return argument
        if self.next.text == "/":
            usually = self.last.text == "π"
            if not usually and self.waiting[-2].kind == "number":
                self.assume(assumptions.REACH)
        else:
            usually = argument == Number(Fraction(2)) and self.waiting[-2].kind == "name"
        if self.doubts.whether("argument", usually):
            return Apply(self.advance().text, (argument, self.expression(SIGN)))
        return argument
