"""The plots of a vibrating system: its decay, its response against frequency, and the shapes of its torsional modes."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.labels import extent
from grader.drawing.plot import Plot, Ruler, Tick, round_ticks, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Pen, Surface
from grader.files.fields import Wording
from grader.machines.spec import ZERO
from grader.machines.vibration.figure.rotors import ends_of, stations
from grader.machines.vibration.outputs import loads_of
from grader.machines.vibration.solver import moved, released
from grader.machines.vibration.spec import Vibrating
from grader.messages.message import Message
from grader.notation.numeric import Array

DECAY_HEIGHT_MM = 103
_DECAY_SIZE, _SIZE = 140 + 84j, 62 + 36j
# The finest squares of the graph paper that a person can count, in mm.
_FINEST = 1.7
_SAMPLES_A_CYCLE, _MOST_SAMPLES, _FREQUENCIES = 48, 2000, 160
_MOST_MODES = 4
_AMPLITUDE = Message(
    "response-plot", "The steady amplitude against the frequency. The dot is the frequency given."
)
_TRANSMISSIBILITY = Message(
    "transmissibility-plot", "The transmissibility. The springs isolate only where it is below 1."
)
_MODE = Message(
    "mode-plot", "Mode {n}: the twist along the shafts, referred to the first rotor's shaft. A dot is a node."
)


def draw_decay(paper: Surface, peaks: Sequence[Wording], model: Vibrating, scene: Scene) -> None:
    """At the foot of the paper, the motion after a release from rest, a little past the last peak of the test."""
    decay, mode = model.spec.decay, model.system.modes[0]
    assert decay
    length = scene.system.unit("mm")
    start, cycles = float(scene.value(decay.start)) / length.factor, float(scene.value(decay.cycles))
    period = math.tau / float(
        scene.pick(np.where(np.isnan(mode.damped_frequency), mode.frequency, mode.damped_frequency))
    )
    across = _graph_paper(0, (cycles + 0.6) * period, _DECAY_SIZE.real / 2, scene, _title("t", "s"))
    times = np.linspace(0, across.high, min(_MOST_SAMPLES, round(_SAMPLES_A_CYCLE * across.high / period)))
    times = np.union1d(times, np.arange(0, across.high, period / 2))
    rates = model.system.rates[[scene.index]]
    motion = start * released(rates, times)
    up = _graph_paper(min(motion.min(), 0), 1.04 * start, _DECAY_SIZE.imag, scene, _title("x", length.pretty))
    plot = Plot(paper, 14 + 12j, _DECAY_SIZE, across, up)
    _fine_grid(plot)
    plot.axes()
    plot.curve(times, motion, Pen.SOLID)
    for time, name in zip((0, cycles * period), peaks, strict=False):
        peak, label = plot.at(time, start * float(released(rates, np.array([time]))[0])), scene.label(name)
        centre = peak + (4.2j if time else 3.2 + 3j)
        Canvas(paper).dot(peak, 0.35)
        Canvas(paper).box(centre, extent(label), pen=Pen.NONE)
        paper.write(label, centre)


def _title(symbol: str, unit: str = "") -> list[Run]:
    return [Run(symbol, italic=True), Run(f" ({unit})" if unit else "")]


def _graph_paper(low: float, high: float, size_mm: float, scene: Scene, title: list[Run]) -> Ruler:
    """An axis that holds two values, in the finest round squares that fit, with a labelled line at every fifth."""
    least = (high - low) * _FINEST / size_mm
    decade = 10 ** math.floor(math.log10(least))
    square = next(decade * size for size in (1, 2, 4, 10) if decade * size >= least)
    first, last = math.floor(low / square), math.ceil(high / square)
    labelled = [count * square for count in range(first, last + 1) if count % 5 == 0]
    return ruler(labelled, scene.language, title=title)._replace(low=first * square, high=last * square)


def _fine_grid(plot: Plot) -> None:
    def squares(axis: Ruler) -> Array:
        square = (axis.ticks[1].value - axis.ticks[0].value) / 5
        return np.linspace(axis.low, axis.high, round((axis.high - axis.low) / square) + 1)

    across, up = plot.across, plot.up
    lines = [[plot.at(x, up.low), plot.at(x, up.high)] for x in squares(across)]
    lines += [[plot.at(across.low, y), plot.at(across.high, y)] for y in squares(up)]
    plot.paper.stroke(lines, Pen.FAINT)


def response_plots(model: Vibrating, scene: Scene) -> Iterator[tuple[Message, Drawing]]:
    """The driven body's amplitude, and for masses on springs the transmissibility, from rest to past the last resonance."""
    if not (cause := model.spec.excitation):
        return
    given = float(scene.value(cause.frequency))
    resonances = [float(scene.pick(mode.frequency)) for mode in model.system.modes]
    across = ruler(
        round_ticks(np.array([0, 1.2 * given, 1.5 * resonances[-1]])),
        scene.language,
        title=_title("ω", "rad/s"),
    )
    frequencies = np.append(np.linspace(0, across.high, _FREQUENCIES + 1)[1:], given)
    system = model.system.variant(scene.index)
    size = scene.value(cause.force or cause.torque or cause.unbalance or cause.base or ZERO) + 0 * frequencies
    motion = system.response(frequencies, cause.on, *loads_of(cause, size, frequencies))
    amplitudes = np.abs(moved(system.motions[cause.on], motion))
    if model.spec.rotors:
        curves = [(_AMPLITUDE, np.degrees(amplitudes), _title("θ", "°"))]
    else:
        length = scene.system.unit("mm")
        curves = [(_AMPLITUDE, amplitudes / length.factor, _title("X", length.pretty))]
    if not model.spec.rotors and not model.spec.lever:
        curves.append((_TRANSMISSIBILITY, system.transmissibility(frequencies, cause.on), _title("T")))
    for caption, values, title in curves:
        # An undamped resonance is let run off the top.
        top = max(min(np.nanmax(values), 3 * np.nanpercentile(values, 90)), values[-1])
        paper = Surface(88, 58)
        plot = Plot(
            paper,
            16 + 12j,
            _SIZE,
            across,
            ruler(round_ticks(np.array([0, top])), scene.language, title=title),
        )
        plot.axes()
        plot.curve(frequencies[:-1], values[:-1])
        plot.dot(given, values[-1])
        yield caption, paper.drawing(caption.say(scene.language))


