"""A student who solves the pump and the rotor by hand, in the units of the sheet.

A vector is a complex number. Every asked result passes through `write`, where a slip may change it, and
later steps use what was written.
"""

import cmath
import math

VECTORS = ("v_A2", "v_B", "a_coriolis", "a_B")
ANGLES = ("angle_3", "angle_4")
MAGNITUDES = ("instant_centre_distance", "speed_ratio_B_to_A2", "block_force_magnitude", "mass_3", "mass_4")
FORMULAS = {"slide_distance_of_theta": "x_A/cos(theta)", "y_A_of_theta": "x_A*tan(theta)"}
PUMP = (
    "worm_speed",
    "sun_speed",
    "carrier_speed",
    "v_A2",
    "slide_velocity",
    "v_B",
    "instant_centre_distance",
    "speed_ratio_B_to_A2",
    "a_coriolis",
    "a_B",
    "block_force_magnitude",
    "torque",
)
ROTOR = ("mass_4", "angle_4", "mass_3", "angle_3")

# The first way of each step is the one that the sheet suggests.
ROUTES = {
    "slide_velocity": ("components", "triangle", "derivative"),
    "v_B": ("components", "triangle", "derivative"),
    "speed_ratio_B_to_A2": ("instant-centre", "velocities", "geometry"),
    "a_B": ("components", "derivative"),
    "torque": ("moments", "power", "instant-centre", "direct"),
    "mass_3": ("forces", "moments"),
}


def item(name):
    return f"P2.{name}" if name in ROTOR else f"P1.{name}"


def rounded(value, figures):
    if isinstance(value, complex):
        return complex(rounded(value.real, figures), rounded(value.imag, figures))
    return float(f"{value:.{figures}g}")


def typed(value, language="en"):
    if isinstance(value, str):
        return value
    if isinstance(value, complex):
        between = "; " if language == "es" else ", "
        return f"({typed(value.real, language)}{between}{typed(value.imag, language)})"
    text = f"{value + 0.0:.12g}"
    return text.replace(".", ",") if language == "es" else text


def along(vector, direction):
    return (vector * direction.conjugate()).real


def placed(student, plane, needed):
    """The answers that put this mass times radius in a plane."""
    mass = abs(needed) / student.givens[f"r{plane}"]
    return {f"mass_{plane}": mass, f"angle_{plane}": math.degrees(cmath.phase(needed)) % 360}


