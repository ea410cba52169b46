"""Excel 97-2003 workbooks.

python-calamine reads them in a process of its own, because a damaged file can make it hang or abort.
Run as a module, this file is that process: the workbook on standard input, its cells as JSON on output.
"""

import json
import re
import struct
import subprocess
import sys
from datetime import date, datetime, time, timedelta
from io import BytesIO
from pathlib import Path

from grader.files.cells import Failure, Moment, NumberCell, Row, Sheet, moment_cell, number_cell, trimmed
from grader.files.file_errors import (
    CELLS,
    MAX_CELLS,
    MAX_FILE_BYTES,
    MB,
    UNPACKED_BYTES,
    check_limit,
    damaged,
    encrypted,
    too_large,
)
from grader.files.text import DOCUMENT, not_answers

XLS_START = b"\xd0\xcf\x11\xe0"
_SECONDS = 10
_MEMORY = 768 * MB
_ENCRYPTED, _TOO_LARGE = 3, 4
_KINDS: dict[str, type[str]] = {kind.__name__: kind for kind in (str, NumberCell, Moment, Failure)}
# calamine reads errors as blanks, so look for the records that hold one: BOOLERR, and FORMULA.
_ERROR_RECORD = re.compile(
    rb"\x05\x02\x08\x00(...\x00)..([\x00\x07\x0f\x17\x1d\x24\x2a])\x01"
    rb"|\x06\x00.[\x00-\x20](...\x00)..\x02\x00([\x00\x07\x0f\x17\x1d\x24\x2a])...\xff\xff",
    re.DOTALL,
)
_SHEET_START = re.compile(rb"\x09\x08\x10\x00\x00\x06\x10\x00")
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}


def read_xls(data: bytes) -> list[Sheet]:
    """The sheets of an .xls file."""
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise encrypted()
    if not any(f"{name}\0".encode("utf-16-le") in data for name in ("Workbook", "WORKBOOK", "Book")):
        raise not_answers(DOCUMENT) if "Document".encode("utf-16-le") in data else damaged()
    command = [sys.executable, "-m", __name__]
    try:
        done = subprocess.run(
            command, input=data, capture_output=True, timeout=_SECONDS, cwd=Path(__file__).parents[2]
        )
    except subprocess.TimeoutExpired:
        raise damaged() from None
    if done.returncode:
        known = {_ENCRYPTED: encrypted(), _TOO_LARGE: too_large(MAX_CELLS, CELLS)}
        raise known.get(done.returncode, damaged())
    check_limit(len(done.stdout), MAX_FILE_BYTES, UNPACKED_BYTES)
    return [
        Sheet(name, [Row(n, [_KINDS[kind](text) for kind, text in cells]) for n, cells in rows], hidden)
        for name, rows, hidden in json.loads(done.stdout)
    ]


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return number_cell(float(value))
    if isinstance(value, datetime):
        return moment_cell(value)
    return Moment(value) if isinstance(value, date | time | timedelta) else str(value)


def _mark_errors(grid: list[list[str]], records: bytes) -> None:
    for record in _ERROR_RECORD.finditer(records):
        row, column = struct.unpack("<HH", record[1] or record[3])
        grid.extend([] for _ in range(row + 1 - len(grid)))
        grid[row].extend([""] * (column + 1 - len(grid[row])))
        grid[row][column] = grid[row][column] or Failure(_ERRORS[ord(record[2] or record[4])])


def _print_cells(data: bytes) -> None:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        workbook = CalamineWorkbook.from_filelike(BytesIO(data))
    except PasswordError:
        sys.exit(_ENCRYPTED)
    worksheets = [about for about in workbook.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
    records = _SHEET_START.split(data)[1:]
    sheets, cells = [], 0
    for index, about in enumerate(worksheets):
        sheet = workbook.get_sheet_by_name(about.name)
        cells += (sheet.total_height + 1) * (sheet.total_width + 1)
        if cells > MAX_CELLS:
            sys.exit(_TOO_LARGE)
        grid = [[_cell(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
        _mark_errors(grid, records[index] if len(records) == len(worksheets) else data)
        rows = [[(type(cell).__name__, cell) for cell in trimmed(row)] for row in grid]
        numbered = [(number, row) for number, row in enumerate(rows, 1) if row]
        sheets.append((about.name, numbered, about.visible != SheetVisibleEnum.Visible))
    sys.stdout.write(json.dumps(sheets)[: MAX_FILE_BYTES + 1])


if __name__ == "__main__":
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
    _print_cells(sys.stdin.buffer.read())
