"""From received files to papers, each tied to its student or sent to review."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import PurePosixPath

from grader._language import Phrase
from grader.course._inbox import Inbox, Received
from grader.course._overrides import Overrides
from grader.course._record import Record
from grader.course._review import Review
from grader.files._identity import Directory, Sender
from grader.files._problems import FileProblem, excerpt
from grader.files._submission import Paper, Submission, read_submission
from grader.files._text import squash

_CLAIM_IT = Phrase(
    " To count it, put this file and its student in overrides.csv.",
    " Para que cuente, pon este archivo y su estudiante en overrides.csv.",
)
_UNKNOWN = Phrase('"{id}" is not in the roster.{fix}', "«{id}» no está en la lista de clase.{fix}")
_PERHAPS = Phrase(
    'The file is named after this student, but the id in it is "{id}".{fix}',
    "El archivo lleva el id de este estudiante en su nombre, pero el que contiene es «{id}».{fix}",
)
_NO_ID = Phrase("The file does not say whose it is.{fix}", "El archivo no dice de quién es.{fix}")
_MISMATCH = Phrase(
    'The LMS says that {sender} sent it, but the id in it is "{id}". It was marked as {sender}\'s.',
    "Según el campus virtual lo envió {sender}, pero el id que contiene es «{id}». Se ha corregido como de {sender}.",
)
_FOR_ANOTHER = Phrase(
    '{sender} sent answers under the id "{id}". They were not counted.{fix}',
    "{sender} ha enviado respuestas con el id «{id}». No se han contado.{fix}",
)
_UNSURE_SENDER = Phrase(
    'The LMS says that "{sender}" sent it, which cannot be matched to {id}, the id in it. It was marked as {id}\'s.',
    "Según el campus virtual lo envió «{sender}», que no se puede identificar con {id}, el id que contiene. "
    "Se ha corregido como de {id}.",
)
_OTHER_ASSIGNMENT = Phrase(
    'It is for the assignment "{other}", not "{id}", and was not counted.{fix}',
    "Es de la tarea «{other}», no de «{id}», y no se ha contado.{fix}",
)
_NO_ITEMS = Phrase(
    "None of its items is in this assignment (the first is {item}), so it was not counted.",
    "Ninguno de sus apartados es de esta tarea (el primero es {item}), así que no se ha contado.",
)
_REPLACED = Phrase(
    "This student's only answers were in this file before another replaced it at the same path. "
    "To count them, give instructor/received/{copy} to grade.",
    "Las únicas respuestas de este estudiante estaban en este archivo antes de que otro lo sustituyera en la "
    "misma ruta. Para que cuenten, pasa instructor/received/{copy} a grade.",
)


@dataclass(frozen=True)
class Owned:
    """A paper whose student is known."""

    label: str
    paper: Paper
    run: int
    trusted: bool
    """The LMS or a form's sign-in says who sent it. Anyone can type a classmate's id."""
    claimed: bool
    """The instructor says whose it is."""
    time: datetime | None


@dataclass
class Papers:
    by_student: dict[str, list[Owned]] = field(default_factory=lambda: defaultdict(list))
    reviews: list[Review] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    """Photos and documents that came beside an answer file."""


def sort_papers(
    record: Record, inbox: Inbox, files: Iterable[Received], directory: Directory, overrides: Overrides
) -> Papers:
    sorter = _Sorter(record, directory)
    opened = [(file, _open(inbox, file, record)) for file in files]
    labels = [label for file, content in opened for label in (_own_label(file), *_labels(file, content))]
    sorter.owners = overrides.owners(labels)
    for file, content in opened:
        if isinstance(content, Submission) and not file.replaced and sorter.owners.get(file.label) != "":
            sorter.sort(file, content)
    for file, content in opened:
        if sorter.owners.get(_own_label(file)) == "":
            continue
        if isinstance(content, FileProblem) and not file.replaced:
            sorter.unreadable(file, content)
        elif isinstance(content, Submission) and file.replaced:
            sorter.replaced(file, content)
    return sorter.papers


def _open(inbox: Inbox, file: Received, record: Record) -> Submission | FileProblem:
    try:
        return read_submission(inbox.content(file), tuple(record.points))
    except FileProblem as problem:
        return problem


def _own_label(file: Received) -> str:
    return f"{file.label} (replaced)" if file.replaced else file.label


def _labels(file: Received, content: Submission | FileProblem) -> Iterator[str]:
    """In a file of several papers, each is named `file#id`, so that overrides.csv can speak of one."""
    if isinstance(content, FileProblem) or file.replaced:
        return
    count: Counter[str] = Counter()
    for paper in content.papers:
        typed = paper.student or paper.account
        count[typed] += 1
        repeat = f"#{count[typed]}" if count[typed] > 1 else ""
        yield f"{file.label}#{typed}{repeat}" if len(content.papers) > 1 else file.label


class _Sorter:
    def __init__(self, record: Record, directory: Directory) -> None:
        self.record, self.directory = record, directory
        self.owners: dict[str, str] = {}
        self.papers = Papers()
        self.senders: set[str] = set()
        self.folders: dict[PurePosixPath, set[str]] = defaultdict(set)

    def review(self, student_id: str, label: str, reason: str, detail: Phrase, item: str = "") -> None:
        self.papers.reviews.append(Review(student_id, label, item, reason, detail))

    def find(self, text: str) -> str:
        student = self.directory.find(text) if text else None
        return student.id if student else ""

    def sender(self, file: Received) -> Sender | None:
        if not file.receipt:
            return self.directory.sender(file.path)
        student_id, time = file.receipt
        return Sender(self.record.students.get(student_id), student_id, datetime.fromisoformat(time))

    def likely_owner(self, file: Received) -> str:
        """Only for holding a student's grade and pointing a person the right way. Never for giving marks."""
        if (sender := self.sender(file)) and sender.student:
            return sender.student.id
        path = PurePosixPath(file.path)
        return self.find(path.stem) or self.find(path.parent.name.removesuffix(".zip"))

    def sort(self, file: Received, submission: Submission) -> None:
        sender = self.sender(file)
        if sender:
            self.senders.add(sender.label)
        # A student could dress a file up as a form's export, so one found among submissions is not believed.
        real_form = not sender and file.named
        placed = {}
        for label, paper in zip(_labels(file, submission), submission.papers, strict=True):
            claim = self.claim(file, label, paper, submission)
            if claim == "":
                continue
            signed_in = self.find(paper.account) if real_form and paper.from_form else ""
            voucher = Sender(self.record.students[signed_in], paper.account) if signed_in else sender
            owner = claim or self.owner(file, label, paper, voucher, submission)
            placed[paper.student] = owner or self.find(paper.student) or paper.student, label, bool(claim)
            if owner and (claim or self.is_this_assignment(owner, label, paper)):
                time = sender.time if sender else paper.time if real_form else None
                trusted = bool(voucher and voucher.student)
                self.papers.by_student[owner].append(
                    Owned(label, paper, file.run, trusted, bool(claim), time)
                )
                self.folders[PurePosixPath(file.path).parent].add(owner)
        whole = next(iter(placed.values())) if len(submission.papers) == len(placed) == 1 else None
        for note in submission.notes:
            owner, label, claimed = placed.get(note.student) or whole or (note.student, file.label, False)
            if note.item or not (claimed or file.label in self.owners):
                self.review(owner, label, note.code, note.message, note.item)

    def claim(self, file: Received, label: str, paper: Paper, submission: Submission) -> str | None:
        """Claiming a whole file of several papers takes only those that are not plainly someone else's."""
        if label in self.owners:
            return self.owners[label]
        owner = self.owners.get(file.label)
        if not owner:
            return None
        strangers = [other for other in submission.papers if not self.find(other.student or other.account)]
        return owner if self.find(paper.student) == owner or strangers == [paper] else None

    def owner(
        self, file: Received, label: str, paper: Paper, sender: Sender | None, submission: Submission
    ) -> str:
        typed = paper.student or paper.account
        found = self.find(typed)
        if sender and sender.student:
            facts = {"sender": sender.student.id, "id": excerpt(typed), "fix": _CLAIM_IT}
            if typed and found != sender.student.id:
                alone = len(submission.papers) == 1 or paper.from_form
                self.review(
                    sender.student.id,
                    label,
                    "id-mismatch",
                    (_MISMATCH if alone else _FOR_ANOTHER).fill(**facts),
                )
                return sender.student.id if alone else ""
            return sender.student.id
        if not typed:
            self.review(self.likely_owner(file), label, "no-student-id", _NO_ID.fill(fix=_CLAIM_IT))
        elif not found:
            self.review(typed, label, "unknown-student", _UNKNOWN.fill(id=excerpt(typed), fix=_CLAIM_IT))
            if len(submission.papers) == 1 and (likely := self.likely_owner(file)):
                self.review(likely, label, "perhaps-theirs", _PERHAPS.fill(id=excerpt(typed), fix=_CLAIM_IT))
        elif sender and not self.could_be(sender, found):
            self.review(found, label, "id-mismatch", _UNSURE_SENDER.fill(sender=sender.label, id=found))
        return found

    def could_be(self, sender: Sender, student_id: str) -> bool:
        """A sender that the roster cannot single out is anonymous, or shares the student's name."""
        name = squash(sender.label.rpartition(" (")[0] or sender.label)
        return name.startswith(("participant", "anon")) or sorted(name) == sorted(
            squash(self.record.students[student_id].name)
        )

    def is_this_assignment(self, owner: str, label: str, paper: Paper) -> bool:
        ours = self.record.assignment
        if paper.assignment and _bare(paper.assignment) not in (_bare(ours.id), _bare(ours.title)):
            detail = _OTHER_ASSIGNMENT.fill(other=excerpt(paper.assignment), id=ours.id, fix=_CLAIM_IT)
        elif len(paper.answers) > 1 and not any(answer.known for answer in paper.answers):
            detail = _NO_ITEMS.fill(item=excerpt(paper.answers[0].item))
        else:
            return True
        self.review(owner, label, "other-assignment", detail)
        return False

    def unreadable(self, file: Received, problem: FileProblem) -> None:
        owner = self.owners.get(file.label) or self.likely_owner(file)
        sender = self.sender(file)
        if owner:
            accompanied = owner in self.papers.by_student
        elif sender:
            accompanied = sender.label in self.senders
        else:
            # In one student's own folder or zip. The folder given to grade is the class's, however small.
            accompanied = len(self.folders[PurePosixPath(file.path).parent]) == 1 and (
                bool(file.inner) or file.label.count("/") > 1
            )
        if problem.code == "not-answers" and accompanied:
            self.papers.skipped.append(file.label)
        else:
            self.review(owner, file.label, problem.code, problem.message)

    def replaced(self, file: Received, submission: Submission) -> None:
        sender = self.sender(file)
        for paper in submission.papers:
            owner = (
                sender.student.id if sender and sender.student else self.find(paper.student or paper.account)
            )
            if owner and owner not in self.papers.by_student:
                self.review(owner, _own_label(file), "replaced-file", _REPLACED.fill(copy=file.copy))


def _bare(name: str) -> str:
    """A spreadsheet may have dropped an id's leading zeros."""
    return squash(name).lstrip("0")
