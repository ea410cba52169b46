"""The way in for files. This is the one place that learns anything from a file's name or its folder."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial

from grader.course.ids import stable_id
from grader.course.record import Record
from grader.course.students import Directory
from grader.course.submission import Delivery, Paper, Sender, Submission
from grader.files.file_errors import FileError
from grader.intake.files.own_files import not_work
from grader.intake.files.papers import AnswerFile
from grader.intake.files.read import read_answer_file
from grader.lms.senders import is_systems_own, sender_of
from grader.storage.received import Inbox, ReceivedFile


def file_submissions(inbox: Inbox, files: Iterable[ReceivedFile], record: Record) -> Iterator[Submission]:
    """A submission for each paper in these files, and one with a fault for each file that cannot be read."""
    directory, items = Directory(record.students.values()), tuple(record.points)
    labels, downloads = inbox.shown_labels(), _Downloads(inbox, directory)
    for file in files:
        content, fault, sender = AnswerFile([Paper("")]), None, None
        try:
            if not file.withdrawn:
                sender = downloads.sender_of(file)
                content = read_answer_file(inbox.content(file), items)
        except FileError as error:
            fault = error.message
        # A student could dress a file up as a form's export, so it must be named by itself and hold a class.
        is_form = not sender and file.named and len(content.papers) > 1
        delivery = _delivery(file, labels[id(file)], content, is_form)
        for number, (label, paper) in enumerate(_labelled(delivery, content.papers), 1):
            name = f"{delivery.id}-{number}"
            if sender:
                yield Submission(name, label, delivery, paper, sender, sender.time, "lms", fault)
            elif is_form:
                signed_in = _signed_in(paper, directory)
                yield Submission(
                    name, label, delivery, paper, signed_in, paper.time, "form" if signed_in else "nobody"
                )
            else:
                yield Submission(name, label, delivery, paper, fault=fault)


class _Downloads:
    """The files of an inbox as an LMS wrote them, where one file may say who sent another, and when."""

    def __init__(self, inbox: Inbox, directory: Directory) -> None:
        self._inbox, self._directory = inbox, directory
        self._by_path: dict[str, list[ReceivedFile]] = defaultdict(list)
        self._read: dict[str, bytes] = {}
        for file in inbox.files:
            self._by_path[file.path].append(file)

    def sender_of(self, file: ReceivedFile) -> Sender | None:
        """Raises FileError if the file is the LMS's own."""
        if is_systems_own(file.path, self._by_path.keys()):
            raise not_work()
        return sender_of(file.path, self._directory, partial(self._beside, file.run))

    def _beside(self, run: int, path: str) -> bytes | None:
        """A later download does not change what was said of a file when it came."""
        versions = [file for file in self._by_path.get(path, ()) if not file.withdrawn]
        for file in [file for file in versions if file.run <= run][-1:] or versions[:1]:
            with suppress(FileError):
                if file.copy not in self._read:
                    self._read[file.copy] = self._inbox.content(file)
                return self._read[file.copy]
        return None


def told_by_path(file: ReceivedFile, directory: Directory) -> object:
    """All that a file's path says about whose it is."""
    return sender_of(file.path, directory), [directory.named_in(name) for name in _names(file)]


def _names(file: ReceivedFile) -> tuple[str, str]:
    folder, _, name = file.path.rpartition("/")
    return name.rpartition(".")[0] or name, folder.rpartition("/")[2].removesuffix(".zip")


def _delivery(file: ReceivedFile, label: str, content: AnswerFile, is_form: bool) -> Delivery:
    folder = file.path.rpartition("/")[0]
    return Delivery(
        id=stable_id(file.label, file.run),
        label=label,
        run=file.run,
        arrived=file.arrived,
        batch=file.path if is_form else folder,
        folder=folder,
        # The folder given to grade is the class's, however small.
        in_subfolder=bool(file.inner) or file.label.count("/") > 1,
        names=_names(file),
        notes=tuple(content.notes),
        replaced=file.replaced,
        place=file.source,
        withdrawn=file.withdrawn,
    )


def _labelled(delivery: Delivery, papers: list[Paper]) -> Iterator[tuple[str, Paper]]:
    """In a file of several papers, each is named `file#id`, so that a decision can speak of one."""
    count: Counter[str] = Counter()
    for paper in papers:
        if len(papers) == 1:
            yield delivery.label, paper
        else:
            count[paper.typed_id] += 1
            repeat = f"#{count[paper.typed_id]}" if count[paper.typed_id] > 1 else ""
            yield f"{delivery.label}#{paper.typed_id}{repeat}", paper


def _signed_in(paper: Paper, directory: Directory) -> Sender | None:
    student = directory.find(paper.account) if paper.from_form and paper.account else None
    return Sender(student, paper.account) if student else None
