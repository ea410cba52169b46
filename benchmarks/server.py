"""200 students open their page, press Check and hand in, each step all at once, on loopback."""

import csv
import shutil
import subprocess
import threading
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import numpy as np

from benchmarks.classes import answer, issue
from benchmarks.timing import GRADER, measure

STUDENTS = 200
PATIENCE = 120
STEPS = {"open": "no has entregado", "check": "Comprobado:", "hand-in": "justificante"}


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def class_checking(folder: Path) -> None:
    issue(folder, STUDENTS, "csv")
    answer(folder)
    issued, waits, together = (
        folder / "issued",
        defaultdict(list),
        threading.Barrier(STUDENTS, timeout=PATIENCE),
    )

    def student(link: dict[str, str]) -> None:
        answers = {
            row["item"]: row["answer"] for row in _rows(folder / "answers" / f"{link['student_id']}.csv")
        }
        for step, expected in STEPS.items():
            data = None if step == "open" else urlencode({**answers, "action": step}).encode()
            together.wait()
            began = time.perf_counter()
            with build_opener(ProxyHandler({})).open(link["url"], data, PATIENCE) as reply:
                assert expected in reply.read().decode(), step
            waits[step].append(time.perf_counter() - began)

    measure(
        *GRADER,
        "grade",
        shutil.copytree(issued, folder / "by-file"),
        folder / "answers",
        "--feedback",
        "none",
    )
    with subprocess.Popen(
        [*GRADER, "serve", issued, "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            next(line for line in server.stdout if line.startswith("Serving"))
            with ThreadPoolExecutor(STUDENTS) as pool:
                list(pool.map(student, _rows(issued / "instructor" / "links.csv")))
        finally:
            server.kill()
    measure(*GRADER, "grade", issued, "--feedback", "none")
    assert _rows(issued / "reports" / "items.csv") == _rows(folder / "by-file" / "reports" / "items.csv")
    for step, seconds in waits.items():
        middle, most = np.percentile(seconds, [50, 95])
        print(
            f"server, {len(seconds)} at once, {step}: median {middle:.1f} s, 95% {most:.1f} s, longest {max(seconds):.1f} s."
        )
    print("  No request failed. After a kill, every mark equals that of the same answers sent as files.")
