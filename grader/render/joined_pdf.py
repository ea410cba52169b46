"""Join PDFs into one, for printing.

The objects of each document are copied as they are, under new numbers, and its tree of pages becomes a branch of
the new one. Nothing is decoded, which is many times quicker than rebuilding the pages with pypdf.
"""

import io
import re
from collections.abc import Iterable
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

from grader.messages.errors import GraderError
from grader.messages.message import Message

_HEADER = b"%PDF-1.7\n%\x80\x80\x80\x80\n"
# The first three objects of the joined file. The last is the size of a blank page.
_CATALOGUE, _ALL_PAGES, _A4 = 1, 2, 3
_END = re.compile(rb"startxref\s+(\d+)\s+%%EOF\s*\Z")
_INDEX = re.compile(rb"xref\s+0 \d+\s+\d{10} 65535 f\s+((?:\d{10} 00000 n\s+)+)trailer")
_STREAM = re.compile(rb">>\s*stream\r?\n")
_REFERENCE = re.compile(rb"([ \[\n]\d+) 0 R\b")


class _Document(NamedTuple):
    objects: list[bytes]
    """What follows `obj` in each, from number 1 on."""
    tree: int
    """The number of the root of its pages."""
    pages: int


def joined_pdf(paths: Iterable[Path]) -> bytes:
    """The documents in order. Each starts on a fresh leaf, so that the whole prints on both sides."""
    objects = [
        b"\n<</Type/Catalog/Pages %d 0 R>>\nendobj\n" % _ALL_PAGES,
        b"",
        b"\n[0 0 595.2756 841.8898]\nendobj\n",
    ]
    parent, branches, pages = b"<</Parent %d 0 R" % _ALL_PAGES, [], 0
    for path in paths:
        if pages % 2:
            objects.append(b"\n%b/Type/Page/MediaBox %d 0 R/Resources<<>>>>\nendobj\n" % (parent, _A4))
            branches.append(len(objects))
            pages += 1
        document, shift = _read(path), len(objects)
        objects += [_renumbered(body, shift) for body in document.objects]
        branches.append(shift + document.tree)
        objects[branches[-1] - 1] = objects[branches[-1] - 1].replace(b"<<", parent, 1)
        pages += document.pages
    kids = b" ".join(b"%d 0 R" % number for number in branches)
    objects[_ALL_PAGES - 1] = b"\n<</Type/Pages/Count %d/Kids[%b]>>\nendobj\n" % (pages, kids)
    return _file(objects)


def _read(path: Path) -> _Document:
    """A sheet that another program has saved may be laid out in any way, so pypdf first writes it out plainly."""
    try:
        data = path.read_bytes()
        try:
            return _parsed(data)
        except ValueError:
            return _parsed(_rewritten(data))
    except (OSError, ValueError):
        message = Message(
            "damaged", "{path}: is damaged. Delete it, and run generate again to write it anew.", path=path
        )
        raise GraderError(message) from None


def _rewritten(data: bytes) -> bytes:
    from pypdf import PdfWriter

    writer, plain = PdfWriter(), io.BytesIO()
    try:
        writer.append(io.BytesIO(data), import_outline=False)
        writer.write(plain)
    except Exception as error:  # a damaged file can fail anywhere inside pypdf
        raise ValueError from error
    return plain.getvalue()


def _parsed(data: bytes) -> _Document:
    """Raises ValueError unless one plain table lists every object, as in the files of Typst and of pypdf."""
    index_at = int(_found(_END.search(data[-64:]))[1])
    index = _found(_INDEX.match(data, index_at))
    trailer = data[index.end() :]
    if b"/Prev" in trailer or b"/Encrypt" in trailer or b"/XRefStm" in trailer:
        raise ValueError
    starts = list(map(int, index[1].split()[::3]))
    ends, objects = dict(pairwise([*sorted(starts), index_at])), []
    for number, start in enumerate(starts, 1):
        opening = b"%d 0 obj" % number
        if not data.startswith(opening, start):
            raise ValueError
        objects.append(data[start + len(opening) : ends[start]])

    def number_after(key: bytes, body: bytes) -> int:
        return int(_found(re.search(key + rb"\s+(\d+)", body))[1])

    try:
        tree = number_after(b"/Pages", objects[number_after(b"/Root", trailer) - 1])
        return _Document(objects, tree, number_after(b"/Count", objects[tree - 1]))
    except IndexError:
        raise ValueError from None


def _found(match: re.Match[bytes] | None) -> re.Match[bytes]:
    if not match:
        raise ValueError
    return match


def _renumbered(body: bytes, shift: int) -> bytes:
    """With `shift` added to each reference. A stream's data is left alone."""
    stream = _STREAM.search(body)
    end = stream.start() if stream else len(body)
    if body.find(b" 0 R", 0, end) < 0:
        return body
    head = _REFERENCE.sub(lambda found: b"%b%d 0 R" % (found[1][:1], int(found[1][1:]) + shift), body[:end])
    return head + body[end:]


def _file(objects: list[bytes]) -> bytes:
    parts = [_HEADER, *(b"%d 0 obj%b" % pair for pair in enumerate(objects, 1))]
    *starts, index_at = accumulate(map(len, parts))
    parts.append(b"xref\n0 %d\n0000000000 65535 f \n" % (len(objects) + 1))
    parts += [b"%010d 00000 n \n" % start for start in starts]
    parts.append(b"trailer\n<</Size %d/Root %d 0 R>>\n" % (len(objects) + 1, _CATALOGUE))
    parts.append(b"startxref\n%d\n%%%%EOF\n" % index_at)
    return b"".join(parts)
