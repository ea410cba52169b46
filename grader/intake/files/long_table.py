"""Long tables: a row for each answer."""

import re
from collections.abc import Mapping
from functools import lru_cache, partial

from grader.course.item_numbers import leading_number
from grader.course.submission import Note, Paper
from grader.files import headings
from grader.files.cells import Row, trimmed
from grader.files.grid import Table
from grader.files.split_cells import Neighbour, joined, mend_answer
from grader.files.text import tidy
from grader.intake.files.about import ABOUT_COLUMNS, TITLE_HEADINGS, issue_in, name_in
from grader.intake.files.gather import NamedAnswer, gather
from grader.intake.files.items import ITEM_NAME, Items
from grader.intake.files.papers import AnswerFile, make_answer
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

_COLUMNS = {
    "student": headings.ANY_ID,
    "item": headings.ITEM,
    "answer": headings.ANSWER,
    "unit": headings.UNIT,
    "assignment": headings.ASSIGNMENT,
    "account": headings.EMAIL + headings.USERNAME,
}
_BRACKETED = re.compile(r"\s*[(\[].*")
_TITLE_COLUMNS = {"student": headings.ANY_ID, "assignment": headings.ASSIGNMENT}
_STRAY = Message(
    "stray-text",
    'This text ({place}) was not read as an answer: "{text}". Put each item and its answer in their columns.',
)


def long_score(header: list[str]) -> int:
    """How many of a long table's columns the header has; 0 without an item and an answer."""
    found, _ = _located(header)
    return len(found) if "item" in found and "answer" in found else 0


def _located(header: list[str]) -> tuple[Mapping[str, int], Mapping[str, int]]:
    """Where the columns of a long table are, and those that only tell more about the paper."""
    return _located_once(tuple(cell[:200] for cell in header))


@lru_cache(maxsize=64)
def _located_once(header: tuple[str, ...]) -> tuple[Mapping[str, int], Mapping[str, int]]:
    bare = [_BRACKETED.sub("", cell) for cell in header]
    with_bracket = headings.locate(bare, {"answer": headings.ANSWER})
    found = with_bracket | headings.locate(header, _COLUMNS)
    if "item" not in found and not any(ITEM_NAME.search(cell) or leading_number(cell) for cell in header):
        found |= headings.locate(header, {"item": headings.ITEM_NUMBER})
    others = ["" if index in found.values() else cell for index, cell in enumerate(header)]
    return found, headings.locate(others, ABOUT_COLUMNS)


def read_long(table: Table, items: Items) -> AnswerFile:
    """The papers in a long table."""
    found, about = _located(table.header)
    headings.refuse_repeats(table.header, found)
    neighbour = _neighbour(table, found)
    found = {**found, **about}
    bracket = _BRACKETED.search(table.header[found["answer"]])
    paper = None if bracket else _regular_paper(table, found, neighbour, items)
    return AnswerFile([paper]) if paper else _RowReader(table, found, neighbour, items).read()


def _regular_paper(
    table: Table, found: Mapping[str, int], neighbour: Neighbour, items: Items
) -> Paper | None:
    """The usual file, read by columns: one student's id on every row, and the items' own names."""
    if table.above or "student" not in found or not _is_rectangle(table, found["answer"], neighbour):
        return None
    rows = table.rows
    columns = list(zip(*[row.cells for row in rows], strict=True))
    cells = {name: columns[index] for name, index in found.items()}
    about = {name: texts[0] for name, texts in cells.items() if name not in ("item", "answer", "unit")}
    if any(len(set(cells[name])) > 1 for name in about) or not items.names.issuperset(cells["item"]):
        return None
    spare = (columns[index] for index in _spare_columns(tuple(table.header), tuple(found.values())))
    if not all(_agree(items, cells["item"], column) for column in spare):
        return None
    student, assignment, account = (
        tidy(about.get(name, "")) for name in ("student", "assignment", "account")
    )
    if not student or _lacks_id(rows[0].cells, found, items):
        return None
    labels, units = cells["item"], cells.get("unit", [""] * len(rows))
    places = [table.place(row.number) for row in rows]
    answers = map(partial(make_answer, items), labels, cells["answer"], units, places)
    name, issue = name_in(about), issue_in(about.get("issue", ""))
    return Paper(student, list(answers), assignment, account=account, name=name, issue=issue)


@lru_cache(maxsize=64)
def _spare_columns(header: tuple[str, ...], taken: tuple[int, ...]) -> list[int]:
    """The columns that may name the row's item a second time, as `question` does in the blank files."""
    keys = map(headings.heading_key, header)
    return [at for at, key in enumerate(keys) if at not in taken and key not in (*headings.COMMENT, "form")]


