"""One variant as a reader sees it: its texts with the numbers in, its formulas and its figures."""

import re
from collections import ChainMap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypedDict, cast

from grader.bank.graph import evaluate_steps, in_si
from grader.bank.markup import MARKUP, parse_side
from grader.bank.pictures import PICTURE, Picture
from grader.bank.problem import Case, Problem, Variant
from grader.bank.second_route import solve_machines
from grader.drawing.scene import Scene
from grader.files.fields import Wording
from grader.machines.spec import Solved
from grader.messages.language import Language
from grader.messages.message import Text
from grader.notation.text import ATOM, to_text
from grader.notation.tree import Name, Node, depth
from grader.notation.unit_system import system_of
from grader.notation.units import LENGTH
from grader.render.blocks import Block, Figure, Rich, equation, paragraph
from grader.render.math import Layout, Math, amount, exact_amount, row, symbol
from grader.render.pictures import inline_picture, picture_figure

# A student may type a formula nested more deeply than Typst can lay out.
_DEEPEST = 14
_POINT = re.compile(r"[A-Z][′″]?(?:_?\d+)?[′″]?")


class KeptDrawings(TypedDict, total=False):
    """The blocks of a view that are slow to make, as far as they have been made. They are plain JSON data."""

    figures: list[Figure]
    working: list[Block]
    constructions: list[Block]


@dataclass(frozen=True)
class View:
    """One variant of a problem, solved, in one language."""

    problem: Problem
    variant: Variant
    scene: Scene
    machines: Sequence[Solved[object]]
    drawn: KeptDrawings = field(default_factory=KeptDrawings, compare=False, repr=False)
    """Filled on first use, or beforehand from what an earlier run kept."""
    _amounts: dict[tuple[str, int], Math] = field(default_factory=dict, init=False, compare=False, repr=False)

    @property
    def case(self) -> Case:
        """The structure that this variant has."""
        return self.problem.cases[self.variant.case]

    @property
    def language(self) -> Language:
        """The language of its texts."""
        return self.scene.language

    def value(self, name: str) -> Any:
        """A given or a step, in its own unit."""
        if name in self.variant.givens:
            return self.variant.givens[name]
        return (self.scene.pick(self.scene.values[name]) / self.case.units[name].factor).tolist()

    def symbol(self, name: str) -> Math:
        """The symbol of a given or a step."""
        return symbol_of(self.case, name)

    def amount(self, name: str, figures: int = 5) -> Math:
        """A given or a step with its unit. A given is printed in full."""
        if (name, figures) not in self._amounts:
            self._amounts[name, figures] = self._amount(name, figures)
        return self._amounts[name, figures]

    def _amount(self, name: str, figures: int) -> Math:
        value, unit, item = self.value(name), self.case.units[name], self.case.items.get(name)
        if self.case.quantities[name].fraction or (item and item.slot.kind == "exact"):
            return exact_amount(value, unit, self.language)
        return amount(value, unit, self.language, 10 if name in self.case.spec.given else figures)

    def formula(self, tree: Node) -> Math:
        """An expression, with each name as its symbol."""
        if depth(tree) > _DEEPEST:
            return ["t", to_text(tree)]
        return _formula(self.case, self.language, tree)

    def rich(self, text: Text | str) -> Rich:
        """An author's text as spans. `$...$` is a formula or a symbol, and `{name}` a value with its unit."""
        spans: Rich = []
        for piece in self._between_pictures(text if isinstance(text, str) else text.say(self.language)):
            spans += self._marked_up(piece) if isinstance(piece, str) else [inline_picture(self, *piece)]
        return spans

    def _between_pictures(self, text: str) -> Iterator[str | tuple[Picture, str]]:
        """The stretches of a text, and each `![alt](file)` between them as its picture and its `alt`."""
        start = 0
        for found in PICTURE.finditer(text) if self.case.spec.frozen_pictures else ():
            if picture := self.case.spec.picture_named(found[2]):
                yield text[start : found.start()]
                yield picture, found[1]
                start = found.end()
        yield text[start:]

    def _marked_up(self, text: str) -> Rich:
        spans: Rich = []
        for index, piece in enumerate(MARKUP.split(text)):
            if index % 2 == 0:
                spans += [piece] if piece else []
            elif piece.startswith("$"):
                spans.append(inline_math(self.case, self.language, piece[1:-1]))
            elif (word := self._word(piece)) is not None:
                spans += self.rich(word)
            else:
                spans.append(self.amount(piece[1:-1]))
        return spans

    def paragraphs(self, text: Wording, *, keep_with_next: bool = False) -> list[Block]:
        """A block for each line and each picture of a text. A line that is one formula and nothing else is displayed."""
        blocks: list[Block] = []
        for piece in self._between_pictures(text.say(self.language)):
            if isinstance(piece, str):
                blocks += self._lines(piece.lstrip(" .,;:") if blocks else piece, keep_with_next)
            else:
                blocks.append(picture_figure(self, *piece))
        return blocks

    def _lines(self, text: str, keep_with_next: bool) -> list[Block]:
        blocks: list[Block] = []
        # A word may hold a line break, so the words go in first.
        worded = MARKUP.sub(lambda mark: self._word(mark[0]) or mark[0], text)
        for line in filter(str.strip, worded.splitlines()):
            spans = self.rich(line := line.strip())
            if len(spans) == 1 and isinstance(spans[0], list):
                shown = _written(self.case, self.language, line[1:-1], False) if line[0] == "$" else spans[0]
                blocks.append(equation([shown], centred=True))
            else:
                blocks.append(paragraph(spans, keep_with_next=keep_with_next))
        return blocks

    def _word(self, mark: str) -> str | None:
        """This variant's word for `{name}`, if that given is one of words."""
        given = self.case.spec.given.get(mark[1:-1])
        if mark.startswith("$") or not given or not given.words:
            return None
        return given.words[given.word_for(self.value(mark[1:-1]))].say(self.language)


