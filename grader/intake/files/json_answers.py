"""The papers in a JSON file."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.course.item_numbers import leading_number
from grader.course.submission import Answer, Note, Paper
from grader.files import headings
from grader.files.cells import NumberCell
from grader.files.file_errors import LEVELS, FileError, check_limit
from grader.files.text import tidy
from grader.intake.files.about import ABOUT_COLUMNS, ABOUT_HEADINGS, issue_in, name_in
from grader.intake.files.gather import NamedAnswer, gather
from grader.intake.files.items import ITEM_NAME, Items
from grader.intake.files.lenient_json import MAX_NESTING, Pairs, Value, parse_documents
from grader.intake.files.papers import AnswerFile, make_answer
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

_HARMLESS = headings.ABOUT_STUDENT.union(
    ABOUT_HEADINGS, headings.ASSIGNMENT, headings.COMMENT, headings.NUMERIC
)
_ANSWERS = ("answers", "respuestas", "responses")
_KEY = Message("key", 'key "{key}"')
_TWO_VALUES = Message("repeated-key", 'One paper gives "{key}" twice, as {first} and as {second}. Keep one.')
_UNREAD = Message(
    "stray-text",
    'This part of the JSON was not read as an answer: {text}. Write answers as "item": "answer".',
)
_SHAPE = Message(
    "not-one-value", 'The answer under {place} is not one value. Write it as text, such as "(3, 4) mm".'
)
# JSON reads the backslash of \frac or \theta as the start of a control character.
_LATEX = re.compile(r"[\f\b]|\t(?=heta|an|au|imes|ext)|\r(?=ho|ight)")


def read_json(text: str, items: Items) -> AnswerFile:
    """The papers in a JSON text, with a note for each part that was not read."""
    reader = _Reader(items)
    reader.papers(parse_documents(text), _About(), 0)
    answer_file = gather(reader.lines)
    return AnswerFile(reader.found.papers + answer_file.papers, reader.found.notes + answer_file.notes)


def _valid(text: str) -> str:
    """JSON escapes can spell half a character, which no file can be written with."""
    return text if text.isascii() else text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _text(value: Value, depth: int = 0) -> str:
    check_limit(depth, MAX_NESTING, LEVELS)
    if isinstance(value, NumberCell):
        return value
    if isinstance(value, str):
        return _valid(_LATEX.sub(lambda control: "\\" + "fbtr"["\f\b\t\r".index(control[0])], value))
    if isinstance(value, Pairs):
        return "{" + ", ".join(f"{_valid(key)}: {_text(part, depth + 1)}" for key, part in value) + "}"
    if isinstance(value, list):
        return _list_text(value, depth)
    return "" if value is None else str(value).lower()


def _list_text(values: list[Value], depth: int) -> str:
    parts = [_text(value, depth + 1) for value in values]
    if not any(parts):
        return ""
    has_commas = any(isinstance(value, str) and "," in value for value in values)
    is_matrix = depth > 0 or any(isinstance(value, list) for value in values)
    inside = ("; " if has_commas else ", ").join(parts)
    text = f"[{inside}]" if is_matrix else f"({inside})"
    is_numeric = all(isinstance(part, NumberCell) for part in parts)
    return NumberCell(text) if is_numeric else text


def _members(pairs: Pairs, names: tuple[str, ...]) -> list[Value]:
    """The values under the best of these names that the object has."""
    keyed = [(key, value) for name, value in pairs if (key := headings.heading_key(name)) in names]
    best = min((key for key, _ in keyed), key=names.index, default="")
    return [value for key, value in keyed if key == best]


def _single(pairs: Pairs, names: tuple[str, ...]) -> str:
    values = [value for value in _members(pairs, names) if not isinstance(value, Pairs)]
    texts = list(dict.fromkeys(filter(None, (tidy(_text(value)) for value in values))))
    if len(texts) > 1:
        key = next(_valid(name) for name, _ in pairs if headings.heading_key(name) in names)
        message = _TWO_VALUES.fill(key=excerpt(key), first=excerpt(texts[0]), second=excerpt(texts[1]))
        raise FileError(message)
    return texts[0] if texts else ""


def _student(pairs: Pairs) -> str:
    inner = (
        _single(part, headings.ANY_ID) for part in _members(pairs, headings.PERSON) if type(part) is Pairs
    )
    return _single(pairs, headings.ANY_ID) or next(inner, "")


class _About(NamedTuple):
    """What an object says about the papers in it."""

    student: str = ""
    assignment: str = ""
    name: str = ""
    issue: str = ""


def _about(pairs: Pairs, outer: _About) -> _About:
    """What an object says, or else what the objects around it said."""
    inner = [member for part in _members(pairs, headings.PERSON) if type(part) is Pairs for member in part]
    texts = [(key, _valid(value)) for key, value in (*pairs, *inner) if isinstance(value, str)]
    found = headings.locate([key for key, _ in texts], ABOUT_COLUMNS)
    cells = {column: texts[index][1] for column, index in found.items()}
    student = _student(pairs) or outer.student
    name = name_in(cells)
    return _About(
        student,
        _single(pairs, headings.ASSIGNMENT) or outer.assignment,
        (name if name != student else "") or (outer.name if student == outer.student else ""),
        issue_in(cells.get("issue", "")) or outer.issue,
    )


def _is_row(value: Value) -> bool:
    if not isinstance(value, Pairs) or not _members(value, headings.ANSWER):
        return False
    numbers = _members(value, headings.ITEM_NUMBER)
    return bool(_members(value, headings.ITEM)) or any(leading_number(_text(number)) for number in numbers)


class _Reader:
    def __init__(self, items: Items) -> None:
        self._items = items
        self.found = AnswerFile()
        self.lines: list[NamedAnswer] = []

    def papers(self, value: Value, outer: _About, depth: int) -> None:
        """Look for papers in a document, a list or a wrapper. `outer` is what was said around it."""
        check_limit(depth, MAX_NESTING, LEVELS)
        if isinstance(value, list):
            for part in value:
                self.papers(part, outer, depth + 1)
        elif not isinstance(value, Pairs):
            self._unread(value, outer.student)
        elif _is_row(value):
            student, assignment, name, issue = _about(value, outer)
            # A row with no id of its own may call its item by a name.
            name = name if _student(value) else outer.name
            self.lines += (NamedAnswer(student, one, assignment, "", name, issue) for one in self._row(value))
        elif any(self._holds_answers(key, part) for key, part in value):
            self._paper(value, _about(value, outer), depth)
        else:
            self._wrapper(value, _about(value, outer), depth)

    def _wrapper(self, pairs: Pairs, about: _About, depth: int) -> None:
        stated = _student(pairs)
        if not about.student:
            about = about._replace(name="")
        for key, part in pairs:
            if headings.heading_key(key) in _HARMLESS:
                continue
            if isinstance(part, Pairs | list):
                is_id = re.search(r"[\d@]", key) or (isinstance(part, Pairs) and len(pairs) > 1)
                inner = about._replace(student=tidy(_valid(key)), name="") if is_id and not stated else about
                self.papers(part, inner, depth + 1)
            elif about.student:
                self._unread(Pairs([(key, part)]), about.student)

    def _holds_answers(self, key: str, value: Value) -> bool:
        if headings.heading_key(key) in _ANSWERS or _is_problem(key, value):
            return True
        if ITEM_NAME.match(key) or self._items.number_in(key):
            return True
        return bool(self._items.named(key)) and headings.heading_key(key) not in _HARMLESS

    def _paper(self, pairs: Pairs, about: _About, depth: int) -> None:
        student = about.student
        paper = Paper(student, assignment=about.assignment, name=about.name, issue=about.issue)
        paper.account = _single(pairs, headings.EMAIL + headings.USERNAME)
        others = []
        for key, value in pairs:
            if headings.heading_key(key) in _ANSWERS:
                paper.answers += self._answers(value, "", student, depth + 1)
            elif self._holds_answers(key, value):
                paper.answers += self._answers(Pairs([(key, value)]), "", student, depth + 1)
            elif headings.heading_key(key) not in _HARMLESS:
                others.append((key, value))
        is_flat = not _members(pairs, _ANSWERS)
        for key, value in others:
            if not _only_lists_items(key, value) and (
                (is_flat and _text(value)) or ITEM_NAME.search(_text(value))
            ):
                self._unread(Pairs([(key, value)]), student)
        self.found.papers.append(paper)

    def _answers(self, value: Value, prefix: str, student: str, depth: int) -> Iterator[Answer]:
        check_limit(depth, MAX_NESTING, LEVELS)
        if isinstance(value, list):
            if len(value) == 2 and isinstance(value[0], str) and self._items.named(value[0]):
                yield self._answer(value[0], value[1])
                return
            for part in value:
                yield from self._answers(part, prefix, student, depth + 1)
        elif not isinstance(value, Pairs):
            self._unread(value, student)
        elif _is_row(value):
            yield from self._row(value)
        else:
            for key, part in value:
                if _is_problem(key, part) or _has_letters_under_a_figure(key, part):
                    yield from self._answers(part, key.strip() + ".", student, depth + 1)
                else:
                    is_whole = ITEM_NAME.match(key) or self._items.number_in(key)
                    yield self._answer(key if is_whole else prefix + key, part)

    def _row(self, row: Pairs) -> Iterator[Answer]:
        names = [
            value
            for key, value in row
            if isinstance(value, str) and headings.heading_key(key) in (*headings.ITEM, *headings.ITEM_NUMBER)
        ]
        label = self._items.combined(_single(row, headings.ITEM), names)
        for value in _members(row, headings.ANSWER):
            yield self._answer(label, value, _single(row, headings.UNIT))

    def _answer(self, key: str, value: Value, unit: str = "") -> Answer:
        key = _valid(key)
        place = _KEY.fill(key=excerpt(key))
        if isinstance(value, Pairs):
            value, unit = _quantity(value, unit)
        doubt = _SHAPE.fill(place=place) if isinstance(value, Pairs) else None
        return make_answer(self._items, key, _text(value), unit, place, doubt)

    def _unread(self, value: Value, student: str) -> None:
        if text := _text(value):
            self.found.notes.append(Note(_UNREAD.fill(text=excerpt(text)), student))


def _is_problem(key: str, value: Value) -> bool:
    return isinstance(value, Pairs) and re.fullmatch(r"[Pp]\d{1,3}", key.strip()) is not None


def _has_letters_under_a_figure(key: str, value: Value) -> bool:
    """As in `"2": {"a": 3, "b": 4}`."""
    return (
        isinstance(value, Pairs)
        and key.strip().isdigit()
        and all(re.fullmatch(r"[a-z]\)?", name) for name, _ in value)
    )


def _only_lists_items(key: str, value: Value) -> bool:
    """Whether it is one of the blank file's own lists, with no answer typed in it."""
    if key == "numbers" and isinstance(value, Pairs):
        return all(isinstance(item, str) and ITEM_NAME.fullmatch(item) for _, item in value)
    return key == "forms"


def _quantity(pairs: Pairs, unit: str) -> tuple[Value, str]:
    """The value and unit of {"value", "unit"} or {"x", "y"}. An object with anything else stays as it is."""
    units = _members(pairs, headings.UNIT)
    ignored = (*headings.UNIT, *headings.COMMENT, "si", "exact", "question")
    rest = {key: value for name, value in pairs if (key := headings.heading_key(name)) not in ignored}
    is_repeated = len({headings.heading_key(name) for name, _ in pairs}) < len(pairs)
    unit = _text(units[0]) if units else unit
    if is_repeated or len(rest) > 3:
        return pairs, unit
    if sorted(rest) in (["x", "y"], ["x", "y", "z"]):
        return [rest[axis] for axis in sorted(rest)], unit
    if len(rest) == 1 and next(iter(rest)) in headings.ANSWER:
        return next(iter(rest.values())), unit
    return (pairs if rest else None), unit
