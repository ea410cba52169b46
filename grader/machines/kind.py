"""`Kind`: everything that the rest of the program knows about one kind of machine."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from grader.drawing.scene import Drawing, Scene
from grader.machines.analysis import Analysis, Charts, ResultTable
from grader.machines.spec import MachineSpec, Solved
from grader.messages.message import Message

Draw = Callable[[Any, Solved[Any], Scene], Drawing]
# A caption and rows, the first being the header. Cells may hold $...$.
WorkingTable = tuple[Message, list[list[str]]]


class CycleFilm(NamedTuple):
    """A machine and its velocity polygon through one cycle, as two animations with the same frames."""

    machine: Drawing
    velocities: Drawing | None
    seconds: float
    driver: list[float]
    """The driver's angle or travel in each frame. The last frame is the first again."""
    unit: str
    start: int
    """The frame that is nearest to the position on the sheet."""


class Trial(NamedTuple):
    """Somebody's design, drawn over what was required of it."""

    still: Drawing
    moving: Drawing | None
    """None if it cannot be assembled."""
    caption: Message
    """What is drawn, and what stops it moving if anything does."""


class Renderer(NamedTuple):
    """What a kind can draw. Each function takes the spec's `figure`, the solved machine and the scene."""

    still: Draw
    """The figure on the sheet."""
    solution: Callable[[Any, Solved[Any], Scene], list[tuple[Message, Drawing]]] | None = None
    """The drawings of the worked solution, with their captions."""
    moving: Draw | None = None
    """The figure as an animation."""
    tables: Callable[[Any, Solved[Any], Scene], list[WorkingTable]] | None = None
    """The tables of the worked solution."""
    cycle: Callable[[Any, Solved[Any], Scene], CycleFilm | None] | None = None
    """What a student can drag through its cycle, or None if it does not move."""
    trial: Callable[[Solved[Any], Scene], Trial] | None = None
    """The machine that a student's design makes, even where it has a fault. It needs no `figure`."""


class Reporter(NamedTuple):
    """What `analyze` needs in order to report on a kind."""

    title: Message
    """The kind's name, as a heading."""
    tables: Callable[[Analysis[Any, Any]], Iterable[ResultTable]]
    """The results, for people."""
    usual_marks: Callable[[Analysis[Any, Any]], Mapping[str, Any]] | None = None
    """The `figure` of a file that lists no marks, as it would be written there."""
    near_singular: Message | None = None
    """The note on a machine that its solver finds close to a singular position."""
    exact: Callable[[Analysis[Any, Any]], Mapping[str, Any]] | None = None
    """Further keys of `--json`, for results that are not numbers."""
    charts: Callable[[Analysis[Any, Any]], Charts | None] | None = None
    """Further plots for the HTML page."""


@dataclass(frozen=True, kw_only=True)
class Kind:
    """One kind of machine. Its figure and its report are imported by a call, because most commands need neither."""

    spec: type[MachineSpec]
    """What a file may say of such a machine. It solves it too."""
    renderer: Callable[[], Renderer]
    reporter: Callable[[], Reporter]

    def __post_init__(self) -> None:
        if "figure" not in self.spec.model_fields:
            raise TypeError(f"{self.spec.__name__} needs a field `figure: FigureSpec | None = None`")
