"""Recognising the course's own files, which are never a student's work: keys, reports, rosters and the like."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from pathlib import Path

from grader.files import headings
from grader.files.cells import Sheet
from grader.files.file_errors import FileError
from grader.intake.files.items import ITEM_NAME
from grader.messages.language import languages
from grader.messages.message import Message
from grader.reports.words import HEADINGS

RECORD = "instructor/record.json"
_OURS = Message(
    "not-work", "This is one of the course's own files, such as a key or a report, and not a student's work."
)
# A table that has all the columns of one of these is ours, however it was saved again.
_TABLES = (
    "student_id item kind value",
    "student_id problem name value si",
    "student_id item typed expected verdict",
    "student_id name status score max_score",
    "student_id file item reason detail",
    "student_id item before after",
    "student_id file use",
    "student_id problem quantity found expected",
    "student_id other_id evidence one_in",
    "student_id item points answer file void",
)
# And so is one that has exactly these.
_SMALL_TABLES = ("student_id url", "student_id time", "student_id due", "number item")
_DECISION_COLUMNS = {"item", "points", "note", "answer", "file", "void", "apartado", "puntos", "comentario"}
# Headings that only an LMS's table of grades has.
_OF_A_GRADEBOOK = {
    headings.heading_key(heading)
    for heading in (
        "Maximum Grade",
        "Calificación máxima",
        "Last downloaded from this course",
        "Última descarga de este curso",
        "SIS Login ID",
        "Last Access",
        "Último acceso",
        "End-of-Line Indicator",
    )
}
_EXPORTED = re.compile(r"(?:moodle|canvas|mail-merge)-(?:sheets|feedback)\b.*\.(?:zip|csv)")
_OUR_GRADEBOOK = re.compile(r"student_id,name,.+,total$", re.MULTILINE)
_STORED = re.compile(r'\{"format": \d+, "sha256": "')
_YAML_KEY = re.compile(r"^(?:problems|steps|questions):", re.MULTILINE)


def not_work() -> FileError:
    """The error that marks a file as one of ours."""
    return FileError(_OURS)


def is_exported(name: str) -> bool:
    """Whether a file is named as those that `grader export` writes, whose blank files look just like a download's."""
    return bool(_EXPORTED.fullmatch(name))


def is_our_table(content: str | list[Sheet]) -> bool:
    """Whether a file's content is a table that grader writes for the instructor, or one of its stored files."""
    if not isinstance(content, str):
        return any(_is_ours(",".join(sheet.rows[0].cells)) for sheet in content[:1] if sheet.rows)
    return bool(_STORED.match(content)) or _is_ours(_first_line(content))


def is_our_header(header: list[str]) -> bool:
    """Whether these are the headings of one of those tables. Somebody may have typed a title above them."""
    return _is_ours(",".join(header))


def sets_the_course_up(content: str | list[Sheet]) -> bool:
    """Whether a file in which no answer was found is a roster, a gradebook, an assignment or a problem."""
    lines = (
        content.splitlines()
        if isinstance(content, str)
        else [",".join(r.cells) for s in content for r in s.rows]
    )
    text = "\n".join(lines)
    if _YAML_KEY.search(text):
        return bool(re.search(r"(?m)^id:", text))
    columns = _columns(_first_line(text))
    is_roster = len(lines) > 2 and len(columns) > 1 and columns <= headings.ABOUT_STUDENT
    is_gradebook = bool(columns & _OF_A_GRADEBOOK or _OUR_GRADEBOOK.match(text))
    return (is_roster or is_gradebook) and not ITEM_NAME.search(text)


class WrittenFiles:
    """The files that stand in an issued folder for the instructor, so that a copy of one is known by its bytes."""

    def __init__(self, root: Path) -> None:
        self._by_size = defaultdict(list)
        for pattern in (
            "reports/report.*",
            "reports/feedback/*",
            "instructor/class.pdf",
            "instructor/answer-sheets.pdf",
        ):
            for path in filter(Path.is_file, root.glob(pattern)):
                self._by_size[path.stat().st_size].append(path)

    def has(self, data: bytes) -> bool:
        """Whether one of them has exactly this content."""
        return any(path.read_bytes() == data for path in self._by_size.get(len(data), ()))


def _first_line(text: str) -> str:
    return next((line for line in text[:1000].splitlines() if line.strip() and "sep=" not in line[:5]), "")


def _columns(header: str) -> set[str]:
    return set(map(headings.heading_key, re.split(r"[,;\t|]", header))) - {""}


@lru_cache(maxsize=64)
def _is_ours(header: str) -> bool:
    columns = _columns(header)
    is_small = any(columns == _columns(table.replace(" ", ",")) for table in _SMALL_TABLES)
    others = columns.difference(headings.ANY_ID)
    is_of_marks = others <= _DECISION_COLUMNS and others & {"points", "puntos"} and "answer" not in others
    return bool(is_small or is_of_marks) or any(table <= columns for table in _signatures())


@cache
def _signatures() -> list[set[str]]:
    """The columns of each table, and the headings that report.xlsx gives the grades in each language."""
    grades = ("student_id", "name", "status", "score", "max_score")
    headed = [",".join(HEADINGS[column].say(language) for column in grades) for language in languages()]
    return [_columns(header) for header in (*(table.replace(" ", ",") for table in _TABLES), *headed)]
