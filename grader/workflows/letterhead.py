"""Read what heads the sheets from an assignment file and the logo beside it."""

from pathlib import Path

from grader.course.assignment import Assignment
from grader.course.letterhead import Letterhead, Logo
from grader.course.record import Record
from grader.files.tables import instructor_file
from grader.files.yaml import Document
from grader.messages.message import Message
from grader.render.logo import redrawn_logo

_NO_LOGO = Message("no-logo", "there is no file {path}. Put the picture there, or remove this line.")


def read_letterhead(source: Document, beside: Path, issued: Record | None = None) -> Letterhead:
    """The letterhead that a file asks for. A logo that was issued already is still used if its file has gone."""
    assignment = source.validate(Assignment)
    logo: Logo | None = None
    # A path that was written on Windows works everywhere.
    path = beside / assignment.logo.replace("\\", "/")
    if assignment.logo and path.is_file():
        with instructor_file(path) as data:
            logo = redrawn_logo(data)
    elif assignment.logo:
        logo = issued.letterhead.logo if issued and issued.assignment.logo == assignment.logo else None
        if not logo:
            raise source.error(("logo",), _NO_LOGO.fill(path=path))
    return Letterhead(assignment.institution, assignment.course, assignment.date, logo, assignment.paper)
