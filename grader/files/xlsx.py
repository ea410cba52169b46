"""Excel's .xlsx.

python-calamine reads an error or an uncalculated formula as a blank, and reserves memory for the whole
rectangle around the cells, so that one far cell can take gigabytes. Hence this reader.
"""

import posixpath
import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from grader.files.cells import (
    Failure,
    Moment,
    Row,
    Sheet,
    Struck,
    Unsaved,
    lowered,
    moment_cell,
    number_cell,
    raised,
)
from grader.files.package import Package, attributes

WORKBOOK = "xl/workbook.xml"
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]|general|standard|estándar', re.IGNORECASE)
_DATE = -1


def read_xlsx(package: Package) -> list[Sheet]:
    """The sheets of an .xlsx file."""
    return list(_Workbook(package).sheets())


class _Workbook:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._root = package.part(WORKBOOK)
        links = package.part("xl/_rels/workbook.xml.rels")
        self._paths = {link.get("Id"): _path(link) for link in links}
        parts = {posixpath.basename(link.get("Type", "")): _path(link) for link in links}
        strings, styles = (
            package.part(parts[kind]) if parts.get(kind, "") in package else Element(kind)
            for kind in ("sharedStrings", "styles")
        )
        self._strings = [_text(string) for string in strings.iterfind("{*}si")]
        self._styles = _styles(styles)
        self._struck = _struck_styles(styles)
        self._epoch = datetime(1904, 1, 1) if self._is_on("date1904") else datetime(1899, 12, 30)
        self._uncalculated = self._is_on("fullCalcOnLoad")

    def _is_on(self, setting: str) -> bool:
        return any(child.get(setting) in ("1", "true") for child in self._root)

    def sheets(self) -> Iterator[Sheet]:
        for sheet in map(attributes, self._root.iterfind("{*}sheets/{*}sheet")):
            if sheet.get("id"):
                rows = list(self._rows(self._package.part(self._paths[sheet["id"]])))
                yield Sheet(sheet["name"], rows, sheet.get("state", "visible") != "visible")

    def _rows(self, sheet: Element) -> Iterator[Row]:
        space = sheet.tag[: sheet.tag.find("}") + 1]
        number = 0
        for row in sheet.iterfind(f"{space}sheetData/{space}row"):
            number = int(row.get("r", number + 1))
            cells: list[str] = []
            column = -1
            for element in row:
                column = _column(element.get("r", "")) if "r" in element.attrib else column + 1
                if len(element) and (cell := self._cell(element, space)).strip():
                    is_struck = element.get("s") in self._struck
                    self._package.put(cells, column, Struck(cell) if is_struck else cell)
            if cells:
                yield Row(number, cells)

    def _cell(self, cell: Element, space: str) -> str:
        kind, value = cell.get("t", "n"), cell.findtext(space + "v")
        if kind == "inlineStr":
            return "".join(_text(string) for string in cell.iterfind(space + "is"))
        formula = cell.findtext(space + "f")
        if formula is not None and self._lacks_result(kind, value):
            return Unsaved("=" + formula)
        if not value:
            return ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "n":
            return self._number(float(value), self._styles.get(cell.get("s", "0"), 0))
        if kind == "b":
            return "FALSE" if value == "0" else "TRUE"
        if kind == "e":
            return Failure(value)
        return Moment(value) if kind == "d" else value

    def _lacks_result(self, kind: str, value: str | None) -> bool:
        """Libraries that cannot calculate save no result, or a zero and a request to recalculate."""
        return value is None or (not value and kind != "str") or (value == "0" and self._uncalculated)

    def _number(self, value: float, style: int) -> str:
        if style != _DATE:
            return number_cell(value, style)
        try:
            return moment_cell(self._epoch + timedelta(seconds=round(value * 86400)))
        except (OverflowError, ValueError):
            return Moment("########")


def _path(link: Element) -> str:
    return posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")


def _column(reference: str) -> int:
    letters = re.match(r"[A-Z]{1,3}(?![A-Z])", reference.upper())
    if not letters:
        raise ValueError(reference)
    index = 0
    for letter in letters[0]:
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def _text(string: Element) -> str:
    """The text of a string, without the runs that are struck through."""
    pieces = []
    for child in string:
        if child.tag.endswith("}t"):
            pieces.append(child.text or "")
        elif child.tag.endswith("}r"):
            pieces.append(_run(child))
    return re.sub(r"_x(00[0-9A-F]{2})_", lambda code: chr(int(code[1], 16)), "".join(pieces))


def _run(run: Element) -> str:
    """A run set as a superscript becomes a power, or 10³ would read as 103."""
    text, font = run.findtext("{*}t", ""), run.find("{*}rPr")
    if font is None:
        return text
    if _is_struck(font):
        return ""
    if font.find("{*}vertAlign[@val='superscript']") is not None:
        return raised(text)
    return text if font.find("{*}vertAlign[@val='subscript']") is None else lowered(text)


def _is_struck(font: Element) -> bool:
    return any(strike.get("val") not in ("0", "false") for strike in font.iterfind("{*}strike"))


def _struck_styles(styles: Element) -> set[str]:
    fonts = {str(index) for index, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    formats = styles.iterfind("{*}cellXfs/{*}xf") if fonts else ()
    return {str(index) for index, style in enumerate(formats) if style.get("fontId") in fonts}


def _styles(styles: Element) -> dict[str, int]:
    """For each style: _DATE, or the digits to which it pads a whole number (ids keep their zeros so)."""
    kinds = dict.fromkeys(map(str, _BUILT_IN_DATES), _DATE)
    for number_format in styles.iterfind("{*}numFmts/{*}numFmt"):
        code = _LITERALS.sub("", number_format.get("formatCode", "")[:255])
        padding = len(code) if set(code) == {"0"} else 0
        kinds[number_format.get("numFmtId", "")] = _DATE if re.search("(?i)[dmyhs]", code) else padding
    formats = styles.iterfind("{*}cellXfs/{*}xf")
    return {str(index): kinds.get(style.get("numFmtId", "0"), 0) for index, style in enumerate(formats)}
