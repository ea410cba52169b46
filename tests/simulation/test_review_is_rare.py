"""Untidy but clear answers, right or plainly wrong, seldom need a person."""

import pytest

from tests.simulation.untidy_class import graded

STUDENTS = 110


@pytest.mark.parametrize("language", ["en", "es"])
def test_under_two_students_in_a_hundred_need_a_decision(tmp_path, language):
    result = graded(tmp_path, STUDENTS, language)
    assert len({row["student_id"] for row in result.unread}) < 0.02 * STUDENTS, result.unread
    assert result.held.keys() == {row["reason"] for row in result.unread}
    assert result.misread == []
    assert result.verdicts["wrong"] + result.verdicts["mistake"] > 0.2 * result.verdicts.total()
