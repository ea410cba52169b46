"""A term with something of every kind in it, as each version of the stored formats keeps it.

Never regenerate a sample: it stands for the folders that instructors already have. In each, on the toy problem:

- s1 sent a file with one slip, the instructor chose it, and then another file came.
- s2 was given half a point for an unreadable answer, which they then changed. They were late, but have an extension.
- s3 handed in twice on the page, late. The second was withdrawn, and the first has one slip.
- s4 sent a damaged zip, s5 only saved a draft, and the file of s6 was saved over by a blank one of s1.
- From format 3 on, a private document was given and withdrawn, and Moodle's worksheet has an extension for s5.
- From format 4 on, the sheets have a letterhead and number their items.
- Format 5 is the same term, with its record in format 3.
"""

import json
import shutil

import pytest

from tests.helpers import ROOT, rows, run, write_csv
from tests.toy import toy_course
from tests.web.served import Site, links

TERMS = ROOT / "tests" / "data" / "terms"
GRADES = {
    "s1": ("review", 7),
    "s2": ("review", 7.5),
    "s3": ("graded", 7 * 0.75),
    "s4": ("review", 0),
    "s5": ("review", 0),
    "s6": ("review", 8),
}
REVIEWS = [
    ("s1", "in/first.csv", "several-submissions"),
    ("s1", "in/later.csv", "several-submissions"),
    ("s2", "in/second.csv", "changed-since-override"),
    ("s4", "in/s4.zip", "damaged"),
    ("s5", "page/draft-s5", "draft"),
    ("s6", "", "no-time"),
]


@pytest.fixture(params=sorted(path.name for path in TERMS.iterdir()))
def term(request, tmp_path):
    course = toy_course(tmp_path, 1)
    course.out = shutil.copytree(TERMS / request.param, tmp_path / "stored")
    return course


def test_it_grades_as_it_did_and_goes_on_doing_so(term):
    for _ in range(2):
        term.grade()
        assert term.grades() == GRADES
        reviews = term.report("review")
        assert [(row["student_id"], row["file"], row["reason"]) for row in reviews] == REVIEWS
        assert '"three or so"' in reviews[2]["detail"]
        assert reviews[3]["detail"].startswith("The file is damaged")
        # The earlier versions did not count the file that was saved over.
        assert {row["student_id"] for row in term.report("changes")} <= {"s6"}


def test_its_links_and_drafts_still_work(term):
    before = links(term)
    site = Site(term)
    assert links(term) == before
    assert 'value="4.25"' in site.get("s5").text


def test_its_marks_can_be_exported_without_grading_again(term, tmp_path):
    header = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Term (1)")
    table = [header, ("Points Possible", "", "", "", "", "8"), ("Placeholder 3", "103", "s3", "s3", "A", "")]
    into, out = write_csv(tmp_path / "canvas.csv", table), tmp_path / "upload.csv"
    run("export", "grades", term.out, "--into", into, "--out", out)
    assert float(rows(out)[-1]["Term (1)"]) == 7 * 0.75


@pytest.mark.parametrize("lost", ["self-check.sqlite", "received/*.json"])
def test_a_hand_in_on_the_page_survives_the_loss_of_either_copy(term, lost):
    for path in (term.out / "instructor").glob(lost):
        path.unlink()
    term.grade()
    assert term.grades()["s3"] == GRADES["s3"]


def test_a_format_1_hand_in_with_no_copy_left_goes_to_review(tmp_path):
    course = toy_course(tmp_path, 1)
    course.out = shutil.copytree(TERMS / "format-1", tmp_path / "stored")
    for path in [
        course.out / "instructor" / "self-check.sqlite",
        *course.out.glob("instructor/received/*.json"),
    ]:
        path.unlink()
    course.grade()
    assert ("s3", "", "lost-copy") in course.reviews()


def shape(value):
    """The keys of JSON data, at every depth."""
    if isinstance(value, dict):
        return {key: shape(member) for key, member in value.items()}
    return [shape(member) for member in value] if isinstance(value, list) else None


@pytest.mark.parametrize("name", ["record.json", "received.json", "last-run.json", "decisions.json"])
def test_what_is_written_today_has_the_keys_of_the_newest_sample(tmp_path, name):
    """If this fails, the format has changed: raise its version, migrate the old one and add a sample."""
    newest = max(TERMS.iterdir())
    course = toy_course(tmp_path, 1)
    course.out = shutil.copytree(newest, tmp_path / "stored")
    course.grade("--corrected", tmp_path / "own" / "toy.yaml")
    written, sample = (
        json.loads((folder / "instructor" / name).read_bytes()) for folder in (course.out, newest)
    )
    assert (written["format"], shape(written["content"])) == (sample["format"], shape(sample["content"]))
