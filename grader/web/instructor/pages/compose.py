"""Compose: choose problems from the bank, adjust them, add the class list, and issue."""

from contextlib import suppress
from functools import partial
from typing import Any

from flask import Blueprint, Response, abort, g, render_template, request

from grader.bank.problem import Problem
from grader.course.deadline import zone_names
from grader.course.students import Student
from grader.lms.roster import read_roster_with_notes
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.web.instructor.pages.common import document, go, picture, reroll, uploaded
from grader.web.instructor.state import course, marks, place
from grader.workflows.browse import variant_page
from grader.workflows.compose.draft import Draft, pass_on_heading
from grader.workflows.compose.entry import adjustable_givens, changed_entry, drawn_from
from grader.workflows.compose.issue import add_student, issue, keep_logo, keep_roster, own_class_list
from grader.workflows.compose.settings import changed_settings, shown_settings
from grader.workflows.compose.workbench import has_a_machine_to_derive
from grader.workflows.pick import DEFAULT_SEED, pick_variant
from grader.workflows.practice_index import Listed, PracticeIndex

pages = Blueprint("compose", __name__, url_prefix="/a/<name>")

_ON_THE_FIRST_SCREEN = 12
_ISSUING = Message("job", "Making each student's sheet")
_APPLYING = Message("job", "Applying the settings")
_ALREADY_ISSUED = Message(
    "already-issued", "Its sheets have been issued, so its problems can no longer change."
)
_NOT_READY = Message("not-ready", "Choose at least one problem, and add the class list.")
_STALE = Message("stale-page", "The list of problems has changed in another tab. Load this page again.")


@pages.get("/compose")
def problems() -> Any:
    """The draft, beside the bank."""
    if place().is_issued:
        return go("give_back.hand_out")
    draft = _draft()
    bank = _bank(draft)
    listed = sorted(bank.listed(g.language), key=lambda entry: entry.id not in bank.own)
    shown = [entry.id for entry in listed if _is_wanted(entry)]
    # The first screen must not arrive blank. The browser asks for the other figures once it has the page.
    for name in shown[:_ON_THE_FIRST_SCREEN]:
        with suppress(GraderError):
            bank.figure(name, g.language)
    return render_template(
        "compose.html",
        draft=draft,
        chosen=list(zip(draft.problems(), draft.points(), strict=True)),
        listed=listed,
        own=bank.own,
        faults=bank.faults.values(),
        shown=shown,
        settings=shown_settings(draft),
        zones=zone_names(),
        roster=_roster(),
    )


@pages.get("/bank/<problem>")
def bank_problem(problem: str) -> str:
    """A problem of the bank, before it is added."""
    draft = _draft()
    own = _in_bank(draft, problem)
    can_start = has_a_machine_to_derive(own) and problem in course().bank(course().folder.own_banks()).ids
    return render_template(
        "problem.html", draft=draft, problem=own, index=None, can_start=can_start, **reroll()
    )


@pages.get("/bank/<problem>/figure.svg")
def figure(problem: str) -> Response:
    """A problem's figure, for its card in the bank."""
    draft = _draft()
    return picture(_bank(draft).figure(_in_bank(draft, problem).id, g.language))


@pages.get("/bank/<problem>/sheet")
def preview(problem: str) -> Response:
    """One variant of a problem, as a student would get it."""
    draft, index = _draft(), request.args.get("index", type=int)
    own = _in_bank(draft, problem) if index is None else draft.problems()[_checked(draft, index, problem)]
    variant, _ = pick_variant(own, {}, request.args.get("seed", DEFAULT_SEED))
    points, language = None if index is None else draft.points()[index], draft.assignment.language
    return document(variant_page(own, variant, language, solved="solved" in request.args, points=points))


@pages.post("/problems")
def add() -> Response:
    """Add a problem at the end of the draft."""
    draft = _unissued()
    draft.add(_in_bank(draft, request.form["problem"]).id)
    return go(".problems")


@pages.get("/problems/<int:index>/<problem>")
def entry(index: int, problem: str) -> str:
    """The form that adjusts one of the draft's problems."""
    draft = _unissued()
    own = draft.problems()[_checked(draft, index, problem)]
    return render_template(
        "problem.html",
        draft=draft,
        problem=own,
        whole=_in_bank(draft, problem),
        index=index,
        givens=[(name, given, drawn_from(given)) for name, given in adjustable_givens(own).items()],
        **reroll(),
    )


