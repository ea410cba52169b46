"""What `analyze` says of a design."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.synthesis.spec import SynthesisSpec
from grader.machines.synthesis.tasks import Task
from grader.machines.tables import LENGTH, STROKE, YES_OR_NO, Readout, listing
from grader.messages.message import Message

_DIMENSIONS = (
    Readout("O2", Message("synthesis", "pivot of the crank"), LENGTH),
    Readout("O4", Message("synthesis", "pivot of the rocker"), LENGTH),
    Readout("ground", Message("synthesis", "distance between the pivots"), LENGTH),
    Readout("crank", Message("synthesis", "crank"), LENGTH),
    Readout("coupler", Message("synthesis", "coupler"), LENGTH),
    Readout("rocker", Message("synthesis", "rocker"), LENGTH),
)
_RUNNING = (
    Readout("turns_fully", Message("synthesis", "the crank turns fully"), YES_OR_NO),
    Readout("one_branch", Message("synthesis", "it does the task without being taken apart"), YES_OR_NO),
    Readout("swing", Message("synthesis", "swing"), "deg"),
    Readout("least", Message("synthesis", "least angle of the rocker"), "deg"),
    Readout("most", Message("synthesis", "greatest angle of the rocker"), "deg"),
    STROKE,
    Readout("near", Message("synthesis", "x of the near dead centre"), LENGTH),
    Readout("far", Message("synthesis", "x of the far dead centre"), LENGTH),
    Readout("time_ratio", Message("synthesis", "time ratio")),
    Readout("extended", Message("synthesis", "crank angle, extended"), "deg"),
    Readout("folded", Message("synthesis", "crank angle, folded"), "deg"),
    Readout("points", Message("synthesis", "precision points")),
    Readout("inputs", Message("synthesis", "angles of the crank"), "deg"),
    Readout("outputs", Message("synthesis", "angles of the rocker"), "deg"),
    Readout("turn", Message("synthesis", "turn of the crank"), "deg"),
    Readout("gap", Message("synthesis", "greatest miss"), LENGTH),
    Readout("miss", Message("synthesis", "greatest miss"), "deg"),
    Readout("error", Message("synthesis", "greatest structural error"), "deg"),
    Readout("transmission", Message("synthesis", "least transmission angle"), "deg"),
)


def _tables(design: Analysis[SynthesisSpec, Task]) -> Iterator[ResultTable]:
    yield listing(design, Message("synthesis", "Dimensions"), design.spec.name, _DIMENSIONS)
    yield listing(design, Message("synthesis", "What it does when it is run"), design.spec.name, _RUNNING)


REPORTER = Reporter(title=Message("kind", "Synthesis of a linkage"), tables=_tables)
