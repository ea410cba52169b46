"""The note on a problem that is printed in another language than its sheet's, because its author wrote only that one."""

from grader.bank.texts import is_on_the_sheet, untranslated
from grader.messages.message import Message
from grader.render.blocks import Block, paragraph, styled
from grader.render.view import View

# By whether the text is in English, and whether all of it is.
_NOTES = {
    (False, True): Message("only-in", "This problem is available only in Spanish."),
    (False, False): Message("only-in", "Some of what follows is available only in Spanish."),
    (True, True): Message("only-in", "This problem is available only in English."),
    (True, False): Message("only-in", "Some of what follows is available only in English."),
}


def language_note(view: View, *, of_the_solution: bool = False) -> list[Block]:
    """The note for the statement or for the worked solution, if it needs one."""
    places, drawn = untranslated(view.case, view.language), view.variant.questions.values()
    shown = [
        place
        for place in places
        if (place[0] != "questions" or place[1] in drawn)
        and (
            place[-1] == "why"
            if of_the_solution
            else is_on_the_sheet(place) and place[-1] not in ("why", "else")
        )
    ]
    if not shown:
        return []
    note = _NOTES[view.language == "es", ("text",) in shown and not drawn]
    return [paragraph([styled("aside", note.say(view.language))], keep_with_next=True)]
