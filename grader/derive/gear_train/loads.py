"""The torques, powers and efficiencies that the sheet of a train gives."""

from dataclasses import dataclass, field

from grader.derive.gear_train.train import Contact
from grader.derive.gear_train.working import Working
from grader.derive.ranges import round_below
from grader.derive.terms import ONE, Sum
from grader.machines.formula import Formula
from grader.messages.message import Message, Text
from grader.notation.units import parse_unit

# Efficiencies spread at least this far, so that the train's cannot be guessed, and stop here.
_LEAST_SPREAD, _MOST = 0.06, 0.99


@dataclass
class Loads:
    """What is known of a train's loads before it is worked through."""

    ports: list[str]
    """The members that something outside acts on."""
    torque_unit: str
    power_unit: str
    torques: dict[str, Sum] = field(default_factory=dict)
    """With those that follow at once from a power."""
    powers: dict[str, Sum] = field(default_factory=dict)
    """Positive where they enter."""
    efficiencies: dict[Contact, Sum] = field(default_factory=dict)
    overall: Sum | None = None


def read_loads(work: Working) -> Loads:
    """A given for each torque, power and efficiency of the machine."""
    train, spec = work.train, work.train.spec
    ports = [name for name, member in spec.members.items() if member.is_port]
    loads = Loads(ports, _unit_like(work, "N*m"), _unit_like(work, "kW"))
    for name, member in spec.members.items():
        if member.torque:
            mark, torque = train.subscript(name), work.number(member.torque)
            label = Message("derived", "Outside torque on {member}", member=train.member(name).name)
            loads.torques[name] = work.load_datum(
                f"torque_{mark}", f"M_{mark}", label, torque, loads.torque_unit
            )
        elif member.power:
            _read_power(work, loads, name, work.number(member.power))
    for contact, mesh in zip(train.contacts, spec.meshes, strict=True):
        if mesh.efficiency:
            numbers = [train.number[gear] for gear in contact.gears]
            label = Message("derived", "Efficiency of mesh {gears}", gears="-".join(numbers))
            loads.efficiencies[contact] = _efficiency(work, mesh.efficiency, f"_{''.join(numbers)}", label)
    if spec.efficiency:
        loads.overall = _efficiency(
            work, spec.efficiency, "", Message("derived", "Efficiency of the whole train")
        )
    return loads


def _unit_like(work: Working, usual: str) -> str:
    """The machine's own unit of that kind, if it has one."""
    written = (unit for unit in work.draft.analysis.units if unit.dimension == parse_unit(usual).dimension)
    return next(written, work.draft.result_unit(usual)).text


def _read_power(work: Working, loads: Loads, member: str, power: float) -> None:
    mark = work.train.subscript(member)
    label = (
        Message("derived", "Power put in at {member}")
        if power > 0
        else Message("derived", "Power taken out at {member}")
    )
    label = label.fill(member=work.train.member(member).name)
    size = work.load_datum(f"power_{mark}", f"P_{mark}", label, abs(power), loads.power_unit)
    loads.powers[member] = size if power > 0 else -size
    torque = loads.powers[member] / work.speeds[member]
    why = Message("derived", "A torque is its power over its speed, in radians a second.")
    loads.torques[member] = work.draft.step(f"torque_{mark}", f"M_{mark}", torque, loads.torque_unit, why)


def _efficiency(work: Working, written: Formula, mark: str, label: Text) -> Sum:
    """Its range stays below 1. Meshes with the same efficiency share a given."""
    if (value := work.number(written)) == 1:
        return ONE
    draft, reach = work.draft, min(max(1 - value, _LEAST_SPREAD), value) / 2
    given = draft.datum(
        f"efficiency{mark}", f"η{mark}", label, value, "%", reach=reach, is_shape=False, alike="η"
    )
    datum = draft.data[given.name]
    datum.step, datum.most = round_below(datum.reach / 5), max(datum.value, _MOST / datum.unit.factor)
    if len(datum.labels) == len(work.train.contacts):
        datum.symbol, datum.labels = "η", [Message("derived", "Efficiency of each mesh")]
    return given
