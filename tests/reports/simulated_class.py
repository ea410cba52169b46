"""Students who work the exam by hand from their givens, and some who copy. It uses no code of the product."""

import cmath
import math
import random

# What a student writes in place of a step. Some of these the problems name, and some they do not.
MISCONCEPTIONS = {
    "worm_speed": [lambda v, g: v / 2, lambda v, g: v / 4, lambda v, g: v * math.pi / 30],
    "sun_speed": [lambda v, g: v / g["worm_starts"], lambda v, g: v * g["wheel_teeth"] / g["sun_teeth"]],
    "carrier_speed": [
        lambda v, g: v * (g["sun_teeth"] + g["ring_teeth"]) / g["ring_teeth"],
        lambda v, g: v * g["ring_teeth"] / g["sun_teeth"],
    ],
    "slide_velocity": [lambda v, g: -v, lambda v, g: v * math.cos(math.radians(g["theta"]))],
    "v_A2": [lambda v, g: -v, lambda v, g: v * 1j],
    "speed_ratio_B_to_A2": [lambda v, g: 1 / v, lambda v, g: v * v],
    "a_coriolis": [lambda v, g: v / 2, lambda v, g: 0j, lambda v, g: -v],
    "block_force_magnitude": [lambda v, g: g["force_y"] ** 2 / v, lambda v, g: abs(g["force_y"])],
    "torque": [lambda v, g: -v, lambda v, g: v / 10, lambda v, g: g["force_y"] * g["guide_x"]],
    "angle_3": [lambda v, g: (v + 180) % 360, lambda v, g: (90 - v) % 360],
    "angle_4": [lambda v, g: (v + 180) % 360, lambda v, g: 360 - v],
}
ROUND_GUESSES = [0, 0, 1, 2, 5, 10, 12, 15, 25, 45, 90, 100, 120, 180, 250, 1.5, 9.81, 3.14]


def pump(g, write):
    theta = math.radians(g["theta"])
    cos, sin = math.cos(theta), math.sin(theta)
    distance, normal = g["guide_x"] / cos, complex(-sin, cos)
    worm = write("worm_speed", 2 * g["diff_carrier_speed"])
    sun = write("sun_speed", worm * g["worm_starts"] / g["wheel_teeth"])
    lever = write("carrier_speed", sun * g["sun_teeth"] / (g["sun_teeth"] + g["ring_teeth"]))
    v_a2 = write("v_A2", lever * distance * normal)
    slide = write("slide_velocity", -v_a2.real / cos)
    write("v_B", complex(0, v_a2.imag + slide * sin))
    centre = write("instant_centre_distance", abs(distance / cos))
    write("speed_ratio_B_to_A2", centre / abs(distance))
    both = write("a_coriolis", 2 * lever * slide * normal) - lever**2 * distance * complex(cos, sin)
    write("a_B", complex(0, both.imag - both.real * sin / cos))
    force = write("block_force_magnitude", abs(g["force_y"] / cos))
    write("torque", force * abs(distance))


def rotor(g, write):
    first, second = (cmath.rect(g[f"m{n}"] * g[f"r{n}"], math.radians(g[f"angle{n}"])) for n in (1, 2))
    fourth = -(g["z1"] * first + g["z2"] * second) / g["z4"]
    mass = write("mass_4", abs(fourth) / g["r4"])
    angle = write("angle_4", math.degrees(cmath.phase(fourth)) % 360)
    third = -(first + second + cmath.rect(mass * g["r4"], math.radians(angle)))
    write("mass_3", abs(third) / g["r3"])
    write("angle_3", math.degrees(cmath.phase(third)) % 360)


def to_figures(value, figures):
    if isinstance(value, complex):
        return complex(to_figures(value.real, figures), to_figures(value.imag, figures))
    return float(f"{value:.{figures}g}")


def typed(value):
    if isinstance(value, complex):
        return f"({typed(value.real)}; {typed(value.imag)})"
    return value if isinstance(value, str) else f"{value:.8f}".rstrip("0").rstrip(".")


def misread(givens, rng):
    """The worst case for a detector: the working is then right for a sheet that a classmate may have."""
    name = rng.choice([name for name in givens if name != "z3"])
    if name == "theta":
        return givens | {name: rng.choice([givens[name] + 2, givens[name] - 10, 180 - givens[name]])}
    return givens | {name: givens[name] + rng.choice([1, 2, 10]) or 5}


def worked(problem, givens, weakness, rng):
    figures, answers = rng.choice([3, 4, 4, 5, 6]), {}
    guessing = rng.random() < weakness / 5
    if rng.random() < weakness:
        givens = misread(givens, rng)

    def write(name, value):
        luck = rng.random() / weakness
        if guessing or luck < 0.1:
            guesses = [
                rng.choice([rng.choice(ROUND_GUESSES), rng.uniform(0.1, 2) * abs(value)]) for _ in "xy"
            ]
            value = complex(*guesses) if isinstance(value, complex) else guesses[0]
        elif luck < 0.4:
            value *= rng.choice([rng.uniform(0.5, 1.6), 2, 0.5])
        elif luck < 0.8 and name in MISCONCEPTIONS and value:
            value = rng.choice(MISCONCEPTIONS[name])(value, givens)
        if rng.random() > weakness / 4:
            answers[name] = to_figures(value, figures)
        return rng.choice([value, to_figures(value, figures)])

    problem(givens, write)
    return answers


def honest_class(course, seed):
    """Values by student and item."""
    rng, keys, answers = random.Random(seed), course.keys(), {}
    problems = {"P1": (pump, course.givens("P1")), "P2": (rotor, course.givens("P2"))}
    for who in course.ids:
        weakness, own = 0.01 + 0.7 * rng.betavariate(1.3, 2.5), {}
        for label, (problem, givens) in problems.items():
            own |= {f"{label}.{name}": v for name, v in worked(problem, givens[who], weakness, rng).items()}
        for item, key in keys[who].items():
            if item.startswith("P3."):
                own[item] = key if rng.random() > 1.2 * weakness else rng.choice("abcd")
            elif item.endswith("_of_theta"):
                own[item] = key if rng.random() > weakness else "guide_x*cos(theta)"
        answers[who] = own
    return answers


def add_copiers(answers, seed, count, *, copied=("P1", "P2"), figures=(3, 4, 6), retouch=0.0):
    """Each copies the numbers of a classmate, right or wrong. Returns the (copier, source) pairs."""
    rng = random.Random(f"copiers {seed}")
    people = rng.sample(sorted(answers), 2 * count)
    pairs = list(zip(people[:count], people[count:], strict=True))
    for copier, source in pairs:
        kept = rng.choice(figures)
        for item, value in answers[source].items():
            if item.startswith(copied) and not isinstance(value, str):
                answers[copier][item] = to_figures(value * (1 + rng.uniform(-retouch, retouch)), kept)
    return pairs


def as_typed(answers):
    return {who: {item: typed(value) for item, value in own.items()} for who, own in answers.items()}
