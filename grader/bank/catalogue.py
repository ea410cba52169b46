"""Find problem files: the ones that ship, and the instructor's own."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from grader.bank.pictures import FROZEN, with_pictures
from grader.bank.schema import Pool
from grader.files.faults import Faults
from grader.files.yaml import UNREADABLE, Document, Place, read_yaml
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


def find_problem(name: str, own_folders: Sequence[Path] = (), issued: Document | None = None) -> Document:
    """The problem with this id, or the one in this file. A picture that has gone is taken from it as it was `issued`."""
    pictures = issued.data.get(FROZEN) if issued else None
    if name.lower().endswith(_SUFFIXES):
        return _read(Path(name), pictures)
    files = problem_files(own_folders)
    if name not in files:
        sentences = [
            Message("unknown-problem", 'There is no problem "{name}".', name=name),
            did_you_mean(name.lower(), files),
            Message("unknown-problem", '"grader bank list" shows them all.'),
        ]
        raise GraderError(joined(filter(None, sentences)))
    source = _read(files[name], pictures)
    if source.data.get("id", name) != name:
        return source.with_fault(
            ("id",), Message("wrong-id", 'should be "{name}", like the name of the file.', name=name)
        )
    return source


def _is_pool(path: Path) -> bool:
    return path.stem.endswith(".pool")


def _read(path: Path, issued: Mapping[str, Any] | None) -> Document:
    """A problem with its pictures and its pools copied in, so that it stands alone. A pool is read as a problem too."""
    source = read_yaml(path, with_faults=True)
    if "problems" in source.data:  # an assignment, which a correction may name too
        return source
    source = with_pictures(source, path.parent, issued)
    if _is_pool(path):
        whole = {"id": "pool", "topic": "theory", "title": path.name, "text": path.name}
        return _with_pools(Document(source.name, whole, {("id",): 1}), [source])
    if not isinstance(folder := source.data.get("pools"), str) or UNREADABLE in folder:
        return source
    # A copy of a shipped problem, kept anywhere, still finds the shipped pools.
    places = (path.parent / folder, shipped("problem_bank") / Path(folder).name)
    files = next(filter(None, (sorted(filter(_is_pool, place.glob("*.y*ml"))) for place in places)), None)
    if not files:
        raise source.error(
            ("pools",),
            Message("no-pools", "there is no file named like cams.pool.yaml in {folder}.", folder=places[0]),
        )
    pools = [with_pictures(read_yaml(file, with_faults=True), file.parent, issued) for file in files]
    return _with_pools(source.patched({"pools": None}), pools)


def _with_pools(source: Document, pools: Sequence[Document]) -> Document:
    """The problem with the questions of these pools. An error in one of those will name the pool's own file and line."""
    questions, origins = dict(source.data.get("questions") or {}), dict[Place, Document]()
    pictures, found = dict(source.data.get(FROZEN, {})), dict(source.faults)
    for pool in pools:
        faults = Faults(pool)
        read = faults.validated(Pool, {key: value for key, value in pool.data.items() if key != FROZEN})
        shared = {"on_request": "true"} if read and read.on_request else {}
        for code in read.questions if read else ():
            if code in questions:
                faults.add(
                    ("questions", code),
                    Message("repeated-question", "another question has this name. Rename one."),
                )
            else:
                questions[code], origins["questions", code] = shared | pool.data["questions"][code], pool
        for name, picture in pool.data.get(FROZEN, {}).items():
            if pictures.setdefault(name, picture) != picture:
                faults.add(
                    (),
                    Message("repeated-picture", 'another picture is called "{name}". Rename one.', name=name),
                )
        found |= faults.found
    whole = source.patched({"questions": questions, FROZEN: pictures or None})
    return replace(whole, faults=found, origins=origins)
