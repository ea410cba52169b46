"""What `analyze` says of a search for tooth counts."""

from collections.abc import Iterator
from fractions import Fraction

from grader.machines.analysis import Analysis, Printable, ResultTable
from grader.machines.kind import Reporter
from grader.machines.tables import sentence, written
from grader.machines.tooth_search import solver as search
from grader.machines.tooth_search.solver import Brief
from grader.machines.tooth_search.spec import Briefs, ToothSearchSpec
from grader.messages.message import Message

_ERROR = Message("output", "error")


def _tables(analysis: Analysis[ToothSearchSpec, Briefs]) -> Iterator[ResultTable]:
    (brief,) = analysis.solved.model
    assert brief, "a machine with a fault is never reported on"
    yield _continued_fraction(brief)
    yield _designs(brief)


def _error(near: Fraction, brief: Brief) -> Printable:
    return written(float(abs(near - brief.ratio)))


def _continued_fraction(brief: Brief) -> ResultTable:
    terms = zip(search.quotients(brief.ratio), search.convergents(brief.ratio), strict=True)
    return ResultTable(
        Message("table", "The continued fraction of {ratio}", ratio=str(brief.ratio)),
        [Message("output", "quotient"), Message("output", "convergent"), _ERROR],
        [[str(term), str(near), _error(near, brief)] for term, near in terms],
    )


def _designs(brief: Brief) -> ResultTable:
    designs = search.designs(brief)
    if not designs:
        advice = Message(
            "no-designs", "There are none. Allow more teeth, another stage or a wider tolerance."
        )
        return sentence(Message("table", "Designs"), advice)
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
    return ResultTable(title, header, rows)


REPORTER = Reporter(title=Message("kind", "Tooth search"), tables=_tables)
