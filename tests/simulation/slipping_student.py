"""A simulated student who works through any problem's steps, makes one slip, and carries on correctly.

It shares the formula evaluator and the tolerances with the product, and nothing of the marking.
Values are arrays in the sheet's units.
"""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from grader.answers.compare import within
from grader.answers.print import print_answer
from grader.answers.slot import CHOICE_KINDS, NUMERIC_KINDS
from grader.bank.givens import is_valid
from grader.notation.numeric import evaluate
from grader.notation.tree import Apply, Measure, Name, Number, names_in, substitute

GIVEN_SLIPS = ("swapped digits", "wrong digit", "sign", "neighbour", "power of ten", "factor of 2")
STEP_SLIPS = ("swapped digits", "wrong digit", "sign", "arithmetic", "power of ten", "factor of 2")
SCALINGS = ("sign", "arithmetic", "power of ten", "factor of 2")
ATTEMPTS = 30


@dataclass
class Slip:
    quantity: str
    place: str
    """ "given", "hidden step" or "asked step"."""
    kind: str
    true: np.ndarray
    slipped: np.ndarray

    @property
    def freedom(self):
        return int(np.sum(self.true != self.slipped))


def rounded(value, figures):
    """Whole numbers, such as counts, are kept as they are."""
    kept = [x if abs(x - round(x)) < 1e-9 else float(f"{x:.{figures}g}") for x in np.ravel(value)]
    return np.reshape(kept, np.shape(value))


def walk(case, givens, figures=None, written=None):
    """Every given and step, going on from the values in `written`. None if the working cannot go on."""
    written = written or {}
    values = {name: written.get(name, value) for name, value in givens.items()}
    si = {name: value[..., None] * case.units[name].factor for name, value in values.items()}
    needed = set(case.items).union(*(case.ancestors[name] for name in case.items))
    for name, step in case.spec.steps.items():
        value = written[name] if name in written else step.formula(si)[..., 0] / step.unit.factor
        exists = np.isfinite(value).all() and (not step.exists or step.exists.test(si).all())
        if name in needed and not exists:
            return None
        if exists and figures and step.shown and name not in case.exact_items:
            value = rounded(value, figures)
        values[name], si[name] = value, value[..., None] * step.unit.factor
        if name in needed and step.valid and not step.valid(si).all():
            return None
    return values


def in_digits(number, kind, random):
    text = np.format_float_positional(number, 6, fractional=False, trim="-")
    first = next(at for at, char in enumerate(text) if char in "123456789")
    digits, chars = [at for at in range(first, len(text)) if text[at].isdigit()][:3], list(text)
    if kind == "wrong digit":
        chars[random.choice(digits)] = random.choice("0123456789")
    elif len(digits) > 1:
        which = random.randrange(len(digits) - 1)
        left, right = digits[which : which + 2]
        chars[left], chars[right] = chars[right], chars[left]
    return float("".join(chars))


def factor_of(kind, random):
    if kind == "arithmetic":
        return 1 + random.choice((-1, 1)) * random.uniform(0.05, 0.6)
    return random.choice({"sign": (-1,), "power of ten": (10, 0.1), "factor of 2": (2, 0.5)}[kind])


def as_number(value):
    size = Number(Fraction(f"{abs(value):.6g}"))
    return Apply("neg", (size,)) if value < 0 else size


def as_text(slot, value):
    """A number, vector or matrix. An exact one is written in fractions."""
    if np.ndim(value):
        inside = ", ".join(as_text(slot, member) for member in value)
        return f"[{inside}]" if len(slot.shape) > 1 else f"({inside})"
    if slot.kind == "exact":
        return str(Fraction(float(value)).limit_denominator(10**7))
    return np.format_float_positional(value + 0.0, 10, fractional=False, trim="-")


