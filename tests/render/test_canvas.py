from xml.etree import ElementTree

import numpy as np
import pytest
import typst
from pypdf import PdfReader
from pytest import approx

from grader.drawing.canvas import Canvas
from grader.drawing.labels import Label, place
from grader.drawing.parts import Parts
from grader.drawing.scene import Run
from grader.drawing.surface import Fill, Surface


def elements(drawing, tag):
    return ElementTree.fromstring(drawing.svg).findall(f".//{{*}}{tag}")


@pytest.mark.parametrize("size", [1e-3, 1, 1e3])
def test_a_model_of_any_size_fills_the_frame_with_y_up(size):
    paper = Surface(100, 60)
    canvas = Canvas.fitted(paper, [0, size * (1 + 1j)], margin_mm=10)
    canvas.dot(0, 1)
    canvas.dot(size * (1 + 1j), 1)
    circles = [
        [float(c.get(key)) for key in ("cx", "cy", "r")] for c in elements(paper.drawing(""), "circle")
    ]
    assert circles == [approx([30, -10, 1]), approx([70, -50, 1])]


def test_text_stays_text():
    words = "<b>\"a\"&'b'</b>"
    paper = Surface(100, 60)
    Canvas(paper).label([Run(words + "\x00")], 50 + 30j)
    drawing = paper.drawing(words)
    root = ElementTree.fromstring(drawing.svg)
    assert (root.get("role"), root.get("aria-label")) == ("img", words)
    assert elements(drawing, "tspan")[0].text.strip() == words
    assert not any("id" in element.attrib for element in root.iter())


def test_labels_keep_off_the_ink_and_each_other():
    rng = np.random.default_rng(3)
    for _ in range(30):
        corners = rng.uniform(20, 80, 5) + 1j * rng.uniform(20, 50, 5)
        labels = [Label([Run("AB")], [corner], 0j, 0) for corner in (*corners, *corners)]
        placed = place(labels, Parts(corners[:-1], corners[1:], 100 + 70j), 100 + 70j)
        ink = np.linspace(corners[:-1], corners[1:], 400).ravel()
        for number, label in enumerate(placed):
            others = np.array([other.centre for other in placed[:number]], dtype=complex)
            # A line may graze the margin in a corner of the box.
            for offsets, half in (
                (ink - label.centre, label.half - 0.2 - 0.2j),
                (others - label.centre, 2 * label.half),
            ):
                assert not ((abs(offsets.real) < half.real) & (abs(offsets.imag) < half.imag)).any()


@pytest.mark.parametrize("toward", np.exp(2j * np.pi * np.arange(12) / 12).tolist())
def test_a_leader_stops_short_of_its_text(toward):
    no_ink = np.array([], dtype=complex)
    (label,) = place(
        [Label([Run("AB")], [30 + 30j], toward, 0, True)], Parts(no_ink, no_ink, 60 + 60j), 60 + 60j
    )
    start, end = label.leader
    offset = end - label.centre
    assert start == 30 + 30j
    assert 0.4 < max(abs(offset.real) - label.half.real, abs(offset.imag) - label.half.imag) < 1


def test_a_label_leaves_a_shaded_body_by_a_leader():
    paper = Surface(60, 60)
    canvas = Canvas(paper, 30 + 30j)
    canvas.circle(0, 7, fill=Fill.GREY)
    canvas.label([Run("G")], 0, toward=1)
    drawing = paper.drawing("")
    assert float(elements(drawing, "text")[0].get("x")) > 37
    assert len(elements(drawing, "path")) == 1


def test_flaws_name_what_does_not_fit():
    paper = Surface(14, 7)
    for text in ("first", "second", "much too long for this frame"):
        Canvas(paper).label([Run(text)], 7 + 1j)
    flaws = [flaw.say("en") for flaw in paper.drawing("").flaws]
    assert '"much too long for this frame" leaves the frame' in flaws
    assert any("overlaps" in flaw for flaw in flaws)
    assert any("more than its frame" in flaw for flaw in flaws)


def test_marks_of_no_size_draw_no_nan():
    paper = Surface(60, 60)
    canvas = Canvas.fitted(paper, [1j], 10)
    canvas.arrow(1j, 1j)
    canvas.ground(1j, 1j)
    canvas.dimension(1j, 1j, [Run("d")], 5)
    canvas.angle(1j, 0, 0, [Run("θ")])
    drawing = paper.drawing("")
    assert "nan" not in drawing.svg
    assert not drawing.flaws


def test_typst_sets_labels_in_its_own_font(tmp_path):
    paper = Surface(60, 20)
    Canvas(paper).label([Run("ω", italic=True), Run("2", subscript=True), Run("=−5")], 30 + 10j)
    (tmp_path / "figure.svg").write_text(paper.drawing("").svg, "utf-8")
    (tmp_path / "page.typ").write_text('#image("figure.svg")')
    typst.compile(str(tmp_path / "page.typ"), output=str(tmp_path / "page.pdf"), ignore_system_fonts=True)
    assert "".join(PdfReader(tmp_path / "page.pdf").pages[0].extract_text().split()) == "ω2=−5"
    assert b"LibertinusSerif-Italic" in (tmp_path / "page.pdf").read_bytes()
