"""The kinds of machine that a file can describe. Each is imported when first used, to keep start-up quick."""

from functools import cache
from pkgutil import resolve_name
from typing import Annotated, get_args

from pydantic import PlainValidator

from grader.machines.kind import Kind
from grader.machines.spec import MachineSpec
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

# What a file writes after `kind:`, and where that Kind is.
KINDS = {
    "linkage": "grader.machines.linkage.kind:LINKAGE",
    "synthesis": "grader.machines.synthesis.kind:SYNTHESIS",
    "chain": "grader.machines.chain.kind:CHAIN",
    "gear-train": "grader.machines.gear_train.kind:GEAR_TRAIN",
    "spur-pair": "grader.machines.spur_pair.kind:SPUR_PAIR",
    "tooth-search": "grader.machines.tooth_search.kind:TOOTH_SEARCH",
    "cam": "grader.machines.cam.kind:CAM",
    "friction-faces": "grader.machines.friction_faces.kind:FRICTION_FACES",
    "drum-brake": "grader.machines.drum_brake.kind:DRUM_BRAKE",
    "belt-drive": "grader.machines.belt_drive.kind:BELT_DRIVE",
    "rolling-body": "grader.machines.rolling_body.kind:ROLLING_BODY",
    "rotor": "grader.machines.rotor.kind:ROTOR",
    "engine": "grader.machines.engine.kind:ENGINE",
    "drive-train": "grader.machines.drive_train.kind:DRIVE_TRAIN",
    "flywheel": "grader.machines.flywheel.kind:FLYWHEEL",
    "rigid-body": "grader.machines.rigid_body.kind:RIGID_BODY",
    "governor": "grader.machines.governor.kind:GOVERNOR",
    "gyroscope": "grader.machines.gyroscope.kind:GYROSCOPE",
    "vibration": "grader.machines.vibration.kind:VIBRATION",
    "whirling-shaft": "grader.machines.whirling_shaft.kind:WHIRLING_SHAFT",
    "vectors": "grader.machines.vectors.kind:VECTORS",
    "frames": "grader.machines.frames.kind:FRAMES",
    "hooke-joint": "grader.machines.hooke_joint.kind:HOOKE_JOINT",
}


@cache
def kind_named(name: str) -> Kind:
    """The kind that has this name in `KINDS`."""
    kind = resolve_name(KINDS[name])
    if not isinstance(kind, Kind):
        raise TypeError(f"{KINDS[name]} is not a Kind")
    if get_args(kind.spec.model_fields["kind"].annotation) != (name,):
        raise TypeError(f'{kind.spec.__name__} needs a field `kind: Literal["{name}"]`')
    return kind


def spec_of(name: str) -> type[MachineSpec]:
    """The model that reads a machine of this kind."""
    return kind_named(name).spec


def is_kind(written: object) -> bool:
    """Whether what a file has after `kind:` names one."""
    return isinstance(written, str) and written in KINDS


def _machine(written: object) -> MachineSpec:
    if not isinstance(written, dict) or not is_kind(written.get("kind")):
        raise InvalidValue(
            Message("unknown-kind", 'a machine needs a "kind", one of: {kinds}', kinds=", ".join(KINDS))
        )
    return spec_of(written["kind"]).model_validate(written)


# A field that holds a machine of any kind.
Machine = Annotated[MachineSpec, PlainValidator(_machine)]
