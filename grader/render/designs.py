"""A design as its reader sees it: the machine that it makes, beside the conditions that it had to meet."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from grader.bank.designs import conditions_met
from grader.bank.graph import evaluate_steps, holds, in_si, stacked
from grader.bank.problem import Case
from grader.drawing.scene import Scene
from grader.machines.kind import Trial
from grader.machines.registry import kind_named
from grader.machines.spec import MachineSpec
from grader.machines.unit_check import formulas_in
from grader.messages.message import Message
from grader.notation.numeric import Values
from grader.render.blocks import Block, Figure, Rich, figure, paragraph, side_by_side, styled, table
from grader.render.conventions import item_name
from grader.render.math import amount
from grader.render.view import View

_YOURS = Message("design", "Your design")
_ONE_OF_MANY = Message("design", "The design of this solution")
_REQUIRED = Message("design", "Required")
_ROUNDED = Message("design", "allowing for rounding")
_FIGURES = 4


def own_design(view: View, name: str, read: Any, number: str = "", *, guarded: bool = False) -> list[Block]:
    """A student's design, moving, with its checklist. It is empty for an item that has neither.

    `read` is their answer in the item's unit, and `number` the item's on the sheet. If `guarded`, answers can still
    be handed in, so no value is printed that is an answer itself.
    """
    case = view.case
    if name not in case.items or not case.spec.ask[name].conditions:
        return []
    design = stacked([read]) * case.units[name].factor
    values = evaluate_steps(case, in_si(case, [view.variant.givens]), own={name: design})
    blocks: list[Block] = [_figure(view, trial, _YOURS, moves=True) for trial in _trials(view, name, values)]
    if rows := list(_checklist(view, name, values, guarded)):
        header = [_REQUIRED.say(view.language), _YOURS.say(view.language)]
        blocks.append(table("grid", (-1, 29), header, rows))
    if not blocks:
        return []
    if not number:
        return [side_by_side(blocks)]
    return [
        paragraph([item_name(number), " ", _YOURS.say(view.language)], keep_with_next=True),
        side_by_side(blocks),
    ]


def reference_designs(view: View) -> list[Figure]:
    """The machine of each design that the worked solution arrives at."""
    names = [name for name, item in view.case.items.items() if item.slot.kind == "design"]
    if not names:
        return []
    values = evaluate_steps(view.case, in_si(view.case, [view.variant.givens]))
    return [
        _figure(view, trial, _ONE_OF_MANY, moves=False)
        for name in names
        if np.isfinite(values[name]).all()
        for trial in _trials(view, name, values)
    ]


def _machines_of(case: Case, name: str) -> Iterator[MachineSpec]:
    """Those that are made from a design and the givens alone. Any other could show the key of another item."""
    for machine in case.spec.machine:
        used = {
            each
            for place, formula in formulas_in(machine)
            for each in formula.names
            if each not in machine.own_names(place)
        }
        if used - case.spec.given.keys() == {name}:
            yield machine


def _trials(view: View, name: str, values: Values) -> Iterator[Trial]:
    scene = Scene(view.language, 0, values, view.case.symbols, view.case.units)
    for machine in _machines_of(view.case, name):
        if draw := kind_named(machine.kind).renderer().trial:
            yield draw(machine.solve(values, 1), scene)


def _figure(view: View, trial: Trial, whose: Message, *, moves: bool) -> Figure:
    """A worked solution is kept as plain data, so its figures are still."""
    title, caption = whose.say(view.language), trial.caption.say(view.language)
    spans: Rich = [styled("strong", f"{title}. "), *view.rich(caption)]
    if not (moves and trial.moving):
        return figure(trial.still, spans, title)
    widest = replace(trial.still, width_mm=max(trial.still.width_mm, trial.moving.width_mm))
    return {**figure(widest, spans, title, trial.moving), "playing": True}


def _checklist(view: View, name: str, values: Values, guarded: bool) -> Iterator[list[Rich]]:
    case = view.case
    met = conditions_met(case, name, values, {name: values[name]})[0]
    for place, condition in enumerate(case.spec.ask[name].conditions.values()):
        if not condition.needs:
            continue
        as_typed = holds([condition.test], values)[0]
        result: Rich = [styled("strong", "✓ " if as_typed or place < met else "✗ ")]
        found = condition.found
        is_shown = found and not (guarded and (found in case.items or name not in case.ancestors[found]))
        if is_shown and np.isfinite(value := values[found][..., 0] / case.units[found].factor).all():
            figures = _FIGURES if np.abs(value).max() >= 1 else _FIGURES - 1
            result.append(amount(value.tolist(), case.units[found], view.language, figures))
        if place < met and not as_typed:
            result.append(styled("note", _ROUNDED.say(view.language)))
        yield [view.rich(condition.needs), result]
