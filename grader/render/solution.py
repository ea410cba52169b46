"""The worked solution: each step as a formula, with the student's numbers in it, and its result."""

from collections.abc import Iterator, Mapping

import numpy as np

from grader.answers.print import print_answer
from grader.bank.lookups import lookups_in
from grader.bank.pictures import PICTURE
from grader.files.fields import Wording
from grader.machines.formula import Formula
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.parser import PRODUCT
from grader.notation.text import binding
from grader.notation.tree import Apply, Function, Measure, Name, Node, names_in, walk
from grader.notation.units import Unit
from grader.render.blocks import Block, equation, figure, heading, paragraph, side_by_side, styled, table
from grader.render.closed_forms import closed_forms
from grader.render.designs import reference_designs
from grader.render.fallback import language_note
from grader.render.keyed_units import Keyed, keyed
from grader.render.lookups import reading, with_values_read
from grader.render.math import Layout, Math, fence, row, with_unit
from grader.render.plain import plain_text
from grader.render.statement import drawn_machines, solution_drawings
from grader.render.substitution import (
    ABOUT,
    EQUALS,
    FIGURES,
    Form,
    by_a_factor,
    conversions,
    rounded,
    with_numbers,
)
from grader.render.view import KeptDrawings, View

_SOLUTION = Message("solution", "Worked solution")
_READ = Message("read-from-plot", "Read from the plot:")
_IN_RADIANS = Message("in-radians", "(calculator in radians)")


def solution_section(view: View, *, figures: bool = True) -> list[Block]:
    """The heading, the working and, with `figures`, the graphical constructions."""
    drawn = view.drawn
    if view.case.spec.frozen_pictures:
        # What is kept is stored for each student, and a picture is large.
        drawn = (
            KeptDrawings(constructions=drawn["constructions"]) if "constructions" in drawn else KeptDrawings()
        )
    if "working" not in drawn:
        drawn["working"] = _reasons(view) if view.problem.questions else [*_working(view), *_tables(view)]
    blocks = [
        heading(3, [_SOLUTION.say(view.language)]),
        *language_note(view, of_the_solution=True),
        *drawn["working"],
    ]
    if figures:
        if "constructions" not in drawn:
            drawn["constructions"] = _constructions(view)
        blocks += drawn["constructions"]
    return blocks


def _reasons(view: View) -> list[Block]:
    blocks: list[Block] = []
    for name, item in view.problem.items(view.variant).items():
        letters = print_answer(item.slot, view.problem.key(view.variant, item))
        why = view.problem.questions[view.variant.questions[name]].why
        blocks.append(
            paragraph([*view.rich(item.label), " ", styled("strong", f"{letters}) "), *view.rich(why)])
        )
    return blocks


def _working(view: View) -> list[Block]:
    return [*_readings(view), *(block for blocks in worked_steps(view).values() for block in blocks)]


def _readings(view: View) -> list[Block]:
    """The givens that the sheet shows only in a plot."""
    read = [
        row(view.symbol(name), EQUALS, view.amount(name))
        for name, given in view.case.spec.given.items()
        if given.plotted
    ]
    if not read:
        return []
    spans = [span for value in read for span in ("; ", value)]
    return [paragraph([_READ.say(view.language) + " ", *spans[1:], "."])]


def worked_steps(view: View) -> dict[str, list[Block]]:
    """The blocks of each step of the working, by its name. A practice page shows them one at a time."""
    exact = closed_forms(view)
    steps: dict[str, list[Block]] = {}
    converted: set[tuple[Node, Unit]] = set()
    for name in view.case.working:
        step = view.case.spec.steps[name]
        if not np.isfinite(view.value(name)).all():
            continue
        blocks = steps[name] = []
        if step.why:
            blocks += _reason(view, step.why)
        if name in view.case.items and view.case.items[name].slot.kind == "equations":
            blocks += [
                equation([row(view.formula(tree), EQUALS, ["n", "0"])])
                for tree in view.case.written_key(name)
            ]
        elif name in view.case.items and (options := view.case.items[name].slot.options):
            chosen = view.rich(options[round(view.value(name)) - 1])
            blocks.append(
                paragraph([*view.rich(view.case.items[name].label), ": ", styled("strong", *chosen)])
            )
        else:
            blocks += map(equation, _lines(view, name, exact, converted))
    return steps


def _reason(view: View, why: Wording) -> list[Block]:
    if view.case.spec.frozen_pictures and PICTURE.search(why.say(view.language)):
        return view.paragraphs(why, keep_with_next=True)
    return [paragraph(view.rich(why), keep_with_next=True)]