def mode_plots(model: Vibrating, scene: Scene) -> Iterator[tuple[Message, Drawing]]:
    """The shape of each of the lowest modes of a line of rotors."""
    spec, system = model.spec, model.system
    unit = scene.system.unit("mm")
    lengths = {
        name: float(scene.value(shaft.length)) / unit.factor
        for name, shaft in spec.shafts.items()
        if shaft.length
    }
    to_scale = len(lengths) == len(spec.shafts)
    if not to_scale:
        lengths = dict.fromkeys(spec.shafts, 1.0)
    placed = stations(spec, lengths, scene)
    ends = [ends_of(shaft.between, lengths[name], placed) for name, shaft in spec.shafts.items()]
    for number, mode in enumerate(system.modes[:_MOST_MODES] if spec.rotors else (), 1):
        places = np.array([[end.along for end in pair] for pair in ends])
        places -= places.min()
        twists = np.array(
            [
                [moved(system.motions[body], mode.shape)[scene.index] for body in shaft.between]
                for shaft in spec.shafts.values()
            ]
        ) / np.array([[end.speed for end in pair] for pair in ends])
        twists /= np.abs(twists).max() * (np.sign(twists[0, 0]) or 1)
        across = ruler(
            np.unique(places.round(9)).tolist(), scene.language, figures=4, title=_title("x", unit.pretty)
        )
        if not to_scale:
            across = across._replace(ticks=[Tick(tick.value) for tick in across.ticks], title=())
        paper = Surface(88, 58)
        plot = Plot(paper, 12 + 12j, _SIZE, across, ruler([-1, 0, 1], scene.language, title=_title("θ")))
        plot.axes()
        for (start, end), (first, second) in zip(places, twists, strict=True):
            plot.curve((start, end), (first, second))
            if first * second < 0:
                plot.dot(start + (end - start) * first / (first - second), 0)
        caption = _MODE.fill(n=number)
        yield caption, paper.drawing(caption.say(scene.language))
