"""When things were handed in."""

import re
from contextlib import suppress
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import NamedTuple

from grader.files import headings
from grader.files.file_errors import FileError
from grader.files.tables import instructor_file, read_records
from grader.files.text import fold
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

_COLUMNS = {
    "id_number": headings.ID_NUMBER,
    "student_id": headings.STUDENT_ID + headings.OTHER_ID + headings.PERSON,
    "username": headings.USERNAME,
    "email": headings.EMAIL,
    "submitted": ("Last modified (submission)", "Última modificación (entrega)"),
    "status": ("estado",),
    "time": ("timestamp", "marca temporal", "fecha y hora", "fecha de entrega", "entrega", "hora"),
    "date": ("fecha",),
}
_MONTH_NAMES = (
    "january enero, february febrero, march marzo, april abril, may mayo, june junio, july julio,"
    "august agosto, september septiembre setiembre sept, october octubre, november noviembre,"
    "december diciembre"
)
_MONTHS = {
    form: number
    for number, names in enumerate(_MONTH_NAMES.split(","), 1)
    for name in names.split()
    for form in (name, name[:3])
}
_ZONES = {"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "cet": 1, "cest": 2, "eet": 2, "eest": 3}
_ZONES |= {"est": -5, "edt": -4, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}
_CLOCK = re.compile(
    r"(?P<date>.*?)(?:(?<=\d)t|[ ,]+)(?:at |a las? )?(?P<hour>\d\d?):(?P<minute>\d\d)"
    r"(?::(?P<second>\d\d)(?:[.,]\d+)?)? ?(?:h\b|(?P<half>[ap])\.? ?m\b\.?)?"
    r" ?(?P<zone>[a-z]+)? ?(?:(?P<sign>[-+−])(?P<hours>\d\d?):?(?P<minutes>\d\d)?)?"
)
_WEEKDAY = re.compile(
    r"^(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|lunes|martes|miercoles|jueves|viernes|sabado|domingo"
    r"|mon|tue|wed|thu|fri|sat|sun|lun|mie|jue|vie|sab|dom|mar(?=\.?,? \d+ [a-z]))\b"
)
_UNREADABLE = Message(
    "unreadable-time", '"{text}" is not a date with a time of day. Write it like 2026-03-02 22:15.'
)
_AMBIGUOUS = Message(
    "ambiguous-time",
    'In "{text}" the day cannot be told from the month. Write it year first, like 2026-03-02 22:15. '
    "If Excel turns it round again, write it like 2026-03-02T22:15.",
)
_UNKNOWN_ZONE = Message(
    "unreadable-time", 'In "{text}" the time zone is unknown, or could be one of several.'
)
_NO_TIMES = Message(
    "no-times", "No times were found. Use a Moodle grading worksheet, or a table headed student_id,time."
)


class TimeRow(NamedTuple):
    """One row of a table of times, as it was written."""

    row: int
    student: str
    text: str
    """Empty if the student has not handed in."""
    status: str


def read_times(path: Path) -> list[TimeRow]:
    """The rows of a table that says when each student handed in."""
    with instructor_file(path) as data:
        records = read_records(data, _COLUMNS, ())
        if records and not any(_time_text(record.cells) for record in records):
            raise FileError(_NO_TIMES)
    rows = []
    for record in records:
        text, status = _time_text(record.cells), record.cells["status"]
        # Moodle dates the empty record that it makes when a student merely opens the assignment.
        if text == "-" or fold(status).startswith(("no submission", "sin entrega")):
            text = ""
        rows.append(TimeRow(record.row, _identifier(record.cells), text, status))
    return rows


def _time_text(cells: dict[str, str]) -> str:
    return cells["submitted"] or f"{cells['date']} {cells['time']}".strip()


def _identifier(cells: dict[str, str]) -> str:
    # In a worksheet the first column is a participant number, which few rosters know.
    order = ["id_number", "username", "email"]
    order.insert(len(order) if cells["submitted"] else 0, "student_id")
    return next((cells[kind] for kind in order if cells[kind]), "")


def parse_time(text: str) -> datetime:
    """A date and a time of day, in English, Spanish or figures; naive unless the text gives a zone."""
    match = _CLOCK.fullmatch(fold(text)) if len(text) < 100 else None
    try:
        if match:
            year, month, day = _date(match["date"], text)
            if not 1970 <= year < 2200:
                raise ValueError(year)
            if match["zone"] not in (None, *_ZONES):
                raise FileError(_UNKNOWN_ZONE.fill(text=excerpt(text)))
            second = int(match["second"] or 0)
            return datetime(year, month, day, _hour(match), int(match["minute"]), second, tzinfo=_zone(match))
    except (ValueError, KeyError, OverflowError):
        pass
    raise FileError(_UNREADABLE.fill(text=excerpt(text)))


def possible_times(text: str) -> tuple[datetime, ...]:
    """Each time that a text which `parse_time` refuses could mean. An unknown zone is taken as the latest on Earth."""
    match = _CLOCK.fullmatch(fold(text)) if len(text) < 100 else None
    numbers = re.findall(r"\d+", match["date"]) if match else []
    if not match or len(numbers) != 3:
        return ()
    first, second, third = map(int, numbers)
    times = []
    for year, month, day in ((third, first, second), (third, second, first), (first, second, third)):
        with suppress(ValueError, OverflowError):
            zone = _zone(match) if match["zone"] in (None, *_ZONES) else timezone(timedelta(hours=-12))
            time = datetime(
                year + 2000 if year < 100 else year,
                month,
                day,
                _hour(match),
                int(match["minute"]),
                tzinfo=zone,
            )
            times.append(time)
    return tuple(times)


def _date(date: str, text: str) -> tuple[int, int, int]:
    words = re.findall(r"\d+|[a-z]+", _WEEKDAY.sub("", date))
    first, second, third = (word for word in words if word not in ("de", "del", "of", "st", "nd", "rd", "th"))
    if len(first) == 4 and first.isdigit():
        return int(first), _MONTHS.get(second) or int(second), int(third)
    if len(third) != 4:
        raise FileError(_AMBIGUOUS.fill(text=text))
    if first in _MONTHS:
        return int(third), _MONTHS[first], int(second)
    if second in _MONTHS:
        return int(third), _MONTHS[second], int(first)
    month, day = sorted((int(first), int(second)))
    if month != day <= 12:
        raise FileError(_AMBIGUOUS.fill(text=text))
    return int(third), month, day


def _hour(match: re.Match[str]) -> int:
    hour = int(match["hour"])
    if not match["half"]:
        return hour
    if hour > 12:
        raise ValueError(hour)
    return hour % 12 + (12 if match["half"] == "p" else 0)


def _zone(match: re.Match[str]) -> timezone | None:
    if not match["zone"] and not match["sign"]:
        return None
    shift = timedelta(hours=int(match["hours"] or 0), minutes=int(match["minutes"] or 0))
    return timezone(
        timedelta(hours=_ZONES[match["zone"] or "z"]) + (shift if match["sign"] == "+" else -shift)
    )
