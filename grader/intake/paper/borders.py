"""Find the printed borders of the boxes on a page that is already nearly straight."""

import numpy as np
from numpy.typing import NDArray

from grader.course.paper.layout import Layout, Rect

# How far from their places, in mm, the boxes are sought.
_REACH = 2.8
# Pen is darker than a border, and must not count for more.
_DARKEST = 60
# How much darker the borders must be than what is beside them. A scan in black and white may have lost them.
_LEAST_CONTRAST = 4
_MOST_STEP = 1.2


def box_places(
    page: NDArray[np.uint8], scale: int, layout: Layout, number: int
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Points along each row: where they were printed, and where they are on this page of `scale` pixels to the mm."""
    darkness, printed, seen = np.minimum(255 - page, _DARKEST), [], []
    for cell in layout.cells:
        rows = [row.digits or row.ticks for row in cell.rows] if cell.page == number else []
        last = np.zeros(2)
        for start in range(0, len(rows[0]) - 1, 2) if rows else ():
            boxes = [box for row in rows for box in row[start : start + 2]]
            shift = _shift(darkness, scale, boxes)
            # Paper bends gently, so a jump from the boxes before is a stroke of the pen.
            if shift is not None and np.abs(shift - last).max() <= _MOST_STEP * (1 if start else 1.5):
                centre = np.mean([(box.x + box.width / 2, box.y + box.height / 2) for box in boxes], axis=0)
                printed.append(centre)
                seen.append(centre + (last := shift))
    return np.array(printed), np.array(seen)


def _shift(darkness: NDArray[np.uint8], scale: int, boxes: list[Rect]) -> NDArray[np.float64] | None:
    around = boxes[0].including(boxes[-1]).grown(_REACH + 1)
    x, y, width, height = (round(scale * size) for size in around)
    window, inset = darkness[y : y + height, x : x + width], round(scale * (_REACH + 1))
    sides = {scale * edge - x for box in boxes for edge in (box.x, box.right)}
    ends = {scale * edge - y for box in boxes for edge in (box.y, box.bottom)}
    across = _best_fit(window[inset:-inset].mean(axis=0), sides, scale)
    down = _best_fit(window[:, inset:-inset].mean(axis=1), ends, scale)
    return None if across is None or down is None else np.array([across, down])


def _best_fit(profile: NDArray[np.float64], edges: set[float], scale: int) -> float | None:
    """The shift in mm that puts a dark line under every one of the edges, if there is one."""
    ridges = profile - (np.roll(profile, 4) + np.roll(profile, -4)) / 2
    shifts, pixels = np.arange(-_REACH * scale, _REACH * scale, 0.5), np.arange(len(profile)) + 0.5
    under = np.array([np.interp(edge + shifts, pixels, ridges) for edge in edges])
    best = int((under.mean(axis=0) + under.min(axis=0)).argmax())
    is_clear = under[:, best].mean() >= _LEAST_CONTRAST and under[:, best].min() > 0
    return float(shifts[best] / scale) if is_clear else None
