"""A simulated student slips once, then goes on by a method other than the worked solution's."""

import cmath
import math

from tests.helpers import Course, numbers, vector


def verdicts(tmp_path, problem, work):
    """For each item that `work` answers from the givens and the keys, the verdicts of four students."""
    course = Course(tmp_path, 4, f"  - {problem}")
    givens, keys = course.givens(), course.keys()
    answers = {}
    for who in course.ids:
        key = {item.split(".")[1]: numbers(text) for item, text in keys[who].items()}
        answers[who] = {f"P1.{name}": text for name, text in work(givens[who], key).items()}
    marks = course.mark(answers)
    return {item.split(".")[1]: {marks[who][item]["verdict"] for who in course.ids} for item in answers["s1"]}


def test_the_rocker_angle_from_the_coupler_angle_and_the_law_of_cosines(tmp_path):
    def work(given, key):
        coupler, rocker = key["theta_coupler"], key["theta_rocker"]
        # The angle between the two links is right, so both are out by the same amount.
        return {"theta_coupler": coupler + 7, "theta_rocker": rocker + 7}

    found = verdicts(tmp_path, "four-bar", work)
    assert found == {"theta_coupler": {"wrong"}, "theta_rocker": {"carried"}}


def test_the_speed_of_a_bar_from_the_speed_of_its_end(tmp_path):
    def work(given, key):
        velocity = complex(*key["v1"]) * cmath.rect(1.3, 0.5)
        size = abs(velocity) / math.hypot(*given["p1"])
        return {
            "v1": vector([velocity.real, velocity.imag]),
            "omega_A1": math.copysign(size, key["omega_A1"]),
        }

    assert verdicts(tmp_path, "actuator-four-bar", work) == {"v1": {"wrong"}, "omega_A1": {"carried"}}


def test_the_torque_on_the_sun_from_the_forces_on_a_planet(tmp_path):
    def work(given, key):
        sun, torque, planet = given["sun_teeth"], given["carrier_torque"], key["planet_teeth"] + 7
        # The carrier's force is shared equally by the two meshes.
        return {"planet_teeth": planet, "sun_torque": -torque / (sun + planet) / 2 * sun}

    assert verdicts(tmp_path, "planetary-train", work) == {
        "planet_teeth": {"wrong"},
        "sun_torque": {"carried"},
    }