@lru_cache(maxsize=256)
def _agree(items: Items, labels: tuple[str, ...], beside: tuple[str, ...]) -> bool:
    """Whether no cell of a spare column names another item than its row's. A class's files repeat these columns."""
    return all(items.combined(label, [cell]) == label for label, cell in zip(labels, beside, strict=True))


def _is_rectangle(table: Table, answer_column: int, neighbour: Neighbour) -> bool:
    """Whether every row has a cell under each heading, and nothing to mend."""
    if {len(row.cells) for row in table.rows} != {len(table.header)}:
        return False
    return neighbour == "none" or all(
        _mended(table, row, answer_column, neighbour) == (row.cells, True) for row in table.rows
    )


class _RowReader:
    """Reads any long table, a row at a time. An id or a name on a row of its own waits for the next answer."""

    def __init__(self, table: Table, found: Mapping[str, int], neighbour: Neighbour, items: Items) -> None:
        self._table, self._found, self._neighbour, self._items = table, found, neighbour, items
        self._stated, self._notes = read_title(table, items)
        self._waiting = self._stated.get("student", "")
        self._waiting_name = dict(self._stated)
        self._lines: list[NamedAnswer] = []
        self._spare = _spare_columns(tuple(table.header), tuple(found.values()))
        self._problems = [
            at for at in self._spare if headings.heading_key(table.header[at]) in headings.PROBLEM
        ]

    def read(self) -> AnswerFile:
        for row in self._table.rows:
            lacks_id = _lacks_id(row.cells, self._found, self._items)
            self._read_row(Row(row.number, ["", *row.cells]) if lacks_id else row)
        lines = self._lines
        if self._waiting and lines and not any(line.student for line in lines):
            lines[0] = lines[0]._replace(student=self._waiting)
        if lines and (name := name_in(self._waiting_name)):
            lines[-1] = lines[-1]._replace(name=name)
        answer_file = gather(lines)
        answer_file.notes += self._notes
        return answer_file

    def _read_row(self, row: Row) -> None:
        cells, certain = _mended(self._table, row, self._found["answer"], self._neighbour)
        cell = {column: cells[index] if index < len(cells) else "" for column, index in self._found.items()}
        if certain and self._items.numbers:
            cell["item"] = self._label(cell["item"], cells)
        label, items = cell["item"], self._items
        if label in items.names:
            self._add_answer(row, cell, certain)
        elif headings.heading_key(label) in TITLE_HEADINGS and not items.named(label):
            self._add_statement(label, tidy(cell["answer"]))
        elif not cell["answer"].strip() and certain and not _is_unanswered(label, items):
            self._add_loose_text(row, cell)
        elif "".join(cells).strip("-: "):
            self._add_answer(row, cell, certain)

    def _label(self, label: str, cells: list[str]) -> str:
        """The row's label, with what its other columns add: `2` under Problem, or a second name for the item."""
        problem = "".join(cells[at].strip() for at in self._problems[:1] if at < len(cells))
        if re.fullmatch(r"[a-zA-Z]{1,2}\)?", label.strip()) and re.fullmatch(r"[Pp]?\d{1,3}", problem):
            return problem + label.strip()
        return self._items.combined(label, [cells[at] for at in self._spare if at < len(cells)])

    def _add_statement(self, label: str, value: str) -> None:
        """A row such as `student_id,00123` or `name,Ana`."""
        stated = _statements([label, value])
        if headings.heading_key(label) in headings.ANY_ID and not ("person" in stated and self._waiting):
            self._waiting = value
        self._stated |= stated
        self._waiting_name |= stated

    def _add_loose_text(self, row: Row, cell: Mapping[str, str]) -> None:
        """A row with no item and no answer is an id by itself, or something that was not understood."""
        student = tidy(cell.get("student", ""))
        names_item = ITEM_NAME.search(student) or student in self._items.numbers
        if re.fullmatch(r"[^\s,;]+", student) and not cell["item"].strip() and not names_item:
            self._waiting = student
        else:
            self._notes += _stray(self._table, row)

    def _add_answer(self, row: Row, cell: Mapping[str, str], certain: bool) -> None:
        place, doubt = self._table.place(row.number), None if certain else self._table.spill(row).message
        label = cell["item"]
        # A unit may stand in the heading of the answers' column.
        bracket = _BRACKETED.search(self._table.header[self._found["answer"]])
        if bracket and (item := self._items.named(label)):
            label = item + bracket[0]
        answer = make_answer(self._items, label, cell["answer"], cell.get("unit", ""), place, doubt)
        student = tidy(cell.get("student", "")) or self._waiting
        own_assignment = tidy(cell.get("assignment", "")) if certain else ""
        assignment = own_assignment or self._stated.get("assignment", "")
        name = (name_in(cell) if certain else "") or name_in(self._waiting_name)
        issue = issue_in(cell.get("issue", "")) or issue_in(self._stated.get("issue", ""))
        self._lines.append(
            NamedAnswer(student, answer, assignment, tidy(cell.get("account", "")), name, issue)
        )
        self._waiting, self._waiting_name = "", {}


