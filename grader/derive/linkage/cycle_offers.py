"""What can be asked of a whole turn of a linkage's crank."""

import math
from itertools import permutations
from typing import Any

import numpy as np

from grader.derive.linkage.limits import Limit
from grader.derive.linkage.names import noun
from grader.derive.linkage.offers import CYCLE, DIRECTION, MAGNITUDE, Offers
from grader.derive.terms import call, degrees
from grader.messages.message import Message

_TURN = degrees(360)
_LEAST, _MOST = Message("derived", "Least value of {what}"), Message("derived", "Greatest value of {what}")
_AT_LEAST = Message("derived", "Angle of the crank when {what} is least")
_AT_MOST = Message("derived", "Angle of the crank when {what} is greatest")
_TIME_RATIO = Message(
    "derived", "Time of the slow stroke over that of the quick one, with the crank at a constant speed"
)


def offer_cycle(offers: Offers, limits: list[Limit]) -> None:
    """The extremes of each link and slide that turns back just at the limit positions."""
    draft, own = offers.draft, offers.draft.analysis
    for part in (*offers.moving_links, *offers.mechanism.guides) if limits else ():
        stops = [float(own[f"{part}.driver_at_{end}"]) for end in ("least", "most")]
        for ends in permutations(limits):
            gaps = [float(draft.value(end.crank)) - stop for end, stop in zip(ends, stops, strict=True)]
            is_at_rest = all(abs(math.sin(gap / 2)) < 1e-5 for gap in gaps)
            if is_at_rest and np.isfinite(own[f"{part}.time_ratio"]):
                _offer_extremes(offers, part, *ends)
                _offer_time_ratio(offers, part, *ends)


def _offer_extremes(offers: Offers, part: str, least: Limit, most: Limit) -> None:
    mechanism, mark = offers.mechanism, offers.mechanism.mark(part)
    keys: dict[str, Any]
    if guide := mechanism.guides.get(part):
        letter, unit, keys = "s", "m", offers.along(least.positions, part)
        what = Message("derived", "the travel {symbol}", symbol=f"$s_{mark}$")
        label = Message("derived", "Stroke of {link}", link=noun(mechanism, guide.link))
        low, high = least.positions.travels[part], most.positions.travels[part]
        stroke = high - low
    else:
        letter, unit, keys = "θ", "deg", DIRECTION
        what = Message("derived", "the angle {symbol}", symbol=f"$θ_{mark}$")
        label = Message("derived", "Angle that {link} swings through", link=noun(mechanism, part))
        low, high = least.positions.angle(part), most.positions.angle(part)
        stroke = call("mod", high - low, _TURN)
    stroke = offers.draft.step(f"stroke{mark}", f"Δ{letter}_{mark}", stroke, unit)
    offers.add(f"{part}.least", low, f"{letter}_min", unit, _LEAST.fill(what=what), CYCLE, **keys)
    offers.add(f"{part}.most", high, f"{letter}_max", unit, _MOST.fill(what=what), CYCLE, **keys)
    offers.add(f"{part}.stroke", stroke, "", unit, label, CYCLE, **MAGNITUDE)
    for name, end, label in ("least", least, _AT_LEAST), ("most", most, _AT_MOST):
        offers.add(
            f"{part}.driver_at_{name}", end.crank, "", "deg", label.fill(what=what), CYCLE, **DIRECTION
        )


def _offer_time_ratio(offers: Offers, part: str, least: Limit, most: Limit) -> None:
    draft, mark = offers.draft, offers.mechanism.mark(part)
    why = Message(
        "derived",
        "At a constant speed, each stroke takes a time in proportion to the angle that the crank turns through.",
    )
    sweep = draft.step(f"sweep{mark}", "Δθ_c", call("mod", most.crank - least.crank, _TURN), "deg", why)
    strokes = sweep, _TURN - sweep
    ratio = draft.step(f"time_ratio{mark}", "Q", call("max", *strokes) / call("min", *strokes))
    if abs(draft.value(ratio) - 1) > 1e-9:
        offers.add(f"{part}.time_ratio", ratio, "Q", "", _TIME_RATIO, CYCLE, within="0.5%", **MAGNITUDE)
