"""What heads an assignment's sheets. None of it bears on the numbers, so it may change after issue."""

from typing import Literal, NamedTuple, TypedDict

PaperSize = Literal["a4", "letter"]


class Logo(TypedDict):
    """The instructor's logo, redrawn as plain pixels."""

    png: str
    """In base 64."""
    width: int
    height: int


class Letterhead(NamedTuple):
    """Who sets the sheets, for when, and on what paper."""

    institution: str = ""
    course: str = ""
    date: str = ""
    logo: Logo | None = None
    paper: PaperSize = "a4"
