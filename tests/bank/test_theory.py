"""The theory pools, and how their questions are drawn, lettered and marked."""

import html
import re
from collections import Counter
from functools import cache
from typing import NamedTuple

import pytest
import yaml

from tests.helpers import ROOT, Course

LANGUAGES = ("en", "es")
NONE_OF_THESE = {"en": "None of these.", "es": "Ninguna de las anteriores."}
SEVERAL = {"en": " Give all the right letters.", "es": " Indica todas las letras correctas."}


def questions_in(path):
    return yaml.load(path.read_text("utf-8"), yaml.CBaseLoader)["questions"]


FILES = {
    path.name.removesuffix(".pool.yaml"): questions_in(path)
    for path in sorted((ROOT / "problem_bank" / "theory").glob("*.pool.yaml"))
}
POOLS = {code: question for questions in FILES.values() for code, question in questions.items()}
EXAM = questions_in(ROOT / "problem_bank" / "exam" / "theory.yaml")
BANK = EXAM | POOLS
LATER = {
    "rolling", "synthesis", "gear-design", "screws", "clutches", "brakes", "belts", "mass-properties",
    "linkage-dynamics", "equation-of-motion", "flywheels", "gyroscopes", "governors", "vibration",
}  # fmt: skip
THE_USUAL = "  - {id: theory, draw: 125}"
EVERYTHING = f"  - {{id: theory, draw: {len(BANK)}}}"


def said(wording, language):
    return wording if isinstance(wording, str) else wording[language]


def options(question, key, language):
    listed = question.get(key, [])
    return [said(option, language) for option in (listed if isinstance(listed, list) else [listed])]


def words(text):
    """Text of a pool or of a sheet, without the formulas, which the two write differently."""
    return " ".join(html.unescape(re.sub(r"<math.*?</math>|\$.*?\$|<[^>]*>", "", text)).split())


class Printed(NamedTuple):
    code: str
    options: dict[str, str]
    asks_for_several: bool

    def right(self, language="en"):
        """The letters whose printed words are those of a right option in the pool."""
        wanted = options(BANK[self.code], "right", language) or [NONE_OF_THESE[language]]
        return [letter for letter, text in self.options.items() if text in map(words, wanted)]


def page(course, who):
    return (course.out / "students" / who / "sheet.html").read_text("utf-8")


@cache
def codes_by_text(language):
    return {words(said(question["text"], language)): code for code, question in BANK.items()}


def printed(course, who, language="en"):
    codes = codes_by_text(language)
    found = {}
    pattern = r'data-item="(P\d+\.q\d+)".*?class="asked">(.*?)<ol>(.*?)</ol>'
    for item, text, listed in re.findall(pattern, page(course, who), re.DOTALL):
        lettered = dict(zip("abcdefghi", map(words, re.findall("<li>(.*?)</li>", listed)), strict=False))
        code = codes[words(text.replace(SEVERAL[language], ""))]
        found[item] = Printed(code, lettered, SEVERAL[language] in text)
    return found


def a_wrong_letter(key):
    return next(letter for letter in "abcd" if letter not in key)


def test_there_are_two_hundred_questions_and_eight_on_every_topic():
    assert len(POOLS) >= 200
    assert set(FILES) >= {question["topic"] for question in EXAM.values()}
    for topic, questions in FILES.items():
        assert len(questions) >= 8
        assert {question["topic"] for question in questions.values()} == {topic}


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_question_is_whole_and_repeats_nothing(language):
    assert len({question["text"][language] for question in BANK.values()}) == len(EXAM) + len(POOLS)
    for code, question in POOLS.items():
        listed = options(question, "right", language) + options(question, "wrong", language)
        assert len(set(listed)) == len(listed) in (4, 5), code
        assert question["why"][language], code


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("extreme", [max, min])
@pytest.mark.parametrize("are_later", [False, True])
def test_the_length_of_an_option_does_not_give_it_away(language, extreme, are_later):
    """The chance of a student who picks the longest, or the shortest, and tosses a coin on a tie."""
    chances = []
    for question in (one for one in BANK.values() if (one["topic"] in LATER) == are_later):
        if len(right := options(question, "right", language)) == 1:
            lengths = [len(option) for option in right + options(question, "wrong", language)]
            chances.append((lengths[0] == extreme(lengths)) / lengths.count(extreme(lengths)))
    assert 0.15 <= sum(chances) / len(chances) <= 0.28


