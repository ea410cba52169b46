"""The marks that any view of space has when its file lists none."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from grader.notation.numeric import Array


def as_written(vector: Array) -> list[str]:
    """A vector as a file would give it."""
    return [f"{part:.12f}" for part in vector]


def view_and_axes(places: Sequence[Array], directions: Sequence[Array] = ()) -> dict[str, Any]:
    """A plane view if all of these lie in the xy plane, else an oblique one, with axes that reach the places."""
    flat = not any(vector[2] for vector in (*places, *directions))
    reach = np.max([np.zeros(3), *places], axis=0)
    return {"view": "xy" if flat else "z-up", "axes": {"to": as_written(reach)}}
