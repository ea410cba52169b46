"""The app's pages for an exam on paper."""

import html
import re

from tests.app.driver import App, overrides, toy_app, words
from tests.paper.exam import as_pdf

QUEUE = "/a/week/handwriting"


def fields(page):
    """What a browser would post of the cards as they stand."""
    found = re.findall(r'<input (?:type="hidden"|class="value") name="(card|\w+\.\d+)" value="([^"]*)"', page)
    return {name: [html.unescape(text) for own, text in found if own == name] for name, _ in found}


def test_confirming_retyping_marking_and_undoing(graded):
    app, x = App(graded.folder), graded.x("s2")
    assert "A page is missing" in app.get("/a/week/decide")
    page = app.choose("week", "accept:")
    posted = fields(page)
    assert [posted[f"text.{n}"] for n in range(3)] == [[str(2 * x)], [str(6 * x)], ["10"]]
    crop = app.client.get(html.unescape(re.search(r'class="written" src="([^"]+)"', page)[1]))
    assert crop.data.startswith(b"\xff\xd8")
    for text, refusal in ("1?", "each ?"), ("1..2", "s2, 1e"):
        assert refusal in words(app.post(QUEUE, posted | {"text.2": text}, status=422))
    assert "has changed" in app.post(QUEUE, posted | {"seen.0": "9"}, status=422)
    page = app.post(QUEUE, posted | {"text.2": ""})
    assert "Their key is" in page and "<math>" in page
    app.post(QUEUE, fields(page), status=422)
    assert "Nothing needs your decision" in app.post(QUEUE, fields(page) | {"share.0": "100%"})
    assert [row.get("answer") or row["points"] for row in overrides(graded)[1:]] == [
        str(2 * x),
        str(6 * x),
        "-",
        "100%",
    ]
    assert app.grades("week")["s2"] == ("graded", 8.25)
    assert "Their key is" in app.post(f"{QUEUE}/undo", to_queue="")
    assert "data:image/jpeg" in app.get("/a/week/student/feedback", who="s2")
    assert 'class="written"' in app.get("/a/week/student", who="s2")
    app.get("/a/week/scan/record.json", status=404)


def test_a_dropped_spare_sheet_is_shown_with_the_student_whom_it_fits(exam):
    app = App(exam.folder)
    app.drop("week", {"scan.pdf": as_pdf(exam.sheet(3, exam.right("s3")).pictures()[:1])})
    page = app.get("/a/week/decide")
    assert "Whose is this spare sheet?" in page and 'class="scanned"' in page
    assert "A page is missing" in app.choose("week", "give:s3", page)


def test_answer_sheets_are_added_to_an_issued_assignment(tmp_path):
    app, _ = toy_app(tmp_path, 1)
    assert "answer-sheets.pdf" not in app.get("/a/week/hand-out")
    assert "answer-sheets.pdf" in app.post("/a/week/issue", finish="", paper="")
    assert app.client.get("/a/week/instructor/answer-sheets.pdf").data.startswith(b"%PDF")
