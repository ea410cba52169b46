"""PDF, through Typst's wheel: no LaTeX, and no fonts but its own unless a text needs others."""

import json
from functools import cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, cast

import typst

from grader.render.block_heights import SCALES, block_heights
from grader.render.blocks import Page
from grader.render.leaves import LEAF_HEIGHTS, dealt_leaves
from grader.render.pdf_form import SheetForm, with_fields
from grader.render.text_beside import with_text_beside

TEMPLATE = Path(__file__).parent / "templates" / "page.typ"


class Pdf(NamedTuple):
    """A compiled document."""

    data: bytes
    complete: bool
    """False if some character is in no font on this machine, and prints as a box."""


def typst_input(page: Page) -> dict[str, str]:
    """The page as the template reads it: with no animation, and with any problems dealt onto leaves."""
    page, leaves = with_text_beside(page), list[dict[str, Any]]()
    if any("continued" in block for block in page["blocks"]):
        height = LEAF_HEIGHTS[page.get("paper", "a4")]
        leaves, rest = dealt_leaves(page["blocks"], block_heights(page, _measured), height)
        page = {**page, "blocks": rest}
    return {"page": json.dumps({**page, "leaves": leaves}, default=lambda animation: None)}


def to_pdf(page: Page, form: SheetForm | None = None) -> Pdf:
    """The page as a PDF, with fields to type in if it has a form. It is PDF/A if it has none, and is complete."""
    if not form:
        return _compiled(page, {})
    data, complete = _compiled(cast(Page, {**page, "stamp": form.stamp.text}), {"fields": "yes"})
    return Pdf(with_fields(data, form), complete)


def compiled_template(name: str, data: str) -> Pdf:
    """The PDF of another of our templates, which reads this JSON."""
    return _pdf_of({**_files(data), "main.typ": _templates()[name]}, {})


def converted(svg: str, form: Literal["pdf", "png"], dots_per_inch: float) -> bytes:
    """A drawing as a PDF or a PNG of its own size."""
    template = TEMPLATE.with_name("picture.typ")
    return typst.compile(
        template, format=form, ppi=dots_per_inch, font_paths=_fonts(False), sys_inputs={"svg": svg}
    )


def _compiled(page: Page, inputs: dict[str, str]) -> Pdf:
    return _pdf_of(_files(typst_input(page)["page"]), inputs)


def _pdf_of(files: Any, inputs: dict[str, str]) -> Pdf:
    def compile_with(system_fonts: bool, archival: bool) -> bytes:
        return typst.compile(
            files,
            font_paths=_fonts(system_fonts),
            sys_inputs=inputs,
            pdf_standards="a-2b" if archival else None,
            pdf_tags=False,
        )

    # Only under PDF/A does Typst report a missing glyph.
    for system_fonts in (False, True):
        try:
            return Pdf(compile_with(system_fonts, archival=True), complete=True)
        except typst.TypstError:
            continue
    return Pdf(compile_with(system_fonts=True, archival=False), complete=False)


def _measured(page: Page) -> list[list[float]]:
    files = _files(json.dumps({**page, "footer": "", "measuring": SCALES}))
    found = typst.query(files, "<heights>", field="value", one=True, font_paths=_fonts(False))
    return cast(list[list[float]], json.loads(found))


def _files(page: str) -> Any:
    """What Typst is given. Its package's type hints leave out this documented form."""
    # Typst remembers what it laid out for earlier pages, but only if their data comes as a file.
    return {**_templates(), "page.json": page.encode()}


@cache
def _templates() -> dict[str, bytes]:
    files = {path.name: path.read_bytes() for path in TEMPLATE.parent.glob("*.typ")}
    return {"main.typ": files.pop(TEMPLATE.name), **files}


@cache
def _fonts(system_fonts: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system_fonts)
