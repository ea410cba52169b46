"""A PDF's pages as plain data: their answer boxes, and whatever else has been put on them.

The boxes are the widgets on each page. The form's own list of fields is never used, because merging breaks it.
"""

import logging
import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from io import BytesIO
from typing import Any, NamedTuple

from pypdf import PdfReader
from pypdf.errors import DependencyError, FileNotDecryptedError
from pypdf.generic import StreamObject

from grader.answers.field_names import (
    FONT_NAME,
    STAMP_START,
    BoxName,
    PageName,
    Stamp,
    find_stamp,
    parse_name,
)
from grader.files.file_errors import FileError, damaged, encrypted
from grader.intake.pdf.drawn import drawn_points, shown_text
from grader.intake.pdf.sheet_errors import LOCKED, NO_BOXES, SheetError

# pypdf reports each oddity of a file, which would reach the terminal.
logging.getLogger("pypdf").addHandler(logging.NullHandler())

_MOST_PARENTS = 8
_MOST_SEARCHED_BYTES = 1_000_000
_SAY_NOTHING = ("/Link", "/Popup")
_SAY_ONLY_THEIR_COMMENT = ("/Highlight", "/Underline", "/Squiggly", "/Widget")
_HEX_STAMP = re.compile(rb"(?i)<(%b(?:[0-9a-f]{2})+)>" % STAMP_START.encode().hex().encode())


class Area(NamedTuple):
    """A rectangle on a page, in points."""

    left: float
    bottom: float
    right: float
    top: float

    def reaches_into(self, box: "Area") -> bool:
        """Whether it comes inside a field, which is a little smaller than the box drawn around it."""
        return (
            self.left < box.right
            and self.right > box.left
            and self.bottom < box.top
            and self.top > box.bottom
        )


class Box(NamedTuple):
    """An answer box."""

    name: BoxName
    page: int
    area: Area
    text: str
    shows_other: bool
    """It looks as if it held something other than `text`."""


class Mark(NamedTuple):
    """Something that was put on top of a page, such as a comment or ink."""

    areas: list[Area]
    text: str


@dataclass
class PdfPage:
    """What one page holds."""

    number: int
    boxes: list[Box] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    name: PageName | None = None
    forms: str = ""
    is_as_issued: bool = False
    """What is printed on it has not changed. Some viewers write it anew whenever they save."""
    printed_stamp: Stamp | None = None
    """Of a sheet's page that has lost its fields."""

    @property
    def stamp(self) -> Stamp | None:
        """Whose sheet its fields belong to."""
        return self.name.stamp if self.name else next((box.name.stamp for box in self.boxes), None)


class Document(NamedTuple):
    """A PDF that holds some page of a sheet."""

    pages: list[PdfPage]
    stamps: set[Stamp]
    is_repaired: bool = False


def open_sheet(data: bytes) -> Document:
    """Raises SheetError for a sheet that cannot be opened, and a plain FileError for any other PDF."""
    try:
        document = _document(data)
    except (FileNotDecryptedError, DependencyError):
        stamps = _stamps_in_bytes(data)
        raise (SheetError(encrypted().message, stamps) if _is_ours(data) else FileError(LOCKED)) from None
    except Exception:  # a damaged file can fail anywhere inside pypdf
        stamps = _stamps_in_bytes(data)
        raise (SheetError(damaged().message, stamps) if _is_ours(data) else FileError(NO_BOXES)) from None
    if not document.stamps:
        raise FileError(NO_BOXES)
    # Viewers save by adding to the end, so a file that is cut short would pass for an earlier state of itself.
    if re.search(rb"\d\s+\d+\s+obj", data.rpartition(b"%%EOF")[2]):
        raise SheetError(damaged().message, document.stamps)
    return document


def _document(data: bytes) -> Document:
    with suppress(Exception):
        return _read(PdfReader(BytesIO(data), strict=True))
    return _read(PdfReader(BytesIO(data)))._replace(is_repaired=True)


def _read(reader: PdfReader) -> Document:
    pages = [_page(page, number) for number, page in enumerate(reader.pages, 1)]
    others = [page for page in pages if not page.stamp]
    # Finding text is slow, and working may run to many pages.
    for page in others[:2] + others[2:][-1:]:
        page.printed_stamp = _printed_stamp(reader.pages[page.number - 1])
    stamps = {stamp for page in pages if (stamp := page.stamp or page.printed_stamp)}
    if not stamps and (stated := find_stamp(_text(_get(reader.metadata or {}, "/Keywords")))):
        stamps.add(stated)
    return Document(pages, stamps)


