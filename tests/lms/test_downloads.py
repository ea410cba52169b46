"""Grading each LMS's download zip, as it comes."""

import pytest

from tests.helpers import write_csv
from tests.lms.campus import (
    ANA,
    GRADED,
    IDS,
    INIGO,
    JOSE,
    JOSE2,
    LMS,
    LUCIA,
    PARTICIPANTS_LIST,
    PHOTO,
    SEAN,
    USERNAMES,
    WORKSHEET,
    Campus,
    answers,
    file_of,
    submissions,
    zipped,
)

FOLDERS, ANONYMOUS = "moodle-folders-4.1-and-later", "moodle-anonymous-es"
LAYOUTS = [FOLDERS, "moodle-folders-3.1-to-4.0", "moodle-flat", ANONYMOUS, "canvas", "blackboard"]
ROSTERS = sorted(
    path.name for path in LMS.iterdir() if path.name.startswith(("moodle", "canvas", "blackboard"))
)
OWN_SYSTEM = [
    (WORKSHEET, FOLDERS),
    ("canvas-gradebook.csv", "canvas"),
    ("blackboard-gradebook.xls", "blackboard"),
]
NO_IDS = dict.fromkeys(IDS, "")


@pytest.mark.parametrize("roster", ROSTERS)
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_with_every_roster(tmp_path, roster, layout):
    campus = Campus(tmp_path, roster)
    assert campus.grade(submissions(layout)) == GRADED
    assert campus.course.reviews() == []


@pytest.mark.parametrize(("roster", "layout"), OWN_SYSTEM)
def test_unpacked_with_no_typed_ids_and_a_zip_of_ones_own(tmp_path, roster, layout):
    campus, files = Campus(tmp_path, roster), submissions(layout, NO_IDS)
    name = file_of(files, ANA)
    files[name.replace(".csv", ".zip")] = zipped({"work/a.csv": files.pop(name), "work/p.png": PHOTO})
    for name, data in files.items():
        path = tmp_path / "mec_101_20261_t1" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
    campus.course.grade(tmp_path / "mec_101_20261_t1")
    assert campus.course.grades() == GRADED
    assert campus.grade(files, name="mec_101_20261_t1.zip") == GRADED


@pytest.mark.parametrize(("roster", "layout"), OWN_SYSTEM)
def test_the_sender_outranks_the_typed_id_and_a_lone_photo_is_reviewed(tmp_path, roster, layout):
    files = submissions(layout, {JOSE: JOSE2, SEAN: LUCIA})
    files[file_of(files, ANA).replace(".csv", ".jpg")] = PHOTO
    del files[file_of(files, ANA)]
    expected = GRADED | {ANA: ("review", 0), JOSE: ("review", 5), SEAN: ("review", 6)}
    assert Campus(tmp_path, roster).grade(files) == expected


def test_a_photo_beside_an_untouched_answer_file_is_reviewed(tmp_path):
    campus, files = Campus(tmp_path, WORKSHEET), submissions(FOLDERS)
    files[file_of(files, JOSE)] = (campus.course.out / "students" / JOSE / "answers.csv").read_bytes()
    assert campus.grade(files) == GRADED | {JOSE: ("review", 0)}


@pytest.mark.parametrize("layout", [FOLDERS, ANONYMOUS])
def test_a_worksheet_teaches_the_participant_numbers_for_good(tmp_path, layout):
    campus, files = Campus(tmp_path, PARTICIPANTS_LIST), submissions(layout, NO_IDS)
    assert campus.grade(files, "--times", LMS / "moodle-worksheet-es.csv") == GRADED
    assert campus.grade(files) == GRADED


def test_a_worksheet_links_a_roster_with_other_ids_and_names(tmp_path):
    people = [(f"x{n}", "Pepe", f"{USERNAMES[who]}@example.edu") for n, who in enumerate(IDS)]
    campus = Campus(tmp_path, write_csv(tmp_path / "own.csv", [("student_id", "name", "email"), *people]))
    grades = campus.grade(submissions(FOLDERS, NO_IDS), "--times", LMS / WORKSHEET)
    assert list(grades.values()) == [GRADED[who] for who in IDS]
    assert (campus.course.out / "instructor" / "times.csv").read_text().count("2026-03") == 5


def test_this_assignments_numbers_replace_those_of_the_roster(tmp_path):
    text = (LMS / WORKSHEET).read_text(encoding="utf-8")
    (old := tmp_path / "old.csv").write_text(
        text.replace("4814", "9").replace("4813", "4814"), encoding="utf-8"
    )
    assert Campus(tmp_path, old).grade(submissions(FOLDERS, NO_IDS), "--times", LMS / WORKSHEET) == GRADED


@pytest.mark.parametrize("layout", [FOLDERS, "canvas"])
@pytest.mark.parametrize(
    "sent",
    [answers(JOSE, 5), answers(JOSE, 3), answers("", 3), answers(LUCIA, 3), answers("7", 3), PHOTO],
    ids=range(6),
)
def test_a_namesake_who_does_not_type_their_own_id_is_held(tmp_path, layout, sent):
    files = submissions(layout)
    files[file_of(files, JOSE2)] = sent
    grades = Campus(tmp_path, PARTICIPANTS_LIST).grade(files)
    assert grades[JOSE2] == ("review", 0)
    assert grades[LUCIA] == ("missing", 0)
    assert grades[JOSE][0] == ("review" if JOSE.encode() in sent else "graded")


def test_the_instructor_settles_a_namesakes_file(tmp_path):
    campus, files = Campus(tmp_path, PARTICIPANTS_LIST), submissions(FOLDERS, {JOSE2: JOSE})
    campus.course.override(f"{JOSE2},,,,,{file_of(files, JOSE2)},")
    assert campus.grade(files) == GRADED


def test_an_anonymous_sender_cannot_hand_in_for_two(tmp_path):
    files = submissions(ANONYMOUS)
    files["Participante_4812_assignsubmission_file/other.csv"] = answers(LUCIA, 8)
    grades = Campus(tmp_path, PARTICIPANTS_LIST).grade(files)
    assert grades == GRADED | {ANA: ("review", 8), LUCIA: ("review", 8)}


def test_anonymous_marking_in_canvas_falls_back_on_typed_ids(tmp_path):
    files = {"anon_aB3dE_880001_a.csv": answers(ANA, 8), "LATE_anon_zZ9yX_880002_a.csv": answers(INIGO, 7)}
    grades = Campus(tmp_path, "canvas-gradebook.csv").grade(files)
    assert (grades[ANA], grades[INIGO]) == (GRADED[ANA], GRADED[INIGO])


@pytest.mark.parametrize(("roster", "layout"), OWN_SYSTEM[:2])
def test_downloading_again(tmp_path, roster, layout):
    campus, files = Campus(tmp_path, roster), submissions(layout)
    campus.grade(files)
    name = file_of(files, ANA)
    del files[name]
    files[name.replace(".csv", "-1.csv")] = answers(ANA, 4)
    assert campus.grade(files) == GRADED | {ANA: ("graded", 4)}
    files[file_of(files, ANA)] = answers(ANA, 2)
    # Under another name, nothing says which download is the newer.
    assert campus.grade(files, name="again (1).zip") == GRADED | {ANA: ("review", 4)}
