"""The labels in the templates, and the words of the error pages."""

from grader.messages.language import Language
from grader.messages.message import Message

_WORDS = {
    "site": Message("site", "Theory of Machines practice"),
    "pick": Message("pick", "Pick a problem. You get new numbers every time."),
    "all_problems": Message("all-problems", "All problems"),
    "another": Message("another", "Another with new numbers"),
    "mark": Message("mark", "Mark my answers"),
    "no_answer": Message("no-answer", "blank"),
    "check": Message("check", "Check"),
    "save": Message("save", "Save"),
    "hand_in": Message("hand-in", "Hand in"),
    "download": Message("download", "Download my answers"),
    "upload": Message("upload", "Load the file"),
    "file": Message("file", "Or fill the page from your answer file"),
    "solutions": Message("solutions", "See the worked solutions"),
    "back": Message("back", "Back to my sheet"),
    "correct": Message("correct", "✓ Right"),
    "carried": Message("carried", "✓ Follows from your earlier answer"),
    "wrong": Message("wrong", "✗ Wrong"),
    "unchecked": Message("unchecked", "– Not checked, but it will be marked"),
    "no-checks-left": Message("no-checks-left", "– No checks left"),
}
_ERRORS = {
    404: Message(
        "404",
        "There is no such page. If this is your personal link, check it is whole, or ask your instructor for a new one.",
    ),
    413: Message(
        "413",
        "That is too large: the limit is 1 MB. Nothing was loaded or handed in. Choose the answer file, or none.",
    ),
    429: Message(
        "429", "Too many requests, so nothing was checked or handed in. Wait a minute, then try again."
    ),
}
_OTHER_ERROR = Message(
    "error",
    "That could not be done, and nothing was handed in. Go back and try again, or tell your instructor.",
)
_SAVED = Message("saved", "The answers that you typed were saved.")
_UNSAVED = Message("unsaved", "These answers could not be saved. Copy them before you leave this page.")


def words(language: Language) -> dict[str, str]:
    """The labels in this language, by the names that the templates use."""
    return {key: phrase.say(language) for key, phrase in _WORDS.items()}


def explanation(status: int | None) -> Message:
    """What a visitor is told about an HTTP error."""
    return _ERRORS.get(status or 0, _OTHER_ERROR)


def fate_of_answers(*, saved: bool, unsaved: bool) -> Message | None:
    """What the page of an error says about the answers in its request, if it had any."""
    if saved:
        return _SAVED
    return _UNSAVED if unsaved else None
