"""The springs and dampers that a linkage is written with."""

from collections.abc import Collection
from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from grader.files.fields import Strict
from grader.machines.formula import Formula
from grader.machines.linkage.batch import Batch
from grader.machines.linkage.parts import A_LINK, A_POINT, check_known, exactly_one
from grader.machines.linkage.solver.model import GROUND, Real, Spring, Turn
from grader.machines.quantities import Angle, Length, Takes
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

_NEGATIVE = Message("impossible-spring", "{name}: `{key}` cannot be negative")


class _Attached(Strict):
    """Something between two points or, in torsion, between two links."""

    between: tuple[str, str] | None = None
    link: str | None = None
    relative_to: str = GROUND

    @model_validator(mode="after")
    def _has_two_ends(self) -> Self:
        exactly_one(self, "between", "link")
        if self.between and self.relative_to != GROUND:
            raise InvalidValue(
                Message("invalid-linkage", "`relative_to` goes with `link`, not with `between`")
            )
        if len(set(self.ends)) < 2:
            raise InvalidValue(Message("invalid-linkage", 'both its ends are on "{name}"', name=self.ends[0]))
        return self

    @property
    def ends(self) -> tuple[str, str] | Turn:
        """The two points, or the angle across it."""
        return self.between or Turn(self.link or GROUND, self.relative_to)

    def check_names(self, name: str, links: Collection[str], points: Collection[str]) -> None:
        """Refuse a name that the linkage does not have."""
        for end in self.ends:
            check_known(end, points if self.between else links, A_POINT if self.between else A_LINK, name)

    def _number(self, name: str, key: str, batch: Batch, *, signed: bool = False) -> Real:
        value = batch.number(getattr(self, key), Message("quantity", "{name}: {key}", name=name, key=key))
        if not signed:
            batch.refuse(value < 0, _NEGATIVE.fill(name=name, key=key))
        return value


class SpringSpec(_Attached):
    """A linear spring."""

    stiffness: Annotated[Formula, Takes(("N/m",))]
    free_length: Length | None = None
    stretch: Length | None = None
    free_angle: Angle | None = None
    twist: Angle | None = None

    @model_validator(mode="after")
    def _has_a_free_state(self) -> Self:
        own, others = ("free_length", "stretch"), ("free_angle", "twist")
        if self.link:
            own, others = others, own
        if any(getattr(self, key) for key in others):
            raise InvalidValue(
                Message(
                    "invalid-linkage",
                    "a spring `between` two points has a `free_length` or a `stretch`, "
                    "and one on a `link` has a `free_angle` or a `twist`",
                )
            )
        exactly_one(self, *own)
        return self

    def sized(self, name: str, batch: Batch) -> Spring:
        """The spring as the solver takes it."""
        stiffness, nothing = self._number(name, "stiffness", batch), np.zeros(batch.size)
        if self.stretch or self.twist:
            strain = self._number(name, "twist" if self.link else "stretch", batch, signed=True)
            return Spring(self.ends, stiffness, nothing, nothing, strain)
        free = self._number(name, "free_angle" if self.link else "free_length", batch, signed=bool(self.link))
        return Spring(self.ends, stiffness, nothing, free)


class DamperSpec(_Attached):
    """A viscous damper."""

    damping: Annotated[Formula, Takes(("N*s/m",))]

    def sized(self, name: str, batch: Batch) -> Spring:
        """The damper as the solver takes it."""
        nothing = np.zeros(batch.size)
        return Spring(self.ends, nothing, self._number(name, "damping", batch), nothing, is_damper=True)
