"""The Python API. Heavy libraries load on the first call, so that importing grader stays quick."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from grader.messages.errors import GraderError
from grader.messages.language import reader_language
from grader.messages.message import Message

if TYPE_CHECKING:
    import pandas as pd

_Path = str | os.PathLike[str]


def solve(
    problem: _Path, givens: Mapping[str, object] | None = None, *, seed: str | None = None
) -> pd.DataFrame:
    """The givens and answers of one variant, indexed by name, with `role`, `value`, `unit`, `si` and `exact`.

    `problem` is an id or a file. A given is a number in the problem's own unit, or text such as "60 deg".
    """
    import pandas as pd

    from grader.workflows.solve import solve

    solution = solve(os.fspath(problem), {name: str(value) for name, value in (givens or {}).items()}, seed)
    _warn(solution.warnings)
    rows = [{"name": name, "role": "given", **quantity} for name, quantity in solution.givens.items()]
    rows += [{"name": name, "role": "answer", **quantity} for name, quantity in solution.answers.items()]
    return pd.DataFrame(
        rows, columns=["name", "role", "value", "unit", "si", "exact"], dtype=object
    ).set_index("name")


def generate(
    assignment: _Path,
    roster: _Path,
    out: _Path,
    *,
    seed: str | None = None,
    formats: Iterable[str] = ("pdf", "html", "csv", "json", "xlsx"),
) -> pd.DataFrame:
    """Issue an assignment into `out`, as `grader generate` does. Returns the table of key.csv."""
    from grader.reports.issued import key_table
    from grader.workflows.generate import generate

    kinds = formats.split(",") if isinstance(formats, str) else list(formats)
    issued = generate(Path(assignment), Path(roster), Path(out), seed, kinds)
    _warn(issued.notes)
    return key_table(issued.record)


def grade(
    directory: _Path,
    submissions: _Path | Iterable[_Path] = (),
    *,
    feedback: Literal["none", "html", "pdf"] = "html",
) -> pd.DataFrame:
    """Take in submissions and write the reports, as `grader grade` does. Returns the table of grades.csv."""
    from grader.workflows.grade import grade

    if feedback not in ("none", "html", "pdf"):
        raise GraderError(
            Message("unknown-feedback", 'feedback="{given}": choose none, html or pdf.', given=feedback)
        )
    paths = [submissions] if isinstance(submissions, str | os.PathLike) else submissions
    graded = grade(Path(directory), [Path(path) for path in paths], feedback=feedback)
    _warn(graded.notes)
    return graded.grades


def gradebook(course: _Path) -> pd.DataFrame:
    """Write the gradebook of a course folder, as `grader gradebook` does. Returns the table of gradebook.csv."""
    from grader.workflows.gradebook import write_gradebook

    table, notes = write_gradebook(Path(course), reader_language())
    _warn(notes)
    return table


def _warn(notes: Iterable[Message]) -> None:
    for note in notes:
        warnings.warn(str(note), stacklevel=3)
