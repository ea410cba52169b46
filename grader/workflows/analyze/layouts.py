"""The tables of the kinds whose outputs need only be laid out."""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, permutations

from grader.workflows.analyze.gears import tooth_search_tables
from grader.workflows.analyze.machine import Machine
from grader.workflows.analyze.tables import LENGTH, YES_OR_NO, ResultTable, by_column, by_row, listing


def _all_in(unit: str, names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), unit)


def _spur_pair(machine: Machine) -> Iterator[ResultTable]:
    sizes = _all_in(LENGTH, "pitch_radius base_radius tip_radius root_radius working_radius tip_thickness")
    gears = {"teeth": ""} | sizes | _all_in("deg", "approach_angle recess_angle")
    yield by_column(machine, "Gears", ["driver", "driven"], gears)
    mesh = {"ratio": "", "centre_distance": LENGTH, "working_pressure_angle": "deg"}
    mesh |= _all_in(LENGTH, "circular_pitch base_pitch tooth_thickness clearance backlash")
    yield listing(machine, "Mesh", "pair", mesh)
    contact = _all_in(LENGTH, "approach_length recess_length path_of_contact arc_of_action")
    contact |= _all_in("", "contact_ratio least_teeth") | _all_in(YES_OR_NO, "interference buildable")
    yield listing(machine, "Contact", "pair", contact)


def _cam(machine: Machine) -> Iterator[ResultTable]:
    length = machine.length.text
    rates = {"velocity": f"{length}/s", "acceleration": f"{length}/s^2", "jerk": f"{length}/s^3"}
    peaks = {f"peak_{name}": unit for name, unit in rates.items()}
    slopes = {"slope": f"{length}/rad", "second_derivative": f"{length}/rad^2"}
    now = {"displacement": LENGTH} | slopes | {"third_derivative": f"{length}/rad^3"} | rates
    yield listing(machine, "Follower, at the cam angle", "follower", now)
    yield listing(
        machine, "Contact, in the fixed axes", "contact", {"position": LENGTH, "pressure_angle": "deg"}
    )
    curves = _all_in(LENGTH, "position radius") | {"angle": "deg", "curvature_radius": LENGTH}
    yield by_column(machine, "Pitch curve and profile, in the cam's axes", ["pitch", "profile"], curves)
    turn = (
        _all_in(LENGTH, "stroke face_left face_right") | peaks | {"acceleration_jump": rates["acceleration"]}
    )
    yield listing(machine, "Follower, over the turn; the jerk leaves out jumps", "follower", turn)
    segments = {"duration": "s"} | peaks | _all_in("deg", "peak_pressure_angle steepest_at")
    yield by_column(machine, "Segments", machine.spec.programme, segments)
    sharpest = {"least_curvature_radius": LENGTH, "sharpest_at": "deg", "undercut": YES_OR_NO}
    yield listing(machine, "Profile, over the turn", "profile", sharpest)


def _rotor(machine: Machine) -> Iterator[ResultTable]:
    unbalance = {"unbalance": f"kg*{machine.length.text}"}
    yield by_row(machine, "Masses", machine.spec.masses, unbalance)
    title = "Masses to add, counter-clockwise from +x"
    yield by_row(machine, title, machine.spec.corrections, {"mass": "kg", "angle": "deg"} | unbalance)


def _engine(machine: Machine) -> Iterator[ResultTable]:
    own = _all_in("N", "primary_force secondary_force") | _all_in("N*m", "primary_moment secondary_moment")
    yield by_row(machine, "Amplitudes of each cylinder", machine.spec.cylinders, own)
    orders = {"force": "N", "force_phase": "deg", "moment": "N*m", "moment_phase": "deg"}
    yield by_row(machine, "Amplitudes of the engine", ["primary", "secondary"], orders)
    both = {"peak_force": "N", "peak_moment": "N*m", "force": "N", "moment": "N*m"}
    yield listing(machine, "Both orders together", "total", both)


def _vectors(machine: Machine) -> Iterator[ResultTable]:
    names = list(machine.spec.vectors)
    yield by_row(machine, "Vectors, in SI", names, {"length": ""})
    pairs = map(".".join, combinations(names, 2))
    yield by_row(machine, "Products of two", pairs, {"dot": "", "cross": "", "angle": "deg"})
    triples = [".".join(own) for own in permutations(names, 3) if names.index(own[1]) < names.index(own[2])]
    title = "Products of three: the volume is a · (b × c) and the triple a × (b × c)"
    yield by_row(machine, title, triples, _all_in("", "volume triple"))


def _frames(machine: Machine) -> Iterator[ResultTable]:
    frames, points = machine.spec.frames, machine.spec.points
    absolute = {"position": LENGTH, "velocity": "m/s", "acceleration": "m/s^2", "speed": "m/s"}
    absolute |= _all_in("", "tangent normal") | _all_in(
        "m/s^2", "tangential_acceleration normal_acceleration"
    )
    absolute |= _all_in(LENGTH, "radius_of_curvature centre_of_curvature")
    terms = {"coordinates": LENGTH} | _all_in("m/s", "relative_velocity transport_velocity")
    terms |= _all_in("m/s^2", "relative_acceleration transport_acceleration coriolis")
    for point in points:
        yield listing(machine, f"Point {point}", point, absolute)
        for frame in frames:
            yield listing(machine, f"Point {point} and frame {frame}", f"{point}.{frame}", terms)
    motion = (
        {"origin": LENGTH} | _all_in("", "x_axis y_axis z_axis") | _all_in("rad/s", "omega omega_in_own_axes")
    )
    motion |= _all_in("rad/s^2", "alpha alpha_in_own_axes") | {"velocity_at_fixed_origin": "m/s"}
    screw = {"axis_point": LENGTH, "axis_direction": ""} | _all_in("m/s", "axis_velocity slide_speed")
    screw |= {"pitch": f"{machine.length.text}/rad"} | _all_in("deg", "fixed_cone moving_cone")
    for frame in frames:
        yield listing(machine, f"Frame {frame}, and its screw axis", frame, motion | screw)


def _hooke_joint(machine: Machine) -> Iterator[ResultTable]:
    yield listing(
        machine, "Output shaft", "output", {"angle": "deg", "speed": "rad/s", "acceleration": "rad/s^2"}
    )
    turn = _all_in("rad/s", "greatest_speed least_speed") | {"fluctuation": ""}
    yield listing(machine, "Over a turn", "output", turn)


LAYOUTS: dict[str, Callable[[Machine], Iterable[ResultTable]]] = {
    "spur-pair": _spur_pair,
    "tooth-search": tooth_search_tables,
    "cam": _cam,
    "rotor": _rotor,
    "engine": _engine,
    "vectors": _vectors,
    "frames": _frames,
    "hooke-joint": _hooke_joint,
}
