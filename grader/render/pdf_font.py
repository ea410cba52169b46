"""The font that students type in, which has the minus sign, π and Greek. tools/answer_font.py makes its files.

It is a simple font of one byte to a character, which is the kind that most viewers can type in.
"""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from grader.answers.field_names import FONT_NAME
from grader.render.pdf_objects import Objects, stream_object

_FOLDER = Path(__file__).parent / "fonts"
# When it shrinks a text to fit, pdf.js measures Greek and the minus sign by the missing width.
_METRICS = (
    b"/Flags 32/FontBBox[-60 -240 1000 930]/ItalicAngle 0/Ascent 800/Descent -236/CapHeight 729/StemV 80"
    b"/MissingWidth 760"
)
_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <00> <FF> endcodespacerange
1 beginbfrange <20> <7E> <0020> endbfrange
{count} beginbfchar
{pairs}
endbfchar
endcmap CMapName currentdict /CMap defineresource pop end end
"""


class _Parts(NamedTuple):
    program: bytes
    to_unicode: bytes
    encoding: bytes
    widths: bytes


def add_font(objects: Objects) -> int:
    """Embed the font, and return the number of its object."""
    parts, name = _parts(), FONT_NAME.encode()
    descriptor = objects.add(
        b"<</Type/FontDescriptor/FontName/%b%b/FontFile2 %d 0 R>>"
        % (name, _METRICS, objects.add(parts.program))
    )
    return objects.add(
        b"<</Type/Font/Subtype/TrueType/BaseFont/%b/FirstChar 32/LastChar 255/Widths[%b]"
        % (name, parts.widths)
        + b"/Encoding %d 0 R/FontDescriptor %d 0 R" % (objects.add(parts.encoding), descriptor)
        + b"/ToUnicode %d 0 R>>" % objects.add(parts.to_unicode)
    )


@cache
def _parts() -> _Parts:
    program = (_FOLDER / "answers.ttf").read_bytes()
    table: dict[str, tuple[int, int]] = json.loads((_FOLDER / "answers.json").read_bytes())
    widths = dict(table.values())
    upper = sorted((code, character) for character, (code, _) in table.items() if code > 127)
    pairs = "\n".join(f"<{code:02X}> <{ord(character):04X}>" for code, character in upper)
    moved = " ".join(
        f"{code}/uni{ord(c):04X}" for code, c in upper if c.encode("cp1252", "ignore") != bytes([code])
    )
    return _Parts(
        stream_object(program, b"/Length1 %d" % len(program)),
        stream_object(_TO_UNICODE.format(count=len(upper), pairs=pairs).encode()),
        f"<</Type/Encoding/BaseEncoding/WinAnsiEncoding/Differences[{moved}]>>".encode(),
        " ".join(str(widths.get(code, 0)) for code in range(32, 256)).encode(),
    )
