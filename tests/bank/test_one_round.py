"""All the errors of a file come together, each once, with a hint that mends it."""

import random
import re

import pytest

from tests.bank.brake import BRAKE, proof_of, written
from tests.helpers import run

# What is changed, to what, and what is then said. No two are on one line.
SLIPS = [
    ("topic: friction", "topic: friction\nlevel: easy", "should be one of: basic"),
    ("title:", "titulo:", 'Did you mean "title"?'),
    ("at $n$.", "at {speed}.", '"speed" is not a printed given'),
    ("step: 1, unit: cm", "step: 1, unidad: cm", 'Did you mean "unit"?'),
    ("from: 70,", "from: 70,5,", "a comma ends the value"),
    ("step: 2, unit: kp", "step: 2, unit: kilopondios", "did you mean kp?"),
    ("[0.25, 0.3, 0.35]", "[0,25, 0,3]", "Write decimals with a point"),
    ("{en: Speed of the drum}}", "{en: Speed of the drum}", "is not closed"),
    ("[L > 3*r]", "[L > 3*R]", 'Did you mean "r"?'),
    ("is: F*L/(2*r)", "is: FL/(2*r)", 'write "F*L"'),
    ("exp(mu*180°)", "e^(mu*180°)", '"exp(x)"'),
    ("is: (tight - slack)*r", "is: (tight - slack*r", 'a closing ")" is missing'),
    ("is: torque*n", "is: torque*log(n)", '"ln(x)"'),
    ("points: 2, sense: magnitude", "points: two, sense: magnitude", "should be a number"),
    ("Power that is absorbed", "Power $P", "a $ is not closed"),
    (
        "{en: The two ends pull the drum in opposite senses.}",
        "Look: they oppose",
        "a colon where no key can be",
    ),
    ("{torque: 15.7", "{torq: 15.7", 'Did you mean "torque"?'),
]


def failures(tmp_path, slips):
    return proof_of(written(tmp_path, BRAKE, *(text for slip in slips for text in slip[:2])), 1)["failures"]


@pytest.mark.parametrize("seed", range(12))
def test_any_slips_give_one_error_each(tmp_path, seed):
    slips = sorted(random.Random(seed).sample(SLIPS, 5), key=SLIPS.index) if seed else SLIPS
    found = failures(tmp_path, slips)
    assert len(found) == len(slips), found
    assert all(said in error for (*_, said), error in zip(slips, found, strict=True)), found


def test_units_are_checked_in_the_same_round(tmp_path):
    slips = [SLIPS[1], SLIPS[10], ("unit: kp*m}", "unit: kp}"), ("{en: Braking torque}", '{en: "{Torque}"}')]
    places = [re.search(r"yaml:\d+: ([\w.]+)", error)[1] for error in failures(tmp_path, slips)]
    assert places == ["titulo", "steps.tight.is", "steps.torque.is", "steps.power.is", "ask.torque.label"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("  power: {symbol", "power: {symbol", 'power: is not a known key. If it belongs under "steps"'),
        ("{points: 1,", "{unit: CV,", 'It is for the entries under "steps"'),
        ("steps:", "pasos:", 'Did you mean "steps"?'),
        ("is: torque*n", "is: M*n", 'That is the symbol of "torque"'),
        ("is: F*L/(2*r)", "is: F*L/(2*r) + tight", "Move it up"),
        ("is: torque*n", 'is: "torque*n*(1 + 0,5)"', "write 0.5, not 0,5"),
        ("is: slack*exp(mu*180°)", 'is: "slack*exp(0,3*180°)"', "write 0.3, not 0,3"),
        ("exp(mu*180°)", "exp(μ*180°)", "no accents or Greek letters"),
        ("exp(mu*180°)", "EXP(mu*180°)", 'write "exp(…)"'),
        ("exp(mu*180°)", "tg mu", 'write "tan(x)"'),
        ("exp(mu*180°)", "raiz(mu)", 'write "sqrt(x)"'),
        ("step: 2, unit: kp", "step: 2, unit: kg", "the forces are kp and lbf"),
        ("is: torque*n", "is: torque*2*pi*n/60", "Do not convert it"),
    ],
)
def test_a_hint(tmp_path, old, new, said):
    (error,) = failures(tmp_path, [(old, new)])
    assert said in error


def test_the_errors_of_a_pool_name_its_own_file(tmp_path):
    (tmp_path / "pools").mkdir()
    (tmp_path / "pools" / "a.pool.yaml").write_text(
        "questions:\n"
        "  one: {topic: a, text: {es: Vale $x}, right: Sí, wrong: ['No'], why: Porque sí}\n"
        "  two: {topic: a, text: Dos, right: Sí, wrong: [sí], why: Porque sí}\n"
        "  three: {topic: a, txt: Tres, right: Sí, wrong: ['No'], why: Porque sí}\n",
        "utf-8",
    )
    problem = written(tmp_path, "id: toy\ntopic: theory\ntitle: T\ntext: T\npools: pools\n")
    for path in problem, tmp_path / "pools" / "a.pool.yaml":
        lines = sorted(re.search(r"a\.pool\.yaml:(\d)", error)[1] for error in proof_of(path, 1)["failures"])
        assert lines == ["2", "3", "4"]


@pytest.mark.parametrize(
    ("written_in", "sheet", "note"),
    [
        ("en", "en", None),
        ("es", "es", None),
        ("en", "es", "solo está disponible en inglés"),
        ("es", "en", "only in Spanish"),
    ],
)
def test_one_language_will_do(tmp_path, written_in, sheet, note):
    path = written(tmp_path, re.sub(r"\ben:", f"{written_in}:", BRAKE))
    output = run("bank", "show", path, "--solution", "--language", sheet).output
    assert "Braking torque" in output and "Take moments" in output
    assert output.count(note) == 2 if note else not re.search("available|disponible", output)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Radius of the drum", "Radius, outer", "given.r.label.outer: is left out"),
        ("Braking torque", "Torque $\\tau$", "this is not LaTeX"),
        ("{en: Band brake}", "{en: Band, es: Cinta}\ncases: {one: {title: {es: Otra}}}", 'changes only "es"'),
    ],
)
def test_a_text_that_would_be_printed_otherwise_than_meant(tmp_path, old, new, said):
    (warning,) = proof_of(written(tmp_path, BRAKE, old, new))["warnings"]
    assert said in warning
