"""What each kind of machine can draw. Its module here has the name of its spec's, and a `RENDERER`."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from grader.drawing.scene import Drawing, Scene
from grader.machines.registry import module_of
from grader.machines.spec import Solved
from grader.messages.message import Message

Draw = Callable[[Any, Solved[Any], Scene], Drawing]
Table = tuple[
    Message, list[list[str]]
]  # a caption and rows, the first being the header; cells may hold $...$


@dataclass(frozen=True)
class Renderer:
    """Each function takes the machine's figure, the solved machine and the scene."""

    still: Draw
    solution: Callable[[Any, Solved[Any], Scene], list[tuple[Message, Drawing]]] | None = None
    moving: Draw | None = None
    tables: Callable[[Any, Solved[Any], Scene], list[Table]] | None = None
    """For the worked solution."""


def renderer_of(kind: str) -> Renderer:
    renderer: Renderer = import_module(f"{__package__}.{module_of(kind)}.figure").RENDERER
    return renderer
