"""Trials of other values for a suspect, for many students at once."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from grader.bank.graph import compute_step, subset
from grader.marking.slips.answers import Answers
from grader.marking.slips.suspects import Suspect
from grader.notation.numeric import Array, Values, spread

# A vector of up to this many numbers may be wrong in all of them, each in its own way.
_SHORT = 3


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
            truth=subset(self.truth, columns),
            answers=self.answers.among(columns),
            students=self.students[columns],
            directions=self.directions.take(columns, axis=-1),
        )

    def moved(self, amounts: Array) -> Array:
        """The suspect's value after these amounts of change, which are given as (..., freedom, column)."""
        return np.asarray(self.true + (amounts[..., None, :] * self.directions).sum(axis=-3))

    def gaps(self, amounts: Array, *, as_the_student: bool = False) -> Array:
        """How far several changes would lead from each answer: (change, freedom, column) to (change, number, column)."""
        return self.worked(np.concatenate(self.moved(amounts), axis=-1), as_the_student=as_the_student)[1]

    def worked(self, value: Array, *, as_the_student: bool) -> tuple[Values, Array]:
        """The steps, worked from this value of the suspect, and their gaps. It may hold the columns several times over.

        `as_the_student`, each item is reached by the route that comes nearest to their answer. If none reaches it,
        the work goes on from their answer, as theirs did.
        """
        suspect, answers, size = self.suspect, self.answers, value.shape[-1]
        values = {
            name: np.concatenate([own] * (size // len(self.students)), axis=-1)
            for name, own in self.truth.items()
        }
        values[suspect.name], gaps = value.reshape(values[suspect.name].shape), {}
        for name, step in suspect.steps.items():
            compute_step(name, step, values, size)
            if name in suspect.items and as_the_student:
                routes = [spread(route(values), size) for route in step.other_routes]
                gaps[name], values[name] = answers.nearest(name, [values[name], *routes])
            elif name in suspect.items:
                gaps[name] = answers.gaps(name, values[name])
        return values, np.concatenate([gaps[name] for name in suspect.items], axis=1)


def trials_of(suspect: Suspect, truth: Values, answers: Answers) -> list[Trials]:
    """The trials for the students who lost two or more of the suspect's items.

    One number may change. In a vector or matrix all may also change in proportion, and in a short vector freely.
    """
    answers = answers.to(suspect.items)
    students = np.flatnonzero(answers.lost.sum(axis=0) > 1)
    if not len(students):
        return []
    known = subset(suspect.inputs(truth), students)
    true = known[suspect.name].reshape(-1, len(students))
    every = Trials(suspect, known, answers.among(students), students, true[None])
    if len(true) == 1:
        size = np.ones_like(true) if suspect.is_angle else np.where(true, true, suspect.factor)
        return [replace(every, directions=size[None])]
    one_by_one = np.eye(len(true))[..., None] * true
    ways = np.concatenate([one_by_one, true[None]])
    # A component that is zero is so by the nature of the machine.
    way, columns = np.nonzero(ways.any(axis=1))
    trials = [replace(every.among(columns), directions=ways[way, :, columns].T[None].copy())]
    if len(true) > _SHORT:
        return trials
    can_confirm = every.answers.by_number(every.answers.lost).sum(axis=0) > len(true)
    return [*trials, replace(every, directions=one_by_one).among(np.flatnonzero(can_confirm))]
