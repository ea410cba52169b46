"""An author's own pictures: how a problem file names them, and how they are frozen into its definition."""

import base64
import hashlib
import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import Annotated, Any, Literal
from urllib.parse import unquote

from pydantic import BeforeValidator, Field, StringConstraints

from grader.files.faults import with_texts
from grader.files.fields import Strict, Wording
from grader.files.file_errors import BYTES, FileError, check_limit
from grader.files.key_hints import member_of
from grader.files.pictures import MOST_BYTES, redrawn
from grader.files.yaml import UNREADABLE, Document, Place
from grader.files.yaml_errors import did_you_mean
from grader.messages.errors import InvalidValue, system_cause
from grader.messages.message import Message, joined

# A file's name may have brackets of its own, as in `brake (1).png`.
PICTURE = re.compile(r"!\[([^\]\n]*)\]\(((?:[^()\n]|\([^()\n]*\))+)\)")
FROZEN = "frozen_pictures"
_OUTSIDE = Message(
    "picture-outside",
    "is not in the problem's folder. Copy the picture there, or into a folder inside that one.",
)


def _without(suffix: str) -> BeforeValidator:
    return BeforeValidator(
        lambda written: written.removesuffix(suffix) if isinstance(written, str) else written
    )


Percent = Annotated[float, Field(ge=-20, le=120), _without("%")]
Spot = tuple[Percent, Percent]
"""Per cent of the picture's width from its left, and of its height from its top."""


class PictureLabel(Strict):
    """A text over a picture, which may show a student's values."""

    text: Wording
    at: Spot
    align: Literal["left", "centre", "right"] = "centre"
    points_to: Spot | None = None


class Picture(Strict):
    """A picture with its caption and its labels."""

    file: str
    caption: Wording | None = None
    alt: Wording | None = None
    width: Annotated[float, Field(ge=10, le=178), _without("mm")] | None = None
    part: str = ""
    labels: list[PictureLabel] = []


class FrozenPicture(Strict):
    """What a picture's file held when the problem was read. No author writes one."""

    source: str
    """The checksum of the file."""
    form: Literal["png", "jpeg"]
    width: int = Field(gt=0)
    height: int = Field(gt=0)
    data: Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9+/=]+$")]


def file_name(written: str) -> str:
    """A picture's name, without the angle brackets or the title that Markdown allows."""
    name = re.sub(r'\s+"[^"]*"$', "", written.strip()).strip("<>")
    return unicodedata.normalize("NFC", name.replace("\\", "/").removeprefix("./"))


def with_pictures(source: Document, folder: Path, issued: Mapping[str, Any] | None = None) -> Document:
    """The document with every picture that it names inside it. One that cannot be read is among its faults.

    A picture that was `issued` is still used if its file is the same, or has gone.
    """
    frozen, named = {}, _named_in(source.data)
    source = source.patched({FROZEN: None}) if FROZEN in source.data else source
    for name, place in named.items():
        before = (issued or {}).get(name)
        try:
            today = _read(name, folder)
            frozen[name] = before if before and before["source"] == today["source"] else today
        except (FileError, InvalidValue) as error:
            if before:
                frozen[name] = before
            else:
                source = source.with_fault(
                    place, joined([Message("picture", '"{name}"', name=name), error.message])
                )
    return source.patched({FROZEN: frozen}) if frozen else source


def _named_in(data: Mapping[str, Any]) -> dict[str, Place]:
    """Each file that a problem or a pool names, with where it first does."""
    files: dict[str, Place] = {}
    cases = data.get("cases")
    sections = [data, *(cases.values() if isinstance(cases, dict) else ())]
    labelled = {
        name for own in sections if isinstance(listed := member_of(own, "pictures"), dict) for name in listed
    }

    def note(place: Place, text: str) -> str:
        if place[-3:-2] == ("pictures",) and place[-1] == "file":
            files.setdefault(file_name(text), place)
        for found in PICTURE.finditer(text) if "![" in text else ():
            files.setdefault(file_name(found[2]), place)
        return text

    with_texts(data, lambda place, text: text if UNREADABLE in text else note(place, text))
    return {name: place for name, place in files.items() if name not in labelled or place[-1] == "file"}


def _read(name: str, folder: Path) -> dict[str, Any]:
    if "://" in name or name.startswith(("/", "data:")) or PureWindowsPath(name).drive:
        raise InvalidValue(_OUTSIDE)
    try:
        path = _found(name, folder.resolve())
        check_limit(path.stat().st_size, MOST_BYTES, BYTES)
        return _frozen(path.read_bytes())
    except OSError as error:
        cause = system_cause(error)
        raise InvalidValue(Message("cannot-open", "cannot be opened ({cause}).", cause=cause)) from None


def _found(name: str, folder: Path) -> Path:
    """The file of that name. Its capitals, and the way that its accents are stored, differ from one system to another."""
    path = folder
    for part in name.split("/"):
        if not path.resolve().is_relative_to(folder):
            break
        there = {entry.name: entry for entry in path.iterdir()} if path.is_dir() else {}
        alike = (
            entry for own, entry in there.items() if _folded(own) in (_folded(part), _folded(unquote(part)))
        )
        path = there.get(part) or next(alike, path / part.replace("\0", ""))
        if not path.exists() and part != "..":
            fix = did_you_mean(part, there) or Message("no-picture", "Put the picture there.")
            raise InvalidValue(joined([Message("no-picture", "is not in {folder}.", folder=folder), fix]))
    if not path.resolve().is_relative_to(folder):
        raise InvalidValue(_OUTSIDE)
    return path


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).casefold()


@lru_cache(maxsize=16)
def _frozen(data: bytes) -> dict[str, Any]:
    pixels = redrawn(data)
    return {
        "source": hashlib.sha256(data).hexdigest(),
        "form": pixels.form,
        "width": pixels.width,
        "height": pixels.height,
        "data": base64.b64encode(pixels.data).decode(),
    }
