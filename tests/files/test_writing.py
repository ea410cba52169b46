import csv
import io
from random import Random

import pytest

from grader.files.writing import csv_bytes, write_files
from grader.messages.errors import GraderError


def test_any_text_reads_back_from_a_csv_file_and_never_as_a_formula():
    dice = Random(6)
    for _ in range(2000):
        row = ["".join(dice.choices("a1.,;\"'\r\n\t =+-@é", k=dice.randrange(5))) for _ in range(3)]
        (back,) = csv.reader(io.StringIO(csv_bytes([row]).decode(), newline=""))
        assert all(read in (cell, "'" + cell) for read, cell in zip(back, row, strict=True))
        assert not any(cell.lstrip().startswith(("=", "@")) for cell in back)


def test_a_file_that_cannot_be_written_is_named_with_its_cause_in_each_language(tmp_path):
    (tmp_path / "taken").mkdir()
    with pytest.raises(GraderError) as caught:
        write_files({tmp_path / "taken": b"x"})
    message = caught.value.message
    assert message.say("en").startswith(f"{tmp_path / 'taken'}: cannot be written (")
    assert message.say("es").startswith(f"{tmp_path / 'taken'}: no se puede escribir (")
