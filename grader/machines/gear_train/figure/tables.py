"""A gear train's worked solution: the equation of each mesh, and the tabular method for each carrier."""

from collections.abc import Callable
from fractions import Fraction

from grader.drawing.scene import Scene
from grader.machines.gear_train.solver.speeds import Mesh, Train, TrainMotion
from grader.machines.gear_train.spec import GearTrainFigure, Working
from grader.machines.kind import WorkingTable
from grader.machines.spec import Solved
from grader.machines.tooth_search.solver import written_fraction
from grader.messages.message import Message
from grader.notation.numbers import printed

_WILLIS = Message("willis", "Willis's equation, mesh by mesh: seen from the carrier, the axes stand still.")
_FIXED_AXES = Message("fixed-axes", "The train, mesh by mesh.")
_MESH_HEADER = (Message("mesh", "Mesh"), Message("speed-ratio", "Speed ratio"))
_KINDS = {
    "external": Message("external", "external"),
    "internal": Message("internal", "internal"),
    "bevel": Message("bevel", "bevel"),
    "worm": Message("worm", "worm"),
}
_TABULAR = Message("tabular", "The tabular method adds up two motions ({unit}).")
_MOTION = Message("motion", "Motion")
_ROWS = (
    Message("all-locked-to", "All locked to the carrier"),
    Message("carrier-held", "Carrier held"),
    Message("total", "Total"),
)


def working_tables(figure: GearTrainFigure, solved: Solved[TrainMotion], scene: Scene) -> list[WorkingTable]:
    """The tables that the figure's `working` asks for, if any."""
    if not (working := figure.working):
        return []
    motion, train = solved.model, solved.model.train
    header = [title.say(scene.language) for title in _MESH_HEADER]
    rows = [[_KINDS[m.kind].say(scene.language), _equation(m, motion, working, scene)] for m in train.meshes]
    tables = [(_WILLIS if train.carriers else _FIXED_AXES, [header, *rows])]
    return tables + [_tabular(carrier, motion, working, scene) for carrier in train.carriers]


def _equation(mesh: Mesh, motion: TrainMotion, working: Working, scene: Scene) -> str:
    train, carrier = motion.train, motion.train.carrier_of(mesh)

    def speed(gear: str) -> str:
        member = train.member_of[gear].name
        own = working.symbol(member)
        return (
            f"({own} − {working.symbol(carrier)})" if carrier and member not in train.crossed_planets else own
        )

    first, second = (printed(float(scene.pick(motion.teeth[gear])), scene.language) for gear in mesh.gears)
    return f"{speed(mesh.second)} / {speed(mesh.first)} = {'+' if mesh.sign > 0 else '−'}{first}/{second}"


def _tabular(carrier: str, motion: TrainMotion, working: Working, scene: Scene) -> WorkingTable:
    members = _columns(motion.train, carrier)
    totals = [
        written_fraction(float(scene.pick(motion.speeds[name])) / working.unit.factor) for name in members
    ]
    rows = ([totals[0]] * len(totals), [total - totals[0] for total in totals], totals)
    write = _writer(working, scene)
    body = [[title.say(scene.language), *map(write, row)] for title, row in zip(_ROWS, rows, strict=True)]
    header = [_MOTION.say(scene.language), *map(working.symbol, members)]
    return _TABULAR.fill(unit=working.unit.pretty), [header, *body]


def _columns(train: Train, carrier: str) -> list[str]:
    """A planet on a crossed axis has none: its two motions do not add up as numbers."""
    meshed = {
        train.member_of[gear].name for m in train.meshes if train.carrier_of(m) == carrier for gear in m.gears
    }
    return [carrier, *(m.name for m in train.members if m.name in meshed - train.crossed_planets - {carrier})]


def _writer(working: Working, scene: Scene) -> Callable[[Fraction], str]:
    """Turns are counted in fractions, and speeds in decimals."""
    if working.unit.text == "rev":
        return lambda value: str(value).replace("-", "−")
    return lambda value: printed(float(value), scene.language, 5)
