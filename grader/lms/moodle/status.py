"""The Status column of a grading worksheet: phrases joined by dashes, in English or Spanish."""

import re
from datetime import datetime, timedelta

from grader.course.decision import LmsStatus
from grader.files.text import fold

_SUBMITTED = ("submitted", "enviad", "entregad")
_DRAFT = ("draft", "borrador")
_NOTHING = ("no submission", "sin entrega", "reopened", "reabiert")
_EXTENSION = re.compile(r"(?:extension|plazo ampliado|prorroga)\b[^:]*:(.*)")
_LATE = re.compile(r"(\d.*) (?:late|despues|tarde|de retraso)")
# By the start of the word, in either language.
_SECONDS = {"y": 365 * 86400, "a": 365 * 86400, "d": 86400, "h": 3600, "m": 60, "s": 1}


def read_status(text: str, time: datetime | None) -> LmsStatus | None:
    """What a cell says about a submission made at `time`. None if it is not one of Moodle's statuses."""
    first, *phrases = (phrase.strip(" -–—") for phrase in re.split(" [-–—] ", fold(text)))
    if not first.startswith((*_SUBMITTED, *_DRAFT, *_NOTHING)):
        return None
    extension = next((found[1].strip() for phrase in phrases if (found := _EXTENSION.fullmatch(phrase))), "")
    if first.startswith(_NOTHING):
        return LmsStatus(extension=extension)
    late = next((found[1] for phrase in phrases if (found := _LATE.fullmatch(phrase))), "")
    seconds = sum(int(count) * _SECONDS[unit] for count, unit in re.findall(r"(\d{1,3}) ?([yadhms])", late))
    return LmsStatus(time, first.startswith(_DRAFT), timedelta(seconds=seconds), extension)
