"""A plainly written PDF, such as Typst's, as a list of its objects' bytes.

Nothing is decoded, so adding fields or joining sheets in this way is many times quicker than with pypdf.
"""

import re
import zlib
from itertools import accumulate, pairwise
from typing import NamedTuple

HEADER = b"%PDF-1.7\n%\x80\x80\x80\x80\n"
STREAM = re.compile(rb">>\s*stream\r?\n")
NOTHING = b"\nnull\nendobj\n"
_END = re.compile(rb"startxref\s+(\d+)\s+%%EOF\s*\Z")
_INDEX = re.compile(rb"xref\s+0 \d+\s+\d{10} 65535 f\s+((?:\d{10} 00000 n\s+)+)trailer")


class Objects(NamedTuple):
    """The objects of a file, and its trailer."""

    bodies: list[bytes]
    """What follows `obj` in each, from number 1 on."""
    trailer: bytes

    def named(self, key: bytes, within: bytes) -> bytes:
        """The object that a key refers to. Raises ValueError if there is none."""
        try:
            return self.bodies[number_after(key, within) - 1]
        except IndexError:
            raise ValueError from None

    def add(self, content: bytes) -> int:
        """Add an object, and return its number."""
        self.bodies.append(b"\n%b\nendobj\n" % content)
        return len(self.bodies)


def parse_objects(data: bytes, end: int | None = None) -> Objects:
    """The objects, or the first of them up to the offset `end`.

    Raises ValueError unless one plain table lists every object, as in the files of Typst and of pypdf.
    """
    index_at = int(_found(_END.search(data[-64:]))[1])
    index = _found(_INDEX.match(data, index_at))
    trailer = data[index.end() :]
    if b"/Prev" in trailer or b"/Encrypt" in trailer or b"/XRefStm" in trailer:
        raise ValueError
    end = end or index_at
    starts = [start for start in map(int, index[1].split()[::3]) if start < end]
    ends, bodies = dict(pairwise([*sorted(starts), end])), []
    for number, start in enumerate(starts, 1):
        opening = b"%d 0 obj" % number
        if not data.startswith(opening, start):
            raise ValueError
        bodies.append(data[start + len(opening) : ends[start]])
    return Objects(bodies, trailer)


def number_after(key: bytes, body: bytes) -> int:
    """The number that follows a key. Raises ValueError if there is none."""
    return int(_found(re.search(key + rb"\s+(\d+)", body))[1])


def listed(key: bytes, body: bytes) -> list[int]:
    """The numbers of the objects in the array that follows a key."""
    found = re.search(key + rb"\[([^\]]*)\]", body)
    return list(map(int, found[1].split()[::3])) if found else []


def stream_object(data: bytes, keys: bytes = b"") -> bytes:
    """The data as a compressed stream."""
    packed = zlib.compress(data, 9)
    return b"<</Length %d/Filter/FlateDecode%b>>\nstream\n%b\nendstream" % (len(packed), keys, packed)


def stream_data(body: bytes) -> bytes:
    """The data of a compressed stream."""
    return zlib.decompressobj().decompress(body[_found(STREAM.search(body)).end() :])


def text_string(text: str) -> bytes:
    """Any text as a PDF string."""
    if text.isascii() and text.isprintable():
        return b"(%b)" % re.sub(r"[\\()]", r"\\\g<0>", text).encode()
    return b"<FEFF%b>" % text.encode("utf-16-be", "replace").hex().encode()


def pdf_file(bodies: list[bytes], trailer_keys: bytes, header: bytes = HEADER) -> bytes:
    """The objects as a whole file."""
    parts = [header, *(b"%d 0 obj%b" % pair for pair in enumerate(bodies, 1))]
    *starts, index_at = accumulate(map(len, parts))
    parts.append(b"xref\n0 %d\n0000000000 65535 f \n" % (len(bodies) + 1))
    parts += [b"%010d 00000 n \n" % start for start in starts]
    parts.append(b"trailer\n<</Size %d%b>>\n" % (len(bodies) + 1, trailer_keys))
    parts.append(b"startxref\n%d\n%%%%EOF\n" % index_at)
    return b"".join(parts)


def _found(match: re.Match[bytes] | None) -> re.Match[bytes]:
    if not match:
        raise ValueError
    return match
