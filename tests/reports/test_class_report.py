import re
import statistics
from collections import Counter, defaultdict

import openpyxl
import pytest

from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import Course, write_csv
from tests.reports.simulated_class import as_typed, honest_class


def sheet(course, name):
    header, *rows = openpyxl.load_workbook(course.out / "reports/report.xlsx")[name].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def page(course):
    return (course.out / "reports/report.html").read_text("utf-8")


def variants(course):
    return open_record(Folder(course.out)).variants


@pytest.fixture(scope="module")
def graded(tmp_path_factory):
    """Sixty students who draw 4 questions each. Five hand in nothing, and one item is void."""
    problems = "  - water-pump\n  - rotor-two-plane\n  - {id: theory, draw: 4, points: 1}"
    course = Course(tmp_path_factory.mktemp("class"), 60, problems)
    course.override("*,P1.torque,,,,,yes")
    course.mark(dict(list(as_typed(honest_class(course, seed=2)).items())[5:]))
    return course


def points_of(course):
    return {
        who: {item: float(row["points"]) for item, row in own.items() if item != "P1.torque"}
        for who, own in course.items().items()
    }


def test_item_figures_agree_with_the_standard_library(graded):
    points, sheets, groups = points_of(graded), variants(graded), defaultdict(list)
    for who, own in graded.items().items():
        for item in points[who]:
            question = sheets[who][2].questions.get(item.removeprefix("P3."))
            credit = points[who][item] / float(own[item]["max_points"])
            rest = sum(points[who].values()) - points[who][item]
            groups[f"P3 ({question})" if question else item].append((credit, rest, own[item]["verdict"]))
    rows = sheet(graded, "Items")
    assert {row["Item"] for row in rows} == set(groups)
    for row in rows:
        credit, rest, verdicts = zip(*groups[row["Item"]], strict=True)
        assert (row["Students"], row["Answered"]) == (len(credit), len(credit) - verdicts.count("blank"))
        assert (row["Carried"], row["Wrong"]) == (verdicts.count("carried"), verdicts.count("wrong"))
        assert row["Difficulty (1 = easy)"] == pytest.approx(statistics.mean(credit))
        expected = statistics.correlation(credit, rest) if len(set(credit)) > 1 else None
        assert row["Discrimination"] == pytest.approx(expected, abs=1e-6)


def test_alpha_agrees_with_the_analysis_of_variance(graded):
    """Hoyt's form: one less the residual mean square over that between students."""
    table = [list(own.values()) for own in points_of(graded).values()]
    students, items = (
        [statistics.mean(row) for row in table],
        list(map(statistics.mean, zip(*table, strict=True))),
    )
    mean = statistics.mean(students)
    between = len(items) * sum((student - mean) ** 2 for student in students)
    residual = sum(
        (table[i][j] - student - item + mean) ** 2
        for i, student in enumerate(students)
        for j, item in enumerate(items)
    )
    (row,) = sheet(graded, "Reliability")
    assert row["Students"] == 55
    assert row["Cronbach's alpha"] == pytest.approx(1 - residual / (len(items) - 1) / between)


def test_mistakes_are_counted_with_their_sentence(graded):
    made = Counter(
        (row["item"], row["reason"]) for row in graded.report("items") if row["verdict"] == "mistake"
    )
    rows = sheet(graded, "Mistakes")
    assert {(row["Item"], row["Code"]): row["Students"] for row in rows} == made
    assert all(row["Detail"].endswith(".") and "$" not in row["Detail"] for row in rows)


def test_the_histogram_leaves_out_missing_students(graded):
    grades = [row for row in graded.report("grades") if row["status"] != "missing"]
    bars = Counter(min(9, int(10 * float(row["score"]) / float(row["max_score"]) + 1e-7)) for row in grades)
    assert ": " + ", ".join(str(bars[n]) for n in range(10)) + '"' in page(graded)


def test_options_are_counted_by_their_text(tmp_path):
    course = Course(tmp_path, 12, "  - theory")
    answers = {}
    for number, (who, (variant,)) in enumerate(variants(course).items()):
        name = next(name for name, question in variant.questions.items() if question == "skew-shafts")
        answers[who] = {f"P1.{name}": "abcd"[variant.order[name].index(1 if number < 5 else 2)]}
    course.mark(answers)
    rows = [row for row in sheet(course, "Options") if row["Item"] == "P1 (skew-shafts)"]
    assert [(row["Option"], row["Picked by"], row["Right for"]) for row in rows[:2]] == [
        ("Two straight bevel gears.", 7, 0),
        ("A worm and its wheel.", 5, 12),
    ]
    assert [row["Picked by"] for row in rows[2:]] == [0, 0]


def test_warnings_name_the_items_that_strong_students_or_all_miss(tmp_path):
    course = Course(tmp_path, 40)
    answers = course.keys()
    for number, own in enumerate(answers.values()):
        weak = [item for item in own if item.startswith("P2")]
        own |= dict.fromkeys(["P1.worm_speed", *(weak if number % 2 else ["P1.torque"])], "0")
    course.mark(answers)
    warnings = {row["Item"]: row["Warning"].split()[0] for row in sheet(course, "Items") if row["Warning"]}
    assert warnings == {"P1.worm_speed": "Nearly", "P1.torque": "Students"}
    assert "Students who did well on the rest missed it" in page(course)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize(("students", "handed_in"), [(3, 0), (1, 1), (3, 1), (9, 9)])
def test_small_and_uniform_classes_say_so(tmp_path, students, handed_in):
    course = Course(tmp_path, students)
    answers = dict(list(course.keys().items())[:handed_in])
    course.grade(*[course.hand_in(answers)] * bool(answers))
    assert ("mostly chance" if handed_in else "no statistics") in page(course)
    assert not re.search(r"\b(nan|inf)\b", page(course))
    assert {row["Discrimination"] for row in sheet(course, "Items")} <= {None}
    assert sheet(course, "Reliability")[0]["Cronbach's alpha"] is None
    assert course.report("similarity") == []


def test_an_assignment_that_is_all_void(tmp_path):
    course = Course(tmp_path, 3, "  - rotor-two-plane")
    course.override(*(f"*,{item},,,,,yes" for item in course.keys()["s1"]))
    course.mark(course.keys())
    assert sheet(course, "Items") == []
    assert "<code>P1.mass_3</code>, <b>1d</b>&nbsp;<code>P1.angle_3</code>" in page(course)


def test_users_text_stays_text_and_the_page_stands_alone(tmp_path):
    course = Course(tmp_path, 3, language="es")
    names = [("s4", "<script>x</script>"), ("s5", "{=1+1}")]
    write_csv(course.roster, [("student_id", "name"), *((who, who) for who in course.ids), *names])
    course.generate("--formats", "csv")
    keys = course.keys()
    course.mark(keys | {"s4": keys["s5"], "s1": {"P1.torque": "<img src=x>"}})
    assert "&lt;script&gt;x" in page(course)
    assert "&lt;img" in page(course)
    assert not re.search(r"<(script|img|link)|https?:|url\(", page(course))
    assert '<html lang="es">' in page(course)
    cell = openpyxl.load_workbook(course.out / "reports/report.xlsx")["Notas"]["B6"]
    assert (cell.value, cell.data_type) == ("{=1+1}", "s")
