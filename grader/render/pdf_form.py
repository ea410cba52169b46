"""Turn the answer boxes of a compiled sheet into text fields.

Typst makes no fields, so answer_box.typ draws each box as a link, which gives its page and its rectangle.
"""

import hashlib
import math
import re
import zlib
from collections.abc import Mapping
from typing import NamedTuple

from grader.answers.field_names import FONT_NAME, BoxName, PageName, Stamp, box_name, page_name
from grader.answers.slot import CHOICE_KINDS, Slot
from grader.render.pdf_font import add_font
from grader.render.pdf_objects import (
    HEADER,
    NOTHING,
    Objects,
    listed,
    number_after,
    parse_objects,
    pdf_file,
    stream_data,
    text_string,
)

# A comment that ends the objects which are printed. No program that saves the file again keeps it.
FORM_FOLLOWS = b"%The form follows.\n"
LISTED_FIELDS = re.compile(rb"/Annots\[[\d R]*\]")

_LINK = re.compile(rb"/Rect\[([^\]]*)\].*/URI\(box:([\w-]+):(\d+)\)")
_MARGIN = 1.5  # points
# Flags of a field, and of its widget.
_READ_ONLY, _MULTILINE, _NO_SPELLING = 1, 1 << 12, 1 << 22
_HIDDEN, _PRINTED = 2, 4


class FormItem(NamedTuple):
    """One item of a sheet, as its fields need it."""

    id: str
    slot: Slot
    question: str
    """A reminder of what it asks, in plain text."""
    form: str
    """What `grader check` needs to read its answer."""


class SheetForm(NamedTuple):
    """Whose sheet it is, and its items by their ids."""

    stamp: Stamp
    items: Mapping[str, FormItem]


def with_fields(data: bytes, form: SheetForm) -> bytes:
    """Typst's PDF of a sheet, with a text field in place of each box's link."""
    objects = parse_objects(data)
    root, info = (number_after(key, objects.trailer) for key in (b"/Root", b"/Info"))
    _drop_archival_claim(objects, root)
    _add_keys(objects, info, b"/Keywords" + text_string(form.stamp.text))
    objects.bodies[-1] += FORM_FOLLOWS
    resources = objects.add(b"<</Font<</%b %d 0 R>>>>" % (FONT_NAME.encode(), add_font(objects)))
    writer = _FieldWriter(objects, form, resources)
    tree = objects.named(b"/Pages", objects.bodies[root - 1])
    fields = [
        field
        for count, page in enumerate(listed(b"/Kids", tree), 1)
        for field in writer.fill_page(page, count)
    ]
    about = b"<</Fields[%b]/DR %d 0 R/DA%b>>" % (_references(fields), resources, _lettering(0))
    _add_keys(objects, root, b"/AcroForm %d 0 R" % objects.add(about))
    # The stamp is also where it can be seen in a file that is cut short, or has been given a password.
    stamp = form.stamp.text.encode()
    own_id = text_string(form.stamp.text + hashlib.sha256(data).hexdigest()[:8])
    keys = b"/Root %d 0 R/Info %d 0 R/ID[%b%b]" % (root, info, own_id, own_id)
    return pdf_file(objects.bodies, keys, b"%b%%%b\n" % (HEADER, stamp))


