"""Look at the items: how the class did in each; void one, or correct its key after seeing what would change."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from flask import Blueprint, Response, abort, render_template, request

from grader.bank.problem import Problem
from grader.course.decision import EVERYONE
from grader.course.record import item_id
from grader.course.results import Marked, Result, Results
from grader.files.yaml import Document
from grader.messages.errors import GraderError
from grader.messages.message import Message, Text
from grader.storage.history import KeyChange
from grader.web.instructor.pages.common import document, download_from_disk, go, record_decision
from grader.web.instructor.rewording import without_keys
from grader.web.instructor.state import course, marks, place
from grader.workflows.decide.edits import Edit, results_after
from grader.workflows.decide.keys import (
    correct_key,
    formulas_of,
    results_with_key,
    tolerance_of,
    with_formulas,
    with_right_options,
)
from grader.workflows.grade import is_up_to_date

pages = Blueprint("items", __name__, url_prefix="/a/<name>")

_FOR_EVERYONE = {"void": {"void": "yes"}, "give": {"points": "100%"}}
_APPLIED = Message("applied", "Applied to the whole class.")
_CORRECTING = Message("job", "Correcting the key")


class Asked(NamedTuple):
    """An item, or a question of a pool wherever it fell, with its marks."""

    id: str
    position: int
    name: str
    label: Text
    marks: list[tuple[Result, Marked]]

    @property
    def share(self) -> float | None:
        """Of its points that the class earned. None if it is void, or has no marks."""
        most = sum(marked.max_points for _, marked in self.marks)
        return max(0.0, sum(marked.points for _, marked in self.marks) / most) if most else None


@pages.get("/items")
def everything() -> str:
    """Each question, with the share of its points that the class earned."""
    return render_template("items.html", marks=marks(), asked=list(_asked()))


@pages.get("/items/<item>")
def item(item: str) -> str:
    """Everybody's answer to a question, and the forms that void or correct it."""
    return _item_page(*_find(item))


@pages.get("/items/<item>/preview")
def preview(item: str) -> str | tuple[str, int]:
    """Whose marks a change would move. A key that is refused comes back in its form."""
    asked, problem = _find(item)
    if request.args["action"] in _FOR_EVERYONE:
        after = results_after(marks(), _for_everyone(asked, request.args))
    else:
        try:
            after = results_with_key(marks(), asked.position, _corrected(asked, problem, request.args))
        except GraderError as error:
            return _item_page(asked, problem, without_keys(error.message)), 422
    return render_template(
        "preview.html", marks=marks(), asked=asked, problem=problem, changes=_changes(asked, after)
    )


@pages.post("/items/<item>")
def apply(item: str) -> Response:
    """Void a question, give its points to all, or correct its key."""
    asked, problem = _find(item)
    if request.form["action"] in _FOR_EVERYONE:
        record_decision(_for_everyone(asked, request.form), _APPLIED)
    else:
        change = KeyChange(
            asked.position, item, problem.source.data, _corrected(asked, problem, request.form).data
        )
        course().start(place().name, "items", _CORRECTING, partial(correct_key, place().folder, change))
    return go(".everything")


@pages.get("/report")
def report() -> str:
    """The class report, which is brought up to date first."""
    name, has_marks = place().name, any(result.marked for result in marks().results.students)
    is_ready = is_up_to_date(place().folder)
    has_failed = any(job.failure for job in course().ended(name, "report"))
    if has_marks and not (is_ready or has_failed or course().running(name)):
        course().update_now(place(), "report")
        is_ready = is_up_to_date(place().folder)
    return render_template("report.html", has_marks=has_marks, is_ready=is_ready, has_failed=has_failed)


@pages.post("/report")
def update_report() -> Response:
    """Start writing the reports again."""
    course().update_now(place(), "report")
    return go(".report")


@pages.get("/report/<any('report.html', 'report.xlsx', 'grades.csv'):file>")
def report_file(file: str) -> Response:
    """One of the reports' files."""
    if not is_up_to_date(place().folder):
        return go(".report")
    path = course().folder.inside(place().folder.reports / file)
    return document(path.read_bytes()) if file.endswith(".html") else download_from_disk(path)


def _item_page(asked: Asked, problem: Problem, refusal: Text | None = None) -> str:
    key = {} if problem.questions else {"formulas": formulas_of(problem, asked.name)}
    within = "" if problem.questions else tolerance_of(problem, asked.name)
    return render_template(
        "item.html", marks=marks(), asked=asked, problem=problem, within=within, refusal=refusal, **key
    )


def _asked() -> Iterator[Asked]:
    record, by_id = marks().record, defaultdict(list)
    for result in marks().results.students:
        questions = record.questions(result.student.id)
        for marked in result.marked:
            by_id[questions.get(marked.line.id, marked.line.id)].append((result, marked))
    for position, problem in enumerate(record.problems):
        drawn = {code for own in record.variants.values() for code in own[position].questions.values()}
        labels: dict[str, Text] = {code: one.text for code, one in problem.questions.items() if code in drawn}
        if not problem.questions:
            labels = {name: problem.first.items[name].label for name in problem.letters}
        for name, label in labels.items():
            yield Asked(item_id(position, name), position, name, label, by_id[item_id(position, name)])


def _find(item: str) -> tuple[Asked, Problem]:
    asked = next((own for own in _asked() if own.id == item), None) or abort(404)
    return asked, marks().record.problems[asked.position]


def _for_everyone(asked: Asked, form: Any) -> Edit:
    return Edit(
        [
            {"student_id": EVERYONE, "item": asked.id, "note": form.get("note", "")}
            | _FOR_EVERYONE[form["action"]]
        ]
    )


def _corrected(asked: Asked, problem: Problem, form: Any) -> Document:
    if problem.questions:
        return with_right_options(problem, asked.name, form.getlist("right", type=int))
    formulas = [
        old._replace(key=form[f"key{number}"].strip(), check=form[f"check{number}"].strip())
        for number, old in enumerate(formulas_of(problem, asked.name))
    ]
    return with_formulas(problem, asked.name, formulas, form.get("within", "").strip())


def _changes(asked: Asked, after: Results) -> list[tuple[Result, Result, Marked | None, Marked | None]]:
    """Each student whose score or status would change: their results before and after, and the item's marks."""
    lines = {result.student.id: marked for result, marked in asked.marks}
    changes = []
    for old, new in zip(marks().results.students, after.students, strict=True):
        if old.marked and (old.score, old.max_score, old.status) != (new.score, new.max_score, new.status):
            before = lines.get(old.student.id)
            now = next((one for one in new.marked if before and one.line.id == before.line.id), None)
            changes.append((old, new, before, now))
    return changes
