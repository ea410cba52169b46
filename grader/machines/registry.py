"""The kinds of machine that a file can describe. Each is imported when first used, to keep start-up quick."""

from importlib import import_module
from typing import Annotated

from pydantic import PlainValidator

from grader.machines.spec import MachineSpec

KINDS = (
    "linkage",
    "gear-train",
    "spur-pair",
    "tooth-search",
    "cam",
    "rotor",
    "engine",
    "vectors",
    "frames",
    "hooke-joint",
)


def module_of(kind: str) -> str:
    """The name of a kind's module, both here and among the figures."""
    return kind.replace("-", "_")


def spec_of(kind: str) -> type[MachineSpec]:
    """`gear-train` is `_gear_train.GearTrainSpec`."""
    module = import_module(f"{__package__}.{module_of(kind)}.spec")
    spec: type[MachineSpec] = getattr(module, kind.title().replace("-", "") + "Spec")
    return spec


def _machine(written: object) -> MachineSpec:
    kind = written.get("kind") if isinstance(written, dict) else None
    if not isinstance(kind, str) or kind not in KINDS:
        raise ValueError(f'a machine needs a "kind", one of: {", ".join(KINDS)}')
    return spec_of(kind).model_validate(written)


Machine = Annotated[MachineSpec, PlainValidator(_machine)]
