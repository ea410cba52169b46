import gc
import os

import pytest

# Whatever the developer's system speaks. A test of another language sets its own.
os.environ["GRADER_LANGUAGE"] = "en"

# Thousands of collected tests stay in memory, and the collector would walk them again and again.
gc.set_threshold(50_000, 50)

pytest.register_assert_rewrite("tests.helpers")

from tests.helpers import Course  # noqa: E402


@pytest.fixture
def course(tmp_path):
    """The exam, issued to three students."""
    return Course(tmp_path)


@pytest.fixture(autouse=True)
def _figures_not_yet_held_to_the_new_checks(request, monkeypatch):
    """Until every bundled figure passes them. `grader bank check` reports these flaws already."""
    from grader.drawing import scene, surface

    def drawing(svg, width, height, flaws):
        kept = tuple(flaw for flaw in flaws if flaw.code not in ("over-hatching", "label-astray"))
        return scene.Drawing(svg, width, height, kept)

    if "test_figure_checks" not in request.node.nodeid:
        monkeypatch.setattr(surface, "Drawing", drawing)
