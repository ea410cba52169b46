"""What several pages do alike: answer with a document or a file, take an upload, and record a decision."""

import re
import secrets
from base64 import b64encode
from io import BytesIO
from pathlib import Path
from typing import Any

from flask import Response, abort, request, send_file, url_for

from grader.files.writing import name_as_text, write_files
from grader.messages.errors import GraderError
from grader.messages.excerpts import excerpt
from grader.messages.message import Message
from grader.render.blocks import Page
from grader.render.html import to_html
from grader.storage.edited_tables import Cells
from grader.web.instructor.guard import INERT
from grader.web.instructor.state import course, marks, place
from grader.workflows.decide.edits import Edit, decide
from grader.workflows.pick import DEFAULT_SEED
from grader.workflows.uploads import safe_path

_NO_FILE = Message("no-file-chosen", "Choose a file first.")
_NOT_A_NUMBER = Message("not-a-number", '"{text}" is not a number. Write one like 2.5.')
_NO_MARK = Message("no-mark", "Give the points, or the answer as it should be read.")


def go(endpoint: str, **values: Any) -> Response:
    """Send the browser on to a page, after a form."""
    return Response(status=303, headers={"Location": url_for(endpoint, **values)})


def document(page: Page | bytes) -> Response:
    """A sheet, feedback or a report, in which nothing can run."""
    return Response(page if isinstance(page, bytes) else to_html(page), mimetype="text/html", headers=INERT)


def picture(svg: str | None) -> Response:
    """A figure for a card, which the browser may keep."""
    kept = {"Cache-Control": "private, max-age=3600"}
    return Response(svg or abort(404), mimetype="image/svg+xml", headers=INERT | kept)


def svg_address(svg: str) -> str:
    """A figure as an image's address. In an image, nothing of it can run."""
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


def reroll() -> dict[str, str]:
    """The seed of the variant that is previewed, and one for other numbers."""
    return {"seed": request.args.get("seed", DEFAULT_SEED), "next_seed": secrets.token_hex(3)}


def download(name: str, data: bytes) -> Response:
    """A file to save. The browser is never asked to show it."""
    name = "".join(letter if letter.isprintable() else "_" for letter in name)
    response = send_file(BytesIO(data), "application/octet-stream", as_attachment=True, download_name=name)
    response.headers.update(INERT)
    return response


def download_from_disk(path: Path) -> Response:
    """A file of the course, to save."""
    if not (course().folder.holds(path) and path.is_file()):
        abort(404)
    return download(name_as_text(path.name), path.read_bytes())


def uploaded(field: str) -> tuple[str, bytes]:
    """The name and content of the file that was chosen."""
    if not (file := request.files.get(field)) or not file.filename:
        raise GraderError(_NO_FILE)
    return file.filename, file.read()


def uploaded_table(field: str) -> Path | None:
    """Keep a table that was downloaded from an LMS, if one was chosen, and return where."""
    if not request.files.get(field):
        return None
    name, data = uploaded(field)
    path = place().folder.lms_tables / safe_path(name).name
    write_files({path: data})
    return path


def posted_number(field: str) -> float | None:
    """The number in a field, with either decimal mark. None if it is empty."""
    if not (text := request.form.get(field, "").strip()):
        return None
    if not re.fullmatch(r"\d{1,6}([.,]\d+)?", text):
        raise GraderError(_NOT_A_NUMBER.fill(text=excerpt(text)))
    return float(text.replace(",", "."))


def posted_mark(student_id: str, item: str) -> Cells:
    """The row about an item that a form gives. With only a note it would accept a doubt, so that is refused."""
    row = {column: request.form.get(column, "").strip() for column in ("points", "answer", "note")}
    if not (row["points"] or row["answer"]):
        raise GraderError(_NO_MARK)
    # The pages show 1.0588 points as 1.06, and whoever types that means all of them.
    shown = round(most := marks().record.points.get(item, 0), 2)
    if shown and shown != most and row["points"].replace(",", ".") in (f"{shown:g}", f"{shown:.2f}"):
        row["points"] = "100%"
    return {"student_id": student_id, "item": item} | row


def record_decision(edit: Edit, notice: Message) -> None:
    """Write a decision. It is in the marks at once, and the reports follow."""
    decide(marks(), edit)
    course().decided(place())
    course().notices.append(notice)
