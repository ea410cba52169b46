"""Read a plot back from its SVG as a person would: find the labelled ticks, and measure the marks against them."""

import re
from dataclasses import dataclass, field
from xml.etree import ElementTree

import numpy as np

# How far a label's baseline is below its middle, in mm.
_BASELINE = 0.9
_CURVE_PENS = {".6": "solid", ".25": "dashed"}


@dataclass
class ReadPlot:
    """Everything is in the units of the axes."""

    x_ticks: list
    y_ticks: list
    curves: dict = field(default_factory=lambda: {"solid": [], "dashed": []})
    dots: list = field(default_factory=list)
    arrow_tips: list = field(default_factory=list)

    def curve(self, pen="solid"):
        """The x and the y of every point that this pen passes through."""
        return np.concatenate(self.curves[pen]).T


def svgs(page, label):
    """The drawings of a page whose words start like this."""
    return [svg for svg in re.findall(r"<svg.*?</svg>", page, re.DOTALL) if f'aria-label="{label}' in svg]


def read_plots(svg):
    """The plots of a drawing, from the top down. They share the one x axis that has labels."""
    root = ElementTree.fromstring(svg)
    to_x, x_ticks = _x_axis(root)
    axes = [_scale(_labelled(root, ticks, _is_beside)) for ticks in _ticks(root, -1)]
    plots = [ReadPlot(x_ticks, values) for _, values in axes]
    middles = [np.mean([tick.imag for tick in ticks]) for ticks in _ticks(root, -1)]

    def measured(points):
        row = int(np.argmin([abs(np.mean(points).imag - middle) for middle in middles]))
        return plots[row], np.array([(to_x(at.real), axes[row][0](at.imag)) for at in points])

    for path in root.findall(".//{*}path"):
        lines = _lines(path)
        if path.get("fill") == "#000":
            plot, corners = measured(lines[0])
            plot.arrow_tips.append(corners[0])
        elif path.get("stroke-width") in _CURVE_PENS and len(lines[0]) > 2:
            plot, points = measured(lines[0])
            plot.curves[_CURVE_PENS[path.get("stroke-width")]].append(points)
    for circle in root.findall(".//{*}circle"):
        plot, (centre,) = measured([complex(float(circle.get("cx")), -float(circle.get("cy")))])
        plot.dots.append(centre)
    return plots


def read_bars(svg):
    """For each bar: the x at which it starts and ends, how far it rises above the axis in mm, and its label."""
    root = ElementTree.fromstring(svg)
    to_x, _ = _x_axis(root)
    floor = _ticks(root, -1j)[0][0].imag
    bars = []
    for path in root.findall(".//{*}path[@fill='#ddd']"):
        corners = np.array(_lines(path)[0])
        assert abs(corners.imag.min() - floor) < 0.02, "a bar stands on the axis"
        top = complex(corners.real.mean(), corners.imag.max())
        (label,) = [value for at, value in _numbers(root) if _is_under(at, top)]
        bars.append((to_x(corners.real.min()), to_x(corners.real.max()), top.imag - floor, label))
    return bars


def _lines(path):
    """With y up."""
    return [
        [complex(float(x), -float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", line)]
        for line in path.get("d").split("M")[1:]
    ]


def _ticks(root, outward):
    """For each axis whose short strokes point that way, where they meet it."""
    return [
        [line[0] for line in lines]
        for lines in map(_lines, root.findall(".//{*}path"))
        if all(len(line) == 2 and abs(line[1] - line[0] - outward) < 0.02 for line in lines)
    ]


def _numbers(root):
    """The middle and the value of each text that is a number."""
    for text in root.findall(".//{*}text"):
        written = "".join(text.itertext()).replace("−", "-").replace(",", ".").removesuffix("°")
        if re.fullmatch(r"-?[\d.]+", written):
            yield complex(float(text.get("x")), _BASELINE - float(text.get("y"))), float(written)


def _is_under(upper, lower):
    return abs(upper.real - lower.real) < 0.05 and 0 < upper.imag - lower.imag < 4


def _is_beside(tick, label):
    return abs(tick.imag - label.imag) < 0.05 and 0 < tick.real - label.real < 15


def _labelled(root, ticks, belongs):
    along = (lambda at: at.imag) if belongs is _is_beside else (lambda at: at.real)
    return [(along(tick), value) for tick in ticks for at, value in _numbers(root) if belongs(tick, at)]


def _x_axis(root):
    (labelled,) = filter(None, (_labelled(root, ticks, _is_under) for ticks in _ticks(root, -1j)))
    return _scale(labelled)


def _scale(labelled):
    """The function from mm to values that the ticks show, and their values in order."""
    places, values = np.array(sorted(labelled)).T
    if len(places) == 1:
        return (lambda mm: values[0] + mm - places[0]), list(values)
    line = np.polynomial.Polynomial.fit(places, values, 1).convert()
    assert line.coef[1] > 0, "values grow rightwards and upwards"
    assert np.abs(line(places) - values).max() < 0.004 * np.ptp(values), "the ticks lie on one scale"
    return line, list(values)
