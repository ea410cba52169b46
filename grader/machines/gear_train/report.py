"""What `analyze` says of a gear train."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Any

from grader.machines.analysis import Analysis, Printable, ResultTable
from grader.machines.gear_train.figure.tables import working_tables
from grader.machines.gear_train.solver.speeds import Combination, TrainMotion, exact_ratios
from grader.machines.gear_train.spec import GearTrainFigure, GearTrainSpec
from grader.machines.kind import Reporter
from grader.machines.tables import (
    DISTANCE,
    LEAST_TEETH,
    TEETH,
    YES,
    Readout,
    by_row,
    listing,
    sentence,
    written,
)
from grader.machines.tooth_search.solver import written_fraction
from grader.messages.message import Message
from grader.notation.units import parse_unit

TrainAnalysis = Analysis[GearTrainSpec, TrainMotion]

_ROLES = {
    "free": Message("member-role", "free"),
    "driven": Message("member-role", "driven"),
    "held": Message("member-role", "held"),
}
_PLANET = Message("member-role", "planet")
_OF_A_MESH = (
    DISTANCE._replace(unit=""),
    Readout("module_ratio", Message("output", "module ratio")),
    LEAST_TEETH,
)
_TORQUES = (
    Readout("torque", Message("output", "torque"), "N*m"),
    Readout("ideal_torque", Message("output", "torque with no losses"), "N*m"),
)
_POWERS = (
    Readout("power", Message("output", "power"), "kW"),
    Readout("ideal_power", Message("output", "power with no losses"), "kW"),
)
_EFFICIENCY = Readout("efficiency", Message("output", "efficiency"))
_LOSS = Readout("loss", Message("output", "power lost"), "kW")
_INPUT_POWER = Readout("input_power", Message("output", "power put in"), "kW")
_FRAME_TORQUE = Readout("frame_torque", Message("output", "torque that holds the casing"), "N*m")
_SELF_LOCKING = Message(
    "self-locking", "No power comes out: the train is self-locking this way, and every shaft must be driven."
)
_CONDITIONS = {
    "distances_fit": Message("condition", "the centre distances fit"),
    "teeth_suffice": Message("condition", "the gears have enough teeth not to interfere"),
    "planets_assemble": Message("condition", "the planets of {carrier} can be spaced evenly"),
    "planets_clear": Message("condition", "the planets of {carrier} clear each other"),
}
_UNMET = Message("yes-or-no", "NO")
_SPACING = Message("condition", "the spacing of the planets of {carrier}")
_NOT_CHECKED = Message("not-checked", 'not checked: give it "planets"')


def _tables(analysis: TrainAnalysis) -> Iterator[ResultTable]:
    train, units = analysis.solved.model.train, _speed_units(analysis)
    yield _speeds(analysis, units)
    yield by_row(analysis, Message("table", "Gears"), [gear.name for gear in train.gears], [TEETH])
    yield from _working(analysis, units[0])
    yield ResultTable(Message("table", "Willis's ratios, with the carrier held"), (), list(_willis(analysis)))
    meshes = [".".join(mesh.gears) for mesh in train.meshes if mesh.parallel]
    title = Message("table", "Spur meshes; the distance between centres is in modules")
    yield by_row(analysis, title, meshes, _OF_A_MESH)
    if analysis.spec.is_loaded:
        yield from _loads(analysis, in_turns=units == ["rev"])
    yield _conditions(analysis)


def _loads(analysis: TrainAnalysis, *, in_turns: bool) -> Iterator[ResultTable]:
    """A train that is driven through turns has torques, but no powers."""

    def shown(*readouts: Readout) -> list[Readout]:
        return [readout for readout in readouts if not in_turns or readout.unit != "kW"]

    spec = analysis.spec
    ports = [name for name, member in spec.members.items() if member.is_port]
    title = Message("table", "Torques applied from outside; a positive power enters the train")
    yield by_row(analysis, title, ports, shown(*_TORQUES, *_POWERS))
    losses = (_EFFICIENCY, _LOSS) if spec.has_losses else ()
    title = Message(
        "table", "Meshes: the torque on the first gear, and the power it passes, seen from any carrier"
    )
    meshes = [".".join(mesh.gears) for mesh in spec.meshes]
    yield by_row(analysis, title, meshes, shown(_TORQUES[0], _POWERS[0], *losses))
    whole = Message("table", "The whole train")
    if totals := [r for r in shown(_INPUT_POWER, *losses, _FRAME_TORQUE) if f"train.{r.name}" in analysis]:
        yield listing(analysis, whole, "train", totals)
    if analysis["train.efficiency"] == 0:
        yield sentence(Message("table", "Self-locking"), _SELF_LOCKING)


def _speed_units(analysis: TrainAnalysis) -> list[str]:
    """The units to print speeds in. A train may be driven through a number of turns, in place of at a speed."""
    in_turns = any(unit.dimension == parse_unit("rev").dimension for unit in analysis.units)
    return ["rev"] if in_turns else ["rpm", "rad/s"]


def _exact_speeds(analysis: TrainAnalysis) -> Mapping[str, Combination]:
    train = analysis.solved.model.train
    return exact_ratios(train, tuple(float(analysis[f"{gear.name}.teeth"]) for gear in train.gears)).speeds


def _speeds(analysis: TrainAnalysis, units: list[str]) -> ResultTable:
    exact = _exact_speeds(analysis)
    rows: list[list[Printable]] = []
    for member in analysis.solved.model.train.members:
        role = _PLANET if member.carrier and member.role == "free" else _ROLES[member.role]
        speeds = [written(analysis[f"{member.name}.speed"] / parse_unit(unit).factor) for unit in units]
        rows.append([member.name, role, *speeds, _sum(exact[member.name])])
    return ResultTable(Message("table", "Speeds"), ["", "", *units, Message("output", "exactly")], rows)


def _sum(combination: Combination) -> str:
    terms = [f"{factor} ω_{name}".removeprefix("1 ") for name, factor in combination.items()]
    return " + ".join(terms).replace("+ -", "- ") or "0"


def _willis(analysis: TrainAnalysis) -> Iterator[tuple[str, str]]:
    train = analysis.solved.model.train
    central = [member.name for member in train.members if not member.carrier]
    for arm in train.carriers:
        for first, second in combinations(central, 2):
            if (name := f"{arm}.willis.{second}.{first}") in analysis:
                ratio = written_fraction(float(analysis[name]))
                yield f"(ω_{second} - ω_{arm}) / (ω_{first} - ω_{arm})", str(ratio)


def _working(analysis: TrainAnalysis, unit: str) -> Iterator[ResultTable]:
    """The tables of a worked solution, as plain text."""
    figure = analysis.spec.figure
    if not (figure and figure.working):
        figure = GearTrainFigure.model_validate({"caption": "", "alt": "", "working": {"unit": unit}})
    for caption, lines in working_tables(figure, analysis.solved, analysis.scene):
        header, *rows = ([cell.replace("$", "").replace("−", "-") for cell in line] for line in lines)
        yield ResultTable(caption.say(analysis.scene.language).rstrip("."), header, rows)


def _conditions(analysis: TrainAnalysis) -> ResultTable:
    carriers = analysis.solved.model.train.carriers
    rows = [
        [text.fill(carrier=part), YES if analysis[f"{part}.{name}"] else _UNMET]
        for part in ("train", *carriers)
        for name, text in _CONDITIONS.items()
        if f"{part}.{name}" in analysis
    ]
    rows += [
        [_SPACING.fill(carrier=arm), _NOT_CHECKED]
        for arm in carriers
        if f"{arm}.planets_clear" not in analysis
    ]
    if analysis["train.buildable"]:
        return ResultTable(Message("table", "The train can be built"), (), rows)
    return ResultTable(Message("table", "The train cannot be built"), (), rows)


def _exact(analysis: TrainAnalysis) -> dict[str, Any]:
    speeds = _exact_speeds(analysis)
    return {
        "ratios": {name: {key: str(factor) for key, factor in own.items()} for name, own in speeds.items()}
    }


def _usual_marks(analysis: TrainAnalysis) -> dict[str, Any]:
    members = analysis.spec.members
    driven = [name for name, member in members.items() if member.role == "driven" and not member.carrier]
    return {
        "gears": {name: f"{name} ({analysis[f'{name}.teeth']:g})" for name in analysis.spec.gears},
        "members": {name: name for name in analysis.solved.model.train.carriers},
        "arrows": {name: f"$ω_{name}$" for name in driven},
        "height": "75",
    }


REPORTER = Reporter(
    title=Message("kind", "Gear train"),
    tables=_tables,
    usual_marks=_usual_marks,
    exact=_exact,
)
