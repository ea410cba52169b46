"""Each plot is read back from its SVG, and held against closed forms that share nothing with the solvers."""

import math
import re

import numpy as np
import pytest

from grader.drawing.plot import Plot, Ruler, gauge, round_ticks, ruler
from grader.drawing.scene import Scene
from grader.drawing.surface import Surface
from grader.machines.registry import kind_named, spec_of
from tests.helpers import run
from tests.machines.cams_and_engines import cam, programme
from tests.machines.read_plots import read_plots, svgs

LANGUAGES = pytest.mark.parametrize("language", ["en", "es"])
DEG = math.pi / 180


def close_to(expected, plot):
    """Within a two-hundredth of the plot's height, which is less than the width of its pen."""
    return pytest.approx(expected, abs=np.ptp(plot.y_ticks) / 200 or 1e-2)


def last_of_the_solution(spec, language):
    scene = Scene(language, 0, {}, {}, {})
    _, drawing = kind_named(spec.kind).renderer().solution(spec.figure, spec.solve({}, 1), scene)[-1]
    assert drawing.flaws == ()
    return drawing.svg


def plotted(x, y, dot):
    paper = Surface(110, 60)
    plot = Plot(paper, 30 + 13j, 52 + 36j, ruler([0, 180, 360], "en"), ruler(round_ticks(y), "en"))
    plot.axes()
    plot.curve(x, y)
    plot.dot(*dot)
    drawing = paper.drawing("A plot")
    assert drawing.flaws == ()
    return read_plots(drawing.svg)[0]


@pytest.mark.parametrize("size", [0, 3e-4, 1, 7e5])
def test_a_curve_and_its_dot_are_where_the_axes_say(size):
    x = np.linspace(0, 360, 73)
    y = size * (np.sin(x * DEG) + 0.3)
    plot = plotted(x, y, (x[10], y[10]))
    assert plot.curve()[0] == pytest.approx(x, abs=0.1)
    assert plot.curve()[1] == close_to(y, plot)
    ((across, up),) = plot.dots
    assert (across, up) == (pytest.approx(50, abs=0.1), close_to(y[10], plot))


def test_a_curve_breaks_where_it_has_no_value():
    x = np.linspace(0, 360, 37)
    plot = plotted(x, np.where(abs(x - 180) < 25, np.nan, x), (180, np.nan))
    assert [(round(run[0, 0]), round(run[-1, 0])) for run in plot.curves["solid"]] == [(0, 150), (210, 360)]
    assert plot.dots == []


def test_of_two_labels_that_would_collide_the_first_is_written():
    paper = Surface(110, 60)
    Plot(paper, 30 + 13j, 52 + 36j, ruler([0, 100, 99], "en"), ruler([0, 10, 0.1], "en")).axes()
    (plot,) = read_plots(paper.drawing("A plot").svg)
    assert (plot.x_ticks, plot.y_ticks) == ([0, 100], [0, 10])


@pytest.mark.parametrize(
    ("value", "low", "bar"),
    [
        (0.25, 0, [(0, 20)]),
        (0.5, -1, [(40, 20)]),
        (-0.75, -1, [(10, 30)]),
        (-0.2, 0, [(0, 0)]),
        (math.nan, -1, []),
    ],
)
def test_a_gauge_runs_from_zero_to_its_value(value, low, bar):
    found = re.findall(r'<rect x="(\S+)" width="(\S+)"', gauge(value, Ruler(low, 1)))
    assert [(float(x), float(width)) for x, width in found] == bar


def cycloidal(degrees, order):
    """In mm and radians: 20 mm up from 0° to 120°, and down again from 160° to 280°."""
    span = 120 * DEG

    def rise(start):
        share = np.clip((degrees - start) / 120, 0, 1)
        turn, inside = math.tau * share, (degrees >= start) & (degrees <= start + 120)
        laws = share - np.sin(turn) / math.tau, 1 - np.cos(turn), math.tau * np.sin(turn)
        return 20 / span**order * (*laws, math.tau**2 * np.cos(turn) * inside)[order]

    return rise(0) - rise(160)


@LANGUAGES
@pytest.mark.parametrize(("speed", "rate"), [("10", 10), (None, 1)])
@pytest.mark.parametrize("only", [None, "fall"])
def test_a_cams_diagrams_show_its_motion(language, speed, rate, only):
    figure = {"caption": "A cam", "alt": "A cam", "motion_of": only}
    spec = cam(programme=programme("cycloidal"), speed=speed, angle="-170°", figure=figure)
    plots = read_plots(last_of_the_solution(spec, language))
    assert len(plots) == 4
    for order, plot in enumerate(plots):
        x, y = plot.curve()
        assert (x.min(), x.max()) == pytest.approx((160, 280) if only else (0, 360), abs=0.1)
        # The jerk has two values where segments meet.
        smooth = np.abs(x[:, None] - [0, 120, 160, 280, 360]).min(axis=1) > 0.1
        assert y[smooth] == close_to(rate**order * cycloidal(x[smooth], order), plot)
        assert plot.y_ticks[-1] == pytest.approx(
            rate**order * np.abs(cycloidal(np.arange(360), order)).max(), rel=1e-3
        )
        ((across, up),) = plot.dots
        assert (across, up) == (
            pytest.approx(190, abs=0.1),
            close_to(rate**order * cycloidal(190, order), plot),
        )


