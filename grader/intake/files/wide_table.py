"""Wide tables, a row for each student, among them what Google Forms and Microsoft Forms export."""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import pairwise

from grader.course.submission import Note, Paper
from grader.files import headings
from grader.files.cells import Moment, Row, column_letters, is_blank
from grader.files.file_errors import ANSWERS, MAX_ANSWERS, FileError, check_limit
from grader.files.grid import Table, without_padding
from grader.files.split_cells import mend_wide
from grader.files.text import fold, tidy
from grader.files.times import parse_time
from grader.intake.files.about import ABOUT_COLUMNS, issue_in, name_in
from grader.intake.files.items import ITEM_NAME, Items
from grader.intake.files.long_table import read_title
from grader.intake.files.papers import AnswerFile, make_answer
from grader.intake.files.stated_units import names_unit
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

_FINISHED = ("completiontime", "horadefinalizacion")
_SUBMITTED = (
    *("timestamp", "marcatemporal", "submitted", "submittedat", "submittedon", "submissiontime"),
    *("submissiondate", "datesubmitted", "timesubmitted", "completed", "finalizado", "enviado", "entregado"),
    *("fechadeenvio", "horadeenvio", "fechadeentrega", "horadeentrega", "fechayhora"),
)
_SIS_ID = ("sisid", "idsis", "iddesis", "iddelsis")
_EDITED = ("lastmodifiedtime", "horadelaultimamodificacion")
_COLUMNS = {
    "account": _SIS_ID + headings.EMAIL + headings.USERNAME,
    "student": headings.STUDENT_ID + headings.ID_NUMBER + headings.OTHER_ID,
    "assignment": headings.ASSIGNMENT,
    "time": _FINISHED + _SUBMITTED,
    "edited": _EDITED,
}
_HARMLESS = headings.ABOUT_STUDENT.union(
    headings.COMMENT,
    headings.NUMERIC,
    *_COLUMNS.values(),
    *ABOUT_COLUMNS.values(),
    ("starttime", "horadeinicio", "totalpoints", "totaldepuntos", "totalscore", "puntuacion"),
    ("puntuaciontotal", "quizfeedback", "comentariosdelcuestionario", "gradepostedtime", "total"),
)
_QUIZ_COLUMN = re.compile(
    r"^(?:points|feedback|puntos|comentarios) ?[-:] |\[(?:score|feedback|puntuacion|comentarios)\]$"
)
_UNIT_COLUMN = re.compile(
    r"(?i)(?:units?|unidad(?:es)?)(?: of| de)?[ _:-]+(\S+)|(\S+?)[ _.:(\[-]+(?:units?|unidad(?:es)?)[)\]]?"
)
_ASKS_FOR_ID = re.compile(r"\b(?:id|student number|matricula|nia|niu|dni|carnet?|identificador|codigo)\b")
_CANVAS_QUESTION = re.compile(r"\d+: ")
_BAD_TIME = Message("unreadable-time", "The time of handing in ({place}) could not be read: {why}")
_IGNORED = Message(
    "unread-column",
    'Column {column}, "{heading}", was not read. If it holds answers, head it with the name of the item.',
)


@dataclass(frozen=True)
class _Layout:
    found: dict[str, int]
    answers: dict[int, int | None]  # each answer's column, and that of its unit
    others: list[int]
    about: dict[str, int]


def wide_score(header: list[str], items: Items) -> int:
    """How many items, and an id, the header names; 0 if it cannot head a wide table."""
    named = [cell for cell in header if not cell.strip().isdigit() and _item(cell, items)]
    if named and any(headings.heading_key(cell) in headings.ANY_ID + _SIS_ID for cell in header):
        return len(named) + 1
    return len(named) if sum(1 for cell in named if _is_plainly_an_item(cell, items)) > 1 else 0


def _is_plainly_an_item(heading: str, items: Items) -> bool:
    """Whether it has a whole id, or a number that is no answer such as `2 m`."""
    typed = items.number_in(heading.strip())
    return bool(ITEM_NAME.search(heading) or (typed and not typed.is_spaced and _only_describes(typed.rest)))


