import csv
import io
from random import Random

from grader.files.writing import csv_bytes, csv_cell


def test_a_row_joined_by_hand_is_what_the_csv_module_writes():
    dice = Random(6)
    for _ in range(2000):
        row = ["".join(dice.choices("a1.,;\"'\r\n\t =+-@é", k=dice.randrange(5))) for _ in range(3)]
        line = ",".join(map(csv_cell, row)) + "\r\n"
        assert line.encode() == csv_bytes([row])
        (back,) = csv.reader(io.StringIO(line, newline=""))
        assert all(read in (cell, "'" + cell) for read, cell in zip(back, row, strict=True))
        assert not any(cell.lstrip().startswith(("=", "@")) for cell in back)
