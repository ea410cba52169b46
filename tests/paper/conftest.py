import shutil

import pytest

from tests.paper.exam import Exam, saved
from tools.handwriting.scribe import Area


@pytest.fixture(scope="session")
def issued(tmp_path_factory):
    exam = Exam(tmp_path_factory.mktemp("issued"))
    exam.issue()
    return exam


@pytest.fixture(scope="session")
def scanned(issued, tmp_path_factory):
    """The exam after one scan. s1 is right throughout, s2 is untidy, and s3's second page is missing."""
    exam = copy_of(issued, tmp_path_factory.mktemp("scanned"))
    first, third = exam.sheet(0, exam.right("s1")).pictures(), exam.sheet(2, exam.right("s3")).pictures()
    x = exam.x("s2")
    untidy = exam.sheet(1, exam.right("s2") | {"a": 7, "b": 6 * x, "c": 8 * x, "count": "", "law": 32})
    untidy.pen("a").strike(Area(*untidy.cells("a")[0].rows[0].area))
    untidy.fill({"a": 2 * x}, row=1)
    end = untidy.cells("angle")[0].rows[0].digits[-1]
    untidy.pen("angle").write(5, Area(end.right + 5, end.y, 6, 8.5))
    second = untidy.pictures()
    pages = [
        second[1].rotate(180),
        first[0].rotate(2, fillcolor=255),
        third[0],
        first[1].rotate(90, expand=True),
    ]
    exam.output = exam.grade(saved(exam.folder / "scans.pdf", [*pages, second[0]], resolution=152)).output
    return exam


@pytest.fixture
def exam(issued, tmp_path):
    return copy_of(issued, tmp_path)


@pytest.fixture
def graded(scanned, tmp_path):
    return copy_of(scanned, tmp_path)


def copy_of(exam, folder):
    shutil.copytree(exam.out, folder / "week")
    return Exam(folder)
