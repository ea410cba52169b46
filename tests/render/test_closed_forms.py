"""Sifting the decimals first loses none of the closed forms that sympy would have found."""

from math import pi, sqrt

import pytest

from grader.bank.exact import exact_forms
from grader.render.closed_forms import closed_forms, is_short, may_be_short
from grader.render.sheet import class_views
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import Course

SHORT = [0, 1e-17, 499 / 119, 385 * sqrt(3) * pi / 3, 81 / (4 * pi), pi / 21, 9999 * sqrt(7), sqrt(3) / 2 - 1]
SHORT += [740 * sqrt(2) + 1215, 490 + 60 * sqrt(3), sqrt(3) + 1 / 2, 5 * sqrt(3) - sqrt(2), 2 - 3 * pi]
LONG = [
    5600 / 1947,
    sqrt(11),
    30 * sqrt(6) - 30 * sqrt(2),
    49 * sqrt(463) / 114,
    0.7431448254773942,
    float("nan"),
]


def test_short_forms_pass_the_sieve_and_long_ones_do_not():
    assert all(may_be_short(sign * value, nested=False) for value in SHORT for sign in (1, -1))
    assert not any(may_be_short(value, nested=False) for value in LONG)
    assert may_be_short(833 * sqrt(2 - sqrt(2)), nested=True)


@pytest.mark.parametrize("problem", ["two-link-arm", "inline-engine", "cam-parabolic", "rotor-two-plane"])
def test_the_forms_are_those_of_deriving_every_step(tmp_path, problem):
    course, count = Course(tmp_path, 8, f"  - {problem}"), 0
    for (view,) in class_views(open_record(Folder(course.out)), course.ids):
        case = view.case
        expected = {
            name: form
            for name, form in exact_forms(case, view.variant, roots_only=True).items()
            if name in case.working
            and name not in case.formula_keys
            and case.units[name].text != "deg"
            and is_short(form)
            and view.amount(name, 9) != view.amount(name, 12)
        }
        assert closed_forms(view) == expected
        count += len(expected)
    assert count
