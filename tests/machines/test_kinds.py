"""A kind of machine is one folder and one line of the registry, and a command loads no more of it than it uses."""

import json
import os
import re
import shutil
import subprocess
import sys
from typing import Literal

import jsonschema
import pytest
import yaml

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.registry import KINDS, kind_named
from grader.machines.spec import MachineSpec
from tests.helpers import ROOT, rows, write_csv

PROBLEM = """\
format: 1
id: crowbar
topic: tests
title: Crowbar
text: Find the force that lifts the load $load$.
given:
  load: {from: 200, to: 900, step: 10, unit: N, label: Load}
  near: {from: 50, to: 150, step: 5, unit: mm, label: Arm of the load}
  far: {from: 600, to: 1200, step: 20, unit: mm, label: Arm of the effort}
machine:
  kind: lever
  load: load
  load_arm: near
  effort_arm: far
  figure: {caption: The crowbar., alt: A bar on a pivot.}
steps:
  effort: {is: load*near/far, unit: N, same_as: handle.force, why: The moments balance.}
ask:
  effort: {label: Effort, sense: magnitude}
"""
LEVER = "kind: lever\nload: 600 N\nload_arm: 10 cm\neffort_arm: 800 mm\n"


@pytest.fixture(scope="module")
def with_levers(tmp_path_factory):
    """A copy of the program, to which the folder `lever` and one line have been added."""
    root = tmp_path_factory.mktemp("program")
    for folder in ("grader", "problem_bank"):
        shutil.copytree(ROOT / folder, root / folder)
    shutil.copytree(ROOT / "tests/machines/lever", root / "grader/machines/lever")
    registry = root / "grader/machines/registry.py"
    line = '    "lever": "grader.machines.lever.kind:LEVER",\n'
    registry.write_text(registry.read_text("utf-8").replace("KINDS = {\n", "KINDS = {\n" + line), "utf-8")
    return root


@pytest.fixture
def grader(with_levers, tmp_path):
    """Run that copy, in a folder that holds a bank of one problem and a machine file."""
    (tmp_path / "own").mkdir()
    (tmp_path / "own/crowbar.yaml").write_text(PROBLEM, "utf-8")
    (tmp_path / "m.yaml").write_text(LEVER, "utf-8")

    def run(*args, status=0):
        environment = os.environ | {"PYTHONPATH": str(with_levers), "PYTHONUTF8": "1"}
        command = [sys.executable, "-m", "grader", *args]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8")
        assert done.returncode == status, done.stdout + done.stderr
        return done.stdout + done.stderr

    return run


def test_a_new_kind_checks_the_steps_of_a_problem(grader, tmp_path):
    assert "crowbar" in grader("bank", "check", "own/crowbar.yaml")
    (tmp_path / "own/crowbar.yaml").write_text(PROBLEM.replace("load*near/far", "load*far/near"), "utf-8")
    assert "steps.effort" in grader("bank", "check", "own/crowbar.yaml", status=1)


