"""Formulas as MathML, which browsers lay out with no script."""

from html import escape

from grader.render.math import Math


def to_mathml(math: Math) -> str:
    """The elements that go inside `<math>`."""
    kind, *parts = math
    match kind:
        case "i":
            style = ' class="italic"' if len(parts[0]) > 1 else ""
            return f"<mi{style}>{escape(parts[0])}</mi>"
        case "b":
            return f'<mi mathvariant="normal" class="vector">{escape(parts[0])}</mi>'
        case "n" | "o" | "t":
            tag = {"n": "mn", "o": "mo", "t": "mtext"}[kind]
            return f"<{tag}>{escape(parts[0])}</{tag}>"
        case "sup" if parts[0][0] == "sub":
            return f"<msubsup>{''.join(map(to_mathml, [*parts[0][1:], parts[1]]))}</msubsup>"
        case "gap":
            return '<mspace width="0.17em"></mspace>'
        case "dots":
            return f'<mover accent="true">{to_mathml(parts[0])}<mo>{"˙¨"[parts[1] - 1]}</mo></mover>'
        case "fence":
            return f"<mrow><mo>{parts[0]}</mo>{to_mathml(parts[2])}<mo>{parts[1]}</mo></mrow>"
        case "matrix":
            cells = ("".join(f"<mtd>{to_mathml(cell)}</mtd>" for cell in line) for line in parts[0])
            return f'<mtable class="matrix">{"".join(f"<mtr>{line}</mtr>" for line in cells)}</mtable>'
    return f"<m{kind}>{''.join(map(to_mathml, parts))}</m{kind}>"
