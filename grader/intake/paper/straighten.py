"""Find the printed page in a scan or a photo, and redraw it flat, upright and evenly lit.

A QR code gives the first four points. From there each alignment mark is sought where its nearest found neighbours say
that it should be, so a bowed or tilted page is followed row by row.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import zxingcpp
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from grader.course.paper.codes import PageCode, read_code
from grader.course.paper.layout import MARK, Corner, Layout, Point, Rect
from grader.intake.paper.borders import box_places

PIXELS_PER_MM = 8
Points = NDArray[np.float64]
Grey = NDArray[np.uint8]

# A mark is sought this far, in mm, from where it is expected. The next one is over twice as far.
_REACH = 5.4
_SEARCH_PIXELS_PER_MM = 5
# How much darker than its surroundings a mark is, at least.
_LEAST_CONTRAST = 0.3
# A mark that is further than this, in mm, from where all its neighbours put it is a blot.
_MOST_DISAGREEMENT = 2.0
_LEAST_SHARE_FOUND = 0.7
_MOST_SAG = 0.3
_MESH = 8 * PIXELS_PER_MM


class FoundCode(NamedTuple):
    """One of our QR codes in a picture."""

    code: PageCode
    corner: Corner
    outline: Points
    """Its corners in pixels, clockwise from its own top left."""


class FlatPage(NamedTuple):
    """A page as it was printed, at PIXELS_PER_MM, where 255 is paper."""

    pixels: Grey
    lost_marks: list[Point]
    """Those that could not be found. The rows beside them may be hidden or out of place."""

    def crop(self, rect: Rect) -> Grey:
        """The pixels of a part of it."""
        x, y, width, height = (round(PIXELS_PER_MM * size) for size in rect)
        return self.pixels[y : y + height, x : x + width]


def find_codes(picture: Image.Image) -> list[FoundCode]:
    """Our QR codes in a grey picture. It tries harder until it has both of a page's."""
    found: dict[tuple[PageCode, Corner], FoundCode] = {}
    # As a constant it would outlive its library, which complains of that when the program ends.
    formats = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    for attempt in _attempts(picture):
        scale = picture.width / attempt.width
        for barcode in zxingcpp.read_barcodes(attempt, formats, try_invert=False):
            if said := read_code(barcode.text):
                at = barcode.position
                corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
                found.setdefault(
                    said, FoundCode(*said, scale * np.array([(p.x, p.y) for p in corners], float))
                )
        if len(found) > 1:
            break
    return list(found.values())


def straighten(picture: Image.Image, codes: list[FoundCode], layout: Layout) -> FlatPage | None:
    """The page that these codes are on, or None if too few of its marks can be found."""
    marks = np.array(layout.marks(codes[0].code.page))
    on_paper = np.concatenate([_outline(layout.code(code.corner)) for code in codes])
    in_picture = np.concatenate([code.outline for code in codes])
    fewest = _LEAST_SHARE_FOUND * len(marks)
    found = _agreeing(_follow_marks(picture, marks, on_paper, in_picture), marks, fewest)
    if len(found) < fewest:
        return None
    on_paper, in_picture = marks[list(found)], np.array(list(found.values()))
    flat = _evenly_lit(_warped(picture, on_paper, in_picture, layout))
    # Between its marks a row may sag. Where the boxes' own borders show that, they join the marks.
    printed, seen = box_places(flat, PIXELS_PER_MM, layout, codes[0].code.page)
    if len(printed) and np.abs(printed - seen).max() > _MOST_SAG:
        in_picture = np.vstack([in_picture, _through_spline(seen, on_paper, in_picture)])
        on_paper = np.vstack([on_paper, printed])
        flat = _evenly_lit(_warped(picture, on_paper, in_picture, layout))
    return FlatPage(flat, [(x, y) for number, (x, y) in enumerate(marks.tolist()) if number not in found])


def _attempts(picture: Image.Image) -> Iterator[Image.Image]:
    yield picture
    smooth = picture.filter(ImageFilter.BoxBlur(1))
    yield smooth
    sharp = smooth.filter(ImageFilter.UnsharpMask(4, 200, 0))
    yield sharp
    if max(picture.size) < 2000:
        doubled = picture.resize((2 * picture.width, 2 * picture.height), Image.Resampling.BICUBIC)
        yield doubled.filter(ImageFilter.UnsharpMask(4, 150, 0))


def _outline(rect: Rect) -> Points:
    return np.array(
        [(rect.x, rect.y), (rect.right, rect.y), (rect.right, rect.bottom), (rect.x, rect.bottom)]
    )


def _follow_marks(
    picture: Image.Image, marks: Points, on_paper: Points, in_picture: Points
) -> dict[int, Points]:
    """Where each mark that can be found is in the picture, by its number. Those that are missed get a second try."""
    found: dict[int, Points] = {}
    for _ in range(2):
        waiting = [number for number in range(len(marks)) if number not in found]
        while waiting:
            distances = np.linalg.norm(marks[waiting, None] - on_paper, axis=2).min(axis=1)
            number = waiting.pop(int(distances.argmin()))
            place = _mark_near(picture, _local_map(marks[number], on_paper, in_picture))
            if place is not None:
                found[number] = place
                on_paper, in_picture = np.vstack([on_paper, marks[number]]), np.vstack([in_picture, place])
    return found


def _local_map(point: Points, on_paper: Points, in_picture: Points) -> Points:
    """The affine map that fits best near a point. Its rows are the pixels of 1 mm across, of 1 mm down, and of the point."""
    offsets = on_paper - point
    weights = 1 / ((offsets**2).sum(axis=1, keepdims=True) + 15**2)
    terms = np.column_stack([offsets, np.ones(len(offsets))])
    return np.asarray(np.linalg.lstsq(terms * weights, in_picture * weights, rcond=None)[0], dtype=float)


