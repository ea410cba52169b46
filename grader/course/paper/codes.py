"""What the QR codes of a page say: its issue, its layout, whose it is and which page."""

import base64
import json
import re
from collections import Counter
from typing import NamedTuple

from grader.bank.dice import seed_from
from grader.course.paper.layout import Corner
from grader.course.record import Record

_CODE = re.compile(r"GR1:([A-Z]{8}):([0-9A-F]{4}):([A-Z2-7]{10}|\d{1,4}):(\d{1,3}):([TB])")


class PageCode(NamedTuple):
    """One printed page."""

    issue: str
    layout: str
    sheet: str
    """Ten characters that stand for a student, or the number of a spare sheet."""
    page: int

    @property
    def is_spare(self) -> bool:
        """Whether it was printed with no name."""
        return len(self.sheet) < 10

    def text(self, corner: Corner) -> str:
        """What the code in this corner holds. Capitals make the smallest code."""
        return f"GR1:{self.issue.upper()}:{self.layout}:{self.sheet}:{self.page}:{corner}"


def read_code(text: str) -> tuple[PageCode, Corner] | None:
    """The page and the corner that a QR code names, or None if it is not one of ours."""
    found = _CODE.fullmatch(text)
    if not found:
        return None
    return PageCode(found[1].lower(), found[2], found[3], int(found[4])), "T" if found[5] == "T" else "B"


def sheet_code(record: Record, student_id: str) -> str:
    """What stands for a student in the codes.

    It goes with their numbers. So it outlasts a corrected id or key, and never passes to another who takes their old id.
    """
    numbers = json.dumps([(own.givens, own.questions) for own in record.variants[student_id]], sort_keys=True)
    seed = seed_from(record.secret, "paper", record.students[student_id].first_id, numbers)
    return base64.b32encode(seed).decode()[:10]


def students_by_code(record: Record) -> dict[str, str]:
    """The id of the student for each code that is only one student's."""
    codes = {who: sheet_code(record, who) for who in record.students}
    count = Counter(codes.values())
    return {code: who for who, code in codes.items() if count[code] == 1}
