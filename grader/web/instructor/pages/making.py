"""The course's own problems: choose a machine, change its numbers, tick what to ask, and save the problem."""

import secrets
from collections import defaultdict
from typing import Any

from flask import Blueprint, Response, abort, g, jsonify, render_template, request

from grader.bank.catalogue import problem_files
from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.derive.gallery import gallery
from grader.files.yaml import parse_yaml
from grader.messages.errors import GraderError
from grader.messages.language import WORDING_LANGUAGES
from grader.messages.message import Message, Text
from grader.web.instructor.pages.common import (
    document,
    download,
    download_from_disk,
    go,
    picture,
    reroll,
    svg_address,
    uploaded,
)
from grader.web.instructor.state import Making, course
from grader.workflows.browse import variant_page
from grader.workflows.compose.draft import Draft, start_draft
from grader.workflows.compose.workbench import (
    MACHINE_FILE,
    Workbench,
    fitted_counts,
    from_file,
    from_gallery,
    from_problem,
    gallery_figure,
    has_a_machine_to_derive,
    save_problem,
    slider,
    without_file,
    worded,
)
from grader.workflows.course_folder import Place
from grader.workflows.derive import NewProblem
from grader.workflows.pick import DEFAULT_SEED, pick_variant
from grader.workflows.practice_index import PracticeIndex

pages = Blueprint("making", __name__, url_prefix="/problems")

_ON_THE_FIRST_SCREEN = 10
_DERIVING = Message("job", "Working out the steps, and checking the problem")
_SAVED = Message("problem-saved", '"{title}" is saved in {path}. It is now in the bank of each draft.')


@pages.url_defaults
def keep_draft(endpoint: str, values: dict[str, Any]) -> None:
    """The draft that the instructor came from goes along from page to page."""
    if name := request.args.get("draft"):
        values.setdefault("draft", name)


@pages.get("/")
def machines() -> str:
    """The course's own problems, and all that a new one can start from."""
    bank = _bank()
    for name in list(gallery())[:_ON_THE_FIRST_SCREEN]:
        gallery_figure(name, g.language)
    listed = bank.listed(g.language)
    return render_template(
        "machines.html",
        gallery=gallery(),
        own=[entry for entry in listed if entry.id in bank.own],
        starts=[entry for entry in listed if has_a_machine_to_derive(bank.problem(entry.id))],
        faults=bank.faults.values(),
    )


@pages.get("/gallery/<machine>.svg")
def exhibit(machine: str) -> Response:
    """The figure of a machine of the gallery."""
    return picture(gallery_figure(machine, g.language) if machine in gallery() else None)


@pages.get("/gallery/<machine>")
def start_from_gallery(machine: str) -> Response:
    """Open a machine of the gallery."""
    return _open(from_gallery(course().folder, machine) if machine in gallery() else abort(404))


@pages.get("/bank/<problem>")
def start_from_problem(problem: str) -> Response:
    """Open the machine of a problem."""
    return _open(from_problem(course().folder, _in_bank(problem)))


@pages.post("/upload")
def start_from_file() -> Response:
    """Open the instructor's own machine file."""
    return _open(from_file(course().folder, *uploaded("machine")))


@pages.get("/new/<key>")
def workbench(key: str) -> str:
    """The machine's form, beside its figure."""
    bench = _bench(key)
    groups: dict[Text, list[str]] = defaultdict(list)
    for output, offer in bench.start.draft.offers.items():
        groups[offer.part].append(output)
    return render_template(
        "workbench.html",
        key=key,
        bench=bench,
        groups=groups,
        slider=slider,
        label=lambda text: worded(bench.start, text, g.language),
        **_figures(bench),
    )


@pages.post("/new/<key>/figure")
def redraw(key: str) -> Response:
    """Keep what the form holds, and give the page's script the figure for it, or why there is none."""
    bench = _bench(key)
    bench.take(request.form.to_dict(flat=False))
    shown = _figures(bench)
    return jsonify(figures=shown["figures"], said=render_template("workbench_notes.html", **shown))


@pages.post("/new/<key>")
def derive(key: str) -> Response:
    """Start deriving the problem. A browser without scripts also comes here to redraw the figure."""
    bench = _bench(key)
    bench.take(request.form.to_dict(flat=False))
    if request.form.get("action") == "show":
        return go(".workbench", key=key)
    order, made = bench.order(course().folder), secrets.token_hex(6)
    course().making[made] = Making(key, order, course().start("", "making", _DERIVING, order))
    return go(".result", key=made)


