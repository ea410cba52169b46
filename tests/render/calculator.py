"""A pocket calculator for printed formulas. It reads their MathML as a student reads the page, and drops the units."""

import math
import re
from xml.etree import ElementTree

import numpy as np


class NotNumbers(Exception):
    """The formula has a symbol in it."""


def functions(angle):
    """The keys of a calculator whose unit of angle is so many radians."""
    direct = {"sin": np.sin, "cos": np.cos, "tan": np.tan, "cot": lambda a: 1 / np.tan(a)}
    inverse = {"arcsin": np.arcsin, "arccos": np.arccos, "arctan": np.arctan}
    inverse |= {
        "atan2": lambda pair: np.arctan2(*pair),
        "arg": lambda v: np.arctan2(v[1], v[0]) % (2 * np.pi),
    }
    return {
        **{name: lambda a, f=f: f(a * angle) for name, f in direct.items()},
        **{name: lambda a, f=f: f(a) / angle for name, f in inverse.items()},
        "exp": lambda a: np.exp(a),
        "ln": np.log,
        "sgn": np.sign,
        "min": np.min,
        "max": np.max,
        "mod": lambda pair: pair[0] % pair[1],
        "round": lambda a: np.floor(a + 0.5),
        "gcd": lambda pair: math.gcd(*map(round, pair)),
    }


def cross(a, b):
    return a[0] * b[1] - a[1] * b[0] if len(a) == 2 else np.cross(a, b)


COMPARE = {"<": np.less, ">": np.greater, "≤": np.less_equal, "≥": np.greater_equal, "≠": np.not_equal}
COMPARE |= {"=": np.isclose, "∧": np.logical_and, "∨": np.logical_or}


class Calculator:
    def __init__(self, in_radians):
        self.keys = functions(1 if in_radians else math.pi / 180)

    def value(self, elements):
        """What these elements come to, read from left to right with the usual precedence."""
        return self.comparison([token for element in elements for token in self.tokens(element)])

    def tokens(self, element):
        """Rows are flattened, so only the brackets that are printed group anything."""
        tag, text, parts = element.tag, element.text, list(element)
        if tag == "mn":
            return [float(text)]
        if tag == "mo":
            return [text]
        if tag == "mi" and text == "π":
            return [math.pi]
        if tag == "mi" and text == "k" and element.get("class") == "vector":
            return ["k"]
        if tag == "mtext":
            return [self.keys[text]] if text in self.keys else []
        if tag == "mspace":
            return []
        if tag == "mrow" and len(parts) == 3 and parts[0].tag == "mo" and parts[0].text in "(|⌊":
            return [self.bracketed(parts[0].text, self.tokens(parts[1]))]
        if tag == "mrow":
            return [token for part in parts for token in self.tokens(part)]
        return [self.built_up(tag, parts)]

    def built_up(self, tag, parts):
        if tag == "mfrac":
            return self.value(parts[:1]) / self.value(parts[1:])
        if tag == "msqrt":
            return np.sqrt(self.value(parts))
        if tag == "msup" and parts[0].tag == "mtext":  # sin² θ
            return lambda angle: self.keys[parts[0].text](angle) ** self.value(parts[1:])
        if tag == "msup":
            return self.value(parts[:1]) ** self.value(parts[1:])
        if tag == "msub" and np.ndim(vector := self.value(parts[:1])):
            place = "".join(parts[1].itertext())
            return vector["xyz".index(place) if place in "xyz" else int(place) - 1]
        raise NotNumbers

    def bracketed(self, bracket, tokens):
        members = [[]]
        for token in tokens:
            if isinstance(token, str) and token == ",":
                members.append([])
            else:
                members[-1].append(token)
        values = [self.comparison(member) for member in members]
        value = np.array(values) if len(values) > 1 else values[0]
        return {"(": value, "|": np.sqrt(np.sum(value**2)), "⌊": np.floor(value + 1e-9)}[bracket]

    def comparison(self, tokens):
        for sign in ("∨", "∧", *COMPARE):
            for at, token in enumerate(tokens):
                if isinstance(token, str) and token == sign:
                    return float(
                        COMPARE[sign](self.comparison(tokens[:at]), self.comparison(tokens[at + 1 :]))
                    )
        total = None
        while tokens:
            sign = -1 if is_one_of(tokens[0], "−") else 1
            if is_one_of(tokens[0], "+−"):
                tokens.pop(0)
            term = self.factor(tokens)
            while tokens and not is_one_of(tokens[0], "+−"):
                operator = tokens.pop(0) if is_one_of(tokens[0], "⋅×") else "⋅"
                other = self.factor(tokens)
                term = cross(term, other) if operator == "×" else np.dot(term, other)
            total = sign * term if total is None else total + sign * term
        if total is None:
            raise NotNumbers
        return total

    def factor(self, tokens):
        token = tokens.pop(0)
        if is_one_of(token, "k") and is_one_of(tokens.pop(0), "×"):
            x, y = self.factor(tokens)
            return np.array([-y, x])
        return token(self.factor(tokens)) if callable(token) else token


def is_one_of(token, signs):
    return isinstance(token, str) and token in signs


def printed_lines(page):
    """Each displayed line of an English page: its text, and the value and last unit of each member that is numbers."""
    for line in re.findall(r'<div class="equation">(.*?)</div>', page, re.DOTALL):
        pieces = list(ElementTree.fromstring(f"<line>{line}</line>"))
        text = " ".join("".join(piece.itertext()) for piece in pieces)
        calculator, members = Calculator("in radians" in text), []
        for piece in pieces:
            row = list(piece[0]) if piece[0].tag == "mrow" else [piece[0]]
            signs = [at for at, part in enumerate(row[:2]) if part.tag == "mo" and part.text in "=≈"]
            member = row[signs[0] + 1 :] if signs else row
            try:
                members.append((calculator.value(member), plain_unit(member)))
            except NotNumbers:
                continue
        yield text, members


def plain_unit(member):
    """The unit of a member that is one amount and no calculation; else None."""
    leaves = [leaf for element in member for leaf in element.iter() if leaf.tag not in ("mrow", "mspace")]
    unit = leaves.pop().text if leaves[-1].tag == "mtext" else ""
    signs = "".join("0" if leaf.tag == "mn" else leaf.text if leaf.tag == "mo" else "?" for leaf in leaves)
    return unit if re.fullmatch(r"−?0|\((?:−?0,?)+\)", signs) else None
