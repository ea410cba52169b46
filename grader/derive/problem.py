"""`Derived`: the part of a draft that the chosen answers need, as the data of a problem file."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from grader.derive.draft import Describe, Description, Draft, Offer
from grader.derive.terms import formula
from grader.files.yaml_errors import did_you_mean
from grader.messages.errors import GraderError
from grader.messages.message import Message, Text, joined, located
from grader.notation.tree import names_in

# An answer's points are about the square root of the steps that are its own, within these limits. A count is worth less.
_LEAST_POINTS, _MOST_POINTS, _FOR_A_COUNT = 1.0, 3.5, 0.5
_LEVELS = ((14, "basic"), (36, "intermediate"))


@dataclass
class Derived:
    """A problem's choices: what it asks, how wide its ranges are, which figure it has and which mistakes it names."""

    id: str
    draft: Draft
    asked: dict[str, Offer]
    """By the name of its step, in the order of the sheet."""
    needed: set[str]
    description: Description
    require: list[str]
    narrowing: float = 1.0
    steps: int = 3
    """The least number of steps that a range has to each side of the machine's own number."""
    figure: dict[str, Any] | None = None
    mistakes: dict[str, str] = field(default_factory=dict)
    """The code of each mistake that is named, and the answer where it must show."""

    def as_data(self) -> dict[str, Any]:
        """The problem file's keys. Its texts are still Messages."""
        steps = [name for name in self.draft.steps if name in self.needed]
        parts = {
            part: f"part{n}" for n, part in enumerate(dict.fromkeys(o.part for o in self.asked.values()), 1)
        }
        points, effort = self._points(), len(steps) * self.description.effort
        data = {
            "format": "1",
            "id": self.id,
            "topic": self.description.topic,
            "level": next((level for most, level in _LEVELS if effort <= most), "advanced"),
            "minutes": str(5 * round((5 + 0.8 * effort + len(self.asked)) / 5)),
            "title": self.description.title,
            "text": joined(self.description.paragraphs, "\n"),
            "given": self._givens(),
            "require": self.require,
            "redraw_faulty": "true",
            "machine": self._machine(),
            "steps": {name: self._step(name, steps[:n]) for n, name in enumerate(steps)},
            "parts": {code: part for part, code in parts.items()},
            "ask": {
                name: {
                    "part": parts[offer.part],
                    "points": f"{points[name]:g}",
                    **offer.keys,
                    "label": offer.label,
                }
                for name, offer in self.asked.items()
            },
            "mistakes": {code: self._mistake(code, on) for code, on in self.mistakes.items()},
        }
        return {key: value for key, value in data.items() if value}

    def _machine(self) -> dict[str, Any]:
        figure = self.description.figures[0] if self.figure is None else self.figure
        machine = {key: part for key, part in self.draft.machine.items() if key != "figure"}
        return machine | ({"figure": figure} if figure else {})

    def _givens(self) -> dict[str, Any]:
        draft, givens = self.draft, {}
        machine = {key: part for key, part in draft.machine.items() if key != "figure"}
        mentioned = self.needed | set(re.findall(r"\w+", f"{machine} {draft.computed}"))
        for name in draft.values:
            if name in mentioned and name in draft.computed:
                givens[name] = draft.computed[name]
            elif name in mentioned and (datum := draft.data.get(name)):
                keys = {
                    "symbol": datum.symbol,
                    **datum.drawn_from(self.narrowing, self.steps),
                    "unit": datum.unit.text,
                }
                keys |= {"must_be": datum.must_be, "hidden": "true" if datum.hidden else ""}
                givens[name] = {key: text for key, text in keys.items() if text} | {
                    "label": _said_once(datum.labels)
                }
        return givens

    def _step(self, name: str, earlier: Sequence[str]) -> dict[str, Any]:
        step = self.draft.steps[name]
        opens = all(self.draft.steps[other].opening != step.opening for other in earlier)
        keys = {
            "symbol": step.symbol,
            "is": str(step.formula),
            "unit": step.unit.text,
            **step.keys,
            "why": step.why or (opens and step.opening),
        }
        return {key: value for key, value in keys.items() if value}

    def _mistake(self, code: str, on: str) -> dict[str, Any]:
        say, instead = self.draft.mistakes[code]
        return {
            "instead": {name: str(instead[name]) for name in instead if name in self.needed},
            "on": on,
            "say": say,
        }

    def _points(self) -> dict[str, float]:
        """By effort: each answer is paid for the steps that no earlier answer needed."""
        points, done = {}, set[str]()
        for name in self.asked:
            own = {step for step in self.draft.behind([name]) - done if step in self.draft.steps}
            effort: float = sum(self.draft.steps[step].keys.get("shown") != "false" for step in own)
            effort *= self.description.effort
            points[name] = min(_MOST_POINTS, max(_LEAST_POINTS, round(1.4 * math.sqrt(effort)) / 2))
            if not self.draft.behind([name]) & (self.draft.data.keys() | self.draft.computed.keys()):
                points[name] = _FOR_A_COUNT
            done |= own
        return points


