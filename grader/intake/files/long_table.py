"""Long tables: a row for each answer."""

import re
from collections.abc import Mapping
from functools import lru_cache, partial

from grader.course.submission import Note, Paper
from grader.files import headings
from grader.files.cells import Row, trimmed
from grader.files.grid import Table
from grader.files.split_cells import Neighbour, joined, mend_answer
from grader.files.text import tidy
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
_STRAY = Message(
    "stray-text",
    'This text ({place}) was not read as an answer: "{text}". Put each item and its answer in their columns.',
)


def long_score(header: list[str]) -> int:
    found = _located(header)
    return len(found) if "item" in found and "answer" in found else 0


def _located(header: list[str]) -> Mapping[str, int]:
    return _located_once(tuple(cell[:200] for cell in header))


@lru_cache(maxsize=64)
def _located_once(header: tuple[str, ...]) -> Mapping[str, int]:
    return headings.locate(header, _COLUMNS)


def read_long(table: Table, items: Items) -> AnswerFile:
    found = _located(table.header)
    headings.refuse_repeats(table.header, found)
    neighbour = _neighbour(table, found)
    paper = _regular_paper(table, found, neighbour, items)
    return AnswerFile([paper]) if paper else _row_by_row(table, found, neighbour, items)


def _regular_paper(
    table: Table, found: Mapping[str, int], neighbour: Neighbour, items: Items
) -> Paper | None:
    """The usual file, by columns: one student's id on every row, the items' own names, and nothing to mend."""
    rows = table.rows
    if table.above or "student" not in found or {len(row.cells) for row in rows} != {len(table.header)}:
        return None
    columns = list(zip(*(row.cells for row in rows), strict=True))
    cells = {name: columns[index] for name, index in found.items()}
    about = {name: set(cells.get(name, [""])) for name in ("student", "assignment", "account")}
    if any(len(texts) > 1 for texts in about.values()) or not items.names.issuperset(cells["item"]):
        return None
    student, assignment, account = (tidy(texts.pop()) for texts in about.values())
    if not student or _lacks_id(rows[0].cells, found, items):
        return None
    if neighbour != "none" and any(
        _mended(table, row, found["answer"], neighbour) != (row.cells, True) for row in rows
    ):
        return None
    labels, units = cells["item"], cells.get("unit", [""] * len(rows))
    places = [table.place(row.number) for row in rows]
    answers = map(partial(make_answer, items), labels, cells["answer"], units, places)
    return Paper(student, list(answers), assignment, account=account)


def _row_by_row(table: Table, found: Mapping[str, int], neighbour: Neighbour, items: Items) -> AnswerFile:
    stated, notes = read_title(table)
    lines: list[NamedAnswer] = []
    waiting = stated.get("student", "")
    for row in table.rows:
        if _lacks_id(row.cells, found, items):
            row = Row(row.number, ["", *row.cells])
        cells, certain = _mended(table, row, found["answer"], neighbour)
        cell = {column: cells[index] if index < len(cells) else "" for column, index in found.items()}
        label, student = cell["item"], tidy(cell.get("student", ""))
        if label not in items.names:
            if headings.heading_key(label) in headings.ANY_ID and not items.named(label):
                waiting = tidy(cell["answer"])
                continue
            if not cell["answer"].strip() and certain and not _is_unanswered(label, items):
                if re.fullmatch(r"[^\s,;]+", student) and not label.strip() and not ITEM_NAME.search(student):
                    waiting = student
                else:
                    notes += stray(table, row)
                continue
            if not "".join(cells).strip("-: "):
                continue
        doubt = None if certain else table.spill(row).message
        answer = make_answer(
            items, label, cell["answer"], cell.get("unit", ""), table.place(row.number), doubt
        )
        assignment = tidy(cell["assignment"]) if certain and "assignment" in cell else ""
        account = tidy(cell["account"]) if "account" in cell else ""
        lines.append(
            NamedAnswer(student or waiting, answer, assignment or stated.get("assignment", ""), account)
        )
        waiting = ""
    if waiting and lines and not any(line.student for line in lines):
        lines[0] = lines[0]._replace(student=waiting)
    submission = gather(lines)
    submission.notes += notes
    return submission


def _lacks_id(cells: list[str], found: Mapping[str, int], items: Items) -> bool:
    """Whether the row starts at its item, with not even a separator for the id."""
    return cells[0].strip() in items.names and (found.get("student"), found["item"]) == (0, 1)


def _is_unanswered(label: str, items: Items) -> bool:
    """Whether the label of a row with no answer is just an item, and not `P1.v_B = 3` in one cell."""
    item, unit = items.match(label)
    return bool(
        items.named(label)
        or ITEM_NAME.fullmatch(label.strip())
        or (item and unit and not re.search("[=:]", label))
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


def read_title(table: Table) -> tuple[dict[str, str], list[Note]]:
    """The student and the assignment that the rows above the header state, as in `student_id: 00123`."""
    stated: dict[str, str] = {}
    notes: list[Note] = []
    for row in table.above:
        words = [word for cell in row.cells[:20] for word in re.split("[:=]", cell) if word.strip()]
        for column, index in headings.locate(words[:-1], _COLUMNS).items():
            if column in ("student", "assignment") and " " not in (value := tidy(words[index + 1])):
                stated[column] = value
        if any(ITEM_NAME.match(cell.strip()) for cell in row.cells):
            notes += stray(table, row)
    return stated, notes


def stray(table: Table, row: Row) -> list[Note]:
    """A note for a row that is not an answer, unless it is mere words."""
    text = " ".join(filter(None, map(str.strip, row.cells)))
    if not re.search(r"\d", text) or (text.startswith("#") and not ITEM_NAME.search(text)):
        return []
    return [Note(_STRAY.fill(place=table.place(row.number), text=excerpt(text)))]
