"""The kinds of machine that a file can describe."""

from typing import Annotated

from pydantic import PlainValidator

from grader.bank.machines._base import MachineSpec
from grader.bank.machines._gear_train import GearTrainSpec
from grader.bank.machines._linkage import LinkageSpec
from grader.bank.machines._rotor import RotorSpec

KINDS: dict[str, type[MachineSpec]] = {
    "linkage": LinkageSpec,
    "gear-train": GearTrainSpec,
    "rotor": RotorSpec,
}


def _machine(written: object) -> MachineSpec:
    kind = written.get("kind") if isinstance(written, dict) else None
    if not isinstance(kind, str) or kind not in KINDS:
        raise ValueError(f'a machine needs a "kind", one of: {", ".join(KINDS)}')
    return KINDS[kind].model_validate(written)


Machine = Annotated[MachineSpec, PlainValidator(_machine)]
