"""The powers, losses and efficiency of a train whose torques have been found."""

from collections.abc import Mapping

from grader.derive.gear_train.elimination import Unknown
from grader.derive.gear_train.torques import Balance
from grader.derive.gear_train.train import Contact
from grader.derive.terms import ONE, ZERO, Sum, total
from grader.messages.message import Message


def offer_powers(balance: Balance) -> None:
    """Those at the shafts and in the meshes, and then those of the whole train."""
    powers = _at_shafts(balance)
    losses = [_in_mesh(balance, contact) for contact in balance.train.contacts]
    entering = [name for name in balance.turning if balance.enters(name)]
    if not balance.prefix and entering and powers.keys() >= set(balance.turning) and None not in losses:
        _of_train(balance, powers, total(filter(None, losses)))


def _power(balance: Balance, name: str, mark: str) -> Unknown:
    return Unknown(f"{balance.prefix}{name}{mark}", f"P{balance.prime}_{mark}", balance.loads.power_unit)


def _at_shafts(balance: Balance) -> dict[str, Sum]:
    train, torques, powers = balance.train, balance.system.known, dict(balance.loads.powers)
    for name in balance.turning:
        if name not in powers and name in torques:
            unknown = _power(balance, "power_", train.subscript(name))
            why = Message("derived", "A power is a torque times its speed, in radians a second.")
            powers[name] = balance.step(unknown, torques[name] * balance.work.speeds[name], why)
            label = Message("derived", "Power at {member}", member=train.member(name).name)
            convention = Message("derived", "Positive if it enters the train.")
            balance.offer((name, "power"), unknown, powers[name], label, convention=convention)
    return powers


def _in_mesh(balance: Balance, contact: Contact) -> Sum | None:
    """Offer the power that each gear gives a mesh. Gives back its loss, or None if that is not known."""
    train, powers = balance.train, {}
    for gear in contact.gears:
        if (given := balance.given_to(contact, gear)) is None:
            return None if contact in balance.efficiencies else ZERO
        mate = contact.mate(gear)
        unknown = _power(balance, "mesh_power", train.number[gear] + train.number[mate])
        why = Message(
            "derived",
            "A gear gives a mesh the power of its torque, with its speed as seen from what holds the axes.",
        )
        powers[gear] = balance.step(unknown, given, why)
        label = Message(
            "derived",
            "Power that {gear} gives its mesh with {mate}",
            gear=train.gear(gear).name,
            mate=train.gear(mate).name,
        )
        if contact.carrier:
            label = Message(
                "derived",
                "{what}, seen from {carrier}",
                what=label,
                carrier=train.member(contact.carrier).name,
            )
        whole, convention = (
            balance.for_all_planets(label, contact),
            Message("derived", "Negative if it takes power."),
        )
        balance.offer((gear, mate, "power"), unknown, powers[gear], whole, convention=convention)
    if contact not in balance.efficiencies:
        return ZERO
    mark = "".join(train.number[gear] for gear in contact.gears)
    unknown = Unknown(f"loss{mark}", f"ΔP_{mark}", balance.loads.power_unit)
    why = Message("derived", "The mesh loses a share of the power that its driving gear gives it.")
    loss = balance.step(unknown, (ONE - balance.efficiencies[contact]) * powers[balance.driver(contact)], why)
    label = Message("derived", "Power lost between gears {gears}", gears=train.listed(contact.gears))
    balance.offer(
        (*contact.gears, "loss"), unknown, loss, balance.for_all_planets(label, contact), sense="magnitude"
    )
    return loss


def _of_train(balance: Balance, powers: Mapping[str, Sum], lost: Sum) -> None:
    unit, overall = balance.loads.power_unit, balance.overall
    entering = total(power for name, power in powers.items() if balance.enters(name))
    unknown = Unknown("input_power", "P", unit)
    power = entering if entering.is_plain else balance.step(unknown, entering)
    if len(balance.turning) > 2:
        # With more than two shafts, one may give power in some variants and take it in others.
        signs = [f"{own if balance.enters(name) else -own} > 0" for name, own in powers.items() if own]
        balance.work.draft.require[" and ".join(signs)] = power.name
    balance.offer(
        ("train", "input_power"), unknown, power, Message("derived", "Power put in"), sense="magnitude"
    )
    unknown = Unknown("loss", "ΔP", unit)
    loss = balance.step(unknown, (ONE - overall) * power if overall else lost)
    balance.offer(
        ("train", "loss"), unknown, loss, Message("derived", "Power lost"), sense="magnitude", within="3%"
    )
    if loss and balance.work.own("train", "efficiency"):
        unknown, label = (
            Unknown("train_efficiency", "η_T", ""),
            Message("derived", "Efficiency of the whole train"),
        )
        leaving = -total(own for name, own in powers.items() if not balance.enters(name))
        why = Message("derived", "The efficiency is the power that leaves over that which enters.")
        efficiency = overall or balance.step(unknown, leaving / power, why)
        balance.offer(("train", "efficiency"), unknown, efficiency, label, sense="magnitude", within="0.2%")
