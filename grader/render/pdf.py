"""PDF, through Typst's wheel: no LaTeX, and no fonts but its own unless a text needs others."""

import io
import json
import os
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple, cast

import typst

from grader.messages.errors import GraderError
from grader.render.blocks import Page

TEMPLATE = Path(__file__).parent / "templates" / "page.typ"
_MOST_THREADS = 8
_own = threading.local()


class Pdf(NamedTuple):
    data: bytes
    complete: bool
    """False if some character is in no font on this machine, and prints as a box."""


def typst_input(page: Page) -> dict[str, str]:
    return {"page": json.dumps(page, default=lambda animation: None)}


def to_pdf(page: Page) -> Pdf:
    inputs = typst_input(page)
    # Only under PDF/A does Typst report a missing glyph.
    for system_fonts in (False, True):
        try:
            return Pdf(_compile(inputs, system_fonts, archival=True), complete=True)
        except typst.TypstError:
            continue
    return Pdf(_compile(inputs, system_fonts=True, archival=False), complete=False)


def to_pdfs(pages: Iterable[tuple[str, Page]]) -> Iterator[tuple[str, Pdf]]:
    """In order, each with its name. Typst works outside Python's lock, so threads keep every core busy."""
    threads = min(_MOST_THREADS, os.cpu_count() or 1)
    waiting: deque[tuple[str, Future[Pdf]]] = deque()

    def finish() -> tuple[str, Pdf]:
        name, future = waiting.popleft()
        return name, future.result()

    with ThreadPoolExecutor(threads) as pool:
        for name, page in pages:
            waiting.append((name, pool.submit(to_pdf, page)))
            if len(waiting) > 2 * threads:
                yield finish()
        while waiting:
            yield finish()


def converted(svg: str, form: Literal["pdf", "png"], dots_per_inch: float) -> bytes:
    template = TEMPLATE.with_name("picture.typ")
    return typst.compile(
        template, format=form, ppi=dots_per_inch, font_paths=_fonts(False), sys_inputs={"svg": svg}
    )


def joined(paths: Iterable[Path]) -> bytes:
    """Each document starts on a fresh leaf, so that the whole prints on both sides."""
    from pypdf import PdfWriter
    from pypdf.errors import PyPdfError

    writer, data = PdfWriter(), io.BytesIO()
    for path in paths:
        if len(writer.pages) % 2:
            writer.add_blank_page()
        try:
            writer.append(io.BytesIO(path.read_bytes()), import_outline=False)
        except PyPdfError:
            raise GraderError(
                f"{path}: is damaged. Delete it, and run generate again to write it anew."
            ) from None
    writer.write(data)
    return data.getvalue()


def _compile(inputs: dict[str, str], system_fonts: bool, archival: bool) -> bytes:
    compilers: dict[bool, typst.Compiler] = vars(_own).setdefault("compilers", {})
    if system_fonts not in compilers:
        compilers[system_fonts] = typst.Compiler(
            TEMPLATE, root=TEMPLATE.parent, font_paths=_fonts(system_fonts)
        )
    pdf = compilers[system_fonts].compile(
        sys_inputs=inputs, pdf_standards="a-2b" if archival else None, pdf_tags=False
    )
    return cast(bytes, pdf)


@cache
def _fonts(system_fonts: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=system_fonts)
