"""`python -m benchmarks [NAME]...`. With no name, all of them. They need the test extra, and Linux or macOS."""

import compileall
import sys
import tempfile
from pathlib import Path

import grader
from benchmarks import app, commands, default_options, gallery, linkages, same_marks, server, wrong_sheets

BENCHMARKS = {
    "start": commands.start,
    "linkages": linkages.four_bars,
    "gallery": gallery.derived,
    "generate": commands.generate,
    "grade": commands.grade,
    "plain-generate": default_options.issuing,
    "plain-grade": default_options.grading,
    "same-marks": same_marks.whole_bank,
    "wrong-sheets": wrong_sheets.held_papers,
    "server": server.serving,
    "app": app.app,
    "scale": commands.scale,
}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - BENCHMARKS.keys():
        sys.exit(f"There is no benchmark {min(unknown)}. There are: {', '.join(BENCHMARKS)}.")
    # As pip does on installing.
    compileall.compile_dir(Path(grader.__file__).parent, quiet=1)
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            BENCHMARKS[name](Path(scratch))
