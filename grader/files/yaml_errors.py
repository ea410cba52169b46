"""What PyYAML and pydantic refuse, in words that the author of a file can act on."""

import re
from collections.abc import Iterable

import yaml
from pydantic_core import ErrorDetails

from grader.files.fields import CODE_PATTERN, NAME_PATTERN
from grader.files.key_hints import closest
from grader.messages.errors import MessageError
from grader.messages.message import Message, joined, quoting

_CHECK_LAYOUT = Message(
    "yaml-syntax",
    'Check the indentation (spaces, not tabs), and put text that holds ": " or starts with a symbol in "quotes".',
)
# By PyYAML's words for the problem, with libyaml or without. `start` is the line where the unfinished part begins.
_SYNTAX = {
    "mapping values are not allowed": joined(
        [Message("yaml-syntax", "this line has a colon where no key can be."), _CHECK_LAYOUT]
    ),
    "cannot start any token|tab character": joined(
        [Message("yaml-syntax", "this line has a tab, or text that starts with a symbol."), _CHECK_LAYOUT]
    ),
    "expected key|expected '-'|expected <block end>|sequence entries": joined(
        [Message("yaml-syntax", "this line does not fit with those above it."), _CHECK_LAYOUT]
    ),
    "expected ':'": Message(
        "yaml-syntax",
        'line {start} has no colon after its key. Write it as "key: value", with a space after the colon.',
    ),
    r"expected ',' or '[]}]'": Message(
        "yaml-syntax",
        "the bracket that opens on line {start} is not closed, or a comma is missing. Put text that "
        'holds brackets or ": " in "quotes".',
    ),
    "unexpected end of stream|unexpected document": Message(
        "yaml-syntax", "the quotes that open on line {start} are not closed. Close them."
    ),
    "escape|hexdecimal": Message(
        "yaml-syntax",
        "a backslash has a special meaning in \"double quotes\". Use 'single quotes', or write / in a path.",
    ),
    "node content": Message(
        "yaml-syntax", "a value is missing. Look for a spare comma, or a bracket that is not closed."
    ),
}
_OTHER_SYNTAX = joined([Message("yaml-syntax", "this line cannot be read as YAML."), _CHECK_LAYOUT])

_WHOLE_NUMBER = Message("wrong-type", "should be a whole number.")
_NUMBER = Message("wrong-type", "should be a number, such as 2.5, with no unit.")
_TRUE_OR_FALSE = Message("wrong-type", "should be true or false.")
_LIST = Message("wrong-type", 'should be a list. Write it as [a, b], or start each line with "- ".')
_SECTION = Message("wrong-type", 'should hold keys and their values, each as "key: value".')
# By pydantic's type of error. The fields are those of its context.
_REFUSALS = {
    "missing": Message("missing-key", "is missing. Add it."),
    "string_type": Message(
        "wrong-type", 'should be text. Put text that holds ": " or starts with a bracket in "quotes".'
    ),
    "string_too_short": Message("empty-text", "should not be empty."),
    **dict.fromkeys(["int_type", "int_parsing", "int_parsing_size", "int_from_float"], _WHOLE_NUMBER),
    **dict.fromkeys(["float_type", "float_parsing", "finite_number"], _NUMBER),
    **dict.fromkeys(["bool_type", "bool_parsing"], _TRUE_OR_FALSE),
    **dict.fromkeys(["list_type", "tuple_type"], _LIST),
    **dict.fromkeys(["dict_type", "model_type"], _SECTION),
    "greater_than": Message("out-of-range", "should be greater than {gt:g}."),
    "greater_than_equal": Message("out-of-range", "should be greater than or equal to {ge:g}."),
    "less_than": Message("out-of-range", "should be less than {lt:g}."),
    "less_than_equal": Message("out-of-range", "should be less than or equal to {le:g}."),
}
_OTHER_REFUSAL = Message("invalid-value", "cannot take this value. Correct it.")
_PATTERNS = {
    CODE_PATTERN: Message(
        "invalid-name", "should have only small letters without accents, digits and hyphens, as in four-bar."
    ),
    NAME_PATTERN: Message(
        "invalid-name",
        "should start with a letter, and have only letters without accents, digits and _, as in omega_2.",
    ),
}


def did_you_mean(name: str, known: Iterable[str]) -> Message | None:
    """A question that offers the known name most like this one, if any is like it."""
    close = closest(name, known)
    return Message("did-you-mean", 'Did you mean "{name}"?', name=close) if close else None


def listed(names: Iterable[str]) -> Message | str:
    """The names with commas between them, or a word to say that there are none."""
    return ", ".join(names) or Message("no-names", "none")


def explain_syntax(error: yaml.MarkedYAMLError) -> Message:
    """Why a text is not YAML, and what to change."""
    mark = error.context_mark or error.problem_mark
    for words, message in _SYNTAX.items():
        if mark and re.search(words, error.problem or ""):
            return message.fill(start=mark.line + 1)
    return _OTHER_SYNTAX


def explain_refusal(error: ErrorDetails) -> Message:
    """Why a value is refused, as words to follow the value's place in the file."""
    context = error.get("ctx", {})
    match error["type"]:
        case "value_error":
            cause = context["error"]
            return cause.message if isinstance(cause, MessageError) else quoting("invalid-value", str(cause))
        case "float_parsing" if re.fullmatch(r"-?\d+,\d+", number := error["input"]):
            return Message(
                "wrong-type", "should have a decimal point, as in {number}.", number=number.replace(",", ".")
            )
        case "literal_error":
            choices = ", ".join(re.findall("'([^']*)'", context["expected"]))
            return Message("not-a-choice", "should be one of: {choices}.", choices=choices)
        case "string_pattern_mismatch":
            return _PATTERNS.get(context["pattern"], _OTHER_REFUSAL)
        case "too_short":
            return Message(
                "too-few",
                "should have at least {count} entry.",
                "should have at least {count} entries.",
                count=context["min_length"],
            )
        case "too_long":
            return Message(
                "too-many",
                "should have at most {count} entry.",
                "should have at most {count} entries.",
                count=context["max_length"],
            )
    return _REFUSALS.get(error["type"], _OTHER_REFUSAL).fill(**context)
