import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from tests.helpers import ROOT, Course, rows, run

BANK = {
    "exam": "water-pump rotor-two-plane theory",
    "linkages": """four-bar four-bar-instant-centres four-bar-torque grashof mobility slider-crank
        slider-crank-series slider-crank-torque disc-and-slotted-lever quick-return double-slider ladder-centrodes
        acceleration-centre higher-pair-contact two-sliders-on-a-bar constraint-modelling coupler-driven-four-bar
        actuator-four-bar newton-step mass-matrix toggle-press shaper inverted-slider-crank geneva-drive
        limit-positions rolling-disc geared-linkage scissor-lift spring-equilibrium""",
    "synthesis": "crank-rocker-synthesis slider-crank-synthesis three-position-synthesis function-generator",
    "motion": """vector-angle triple-product path-curvature coriolis-turntable coriolis-earth two-link-arm
        carousel-horse euler-angle-rates screw-axis composed-rotations skew-rotations hooke-joint""",
    "gears": """spur-pair simple-train compound-train planetary-train differential epicyclic-reducer
        ferguson-paradox reverted-train-design epicyclic-train-design ratio-approximation gear-interference
        profile-shift helical-pair epicyclic-torques""",
    "cams": "cam-parabolic cam-harmonic cam-cycloidal cam-profile",
    "balancing": "rotor-single-plane inline-engine rotor-unknown-planes",
    "friction": "power-screw plate-clutch band-brake block-brake flat-belt vee-belt",
    "dynamics": """mass-properties connecting-rod-inertia four-bar-dynamics engine-forces equation-of-motion
        rolling-spool geared-start-up flywheel-diagram flywheel-press gyroscope-vehicle gyroscope-precession
        porter-governor""",
    "vibration": "free-vibration forced-vibration critical-speed torsional-vibration",
}
IDS = " ".join(BANK.values()).split()
PROBLEMS = [path for path in (ROOT / "problem_bank").rglob("*.yaml") if not path.stem.endswith(".pool")]
SAMPLES = ROOT / "grader" / "workflows" / "samples"


class Initialised(Course):
    """Issued from the files that `grader init` wrote, as they are."""

    def __init__(self, folder):
        self.folder, self.out = folder, folder / "issued"
        self.assignment, self.roster = folder / "assignment.yaml", folder / "roster.csv"
        self.generate("--seed", "test", "--formats", "csv")


def loaded(text):
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def complaints(kind, text):
    schema = json.loads((ROOT / "docs" / f"{kind}.schema.json").read_text("utf-8"))
    return [error.message[-200:] for error in Draft7Validator(schema).iter_errors(loaded(text))]


def assert_proved(path):
    (proof,) = json.loads(run("bank", "check", path, "--variants", 10, "--json").stdout)
    assert proof["failures"] == proof["warnings"] == []


def assert_accepts_its_key(course):
    verdicts = {
        (who, item): row["verdict"]
        for who, own in course.mark(course.keys()).items()
        for item, row in own.items()
    }
    assert verdicts
    assert {place: verdict for place, verdict in verdicts.items() if verdict != "correct"} == {}
    assert {(row["status"], row["score"] == row["max_score"]) for row in course.report("grades")} == {
        ("graded", True)
    }


def test_a_new_problem_passes_and_points_editors_at_its_schema(tmp_path):
    run("bank", "new", "yoke-2", "--out", tmp_path / "own")
    text = (tmp_path / "own" / "yoke-2.yaml").read_text("utf-8")
    assert_proved(tmp_path / "own" / "yoke-2.yaml")
    beside = re.match(r"# yaml-language-server: \$schema=(\S+)", text)[1]
    assert (tmp_path / "own" / beside).read_text("utf-8") == run("bank", "schema").stdout
    assert complaints("problem", text) == []


def test_new_overwrites_nothing(tmp_path):
    mine = [tmp_path / name for name in ("first.yaml", "other.yml", "problem.schema.json")]
    for path in mine:
        path.write_text("mine")
    for name in "first", "other":
        assert "already exists" in run("bank", "new", name, "--out", tmp_path, status=1).output
    assert "left alone" in run("bank", "new", "second", "--out", tmp_path).stderr
    assert [path.read_text() for path in mine] == ["mine"] * 3


