"""Only the feedback pages that changed are written again, and none is ever stale."""

import gzip
import json
import os
import random
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import grader
from grader.workflows import feedback, press
from tests.helpers import ROOT, Course, run, write_csv
from tests.toy import TOY, paper, toy_course

RULES = "due: 2026-03-28 23:59\ntimezone: Europe/Madrid\nlate: {per_day: 10%}\nscale: {to: 10, decimals: 1}"
LONG_AGO = 10**18


def pages(out):
    return {path.name: path.read_bytes() for path in (out / "reports" / "feedback").glob("*")}


def backdate(out):
    for path in (out / "reports" / "feedback").iterdir():
        os.utime(path, ns=(LONG_AGO, LONG_AGO))


def touched(out):
    found = (out / "reports" / "feedback").iterdir()
    return sorted(path.name for path in found if path.stat().st_mtime_ns != LONG_AGO)


def from_scratch(course, *options):
    """The pages of a copy of the folder that has no pages and no cache."""
    copy = course.folder / "copy"
    shutil.rmtree(copy, ignore_errors=True)
    shutil.copytree(course.out, copy, ignore=shutil.ignore_patterns("feedback", "cache"))
    run("grade", copy, *options)
    return pages(copy)


@pytest.fixture
def laid_out(monkeypatch):
    """The students whose page is laid out from now on."""
    students, real = [], feedback.feedback_page

    def counting(marks, *rest):
        students.append(marks.student_id)
        return real(marks, *rest)

    monkeypatch.setattr(feedback, "feedback_page", counting)
    return students


@pytest.fixture
def graded(tmp_path):
    course = toy_course(tmp_path, 3, RULES)
    course.grade(course.hand_in({"s1": paper(), "s2": paper(b="12")}), feedback="html")
    backdate(course.out)
    return course


def test_one_decision_rewrites_one_page(graded, laid_out):
    before = pages(graded.out)
    graded.grade(feedback="html")
    assert (laid_out, touched(graded.out)) == ([], [])
    graded.override("s2,P1.b,1,Seen in the office")
    graded.grade(feedback="html")
    assert (laid_out, touched(graded.out)) == (["s2"], ["s2.html"])
    assert pages(graded.out)["s1.html"] == before["s1.html"]
    assert b"Seen in the office" in pages(graded.out)["s2.html"]


@pytest.mark.parametrize(
    "harm", [lambda data: None, lambda data: data[:-9], lambda data: data.replace(b"8 / 8", b"9 / 8")]
)
def test_a_page_that_was_deleted_cut_or_edited_is_written_again(graded, laid_out, harm):
    before, page = pages(graded.out), graded.out / "reports" / "feedback" / "s1.html"
    page.unlink()
    if harmed := harm(before["s1.html"]):
        page.write_bytes(harmed)
        os.utime(page, ns=(LONG_AGO, LONG_AGO))
    graded.grade(feedback="html")
    assert (laid_out, pages(graded.out)) == (["s1"], before)


def test_a_student_who_no_longer_has_marks_loses_their_page(graded):
    graded.override("s3,P1.a,1")
    graded.grade(feedback="html")
    assert sorted(pages(graded.out)) == ["s1.html", "s2.html", "s3.html"]
    graded.override()
    graded.grade(feedback="html")
    assert sorted(pages(graded.out)) == ["s1.html", "s2.html"]


def test_an_unchanged_pdf_is_kept_and_one_with_boxes_is_tried_again(graded, laid_out):
    graded.override("s2,P1.b,1,No font has \U00050000")
    for _ in range(2):
        assert "PDF of s2. Use --feedback html." in graded.grade(feedback="pdf").output
    assert (laid_out, sorted(pages(graded.out))) == (["s1", "s2", "s2"], ["s1.pdf", "s2.pdf"])


def test_a_crash_after_the_reports_leaves_no_page_that_disagrees_with_them(graded, monkeypatch):
    def crash(self, track):
        raise SystemExit(9)

    graded.override("s2,P1.b,1")
    with monkeypatch.context() as patch:
        patch.setattr(feedback.FeedbackPlan, "write", crash)
        graded.grade(feedback="html", status=9)
    assert graded.items()["s2"]["P1.b"]["points"] == "1"
    assert list(pages(graded.out)) == ["s1.html"]
    graded.grade(feedback="html")
    assert pages(graded.out) == from_scratch(graded)


