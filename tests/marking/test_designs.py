import html

import pytest

from tests.helpers import Course

RATIO = "ratio: 221/1005"
REVERTED = f"  - {{id: reverted-train-design, given: {{{RATIO}, first_module: 2}}}}"
EPICYCLIC = f"  - {{id: epicyclic-train-design, given: {{{RATIO}, carrier_speed: 670}}}}"
APPROXIMATION = "  - {id: ratio-approximation, given: {target: 221/1005, tolerance: 0.0001}}"


def marked(folder, problem, scripts, **options):
    """Each script's verdicts, with the reason for those that earn nothing; and each one's feedback."""
    course = Course(folder, len(scripts), problem, **options)
    answers = [{f"P1.{name}": text for name, text in script.items()} for script in scripts]
    course.grade(course.hand_in(dict(zip(course.ids, answers, strict=True))), feedback="html")
    items = course.items()
    verdicts = [
        [
            row["verdict"] if float(row["points"]) else row["reason"] or "wrong"
            for row in map(items[who].get, own)
        ]
        for who, own in zip(course.ids, answers, strict=True)
    ]
    pages = (course.out / "reports" / "feedback" / f"{who}.html" for who in course.ids)
    return verdicts, [html.unescape(page.read_text("utf-8")) for page in pages]


@pytest.mark.parametrize(("language", "above"), [("en", "67/13 is above 5"), ("es", "67/13 es mayor que 5")])
def test_any_design_that_meets_the_conditions_is_right(tmp_path, language, above):
    designs = {
        "13, 67, 17, 15": "first-stage-too-large",
        "17, 67, 13, 16": "wrong-ratio",
        "17, 67, 13, 15": "correct",
        "17, 67, 26, 30": "correct",
        "17,67,26,30": "correct",
        "(13; 15; 17; 67)": "correct",
        "z1=17, z2=67, z3=78, z4=90": "correct",
        "17, 15, 13, 67": "second-stage-too-large",
        "67, 17, 15, 13": "ratio-upside-down",
        "34, 134, 13, 15": "teeth-out-of-range",
        "(17; 67; 19.5; 22.5)": "not-whole",
        "-17, -67, 13, 15": "not-whole",
        "0, 0, 0, 0": "not-whole",
    }
    verdicts, pages = marked(tmp_path, REVERTED, [{"teeth": text} for text in designs], language=language)
    assert dict(zip(designs, (verdict for (verdict,) in verdicts), strict=True)) == designs
    assert above in pages[0]
    assert "(17 · 13)/(67 · 16)" in pages[1] and " 221/1005." in pages[1]


def test_later_parts_use_the_students_own_design(tmp_path):
    scripts = {
        ("17, 67, 13, 15", "3", "84"): ["correct"] * 3,
        ("17, 67, 26, 30", "1.5", "84"): ["correct"] * 3,
        ("13, 15, 17, 67", "1/3", "28"): ["correct"] * 3,
        ("13, 15, 17, 67", "3", "56"): ["correct", "more-teeth-larger-module", "diameters-for-radii"],
        ("13, 67, 17, 15", "2.5", "80"): ["first-stage-too-large", "carried", "carried"],
    }
    names = ("teeth", "module_ratio", "centre_distance")
    verdicts, _ = marked(tmp_path, REVERTED, [dict(zip(names, own, strict=True)) for own in scripts])
    assert verdicts == list(scripts.values())


def test_the_values_of_the_reference_design_earn_nothing_with_another(tmp_path):
    scripts = [
        {"teeth": "13, 15, 17, 67", "centre_distance": "84"},
        {"teeth": "17, 67, 26, 30", "module_ratio": "3"},
    ]
    for design, later in marked(tmp_path, REVERTED, scripts)[0]:
        assert design == "correct" and later not in ("correct", "carried")


def test_a_design_follows_through_from_a_wrong_apparent_ratio(tmp_path):
    scripts = {
        ("1005/784", "15, 16, 67, 49", "31/116", "1160"): ["correct"] * 4,
        ("1005/784", "67, 49, 30, 32", "116/62", "1384.7"): ["correct"] * 4,
        ("221/1005", "17, 67, 13, 15", "3", "1443"): ["real-for-apparent"] + ["carried"] * 3,
        ("221/1005", "67, 49, 30, 32", "116/62", "1384.7"): ["real-for-apparent"] + ["correct"] * 3,
        ("2", "20, 10, 10, 10", "1.5", "1340"): ["wrong", "wrong-ratio", "carried", "carried"],
        ("1005/784", "17, 67, 13, 15", "3", "1443"): ["correct", "wrong-ratio", "carried", "carried"],
    }
    names = ("apparent_ratio", "teeth", "module_ratio", "planet_speed")
    verdicts, pages = marked(tmp_path, EPICYCLIC, [dict(zip(names, own, strict=True)) for own in scripts])
    assert verdicts == list(scripts.values())
    assert "needs 1005/784" in pages[-1]


def test_any_pair_within_the_error_is_right(tmp_path):
    scripts = {
        ("11, 50", "1/10050"): ["correct", "correct"],
        ("22; 100", "9.95e-5"): ["correct", "correct"],
        ("18, 82", "0.000388"): ["error-too-large", "carried"],
        ("42, 191", "5.21e-6"): ["teeth-out-of-range", "carried"],
    }
    answers = [{"teeth": teeth, "pair_error": error} for teeth, error in scripts]
    answers.append({"first_quotients": "4, 1, 1, 4, 1", "third_convergent": "2/9", "chosen_ratio": "0.22"})
    assert marked(tmp_path, APPROXIMATION, answers)[0] == [*scripts.values(), ["correct"] * 3]


def test_the_design_can_be_left_out_of_an_assignment(tmp_path):
    course = Course(tmp_path, 1, f"  - {{id: epicyclic-train-design, parts: [apparent], given: {{{RATIO}}}}}")
    assert (
        course.mark({"s1": {"P1.apparent_ratio": "1005/784"}})["s1"]["P1.apparent_ratio"]["verdict"]
        == "correct"
    )