def test_none_of_these_is_the_answer_about_as_often_as_any_other_option():
    offered = [question for question in POOLS.values() if question.get("none_of_these")]
    assert len(offered) >= 10
    assert 0.15 <= sum("right" not in question for question in offered) / len(offered) <= 0.35
    assert {len(options(q, "right", "en")) + len(q["wrong"]) for q in offered} == {4}


def test_a_draw_by_topic_takes_only_those_topics_and_takes_them_evenly(tmp_path):
    topics = ["gears", "cams", "statics"]
    course = Course(
        tmp_path, 20, f"  - {{id: theory, draw: 13, topics: [{', '.join(topics)}]}}", formats="html"
    )
    seen, favoured = set(), set()
    for who in course.ids:
        codes = {question.code for question in printed(course, who).values()}
        counts = Counter(BANK[code]["topic"] for code in codes)
        assert sorted(counts[topic] for topic in topics) == [4, 4, 5]
        seen |= codes
        favoured |= {max(topics, key=counts.get)}
    assert seen == {code for code, question in BANK.items() if question["topic"] in topics}
    assert favoured == set(topics)


def test_a_draw_of_ten_is_the_exam(tmp_path):
    course = Course(tmp_path, 5, "  - {id: theory, draw: 10}", formats="html")
    for who in course.ids:
        assert [question.code for question in printed(course, who).values()] == list(EXAM)


def topics_drawn(tmp_path, entry):
    course = Course(tmp_path, 1, f"  - {{id: theory, {entry}}}", formats="html")
    return {BANK[one.code]["topic"] for who in course.ids for one in printed(course, who).values()}


def test_the_later_topics_are_asked_only_where_they_are_named(tmp_path):
    assert topics_drawn(tmp_path, "draw: 60") == FILES.keys() - LATER


def test_a_topic_of_the_problems_stands_for_its_finer_ones(tmp_path):
    drawn = topics_drawn(tmp_path, "draw: 10, topics: [friction, gears]")
    assert drawn == {"screws", "clutches", "brakes", "belts", "gears"}


def test_the_right_letter_is_evenly_spread_across_a_class(tmp_path):
    course = Course(tmp_path, 300, f"  - {{id: theory, draw: 22, topics: [{', '.join(FILES)}]}}")
    keys = [key for own in course.keys().values() for key in own.values()]
    # "None of these" is not shuffled: it is always e.
    single = Counter(key for key in keys if key in set("abcd"))
    assert {letter: count / single.total() for letter, count in single.items()} == pytest.approx(
        dict.fromkeys("abcd", 0.25), abs=0.02
    )
    several = Counter(letter for key in keys if len(key) > 1 for letter in key.split(", ") if letter != "e")
    assert {letter: count / several.total() for letter, count in several.items()} == pytest.approx(
        dict.fromkeys("abcd", 0.25), abs=0.03
    )


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_draw_of_everything_accepts_its_own_key_and_nothing_else(tmp_path, language):
    course = Course(tmp_path, 3, EVERYTHING, language=language, formats="html")
    keys = course.keys()
    # A formula that cannot be parsed is printed as it was typed.
    assert not re.findall(r"<mi[^>]*>[^<]*[*^(][^<]*", page(course, "s1"))
    for who in course.ids:
        sheet = printed(course, who, language)
        assert {question.code for question in sheet.values()} == set(BANK)
        for item, question in sheet.items():
            assert question.asks_for_several == ("," in keys[who][item])
            if len(set(question.options.values())) == len(question.options):
                assert keys[who][item] == ", ".join(question.right(language)), question.code
    course.mark(keys | {"s3": {item: a_wrong_letter(key) for item, key in keys["s3"].items()}})
    assert course.grades() == {"s1": ("graded", len(BANK)), "s2": ("graded", len(BANK)), "s3": ("graded", 0)}


