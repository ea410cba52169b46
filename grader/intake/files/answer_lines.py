"""One line of an e-mail or a text box, such as `- **P1.v_B**: 3`, split into its item and its answer."""

import re
from itertools import islice

from grader.course.item_numbers import PROBLEM_WORD
from grader.files import headings
from grader.files.cells import Dashed
from grader.files.markdown import unmarked
from grader.intake.files.about import TITLE_HEADINGS
from grader.intake.files.items import ITEM_NAME, Items
from grader.intake.files.stated_units import stated_unit

_DASH = r"[-‐‑‒–—―−]"
# Bullets, the marks of quotations and headings, ticked boxes, and numbering such as "1." or "b)".
_LEAD = re.compile(r"(?:\[[xX ]\]|\(?(?:\d{1,2}|[a-z]|[ivx]{2,4})[.)](?=[\s\-–Pp])|o\s|[^\w\"])*+")
_BULLET = re.compile(r"(?:\[[xX ]\]|o\s|[^\w\"(])*+")
_PROBLEM = re.compile(rf"(?i)\W*{PROBLEM_WORD}\.? ?(\d{{1,3}})(?:[.:)]* [^\W\d]{{3}}[^\d=]*|[.:)*]*)")
_LETTERED = re.compile(r"[\s>*•-]*\(?([a-z]{1,2})\)(.*)")
_LABELLED = re.compile(r"[^:=,;\t]{1,60}(?=[:=])")
_BRACKETS = re.compile(r"(?:\s*(?:\([^()]*\)|\[[^\][]*\]))*")
_WORDS = re.compile(r"(?:[^\d:=+*()\[\]]|(?<=[^\W\d_])\^?-?\d|\([^()]*\)|\[[^\][]*\]){0,100}+(?=[:=])")
_SEPARATOR = re.compile(
    rf"\s*(?:(?:{_DASH}+|=+)>|:?=+|[:→⇒⟶➔➜•·≈]|(?:\.?{_DASH}{{2,}}|[.)]{_DASH}|[.)…]+)(?=\s))"
)
# A dash that touches the number and nothing else is a minus sign. A long one never is for certain.
_LOOSE_DASH = re.compile(rf"\s*{_DASH}+(?=\s)|\s*[—―]|\s*{_DASH}{{2,}}|[.)]?{_DASH}")
_NEVER_SIGNED = re.compile(rf"(?:{_DASH}|\+)\.?\d.*|[a-fA-F]\)?(?:, ?[a-fA-F]\)?)*|")


def split_answer_lines(lines: list[str], items: Items) -> list[list[str]]:
    """Each line as its label and its answer, or whole if it has no label.

    The dash of `P1.v_B - 3` may be a minus sign, so such an answer is `Dashed`. That is, unless every answer
    follows a dash and one of them shows that it only separates, as `P1.torque - -3` does.
    """
    split = [_split(line, items) for line in _with_problem_numbers(lines, items)]
    answers = [cells[1] for cells in split if len(cells) == 2 and cells[1] and items.match(cells[0])[0]]
    dashed = [_after_dash(answer) for answer in answers if isinstance(answer, Dashed)]
    separates = len(dashed) == len(answers) and any(text and _NEVER_SIGNED.fullmatch(text) for text in dashed)
    for cells in split:
        if isinstance(cells[-1], Dashed):
            answer = _after_dash(cells[-1])
            if separates or _NEVER_SIGNED.fullmatch(answer):
                cells[-1] = answer
    return split


def _with_problem_numbers(lines: list[str], items: Items) -> list[str]:
    """Under `Problem 2`, `b) 3` becomes `2b) 3`. Such a title is blanked once an item follows it."""
    if not items.numbers:
        return lines
    lines, problem, title = list(lines), "", 0
    for at, line in enumerate(lines):
        lettered = _LETTERED.fullmatch(line)
        if (found := _PROBLEM.fullmatch(line.strip())) and not items.number_in(line.strip()):
            problem, title = found[1], at
        elif problem and lettered and items.numbers.get(problem + lettered[1]) and not ITEM_NAME.search(line):
            lines[title], lines[at] = "", f"{problem}{lettered[1]}){lettered[2]}"
        elif problem and items.number_in(line.strip()):
            lines[title] = ""
        elif line.strip():
            # It may be the title of the next problem, in words that are not known.
            problem = ""
    return lines


