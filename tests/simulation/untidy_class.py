"""A simulated class whose answers are untidy but clear, and often plainly wrong. It shares no code with the reader.

`python -m tests.simulation.untidy_class 1000` grades a class of that size in each language, and prints who is held.
"""

import re
import sys
import tempfile
from collections import Counter
from itertools import groupby
from math import floor, log10, pi
from pathlib import Path
from random import Random
from typing import NamedTuple

from tests.helpers import EXAM, Course, numbers, rows

PROBLEMS = EXAM + "  - simple-train\n  - slider-crank\n"
# Shares of the answers, of a student's problems, and of the students.
BLANK, WRONG, RUNS_ON, SLIPS_BY_A_THOUSAND = 0.05, 0.25, 0.1, 0.02
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
UNIT_NAMES = {
    "m": ("metres", "metros"),
    "mm": ("millimetres", "milímetros"),
    "dm": ("decimetres", "decímetros"),
    "kg": ("kilograms", "kilos"),
    "deg": ("degrees", "grados"),
    "rpm": ("revolutions per minute", "vueltas por minuto"),
    "m/s": ("metres per second", "metros por segundo"),
    "rad/s": ("radians per second", "radianes por segundo"),
    "N*m": ("newton-metres", "newtons por metro"),
}
OTHER_UNITS = {"mm": ("cm", 0.1), "dm": ("m", 0.1), "m/s": ("km/h", 3.6), "rad/s": ("rpm", 30 / pi)}
BEFORE = {
    "en": [
        "v = ",
        "x=",
        "≈ ",
        "~",
        "= ",
        "approx. ",
        "about ",
        "Answer: ",
        "v_B ≈ ",
        "The result is ",
        "a) ",
    ],
    "es": ["v = ", "x=", "≈ ", "~", "= ", "aprox. ", "unos ", "Resultado: ", "ω₂ = ", "El valor es ", "a) "],
}
AFTER = {
    "en": [".", " ", " (approx)", " (4 s.f.)", " (2 d.p.)"],
    "es": [".", " ", " aprox.", " (4 c.s.)", " con dos decimales"],
}


