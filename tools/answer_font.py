"""Cut the font of the PDF's answer boxes out of DejaVu Sans Condensed.

pip install fonttools
python -m tools.answer_font DejaVuSansCondensed.ttf
"""

import json
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

from grader.answers.field_names import FONT_NAME

FOLDER = Path(__file__).parent.parent / "grader" / "render" / "fonts"
# These keep their codes of Windows-1252, for viewers that assume it.
WESTERN = "".join(map(chr, range(32, 127))) + "áéíóúüñÁÉÍÓÚÑ¿¡°º¹²³·×÷±µ¼½¾´–—‘’"
OTHERS = "−√∠≈′⋅αβγδεζηθικλμνξπρστυφχψωϕϑΓΔΘΛΠΣΦΨΩ⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉"


def main(source: Path) -> None:
    """Write answers.ttf, and answers.json with each character's code and width."""
    codes = {character: character.encode("cp1252")[0] for character in WESTERN}
    # Viewers take 160 for a space and 173 for a hyphen.
    free = [code for code in range(128, 256) if code not in (*codes.values(), 160, 173)]
    codes |= dict(zip(OTHERS, free[: len(OTHERS)], strict=True))
    font = TTFont(source, recalcTimestamp=False)
    options = subset.Options(hinting=False, layout_features=[], name_IDs=[0, 1, 2, 4, 6])
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "MATH", "FFTM"]
    cutter = subset.Subsetter(options)
    cutter.populate(text="".join(codes))
    cutter.subset(font)
    for record in font["name"].names:
        if record.nameID in (1, 4, 6):
            record.string = FONT_NAME
    font.save(FOLDER / "answers.ttf")
    glyphs, scale = font.getBestCmap(), 1000 / font["head"].unitsPerEm
    table = {c: [code, round(scale * font["hmtx"][glyphs[ord(c)]][0])] for c, code in codes.items()}
    (FOLDER / "answers.json").write_text(json.dumps(table, ensure_ascii=False) + "\n", "utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
