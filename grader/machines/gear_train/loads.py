"""The torques, powers and losses that a file gives a train, and the named results that follow from them."""

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from grader.machines.gear_train.solver.speeds import TrainMotion
from grader.machines.gear_train.solver.torques import Equilibrium, Loading, common_efficiency, equilibrium
from grader.machines.numerics.batch import first_faults, not_finite
from grader.machines.spec import scalar
from grader.messages.message import Message
from grader.notation.numeric import Array, Values, every_component, spread

if TYPE_CHECKING:
    from grader.machines.gear_train.spec import GearTrainSpec

_NO_TORQUE = Message("impossible-loads", "a torque has no value: a member at rest cannot be given a power")
_NOT_A_SHARE = Message("impossible-loads", "an efficiency must be greater than 0 and no greater than 1")
_UNSETTLED = Message(
    "impossible-loads",
    "the torques that are given do not settle the others. Give a `torque` or a `power` for each member that "
    "has `output: true`",
)
_UNREACHED = Message("impossible-loads", "no losses in the meshes give the train this efficiency")
_JAMS = Message("self-locking", "friction locks the train: it cannot be driven this way")


class Loads(NamedTuple):
    """The outputs of a loaded train, and the variants that cannot carry their loads."""

    outputs: dict[str, Array]
    faults: dict[int, Message]


def solve_loads(spec: "GearTrainSpec", motion: TrainMotion, values: Values, size: int) -> Loads:
    """The torques and powers with the losses that the file gives, and without them."""
    loading = _loading(spec, motion, values, size)
    perfect = np.ones((len(spec.meshes), size))
    ideal, stated = equilibrium(motion, loading, perfect), perfect.copy()
    for row, mesh in enumerate(spec.meshes):
        if written := mesh.efficiency or spec.efficiency:
            stated[row] = scalar(written, values)
    efficiencies = common_efficiency(motion, loading, stated[0]) if spec.efficiency else stated
    real = equilibrium(motion, loading, efficiencies) if spec.has_losses else ideal
    faults = first_faults(
        [
            (not_finite(np.array(list(loading.known.values()))), _NO_TORQUE),
            (~every_component((stated > 0) & (stated <= 1)), _NOT_A_SHARE),
            (~ideal.is_settled, _UNSETTLED),
            (not_finite(efficiencies), _UNREACHED),
            (~real.turns | ~real.is_settled, _JAMS),
        ]
    )
    outputs = _outputs(motion, real, "") | _losses(motion, real, efficiencies)
    return Loads(outputs | (_outputs(motion, ideal, "ideal_") if spec.has_losses else {}), faults)


def _loading(spec: "GearTrainSpec", motion: TrainMotion, values: Values, size: int) -> Loading:
    known = {}
    for name, member in spec.members.items():
        if member.torque:
            known[name] = spread(scalar(member.torque, values), size)
        elif member.power:
            known[name] = scalar(member.power, values) / motion.speeds[name]
    return Loading(known, [name for name, m in spec.members.items() if m.is_port and name not in known])


def _outputs(motion: TrainMotion, found: Equilibrium, prefix: str) -> dict[str, Array]:
    train = motion.train
    outputs = {f"{name}.{prefix}torque": torque for name, torque in found.torques.items()}
    outputs |= {f"{name}.{prefix}power": power for name, power in found.powers.items()}
    for mesh, torques, powers in zip(train.meshes, found.on_gears, found.to_gears, strict=True):
        for gears, torque, power in zip((mesh.gears, mesh.gears[::-1]), torques, powers, strict=True):
            outputs[f"{'.'.join(gears)}.{prefix}torque"] = torque
            outputs[f"{'.'.join(gears)}.{prefix}power"] = 0.0 - power
    if all(mesh.parallel or train.carrier_of(mesh) for mesh in train.meshes):
        turning = [m.name for m in train.members if m.role != "held" and m.name not in train.crossed_planets]
        outputs[f"train.{prefix}frame_torque"] = 0.0 - np.sum([found.torques[n] for n in turning], axis=0)
    return outputs


def _losses(motion: TrainMotion, found: Equilibrium, efficiencies: Array) -> dict[str, Array]:
    losses = (1 - efficiencies) * np.abs(found.to_gears).max(axis=1)
    outputs = {
        "train.input_power": found.power_in,
        "train.loss": losses.sum(axis=0),
        "train.efficiency": found.efficiency + 0.0,
    }
    for mesh, loss, efficiency in zip(motion.train.meshes, losses, efficiencies, strict=True):
        name = ".".join(mesh.gears)
        outputs |= {f"{name}.loss": loss, f"{name}.efficiency": efficiency}
    return outputs
