import pytest

pytest.register_assert_rewrite("tests.helpers")

from tests.helpers import Course  # noqa: E402


@pytest.fixture
def course(tmp_path):
    """The exam, issued to three students."""
    return Course(tmp_path)
