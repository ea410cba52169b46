"""Every machine of the gallery, made into a problem and then checked, by the two commands with their default options."""

import json
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from grader.derive.gallery import gallery


def _run(*arguments: str | Path) -> tuple[float, subprocess.CompletedProcess[str]]:
    began = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "grader", *arguments], capture_output=True, text=True, check=False
    )
    return time.perf_counter() - began, done


def derived(folder: Path) -> None:
    making, checking, passed, warned = [], [], 0, 0
    for name, exhibit in gallery().items():
        asks = [word for output in exhibit.asked for word in ("--ask", output)]
        making.append(_run("bank", "new", name, "--from", name, *asks, "--out", folder)[0])
        seconds, done = _run("bank", "check", folder / f"{name}.yaml", "--json")
        checking.append(seconds)
        (proof,) = json.loads(done.stdout)
        passed += not proof["failures"]
        warned += bool(proof["warnings"])
        for remark in proof["failures"] + proof["warnings"]:
            print(" ", remark)
    print(f"{passed} of {len(making)} derived problems pass bank check unedited, {warned} with a warning")
    print(f"bank new: {median(making):.1f} s (median; longest {max(making):.1f} s)")
    print(f"bank check: {median(checking):.1f} s (median; longest {max(checking):.1f} s)")
