"""The figures of docs/reports.md: python -m tests.reports.measure STUDENTS SEED..."""

import sys
import tempfile
import time
from collections import Counter
from pathlib import Path
from unittest.mock import patch

from grader.workflows import grade as _grade
from tests.helpers import Course
from tests.reports.simulated_class import add_copiers, as_typed, honest_class

COPIERS = {
    "everything": {},
    "two figures": {"figures": (2,)},
    "retouched": {"figures": (4,), "retouch": 0.005},
    "pump only": {"copied": ("P1",)},
    "rotor only": {"copied": ("P2",)},
}
STAGES = ("copy_evidence", "class_statistics", "report_page", "workbook")


def timed(name, seconds):
    stage = getattr(_grade, name)

    def run(*arguments):
        start = time.process_time()
        result = stage(*arguments)
        seconds[name] = round(time.process_time() - start, 2)
        return result

    return run


def measure(course, seed):
    answers, kinds, seconds = honest_class(course, seed), {}, {}
    count = min(20, len(course.ids) // 25)
    for start, (kind, options) in enumerate(COPIERS.items()):
        group = {who: answers[who] for who in course.ids[start :: len(COPIERS)]}
        kinds |= dict.fromkeys(map(frozenset, add_copiers(group, seed, count, **options)), kind)
    with patch.multiple(_grade, **{name: timed(name, seconds) for name in STAGES}):
        course.grade(*(course.hand_in(part, f"{n}.csv") for n, part in enumerate(parts(as_typed(answers)))))
    pairs = [frozenset((row["student_id"], row["other_id"])) for row in course.report("similarity")]
    found = Counter(kinds.get(pair, "honest") for pair in pairs)
    print(
        f"seed {seed}, of {count}:", {kind: found[kind] for kind in (*COPIERS, "honest")}, seconds, flush=True
    )


def parts(answers, size=1000):
    entries = list(answers.items())
    return [dict(entries[start : start + size]) for start in range(0, len(entries), size)]


if __name__ == "__main__":
    for seed in sys.argv[2:]:
        with tempfile.TemporaryDirectory() as folder:
            measure(Course(Path(folder), int(sys.argv[1]), seed=seed), seed)
