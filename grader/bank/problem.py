"""A loaded problem, and one student's variant of it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count, product
from string import ascii_lowercase
from typing import Any

from grader.answers.slot import CHOICE_KINDS, Slot
from grader.bank.schema import Given, ProblemFile, Question, Step
from grader.files.yaml import Document
from grader.machines.formula import Formula
from grader.messages.message import Message, Text
from grader.notation.tree import Apply, Name, Node, names_in, substitute
from grader.notation.units import Unit, parse_unit

_NONE_OF_THESE = Message("none-of-these", "None of these.")
_MINUTES_TO_READ, _MINUTES_A_STEP, _MINUTES_AN_ANSWER, _MINUTES_A_QUESTION = 3.0, 1.0, 0.5, 1.5


@dataclass(frozen=True)
class Variant:
    """One student's numbers and keys for a problem.

    Plain data, stored as it is in the record. Numbers are in the units that the sheet prints.
    """

    case: str
    givens: dict[str, Any]
    keys: dict[str, Any]
    """For a choice, the numbers of the right options, counted from 1 in the problem file's order."""
    order: dict[str, list[int]] = field(default_factory=dict)
    """For each choice, the numbers of its options in the order that this sheet lists them."""
    questions: dict[str, str] = field(default_factory=dict)
    """Which question of the pool each item is."""

    def key_positions(self, name: str) -> tuple[int, ...]:
        """Where the right options of a choice are on this sheet."""
        order, right = self.order[name], self.keys[name]
        return (
            tuple(sorted(map(order.index, right)))
            if isinstance(right, list)
            else (order.index(round(right)),)
        )


@dataclass(frozen=True, eq=False)
class Item:
    """One answer line."""

    name: str
    slot: Slot
    points: float
    label: Text
    symbol: str = ""
    part: str = ""
    convention: Text | None = None


@dataclass(frozen=True, eq=False)
class Case:
    """One structure of a problem. A file with no `cases` has one, named ""."""

    name: str
    spec: ProblemFile
    source: Document
    shapes: Mapping[str, tuple[int, ...]]
    items: Mapping[str, Item]
    written_designs: tuple[str, ...] = ()
    """The designs that the file asks for, of which an assignment may have left some out."""

    @cached_property
    def designs(self) -> list[str]:
        """The steps that are designs, asked or not. A machine may be built from them."""
        asked = (name for name, ask in self.spec.ask.items() if ask.conditions)
        return [name for name in dict.fromkeys([*asked, *self.written_designs]) if name in self.spec.steps]

    @cached_property
    def quantities(self) -> dict[str, Given | Step]:
        """The givens and then the steps, by name."""
        return {**self.spec.given, **self.spec.steps}

    @cached_property
    def units(self) -> dict[str, Unit]:
        """The unit that each given and step is printed in."""
        return {name: quantity.unit for name, quantity in self.quantities.items()}

    @cached_property
    def symbols(self) -> dict[str, str]:
        """The symbol that each given and step is printed as."""
        return {name: quantity.symbol or name for name, quantity in self.quantities.items()}

    @cached_property
    def ancestors(self) -> dict[str, frozenset[str]]:
        """For each given and step, all that its formula depends on, directly or not."""
        found: dict[str, frozenset[str]] = dict.fromkeys(self.spec.given, frozenset())
        for name, step in self.spec.steps.items():
            found[name] = frozenset(step.formula.names).union(*(found[used] for used in step.formula.names))
        return found

    @cached_property
    def feeders(self) -> dict[str, list[str]]:
        """For each item, the earlier items that it depends on by any route, in the order of the steps."""
        found = {}
        for name in self.items:
            step = self.spec.steps[name]
            direct = {used for route in (step.formula, *step.other_routes) for used in route.names}
            reached = direct.union(*(self.ancestors[used] for used in direct))
            found[name] = [item for item in self.spec.steps if item in reached and item in self.items]
        return found

    @cached_property
    def exact_items(self) -> set[str]:
        """The names of the answers that nobody would round."""
        return {name for name, item in self.items.items() if item.slot.is_exact and not item.slot.options}

    @cached_property
    def working(self) -> list[str]:
        """The steps that lead to an answer. The others are there for `grader solve` alone."""
        needed = set(self.items).union(*(self.ancestors[name] for name in self.items))
        return [name for name in self.spec.steps if name in needed and self.spec.steps[name].shown]

    @cached_property
    def targets(self) -> dict[str, list[str]]:
        """For each declared mistake, the items where it must show: by default, the first that it reaches."""
        found = {}
        for code, mistake in self.spec.mistakes.items():
            reached = {
                name for name in self.items if mistake.instead.keys() & (self.ancestors[name] | {name})
            }
            first = [name for name in self.items if name in reached and not reached & self.ancestors[name]]
            found[code] = [name for name in mistake.on if name in self.items] or first
        return found

    @cached_property
    def formula_keys(self) -> dict[str, Node]:
        """The key of each item that is a formula or equations, in the symbols that the sheet lists."""
        return {
            name: self._expanded(name, ask.symbols, {}) for name, ask in self.spec.ask.items() if ask.symbols
        }

    def written_key(self, name: str, instead: Mapping[str, Formula] | None = None) -> Any:
        """The key of formula `name` as a reading gives it: one tree, or one for each equation.

        `instead` puts a mistake in.
        """
        tree = (
            self._expanded(name, self.spec.ask[name].symbols, instead) if instead else self.formula_keys[name]
        )
        return tree.args if self.spec.ask[name].coordinates and isinstance(tree, Apply) else tree

    def _expanded(self, name: str, symbols: list[str], instead: Mapping[str, Formula]) -> Node:
        def opened(tree: Node) -> Node:
            return substitute(
                tree,
                {used: self._expanded(used, symbols, instead) for used in names_in(tree) if used != name},
            )

        tree = (
            Name(name)
            if name in symbols or name in self.spec.given
            else opened(self.spec.steps[name].formula.tree)
        )
        return substitute(opened(instead[name].tree), {name: tree}) if name in instead else tree


