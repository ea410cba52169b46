"""The worked solution: each step as a formula, with the student's numbers in it, and its result."""

from collections.abc import Iterator, Mapping

import numpy as np

from grader.answers.print import print_answer
from grader.machines.formula import Formula
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.parser import PRODUCT
from grader.notation.text import ATOM, binding
from grader.notation.tree import Apply, Function, Measure, Name, Node, names_in, walk
from grader.notation.turns import counts_turns
from grader.notation.units import Unit, parse_unit
from grader.render.blocks import Block, equation, figure, heading, paragraph, side_by_side, styled, table
from grader.render.closed_forms import closed_forms
from grader.render.math import GAP, Layout, Math, amount, fence, row, with_unit
from grader.render.plain import plain_text
from grader.render.statement import drawn_machines
from grader.render.view import View

_SOLUTION = Message("solution", "Worked solution")
_FIGURES = 5
_EQUALS, _ABOUT = ["o", "="], ["o", "≈"]
_TWO_PI = row(["n", "2"], ["i", "π"])
_CONVERSIONS = {
    ("rpm", "rad/s"): ["frac", _TWO_PI, ["n", "60"]],
    ("Hz", "rad/s"): _TWO_PI,
    ("rad/s", "Hz"): ["frac", ["n", "1"], row(["n", "2"], GAP, ["i", "π"])],
}


def solution_section(view: View, *, figures: bool = True) -> list[Block]:
    """The heading, the working and, with `figures`, the graphical constructions."""
    drawn = view.drawn
    if "working" not in drawn:
        drawn["working"] = _reasons(view) if view.problem.questions else [*_working(view), *_tables(view)]
    blocks = [heading(3, [_SOLUTION.say(view.language)]), *drawn["working"]]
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
        blocks.append(paragraph([styled("strong", f"{name}: {letters}. "), *view.rich(why)]))
    return blocks


def _working(view: View) -> list[Block]:
    return [block for blocks in worked_steps(view).values() for block in blocks]


def worked_steps(view: View) -> dict[str, list[Block]]:
    """The blocks of each step of the working, by its name. A practice page shows them one at a time."""
    exact = closed_forms(view)
    steps: dict[str, list[Block]] = {}
    for name in view.case.working:
        step = view.case.spec.steps[name]
        if not np.isfinite(view.value(name)).all():
            continue
        blocks = steps[name] = []
        if step.why:
            blocks.append(paragraph(view.rich(step.why), keep_with_next=True))
        if name in view.case.items and view.case.items[name].slot.kind == "equations":
            blocks += [
                equation([row(view.formula(tree), _EQUALS, ["n", "0"])])
                for tree in view.case.written_key(name)
            ]
        elif name in view.case.items and (options := view.case.items[name].slot.options):
            chosen = view.rich(options[round(view.value(name)) - 1])
            blocks.append(
                paragraph([*view.rich(view.case.items[name].label), ": ", styled("strong", *chosen)])
            )
        else:
            blocks.append(equation(list(_pieces(view, name, exact))))
    return steps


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
        for spec, solved, renderer in drawn_machines(view)
        for caption, drawing in (renderer.solution(spec, solved, view.scene) if renderer.solution else ())
    ]
    return [side_by_side(drawings[start : start + 2]) for start in range(0, len(drawings), 2)]


def _pieces(view: View, name: str, exact: Mapping[str, Node]) -> Iterator[Math]:
    """The symbol, and each form of its value that says something new."""
    forms = list(_forms(view, name, exact))
    if name not in view.case.formula_keys:
        result = view.amount(name, _FIGURES)
        sign = _EQUALS if result == view.amount(name, 10) else _ABOUT
        forms = [*(form for form in forms if plain_text([form[1]]) != plain_text([result])), (sign, result)]
    fresh = [form for n, form in enumerate(forms) if form not in forms[:n]]
    yield row(view.symbol(name), *fresh[0])
    yield from (row(*form) for form in fresh[1:])


def _forms(view: View, name: str, exact: Mapping[str, Node]) -> Iterator[tuple[Math, Math]]:
    case, unit = view.case, view.case.units[name]
    tree = _decided(view, case.formula_keys.get(name) or case.spec.steps[name].formula.tree)
    if name in case.formula_keys:
        yield _EQUALS, view.formula(tree)
        return
    # A named function stands for a search, which the step's sentence describes.
    if any(isinstance(node, Apply) and isinstance(node.op, Function) for node in walk(tree)):
        return
    if names_in(tree) or (isinstance(tree, Apply) and tree.op in ("+", "-", "*")):
        yield _EQUALS, view.formula(tree)
    if isinstance(tree, Name) and (converted := _converted(view, tree.name, unit)):
        yield _EQUALS, converted
    # With matrices put in, a formula would not fit on the page.
    elif names_in(tree) and all(len(case.shapes[used]) < 2 for used in (name, *names_in(tree))):
        units = [unit, *(node.unit for node in walk(tree) if isinstance(node, Measure))]
        leaf = _number if any(map(counts_turns, units)) else _number_without_hertz
        yield _EQUALS, Layout(view.language, lambda node: leaf(view, node), dots=True)(tree)
    if name in exact:
        yield _EQUALS, with_unit(_closed_form(exact[name], view.language), unit)


def _converted(view: View, name: str, unit: Unit) -> Math | None:
    """A speed of rotation times the factor that takes it to `unit`, if that is one of the usual conversions."""
    factor = _CONVERSIONS.get((view.case.units[name].text, unit.text))
    if not factor:
        return None
    return with_unit(row(amount(view.value(name), None, view.language, _FIGURES), ["o", "⋅"], factor), unit)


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


def _number_without_hertz(view: View, node: Node) -> tuple[Math, int] | None:
    """A frequency goes into m·ω² in rad/s, or else the numbers would not give the result."""
    if isinstance(node, Name) and "Hz" in view.case.units[node.name].text:
        value = view.scene.value(Formula("", node)).tolist()
        return amount(value, parse_unit("rad/s"), view.language, _FIGURES), PRODUCT
    return _number(view, node)


def _number(view: View, node: Node) -> tuple[Math, int] | None:
    match node:
        case Name(name):
            math, value = view.amount(name, _FIGURES), view.value(name)
        case Apply(".x" | ".y" | ".z" | "index", (Name(name), *_)):
            value = (view.scene.value(Formula("", node)) / view.case.units[name].factor).tolist()
            math = amount(value, view.case.units[name], view.language, _FIGURES)
        case _:
            return None
    if isinstance(value, list):
        # A vector brings its own brackets.
        return math, PRODUCT + 1 if view.case.units[name].text else ATOM
    return math, PRODUCT if view.case.units[name].text or value < 0 else ATOM
