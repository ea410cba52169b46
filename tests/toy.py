"""A problem small enough to work out in one's head: a = 4 m, b = 2a, c = b + a, and a direction of 10°."""

from tests.helpers import Course

TOY = """\
format: 1
id: toy
topic: tests
title: Toy
text: Start from $x$.
few_variants: It is a toy.
given:
  x: {one_of: [2], unit: m, label: Length}
  turn: {one_of: [10], unit: deg, label: Angle}
steps:
  a: {is: 2*x, unit: m, same_as: x + x}
  b: {is: 2*a, unit: m, same_as: 4*x, valid: b < 100 m}
  c: {is: b + a, unit: m, same_as: 6*x}
  zero: {is: a*cos(90°), unit: m, same_as: 0*x}
  angle: {is: turn, unit: deg, same_as: turn}
  pair: {is: "[25*a, a/100]", unit: m, same_as: "[50*x, x/50]"}
  ratio: {is: a/(101*a), same_as: 1/101}
  count: {is: a/x + 1, same_as: 3}
ask:
  a: {label: A, sense: right, within: 10%}
  b: {label: B, sense: magnitude}
  c: {label: C, sense: right}
  zero: {label: Z, sense: right, floor: 0.01}
  angle: {label: T, kind: direction}
  pair: {label: V, carry: false}
  ratio: {label: R, kind: exact, sense: magnitude}
  count: {label: N, kind: integer}
mistakes:
  tripled: {instead: {b: 3*a}, say: It is doubled and not tripled., credit: 25%}
"""
RIGHT = {
    "a": "4",
    "b": "8",
    "c": "12",
    "zero": "0",
    "angle": "10",
    "pair": "(100; 0.04)",
    "ratio": "1/101",
    "count": "3",
}


def toy_course(folder, students=3, settings="", text=TOY, entry="toy", **options):
    (folder / "own").mkdir(parents=True, exist_ok=True)
    (folder / "own" / "toy.yaml").write_text(text, encoding="utf-8")
    return Course(folder, students, f"  - {entry}", f"banks: [own]\n{settings}", **options)


def paper(**changes):
    """The right answers, with some changed. Each is worth one point of eight."""
    return {f"P1.{name}": text for name, text in (RIGHT | changes).items()}
