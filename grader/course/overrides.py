"""instructor/overrides.csv: a person's decisions, applied on every run."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from grader.course.record import Record, item_id
from grader.course.review import Review
from grader.course.students import Directory
from grader.files.tables import instructor_file, read_records
from grader.files.text import fold, squash
from grader.messages.message import Message
from grader.notation.typed.read import read_number
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit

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
EVERYONE = "*"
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

_ROW = Message("row", "Row {row} was not applied: {why}")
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
_CONTRADICTS = Message("contradicts", "it contradicts row {row}, which is in force. Delete one of them.")
_SHARED_FILE = Message(
    "shared-file",
    '"{text}" holds several students. Write {text}#{id} to withdraw one, or leave the student out to withdraw them all.',
)
_NO_FILE = Message(
    "no-file",
    '"{text}" names no file, or several, or one that was since replaced. Copy the name from review.csv, or delete the row.',
)


class Decision(NamedTuple):
    row: int
    note: str
    points: float | None = None
    answer: str = ""
    void: bool = False


class Claim(NamedTuple):
    row: int
    student_id: str
    """Whose the file is, or "" if it is withdrawn."""
    named: str
    """The student in the row, even if the file is withdrawn."""


def names_file(text: str, label: str) -> bool:
    """Whether a row's `file` is this file or paper. The end of a name will do."""
    return label == text or label.endswith(f"/{text}")


class _Refused(Exception):
    def __init__(self, why: Message) -> None:
        self.why = why


@dataclass
class Overrides:
    decisions: dict[tuple[str, str], Decision] = field(default_factory=dict)
    """By student, or EVERYONE, and item."""
    by_question: dict[tuple[str, str], Decision] = field(default_factory=dict)
    """Rows for everyone that name a question of a pool, under each student who had it and their item for it."""
    claims: dict[str, Claim] = field(default_factory=dict)
    """By the file's name as the instructor wrote it."""
    seen: set[tuple[str, str]] = field(default_factory=set)
    """Rows with only a note: the student and item of a review row that a person has looked at."""
    reviews: list[Review] = field(default_factory=list)

    def decision(self, student_id: str, item: str) -> Decision | None:
        """A student's own row outranks one for everyone, but an item void for everyone is void."""
        general = self.by_question.get((student_id, item)) or self.decisions.get((EVERYONE, item))
        own = self.decisions.get((student_id, item))
        if not own or (general and general.void):
            return general
        # A row that only gives a reading leaves the points to the row for everyone.
        return own._replace(points=general.points) if general and own.points is None else own

    def settles(self, review: Review) -> bool:
        if review.reason in ("bad-override", "changed-since-override") or (review.file and not review.item):
            return False
        decision = self.decision(review.student_id, review.item)
        if decision and (decision.void or decision.points is not None):
            return True
        return any((who, review.item.casefold()) in self.seen for who in (review.student_id, EVERYONE))

    def owners(self, labels: Sequence[str]) -> dict[str, str]:
        """For each file or paper that a row names: its student, or "" if withdrawn."""
        found, known = {}, set(labels)
        for text, claim in self.claims.items():
            matches = [text] if text in known else [label for label in known if names_file(text, label)]
            shared = len(matches) == 1 and any(label.startswith(f"{matches[0]}#") for label in known)
            if shared and claim.named and not claim.student_id:
                self.refuse(claim.named, claim.row, _SHARED_FILE.fill(text=text, id=claim.named))
            elif len(matches) == 1:
                found[matches[0]] = claim.student_id
            else:
                self.refuse(claim.named, claim.row, _NO_FILE.fill(text=text))
        return found

    def refuse(self, student_id: str, row: int, why: Message) -> None:
        detail = _ROW.fill(row=row, why=why)
        self.reviews.append(Review(student_id, "instructor/overrides.csv", "", "bad-override", detail))


