"""One variant of a problem as a Moodle cloze question: the sheet's own blocks, with fields for its answer boxes."""

from collections.abc import Sequence

from grader.answers.slot import CHOICE_KINDS
from grader.course.record import Line, item_id
from grader.lms.moodle.cloze import ClozeQuestion, field_text, whole_weights
from grader.lms.moodle.fields import fields_of
from grader.lms.moodle.html import moodle_html
from grader.lms.moodle.mistakes import Mistakes
from grader.messages.message import Message
from grader.notation.numbers import printed
from grader.render.blocks import Block, notice
from grader.render.plain import plain_text
from grader.render.sheet import problem_blocks
from grader.render.solution import solution_section
from grader.render.view import View

_NUMBERS = Message(
    "numbers",
    "Type one number in each box, in the unit shown, with no unit and no thousands separator. "
    "Use a decimal point, or a comma if your Moodle is in Spanish. Keep at least four significant figures.",
)
_FRACTIONS = Message("fractions", "Only where a fraction is asked for, type it in lowest terms, like -3/4.")
_NEGATIVE = Message(
    "negative", "A wrong choice from a list loses {share}% of its points, and a blank loses none."
)
_NOT_MARKED = Message("not-marked", "Not marked here: work it out on paper.")


def problem_title(view: View) -> str:
    """The problem's title as plain text."""
    return plain_text(view.rich(view.case.spec.title))


def cloze_question(view: View, lines: Sequence[Line], mistakes: Mistakes, number: int) -> ClozeQuestion:
    """The question for one variant. A line that is worth no points is shown without a field."""
    marked = [line for line in lines if line.points]
    fields = {line.id: fields_of(view, line, mistakes.get(line.item.name, ())) for line in marked}
    weights = iter(
        whole_weights([line.points / len(fields[line.id]) for line in marked for _ in fields[line.id]])
    )
    boxes = {line.id: f"<em>{_NOT_MARKED.say(view.language)}</em>" for line in lines}
    for line in marked:
        boxes[line.id] = _laid_out([field_text(field, next(weights)) for field in fields[line.id]], line)
    return ClozeQuestion(
        f"{item_id(lines[0].position)} {number:03} {problem_title(view)}",
        moodle_html(_blocks(view, lines), boxes),
        moodle_html(solution_section(view), {}),
    )


def _laid_out(fields: Sequence[str], line: Line) -> str:
    """A matrix keeps its rows, and a list is numbered downwards."""
    shape = line.item.slot.shape
    if len(fields) == 1:
        return fields[0]
    if len(shape) == 2:
        rows = [fields[start : start + shape[1]] for start in range(0, len(fields), shape[1])]
    else:
        rows = [[f"{number}.", field] for number, field in enumerate(fields, 1)]
    return "<table>" + "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows) + "</table>"


def _blocks(view: View, lines: Sequence[Line]) -> list[Block]:
    title, *blocks = problem_blocks(view, lines)
    kinds = {line.item.slot.kind for line in lines if line.points}
    rules = [_NUMBERS] if kinds - set(CHOICE_KINDS) else []
    if "exact" in kinds:
        rules.append(_FRACTIONS)
    if view.problem.questions and (share := view.case.spec.negative):
        # The sheet's rule promises that a problem never scores below zero, which Moodle does not.
        del blocks[[block["kind"] for block in blocks].index("question") - 1]
        rules.append(_NEGATIVE.fill(share=printed(100 * share, view.language, 4)))
    notices = [notice([[rule.say(view.language)] for rule in rules])] if rules else []
    return [title, *notices, *map(_without_ids, blocks)]


def _without_ids(block: Block) -> Block:
    """Items' ids are for answer files, and the boxes need the room."""
    if block["kind"] != "table" or not block["header"]:
        return block
    return block | {"header": block["header"][1:], "rows": [cells[1:] for cells in block["rows"]]}
