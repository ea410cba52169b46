"""Designs for the synthesis problems, made and judged by other methods than theirs: by geometry, and by stepping the crank.

Lengths are in mm. Each judge gives the first condition that a design misses, "correct" if it meets all that
the sheet states, or None if it is so near a limit that rounding may decide.
"""

import numpy as np

TURN = np.linspace(0, 2 * np.pi, 1441)[:-1]
LAWS = {1: np.log, 2: np.sqrt, 3: np.reciprocal}


def joint(a, pivot, coupler, rocker, side=1):
    """Where two circles meet."""
    gap = np.abs(pivot - a)
    along = (gap**2 + coupler**2 - rocker**2) / (2 * gap)
    with np.errstate(invalid="ignore"):
        return a + (along + 1j * side * np.sqrt(coupler**2 - along**2)) * (pivot - a) / gap


def least_angle(a, b, pivot):
    angle = np.degrees(np.abs(np.angle((a - b) * np.conj(pivot - b))))
    return np.minimum(angle, 180 - angle).min()


def time_ratio(travel):
    out = (travel.argmax() - travel.argmin()) % len(travel)
    return max(out, len(travel) - out) / min(out, len(travel) - out)


def first_missed(*conditions):
    """Each is a code, how much room the design has, and by how much it must miss for that to be sure."""
    for code, room, doubt in conditions:
        if not room >= 0:
            return None if room > -doubt else code
    return "correct"


def on_the_arc(chord, ratio, random):
    """A point from which the chord from 0 to `chord` is seen under the angle that a time ratio needs."""
    angle = np.pi * (ratio - 1) / (ratio + 1)
    centre = chord / 2 * (1 + 1j / np.tan(angle))
    return centre - centre * np.exp(-2j * random.uniform(0.02, 1))


def crank_rocker(given, random):
    half = np.radians(given["swing"]) / 2
    chord = 2 * given["rocker"] * np.sin(half)
    pivot = on_the_arc(chord, given["new_ratio"], random)
    other = chord / 2 + random.choice([1j, 1j, -1j]) * given["rocker"] * np.cos(half)
    near, far = sorted([abs(pivot), abs(pivot - chord)])
    return np.array([abs(pivot - other), (far - near) / 2, (far + near) / 2])


def judge_crank_rocker(given, design):
    ground, crank, coupler = design
    a = crank * np.exp(1j * TURN)
    b = joint(a, ground, coupler, given["rocker"])
    if np.isnan(b).any() or crank >= ground:
        return "no-crank-rocker"
    if (angle := least_angle(a, b, ground)) < 12:
        return None
    swung = np.degrees(np.unwrap(np.angle(b - ground)))
    return first_missed(
        ("wrong-swing", 0.05 - abs(np.ptp(swung) - given["swing"]), 2),
        ("wrong-time-ratio", 0.006 - abs(time_ratio(swung) - given["new_ratio"]), 0.04),
        ("poor-transmission", angle - 30, 3),
    )


def slider_crank(given, random):
    pivot = on_the_arc(given["stroke"], given["new_ratio"], random)
    near, far = sorted([abs(pivot), abs(pivot - given["stroke"])])
    return np.array([(far - near) / 2, (far + near) / 2, pivot.imag * random.choice([1, -1])])


def judge_slider_crank(given, design):
    crank, rod, offset = design
    a = crank * np.exp(1j * TURN)
    if (rise := np.abs(offset - a.imag)).max() > 0.98 * rod:
        return "no-whole-turn" if rise.max() > 1.02 * rod else None
    travel = a.real + np.sqrt(rod**2 - rise**2)
    return first_missed(
        ("wrong-stroke", 0.001 - abs(np.ptp(travel) / given["stroke"] - 1), 0.018),
        ("wrong-time-ratio", 0.006 - abs(time_ratio(travel) - given["new_ratio"]), 0.02),
        ("poor-transmission", np.degrees(np.arccos(rise.max() / rod)) - 40, 1.5),
        ("rod-too-long", 2 - rod / given["stroke"], 0.02),
    )


def carried(given, place):
    """A point of the tray in its three positions."""
    starts = np.array([complex(*given[f"A{n}"]) for n in "123"])
    turns = np.exp(1j * np.radians([given[f"theta{n}"] - given["theta1"] for n in "123"]))
    return starts + (place - starts[0]) * turns


def centre(places):
    rows = np.column_stack([2 * places.real, 2 * places.imag, np.ones(3)])
    return complex(*np.linalg.solve(rows, np.abs(places) ** 2)[:2])