def read_overrides(path: Path, record: Record, directory: Directory) -> Overrides:
    """A file that cannot be read at all is an error: grading without it would undo its decisions."""
    overrides = Overrides()
    if not path.exists() or not path.stat().st_size:
        return overrides
    with instructor_file(path) as data:
        rows = read_records(data, COLUMNS, ("student_id",))
    for row in rows:
        student = directory.find(row.cells["student_id"])
        who = student.id if student else row.cells["student_id"]
        try:
            _Row(overrides, record, row.row, row.cells, who).apply()
        except _Refused as refusal:
            overrides.refuse(who, row.row, refusal.why)
    return overrides


@dataclass
class _Row:
    overrides: Overrides
    record: Record
    number: int
    cells: Mapping[str, str]
    who: str

    def apply(self) -> None:
        cells = self.cells
        if fold(cells["void"]) not in (*_YES, *_NO):
            raise _Refused(_BAD_VOID)
        void = fold(cells["void"]) in _YES
        if cells["file"] and not (cells["item"] or cells["points"] or cells["answer"]):
            self.claim("" if void or not self.who else self.student())
        elif void or cells["points"] or cells["answer"]:
            who = EVERYONE if self.who == EVERYONE else self.student()
            if who == EVERYONE and (places := self.places_of_question()):
                decision = self.decision(places[0][1], void)
                self.decide((who, squash(cells["item"])), decision)
                self.overrides.by_question |= dict.fromkeys(places, decision)
                return
            for item in list(self.items(whole_problem=void)):
                self.decide((who, item), self.decision(item, void))
        elif not cells["note"]:
            raise _Refused(_EMPTY)
        else:
            self.overrides.seen.add(
                (self.who if self.who == EVERYONE else self.student(), cells["item"].casefold())
            )

    def decision(self, item: str, void: bool) -> Decision:
        points = self.points(item) if self.cells["points"] else None
        return Decision(self.number, self.cells["note"], points, self.cells["answer"], void)

    def places_of_question(self) -> list[tuple[str, str]]:
        """Each student who had the question named, as in `P3.skew-shafts`, and which item it was for them."""
        text, places, drawn = squash(self.cells["item"]), [], set()
        for who, variants in self.record.variants.items():
            for position, variant in enumerate(variants):
                for name, code in variant.questions.items():
                    if text == squash(item_id(position, code)):
                        places.append((who, item_id(position, name)))
                    elif text == squash(item_id(position, name)):
                        drawn.add(item_id(position, code))
        if len(drawn) > 1:
            raise _Refused(_DIFFERENT_QUESTIONS.fill(text=self.cells["item"], example=min(drawn)))
        return places

    def student(self) -> str:
        if self.who not in self.record.students:
            raise _Refused(_NO_STUDENT.fill(text=self.who))
        return self.who

    def items(self, whole_problem: bool) -> Iterator[str]:
        text, items = self.cells["item"], self.record.points
        alike = [item for item in items if item.casefold() == text.casefold()]
        if text in items or len(alike) == 1:
            yield text if text in items else alike[0]
        elif whole_problem and text.upper() in map(item_id, range(len(self.record.problems))):
            yield from (item for item in items if item.startswith(f"{text.upper()}."))
        else:
            raise _Refused(_NO_ITEM.fill(text=text, example=next(iter(items))))

    def points(self, item: str) -> float:
        text, most = self.cells["points"], self.record.points[item]
        # No item is worth thousands, so a lone separator is always the decimal one.
        reading = read_number(text.replace(",", "."), parse_unit(""), Habit())
        points = reading.value * (most if text.endswith("%") else 1) if reading.status == "read" else -1
        # The sheet prints points rounded to three decimals.
        if not 0 <= points <= most + 5e-4:
            raise _Refused(_BAD_POINTS.fill(text=text, most=most))
        return most if abs(points - most) <= 5e-4 else float(points)

    def claim(self, student_id: str) -> None:
        first = self.overrides.claims.setdefault(
            self.cells["file"].replace("\\", "/"), Claim(self.number, student_id, self.who.strip(EVERYONE))
        )
        if first.student_id != student_id:
            raise _Refused(_CONTRADICTS.fill(row=first.row))

    def decide(self, key: tuple[str, str], decision: Decision) -> None:
        first = self.overrides.decisions.setdefault(key, decision)
        if first[2:] != decision[2:]:
            raise _Refused(_CONTRADICTS.fill(row=first.row))
