"""Read the pages of a scan, once, and keep what was found."""

from collections.abc import Callable, Iterable, Sequence
from io import BytesIO

import numpy as np
from PIL import Image, ImageFilter

from grader.course.paper.layout import Layout
from grader.files.writing import write_files
from grader.intake.paper.cells import read_items
from grader.intake.paper.pictures import DAMAGE, PageMaker, pages_of
from grader.intake.paper.straighten import PIXELS_PER_MM, find_codes, straighten
from grader.intake.pdf.read import is_sheet
from grader.intake.pdf.sheet_errors import is_pdf
from grader.storage.folder import Folder
from grader.storage.scans import PICTURE_PIXELS_PER_MM, PageReading, picture_name, scan_file

# The long side of the picture that is kept of a page which could not be read.
_LONG_SIDE = 1400
# The back of a leaf has at most this share of specks, once its edges are left out.
_MOST_SPECKS = 0.0001


def read_scan(
    folder: Folder,
    sha256: str,
    data: bytes,
    issue: str,
    layouts: Sequence[Layout],
    track: Callable[[list[PageMaker]], Iterable[PageMaker]],
) -> None:
    """Store the reading of a PDF or an image. A typed sheet, and a file that cannot be opened, are left with no pages."""
    readings: list[PageReading] = []
    if not (is_pdf(data) and is_sheet(data)):
        with pages_of(data) as pages:
            for number, page in enumerate(track(pages), 1):
                reading, picture = _read(page, issue, layouts)
                readings.append(reading)
                if picture:
                    picture.save(jpeg := BytesIO(), "JPEG", quality=70)
                    write_files({folder.scans / picture_name(sha256, number): jpeg.getvalue()}, durable=False)
    write_files(scan_file(folder, sha256, readings), durable=False)


def read_page(picture: Image.Image, issue: str, layouts: Sequence[Layout]) -> tuple[PageReading, Image.Image]:
    """What a grey picture holds, and the picture to keep of it: straightened, if it could be."""
    codes = find_codes(picture)
    if not codes:
        return PageReading("blank" if _is_blank(picture) else "no-code"), _smaller(picture)
    code = codes[0].code
    # The code of a page that lies underneath must never put a name on the one on top.
    if any(other.code != code for other in codes):
        return PageReading("several"), _smaller(picture)
    if code.issue != issue:
        return PageReading("other-issue", code), _smaller(picture)
    layout = next((own for own in layouts if own.id == code.layout and code.page in own.pages), None)
    if not layout:
        return PageReading("no-layout", code), _smaller(picture)
    if not (flat := straighten(picture, codes, layout)):
        return PageReading("unaligned", code, len(layout.pages)), _smaller(picture)
    height, width = (side * PICTURE_PIXELS_PER_MM // PIXELS_PER_MM for side in flat.pixels.shape)
    kept = Image.fromarray(flat.pixels).resize((width, height), Image.Resampling.BILINEAR)
    return PageReading("", code, len(layout.pages), read_items(flat, layout, code.page)), kept


def _read(page: PageMaker, issue: str, layouts: Sequence[Layout]) -> tuple[PageReading, Image.Image | None]:
    try:
        picture = page()
    except DAMAGE:
        return PageReading("damaged"), None
    return read_page(picture, issue, layouts)


def _smaller(picture: Image.Image) -> Image.Image:
    smaller = picture.copy()
    smaller.thumbnail((_LONG_SIDE, _LONG_SIDE))
    return smaller


def _is_blank(picture: Image.Image) -> bool:
    pixels = np.asarray(_smaller(picture).filter(ImageFilter.BoxBlur(1)))
    height, width = pixels.shape
    inside = pixels[height // 20 : height - height // 20, width // 20 : width - width // 20]
    paper = np.median(inside)
    return bool(paper > 150 and (inside < paper - 25).mean() <= _MOST_SPECKS)
