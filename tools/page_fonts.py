"""Cut the fonts of the students' pages down to the characters that a sheet needs.

    npm install --prefix FOLDER @fontsource/stix-two-math @fontsource/stix-two-text
    python -m tools.page_fonts FOLDER

It needs fonttools and brotli. Both fonts are under the SIL Open Font License, with no reserved name.
"""

import shutil
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

FONTS = Path(__file__).parent.parent / "grader" / "web" / "student" / "static" / "fonts"
# Latin, accents, Greek, punctuation, scripts, arrows, operators and brackets; then the bold and italic alphabets.
MATH = (
    "20-7E,A0-FF,131,237,2C6-2DC,300-30C,391-3F5,2010-2064,2070-209C,20D7,210E,2113,2190-2195,21BA-21BB,21D2,"
    "2200-22C5,2308-230B,239B-23B7,27C2,27E8-27E9,1D400-1D467,1D6A4-1D71B"
)


def main(folder: Path) -> None:
    math, text = (folder / "node_modules" / "@fontsource" / f"stix-two-{kind}" for kind in ("math", "text"))
    FONTS.mkdir(exist_ok=True)
    font = TTFont(math / "files" / "stix-two-math-latin-400-normal.woff2")
    subsetter = subset.Subsetter(subset.Options(layout_features=["*"], hinting=False))
    subsetter.populate(unicodes=subset.parse_unicodes(MATH))
    subsetter.subset(font)
    # A browser hangs a subscript from the foot of its letter, so that of y would be lower than that of x.
    font["MATH"].table.MathConstants.SubscriptBaselineDropMin.Value = -60
    font.save(FONTS / "stix-two-math.woff2")
    for face in ("400-normal", "400-italic", "700-normal"):
        shutil.copy(
            text / "files" / f"stix-two-text-latin-{face}.woff2", FONTS / f"stix-two-text-{face}.woff2"
        )
    shutil.copy(math / "LICENSE", FONTS / "LICENSE.txt")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
