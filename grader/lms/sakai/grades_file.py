"""The table of submissions at the top of Sakai's download."""

from functools import lru_cache
from typing import NamedTuple

from grader.files.file_errors import FileError
from grader.files.formats import open_content
from grader.files.grid import find_tables
from grader.files.text import fold, tidy
from grader.lms.file_names import ReadBeside
from grader.lms.gradebook import padded

GRADES_FILES = ("grades.csv", "grades.xls", "grades.xlsx")
_LATE = ("late", "tarde")


class Listing(NamedTuple):
    """What the table says about one account."""

    display_id: str = ""
    time: str = ""
    is_late: bool = False


def listing_of(account: str, folder: str, read_beside: ReadBeside) -> Listing:
    """An account's row in the table that lies in `folder`. It is empty if there is none."""
    for name in GRADES_FILES:
        if content := read_beside(folder + name):
            return _listings(content).get(account, Listing())
    return Listing()


@lru_cache(maxsize=4)
def _listings(content: bytes) -> dict[str, Listing]:
    """The columns keep their order in every language: two ids, two names, the grade, the time and the lateness."""
    try:
        tables = find_tables(open_content(content), lambda cells: 5 * (len(cells) > 4 and cells[1] == "ID"))
    except FileError:
        return {}
    rows = (list(map(tidy, padded(row.cells, 7))) for table in tables for row in table.rows)
    return {cells[1]: Listing(cells[0], cells[5], fold(cells[6]) in _LATE) for cells in rows}