def _lacks_id(cells: list[str], found: Mapping[str, int], items: Items) -> bool:
    """Whether the row starts at its item, with not even a separator for the id."""
    if (found.get("student"), found["item"]) != (0, 1):
        return False
    first = cells[0].strip()
    return first in items.names or (first in items.numbers and not items.match("".join(cells[1:2]))[0])


def _is_unanswered(label: str, items: Items) -> bool:
    """Whether the label of a row with no answer is just an item, and not `P1.v_B = 3` in one cell."""
    item, stated = items.match(label)
    typed = items.number_in(label.strip())
    return bool(
        items.named(label)
        or (typed and not ITEM_NAME.sub("", typed.rest).strip(" .:)·-"))
        or ITEM_NAME.fullmatch(label.strip())
        or (item and stated.unit and not re.search("[=:]", label))
    )


def _neighbour(table: Table, found: Mapping[str, int]) -> Neighbour:
    at = found["answer"]
    if at + 1 == len(table.header):
        return "none"
    if found.get("unit") == at + 1:
        return "unit"
    if at + 1 in found.values() or headings.heading_key(table.header[at + 1]) in headings.NUMERIC:
        return "number"
    return "other"


def _mended(table: Table, row: Row, at: int, neighbour: Neighbour) -> tuple[list[str], bool]:
    width = len(table.header)
    cells, certain = mend_answer(row.cells, at, width, table.separator, neighbour)
    if certain or not table.separator or headings.heading_key(table.header[-1]) not in headings.COMMENT:
        return cells, certain
    # The spare cells may be those of a comment with commas in it.
    spare = len(trimmed(cells)) - width
    if spare > 0 and neighbour == "unit" and not re.match(r"\s|[-+]?\d", cells[at + 1]):
        return mend_answer(joined(cells, width - 1, spare, " "), at, width, table.separator, neighbour)
    return cells, False


def read_title(table: Table, items: Items) -> tuple[dict[str, str], list[Note]]:
    """What the rows above the header state about the paper, as in `student_id: 00123` or `Name: Ana`."""
    stated: dict[str, str] = {}
    notes: list[Note] = []
    for row in table.above:
        words = [word for cell in row.cells[:20] for word in re.split("[:=]", cell) if word.strip()]
        stated |= _statements(words)
        if any(_may_be_answer(cell, items) for cell in row.cells):
            notes += _stray(table, row)
    return stated, notes


def _may_be_answer(cell: str, items: Items) -> bool:
    """Whether a cell starts with an item's name or number, or has a name with a figure after it."""
    name = ITEM_NAME.search(cell := cell.strip())
    if (typed := items.number_in(cell)) and not typed.is_spaced:
        return True
    return bool(name and (not name.start() or re.search(r"\d|[=:]", ITEM_NAME.sub("", cell[name.end() :]))))


def _statements(words: list[str]) -> dict[str, str]:
    """The word after each heading among these. An id or an assignment has no space in it."""
    stated = {}
    for column, index in headings.locate(words[:-1], _TITLE_COLUMNS).items():
        if " " not in (value := tidy(words[index + 1])):
            stated[column] = value
    for column, index in headings.locate(words[:-1], ABOUT_COLUMNS).items():
        value = tidy(words[index + 1])
        if value != stated.get("student") and headings.heading_key(value) not in TITLE_HEADINGS:
            stated[column] = value
    return stated


def _stray(table: Table, row: Row) -> list[Note]:
    """A note for a row that is not an answer, unless it is mere words."""
    text = " ".join(filter(None, map(str.strip, row.cells)))
    if not re.search(r"\d", text) or (text.startswith("#") and not ITEM_NAME.search(text)):
        return []
    return [Note(_STRAY.fill(place=table.place(row.number), text=excerpt(text)))]
