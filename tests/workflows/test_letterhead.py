"""The heading of the sheets: institution, course, dates, logo and paper."""

import base64
import json
import re
import shutil
import struct
import zlib

import pytest
from pypdf import PdfReader

from tests.helpers import run
from tests.toy import paper, toy_course
from tests.worked import DATA

HEADING = "institution: Escuela <de> Ejemplo\ncourse: Teoría de Máquinas\ndate: 2 de marzo\n"
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100" onload="alert(1)">'
    '<script>alert(2)</script><rect width="200" height="100" fill="red"/>{}</svg>'
)


def png(width, height):
    def chunk(kind, body):
        return struct.pack(">I", len(body)) + kind + body + struct.pack(">I", zlib.crc32(kind + body))

    pixels = zlib.compress((b"\0" + b"\x40" * width) * height)
    head = struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", head) + chunk(b"IDAT", pixels) + chunk(b"IEND", b"")


def html_of(course, name="students/s1/sheet.html"):
    return (course.out / name).read_text("utf-8")


def logo_shape(page):
    (data,) = re.findall(r'<img src="data:image/png;base64,([^"]+)"', page)
    width, height = struct.unpack(">II", base64.b64decode(data)[16:24])
    return round(width / height, 1)


def test_a_new_heading_reprints_the_sheets_and_changes_no_number(tmp_path):
    course = toy_course(tmp_path, 3, formats="pdf,html,csv")
    keys, blank = course.keys(), html_of(course, "students/s1/answers.csv")
    assert PdfReader(course.out / "students/s1/sheet.pdf").pages[0].mediabox.width == pytest.approx(
        595.3, abs=0.1
    )

    (tmp_path / "logo.png").write_bytes(png(30, 20))
    course.assignment.write_text(
        course.assignment.read_text() + HEADING + "logo: logo.png\npaper: Letter\n", "utf-8"
    )
    output = course.generate("--formats", "csv").output
    assert "printed again" in output
    assert "marking settings" not in output
    assert (course.keys(), html_of(course, "students/s1/answers.csv")) == (keys, blank)
    pages = PdfReader(course.out / "instructor" / "class.pdf").pages
    assert {(page.mediabox.width, page.mediabox.height) for page in pages} == {(612, 792)}
    assert all(
        words in pages[0].extract_text() for words in ("Escuela <de> Ejemplo", "Máquinas", "2 de marzo")
    )
    assert "Escuela &lt;de&gt; Ejemplo" in html_of(course)
    assert logo_shape(html_of(course)) == 1.5
    assert "printed again" not in course.generate().output


def test_a_new_deadline_is_printed(tmp_path):
    course = toy_course(tmp_path, 1, "due: 2027-03-02\ntimezone: Europe/Madrid", formats="html")
    course.assignment.write_text(course.assignment.read_text().replace("03-02", "03-09"))
    course.generate("--formats", "html")
    assert "Due 2027-03-09 23:59 CET" in html_of(course)


def test_a_logo_is_only_pixels_and_outlives_its_file(tmp_path):
    (tmp_path / "logo.svg").write_text(SVG.format(""))
    course = toy_course(tmp_path, 1, HEADING + "logo: logo.svg", formats="html")
    (tmp_path / "logo.svg").unlink()
    course.out = course.out.rename(tmp_path / "moved")
    course.enrol(["s1", "s2"])
    course.generate("--formats", "html")
    course.grade(course.hand_in({"s1": paper()}), feedback="html")
    for name in ("students/s1/sheet.html", "students/s2/sheet.html", "reports/feedback/s1.html"):
        assert logo_shape(html_of(course, name)) == 2
        assert "Teoría de Máquinas" in html_of(course, name)
        assert "alert" not in html_of(course, name)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (None, "there is no file"),
        (b"GIF89a", "logo.png: is not a PNG, JPEG or SVG"),
        (png(30, 20)[:50], "logo.png: is damaged"),
        (b"\xff\xd8\xff nothing more", "logo.png: is damaged"),
        (
            SVG.format('<image href="other.png"/>').encode(),
            "logo.png: shows a picture that is in another file",
        ),
    ],
)
def test_a_logo_that_cannot_be_drawn_is_refused_before_anything_is_issued(tmp_path, content, said):
    (tmp_path / "a.yaml").write_text("id: a\ntitle: A\nlogo: logo.png\nproblems: [vector-angle]\n")
    (tmp_path / "r.csv").write_text("student_id\ns1\n")
    if content:
        (tmp_path / "logo.png").write_bytes(content)
    out = tmp_path / "out"
    assert (
        said
        in run("generate", tmp_path / "a.yaml", "--roster", tmp_path / "r.csv", "--out", out, status=1).output
    )
    assert not out.exists()


def test_a_record_of_format_2_keeps_its_heading_and_its_numbers(tmp_path):
    course = toy_course(tmp_path, 1)
    course.out = shutil.copytree(DATA / "records" / "format-2", tmp_path / "stored")
    assert json.loads(html_of(course, "instructor/record.json"))["format"] == 2
    course.grade(course.hand_in({"s1": {"1a": "4", "1e": "370"}}), feedback="html")
    assert course.grades() == {"s1": ("graded", 2)}
    assert "Escuela de Ejemplo" in html_of(course, "reports/feedback/s1.html")
    assert logo_shape(html_of(course, "reports/feedback/s1.html")) == 2
