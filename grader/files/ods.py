"""LibreOffice's .ods, read here for the same reasons as .xlsx."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader.files.cells import Failure, Moment, Row, Sheet, Unsaved, number_cell, raised
from grader.files.file_errors import MAX_ROWS, ROWS, check_limit
from grader.files.package import Package, attributes, local_name

CONTENT = "content.xml"


def read_ods(package: Package) -> list[Sheet]:
    """The sheets of an .ods file."""
    root = package.part(CONTENT)
    looks = {
        attributes(style).get("name", ""): {k: v for part in style for k, v in attributes(part).items()}
        for style in root.iterfind("{*}automatic-styles/{*}style")
    }
    superscripts = {name for name, look in looks.items() if _is_raised(look.get("text-position", "0"))}
    sheets = []
    for table in root.iterfind("{*}body/{*}spreadsheet/{*}table"):
        about = attributes(table)
        hidden = looks.get(about.get("style-name", ""), {}).get("display") == "false"
        sheets.append(Sheet(about.get("name", ""), list(_rows(table, package, superscripts)), hidden))
    return sheets


def _is_raised(position: str) -> bool:
    return not position.startswith(("0", "-", "sub"))


def _repeats(element: Element, what: str) -> int:
    return max(1, int(attributes(element).get(f"number-{what}-repeated", 1)))


def _rows(table: Element, package: Package, superscripts: set[str]) -> Iterator[Row]:
    number = 1
    for row in table.iterfind(".//{*}table-row"):
        cells: list[str] = []
        column = 0
        for element in row:
            repeats = _repeats(element, "columns")
            if (cell := _cell(element, superscripts)).strip():
                for step in range(repeats):
                    package.put(cells, column + step, cell)
            column += repeats
        repeats = _repeats(row, "rows")
        if cells:
            check_limit(repeats, MAX_ROWS, ROWS)
            package.spend(len(cells) * (repeats - 1), sum(map(len, cells)) * (repeats - 1))
            yield from (Row(number + step, cells) for step in range(repeats))
        number += repeats


def _cell(cell: Element, superscripts: set[str]) -> str:
    about = attributes(cell)
    kind = about.get("value-type")
    shown = "\n".join(_text(line, superscripts) for line in cell if local_name(line.tag) == "p")
    if kind == "error":
        return Failure(shown or "#N/A")
    if kind in ("date", "time"):
        return Moment(about.get("date-value", shown).replace("T", " ") or "########")
    if kind in ("float", "percentage", "currency") and "value" in about:
        return number_cell(float(about["value"]), len(shown) if shown.isdigit() else 0)
    if "formula" in about and kind is None and not len(cell):
        return Unsaved(about["formula"].removeprefix("of:") or "=")
    return shown


def _text(element: Element, superscripts: set[str]) -> str:
    if local_name(element.tag) in ("s", "tab", "line-break"):
        return " "
    text = (element.text or "") + "".join(_text(part, superscripts) + (part.tail or "") for part in element)
    return raised(text) if attributes(element).get("style-name") in superscripts else text
