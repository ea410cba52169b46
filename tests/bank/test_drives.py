"""The problems on inertia, engines, start-up and flywheels: published examples, their fixed names, and reading a plot."""

import math

import numpy as np
import pytest

from tests.helpers import Course, run, solve
from tests.machines import drives
from tests.machines.drives import PUBLISHED, RPM, assert_published
from tests.machines.read_plots import read_plots, svgs

close = pytest.approx


def answers(problem, **givens):
    return {name: found["si"] for name, found in solve(problem, **givens)["answers"].items()}


def data(case, *names, **renamed):
    """Some data of a published example, under their own names or the problem's."""
    given = PUBLISHED[case]["given"]
    return {name: given[name] for name in names} | {ours: given[theirs] for ours, theirs in renamed.items()}


def steam_engine(case):
    names = ("bore", "piston_rod", "crank", "rod", "theta", "speed", "m_recip")
    return data(case, *names, pressure="p_cover", back_pressure="p_crank")


def test_a_published_rod_swung_from_each_end():
    case = "rod-equivalent-masses"
    times = data(case, time_small="period_small_end", time_big="period_big_end")
    found = answers(
        "connecting-rod-inertia", swings=1, **times, **data(case, "mass", "centres", "small_bore", "big_bore")
    )
    assert_published(case, **{name: found[name] for name in PUBLISHED[case]["printed"]})


def test_a_published_vertical_engine():
    case = "engine-vertical-torque"
    givens = steam_engine(case)
    assert_published(case, torque=answers("engine-forces", **givens)["torque"])


def test_a_published_engine_speeds_up_its_flywheel():
    case = "engine-torque-and-flywheel"
    givens = steam_engine(case)
    # It lies on its side, so its weight does nothing.
    found = answers("engine-forces", g=0, **givens)
    shaft = (
        f"inertia: <flywheel_mass>*<gyration>^2, speed: <speed>, torque: {found['torque']}, power: -<power>"
    )
    alpha = drives.outputs("drive-train", drives.filled(f"shafts: {{crank: {{{shaft}}}}}", case))[
        "crank.acceleration"
    ]
    assert_published(case, torque=found["torque"], bearing_thrust=found["bearing_thrust"], alpha=alpha)


def test_a_published_engine_with_friction():
    case = "engine-with-friction"
    # The source gives the piston's acceleration, 36 m/s², so take the speed that makes it.
    speed = math.sqrt(36 / (0.3 * (math.sqrt(3) / 2 + 0.5 / 4.5)))
    givens = data(case, "bore", "crank", "rod", "theta", "pressure", "friction", "m_recip")
    found = answers("engine-forces", speed=f"{speed} rad/s", **givens)
    assert_published(case, **{name: found[name] for name in PUBLISHED[case]["printed"]})


def test_a_published_hoist_lets_its_load_fall():
    case = "hoist-falling-load"
    givens = data(case, "mass", "drum_radius", "I_drum", "I_motor", "ratio")
    ideal, lossy = (
        answers("geared-start-up", efficiency=share, **givens)["free_acceleration"] for share in (1, 0.9)
    )
    assert_published(case, a_ideal=ideal, a_lossy=lossy)


@pytest.mark.parametrize(
    ("bore", "crank", "rod", "theta", "speed", "mass", "pressure"),
    [
        (0.9, 1.2, 2.9, 12, 9, 8000, 9e6),
        (0.02, 0.009, 0.04, 45, 1500, 0.01, 1e5),
        (0.1, 0.05, 0.2, 0, 200, 0, 1e6),
    ],
)
def test_the_fixed_names_of_an_engine(bore, crank, rod, theta, speed, mass, pressure):
    lengths = {"bore": f"{bore} m", "crank": f"{crank} m", "rod": f"{rod} m"}
    found = answers(
        "engine-forces",
        **lengths,
        theta=theta,
        speed=f"{speed} rad/s",
        m_recip=mass,
        pressure=f"{pressure} Pa",
    )
    sine, cosine = math.sin(math.radians(theta)), math.cos(math.radians(theta))
    effort = abs(
        pressure * math.pi * bore**2 / 4
        - mass * speed**2 * crank * (cosine + crank / rod * (1 - 2 * sine**2))
    )
    assert found["piston_effort"] == close(effort)
    assert found["side_force"] == close(effort * sine / math.sqrt((rod / crank) ** 2 - sine**2))


@pytest.mark.parametrize(
    ("ratio", "first", "second", "load", "share", "torque", "speed"),
    [(9, 0.6, 45, 100, 0.95, 30, 160), (0.25, 900, 3, 0, 1, 5e4, 9000), (300, 0, 2e6, 7e4, 0.4, 800, 0.5)],
)
def test_the_fixed_names_of_a_start(ratio, first, second, load, share, torque, speed):
    givens = {"I_motor": first, "I_machine": second, "load_torque": load, "motor_torque": torque}
    found = answers(
        "geared-start-up", ratio=ratio, efficiency=f"{100 * share}%", target_speed=speed, **givens
    )
    # The impulse that reaches the slow shaft gives it its angular momentum.
    time, omega = found["time"], speed * RPM
    assert share * ratio * (torque * time - first * ratio * omega) - load * time == close(second * omega)


