"""Type into a sheet as students' viewers do. Boxes are found by their tooltips: `P1.a`, or `P1.pair [2]`."""

import ctypes
import json
import os
import re
import shutil
import subprocess
from io import BytesIO
from pathlib import Path

import pypdfium2
import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject, TextStringObject
from pypdfium2 import raw

from tests.helpers import ROOT

PDFJS = Path(os.environ.get("GRADER_PDFJS", ROOT / "node_modules" / "pdfjs-dist"))

needs_pdfjs = pytest.mark.skipif(
    not (shutil.which("node") and PDFJS.is_dir()) and not os.environ.get("GRADER_NEEDS_PDFJS"),
    reason="pdf.js is not installed: see .ci/run",
)


def widgets(pdf):
    """Each answer box of a pypdf reader or writer, with its label and its page's index."""
    for index, page in enumerate(pdf.pages):
        for widget in (reference.get_object() for reference in page.get("/Annots", ())):
            if re.match(r"P\d+\.", widget.get("/TU", "")):
                yield widget["/TU"].split(" ·")[0], index, widget


def saved(writer):
    writer.write(data := BytesIO())
    return data.getvalue()


def with_pypdf(data, texts):
    """Sets the values and nothing else, which is quick."""
    writer = PdfWriter(clone_from=BytesIO(data))
    for label, _, widget in widgets(writer):
        if label in texts:
            widget[NameObject("/V")] = TextStringObject(texts[label])
    return saved(writer)


def with_pdfjs(data, texts, folder):
    """Firefox's viewer."""
    (folder / "before.pdf").write_bytes(data)
    command = [
        "node",
        Path(__file__).with_name("fill.mjs"),
        PDFJS,
        folder / "before.pdf",
        folder / "after.pdf",
    ]
    subprocess.run(command, input=json.dumps(texts).encode(), check=True, capture_output=True)
    return (folder / "after.pdf").read_bytes()


def with_pdfium(data, texts, flatten=False):
    """The viewer of Chrome and Edge: a click in each box, and then a keystroke for each character."""
    with pypdfium2.PdfDocument(data) as pdf:
        pdf.init_forms()
        pages = list(pdf)
        for label, index, widget in widgets(PdfReader(BytesIO(data))):
            if label in texts:
                _type(pdf.formenv, pages[index], widget["/Rect"], texts[label])
        for page in pages if flatten else ():
            raw.FPDFPage_Flatten(page, raw.FLAT_PRINT)
        pdf.save(result := BytesIO())
    return result.getvalue()


def _type(form, page, rectangle, text):
    left, bottom, right, top = map(float, rectangle)
    middle = ctypes.c_double((left + right) / 2), ctypes.c_double((bottom + top) / 2)
    for action in (raw.FORM_OnMouseMove, raw.FORM_OnLButtonDown, raw.FORM_OnLButtonUp):
        action(form, page, 0, *middle)
    raw.FORM_SelectAllText(form, page)
    for character in "\b" + text.replace("\n", "\r"):
        raw.FORM_OnChar(form, page, ord(character), 0)
    raw.FORM_ForceToKillFocus(form)


def merged(*documents):
    """Page by page, which leaves the form's own list of fields behind."""
    writer = PdfWriter()
    for data in documents:
        for page in PdfReader(BytesIO(data)).pages:
            writer.add_page(page)
    return saved(writer)


def boxes_for(key):
    """A row of key.csv as the text for each of its boxes."""
    item, value = key["item"], key["value"].removeprefix("'")
    if key["kind"] == "equations":
        return {item: value.replace("; ", "\n")}
    rows = [_entries(row[1:-1]) for row in _entries(value[1:-1])] if value.startswith("[[") else None
    if rows and len(rows) * len(rows[0]) > 1:
        return {f"{item} [{i},{j}]": text for i, row in enumerate(rows, 1) for j, text in enumerate(row, 1)}
    if len(_entries(value)) == 1 and value[0] in "([" and len(entries := _entries(value[1:-1])) > 1:
        return {f"{item} [{i}]": text for i, text in enumerate(entries, 1)}
    return {item: value}


def _entries(text):
    entries, depth = [""], 0
    for character in text:
        depth += (character in "([") - (character in ")]")
        if character == "," and depth == 0:
            entries.append("")
        else:
            entries[-1] += character
    return [entry.strip() for entry in entries]
