"""The quantities that a student may have slipped on, and trials of other values for one of them."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from grader.bank.graph import recompute
from grader.bank.problem import Case
from grader.bank.schema import Given
from grader.marking.slips.answers import Answers, numeric_items
from grader.notation.numeric import Array, Values
from grader.notation.units import ANGLE

_SHORT = 3


@dataclass(frozen=True)
class Suspect:
    """A given, or a step that is not asked, with all that depends on it."""

    case: Case
    name: str
    steps: tuple[str, ...]
    """Those that lead from it to an answer, in order."""
    items: tuple[str, ...]
    """The numeric items among them."""

    @property
    def given(self) -> Given | None:
        """Its definition, if it is a given."""
        return self.case.spec.given.get(self.name)

    @property
    def is_angle(self) -> bool:
        """Whether it is a single angle."""
        return self.case.units[self.name].dimension == ANGLE and not self.case.shapes[self.name]

    @cached_property
    def inputs(self) -> set[str]:
        """The values that working those steps again needs."""
        steps = [self.case.spec.steps[name] for name in self.steps]
        formulas = [*(step.formula for step in steps), *(step.exists.test for step in steps if step.exists)]
        return {self.name, *(name for formula in formulas for name in formula.names)} - set(self.steps)


@lru_cache(maxsize=256)
def suspects_of(case: Case) -> list[Suspect]:
    """Each quantity that two or more numeric items depend on. A slip in any other costs one item as it is."""
    numeric, suspects = numeric_items(case), []
    leading = set(numeric).union(*(case.ancestors[name] for name in numeric))
    for name in (name for name in case.quantities if name not in case.items):
        reached, steps = {name}, []
        for later, step in case.spec.steps.items():
            # A design is the student's own choice, so nothing is worked out again for it.
            is_design = later in case.items and case.items[later].slot.kind == "design"
            if later in leading and not is_design and not reached.isdisjoint(step.formula.names):
                reached.add(later)
                steps.append(later)
        if len(items := [item for item in numeric if item in reached]) > 1:
            suspects.append(Suspect(case, name, tuple(steps), tuple(items)))
    return suspects


@dataclass(frozen=True)
class Trials:
    """Ways of changing a suspect's value, one to a column. Its numbers are `true + amounts @ directions`."""

    suspect: Suspect
    truth: Mapping[str, Array]
    answers: Answers
    students: Any
    """For each column, whose it is."""
    directions: Array
    """As (freedom, number, column)."""

    @property
    def true(self) -> Array:
        """The suspect's true value, as (number, column)."""
        return self.truth[self.suspect.name].reshape(self.directions.shape[1:])

    def among(self, columns: Any) -> "Trials":
        """The same for these columns, which may repeat."""
        return replace(
            self,
            truth={name: value[..., columns] for name, value in self.truth.items()},
            answers=self.answers.among(columns),
            students=self.students[columns],
            directions=self.directions[..., columns],
        )

    def moved(self, amounts: Array) -> Array:
        """The suspect's value after these amounts of change, which are given as (..., freedom, column)."""
        return np.asarray(self.true + (amounts[..., None, :] * self.directions).sum(axis=-3))

    def worked(self, value: Array) -> Values:
        """The steps, worked from this value of the suspect. It may hold the columns several times over."""
        suspect, times = self.suspect, value.shape[-1] // len(self.students)
        values = {name: np.concatenate([own] * times, axis=-1) for name, own in self.truth.items()}
        values[suspect.name] = value.reshape(values[suspect.name].shape)
        recompute(suspect.case, suspect.steps, values)
        return values

    def gaps(self, amounts: Array) -> Array:
        """How far several changes would lead from each answer: (change, freedom, column) to (change, number, column)."""
        return self.answers.gaps(self.worked(np.concatenate(self.moved(amounts), axis=-1)))


def trials_of(suspect: Suspect, truth: Values, answers: Answers) -> list[Trials]:
    """The trials for the students who lost two or more of the suspect's items.

    One number may change. In a vector or matrix all may also change in proportion, and in a short vector freely.
    """
    answers = answers.to(suspect.items)
    students = np.flatnonzero(answers.lost.sum(axis=0) > 1)
    if not len(students):
        return []
    known = {name: truth[name][..., students] for name in suspect.inputs}
    true = known[suspect.name].reshape(-1, len(students))
    every = Trials(suspect, known, answers.among(students), students, true[None])
    if len(true) == 1:
        unit = suspect.case.units[suspect.name].factor
        return [
            replace(
                every,
                directions=np.ones_like(true)[None] if suspect.is_angle else np.where(true, true, unit)[None],
            )
        ]
    # A component that is zero is so by the nature of the machine.
    one_by_one = np.eye(len(true))[..., None] * true
    ways, columns = np.nonzero(np.concatenate([one_by_one, true[None]]).any(axis=1))
    directions = np.concatenate([one_by_one, true[None]])[ways, :, columns].T
    trials = [replace(every.among(columns), directions=directions[None])]
    return [*trials, replace(every, directions=one_by_one)] if len(true) <= _SHORT else trials
