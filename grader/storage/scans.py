"""instructor/scans: what was read on each page of a scan, and a picture of it. So a page is read only once."""

from collections.abc import Sequence
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from grader.course.paper.codes import PageCode
from grader.course.paper.handwriting import Crop, Doubt
from grader.course.paper.layout import Rect
from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder

if TYPE_CHECKING:
    from PIL.Image import Image

FORMAT = 1
PICTURE_PIXELS_PER_MM = 6
PageFault = Literal["", "blank", "no-code", "several", "other-issue", "no-layout", "unaligned", "damaged"]
_REMEDY = Message("remedy", "Delete it, and the scan will be read again.")


class ItemReading(NamedTuple):
    """One item of a page."""

    text: str
    """As it would be typed, with a decimal point."""
    doubt: Doubt
    area: Rect
    """What a person needs to see of the page."""
    is_free: bool = False


class PageReading(NamedTuple):
    """One page of a scan."""

    fault: PageFault = ""
    code: PageCode | None = None
    pages: int = 0
    """How many its sheet has."""
    items: dict[str, ItemReading] = {}


def scan_name(sha256: str) -> str:
    """What the files about the scan with this checksum start with."""
    return sha256[:20]


def picture_name(sha256: str, number: int) -> str:
    """The picture of one of its pages, counted from 1."""
    return f"{scan_name(sha256)}-{number}.jpg"


def load_scan(folder: Folder, sha256: str) -> list[PageReading] | None:
    """None if the file has not been read as a scan. One that turned out to be none has no pages."""
    path = _path(folder, sha256)
    return list(map(_page, load_stored(path, FORMAT, _REMEDY)["pages"])) if path.is_file() else None


def scan_file(folder: Folder, sha256: str, pages: Sequence[PageReading]) -> dict[Path, bytes]:
    """The file to write, once the pictures are there."""
    return {_path(folder, sha256): stored({"pages": list(map(_page_entry, pages))}, FORMAT)}


def cut_out(folder: Folder, crop: Crop) -> bytes | None:
    """A part of a page as a JPEG, or None if the page's picture is gone."""
    try:
        path = folder.scans / crop.picture
        page = _opened(path, path.stat().st_mtime_ns)
    except OSError:
        return None
    left, top, width, height = (round(PICTURE_PIXELS_PER_MM * size) for size in crop.area)
    page.crop((left, top, left + width, top + height)).save(
        jpeg := BytesIO(), "JPEG", quality=70, optimize=True
    )
    return jpeg.getvalue()


@lru_cache(maxsize=8)
def _opened(path: Path, modified: int) -> "Image":
    from PIL import Image

    return Image.open(BytesIO(path.read_bytes()), formats=["JPEG"]).convert("L")


def _path(folder: Folder, sha256: str) -> Path:
    return folder.scans / f"{scan_name(sha256)}.json"


def _page_entry(page: PageReading) -> dict[str, Any]:
    code = page.code
    return {
        "fault": page.fault,
        "code": code and {"issue": code.issue, "layout": code.layout, "sheet": code.sheet, "page": code.page},
        "pages": page.pages,
        "items": {
            item: {"text": own.text, "doubt": own.doubt, "area": list(own.area), "free": own.is_free}
            for item, own in page.items.items()
        },
    }


def _page(entry: dict[str, Any]) -> PageReading:
    code = entry["code"]
    return PageReading(
        entry["fault"],
        code and PageCode(code["issue"], code["layout"], code["sheet"], code["page"]),
        entry["pages"],
        {
            item: ItemReading(own["text"], own["doubt"], Rect(*own["area"]), own["free"])
            for item, own in entry["items"].items()
        },
    )
