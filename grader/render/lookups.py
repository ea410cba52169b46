"""A problem's tables as the sheet prints them, and how the worked solution reads them."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import SupportsFloat

from grader.bank.lookups import LookUp, Table, lookups_in
from grader.bank.problem import Case
from grader.machines.formula import Formula
from grader.messages.message import Message
from grader.notation.numbers import with_decimal_mark
from grader.notation.tree import Apply, Measure, Node, Number
from grader.render.blocks import Block, Rich, side_by_side, styled, table
from grader.render.math import Layout, Math, fence, row, symbol
from grader.render.plain import plain_text
from grader.render.substitution import EQUALS, rounded
from grader.render.view import View

# A table of few columns is laid on its side, with at most this many rows across the page.
_FEW_COLUMNS, _MOST_ACROSS = 4, 11
_HOW_TO_READ = {
    "interpolate": Message("between-rows", "Between two entries, interpolate linearly."),
    "round-down": Message("between-rows", "Between two entries, take the one for the lower value."),
    "round-up": Message("between-rows", "Between two entries, take the one for the higher value."),
}


def printed_tables(view: View, part: str) -> Iterator[Block]:
    """The tables that only this part needs or, with no part, those that several do."""
    for name, own in view.case.spec.tables.items():
        parts = _parts_needing(view.case, name)
        if own.printed and parts and part == (parts.pop() if len(parts) == 1 else ""):
            lines = _lines(view, own)
            caption = [styled("strong", *view.rich(own.caption))]
            if how := _HOW_TO_READ.get(own.between_rows):
                caption.append(styled("note", how.say(view.language)))
            yield side_by_side([table("lookup", [0] * len(lines[0]), (), [[caption], *lines])])


def _parts_needing(case: Case, table_name: str) -> set[str]:
    readers = {
        name
        for name, step in case.spec.steps.items()
        if any(lookup.table_name == table_name for lookup, _ in lookups_in(step.formula.tree))
    }
    return {item.part for name, item in case.items.items() if readers & {name, *case.ancestors[name]}}


def _lines(view: View, own: Table) -> list[Sequence[Rich]]:
    given = view.case.spec.given.get(own.key)
    words = given.words if given else {}
    header = [_heading(view, own, name) for name in own.columns]
    rows: list[list[Rich]] = [
        [view.rich(words[key]) if words else _number(view, key), *(_number(view, cell) for cell in cells)]
        for key, *cells in own.rows
        if not words or key in words
    ]
    if words or len(header) > _FEW_COLUMNS:
        return [header, *rows]
    bands = -(-len(rows) // _MOST_ACROSS)
    across = -(-len(rows) // bands)
    rows += [[[]] * len(header)] * (bands * across - len(rows))
    return [
        line
        for start in range(0, len(rows), across)
        for line in zip(header, *rows[start : start + across], strict=True)
    ]


def _heading(view: View, own: Table, name: str) -> Rich:
    column, quantity = own.columns[name], view.case.quantities.get(name)
    label = column.label or (getattr(quantity, "label", None) if not column.symbol else None)
    spans: Rich = [styled("strong", *view.rich(label)), " "] if label else []
    if column.symbol or not label:
        spans.append(symbol(column.symbol or view.case.symbols.get(name, name)))
    return [*spans, f" ({column.unit.pretty})"] if column.unit.text else spans


def _number(view: View, cell: str) -> Rich:
    """As it was written, so that 0.30 keeps its zero."""
    return [with_decimal_mark(cell.replace(",", "."), view.language).replace("-", "−")]


def reading(view: View, lookup: LookUp, key: Node, named: Math | None = None) -> list[Math]:
    """The line that reads one value from a table, with the interpolation if there is one. It may be `named` first."""
    at, column = view.scene.value(Formula("", key)), lookup.table.columns[lookup.column]
    low, high, share = lookup.rows_round(at)
    entry = view.rich(f"{{{lookup.table.key}}}") if lookup.words else []
    where = ["t", plain_text(entry)] if entry else rounded(view, at, lookup.takes)[1]
    line = [row(symbol(column.symbol or lookup.column), fence(where))]
    if named and named != line[0][1]:
        line = [named, row(EQUALS, *line)]
    if share:
        x, x0, x1 = (_bare(value / lookup.takes.factor) for value in (at, *lookup.keys[[low, high]]))
        y0, y1 = (_bare(value / lookup.gives.factor) for value in lookup.values[[low, high]])
        along = Apply("/", (Apply("-", (x, x0)), Apply("-", (x1, x0))))
        worked = Apply("+", (y0, Apply("*", (along, Apply("-", (y1, y0))))))
        line.append(row(EQUALS, Layout(view.language, lambda _: None, dots=True)(worked)))
    return [*line, row(*rounded(view, lookup.compute(at), lookup.gives))]


def with_values_read(view: View, node: Node) -> Node:
    """The formula, with each look-up replaced by what this variant reads."""
    match node:
        case Apply(LookUp() as lookup):
            value = view.scene.value(Formula("", node)) / lookup.gives.factor
            return Measure(Number(Fraction(float(value))), lookup.gives)
        case Apply(op, args):
            return Apply(op, tuple(with_values_read(view, arg) for arg in args))
    return node


def _bare(value: SupportsFloat) -> Node:
    return Number(Fraction(f"{float(value):.6g}"))
