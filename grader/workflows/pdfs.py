"""Write a PDF for each student, be it a sheet or feedback."""

from collections.abc import Callable, Iterable
from pathlib import Path

from grader.files.writing import write_files
from grader.messages.excerpts import some
from grader.render.blocks import Page
from grader.render.pdf import to_pdfs


def write_pdfs(pages: Iterable[tuple[str, Page]], path_of: Callable[[str], Path], remedy: str) -> list[str]:
    """`pages` come with their students' ids. Returns a warning, ending in `remedy`, if any prints with boxes."""
    boxes = []
    for who, pdf in to_pdfs(pages):
        write_files({path_of(who): pdf.data}, durable=False)
        boxes += [] if pdf.complete else [who]
    return (
        [f"No font on this computer has some characters in the PDF of {some(boxes)}. {remedy}"]
        if boxes
        else []
    )
