"""instructor/last-run.json: the marks of the last run. Exports read these, since Excel may have edited a report."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from grader.course.ids import stable_id
from grader.course.results import Result, Status
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.envelope import load_stored, load_versioned, stored
from grader.storage.folder import Folder
from grader.storage.self_check_db import Draft, SelfCheckDb
from grader.storage.stray_copies import stray_copies

# Formats 1 and 2 lack `drafts` and `feedback`. Format 1 has `bases`, which the decision log now keeps.
FORMAT = 3

Points = Mapping[str, Mapping[str, float]]  # by student, then by item

_REMEDY = Message("remedy", "Delete it and grade again: no mark depends on it.")
_NOT_GRADED = Message("not-graded", '{folder}: has not been graded yet. Run: grader grade "{folder}"')
_OUT_OF_DATE = Message(
    "out-of-date", '{folder}: the marks are out of date, because {why}. Run: grader grade "{folder}"'
)
_CHANGED = Message("input-changed", "instructor/{name} has changed")
_MORE_WORK = Message("input-changed", "more work was handed in on the page")
_NEW_DRAFTS = Message("input-changed", "more answers were saved on the page")


class Summary(NamedTuple):
    """One student's totals."""

    status: Status
    problems: list[tuple[float, float]]
    """For each problem, the score and the most that it could be."""
    score: float
    max_score: float
    late_penalty: float


@dataclass(frozen=True)
class LastRun:
    """What a run of grade leaves for the next one, and for exports."""

    points: Points
    results: dict[str, Summary]
    receipts: int
    """How many hand-ins the page's database held."""
    drafts: str | None
    """A digest of the drafts that it held. Earlier formats took no notice of them."""
    inputs: dict[str, str]
    """The checksum of each file that decides a mark."""


def drafts_digest(drafts: Iterable[Draft]) -> str:
    """What changes when a student saves other answers on the page."""
    return stable_id(*((draft.student_id, draft.answers) for draft in drafts))


def summarise(results: Sequence[Result], receipts: int, drafts: str, inputs: dict[str, str]) -> LastRun:
    """What is to be remembered of these results. A late penalty counts as an item of its own."""
    rounded = cache(partial(round, ndigits=9))
    points = {
        result.student.id: {marked.line.id: rounded(marked.points) for marked in result.marked}
        | ({"late_penalty": result.late_penalty} if result.late_penalty else {})
        for result in results
    }
    return LastRun(
        points, {result.student.id: _summary(result) for result in results}, receipts, drafts, inputs
    )


def last_run_file(folder: Folder, run: LastRun, feedback: str, reveal: str | None) -> dict[Path, bytes]:
    """The file to write with a run's reports. `feedback` and `reveal` are the options that the run was given."""
    results = {who: _summary_entry(summary) for who, summary in run.results.items()}
    content = {"points": run.points, "receipts": run.receipts, "results": results, "inputs": run.inputs}
    return {
        folder.last_run: stored(
            content | {"drafts": run.drafts, "feedback": feedback, "reveal": reveal}, FORMAT
        )
    }


def last_options(folder: Folder) -> tuple[Any, Any]:
    """The --feedback and --reveal of the last run. Earlier formats left only the pages to tell the first from."""
    content = _content(folder)
    written = next(
        (kind for kind in ("html", "pdf") if any(folder.reports.glob(f"feedback/*.{kind}"))), "none"
    )
    return content.get("feedback", written), content.get("reveal")


def renamed_last_run(folder: Folder, old_id: str, new_id: str) -> dict[Path, bytes]:
    """The file with a student's points under their new id, so that the next run sees no change in them."""
    if not folder.last_run.exists():
        return {}
    version, content = load_versioned(folder.last_run, FORMAT, _REMEDY)
    if old_id in content["points"]:
        content["points"][new_id] = content["points"].pop(old_id)
    return {folder.last_run: stored(content, version)}


def last_statuses(folder: Folder) -> list[Status]:
    """Each student's status at the last run, which may be out of date. There are none before the first."""
    return [entry["status"] for entry in _content(folder).get("results", {}).values()]


def previous_points(folder: Folder) -> Points | None:
    """The points of the last run, or None before the first."""
    return _content(folder).get("points")


def format_1_bases(folder: Folder) -> dict[str, str]:
    """For each decision that a format-1 run applied, the answer that it was about."""
    return dict(_content(folder).get("bases", {}))


def current_run(folder: Folder) -> LastRun:
    """The last run. It is refused if anything that decides a mark has changed since."""
    if not (content := _content(folder)):
        raise GraderError(_NOT_GRADED.fill(folder=folder.root))
    results = {who: _summary_from(entry) for who, entry in content["results"].items()}
    run = LastRun(content["points"], results, content["receipts"], content.get("drafts"), content["inputs"])
    for name, digest in input_checksums(folder).items():
        if run.inputs.get(name, "") != digest:
            raise GraderError(_OUT_OF_DATE.fill(folder=folder.root, why=_CHANGED.fill(name=name)))
    if folder.database.exists():
        database = SelfCheckDb(folder.database)
        if len(database.receipts()) > run.receipts:
            raise GraderError(_OUT_OF_DATE.fill(folder=folder.root, why=_MORE_WORK))
        if run.drafts not in (None, drafts_digest(database.drafts())):
            raise GraderError(_OUT_OF_DATE.fill(folder=folder.root, why=_NEW_DRAFTS))
    return run


def _content(folder: Folder) -> dict[str, Any]:
    return load_stored(folder.last_run, FORMAT, _REMEDY) if folder.last_run.exists() else {}


def _summary(result: Result) -> Summary:
    most = [0.0] * len(result.problem_scores)
    for marked in result.marked:
        most[marked.line.position] += marked.max_points
    problems = [
        (round(score, 9), round(top, 9)) for score, top in zip(result.problem_scores, most, strict=True)
    ]
    return Summary(result.status, problems, result.score, result.max_score, result.late_penalty)


def _summary_entry(summary: Summary) -> dict[str, Any]:
    return {
        "status": summary.status,
        "problems": summary.problems,
        "score": summary.score,
        "max_score": summary.max_score,
        "late_penalty": summary.late_penalty,
    }


def _summary_from(entry: dict[str, Any]) -> Summary:
    return Summary(
        status=entry["status"],
        problems=[(score, most) for score, most in entry["problems"]],
        score=entry["score"],
        max_score=entry["max_score"],
        late_penalty=entry["late_penalty"],
    )


def input_checksums(folder: Folder) -> dict[str, str]:
    """By name, the checksum of each file that decides a mark."""
    paths = [
        folder.record,
        folder.received,
        folder.overrides,
        folder.extensions,
        folder.times,
        folder.participants,
        folder.lms_status,
    ]
    paths += [copy for path in (*paths, folder.database) for copy in stray_copies(path)]
    return {path.name: checksum(path) for path in paths}


def checksum(path: Path) -> str:
    """That of a file's content, or "" if there is no such file."""
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.exists() else ""