def _page(source: Any, number: int) -> PdfPage:
    page = PdfPage(number)
    for reference in _get(source, "/Annots") or ():
        if isinstance(annotation := reference.get_object(), dict):
            _add_annotation(page, annotation)
    if page.stamp:
        content = source.get_contents()
        checksum = zlib.crc32(content.get_data().strip()) if content is not None else None
        page.is_as_issued = bool(page.name and page.name.checksum == checksum)
        if not page.is_as_issued and (empty := [box.area for box in page.boxes if not box.text.strip()]):
            spots = [Area(x, y, x, y) for x, y in drawn_points(content, source)]
            page.marks += [Mark([box], "") for box in empty if any(spot.reaches_into(box) for spot in spots)]
    return page


def _add_annotation(page: PdfPage, annotation: Any) -> None:
    kind, family = _get(annotation, "/Subtype"), _family(annotation)
    name, text = None, _text(_get(annotation, "/Contents"))
    if kind == "/Widget":
        name = parse_name(".".join(_text(_get(member, "/T")) for member in reversed(family)))
        text = _text(next((_get(member, "/V") for member in family if "/V" in member), None))
    if isinstance(name, BoxName):
        area = _area(_get(annotation, "/Rect"))
        page.boxes.append(Box(name, page.number, area, text, _shows_other(annotation, text)))
    elif name:
        page.name, page.forms = name, text
    elif kind not in _SAY_NOTHING and (text.strip() or kind not in _SAY_ONLY_THEIR_COMMENT):
        strokes = _get(annotation, "/InkList") or [_get(annotation, "/Rect")]
        page.marks.append(Mark(list(map(_area, strokes)), " ".join(text.split())))


def _family(widget: Any) -> list[Any]:
    """A widget and the fields above it, from which it may take its name and its value."""
    family = [widget]
    while len(family) < _MOST_PARENTS and isinstance(parent := _get(family[-1], "/Parent"), dict):
        family.append(parent)
    return family


def _shows_other(widget: Any, text: str) -> bool:
    """Only in our own font do the codes say which digits are shown."""
    appearance = _get(_get(widget, "/AP") or {}, "/N")
    if not isinstance(appearance, StreamObject):
        return False
    runs = list(shown_text(appearance))
    if not text:
        return bool(runs)
    shown = b"".join(run.codes for run in runs if FONT_NAME in run.font)
    return re.sub(rb"\D", b"", shown) not in re.sub(rb"\D", b"", text.encode("utf-8", "replace"))


def _printed_stamp(page: Any) -> Stamp | None:
    with suppress(Exception):
        if len(page.get_contents().get_data()) < _MOST_SEARCHED_BYTES:
            return find_stamp("".join(page.extract_text().split()))
    return None


def _is_ours(data: bytes) -> bool:
    return FONT_NAME.encode() in data or bool(_stamps_in_bytes(data))


def _stamps_in_bytes(data: bytes) -> set[Stamp]:
    """Those that show in a file that cannot be opened: in its first line, or in its id."""
    return {stamp for text in _plain_parts(data) if (stamp := find_stamp(text.decode("latin-1")))}


def _plain_parts(data: bytes) -> Iterator[bytes]:
    yield data
    yield from (bytes.fromhex(found.decode()) for found in _HEX_STAMP.findall(data))


def _get(entries: Any, key: str) -> Any:
    """The value of a key, or None. Unlike `get`, it follows a reference to another object."""
    value = entries.get(key)
    value = None if value is None else value.get_object()
    return value if isinstance(value, str | bytes | list | dict | int | float) else None


def _text(value: Any) -> str:
    """A string or a stream as text. PDF 2.0 allows UTF-8, which pypdf does not decode."""
    raw = value.get_data() if isinstance(value, StreamObject) else getattr(value, "original_bytes", b"")
    if raw.startswith(b"\xef\xbb\xbf"):
        text = raw.decode("utf-8-sig", "replace")
    elif isinstance(value, str | int | float):
        text = str(value)
    else:
        text = raw.decode("utf-16" if raw[:2] in (b"\xfe\xff", b"\xff\xfe") else "ascii", "replace")
    return re.sub(r"\r\n?", "\n", text.replace("\0", ""))


def _area(coordinates: Any) -> Area:
    """The rectangle around some points."""
    numbers = [float(number.get_object()) for number in coordinates.get_object()] if coordinates else []
    xs, ys = numbers[::2] or [0], numbers[1::2] or [0]
    return Area(min(xs), min(ys), max(xs), max(ys))
