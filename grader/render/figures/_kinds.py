"""Which renderer draws each kind of machine."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from grader._language import Phrase
from grader.bank.machines._base import MachineSpec, Solved
from grader.bank.machines._gear_train import GearTrainSpec
from grader.bank.machines._linkage import LinkageSpec
from grader.bank.machines._rotor import RotorSpec
from grader.render.figures import _gear_train, _linkage, _linkage_animation, _linkage_solution, _rotor
from grader.render.figures._scene import Drawing, Scene

Draw = Callable[[Any, Solved[Any], Scene], Drawing]


@dataclass(frozen=True)
class Renderer:
    """Each function takes the machine's figure, the solved machine and the scene."""

    still: Draw
    solution: Callable[[Any, Solved[Any], Scene], list[tuple[Phrase, Drawing]]] | None = None
    moving: Draw | None = None


RENDERERS: dict[type[MachineSpec], Renderer] = {
    LinkageSpec: Renderer(
        _linkage.draw_linkage, _linkage_solution.solution_drawings, _linkage_animation.animate_linkage
    ),
    GearTrainSpec: Renderer(_gear_train.draw_gear_train),
    RotorSpec: Renderer(_rotor.draw_rotor, _rotor.solution_drawings),
}
