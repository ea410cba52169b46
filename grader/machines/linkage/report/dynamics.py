"""The tables of a linkage's springs and dampers, its energy and its equation of motion."""

from collections.abc import Iterator

import numpy as np

from grader.machines.analysis import ResultTable
from grader.machines.linkage.output_units import OF_A_DRIVER
from grader.machines.linkage.report.tables import LinkageAnalysis
from grader.machines.tables import FORCE, LENGTH, Readout, by_row, listing, matrix
from grader.messages.message import Message

OF_A_SPRING = (
    Readout("length", Message("of-a-spring", "length"), LENGTH),
    Readout("stretch", Message("output", "stretch"), LENGTH),
    Readout("twist", Message("output", "twist"), "deg"),
    FORCE._replace(label=Message("output", "tension")),
    Readout("torque", Message("output", "torque on the link"), "N*m"),
    Readout("energy", Message("output", "stored energy"), "J"),
    Readout("power", Message("output", "power taken out"), "W"),
)
_ENERGIES = (
    Readout("kinetic", Message("output", "kinetic energy"), "J"),
    Readout(
        "potential", Message("output", "potential energy, of the springs and of the weights above y = 0"), "J"
    ),
)
_OF_A_DRIVER = {
    "reduced_inertia": Message("output", "reduced inertia, I"),
    "reduced_inertia_slope": Message("output", "its slope, dI/dq"),
    "reduced_force": Message("output", "reduced force, Q"),
    "reduced_damping": Message("output", "reduced damping, −∂Q/∂q'"),
    "reduced_stiffness": Message("output", "reduced stiffness, −∂Q/∂q"),
    "acceleration": Message("output", "acceleration under the effort, q''"),
    "equilibrium": Message("output", "where it would come to rest"),
    "final_speed": Message("output", "speed at the position `until`"),
}
_EQUATION = Message("table", "Equation of motion of {driver}: I·q'' + ½·(dI/dq)·q'² = effort + Q")
_HELD = Message("table", "Driver {driver}, reduced with the others held still")


def driver_readouts(*, turns: bool) -> dict[str, Readout]:
    """The terms of the equation of motion, for a driver that turns or for one that moves along a line."""
    printed_in = {"rad": "deg", "m": LENGTH}
    units = {name: both[not turns] for name, both in OF_A_DRIVER.items()}
    return {
        name: Readout(name, label, printed_in.get(units[name], units[name]))
        for name, label in _OF_A_DRIVER.items()
    }


def dynamics_tables(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    """There are none unless the linkage has masses, springs or dampers."""
    if "energy.kinetic" not in analysis:
        return
    drivers = analysis.spec.drivers
    yield by_row(
        analysis,
        Message("table", "Springs and dampers"),
        list(analysis.solved.model.linkage.springs),
        OF_A_SPRING,
    )
    yield listing(analysis, Message("table", "Energy"), "energy", _ENERGIES)
    for name, driver in drivers.items():
        terms = driver_readouts(turns=bool(driver.link))
        if not driver.effort:
            del terms["acceleration"]
        yield listing(
            analysis, (_EQUATION if len(drivers) == 1 else _HELD).fill(driver=name), name, terms.values()
        )
    if len(drivers) > 1:
        entries = [
            [
                analysis[f"{name}.reduced_inertia" + (f".{other}" if other != name else "")]
                for other in drivers
            ]
            for name in drivers
        ]
        title = Message("table", "Mass matrix in the drivers' coordinates, in SI")
        yield matrix(title, list(drivers), list(drivers), np.array(entries))
