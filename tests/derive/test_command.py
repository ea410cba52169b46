"""`grader bank new --from`, as an author runs it, and the sheets that come of it."""

import json
import math
import re

import pytest
from pytest import approx

from tests.helpers import Course, run, solve

SLIDER_CRANK = """\
kind: linkage
ground: {O: [0, 0]}
links: {crank: {points: [O, A], length: 50 mm}, rod: {points: [A, B], length: 180 mm}, piston: [B]}
slides: {bore: {link: piston}}
drivers: {motor: {link: crank, angle: 60 deg, speed: 300 rpm}}
branch: {B: {right_of: A}}
loads: [{link: piston, at: B, force: [-2 kN, 0]}]
"""
ASKED = ["--ask", "rod.omega", "--ask", "bore.velocity", "--ask", "bore.acceleration, motor.effort"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("derived")
    (folder / "machine.yaml").write_text(SLIDER_CRANK, "utf-8")
    run("bank", "new", "engine", "--from", folder / "machine.yaml", *ASKED, "--out", folder / "bank")
    return folder


def by_the_textbook(r, length, theta, omega, force):
    """The rod's speed, the piston's velocity and acceleration, and the driving torque, from the exact displacement."""

    def x(angle):
        return r * math.cos(angle) + math.sqrt(length**2 - (r * math.sin(angle)) ** 2)

    h = 1e-4
    slope, bend = (x(theta + h) - x(theta - h)) / (2 * h), (x(theta + h) - 2 * x(theta) + x(theta - h)) / h**2
    rod = -omega * r * math.cos(theta) / (x(theta) - r * math.cos(theta))
    return {"omega3": rod, "sdot4": omega * slope, "sddot4": omega**2 * bend, "T2": force * slope}


def test_the_file_passes_its_check_unedited_with_every_key_checked_by_the_machine(folder):
    (proof,) = json.loads(
        run("bank", "check", folder / "bank/engine.yaml", "--variants", 10, "--json").stdout
    )
    assert proof["failures"] == proof["no_independent_check"] == []


def test_its_keys_are_those_of_the_textbook_formulas(folder):
    givens = {"L2": "55 mm", "L3": "190 mm", "theta2": "70", "omega2": "280", "F_B": "1.8 kN"}
    found = solve(folder / "bank/engine.yaml", **givens)["answers"]
    expected = by_the_textbook(0.055, 0.19, math.radians(70), 280 * math.pi / 30, 1800)
    assert {name: found[name]["value"] for name in expected} == approx(expected, rel=1e-5)


def test_a_student_is_marked_with_named_mistakes(folder, tmp_path):
    course = Course(
        tmp_path, students=2, problems="  - engine", settings=f"banks: [{json.dumps(str(folder / 'bank'))}]"
    )
    answers = {}
    for who, own in course.givens().items():
        right = by_the_textbook(
            own["L2"] / 1e3,
            own["L3"] / 1e3,
            math.radians(own["theta2"]),
            own["omega2"] * math.pi / 30,
            own["F_B"] * 1e3,
        )
        right["T2"] *= -1 if who == "s2" else 1
        answers[who] = {f"P1.{name}": f"{value:.4g}" for name, value in right.items()}
    marked = course.mark(answers)
    marks = {
        (who, item): (row["verdict"], row["reason"]) for who in marked for item, row in marked[who].items()
    }
    assert marks.pop(("s2", "P1.T2")) == ("mistake", "effort-reversed")
    assert {verdict for verdict, _ in marks.values()} == {"correct"}


def test_all_that_cannot_be_asked_is_named_in_one_round_and_nothing_is_written(folder):
    asked = ["--ask", "rod.omgea", "--ask", "crank.omega", "--ask", "piston.alpha"]
    said = run(
        "bank", "new", "bad", "--from", folder / "machine.yaml", *asked, "--out", folder, status=1
    ).output
    assert 'Did you mean "rod.omega"?' in said
    assert '"crank.omega" cannot be asked' in said and '"piston.alpha" cannot be asked' in said
    assert "bore.acceleration" in said.split("These can be asked")[1]
    assert not (folder / "bad.yaml").exists()


def test_a_problem_that_exists_is_left_alone(folder):
    before = (folder / "bank/engine.yaml").read_bytes()
    said = run(
        "bank", "new", "engine", "--from", "tipper", "--ask", "ram.effort", "--out", folder / "bank", status=1
    )
    assert "already exists" in said.output and (folder / "bank/engine.yaml").read_bytes() == before


@pytest.mark.parametrize(
    ("options", "advice"),
    [
        (["--from", "no-such-machine", "--ask", "a.b"], "watt-six-bar"),
        (["--from", "tipper"], "say what to ask"),
        (["--ask", "rod.omega"], "Add --from"),
    ],
)
def test_a_slip_in_the_command_says_what_to_do(tmp_path, options, advice):
    result = run("bank", "new", "p", *options, "--out", tmp_path, status=None)
    assert result.exit_code and advice in result.output


def test_a_wrong_formula_is_still_an_error_though_faulty_draws_are_made_again(folder, tmp_path):
    text = (folder / "bank/engine.yaml").read_text("utf-8")
    assert "redraw_faulty: true" in text and "is: -power/omega2" in text
    (tmp_path / "engine.yaml").write_text(text.replace("is: -power/omega2", "is: -power/omega2/2"), "utf-8")
    assert "the two routes disagree" in run("bank", "check", tmp_path / "engine.yaml", status=1).output


def test_draws_that_cannot_be_assembled_are_made_again_only_if_the_file_says_so(folder, tmp_path):
    text = (folder / "bank/engine.yaml").read_text("utf-8")
    loose = text[: text.index("require:")] + text[text.index("redraw_faulty") :]
    loose = re.sub(r"(L3: \{symbol: L_3, from:) \d+", r"\1 20", loose)
    (tmp_path / "engine.yaml").write_text(loose, "utf-8")
    run("bank", "check", tmp_path / "engine.yaml", "--variants", 5)
    (tmp_path / "engine.yaml").write_text(loose.replace("redraw_faulty: true", ""), "utf-8")
    run("bank", "check", tmp_path / "engine.yaml", "--variants", 5, status=1)