def newer_format(path):
    whole = json.loads(gzip.decompress(path.read_bytes()))
    path.write_bytes(gzip.compress(json.dumps(whole | {"format": 2, "content": "other"}).encode()))


def flip_a_bit(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 1
    path.write_bytes(data)


def into_a_folder(path):
    path.unlink()
    path.mkdir()


@pytest.mark.parametrize(
    "harm", [Path.unlink, flip_a_bit, newer_format, into_a_folder, lambda path: os.truncate(path, 40)]
)
def test_the_cache_is_safe_to_delete_or_damage(graded, harm):
    before, kept = pages(graded.out), list((graded.out / "instructor" / "cache").rglob("*.gz"))
    assert len(kept) == 3
    for path in kept:
        harm(path)
    graded.grade(feedback="html")
    assert (pages(graded.out), touched(graded.out)) == (before, [])


def test_the_cache_moves_with_the_folder_and_keeps_one_file_for_each_student(graded, laid_out):
    graded.out = graded.out.rename(graded.folder / "moved")
    kept = graded.out / "instructor" / "cache" / "students"
    shutil.copy(kept / "s1.json.gz", kept / "gone.json.gz")
    graded.override("s2,P1.b,1")
    graded.grade(feedback="html")
    assert laid_out == ["s2"]
    assert sorted(path.name for path in kept.iterdir()) == ["s1.json.gz", "s2.json.gz"]


def test_each_figure_is_drawn_once_from_issue_to_regrade(tmp_path, monkeypatch):
    from grader.drawing.surface import Surface

    course, drawn, real = Course(tmp_path, 1, formats="pdf"), [], Surface.drawing
    monkeypatch.setattr(Surface, "drawing", lambda self, alt: drawn.append(alt) or real(self, alt))
    course.grade(course.hand_in({"s1": {"P1.torque": "1"}}), feedback="html")
    in_the_sheet = pages(course.out)["s1.html"].partition(b"Worked solution")[0].decode()
    assert "Velocity polygon" in drawn
    assert "bevel differential" in in_the_sheet
    assert not [alt for alt in drawn if "bevel differential" in alt]
    drawn.clear()
    course.grade(feedback="pdf")
    course.grade(feedback="html")
    assert "Velocity polygon" not in drawn
    assert pages(course.out) == from_scratch(course)


def test_the_usual_rerun_loads_no_sympy_and_starts_no_process(tmp_path):
    course = Course(tmp_path, 2)
    course.grade(course.hand_in({who: {"P1.torque": "1"} for who in course.ids}), feedback="html")
    course.override("s1,P1.torque,0.1,Looked at again")
    script = (
        "import subprocess, sys, grader, pandas; subprocess.Popen.__init__ = None; grader.grade(sys.argv[1]); "
        "print(sorted({'sympy', 'typst'} & set(sys.modules)))"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, course.out], cwd=ROOT, capture_output=True, text=True
    )
    assert done.stdout == "[]\n", done.stderr
    assert b"Looked at again" in pages(course.out)["s1.html"]


def test_an_edit_to_the_code_or_to_a_catalogue_reaches_every_page(tmp_path):
    course = toy_course(tmp_path, 1, language="es")
    course.mark({"s1": paper()})
    package = shutil.copytree(Path(grader.__file__).parent, tmp_path / "checkout" / "grader")

    def page_after(name, old, new):
        (package / name).write_text((package / name).read_text("utf-8").replace(old, new), "utf-8")
        command = [sys.executable, "-m", "grader", "grade", course.out]
        subprocess.run(command, cwd=package.parent, check=True, capture_output=True)
        return pages(course.out)["s1.html"].decode()

    assert "≡" not in page_after("render/substitution.py", "", "")
    assert "<mo>≡</mo>" in page_after(
        "render/substitution.py", '["o", "="], ["o", "≈"]', '["o", "≡"], ["o", "≈"]'
    )
    assert "Se leyó " in page_after(
        "messages/catalogues/es.po", 'msgid "Read as "\nmsgstr "', 'msgid "Read as "\nmsgstr "Se leyó '
    )


