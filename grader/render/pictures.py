"""An author's own pictures, with one student's values in their labels."""

from collections.abc import Collection
from functools import lru_cache
from pathlib import PurePosixPath
from typing import TYPE_CHECKING

from grader.bank.pictures import PICTURE, FrozenPicture, Picture, PictureLabel, Spot, file_name
from grader.bank.problem import Case
from grader.bank.texts import wordings
from grader.drawing.picture import Overlay, labelled_picture
from grader.drawing.scene import Drawing, Run
from grader.files.fields import PLACEHOLDER
from grader.render.blocks import Figure, InlinePicture, figure
from grader.render.plain import plain_text

if TYPE_CHECKING:
    from grader.render.view import View

# In mm. The usual picture leaves room for the data beside it, and a long one runs across the page.
_USUAL, _LONG, _TALLEST = 90 + 68j, 150 + 55j, 190
_IS_LONG = 2.2
_IN_A_CELL = 45 + 32j
_SIDES = {"left": 1, "centre": 0, "right": -1}


def picture_figure(view: "View", picture: Picture, alt: str = "") -> Figure:
    """A picture with its caption. `alt` is what the text that places it says of it."""
    caption = view.rich(picture.caption) if picture.caption else []
    return figure(picture_drawing(view, picture, alt), caption, described(view, picture, alt))


def inline_picture(view: "View", picture: Picture, alt: str) -> InlinePicture:
    """A picture as a span."""
    drawing = picture_drawing(view, picture, alt, small=True)
    return InlinePicture(
        style="picture", svg=drawing.svg, width=drawing.width_mm, alt=described(view, picture, alt), spans=[]
    )


def described(view: "View", picture: Picture, alt: str = "") -> str:
    """The picture in words, for those who cannot see it, with its labels."""
    words = (
        plain_text(view.rich(picture.alt or alt or picture.caption or "")) or PurePosixPath(picture.file).stem
    )
    labels = "; ".join(plain_text(view.rich(label.text)) for label in picture.labels)
    return f"{words} ({labels})" if labels else words


def picture_drawing(
    view: "View", picture: Picture, alt: str = "", *, small: bool = False, grid: bool = False
) -> Drawing:
    """The picture with its labels. Unless it has a width of its own, a `small` one fits in an option or a table."""
    frozen = view.case.spec.frozen_pictures[file_name(picture.file)]
    size = _size(frozen, picture.width, small and not picture.labels)

    def spot(shares: Spot) -> complex:
        return complex(size.real * shares[0], -size.imag * shares[1]) / 100

    labels = [
        Overlay(
            _runs(view, label), spot(label.at), _SIDES[label.align], label.points_to and spot(label.points_to)
        )
        for label in picture.labels
    ]
    address = f"data:image/{frozen.form};base64,{frozen.data}"
    return labelled_picture(address, size, labels, described(view, picture, alt), grid=grid)


def sheet_pictures(case: Case) -> list[Picture]:
    """The pictures of a problem's statement and its parts, wherever they are placed."""
    return list(
        {id(one): one for one in (*_placed_in(case, ("text", "parts")), *unplaced_pictures(case))}.values()
    )


def every_picture(case: Case) -> list[Picture]:
    """All the pictures of a problem, each once."""
    found = [*case.spec.pictures.values(), *_placed_in(case, None)]
    return [one for number, one in enumerate(found) if one not in found[:number]]


@lru_cache(maxsize=256)
def unplaced_pictures(case: Case) -> list[Picture]:
    """Those under `pictures` that no text places. They are printed where a machine's figure is."""
    placed = _placed_in(case, None) if case.spec.pictures else []
    return [picture for picture in case.spec.pictures.values() if picture not in placed]


def _placed_in(case: Case, sections: Collection[str] | None) -> list[Picture]:
    texts = wordings(case.spec) if case.spec.frozen_pictures else ()
    own = [text for place, text in texts if sections is None or place[0] in sections]
    names = dict.fromkeys(found[2] for text in own for found in PICTURE.finditer(f"{text.en}\n{text.es}"))
    return [picture for name in names if (picture := case.spec.picture_named(name))]


def _size(frozen: FrozenPicture, width: float | None, small: bool) -> complex:
    shape = frozen.width / frozen.height
    room = (
        complex(width, _TALLEST) if width else _IN_A_CELL if small else _LONG if shape > _IS_LONG else _USUAL
    )
    return min(room.real, room.imag * shape) * complex(1, 1 / shape)


def _runs(view: "View", label: PictureLabel) -> list[Run]:
    """A value is written as in the table of data, whether it is a number, a vector or a word."""
    text = PLACEHOLDER.sub(lambda found: plain_text(view.rich(found[0])), label.text.say(view.language))
    return view.scene.label(text)
