"""The gallery: machine files to start a problem from. The first line of each suggests what to ask of it."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from grader.files.fields import Wording
from grader.files.yaml import read_yaml


class Exhibit(NamedTuple):
    """One machine of the gallery."""

    path: Path
    title: Wording
    asked: list[str]


@cache
def gallery() -> dict[str, Exhibit]:
    """The machines, by the names of their files."""
    return {path.stem: _exhibit(path) for path in sorted(Path(__file__).parent.glob("*.yaml"))}


def _exhibit(path: Path) -> Exhibit:
    title = Wording.model_validate(read_yaml(path).data["figure"]["caption"])
    return Exhibit(path, title, re.findall(r"--ask (\S+)", path.read_text(encoding="utf-8")))
