"""Blocks as plain text, for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator
from string import ascii_lowercase

from grader.render.blocks import Block, Rich, Span
from grader.render.math import Math

_WIDTH = 100


def to_plain(blocks: Iterable[Block]) -> str:
    """The blocks as wrapped lines."""
    return "\n".join(line for block in blocks for line in _lines(block)).strip("\n")


def plain_text(spans: Rich) -> str:
    """The spans as text, with formulas written in line."""
    return "".join(map(_span, spans)).strip()


def _span(span: Span) -> str:
    if isinstance(span, str):
        return span
    if isinstance(span, list):
        return _math(span).strip()
    text = "".join(map(_span, span["spans"]))
    return "\n" + text if span["style"] in ("line", "note") else text


def _wrapped(text: str, indent: str = "") -> Iterator[str]:
    for line in text.splitlines():
        yield textwrap.fill(
            line, _WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
        )


def _lines(block: Block) -> Iterator[str]:
    match block["kind"]:
        case "heading":
            yield "\n" + plain_text(block["text"]) + (f" ({block['aside']})" if block["aside"] else "")
        case "paragraph":
            yield from ("", *_wrapped(plain_text(block["text"])))
        case "notice":
            yield from (line for spans in block["lines"] for line in _wrapped(plain_text(spans), "  "))
        case "equation":
            yield from _wrapped(" ".join(_math(piece).strip() for piece in block["pieces"]), "    ")
        case "figure":
            yield from ("", *_wrapped(f"[{block['alt']}]"), "")
        case "columns":
            yield from (line for inner in block["blocks"] for line in _lines(inner))
        case "table":
            yield from (
                line
                for cells in block["rows"]
                for line in _row(block["header"], list(map(plain_text, cells)))
            )
        case "question":
            yield from ("", *_wrapped(f"{block['item']}  {plain_text(block['text'])} ({block['aside']})"))
            for letter, option in zip(ascii_lowercase, block["options"], strict=False):
                yield from _wrapped(f"{letter}) {plain_text(option)}", "    ")


def _row(header: list[str], cells: list[str]) -> Iterator[str]:
    if not header:
        yield "  " + (": " if len(cells) == 2 else " | ").join(cells)
        return
    short = [f"{title}: {cell}" for title, cell in zip(header[2:], cells[2:], strict=True) if cell]
    yield from _wrapped(cells[0], "  ")
    yield from _wrapped(
        "\n".join([cells[1], ("\n" if any("\n" in cell for cell in short) else "   ").join(short)]), "      "
    )


def _math(math: Math) -> str:
    kind, *parts = math
    match kind:
        case "row":
            signs = [part == ["o", "−"] or part == ["o", "+"] for part in parts[:1]]
            return "".join(
                part[1] if index == 0 and signs[0] else _math(part) for index, part in enumerate(parts)
            )
        case "o":
            return {",": ", ", ";": "; ", "⋅": "·"}.get(parts[0], f" {parts[0]} ")
        case "gap":
            return " "
        case "frac":
            return f"{_grouped(parts[0])}/{_grouped(parts[1])}"
        case "sqrt":
            return f"√{_grouped(parts[0])}"
        case "sub" | "sup":
            return _math(parts[0]) + ("_" + _math(parts[1]) if kind == "sub" else "^" + _grouped(parts[1]))
        case "dots":
            return _math(parts[0]) + "\N{COMBINING DOT ABOVE}\N{COMBINING DIAERESIS}"[parts[1] - 1]
        case "fence":
            return f"{parts[0]}{_math(parts[2])}{parts[1]}"
        case "matrix":
            return "[" + ", ".join(f"[{'; '.join(map(_math, line))}]" for line in parts[0]) + "]"
    return str(parts[0])


def _grouped(math: Math) -> str:
    text = _math(math)
    return f"({text})" if math[0] in ("row", "frac") and any(sign in text for sign in " ·/") else text
