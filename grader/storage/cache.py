"""instructor/cache: work that is kept only to save doing it again. Any of it may be deleted or damaged.

Each file is gzipped JSON, with its format's version and its `basis`: a digest of all that it was made from.
A file with another version or another basis counts as missing.
"""

import gzip
import hashlib
import json
import os
import zlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

from grader.files.writing import remove_files, safe_name, write_files
from grader.messages.errors import GraderError
from grader.storage.folder import Folder

FORMAT = 1

_PACKAGE = Path(__file__).parent.parent
_CODE = (".py", ".pyc", ".po", ".html", ".css", ".typ")
_LIBRARIES = ("jinja2", "numpy", "sympy", "typst")


@cache
def program_version() -> str:
    """A digest of the program's code, templates and catalogues, and of the versions of what it draws with."""
    found = hashlib.sha256()
    for parent, folders, names in os.walk(_PACKAGE):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for name in sorted(names):
            if name.endswith(_CODE):
                with suppress(OSError):  # such as an editor's lock, which is a link to nothing
                    found.update(name.encode() + Path(parent, name).read_bytes())
    for library in _LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            found.update(metadata.version(library).encode())
    return found.hexdigest()


def digest(*values: object) -> str:
    """A digest of plain values. Others go by their `repr`, which must show all that they hold."""

    def plain(value: Any) -> object:
        return value.tolist() if hasattr(value, "tolist") else repr(value)

    return hashlib.sha256(json.dumps(values, default=plain).encode()).hexdigest()


def manifest_file(folder: Folder) -> Path:
    """The list of the feedback pages that were written, and of what each was made from."""
    return folder.instructor / "cache" / "feedback.json.gz"


def drawn_file(folder: Folder, student_id: str) -> Path:
    """A student's figures and worked solutions."""
    return _drawn(folder) / f"{safe_name(student_id)}.json.gz"


def cache_bytes(content: Any, basis: str) -> bytes:
    """The bytes of a cache file."""
    whole = {"format": FORMAT, "basis": basis, "content": content}
    return gzip.compress(json.dumps(whole, separators=(",", ":")).encode(), compresslevel=1, mtime=0)


def read_cache(path: Path, basis: str) -> Any:
    """The content of a cache file, or None unless it is whole and has this basis."""
    with suppress(OSError, EOFError, zlib.error, ValueError, KeyError, TypeError, RecursionError):
        whole = json.loads(gzip.decompress(path.read_bytes()))
        if (whole["format"], whole["basis"]) == (FORMAT, basis):
            return whole["content"]
    return None


def write_cache(files: Mapping[Path, bytes]) -> None:
    """Write cache files if that can be done. A run never fails for want of them."""
    with suppress(GraderError, OSError):
        write_files(files, durable=False)


def forget_others(folder: Folder, student_ids: Iterable[str]) -> None:
    """Delete what is kept for anyone but these students."""
    known = {drawn_file(folder, student_id).name for student_id in student_ids}
    with suppress(GraderError, OSError):
        remove_files([path for path in _drawn(folder).iterdir() if path.name not in known])


def _drawn(folder: Folder) -> Path:
    return folder.instructor / "cache" / "students"
