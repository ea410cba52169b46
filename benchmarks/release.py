"""The released version, checked out of this repository's history to be run beside the present one."""

import compileall
import io
import subprocess
import zipfile
from pathlib import Path

COMMIT = "86a2d34"
ROOT = Path(__file__).parent.parent


def checkout(folder: Path) -> Path:
    """A folder in which `python -m grader` is the release, with today's libraries."""
    command = ["git", "archive", "--format=zip", COMMIT, "grader", "problem_bank"]
    archive = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout
    zipfile.ZipFile(io.BytesIO(archive)).extractall(tree := folder / COMMIT)
    compileall.compile_dir(tree / "grader", quiet=1)
    return tree
