import html
import re

import pytest
from pypdf import PdfReader

from tests.helpers import Course

PUMP = (
    "  - {id: water-pump, given: {diff_carrier_speed: 300, worm_starts: 1, wheel_teeth: 40, sun_teeth: 40, "
)
PUMP += "ring_teeth: 80, guide_x: -5, theta: 120, force_y: 1}}"
ANSWERS = {
    "P1.worm_speed": "600",
    "P1.sun_speed": "15,0 rad/s",
    "P1.carrier_speed": "7,5",
    "P1.v_B": "(0; -150)",
    "P1.torque": "5",
}


@pytest.fixture(scope="module")
def pump(tmp_path_factory):
    course = Course(tmp_path_factory.mktemp("feedback"), 2, PUMP)
    course.mark({"s1": ANSWERS | {"P1.a_B": "<b>$x$ {torque}</b>"}})
    return course


def text_of(course, *options):
    course.grade(*options, feedback="html")
    page = (course.out / "reports" / "feedback" / "s1.html").read_text("utf-8")
    return html.unescape(re.sub(r"(?s)<svg.*?</svg>|<style.*?</style>|<[^>]*>", "", page))


def test_feedback_explains_each_mark_and_works_the_solution(pump):
    text = text_of(pump)
    for expected in (
        "1.4 / 7",
        "15,0 rad/sRead as 15rad/s",
        "The tooth ratio relates speeds measured from the carrier",
        "Worked correctly from your own 1c",
        "so divide by the cosine",
        "Right answer: 20N·dm",
        "This mark is provisional",
        "<b>$x$ {torque}</b>",
        "=15rad/s⋅4040+80=5rad/s",  # the substitution, and its result
        "=(0,10003)dm/s²≈(0,1732.1)dm/s²",  # 1000√3
    ):
        assert expected in text
    assert not (pump.out / "reports" / "feedback" / "s2.html").exists()


def test_keys_and_solutions_can_be_withheld(pump):
    keys, verdicts = text_of(pump, "--reveal", "keys"), text_of(pump, "--reveal", "verdicts")
    assert "1732.1" in keys
    assert "Worked solution" not in keys
    assert "Followed through" in verdicts
    assert not re.search("1732|Right answer|Worked solution|86.6", verdicts)


def test_no_feedback_outlives_the_run_that_scored_it(pump):
    folder = pump.out / "reports" / "feedback"
    text_of(pump)
    pump.grade(feedback="pdf")
    assert [path.name for path in folder.iterdir()] == ["s1.pdf"]
    assert "Worked solution" in "".join(page.extract_text() for page in PdfReader(folder / "s1.pdf").pages)
    pump.grade(feedback="none")
    assert list(folder.iterdir()) == []