def test_an_arrow_points_the_way_that_the_acceleration_jumps():
    *others, jerk = read_plots(last_of_the_solution(cam(programme=programme("parabolic")), "en"))
    ways = {round(x): np.sign(y) for x, y in jerk.arrow_tips}
    assert ways == {0: 1, 60: -1, 120: 1, 160: -1, 220: 1, 280: -1}
    assert [plot.arrow_tips for plot in others] == [[], [], []]


@LANGUAGES
@pytest.mark.parametrize("bend", [0, 3, 25, 60])
def test_a_hooke_joints_plot_shows_its_speed_ratio(language, bend):
    def ratio(degrees):
        return math.cos(bend * DEG) / (1 - (math.sin(bend * DEG) * np.cos(degrees * DEG)) ** 2)

    figure = {"caption": "A joint", "alt": "A joint"}
    written = {"kind": "hooke-joint", "shaft_angle": f"{bend}°", "angle": "-50°", "figure": figure}
    (plot,) = read_plots(last_of_the_solution(spec_of("hooke-joint").model_validate(written), language))
    x, y = plot.curve()
    assert (x.min(), x.max()) == pytest.approx((0, 360), abs=0.1)
    assert y == close_to(ratio(x), plot)
    ((across, up),) = plot.dots
    assert (across, up) == (pytest.approx(310, abs=0.1), close_to(ratio(310), plot))


SLIDER_CRANK = """\
kind: linkage
ground: {O: [0, 0]}
links:
  crank: {points: [O, A], length: 50 mm}
  rod: {points: [A, B], length: ROD mm, carries: {P: [30 mm, 20 mm]}}
  piston: [B]
slides: {bore: {link: piston}}
drivers: {motor: {link: crank, angle: 20 deg, speed: 10 rad/s}}
branch: {B: {right_of: A}}
loads: [{link: piston, at: B, force: [-400 N, 0]}]
"""


def slider_crank(degrees, rod):
    """The rod's angle, and the places of the piston and of P in mm."""
    pin = 50 * np.exp(1j * degrees * DEG)
    angle = -np.arcsin(np.clip(pin.imag / rod, -1, 1))
    return {"rod": angle, "bore": pin.real + rod * np.cos(angle), "P": pin + (30 + 20j) * np.exp(1j * angle)}


def in_time(part, order, degrees, rod):
    """A derivative at 10 rad/s, by central differences."""
    if not order:
        return slider_crank(degrees, rod)[part]
    ahead, behind = (in_time(part, order - 1, degrees + step, rod) for step in (0.01, -0.01))
    return 10 * (ahead - behind) / (0.02 * DEG)


@LANGUAGES
@pytest.mark.parametrize("rod", [140, 40], ids=["turns fully", "rocks"])
def test_a_linkages_plots_show_its_cycle(tmp_path, monkeypatch, language, rod):
    monkeypatch.setenv("GRADER_LANGUAGE", language)
    (tmp_path / "m.yaml").write_text(SLIDER_CRANK.replace("ROD", str(rod)), encoding="utf-8")
    run("analyze", tmp_path / "m.yaml", "--figure", tmp_path / "m.html")
    page = (tmp_path / "m.html").read_text("utf-8")
    reach = 360 if rod > 50 else math.degrees(math.asin(rod / 50))

    def check(svg, expected):
        (plot,) = read_plots(svg)
        is_vector = np.iscomplexobj(expected(20))
        parts = {"solid": np.real, "dashed": np.imag} if is_vector else {"solid": np.real}
        for (pen, part), (across, up) in zip(parts.items(), plot.dots, strict=True):
            x, y = plot.curve(pen)
            # A curve is cut at 0° and 360°, and is too steep to measure near the end of a limited range.
            sound = (x > 1) & (x < 359) if rod > 50 else np.abs(x) < 0.85 * reach
            assert sound.sum() > 60
            assert y[sound] == close_to(part(expected(x[sound])), plot)
            assert (across, up) == (pytest.approx(20, abs=0.1), close_to(part(expected(20)), plot))

    for part, factors in {"rod": (1 / DEG, 1, 1), "bore": (1, 1e-3, 1e-3), "P": (1, 1e-3, 1e-3)}.items():
        for order, (svg, factor) in enumerate(zip(svgs(page, f"{part}: "), factors, strict=True)):
            check(svg, lambda x, part=part, order=order, factor=factor: factor * in_time(part, order, x, rod))
    # The motor supplies the power that the load takes.
    (effort,) = svgs(page, "motor: ")
    check(effort, lambda x: 400 * 1e-3 * in_time("bore", 1, x, rod) / 10)