def _said_once(labels: Sequence[Text]) -> Text:
    return joined(dict.fromkeys(labels), "; ")


def asking(name: str, draft: Draft, describe: Describe, outputs: Sequence[str]) -> Derived:
    """The problem with this id that asks for these outputs. Raises GraderError, naming each that cannot be asked."""
    refusals = [_refusal(draft, output) for output in outputs if output not in draft.offers]
    if not outputs:
        refusals.append(Message("nothing-asked", "say what to ask, with --ask once for each answer."))
    if refusals:
        choices = Message("can-be-asked", "These can be asked: {names}.", names=", ".join(_wholes(draft)))
        raise GraderError(
            joined([*(located(draft.analysis.source.name, why) for why in refusals), choices], "\n")
        )
    asked: dict[str, Offer] = {}
    for output in outputs:
        offer = draft.offers[output]
        if all(offer.value != other.value for other in asked.values()):
            asked[_step_of(draft, output)] = offer
    needed, draft.asked = draft.behind(asked), list(asked.values())
    description = describe(needed)
    require = [test for test, guarded in draft.require.items() if not guarded or guarded in needed]
    needed = draft.behind([*needed, *(used for test in require for used in names_in(formula(test).tree))])
    _check_against_the_solver(draft)
    return Derived(name, draft, _in_working_order(draft, asked), needed, description, require)


def _wholes(draft: Draft) -> list[str]:
    """The outputs that can be asked, each under one of its names, and without the components of vectors."""
    wholes = {output: offer for output, offer in draft.offers.items() if not output.endswith((".x", ".y"))}
    offers = list(wholes.values())
    return [output for n, (output, offer) in enumerate(wholes.items()) if offer not in offers[:n]]


def _refusal(draft: Draft, output: str) -> Message:
    if output in draft.analysis:
        return Message(
            "cannot-be-asked",
            '"{name}" cannot be asked. It is one of the data, it is the same for every student, or no steps '
            "are known for it.",
            name=output,
        )
    unknown = Message("unknown-output", '"{name}" is not an output of this machine.', name=output)
    return joined(filter(None, [unknown, did_you_mean(output, draft.offers)]))


def _step_of(draft: Draft, output: str) -> str:
    """The step that is this output. One is added if the output is only another step with a sign, or a part of one."""
    offer, route = draft.offers[output], draft.routes.get(output, output)
    name = offer.value.name
    if not name:
        name = draft.always_step(route.replace(".", "_"), offer.symbol, offer.value, offer.unit).name
    draft.steps[name].keys["same_as"] = route
    return name


def _check_against_the_solver(draft: Draft) -> None:
    """Give every other step that is an output its second route too, which holds if the author asks for it later."""
    for output, offer in draft.offers.items():
        step = draft.steps.get(offer.value.name)
        if step and offer.symbol in ("", step.symbol) and "kind" not in offer.keys:
            step.keys.setdefault("same_as", draft.routes.get(output, output))


def _in_working_order(draft: Draft, asked: dict[str, Offer]) -> dict[str, Offer]:
    parts = list(dict.fromkeys(offer.part for offer in draft.offers.values()))
    order = {name: n for n, name in enumerate(draft.steps)}
    return dict(sorted(asked.items(), key=lambda entry: (parts.index(entry[1].part), order[entry[0]])))
