"""An assignment's settings as the texts of a form, and what changed texts mean for its file."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from grader.course.assignment import ISSUED_KEYS, Assignment
from grader.course.deadline import Late
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.notation.numbers import plain
from grader.workflows.compose.draft import Draft

_AS_WRITTEN = ("title", "instructions", "institution", "course", "date")
_OF_LATENESS = ("penalty", "per_day", "at_most")
_PERCENTAGES = ("tolerance", "follow_through", *_OF_LATENESS)
_NEEDS_TITLE = Message("needs-title", "Give the assignment a title.")
_NEEDS_DUE = Message("needs-due", "Set a deadline first. A late penalty, or solutions after it, need one.")
_NEEDS_ZONE = Message("needs-zone", "Choose the time zone of the deadline.")


def shown_settings(draft: Draft) -> dict[str, str]:
    """Each setting as a form shows it."""
    assignment, late = draft.assignment, draft.assignment.late or Late()
    shown = {key: str(draft.data.get(key) or "") for key in _AS_WRITTEN}
    shown |= {key: _percent(getattr(late, key), getattr(Late(), key)) for key in _OF_LATENESS}
    return shown | {
        "language": assignment.language,
        "paper": assignment.paper,
        "due": local_text(assignment, assignment.due),
        "timezone": str(assignment.timezone or ""),
        "tolerance": _percent(assignment.tolerance, None),
        "follow_through": _percent(assignment.follow_through, None),
        "scale": plain(assignment.scale.to) if assignment.scale else "",
        "reveal": assignment.reveal,
        "checks": str(assignment.checks),
        "solutions": assignment.solutions if isinstance(assignment.solutions, str) else "as-written",
    }


def changed_settings(draft: Draft, posted: Mapping[str, str]) -> dict[str, Any]:
    """The changes to the file. A setting that is as it was shown stays as it was written."""
    shown = shown_settings(draft)
    texts = {key: posted.get(key, text).replace("\r\n", "\n").strip() for key, text in shown.items()}
    texts |= {key: texts[key].replace(",", ".") for key in ("scale", *_PERCENTAGES)}
    if not texts["title"]:
        raise GraderError(_NEEDS_TITLE)
    if not texts["due"] and (texts["penalty"] or texts["per_day"] or texts["solutions"] == "after-due"):
        raise GraderError(_NEEDS_DUE)
    if texts["due"] != shown["due"] and texts["due"] and not texts["timezone"]:
        raise GraderError(_NEEDS_ZONE)
    changes: dict[str, Any] = {}
    for key, text in texts.items():
        if text != shown[key].strip() and not (draft.place.is_issued and key in ISSUED_KEYS):
            target = changes.setdefault("late", {}) if key in _OF_LATENESS else changes
            target[key] = _as_written(draft, key, text)
    if not texts["due"]:
        changes["late"] = None
    return changes


def local_text(assignment: Assignment, time: datetime | None) -> str:
    """A time as a browser's field for a date and a time holds it."""
    return assignment.local(time).strftime("%Y-%m-%dT%H:%M") if time else ""


def _as_written(draft: Draft, key: str, text: str) -> object:
    if not text:
        return None
    if key in _PERCENTAGES:
        return f"{text.removesuffix('%').strip()}%"
    if key == "scale" and isinstance(draft.data.get("scale"), dict):
        return {"to": text}
    return text.replace("T", " ") if key == "due" else text


def _percent(share: float | None, unstated: float | None) -> str:
    return "" if share is None or share == unstated else plain(100 * share)