def _tables(view: View) -> Iterator[Block]:
    for spec, solved, renderer in drawn_machines(view):
        for caption, (header, *rows) in renderer.tables(spec, solved, view.scene) if renderer.tables else ():
            yield paragraph(view.rich(caption), keep_with_next=True)
            cells = [[[styled("strong", *view.rich(cell))] for cell in header]]
            cells += [[view.rich(cell) for cell in line] for line in rows]
            yield table("grid", [0] * len(header), (), cells)


def _constructions(view: View) -> list[Block]:
    drawings = [
        figure(drawing, [caption.say(view.language)], caption.say(view.language))
        for caption, drawing in solution_drawings(view)
    ]
    drawings += reference_designs(view)
    return [side_by_side(drawings[start : start + 2]) for start in range(0, len(drawings), 2)]


def _lines(
    view: View, name: str, exact: Mapping[str, Node], done: set[tuple[Node, Unit]]
) -> Iterator[list[Math]]:
    """The changes of unit that a step needs and that are not `done` yet, and then the step itself."""
    case, unit = view.case, view.case.units[name]
    tree = _decided(view, case.formula_keys.get(name) or case.spec.steps[name].formula.tree)
    if name in case.formula_keys:
        yield [row(view.symbol(name), EQUALS, view.formula(tree))]
        return
    result, forms, notes = view.amount(name, FIGURES), list[Form](), list[Math]()
    written, tree = tree, with_values_read(view, tree) if case.spec.tables else tree
    if tree != written:
        yield from _from_tables(view, name, written)
        if isinstance(tree, Measure):
            return
    # A named function stands for a search, which the step's sentence describes.
    if any(isinstance(node, Apply) and isinstance(node.op, Function) for node in walk(tree)):
        pass
    elif _changes_a_scale(step := keyed(case, tree, unit), unit):
        forms.append((EQUALS, view.formula(written)))
    else:
        yield from conversions(view, step, done)
        done.add((Name(name), step.result))
        forms += _forms(view, name, written, step)
        if name in exact:
            forms.append((EQUALS, with_unit(_closed_form(exact[name], view.language), unit)))
        if step.in_radians:
            notes.append(["t", "\N{EM SPACE}" + _IN_RADIANS.say(view.language)])
    # Each form is shown only if it says something new.
    last = plain_text([result])
    fresh = {plain_text([math]): row(sign, math) for sign, math in forms}
    pieces = [piece for text, piece in fresh.items() if text != last]
    pieces.append(row(EQUALS if result == view.amount(name, 10) else ABOUT, result))
    yield [row(view.symbol(name), *pieces[0][1:]), *pieces[1:], *notes]


def _from_tables(view: View, name: str, tree: Node) -> Iterator[list[Math]]:
    """A line for each value that a step reads from a table. If that is all that the step does, it is the step's line."""
    for lookup, key in dict.fromkeys(lookups_in(tree)):
        if not isinstance(tree, Apply) or tree.op is not lookup:
            yield reading(view, lookup, key)
        else:
            first, *rest = reading(view, lookup, key, view.symbol(name))
            unit = view.case.units[name]
            value = view.scene.pick(view.scene.values[name])
            yield [first, *rest, *([row(*rounded(view, value, unit))] if unit != lookup.gives else [])]


def _changes_a_scale(step: Keyed, unit: Unit) -> bool:
    """Whether keying it in would take a temperature to other degrees, which no factor does."""
    changes = [(unit, step.result), *((one.own, one.unit) for one in step.entered)]
    return any(own != other and (own.zero or other.zero) for own, other in changes)


def _forms(view: View, name: str, tree: Node, step: Keyed) -> Iterator[Form]:
    case, unit, names = view.case, view.case.units[name], names_in(tree)
    value = view.scene.pick(view.scene.values[name])
    if names:
        yield EQUALS, view.formula(tree)
    # With matrices put in, a formula would not fit on the page.
    fits = all(len(case.shapes[used]) < 2 for used in (name, *names))
    is_worked_out = names or step.entered or (isinstance(tree, Apply) and tree.op in ("+", "-", "*"))
    if fits and is_worked_out:
        yield EQUALS, with_numbers(view, step, value)
    if step.result != unit:
        yield rounded(view, value, step.result)
        yield from by_a_factor(view, value, step.result, unit)


def _closed_form(tree: Node, language: Language) -> Math:
    math = Layout(language, lambda _: None)(tree)
    return fence(math) if binding(tree) < PRODUCT else math


def _decided(view: View, node: Node) -> Node:
    """With each `if` replaced by the branch that this variant takes."""
    match node:
        case Apply("if", (test, then, otherwise)):
            return _decided(view, then if view.scene.value(Formula("", test)) else otherwise)
        case Apply(op, args):
            return Apply(op, tuple(_decided(view, arg) for arg in args))
        case Measure(inner, unit):
            return Measure(_decided(view, inner), unit)
    return node
