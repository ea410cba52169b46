"""The tables of a gear train and of a search for tooth counts."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import combinations
from typing import Any

from grader.machines.gear_train.figure.tables import working_tables
from grader.machines.gear_train.solver.speeds import Combination, exact_ratios
from grader.machines.gear_train.spec import GearTrainFigure
from grader.machines.tooth_search import solver as search
from grader.notation.units import parse_unit
from grader.workflows.analyze.machine import Machine
from grader.workflows.analyze.tables import ResultTable, by_row, sentence, written

_CONDITIONS = {
    "distances_fit": "the centre distances fit",
    "teeth_suffice": "the gears have enough teeth not to interfere",
    "planets_assemble": "the planets of {} can be spaced evenly",
    "planets_clear": "the planets of {} clear each other",
}


def gear_train_report(machine: Machine) -> tuple[list[ResultTable], dict[str, Any]]:
    train = machine.solved.model.train
    teeth = tuple(float(machine[f"{gear.name}.teeth"]) for gear in train.gears)
    speeds = exact_ratios(train, teeth).speeds
    units = _units(machine)
    rows = [
        [
            member.name,
            "planet" if member.carrier and member.role == "free" else member.role,
            *(written(machine[f"{member.name}.speed"] / parse_unit(unit).factor) for unit in units),
            _sum(speeds[member.name]),
        ]
        for member in train.members
    ]
    willis = dict(_willis(machine))
    tables = [
        ResultTable("Speeds", ["", "", *units, "exactly"], rows),
        by_row(machine, "Gears", [gear.name for gear in train.gears], {"teeth": ""}),
        *_working(machine, units[0]),
        ResultTable("Willis's ratios, with the carrier held", (), list(willis.items())),
        *_building(machine),
    ]
    ratios = {name: {key: str(factor) for key, factor in own.items()} for name, own in speeds.items()}
    return tables, {"ratios": ratios}


def _units(machine: Machine) -> list[str]:
    """A train may be driven through a number of turns, in place of at a speed."""
    in_turns = {unit.dimension == parse_unit("rev").dimension for unit in machine.units if unit.text}
    if len(in_turns) > 1:
        raise machine.source.error(("members",), "give every input as a speed, or every input in turns.")
    return ["rev"] if any(in_turns) else ["rpm", "rad/s"]


def _sum(combination: Combination) -> str:
    terms = [f"{factor} ω_{name}".removeprefix("1 ") for name, factor in combination.items()]
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _willis(machine: Machine) -> Iterator[tuple[str, str]]:
    train = machine.solved.model.train
    central = [member.name for member in train.members if not member.carrier]
    for arm in train.carriers:
        for first, second in combinations(central, 2):
            if (name := f"{arm}.willis.{second}.{first}") in machine:
                ratio = search.as_fraction(float(machine[name]))
                yield f"(ω_{second} - ω_{arm}) / (ω_{first} - ω_{arm})", str(ratio)


def _working(machine: Machine, unit: str) -> Iterator[ResultTable]:
    figure = machine.spec.figure
    if not (figure and figure.working):
        figure = GearTrainFigure.model_validate({"caption": "", "alt": "", "working": {"unit": unit}})
    for caption, lines in working_tables(figure, machine.solved, machine.scene):
        header, *rows = ([cell.replace("$", "").replace("−", "-") for cell in line] for line in lines)
        yield ResultTable(str(caption).rstrip("."), header, rows)


def _building(machine: Machine) -> Iterator[ResultTable]:
    train = machine.solved.model.train
    meshes = [".".join(mesh.gears) for mesh in train.meshes if mesh.parallel]
    title = "Spur meshes; the distance between centres is in modules"
    yield by_row(machine, title, meshes, dict.fromkeys(["distance", "module_ratio", "least_teeth"], ""))
    rows = [
        [text.format(part), "yes" if machine[f"{part}.{name}"] else "NO"]
        for part in ("train", *train.carriers)
        for name, text in _CONDITIONS.items()
        if f"{part}.{name}" in machine
    ]
    rows += [
        [f"the spacing of the planets of {arm}", 'not checked: give it "planets"']
        for arm in train.carriers
        if f"{arm}.planets_clear" not in machine
    ]
    yield ResultTable(f"The train {'can' if machine['train.buildable'] else 'cannot'} be built", (), rows)


def tooth_search_tables(machine: Machine) -> Iterable[ResultTable]:
    (brief,) = machine.solved.model

    def error(near: Fraction) -> str:
        return written(float(abs(near - brief.ratio)))

    terms = zip(search.quotients(brief.ratio), search.convergents(brief.ratio), strict=True)
    rows = [[str(term), str(near), error(near)] for term, near in terms]
    yield ResultTable(f"The continued fraction of {brief.ratio}", ["quotient", "convergent", "error"], rows)
    if not (designs := search.designs(brief)):
        yield sentence("Designs", "There are none. Allow more teeth, another stage or a wider tolerance.")
        return
    header = [*(f"z{number + 1}" for number in range(2 * brief.stages)), "ratio", "error", "largest stage"]
    rows = [
        [
            *map(str, z),
            str(search.ratio_of(z)),
            error(search.ratio_of(z)),
            written(float(search.largest_stage(z))),
        ]
        for z in designs
    ]
    first = f"The first {len(designs)} designs" if len(designs) == search.MOST_DESIGNS else "Designs"
    yield ResultTable(f"{first}; odd gears drive even ones", header, rows)