def views_of(
    problem: Problem, variants: Sequence[Variant], language: Language, *, solved: bool = True
) -> list[View]:
    """A view of each variant. The machines are solved once for all the variants of a case.

    Unless `solved`, the views have no machines. They are quicker to make, and give texts but no figures.
    """
    views = {}
    for case, rows in problem.by_case(variants):
        steps = evaluate_steps(case, in_si(case, [variants[row].givens for row in rows]))
        machines = solve_machines(case, steps) if solved else None
        values = ChainMap(steps, cast(Any, machines.values)) if machines else steps
        system = system_of(case.units.values())
        for index, position in enumerate(rows):
            scene = Scene(language, index, values, case.symbols, case.units, system)
            views[position] = View(problem, variants[position], scene, machines.solved if machines else ())
    return [views[position] for position in range(len(variants))]


@lru_cache(maxsize=4096)
def symbol_of(case: Case, name: str) -> Math:
    """Vectors and matrices are bold. A position that goes by its point's name is italic, as in the figures."""
    text, shape = case.symbols.get(name, name), case.shapes.get(name, ())
    is_point = shape in ((2,), (3,)) and case.units[name].dimension == LENGTH and _POINT.fullmatch(text)
    return symbol(text, vector=bool(shape) and not is_point)


def _formula(case: Case, language: Language, tree: Node, in_text: bool = False) -> Math:
    return Layout(
        language,
        lambda node: (symbol_of(case, node.name), ATOM) if isinstance(node, Name) else None,
        slashes=in_text,
    )(tree)


def inline_math(case: Case, language: Language, text: str) -> Math:
    """The formula or equation that an author wrote between dollar signs, as it stands in a sentence."""
    return _written(case, language, text, True)


@lru_cache(maxsize=4096)
def _written(case: Case, language: Language, text: str, in_text: bool) -> Math:
    parts: list[Math] = []
    for side in text.split(" = "):
        sign = [["o", "+"]] if side.startswith("+") else []
        parts += [["o", "="], row(*sign, _formula(case, language, parse_side(side), in_text))]
    return row(*parts[1:])
