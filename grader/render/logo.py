"""An instructor's logo, redrawn as a small PNG. Whatever else its file held, only pixels reach a sheet."""

import base64
import re
import shutil
import struct
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.course.letterhead import Logo
from grader.files.file_errors import FileError
from grader.messages.message import Message

_TEMPLATE = Path(__file__).parent / "templates" / "logo.typ"
_DOTS_PER_INCH = 400
_NOT_A_PICTURE = Message("bad-logo", "is not a PNG, JPEG or SVG picture. Save it as one of those.")
_DAMAGED = Message("bad-logo", "is damaged, or too large to draw. Open it, and save it again as a PNG.")
_LINKED = Message("bad-logo", "shows a picture that is in another file. Save it as a PNG.")
_LINKED_IMAGE = re.compile(rb"""<(?:\w+:)?(?:image|feImage)\b[^>]*href\s*=\s*["'](?!data:|#)""")


def redrawn_logo(data: bytes) -> Logo:
    """The logo in a file. Raises FileError."""
    import typst

    form = _format_of(data)
    # Typst takes a picture only as a file, and is given a folder that holds nothing else.
    with TemporaryDirectory() as folder:
        Path(folder, "logo").write_bytes(data)
        try:
            png = typst.compile(
                Path(shutil.copy(_TEMPLATE, folder)),
                format="png",
                ppi=_DOTS_PER_INCH,
                ignore_system_fonts=form != "svg",
                sys_inputs={"format": form},
            )
        except typst.TypstError:
            raise FileError(_DAMAGED) from None
    width, height = struct.unpack(">II", png[16:24])
    return Logo(png=base64.b64encode(png).decode(), width=width, height=height)


def _format_of(data: bytes) -> str:
    """The content decides, since a picture is often saved under the wrong ending."""
    if data.startswith(b"\x89PNG"):
        return "png"
    if data.startswith(b"\xff\xd8"):
        return "jpg"
    if not re.search(rb"<(?:\w+:)?svg\b", data):
        raise FileError(_NOT_A_PICTURE)
    if _LINKED_IMAGE.search(data):
        raise FileError(_LINKED)
    return "svg"