def _after_dash(text: str) -> str:
    return re.sub(rf"^[.)]?{_DASH}+\s*", "", text)


def _split(line: str, items: Items) -> list[str]:
    text = unmarked(line.lstrip(" -–+>•")).strip()
    if end := _numbered_length(bare := text[_length(_BULLET, text) :], items):
        text = bare
    else:
        text = text[_length(_LEAD, text) :]
        end = _numbered_length(text, items) or _label_length(text, items)
    if not end:
        return ["", bare] if _may_be_a_choice(bare, items) else [line]
    label, rest = text[:end].strip(), text[end:]
    if headings.heading_key(label) in TITLE_HEADINGS and not items.named(label):
        return [label, _after_dash(rest.lstrip(":= \t"))]
    if separator := _length(_SEPARATOR, rest):
        answer = rest[separator:]
        # ":-" is a separator in itself to some.
        is_dashed = rest[separator - 1] == ":" and re.match(rf"{_DASH}\s", answer)
        return [label, Dashed(answer.strip()) if is_dashed else answer.strip()]
    if re.match(r"\s*[,;|]", rest) or "\t" in rest.strip():
        return [line]
    if _LOOSE_DASH.match(rest):
        return [label, Dashed(rest.strip())]
    is_parted = not rest or rest[0].isspace() or (label.endswith(")") and items.number_in(label))
    return [label, rest.strip()] if is_parted else [line]


def _numbered_length(text: str, items: Items) -> int:
    """How much of a line is a label that starts with an item's number; 0 if it has none.

    `1. a = 5` is not one, since it may be the first line of a list, about `a`.
    """
    typed = items.number_in(text)
    if not typed or ITEM_NAME.match(text):
        return 0
    end, rest = len(text) - len(typed.rest), typed.rest
    if name := ITEM_NAME.match(rest, len(rest) - len(rest.lstrip(" .:-–·"))):
        return end + name.end() + _description(rest[name.end() :])
    if typed.is_spaced and not (
        rest.lstrip().startswith(":") and text[: end - len(typed.letter)].strip().isdigit()
    ):
        return 0
    return 0 if _may_be_a_choice(text, items) else end + _description(rest)


def _may_be_a_choice(text: str, items: Items) -> bool:
    """Whether a line is only `3 b`, or `3b` in a problem of questions: perhaps the answer b to the third one."""
    typed = items.number_in(text)
    if not typed or typed.rest.strip(" ."):
        return False
    return typed.is_spaced or ".q" in items.numbers[typed.number]


def _label_length(text: str, items: Items) -> int:
    """The label is an item's full name, or what comes before `:` or `=`, or a few words that are known."""
    if item := ITEM_NAME.match(text):
        return item.end() + _description(text[item.end() :])
    if items.number_in(text):
        return 0
    if labelled := _LABELLED.match(text):
        return labelled.end()
    for word in reversed(list(islice(re.finditer(r"\w+", text[:60]), 4))):
        label, rest = text[: word.end()], text[word.end() :]
        is_id = headings.heading_key(label) in headings.ANY_ID and len(_after_dash(rest.strip()).split()) == 1
        if rest[:1].isspace() and (is_id or items.named(label)):
            return word.end()
    return 0


def _description(rest: str) -> int:
    """How much of what follows the item's name still belongs to the label: `(m/s)`, or `speed of B` before a colon."""
    words, brackets = _length(_WORDS, rest), _length(_BRACKETS, rest)
    # Words before an equals sign may be one side of an equation.
    if words and (rest[words] == ":" or stated_unit(rest[:words]).unit):
        return words
    follows = rest[brackets:]
    is_answer = not follows.strip() or re.search(r"[(\[]\W*\d", rest[:brackets])
    if _length(_SEPARATOR, follows) or (not is_answer and stated_unit(rest[:brackets]).unit):
        return brackets
    return 0


def _length(pattern: re.Pattern[str], text: str) -> int:
    found = pattern.match(text)
    return found.end() if found else 0
