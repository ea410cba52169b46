"""Why an answer cannot be read, and what to type instead."""

from grader.messages.errors import MessageError
from grader.messages.message import Message

_MOST_QUOTED = 40

TOO_LONG = Message("too-long", "The answer is longer than {most} characters. Give only the result.")
TOO_DEEP = Message("too-deep", "The answer has too many nested brackets or operations. Simplify it.")
TOO_LARGE = Message("too-large", "A number or an exponent is too large. Check the powers.")
UNDEFINED = Message(
    "undefined",
    "The expression has no real value: it divides by zero or goes outside a function's domain.",
)
SPREADSHEET_ERROR = Message(
    "spreadsheet-error",
    '"{text}" is a spreadsheet error. Format the cell as text and type the answer again.',
)
DATE = Message(
    "date",
    '"{text}" looks like a date or a time made by a spreadsheet. Format the cell as text and retype it.',
)
BAD_NUMBER = Message(
    "bad-number",
    'The points and commas of "{text}" do not make a number. Use one decimal mark, as in 1234.5.',
)
TWO_ANSWERS = Message("two-answers", "There seems to be more than one answer. Give only one.")
NO_NUMBER = Message("no-number", '"{text}" is not a number. Type one, such as 12.5 or 1/3.')
BRACKETS = Message("brackets", "The brackets do not match. Close each one that you open.")
SYNTAX = Message(
    "syntax", 'The answer cannot be followed at "{text}". Check the operators and brackets there.'
)
UNKNOWN_NAME = Message(
    "unknown-name", '"{text}" is not a function or one of the symbols allowed here ({symbols}).'
)
UNCLEAR_SYMBOL = Message(
    "unclear-symbol", '"{text}" could be more than one symbol. Write it as the sheet does ({symbols}).'
)
UNKNOWN_UNIT = Message("unknown-unit", '"{text}" is not a known unit. Give only the value, {wanted}.')
WRONG_DIMENSION = Message(
    "wrong-dimension", '"{text}" measures a different kind of quantity. Give the answer {wanted}.'
)
TWO_UNITS = Message("two-units", 'The answer has two different units, "{text}" and "{other}". Give only one.')
MIXED_ANGLES = Message("mixed-angles", "The answer mixes degrees and radians. Use only one of them.")
SENSE_UNEXPECTED = Message(
    "sense-unexpected", '"{text}" does not fit the sign convention of this answer. Give a signed number.'
)
SENSE_CONFLICT = Message(
    "sense-conflict",
    'The minus sign and "{text}" contradict each other. Give either the sign or the word.',
)
NOT_A_VECTOR = Message("not-a-vector", "A list of components is wanted. Write it like (3; -4.5).")
WRONG_LENGTH = Message(
    "wrong-length",
    "{count} component is wanted, not {found}.",
    "{count} components are wanted, not {found}. Separate them with semicolons.",
)
NOT_A_MATRIX = Message(
    "not-a-matrix",
    "A matrix with rows of equal length is wanted. Write it row by row, like [[1; 2]; [3; 4]].",
)
WRONG_SHAPE = Message(
    "wrong-shape", "A {rows}×{columns} matrix is wanted. Write it row by row, like [[1; 2]; [3; 4]]."
)
NOT_AN_EQUATION = Message(
    "not-an-equation", 'Each equation takes one "=". Separate equations with semicolons.'
)
NOT_SOLVED = Message(
    "not-solved", 'Only a name may stand before "=". Solve for it, and give the formula alone.'
)
NOT_AN_OPTION = Message(
    "not-an-option", '"{text}" is not one of the options. Give a letter from a to {last}.'
)
OPTION_CONFLICT = Message("option-conflict", "The text is not that of option {text}. Give only the letter.")


class Refusal(MessageError):
    """An answer that cannot be read. It is raised anywhere inside a reader, which returns it as its result.

    `values` fill the cause's fields. The one named `text` is the student's own, and is cut short.
    """

    def __init__(self, cause: Message, **values: object) -> None:
        if "text" in values:
            values["text"] = shortened(values["text"])
        super().__init__(cause.fill(**values))


def shortened(value: object) -> str:
    """A student's text as a message quotes it: on one line, and cut short."""
    text = " ".join("".join(c if c.isprintable() else " " for c in str(value)).split())
    return text if len(text) <= _MOST_QUOTED else text[:_MOST_QUOTED] + "…"