def _mark_near(picture: Image.Image, local: Points) -> Points | None:
    """The centre of the solid square that is near where the map expects one, if there is one."""
    scale, inner = _SEARCH_PIXELS_PER_MM, round(MARK * _SEARCH_PIXELS_PER_MM)
    outer = inner + 8
    side = outer + 2 * round(_REACH * scale)
    across, down, origin = (
        local[0] / scale,
        local[1] / scale,
        local[2] - (local[0] + local[1]) * side / scale / 2,
    )
    matrix = (across[0], down[0], origin[0], across[1], down[1], origin[1])
    window = picture.transform(
        (side, side), Image.Transform.AFFINE, matrix, Image.Resampling.BILINEAR, fillcolor=255
    )
    pixels = np.asarray(window, dtype=float)
    square, whole = _sums(pixels[4:-4, 4:-4], inner), _sums(pixels, outer)
    around = (whole - square) / (outer**2 - inner**2)
    contrast = (around - square / inner**2) / max(np.percentile(pixels, 90), 1)
    y, x = np.unravel_index(contrast.argmax(), contrast.shape)
    if contrast[y, x] < _LEAST_CONTRAST or {int(x), int(y)} & {0, side - outer}:
        return None
    peak = np.clip(contrast - 0.85 * contrast[y, x], 0, None)
    rows, columns = np.indices(peak.shape)
    peak[(abs(rows - y) > 3) | (abs(columns - x) > 3)] = 0
    centre_x, centre_y = ((peak * axis).sum() / peak.sum() + outer / 2 for axis in (columns, rows))
    return np.asarray(origin + centre_x * across + centre_y * down, dtype=float)


def _sums(pixels: Points, size: int) -> Points:
    """The sum of each square of this size."""
    by_rows = sliding_window_view(pixels, size, axis=0).sum(axis=-1)
    return np.asarray(sliding_window_view(by_rows, size, axis=1).sum(axis=-1), dtype=float)


def _agreeing(found: dict[int, Points], marks: Points, fewest: float) -> dict[int, Points]:
    """Without the marks that their neighbours contradict, worst first, until too few are left."""
    found = dict(found)
    while len(found) >= fewest:
        on_paper, in_picture = marks[list(found)], np.array(list(found.values()))
        pixels_per_mm = np.linalg.norm(np.ptp(in_picture, axis=0)) / np.linalg.norm(np.ptp(on_paper, axis=0))
        # How far each is from the spline through all the others.
        inverse = np.linalg.inv(_spline_system(on_paper))[: len(found), : len(found)]
        errors = np.linalg.norm(inverse @ in_picture, axis=1) / np.abs(inverse.diagonal()) / pixels_per_mm
        # One that has no neighbour close by is harder to foresee.
        nearest = np.sort(np.linalg.norm(on_paper[:, None] - on_paper, axis=2), axis=1)[:, 1]
        errors /= np.maximum(1, nearest / 10) ** 1.5
        if errors.max() <= _MOST_DISAGREEMENT:
            break
        del found[list(found)[int(errors.argmax())]]
    return found


def _spline_terms(points: Points, anchors: Points) -> Points:
    """The terms of a thin-plate spline, which bends as little as it can, much as paper does."""
    squared = (((points[:, None] - anchors) / 100) ** 2).sum(axis=2)
    return np.column_stack([squared * np.log(squared + 1e-12), points / 100, np.ones(len(points))])


def _spline_system(anchors: Points) -> Points:
    terms = _spline_terms(anchors, anchors)
    terms[:, :-3] += 0.002 * np.eye(len(anchors))
    return np.vstack([terms, np.hstack([terms[:, -3:].T, np.zeros((3, 3))])])


def _through_spline(points: Points, on_paper: Points, in_picture: Points) -> Points:
    weights = np.linalg.solve(_spline_system(on_paper), np.vstack([in_picture, np.zeros((3, 2))]))
    return np.asarray(_spline_terms(points, on_paper) @ weights, dtype=float)


def _warped(picture: Image.Image, on_paper: Points, in_picture: Points, layout: Layout) -> Image.Image:
    size = round(layout.width * PIXELS_PER_MM), round(layout.height * PIXELS_PER_MM)
    xs, ys = ([*range(0, length, _MESH), length] for length in size)
    nodes = np.array([(x, y) for y in ys for x in xs]) / PIXELS_PER_MM
    grid = _through_spline(nodes, on_paper, in_picture).reshape(len(ys), len(xs), 2).tolist()
    mesh = [
        (
            (xs[i], ys[j], xs[i + 1], ys[j + 1]),
            (*grid[j][i], *grid[j + 1][i], *grid[j + 1][i + 1], *grid[j][i + 1]),
        )
        for j in range(len(ys) - 1)
        for i in range(len(xs) - 1)
    ]
    return picture.transform(size, Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=255)


def _evenly_lit(page: Image.Image) -> Grey:
    """The page divided by the brightness of its paper, which is the brightest that there is within a few mm."""
    paper = page.reduce(PIXELS_PER_MM).filter(ImageFilter.MaxFilter(7)).filter(ImageFilter.MinFilter(5))
    paper = paper.filter(ImageFilter.BoxBlur(1)).resize(page.size, Image.Resampling.BILINEAR)
    even = np.asarray(page, dtype=np.float32) * 255 / np.maximum(np.asarray(paper), 40)
    return np.asarray(np.minimum(even, 255), dtype=np.uint8)