@dataclass(frozen=True, eq=False)
class Problem:
    """A problem file, loaded and checked, with its cases by name."""

    source: Document
    cases: Mapping[str, Case]
    _shuffled: dict[tuple[Any, ...], Item] = field(default_factory=dict, repr=False)

    @property
    def first(self) -> Case:
        """The first case, which is that of the worked example."""
        return next(iter(self.cases.values()))

    @property
    def id(self) -> str:
        """The name that assignments know it by."""
        return self.first.spec.id

    @cached_property
    def usual_cases(self) -> list[str]:
        """The names of the cases that students are drawn."""
        return [name for name, case in self.cases.items() if not case.spec.on_request] or list(self.cases)

    @cached_property
    def questions(self) -> Mapping[str, Question]:
        """The questions that may be drawn, by their codes."""
        spec = self.first.spec
        return {code: q for code, q in spec.questions.items() if not spec.topics or q.topic in spec.topics}

    @cached_property
    def points(self) -> dict[str, float]:
        """Each item's own points. All the cases of a problem ask the same items for the same points."""
        if self.questions:
            return {f"q{n + 1}": 1.0 for n in range(self.first.spec.draw or len(self.questions))}
        return {name: item.points for name, item in self.first.items.items()}

    @cached_property
    def minutes(self) -> float:
        """The time that a prepared student needs: as stated, or else estimated from the amount of work."""
        return self.first.spec.minutes or float(round(self.work(self.points)))

    def work(self, names: Collection[str]) -> float:
        """Roughly the minutes that these items take, with the reading and every step that leads to them."""
        if self.questions:
            return _MINUTES_A_QUESTION * len(names)
        steps = (
            set(names).union(*(self.first.ancestors[name] for name in names)) & self.first.spec.steps.keys()
        )
        return _MINUTES_TO_READ + _MINUTES_A_STEP * len(steps) + _MINUTES_AN_ANSWER * len(names)

    @cached_property
    def letters(self) -> dict[str, str]:
        """Each item's letter, in the order that a sheet prints them: part by part, and `aa` after `z`."""
        names = list(self.points)
        if not self.questions:
            parts = [*self.first.spec.parts, ""]
            names.sort(key=lambda name: parts.index(self.first.items[name].part))
        letters = ("".join(word) for length in count(1) for word in product(ascii_lowercase, repeat=length))
        return dict(zip(names, letters, strict=False))

    def by_case(self, variants: Sequence[Variant]) -> Iterator[tuple[Case, list[int]]]:
        """Each case that is among the variants, with where they are."""
        for name, case in self.cases.items():
            if rows := [row for row, variant in enumerate(variants) if variant.case == name]:
                yield case, rows

    def items(self, variant: Variant) -> Mapping[str, Item]:
        """The answer lines of one sheet, with its options in its own order."""
        case = self.cases[variant.case]
        if not variant.order:
            return case.items
        return {
            name: self._choice(variant, name) if name in variant.order else case.items[name]
            for name in self.points
        }

    def key(self, variant: Variant, item: Item) -> Any:
        """The right answer, in the form that reading a student's answer gives."""
        if item.slot.kind in CHOICE_KINDS:
            return variant.key_positions(item.name)
        return (
            self.cases[variant.case].written_key(item.name) if item.slot.symbols else variant.keys[item.name]
        )

    def _choice(self, variant: Variant, name: str) -> Item:
        order, question = variant.order[name], variant.questions.get(name)
        signature = (variant.case, name, question, *order)
        if (shuffled := self._shuffled.get(signature)) is None:
            item = (
                _as_item(name, self.questions[question]) if question else self.cases[variant.case].items[name]
            )
            options = tuple(item.slot.options[number - 1] for number in order)
            shuffled = self._shuffled[signature] = replace(item, slot=replace(item.slot, options=options))
        return shuffled


def options_of(question: Question) -> tuple[Text, ...]:
    """A question's options, in the order that numbers them."""
    listed = (*question.right, *question.wrong)
    return (*listed, _NONE_OF_THESE) if question.none_of_these else listed


def _as_item(name: str, question: Question) -> Item:
    slot = Slot(
        "choices" if len(question.right) > 1 else "choice", parse_unit(""), options=options_of(question)
    )
    return Item(name, slot, 1.0, question.text)
