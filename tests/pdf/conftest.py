import shutil
from copy import copy

import pytest

from tests.toy import TOY, toy_course

WITH_A_MATRIX = TOY.replace(
    "ask:\n", '  grid: {is: "[[a, 0*a], [0*a, b]]", unit: m, same_as: "[[2*x, 0*x], [0*x, 4*x]]"}\nask:\n'
).replace("mistakes:", "  grid: {label: M, carry: false}\nmistakes:")


@pytest.fixture(scope="package")
def issued(tmp_path_factory):
    """The toy problem and a matrix, for a point each. No test changes it."""
    return toy_course(tmp_path_factory.mktemp("pdf"), 3, text=WITH_A_MATRIX, formats="pdf,csv")


@pytest.fixture
def course(issued, tmp_path):
    """A copy of it to grade."""
    own = copy(issued)
    own.folder = shutil.copytree(issued.folder, tmp_path / "course")
    own.out, own.assignment, own.roster = (
        own.folder / path.name for path in (own.out, own.assignment, own.roster)
    )
    return own
