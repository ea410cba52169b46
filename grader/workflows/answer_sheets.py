"""Print the answer sheets of an exam on paper, and keep the layout that they are read by."""

from collections.abc import Collection, Iterator

from grader.course.paper.arrange import PAGE_SIZES, arrange, unfitting
from grader.course.paper.layout import Layout
from grader.course.record import Record
from grader.files.writing import write_files
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.layouts import layouts_file, load_layouts

# There is a spare sheet for every ten students, within these limits.
_FEWEST_SPARES, _MOST_SPARES = 3, 50
_NEW_PAGES = Message(
    "new-answer-sheets", "The answer sheets of the new students are pages {first} to {last} of {path}."
)
_NEW_LAYOUT = Message(
    "new-layout",
    "The answer sheets have been laid out again, for other keys or other paper. Those already printed can still be read.",
)
_NO_FIT = Message(
    "key-does-not-fit",
    "The key of {items} does not fit the boxes that were printed, for some students. "
    "Look at how they wrote it, and consider voiding it.",
)
_NO_GLYPHS = Message(
    "missing-glyphs", "No font on this computer has some characters in {path}. The sheets can still be read."
)


def write_answer_sheets(record: Record, folder: Folder, added: Collection[str] = ()) -> list[Message]:
    """Write instructor/answer-sheets.pdf if it is missing or out of date, and return notes.

    `added` are the newcomers, who come last.
    """
    from grader.render.answer_sheet import answer_sheets

    layouts, notes = load_layouts(folder), []
    layout = layouts[-1] if layouts and _serves(layouts[-1], record) else arrange(record)
    if [layout] != layouts[-1:]:
        if layouts:
            notes.append(_NEW_LAYOUT)
        # A sheet must never exist without its layout.
        kept = [*(old for old in layouts if old != layout), layout]
        write_files(layouts_file(folder, kept), dropping=[folder.answer_sheets])
    if folder.answer_sheets.exists():
        return []
    students, pages = list(record.students), len(layout.pages)
    spares = min(max(len(students) // 10, _FEWEST_SPARES), _MOST_SPARES)
    pdf = answer_sheets(record, layout, students, spares)
    write_files({folder.answer_sheets: pdf.data}, durable=False)
    if 0 < len(added) < len(students):
        first = pages * (len(students) - len(added)) + 1
        notes.append(_NEW_PAGES.fill(first=first, last=pages * len(students), path=folder.answer_sheets))
    if not pdf.complete:
        notes.append(_NO_GLYPHS.fill(path=folder.answer_sheets))
    return notes


def keys_that_do_not_fit(record: Record, folder: Folder) -> Iterator[Message]:
    """A note, if a corrected key is one that its student could not have written."""
    layouts = load_layouts(folder)
    if layouts and (items := dict.fromkeys(item for _, item in unfitting(layouts[-1], record))):
        yield _NO_FIT.fill(items=some([record.item_numbers[item] for item in items]))


def _serves(layout: Layout, record: Record) -> bool:
    is_same_paper = (layout.width, layout.height) == PAGE_SIZES[record.letterhead.paper]
    return is_same_paper and not any(unfitting(layout, record))
