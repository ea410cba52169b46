"""What people read in place of the column names and codes that programs read."""

from grader.messages.message import Message


def _by_code(*messages: Message) -> dict[str, Message]:
    return {message.code: message for message in messages}


def _by_column(*messages: Message) -> dict[str, Message]:
    """A column is named by its message's code, with underscores for the hyphens."""
    return {message.code.replace("-", "_"): message for message in messages}


STATUSES = _by_code(
    Message("graded", "graded"),
    Message("missing", "missing"),
    Message("review", "review"),
)
VERDICTS = _by_code(
    Message("correct", "Correct"),
    Message("carried", "Carried"),
    Message("mistake", "Named mistake"),
    Message("wrong", "Wrong"),
    Message("blank", "Blank"),
    Message("unreadable", "Unreadable"),
    Message("overridden", "Set by hand"),
)
EVIDENCE = _by_code(
    Message("fits-other-sheet", "Fits the other's sheet"),
    Message("shared-wrong-values", "Same wrong values"),
)
ALERTS = _by_code(
    Message("nearly-all-miss", "Nearly everybody who answered missed it. Check its key and its wording."),
    Message("strong-miss", "Students who did well on the rest missed it. Check its key and its wording."),
)
TOO_FEW = Message("too-few", "Too few students to rely on.")
HEADINGS = VERDICTS | _by_column(
    Message("student-id", "Student ID"),
    Message("name", "Name"),
    Message("status", "Status"),
    Message("score", "Score"),
    Message("max-score", "Out of"),
    Message("handed-in", "Handed in"),
    Message("late-penalty", "Late penalty"),
    Message("grade", "Grade"),
    Message("item", "Item"),
    Message("file", "File"),
    Message("reason", "Reason"),
    Message("detail", "Detail"),
    Message("before", "Before"),
    Message("after", "After"),
    Message("label", "Question"),
    Message("students", "Students"),
    Message("answered", "Answered"),
    Message("difficulty", "Difficulty (1 = easy)"),
    Message("discrimination", "Discrimination"),
    Message("warning", "Warning"),
    Message("code", "Code"),
    Message("option", "Option"),
    Message("picked", "Picked by"),
    Message("right-for", "Right for"),
    Message("alpha", "Cronbach's alpha"),
    Message("other-id", "Other student"),
    Message("evidence", "Evidence, not proof"),
    Message("one-in", "By chance, 1 class in"),
    Message("answers", "Answers"),
    Message("total", "Total"),
    Message("remarks", "Remarks"),
)
HEADINGS |= {"fit_sheet": EVIDENCE["fits-other-sheet"], "shared_wrong": EVIDENCE["shared-wrong-values"]}
