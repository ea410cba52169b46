"""A design of real quantities, through every way in and out."""

import re

import numpy as np
import pytest
from pypdf import PdfReader

from grader.web.student.app import create_app, stop_background_work
from tests.helpers import ROOT, Course, run, solve
from tests.pdf.viewers import with_pypdf
from tests.web.served import Site, verdicts, words

PROBLEM = (
    "  - {id: slider-crank-synthesis, given: {stroke: 200, time_ratio: 1.3, offset: 100, new_ratio: 1.2}}"
)
# Crank, rod and offset. B goes from √(176.1² − 90²) = 151.4 mm to √(362.7² − 90²) = 351.4 mm, and the lines to those
# places make asin(90/176.1) − asin(90/362.7) = 16.36°, for a time ratio of 1.2.
GOOD = "(93.3; 269.4; 90)"
# Here they make 20°, for 1.25.
TOO_QUICK = "(91.72; 247.07; 90)"


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return Course(tmp_path_factory.mktemp("designs"), 9, PROBLEM, "checks: 5")


def feedback(course, who):
    return (course.out / "reports" / "feedback" / f"{who}.html").read_text("utf-8")


def slider_stroke(page):
    """How far the slider of the animation goes, over the width of the strip that is the stroke required."""
    film = page.partition('class="moving"')[2]
    strip = re.search(r'<path d="M([^"]+)Z"[^>]*fill="#eee"', film)[1]
    shifts = re.search(r'type="translate" values="([^"]+)"', film)[1]
    return np.ptp([float(shift.split()[0]) for shift in shifts.split(";")]) / np.ptp(
        [float(corner.split()[0]) for corner in strip.split("L")]
    )


def test_files_are_marked_and_each_student_sees_their_own_linkage(course):
    designs = {
        GOOD: "correct",
        "9.33 cm, 0.2694 m, -90 mm": "correct",
        "(46.65; 134.7; 45)": "wrong-stroke",
        "(93; 150; 90)": "crank-cannot-turn",
        "(20; 30; 90)": "cannot-assemble",
        "(0; 269; 90)": "no-length",
        "(1e12; 2e12; 90)": "wrong-stroke",
        TOO_QUICK: "wrong-time-ratio",
    }
    answers = {who: {"P1.lengths": text} for who, text in zip(course.ids, designs, strict=False)}
    answers["s1"]["P1.own_far"], answers["s9"] = "351.4", {"P1.lengths": TOO_QUICK, "P1.new_between": "20"}
    course.grade(course.hand_in(answers), feedback="html")
    items = course.items()
    told = [items[who]["P1.lengths"] for who in course.ids]
    assert [row["reason"] or row["verdict"] for row in told[:8]] == list(designs.values())
    assert (told[8]["verdict"], items["s1"]["P1.own_far"]["verdict"]) == ("carried", "correct")
    assert slider_stroke(feedback(course, "s1")) == pytest.approx(1, abs=0.01)
    assert slider_stroke(feedback(course, "s3")) == pytest.approx(0.5, abs=0.01)
    assert '<input type="checkbox" checked>' in feedback(course, "s1")
    assert "Its stroke is 100 mm, and not 200 mm" in words(feedback(course, "s3"))
    assert "locks at 320° and at 220°" in words(feedback(course, "s4"))  # where 93 sin θ = 90 − 150
    for who in "s5", "s6":
        assert "Your design. It cannot be assembled" in words(feedback(course, who))
        assert "animateTransform" not in feedback(course, who)


def test_the_boxes_of_a_pdf_are_read_and_its_feedback_has_a_still(tmp_path):
    boxes = {f"P1.lengths [{n}]": text for n, text in enumerate(("93.3", "26.94 cm", "90"), 1)}
    own, sheet = Course(tmp_path, 1, PROBLEM, formats="pdf"), tmp_path / "s1.pdf"
    sheet.write_bytes(with_pypdf((own.out / "students" / "s1" / "sheet.pdf").read_bytes(), boxes))
    own.grade(sheet, feedback="pdf")
    assert own.items()["s1"]["P1.lengths"]["verdict"] == "correct"
    text = " ".join(page.extract_text() for page in PdfReader(own.out / "reports/feedback/s1.pdf").pages)
    assert "The shaded strip is the stroke required" in " ".join(text.split())


def test_a_check_on_the_students_page_sets_their_linkage_moving(course):
    site = Site(course)
    try:
        page = site.press("s2", "check", {"P1.lengths": "(46.65; 134.7; 45)"}).text
        assert verdicts(page) == {"P1.lengths": "wrong"}
        assert "Its stroke is 100 mm" in words(page)
        assert slider_stroke(page.partition('class="design"')[2]) == pytest.approx(0.5, abs=0.01)
        assert verdicts(site.press("s2", "check", {"P1.lengths": GOOD}).text) == {"P1.lengths": "correct"}
    finally:
        stop_background_work(site.app)


def test_the_practice_site_shows_a_design_that_is_a_matrix():
    key = solve("three-position-synthesis", "--seed", "abc")["answers"]["pivots"]["value"]
    client, address = create_app().test_client(), "/practice/three-position-synthesis/abc"
    page = client.post(address, data={"P1.pivots": str(key), "action": "check"}).text
    assert verdicts(page) == {"P1.pivots": "correct"}
    assert "animateTransform" in page.partition('class="design"')[2]


def test_the_export_to_moodle_says_that_it_leaves_the_design_out(course):
    said = " ".join(run("export", "moodle-xml", course.assignment, "--variants", 1).output.split())
    assert re.search(r"cannot mark designs[^.]*P1\.lengths", said)
    assert re.search(r"depend on the student's design[^.]*P1\.own_far", said)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("    figures: 3\n", "", 'so add "figures: 3"'),
        ("    figures: 3\n", "    within: 1%\n", "write each tolerance into its condition"),
        ("found: own_stroke", "found: own_strok", '"found" must name a step'),
        ("own_coupler <= 2*stroke", "own_coupler <= stroke", 'the key breaks the condition "rod-too-long"'),
    ],
)
def test_bank_check_says_what_is_wrong_with_a_design(tmp_path, old, new, said):
    text = (ROOT / "problem_bank/synthesis/slider-crank-synthesis.yaml").read_text("utf-8")
    (tmp_path / "slider-crank-synthesis.yaml").write_text(text.replace(old, new), "utf-8")
    assert (
        said
        in run("bank", "check", tmp_path / "slider-crank-synthesis.yaml", "--variants", 2, status=1).output
    )


@pytest.mark.parametrize("problem", ["crank-rocker-synthesis", "function-generator"])
def test_the_worked_solution_shows_its_own_design(problem, tmp_path):
    run("bank", "show", problem, "--solution", "--out", tmp_path / "sheet.html")
    assert "The design of this solution" in (tmp_path / "sheet.html").read_text("utf-8")