def test_the_files_do_not_depend_on_the_number_of_helpers(tmp_path, monkeypatch):
    made = []
    for helpers in (0, 2):
        monkeypatch.setattr(press, "helpers_for", lambda seconds, helpers=helpers: helpers)
        if helpers:
            monkeypatch.setattr(press, "shared_out", by_helpers_alone)
        course = Course(tmp_path / str(helpers), 5, language="es", formats="pdf,html,csv,json,xlsx")
        course.grade(course.hand_in(course.keys()), feedback="html")
        students = {
            path.relative_to(course.out): path.read_bytes() for path in course.out.glob("students/*/*")
        }
        made.append((students, pages(course.out), (course.out / "instructor" / "class.pdf").read_bytes()))
    assert [len(part) for part in made[0][:2]] == [25, 5]
    assert made[0] == made[1]


def by_helpers_alone(work, jobs, helpers):
    """As `shared_out`, but this process takes no job and a job that is handed back fails the test."""
    from collections import deque
    from queue import SimpleQueue

    from grader.workflows.workers import _helper

    waiting, returned = deque(jobs), SimpleQueue()
    with _helper(work, waiting, returned), _helper(work, waiting, returned):
        for _ in jobs:
            call = returned.get(timeout=120)
            assert call.func != work
            yield call()


class Changes:
    """Each public method changes something that a page may show."""

    def __init__(self, course, dice):
        self.course, self.dice, self.options, self.files = course, dice, {}, 0

    def hand_in(self):
        self.files += 1
        typed = self.dice.choice(["8", "8.0", "8 m", "12", "-8", "7", "1e99999", "two", "8000 mm"])
        answers = {self._anyone(): paper(b=typed)}
        self.options["path"] = self.course.hand_in(answers, f"in-{self.files}.csv")

    def decide(self):
        rows = ["{},P1.b,0.5", "{},P1.b,0.5,Generous", "{},P1.b,0.5,Strict", "{},P1.b,,,8", "*,P1.c,,,,,yes"]
        self.course.override(
            *(row.format(self._anyone()) for row in self.dice.sample(rows, self.dice.randrange(3)))
        )

    def hand_in_late(self):
        when = f"2026-03-{self.dice.randint(28, 30)} 1{self.dice.randrange(2)}:00"
        write_csv(
            self.course.out / "instructor" / "times.csv", [("student_id", "time"), (self._anyone(), when)]
        )

    def rename(self):
        names = [(who, self.dice.choice(["Ana", "Blas"]) + f" {who}") for who in self.course.ids]
        write_csv(self.course.roster, [("student_id", "name"), *names])
        self.course.generate("--formats", "html")

    def rescale(self):
        text = self.course.assignment.read_text()
        self.course.assignment.write_text(re.sub(r"to: \d+", f"to: {self.dice.choice([10, 20, 100])}", text))
        self.course.generate("--formats", "csv")

    def correct(self):
        why = f"c: {{why: Reason {self.dice.randrange(3)}., is: b + a"
        text = TOY.replace("c: {is: b + a", why).replace(
            "Start from", self.dice.choice(["Start from", "Begin at"])
        )
        (self.course.folder / "own" / "toy.yaml").write_text(text, encoding="utf-8")
        self.options["corrected"] = ["--corrected", "toy"]

    def reveal(self):
        self.options["reveal"] = ["--reveal", self.dice.choice(["verdicts", "keys", "solutions"])]

    def switch_format(self):
        self.options["form"] = ["--feedback", self.dice.choice(["html", "html", "pdf", "none"])]

    def damage(self):
        out = self.course.out
        if files := sorted([*out.glob("reports/feedback/*"), *out.glob("instructor/cache/**/*.gz")]):
            path, other = self.dice.choice(files), self.dice.choice(files)
            path.write_bytes(self.dice.choice([b"", other.read_bytes()]))

    def _anyone(self):
        return self.dice.choice(self.course.ids)


@pytest.mark.parametrize("seed", range(2))
def test_after_any_changes_the_pages_are_those_of_a_run_from_scratch(tmp_path, seed):
    course, dice = toy_course(tmp_path, 3, RULES, formats="html"), random.Random(seed)
    course.grade(course.hand_in({"s1": paper(), "s2": paper(b="12")}), feedback="html")
    changes = Changes(course, dice)
    steps = [name for name in vars(Changes) if not name.startswith("_")] * 2
    dice.shuffle(steps)
    for count, step in enumerate(steps, 1):
        getattr(changes, step)()
        options = changes.options
        once = [options.pop("path")] if "path" in options else options.pop("corrected", [])
        lasting = [*options.get("reveal", []), *options.get("form", [])]
        run("grade", course.out, *once, *lasting)
        assert pages(course.out) == from_scratch(course, *lasting), steps[:count]
