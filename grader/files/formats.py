"""Telling a file's format by its content, whatever its name says."""

import re
from io import BytesIO

from grader.files.cells import Sheet
from grader.files.file_errors import BYTES, MAX_FILE_BYTES, MAX_ROWS, ROWS, check_limit, damaged, empty
from grader.files.html import is_page, page_text
from grader.files.ods import CONTENT, read_ods
from grader.files.package import Package
from grader.files.text import DOCUMENT, decode, not_answers
from grader.files.xls import XLS_START, read_xls
from grader.files.xlsx import WORKBOOK, read_xlsx
from grader.files.zips import ZIP_STARTS, open_zip

_FENCE = re.compile(r"^```\w*(?=\r?$)", re.MULTILINE)


def open_content(data: bytes) -> str | list[Sheet]:
    """The sheets of a workbook, or the text of anything else."""
    if data.startswith((XLS_START, *ZIP_STARTS)):
        check_limit(len(data), MAX_FILE_BYTES, BYTES)
        sheets = read_xls(data) if data.startswith(XLS_START) else _zipped_sheets(data)
        check_limit(sum(len(sheet.rows) for sheet in sheets), MAX_ROWS, ROWS)
        if not any(sheet.rows for sheet in sheets):
            raise empty()
        return sheets
    text = decode(data)
    if is_page(text):
        # A page with drawings is the sheet itself, sent back.
        if "<svg" in text or "<math" in text:
            raise not_answers(DOCUMENT)
        text = page_text(text)
    if "```" in text:
        text = _FENCE.sub("", text)
    if not text.strip():
        raise empty()
    return text


def _zipped_sheets(data: bytes) -> list[Sheet]:
    package = Package(open_zip(BytesIO(data)))
    try:
        if WORKBOOK in package:
            return read_xlsx(package)
        if CONTENT in package and (sheets := read_ods(package)):
            return sheets
    except (LookupError, ValueError, RecursionError):
        raise damaged() from None
    raise not_answers(DOCUMENT)
