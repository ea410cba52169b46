"""A course's gradebook, exported as plain text and imported as CSV."""

import html
import re
from collections import Counter

from grader.files.grid import Table
from grader.files.headings import heading_key
from grader.files.text import squash, tidy
from grader.lms.class_list import Places
from grader.lms.gradebook import Column, Download, Gradebook, Rows, Upload, upload_text
from grader.messages.errors import GraderError
from grader.messages.message import Message, located

_SHOWN = "Real|Letter|Letra|Percentage|Porcentaje"
_ITEM = re.compile(rf"(?P<whole>(?:(?P<module>[^:]+):\s*)?(?P<title>.+?))\s*\((?P<shown>{_SHOWN})\)")
_NOT_REAL = Message(
    "not-in-points",
    'It was exported as letters or percentages, not points. Export it again with "Real" ticked.',
)
# What an import can know people by, best first.
_KEYS = {
    "email": Message("moodle-field", "Email address"),
    "username": Message("moodle-field", "Username"),
    "id_number": Message("moodle-field", "ID number"),
}
_NO_KEY = Message(
    "no-import-key",
    "neither the e-mail nor the ID number tells every student apart, so Moodle would refuse "
    "the import. Use the assignment's grading worksheet.",
)


class MoodleTable(Gradebook):
    """What Moodle's tables share: it hands comments out as flat text, and takes them back as HTML."""

    def comment_to_upload(self, downloaded: str) -> str:
        return html.escape(html.unescape(tidy(downloaded)), quote=False)


class MoodleGradebook(MoodleTable):
    """The table of every grade in a course."""

    name = Message("gradebook", "Moodle gradebook")
    is_last_resort = True
    assumed_maximum = Message(
        "assumed-maximum",
        "A Moodle gradebook does not say what the maximum grade is, so the marks are out of {maximum:g}. "
        "If the item has another maximum (Moodle's default is 100), run this again with --out-of.",
    )

    def columns(self, table: Table, places: Places) -> list[Column]:
        keys, columns = [heading_key(cell) for cell in table.header], []
        for at, cell in enumerate(table.header):
            item = _ITEM.fullmatch(cell.strip())
            if not item or (not item["module"] and re.search(r"(?i)^total\b|\btotal$", item["title"])):
                continue
            if item["shown"] == "Real":
                own = [squash(item["whole"] + word) for word in ("feedback", "retroalimentacion")]
                comment = next((index for index in range(at, len(keys)) if keys[index] in own), None)
                columns.append(Column(at, item["title"], comment=comment))
            elif squash(item["whole"] + "real") not in keys:
                columns.append(Column(at, item["title"], obstacle=_NOT_REAL))
        return columns

    def upload(self, download: Download, column: Column, rows: Rows) -> Upload:
        places, key = download.places, _import_key(download, rows)
        people = sorted(places[name] for name in ("first", "last", *_KEYS) if name in places)
        kept = [*people, column.at, *filter(None, [column.comment])]
        text = upload_text([download.header, *rows], kept, places[key])
        return Upload(text.encode(), ".csv", _steps(download, column, key))


def _import_key(download: Download, rows: Rows) -> str:
    """One unknown or ambiguous user would stop the whole import."""
    for key in _KEYS:
        if key in download.places:
            everyone = Counter(download.cell(entry, key).casefold() for entry in download.entries)
            cells = (row[download.places[key]].strip().casefold() for row in rows)
            if all(cell and everyone[cell] == 1 for cell in cells):
                return key
    raise GraderError(located(download.path, _NO_KEY))


def _steps(download: Download, column: Column, key: str) -> list[Message]:
    header = download.header
    if column.comment:
        mapping = Message(
            "upload-step",
            'Map "{heading}" to the grade item "{title}", and "{comment}" to its feedback. Ignore the rest.',
            comment=header[column.comment],
        )
    else:
        mapping = Message("upload-step", 'Map "{heading}" to the grade item "{title}". Ignore the rest.')
    return [
        Message("upload-step", "In Grades, choose Import, then CSV file. Keep UTF-8 and the comma."),
        Message(
            "upload-step",
            'Identify users by mapping from "{heading}" to {field}.',
            heading=header[download.places[key]],
            field=_KEYS[key],
        ),
        mapping.fill(heading=header[column.at], title=column.title),
        Message(
            "upload-step",
            "This overrides the assignment's own grades, so a grading worksheet cannot change them afterwards.",
        ),
    ]
