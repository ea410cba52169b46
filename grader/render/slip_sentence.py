"""What feedback says about a slip. It names a quantity, and a value, only when the answers single them out."""

import re
from collections.abc import Mapping

from grader.marking.marks import FoundSlip
from grader.messages.message import Message
from grader.render.blocks import Rich
from grader.render.math import amount, row
from grader.render.view import View

_MISCOPIED = Message("slip-in-given", "Your answers fit {found}. Your sheet says {true}.")
_MISREAD = Message("slip-in-given", "Your answers fit {found}. The plot shows {true}.")
_MISCALCULATED = Message("slip-in-step", "Your answers fit {found} in your working. It should be {true}.")
_IN_WORKING = Message("slip-in-step", "Your answers fit {found} in your working. Check that value.")
_SOMEWHERE_IN = Message("slip-among", "Your answers fit one slip, most likely in {names}.")
_SOMEWHERE = Message(
    "slip-unnamed", "Your answers fit one slip, in copying the data or on the way to this answer."
)
_OR = Message("slip-or", " or ")
_FIGURES = 4


def slip_sentence(view: View, slip: FoundSlip, *, shows_keys: bool) -> Rich:
    """The sentence for the item that a slip costs. The true value of a step is given only where keys are."""
    steps = view.case.spec.steps
    # The student cannot look up a step that the worked solution leaves out.
    if not slip.among or any(name in steps and not steps[name].shown for name in slip.among):
        return _filled(view, _SOMEWHERE, {})
    if not slip.is_sure:
        names: Rich = [span for name in slip.among for span in (_OR.say(view.language), *_named(view, name))]
        return _filled(view, _SOMEWHERE_IN, {"names": names[1:]})
    given = view.case.spec.given.get(slip.name)
    if given and given.words:
        words = (given.words[given.word_for(value)].say(view.language) for value in (slip.value, slip.true))
        found, true = (["“", *view.rich(word.replace("\n", " ")), "”"] for word in words)
        return _filled(view, _MISCOPIED, {"found": list(found), "true": list(true)})
    value = amount(slip.value, view.case.units[slip.name], view.language, _FIGURES)
    values: dict[str, Rich] = {"found": [row(view.symbol(slip.name), ["o", "="], value)]}
    if given and given.label:
        values["found"] += [" (", *_lowered(view.rich(given.label)), ")"]
    sentence = _MISCOPIED if given else _MISCALCULATED if shows_keys else _IN_WORKING
    if given and given.plotted:
        sentence = _MISREAD if shows_keys else _IN_WORKING
    return _filled(view, sentence, {**values, "true": [view.amount(slip.name, _FIGURES)]})


def _named(view: View, name: str) -> Rich:
    if name not in view.case.quantities:
        return view.rich(f"${name}$")
    given = view.case.spec.given.get(name)
    return _lowered(view.rich(given.label)) if given and given.words and given.label else [view.symbol(name)]


def _lowered(label: Rich) -> Rich:
    first, *rest = label
    return [
        first[:1].lower() + first[1:] if isinstance(first, str) and first[1:2].islower() else first,
        *rest,
    ]


def _filled(view: View, sentence: Message, values: Mapping[str, Rich]) -> Rich:
    pieces = re.split(r"\{(\w+)\}", sentence.say(view.language))
    return [
        span for at, piece in enumerate(pieces) for span in (values[piece] if at % 2 else [piece]) if span
    ]
