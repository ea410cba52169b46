"""Print each dependency pinned to the lowest version that pyproject.toml declares, as a requirements file for pip."""

import re
import tomllib
from pathlib import Path

PYPROJECT = Path(__file__).parents[1] / "pyproject.toml"


def lowest(requirement: str) -> str:
    """The requirement `numpy>=2.0` as `numpy==2.0`. Raises ValueError if it has no lower bound."""
    if not re.match(r"[\w.\[\]-]+>=", requirement):
        raise ValueError(f'pyproject.toml: give "{requirement}" a lower bound, as in "numpy>=2.0".')
    return requirement.replace(">=", "==", 1)


def pins() -> list[str]:
    """The lowest version of each package that the program needs in order to run."""
    project = tomllib.loads(PYPROJECT.read_text(encoding="utf-8"))["project"]
    return [lowest(requirement) for requirement in project["dependencies"]]


if __name__ == "__main__":
    print("\n".join(pins()))
