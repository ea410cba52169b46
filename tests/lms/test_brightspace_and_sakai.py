"""Grades go into the gradebooks of Brightspace and Sakai, and come out of their imports as they were given."""

import html
import re

import pytest

from tests.app.driver import App, upload
from tests.lms import importers
from tests.lms.campus import (
    ANA,
    IDS,
    INIGO,
    LMS,
    LUCIA,
    USERNAMES,
    Campus,
    listed_under,
    out_of_ten,
    submissions,
)

BRIGHTSPACE, HOMEWORK = "brightspace-gradebook.csv", ("--column", "Homework 1")
BOTH_IDS = {who: (who, USERNAMES[who]) for who in IDS}


@pytest.fixture(scope="module")
def campus(tmp_path_factory):
    campus = Campus(tmp_path_factory.mktemp("campus"), BRIGHTSPACE)
    campus.grade(submissions("blackboard"))
    return campus


def test_brightspace(campus):
    assert importers.brightspace(campus.fill(BRIGHTSPACE, *HOMEWORK)) == {"Homework 1": out_of_ten(BOTH_IDS)}
    assert listed_under(campus.said, "nothing received") == [LUCIA]
    assert listed_under(campus.said, "will change") == [INIGO]


def test_brightspace_takes_a_zero_and_a_maximum_that_is_not_whole(campus):
    into = campus.edited(BRIGHTSPACE, (",1,,Good", ",,,Good"))
    grades = importers.brightspace(campus.fill(into, "--column", "Homework 2", "--include-missing"))
    assert (grades["Homework 2"][BOTH_IDS[ANA]], grades["Homework 2"][BOTH_IDS[LUCIA]]) == (2.5, 0)


@pytest.mark.parametrize(
    ("heading", "ids"), [("OrgDefinedId", {who: who for who in IDS}), ("Username", USERNAMES)]
)
def test_brightspace_with_one_key(campus, heading, ids):
    lines = [f"{heading},HW Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator"]
    (into := campus.folder / "one-key.csv").write_text(
        "\n".join([*lines, *(f"#{key},,#" for key in ids.values())])
    )
    assert importers.brightspace(campus.fill(into)) == {"HW": out_of_ten({who: (ids[who],) for who in IDS})}


@pytest.mark.parametrize(
    ("column", "said"), [("Homework 3", "Points grade ticked"), ("Attitude", "not graded in points")]
)
def test_a_brightspace_item_without_points_is_refused(campus, column, said):
    assert said in campus.refusal(BRIGHTSPACE, "--column", column)


@pytest.mark.parametrize(("language", "decimal_mark"), [("en", "."), ("es", ",")])
def test_sakai(campus, language, decimal_mark):
    into = f"sakai-gradebook-{language}.csv"
    grades, comments = importers.sakai(campus.fill(into, *HOMEWORK), decimal_mark)
    assert grades == {"Homework 1": out_of_ten(USERNAMES)}
    assert comments["Homework 1"]["aejemplo"] == "[Automatic marking: P1 8/8.] Check that a < b & c."
    grades, _ = importers.sakai(campus.fill(into, "--column", "Homework 2"), decimal_mark)
    assert grades["Homework 2"]["aejemplo"] == 2.5


def test_a_sakai_export_without_names_is_refused(campus):
    (into := campus.folder / "no-names.csv").write_text('"Student ID","HW [10]"\n"aejemplo",\n')
    assert "second column" in campus.refusal(into)


def test_the_apps_button_fills_in_both(campus):
    app = App(campus.folder)
    for name in (BRIGHTSPACE, "sakai-gradebook-es.csv"):
        page = app.post("/a/class/return/grades", download=upload(name, (LMS / name).read_bytes()))
        column = html.unescape(re.search(r'<option value="(Homework 1[^"]*)"', page)[1])
        app.post("/a/class/return/grades", column=column)
        made = app.client.get(f"/a/class/exports/{name.removesuffix('.csv')}-upload.csv").data
        assert made == campus.fill(name, *HOMEWORK)