def three_positions(given, random):
    start = complex(*given["A1"])
    c = start + random.choice([0, 1]) * complex(*random.uniform(-40, 40, 2))
    d = start + complex(*random.uniform(-110, 170, 2))
    return np.array([[z.real, z.imag] for z in (centre(carried(given, c)), c, d, centre(carried(given, d)))])


def judge_three_positions(given, design):
    near, c, d, far = (complex(*row) for row in design)
    cs, ds = carried(given, c), carried(given, d)
    lengths = np.abs([c - near, d - c, d - far, far - near])
    end = complex(*given["A1"]) + given["length"] * np.exp(1j * np.radians(given["theta1"]))
    sides = np.sin(np.angle((ds - cs) / (far - cs)))
    turned = np.angle((cs - near) / (c - near)) % (2 * np.pi)
    a = near + (c - near) * np.exp(1j * np.linspace(0, turned[2] - 2 * np.pi * (turned[1] > turned[2]), 200))
    b = joint(a, far, lengths[1], lengths[2], np.sign(sides[0]))
    one_branch = np.abs(sides).min() * (1 if abs(np.sign(sides).sum()) == 3 else -1)
    verdict = first_missed(
        ("link-too-short", lengths.min() - 40, 3),
        ("link-too-long", 300 - lengths.max(), 3),
        ("pin-at-b", min(abs(c - end), abs(d - end)) - 30, 2),
        ("wrong-driving-pivot", 1e-6 - np.ptp(np.abs(cs - near)), 5),
        ("wrong-other-pivot", 1e-6 - np.ptp(np.abs(ds - far)), 5),
        ("wrong-branch", one_branch - 0.04, 0.08),
    )
    if verdict != "correct":
        return verdict
    return None if np.isnan(b).any() or (angle := least_angle(a, b, far)) < 10 else _transmission(angle)


def _transmission(angle):
    return first_missed(("poor-transmission", angle - 20, 5))


def precision_angles(given):
    shares = (1 - np.cos(np.pi * np.array([1, 3, 5]) / 6)) / 2
    y = LAWS[given["law"]](given["x_start"] + np.array([0, *shares, 1]) * (given["x_end"] - given["x_start"]))
    outputs = given["output_from"] + given["output_turn"] * (y[1:4] - y[0]) / (y[4] - y[0])
    return np.radians(given["input_from"] + shares * given["input_turn"]), np.radians(outputs)


def function_generator(given, random):
    inputs, outputs = precision_angles(given)
    outputs = outputs + random.choice([0.3, 0.6, np.pi]) * random.uniform(-1, 1)
    rows = np.column_stack([np.cos(outputs), -np.cos(inputs), np.ones(3)])
    crank, rocker = given["ground"] / np.linalg.solve(rows, np.cos(inputs - outputs))[:2]
    coupler = abs(given["ground"] + rocker * np.exp(1j * outputs[0]) - crank * np.exp(1j * inputs[0]))
    return np.array([crank, coupler, rocker])


def judge_function_generator(given, design):
    (crank, coupler, rocker), ground = design, given["ground"]
    if min(design) <= 0:
        return "no-length"
    inputs, outputs = precision_angles(given)
    a = crank * np.exp(1j * inputs)
    places = np.array([joint(a, ground, coupler, rocker, side) for side in (1, -1)])
    if not least_angle(a, places[0], ground) > 15 or design.max() > 4 * ground or design.min() < 0.1 * ground:
        return None
    shifts = np.exp(1j * (np.angle(places - ground) - outputs))
    misses = np.degrees(np.abs(np.angle(shifts / shifts[:, :1]))).max(axis=1)
    if misses.min() > 1e-6:
        mixed = min(np.abs(shifts - first).min(axis=0).max() for first in shifts[:, 0])
        if misses.min() > 3 and mixed < 1e-8:
            return "wrong-branch"
        return "misses-a-point" if mixed > np.radians(3) else None
    verdict = first_missed(
        ("same-start", abs(np.angle(shifts[misses.argmin(), 0], deg=True)) - 10, 3.5),
        ("links-out-of-range", min(design.min() / ground - 0.2, 3 - design.max() / ground), 0.04),
    )
    a = crank * np.exp(1j * np.radians(given["input_from"] + np.linspace(0, given["input_turn"], 200)))
    angle = least_angle(a, joint(a, ground, coupler, rocker), ground)
    return verdict if verdict != "correct" else _transmission(angle) if angle > 12 else None


PROBLEMS = {
    "crank-rocker-synthesis": ("lengths", crank_rocker, judge_crank_rocker),
    "slider-crank-synthesis": ("lengths", slider_crank, judge_slider_crank),
    "three-position-synthesis": ("pivots", three_positions, judge_three_positions),
    "function-generator": ("lengths", function_generator, judge_function_generator),
}
