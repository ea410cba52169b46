"""The sentences of report.html. Its templates ask for each by its code, without the "report-"."""

from grader.messages.message import Message

_MESSAGES = (
    Message("report-title", "class report"),
    Message("report-private", "Class report. For the instructor only: it names students and shows keys."),
    Message("report-graded", "Graded"),
    Message("report-to-review", "To review"),
    Message("report-missing", "Missing"),
    Message("report-items-to-check", "Items to check"),
    Message("report-entries-waiting", "Entries waiting for your decision"),
    Message("report-pairs", "Pairs with copy evidence"),
    Message("report-no-statistics", "Nobody has anything to mark yet, so there are no statistics."),
    Message(
        "report-small-class",
        "Students with something to mark: {students}. With fewer than {enough}, discrimination and "
        "reliability are mostly chance: do not judge an item by them.",
    ),
    Message("report-distribution", "Grade distribution"),
    Message("report-mean", "Mean"),
    Message("report-median", "Median"),
    Message("report-deviation", "Std. deviation"),
    Message("report-lowest", "Lowest"),
    Message("report-highest", "Highest"),
    Message("report-histogram", "Students by grade, out of {top}"),
    Message(
        "report-histogram-note",
        "Students with nothing to mark are left out, and those under review count with their score so far. "
        "A grade on an edge goes in the bar to its right.",
    ),
    Message(
        "report-earned", "The class earned {share}% of its points, and the strongest students {strong}%."
    ),
    Message("report-too-few-to-tell", "It takes at least {fewest} students to tell."),
    Message("report-no-alerts", "No item was missed by nearly everybody, or mainly by strong students."),
    Message("report-to-decide", "For you to decide"),
    Message("report-settle", "Settle each one in {file} and grade again."),
    Message("report-nothing-waiting", "Nothing is waiting."),
    Message("report-items", "Difficulty and discrimination"),
    Message(
        "report-items-note",
        "Difficulty is the share of the item's points that the class earned, from 0 to 1: a long bar is an "
        "easy item. Discrimination is its correlation with the rest of the score, from −1 to 1: above 0.2 "
        "it tells strong students from weak ones. A dash means that the marks do not vary, or are too few. "
        "Theory is grouped by question, wherever it fell on each sheet.",
    ),
    Message("report-check", "check"),
    Message("report-few-students", "too few students to rely on"),
    Message("report-void", "Void, and left out of every figure:"),
    Message("report-reliability", "Reliability"),
    Message("report-no-alpha", "Cronbach's alpha needs three students, two items and scores that differ."),
    Message("report-alpha-small-class", "The class is too small for this figure to mean much."),
    Message("report-alpha-high", "The items agree well on who did better."),
    Message("report-alpha-low", "The items agree only loosely, so small differences in score say little."),
    Message(
        "report-alpha-note",
        "From 0.7 up is usual for a class test. Items of one problem depend on each other, which raises it.",
    ),
    Message("report-mistakes", "Commonest mistakes"),
    Message(
        "report-mistakes-note",
        "How many students made each one, and the sentence that they read. The whole list is in report.xlsx.",
    ),
    Message("report-no-mistakes", "No named mistake was recognised."),
    Message("report-slips", "Commonest slips"),
    Message(
        "report-slips-note",
        "The data that students miscopied, and the steps that they miscalculated, as found from their answers. "
        "Each slip cost one item. Every student's is in slips.csv.",
    ),
    Message("report-options", "Options picked"),
    Message("report-right", "right"),
    Message("report-right-on", "right on {right} of {sheets} sheets"),
    Message("report-copies", "Copy evidence"),
    Message(
        "report-not-proof",
        "This is evidence, not proof, and it has changed no mark. A sheet or a file given to the wrong "
        "student looks just the same. Talk to both before deciding anything: the second student may know "
        "nothing of it.",
    ),
    Message("report-no-pairs", "No pair stands out. That does not show that nobody copied."),
    Message(
        "report-copies-note",
        "Only wrong numeric answers that follow-through and named mistakes do not explain are compared. A "
        "pair is listed when chance would give so good a match in at most one honest class in {classes}.",
    ),
    Message("report-key-of", "Key of {student}"),
    Message("report-wrote", "{student} wrote"),
    Message("report-and", "and"),
    Message(
        "report-fit-sheet", "Answers of {student} that fit the sheet of {other} and not their own: {answers}."
    ),
    Message("report-shared-wrong", "Wrong values that both gave: {values}."),
    Message("report-no-direction", "This does not tell who had them first."),
    Message("report-by-chance", "By chance: about one class in {classes}, or fewer."),
    Message("report-cut-short", "These are the first {shown} of {total}. All are in report.xlsx and {file}."),
)
PAGE_WORDS = {message.code.removeprefix("report-"): message for message in _MESSAGES}
