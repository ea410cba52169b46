"""Problems that are derived from gear trains."""

import json
from pathlib import Path

import numpy as np
import pytest
import yaml
from pytest import approx

from grader.bank.dice import Dice
from grader.bank.givens import draw_givens
from grader.bank.load import load_problem
from grader.bank.second_route import solve_machines
from grader.derive.problem import asking
from grader.derive.writing import yaml_text
from grader.files.yaml import parse_yaml
from grader.notation.numeric import evaluate
from grader.workflows.derive import open_machine
from tests.derive.random_trains import STAGES, random_train
from tests.helpers import ROOT, run, solve

ODD = yaml.safe_load((Path(__file__).parent / "odd-trains.yaml").read_text("utf-8"))


def odd(name):
    return json.dumps(
        {"kind": "gear-train", **{key: part for key, part in ODD[name].items() if key != "ask"}}
    )


def drawn(text, outputs):
    """The draft, its problem's machine solved for some draws, and every step for them."""
    machine = open_machine(parse_yaml(text, "m.yaml"))
    derived = asking("p", machine.draft, machine.describe, outputs or list(machine.draft.offers))
    case = load_problem(parse_yaml(yaml_text(derived.as_data()), "p.yaml")).first
    givens = draw_givens(case.spec.given, [Dice(b"test", n) for n in range(20)])
    values = {name: value * case.units[name].factor for name, value in givens.items()}
    machines = solve_machines(case, values)
    with np.errstate(all="ignore"):
        for name, step in case.spec.steps.items():
            values[name] = step.formula(values)
    fit = np.all([np.ones(20), *(test(values) for test in case.spec.require)], axis=0)
    return machine.draft, machines, values, fit & ~np.isin(np.arange(20), list(machines.faults))


def assert_agrees_with_the_solver(text, outputs=None):
    draft, machines, values, fit = drawn(text, outputs)
    assert (fit & ~machines.near_singular).sum() >= 5
    assert machines.values["train.distances_fit"].all()
    for output in outputs or draft.offers:
        found = evaluate(draft.offers[output].value.tree, values)
        assert found[fit] == approx(machines.values[draft.routes[output]][fit], rel=1e-8, abs=1e-7), output
    return draft


@pytest.mark.parametrize("seed", range(len(STAGES)))
def test_every_result_of_a_random_train_agrees_with_the_solver_for_other_teeth(seed):
    text, last = random_train(seed)
    draft = assert_agrees_with_the_solver(text)
    assert f"{last}.speed" in draft.offers
    if draft.analysis.spec.members[last].output:
        assert f"{last}.torque" in draft.offers


@pytest.mark.parametrize("name", ODD)
def test_an_odd_train_stays_buildable_and_agrees_with_the_solver(name):
    assert_agrees_with_the_solver(odd(name), ODD[name]["ask"])


def test_evenly_spaced_planets_fit_in_every_draw():
    _, machines, _, _ = drawn(
        (ROOT / "docs/examples/epicyclic-reducer.yaml").read_text("utf-8"), ["arm.speed"]
    )
    assert machines.values["arm.planets_assemble"].all()
    assert "arm.torque" not in machines.values


def test_what_is_the_same_for_everyone_cannot_be_asked():
    offers = open_machine(parse_yaml(odd("rear-axle"), "m.yaml")).draft.offers
    assert "left.per.shaft" in offers
    assert not {"left.per.right", "cage.willis.right.left", "shaft.speed"} & offers.keys()


def test_the_hybrid_car_becomes_a_problem_that_passes_its_check(tmp_path):
    """Its worked example has the sun at 3871 rpm."""
    asks = ["--ask", "sun.speed", "--ask", "planet.teeth", "--ask", "planet.speed"]
    run("bank", "new", "hybrid", "--from", ROOT / "docs/examples/gear-train.yaml", *asks, "--out", tmp_path)
    path = tmp_path / "hybrid.yaml"
    answers = solve(path, z1=30, z3=78, speed_3="2665 rpm", speed_c="3000 rpm")["answers"]
    assert (answers["speed_1"]["value"], answers["z2"]["value"]) == (approx(3871), 24)
    written = yaml.safe_load(path.read_text("utf-8"))
    assert {"carrier-not-added-back", "willis-wrong-sign", "one-planet-in-the-gap"} <= written[
        "mistakes"
    ].keys()
    assert "fórmula de Willis" in written["steps"]["speed_1"]["why"]["es"]
