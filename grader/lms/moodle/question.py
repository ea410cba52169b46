"""One variant of a problem as a Moodle cloze question: the sheet's own blocks, with fields for its answer boxes."""

from collections.abc import Sequence

from grader.answers.slot import CHOICE_KINDS
from grader.course.record import Line, item_id
from grader.lms.moodle.cloze import ClozeQuestion, box_width, field_text, whole_weights, widened
from grader.lms.moodle.fields import fields_of
from grader.lms.moodle.html import moodle_html
from grader.lms.moodle.mistakes import Mistakes
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import printed
from grader.render.blocks import Block, Rich, notice
from grader.render.guide import marking_guide
from grader.render.plain import plain_text
from grader.render.sheet import problem_blocks
from grader.render.solution import solution_section
from grader.render.view import View

_BOXES_ACROSS = 3.6  # about as many as fit across a question at their full size
_NUMBERS = Message(
    "numbers",
    "Type one number in each box, in the unit shown, with no unit and no thousands separator. "
    "Use a decimal point, or a comma if your Moodle is in Spanish. Keep at least four significant figures.",
)
_FRACTIONS = Message("fractions", "Only where a fraction is asked for, type it in lowest terms, like -3/4.")
_NEGATIVE = Message(
    "negative", "A wrong choice from a list loses {share}% of its points, and a blank loses none."
)
_MATRIX = Message("matrix-boxes", "A {rows} × {columns} matrix: type one number in each box.")
_LIST = Message("list-boxes", "One value in each box, in order.")
_COMPONENTS = Message("list-boxes", "One signed component in each box, in the order of the axes.")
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
    width = box_width(field for own in fields.values() for field in own)
    for line in marked:
        texts = [field_text(widened(field, width), next(weights)) for field in fields[line.id]]
        boxes[line.id] = _laid_out(texts, line, view.language)
    return ClozeQuestion(
        f"{item_id(lines[0].position)} {number:03} {problem_title(view)}",
        moodle_html(_blocks(view, lines), boxes),
        moodle_html(solution_section(view), {}),
    )


def _laid_out(fields: Sequence[str], line: Line, language: Language) -> str:
    """A matrix keeps its rows, and a list is numbered downwards."""
    shape = line.item.slot.shape
    if len(fields) == 1:
        return fields[0]
    if len(shape) == 2:
        rows = [fields[start : start + shape[1]] for start in range(0, len(fields), shape[1])]
        hint = _MATRIX.fill(rows=shape[0], columns=shape[1])
    else:
        rows = [[f"{number}.", field] for number, field in enumerate(fields, 1)]
        hint = (
            _LIST if line.item.convention or shape[0] > 3 or line.item.slot.kind != "vector" else _COMPONENTS
        )
    # A question cannot style Moodle's boxes, but it can scale what holds them.
    zoom = f' style="zoom:{_BOXES_ACROSS / len(rows[0]):.2f}"' if len(rows[0]) > _BOXES_ACROSS else ""
    body = "".join(f"<tr><td>{'</td><td>'.join(row)}</td></tr>" for row in rows)
    return f"<small>{hint.say(language)}</small><table{zoom}>{body}</table>"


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
    said: list[Rich] = [[rule.say(view.language)] for rule in rules]
    said += marking_guide([line.item for line in lines], view.language)
    return [title, notice(said), *blocks] if said else [title, *blocks]
