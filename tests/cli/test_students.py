import json
import shutil

import openpyxl
import pytest

from tests.helpers import Course, rows, run, solve, write_csv

ANSWERS = {
    "P1.worm_speed": "300 rpm",
    "P1.sun_speed": "5 kg",
    "P1.carrier_speed": "(1,5; 2)",
    "P1.v_A2": "v_B = (0; -100)",
    "P1.y_A_of_theta": "xA tg θ",
    "P3.q1": "B)",
    "P3.q2": "z",
}


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    return Course(tmp_path_factory.mktemp("check"), 2, language="es", formats="csv,json,xlsx")


def fill(course, folder, kind):
    """The student's one file, away from everything else."""
    path = shutil.copy(course.out / "students" / "s1" / f"answers.{kind}", folder / f"mine.{kind}")
    if kind == "json":
        content = json.loads(path.read_text("utf-8"))
        path.write_text(json.dumps(content | {"answers": content["answers"] | ANSWERS}))
    elif kind == "csv":
        lines = [line.split(";") for line in path.read_text("utf-8-sig").splitlines()]
        write_csv(
            path,
            [[*line[:2], ANSWERS.get(line[1], line[2]), *line[3:]] for line in lines],
            delimiter=";",
            encoding="utf-16",
        )
    else:
        book = openpyxl.load_workbook(path)
        for row in book.active.iter_rows(min_row=2):
            row[2].value = ANSWERS.get(row[1].value)
        book.save(path)
    return path


@pytest.mark.parametrize("kind", ["csv", "json", "xlsx"])
def test_check_needs_only_the_file_and_agrees_with_grade(course, tmp_path, kind):
    path = fill(course, tmp_path, kind)
    found = {row["item"]: row for row in json.loads(run("check", path, "--json").stdout)}
    assert found["P1.worm_speed"] == {
        "item": "P1.worm_speed",
        "status": "read",
        "value": pytest.approx(31.4159265),
        "reason": None,
    }
    assert "rad/s" in found["P1.sun_speed"]["reason"]
    assert "Parece la respuesta de P1.v_A2" in found["P1.carrier_speed"]["reason"]
    assert "Parece la respuesta de P1.v_B" in found["P1.v_A2"]["reason"]
    assert found["P3.q1"]["value"] == "b"
    course.grade(path)
    graded = {
        item: row["verdict"] if row["verdict"] in ("blank", "unreadable") else "read"
        for item, row in course.items()["s1"].items()
    }
    assert {item: row["status"] for item, row in found.items()} == graded
    assert "4 leídas, 21 en blanco, 3 ilegibles" in run("check", path).output


def test_a_home_made_file_is_checked_against_the_blank_beside_it(course, tmp_path):
    path = write_csv(tmp_path / "own.csv", [("item", "answer"), ("P1.torque", "2 N·m"), ("P1.torqe", "1")])
    assert "--blank" in run("check", path, status=1).output
    shutil.copy(course.out / "students" / "s1" / "answers.json", tmp_path)
    result = run("check", path, "--json")
    found = {row["item"]: (row["status"], row["value"]) for row in json.loads(result.stdout)}
    assert found["P1.torque"] == ("read", 20)
    assert "no tiene id" in result.stderr
    assert "nope.csv" in run("check", tmp_path / "nope.csv", status=1).output


def test_two_students_blank_files_differ_only_in_the_id(course):
    """So nothing in them can be a key, or a hash of one."""
    for name in ("answers.csv", "answers.json"):
        first, second = ((course.out / "students" / who / name).read_text("utf-8") for who in course.ids)
        assert first.replace("s1", "s2") == second


def test_practice_at_the_prompt(tmp_path):
    key = solve("rotor-two-plane", "--seed", "abc")["answers"]
    typed = f"{key['mass_4']['value']:.4f} kg\n{key['angle_4']['value'] + 180:.2f}\n\n"
    output = run("practice", "rotor-two-plane", "--seed", "abc", "--out", tmp_path, input=typed).output
    for expected in ("0.5 / 2", "✓ Correct", "off by 180°", "Worked solution"):
        assert expected in output
    assert {path.name for path in tmp_path.iterdir()} == {"sheet.html", "answers.csv", "feedback.html"}


def test_practice_from_a_file_and_with_fresh_numbers(tmp_path):
    sheets = []
    for name in ("a", "b"):
        output = run("practice", "water-pump", "--out", tmp_path / name, input="").output
        sheets.append((tmp_path / name / "sheet.html").read_text("utf-8"))
    assert sheets[0] != sheets[1]
    seed = output.split("--seed ")[1].split(".")[0]
    speeds = solve("water-pump", "--seed", seed)["answers"]
    answers = [
        (row["item"], 1.5 * speeds[row["item"][3:]]["value"])
        for row in rows(tmp_path / "b" / "answers.csv")[:3]
    ]
    path = write_csv(tmp_path / "b" / "answers.csv", [("item", "answer"), *answers])
    output = run("practice", "water-pump", "--seed", seed, "--answers", path, "--out", tmp_path / "b").output
    assert output.count("Followed through") == 2
    assert len(rows(path)) == 3
    assert (tmp_path / "b" / "sheet.html").read_text("utf-8") == sheets[1]


def test_practice_leaves_nothing_for_an_instructor_to_decide(tmp_path):
    output = run(
        "practice", "simple-train", "--seed", "abc", "--out", tmp_path, input="2(6.1234)\n" * 5
    ).output
    assert "will decide" not in output + (tmp_path / "feedback.html").read_text(encoding="utf-8")
    assert "multiplied" in output
