"""An author's own pictures reach every page, are frozen in the record, and are only ever pixels."""

import base64
import io
import json
import re
import shutil
import socket
import unicodedata

import pypdfium2
import pytest
from PIL import Image

from grader.files.file_errors import FileError
from grader.files.pictures import redrawn
from grader.workflows.practice_index import PracticeIndex
from tests.app.driver import App
from tests.bank.brake import BRAKE, proof_of, written
from tests.helpers import ROOT, run
from tests.toy import toy_course
from tests.web.served import Site

RED = (200, 0, 0)
LABELLED = BRAKE + 'pictures:\n  brake: {file: freno ñ.png, labels: [{at: [50, 20], text: "$F$ = {F}"}]}\n'


def picture(form="PNG", size=(60, 40), **options):
    """White, with its top left quarter red."""
    image, file = Image.new("RGB", size, "white"), io.BytesIO()
    image.paste(RED, (0, 0, size[0] // 2, size[1] // 2))
    image.save(file, form, **options)
    return file.getvalue()


def svg(inside="", before=""):
    return (
        f'{before}<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 60 40">'
        f'<rect width="30" height="20" fill="#c80000"/>{inside}</svg>'
    ).encode()


def red_corner(data):
    image = Image.open(io.BytesIO(data)).convert("RGB")
    corners = {"top left": (1, 1), "top right": (3, 1), "bottom left": (1, 3), "bottom right": (3, 3)}
    colours = {
        name: image.getpixel((image.width * x // 4, image.height * y // 4))
        for name, (x, y) in corners.items()
    }
    (name,) = [name for name, (_, green, _) in colours.items() if green < 128]
    return name


def shown(page):
    return [base64.b64decode(data) for data in re.findall(r'href="data:image/\w+;base64,([^"]+)"', page)]


def test_a_phone_photo_is_turned_upright_made_small_and_stripped():
    exif = Image.Exif()
    exif.update({274: 6, 270: "taken at home"})
    found = redrawn(picture("JPEG", (4000, 3000), exif=exif))
    assert (found.width, found.height, red_corner(found.data)) == (1050, 1400, "top right")
    assert b"taken at home" not in found.data


@pytest.mark.parametrize(("mode", "form"), [("CMYK", "JPEG"), ("P", "GIF"), ("LA", "PNG"), ("RGB", "WEBP")])
def test_other_kinds_of_pixels(mode, form):
    file = io.BytesIO()
    Image.open(io.BytesIO(picture())).convert(mode).save(file, form)
    assert red_corner(redrawn(file.getvalue()).data) == "top left"


def test_an_svg_runs_and_fetches_nothing(tmp_path):
    (tmp_path / "private.png").write_bytes(picture())
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/a"
        harmless = [
            svg(f'<script href="{url}">fetch("{url}")</script><a href="{url}" onclick="go()"/>'),
            svg(f'<style>@import url({url}); g {{fill: url({url})}}</style><use xlink:href="{url}#a"/>'),
            svg(f'<foreignObject><iframe xmlns="http://www.w3.org/1999/xhtml" src="{url}"/></foreignObject>'),
            svg(before='<?xml version="1.0" encoding="UTF-16"?>').decode().encode("utf-16"),
        ]
        assert {redrawn(data) for data in harmless} == {redrawn(svg())}
        for data in (
            svg(f'<image href="{url}" width="60" height="40"/>'),
            svg(f'<image id=">" href="{tmp_path}/private.png" x="30" width="30" height="40"/>'),
            svg("<text>&a;</text>", f'<!DOCTYPE svg [<!ENTITY a SYSTEM "{url}">]>'),
        ):
            with pytest.raises(FileError):
                redrawn(data)
        with pytest.raises(BlockingIOError):
            listener.accept()


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("../outside.png", "is not in the problem's folder"),
        ("link.png", "is not in the problem's folder"),
        ("C:/Users/a.png", "is not in the problem's folder"),
        ("brak.png", 'Did you mean "brake.png"?'),
        ("toy.yaml", "is not a PNG, JPEG or SVG"),
        ("cut.png", "is damaged"),
    ],
)
def test_a_picture_that_cannot_be_shown(tmp_path, name, said):
    path = written(tmp_path / "own", BRAKE, "wraps half of it.", f"wraps half of it. ![]({name})")
    for file in tmp_path / "outside.png", path.with_name("brake.png"):
        file.write_bytes(picture())
    path.with_name("cut.png").write_bytes(picture()[:60])
    path.with_name("link.png").symlink_to(tmp_path / "outside.png")
    (error,) = proof_of(path, 1)["failures"]
    assert said in error and "toy.yaml:5: " in error


def test_in_any_text_under_any_spelling(tmp_path):
    (tmp_path / "figs").mkdir()
    (tmp_path / "figs" / unicodedata.normalize("NFD", "Freno ñ (1).png")).write_bytes(svg())
    path = written(
        tmp_path,
        BRAKE,
        *("{en: Band brake}", "{en: Band brake}\nparts:\n  all: ![Drum](figs/Freno ñ (1).png)"),
        *("sense: magnitude", "sense: magnitude, part: all"),
        *("Braking torque", "'Torque ![](figs\\freno%20ñ%20(1).PNG)'"),
        *("Take moments about $O$.", "'![](<./figs/Freno ñ (1).png>)'"),
    )
    run("bank", "show", path, "--solution", "--grid", "--out", tmp_path / "p.html")
    page = (tmp_path / "p.html").read_text("utf-8")
    assert len(shown(page)) == 5 and "![" not in page
    run("bank", "show", path, "--solution", "--out", tmp_path / "p.pdf")
    pages = pypdfium2.PdfDocument(tmp_path / "p.pdf")
    assert (
        sum(part.type == pypdfium2.raw.FPDF_PAGEOBJ_IMAGE for own in pages for part in own.get_objects()) == 3
    )


def test_labels_may_not_overlap_or_show_a_key(tmp_path):
    (tmp_path / "freno ñ.png").write_bytes(picture())
    twice = written(tmp_path, LABELLED, "labels: [", "labels: [{at: [52, 21], text: Drum}, ")
    assert 'overlaps "Drum"' in proof_of(twice, 1)["failures"][0]
    assert (
        "cannot show a result" in proof_of(written(tmp_path, LABELLED, "{F}", "{torque}"), 1)["failures"][0]
    )


def test_an_issued_picture_outlives_its_file(tmp_path):
    file = tmp_path / "week" / "own" / "freno ñ.png"
    file.parent.mkdir(parents=True)
    file.write_bytes(picture())
    course = toy_course(tmp_path / "week", 2, text=LABELLED, formats="html")
    assert shown(PracticeIndex([file.parent]).figure("toy", "es"))
    run("export", "moodle-xml", course.assignment, "--variants", 1, "--out", tmp_path / "q.xml")
    assert '<file name="figure1.png"' in (tmp_path / "q.xml").read_text("utf-8")
    assert (course.out / "instructor" / "record.json").read_text().count('"data":') == 1
    file.write_bytes(picture(size=(40, 60)))
    course.enrol(["s1", "s2", "s3"])
    assert "Edited since it was issued" in course.generate("--formats", "html").output
    file.unlink()
    assert "Edited" not in course.generate("--formats", "html").output
    course.grade(course.hand_in(course.keys()), "--corrected", file.with_name("toy.yaml"), feedback="html")
    sheet = (course.out / "students" / "s3" / "sheet.html").read_text("utf-8")
    feedback = (course.out / "reports" / "feedback" / "s3.html").read_text("utf-8")
    for page in sheet, feedback, Site(course).get("s3").text:
        assert shown(page) == [redrawn(picture()).data]
        assert f"&#160;=&#160;{course.givens()['s3']['F']}&#160;kp" in page
    assert App(tmp_path).grades("week")["s3"] == ("graded", 3)


def test_a_record_of_format_3_keeps_its_picture_and_its_table(tmp_path):
    course = toy_course(tmp_path, 1)
    course.out = shutil.copytree(ROOT / "tests" / "data" / "records" / "format-3", tmp_path / "stored")
    assert json.loads((course.out / "instructor" / "record.json").read_bytes())["format"] == 3
    # Its one student has the numbers of the guide's worked example.
    course.grade(course.hand_in({"s1": {"1a": "15,66", "1b": "4826 W"}}), feedback="html")
    page = (course.out / "reports" / "feedback" / "s1.html").read_text("utf-8")
    assert course.grades() == {"s1": ("graded", 3)}
    assert list(map(red_corner, shown(page))) == ["top left"] and "Linings" in page
