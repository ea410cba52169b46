"""An author's picture, redrawn as plain pixels of a size that suits a sheet.

Nothing else that its file held goes any further: no script or link of an SVG, and no place or date of a photo.
"""

import io
import re
import warnings
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, NamedTuple

from grader.files.file_errors import MB, FileError
from grader.messages.message import Message

if TYPE_CHECKING:
    from PIL.Image import Image

MOST_BYTES = 60 * MB
# This is 200 dots to the inch across a whole page, and every student's sheet holds a copy.
_LONGEST_SIDE = 1400
_MOST_PIXELS = 210_000_000
_LARGEST_PNG, _LARGEST_JPEG = 150_000, 250_000
# A picture that is saved from the web is often one of the last three, whatever its name ends in.
_FORMATS = ("PNG", "JPEG", "WEBP", "GIF", "BMP")
_PAGE = f"""#set page(width: auto, height: auto, margin: 0pt, fill: white)
#let drawing = image.with("drawing.svg")
#context {{
  let size = measure(drawing(width: 100pt))
  drawing(width: {_LONGEST_SIDE}pt * calc.min(1, size.width / size.height))
}}"""

_NOT_A_PICTURE = Message("bad-picture", "is not a PNG, JPEG or SVG picture. Save it as one of those.")
_DAMAGED = Message("bad-picture", "is damaged, or too large to draw. Open it, and save it again as a PNG.")
_NEVER_SHOWN = {
    r"""<(?:\w+:)?(?:image|feImage)\b[^>]*href\s*=\s*["'](?!data:|#)""": Message(
        "bad-picture", "shows a picture that is in another file. Embed that one, or save it all as a PNG."
    ),
    r"<(?:\w+:)?flowPara\b[^>]*(?<!/)>\s*[^<\s]": Message(
        "bad-picture",
        'has flowed text, which only Inkscape shows. Select it there, and use "Convert to Text".',
    ),
}


class Pixels(NamedTuple):
    """A PNG or a JPEG of our own making."""

    form: str
    data: bytes
    width: int
    height: int


def redrawn(data: bytes) -> Pixels:
    """The picture in a file, whatever its name ends in: upright, on white, and no larger than needed. Raises FileError."""
    from PIL import Image, ImageOps, UnidentifiedImageError

    try:
        with warnings.catch_warnings(action="ignore"):
            try:
                picture: Image.Image = Image.open(io.BytesIO(data), formats=_FORMATS)
            except UnidentifiedImageError:
                picture = Image.open(io.BytesIO(_drawn_svg(data)), formats=["PNG"])
            is_photo = picture.format in ("JPEG", "MPO")
            if picture.width * picture.height > _MOST_PIXELS:
                raise FileError(_DAMAGED)
            picture.draft("RGB", (_LONGEST_SIDE, _LONGEST_SIDE))
            picture = _on_white(ImageOps.exif_transpose(picture) or picture)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise FileError(_DAMAGED) from None
    picture.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE), Image.Resampling.LANCZOS)
    png = b"" if is_photo else _saved(_in_few_colours(picture), "png")
    if 0 < len(png) <= _LARGEST_PNG:
        return Pixels("png", png, *picture.size)
    while len(jpeg := _saved(picture, "jpeg")) > _LARGEST_JPEG:
        side = round(0.85 * max(picture.size))
        picture.thumbnail((side, side), Image.Resampling.LANCZOS)
    return Pixels("jpeg", jpeg, *picture.size)


def _on_white(picture: "Image") -> "Image":
    """A new picture, so that it has none of the old one's notes."""
    from PIL import Image

    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda grey: grey / 257)
    picture, paper = picture.convert("RGBA"), Image.new("RGB", picture.size, "white")
    paper.paste(picture, mask=picture)
    return paper


def _in_few_colours(picture: "Image") -> "Image":
    """A third of the size, for a drawing. What is nearly white is made white, or the paper would show its edge."""
    from PIL import Image

    few = picture.quantize(method=Image.Quantize.FASTOCTREE)
    few.putpalette([255 if level > 247 else level for level in few.getpalette() or ()])
    return few


def _saved(picture: "Image", form: str) -> bytes:
    file = io.BytesIO()
    picture.save(file, form, quality=82)
    return file.getvalue()


def _drawn_svg(data: bytes) -> bytes:
    """An SVG as a PNG. Typst runs no script and opens no address, and is given a folder that holds nothing else."""
    import typst

    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeError:
        text = data.decode("cp1252", "replace")
    text = re.sub(r"^\s*<\?xml[^>]*>", "", text).strip()
    if not re.search(r"<(?:\w+:)?svg\b", text):
        raise FileError(_NOT_A_PICTURE)
    for pattern, why in _NEVER_SHOWN.items():
        if re.search(pattern, text):
            raise FileError(why)
    with TemporaryDirectory() as folder:
        Path(folder, "drawing.svg").write_bytes(text.encode())
        Path(folder, "page.typ").write_bytes(_PAGE.encode())
        try:
            return typst.compile(Path(folder, "page.typ"), root=Path(folder), format="png", ppi=72)
        except typst.TypstError:
            raise FileError(_DAMAGED) from None
