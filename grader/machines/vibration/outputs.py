"""The outputs of a solved vibrating system, by their dotted names."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from grader.machines.numbers import Numbers
from grader.machines.spec import ZERO
from grader.machines.vibration.parts import LEVER, DecaySpec, ExcitationSpec, ShaftSpec
from grader.machines.vibration.solver import Mode, System, moved, released
from grader.messages.message import Message
from grader.notation.numeric import Array

_ROUNDING = 1e-9
_RESONANCE = Message(
    "resonance", "it is driven at a natural frequency with no damping, so the motion grows without limit"
)


def of_modes(system: System, bodies: Sequence[str], *, turning: bool) -> dict[str, Array]:
    """Each mode's frequencies, damping and shape, and the mass and spring that stand for it at each body."""
    found: dict[str, Array] = {}
    for number, mode in enumerate(system.modes, 1):
        period = 2 * np.pi / mode.damped_frequency
        own = {
            "frequency": mode.frequency,
            "damped_frequency": mode.damped_frequency,
            "period": period,
            "damping_ratio": mode.damping_ratio,
            "decrement": mode.damping_ratio / np.sqrt(1 - mode.damping_ratio**2) * 2 * np.pi,
        }
        for body, shape in zip(bodies, _shape(system, mode, bodies), strict=True):
            mass = np.where(
                np.abs(shape) > _ROUNDING, moved(system.motions[body], mode.shape) ** -2.0, np.nan
            )
            own[f"{body}.shape"] = shape
            own[f"{body}.{'inertia' if turning else 'mass'}"] = mass
            own[f"{body}.{'torsional_stiffness' if turning else 'stiffness'}"] = mass * mode.frequency**2
        found |= {f"mode{number}.{name}": value for name, value in own.items()}
    return found


def _shape(system: System, mode: Mode, bodies: Sequence[str]) -> Array:
    """The bodies' motions, of which the greatest has the size 1 and the first is positive."""
    shape = np.array([moved(system.motions[body], mode.shape) for body in bodies])
    shape /= np.abs(shape).max(axis=0)
    first = (np.abs(shape) > _ROUNDING).argmax(axis=0)
    return np.asarray(shape * np.sign(shape[first, np.arange(len(first))]))


def of_shafts(system: System, shafts: Mapping[str, ShaftSpec], numbers: Numbers) -> dict[str, Array]:
    """Each shaft's stiffness, and how far from its first end a section of it stands still in each mode."""
    found = {f"{name}.torsional_stiffness": system.elements[name].stiffness for name in shafts}
    for name, shaft in shafts.items():
        for number, mode in enumerate(system.modes if shaft.length else (), 1):
            first, second = (moved(system.motions[body], mode.shape) for body in shaft.between)
            share = first / (first - second)
            length = numbers.positive(shaft.length or ZERO, f"shafts.{name}.length")
            found[f"mode{number}.{name}.node"] = np.where(
                np.abs(share - 0.5) <= 0.5 + _ROUNDING, share * length, np.nan
            )
    return found


def of_dampers(system: System, dampers: Collection[str]) -> dict[str, Array]:
    """Each damper's coefficient and, where there is one coordinate, the coefficient that would be critical."""
    found = {f"{name}.damping": system.elements[name].damping for name in dampers}
    if system.masses.shape[1] == 1:
        found |= {f"{name}.critical_damping": system.critical_damping(name) for name in dampers}
    return found


def of_response(
    system: System, cause: ExcitationSpec, bodies: Sequence[str], numbers: Numbers, *, turning: bool
) -> dict[str, Array]:
    """The amplitude and the lag of each body, the load in each element, and what reaches the ground."""
    frequency = numbers.positive(cause.frequency, "excitation.frequency")
    size = numbers.signed(cause.force or cause.torque or cause.unbalance or cause.base or ZERO, "excitation")
    force, base = loads_of(cause, size, frequency)
    motion = system.response(frequency, cause.on, force, base)
    numbers.refuse(np.isnan(motion).any(axis=1), _RESONANCE)
    load, found = "torque" if turning else "force", {}
    for body in bodies:
        own = moved(system.motions[body], motion)
        found[f"{body}.{'swing' if turning else 'amplitude'}"] = np.abs(own)
        found[f"{body}.phase"] = (_ROUNDING**2 - np.angle(own)) % (2 * np.pi)
    for name, element in system.elements.items():
        stretch = moved(system.stretches[name], motion)
        found[f"{name}.{load}"] = np.abs((element.stiffness + 1j * frequency * element.damping) * stretch)
    if not cause.base:
        found[f"excitation.{load}"] = np.abs(force)
    # A pivot or a gear's bearing takes a share of the load that these coordinates do not show.
    if not turning and LEVER not in bodies:
        found["ground.force"] = np.abs(moved(system.impedance(frequency)[:, 0], motion))
        found["ground.transmissibility"] = system.transmissibility(frequency, cause.on)
    if cause.isolate_to:
        target = numbers.positive(cause.isolate_to, "excitation.isolate_to")
        found["isolation.spring_factor"] = system.isolating_factor(frequency, cause.on, target)
    return found


def loads_of(cause: ExcitationSpec, size: Array, frequency: Array) -> tuple[Array, Array]:
    """The force on the body and the motion of the ground, when a cause has this size and frequency."""
    if cause.base:
        return 0 * size, size
    return (size * frequency**2 if cause.unbalance else size), 0 * size


def of_decay(system: System, decay: DecaySpec, numbers: Numbers) -> dict[str, Array]:
    """The peak that is left after the test's cycles."""
    time = numbers.count(decay.cycles, "decay.cycles") * 2 * np.pi / system.modes[0].damped_frequency
    return {"decay.last_peak": numbers.positive(decay.start, "decay.from") * released(system.rates, time)}
