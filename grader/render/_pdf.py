"""PDF, through Typst's wheel: no LaTeX, and no fonts but its own unless a text needs others."""

import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

import typst

from grader.render._blocks import Page

_TEMPLATE = Path(__file__).parent / "templates" / "pages.typ"


class Pdf(NamedTuple):
    data: bytes
    complete: bool
    """False if some character is in no font on this machine, and prints as a box."""


def to_pdf(pages: Sequence[Page], title: str) -> Pdf:
    inputs = {"pages": json.dumps(pages, default=lambda animation: None), "title": title}
    # Only under PDF/A does Typst report a missing glyph.
    for system_fonts in (False, True):
        try:
            return Pdf(_compile(inputs, system_fonts, archival=True), complete=True)
        except typst.TypstError:
            continue
    return Pdf(_compile(inputs, system_fonts=True, archival=False), complete=False)


def _compile(inputs: dict[str, str], system_fonts: bool, archival: bool) -> bytes:
    compiler = _compiler(system_fonts)
    return cast(
        bytes,
        compiler.compile(
            format="pdf", sys_inputs=inputs, pdf_standards="a-2b" if archival else None, pdf_tags=False
        ),
    )


@cache
def _compiler(system_fonts: bool) -> typst.Compiler:
    return typst.Compiler(
        _TEMPLATE, root=_TEMPLATE.parent, font_paths=typst.Fonts(include_system_fonts=system_fonts)
    )
