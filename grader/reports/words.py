"""What people read in place of the column names and codes that programs read."""

from grader.messages.message import Message

STATUSES = {
    "graded": Message("graded", "graded"),
    "missing": Message("missing", "missing"),
    "review": Message("review", "review"),
}
VERDICTS = {
    "correct": Message("correct", "Correct"),
    "carried": Message("carried", "Carried"),
    "mistake": Message("mistake", "Named mistake"),
    "wrong": Message("wrong", "Wrong"),
    "blank": Message("blank", "Blank"),
    "unreadable": Message("unreadable", "Unreadable"),
    "overridden": Message("overridden", "Set by hand"),
}
EVIDENCE = {
    "fits-other-sheet": Message("fits-other-sheet", "Fits the other's sheet"),
    "shared-wrong-values": Message("shared-wrong-values", "Same wrong values"),
}
ALERTS = {
    "nearly-all-miss": Message(
        "nearly-all-miss", "Nearly everybody who answered missed it. Check its key and its wording."
    ),
    "strong-miss": Message(
        "strong-miss", "Students who did well on the rest missed it. Check its key and its wording."
    ),
}
TOO_FEW = Message("too-few", "Too few students to rely on.")
HEADINGS = VERDICTS | {
    "student_id": Message("student-id", "Student ID"),
    "name": Message("name", "Name"),
    "status": Message("status", "Status"),
    "score": Message("score", "Score"),
    "max_score": Message("max-score", "Out of"),
    "handed_in": Message("handed-in", "Handed in"),
    "late_penalty": Message("late-penalty", "Late penalty"),
    "grade": Message("grade", "Grade"),
    "item": Message("item", "Item"),
    "file": Message("file", "File"),
    "reason": Message("reason", "Reason"),
    "detail": Message("detail", "Detail"),
    "before": Message("before", "Before"),
    "after": Message("after", "After"),
    "label": Message("label", "Question"),
    "students": Message("students", "Students"),
    "answered": Message("answered", "Answered"),
    "difficulty": Message("difficulty", "Difficulty (1 = easy)"),
    "discrimination": Message("discrimination", "Discrimination"),
    "warning": Message("warning", "Warning"),
    "code": Message("code", "Code"),
    "option": Message("option", "Option"),
    "picked": Message("picked", "Picked by"),
    "right_for": Message("right-for", "Right for"),
    "alpha": Message("alpha", "Cronbach's alpha"),
    "other_id": Message("other-id", "Other student"),
    "evidence": Message("evidence", "Evidence, not proof"),
    "one_in": Message("one-in", "By chance, 1 class in"),
    "answers": Message("answers", "Answers"),
    "fit_sheet": EVIDENCE["fits-other-sheet"],
    "shared_wrong": EVIDENCE["shared-wrong-values"],
}
