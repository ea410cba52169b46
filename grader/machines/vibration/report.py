"""What `analyze` says of a vibrating system."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, Printable, ResultTable
from grader.machines.kind import Reporter
from grader.machines.tables import FORCE, LENGTH, Readout, by_column, by_row, listing
from grader.machines.vibration.spec import Vibrating, VibrationSpec
from grader.messages.message import Message

_FREQUENCY = Readout("frequency", Message("output", "natural frequency"), "rad/s")
_OF_A_MODE = (
    _FREQUENCY,
    _FREQUENCY._replace(unit="Hz"),
    Readout("damped_frequency", Message("output", "damped frequency"), "Hz"),
    Readout("period", Message("output", "period"), "s"),
    Readout("damping_ratio", Message("output", "damping ratio")),
    Readout("decrement", Message("output", "logarithmic decrement")),
)
_IN_A_MODE = (
    Readout("shape", Message("output", "mode shape")),
    Readout("mass", Message("output", "equivalent mass"), "kg"),
    Readout("stiffness", Message("output", "equivalent stiffness"), "N/m"),
    Readout("inertia", Message("output", "equivalent inertia"), "kg*m^2"),
    Readout("torsional_stiffness", Message("output", "equivalent stiffness"), "N*m/rad"),
)
_NODE = Readout("node", Message("output", "node, from the first end"), LENGTH)
_OF_AN_ELEMENT = (
    Readout("torsional_stiffness", Message("output", "stiffness"), "N*m/rad"),
    Readout("damping", Message("output", "damping"), "N*s/m"),
    Readout("critical_damping", Message("output", "critical damping"), "N*s/m"),
)
_MOTION = (
    Readout("amplitude", Message("output", "amplitude"), "mm"),
    Readout("swing", Message("output", "amplitude"), "deg"),
    Readout("phase", Message("output", "phase lag"), "deg"),
)
_LOADS = (
    FORCE,
    Readout("torque", Message("output", "torque"), "N*m"),
    Readout("transmissibility", Message("output", "transmissibility")),
)
_SPRING_FACTOR = Readout(
    "spring_factor", Message("output", "greatest factor on the springs, with no dampers")
)
_LAST_PEAK = Readout("last_peak", Message("output", "last peak"), LENGTH)
_OUTSIDE: dict[str, Printable] = {
    "excitation": Message("vibration-part", "excitation"),
    "ground": Message("vibration-part", "ground"),
}


def _tables(found: Analysis[VibrationSpec, Vibrating]) -> Iterator[ResultTable]:
    spec, system = found.spec, found.solved.model.system
    modes = {f"mode{n}": Message("mode", "Mode {n}", n=n) for n in range(1, len(system.modes) + 1)}
    yield by_column(found, Message("table", "Modes of vibration"), modes, _OF_A_MODE)
    measured = [name for name, shaft in spec.shafts.items() if shaft.length]
    for mode, title in modes.items():
        parts = {f"{mode}.{name}": name for name in (*spec.bodies, *measured)}
        yield by_row(found, title, parts, [*_IN_A_MODE, _NODE])
    yield by_row(found, Message("table", "Shafts and dampers"), [*spec.shafts, *spec.dampers], _OF_AN_ELEMENT)
    yield by_row(found, Message("table", "Steady response"), spec.bodies, _MOTION)
    loaded: dict[str, Printable] = {name: name for name in system.elements}
    loaded |= {
        name: words
        for name, words in _OUTSIDE.items()
        if f"{name}.force" in found or f"{name}.torque" in found
    }
    yield by_row(found, Message("table", "Amplitudes of the loads"), loaded, _LOADS)
    yield listing(found, Message("table", "Isolation"), "isolation", [_SPRING_FACTOR])
    yield listing(found, Message("table", "Decay"), "decay", [_LAST_PEAK])


def _usual_marks(found: Analysis[VibrationSpec, Vibrating]) -> dict[str, Any]:
    spec = found.spec
    return {"labels": {name: name for name in (*spec.masses, *spec.rotors, *spec.links, *spec.shafts)}}


REPORTER = Reporter(title=Message("kind", "Vibrating system"), tables=_tables, usual_marks=_usual_marks)
