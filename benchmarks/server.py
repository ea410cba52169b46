"""200 students open their page, press Check and hand in, each step all at once, on loopback.

Then a long assignment is served from cold.
"""

import csv
import re
import shutil
import subprocess
import threading
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode, urljoin
from urllib.request import ProxyHandler, build_opener

import numpy as np

from benchmarks.classes import answer, issue, write_roster
from benchmarks.timing import GRADER, measure
from grader.bank.catalogue import problem_files

STUDENTS = 200
PROBLEMS, SECONDS_TO_START = 30, 3
PATIENCE = 120
STEPS = {"open": "no has entregado", "check": "Comprobado:", "hand-in": "justificante"}


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def serving(folder: Path) -> None:
    class_checking(folder)
    long_assignment(folder / "long")


def long_assignment(folder: Path) -> None:
    """How soon an assignment of many problems is served, and then how soon its first student has a page."""
    roster, assignment, issued = write_roster(folder, STUDENTS), folder / "long.yaml", folder / "issued"
    names = sorted(problem_files())
    chosen = [names[n * len(names) // PROBLEMS] for n in range(PROBLEMS)]
    assignment.write_text(f"id: long\ntitle: Long\nlanguage: es\nproblems: [{', '.join(chosen)}]\n")
    measure(*GRADER, "generate", assignment, "--roster", roster, "--out", issued, "--formats", "csv")
    began = time.perf_counter()
    with subprocess.Popen(
        [*GRADER, "serve", issued, "--port", "0"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            next(line for line in server.stdout if line.startswith("Serving"))
            started = time.perf_counter() - began
            assert STEPS["open"] in _fetch(_rows(issued / "instructor" / "links.csv")[0]["url"])
            shown = time.perf_counter() - began
        finally:
            server.kill()
    verdict = "met" if started < SECONDS_TO_START else "NOT met"
    print(f"server, {PROBLEMS} problems: serving after {started:.1f} s, under {SECONDS_TO_START}: {verdict}.")
    print(f"  The first student had their page after {shown:.1f} s.")


def _fetch(url: str) -> str:
    with build_opener(ProxyHandler({})).open(url, None, PATIENCE) as reply:
        return reply.read().decode()


def _late_figures(url: str) -> float:
    """The wait for a page and then for the figures that it left for the browser to ask for."""
    began = time.perf_counter()
    for address in re.findall(r'<img src="(\w+/figures/[^"]+)"', _fetch(url)):
        assert _fetch(urljoin(url, address)).startswith("<svg")
    return time.perf_counter() - began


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
                urls = [link["url"] for link in _rows(issued / "instructor" / "links.csv")]
                waits["every figure not yet drawn"] = list(pool.map(_late_figures, urls))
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
