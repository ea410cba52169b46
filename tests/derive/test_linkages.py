"""Problems that are derived from linkages: every result that can be asked is held against the solver."""

import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from grader.bank.dice import Dice
from grader.bank.givens import draw_givens
from grader.bank.schema import ProblemFile
from grader.derive.gallery import gallery
from grader.derive.linkage.names import point
from grader.derive.problem import asking
from grader.derive.writing import said, yaml_text
from grader.files.yaml import Document, parse_yaml, read_yaml
from grader.machines.formula import Formula
from grader.machines.linkage.spec import LinkageSpec
from grader.notation.numeric import evaluate
from grader.workflows.derive import open_machine, read_machine

ODD = read_yaml(Path(__file__).parent / "odd-linkages.yaml").data
WHEELS = read_yaml(Path(__file__).parents[1] / "machines" / "wheels.yaml").data
LINKAGES = [name for name in gallery() if read_machine(name).data["kind"] == "linkage"]
DRAWS = 12


def source(name):
    if name in LINKAGES:
        return read_machine(name)
    values = {"values": {"q": "0.9 rad", "w": "3 rad/s", "a": "2 rad/s^2"}} if name in WHEELS else {}
    return parse_yaml(yaml_text({"kind": "linkage", **values, **(ODD | WHEELS)[name]}), f"{name}.yaml")


def derived(name, *outputs):
    machine = open_machine(source(name))
    return said(asking("p", machine.draft, machine.describe, outputs).as_data())


@pytest.mark.parametrize("name", [*LINKAGES, *ODD, *WHEELS])
def test_every_result_agrees_with_the_solver_for_other_numbers(name):
    draft = open_machine(source(name)).draft
    shake = np.random.default_rng(1)
    values = {
        given: draft.values[given] * (1 + 0.02 * bool(datum.reach) * shake.uniform(-1, 1, DRAWS))
        for given, datum in draft.data.items()
    }
    written = {key: part for key, part in draft.machine.items() if part and key != "figure"}
    solved = Document(name, said(written)).validate(LinkageSpec).solve(values, DRAWS)
    for step, own in draft.steps.items():
        values[step] = evaluate(own.formula.tree, values)

    assert not solved.faults
    assert len(draft.offers) > 40
    for output, offer in draft.offers.items():
        ours, theirs = evaluate(offer.value.tree, values), Formula.parse(output)(solved.outputs)
        if offer.keys.get("kind") == "direction":
            ours = theirs + np.sin((ours - theirs) / 2)
        assert ours + 0 * theirs == approx(theirs, rel=1e-6, abs=1e-7), output


@pytest.mark.parametrize("name", gallery())
def test_a_machine_of_the_gallery_is_short_has_no_formula_and_offers_what_it_suggests(name):
    lines = gallery()[name].path.read_text("utf-8").splitlines()
    assert len(lines) <= 25
    amounts = " ".join(line for line in lines if not line.startswith("#") and "caption" not in line)
    assert not re.search(r"\b(sin|cos|tan|sqrt)\(|\d\s*[*+]\s*\w", amounts)
    assert set(gallery()[name].asked) <= set(open_machine(read_machine(name)).draft.offers)


def test_a_sheet_has_only_the_data_that_its_answers_need():
    position = derived("shaper-with-masses", "way.distance")
    speeds = derived("shaper-with-masses", "way.velocity")
    forces = derived("shaper-with-masses", "motor.effort")

    assert set(position["given"]) == {"L2", "L4", "L5", "a", "b", "theta2"}
    assert set(speeds["given"]) - set(position["given"]) == {"omega2"}
    assert set(forces["given"]) - set(speeds["given"]) == {"m4", "m6", "g", "F_C"}
    assert "omega2" not in position["text"]["en"] and "mass" not in speeds["text"]["en"]
    assert "Gravity acts" in forces["text"]["en"] and "La gravedad" in forces["text"]["es"]


def test_equal_lengths_stay_equal_and_a_middle_stays_in_the_middle():
    links = derived("scissor-table", "ram.effort")["machine"]["links"]
    assert links["arm"]["length"] == links["brace"]["length"] == "L2"
    assert links["arm"]["carries"]["C"] == links["brace"]["carries"]["C"] == ["L2/2", "0"]


def test_a_machine_in_inches_and_pounds_is_asked_in_them():
    problem = derived("offset-slot-in-inches", "A.velocity", "motor.effort", "O2.force.crank")
    assert [problem["steps"][name]["unit"] for name in problem["ask"]] == ["in/s", "lbf*in", "lbf"]
    assert problem["given"]["L2"]["unit"] == "in" and problem["given"]["m3"]["unit"] == "lb"


def test_a_dyad_is_solved_by_trigonometry_and_only_a_triad_by_iteration():
    assert "q0" not in derived("stephenson-six-bar", "output.omega")["steps"]
    assert "Newton-Raphson" in derived("stephenson-triad", "rocker.omega")["steps"]["q0"]["why"]["en"]


def test_later_answers_are_paid_only_for_the_steps_that_are_their_own():
    (alone,) = derived("watt-six-bar", "output.omega")["ask"].values()
    *_, last = derived("watt-six-bar", "rocker.omega", "rod.omega", "output.omega")["ask"].values()
    assert float(last["points"]) == 1 and float(alone["points"]) >= 3


def test_ranges_are_round_and_hold_the_machines_own_numbers():
    machine = open_machine(source("knuckle-press"))
    problem = asking("p", machine.draft, machine.describe, ["motor.effort"]).as_data()
    spec = parse_yaml(yaml_text(problem), "p.yaml").validate(ProblemFile)
    drawn = draw_givens(spec.given, [Dice(b"round", n) for n in range(200)])
    for name, numbers in drawn.items():
        assert numbers.min() < machine.draft.data[name].value < numbers.max()
        assert all(float(f"{number:.3g}") == number for number in numbers)


@pytest.mark.parametrize("name", ["whitworth", "drag-link-with-a-slider"])
def test_a_later_dyad_sets_the_limits_when_the_first_revolves(name):
    assert "makes whole turns" in derived(name, "way.stroke", "way.time_ratio")["text"]["en"]
    assert "makes whole turns" not in derived(name, "way.velocity")["text"]["en"]


def test_the_extremes_of_a_rod_are_not_taken_for_limit_positions():
    assert len(derived("hoeken", "rocker.stroke", "rocker.time_ratio")["ask"]) == 2


def test_an_inertia_with_no_mass_is_kept():
    problem = derived("pinion-with-only-an-inertia", "motor.reduced_inertia")
    assert problem["machine"]["links"]["pinion"]["inertia"] in problem["given"]


def test_redundant_constraints_are_added_to_grueblers_count():
    assert list(derived("three-evenly-spaced-cranks", "count.mobility")["ask"]) == ["true_mobility"]


def test_points_whose_names_are_words_do_not_run_together():
    assert point("codo", "O2") == "$codo$–$O_2$" and point("O2", "A") == "$O_2$$A$"


def test_a_force_that_a_bar_passes_on_has_the_symbol_of_the_pin_that_is_asked():
    problem = derived("whitworth", "O2.force.crank")
    assert [problem["steps"][name]["symbol"] for name in problem["ask"]] == ["F_12"]
