"""The way in for scans. Each page is a submission of its own, named like `scans.pdf#p3`."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from grader.course.paper.codes import students_by_code
from grader.course.paper.handwriting import Crop, Handwriting, ScannedPage
from grader.course.record import Record
from grader.course.submission import Answer, Delivery, Paper, Sender, Submission
from grader.messages.message import Message, uses_decimal_comma
from grader.storage.scans import PageFault, PageReading, picture_name

_PAGE_LABEL = re.compile(r"#p\d+\Z")
_PLACE = Message("place", "page {number} of the scan")
_FAULTS: dict[PageFault, Message] = {
    "blank": Message("blank-page", "This page is blank."),
    "no-code": Message(
        "unknown-page",
        "No QR code of an answer sheet can be read on this page. If it is one, scan it again, whole and sharp.",
    ),
    "several": Message(
        "unreadable-page",
        "This picture shows more than one page of an answer sheet. Take each page by itself.",
    ),
    "other-issue": Message(
        "foreign-page",
        "This page is from the answer sheets of another assignment or issue. Grade it in that folder.",
    ),
    "no-layout": Message(
        "unreadable-page",
        "This page was printed in a layout that instructor/paper.json no longer has. Restore that file from a backup.",
    ),
    "unaligned": Message(
        "unreadable-page",
        "This is page {number} of an answer sheet, but too many of its black squares cannot be found. "
        "Scan it again, whole and flat.",
    ),
    "damaged": Message(
        "unreadable-page", "This page of the file is damaged, and cannot be opened. Scan it again."
    ),
}


def is_page_label(label: str) -> bool:
    """Whether this names a page of a scan in the reports."""
    return bool(_PAGE_LABEL.search(label))


class ScanRoute:
    """Turns the stored readings of scans into submissions."""

    def __init__(self, record: Record) -> None:
        self._record = record

    def submissions(
        self, delivery: Delivery, sender: Sender | None, sha256: str, pages: Sequence[PageReading]
    ) -> list[Submission]:
        """Those of one file. Only a page's codes say whose it is, and a later scan of the same name replaces nothing."""
        delivery, submissions = replace(delivery, names=(), replaced=False), []
        for number, reading in enumerate(pages, 1):
            name, picture = f"{delivery.id}-p{number}", picture_name(sha256, number)
            code = reading.code if reading.fault != "other-issue" else None
            page, who = ScannedPage(picture), self._students.get(code.sheet, "") if code else ""
            if code:
                page = ScannedPage(picture, code.sheet, code.page, reading.pages, is_spare=not who)
            paper = Paper(who, self._answers(reading, picture, number))
            submission = Submission(name, f"{delivery.label}#p{number}", delivery, paper, page=page)
            if reading.fault:
                # What cannot be read is a delivery by itself, so that it holds up no other page.
                alone = replace(delivery, id=name)
                submission = replace(
                    submission, delivery=alone, fault=_FAULTS[reading.fault].fill(number=page.number)
                )
            if sender:
                submission = replace(submission, sender=sender, time=sender.time, voucher="lms")
            submissions.append(submission)
        return submissions

    @cached_property
    def _students(self) -> dict[str, str]:
        return students_by_code(self._record)

    def _answers(self, reading: PageReading, picture: str, number: int) -> list[Answer]:
        mark = "," if uses_decimal_comma(self._record.assignment.language) else "."
        return [
            Answer(
                item,
                item in self._record.points,
                own.text.replace(".", mark),
                "",
                _PLACE.fill(number=number),
                machine_number=True,
                handwriting=Handwriting((Crop(picture, own.area),), own.doubt, own.is_free),
            )
            for item, own in reading.items.items()
        ]
