"""The baseline for grading: read each file with pandas, merge with the key, and compare as text."""

import sys
from pathlib import Path

import pandas as pd

if __name__ == "__main__":
    folder, separator = Path(sys.argv[1]), sys.argv[2]
    answers = pd.concat(
        [pd.read_csv(path, sep=separator, dtype=str) for path in sorted((folder / "answers").iterdir())]
    )
    both = answers.merge(
        pd.read_csv(folder / "issued" / "instructor" / "key.csv", dtype=str), on=["student_id", "item"]
    )
    print((both["answer"] == both["value"]).groupby(both["student_id"]).sum())
