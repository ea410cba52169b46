"""How long a decision in the instructor's app takes to show, for a class of 300."""

import html
import re
import subprocess
import time
from http.cookiejar import CookieJar
from pathlib import Path
from statistics import median
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from benchmarks.classes import answer, issue
from benchmarks.timing import GRADER, measure

_DECISIONS = 30


def app(folder: Path) -> None:
    """Each time runs from sending a decision to having the next case's page, with its options scored."""
    issue(folder, 300, "csv")
    answer(folder)
    for path in sorted((folder / "answers").iterdir())[::5]:
        path.write_text(
            re.sub(r"(P2.mass_4,)(\d+)\.(\d+)", lambda found: found[1] + _point_lost(found), path.read_text())
        )
    measure(*GRADER, "grade", folder / "issued", folder / "answers")
    with subprocess.Popen(
        [*GRADER, "app", folder, "--no-browser"], stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            seconds = _decide(next(line.strip() for line in server.stdout if line.startswith("http")))
        finally:
            server.kill()
    print(
        f"A decision in the app, 300 students: median {median(seconds):.2f} s, longest {max(seconds):.2f} s, at most 0.5."
    )


def _point_lost(found: re.Match[str]) -> str:
    return found[2] + found[3].ljust(3, "0")


def _decide(address: str) -> list[float]:
    browser, queue = (
        build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar())),
        address.partition("?")[0] + "a/issued/decide",
    )
    browser.open(address).read()
    page, seconds = browser.open(queue).read().decode(), []
    for _ in range(_DECISIONS):
        # As long as a person takes to read a case.
        time.sleep(1)
        form = {
            name: re.search(rf'name="{name}" value="([^"]*)"', page)[1] for name in ("_key", "case", "option")
        }
        start = time.perf_counter()
        page = (
            browser.open(
                queue, urlencode({name: html.unescape(text) for name, text in form.items()}).encode()
            )
            .read()
            .decode()
        )
        seconds.append(time.perf_counter() - start)
    return seconds
