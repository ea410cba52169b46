"""The units of those outputs of a linkage that depend on the kind of their part."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from grader.machines.linkage.spec import LinkageSpec

_OF_A_CONTACT = {
    **dict.fromkeys(["point", "radius", "on_radius"], "m"),
    **dict.fromkeys(["point_acceleration", "track_acceleration"], "m/s^2"),
    "point_velocity": "m/s",
    "tangential_force": "N",
    "friction_needed": "1",
}
_OF_A_SPRING = {"length": "m", "stretch": "m", "twist": "rad", "torque": "N*m", "energy": "J", "power": "W"}
# For a driver that turns a link, and for one that moves along a line.
OF_A_DRIVER = {
    "acceleration": ("rad/s^2", "m/s^2"),
    "reduced_inertia": ("kg*m^2", "kg"),
    "reduced_inertia_slope": ("kg*m^2", "kg/m"),
    "reduced_force": ("N*m", "N"),
    "reduced_damping": ("N*m*s", "N*s/m"),
    "reduced_stiffness": ("N*m", "N/m"),
    "equilibrium": ("rad", "m"),
    "final_speed": ("rad/s", "m/s"),
}


def unit_of_output(spec: "LinkageSpec", name: str) -> str | None:
    """The SI unit of an output of a contact, a spring, a damper, a limit position or the equation of motion."""
    springs = spec.springs | spec.dampers
    match name.split("."):
        case ["energy", "kinetic" | "potential"]:
            return "J"
        case [_, "at_least" | "at_most", part]:
            return "rad" if _turns(spec, part) else "m"
        case [part, "least" | "most" | "stroke"] if part in spec.rolling:
            return "rad" if _turns(spec, part) else "m"
        case [part, "reduced_inertia", other] if part in spec.drivers and other in spec.drivers:
            return ("kg", "kg*m", "kg*m^2")[bool(spec.drivers[part].link) + bool(spec.drivers[other].link)]
        case [part, word] if part in spec.drivers and word in OF_A_DRIVER:
            return OF_A_DRIVER[word][not spec.drivers[part].link]
        case [part, "rate"] if part in springs:
            return "rad/s" if springs[part].link else "m/s"
        case [part, word] if part in springs:
            return _OF_A_SPRING.get(word)
        case [part, word] if part in spec.contacts:
            return _OF_A_CONTACT.get(word)
    return None


def _turns(spec: "LinkageSpec", part: str) -> bool:
    if part in spec.rolling:
        return spec.rolling[part].is_round(spec.links)
    return part in spec.links or part.removesuffix("_barrel").removesuffix(
        "_piston"
    ) in spec.drivers.keys() - {part}
