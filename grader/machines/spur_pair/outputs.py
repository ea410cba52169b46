"""The named results of a pair of gears."""

from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array
from grader.machines.spur_pair.solver.cutting import Wheel
from grader.machines.spur_pair.solver.meshing import Rack, SpurPair, closing_shift, least_pinion

ROUNDING = 1e-9
Outputs = dict[str, Array]


class Duty(NamedTuple):
    """What is known of a pair besides its teeth. Each is None if the file leaves it out."""

    face_width: Array | None
    speed: Array | None
    torque: Array | None


def pair_outputs(
    pair: SpurPair, as_cut: tuple[Wheel, Wheel | Rack], duty: Duty, *, is_helical: bool
) -> Outputs:
    """Every output, by its dotted name. `as_cut` holds the gears before their tips were shortened."""
    driver, driven = pair.driver, pair.driven
    mesh = _of_mesh(pair) | _of_contact(pair, duty) | _of_loads(pair, duty)
    mesh["least_teeth"] = _whole(driver.teeth * as_cut[1].addendum / driver.undercut_depth)
    mesh["least_pinion"] = _whole(least_pinion(*as_cut))
    if is_helical:
        mesh |= _of_helix(driver)
    own, mates = pair.greatest_addenda
    wheels = {"driver": (driver, own, as_cut[1].addendum)}
    if isinstance(driven, Wheel):
        wheels["driven"] = (driven, mates, as_cut[0].addendum)
        mesh["ratio"] = (pair.centre_distance - pair.rolling_radius) / pair.rolling_radius
        mesh["greatest_recess"] = pair.length("pitch", "driven_tangent")
    else:
        mesh["greatest_addendum"] = mates
    parts = {"pair" if isinstance(driven, Wheel) else "rack": mesh}
    for name, (wheel, greatest, cutter_addendum) in wheels.items():
        radius = pair.rolling_radius if name == "driver" else pair.centre_distance - pair.rolling_radius
        parts[name] = _of_wheel(wheel, radius, cutter_addendum) | _of_turning(pair, radius, duty)
        parts[name]["greatest_addendum"] = greatest
        if is_helical:
            parts[name] |= _of_helical_wheel(wheel)
    if duty.torque is not None:
        parts["driver"]["force"] = pair.force(duty.torque)
    return {
        f"{part}.{name}": np.asarray(value, dtype=float)
        for part, results in parts.items()
        for name, value in results.items()
    }


def _whole(teeth: Array) -> Array:
    return np.ceil(teeth - ROUNDING)


def _clearance(pair: SpurPair) -> Array:
    driver, driven = pair.driver, pair.driven
    if isinstance(driven, Rack):
        tips, roots = driven.addendum, -driven.dedendum
    else:
        tips, roots = driven.tip_radius, driven.root_radius
    return pair.centre_distance - np.maximum(driver.tip_radius + roots, driver.root_radius + tips)


def _of_mesh(pair: SpurPair) -> Outputs:
    driver, cutter = pair.driver, pair.driver.cutter
    shifts = driver.shift + (pair.driven.shift if isinstance(pair.driven, Wheel) else 0)
    return {
        "centre_distance": pair.centre_distance,
        "working_pressure_angle": pair.working_angle,
        "circular_pitch": cutter.pitch,
        "base_pitch": 2 * np.pi * driver.base_radius / driver.teeth,
        "tooth_thickness": cutter.pitch / 2,
        "clearance": _clearance(pair),
        "backlash": np.round(pair.backlash / cutter.module, 11) * cutter.module + 0.0,
        "shift_sum": np.round((shifts + closing_shift(pair)) / cutter.module, 11) + 0.0,
    }


