"""Levels, times, and points that follow time."""

import json
import random

import pytest
import yaml

from grader.bank.catalogue import find_problem
from grader.bank.load import load_problem
from grader.bank.syllabus import course_order, topic_name
from grader.course.assignment import Assignment
from grader.course.record import Record
from grader.course.weights import problem_points, uneven_points
from grader.files.yaml import parse_yaml
from grader.messages.errors import GraderError
from grader.workflows.find_problems import load_problems
from tests.helpers import run
from tests.toy import TOY


def issued(problems, settings=""):
    source = parse_yaml(f"id: a\ntitle: A\n{settings}\nproblems: {problems}", "a.yaml")
    return Record("", source, load_problems(source, source.validate(Assignment), []))


def toy(**keys):
    return load_problem(parse_yaml(TOY, "toy.yaml").patched({key: str(value) for key, value in keys.items()}))


def shared(minutes, problems=None):
    text = f"id: a\ntitle: A\nweigh: time\nproblems: {problems or ['toy'] * len(minutes)}"
    return problem_points(
        parse_yaml(text, "a.yaml").validate(Assignment), [toy(minutes=own) for own in minutes]
    )


def test_every_bundled_problem_has_a_level_and_a_time():
    for entry in json.loads(run("bank", "list", "--json").stdout):
        written = find_problem(entry["id"]).data
        assert (entry["level"], entry["minutes"]) == (written["level"], float(written["minutes"]))


def test_a_course_goes_by_topic_then_level_then_time():
    rows = [
        ("linkages", "basic", 20),
        ("linkages", "intermediate", 5),
        ("linkages", "intermediate", 9),
        ("gears", "basic", 5),
        ("exam", "basic", 5),
        ("belt-drives", "advanced", 5),
        ("springs", "basic", 5),
    ]
    problems = [toy(topic=topic, level=level, minutes=minutes) for topic, level, minutes in rows]
    assert course_order(reversed(problems)) == problems
    assert [topic_name(topic).say("es") for topic in ("gears", "belt-drives")] == [
        "Engranajes",
        "Belt drives",
    ]


def test_time_follows_what_is_asked():
    problems = "[theory, {id: theory, draw: 4}, water-pump, {id: water-pump, parts: [speeds]}]"
    ten, four, whole, part = (problem.minutes for problem in issued(problems).problems)
    assert four == round(0.4 * ten)
    assert whole / 8 < part < whole / 2
    assert 3 < toy().minutes < 30


def test_points_are_shared_by_time():
    assert shared([30, 15, 5]) == [6, 3, 1]
    assert shared([30, 15, 5], "[{id: toy, points: 2}, toy, toy]") == [2, 6, 2]
    dice = random.Random(1)
    for count in (1, 3, 7, 30):
        minutes = [dice.randint(3, 60) for _ in range(count)]
        points = shared(minutes)
        assert sum(points) == pytest.approx(10)
        assert points == pytest.approx([10 * own / sum(minutes) for own in minutes], rel=0.2)
    with pytest.raises(GraderError, match="leave none"):
        shared([5, 5], "[{id: toy, points: 10}, toy]")


def test_without_weigh_points_are_the_problems_own_and_a_gross_mismatch_is_said():
    record = issued("[rotor-two-plane, vector-angle]")
    assert problem_points(record.assignment, record.problems) == pytest.approx([2, 10])
    assert "weigh: time" in str(*uneven_points(record.assignment, record.problems))
    record = issued("[{id: rotor-two-plane, points: 1}, {id: vector-angle, points: 9}]")
    assert uneven_points(record.assignment, record.problems) == []


@pytest.mark.parametrize("topic", ["exam", "balancing", "cams", "gears", "linkages", "motion"])
def test_a_ready_made_assignment_weighs_by_time_and_says_how_long_it_takes(tmp_path, topic):
    run("init", tmp_path, "--topic", topic)
    text = (tmp_path / "assignment.yaml").read_text("utf-8")
    written = yaml.safe_load(text)
    record = issued(json.dumps(written["problems"]), f"weigh: {written['weigh']}")
    minutes = [problem.minutes for problem in record.problems]
    for position, own in enumerate(minutes, 1):
        points = sum(points for item, points in record.points.items() if item.startswith(f"P{position}."))
        assert points == pytest.approx(10 * own / sum(minutes), abs=0.1)
    assert f"about {5 * round(sum(minutes) / 5)} minutes" in text
