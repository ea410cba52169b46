"""Join sheets into one PDF, for printing. It has no fields, and nothing that was typed in them.

The objects of each document are copied as they are, under new numbers, and its tree of pages becomes a branch of
the new one.
"""

import io
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.render.pdf_form import FORM_FOLLOWS, LISTED_FIELDS
from grader.render.pdf_objects import NOTHING, STREAM, listed, number_after, parse_objects, pdf_file

# The first two objects of the joined file.
_CATALOGUE, _ALL_PAGES = 1, 2
_REFERENCE = re.compile(rb"([ \[\n])(\d+) 0 R\b")
_SIZE = re.compile(rb"/MediaBox\s*\[[-\d.\s]+\]")
_A4 = b"/MediaBox[0 0 595.2756 841.8898]"


class _Document(NamedTuple):
    bodies: list[bytes]
    tree: int
    """The number of the root of its pages."""
    pages: int
    size: bytes
    """That of its paper."""


def joined_pdf(paths: Iterable[Path]) -> bytes:
    """The documents in order. Each starts on a fresh leaf, so that the whole prints on both sides."""
    bodies = [b"\n<</Type/Catalog/Pages %d 0 R>>\nendobj\n" % _ALL_PAGES, b""]
    parent, branches, pages = b"<</Parent %d 0 R" % _ALL_PAGES, [], 0
    for document in map(_read, paths):
        if pages % 2:
            bodies.append(b"\n%b/Type/Page%b/Resources<<>>>>\nendobj\n" % (parent, document.size))
            branches.append(len(bodies))
            pages += 1
        shift = len(bodies)
        bodies += [_renumbered(body, shift) if b" 0 R" in body else body for body in document.bodies]
        branches.append(shift + document.tree)
        bodies[branches[-1] - 1] = bodies[branches[-1] - 1].replace(b"<<", parent, 1)
        pages += document.pages
    kids = b" ".join(b"%d 0 R" % number for number in branches)
    bodies[_ALL_PAGES - 1] = b"\n<</Type/Pages/Count %d/Kids[%b]>>\nendobj\n" % (pages, kids)
    return pdf_file(bodies, b"/Root %d 0 R" % _CATALOGUE)


def _read(path: Path) -> _Document:
    """A sheet that another program has saved may be laid out in any way, so pypdf first writes it out plainly."""
    try:
        data = path.read_bytes()
        try:
            return _printed_part(data)
        except ValueError:
            return _printed_part(_rewritten(data))
    except (OSError, ValueError):
        message = Message(
            "damaged", "{path}: is damaged. Delete it, and run generate again to write it anew.", path=path
        )
        raise GraderError(message) from None


def _rewritten(data: bytes) -> bytes:
    from pypdf import PdfReader, PdfWriter

    writer, plain = PdfWriter(), io.BytesIO()
    try:
        for page in PdfReader(io.BytesIO(data)).pages:
            page.pop("/Annots", None)
            writer.add_page(page)
        writer.write(plain)
    except Exception as error:  # a damaged file can fail anywhere inside pypdf
        raise ValueError from error
    return plain.getvalue()


def _printed_part(data: bytes) -> _Document:
    """Raises ValueError unless the file is plainly written, and any form in it is as it was issued."""
    form_at = data.rfind(FORM_FOLLOWS)
    if form_at < 0 and b"/Annots" in data:
        raise ValueError
    objects = parse_objects(data, form_at if form_at > 0 else None)
    catalogue, bodies = objects.named(b"/Root", objects.trailer), objects.bodies
    tree = objects.named(b"/Pages", catalogue)
    for page in listed(b"/Kids", tree) if form_at > 0 else ():
        bodies[page - 1] = LISTED_FIELDS.sub(b"", bodies[page - 1])
    bodies[number_after(b"/Root", objects.trailer) - 1] = NOTHING
    size = _SIZE.search(data)
    return _Document(
        bodies, number_after(b"/Pages", catalogue), number_after(b"/Count", tree), size[0] if size else _A4
    )


def _renumbered(body: bytes, shift: int) -> bytes:
    """With `shift` added to each reference. A stream's data is left alone."""
    stream = STREAM.search(body)
    end = stream.start() if stream else len(body)
    pieces = _REFERENCE.split(body[:end])
    pieces[2::3] = [b"%d 0 R" % (int(number) + shift) for number in pieces[2::3]]
    return b"".join(pieces) + body[end:]
