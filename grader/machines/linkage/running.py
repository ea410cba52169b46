"""What stops a linkage running: a driver that is said to turn fully and cannot, and a change point."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from grader.machines.linkage.claims import Claim, claim_about
from grader.machines.linkage.parts import DriverSpec
from grader.machines.linkage.solver.cycle import Cycle
from grader.machines.linkage.solver.motion import Motion, set_in_motion
from grader.machines.spec import ZERO, RunningFault, Statement
from grader.messages.message import Message

# Where nothing says that the driver turns fully, a few change points are an accident of round numbers.
_FEW = 0.1
_STOPS = Message("cannot-turn-fully", '"{link}" cannot make a whole turn')
_CHANGE_POINT = Message(
    "change-point", "the linkage has a change point, where its links fall in line and it may go on either way"
)
_KEY_SAYS_SO = Message(
    "cannot-turn-fully",
    'The driver has "turns_fully: true". Change the lengths, or rule such numbers out in "require". '
    'If it only rocks, write "turns_fully: false" and say so in the text.',
)
_TEXT_SAYS_SO = Message(
    "cannot-turn-fully",
    'The text says that it turns fully or steadily. Change the lengths, or rule such numbers out in "require". '
    'If it only rocks, say that this is one instant of a stroke, and add "turns_fully: false" to the driver.',
)
_SAY_WHICH = Message(
    "cannot-turn-fully",
    'The text says that it turns, but not how far. Add "turns_fully: true" or "turns_fully: false" to the driver.',
)
_AVOID_IT = Message(
    "change-point",
    'Change a length, or rule such numbers out in "require": in a four-bar, no two links may add up to the other '
    'two. If the driver stops short of that position, as in a parallelogram lift, give it "turns_fully: false".',
)


def driver_faults(
    name: str, driver: DriverSpec, motion: Motion, statement: Statement
) -> Iterator[RunningFault]:
    """The faults over one driver's range, with any other drivers held still.

    A slide, a cylinder and a link with `turns_fully: false` have a stroke whose ends are not known, so they have none.
    """
    alone = len(motion.linkage.drivers) == 1
    if not driver.link or not (alone or driver.turns_fully):
        return  # a statement does not say which of several drivers it means
    claim = claim_about(driver, statement)
    if claim is Claim.NONE and driver.turns_fully is False:
        return
    if claim is Claim.NONE and driver.speed == ZERO and not (motion.linkage.loads or motion.linkage.springs):
        return  # it is only counted, classified or placed
    place, solved = ("drivers", name), np.isfinite(motion.state[0])
    with np.errstate(all="ignore"):
        cycle = Cycle(motion if alone else _led_by(name, motion))
        change_points, stops = cycle.change_points, solved & ~cycle.turns_fully
    yield RunningFault(
        place, change_points, _CHANGE_POINT, _AVOID_IT, 0 if claim is Claim.FULL_TURNS else _FEW
    )
    reason = _STOPS.fill(link=driver.link)
    if claim is Claim.FULL_TURNS:
        yield RunningFault(place, stops, reason, _KEY_SAYS_SO if driver.turns_fully else _TEXT_SAYS_SO)
    elif claim is Claim.UNCLEAR:
        yield RunningFault(place, stops, reason, _SAY_WHICH, tolerated=1)


def _led_by(name: str, motion: Motion) -> Motion:
    """The same motion with this driver first, which is the one that a cycle follows."""
    drivers = {name: motion.linkage.drivers[name], **motion.linkage.drivers}
    return set_in_motion(replace(motion.linkage, drivers=drivers), motion.chain, motion.state.copy(), {})
