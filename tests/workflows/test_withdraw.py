import shutil

import pytest

from tests.helpers import run
from tests.toy import paper, toy_course
from tests.web.served import Site


@pytest.fixture
def toy(tmp_path):
    return toy_course(tmp_path / "course")


def withdraw(course, *words, status=0):
    return run("withdraw", course.out, *words, status=status).output


def holds(course, text):
    return any(text in path.read_bytes() for path in course.out.rglob("*") if path.is_file())


@pytest.mark.parametrize("zipped", [False, True])
def test_one_command_takes_back_a_folder_of_private_files(toy, tmp_path, zipped):
    (private := tmp_path / "private").mkdir()
    for number in range(40):
        (private / f"{number}.pdf").write_bytes(b"%PDF-1.4 payslip " + bytes([number]))
    given = shutil.make_archive(private, "zip", private) if zipped else private
    toy.grade(toy.hand_in({"s1": paper()}), given)
    assert len(toy.reviews()) == 40
    assert "Withdrew 40 files" in withdraw(toy, given)
    for _ in range(2):
        assert (toy.reviews(), toy.grades()["s1"]) == ([], ("graded", 8))
        assert list(toy.uses().values()).count("withdrawn") == 40
        assert not holds(toy, b"payslip")
        assert "because you withdrew them" in toy.grade(given).output
    assert len(list(private.iterdir())) == 40


@pytest.mark.parametrize("how", ["command", "row"])
@pytest.mark.parametrize("move", [shutil.move, shutil.copytree])
@pytest.mark.parametrize("given", ["in", ".", "in/old.csv"])
def test_it_stays_withdrawn_when_the_course_folder_is_renamed(toy, tmp_path, how, move, given):
    old = toy.hand_in({"s1": paper()}, "in/old.csv")
    toy.grade(toy.folder / given)
    if how == "command":
        withdraw(toy, old)
    else:
        toy.override(",,,,,old.csv,yes")
        toy.grade()
    move(toy.folder, tmp_path / "renamed")
    toy.out = tmp_path / "renamed" / "issued"
    toy.grade(tmp_path / "renamed" / given)
    assert (toy.grades()["s1"], toy.reviews()) == (("missing", 0), [])


def test_a_file_is_still_its_students_and_can_be_replaced_after_the_folder_is_renamed(toy, tmp_path):
    toy.override("s1,,,,,anonymous.csv,")
    toy.hand_in({"": paper()}, "in/anonymous.csv")
    toy.hand_in({"s2": paper(a="9")}, "in/b.csv")
    toy.grade(toy.folder / "in")
    toy.folder = toy.folder.rename(tmp_path / "renamed")
    toy.out = toy.folder / "issued"
    toy.grade(toy.folder / "in")
    toy.grade(toy.hand_in({"s2": paper()}, "in/b.csv"))
    assert (list(toy.grades().values())[:2], toy.reviews()) == ([("graded", 8)] * 2, [])


def test_it_undoes_a_file_that_was_saved_over_another(toy):
    toy.mark({"s1": paper()})
    toy.mark({"s1": paper(a="9")})
    assert "still stands: answers.csv (replaced)" in withdraw(toy, toy.folder / "answers.csv")
    assert toy.grades()["s1"] == ("graded", 8)
    toy.mark({"s1": paper(a="9", count="9")})
    assert toy.grades()["s1"] == ("graded", 6)


def test_the_only_copy_of_somebodys_answers_is_kept_and_can_be_brought_back(toy):
    toy.mark({"s1": paper()})
    toy.mark({"s2": paper()})
    assert "their copies were kept" in withdraw(toy, "answers.csv (replaced)")
    withdraw(toy, "answers.csv")
    assert {status for status, _ in toy.grades().values()} == {"missing"}
    withdraw(toy, "--undo", "answers.csv (replaced)", "answers.csv")
    assert list(toy.grades().values())[:2] == [("graded", 8)] * 2


def test_a_file_that_went_with_its_folder_comes_back_when_it_is_given_by_name(toy):
    work = toy.hand_in({"s1": paper()}, "downloads/work.csv")
    toy.grade(work.parent)
    withdraw(toy, work.parent)
    toy.grade(work)
    assert toy.grades()["s1"] == ("graded", 8)


def test_a_copy_that_another_file_shares_is_kept(toy):
    toy.grade(toy.hand_in({"s1": paper()}, "a.csv"), toy.hand_in({"s1": paper()}, "b.csv"))
    withdraw(toy, toy.folder / "a.csv")
    assert (toy.grades()["s1"], toy.uses()) == (("graded", 8), {"a.csv": "withdrawn", "b.csv": "counted"})


def test_a_hand_in_on_the_page_can_be_withdrawn(toy):
    Site(toy).press("s1", "hand-in", paper())
    toy.grade()
    withdraw(toy, "page/1.json")
    toy.grade()
    assert toy.grades()["s1"] == ("missing", 0)


def test_feedback_is_brought_up_to_date_and_shows_no_more_than_before(toy):
    toy.hand_in({"s1": paper(a="9")}, "in/1.csv")
    toy.grade(toy.folder / "in", toy.hand_in({"s2": paper()}), "--reveal", "verdicts", feedback="html")
    pages = toy.out / "reports" / "feedback"
    before = (pages / "s1.html").read_bytes()
    withdraw(toy, "answers.csv")
    assert {path.name: path.read_bytes() for path in pages.iterdir()} == {"s1.html": before}


@pytest.mark.parametrize(
    ("name", "said"),
    [("nowhere", "nothing was taken in"), ("x.csv", "could be any"), ("a/x.csv#s1", "one paper")],
)
def test_a_name_that_is_not_clear_changes_nothing(toy, name, said):
    toy.hand_in({"s1": paper(), "s2": paper()}, "in/a/x.csv")
    toy.hand_in({"s3": paper()}, "in/b/x.csv")
    toy.grade(toy.folder / "in")
    assert said in withdraw(toy, "in/b/x.csv", name, status=1)
    toy.grade()
    assert toy.grades() == dict.fromkeys(toy.ids, ("graded", 8))
