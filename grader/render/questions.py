"""A problem's questions: each part's sentence, and under it each item with its box."""

from collections.abc import Iterator, Sequence
from string import ascii_lowercase

from grader.answers.slot import CHOICE_KINDS, Slot
from grader.bank.problem import Item
from grader.course.record import Line
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.units import Unit
from grader.render.blocks import Block, QuestionBlock, Rich, answer_box, paragraph, styled
from grader.render.conventions import UsualBands, item_name, part_notes, sense_arrow
from grader.render.marksheet import points_text
from grader.render.math import fence, row
from grader.render.statement import figures_and_data, plural_count
from grader.render.view import View

_DEGREES = Message("degrees", "degrees")
_SEVERAL = Message("several", " Give all the right letters.")
_POINTS = Message("points-short", "{points} pt", "{points} pts")
# The width of a problem's boxes in mm, by the most entries that stand side by side in one.
_WIDTHS = {0: 0, 1: 40, 2: 48, 3: 60, 4: 64}


def question_blocks(view: View, lines: Sequence[Line], usual: UsualBands) -> Iterator[Block]:
    """The blocks that follow a problem's statement. `usual` has the tolerances that go without saying."""
    order = list(view.problem.letters)
    lines = sorted(lines, key=lambda line: order.index(line.item.name))
    width = _WIDTHS[max(map(_entries_across, lines))]
    for part, text in part_statements(view, lettered=lines[0].number == lines[0].id):
        yield from text
        own = [line for line in lines if line.item.part == part]
        shared, notes = part_notes(view, own, usual)
        for line in own:
            yield from (note for note in shared if note["items"][0] == line.id)
            yield _question(view, line, notes[line.id], width)


def part_statements(view: View, *, lettered: bool) -> Iterator[tuple[str, list[Block]]]:
    """Each part that has an item, with its text and its own data. A problem with no parts has one, with no text.

    Parts are `lettered` only where items have no numbers, since b) would be taken for item 2b.
    """
    parts = view.case.spec.parts
    used = [part for part in parts if any(item.part == part for item in view.case.items.values())]
    for place, part in enumerate(used):
        blocks = view.paragraphs(parts[part], keep_with_next=True)
        if lettered:
            lead: Rich = [styled("strong", f"{ascii_lowercase[place % 26]}) ")]
            if blocks and blocks[0]["kind"] == "paragraph":
                blocks[0] = paragraph(lead + blocks[0]["text"], keep_with_next=True)
            else:
                blocks.insert(0, paragraph(lead, keep_with_next=True))
        yield part, blocks + figures_and_data(view, part)
    if not parts:
        yield "", []


def _entries_across(line: Line) -> int:
    box = answer_box(line.id, line.number, line.item.slot)
    if box["kind"] in CHOICE_KINDS:
        return 0
    return box["shape"][0] if box["shape"] and not box["wide"] else 1


def _question(view: View, line: Line, notes: Rich, width: float) -> QuestionBlock:
    item, language, has_number = line.item, view.language, line.number != line.id
    text: Rich = [] if has_number else [item_name(line.id), " "]
    text += view.rich(item.label)
    if item.slot.kind == "choices":
        text.append(_SEVERAL.say(language))
    if arrow := sense_arrow(item):
        text.append(f" ({arrow}+)")
    if notes:
        text.append(styled("note", *notes[1:]))
    points = _POINTS.fill(count=plural_count(line.points), points=points_text(line.points, language))
    return QuestionBlock(
        kind="question",
        item=line.id,
        number=line.number if has_number else "",
        text=text,
        options=[view.rich(option) for option in item.slot.options],
        symbol=_symbol(view, item),
        box=answer_box(line.id, line.number, item.slot),
        width=width,
        unit=unit_asked(item.slot, language),
        aside=points.say(language),
    )


def _symbol(view: View, item: Item) -> Rich:
    """What stands before the box. The magnitude of a speed, a force or the like is between bars."""
    slot = item.slot
    if not item.symbol or slot.kind in (*CHOICE_KINDS, "equations"):
        return []
    symbol = view.symbol(item.name)
    is_barred = slot.sense == "magnitude" and _has_a_sense(slot.unit)
    return [row(fence(symbol, "||") if is_barred else symbol, ["o", "="])]


def _has_a_sense(unit: Unit) -> bool:
    """A motion, a force and a torque have one. A frequency, an energy, a stiffness and a power do not."""
    length, mass, time, angle = unit.dimension[:4]
    is_load = (time, angle) == (-2, 0) and length in (1, 2)
    return time < 0 and (is_load or not mass) and not unit.text.endswith(("J", "Hz"))


def unit_asked(slot: Slot, language: Language) -> str:
    """The unit that is printed beside an answer's box."""
    if slot.kind == "equations":
        return ""
    if slot.mixed_units:
        return "SI"
    return _DEGREES.say(language) if slot.unit.text == "deg" else slot.unit.pretty
