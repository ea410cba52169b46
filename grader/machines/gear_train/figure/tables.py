"""A gear train's worked solution: the equation of each mesh, and the tabular method for each carrier."""

from collections.abc import Callable
from fractions import Fraction

from grader.drawing.scene import Scene
from grader.machines.gear_train.solver.speeds import Mesh, Train, TrainMotion
from grader.machines.gear_train.spec import GearTrainFigure, Working
from grader.machines.renderer import Table
from grader.machines.spec import Solved
from grader.machines.tooth_search.solver import as_fraction
from grader.messages.language import Phrase
from grader.notation.numbers import printed

_WILLIS = Phrase(
    "Willis's equation, mesh by mesh: seen from the carrier, the axes stand still.",
    "La fórmula de Willis, engrane a engrane: vistos desde el portasatélites, los ejes no se mueven.",
)
_FIXED_AXES = Phrase("The train, mesh by mesh.", "El tren, engrane a engrane.")
_MESH_HEADER = (Phrase("Mesh", "Engrane"), Phrase("Speed ratio", "Relación de velocidades"))
_KINDS = {
    "external": Phrase("external", "exterior"),
    "internal": Phrase("internal", "interior"),
    "bevel": Phrase("bevel", "cónico"),
    "worm": Phrase("worm", "de tornillo sin fin"),
}
_TABULAR = Phrase(
    "The tabular method adds up two motions ({unit}).", "El método tabular suma dos movimientos ({unit})."
)
_MOTION = Phrase("Motion", "Movimiento")
_ROWS = (
    Phrase("All locked to the carrier", "Todo solidario del portasatélites"),
    Phrase("Carrier held", "Portasatélites fijo"),
    Phrase("Total", "Total"),
)


def working_tables(figure: GearTrainFigure, solved: Solved[TrainMotion], scene: Scene) -> list[Table]:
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


def _tabular(carrier: str, motion: TrainMotion, working: Working, scene: Scene) -> Table:
    members = _columns(motion.train, carrier)
    totals = [as_fraction(float(scene.pick(motion.speeds[name])) / working.unit.factor) for name in members]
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