class Student:
    """`slips` maps a step to a function of its right value, and `routes` maps a step to one of ROUTES.

    The student goes on from the value in `checked`, where it has one, instead of from the one written.
    """

    def __init__(self, givens, slips=None, routes=None, figures=15, checked=None):
        self.givens, self.slips, self.figures, self.checked = givens, slips or {}, figures, checked or {}
        self.route = {name: ways[0] for name, ways in ROUTES.items()} | (routes or {})
        self.written = {}
        self.u = self.direction(givens["theta"])
        self.cos, self.sin, self.n = self.u.real, self.u.imag, 1j * self.u
        self.tan = self.keep(self.sin / self.cos)
        self.x = givens["guide_x"]
        self.s = self.keep(self.x / self.cos)
        omega = self.gears()
        v_a2, v_rel, v_b = self.velocities(omega)
        distance = self.instant_centre(v_a2, v_b)
        self.accelerations(omega, v_rel)
        self.forces(omega, v_b, distance)
        self.rotor()

    def answers(self, language="en"):
        return {item(name): typed(value, language) for name, value in (self.written | FORMULAS).items()}

    def keep(self, value):
        return rounded(value, self.figures)

    def direction(self, degrees):
        return self.keep(cmath.rect(1, math.radians(degrees)))

    def write(self, name, value):
        self.written[name] = self.keep(self.slips[name](value) if name in self.slips else value)
        return self.checked.get(name, self.written[name])

    def gears(self):
        given = self.givens
        worm = self.write("worm_speed", 2 * given["diff_carrier_speed"])
        sun = self.write("sun_speed", worm * self.keep(given["worm_starts"] / given["wheel_teeth"]))
        ratio = self.keep(given["sun_teeth"] / (given["sun_teeth"] + given["ring_teeth"]))
        return self.write("carrier_speed", sun * ratio)

    def velocities(self, omega):
        keep = self.keep
        v_a2 = self.write("v_A2", keep(omega * self.s) * self.n)
        across = math.copysign(keep(abs(v_a2)), along(v_a2, self.n))
        ways = {
            "components": -v_a2.real / self.cos,
            "triangle": across * self.tan,
            "derivative": keep(omega * self.s) * self.tan,
        }
        v_rel = self.write("slide_velocity", ways[self.route["slide_velocity"]])
        ways = {
            "components": v_a2.imag + keep(v_rel * self.sin),
            "triangle": across / self.cos,
            "derivative": keep(omega * self.x) / keep(self.cos**2),
        }
        return v_a2, v_rel, self.write("v_B", complex(0, ways[self.route["v_B"]]))

    def instant_centre(self, v_a2, v_b):
        # The sheet prescribes Kennedy's theorem here, so there is no other route.
        distance = self.write("instant_centre_distance", abs(self.s / self.cos))
        ways = {
            "instant-centre": distance / self.s,
            "velocities": v_b / self.keep(abs(v_a2)),
            "geometry": 1 / self.cos,
        }
        self.write("speed_ratio_B_to_A2", abs(ways[self.route["speed_ratio_B_to_A2"]]))
        return distance

    def accelerations(self, omega, v_rel):
        keep = self.keep
        coriolis = self.write("a_coriolis", keep(2 * omega * v_rel) * self.n)
        a_a2 = keep(-keep(keep(omega**2) * self.s) * self.u)
        a_rel = keep(-keep(a_a2.real + coriolis.real) / self.cos)
        ways = {
            "components": keep(a_a2.imag + coriolis.imag) + keep(a_rel * self.sin),
            "derivative": keep(2 * keep(omega**2) * self.x) * keep(self.tan / keep(self.cos**2)),
        }
        self.write("a_B", complex(0, ways[self.route["a_B"]]))

    def forces(self, omega, v_b, distance):
        force = self.givens["force_y"]
        normal = self.write("block_force_magnitude", abs(force / self.cos))
        ways = {
            "moments": -math.copysign(normal, force * self.cos) * self.s,
            "power": -self.keep(force * v_b.imag) / omega,
            "instant-centre": -force * math.copysign(distance, self.x),
            "direct": -force * self.x / self.keep(self.cos**2),
        }
        self.write("torque", ways[self.route["torque"]])

    def unbalance(self, mass, radius, angle):
        return self.keep(self.keep(mass * radius) * self.direction(angle))

    def unbalances(self):
        given = self.givens
        return [self.unbalance(given[f"m{i}"], given[f"r{i}"], given[f"angle{i}"]) for i in (1, 2)]

    def by_moments(self, plane, about):
        """The mass times radius in one plane that cancels the moment about the other."""
        arms = [self.givens[f"z{i}"] - self.givens[f"z{about}"] for i in (1, 2, plane)]
        first, second = self.unbalances()
        return self.keep(-self.keep(self.keep(first * arms[0]) + self.keep(second * arms[1])) / arms[2])

    def correct(self, plane, needed):
        radius = self.givens[f"r{plane}"]
        mass = self.write(f"mass_{plane}", self.keep(abs(needed)) / radius)
        angle = self.write(f"angle_{plane}", self.keep(math.degrees(cmath.phase(needed))) % 360)
        return self.unbalance(mass, radius, angle)

    def rotor(self):
        added = self.correct(4, self.by_moments(4, about=3))
        ways = {
            "forces": -self.keep(self.keep(sum(self.unbalances())) + added),
            "moments": self.by_moments(3, about=4),
        }
        self.correct(3, ways[self.route["mass_3"]])
