"""instructor/overrides.csv, as a source of decisions."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from grader.course.decision import EVERYONE, Accept, ClaimFile, Decision, Ruling, SetMark, Unusable
from grader.course.ids import stable_id
from grader.course.item_numbers import leading_number
from grader.course.record import Record, item_id
from grader.course.students import Directory
from grader.files.tables import NamedRow, instructor_file, read_records
from grader.files.text import fold, squash
from grader.messages.errors import MessageError
from grader.messages.message import Message
from grader.notation.typed.read import read_number
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from grader.storage.decision_tables import read_with_copies, written_in
from grader.storage.folder import Folder
from grader.storage.stray_copies import with_stray_copies

STUDENT_HEADINGS = ("student", "id", "alumno", "estudiante")
COLUMNS = {
    "student_id": STUDENT_HEADINGS,
    "item": ("apartado", "pregunta"),
    "points": ("puntos", "puntuación"),
    "note": ("comentario", "observaciones", "comment"),
    "answer": ("respuesta",),
    "file": ("archivo", "fichero"),
    "void": ("anular", "anulado", "anulada"),
}
_YES = (
    "yes",
    "y",
    "si",
    "s",
    "true",
    "verdadero",
    "1",
    "x",
    "void",
    "withdrawn",
    "anular",
    "anulado",
    "anulada",
)
_NO = ("", "no", "n", "false", "falso", "0")

_NO_STUDENT = Message(
    "no-student", '"{text}" is not a student. Write an id from the roster, or * for everyone.'
)
_NO_ITEM = Message("no-item", '"{text}" is not an item. Write one like {example}.')
_BAD_POINTS = Message("bad-points", '"{text}" is not a number from 0 to {most:.6g}, or a percentage.')
_EMPTY = Message(
    "empty", "it decides nothing. Give points or an answer, or a note to accept the mark as it stands."
)
_DIFFERENT_QUESTIONS = Message(
    "different-questions",
    "{text} is a different question on different sheets. Name the question as the report does, like {example}.",
)
_BAD_VOID = Message("bad-void", 'under void, write "yes" or nothing.')


class _Refused(MessageError):
    """A row that cannot be applied."""


def read_overrides(folder: Folder, record: Record, directory: Directory, now: datetime) -> list[Decision]:
    """A decision for each row, dated `now`.

    If overrides.csv cannot be read at all, that is an error: grading without it would undo its decisions.
    """
    exists = folder.overrides in with_stray_copies(folder.overrides)
    own = _read(folder.overrides, record, directory, now) if exists else []
    return read_with_copies(
        folder.overrides,
        lambda path: own if path == folder.overrides else _read(path, record, directory, now),
        now,
    )


def _read(path: Path, record: Record, directory: Directory, now: datetime) -> list[Decision]:
    with instructor_file(path) as data:
        return _decisions(path, read_records(data, COLUMNS, ("student_id",)), record, directory, now)


def override_decisions(
    record: Record, directory: Directory, rows: Iterable[dict[str, str]], seen_run: int
) -> list[Decision]:
    """The decisions that these rows would be, if they were written now."""
    unwritten = [NamedRow(0, cells) for cells in rows]
    decisions = _decisions(Path("overrides.csv"), unwritten, record, directory, datetime.now(UTC))
    return [replace(decision, seen_run=seen_run) for decision in decisions]


def _decisions(
    path: Path, rows: Iterable[NamedRow], record: Record, directory: Directory, now: datetime
) -> list[Decision]:
    decisions, repeats = [], Counter[str]()
    for row in rows:
        student = directory.find(row.cells["student_id"])
        who, note = student.id if student else row.cells["student_id"], row.cells["note"]
        cells = {**row.cells, "item": _item_in(row.cells["item"], record)}
        try:
            ruling = _Row(record, cells, who).ruling()
        except _Refused as refusal:
            ruling = Unusable(refusal.message)
        content = stable_id(student.first_id if student else who, *_identity(ruling, cells))
        repeats[content] += 1
        source = written_in(path, row.row)
        decisions.append(Decision(stable_id(content, repeats[content]), now, source, who, ruling, note))
    return decisions


def _item_in(text: str, record: Record) -> str:
    """The id of the item whose short number this is. Any other text, and one that is also an id, stays as it is."""
    typed = leading_number(text)
    if not typed or typed.rest.strip(" .") or text.casefold() in map(str.casefold, record.points):
        return text
    return next((entry.item for entry in record.typed_numbers if entry.number == typed.number), "") or text


def _identity(ruling: Ruling, cells: Mapping[str, str]) -> tuple[object, ...]:
    """What makes a row the same decision as before, however Excel has respelled it.

    A new note renews a mark, which is how a person keeps it for a changed answer. It does not renew a claim.
    """
    match ruling:
        case SetMark():
            return "mark", ruling.items, ruling.points, ruling.answer, ruling.void, cells["note"]
        case ClaimFile():
            return "claim", ruling.file, ruling.withdrawn
    return tuple(cells[column] for column in ("item", "points", "note", "answer", "file", "void"))


@dataclass
class _Row:
    record: Record
    cells: Mapping[str, str]
    who: str

    def ruling(self) -> Ruling:
        cells = self.cells
        if fold(cells["void"]) not in (*_YES, *_NO):
            raise _Refused(_BAD_VOID)
        void = fold(cells["void"]) in _YES
        if cells["file"] and not (cells["item"] or cells["points"] or cells["answer"]):
            return self._claim(withdrawn=void or not self.who)
        if not (void or cells["points"] or cells["answer"] or cells["note"]):
            raise _Refused(_EMPTY)
        if self.who != EVERYONE:
            self._check_student()
        if void or cells["points"] or cells["answer"]:
            return self._mark(void)
        return Accept(cells["item"])

    def _claim(self, withdrawn: bool) -> ClaimFile:
        if not withdrawn:
            self._check_student()
        return ClaimFile(self.cells["file"].replace("\\", "/"), withdrawn)

    def _mark(self, void: bool) -> SetMark:
        questions = self._questions() if self.who == EVERYONE else {}
        items = list(questions.values()) or self._items(whole_problem=void)
        points = self._points(items[0]) if self.cells["points"] else None
        return SetMark(tuple(questions or items), points, self.cells["answer"], void, bool(questions))

    def _check_student(self) -> None:
        if self.who not in self.record.students:
            raise _Refused(_NO_STUDENT.fill(text=self.who))

    def _questions(self) -> dict[str, str]:
        """The question that the row names, as in `P3.skew-shafts`, with an item that it was on some sheet."""
        text, named, drawn = squash(self.cells["item"]), dict[str, str](), set()
        pairs = dict.fromkeys(
            pair for who in self.record.students for pair in self.record.questions(who).items()
        )
        for item, question in pairs:
            if text == squash(question):
                named.setdefault(question, item)
            elif text == squash(item):
                drawn.add(question)
        if len(drawn) > 1:
            raise _Refused(_DIFFERENT_QUESTIONS.fill(text=self.cells["item"], example=min(drawn)))
        return named

    def _items(self, whole_problem: bool) -> list[str]:
        text, items = self.cells["item"], self.record.points
        alike = [text] if text in items else [item for item in items if item.casefold() == text.casefold()]
        if len(alike) == 1:
            return alike
        if whole_problem and text.upper() in map(item_id, range(len(self.record.problems))):
            return [item for item in items if item.startswith(f"{text.upper()}.")]
        raise _Refused(_NO_ITEM.fill(text=text, example=next(iter(self.record.item_numbers.values()))))

    def _points(self, item: str) -> float:
        text, most = self.cells["points"], self.record.points[item]
        # No item is worth thousands, so a lone separator is always the decimal one.
        reading = read_number(text.replace(",", "."), parse_unit(""), Habit())
        points = reading.value * (most if text.endswith("%") else 1) if reading.status == "read" else -1
        # The sheet prints points rounded to three decimals.
        if not 0 <= points <= most + 5e-4:
            raise _Refused(_BAD_POINTS.fill(text=text, most=most))
        return most if abs(points - most) <= 5e-4 else float(points)
