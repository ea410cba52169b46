"""The toy sheet's right answers, box by box, and short ways to hand it in."""

from tests.pdf.viewers import with_pypdf
from tests.toy import paper

RIGHT = {item: text for item, text in paper().items() if item != "P1.pair"} | {
    "P1.pair [1]": "100",
    "P1.pair [2]": "0.04",
    "P1.grid [1,1]": "4",
    "P1.grid [1,2]": "0",
    "P1.grid [2,1]": "0",
    "P1.grid [2,2]": "8",
}
AS_A_TABLE = paper(pair="(100, 0.04)", grid="[[4, 0], [0, 8]]")


def blank(course, who="s1"):
    return (course.out / "students" / who / "sheet.pdf").read_bytes()


def filled(course, who="s1", changes=None):
    return with_pypdf(blank(course, who), RIGHT | (changes or {}))


def put(course, name, data):
    path = course.folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path
