"""Time whole commands, as a user would wait for them."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

GRADER = (sys.executable, "-m", "grader")


class Cost(NamedTuple):
    seconds: float
    mebibytes: float
    """The peak of the largest process."""


def measure(*command: str | Path) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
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
