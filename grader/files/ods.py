"""LibreOffice's .ods, read here for the same reasons as .xlsx."""

from collections.abc import Callable, Iterator, Mapping
from xml.etree.ElementTree import Element

from grader.files.cells import Failure, Moment, Row, Sheet, Struck, Unsaved, lowered, number_cell, raised
from grader.files.file_errors import MAX_COLUMNS, MAX_ROWS, ROWS, check_limit
from grader.files.package import Package, attributes, local_name

CONTENT = "content.xml"
# For each style that changes what a text says, the function that changes it.
_Settings = Mapping[str, Callable[[str], str]]


def read_ods(package: Package) -> list[Sheet]:
    """The sheets of an .ods file."""
    root = package.part(CONTENT)
    looks = {
        attributes(style).get("name", ""): {k: v for part in style for k, v in attributes(part).items()}
        for style in root.iterfind("{*}automatic-styles/{*}style")
    }
    settings = {name: setting for name, look in looks.items() if (setting := _setting(look))}
    sheets = []
    for table in root.iterfind("{*}body/{*}spreadsheet/{*}table"):
        about = attributes(table)
        hidden = looks.get(about.get("style-name", ""), {}).get("display") == "false"
        sheets.append(Sheet(about.get("name", ""), list(_rows(table, package, settings)), hidden))
    return sheets


def _setting(look: Mapping[str, str]) -> Callable[[str], str] | None:
    if look.get("text-line-through-style", "none") != "none":
        return _struck_out
    position = look.get("text-position", "0")
    if position.startswith("0"):
        return None
    return lowered if position.startswith(("-", "sub")) else raised


def _struck_out(text: str) -> str:
    return ""


def _column_styles(table: Element) -> list[str]:
    """The style of each column's cells, unless they name their own."""
    styles: list[str] = []
    for column in table.iterfind(".//{*}table-column"):
        repeats = min(_repeats(column, "columns"), MAX_COLUMNS - len(styles))
        styles += [attributes(column).get("default-cell-style-name", "")] * repeats
    return styles


def _repeats(element: Element, what: str) -> int:
    return max(1, int(attributes(element).get(f"number-{what}-repeated", 1)))


def _rows(table: Element, package: Package, settings: _Settings) -> Iterator[Row]:
    number, defaults = 1, dict(enumerate(_column_styles(table)))
    for row in table.iterfind(".//{*}table-row"):
        cells: list[str] = []
        column = 0
        for element in row:
            repeats = _repeats(element, "columns")
            if (cell := _cell(element, settings)).strip():
                for step in range(repeats):
                    style = attributes(element).get("style-name") or defaults.get(column + step, "")
                    package.put(
                        cells, column + step, Struck(cell) if settings.get(style) is _struck_out else cell
                    )
            column += repeats
        repeats = _repeats(row, "rows")
        if cells:
            check_limit(repeats, MAX_ROWS, ROWS)
            package.spend(len(cells) * (repeats - 1), sum(map(len, cells)) * (repeats - 1))
            yield from (Row(number + step, cells) for step in range(repeats))
        number += repeats


def _cell(cell: Element, settings: _Settings) -> str:
    about = attributes(cell)
    kind = about.get("value-type")
    shown = "\n".join(_text(line, settings) for line in cell if local_name(line.tag) == "p")
    if kind == "error":
        return Failure(shown or "#N/A")
    if kind in ("date", "time"):
        return Moment(about.get("date-value", shown).replace("T", " ") or "########")
    if kind in ("float", "percentage", "currency") and "value" in about:
        return number_cell(float(about["value"]), len(shown) if shown.isdigit() else 0)
    if "formula" in about and kind is None and not len(cell):
        return Unsaved(about["formula"].removeprefix("of:") or "=")
    return shown


def _text(element: Element, settings: _Settings) -> str:
    if local_name(element.tag) in ("s", "tab", "line-break"):
        return " "
    text = (element.text or "") + "".join(_text(part, settings) + (part.tail or "") for part in element)
    setting = settings.get(attributes(element).get("style-name", ""))
    return setting(text) if setting else text
