"""What the pages say."""

from grader.messages.language import Language
from grader.messages.message import Message

_WORDS = {
    "site": Message("site", "Theory of Machines practice"),
    "pick": Message("pick", "Pick a problem. You get new numbers every time."),
    "other_language": Message("other-language", "Español"),
    "all_problems": Message("all-problems", "All problems"),
    "another": Message("another", "Another with new numbers"),
    "mark": Message("mark", "Mark my answers"),
    "use_link": Message("use-link", "Open the personal link that your instructor gave you."),
    "answer_to": Message("answer-to", "Answer to"),
    "no_answer": Message("no-answer", "blank"),
    "check": Message("check", "Check"),
    "save": Message("save", "Save"),
    "hand_in": Message("hand-in", "Hand in"),
    "download": Message("download", "Download my answers"),
    "upload": Message("upload", "Load the file"),
    "file": Message("file", "Or fill the page from your answer file"),
    "solutions": Message("solutions", "See the worked solutions"),
    "back": Message("back", "Back to my sheet"),
    "checks_left": Message("checks-left", "Checks left:"),
    "correct": Message("correct", "✓ Right"),
    "carried": Message("carried", "✓ Follows from your earlier answer"),
    "wrong": Message("wrong", "✗ Wrong"),
    "unchecked": Message("unchecked", "– Not checked, but it will be marked"),
    "no-checks-left": Message("no-checks-left", "– No checks left"),
    "checked": Message(
        "checked",
        "Checked: {right} right, {wrong} wrong, {unreadable} unreadable. Checking does not hand in.",
    ),
    "saved": Message("saved", "Saved. Saving does not hand in."),
    "loaded": Message("loaded", "Answers loaded: {count}. Look them over, then hand in."),
    "no_file": Message("no-file", "Choose a file first."),
    "not_handed_in": Message("not-handed-in", "You have not handed in yet."),
    "handed_in": Message(
        "handed-in",
        "Handed in on {when}, receipt {number}: {count} answers. The last hand-in is the one that counts.",
    ),
    "changed": Message("changed", "You have changed answers since then."),
    "unreadable": Message("unreadable", "These cannot be read: {items}."),
    "extension": Message("extension", "Your own due date is {when}."),
    "closed": Message("closed", "Handing in has closed."),
    "404": Message(
        "404",
        "There is no such page. If this is your personal link, check it is whole, or ask your instructor for a new one.",
    ),
    "413": Message("413", "That is too large: the limit is 1 MB. Go back, and send the answer file alone."),
    "429": Message(
        "429", "Too many requests, so this one did nothing. Wait a minute, then go back and try again."
    ),
    "error": Message(
        "error",
        "That could not be done, and nothing was handed in. Go back and try again, or tell your instructor.",
    ),
    "exam": Message("exam", "Exam"),
    "linkages": Message("linkages", "Linkages"),
    "motion": Message("motion", "Vectors, relative motion and bodies in space"),
    "gears": Message("gears", "Gears"),
    "cams": Message("cams", "Cams"),
    "balancing": Message("balancing", "Balancing"),
}


def words(language: Language) -> dict[str, str]:
    return {key: phrase.say(language) for key, phrase in _WORDS.items()}