class Student:
    """One student's way of typing, and their slips."""

    def __init__(self, seed, language):
        self.dice, self.language = Random(seed), language
        self.comma = self.dice.random() < (0.75 if language == "es" else 0.05)
        self.figures, self.untidiness = self.dice.choice([4, 4, 5, 6]), self.dice.uniform(0.1, 0.7)

    def sometimes(self, *ways):
        return self.dice.choice(ways) if self.dice.random() < self.untidiness else ""

    def marked(self, text):
        return text.replace(".", ",") if self.comma else text

    def decimal(self, value):
        places = self.figures - 1 - floor(log10(abs(value))) if value else 0
        text = f"{value:.{max(places, 0)}f}"
        return self.marked(text.rstrip("0").rstrip(".") if "." in text and self.dice.random() < 0.7 else text)

    def numeral(self, value, pi_too=False):
        mantissa, power = f"{value:.{self.figures - 1}e}".split("e")
        mantissa, power = self.marked(mantissa), str(int(power))
        ways = [f"{mantissa}e{power}", f"{mantissa}*10^{power}", f"{mantissa}×10{power.translate(RAISED)}"]
        ways += [f"{self.decimal(2 * value)}/2", self.decimal(value).replace("-", "−")]
        if pi_too:
            ways += [self.decimal(value / pi) + self.dice.choice(["π", "*pi", " pi", "·π"])]
        return (self.dice.random() < 0.5 and self.sometimes(*ways)) or self.decimal(value)

    def unit(self, unit):
        short = unit.replace("*", self.dice.choice("·* ")).replace("^2", self.dice.choice(["²", "^2", "2"]))
        ways = [f" {short}", f" {short}", f" [{short}]", "°" if unit == "deg" else short]
        ways += [" " + UNIT_NAMES[unit][self.language == "es"]] if unit in UNIT_NAMES else []
        return self.sometimes(*ways) if unit else ""

    def dressed(self, text):
        return self.sometimes(*BEFORE[self.language]) + text + self.sometimes(*AFTER[self.language])

    def number(self, value, unit):
        if unit in OTHER_UNITS and self.dice.random() < 0.1:
            other, factor = OTHER_UNITS[unit]
            return self.dressed(f"{self.numeral(value * factor)} {other}")
        return self.dressed(self.numeral(value, pi_too=unit.startswith("rad/")) + self.unit(unit))

    def vector(self, values, unit):
        x, y = map(self.decimal, values)
        listed = f"{x}; {y}" if self.comma else f"{x}, {y}"
        along_axes = f"{x}i - {y[1:]}j" if y.startswith("-") else f"{x}i + {y}j"
        text = self.sometimes(f"[{listed}]", f"({x}, {y})", f"( {listed} )", f"({along_axes})")
        return self.dressed((text or f"({listed})") + self.unit(unit))

    def formula(self, text):
        text = self.marked(text.replace(",", ";"))
        for plain, untidy in [("*", "·"), ("*", " * "), ("^2", "²"), ("theta", "θ"), ("sin(", "sen(")]:
            if self.sometimes(True) and (untidy != "sen(" or self.language == "es"):
                text = text.replace(plain, untidy)
        return self.sometimes("s = ", "= ", "f(θ) = ") + text + self.sometimes(".", " ")

    def choice(self, letter):
        word = "opción" if self.language == "es" else "option"
        return self.sometimes(f"{letter})", f"({letter})", letter.upper(), f"{word} {letter}") or letter

    def spoiled(self, value):
        """A plain wrong number: a slip of sign, of a factor or of a unit, or just another number."""
        factor = self.dice.choice([-1, 2, 0.5, 10, 0.1, 100, 30 / pi, *[self.dice.uniform(1.1, 4)] * 7])
        return value * factor if value else self.dice.uniform(1, 50)

    def answer(self, key, right):
        kind, text, unit = key["kind"], key["value"], key["unit"]
        if kind.startswith("choice"):
            return self.choice(text[0] if right else "ab"[text[0] == "a"]) if len(text) == 1 else text
        if kind == "formula":
            return self.formula(text if right else re.sub(r"(cos|sin|tan)\(", r"\1(2*", text))
        value = numbers(text)
        if kind == "vector":
            return self.vector(value if right else [self.spoiled(part) for part in value], unit)
        if kind == "integer":
            return self.dressed(str(round(value) + (not right)))
        return self.number(value if right else self.spoiled(value), unit)

    def paper(self, keys):
        """The answers by item, and the items that were meant to be right."""
        answers, right = {}, set()
        for key in keys:
            luck = self.dice.random()
            answers[key["item"]] = "" if luck < BLANK else self.answer(key, luck > BLANK + WRONG)
            if luck > BLANK + WRONG:
                right.add(key["item"])
        for _, own in groupby(keys, lambda key: key["item"].partition(".")[0]):
            scalars = [key for key in own if key["kind"] == "number"]
            if scalars and self.dice.random() < RUNS_ON:
                factor = self.dice.uniform(1.1, 4)
                for key in scalars[self.dice.randrange(len(scalars)) :]:
                    answers[key["item"]] = self.number(factor * numbers(key["value"]), key["unit"])
                    right.discard(key["item"])
        if self.dice.random() < SLIPS_BY_A_THOUSAND:
            key = self.dice.choice([key for key in keys if key["kind"] == "number" and "m" in key["unit"]])
            answers[key["item"]] = self.number(1000 * numbers(key["value"]), key["unit"])
            right.discard(key["item"])
        return answers, right


class Graded(NamedTuple):
    held: dict[str, set[str]]
    """By reason, the students who need a decision."""
    verdicts: Counter
    misread: list[dict[str, str]]
    """The rows of items.csv that were meant to be right and were marked wrong."""
    unread: list[dict[str, str]]


def graded(folder, students, language):
    """Issue an assignment, answer it, and run `grade`."""
    course = Course(folder, students, PROBLEMS, language=language, seed=f"untidy {language}")
    keys = {who: [] for who in course.ids}
    for row in rows(course.out / "instructor" / "key.csv"):
        keys[row["student_id"]].append(row)
    papers = {who: Student(f"{language} {who}", language).paper(own) for who, own in keys.items()}
    items = course.mark({who: answers for who, (answers, _) in papers.items()})
    held = {}
    for who, _, reason in course.reviews():
        held.setdefault(reason, set()).add(who)
    marks = [row for own in items.values() for row in own.values()]
    meant_right = [items[who][item] for who, (_, right) in papers.items() for item in right]
    return Graded(
        held,
        Counter(row["verdict"] for row in marks),
        [row for row in meant_right if row["verdict"] in ("wrong", "mistake")],
        [row for row in marks if row["verdict"] == "unreadable"],
    )


if __name__ == "__main__":
    for language in ("en", "es"):
        with tempfile.TemporaryDirectory() as scratch:
            result = graded(Path(scratch), int(sys.argv[1]), language)
        print(language, dict(result.verdicts), "misread:", len(result.misread))
        print("  held:", len(set().union(*result.held.values())), {r: len(w) for r, w in result.held.items()})
        for row in result.unread + result.misread:
            print("  ", row["item"], row["typed"], row["expected"], row["reason"], sep=" | ")