@pytest.mark.parametrize("name", ["My Problem", "../up", "a.yaml", "", "con", "a\n", "a" * 300])
def test_new_refuses_what_cannot_be_an_id(tmp_path, name):
    assert "cannot be" in run("bank", "new", name, "--out", tmp_path / "own", status=1).output
    assert not list(tmp_path.iterdir())


def test_the_example_in_the_manual_passes(tmp_path):
    example = re.search(r"```yaml\n(.*?)```", (ROOT / "docs" / "authoring.md").read_text("utf-8"), re.DOTALL)[
        1
    ]
    (tmp_path / "example.yaml").write_text(example, encoding="utf-8")
    assert_proved(tmp_path / "example.yaml")
    assert complaints("problem", example) == []


@pytest.mark.parametrize("kind", ["problem", "assignment"])
def test_the_schemas_in_the_docs_are_current(kind):
    text = run("bank", "schema", kind).stdout
    Draft7Validator.check_schema(json.loads(text))
    path = f"docs/{kind}.schema.json"
    assert (ROOT / path).read_text("utf-8") == text, f"run: grader bank schema {kind} > {path}"


def test_the_schema_accepts_every_shipped_problem():
    found = {path.stem: complaints("problem", path.read_text("utf-8")) for path in PROBLEMS}
    assert found == {name: [] for name in IDS}


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("\nrequire:", "\nrequires:"),
        ("\ntopic:", "\n#topic:"),
        ("must_be: positive", "must_be: postive"),
        ("from: 40", "form: 40"),
        ("from: 40", "from: forty"),
        ("length: crank", "lenght: crank"),
        ("kind: linkage", "kind: linkages"),
        ("    axes: O", "    axis: O"),
        ("{en: Its angle", "{eng: Its angle"),
        ("    say:", "    says:"),
        ("\nask:", "\ncases: {one: {steps: {omega: {iss: 1}}}}\nask:"),
    ],
)
def test_the_schema_rejects_a_slip_in_a_problem(right, wrong):
    text = (SAMPLES / "problem.yaml").read_text("utf-8")
    assert right in text
    assert complaints("problem", text.replace(right, wrong, 1))


def test_the_schema_of_assignments_takes_every_setting_and_no_slip():
    text = re.sub(r"(?m)^# (\w+: )", r"\1", (SAMPLES / "assignment.yaml").read_text("utf-8"))
    assert "\ndue:" in text
    assert complaints("assignment", text) == []
    short = "id: 7\ntitle: T\nlanguage: Spanish\nscale: 10\nbanks: own\ndue: 2027-03-02\n"
    short += "problems: [four-bar, {id: a, parts: b}]"
    assert complaints("assignment", short) == []
    for right, wrong in (
        ("title:", "titel:"),
        ("water-pump}", "water-pump, point: 7}"),
        ("per_day", "a_day"),
        ("draw: 10", "draw: 0"),
    ):
        assert complaints("assignment", text.replace(right, wrong, 1)), wrong


@pytest.mark.parametrize("topic", [*BANK, "theory"])
def test_each_topic_has_an_assignment_that_accepts_its_key(tmp_path, topic):
    run("init", tmp_path, "--topic", topic)
    text = (tmp_path / "assignment.yaml").read_text("utf-8")
    assert complaints("assignment", text) == []
    assert {entry["id"] for entry in loaded(text)["problems"]} & set(BANK.get(topic, topic).split())
    assert_accepts_its_key(Initialised(tmp_path))


def test_an_unknown_topic_lists_the_known_ones(tmp_path):
    assert "cams, dynamics, exam" in run("init", tmp_path, "--topic", "../demo", status=1).output
    assert not list(tmp_path.iterdir())


def test_the_bank_lists_its_91_problems():
    listed = json.loads(run("bank", "list", "--json").stdout)
    assert len(listed) == 91
    assert {(e["topic"], e["id"]) for e in listed} == {(t, name) for t in BANK for name in BANK[t].split()}


@pytest.mark.parametrize("language", ["en", "es"])
def test_an_assignment_of_the_whole_bank_issues_and_accepts_its_key(tmp_path, language):
    course = Course(
        tmp_path, 1, "".join(f"  - {name}\n" for name in IDS), language=language, formats="pdf,csv"
    )
    assert {item.split(".")[0] for item in course.keys()["s1"]} == {f"P{n}" for n in range(1, len(IDS) + 1)}
    assert (course.out / "students" / "s1" / "sheet.pdf").read_bytes().startswith(b"%PDF")
    assert_accepts_its_key(course)