class Solver:
    """One student with one variant. `slip` is None until `make_a_slip` finds one."""

    def __init__(self, problem, variant, random):
        self.case, self.variant, self.random = problem.cases[variant.case], variant, random
        self.items = problem.items(variant)
        self.givens = {name: np.array(value, float) for name, value in variant.givens.items()}
        givens = self.case.spec.given.items()
        self.printed = [name for name, its in givens if not (its.hidden or its.words or its.serial)]
        self.figures = random.randint(4, 6)
        self.answer_figures = 3 if random.random() < 0.1 else self.figures
        self.with_numbers = random.random() < 0.5
        self.key = walk(self.case, self.givens)
        self.values = self.unslipped = walk(self.case, self.givens, self.figures)
        self.slip, self.spoiled = None, []

    def make_a_slip(self):
        """Try slips until one spoils an answer and lets the working go on."""
        places = self.printed + [name for name in self.case.working if self.can_slip_in(name)]
        for _ in range(ATTEMPTS if places else 0):
            self.slip = self.draw_slip(self.random.choice(places))
            if self.slip is None:
                continue
            self.values = walk(self.case, self.givens, self.figures, {self.slip.quantity: self.slip.slipped})
            if self.values is not None and (spoiled := self.wrong_answers()):
                self.spoiled = spoiled
                return
        self.slip, self.values = None, self.unslipped

    def can_slip_in(self, name):
        if name not in self.items:
            return True
        slot = self.items[name].slot
        return slot.kind in NUMERIC_KINDS or (slot.kind == "formula" and not slot.shape)

    def draw_slip(self, name):
        random, true, given = self.random, self.unslipped[name], self.case.spec.given.get(name)
        kinds = GIVEN_SLIPS if given else SCALINGS if name in self.case.formula_keys else STEP_SLIPS
        kind, slipped = random.choice(kinds), true.copy()
        if not true.any():
            return None
        at = random.choice(np.flatnonzero(true).tolist())
        if kind == "neighbour":
            slipped = self.neighbour(name)
        elif kind not in SCALINGS:
            slipped.flat[at] = in_digits(true.flat[at], kind, random)
        elif given and kind == "sign":
            slipped.flat[at] = abs(true.flat[at])
        elif random.random() < 0.3:
            slipped *= factor_of(kind, random)
        else:
            slipped.flat[at] *= factor_of(kind, random)
        if name in self.items and self.items[name].slot.kind == "integer":
            slipped = np.array(np.round(slipped))
        if np.allclose(slipped, true, 1e-5, 0) or not slipped.any():
            return None
        if given and not is_valid(given, slipped[..., None]).all():
            return None
        place = "given" if given else "asked step" if name in self.items else "hidden step"
        return Slip(name, place, kind, true, slipped)

    def neighbour(self, name):
        """The value of the given before or after it, among those of the same unit and shape."""
        units, own = self.case.units, self.givens[name]
        alike = [n for n in self.printed if units[n] == units[name] and self.givens[n].shape == own.shape]
        at = alike.index(name)
        return self.givens[self.random.choice(alike[max(at - 1, 0) : at] + alike[at + 1 : at + 2] or [name])]

    def wrong_answers(self):
        """The items that are out of tolerance. After a design, they are held against that design."""
        designs = {name: self.values[name] for name in self.items if self.items[name].slot.kind == "design"}
        right = walk(self.case, self.givens, written=designs) if designs else self.key
        return [name for name in self.items if right is None or not self.agrees(name, right)]

    def agrees(self, name, right):
        slot = self.items[name].slot
        if slot.symbols:
            return self.same_formula(self.formula(name), self.case.formula_keys[name])
        if slot.kind == "design":
            si = {n: value[..., None] * self.case.units[n].factor for n, value in right.items()}
            return all(rule.test(si).all() for rule in self.case.spec.ask[name].conditions.values())
        return bool(within(slot, self.written(name)[..., None], right[name][..., None]).all())

    def same_formula(self, own, key):
        """Compared a little way from the machine's position, where equations do not vanish."""
        moving = {name for ask in self.case.spec.ask.values() for name in (*ask.vary, *ask.coordinates)}
        point = {}
        for name in {*names_in(key), *names_in(own)}:
            unit = self.case.units[name]
            in_formula = self.key[name][..., None] * (unit.factor if unit.pi_power else 1)
            point[name] = in_formula * (1.1 if name in moving else 1)
        return np.allclose(evaluate(own, point), evaluate(key, point), 0.01, 1e-9)

    def formula(self, name):
        """The tree that the student types: in symbols, or with their own constants put in."""
        ask, tree = self.case.spec.ask[name], self.expanded(name, self.case.spec.ask[name].symbols)
        if not self.with_numbers:
            return tree
        # A step of the working that is a symbol is one of the machine's coordinates.
        constants = set(names_in(tree)) - {*ask.vary, *ask.coordinates, *self.case.working}
        return substitute(tree, {constant: self.put_in(constant) for constant in constants})

    def put_in(self, name):
        unit, value = self.case.units[name], float(self.values[name])
        if unit.pi_power and not any(unit.dimension):
            return Measure(as_number(value), unit)
        return as_number(value * unit.factor if unit.pi_power else value)

    def expanded(self, name, symbols):
        if name in symbols or name in self.givens:
            return Name(name)
        tree = self.case.spec.steps[name].formula.tree
        tree = substitute(tree, {used: self.expanded(used, symbols) for used in names_in(tree)})
        if self.slip and self.slip.quantity == name and not self.slip.true.shape:
            return Apply("*", (as_number(float(self.slip.slipped / self.slip.true)), tree))
        return tree

    def written(self, name):
        """Rounded for the answer line, unless the sheet's tolerance asks for more figures."""
        value, slot = self.values[name], self.items[name].slot
        if name in self.case.exact_items:
            return value
        short = rounded(value, self.answer_figures)
        return short if within(slot, short[..., None], value[..., None], 0.5).all() else value

    def answers(self):
        return {name: self.typed(name) for name in self.items}

    def typed(self, name):
        slot = self.items[name].slot
        if slot.kind in CHOICE_KINDS:
            return print_answer(slot, [self.variant.order[name].index(round(float(self.values[name])))])
        if slot.symbols:
            tree = self.formula(name)
            return print_answer(slot, tree.args if slot.kind == "equations" else tree)
        return as_text(slot, self.written(name))

    def unexplained(self):
        """The spoiled answers that do not follow from the true givens and the student's earlier answers."""
        found, right_formulas = [], self.case.formula_keys.keys() - self.spoiled
        for name in self.spoiled:
            earlier = self.case.ancestors[name].intersection(self.items) - right_formulas
            own = walk(self.case, self.givens, written={item: self.values[item] for item in earlier})
            if own is None or not self.agrees(name, own):
                found.append(name)
        return found

    def evidence(self):
        """How the answers bear on the slip.

        "plain": it is in an asked step, or one answer shows it and any other wrong ones follow from that one.
        "confirmed": several answers show it, and they hold more wrong numbers, of different sizes and not zero,
        than the slip changed. A formula is one number; a choice or a design is none. Otherwise, "open".
        """
        shown = [] if self.slip.place == "asked step" else self.unexplained()
        if len(shown) <= 1:
            return "plain"
        sizes = set()
        for name in shown:
            slot = self.items[name].slot
            if slot.symbols:
                sizes.add(name)
            elif slot.kind in NUMERIC_KINDS:
                own = np.ravel(self.written(name))
                off = ~np.isclose(own, np.ravel(self.key[name]), slot.tolerance.relative, 1e-9)
                sizes |= {f"{abs(number):.3g}" for number in own[off] if number}
        return "confirmed" if len(sizes) > self.slip.freedom else "open"
