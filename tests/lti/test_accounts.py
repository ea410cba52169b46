"""The class list, and whose each account is."""

import json
import random
import re

import pytest
from werkzeug import Response

from grader.course.students import Student
from grader.lms.lti.matching import match_people
from grader.storage.lti_link import Person
from tests.app.driver import App
from tests.helpers import run, write_csv
from tests.lti.conftest import TEACHER
from tests.lti.platform import NAMES
from tests.lti.test_launches import is_sheet
from tests.web.served import words

# Moodle calls LT2, a teacher who cannot edit, a learner. The two accounts with the ID number L008 wait.
LISTED = ["L001", "L002", "L003", "L004", "L005", "L006", "LT2", "l07"]
ANA = Student("00123", "Ana Ejemplo Núñez", "ana@example.edu")
BEN = Student("bdos", "Ben Dos", "", {"username": "bdos", "id_number": "456"})


def test_linking_brings_the_class_list(unlinked):
    assert "no assignment yet" in unlinked.launch("19").text
    assert "is not linked" in unlinked.lti("roster", status=1)
    assert "class list: 10. New sheets: 8." in words(unlinked.link().text)
    assert unlinked.students() == LISTED
    unlinked.platform.members[:] = [own for own in unlinked.platform.members if own["user_id"] != "20"]
    said = unlinked.lti("roster")
    assert "New sheets: 0" in said and "they keep their sheets: L002" in said


def test_a_class_list_in_pages(unlinked):
    platform = unlinked.platform
    platform.members[next(n for n, own in enumerate(platform.members) if own["user_id"] == "20")][
        "status"
    ] = "Inactive"

    def page(request):
        start = int(request.args.get("from", 0))
        more = {"Link": f'<{request.base_url}?from={start + 4}>; rel="next"'} if start < 8 else {}
        return Response(json.dumps({"members": platform.members[start : start + 4]}), headers=more)

    platform.faults["members"] = page
    unlinked.link()
    assert unlinked.students() == [who for who in LISTED if who != "L002"]


def test_the_token_goes_to_no_other_site(hosted):
    # It is the same test server, under another name.
    elsewhere = hosted.platform.exchanges["members"]["url"].replace("127.0.0.1", "localhost")
    replies = {
        "not an HTTPS address of this LMS": Response(
            '{"members": []}', headers={"Link": f'<{elsewhere}>; rel="next"'}
        ),
        "which was not followed": Response(status=302, headers={"Location": elsewhere}),
    }
    for said, reply in replies.items():
        hosted.platform.faults["members"] = lambda _, reply=reply: reply
        assert said in hosted.lti("roster", status=1)


def test_without_a_class_list_each_student_joins_at_their_launch(unlinked):
    page = unlinked.link({NAMES: None})
    assert "is linked" in page.text and "does not share the class list" in page.text
    assert is_sheet(unlinked.launch("19"), "L001") and unlinked.students() == ["L001"]


def test_a_folder_with_no_students_yet_can_be_graded_and_opened_in_the_app(unlinked):
    app = App(unlinked.course)
    pages = set(re.findall(r'href="(/a/hw1/[\w-]+|/gradebook)"', app.get("/a/hw1/collect")))
    assert len(pages) > 4 and all("Homework 1" in app.get(page) or "hw1" in app.get(page) for page in pages)
    run("grade", unlinked.out)
    run("gradebook", unlinked.course)
    assert (unlinked.course / "gradebook.csv").read_text("utf-8-sig").splitlines() == [
        "student_id,name,hw1,total"
    ]


def test_sheets_that_were_issued_from_a_file_are_found_again(unlinked):
    table = [
        ("student_id", "name", "email"),
        ("L001", "Placeholder, Punctual", ""),
        ("7", "Late P.", "L02@example.com"),
    ]
    roster = write_csv(
        unlinked.folder / "roster.csv", [*table, ("3", "Extension Placeholder", "home@example.org")]
    )
    run(
        "generate", unlinked.folder / "hw.yaml", "--roster", roster, "--out", unlinked.out, "--formats", "csv"
    )
    unlinked.link()
    assert is_sheet(unlinked.launch("19"), "L001") and is_sheet(unlinked.launch("20"), "7")
    assert (unlinked.out / "students" / "L004" / "answers.csv").is_file()
    assert "not certain which sheet" in unlinked.launch("21").text and "L003" not in unlinked.students()
    assert "? 3 · Extension Placeholder" in unlinked.lti("status")
    assert "already has the account" in unlinked.lti("match", "21", "L001", status=1)
    unlinked.lti("match", "21", "3")
    page = unlinked.launch("21")
    assert is_sheet(page, "3")
    unlinked.lti("match", "21", "--none")
    assert unlinked.get(page.request.path).status_code == 404 and "no sheet" in unlinked.launch("21").text


