"""Problems derived from rotors."""

import json

import numpy as np
import pytest
import yaml

from grader.files.yaml import parse_yaml
from grader.messages.errors import GraderError
from grader.workflows.derive import derive_problem, open_machine
from tests.helpers import ROOT, run, solve
from tests.machines.test_rotor_unknowns import UNFIXED, balanced_rotors, mixes, part

UNITS = {"mass": "kg", "radius": "m", "angle": "rad", "z": "m"}


def source(machine):
    return parse_yaml(json.dumps({"kind": "rotor", **machine}), "m.yaml")


def rotor_with(mix, seed):
    """A balanced rotor of five masses, with these numbers of the first few left to be found."""
    rotor = balanced_rotors(1, seed=seed)
    masses = {}
    for n, unknown in enumerate([*mix, *[()] * (5 - len(mix))]):
        known = {key: f"{rotor[key][n, 0]:.14f} {unit}" for key, unit in UNITS.items() if key not in unknown}
        masses[f"M{n}"] = known | {"unknown": list(unknown)}
    return source({"masses": masses})


def is_by_hand(mix):
    """Four masses with one unknown each, two of them angles, lead to a quartic, unless the forces can be solved first."""
    planes = sum("z" in keys for keys in mix)
    if planes == 2 or ("mass", "angle") in mix or ("mass", "z") in mix or ("mass", "angle", "z") in mix:
        return True
    return ("angle", "z") not in mix and mix.count(("angle",)) <= 1


@pytest.mark.parametrize("mix", [mix for mix in mixes() if mix != UNFIXED], ids=str)
def test_the_steps_reach_what_the_solver_finds_for_any_unknowns_that_can_be_found_by_hand(mix):
    if not is_by_hand(mix):
        with pytest.raises(GraderError, match="not solved by hand"):
            open_machine(rotor_with(mix, 0))
        return
    for seed in range(1 + (("angle",) in mix)):  # an angle has two roots
        draft = open_machine(rotor_with(mix, seed)).draft
        assert set(draft.offers) == set(draft.analysis.solved.outputs) - {"balance.solutions"}
        for output, offer in draft.offers.items():
            gap = draft.value(offer.value) - draft.analysis[output]
            assert abs(np.exp(1j * gap) - 1 if output.endswith("angle") else gap) < 1e-8, output


def test_the_manuals_rotor_becomes_a_problem_with_the_answers_of_the_banks(tmp_path):
    asked = [f"--ask={plane}.{name}" for plane in ("left", "right") for name in ("mass", "angle")]
    run("bank", "new", "mine", "--from", ROOT / "docs/examples/rotor.yaml", *asked, "--out", tmp_path)
    written = yaml.safe_load((tmp_path / "mine.yaml").read_text("utf-8"))
    assert {"static-balance-only", "masses-for-unbalances"} <= written["mistakes"].keys()
    same = {"m1": 5, "r1": 5, "z1": 60, "m2": 20, "r2": 7, "z2": -30, "r3": 4, "r4": 4, "z4": 30}
    mine = solve(tmp_path / "mine.yaml", **same, theta1=30, theta2=240)["answers"]
    banks = solve("rotor-two-plane", **same, angle1=30, angle2=240)["answers"]
    for name in written["ask"]:
        assert mine[name]["value"] == pytest.approx(banks[name]["value"])


def test_a_rotor_with_two_solutions_is_told_which_to_give():
    machine = source({"masses": {"A": part(3, 0), "big wheel": part(4, "?"), "C": part(5, "?")}})
    text, proof = derive_problem("mine", machine, ["big wheel.angle", "C.angle"])
    assert proof.failures == []
    assert "$θ_2$ between 0° and 180°" in " ".join(text.split())


def test_a_rotor_with_little_to_vary_makes_a_problem_or_says_why_not():
    planes = {"a": {"radius": "0.2 m", "z": "0"}, "b": {"radius": "0.3 m", "z": "0.8 m"}}
    lone = source({"masses": {"A": part(5, 0, 0.3)}, "corrections": planes})
    proof = derive_problem("mine", lone, ["a.angle", "b.angle", "b.mass"]).proof
    assert proof.failures == proof.warnings == []
    with pytest.raises(GraderError, match=r'"b\.mass" cannot be asked'):
        derive_problem("mine", source({"masses": {"A": part(5, 30, 0)}, "corrections": planes}), ["b.mass"])