def test_a_new_kind_is_issued_with_its_figure_and_graded(grader, tmp_path):
    assignment = "id: hw\ntitle: Levers\nlanguage: en\nbanks: [own]\nproblems: [crowbar]\n"
    (tmp_path / "hw.yaml").write_text(assignment, "utf-8")
    write_csv(tmp_path / "roster.csv", [("student_id", "name"), ("s1", "One"), ("s2", "Two")])
    grader("generate", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--formats", "html")
    sheet = (tmp_path / "out/students/s1/sheet.html").read_text("utf-8")
    assert all(words in sheet for words in (">fulcrum<", "The crowbar."))

    givens = rows(tmp_path / "out/instructor/givens.csv")
    own = {row["name"]: float(row["value"]) for row in givens if row["student_id"] == "s1"}
    right = f"{own['load'] * own['near'] / own['far']:.2f}"
    answers = [("student_id", "item", "answer"), ("s1", "P1.effort", right), ("s2", "P1.effort", "5000")]
    grader("grade", "out", str(write_csv(tmp_path / "answers.csv", answers)), "--feedback", "html")
    verdicts = {row["student_id"]: row["verdict"] for row in rows(tmp_path / "out/reports/items.csv")}
    assert verdicts == {"s1": "correct", "s2": "wrong"}
    feedback = tmp_path / "out/reports/feedback/s2.html"
    assert "Take moments about the fulcrum." in feedback.read_text("utf-8")


def test_a_new_kind_is_analyzed(grader, tmp_path):
    assert re.match(r"At the handle\s+force \(N\) +75\n", grader("analyze", "m.yaml", "--figure", "m.html"))
    page = (tmp_path / "m.html").read_text("utf-8")
    assert all(words in page for words in ("Lever", ">fulcrum<", "Take moments", "At the handle"))
    found = json.loads(grader("analyze", "m.yaml", "--json", "--figure", "m.svg"))
    assert found == {"kind": "lever", "outputs": {"handle.force": pytest.approx(75)}, "notes": []}
    assert ">fulcrum<" in (tmp_path / "m.svg").read_text("utf-8")


@pytest.mark.parametrize(
    ("arm", "said"),
    [("800 rpm", "m.yaml:4: effort_arm: cannot be in rpm"), ("0", "m.yaml: the effort has no arm.")],
)
def test_a_new_kind_refuses_a_bad_machine(grader, tmp_path, arm, said):
    (tmp_path / "m.yaml").write_text(LEVER.replace("800 mm", arm), "utf-8")
    assert said in grader("analyze", "m.yaml", status=1)


def test_a_new_kind_is_in_the_schema(grader):
    validator = jsonschema.Draft7Validator(json.loads(grader("bank", "schema")))
    assert validator.is_valid(yaml.safe_load(PROBLEM))
    assert not validator.is_valid(yaml.safe_load(PROBLEM.replace("load_arm:", "lode_arm:")))


@pytest.mark.parametrize("name", KINDS)
def test_every_kind_has_all_its_parts(name):
    assert isinstance(kind_named(name).renderer(), Renderer)
    assert isinstance(kind_named(name).reporter(), Reporter)


def test_a_kind_with_a_part_missing_says_which(monkeypatch):
    class Bare(MachineSpec):
        kind: Literal["bare"]

    cam = kind_named("cam")
    with pytest.raises(TypeError, match="reporter"):
        Kind(spec=cam.spec, renderer=cam.renderer)
    with pytest.raises(TypeError, match="Bare needs a field `figure"):
        Kind(spec=Bare, renderer=cam.renderer, reporter=cam.reporter)
    monkeypatch.setitem(KINDS, "disc", KINDS["cam"])
    with pytest.raises(TypeError, match=r'CamSpec needs a field `kind: Literal\["disc"\]`'):
        kind_named("disc")


def loaded_by(statement):
    script = f"import sys\n{statement}\nprint('\\n', *sys.modules)"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=True)
    return set(done.stdout.splitlines()[-1].decode().split())


def loaded_by_command(*args):
    return loaded_by(f"from grader.cli.main import main\nmain({list(map(str, args))}, standalone_mode=False)")


def kinds_among(modules):
    return {name for name, place in KINDS.items() if place.partition(":")[0] in modules}


def figures_and_reports(modules):
    return {name for name in modules if re.match(r"grader\.machines\.\w+\.(figure|report)\b", name)}


def test_solving_loads_one_kind_and_no_figure():
    modules = loaded_by_command("solve", "rotor-two-plane", "--json")
    assert (kinds_among(modules), figures_and_reports(modules)) == ({"rotor"}, set())


def test_grading_without_feedback_loads_only_the_kinds_set_and_no_figure(course):
    modules = loaded_by_command("grade", course.out, course.hand_in(course.keys()), "--feedback", "none")
    assert kinds_among(modules) <= {"gear-train", "linkage", "rotor"}
    assert figures_and_reports(modules) == set()
    assert "sympy" not in modules


def test_the_solvers_import_nothing_about_homework():
    files = [*ROOT.glob("grader/machines/*/solver.py"), *ROOT.glob("grader/machines/*/solver/[!_]*.py")]
    names = [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in files]
    assert len({name.split(".")[2] for name in names}) == len(KINDS)
    own = [name for name in loaded_by("import " + ", ".join(names)) if name.startswith("grader.")]
    allowed = (
        r"grader\.(api|messages(\..*)?|machines(\.\w+)?|machines\.numerics\..*|machines\.\w+\.solver(\..*)?)"
    )
    # The atlas is the plain geometry that the solver of chains works on.
    assert [name for name in own if not re.fullmatch(allowed, name)] == ["grader.machines.chain.atlas"]
    assert {"grader.machines.spec", "grader.machines.kind"}.isdisjoint(own)
