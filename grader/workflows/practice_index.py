"""The bank as the practice site lists it: in course order, with a figure for each problem, and searchable."""

import re
import threading
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.load import load_problem
from grader.bank.markup import MARKUP
from grader.bank.pictures import PICTURE
from grader.bank.problem import Problem
from grader.bank.syllabus import course_order, topic_name
from grader.files.text import fold
from grader.messages.errors import GraderError
from grader.messages.language import WORDING_LANGUAGES, Language
from grader.messages.message import Message, Text
from grader.render.pictures import sheet_pictures
from grader.render.statement import first_drawing
from grader.render.view import views_of
from grader.workflows.pick import DEFAULT_SEED, pick_variant


class Listed(NamedTuple):
    """One problem of the index, in one language."""

    id: str
    topic: str
    title: str
    level: str | None
    minutes: int
    has_figure: bool
    words: str
    """Those of its title, topic, statement and questions, in lower case and without accents."""

    def matches(self, query: str) -> bool:
        """Whether each word of a search starts one of its words."""
        return all(f" {word}" in f" {self.words}" for word in _words(query))


class PracticeIndex:
    """The bank's problems. They are loaded when first listed, and each figure is drawn when it is asked for.

    What another index has loaded and drawn of the `shipped` problems is not done again.
    """

    def __init__(self, own_folders: Sequence[Path] = (), shipped: "PracticeIndex | None" = None) -> None:
        files, ours = problem_files(own_folders), problem_files()
        self.ids = frozenset(files)
        self.own = frozenset(name for name in files if files[name] != ours.get(name))
        """The problems that come from the instructor's folders."""
        self._own_folders, self._shipped = own_folders, shipped
        self.problem = cache(self._problem)
        self.faults: dict[str, Message] = {}
        """Why each problem that is left out of the list cannot be loaded."""
        self._loading, self._drawing = threading.Lock(), threading.Lock()
        self.listed = cache(self._listed)
        """The problems in course order."""
        self.figure = cache(self._figure)
        """A problem's first figure as SVG, or None if it has none."""

    def preparations(self) -> Iterator[Callable[[], object]]:
        """Short jobs that spare the first visitors a wait."""
        yield from (partial(self.problem, name) for name in sorted(self.ids))
        for language in WORDING_LANGUAGES:
            yield from (partial(self.figure, entry.id, language) for entry in self.listed(language))

    def problems(self) -> list[Problem]:
        """All that can be loaded, in course order."""
        problems = []
        with (self._shipped or self)._loading:
            for name in self.ids:
                try:
                    problems.append(self.problem(name))
                except GraderError as error:
                    self.faults[name] = error.message
        return course_order(problems)

    def _problem(self, name: str) -> Problem:
        if self._shipped and name not in self.own:
            return self._shipped.problem(name)
        return load_problem(find_problem(name, self._own_folders))

    def _listed(self, language: Language) -> list[Listed]:
        return [_entry(problem, language) for problem in self.problems()]

    def _figure(self, name: str, language: Language) -> str | None:
        if self._shipped and name not in self.own:
            return self._shipped.figure(name, language)
        # In turn, the first figures of a page arrive early. All at once, they would all arrive last.
        with self._drawing:
            return self._drawn(name, language)

    def _drawn(self, name: str, language: Language) -> str | None:
        problem = self.problem(name)
        (view,) = views_of(problem, [pick_variant(problem, {}, DEFAULT_SEED)[0]], language)
        drawing = first_drawing(view)
        return drawing.svg if drawing else None


def _entry(problem: Problem, language: Language) -> Listed:
    case, spec = problem.first, problem.first.spec
    texts: list[Text] = [spec.title, topic_name(spec.topic), spec.text, *spec.parts.values()]
    texts += [item.label for item in case.items.values()]
    prose = " ".join([spec.id, *(MARKUP.sub(" ", PICTURE.sub(" ", text.say(language))) for text in texts)])
    return Listed(
        spec.id,
        spec.topic,
        spec.title.say(language),
        spec.level,
        round(problem.minutes),
        any(getattr(machine, "figure", None) for machine in spec.machine) or bool(sheet_pictures(case)),
        " ".join(dict.fromkeys(_words(prose))),
    )


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", fold(text))
