"""A chain of the atlas, as a file names it."""

from collections.abc import Callable
from functools import lru_cache
from typing import Literal

import numpy as np

from grader.machines.chain.atlas import atlas_lines, chain_numbered
from grader.machines.chain.solver import Skeleton
from grader.machines.quantities import PureNumber
from grader.machines.spec import FigureSpec, MachineSpec, Solved, scalar
from grader.messages.message import Message
from grader.notation.numeric import Values, spread

_NO_SUCH_CHAIN = Message("no-such-chain", "the chains are numbered from 1 to {last}")
_COUNTS: dict[str, Callable[[Skeleton], int]] = {
    "links": lambda own: len(own.parts) + 1,
    "pins": lambda own: len(own.pins),
    "slides": lambda own: len(own.slides),
    "pairs": lambda own: len(own.pins) + len(own.slides),
    "contacts": lambda own: len(own.contacts),
    "gruebler": lambda own: own.gruebler,
    "mobility": lambda own: own.freedoms,
}


class ChainSpec(MachineSpec):
    """A machine of the kind `chain`."""

    kind: Literal["chain"]
    number: PureNumber
    figure: FigureSpec | None = None

    output_units = {"": " ".join(_COUNTS)}

    def solve(self, values: Values, size: int) -> Solved[list[Skeleton | None]]:
        """The counts of links and pairs, Grübler's mobility, and the mobility by rank."""
        skeletons = list(map(_skeleton, spread(scalar(self.number, values), size).tolist()))
        outputs = {
            f"count.{name}": np.array([count(own) if own else np.nan for own in skeletons], dtype=float)
            for name, count in _COUNTS.items()
        }
        fault = _NO_SUCH_CHAIN.fill(last=len(atlas_lines()))
        faults = {variant: fault for variant, own in enumerate(skeletons) if not own}
        return Solved(skeletons, outputs, faults, np.zeros(size, dtype=bool))


@lru_cache(maxsize=2048)
def _skeleton(number: float) -> Skeleton | None:
    chain = chain_numbered(number)
    return Skeleton.of(chain) if chain else None
