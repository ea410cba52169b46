"""The way in for files. This is the one place that learns anything from a file's name or its folder."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial

from grader.course.ids import stable_id
from grader.course.record import Record
from grader.course.students import Directory
from grader.course.submission import NOT_WORK, Delivery, Paper, Sender, Submission
from grader.files.file_errors import FileError
from grader.files.formats import open_content
from grader.files.times import possible_times
from grader.intake.files.own_files import not_work
from grader.intake.files.papers import AnswerFile
from grader.intake.files.read import read_answer_file
from grader.intake.files.versions import without_repeats
from grader.intake.paper.route import ScanRoute
from grader.intake.pdf.sheet_errors import SheetError, is_pdf
from grader.lms.senders import download_of, is_systems_own, is_text_box, sender_of
from grader.messages.message import Message, quoting
from grader.storage.received import Inbox, ReceivedFile
from grader.storage.scans import load_scan

# A short number is more likely to be an answer.
_ID_LIKE = re.compile(r"(?<![\w.-])(?:[\w.-]+@[\w.-]*\w|(?=\w*\d)\w{4,})")


def file_submissions(inbox: Inbox, files: Iterable[ReceivedFile], record: Record) -> Iterator[Submission]:
    """A submission for each paper in these files, and one with a fault for each file that cannot be read."""
    reader = _Reader(inbox, record)
    return without_repeats((file, reader.submissions(file)) for file in files)


class _Reader:
    """Reads the files of an inbox, where one that an LMS wrote may say who sent another, and when."""

    def __init__(self, inbox: Inbox, record: Record) -> None:
        self._inbox, self._labels = inbox, inbox.shown_labels()
        self._directory, self._items = Directory(record.students.values()), tuple(record.points)
        self._numbers = record.typed_numbers
        self._scans, self._has_scans = ScanRoute(record), inbox.folder.scans.is_dir()
        self._by_path: dict[str, list[ReceivedFile]] = defaultdict(list)
        self._read_beside: dict[str, bytes] = {}
        for file in inbox.files:
            self._by_path[file.path].append(file)

    def submissions(self, file: ReceivedFile) -> list[Submission]:
        return (self._has_scans and self._pages(file)) or self._papers(file)

    def _pages(self, file: ReceivedFile) -> list[Submission]:
        """None unless it is a scan. What a student sent with no answer sheet in it is a photo like any other."""
        if file.fault or file.withdrawn or not (pages := load_scan(self._inbox.folder, file.sha256)):
            return []
        sender = sender_of(file.path, self._directory, partial(self._beside, file.run))
        if sender and not any(page.code for page in pages):
            return []
        delivery = _delivery(file, self._labels[id(file)], AnswerFile(), False)
        return self._scans.submissions(delivery, sender, file.sha256, pages)

    def _papers(self, file: ReceivedFile) -> list[Submission]:
        content, fault, sender, data = AnswerFile([Paper("")]), None, None, b""
        shown_ids: list[str] = []
        try:
            if is_systems_own(file.path, self._by_path.keys()):
                raise not_work()
            if not file.withdrawn:
                sender = sender_of(file.path, self._directory, partial(self._beside, file.run))
                data = self._inbox.content(file)
                content = read_answer_file(data, self._items, self._numbers)
        except FileError as error:
            fault = (
                self._in_a_text_box(file, error.message)
                if sender and is_text_box(file.path)
                else error.message
            )
            shown_ids = self._lone_id(data, error, fault)
        # A student could dress a file up as a form's export, so it must be named by itself and hold a class.
        is_form = not sender and file.named and len(content.papers) > 1
        delivery = _delivery(file, self._labels[id(file)], content, is_form)
        if shown_ids:
            delivery = replace(delivery, names=(*delivery.names, *shown_ids))
        if earlier := [old.arrived for old in self._by_path[file.path] if old.run < file.run]:
            delivery = replace(delivery, earlier_arrival=max(earlier))
        submissions = []
        for number, (label, paper) in enumerate(_labelled(delivery, content.papers), 1):
            plain = Submission(f"{delivery.id}-{number}", label, delivery, paper, fault=fault)
            if sender:
                plain = replace(plain, sender=sender, time=sender.time, voucher="lms")
            submissions.append(_from_a_form(plain, self._directory) if is_form else plain)
        return submissions

    def _lone_id(self, data: bytes, error: FileError, fault: Message) -> list[str]:
        """The id or e-mail in a file that cannot be read, if it shows only one student's."""
        if isinstance(error, SheetError):
            words = {error.student} - {""}
        elif fault.code in ("not-answers", NOT_WORK) or is_pdf(data):
            return []
        else:
            words = set(_ID_LIKE.findall(data[:2000].decode("utf-8", "replace")))
        found = {student.id for word in words if (student := self._directory.find(word))}
        return list(found) if len(found) == 1 else []

    def _in_a_text_box(self, file: ReceivedFile, fault: Message) -> Message:
        """A box with no figure in it is empty, or a covering note. Like a photo, it matters only if nothing else came."""
        if fault.code == "no-answers":
            text = open_content(self._inbox.content(file))
            return fault if re.search(r"\d", str(text)) else quoting("not-answers", fault)
        return quoting("not-answers", fault) if fault.code == "empty" else fault

    def _beside(self, run: int, path: str) -> bytes | None:
        """A later download does not change what was said of a file when it came."""
        versions = [file for file in self._by_path.get(path, ()) if not file.withdrawn]
        for file in [file for file in versions if file.run <= run][-1:] or versions[:1]:
            with suppress(FileError):
                if file.copy not in self._read_beside:
                    self._read_beside[file.copy] = self._inbox.content(file)
                return self._read_beside[file.copy]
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
        batch=file.path if is_form else download_of(file.path) or folder,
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


def _from_a_form(submission: Submission, directory: Directory) -> Submission:
    paper = submission.paper
    timed = replace(submission, time=paper.time, possible_times=possible_times(paper.time_text))
    if paper.from_form and paper.account and (student := directory.find(paper.account)):
        return replace(timed, sender=Sender(student, paper.account), voucher="form")
    return timed
