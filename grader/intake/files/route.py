"""The way in for files. This is the one place that learns anything from a file's name or its folder."""

from collections import Counter
from collections.abc import Iterable, Iterator

from grader.course.ids import stable_id
from grader.course.record import Record
from grader.course.students import Directory
from grader.course.submission import Delivery, Paper, Sender, Submission
from grader.files.file_errors import FileError
from grader.intake.files.papers import AnswerFile
from grader.intake.files.read import read_answer_file
from grader.lms.senders import sender_of
from grader.storage.received import Inbox, ReceivedFile


def file_submissions(inbox: Inbox, files: Iterable[ReceivedFile], record: Record) -> Iterator[Submission]:
    """A submission for each paper in these files, and one with a fault for each file that cannot be read."""
    directory, items = Directory(record.students.values()), tuple(record.points)
    labels = inbox.shown_labels()
    for file in files:
        content, fault = AnswerFile([Paper("")]), None
        try:
            if not file.withdrawn:
                content = read_answer_file(inbox.content(file), items)
        except FileError as error:
            fault = error.message
        sender = sender_of(file.path, directory)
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
