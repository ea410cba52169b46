import json
import random

import pytest

from grader.files.file_errors import FileError
from tests.files.sending import ITEMS, answers, read


@pytest.mark.parametrize(
    "text",
    [
        '{"student_id": "007", "answers": {"P1.torque": 12.5, "P3.q7": "b"}}',
        '// mine\n{"student_id": "007", /* ok */ "answers": {"P1.torque": 12.5, # N\n"P3.q7": "b",},}',
        '{“student_id”: “007”, “answers”: {“P1.torque”: “12.5", ‘P3.q7’: ‘b’}}',
        "{'student_id': 007, answers: {P1.torque: 12.5\n'P3.q7': b}}",
        '{"Matrícula": "007", "Respuestas": {"P1": {"torque": 12.5}, "P3": {"q7": "b"}}}',
        '[{"id": "007", "name": "Ana", "P1.torque": 12.5, "P3.q7": "b"}]',
        '{"id": "007", "answers": {"P1.torque": 12.5}, "answers": {"P3.q7": "b"}}',
        '{"id": "007", "answers": {"P1.torque": 12.5}, "P3.q7": "b"}',
        '{"id": "007", "answers": [{"item": "P1.torque", "answer": 12.5}, ["P3.q7", "b"]]}',
        '{"id": "007", "item": "P1.torque", "answer": 12.5}\n{"id": "007", "item": "P3.q7", "answer": "b"}',
        '{"submissions": [{"student": {"id": "007"}, "answers": {"P1.torque": 12.5, "P3.q7": "b"}}]}',
        '```json\n{"007": {"P1.torque": 12.5, "P3.q7": "b"}}\n```',
    ],
)
def test_every_form_reads_alike(text):
    assert answers(text) == {"007": {"P1.torque": "12.5", "P3.q7": "b"}}


@pytest.mark.parametrize(
    ("value", "text", "unit", "machine"),
    [
        ("1.732", "1.732", "", True),
        ('"1.732"', "1.732", "", False),
        ("3,14", "3,14", "", False),
        ("1/3", "1/3", "", False),
        ("(1, 2) mm", "(1, 2) mm", "", False),
        ("null", "", "", False),
        ("", "", "", False),
        ("[0, -1e2]", "(0, -1e2)", "", True),
        ('["1,5", "2"]', "(1,5; 2)", "", False),
        ("[[1, 2], [3, 4]]", "[[1, 2], [3, 4]]", "", True),
        ('{"value": [1, 2], "unit": "m"}', "(1, 2)", "m", True),
        ('{"y": 2, "x": 1}', "(1, 2)", "", True),
        (r'"\frac{1}{\theta}"', r"\frac{1}{\theta}", "", False),
        (r'"\sqrt{3}\times2"', r"\sqrt{3}\times2", "", False),
        (r'"\ud800"', "\ufffd", "", False),
    ],
)
def test_values(value, text, unit, machine):
    first, second = read(f'{{"answers": {{"P1.v_B": {value}, "P3.q7": "b"}}}}').papers[0].answers
    assert (first.text, first.unit, first.machine_number, second.text) == (text, unit, machine, "b")


def test_the_lenient_reader_agrees_with_the_standard_one():
    rng = random.Random(3)
    for _ in range(200):
        given = {item: "".join(rng.choices('1,.:{}[]"“’/#\\ñ😀 ', k=rng.randint(0, 8))) for item in ITEMS}
        text = json.dumps({"student_id": "7", "answers": given}, ensure_ascii=rng.random() < 0.5)
        assert answers(text[:-1] + ",}") == answers(text) == {"7": {k: v.strip() for k, v in given.items()}}


def test_a_repeated_key_gives_both_answers():
    (paper,) = read('{"assignment": "exam1", "answers": {"P3.q7": "a", "P3.q7": "b"}}').papers
    assert ([answer.text for answer in paper.answers], paper.assignment) == (["a", "b"], "exam1")


def test_an_object_that_is_not_one_value_is_doubted():
    (answer,) = read('{"answers": {"P1.v_B": {"value": 3, "sense": "cw"}}}').papers[0].answers
    assert answer.doubt.code == "not-one-value"


def test_a_paper_with_no_item_that_we_know_is_noted():
    submission = read('[{"id": "1", "P3.q7": "b"}, {"id": "2", "speed": 3}]')
    assert [(note.message.code, note.student) for note in submission.notes] == [("stray-text", "2")]


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ('{"answers": {\n"P3.q7": "b",\n"P1.v_B": "3', "broken-json", "line 3"),
        ('{"answers": {"P3.q7": "b"}}, "P1.v_B": 3}', "broken-json", "line 1"),
        ('{"id": "1", "id": "2", "P3.q7": "b"}', "repeated-key", "as 1 and as 2"),
        pytest.param("[" * 100_000, "too-large", "nesting", id="deep"),
        ('{"P1.v_B": ' + "[" * 50 + "]" * 50 + "}", "too-large", "nesting"),
    ],
)
def test_refusals(text, code, words):
    with pytest.raises(FileError, match=words) as raised:
        read(text)
    assert raised.value.code == code