@pytest.mark.parametrize(
    ("power", "mass", "gyration", "speed", "energy", "duration"),
    [
        (3e3, 150, 0.6, 31.4, 1e4, 1),
        (40, 2e4, 2.5, 12, 8e6, 20),
        (900, 3, 0.1, 300, 50, 0.2),
        (10, 2, 1, 10, 109, 1),
    ],
)
def test_the_fixed_names_of_a_press(power, mass, gyration, speed, energy, duration):
    givens = {"power": f"{power} W", "speed_before": f"{speed} rad/s", "energy": f"{energy} J"}
    after = answers("flywheel-press", mass=mass, gyration=gyration, duration=duration, **givens)[
        "speed_after"
    ]
    assert mass * gyration**2 * (speed**2 - after**2) / 2 + power * duration == close(energy)


@pytest.mark.parametrize(
    ("problem", "givens", "said"),
    [
        ("flywheel-press", "power=1 mass=10 gyration=0.2 speed_before=100 energy=9 duration=1", "stalls"),
        ("geared-start-up", "ratio=2 efficiency=0.9 motor_torque=10 load_torque=19", "cannot start"),
        ("engine-forces", "crank=100 rod=90", "cannot turn"),
    ],
)
def test_impossible_numbers_are_refused(problem, givens, said):
    assert said in run("solve", problem, *(f"--set={given}" for given in givens.split()), status=1).output


@pytest.fixture(scope="module")
def diagrams(tmp_path_factory):
    """A class, and for each student the corners that a ruler finds on their own sheet, and the size of a square."""
    course = Course(tmp_path_factory.mktemp("diagrams"), 12, "  - flywheel-diagram", formats="html,csv")
    read = {}
    for who in course.ids:
        (page,) = (course.out / "students" / who).glob("*.html")
        (plot,) = read_plots(svgs(page.read_text("utf-8"), "A plot on a grid")[0])
        read[who] = np.interp(range(0, 360, 60), *plot.curve()), (plot.y_ticks[1] - plot.y_ticks[0]) / 2
        assert "Torque at" not in page.read_text("utf-8")
    return course, read


def worked(givens, corners):
    """A student's answers from these readings, by adding up thin strips of the diagram."""
    angles = np.linspace(0, 2 * math.pi, 3601)
    torque = np.interp(angles, np.linspace(0, 2 * math.pi, 7), [*corners, corners[0]])
    net = (torque - torque[1:].mean()) * (-1 if givens["case"] == "machine" else 1)
    energy, speed = np.cumsum(net) * angles[1], givens["speed"] * RPM
    levels = energy[np.flatnonzero(np.diff(net > 0))]
    inertia = np.ptp(energy) / (givens["margin"] / 50 * speed**2)
    right = {
        "mean_torque": torque[1:].mean(),
        "power": torque[1:].mean() * speed / 1000,
        "energy_swing": np.ptp(energy),
    }
    right |= {"inertia": inertia, "rim_mass": inertia / (givens["rim_radius"] / 1000) ** 2}
    wrong = {
        "largest-loop": ("energy_swing", np.abs(levels - np.roll(levels, 1)).max()),
        "angle-in-degrees": ("energy_swing", math.degrees(np.ptp(energy))),
        "one-side-of-the-range": ("inertia", 2 * inertia),
        "rim-as-a-disc": ("rim_mass", 2 * right["rim_mass"]),
    }
    return right, wrong


def misread(diagrams, seed):
    """Each student's right and wrong answers, with every corner read too high or too low by an eighth of a square."""
    (course, read), rng = diagrams, np.random.default_rng(seed)
    givens = course.givens()
    return {
        who: worked(givens[who], corners + 0.12 * square * rng.choice([-1, 1], 6))
        for who, (corners, square) in read.items()
    }


def test_the_diagram_is_drawn_from_each_students_numbers_on_the_grid(diagrams):
    course, read = diagrams
    for who, givens in course.givens().items():
        corners, square = read[who]
        assert corners == close([givens[f"M{n}"] for n in range(6)], abs=square / 100)
        assert corners / square == close(np.round(corners / square), abs=0.01)


@pytest.mark.parametrize("seed", range(2))
def test_an_honest_error_of_reading_costs_nothing(diagrams, seed):
    sheets = {
        who: {f"P1.{name}": f"{value:.4f}" for name, value in right.items()}
        for who, (right, _) in misread(diagrams, seed).items()
    }
    marks = diagrams[0].mark(sheets)
    assert {marks[who][item]["verdict"] for who, sheet in sheets.items() for item in sheet} == {"correct"}


@pytest.mark.parametrize(
    "mistake", ["largest-loop", "angle-in-degrees", "one-side-of-the-range", "rim-as-a-disc"]
)
def test_a_mistake_still_fails_with_such_an_error(diagrams, mistake):
    slips = {who: wrong[mistake] for who, (_, wrong) in misread(diagrams, 9).items()}
    marks = diagrams[0].mark({who: {f"P1.{name}": f"{value:.4f}"} for who, (name, value) in slips.items()})
    assert {marks[who][f"P1.{name}"]["reason"] for who, (name, _) in slips.items()} == {mistake}
