"""The four tasks of synthesis, each with the design that is to do it and what running that design shows."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from grader.machines.linkage.outputs import Recipes
from grader.machines.linkage.solver.model import wrapped
from grader.machines.numerics.batch import Array, Flags
from grader.machines.synthesis.running import least_transmission, pins, run
from grader.machines.synthesis.solver import Dimensions, Plane, turn_through
from grader.notation.numeric import Values

_TURN = 2 * np.pi
_ERROR_SAMPLES = 61
# Passing through the precision points on two branches is a worse fit than missing them by this much on one.
_COST_OF_TWO_BRANCHES = np.radians(1)


@dataclass(frozen=True)
class Task(ABC):
    """What a linkage must do, and the dimensions that were found or proposed for it. Arrays run over the variants."""

    design: Dimensions
    is_proposed: bool
    """Whether the dimensions were stated, and so may fail to do the task."""

    @property
    @abstractmethod
    def flipped(self) -> Flags:
        """Whether it starts with B to the right of the line from A to O4."""

    @property
    def motion(self) -> tuple[Array, Array]:
        """The crank's first angle, and the signed turn that it must make."""
        return self.design.sure_angle, np.full_like(self.design.crank, _TURN)

    @cached_property
    def cycle(self) -> Values:
        """The linkage solver's outputs, which follow the design through its cycle."""
        return run(self.design, self.design.sure_angle, self.flipped)

    def recipes(self) -> Recipes:
        """The outputs, each to be worked out when it is asked for."""
        design = self.design
        recipes: Recipes = {
            "crank": lambda: design.crank,
            "coupler": lambda: design.coupler,
            "turns_fully": lambda: self.cycle["motor.turns_fully"],
            "transmission": lambda: least_transmission(design, *self.motion),
        }
        if (rocker := design.rocker) is not None:
            recipes |= {"rocker": lambda: rocker, "ground": lambda: np.abs(design.frame)}
        return recipes

    def _if_it_turns(self, output: str) -> Array:
        return np.where(self.cycle["motor.turns_fully"] == 1, self.cycle[output], np.nan)


@dataclass(frozen=True)
class Swing(Task):
    """A crank that turns fully, and a rocker that swings through an angle."""

    swing: Array
    bisector: Array | None

    @property
    def flipped(self) -> Flags:
        """A rocker that swings below the frame has B to the right of the line from A to O4."""
        return np.zeros(self.swing.shape, bool) if self.bisector is None else np.sin(self.bisector) < 0

    def recipes(self) -> Recipes:
        """With the limits of the rocker, and where the crank is at each."""

        def at_limit(below: str, above: str) -> Array:
            return np.where(self.flipped, self._if_it_turns(below), self._if_it_turns(above))

        least, most = "rocker.driver_at_least", "rocker.driver_at_most"
        return super().recipes() | {
            "swing": lambda: self._if_it_turns("rocker.stroke"),
            "least": lambda: self._if_it_turns("rocker.least"),
            "most": lambda: self._if_it_turns("rocker.most"),
            "time_ratio": lambda: self.cycle["rocker.time_ratio"],
            "extended": lambda: at_limit(most, least),
            "folded": lambda: at_limit(least, most),
        }


@dataclass(frozen=True)
class Stroke(Task):
    """A crank that turns fully, and a slider that makes a stroke."""

    stroke: Array

    @property
    def flipped(self) -> Flags:
        """The slider is always to the right of the crank."""
        return np.zeros(self.stroke.shape, bool)

    def recipes(self) -> Recipes:
        """With the dead centres, and where the crank is at each."""
        return super().recipes() | {
            "stroke": lambda: self._if_it_turns("guide.stroke"),
            "near": lambda: self._if_it_turns("guide.least"),
            "far": lambda: self._if_it_turns("guide.most"),
            "time_ratio": lambda: self.cycle["guide.time_ratio"],
            "extended": lambda: self._if_it_turns("guide.driver_at_most"),
            "folded": lambda: self._if_it_turns("guide.driver_at_least"),
        }


