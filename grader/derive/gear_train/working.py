"""`Working`: the draft of a train's problem, with what each stage of its derivation shares."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import cast

import numpy as np

from grader.derive.draft import Draft
from grader.derive.gear_train.train import Train
from grader.derive.ranges import round_below
from grader.derive.terms import Sum, formula
from grader.machines.formula import Formula
from grader.messages.message import Text
from grader.notation.numeric import Array, evaluate

_TRIALS = 3
# A speed or a load reaches this share of the machine's own to each side, in at least so many steps.
_SHARE, _STEPS = 0.4, 14


@dataclass
class Working:
    """A train's draft, with its teeth and speeds as far as they are known."""

    draft: Draft
    train: Train
    teeth: dict[str, Sum] = field(default_factory=dict)
    speeds: dict[str, Sum] = field(default_factory=dict)
    _trials: dict[str, Array] = field(default_factory=dict)

    def own(self, *words: str) -> float:
        """The output with this dotted name, for the machine's own numbers."""
        return float(self.draft.analysis[".".join(words)])

    def number(self, written: Formula) -> float:
        """What a formula of the machine file comes to."""
        return float(self.draft.analysis.scene.value(written))

    def load_datum(self, name: str, symbol: str, label: Text, value: float, unit: str) -> Sum:
        """A speed, a torque or a power. The train can be built whatever they are, so they have many values."""
        given = self.draft.datum(name, symbol, label, value, unit, share=_SHARE, is_shape=False)
        if given:
            datum = self.draft.data[given.name]
            datum.step = round_below(datum.reach / _STEPS)
        return given

    def tried(self, value: Sum) -> Array:
        """A formula's values for a few sets of data near the machine's, which show what holds for every student."""
        draft, trials = self.draft, self._trials
        for name in list(draft.values)[len(trials) :]:
            if name in draft.data:
                trials[name] = draft.values[name] * np.random.default_rng(len(trials)).uniform(
                    1, 1.03, _TRIALS
                )
            else:
                written = (
                    draft.steps[name].formula if name in draft.steps else formula(draft.computed[name]["is"])
                )
                trials[name] = evaluate(written.tree, trials)
        return np.broadcast_to(evaluate(value.tree, trials), _TRIALS)

    def offer(
        self,
        words: Sequence[str],
        value: Sum,
        symbol: str,
        unit: str,
        label: Text,
        part: Text,
        **keys: object,
    ) -> None:
        """Offer the output with this dotted name, unless it is the same for every student."""
        output, values = ".".join(words), self.tried(value)
        if output not in self.draft.analysis or not np.ptp(values) > 1e-9 * max(1, *np.abs(values)):
            return
        self.draft.offer(output, value, symbol, unit, label, part, **keys)
        self.draft.routes[output] = ".".join(map(self.train.in_file, words))

    def mark_restated(self) -> None:
        """Say so of each answer that is asked and always has the size of another, as in a differential's two torques."""
        for first, second in combinations(self.draft.asked, 2):
            sizes = [np.abs(self.tried(offer.value)) for offer in (first, second)]
            if first.unit == second.unit and np.allclose(sizes[0], sizes[1], rtol=1e-9, atol=0):
                order = list(self.draft.steps)
                later = max(first, second, key=lambda offer: order.index(offer.value.name))
                cast(dict[str, object], later.keys)["carry"] = "false"
