"""Work through linear equations as a person does: one unknown at a time, and by substitution where they are coupled."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import cycle
from typing import NamedTuple

import numpy as np

from grader.derive.gear_train.working import Working
from grader.derive.terms import ONE, ZERO, Sum, total
from grader.messages.message import Message, Text, joined
from grader.notation.tree import names_in

_NOTHING = 1e-9
_KNOWN = ""
_WHERE = Message("derived", "It has more than one unknown, so write it as {equation}, where")
_SO = Message("derived", "So {equation}.")
_ONE_LEFT = Message("derived", "With those put in, it has only one unknown.")

Form = dict[str, Sum]
"""The factor of each unknown, and under `_KNOWN` the term that has none."""


class Unknown(NamedTuple):
    """What the step that finds an unknown is called."""

    name: str
    symbol: str
    unit: str


@dataclass
class Equation:
    """Each quantity times its factor adds up to zero."""

    factors: Mapping[str, Sum]
    why: Callable[[], Text]
    rank: int = 0
    """Of two that could be used next, the lower is."""
    worded: Callable[[], Mapping[str, Sum]] | None = None
    """The factors as they are to be written. It may add the steps that name them, so it is called only when it is used."""
    solved: Callable[[str], Sum | None] | None = None
    """The usual formula for one of its quantities, if it has one."""
    slips: Callable[[str, Sum], None] | None = None
    """Names the mistakes of the step that found a quantity from it."""
    is_shortcut: bool = False
    """It follows from the others, and is used only where it has a single unknown."""

    def as_written(self) -> Mapping[str, Sum]:
        """Its factors, for a step."""
        return self.worded() if self.worded else self.factors


@dataclass
class System:
    """Some quantities, and what is known of them so far."""

    work: Working
    unknowns: Mapping[str, Unknown]
    known: dict[str, Sum] = field(default_factory=dict)

    def symbol(self, name: str) -> str:
        """A quantity in an equation of the text."""
        value = self.known.get(name)
        return "0" if value == ZERO else "1" if value == ONE else self.unknowns[name].symbol

    def solve(self, equations: Sequence[Equation]) -> None:
        """Add a step for each quantity that the equations settle."""
        while self._find_alone(equations) or self._substitute([e for e in equations if not e.is_shortcut]):
            pass

    def _is_zero(self, factor: Sum) -> bool:
        return bool(np.abs(self.work.tried(factor)).max() < _NOTHING)

    def _open(self, equation: Equation) -> list[str]:
        return [
            name for name, f in equation.factors.items() if name not in self.known and not self._is_zero(f)
        ]

    def _find_alone(self, equations: Sequence[Equation]) -> bool:
        """Use an equation that has one unknown, and by choice one with members at rest."""
        ready = [(equation, names[0]) for equation in equations if len(names := self._open(equation)) == 1]
        ready = [(e, name) for e, name in ready if abs(self.work.draft.value(e.factors[name])) > _NOTHING]
        if not ready:
            return False
        equation, name = min(
            ready, key=lambda pair: (pair[0].rank, sum(bool(self.known.get(n)) for n in pair[0].factors))
        )
        factors = equation.as_written()
        value = equation.solved(name) if equation.solved else None
        if value is None:
            rest = total(
                factor * self.known[other] for other, factor in factors.items() if other in self.known
            )
            value = -rest / factors[name]
        steps = len(self.work.draft.steps)
        self._record(name, value, equation.why())
        if equation.slips and len(self.work.draft.steps) > steps:
            equation.slips(name, self.known[name])
        return True

    def _record(self, name: str, value: Sum, why: Text) -> None:
        step, symbol, unit = self.unknowns[name]
        is_zero = self._is_zero(value)
        self.known[name] = ZERO if is_zero else self.work.draft.always_step(step, symbol, value, unit, why)

    def _substitute(self, equations: Sequence[Equation]) -> bool:
        """Write unknowns in terms of others, until an equation has only one left."""
        forms: dict[str, Form] = {}
        untold: dict[str, Text] = {}
        while rows := [(e, form) for e in equations if len(form := self._reduced(e.factors, forms)) > 1]:
            equation, _ = min(rows, key=lambda row: (len(row[1]) > 2, row[0].rank, len(row[1])))
            equations = [other for other in equations if other is not equation]
            form = self._reduced(equation.as_written(), forms)
            names = [name for name in form if name and abs(self.work.draft.value(form[name])) > _NOTHING]
            if not names:
                continue
            if len(form) == 2:
                used = _reached(equation.factors, forms)
                reasons = [
                    *(text for name, text in untold.items() if name in used),
                    equation.why(),
                    _ONE_LEFT,
                ]
                self._record(names[0], -form[_KNOWN] / form[names[0]], joined(reasons))
                return True
            name = min(
                names, key=lambda n: (any(n in other for other in forms.values()), form[n] not in (ONE, -ONE))
            )
            factor = form.pop(name)
            forms[name] = {other: -own / factor for other, own in form.items()}
            if all(map(_is_short, forms[name].values())):
                untold[name] = joined([equation.why(), _SO.fill(equation=self._written(name, forms[name]))])
            else:
                forms[name] = self._named(name, forms[name], equation.why())
        return False

    def _reduced(self, factors: Mapping[str, Sum], forms: Mapping[str, Form]) -> Form:
        """A sum of quantities, with what is known and what has been rewritten put in."""
        form = {_KNOWN: ZERO}
        for name, factor in factors.items():
            if name in forms:
                terms = self._reduced(forms[name], forms)
            else:
                terms = {_KNOWN: self.known[name]} if name in self.known else {name: ONE}
            for other, own in terms.items():
                form[other] = form.get(other, ZERO) + factor * own
        return {name: factor for name, factor in form.items() if not name or not self._is_zero(factor)}

    def _named(self, name: str, form: Form, reason: Text) -> Form:
        """The same form, with a step for each factor that is too long to carry along."""
        step, symbol, unit = self.unknowns[name]
        letters = dict(zip(filter(None, form), cycle("kpqrstuvw"))) | {_KNOWN: "a"}
        named, first = dict(form), None
        for other, letter in letters.items():
            if not _is_short(form[other]):
                own = f"{letter}_{symbol.partition('_')[2]}"
                named[other] = self.work.draft.always_step(
                    f"{step}_{letter}", own, form[other], "" if other else unit
                )
                first = first or self.work.draft.steps[named[other].name]
        if first:
            first.why = joined([reason, _WHERE.fill(equation=self._written(name, named))])
        return named

    def _written(self, name: str, form: Form) -> str:
        """An unknown in terms of others, as an equation of the text."""
        terms = [
            re.sub(r"^(-?)1\*", r"\1", f"{factor}*{self.unknowns[other].symbol}")
            for other, factor in form.items()
            if other
        ]
        terms += [str(form[_KNOWN])] if form[_KNOWN] else []
        return f"${self.unknowns[name].symbol} = {' + '.join(terms).replace('+ -', '- ')}$"


def _is_short(factor: Sum) -> bool:
    """Whether it is a number, or one name with or without a sign."""
    return factor.is_plain or not names_in(factor.tree)


def _reached(names: Iterable[str], forms: Mapping[str, Form]) -> set[str]:
    """These unknowns, and those that they have been rewritten in."""
    return set(names).union(*(_reached(forms[name], forms) for name in names if name in forms))