def with_several_answers(course, who):
    return {item: question for item, question in printed(course, who).items() if question.asks_for_several}


def test_several_answers_may_be_typed_in_any_order_and_style(tmp_path):
    styles = [
        ", ".join,
        "".join,
        " ".join,
        ";".join,
        " y ".join,
        " and ".join,
        lambda letters: "+".join(letters).upper(),
        lambda letters: " ".join(f"{letter})" for letter in letters),
        lambda letters: f"({', '.join(letters)})",
        lambda letters: f"opciones {', '.join(letters[:-1])} y {letters[-1]}",
    ]
    course = Course(tmp_path, len(styles), THE_USUAL, formats="html")
    answers = {
        who: {
            item: style(question.right()[:: (-1) ** n])
            for n, (item, question) in enumerate(with_several_answers(course, who).items())
        }
        for who, style in zip(course.ids, styles, strict=True)
    }
    marked = course.mark(answers)
    for who, own in answers.items():
        assert len(own) >= 12
        assert [text for item, text in own.items() if marked[who][item]["verdict"] != "correct"] == []


def test_several_answers_with_one_letter_missing_or_added_are_wrong(tmp_path):
    course = Course(tmp_path, 2, THE_USUAL, formats="html")
    changes = {"s1": lambda right: right[1:], "s2": lambda right: [*right, a_wrong_letter(right)]}
    answers = {
        who: {
            item: ", ".join(change(asked.right()))
            for item, asked in with_several_answers(course, who).items()
        }
        for who, change in changes.items()
    }
    marked = course.mark(answers)
    for who, own in answers.items():
        assert {(marked[who][item]["verdict"], float(marked[who][item]["points"])) for item in own} == {
            ("wrong", 0)
        }


def test_negative_marking_takes_its_share_spares_blanks_and_stops_at_zero(tmp_path):
    problems = (
        "  - {id: theory, draw: 10, points: 20, negative: 25%}\n"
        "  - {id: theory, draw: 3, points: 3, topics: cams}"
    )
    course = Course(tmp_path, 4, problems)
    right_and_wrong = {"s1": (6, 4), "s2": (6, 0), "s3": (6, 1), "s4": (1, 9)}
    answers = course.keys()
    for who, (right, wrong) in right_and_wrong.items():
        for n in range(right, 10):
            item = f"P1.q{n + 1}"
            answers[who][item] = a_wrong_letter(answers[who][item]) if n < right + wrong else ""
    answers["s2"]["P2.q1"] = a_wrong_letter(answers["s2"]["P2.q1"])
    marked = course.mark(answers)
    assert {who: score for who, (_, score) in course.grades().items()} == {
        "s1": 12 - 2 + 3,
        "s2": 12 + 2,
        "s3": 12 - 0.5 + 3,
        "s4": 0 + 3,
    }
    last = [marked["s3"][item] for item in ("P1.q7", "P1.q8")]
    assert [(row["verdict"], float(row["points"])) for row in last] == [("wrong", -0.5), ("blank", 0)]


@pytest.mark.parametrize(("language", "rule"), [("en", "loses 25%"), ("es", "resta el 25 %")])
def test_negative_marking_is_stated_on_the_sheet_only_where_it_applies(tmp_path, language, rule):
    problems = "  - {id: theory, draw: 2, topics: cams}\n  - {id: theory, draw: 2, negative: 25%}"
    course = Course(tmp_path, 1, problems, language=language, formats="html")
    before, after = page(course, "s1").replace("\N{NO-BREAK SPACE}", " ").split(rule)
    assert "P1.q2" in before
    assert "P2.q1" in after
