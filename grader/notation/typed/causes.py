"""Why an answer cannot be read, and what to type instead."""

from grader.messages.message import Message
from grader.notation.typed.reading import Reading

_MOST_QUOTED = 40

CAUSES = {
    "too-long": Message("too-long", "The answer is longer than {most} characters. Give only the result."),
    "too-deep": Message("too-deep", "The answer has too many nested brackets or operations. Simplify it."),
    "too-large": Message("too-large", "A number or an exponent is too large. Check the powers."),
    "undefined": Message(
        "undefined",
        "The expression has no real value: it divides by zero or goes outside a function's domain.",
    ),
    "spreadsheet-error": Message(
        "spreadsheet-error",
        '"{text}" is a spreadsheet error. Format the cell as text and type the answer again.',
    ),
    "date": Message(
        "date",
        '"{text}" looks like a date or a time made by a spreadsheet. Format the cell as text and retype it.',
    ),
    "bad-number": Message(
        "bad-number",
        'The points and commas of "{text}" do not make a number. Use one decimal mark, as in 1234.5.',
    ),
    "two-answers": Message("two-answers", "There seems to be more than one answer. Give only one."),
    "no-number": Message("no-number", '"{text}" is not a number. Type one, such as 12.5 or 1/3.'),
    "brackets": Message("brackets", "The brackets do not match. Close each one that you open."),
    "syntax": Message(
        "syntax", 'The answer cannot be followed at "{text}". Check the operators and brackets there.'
    ),
    "unknown-name": Message(
        "unknown-name", '"{text}" is not a function or one of the symbols allowed here ({symbols}).'
    ),
    "unclear-symbol": Message(
        "unclear-symbol", '"{text}" could be more than one symbol. Write it as the sheet does ({symbols}).'
    ),
    "unknown-unit": Message("unknown-unit", '"{text}" is not a known unit. Give only the value, {wanted}.'),
    "wrong-dimension": Message(
        "wrong-dimension", '"{text}" measures a different kind of quantity. Give the answer {wanted}.'
    ),
    "two-units": Message(
        "two-units", 'The answer has two different units, "{text}" and "{other}". Give only one.'
    ),
    "mixed-angles": Message("mixed-angles", "The answer mixes degrees and radians. Use only one of them."),
    "sense-unexpected": Message(
        "sense-unexpected", '"{text}" does not fit the sign convention of this answer. Give a signed number.'
    ),
    "sense-conflict": Message(
        "sense-conflict",
        'The minus sign and "{text}" contradict each other. Give either the sign or the word.',
    ),
    "not-a-vector": Message("not-a-vector", "A list of components is wanted. Write it like (3; -4.5)."),
    "wrong-length": Message(
        "wrong-length", "{wanted} components are wanted, not {found}. Separate them with semicolons."
    ),
    "not-a-matrix": Message(
        "not-a-matrix",
        "A matrix with rows of equal length is wanted. Write it row by row, like [[1; 2]; [3; 4]].",
    ),
    "wrong-shape": Message(
        "wrong-shape", "A {rows}×{columns} matrix is wanted. Write it row by row, like [[1; 2]; [3; 4]]."
    ),
    "not-an-equation": Message(
        "not-an-equation", 'Each equation takes one "=". Separate equations with semicolons.'
    ),
    "not-solved": Message(
        "not-solved", 'Only a name may stand before "=". Solve for it, and give the formula alone.'
    ),
    "not-an-option": Message(
        "not-an-option", '"{text}" is not one of the options. Give a letter from a to {last}.'
    ),
    "option-conflict": Message(
        "option-conflict", "The text is not that of option {text}. Give only the letter."
    ),
}


class Refusal(Exception):
    """Raised anywhere inside a reader, and turned into its unreadable result."""

    def __init__(self, code: str, **fields: object) -> None:
        self.code, self.fields = code, fields

    def reading(self) -> Reading:
        fields = {name: _shortened(value) if name == "text" else value for name, value in self.fields.items()}
        return Reading("unreadable", message=CAUSES[self.code].fill(**fields))


def _shortened(value: object) -> str:
    text = " ".join("".join(c if c.isprintable() else " " for c in str(value)).split())
    return text if len(text) <= _MOST_QUOTED else text[:_MOST_QUOTED] + "…"
