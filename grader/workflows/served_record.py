"""The slow work of serving one record: put off until it is needed, and done for many students at once."""

import secrets
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from html import escape

from grader.course.record import Record
from grader.drawing.scene import Drawing
from grader.marking.hint_policy import HintPolicy, hint_policy_for
from grader.marking.mark import mark_problem
from grader.marking.marks import Mark, Script
from grader.render.blocks import Figure, figure
from grader.render.sheet import class_views
from grader.render.statement import drawn_machines, statement
from grader.render.view import View
from grader.storage.batcher import Batcher

Scripts = Mapping[int, Script]  # one student's, by the problem's position
Marks = dict[int, dict[str, Mark]]

STUDENTS_KEPT = 1000
_STUDENTS_PREPARED = 400
_SECONDS_FOR_FIGURES = 0.25
# Marking fifty students takes only four times as long as marking one, so it pays to wait a moment for more.
_LINGER = 0.01
# The room that is left for a figure whose size is not known yet.
_USUAL_WIDTH_MM = 85


class ServedRecord:
    """A record's views, figures, hint policies and marking, for a server's threads."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.views = lru_cache(maxsize=STUDENTS_KEPT)(Batcher(partial(class_views, record), linger=_LINGER))
        """A student's view of each problem."""
        self.mark = Batcher(self._mark_all, linger=_LINGER)
        """The marks of one student's scripts, as a check gives them."""
        self._policies: dict[int, HintPolicy] = {}
        self._sampling, self._drawing = threading.Lock(), threading.Lock()
        self._version = secrets.token_hex(4)

    def hint_policy(self, position: int) -> HintPolicy:
        """The policy of a problem. The first call for each takes about half a second."""
        if position not in self._policies:
            with self._sampling:
                if position not in self._policies:
                    self._policies[position] = hint_policy_for(self.record.problems[position])
        return self._policies[position]

    def prompt_views(self, student_id: str, address: str) -> list[View]:
        """The student's views, for a page that must not wait long for figures, nor behind another student's.

        A figure that is not drawn in time is left as an image under `address`, which the browser then asks for.
        """
        views = self.views(student_id)
        if self._drawing.acquire(blocking=False):
            try:
                deadline = time.monotonic() + _SECONDS_FOR_FIGURES
                for view in views:
                    if time.monotonic() < deadline:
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

    def preparations(self) -> Iterator[Callable[[], object]]:
        """Short jobs that spare the students a wait if they are done beforehand, the most useful first."""
        positions = range(len(self.record.problems))
        if self.record.assignment.checks:
            yield from (partial(self.hint_policy, position) for position in positions)
        for student_id in list(self.record.students)[:_STUDENTS_PREPARED]:
            yield from (partial(self.figure, student_id, position, 0) for position in positions)

    def _with_images(self, view: View, address: str) -> View:
        figures = []
        for number, (spec, _, _) in enumerate(drawn_machines(view)):
            alt = spec.alt.say(view.language)
            image = (
                f'<img src="{escape(address)}/{number}?v={self._version}" alt="{escape(alt)}" loading="lazy">'
            )
            figures.append(figure(Drawing(image, _USUAL_WIDTH_MM, 0), view.rich(spec.caption), alt))
        return replace(view, drawn={"figures": figures})

    def _mark_all(self, students: Sequence[Scripts]) -> list[Marks]:
        # A slip that is found would tell the student how far from its key each answer is.
        policy = replace(self.record.policy, find_slips=False)
        rows_by_problem = defaultdict(list)
        for row, scripts in enumerate(students):
            for position in scripts:
                rows_by_problem[position].append(row)
        marks: list[Marks] = [{} for _ in students]
        for position, rows in rows_by_problem.items():
            own = [students[row][position] for row in rows]
            marked = mark_problem(self.record.problems[position], own, policy, doubting=False)
            for row, result in zip(rows, marked, strict=True):
                marks[row][position] = result
        return marks


def _figures(view: View) -> list[Figure]:
    if "figures" not in view.drawn:
        statement(view)
    return view.drawn.get("figures", [])