def own_course(folder: Path, entry, settings="", students=4):
    run("bank", "new", "yoke", "--out", folder / "own")
    return Course(folder, students, f"  - {entry}", f"banks: [own]\n{settings}")


def verdicts_when_off_by(course, share):
    answers = {
        who: {item: f"{float(key) * (1 + share):.9f}" for item, key in own.items()}
        for who, own in course.keys().items()
    }
    return {
        (item, row["verdict"] == "correct")
        for own in course.mark(answers).values()
        for item, row in own.items()
    }


def test_an_own_problem_comes_before_the_banks(tmp_path):
    assert "also in the bank" in run("bank", "new", "four-bar", "--out", tmp_path / "own").stderr
    course = Course(tmp_path, 2, "  - four-bar", "banks: own")
    assert list(course.keys()["s1"]) == ["P1.v_yoke", "P1.a_yoke"]
    assert_accepts_its_key(course)


def test_parts_pick_groups_and_single_answers(tmp_path):
    ask = loaded((ROOT / "problem_bank" / "exam" / "water-pump.yaml").read_text("utf-8"))["ask"]
    part, last = next(iter(ask.values()))["part"], list(ask)[-1]
    course = Course(tmp_path, 2, f"  - {{id: water-pump, points: 4, parts: [{part}, {last}]}}")
    assert list(course.keys()["s1"]) == [
        f"P1.{name}" for name in ask if ask[name]["part"] == part or name == last
    ]
    assert_accepts_its_key(course)
    assert course.grades()["s1"] == ("graded", 4)


def test_cases_limit_what_is_drawn(tmp_path):
    run("bank", "new", "yoke", "--out", tmp_path / "own")
    with (tmp_path / "own" / "yoke.yaml").open("a", encoding="utf-8") as file:
        file.write("cases:\n")
        file.writelines(
            f"  {name}: {{given: {{crank: {{from: {n}, to: {n}}}}}}}\n"
            for name, n in [("s", 10), ("m", 20), ("l", 30)]
        )
    course = Course(tmp_path, 12, "  - {id: yoke, cases: [s, l]}", "banks: own")
    assert {own["crank"] for own in course.givens().values()} == {10, 30}


def test_given_changes_a_range_lists_values_or_fixes_one(tmp_path):
    entry = "{id: yoke, given: {crank: {from: 200, to: 230, step: 10}, theta: [25, 65], speed: 60}}"
    course = own_course(tmp_path, entry, students=8)
    drawn = {(own["crank"], own["theta"], own["speed"]) for own in course.givens().values()}
    assert drawn == {(crank, theta, 60) for crank in (200, 210, 220, 230) for theta in (25, 65)}
    assert_accepts_its_key(course)


def test_ask_changes_the_points_and_the_band_of_one_answer(tmp_path):
    course = own_course(tmp_path, "{id: yoke, ask: {v_yoke: {points: 3, within: 5%}}}")
    points = {row["item"]: float(row["points"]) for row in rows(course.out / "instructor" / "key.csv")}
    assert points == {"P1.v_yoke": 3, "P1.a_yoke": 1}
    assert verdicts_when_off_by(course, 0.04) == {("P1.v_yoke", True), ("P1.a_yoke", False)}


@pytest.mark.parametrize(("entry", "band"), [("yoke", 0.03), ("{id: yoke, tolerance: 0.5%}", 0.005)])
def test_an_entrys_tolerance_comes_before_the_assignments(tmp_path, entry, band):
    course = own_course(tmp_path, entry, "tolerance: 3%")
    assert {right for _, right in verdicts_when_off_by(course, 0.95 * band)} == {True}
    assert {right for _, right in verdicts_when_off_by(course, 1.05 * band)} == {False}


@pytest.mark.parametrize("change", ["parts: [z]", "cases: [z]", "given: {z: 1}", "ask: {z: {points: 1}}"])
def test_a_change_to_what_a_problem_lacks_is_refused_with_its_line(tmp_path, change):
    path = tmp_path / "a.yaml"
    path.write_text(f"id: a\ntitle: A\nproblems:\n  - {{id: four-bar, {change}}}\n")
    said = run(
        "generate", path, "--roster", SAMPLES / "roster.csv", "--out", tmp_path / "out", status=1
    ).output
    assert "a.yaml:4" in said
    assert '"z"' in said
