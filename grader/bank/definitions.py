"""Evaluate every formula of a problem once, which finds unknown names and vectors mixed with numbers."""

from collections.abc import Collection, Iterable

from grader.bank.dice import Dice
from grader.bank.givens import draw_givens
from grader.bank.name_hints import decimal_comma_in, name_hint
from grader.bank.pictures import PICTURE
from grader.bank.schema import Given, ProblemFile, Step
from grader.bank.texts import has_no_room_for_a_picture, is_on_the_sheet, text_slips, wordings
from grader.files.faults import Faults
from grader.files.fields import PLACEHOLDER
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.messages.message import Message, joined
from grader.notation.numeric import Array, ShapeError, Values
from grader.notation.parser import ALSO_NAMES, DECIMAL_COMMA
from grader.notation.tree import FUNCTIONS, Apply, Number, walk

_A_STEP = Message("expected-name", "a step")
_A_GIVEN = Message("expected-name", "a given")
_A_QUANTITY = Message("expected-name", "a given or a step")
_A_PRINTED_GIVEN = Message("expected-name", "a printed given")
_DEFINED = Message("expected-name", "defined")
_DEFINED_ABOVE = Message("expected-name", "defined above")
_OF_VECTORS = {"dot", "cross", "norm", "direction", "perp", "polar", "matmul", "solve", "transpose"}
_TAKEN = {*FUNCTIONS.keys() - set(ALSO_NAMES), "pi", "and", "or", "not", "case"}
# Why a name that the problem does define cannot be used, by what was wanted.
_OUT_OF_REACH = {
    _DEFINED_ABOVE: Message("unknown-name", "A formula can use only what comes before it. Move it up."),
    _A_PRINTED_GIVEN: Message(
        "unknown-name", "The sheet cannot show a result. For its symbol, put it between $ signs."
    ),
    _A_STEP: Message("unknown-name", "It is a given. Add a step that has it as its formula."),
    _A_GIVEN: Message("unknown-name", 'It is a step, so it goes under "answers".'),
}


