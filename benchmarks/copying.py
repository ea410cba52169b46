"""How many copiers the copy evidence finds: `python -m benchmarks.copying STUDENTS SEED...`.

These are the figures of docs/reports.md. The class is the one that the tests simulate.
"""

import sys
import tempfile
from collections import Counter
from pathlib import Path

from tests.helpers import Course
from tests.reports.simulated_class import add_copiers, as_typed, honest_class

COPIERS: dict[str, dict[str, object]] = {
    "everything": {},
    "two figures": {"figures": (2,)},
    "retouched": {"figures": (4,), "retouch": 0.005},
    "pump only": {"copied": ("P1",)},
    "rotor only": {"copied": ("P2",)},
}
_STUDENTS_IN_A_FILE = 1000


def measure(folder: Path, students: int, seed: str) -> None:
    """Grade one class, and print how many pairs of each kind were listed."""
    course = Course(folder, students, seed=seed)
    answers, count = honest_class(course, seed), min(20, students // 25)
    kinds: dict[frozenset[str], str] = {}
    for start, (kind, options) in enumerate(COPIERS.items()):
        group = {who: answers[who] for who in course.ids[start :: len(COPIERS)]}
        kinds |= dict.fromkeys(map(frozenset, add_copiers(group, seed, count, **options)), kind)
    typed = list(as_typed(answers).items())
    files = [
        course.hand_in(dict(typed[start : start + _STUDENTS_IN_A_FILE]), f"{start}.csv")
        for start in range(0, len(typed), _STUDENTS_IN_A_FILE)
    ]
    course.grade(*files)
    pairs = [frozenset((row["student_id"], row["other_id"])) for row in course.report("similarity")]
    found = Counter(kinds.get(pair, "honest") for pair in pairs)
    print(f"seed {seed}, of {count}:", {kind: found[kind] for kind in (*COPIERS, "honest")}, flush=True)


if __name__ == "__main__":
    for seed in sys.argv[2:]:
        with tempfile.TemporaryDirectory() as scratch:
            measure(Path(scratch), int(sys.argv[1]), seed)
