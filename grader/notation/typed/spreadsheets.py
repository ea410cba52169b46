"""What a spreadsheet leaves in a cell in place of the answer that was typed."""

import re

from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal

_ERROR = re.compile(r"#(?:#+|[¡¿]?[^\W\d][\w/ ]*[!?]?)|Err: ?\d{3}")
_MONTH = (
    r"(?:ene|jan|feb|mar|abr|apr|may|jun|jul|ago|aug|sep|set|oct|nov|dic|dec)"
    r"(?:t|ro|uary|rero|ruary|zo|ch|il|o|io|e|y|sto|ust|tiembre|tember|ubre|ober|iembre|ember)?\.?"
)
_CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.? ?m\.?)?"
_DATE = re.compile(
    rf"(?:\d\d?(?:[-/ ]| de ){_MONTH}(?:(?:[-/ ]| de )\d{{2,4}})?|{_MONTH}[-/ ]\d{{1,4}}(?:, \d{{4}})?"
    r"|\d{4}([-/.])\d\d?\1\d\d?|[0-3]?\d([-/.])[0-3]?\d\2(?:\d\d|\d{4})|0\d[-/]\d+|\d\d?[-/]0\d)"
    rf"(?:[ T]{_CLOCK}Z?)?|(?=0\d|\d+:0\d|.*m){_CLOCK}|\d+:\d\d:\d\d(?:[.,]\d+)?|\d+ days?,? {_CLOCK}",
    re.IGNORECASE,
)


def check_not_mangled(text: str) -> None:
    """Refuse a spreadsheet's error, date or time.

    19:30 passes, as it may be a ratio; 19:08 does not.
    """
    if _ERROR.fullmatch(text):
        raise Refusal(causes.SPREADSHEET_ERROR, text=text)
    if _DATE.fullmatch(text):
        raise Refusal(causes.DATE, text=text)
