"""The slow work of serving one record: put off until it is needed, and done for many students at once."""

import math
import secrets
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from html import escape

from grader.course.record import Record
from grader.drawing.scene import Drawing
from grader.marking.hint_policy import HintPolicy
from grader.render.blocks import Figure, figure
from grader.render.statement import figure_specs, still_figures
from grader.render.view import View, views_of
from grader.storage.batcher import Batcher
from grader.workflows.examiner import Examiner, Outcomes, Scripts
from grader.workflows.workers import StandingHelper

STUDENTS_KEPT = 1000
_STUDENTS_PREPARED = 400
# A sheet of up to so many problems waits about so long for its figures.
_SHORT_SHEET, _SECONDS_FOR_FIGURES = 6, 0.25
# Marking fifty students takes only four times as long as marking one, so it pays to wait a moment for more.
_LINGER = 0.01
# The room that is left for a figure whose size is not known yet.
_USUAL_WIDTH_MM = 85


class ServedRecord:
    """A record's views, figures, hint policies and marking, for a server's threads."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.views = lru_cache(maxsize=STUDENTS_KEPT)(Batcher(self._text_views, linger=_LINGER))
        """A student's view of each problem, with no machines solved, and with its figures once they are drawn."""
        # A slip that is found would tell the student how far from its key each answer is.
        self._examine = StandingHelper(Examiner(record.problems, replace(record.policy, find_slips=False)))
        self.mark: Callable[[Scripts], Outcomes] = Batcher(self._examine, linger=_LINGER)
        """The outcomes of one student's answers, as a check gives them."""
        self.preparations = self._preparations()
        """The short jobs still to do that spare the students a wait, the most useful first."""
        self._policies: dict[int, HintPolicy] = {}
        self._sampling, self._drawing = threading.Lock(), threading.Lock()
        self._last_opened = -math.inf
        self._version = secrets.token_hex(4)

    def close(self) -> None:
        """End the helper process, if there is one. All else goes on working."""
        self._examine.stop()

    def hint_policy(self, position: int) -> HintPolicy:
        """The policy of a problem. The first call for each takes about half a second."""
        if position not in self._policies:
            with self._sampling:
                if position not in self._policies:
                    self._policies[position] = self._examine(position)
        return self._policies[position]

    def prompt_views(self, student_id: str, address: str) -> list[View]:
        """The student's views, for a page that must not wait long for figures, nor keep other pages waiting.

        A figure that is not drawn in time is left as an image under `address`, which the browser then asks for.
        """
        views, now = self.views(student_id), time.monotonic()
        is_rush, self._last_opened = now < self._last_opened + _SECONDS_FOR_FIGURES, now
        if not is_rush and len(views) <= _SHORT_SHEET and self._drawing.acquire(blocking=False):
            try:
                for view in views:
                    if time.monotonic() < now + _SECONDS_FOR_FIGURES:
                        _figures(view)
            finally:
                self._drawing.release()
        return [
            view if "figures" in view.drawn else self._with_images(view, f"{address}/{position}")
            for position, view in enumerate(views)
        ]

    def figure(self, student_id: str, position: int, number: int) -> str | None:
        """One figure of a student's problem as SVG, or None if there is no such figure."""
        views = self.views(student_id)
        with self._drawing:
            figures = _figures(views[position]) if position < len(views) else []
        return figures[number]["svg"] if number < len(figures) else None

    def _text_views(self, student_ids: Sequence[str]) -> list[tuple[View, ...]]:
        record, language = self.record, self.record.assignment.language
        by_problem = [
            views_of(problem, [record.variants[who][position] for who in student_ids], language, solved=False)
            for position, problem in enumerate(record.problems)
        ]
        return list(zip(*by_problem, strict=True))

    def _preparations(self) -> Iterator[Callable[[], object]]:
        positions = range(len(self.record.problems))
        if self.record.assignment.checks:
            # It runs on another core, so it need not wait for a lull.
            yield threading.Thread(target=self._prepare_checks, daemon=True).start
        for student_id in list(self.record.students)[:_STUDENTS_PREPARED]:
            yield from (partial(self.figure, student_id, position, 0) for position in positions)

    def _with_images(self, view: View, address: str) -> View:
        figures = []
        for number, spec in enumerate(figure_specs(view)):
            alt = spec.alt.say(view.language)
            image = (
                f'<img src="{escape(address)}/{number}?v={self._version}" alt="{escape(alt)}" loading="lazy">'
            )
            figures.append(figure(Drawing(image, _USUAL_WIDTH_MM, 0), view.rich(spec.caption), alt))
        return replace(view, drawn={"figures": figures})

    def _prepare_checks(self) -> None:
        self._examine.start()
        # The check that needs a failed policy works it out again, and reports the error.
        with suppress(Exception):
            for position in range(len(self.record.problems)):
                self.hint_policy(position)


def _figures(view: View) -> list[Figure]:
    if "figures" not in view.drawn:
        (solved,) = views_of(view.problem, [view.variant], view.language)
        view.drawn["figures"] = still_figures(solved)
    return view.drawn["figures"]