class _FieldWriter(NamedTuple):
    objects: Objects
    form: SheetForm
    resources: int

    def fill_page(self, page: int, count: int) -> list[int]:
        """Give the page that is object `page` its fields, and return their numbers."""
        bodies, fields, forms, room = self.objects.bodies, [], {}, 0
        for link in listed(b"/Annots", bodies[page - 1]):
            ((rectangle, target, entry),) = _LINK.findall(bodies[link - 1])
            bodies[link - 1] = NOTHING
            if target == b"working":
                room = round(float(rectangle.split()[-1]))
                continue
            item = self.form.items[bytes(map(int, target.split(b"-"))).decode()]
            fields.append(self._add(page, _inside(rectangle), self._box(item, int(entry))))
            forms[item.id] = item.form
        fields.append(
            self._add(page, b"0 0 1 1", self._hidden(page, count, room, " ; ".join(forms.values())))
        )
        bodies[page - 1] = LISTED_FIELDS.sub(b"", bodies[page - 1])
        _add_keys(self.objects, page, b"/Annots[%b]" % _references(fields))
        return fields

    def _add(self, page: int, rectangle: bytes, keys: bytes) -> int:
        """A field and its widget are one object, which holds its font too, so that a page can be moved whole."""
        common = b"/Type/Annot/Subtype/Widget/FT/Tx/Border[0 0 0]/P %d 0 R/DR %d 0 R" % (page, self.resources)
        return self.objects.add(b"<<%b/Rect[%b]%b>>" % (common, rectangle, keys))

    def _box(self, item: FormItem, entry: int) -> bytes:
        slot = item.slot
        has_lines = slot.kind == "equations"
        shape = () if has_lines or math.prod(slot.shape) == 1 else slot.shape
        name = box_name(BoxName(self.form.stamp, item.id, shape, entry))
        unit = f" ({slot.unit.pretty})" if slot.unit.pretty else ""
        tooltip = f"{item.id} {_subscript(shape, entry)}· {item.question}{unit}"
        is_centred = slot.kind in CHOICE_KINDS or len(shape) == 2 or bool(shape and not slot.symbols)
        return b"/T%b/TU%b/F %d/Ff %d/Q %d/DA%b" % (
            text_string(name),
            text_string(tooltip),
            _PRINTED,
            _NO_SPELLING | (_MULTILINE if has_lines else 0),
            is_centred,
            _lettering(10 if has_lines else 0),
        )

    def _hidden(self, page: int, count: int, room: int, forms: str) -> bytes:
        content = stream_data(self.objects.named(b"/Contents", self.objects.bodies[page - 1]))
        name = PageName(self.form.stamp, zlib.crc32(content.strip()), len(self.form.items), room)
        # Resetting a form gives each field its default value.
        values = b"/V%b/DV%b" % ((text_string(forms),) * 2)
        flags = b"/F %d/Ff %d/DA%b" % (_HIDDEN, _READ_ONLY, _lettering(1))
        return b"/T%b/TU(grader)%b%b" % (text_string(page_name(name, count)), flags, values)


def _inside(rectangle: bytes) -> bytes:
    """A little smaller, so that what is typed keeps clear of the box's lines."""
    left, bottom, right, top = map(float, rectangle.split())
    return b"%.2f %.2f %.2f %.2f" % (left + _MARGIN, bottom + _MARGIN, right - _MARGIN, top - _MARGIN)


def _subscript(shape: tuple[int, ...], entry: int) -> str:
    """`[2] ` for a vector's second entry, `[2,3] ` in a matrix, and nothing for a lone box."""
    place = divmod(entry, shape[1]) if len(shape) == 2 else (entry,)
    return f"[{','.join(str(index + 1) for index in place)}] " if shape else ""


def _lettering(size: int) -> bytes:
    """Dark blue, like ink. At size 0, viewers shrink a long answer until it fits."""
    return b"(/%b %d Tf 0 0 0.5 rg)" % (FONT_NAME.encode(), size)


def _drop_archival_claim(objects: Objects, root: int) -> None:
    """A form with hidden fields is not PDF/A, and viewers open a file that claims to be so as read-only."""
    catalogue = objects.bodies[root - 1]
    if b"/Metadata " in catalogue:
        objects.bodies[number_after(b"/Metadata", catalogue) - 1] = NOTHING
    objects.bodies[root - 1] = re.sub(rb"/(?:Metadata|OutputIntents) \d+ 0 R", b"", catalogue)


def _add_keys(objects: Objects, number: int, keys: bytes) -> None:
    start, end, rest = objects.bodies[number - 1].rpartition(b">>")
    objects.bodies[number - 1] = start + keys + end + rest


def _references(numbers: list[int]) -> bytes:
    return b" ".join(b"%d 0 R" % number for number in numbers)
