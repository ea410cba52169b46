"""The due date, and what lateness costs."""

import math
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, tzinfo
from functools import cache
from typing import Annotated, Literal
from zoneinfo import ZoneInfo, available_timezones

from pydantic import Field, PlainValidator, model_validator

from grader.files.fields import Share, Strict
from grader.files.file_errors import FileError
from grader.files.times import parse_time
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

_NONE = timedelta(0)
_NOT_A_ZONE = Message(
    "bad-zone", '"{text}" is not a time zone. Write one like Europe/Madrid or America/Bogota'
)
_NEEDS_DUE = Message("needs-due", '"{key}" needs a "due" date. Add one, like "due: 2026-03-02 23:59"')
_NEEDS_ZONE = Message("needs-zone", '"{key}" needs a time zone. Add a line like "timezone: Europe/Madrid"')


def parse_due(written: object) -> datetime:
    """A due time as it was written. A date with no time of day lasts until its last minute."""
    text = str(written).strip()
    try:
        return parse_time(text if ":" in text else f"{text} 23:59")
    except FileError as error:
        raise InvalidValue(error.message) from None


@cache
def zone_names() -> tuple[str, ...]:
    """The time zones that an assignment may name, in order. Listing them opens hundreds of files."""
    return tuple(sorted(available_timezones() - {"localtime"}))


def _zone(written: object) -> ZoneInfo:
    # Matched against the list, so that letter case counts the same on every file system.
    for name in zone_names():
        if name.lower() == str(written).lower():
            return ZoneInfo(name)
    raise InvalidValue(_NOT_A_ZONE.fill(text=written))


def _opening(written: object) -> object:
    return written if written in ("never", "after-due") else parse_due(written)


Moment = Annotated[datetime, PlainValidator(parse_due)]


class Late(Strict):
    """What lateness costs, in shares of the score earned. A day or an hour counts as soon as it starts."""

    penalty: Share = 0.0
    per_day: Share = 0.0
    per_hour: Share = 0.0
    at_most: Share = 1.0
    grace_minutes: int = Field(0, ge=0)


class Deadline(Strict):
    """The keys of an assignment that are about time."""

    due: Moment | None = None
    timezone: Annotated[ZoneInfo, PlainValidator(_zone)] | None = None
    late: Late | None = None
    solutions: Annotated[datetime | Literal["never", "after-due"], PlainValidator(_opening)] = "never"

    @model_validator(mode="after")
    def _complete(self) -> "Deadline":
        if self.late and not self.due:
            raise InvalidValue(_NEEDS_DUE.fill(key="late"))
        if self.solutions == "after-due" and not self.due:
            raise InvalidValue(_NEEDS_DUE.fill(key="solutions: after-due"))
        for key, time in (("due", self.due), ("solutions", self.solutions)):
            if isinstance(time, datetime) and not time.tzinfo and not self.timezone:
                raise InvalidValue(_NEEDS_ZONE.fill(key=key))
        return self

    @property
    def zone(self) -> tzinfo:
        """The assignment's time zone."""
        return self.timezone or (self.due and self.due.tzinfo) or UTC

    def local(self, time: datetime) -> datetime:
        """The time in the assignment's zone, which is also that of a time that names none."""
        return time.astimezone(self.zone) if time.tzinfo else time.replace(tzinfo=self.zone)

    def printed(self, time: datetime) -> str:
        """The time as sheets and feedback print it."""
        return self.local(time).strftime("%Y-%m-%d %H:%M %Z")

    def delay(self, time: datetime, due: datetime) -> timedelta:
        """How late a time is. Seconds do not count: 23:59:40 meets a due time of 23:59."""
        time, due = (self.local(moment).astimezone(UTC) for moment in (time, due))
        return time.replace(second=0, microsecond=0) - due

    def accepts(self, time: datetime, extension: datetime | None) -> bool:
        """Whether the page takes a hand-in. After the due date, only if lateness has a price."""
        return not self.due or bool(self.late) or self.delay(time, extension or self.due) <= timedelta(0)

    def all_due(self, time: datetime, extensions: Iterable[datetime]) -> bool:
        """Whether everybody's time is up. Until then, what one student learns could help another."""
        return self.due is not None and all(
            self.delay(time, due) > timedelta(0) for due in (self.due, *extensions)
        )

    def solutions_open(self, time: datetime, extensions: Iterable[datetime]) -> bool:
        """Whether the page shows the worked solutions."""
        if isinstance(self.solutions, datetime):
            return self.delay(time, self.solutions) >= timedelta(0)
        return self.solutions == "after-due" and self.all_due(time, extensions)

    def penalty(self, time: datetime, extension: datetime | None = None) -> float:
        """The share of the score lost."""
        if not self.due or not self.late:
            return 0.0
        delay = self.delay(time, extension or self.due)
        if delay <= timedelta(minutes=self.late.grace_minutes):
            return 0.0
        # A day ends at the same time on the clock, so it has 23 or 25 hours when the clocks change.
        shift = (self.local(time).utcoffset() or _NONE) - (
            self.local(extension or self.due).utcoffset() or _NONE
        )
        days, hours = (
            max(1, math.ceil((delay + shift) / timedelta(days=1))),
            math.ceil(delay / timedelta(hours=1)),
        )
        return min(
            self.late.at_most, self.late.penalty + days * self.late.per_day + hours * self.late.per_hour
        )
