"""Time whole commands, as a user would wait for them."""

import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import mean
from typing import NamedTuple

GRADER = (sys.executable, "-m", "grader")


class Cost(NamedTuple):
    seconds: float
    mebibytes: float
    """The peak of the largest process."""


def measure(*command: str | Path, tree: Path | None = None) -> Cost:
    """What a command costs. It runs in `tree`, which for `python -m grader` chooses the version."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, cwd=tree)
    errors = process.stderr.read().decode() if process.stderr else ""
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    if status:
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{errors}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def report(work: str, ours: float, beside: str, theirs: float, most: float) -> None:
    verdict = "met" if ours <= most * theirs else "NOT met"
    print(
        f"{work}: {ours:.3g} s. {beside}: {theirs:.3g} s. Ratio {ours / theirs:.2f}, at most {most:g}: {verdict}.",
        flush=True,
    )


def report_rounds(work: str, rounds: list[tuple[float, float]], beside: str, most: float) -> None:
    """Report the means of several rounds, each of our time and the baseline's."""
    ours, theirs = map(mean, zip(*rounds, strict=True))
    report(work, ours, beside, theirs, most)
    ratios = [one / other for one, other in rounds]
    print(f"  Single rounds gave {min(ratios):.2f} to {max(ratios):.2f}.", flush=True)
