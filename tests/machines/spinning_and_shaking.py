"""Solve a machine that a test writes out, as `analyze` would."""

import json

import pytest

from grader.messages.errors import GraderError
from grader.workflows.analyze.solve_file import solve_file


def solved(folder, data):
    (folder / "m.yaml").write_text(json.dumps(data))
    return solve_file(folder / "m.yaml", "en")[-1]


def refusal(folder, data):
    with pytest.raises(GraderError) as error:
        solved(folder, data)
    return str(error.value.message)
