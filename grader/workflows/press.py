"""What writing sheets and writing feedback share: a few students at a time, and figures that are drawn only once."""

from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from pathlib import Path
from typing import Generic, TypeVar

from grader.course.record import Record
from grader.files.writing import write_files
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.render.blocks import Page
from grader.render.pdf_form import SheetForm
from grader.render.sheet import class_views
from grader.render.view import View
from grader.storage.cache import cache_bytes, digest, drawn_file, program_version, read_cache, write_cache
from grader.storage.folder import Folder
from grader.workflows.progress import Track
from grader.workflows.workers import helpers_for, shared_out

Order = TypeVar("Order")

# Machines are solved for a whole group of students at once, which is far quicker than one at a time.
_GROUP = 160
# A process takes a few students at a time, so that none is left waiting long for another at the end.
_BATCH = 4


@dataclass
class Output:
    """The files made for one student, not yet written."""

    student_id: str
    files: dict[Path, bytes] = field(default_factory=dict)
    cached: dict[Path, bytes] = field(default_factory=dict)
    complete: bool = True
    """False if a PDF has a character that no font has."""

    def add_page(self, path: Path, page: Page, form: SheetForm | None = None) -> None:
        """Add the page as HTML or as PDF, whichever the path ends in. With a form, a PDF can be typed in."""
        # Imported here, so that a run loads only the renderer that it uses.
        if path.suffix == ".pdf":
            from grader.render.pdf import to_pdf

            self.files[path], self.complete = to_pdf(page, form)
        else:
            from grader.render.html import to_html

            self.files[path] = to_html(page)


@dataclass(frozen=True)
class Job(Generic[Order]):
    """A few students' orders, and the group whose machines are solved with theirs."""

    group: tuple[str, ...]
    orders: dict[str, Order]


@dataclass(frozen=True)
class Press(Generic[Order]):
    """Makes each student's files from an order that says what they need. It is copied to each helper process."""

    folder: Folder
    record: Record
    _views: dict[tuple[str, ...], dict[str, tuple[View, ...]]] = field(default_factory=dict, init=False)
    """Of the group in hand, for the students who are still to be done."""

    def needs_views(self, order: Order) -> bool:
        """Whether the order has a page in it. If not, `fill` is given no views."""
        return True

    def fill(self, output: Output, order: Order, views: Sequence[View]) -> None:
        """Add one student's files to `output`."""
        raise NotImplementedError

    def publish(
        self, orders: dict[str, Order], seconds_each: float, track: Track, description: Message
    ) -> Iterator[Output]:
        """Make and write the files of each student in `orders`, and yield them once they are on disk."""
        helpers = helpers_for(seconds_each * len(orders))
        with closing(shared_out(self.make, self.jobs(orders), helpers)) as made:
            for output in track(chain.from_iterable(made), description, len(orders)):
                write_cache(output.cached)
                write_files(output.files, durable=False)
                yield output

    def jobs(self, orders: dict[str, Order]) -> list[Job[Order]]:
        """The orders, cut up in the same way however many processes there are."""
        jobs = []
        for group in _in_groups(list(orders), _GROUP):
            solved = tuple(who for who in group if self.needs_views(orders[who]))
            jobs += [Job(solved, {who: orders[who] for who in few}) for few in _in_groups(group, _BATCH)]
        return jobs

    def make(self, job: Job[Order]) -> list[Output]:
        """The files of a few students. Nothing is written."""
        if job.group not in self._views:
            self._views.clear()
            self._views[job.group] = dict(zip(job.group, class_views(self.record, job.group), strict=True))
        views = self._views[job.group]
        return [self._output(who, order, views.pop(who, ())) for who, order in job.orders.items()]

    def basis_of(self, student_id: str) -> str:
        """A digest of all that a student's views are made from."""
        return digest(self._common_basis, self.record.variants[student_id])

    def _output(self, student_id: str, order: Order, views: Sequence[View]) -> Output:
        output = Output(student_id)
        if not views:
            self.fill(output, order, views)
            return output
        path, basis = drawn_file(self.folder, student_id), self.basis_of(student_id)
        kept = read_cache(path, basis) or [{} for _ in views]
        for view, own in zip(views, kept, strict=True):
            view.drawn.update(own)
        self.fill(output, order, views)
        if (drawn := [view.drawn for view in views]) != kept:
            output.cached[path] = cache_bytes(drawn, basis)
        return output

    @cached_property
    def _common_basis(self) -> str:
        problems = [problem.source.data for problem in self.record.problems]
        return digest(program_version(), self.record.assignment.language, problems)


def font_notes(record: Record, incomplete: set[str], remedy: Message) -> list[Message]:
    """A note that ends in `remedy`, if the PDF of any student prints with boxes."""
    if not incomplete:
        return []
    note = Message(
        "missing-glyphs", "No font on this computer has some characters in the PDF of {students}. {remedy}"
    )
    return [note.fill(students=some([who for who in record.students if who in incomplete]), remedy=remedy)]


def _in_groups(students: Sequence[str], size: int) -> list[Sequence[str]]:
    return [students[start : start + size] for start in range(0, len(students), size)]
