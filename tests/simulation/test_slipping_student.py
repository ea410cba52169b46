"""The simulated student of slips.py is right where they make no slip, so that its figures measure the marking."""

from random import Random

import pytest

from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import Course
from tests.simulation.slipping_student import Solver
from tests.simulation.slips import simulate


@pytest.mark.parametrize(
    "problem", ["constraint-modelling", "quick-return", "grashof", "ratio-approximation"]
)
def test_with_no_slip_every_answer_is_correct(tmp_path, problem):
    course = Course(tmp_path, 4, f"  - {problem}")
    record = open_record(Folder(course.out))
    solvers = {who: Solver(record.problems[0], record.variants[who][0], Random(who)) for who in course.ids}
    marked = course.mark(
        {who: {f"P1.{name}": text for name, text in own.answers().items()} for who, own in solvers.items()}
    )
    assert {row["verdict"] for marks in marked.values() for row in marks.values()} == {"correct"}


def test_a_slip_that_one_answer_shows_costs_one_item(tmp_path):
    outcomes = simulate("acceleration-centre", tmp_path, 12, "test", ["honest"])
    assert {each.cost for each in outcomes if each.evidence == "plain"} == {1}


def test_a_classmates_numbers_are_no_slip_even_when_their_sheet_has_another_case(tmp_path):
    outcomes = simulate("grashof", tmp_path, 200, "test", ["copier"])
    assert len({each.solver.variant.case for each in outcomes}) > 1
    assert [each.who for each in outcomes if each.row] == []
