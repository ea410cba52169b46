"""A simulated class sits the exam on paper: what each student means to answer, and the scans of what they wrote."""

import csv
import math
import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import Path
from random import Random
from typing import NamedTuple

import pypdfium2
from PIL import Image

from grader.answers.entries import join_entries
from grader.course.paper.layout import Boxes, Cell
from grader.storage.folder import Folder
from grader.storage.layouts import load_layouts
from tools.handwriting import scans
from tools.handwriting.hands import Hand
from tools.handwriting.scribe import Scribe, any_style
from tools.handwriting.sheets import Manner, printed_page, spaced, write_cell

# Percentages of the numeric answers, and of the numbers written.
ANSWERS = {"right": 70, "one digit wrong": 12, "wrong sign": 5, "far off": 8, "blank": 4, "struck out": 1}
MANNERS: dict[Manner, float] = {
    "clean": 95,
    "overwritten": 2,
    "struck": 2,
    "crossed": 0.5,
    "left standing": 0.5,
}
PHOTOS, UPSIDE_DOWN = 0.25, 0.2
_PAGES_IN_A_PDF = 40


class Entry(NamedTuple):
    """What goes into one cell: the arguments of `write_cell`."""

    cell: Cell
    text: str
    manner: Manner = "clean"
    first: str = ""


class Meant(NamedTuple):
    """One student's answer to one item."""

    text: str
    """As they would have typed it."""
    entries: list[Entry]


Answers = dict[tuple[str, str], Meant]
"""By student and item."""


def think(issued: Path, dice: Random) -> Answers:
    """Everybody's answers. Those that need a free box are left blank, since no program reads them."""
    layout = load_layouts(Folder(issued))[-1]
    cells = {item: own for page in layout.pages for item, own in layout.items(page).items()}
    with (issued / "instructor" / "key.csv").open(encoding="utf-8", newline="") as file:
        keys = list(csv.DictReader(file))
    answers = {}
    for key in keys:
        own, shape = cells[key["item"]], layout.shapes.get(key["item"])
        if own[0].boxes.kind == "free":
            continue
        entries = (
            [_choice(own[0], key["value"], dice)]
            if own[0].rows[0].ticks
            else _numbers(own, key["value"], dice)
        )
        texts = [entry.text for entry in entries]
        answers[key["student_id"], key["item"]] = Meant(
            join_entries(shape, texts) if shape else texts[0], entries
        )
    return answers


def _choice(cell: Cell, key: str, dice: Random) -> Entry:
    other = "b" if key == "a" else "a"
    final, first = (key, other) if dice.random() < 0.7 else (other, key)
    (entry,) = dice.choices(
        [Entry(cell, final), Entry(cell, ""), Entry(cell, final, "struck", first)], [90, 7, 3]
    )
    return entry


def _numbers(cells: Sequence[Cell], key: str, dice: Random) -> list[Entry]:
    values = [float(Fraction(value)) for value in re.sub(r"[][()]", "", key).split(",")]
    figures = dice.choice([4, 4, 5])
    rights = [_rounded(value, cell.boxes, figures) for value, cell in zip(values, cells, strict=True)]
    (kind,) = dice.choices(list(ANSWERS), list(ANSWERS.values()))
    if kind == "blank":
        return [Entry(cell, "") for cell in cells]
    if kind == "struck out":
        return [Entry(cell, "", "struck", right) for cell, right in zip(cells, rights, strict=True)]
    texts, at = list(rights), dice.randrange(len(cells))
    if kind != "right":
        texts[at] = _wrong(kind, rights[at], cells[at].boxes, dice)
    return [_entry(*own, dice) for own in zip(cells, texts, rights, strict=True)]


def _entry(cell: Cell, text: str, right: str, dice: Random) -> Entry:
    """Where a wrong answer is a correction, what it replaces is the right one: the worst case for a reader."""
    (manner,) = dice.choices(list(MANNERS), list(MANNERS.values()))
    is_near = len(text) == len(right) and all(
        (a + b).isdigit() or a == b for a, b in zip(text, right, strict=True)
    )
    return Entry(cell, text, manner, right if is_near and text != right else _one_digit_changed(text, dice))


def _wrong(kind: str, right: str, boxes: Boxes, dice: Random) -> str:
    if kind == "wrong sign" and boxes.signed:
        return right[1:] if right.startswith("-") else "-" + right
    if kind == "far off":
        text = _rounded(
            float(Fraction(right)) * dice.choice([2, 0.5, 10, 0.1, dice.uniform(1.1, 3)]), boxes, 4
        )
        if len(spaced(text, boxes)) == boxes.before + boxes.after:
            return text
    return _one_digit_changed(right, dice)


def _one_digit_changed(text: str, dice: Random) -> str:
    """One of the first two significant digits, as a later one would often still earn the marks."""
    places = [at for at, character in enumerate(text) if character.isdigit()]
    at = dice.choice([at for at in places if text[: at + 1].strip("-0.")][:2] or places)
    return text[:at] + dice.choice([digit for digit in "0123456789" if digit != text[at]]) + text[at + 1 :]


def _rounded(value: float, boxes: Boxes, figures: int) -> str:
    if boxes.kind == "fraction":
        return str(Fraction(value).limit_denominator(10**boxes.after - 1))
    decimals = figures - 1 - math.floor(math.log10(abs(value))) if value else 0
    return f"{value:z.{min(max(decimals, 0), boxes.after)}f}"


def sit(issued: Path, answers: Answers, hands: Sequence[Hand], out: Path, dice: Random) -> dict[str, str]:
    """Write shuffled scans and photos into `out`. Returns whose each page is, by names like `scan0.pdf#p3`."""
    out.mkdir()
    owners: dict[str, str] = {}
    pile: list[Image.Image] = []
    for number, (who, page) in enumerate(_written_pages(issued, answers, hands, dice)):
        is_photo = dice.random() < PHOTOS
        picture = scans.photograph(page, dice) if is_photo else scans.scan(page, dice)
        if dice.random() < UPSIDE_DOWN:
            picture = picture.transpose(Image.Transpose.ROTATE_180)
        if is_photo:
            picture.save(out / f"photo{number}.jpg", quality=dice.randint(60, 90))
            owners[f"photo{number}.jpg#p1"] = who
        else:
            file, place = divmod(len(pile), _PAGES_IN_A_PDF)
            pile.append(picture)
            owners[f"scan{file}.pdf#p{place + 1}"] = who
    for file, start in enumerate(range(0, len(pile), _PAGES_IN_A_PDF)):
        first, *others = pile[start : start + _PAGES_IN_A_PDF]
        first.save(out / f"scan{file}.pdf", save_all=True, append_images=others, resolution=200, quality=70)
    return owners


def _written_pages(
    issued: Path, answers: Answers, hands: Sequence[Hand], dice: Random
) -> Iterator[tuple[str, Image.Image]]:
    layout = load_layouts(Folder(issued))[-1]
    students = list(dict.fromkeys(who for who, _ in answers))
    styles = [any_style(dice) for _ in students]
    pages = [(student, page) for student in range(len(students)) for page in layout.pages]
    sheets = pypdfium2.PdfDocument(Folder(issued).answer_sheets)
    for index, (student, page) in dice.sample(list(enumerate(pages)), len(pages)):
        scribe = Scribe(printed_page(sheets, index), hands[student % len(hands)], styles[student], dice)
        for item in layout.items(page):
            for entry in answers.get((students[student], item), Meant("", [])).entries:
                write_cell(scribe, *entry)
        yield students[student], Image.fromarray(scribe.paper)
    sheets.close()
