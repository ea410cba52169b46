"""The marks of the last run of grade. Exports read these, since a report may have been edited in Excel."""

import hashlib
from collections.abc import Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

from grader.course.results import Result
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.envelope import load_stored, stored
from grader.storage.folder import Folder
from grader.storage.self_check_db import SelfCheckDb

Points = Mapping[str, Mapping[str, float]]  # by student, then by item

_INPUTS = (
    "record.json",
    "received.json",
    "overrides.csv",
    "extensions.csv",
    "times.csv",
    "participants.json",
)


def points_of(results: Sequence[Result]) -> Points:
    """What the next run is compared with. A late penalty counts as an item of its own."""
    rounded = cache(partial(round, ndigits=9))
    return {
        result.student.id: {marked.line.id: rounded(marked.points) for marked in result.marked}
        | ({"late_penalty": result.late_penalty} if result.late_penalty else {})
        for result in results
    }


def last_run_file(folder: Folder, results: Sequence[Result], **facts: object) -> dict[Path, bytes]:
    """`facts` are `points`, `bases`, `reveal`, and `receipts`: how many hand-ins from the page were taken in."""
    summaries = {result.student.id: _summary(result) for result in results}
    return {folder.last_run: stored({**facts, "results": summaries, "inputs": _inputs(folder)}, 1)}


def previous_run(folder: Folder) -> dict[str, Any]:
    """Empty before the first run."""
    return _load(folder) if folder.last_run.exists() else {}


def load_last_run(folder: Folder) -> dict[str, Any]:
    """Refused if anything that decides a mark has changed since."""
    fix = f'Run: grader grade "{folder.root}"'
    if not folder.last_run.exists():
        raise GraderError(f"{folder.root}: has not been graded yet. {fix}")
    run = _load(folder)
    changed = [
        f"instructor/{name} has changed"
        for name, digest in _inputs(folder).items()
        if run["inputs"].get(name) != digest
    ]
    if folder.database.exists() and len(SelfCheckDb(folder.database).receipts()) > run["receipts"]:
        changed.append("more work was handed in on the page")
    if changed:
        raise GraderError(f"{folder.root}: the marks are out of date, because {changed[0]}. {fix}")
    return run


def _load(folder: Folder) -> dict[str, Any]:
    return dict(
        load_stored(
            folder.last_run, 1, Message("remedy", "Delete it and grade again: no mark depends on it.")
        )
    )


def _summary(result: Result) -> dict[str, Any]:
    most = [0.0] * len(result.problem_scores)
    for marked in result.marked:
        most[marked.line.position] += marked.max_points
    problems = [
        [round(score, 9), round(top, 9)] for score, top in zip(result.problem_scores, most, strict=True)
    ]
    scores = {"score": result.score, "max_score": result.max_score, "late_penalty": result.late_penalty}
    return {"status": result.status, "problems": problems, **scores}


def _inputs(folder: Folder) -> dict[str, str]:
    paths = [folder.instructor / name for name in _INPUTS]
    return {
        path.name: hashlib.sha256(path.read_bytes()).hexdigest() if path.exists() else "" for path in paths
    }