def test_two_accounts_with_one_id_number_wait_for_the_instructor(hosted):
    assert all("not certain which sheet" in hosted.launch(account).text for account in ("26", "27"))
    page = hosted.launch(TEACHER)
    assert page.text.count("Another account has the same identifier") == 2
    hosted.press(page, "decide", account="27", sheet="new")
    assert hosted.press(page, "decide", account="27", sheet="new").status_code == 422
    assert is_sheet(hosted.launch("27"), "l09") and is_sheet(hosted.launch("26"), "l08")


def test_a_known_account_keeps_its_sheet_whatever_it_then_says(hosted):
    claims = {"name": "<b>Late</b> Placeholder", "email": "l02@example.com"}
    assert is_sheet(hosted.launch("19", claims), "L001")
    assert "not certain which sheet" in hosted.launch("90", claims).text
    page = hosted.launch(TEACHER)
    assert "&lt;b&gt;Late" in page.text and 'value="take:L002"' in page.text
    hosted.press(page, "decide", account="90", sheet="take:L002")
    assert is_sheet(hosted.launch("90"), "L002") and "no sheet" in hosted.launch("20").text


@pytest.mark.parametrize(
    ("person", "candidates", "doubt"),
    [
        (Person("1", "Ana Ejemplo", id_number="00123"), ["00123"], ""),
        (Person("1", email="ANA@example.edu"), ["00123"], ""),
        (Person("1", "Ana Ejemplo", "ana@other.example", "00123"), ["00123"], ""),
        (Person("1", "Ben Dos", username="bdos"), ["bdos"], ""),
        (Person("1", "Carla Tres", "carla@example.edu", "789"), [], ""),
        (Person("1", "Carla Tres"), [], ""),
        (Person("1", "Carla Tres", id_number="00123"), ["00123"], "differs"),
        (Person("1", "Ana Tres", "tres@example.edu", "00123"), ["00123"], "differs"),
        (Person("1", "Ben Dos", "", "999", "bdos"), ["bdos"], "differs"),
        (Person("1", "Ben Dos", "ana@example.edu", "456"), ["00123", "bdos"], "several"),
        (Person("1", "Carla Tres", id_number="123"), ["00123"], "alike"),
        (Person("1", "Carla Tres", username="456"), ["bdos"], "alike"),
        (Person("1", "Ana Ejemplo Núñez"), ["00123"], "alike"),
        (Person("1", "Benjamín Dos", "ben@example.edu"), ["bdos"], "alike"),
        (Person("1"), ["00123", "bdos"], "alike"),
    ],
)
def test_matching(person, candidates, doubt):
    assert match_people([person], {ANA.id: ANA, BEN.id: BEN}, ()) == {"1": (tuple(candidates), doubt)}


def test_no_sheet_is_ever_given_to_two_accounts_or_by_name_alone():
    dice = random.Random(20)
    names = ["", "Ana Uno", "Ana Dos", "Ben Dos"]
    for _ in range(300):
        students = {
            f"n{n}": Student(f"n{n}", dice.choice(names), dice.choice(["", f"{n}@x.edu"])) for n in range(3)
        }
        people = [
            Person(
                str(n),
                dice.choice(names),
                dice.choice(["", "0@x.edu", "1@x.edu"]),
                dice.choice(["", "n1", "n2"]),
            )
            for n in range(3)
        ]
        taken = dice.sample(list(students), dice.randrange(2))
        matches = match_people(people, students, taken)
        assert matches == match_people(people[::-1], students, taken)
        sure = {
            own: found[0]
            for own in people
            if (found := matches[own.account].candidates) and not matches[own.account].doubt
        }
        assert len({*sure.values(), *taken}) == len(sure) + len(taken)
        assert all(
            own.id_number == who or own.email == students[who].email != "" for own, who in sure.items()
        )