class Definitions:
    """Checks the names that a problem defines and uses, and adds what is wrong to `faults`."""

    def __init__(self, spec: ProblemFile, faults: Faults) -> None:
        self.spec, self.faults = spec, faults
        self.lost = faults.strays | {
            str(place[0]) for own in ("given", "steps") for place in faults.inside((own,)) if place
        }
        self.lost -= {*spec.given, *spec.steps}
        """Names whose definitions could not be read. Nothing that uses one is at fault for it."""
        self.broken: set[str] = set()
        """Givens and steps that are defined, but cannot be worked out."""

    def check(self) -> Values:
        """A sample value of each given and step that has one."""
        everything = self._givens()
        # A hidden given only helps to draw others: a student could not use it.
        values = {name: value for name, value in everything.items() if not self.spec.given[name].hidden}
        printed = [name for name, given in self.spec.given.items() if not given.hidden]
        self._steps(values)
        self._answers(values)
        for key, tests in ("require", self.spec.require), ("prefer", self.spec.prefer):
            for index, test in enumerate(tests):
                self._formula((key, index), test, everything | values, ())
        for index, condition in enumerate(self.spec.possible):
            self._formula(("possible", index), condition.test, values, ())
        self._mistakes(values)
        self._examples(printed)
        self._texts(printed)
        return everything | values

    def _givens(self) -> dict[str, Array]:
        values: dict[str, Array] = {}
        for name, given in self.spec.given.items():
            self._new_name(("given", name), values)
            if not given.formula:
                values[name] = draw_givens({name: given}, [Dice(b"", name)])[name]
            else:
                self._define(name, self._formula(("given", name, "is"), given.formula, values), values)
            if given.plotted:
                self._formula(("given", name, "plotted"), given.plotted, values, ())
        return values

    def _define(self, name: str, value: Array | None, values: dict[str, Array]) -> None:
        if value is None:
            self.broken.add(name)
        else:
            values[name] = value

    def _steps(self, values: dict[str, Array]) -> None:
        for name, step in self.spec.steps.items():
            self._new_name(("steps", name), self.spec.given)
            value = self._formula(("steps", name, "is"), step.formula, values)
            for route in step.other_routes:
                self._formula(
                    ("steps", name, "or"), route, values, None if value is None else value.shape[:-1]
                )
            if step.exists:
                self._formula(("steps", name, "exists"), step.exists.test, values, ())
            self._not_converted(("steps", name, "is"), step.formula)
            if value is not None:
                self._mixed_units(name, step, value)
            self._define(name, value, values)
            if step.valid:
                self._formula(("steps", name, "valid"), step.valid, values, ())

    def _mixed_units(self, name: str, step: Step, value: Array) -> None:
        is_in_si = not step.unit.text and all(unit.factor == 1 for unit in step.units)
        if step.units and (len(step.units) != value[..., 0].size or not is_in_si):
            message = Message("invalid-units", 'list one SI unit for each component, and no "unit".')
            self.faults.spoil(("steps", name, "units"), message)

    def _answers(self, values: Values) -> None:
        for name, ask in self.spec.ask.items():
            self._known(("ask", name), name, self.spec.steps, _A_STEP)
            for code, condition in ask.conditions.items():
                self._formula(("ask", name, "conditions", code), condition.test, values, ())

    def _not_converted(self, place: Place, formula: Formula) -> None:
        """Both routes may share the habit of writing 2*pi*n/60, and would then agree on a wrong key."""
        quantities: dict[str, Given | Step] = {**self.spec.given, **self.spec.steps}
        units = {name: quantities[name].unit.text for name in formula.names if name in quantities}
        parts = [node for node in walk(formula.tree) if isinstance(node, Apply)]
        factors = {
            arg.value for node in parts if node.op in "*/" for arg in node.args if isinstance(arg, Number)
        }
        for name, unit in units.items():
            if (unit == "rpm" and factors & {30, 60}) or (unit == "deg" and factors & {180, 360}):
                si = "rad/s" if unit == "rpm" else Message("unit-name", "radians")
                message = Message(
                    "converted-twice",
                    "{name} is printed in {unit}, but in formulas it is already in {si}. Do not convert it.",
                    name=name,
                    unit=unit,
                    si=si,
                )
                self.faults.spoil(place, message)

    def _mistakes(self, values: Values) -> None:
        order = list(values)
        for code, mistake in self.spec.mistakes.items():
            for name, formula in mistake.instead.items():
                place = ("mistakes", code, "instead", name)
                if not self._known(place, name, [*values, *self.broken], _A_QUANTITY) or name not in values:
                    self._formula(place, formula, values)
                    continue
                last = order.index(name)
                usable = {
                    key: values[key] for n, key in enumerate(order) if n <= last or key in self.spec.given
                }
                self._formula(place, formula, usable, values[name].shape[:-1])
            for name in mistake.on:
                self._known(("mistakes", code, "on"), name, self.spec.steps, _A_STEP)

    def _examples(self, printed: Collection[str]) -> None:
        """Among several cases, which one an example is for is found when it is worked."""
        for index, example in enumerate(self.spec.examples if not self.spec.cases else ()):
            for name in example.given:
                self._known(("examples", index, "given", name), name, printed, _A_GIVEN)
            for name in example.answers:
                self._known(("examples", index, "answers", name), name, self.spec.steps, _A_STEP)

    def _texts(self, printed: Collection[str]) -> None:
        everything = [*printed, *self.spec.steps]
        for place, wording in wordings(self.spec):
            for slip in text_slips(wording):
                self.faults.add(place, slip)
            for name in sorted(set(PLACEHOLDER.findall(wording.en))):
                if is_on_the_sheet(place):
                    self._known(place, name, printed, _A_PRINTED_GIVEN)
                else:
                    self._known(place, name, everything, _DEFINED)
            is_frozen = bool(self.spec.frozen_pictures)
            if is_frozen and len(PICTURE.findall(wording.en)) != len(PICTURE.findall(wording.es)):
                self.faults.add(place, Message("invalid-text", "only one language shows the picture."))
            if is_frozen and has_no_room_for_a_picture(place) and PICTURE.search(wording.en + wording.es):
                self.faults.add(place, Message("invalid-text", 'a picture cannot go here. Put it in "text".'))

    def _new_name(self, place: Place, taken: Collection[str]) -> None:
        if place[-1] in taken or place[-1] in _TAKEN:
            self.faults.add(place, Message("name-taken", "this name is taken. Choose another."))

    def _known(self, place: Place, name: str, names: Collection[str], what: Message) -> bool:
        if name in names:
            return True
        if name in self.lost or any(map(self.faults.is_spoilt, [("given",), ("steps",)])):
            return False
        is_defined = name in self.spec.steps or (name in self.spec.given and not self.spec.given[name].hidden)
        fix = (
            _OUT_OF_REACH[what] if is_defined and what in _OUT_OF_REACH else name_hint(name, names, self.spec)
        )
        self.faults.add(
            place, Message("unknown-name", '"{name}" is not {what}. {fix}', name=name, what=what, fix=fix)
        )
        return False

    def _all_known(self, place: Place, used: Iterable[str], values: Values) -> bool:
        """Whether each name has a value. All that are not defined are reported."""
        missing = [name for name in used if name not in values]
        for name in missing:
            self._known(place, name, [*values, *self.broken], _DEFINED_ABOVE)
        return not missing

    def _formula(
        self, place: Place, formula: Formula, values: Values, shape: tuple[int, ...] | None = None
    ) -> Array | None:
        is_known = self._all_known(place, formula.names, values)
        if self._has_a_decimal_comma(place, formula, values) or not is_known or self.faults.is_spoilt(place):
            return None
        try:
            value = formula(values)
        except ShapeError as error:
            slip = joined([error.message, "."], "")
        else:
            if shape in (None, value.shape[:-1]):
                return value
            slip = Message("wrong-shape", "has the wrong number of components.")
        self.faults.spoil(place, slip)
        return None

    def _has_a_decimal_comma(self, place: Place, formula: Formula, values: Values) -> bool:
        """To the grammar, F*(1 + 0,5) is a vector. It is a slip where nothing else in the formula has to do with one."""
        comma = self.faults.source.from_file and decimal_comma_in(formula.text)
        ops = {node.op for node in walk(formula.tree) if isinstance(node, Apply)} if comma else set()
        has_vectors = ops & _OF_VECTORS or any(
            values[name].ndim > 1 for name in formula.names if name in values
        )
        if not comma or "list" not in ops or has_vectors:
            return False
        self.faults.spoil(
            place, joined([DECIMAL_COMMA.fill(number=comma, fixed=comma.replace(",", ".")), "."], "")
        )
        return True