def _only_describes(words: str) -> bool:
    """Whether what follows a number only describes the item, unlike `2b) 3` or `3a) b` in a list of answers."""
    return not words.strip(" .:") or (not re.search(r"[=:]", words) and bool(re.search(r"[^\W\d]{3}", words)))


def _item(heading: str, items: Items) -> str:
    if heading not in items.names and headings.heading_key(heading) in _HARMLESS:
        return ""
    if item := items.match(heading)[0]:
        return item
    typed = items.number_in(heading.strip())
    return "?" if ITEM_NAME.fullmatch(heading.strip()) or (typed and not typed.is_spaced) else ""


def read_wide(table: Table, items: Items) -> AnswerFile:
    """The papers in a wide table, one for each row."""
    layout = _layout(table.header, items)
    check_limit(len(table.rows) * len(layout.answers), MAX_ANSWERS, ANSWERS)
    stated, notes = read_title(table, items)
    rows = table.rows
    if len(rows) > 2:
        rows = without_padding(rows, len(table.header), len(rows[0].cells))
    papers = [_paper(table, row, layout, items, stated) for row in rows]
    papers = _with_unit_row([paper for paper in papers if not _is_caption(paper)])
    if not items.names <= {_item(table.header[index], items) for index in layout.answers}:
        notes += _unread_columns(table, layout)
    return AnswerFile(papers, notes)


def _with_unit_row(papers: list[Paper]) -> list[Paper]:
    """A row of units under the header is nobody's paper: it gives each column's unit."""
    if len(papers) < 2 or headings.heading_key(papers[0].student) not in ("", *headings.UNIT):
        return papers
    units = [re.sub("^(?:in|en) ", "", answer.text.strip("()[]-")) for answer in papers[0].answers]
    if not any(map(names_unit, units)) or any(
        re.match(r"[-+]?\d", unit) and not names_unit(unit) for unit in units
    ):
        return papers
    for paper in papers[1:]:
        pairs = zip(paper.answers, units, strict=True)
        paper.answers = [replace(answer, unit=answer.unit or unit) for answer, unit in pairs]
    return papers[1:]


def _is_caption(paper: Paper) -> bool:
    is_id = paper.student and " " not in paper.student and not paper.student.startswith("#")
    return not is_id and not any(answer.text.strip("-:") or answer.doubt for answer in paper.answers)


def _layout(header: list[str], items: Items) -> _Layout:
    found, skipped = _form_columns(header)
    answers: dict[int, int | None] = {}
    units: dict[str, int] = {}
    others = []
    for index, heading in enumerate(header):
        key = headings.heading_key(heading)
        if index in found.values() or index in skipped or _QUIZ_COLUMN.search(fold(heading)):
            continue
        if key in headings.UNIT and index - 1 in answers:
            answers[index - 1] = index
        elif item := _unit_of(heading, items):
            units[item] = index
        elif _item(heading, items) or ITEM_NAME.search(heading):
            answers[index] = None
        elif _asks_for_id(heading, index, found):
            found["student"] = index
        elif key not in _HARMLESS:
            others.append(index)
    if "time" not in found:
        headings.refuse_repeats(header, found)
    with_units = {index: unit or units.get(_item(header[index], items)) for index, unit in answers.items()}
    rest = ["" if index in answers or index in found.values() else cell for index, cell in enumerate(header)]
    return _Layout(found, with_units, others, headings.locate(rest, ABOUT_COLUMNS))


