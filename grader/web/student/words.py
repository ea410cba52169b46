"""The labels in the templates, and the words of the error pages."""

from functools import cache

from flask import render_template

from grader.messages.language import Language
from grader.messages.message import Message

_WORDS = {
    "site": Message("site", "Theory of Machines practice"),
    "pick": Message("pick", "Pick a problem. You get new numbers every time."),
    "all_problems": Message("all-problems", "All problems"),
    "another": Message("another", "Another with new numbers"),
    "mark": Message("mark", "Mark and see the solution"),
    "site_links": Message("page-word", "Site"),
    "topics": Message("page-word", "Topics"),
    "search": Message("page-word", "Search"),
    "search_example": Message("page-word", "Coriolis, cam, planetary…"),
    "level": Message("page-word", "Level"),
    "any_level": Message("page-word", "Any level"),
    "unsolved_only": Message("page-word", "Hide the solved ones"),
    "found": Message("page-word", "Problems found: {count}"),
    "nothing_found": Message("page-word", "No problem matches. Try fewer words, or another level."),
    "minutes": Message("page-word", "{count} min"),
    "progress": Message("page-word", "Your progress"),
    "solved_count": Message("page-word", "{count} of {total} solved"),
    "kept_here": Message("page-word", "It is kept only in this browser."),
    "forget": Message("page-word", "Erase my progress"),
    "forget_sure": Message("page-word", "Erase your progress and your unfinished answers from this browser?"),
    "solved": Message("page-word", "✓ Solved"),
    "solved_with_help": Message("page-word", "Solved with help"),
    "started": Message("page-word", "Started"),
    "right_count": Message("page-word", "{count} of {total} right"),
    "all_right": Message("page-word", "Every answer is right."),
    "score": Message("points", "Points"),
    "hint": Message("page-word", "Hint"),
    "step": Message("page-word", "Step {count}"),
    "next_step": Message("page-word", "Show the next step"),
    "whole_solution": Message("page-word", "Show the whole solution"),
    "explore": Message("page-word", "Move the mechanism"),
    "how_to_move": Message("page-word", "Drag any moving part, or use the slider."),
    "polygon_key": Message(
        "page-word",
        "Velocity polygon. Absolute velocities, in blue, start at the pole. Relative ones, in orange, join their tips.",
    ),
    "position": Message("page-word", "Position of the driver"),
    "set_moving": Message("set-it-moving", "Set it moving"),
    "as_given": Message("page-word", "Back to the start"),
    "symbols": Message("page-word", "Symbols"),
    "sine": Message("sine-key", "sin"),
    "zeros": Message("page-word", "Fill the empty entries with 0"),
    "one_line": Message("page-word", "Type it all in one box"),
    "no_grid": Message(
        "page-word",
        "This text does not split into entries, so it stays as you typed it. Erase it to use the boxes.",
    ),
    "saving": Message("page-word", "Saving…"),
    "draft_saved": Message("page-word", "Draft saved"),
    "not_saved": Message("page-word", "Not saved yet. Keep this page open: it will try again."),
    "page_gone": Message(
        "page-word", "Not saved: this page has run out. Copy your latest answers, and open your sheet again."
    ),
    "files": Message("page-word", "Files"),
    "no_answer": Message("no-answer", "blank"),
    "check": Message("check", "Check"),
    "save": Message("save", "Save"),
    "hand_in": Message("hand-in", "Hand in"),
    "download": Message("download", "Download my answers"),
    "upload": Message("upload", "Load the file"),
    "file": Message("file", "Fill the page from your PDF or your answer file"),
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
        "That is too large: the limit is 1 MB, or 15 MB for a PDF. "
        "Nothing was loaded or handed in. Choose the answer file, or none.",
    ),
    429: Message(
        "429", "Too many requests, so nothing was checked or handed in. Wait a minute, then try again."
    ),
}
_SESSION_OVER = Message(
    "404",
    "There is no such page, or your session is over. Open the activity again in your LMS: what was saved is kept.",
)
_OTHER_ERROR = Message(
    "error",
    "That could not be done, and nothing was handed in. Go back and try again, or tell your instructor.",
)
_SAVED = Message("saved", "The answers that you typed were saved.")
_UNSAVED = Message("unsaved", "These answers could not be saved. Copy them before you leave this page.")


def render(template: str, language: Language, **context: object) -> str:
    """A whole page in this language."""
    return render_template(template, language=language, say=words(language), **context)


@cache
def words(language: Language) -> dict[str, str]:
    """The labels in this language, by the names that the templates use."""
    return {key: phrase.say(language) for key, phrase in _WORDS.items()}


def explanation(status: int | None, *, is_launched: bool = False) -> Message:
    """What a visitor is told about an HTTP error. `is_launched` says that they may have come from an LMS."""
    if status == 404 and is_launched:
        return _SESSION_OVER
    return _ERRORS.get(status or 0, _OTHER_ERROR)


def fate_of_answers(*, saved: bool, unsaved: bool) -> Message | None:
    """What the page of an error says about the answers in its request, if it had any."""
    if saved:
        return _SAVED
    return _UNSAVED if unsaved else None
