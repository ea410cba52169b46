"""What the app remembers while it runs. Stopping it loses only a problem that was made and not saved."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from threading import Lock, Thread
from typing import NamedTuple, cast

from flask import current_app, g

from grader.derive.gallery import gallery
from grader.messages.language import Language
from grader.messages.message import Message
from grader.workflows.compose.workbench import Order, Workbench, gallery_figure
from grader.workflows.course_folder import CourseFolder, Place
from grader.workflows.export.grades import Choices
from grader.workflows.grade import catch_up
from grader.workflows.jobs import Job, Queue, Work
from grader.workflows.live_marks import LiveMarks, Marks
from grader.workflows.moodle.plan import Sending
from grader.workflows.practice_index import PracticeIndex
from grader.workflows.uploads import take_in_drops, waiting_drops

# The reports wait for a pause in the deciding. The app itself shows each decision at once.
_SECONDS_OF_QUIET = 8
TAKING_IN = Message("job", "Marking what you dropped")
_UPDATING = Message("job", "Updating the reports and the feedback")


@cache
def _shipped_bank() -> PracticeIndex:
    return PracticeIndex()


class Making(NamedTuple):
    """A problem that is being derived, or has been, and is not yet in the course."""

    workbench: str
    order: Order
    job: Job


class OpenCourse:
    """A course, with its marks in memory and its running jobs. With `apart` off, a job is done at once."""

    def __init__(self, folder: CourseFolder, *, apart: bool = True) -> None:
        self.folder = folder
        self.editing = Lock()
        """Held by each request that changes something, so that two tabs cannot undo each other's change."""
        self.notices: list[Message] = []
        """For the next page that is shown."""
        self.jobs: dict[str, list[tuple[str, Job]]] = defaultdict(list)
        """By assignment, or "" for the course: each job, after the page that shows how it ended."""
        self.updates: dict[str, Job] = {}
        self.students_pages: dict[str, Job] = {}
        self.choices: dict[str, Choices] = {}
        """By assignment: how the LMS's file was last filled in."""
        self.workbenches: dict[str, Workbench] = {}
        self.making: dict[str, Making] = {}
        """Both are by the key in their page's address."""
        self.moodle_tasks: dict[str, str] = {}
        self.moodle_choices: dict[str, Sending] = defaultdict(Sending)
        """By assignment: the job with Moodle that was last asked for, and how its grades were to be sent."""
        self._queue, self._live = Queue(apart=apart), dict[Path, LiveMarks]()
        self._bank = cache(lambda own_folders, edited: PracticeIndex(own_folders, _shipped_bank()))

    def resume(self) -> None:
        """Take in what was dropped before the app was last stopped, and load the bank for the first visit to it."""
        for place in self.folder.places():
            if place.is_issued and waiting_drops(place.folder):
                self.start(place.name, "collect", TAKING_IN, partial(take_in_drops, place.folder))
        Thread(target=self.bank().problems, daemon=True).start()

    def preparations(self, language: Language) -> Iterator[Callable[[], object]]:
        """Short jobs for the app's idle moments, so that the cards' figures are ready before they are wanted."""
        bank = self.bank()
        yield from (partial(bank.figure, entry.id, language) for entry in bank.listed(language))
        yield from (partial(gallery_figure, name, language) for name in gallery())

    def bank(self, own_folders: Sequence[Path] = ()) -> PracticeIndex:
        """The problems that can be set. Those of the instructor's own are read again once they change."""
        edited = (path.stat().st_mtime_ns for own in own_folders for path in (own, *own.rglob("*")))
        return self._bank(tuple(own_folders), max(edited, default=0))

    def live(self, place: Place) -> LiveMarks:
        """What follows an issued assignment's marks."""
        return self._live.setdefault(place.folder.root, LiveMarks(place.folder))

    def marks(self, place: Place) -> Marks:
        """An issued assignment's marks, as they stand."""
        return self.live(place).now()

    def forget(self, place: Place) -> None:
        """Drop all that is known of an assignment that has left the course."""
        self.jobs.pop(place.name, None)
        self._queue.cancel(self.updates.pop(place.name, None))

    def start(self, name: str, page: str, title: Message, work: Work) -> Job:
        """Queue a job for an assignment. It takes the place of those that have ended on the same page."""
        job = Job(title, work)
        self.dismiss(name, page)
        self.jobs[name].append((page, job))
        self._queue.add(job)
        return job

    def dismiss(self, name: str, page: str) -> None:
        """Forget the jobs that have ended on a page."""
        self.jobs[name] = [
            (at, old) for at, old in self.jobs[name] if at != page or not old.finished.is_set()
        ]

    def running(self, name: str) -> Job | None:
        """The job that the instructor is waiting for, if any."""
        return next((job for _, job in self.jobs[name] if not job.finished.is_set()), None)

    def ended(self, name: str, page: str) -> list[Job]:
        """The jobs whose outcome a page shows."""
        return [job for at, job in self.jobs[name] if at == page and job.finished.is_set()]

    def decided(self, place: Place) -> None:
        """Note that the marks have changed, so that the files on the disk follow."""
        name, job = place.name, Job(_UPDATING, partial(catch_up, place.folder))
        self._queue.cancel(self.updates.get(name))
        self._queue.add(job, _SECONDS_OF_QUIET)
        self.updates[name] = job

    def update_now(self, place: Place, page: str) -> None:
        """Bring the reports up to date while the instructor waits."""
        self.start(place.name, page, _UPDATING, partial(catch_up, place.folder))


def course() -> OpenCourse:
    """The course of the running app."""
    return cast(OpenCourse, current_app.extensions["grader.course"])


def place() -> Place:
    """The assignment that the address names."""
    return cast(Place, g.place)


def marks() -> Marks:
    """Its marks."""
    return course().marks(place())