@dataclass(frozen=True)
class PrecisionTask(Task):
    """A task that is to be met at three angles of the crank. Arrays with three rows have one for each."""

    inputs: Array

    @cached_property
    def branches(self) -> Plane:
        """Where B is at each of those angles: on the left branch, and on the right."""
        return np.array([pins(self.design, self.inputs, flipped)[1] for flipped in (False, True)])

    @property
    @abstractmethod
    def misses(self) -> Array:
        """How far the linkage is from what is wanted, on each branch and at each angle."""

    @property
    def sides(self) -> Flags:
        """At each angle, whether the right branch is the nearer to what is wanted."""
        return np.asarray(self.misses[1] < self.misses[0])

    @property
    def flipped(self) -> Flags:
        """The branch that is the nearer at the first angle."""
        return np.asarray(self.sides[0])

    @property
    def reached(self) -> Plane:
        """Where B is at each angle, on the nearer branch."""
        return np.asarray(np.where(self.sides, self.branches[1], self.branches[0]))

    def recipes(self) -> Recipes:
        """With the crank's angles, and whether it gets to all three without being taken apart."""

        def one_branch() -> Array:
            runs = np.isfinite(least_transmission(self.design, *self.motion))
            return np.asarray(runs & (self.sides == self.flipped).all(axis=0), float)

        return super().recipes() | {"inputs": lambda: self.inputs, "one_branch": one_branch}


@dataclass(frozen=True)
class Positions(PrecisionTask):
    """A body that is to pass through three positions as the coupler."""

    body: Plane
    """The two ends of the body, each in the three positions."""
    rocker_pin: Plane
    """Where B must be in each."""

    @property
    def motion(self) -> tuple[Array, Array]:
        """From the first position, through the second, to the third."""
        return self.inputs[0], turn_through(self.inputs)

    @cached_property
    def misses(self) -> Array:
        """The distance of B from its place."""
        return np.asarray(np.abs(self.branches - self.rocker_pin))

    def recipes(self) -> Recipes:
        """With the pivots, and the places that B reaches."""
        return super().recipes() | {
            "O2": lambda: self.design.crank_pivot,
            "O4": lambda: self.design.rocker_pivot,
            "turn": lambda: self.motion[1],
            "B1": lambda: self.reached[0],
            "B2": lambda: self.reached[1],
            "B3": lambda: self.reached[2],
            "gap": lambda: self.misses.min(axis=0).max(axis=0),
        }


@dataclass(frozen=True)
class Function(PrecisionTask):
    """A rocker whose turn is to follow a function of the crank's."""

    points: Array
    first_input: Array
    input_turn: Array
    wanted: Callable[[Array], Array]
    """From a share of the range, the rocker's turn from the start of the range."""
    first_output: Array | None

    @property
    def motion(self) -> tuple[Array, Array]:
        """Over the whole range of the function."""
        return self.first_input, self.input_turn

    @cached_property
    def _turns(self) -> Array:
        return np.array([self.wanted((angle - self.first_input) / self.input_turn) for angle in self.inputs])

    @cached_property
    def output_start(self) -> Array:
        """The rocker's angle that stands for the start of the range. If none is stated, the design decides it."""
        if self.first_output is not None:
            return self.first_output
        starts = np.angle(self.branches - self.design.rocker_pivot) - self._turns
        costs = []
        for branch, own in enumerate(starts):
            misses = np.abs(wrapped(starts - own[0]))
            costs.append(
                np.minimum(misses[branch].max(axis=0), misses.min(axis=0).max(axis=0) + _COST_OF_TWO_BRANCHES)
            )
        return np.asarray(np.where(costs[1] < costs[0], starts[1, 0], starts[0, 0]))

    @property
    def outputs(self) -> Array:
        """The rocker's angles that are wanted at the precision points."""
        return np.asarray(self.output_start + self._turns)

    @cached_property
    def misses(self) -> Array:
        """The angle between the rocker and where it should be."""
        turned = np.angle(self.branches - self.design.rocker_pivot)
        return np.asarray(np.abs(wrapped(turned - self.outputs)))

    @cached_property
    def errors(self) -> Array:
        """The structural error, as the rocker's angle less the one wanted, at even steps over the range."""
        shares = np.linspace(0, 1, _ERROR_SAMPLES)[:, None] + 0 * self.input_turn
        _, b = pins(self.design, self.first_input + shares * self.input_turn, self.flipped)
        wanted = self.output_start + np.array([self.wanted(share) for share in shares])
        return wrapped(np.angle(b - self.design.rocker_pivot) - wanted)

    def recipes(self) -> Recipes:
        """With the precision points, the angles that the rocker reaches and its errors."""
        return super().recipes() | {
            "points": lambda: self.points,
            "outputs": lambda: (
                self.outputs + wrapped(np.angle(self.reached - self.design.rocker_pivot) - self.outputs)
            ),
            "miss": lambda: self.misses.min(axis=0).max(axis=0),
            "error": lambda: np.abs(self.errors).max(axis=0),
        }