@pages.get("/made/<key>")
def result(key: str) -> str:
    """The derived problem's check and sheet, once its job has ended."""
    making = _making(key)
    made = making.job.outcome if making.job.finished.is_set() else None
    shown: dict[str, Any] = {"made": made}
    if made:
        for kind in ("failures", "warnings"):
            shown[kind] = [without_file(one, making.order.files) for one in getattr(made.proof, kind)]
        shown["problem"] = _loaded(making)
    return render_template("made.html", key=key, making=making, asking=_asking_draft(), **shown, **_reroll())


@pages.get("/made/<key>/sheet")
def sheet(key: str) -> Response:
    """One variant of the derived problem."""
    return _sheet(_loaded(_making(key)))


@pages.get("/made/<key>/<any(problem, machine):file>")
def file(key: str, file: str) -> Response:
    """The problem's file, or that of the machine that it was derived from."""
    making = _making(key)
    if file == "machine":
        return download(MACHINE_FILE, making.order.machine.encode())
    return download(f"{making.order.id}.yaml", _made(making).text.encode())


@pages.post("/made/<key>")
def save(key: str) -> Response:
    """Save the problem in the course, and add it to the draft that the instructor came from."""
    making, asking = _making(key), _asking_draft()
    path = save_problem(course().folder, making.order, _made(making))
    course().notices.append(_SAVED.fill(title=_loaded(making).first.spec.title, path=path))
    if not asking:
        return go(".own", problem=making.order.id)
    Draft(course().folder, asking).add(making.order.id)
    return go("compose.problems", name=asking.name)


@pages.get("/own/<problem>")
def own(problem: str) -> str:
    """One of the course's own problems."""
    found = _in_bank(problem)
    return render_template(
        "own_problem.html", problem=found, can_start=has_a_machine_to_derive(found), **_reroll()
    )


@pages.get("/own/<problem>/<any(sheet, figure, file):view>")
def own_view(problem: str, view: str) -> Response:
    """Its sheet, its figure or its file."""
    found = _in_bank(problem)
    if view == "file":
        return download_from_disk(problem_files(course().folder.own_banks())[problem])
    return _sheet(found) if view == "sheet" else picture(_bank().figure(problem, g.language))


@pages.post("/own/<problem>")
def set_own(problem: str) -> Response:
    """Start an assignment that sets it."""
    title = _in_bank(problem).first.spec.title.say(g.language)
    place = start_draft(course().folder, title, "", g.language)
    Draft(course().folder, place).add(problem)
    return go("compose.problems", name=place.name)


def _bank() -> PracticeIndex:
    return course().bank(course().folder.own_banks())


def _in_bank(name: str) -> Problem:
    return _bank().problem(name) if name in _bank().ids else abort(404)


def _open(bench: Workbench) -> Response:
    course().workbenches[key := secrets.token_hex(6)] = bench
    return go(".workbench", key=key)


def _bench(key: str) -> Workbench:
    return course().workbenches.get(key) or abort(404)


def _making(key: str) -> Making:
    return course().making.get(key) or abort(404)


def _made(making: Making) -> NewProblem:
    made: NewProblem | None = making.job.outcome
    return made or abort(404)


def _loaded(making: Making) -> Problem:
    return load_problem(parse_yaml(_made(making).text, f"{making.order.id}.yaml"))


def _asking_draft() -> Place | None:
    name = request.args.get("draft")
    drafts = (place for place in course().folder.places() if not place.is_issued)
    return next((place for place in drafts if place.name == name and not course().running(name)), None)


def _figures(bench: Workbench) -> dict[str, Any]:
    """The still figure and any moving one, as addresses, with notes on the machine or why there is none."""
    try:
        machine = bench.machine()
    except GraderError as error:
        return {"figures": None, "fault": error.message, "notes": [], "fitted": []}
    notes, figures = list(machine.draft.analysis.notes), {}
    try:
        drawn = zip(("still", "moving"), machine.drawings(g.language), strict=True)
        figures = {name: svg_address(drawing.svg) for name, drawing in drawn if drawing}
    except GraderError as error:
        notes.append(error.message)
    notes = [without_file(note, MACHINE_FILE) for note in notes]
    return {"figures": figures or None, "fault": None, "notes": notes, "fitted": fitted_counts(machine)}


def _sheet(problem: Problem) -> Response:
    variant, _ = pick_variant(problem, {}, request.args.get("seed", DEFAULT_SEED))
    return document(variant_page(problem, variant, _sheet_language(), solved="solved" in request.args))


def _sheet_language() -> Any:
    return next((code for code in WORDING_LANGUAGES if code == request.args.get("in")), g.language)


def _reroll() -> dict[str, Any]:
    return reroll() | {"sheet_language": _sheet_language(), "sheet_languages": WORDING_LANGUAGES}
