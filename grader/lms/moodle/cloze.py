"""Moodle XML: cloze questions, their answer fields and their categories."""

import base64
import html
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from grader.messages.message import Message, joined

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_IN_A_FIELD = str.maketrans({"}": r"\}", "#": r"\#", "~": "&#126;", "\\": "&#92;", "\n": " "})
_LONGEST_NAME = 200
# The question's mark is the sum of its weights, and Moodle has only a few figures for it.
_HEAVIEST = 1000
_TYPED = ("NUMERICAL", "SHORTANSWER")
_BOX_WIDTH = 12


class ClozeOption(NamedTuple):
    """An answer that a field recognises, and the share of its points that it earns."""

    answer: str
    credit: float
    feedback: str = ""
    """Plain text."""


class Field(NamedTuple):
    """One box or list to answer in."""

    kind: Literal["NUMERICAL", "SHORTANSWER", "MULTICHOICE", "MULTIRESPONSE_H"]
    options: Sequence[ClozeOption]
    """In a typed field, the first that fits counts."""


class Html(NamedTuple):
    """A question's text, with the pictures in it."""

    text: str
    images: Mapping[str, bytes]
    """By the name that follows @@PLUGINFILE@@/ in the text."""


class ClozeQuestion(NamedTuple):
    """A question whose fields stand inside its text."""

    name: str
    text: Html
    solution: Html


def near(value: float, tolerance: float) -> str:
    """A numerical option's answer. The value loses figures to fit a box, if the tolerance hardly notices."""
    value = 0.0 if abs(value) < 1e-9 * tolerance else value + 0.0
    shorter = (f"{value:.{figures}g}" for figures in range(10, 0, -1))
    text = next(text for text in shorter if len(text) <= _BOX_WIDTH)
    lost = abs(float(text) - value)
    if lost > tolerance / 1000:
        return f"{value:.10g}:{tolerance:.10g}"
    return f"{text}:{tolerance + lost:.10g}"


def box_width(fields: Iterable[Field]) -> int:
    """How many characters the longest answer of these typed fields has. It is seldom above the usual width."""
    answers = (option.answer for field in fields if field.kind in _TYPED for option in field.options)
    return max([_BOX_WIDTH, *(len(answer.partition(":")[0]) for answer in answers)])


def widened(field: Field, width: int) -> Field:
    """Moodle makes a box as wide as its longest option, which would give a 0 away. A wrong option sets the width."""
    if field.kind not in _TYPED:
        return field
    return field._replace(options=[*field.options, ClozeOption("-".ljust(width, "9"), 0.0)])


def whole_weights(shares: Sequence[float]) -> list[int]:
    """The smallest whole numbers in these proportions, or nearly so if those would be large."""
    parts = [Fraction(share / max(shares)).limit_denominator(_HEAVIEST) for share in shares]
    scale = math.lcm(*(part.denominator for part in parts))
    factor = min(Fraction(scale), _HEAVIEST / sum(parts, Fraction()))
    return [max(1, round(part * factor)) for part in parts]


def field_text(field: Field, weight: int) -> str:
    """A field in Moodle's cloze syntax."""
    return f"{{{weight}:{field.kind}:{'~'.join(map(_option, field.options))}}}"


def _option(option: ClozeOption) -> str:
    credit = "=" if option.credit == 1 else f"%{round(100 * option.credit, 5) + 0.0:.8g}%"
    # Moodle decodes entities once on import, and then shows the result as HTML.
    feedback = html.escape(html.escape(option.feedback, quote=False), quote=False).translate(_IN_A_FIELD)
    return credit + option.answer + (f"#{feedback}" if feedback else "")


def quiz_xml(title: str, categories: Mapping[str, Iterable[ClozeQuestion]]) -> bytes:
    """The file to import, with the categories under one that has this title."""
    quiz = Element("quiz")
    for category, questions in categories.items():
        levels = [_name(level).strip("/ ").replace("/", "//") or "-" for level in (title, category)]
        _add_text(SubElement(quiz, "question", type="category"), "category", "/".join(["top", *levels]))
        for question in questions:
            element = SubElement(quiz, "question", type="cloze")
            _add_text(element, "name", _name(question.name))
            _add_html(element, "questiontext", question.text)
            _add_html(element, "generalfeedback", question.solution)
    indent(quiz)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(quiz, encoding="unicode")}\n'.encode()


def import_steps(maxima: Mapping[str, float]) -> list[Message]:
    """How to make a quiz from the file. `maxima` has the points of each problem."""
    marks = (
        Message("maximum-mark", "{item} {points:.4g}", item=item, points=top) for item, top in maxima.items()
    )
    return [
        Message(
            "upload-step",
            'In the question bank, choose Import and Moodle XML format. Leave "Get category from file" ticked.',
        ),
        Message("upload-step", "In a quiz, add one random question from each problem's category."),
        Message("upload-step", "Set their maximum marks: {marks}.", marks=joined(marks, ", ")),
        Message(
            "upload-step",
            "The worked solution is the general feedback: in the review options, hide it until the quiz closes.",
        ),
        Message("upload-step", "Preview a question. Formulas need Moodle's MathJax filter."),
    ]


def _name(text: str) -> str:
    """Moodle strips whatever looks like a tag from a name."""
    return " ".join(text.replace("<", "‹").replace(">", "›").split())[:_LONGEST_NAME]


def _add_text(parent: Element, tag: str, text: str) -> Element:
    element = SubElement(parent, tag)
    SubElement(element, "text").text = _NOT_XML.sub("", text)
    return element


def _add_html(parent: Element, tag: str, content: Html) -> None:
    element = _add_text(parent, tag, content.text)
    element.set("format", "html")
    for name, image in content.images.items():
        SubElement(element, "file", name=name, path="/", encoding="base64").text = base64.b64encode(
            image
        ).decode()
