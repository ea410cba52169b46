"""Help with one item, a little at a time: a hint, and then the steps of the working that lead to it."""

from collections.abc import Iterable, Mapping
from string import ascii_lowercase
from typing import NamedTuple

from grader.bank.problem import Case
from grader.files.fields import PLACEHOLDER
from grader.messages.message import Message
from grader.render.blocks import Block, Rich, paragraph, styled
from grader.render.solution import worked_steps
from grader.render.view import View

_MOST_IDEAS = 3
_NOT_THAT = Message("hint", "It is not {letter}).")
_HOW_MANY = Message("hint", "{count} of the options is right.", "{count} of the options are right.")
_YOU_NEED = Message("hint", "You need: ")
_ON_THE_WAY = Message("hint", "On the way, find: ")
_READ_AGAIN = Message(
    "hint", "All that you need is in the statement and the figure. Go back to the definition."
)


class Help(NamedTuple):
    """All the help that there is for an item."""

    hint: list[Block]
    steps: list[list[Block]]
    """The last one gives the answer."""


def help_by_item(view: View, numbers: Mapping[str, str]) -> dict[str, Help]:
    """The help for each item, by its name. `numbers` has what the sheet calls each of them."""
    if view.problem.questions:
        return {name: _for_question(view, name) for name in numbers}
    worked, helps, met = worked_steps(view), {}, set[str]()
    for name in view.problem.letters:
        route, sources = _route(view.case, name)
        steps = [step for step in route if step in worked]
        # Steps that an earlier item needed too say little about this one.
        ideas = _ideas(view, [step for step in steps if step not in met]) or _ideas(view, steps)[-1:]
        hint = ideas[-_MOST_IDEAS:]
        # The sheet lists the symbols of a formula, which need not be those that its key was worked out from.
        if not view.case.items[name].slot.symbols:
            hint += _quantities(view, steps, sources, numbers)
        helps[name] = Help(
            hint or [paragraph([_READ_AGAIN.say(view.language)])], [worked[step] for step in steps]
        )
        met.update(steps)
    return helps


def _route(case: Case, name: str) -> tuple[list[str], list[str]]:
    """The steps that end in an item, in order, and the givens and other items that they start from."""
    steps, sources = {name}, set[str]()
    for step in reversed(case.spec.steps):
        if step in steps:
            for used in case.spec.steps[step].formula.names:
                (sources if used in case.items or used in case.spec.given else steps).add(used)
    return [step for step in case.spec.steps if step in steps], [
        used for used in case.quantities if used in sources
    ]


def _ideas(view: View, steps: list[str]) -> list[Block]:
    """The sentences of these steps that are whole, and print no result.

    That of a choice or a count may be the answer in words, and so may that of a formula if it has an equation.
    """
    case, ideas = view.case, list[Block]()
    for step in steps:
        why, item = case.spec.steps[step].why, case.items.get(step)
        if item and (item.slot.options or item.slot.kind in ("integer", "design")):
            continue
        if item and item.slot.symbols and why and "=" in why.en:
            continue
        if (
            why
            and why.en.rstrip().endswith(".")
            and set(PLACEHOLDER.findall(why.en)) <= case.spec.given.keys()
        ):
            ideas.append(paragraph(view.rich(why)))
    return ideas


def _quantities(view: View, steps: list[str], sources: list[str], numbers: Mapping[str, str]) -> list[Block]:
    """What the steps start from, and what they find before the answer."""
    case = view.case
    needed = [
        _named(view, name, numbers) for name in sources if name in numbers or case.quantities[name].symbol
    ]
    between: list[Rich] = [
        [view.symbol(step)] for step in steps if step not in numbers and case.spec.steps[step].symbol
    ]
    lines = ((_YOU_NEED, needed), (_ON_THE_WAY, between))
    return [paragraph([lead.say(view.language), *_listed(names), "."]) for lead, names in lines if names]


def _named(view: View, name: str, numbers: Mapping[str, str]) -> Rich:
    if name not in numbers:
        return [view.symbol(name)]
    return [view.symbol(name), f" ({numbers[name]})"] if view.case.items[name].symbol else [numbers[name]]


def _listed(names: Iterable[Rich]) -> Rich:
    return [span for name in names for span in (", ", *name)][1:]


def _for_question(view: View, name: str) -> Help:
    right, language = view.variant.key_positions(name), view.language
    # In the author's order: to rule out the first on the sheet would show that those before it are right.
    order = view.variant.order[name]
    wrong = sorted(set(range(len(order))) - set(right), key=order.__getitem__)
    hint = (
        _NOT_THAT.fill(letter=ascii_lowercase[wrong[0]])
        if len(wrong) > 1
        else _HOW_MANY.fill(count=len(right))
    )
    letters = ", ".join(ascii_lowercase[n] for n in right)
    why = view.rich(view.problem.questions[view.variant.questions[name]].why)
    return Help([paragraph([hint.say(language)])], [[paragraph([styled("strong", f"{letters}. "), *why])]])
