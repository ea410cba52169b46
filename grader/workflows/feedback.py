"""Keep each student's feedback page in line with the results, rewriting only the pages that have changed.

A page is kept if the manifest shows that it was made from the same marksheet, problems and program, and its bytes
are still those that were written. Every other page is dropped together with the old reports, and written afresh.
"""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Literal

from grader.course.assignment import Reveal
from grader.course.record import Record
from grader.course.results import Result
from grader.messages.message import Message
from grader.render.feedback import feedback_page
from grader.render.marksheet import Marksheet, marksheet_of
from grader.render.view import View
from grader.storage.cache import (
    cache_bytes,
    digest,
    forget_others,
    manifest_file,
    program_version,
    read_cache,
    write_cache,
)
from grader.storage.folder import Folder
from grader.storage.scans import cut_out
from grader.workflows.press import Output, Press, font_notes
from grader.workflows.progress import Track

FeedbackFormat = Literal["none", "html", "pdf"]
# Roughly what one page takes to make.
_SECONDS = {"html": 0.03, "pdf": 0.15}


@dataclass(frozen=True)
class _FeedbackPress(Press[Marksheet]):
    form: FeedbackFormat
    reveal: Reveal

    def fill(self, output: Output, order: Marksheet, views: Sequence[View]) -> None:
        path = self.folder.feedback(output.student_id, self.form)
        output.add_page(path, feedback_page(order, views, self.reveal, partial(cut_out, self.folder)))


@dataclass
class FeedbackPlan:
    """What must be done to bring the feedback pages in line with a run's results."""

    press: _FeedbackPress
    stale: list[Path]
    """Pages that may disagree with the results. Drop them in the same step that writes the reports."""
    orders: dict[str, Marksheet] = field(default_factory=dict)
    """By student, each page that is to be written."""
    bases: dict[str, str] = field(default_factory=dict)
    """By student, a digest of all that their page is made from."""
    manifest: dict[str, list[str]] = field(default_factory=dict)
    """By student, that digest and the checksum of the page, for each page that is up to date."""
    dated: dict[tuple[str, str], int] = field(default_factory=dict)
    """By student and checksum, when each stale page was written."""

    def write(self, track: Track) -> list[Message]:
        """Write the pages that are now missing, and return notes for the instructor."""
        press, incomplete = self.press, set()
        if not self.orders:
            return []
        description = Message("progress", "Writing feedback")
        try:
            for output in press.publish(self.orders, _SECONDS[press.form], track, description):
                self._enter(output)
                if not output.complete:
                    incomplete.add(output.student_id)
        finally:
            # Saved even if the run is interrupted, so that the next one goes on from here.
            manifest = cache_bytes(dict(sorted(self.manifest.items())), program_version())
            write_cache({manifest_file(press.folder): manifest})
        forget_others(press.folder, press.record.students)
        return font_notes(press.record, incomplete, Message("missing-glyphs", "Use --feedback html."))

    def _enter(self, output: Output) -> None:
        who, [(path, data)] = output.student_id, output.files.items()
        checksum = _checksum(data)
        # A page with boxes in it is tried again next time, when the font may have been installed.
        if output.complete:
            self.manifest[who] = [self.bases[who], checksum]
        # One that came out the same after all keeps its date.
        if written := self.dated.get((who, checksum)):
            with suppress(OSError):
                os.utime(path, ns=(written, written))


def plan_feedback(
    folder: Folder, record: Record, results: Sequence[Result], form: FeedbackFormat, reveal: Reveal
) -> FeedbackPlan:
    """Find which pages are out of date. Nothing is written."""
    press, pages = _FeedbackPress(folder, record, form, reveal), _pages_in(folder)
    plan = FeedbackPlan(press, pages)
    if form == "none":
        return plan
    manifest = read_cache(manifest_file(folder), program_version()) or {}
    stale = {path.name: path for path in pages}
    for result in results:
        if not result.marked:
            continue
        who, marksheet = result.student.id, marksheet_of(record, result)
        basis, name = digest(press.basis_of(who), form, reveal, marksheet), folder.feedback(who, form).name
        checksum, written = _found(stale.get(name))
        if manifest.get(who) == [basis, checksum]:
            plan.manifest[who] = [basis, checksum]
            del stale[name]
        else:
            plan.orders[who], plan.bases[who], plan.dated[who, checksum] = marksheet, basis, written
    plan.stale = list(stale.values())
    return plan


def _pages_in(folder: Folder) -> list[Path]:
    """Every feedback page in the folder, in either format."""
    return [path for path in (folder.reports / "feedback").glob("*") if path.suffix in (".html", ".pdf")]


def _found(page: Path | None) -> tuple[str, int]:
    """A page's checksum and when it was written, or blanks if it cannot be read."""
    if page:
        with suppress(OSError):
            return _checksum(page.read_bytes()), page.stat().st_mtime_ns
    return "", 0


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
