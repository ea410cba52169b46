"""Formulas as MathML, which browsers lay out with no script."""

from functools import lru_cache
from html import escape

from grader.render.math import Math

_LEAVES = {
    "i": "<mi>{}</mi>",
    "b": '<mi mathvariant="normal" class="vector">{}</mi>',
    "n": "<mn>{}</mn>",
    "o": "<mo>{}</mo>",
    "t": "<mtext>{}</mtext>",
}


def to_mathml(math: Math) -> str:
    """The elements that go inside `<math>`."""
    kind = math[0]
    if kind in _LEAVES:
        return _leaf(kind, math[1])
    parts = math[1:]
    match kind:
        case "sup" if parts[0][0] == "sub":
            return f"<msubsup>{''.join(map(to_mathml, [*parts[0][1:], parts[1]]))}</msubsup>"
        case "gap":
            return '<mspace width="0.17em"></mspace>'
        case "dots":
            return f'<mover accent="true">{to_mathml(parts[0])}<mo>{"˙¨"[parts[1] - 1]}</mo></mover>'
        case "fence":
            return _fenced(parts[0], to_mathml(parts[2]), parts[1])
        case "matrix":
            cells = ("".join(f"<mtd>{to_mathml(cell)}</mtd>" for cell in line) for line in parts[0])
            return f'<mtable class="matrix">{"".join(f"<mtr>{line}</mtr>" for line in cells)}</mtable>'
    return f"<m{kind}>{''.join(map(to_mathml, parts))}</m{kind}>"


def _fenced(opening: str, inside: str, closing: str) -> str:
    """Brackets grow only round something tall. A browser would stretch them for a mere subscript."""
    tag = "<mo>" if "<mfrac" in inside or "<mtable" in inside else '<mo stretchy="false">'
    return f"<mrow>{tag}{opening}</mo>{inside}{tag}{closing}</mo></mrow>"


@lru_cache(maxsize=4096)
def _leaf(kind: str, text: str) -> str:
    # A browser sets a name of several letters upright.
    element = '<mi class="italic">{}</mi>' if kind == "i" and len(text) > 1 else _LEAVES[kind]
    return element.format(escape(text))