@pages.post("/problems/<int:index>/<problem>")
def change_entry(index: int, problem: str) -> Response:
    """Adjust, move or remove one of the draft's problems."""
    draft, action = _unissued(), request.form.get("action")
    _checked(draft, index, problem)
    if action == "remove":
        draft.set_entry(index, None)
    elif action == "up":
        draft.swap(index, max(0, index - 1))
    else:
        whole, shown, posted = (
            _in_bank(draft, problem),
            draft.problems()[index],
            request.form.to_dict(flat=False),
        )
        changed = (
            {"id": problem}
            if action == "reset"
            else changed_entry(draft.entries[index], whole, shown, posted)
        )
        draft.set_entry(index, changed)
        return go(".entry", index=index, problem=problem)
    return go(".problems")


@pages.get("/settings")
def settings() -> str:
    """The deadline, the marking and the heading."""
    draft = _draft()
    return render_template("settings.html", draft=draft, settings=shown_settings(draft), zones=zone_names())


@pages.post("/settings")
def change_settings() -> Response:
    """Save the settings, and apply them to any sheets that were issued."""
    draft = _draft()
    changes = changed_settings(draft, request.form)
    if request.files.get("logo"):
        changes["logo"] = keep_logo(place(), *uploaded("logo"))
    elif "no_logo" in request.form:
        changes["logo"] = None
    draft.change(changes)
    pass_on_heading(draft, changes)
    if not place().is_issued:
        return go(".problems")
    course().start(place().name, "settings", _APPLYING, partial(issue, place(), None))
    return go(".settings")


@pages.get("/roster")
def roster() -> str:
    """The class list, as it was read."""
    known = marks().record.students if place().is_issued else {}
    return render_template("roster.html", draft=_draft(), roster=_roster(), known=known)


@pages.post("/roster")
def change_roster() -> Response:
    """Take a file as the class list."""
    keep_roster(place(), *uploaded("roster"))
    return go(".roster" if place().is_issued else ".problems")


@pages.post("/roster/student")
def add_one_student() -> Response:
    """Put one more student on the class list."""
    typed = (request.form.get(field, "").strip() for field in ("id", "student", "email"))
    add_student(course().folder, place(), *typed)
    return go(".roster")


@pages.post("/issue")
def issue_sheets() -> Response:
    """Start making the sheets that are missing or out of date."""
    draft = _draft()
    roster_file = None if "finish" in request.form else own_class_list(course().folder, place())
    if not (draft.entries and (roster_file or place().is_issued)):
        raise GraderError(_NOT_READY)
    if not place().assignment_file.exists():
        draft.save()
    work = partial(issue, place(), roster_file, on_paper="paper" in request.form)
    course().start(place().name, "hand-out", _ISSUING, work)
    return go("give_back.hand_out" if place().is_issued else ".problems")


def _draft() -> Draft:
    return Draft(course().folder, place())


def _unissued() -> Draft:
    if place().is_issued or course().running(place().name):
        raise GraderError(_ALREADY_ISSUED)
    return _draft()


def _bank(draft: Draft) -> PracticeIndex:
    return course().bank(draft.offered_banks())


def _in_bank(draft: Draft, name: str) -> Problem:
    return _bank(draft).problem(name) if name in _bank(draft).ids else abort(404)


def _checked(draft: Draft, index: int, problem: str) -> int:
    if [entry["id"] for entry in draft.entries[index : index + 1]] != [problem]:
        raise GraderError(_STALE)
    return index


def _is_wanted(entry: Listed) -> bool:
    asked = request.args
    return (
        entry.matches(asked.get("q", ""))
        and asked.get("topic", "") in ("", entry.topic)
        and asked.get("level", "") in ("", entry.level)
        and entry.minutes <= asked.get("minutes", entry.minutes, type=int)
    )


def _roster() -> tuple[list[Student], list[Message]]:
    """The class list as it is read, and notes on it. One that cannot be read has no students, and says why."""
    try:
        path = course().folder.class_list(place())
        return read_roster_with_notes(path) if path else ([], [])
    except GraderError as error:
        return [], [error.message]
