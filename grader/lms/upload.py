"""A downloaded table with grades put in, in the form that its LMS takes back.

Only the graded rows and the chosen assignment are written: an LMS may take an empty or old cell for a change.
"""

import codecs
import csv
import html
import io
import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from grader.files.file_errors import FileError
from grader.files.text import fold, tidy
from grader.files.times import parse_time
from grader.files.writing import as_text
from grader.lms.download import Column, Download, PersonRow
from grader.messages.errors import GraderError
from grader.messages.language import Language, languages
from grader.messages.message import Message

_OURS = Message("ours", "Automatic marking")
_EARLIER_COMMENT = re.compile(rf"\[(?:{'|'.join(map(_OURS.say, languages()))}): [^\]]*\]\s*(?:<br\s*/?>)?")
_SUBMITTED = ("submitted for grading", "enviado para calificar")
_MOODLE_KEYS = {"email": "Email address", "username": "Username", "id_number": "ID number"}
_Table = list[list[str]]


class Grade(NamedTuple):
    entry: PersonRow
    mark: str
    comment: str
    """Plain text, with no square brackets."""


class Upload(NamedTuple):
    data: bytes
    suffix: str
    steps: list[str]


def is_closed(download: Download, column: Column, entry: PersonRow) -> bool:
    """Whether the student is excused or not assigned, or the grade is locked."""
    return fold(entry.cells[column.at]) in ("ex", "n/a") or fold(download.cell(entry, "changeable")) == "no"


def has_submitted(download: Download, column: Column, entry: PersonRow) -> bool:
    """Whether the file says so. Not every system's does."""
    waiting = fold(entry.cells[column.at]).startswith(("needs grading", "needs marking"))
    return waiting or fold(download.cell(entry, "status")).startswith(_SUBMITTED)


def fill_in(download: Download, column: Column, grades: Sequence[Grade], language: Language) -> Upload:
    table = [download.header, *(_row(download, column, grade, language) for grade in grades)]
    match download.system:
        case "Moodle grading worksheet":
            return _worksheet(download, table)
        case "Moodle gradebook":
            return _gradebook(download, column, table)
        case "Canvas gradebook":
            return _canvas(download, column, table)
        case "Blackboard gradebook":
            return _blackboard(download, column, table)


def _row(download: Download, column: Column, grade: Grade, language: Language) -> list[str]:
    """Our comment goes before the instructor's, and takes the place of an earlier one of ours."""
    cells = list(grade.entry.cells)
    cells[column.at] = grade.mark
    if column.comment is not None:
        theirs = _EARLIER_COMMENT.sub("", cells[column.comment]).strip()
        if download.system != "Blackboard gradebook":
            # Moodle hands comments out as flat text, and takes them back as HTML.
            theirs = html.escape(html.unescape(tidy(theirs)), quote=False)
        ours = html.escape(f"[{_OURS.say(language)}: {grade.comment}]", quote=False)
        cells[column.comment] = f"{ours} <br>{theirs}" if theirs else ours
    return cells


def _text(table: _Table, kept: Sequence[int], key: int, separator: str = ",", *, quoted: bool = False) -> str:
    """The LMS finds the student by the `key` column, so that one is never altered."""
    text = io.StringIO()
    csv.writer(
        text, delimiter=separator, lineterminator="\n", quoting=csv.QUOTE_ALL if quoted else csv.QUOTE_MINIMAL
    ).writerows([row[at] if at == key else as_text(row[at]) for at in kept] for row in table)
    return text.getvalue()


def _worksheet(download: Download, table: _Table) -> Upload:
    graded = download.places["graded"]
    for row in table[1:]:
        row[graded] = _iso_time(row[graded])
    # Moodle reads "Marker 1" and "Marker 1 comment" back too, and they are other people's.
    kept = [at for at, heading in enumerate(download.header) if not re.search(r"\d", heading)]
    steps = [
        "In the assignment's list of submissions, choose Upload grading worksheet. "
        "Have Moodle in the language that you downloaded in.",
        'Keep UTF-8 and the comma. Tick "Allow updating records that have been modified more recently": without it '
        "Moodle may skip anyone who already has a grade or a feedback file, such as a sheet.",
        "Read the list of changes, and confirm. Check that any grade of 0 was stored.",
    ]
    return Upload(
        _text(table, kept, download.places["moodle_participant"]).encode("utf-8-sig"), ".csv", steps
    )


def _iso_time(cell: str) -> str:
    """Moodle cannot read back its own Spanish dates, and would skip the row as out of date."""
    try:
        return parse_time(cell).strftime("%Y-%m-%d %H:%M")
    except FileError:
        return cell


def _gradebook(download: Download, column: Column, table: _Table) -> Upload:
    places, header = download.places, download.header
    kind = _gradebook_key(download, table)
    people = sorted(places[name] for name in ("first", "last", *_MOODLE_KEYS) if name in places)
    steps = [
        "In Grades, choose Import, then CSV file. Keep UTF-8 and the comma.",
        f'Identify users by mapping from "{header[places[kind]]}" to {_MOODLE_KEYS[kind]}.',
        f'Map "{header[column.at]}" to the grade item "{column.title}"'
        + (f', and "{header[column.comment]}" to its feedback' if column.comment else "")
        + ". Ignore the rest.",
        "This overrides the assignment's own grades, so a grading worksheet cannot change them afterwards.",
    ]
    kept = [*people, column.at, *filter(None, [column.comment])]
    return Upload(_text(table, kept, places[kind]).encode(), ".csv", steps)


def _gradebook_key(download: Download, table: _Table) -> str:
    """One unknown or ambiguous user would stop the whole import."""
    for kind in _MOODLE_KEYS:
        everyone = Counter(download.cell(entry, kind).casefold() for entry in download.entries)
        keys = (row[download.places[kind]].strip().casefold() for row in table[1:])
        if kind in download.places and all(key and everyone[key] == 1 for key in keys):
            return kind
    raise GraderError(
        f"{download.path}: neither the e-mail nor the ID number tells every student apart, so Moodle would refuse "
        "the import. Use the assignment's grading worksheet."
    )


def _canvas(download: Download, column: Column, table: _Table) -> Upload:
    """With no Points Possible row, which would set the assignment's maximum."""
    steps = [
        "In Grades, choose Import and upload the file.",
        "Read the list of changes, and save. Students who are not in the file keep their grades.",
        "If the assignment is posted by hand, post its grades.",
    ]
    kept = [*range(download.places["section"] + 1), column.at]
    return Upload(_text(table, kept, download.places["canvas"]).encode(), ".csv", steps)


def _blackboard(download: Download, column: Column, table: _Table) -> Upload:
    if column.comment and (form := download.places.get("comment_format")):
        for row in table[1:]:
            row[form] = row[form] or "SMART_TEXT"
    others = {other.at for other in download.columns} - {column.at}
    kept = [at for at in range(len(download.header)) if at not in others]
    tabs = download.separator in ("\t", "")
    text = _text(table, kept, download.places["username"], "\t" if tabs else ",", quoted=True)
    is_utf16 = download.is_utf16 or not download.separator
    steps = [
        "In the gradebook, choose Upload (under Work Offline in the Original view).",
        f'Pick the file, leave only "{column.title}" ticked, and submit.',
    ]
    data = codecs.BOM_UTF16_LE + text.encode("utf-16-le") if is_utf16 else text.encode("utf-8-sig")
    return Upload(data, ".xls" if tabs else ".csv", steps)
