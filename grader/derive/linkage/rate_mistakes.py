"""The mistakes that belong to each kind of step of a velocity or acceleration analysis."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from grader.derive.linear import Equation
from grader.derive.linkage.loops import Edge
from grader.derive.linkage.mechanism import FRAME, Contact, Mechanism
from grader.derive.linkage.names import noun, point
from grader.derive.terms import ZERO, Sum, call, component, dot, formula
from grader.derive.wording import Capitalised
from grader.messages.message import Message, Text
from grader.notation.tree import names_in

if TYPE_CHECKING:
    from grader.derive.linkage.rates import Change, Rates

_NORMAL_DROPPED = Message(
    "derived",
    "A link that turns adds a normal acceleration $ω^2*r$ to the relative motion of its points, and that is missing.",
)


def _name(rates: "Rates", code: str, say: Text, step: Sum, instead: Sum) -> None:
    """Only a step of the real motion has mistakes, and only one that this analysis made."""
    if not rates.tag and step.name in rates.draft.steps:
        rates.draft.mistake(code, say, step, instead)


def of_point(rates: "Rates", edge: Edge, step: Sum, start: Sum, change: "Change") -> None:
    """For the motion of one point from that of another."""
    if not change.known or (start + change.known).is_plain:
        return
    whole, names = start + change.known, {"point": point(edge.end), "start": point(edge.start)}
    if start:
        say = Message(
            "derived",
            "That is the motion of {point} relative to {start}. Add that of {start}, which is not fixed.",
            **names,
        )
        code = "relative-acceleration-only" if rates.velocities else "relative-velocity-only"
        if code not in rates.draft.mistakes:
            _name(rates, code, say, step, change.known)
    elif change.normal and change.turning and "tangential-dropped" not in rates.draft.mistakes:
        say = Message(
            "derived",
            "The speed of {point} is changing, so it has a tangential acceleration as well as a normal one.",
            **names,
        )
        _name(rates, "tangential-dropped", say, step, change.normal)
    if change.normal and not start and "normal-outward" not in rates.draft.mistakes:
        say = Message(
            "derived", "The normal acceleration of {point} points towards {start}, not away from it.", **names
        )
        _name(rates, "normal-outward", say, step, whole - 2 * change.normal)
    if change.sliding and change.turning and not rates.velocities:
        say = Message(
            "derived", "{point} also slides along its guide, and that velocity is missing.", **names
        )
        _name(rates, "sliding-dropped", say, step, whole - change.sliding)


def of_loop(rates: "Rates", step: Sum, known: Sum, change: "Change") -> None:
    """For the known terms of a loop's equation."""
    if change.normal and step != known:
        _name(rates, "normal-terms-dropped", _NORMAL_DROPPED, step, known - change.normal)


def of_system(rates: "Rates", step: str, equations: Sequence[Equation]) -> None:
    """For the known terms of several loops."""
    if rates.velocities and step in rates.draft.steps:
        wrong = [
            each.known if isinstance(each.about, Contact | None) else component(*each.about)
            for each in equations
        ]
        _name(
            rates,
            "normal-terms-dropped",
            _NORMAL_DROPPED,
            formula(step),
            call("list", *(-each for each in wrong)),
        )


def of_projection(rates: "Rates", part: str, step: Sum, known: Sum, own: Sum) -> None:
    """For an unknown that is found by projecting a loop's equation."""
    if not rates.velocities and known and step.name not in names_in(known.tree):
        say = Message(
            "derived",
            "The loop's equation has two unknown terms, and they are not at right angles. Project it across "
            "one of them to find the other.",
        )
        code = f"other-term-ignored-{rates.mechanism.mark(part).lower()}"
        if sum(each.startswith("other-term-ignored") for each in rates.draft.mistakes) < 1:
            _name(rates, code, say, step, -dot(own, known) / dot(own, own))


def of_coriolis(rates: "Rates", step: Sum) -> None:
    """For a Coriolis acceleration."""
    if step and not rates.tag:
        mistake = rates.draft.mistake
        mistake(
            "coriolis-reversed",
            Message(
                "derived",
                "The Coriolis acceleration is the sliding velocity turned a right angle in the sense in "
                "which the guide turns.",
            ),
            step,
            -step,
        )
        mistake(
            "coriolis-halved",
            Message("derived", "The Coriolis acceleration is $2*ω*v$, and the 2 is missing."),
            step,
            step / 2,
        )
        mistake(
            "coriolis-dropped",
            Message(
                "derived",
                "A point that slides along a turning link has a Coriolis acceleration, and that is missing.",
            ),
            step,
            ZERO,
        )


def no_slip_sentence(mechanism: Mechanism, contact: Contact) -> Text:
    """Why a wheel's rate follows from others."""
    links = {"wheel": noun(mechanism, contact.wheel), "on": noun(mechanism, contact.on)}
    if contact.arm in ("", FRAME):
        return Capitalised(
            Message(
                "derived", "{wheel} does not slip on {on}, so their rims keep pace where they touch.", **links
            )
        )
    return Message(
        "derived",
        "Seen from {arm}, {wheel} and {on} turn on fixed axles, and their rims keep pace.",
        arm=noun(mechanism, contact.arm),
        **links,
    )


def of_rolling(rates: "Rates", contact: Contact, part: str, step: Sum) -> None:
    """For a rate that follows from there being no slip."""
    if part != rates.heads[contact.wheel] or rates.tag or step.name not in rates.draft.steps:
        return
    if carrier := rates.of(contact.arm or contact.on):
        say = Message(
            "derived",
            "That is how {wheel} turns as seen from {carrier}. Add the rotation of {carrier} itself.",
            wheel=noun(rates.mechanism, contact.wheel),
            carrier=noun(rates.mechanism, contact.arm or contact.on),
        )
        rates.draft.mistake("carrier-rotation-dropped", say, step, step - carrier)
    else:
        say = Message(
            "derived",
            "A wheel that does not slip turns through its rim's travel over its radius, not over its diameter.",
        )
        if contact.travel:
            rates.draft.mistake("diameter-for-radius", say, step, step / 2)
