import os

import pytest

# Whatever the developer's system speaks. A test of another language sets its own.
os.environ["GRADER_LANGUAGE"] = "en"

pytest.register_assert_rewrite("tests.helpers")

from tests.helpers import Course  # noqa: E402


@pytest.fixture
def course(tmp_path):
    """The exam, issued to three students."""
    return Course(tmp_path)
