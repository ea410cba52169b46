"""CI installs the lowest version of each dependency, so each must declare one."""

import tomllib

import pytest

from tools.lowest_versions import PYPROJECT, lowest, pins


def test_every_dependency_is_pinned_to_its_lower_bound():
    declared = tomllib.loads(PYPROJECT.read_text("utf-8"))["project"]["dependencies"]
    assert [pin.replace("==", ">=") for pin in pins()] == declared
    assert all("==" in pin for pin in pins())


@pytest.mark.parametrize("requirement", ["tzdata", "numpy<3", 'colorama; python_version>="3.11"'])
def test_a_dependency_with_no_lower_bound_is_refused(requirement):
    with pytest.raises(ValueError, match="lower bound"):
        lowest(requirement)
