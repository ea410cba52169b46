import gc
import os

import flask
import jinja2
import pytest

# Whatever the developer's system speaks. A test of another language sets its own.
os.environ["GRADER_LANGUAGE"] = "en"

# Thousands of collected tests stay in memory, and the collector would walk them again and again.
gc.set_threshold(50_000, 50)

pytest.register_assert_rewrite("tests.helpers")

from tests.helpers import Course  # noqa: E402


class _CompiledTemplates(jinja2.BytecodeCache):
    """Keeps each template's code in memory, by its file."""

    def __init__(self):
        self.kept = {}

    def load_bytecode(self, bucket):
        bucket.code = self.kept.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket):
        self.kept[bucket.key, bucket.checksum] = bucket.code


@pytest.fixture(scope="session", autouse=True)
def _without_needless_waits():
    """No test cuts the power, and hundreds start a web app, which would compile the same templates each time."""
    compiled, create = _CompiledTemplates(), flask.Flask.create_jinja_environment

    def sharing(app):
        environment = create(app)
        environment.bytecode_cache = compiled
        return environment

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "fsync", lambda descriptor: None)
        patch.setattr(flask.Flask, "create_jinja_environment", sharing)
        yield


@pytest.fixture
def course(tmp_path):
    """The exam, issued to three students."""
    return Course(tmp_path)
