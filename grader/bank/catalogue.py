"""Find problem files: the ones that ship, and the instructor's own."""

from collections.abc import Sequence
from pathlib import Path

from grader.bank.options import refuse_repeats_in_questions
from grader.bank.schema import Pool
from grader.files.yaml import Document, read_yaml
from grader.files.yaml_errors import did_you_mean
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined
from grader.shipped_files import shipped

_SUFFIXES = (".yaml", ".yml")


def problem_files(own_folders: Sequence[Path] = ()) -> dict[str, Path]:
    """Each problem's file by its id, which is the file's name. The instructor's own come before ours."""
    found: dict[str, Path] = {}
    for folder in (*own_folders, shipped("problem_bank")):
        if not folder.is_dir():
            raise GraderError(
                Message(
                    "no-such-bank",
                    "{folder}: there is no such folder of problems. Check its name.",
                    folder=folder,
                )
            )
        here: dict[str, Path] = {}
        for path in sorted(folder.rglob("*"), key=Path.as_posix):
            if any(part.startswith(".") for part in path.parts[len(folder.parts) :]):
                continue
            if (
                path.suffix.lower() in _SUFFIXES
                and not _is_pool(path)
                and here.setdefault(path.stem, path) != path
            ):
                raise GraderError(
                    Message(
                        "repeated-id",
                        "{path} and {other} have the same id. Rename one of them.",
                        path=path,
                        other=here[path.stem],
                    )
                )
        found = here | found
    return found


def find_problem(name: str, own_folders: Sequence[Path] = ()) -> Document:
    """The problem with this id, or the one in this file."""
    if name.lower().endswith(_SUFFIXES):
        return _with_pools(Path(name))
    files = problem_files(own_folders)
    if name not in files:
        sentences = [
            Message("unknown-problem", 'There is no problem "{name}".', name=name),
            did_you_mean(name.lower(), files),
            Message("unknown-problem", '"grader bank list" shows them all.'),
        ]
        raise GraderError(joined(filter(None, sentences)))
    source = _with_pools(files[name])
    if source.data.get("id") != name:
        raise source.error(
            ("id",), Message("wrong-id", 'should be "{name}", like the name of the file.', name=name)
        )
    return source


def _is_pool(path: Path) -> bool:
    return path.stem.endswith(".pool")


def _with_pools(path: Path) -> Document:
    """The questions of the folder named in `pools` are copied in, so that the problem stands alone."""
    source = read_yaml(path)
    if not isinstance(folder := source.data.get("pools"), str):
        return source
    # A copy of a shipped problem, kept anywhere, still finds the shipped pools.
    places = (path.parent / folder, shipped("problem_bank") / Path(folder).name)
    files = next(filter(None, (sorted(filter(_is_pool, place.glob("*.y*ml"))) for place in places)), None)
    if not files:
        raise source.error(
            ("pools",),
            Message("no-pools", "there is no file named like cams.pool.yaml in {folder}.", folder=places[0]),
        )
    questions = dict(source.data.get("questions") or {})
    for pool in map(read_yaml, files):
        pooled = pool.validate(Pool)
        refuse_repeats_in_questions(pool, pooled.questions)
        shared = {"on_request": "true"} if pooled.on_request else {}
        for code in pooled.questions:
            if code in questions:
                raise pool.error(
                    ("questions", code),
                    Message("repeated-question", "another question has this name. Rename one."),
                )
            questions[code] = shared | pool.data["questions"][code]
    return source.patched({"pools": None, "questions": questions})
