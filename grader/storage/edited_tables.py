"""Add rows to the instructor's tables of decisions and take rows out, leaving the rest as it was typed."""

import codecs
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Literal

from grader.files.file_errors import FileError
from grader.files.tables import NamedRow, instructor_file, read_records, whole_table
from grader.files.writing import as_text, csv_for_excel, raw_csv_bytes
from grader.messages.language import Language
from grader.messages.message import Message, uses_decimal_comma
from grader.storage.folder import Folder
from grader.storage.overrides import COLUMNS, STUDENT_HEADINGS
from grader.storage.times import EXTENSION_COLUMNS

TableName = Literal["overrides", "extensions", "times"]
Cells = dict[str, str]

TABLES: dict[TableName, Mapping[str, Sequence[str]]] = {
    "overrides": COLUMNS,
    "extensions": EXTENSION_COLUMNS,
    "times": {"student_id": STUDENT_HEADINGS, "time": ("hora", "fecha")},
}
_REQUIRED = ("student_id",)
_CANNOT_EDIT = Message(
    "cannot-edit", "cannot be changed without changing what its other rows say. Edit it by hand."
)


class DecisionTable:
    """One of the tables, as it now stands. One that does not exist has no rows."""

    def __init__(self, folder: Folder, name: TableName, language: Language) -> None:
        self.path: Path = folder.instructor / f"{name}.csv"
        self._columns, self._language = TABLES[name], language
        self._data = csv_for_excel([list(self._columns)], language)
        self.rows: list[NamedRow] = []
        if self.path.exists() and self.path.stat().st_size:
            with instructor_file(self.path) as self._data:
                self.rows = read_records(self._data, self._columns, _REQUIRED)

    def changed(self, added: Sequence[Cells], removed: Collection[int]) -> bytes:
        """The file's content with these rows at its end, and without the rows that have these numbers."""
        table, found = whole_table(self._data, self._columns, _REQUIRED)
        absent = [name for name in self._columns if name not in found]
        places = {**found, **{name: at for at, name in enumerate(absent, len(table.header))}}
        lines = [*(row.cells for row in table.above), table.header + absent]
        lines += [row.cells for row in table.rows if row.number not in removed]
        for cells in added:
            by_place = {places[name]: as_text(text) for name, text in cells.items()}
            lines.append([by_place.get(at, "") for at in range(len(table.header) + len(absent))])
        kept = [row.cells for row in self.rows if row.row not in removed]
        usual = ";" if uses_decimal_comma(self._language) else ","
        # Between commas, two cells may look like one number that was cut in two.
        for separator in (table.separator or usual, ";"):
            data = codecs.BOM_UTF8 + raw_csv_bytes(lines, separator)
            with suppress(FileError):
                read = [row.cells for row in read_records(data, self._columns, _REQUIRED)]
                if read[: len(kept)] == kept and len(read) == len(kept) + len(added):
                    return data
        with instructor_file(self.path):
            raise FileError(_CANNOT_EDIT)
