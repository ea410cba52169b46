"""The due date, and what lateness costs."""

import math
from datetime import UTC, datetime, timedelta, tzinfo
from typing import Annotated
from zoneinfo import ZoneInfo, available_timezones

from pydantic import Field, PlainValidator, model_validator

from grader.bank._fields import Share, Strict
from grader.files._problems import FileProblem
from grader.files._times import parse_time


def parse_due(written: object) -> datetime:
    """A date with no time of day lasts until its last minute."""
    text = str(written).strip()
    try:
        return parse_time(text if ":" in text else f"{text} 23:59")
    except FileProblem as problem:
        raise ValueError(problem.message.en) from None


def _zone(written: object) -> ZoneInfo:
    # Matched against the list, so that letter case counts the same on every file system.
    for name in available_timezones():
        if name.lower() == str(written).lower() and name != "localtime":
            return ZoneInfo(name)
    raise ValueError(f'"{written}" is not a time zone. Write one like Europe/Madrid or America/Bogota')


Moment = Annotated[datetime, PlainValidator(parse_due)]


class Late(Strict):
    """Shares of the score earned. A day or an hour counts as soon as it starts."""

    penalty: Share = 0.0
    per_day: Share = 0.0
    per_hour: Share = 0.0
    at_most: Share = 1.0
    grace_minutes: int = Field(0, ge=0)


class Deadline(Strict):
    due: Moment | None = None
    timezone: Annotated[ZoneInfo, PlainValidator(_zone)] | None = None
    late: Late | None = None

    @model_validator(mode="after")
    def _complete(self) -> "Deadline":
        if self.late and not self.due:
            raise ValueError('"late" needs a "due" date. Add one, like "due: 2026-03-02 23:59"')
        if self.due and not self.due.tzinfo and not self.timezone:
            raise ValueError('"due" needs a time zone. Add a line like "timezone: Europe/Madrid"')
        return self

    @property
    def zone(self) -> tzinfo:
        return self.timezone or (self.due and self.due.tzinfo) or UTC

    def local(self, time: datetime) -> datetime:
        """A time that names no zone is in the assignment's."""
        return time.astimezone(self.zone) if time.tzinfo else time.replace(tzinfo=self.zone)

    def penalty(self, time: datetime, extension: datetime | None = None) -> float:
        """The share of the score lost. Seconds do not count: 23:59:40 meets a due time of 23:59."""
        if not self.due or not self.late:
            return 0.0
        due, handed_in = (self.local(moment).astimezone(UTC) for moment in (extension or self.due, time))
        delay = handed_in.replace(second=0, microsecond=0) - due
        if delay <= timedelta(minutes=self.late.grace_minutes):
            return 0.0
        days, hours = (math.ceil(delay / unit) for unit in (timedelta(days=1), timedelta(hours=1)))
        return min(
            self.late.at_most, self.late.penalty + days * self.late.per_day + hours * self.late.per_hour
        )
