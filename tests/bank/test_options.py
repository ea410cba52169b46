"""No sheet has the same option twice."""

import json

import pytest

from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.files.yaml import Document, parse_yaml, read_yaml
from grader.messages.errors import GraderError
from tests.helpers import ROOT, run

REPEATED = ROOT / "tests/data/repeated-option.yaml"
CHOICE = """\
id: longer
topic: tests
title: Longer
text: Which is longer?
given:
  a: {one_of: [1, 2, 3], unit: m, label: a}
  b: {one_of: [3, 4], unit: m, label: b}
steps:
  longer: {is: 2, same_as: 2}
ask:
  longer: {label: The longer, options: ["{a}", "{b}"]}
"""
SEEDS = [bytes([n]) for n in range(30)]


def question(**keys):
    return read_yaml(REPEATED).patched({"questions": {"one": keys}})


def test_a_right_option_among_the_wrong_ones_is_refused_but_a_record_still_opens():
    said = run("bank", "check", REPEATED, status=1).output
    assert 'questions.one.wrong.1: "7.2" is both a right and a wrong option' in said
    assert list(load_problem(Document("record", read_yaml(REPEATED).data)).questions) == ["one"]


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("The crank", ["the  Crank."]),
        ("20 mm", ["3", "20mm"]),
        ("7.2", ["7,20"]),
        ("-3", ["−3"]),
        ("$pi*z$", ["$pi * z$"]),
        ("2", ["$2$"]),
        ({"en": "Crank", "es": "Biela"}, [{"en": "Rod", "es": "biela"}]),
        ({"en": "Rod", "es": "Manivela"}, [{"en": "rod", "es": "Biela"}]),
        ("A", ["B", "C", "b"]),
        (["A", "a"], ["B"]),
        ("A", ["none of these"]),
    ],
)
def test_options_that_read_the_same_are_refused(right, wrong):
    with pytest.raises(GraderError, match="Change or remove one"):
        load_problem(question(right=right, wrong=wrong, none_of_these=True))


@pytest.mark.parametrize(
    ("right", "wrong"), [("$r$", "$R$"), ("10", "100"), ("1.000", "1"), ("3", "-3"), ("x²", "x2")]
)
def test_options_that_differ_are_kept(right, wrong):
    assert load_problem(question(right=right, wrong=[wrong])).questions["one"].wrong[0].en == wrong


def test_a_repeat_in_a_pool_is_reported_in_the_pool(tmp_path):
    data = read_yaml(REPEATED).data
    (tmp_path / "gears.pool.yaml").write_text(json.dumps({"questions": data.pop("questions")}))
    (tmp_path / "mc.yaml").write_text(json.dumps(data | {"pools": "."}))
    assert "gears.pool.yaml:1: questions.one.wrong.1" in run("solve", tmp_path / "mc.yaml", status=1).output


def test_the_options_of_a_step_must_differ_too():
    with pytest.raises(GraderError, match=r"p\.yaml:11: ask\.longer\.options\.2: the option"):
        load_problem(parse_yaml(CHOICE.replace("{b}", "{a}"), "p.yaml"))


@pytest.mark.parametrize("second", ["{b}", "3 m"])
def test_options_that_come_out_the_same_for_some_numbers_are_refused(second):
    text = CHOICE.replace("{b}", second)
    with pytest.raises(GraderError, match="two options of longer are the same for a=3m"):
        draw_variants(load_problem(parse_yaml(text, "p.yaml")), SEEDS)
    mended = parse_yaml(text + "require: [a < 3 m]\n", "p.yaml")
    issued = Document("record", parse_yaml(text, "p.yaml").data)
    for source in (mended, issued):
        variants = draw_variants(load_problem(source), SEEDS, distinct=False).variants
        assert not [own for own in variants if own.givens == {"a": 3, "b": 3}]


def test_options_that_have_an_order_of_their_own_keep_it():
    problem = load_problem(find_problem("flywheel-diagram"))
    variants = draw_variants(problem, [b"a", b"b", b"c"]).variants
    assert [variant.order["fastest"] for variant in variants] == [[1, 2, 3, 4, 5, 6, 7]] * 3
