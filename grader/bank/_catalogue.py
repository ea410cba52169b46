"""Find problem files: the ones that ship, and the instructor's own."""

import difflib
from collections.abc import Sequence
from pathlib import Path

from grader._errors import GraderError
from grader._shipped_files import shipped
from grader.files._yaml import Document, read_yaml

_SUFFIXES = (".yaml", ".yml")


def problem_files(own_folders: Sequence[Path] = ()) -> dict[str, Path]:
    """Each problem's file by its id, which is the file's name. The instructor's own come before ours."""
    found: dict[str, Path] = {}
    for folder in (*own_folders, shipped("problem_bank")):
        if not folder.is_dir():
            raise GraderError(f"{folder}: there is no such folder of problems. Check its name.")
        here: dict[str, Path] = {}
        for path in sorted(folder.rglob("*"), key=Path.as_posix):
            if path.suffix.lower() in _SUFFIXES and here.setdefault(path.stem, path) != path:
                raise GraderError(f"{path} and {here[path.stem]} have the same id. Rename one of them.")
        found = here | found
    return found


def find_problem(name: str, own_folders: Sequence[Path] = ()) -> Document:
    """The problem with this id, or the one in this file."""
    if name.lower().endswith(_SUFFIXES):
        return read_yaml(Path(name))
    files = problem_files(own_folders)
    if name not in files:
        close = difflib.get_close_matches(name.lower(), list(files), n=1)
        hint = f'Did you mean "{close[0]}"? ' if close else ""
        raise GraderError(f'There is no problem "{name}". {hint}"grader bank list" shows them all.')
    source = read_yaml(files[name])
    if source.data.get("id") != name:
        raise source.error(("id",), f'should be "{name}", like the name of the file.')
    return source
