"""A table that is saved again with more rows, such as a form's export, brings its old papers with it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from grader.course.submission import Submission
from grader.storage.received import ReceivedFile


def without_repeats(files: Iterable[tuple[ReceivedFile, Sequence[Submission]]]) -> Iterator[Submission]:
    """The submissions of each file, oldest first. One that a later version of its file repeats comes only once.

    It has the later version's name, but the id and arrival of the first, so that no decision about it is reopened.
    """
    earlier: dict[str, list[Submission]] = {}  # by label, which passes from one version to the next
    for file, submissions in files:
        if file.label in earlier and not file.withdrawn:
            waiting = earlier.pop(file.label)
            submissions = [_as_it_first_came(submission, waiting) for submission in submissions]
            yield from waiting
        if file.replaced and not file.withdrawn:
            earlier[file.label] = list(submissions)
        else:
            yield from submissions
    for waiting in earlier.values():
        yield from waiting


def _as_it_first_came(submission: Submission, waiting: list[Submission]) -> Submission:
    """Takes its earlier self out of `waiting`, if it has one."""
    paper = submission.paper
    for at, old in enumerate(waiting):
        if (
            old.paper.typed_id == paper.typed_id
            and not (old.fault or submission.fault)
            and old.paper.content == paper.content
        ):
            del waiting[at]
            delivery = replace(submission.delivery, run=old.delivery.run, arrived=old.delivery.arrived)
            return replace(submission, id=old.id, delivery=delivery)
    return submission
