"""Blocks as plain text, for a terminal."""

import textwrap
from collections.abc import Iterable, Iterator
from itertools import chain
from string import ascii_lowercase

from grader.render.blocks import Block, Heading, QuestionBlock, Rich, Span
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
    if span["style"] == "picture":
        return f"[{span['alt']}]"
    text = "".join(map(_span, span["spans"]))
    return "\n" + text if span["style"] in ("line", "note") else text


def _wrapped(text: str, indent: str = "") -> Iterator[str]:
    for line in text.splitlines():
        yield textwrap.fill(
            line, _WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
        )


def _lines(block: Block) -> Iterator[str]:
    match block["kind"]:
        case "masthead":
            yield from filter(None, (block["institution"], block["course"], *block["dates"]))
            yield f"\n{block['title']} ({block['aside']})"
        case "heading":
            yield "\n" + _with_aside(block)
        case "paragraph":
            yield from ("", *_wrapped(plain_text(block["text"])))
        case "notice":
            yield from _wrapped("\n".join(filter(None, map(plain_text, block["lines"]))), "  ")
        case "equation":
            yield from _wrapped(" ".join(_math(piece).strip() for piece in block["pieces"]), "    ")
        case "figure":
            yield from ("", *_wrapped(f"[{block['alt']}]"), "")
        case "columns":
            yield from chain.from_iterable(map(_lines, block["blocks"]))
        case "table":
            for cells in block["rows"]:
                yield from _row(block["header"], list(map(plain_text, cells)))
        case "question":
            yield from _question(block)


def _with_aside(block: Heading) -> str:
    text = plain_text(block["text"])
    return f"{text} ({block['aside']})" if block["aside"] else text


def _question(block: QuestionBlock) -> Iterator[str]:
    asked, _, note = plain_text(block["text"]).partition("\n")
    symbol = plain_text(block["symbol"]).removesuffix(" =")
    unit = f" [{block['unit']}]" if block["unit"] else ""
    yield from _wrapped(
        f"{block['number']}  {asked}{symbol and ': '}{symbol}{unit} ({block['aside']})".strip(), "  "
    )
    yield from _wrapped(note, "      ")
    for letter, option in zip(ascii_lowercase, block["options"], strict=False):
        yield from _wrapped(f"{letter}) {plain_text(option)}", "      ")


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
            return _in_a_row(parts)
        case "o":
            return {",": ", ", ";": "; ", "⋅": "·"}.get(parts[0], f" {parts[0]} ")
        case "gap":
            return " "
        case "frac":
            return f"{_grouped(parts[0])}/{_grouped(parts[1])}"
        case "sqrt":
            return f"√{_grouped(parts[0])}"
        case "sub":
            return f"{_math(parts[0])}_{_math(parts[1])}"
        case "sup":
            return f"{_math(parts[0])}^{_grouped(parts[1])}"
        case "dots":
            return _math(parts[0]) + "\N{COMBINING DOT ABOVE}\N{COMBINING DIAERESIS}"[parts[1] - 1]
        case "fence":
            return f"{parts[0]}{_math(parts[2])}{parts[1]}"
        case "matrix":
            return "[" + ", ".join(f"[{'; '.join(map(_math, line))}]" for line in parts[0]) + "]"
    return str(parts[0])


def _in_a_row(parts: list[Math]) -> str:
    """The parts one after another. A sign at the start has no spaces round it."""
    if parts and parts[0] in (["o", "−"], ["o", "+"]):
        return str(parts[0][1]) + "".join(map(_math, parts[1:]))
    return "".join(map(_math, parts))


def _grouped(math: Math) -> str:
    text = _math(math)
    return f"({text})" if math[0] in ("row", "frac") and any(sign in text for sign in " ·/") else text
