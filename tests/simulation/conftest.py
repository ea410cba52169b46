import pytest

from tests.simulation.classroom import STUDENTS, Classroom


@pytest.fixture(scope="session")
def english(tmp_path_factory):
    return Classroom(tmp_path_factory.mktemp("english"), STUDENTS, language="en", seed="simulation")


@pytest.fixture(scope="session")
def spanish(tmp_path_factory):
    return Classroom(tmp_path_factory.mktemp("spanish"), STUDENTS, language="es", seed="simulacro")


@pytest.fixture(scope="session")
def group(tmp_path_factory):
    return Classroom(tmp_path_factory.mktemp("group"), 264, seed="group")


@pytest.fixture(params=["english", "spanish"])
def either(request):
    return request.getfixturevalue(request.param)
