import gc
import os

import pytest

# Whatever the developer's system speaks. A test of another language sets its own.
os.environ["GRADER_LANGUAGE"] = "en"

# Thousands of collected tests stay in memory, and the collector would walk them again and again.
gc.set_threshold(50_000, 50)

pytest.register_assert_rewrite("tests.helpers")

from tests.helpers import Course  # noqa: E402
from tests.shortcuts import take_shortcuts  # noqa: E402


@pytest.fixture(scope="session", autouse=True)
def _shortcuts():
    with pytest.MonkeyPatch.context() as patch:
        take_shortcuts(patch)
        yield


@pytest.fixture
def course(tmp_path):
    """The exam, issued to three students."""
    return Course(tmp_path)
