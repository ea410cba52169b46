"""Formulas as TeX. To Moodle that is plain text, so neither its editor nor its HTML cleaner removes it."""

import re

from grader.render.math import Math

_SIGNS = {"−": "-", "⋅": r"\cdot ", "×": r"\times ", "<": r"\lt ", ">": r"\gt ", "≈": r"\approx "}
_FENCES = {"⌊": r"\lfloor ", "⌋": r"\rfloor "}
_SPECIAL = {char: f"\\{char}" for char in "#$%&_{}"} | {"\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim "}
_SPECIAL |= {
    "°": r"{}^\circ ",
    "²": "{}^2",
    "³": "{}^3",
    "·": r"{\cdot}",
    "′": "'",
    "<": r"\lt ",
    ">": r"\gt ",
}
_APART = re.compile(f"([{re.escape(''.join(_SPECIAL))}])")


def to_tex(math: Math) -> str:
    """A formula's TeX, without delimiters."""
    kind, *parts = math
    match kind:
        case "i":
            return _styled(r"\mathit" if len(parts[0]) > 1 else "", parts[0])
        case "b":
            return _styled(r"\boldsymbol", parts[0])
        case "t":
            return _styled(r"\text", parts[0])
        case "n":
            return str(parts[0]).replace(",", "{,}")
        case "o":
            return str(_SIGNS.get(parts[0], parts[0]))
        case "gap":
            return r"\,"
        case "dots":
            return rf"\{'d' * parts[1]}ot{{{to_tex(parts[0])}}}"
        case "fence":
            left, right = (_FENCES.get(side, side) for side in parts[:2])
            return rf"\left{left}{to_tex(parts[2])}\right{right}"
        case "matrix":
            lines = r" \\ ".join(" & ".join(map(to_tex, line)) for line in parts[0])
            return rf"\begin{{bmatrix}}{lines}\end{{bmatrix}}"
        case "sup" if parts[0][0] == "sub":
            return f"{to_tex(parts[0])}^{{{to_tex(parts[1])}}}"
        case "sub" | "sup":
            return f"{{{to_tex(parts[0])}}}{'_' if kind == 'sub' else '^'}{{{to_tex(parts[1])}}}"
        case "frac" | "sqrt":
            return f"\\{kind}" + "".join(f"{{{to_tex(part)}}}" for part in parts)
    return "".join(map(to_tex, parts))


def _styled(command: str, text: str) -> str:
    """MathJax reads no commands inside \\text, so special characters stand between the styled runs."""
    return "".join(_SPECIAL.get(run) or f"{command}{{{run}}}" for run in _APART.split(text) if run)
