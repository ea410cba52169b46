"""The quantities that a student may have slipped on."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from grader.bank.problem import Case
from grader.bank.schema import Given, Step
from grader.machines.formula import Formula
from grader.marking.slips.answers import numeric_items
from grader.notation.numeric import Array, Values, evaluate, spread
from grader.notation.text import to_text
from grader.notation.tree import TRIGONOMETRIC, Apply, Name, Node, names_in, walk
from grader.notation.units import ANGLE

# What is worked out once on a calculator, written down and used again.
_WRITTEN_DOWN = (*TRIGONOMETRIC, "^", "sqrt")


@dataclass(frozen=True)
class Suspect:
    """A given, a step that is not asked, or a term that several steps share, with all that depends on it."""

    case: Case
    name: str
    """For a term, its text."""
    steps: Mapping[str, Step]
    """Those that lead from it to an answer, in order. A term stands in them by its name."""
    items: tuple[str, ...]
    """The numeric items among them."""
    term: Node | None = None

    @property
    def given(self) -> Given | None:
        """Its definition, if it is a given."""
        return self.case.spec.given.get(self.name)

    @property
    def factor(self) -> float:
        """The size of its unit. A term is in SI."""
        return 1.0 if self.term else self.case.units[self.name].factor

    @property
    def is_angle(self) -> bool:
        """Whether it is a single angle."""
        return (
            not self.term
            and self.case.units[self.name].dimension == ANGLE
            and not self.case.shapes[self.name]
        )

    def inputs(self, truth: Values) -> dict[str, Array]:
        """Its true value, and the others that working its steps again needs."""
        if self.term:
            truth = {
                **truth,
                self.name: spread(evaluate(self.term, truth), next(iter(truth.values())).shape[-1]),
            }
        return {name: truth[name] for name in self._inputs}

    @cached_property
    def _inputs(self) -> set[str]:
        formulas = [route for step in self.steps.values() for route in (step.formula, *step.other_routes)]
        formulas += [step.exists.test for step in self.steps.values() if step.exists]
        return {self.name, *(name for formula in formulas for name in formula.names)} - set(self.steps)


@lru_cache(maxsize=256)
def suspects_of(case: Case) -> dict[str, Suspect]:
    """By name, each quantity that two or more numeric items depend on. A slip in any other costs one item as it is."""
    steps = _working(case)
    exempt = {*case.items, *(name for name, given in case.spec.given.items() if given.serial)}
    suspects = [_suspect(case, name, steps) for name in case.quantities if name not in exempt]
    for term in _shared_terms(case, steps):
        name = to_text(term)
        suspects.append(
            _suspect(case, name, {key: _with_name(step, term, name) for key, step in steps.items()}, term)
        )
    return {suspect.name: suspect for suspect in suspects if len(suspect.items) > 1}


def _working(case: Case) -> dict[str, Step]:
    """The steps that lead to a number, by any route. A design is the student's own choice, so it is not worked out."""
    needed, steps = set(numeric_items(case)), {}
    for name, step in reversed(case.spec.steps.items()):
        if name in needed and not (name in case.items and case.items[name].slot.kind == "design"):
            steps[name] = step
            needed.update(*(route.names for route in (step.formula, *step.other_routes)))
    return dict(reversed(steps.items()))


def _suspect(case: Case, name: str, working: Mapping[str, Step], term: Node | None = None) -> Suspect:
    steps: dict[str, Step] = {}
    for later, step in working.items():
        if any(
            used == name or used in steps
            for route in (step.formula, *step.other_routes)
            for used in route.names
        ):
            steps[later] = step
    return Suspect(case, name, steps, tuple(item for item in numeric_items(case) if item in steps), term)


def _shared_terms(case: Case, steps: Mapping[str, Step]) -> list[Node]:
    """Such as `cos(beta)` or `omega^2`, where they stand in several steps and are made of single numbers."""
    uses = Counter(term for step in steps.values() for term in dict.fromkeys(_terms(step.formula.tree)))
    return [
        term
        for term, count in uses.items()
        if count > 1 and (names := names_in(term)) and not any(case.shapes[name] for name in names)
    ]


def _terms(tree: Node) -> Iterator[Node]:
    return (node for node in walk(tree) if isinstance(node, Apply) and node.op in _WRITTEN_DOWN)


def _with_name(step: Step, term: Node, name: str) -> Step:
    def replaced(node: Node) -> Node:
        if node == term:
            return Name(name)
        return Apply(node.op, tuple(map(replaced, node.args))) if isinstance(node, Apply) else node

    first, *others = (
        Formula(route.text, replaced(route.tree)) for route in (step.formula, *step.other_routes)
    )
    return step.model_copy(update={"formula": first, "other_routes": others})