def _form_columns(header: list[str]) -> tuple[dict[str, int], set[int]]:
    """Where the student, the assignment and the time are, and the columns that a system adds for itself."""
    keys = [headings.heading_key(cell) for cell in header]
    scores = _canvas_scores(header)
    skipped = set(scores)
    # Canvas's "id" is its own number for a user, and Microsoft's counts the responses. Either may be a classmate's id.
    is_canvas = bool(scores) or any(key in _SIS_ID for key in keys)
    if "id" in keys[:2] and (is_canvas or (keys[0] == "id" and any(key in _FINISHED for key in keys))):
        skipped.add(keys.index("id"))
    if is_canvas:
        skipped |= {
            at for at, key in enumerate(keys) if key.startswith(("section", "seccion", "rootaccount"))
        }
    shown = ["" if index in skipped else cell for index, cell in enumerate(header)]
    found = headings.locate(shown, _COLUMNS)
    if scores:
        # In any language, the time is the last column before the questions, but for the number of the attempt.
        last = min(scores) - 2
        before = last - 1 if keys[last] in headings.NUMERIC else last
        if before > 1 and before not in skipped and before not in found.values():
            found.setdefault("time", before)
    return found, skipped


def _canvas_scores(header: list[str]) -> set[int]:
    """In a Canvas quiz report each question's points follow it, and three totals follow the last."""
    scores = {
        index
        for index, (before, heading) in enumerate(pairwise(header), 1)
        if _CANVAS_QUESTION.match(before) and re.fullmatch(r"[\d.,]+", heading.strip())
    }
    return scores | {max(scores) + step for step in (1, 2, 3)} if scores else scores


def _unit_of(heading: str, items: Items) -> str:
    """The item whose unit a column holds, as in `P1.v_B unit`; else ""."""
    found = _UNIT_COLUMN.fullmatch(heading.strip()[:200])
    return items.named(found[1] or found[2]) if found and not items.named(heading) else ""


def _asks_for_id(heading: str, index: int, found: dict[str, int]) -> bool:
    """Whether this is the question of a form that asks for the id, when no other column has it."""
    return (
        "time" in found and "student" not in found and index > 0 and bool(_ASKS_FOR_ID.search(fold(heading)))
    )


def _paper(table: Table, row: Row, layout: _Layout, items: Items, stated: dict[str, str]) -> Paper:
    width = len(table.header)
    cells, certain = mend_wide(row.cells, min(layout.answers, default=0), width, table.separator)
    cells = cells + [""] * (width - len(cells))
    about = {column: tidy(cells[index]) for column, index in (layout.found | layout.about).items()}
    account = about.get("account", "")
    account = "" if fold(account) in ("anonymous", "anonimo") else account
    student = about.get("student") or account or about.get("person") or stated.get("student", "")
    name = name_in(about) or (name_in(stated) if len(table.rows) == 1 else "")
    doubt = None if certain else table.spill(row).message
    paper = Paper(student, [], about.get("assignment") or stated.get("assignment", ""), account=account)
    paper.name, paper.issue = (
        name if name != student else "",
        issue_in(about.get("issue") or stated.get("issue", "")),
    )
    for index, unit_index in layout.answers.items():
        unit = "" if unit_index is None else cells[unit_index]
        place = table.place(row.number, index)
        answer = make_answer(items, table.header[index], cells[index], unit, place, doubt)
        paper.answers.append(answer)
    if "time" in layout.found:
        paper.from_form = True
        # A whole name finds no student, but it tells the instructor whose the row is.
        paper.student = student or (name if " " in name else "")
        at = layout.found["edited" if about.get("edited") else "time"]
        try:
            paper.time = _time(cells[at])
        except FileError as error:
            paper.time_doubt = _BAD_TIME.fill(place=table.place(row.number, at), why=error.message)
            paper.time_text = str(cells[at])
    return paper


def _time(cell: str) -> datetime | None:
    """The time in a cell, or None if it is empty. Raises FileError."""
    if isinstance(cell, Moment) and ":" in cell:
        with suppress(ValueError):
            return datetime.fromisoformat(cell)
    return parse_time(cell) if cell.strip(" -") else None


def _unread_columns(table: Table, layout: _Layout) -> list[Note]:
    return [
        Note(_IGNORED.fill(column=column_letters(at), heading=excerpt(table.header[at])))
        for at in layout.others
        if not all(is_blank(row.cells[at : at + 1]) for row in table.rows)
    ]