def _of_contact(pair: SpurPair, duty: Duty) -> Outputs:
    driver, total = pair.driver, pair.contact_ratio
    outputs = {
        "approach_length": pair.length("start", "pitch"),
        "recess_length": pair.length("pitch", "end"),
        "path_of_contact": pair.length("start", "end"),
        "greatest_approach": pair.length("driver_tangent", "pitch"),
        "arc_of_action": pair.rolling_radius * pair.turn("start", "end"),
        "contact_ratio": pair.contact_ratio,
        "interference": pair.interferes.astype(float),
    }
    if duty.face_width is not None:
        outputs["overlap_ratio"] = np.abs(driver.twist) * duty.face_width * driver.teeth / (2 * np.pi)
        total = outputs["total_contact_ratio"] = total + outputs["overlap_ratio"]
    sound = ~pair.interferes & (total > 1) & (_clearance(pair) > -ROUNDING * driver.cutter.module)
    for wheel in (driver, pair.driven):
        if isinstance(wheel, Wheel):
            sound &= wheel.thickness(wheel.tip_radius) > 0
    return outputs | {"buildable": sound.astype(float)}


def _of_loads(pair: SpurPair, duty: Duty) -> Outputs:
    outputs = {}
    if duty.speed is not None:
        outputs["pitch_line_speed"] = duty.speed * pair.rolling_radius
        outputs["approach_sliding"] = duty.speed * pair.sliding("start")
        outputs["recess_sliding"] = duty.speed * pair.sliding("end")
    if duty.torque is not None:
        force = pair.force(duty.torque)
        outputs |= dict(zip(("radial_force", "tangential_force", "axial_force"), np.abs(force), strict=True))
        outputs["normal_force"] = np.linalg.norm(force, axis=0)
        if duty.speed is not None:
            outputs["power"] = outputs["tangential_force"] * outputs["pitch_line_speed"]
    return outputs


def _lead(wheel: Wheel) -> Array:
    return np.where(wheel.twist == 0, np.nan, 2 * np.pi / np.abs(wheel.twist))


def _of_helix(wheel: Wheel) -> Outputs:
    return {
        "transverse_module": 2 * wheel.pitch_radius / wheel.teeth,
        "transverse_pressure_angle": wheel.cutter.angle,
        "base_helix_angle": np.arctan(np.abs(wheel.twist) * wheel.base_radius),
        "axial_pitch": _lead(wheel) / wheel.teeth,
    }


def _of_helical_wheel(wheel: Wheel) -> Outputs:
    """The equivalent spur gear has the curvature of the pitch cylinder, cut square to a tooth."""
    slope = wheel.twist * wheel.pitch_radius
    return {
        "lead": _lead(wheel),
        "virtual_teeth": 2 * wheel.pitch_radius * (1 + slope**2) / wheel.cutter.module,
    }


def _of_wheel(wheel: Wheel, working_radius: Array, cutter_addendum: Array) -> Outputs:
    least_shift = cutter_addendum - wheel.undercut_depth
    return {
        "teeth": wheel.teeth,
        "pitch_radius": wheel.pitch_radius,
        "base_radius": wheel.base_radius,
        "tip_radius": wheel.tip_radius,
        "root_radius": wheel.root_radius,
        "working_radius": working_radius,
        "base_thickness": wheel.thickness(wheel.base_radius),
        "pitch_thickness": wheel.thickness(wheel.pitch_radius),
        "working_thickness": wheel.thickness(working_radius),
        "tip_thickness": wheel.thickness(wheel.tip_radius),
        "least_shift": least_shift / wheel.cutter.module,
        "undercut": (wheel.shift < least_shift - ROUNDING * wheel.cutter.module).astype(float),
    }


def _of_turning(pair: SpurPair, working_radius: Array, duty: Duty) -> Outputs:
    share = pair.rolling_radius / working_radius
    outputs = {
        "approach_angle": pair.turn("start", "pitch") * share,
        "recess_angle": pair.turn("pitch", "end") * share,
    }
    if duty.speed is not None:
        outputs["speed"] = duty.speed * share
    if duty.torque is not None:
        outputs["torque"] = -pair.force(duty.torque)[1] * working_radius
    return outputs
