"""What `analyze` says of a search for tooth counts."""

from collections.abc import Iterator
from fractions import Fraction

from grader.machines.analysis import Analysis, Printable, ResultTable
from grader.machines.kind import Reporter
from grader.machines.tables import headed, sentence, written
from grader.machines.tooth_search import solver as search
from grader.machines.tooth_search.solver import Brief
from grader.machines.tooth_search.spec import Search, Searches, ToothSearchSpec
from grader.messages.message import Message
from grader.notation.units import Unit, parse_unit

_ERROR = Message("output", "error")
_NONE = Message("no-designs", "There are none. Allow more teeth, another stage or a wider tolerance.")
_NONE_FIT = Message(
    "no-designs",
    "There are none. Allow more teeth or other modules, or a wider tolerance on the ratio or the distance.",
)


def _tables(analysis: Analysis[ToothSearchSpec, Searches]) -> Iterator[ResultTable]:
    (own,) = analysis.solved.model
    assert own, "a machine with a fault is never reported on"
    yield _continued_fraction(own.brief)
    yield _designs(own, analysis.length if analysis.length in analysis.units else parse_unit("mm"))


def _error(near: Fraction, brief: Brief) -> Printable:
    return written(float(abs(near - brief.ratio)))


def _continued_fraction(brief: Brief) -> ResultTable:
    terms = zip(search.quotients(brief.ratio), search.convergents(brief.ratio), strict=True)
    return ResultTable(
        Message("table", "The continued fraction of {ratio}", ratio=str(brief.ratio)),
        [Message("output", "quotient"), Message("output", "convergent"), _ERROR],
        [[str(term), str(near), _error(near, brief)] for term, near in terms],
    )


def _designs(own: Search, length: Unit) -> ResultTable:
    brief, designs = own.brief, own.designs
    if not designs:
        return sentence(Message("table", "Designs"), _NONE_FIT if own.housing else _NONE)
    if len(designs) == search.MOST_DESIGNS:
        title = Message("table", "The first {count} designs; odd gears drive even ones", count=len(designs))
    else:
        title = Message("table", "Designs; odd gears drive even ones")
    header: list[Printable] = [f"z{number + 1}" for number in range(2 * brief.stages)]
    header += [Message("output", "ratio"), _ERROR, Message("output", "largest stage")]
    rows: list[list[Printable]] = []
    for teeth in designs:
        ratio, largest = search.ratio_of(teeth), float(search.largest_stage(teeth))
        rows.append([*map(str, teeth), str(ratio), _error(ratio, brief), written(largest)])
    if own.housing:
        modules = [
            Message("output", "module {gears}", gears=gears) for gears in ("1-2", "3-4")[: brief.stages]
        ]
        header += [headed(label, length) for label in (*modules, Message("output", "centre distance"))]
        for row, design in zip(rows, own.sized, strict=True):
            row += [written(float(size) / length.factor) for size in (*design.modules, design.distance)]
    return ResultTable(title, header, rows)


def _usual_marks(analysis: Analysis[ToothSearchSpec, Searches]) -> dict[str, str]:
    return {"layout": "reverted"} if analysis.spec.is_housed and analysis.spec.stages == 2 else {}


REPORTER = Reporter(title=Message("kind", "Tooth search"), tables=_tables, usual_marks=_usual_marks)
