"""A downloaded table with grades put in, in the form that its system takes back.

Only the graded rows and the chosen assignment are written: a system may take an empty or old cell for a change.
"""

import html
import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.lms.gradebook import Column, Download, PersonRow, Upload
from grader.messages.language import Language, languages
from grader.messages.message import Message

_OURS = Message("ours", "Automatic marking")
_OURS_IN_ANY_LANGUAGE = "|".join(re.escape(_OURS.say(language)) for language in languages())
_OUR_PART = re.compile(rf"\[(?:{_OURS_IN_ANY_LANGUAGE}): [^\]]*\]")
_EARLIER_COMMENT = re.compile(rf"{_OUR_PART.pattern}\s*(?:<br\s*/?>)?")


class Grade(NamedTuple):
    """What goes into one person's row."""

    entry: PersonRow
    mark: str
    comment: str
    """Plain text, with no square brackets."""


def fill_in(download: Download, column: Column, grades: Sequence[Grade], language: Language) -> Upload:
    """The file that gives these grades to the system. `language` is that of the students' comments."""
    return download.kind.upload(
        download, column, [_row(download, column, grade, language) for grade in grades]
    )


def our_comment(text: str, language: Language) -> str:
    """A comment on a mark, labelled so that it can be told from the instructor's own."""
    return f"[{_OURS.say(language)}: {text}]"


def without_our_comment(comment: str) -> str:
    """What the instructor wrote, of a comment that a system holds."""
    return _EARLIER_COMMENT.sub("", comment).strip()


def with_our_comment(present: str, text: str, language: Language, *, is_html: bool) -> str:
    """A comment with ours where an earlier one of ours stood, or else before it. Nothing else in it changes."""
    ours = our_comment(text, language)
    ours, between = (html.escape(ours, quote=False), " <br>") if is_html else (ours, "\n\n")
    if earlier := _OUR_PART.search(present):
        return present[: earlier.start()] + ours + present[earlier.end() :]
    return ours + between + present if present else ours


def _row(download: Download, column: Column, grade: Grade, language: Language) -> list[str]:
    """Our comment goes before the instructor's, and takes the place of an earlier one of ours."""
    cells = list(grade.entry.cells)
    cells[column.at] = grade.mark
    if column.comment is not None:
        theirs = download.kind.comment_to_upload(without_our_comment(cells[column.comment]))
        ours, between = our_comment(grade.comment, language), " "
        if download.kind.has_html_comments:
            ours, between = html.escape(ours, quote=False), " <br>"
        cells[column.comment] = f"{ours}{between}{theirs}" if theirs else ours
    return cells
