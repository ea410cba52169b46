"""One line of an e-mail or a text box, such as `- **P1.v_B**: 3`, split into its item and its answer."""

import re
from itertools import islice

from grader.files import headings
from grader.files.cells import Dashed
from grader.files.markdown import unmarked
from grader.intake.files.about import TITLE_HEADINGS
from grader.intake.files.items import ITEM_NAME, Items
from grader.intake.files.stated_units import stated_unit

_DASH = r"[-‐‑‒–—―−]"
# Bullets, the marks of quotations and headings, ticked boxes, and numbering such as "1." or "b)".
_LEAD = re.compile(r"(?:\[[xX ]\]|\(?(?:\d{1,2}|[a-z]|[ivx]{2,4})[.)](?=[\s\-–Pp])|o\s|[^\w\"])*+")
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
    split = [_split(line, items) for line in lines]
    answers = [cells[1] for cells in split if len(cells) == 2 and cells[1] and items.match(cells[0])[0]]
    dashed = [_after_dash(answer) for answer in answers if isinstance(answer, Dashed)]
    separates = len(dashed) == len(answers) and any(text and _NEVER_SIGNED.fullmatch(text) for text in dashed)
    for cells in split:
        if isinstance(cells[-1], Dashed):
            answer = _after_dash(cells[-1])
            if separates or _NEVER_SIGNED.fullmatch(answer):
                cells[-1] = answer
    return split


def _after_dash(text: str) -> str:
    return re.sub(rf"^[.)]?{_DASH}+\s*", "", text)


def _split(line: str, items: Items) -> list[str]:
    text = unmarked(line.lstrip(" -–+>•")).strip()
    text = text[_length(_LEAD, text) :]
    if not (end := _label_length(text, items)):
        return [line]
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
    return [label, rest.strip()] if not rest or rest[0].isspace() else [line]


def _label_length(text: str, items: Items) -> int:
    """The label is an item's full name, or what comes before `:` or `=`, or a few words that are known."""
    if item := ITEM_NAME.match(text):
        return item.end() + _description(text[item.end() :])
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
