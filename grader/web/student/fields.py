"""The names of a form's fields, and the answers that come back in them.

Each item has a field named by its id, which holds its whole text. A vector or a matrix also has a field for each
entry, such as `P1.v_B[2]` or `P2.J[3,1]`, and a hidden one that tells which of the two the student changed.
"""

import re
import secrets
import zlib
from functools import lru_cache
from itertools import product

from flask import request

from grader.answers.entries import join_entries
from grader.storage.drafts import Saved, Tab
from grader.workflows.worksheet import Worksheet

_ENTRY_NAME = re.compile(r"([^[]+)\[([1-9][0-9]?(?:,[1-9][0-9]?)?)\]")


@lru_cache(maxsize=64)
def entry_places(shape: tuple[int, ...]) -> list[tuple[int, ...]]:
    """The place of each entry, row by row, counted from 1."""
    return list(product(*(range(1, size + 1) for size in shape)))


def entry_name(key: str, place: tuple[int, ...]) -> str:
    """The name of an entry's field."""
    return f"{key}[{','.join(map(str, place))}]"


def shown_mark(from_entries: str, whole: str) -> str:
    """The value of an item's hidden field. The page's script puts `entries` or `whole` in its place."""
    return f"{_checksum(from_entries)}/{_checksum(whole)}"


def posted(sheet: Worksheet) -> dict[str, str]:
    """The text of each answer in the request. Ticked boxes arrive as several values under one name."""
    fields = request.form
    texts = {key: ", ".join(filter(None, map(str.strip, fields.getlist(key)))) for key in sheet.record.points}
    # The form itself says what its grids are like: the assignment may have been corrected since it was shown.
    shapes: dict[str, tuple[int, ...]] = {}
    for found in filter(None, map(_ENTRY_NAME.fullmatch, fields)):
        place = tuple(map(int, found[2].split(",")))
        shapes[found[1]] = tuple(map(max, place, shapes.get(found[1], place)))
    return {key: _changed(key, shapes[key], text) if key in shapes else text for key, text in texts.items()}


def _changed(key: str, shape: tuple[int, ...], whole: str) -> str:
    """The text of whichever the student changed. If that is both, neither is dropped, and they have to agree."""
    names = [entry_name(key, place) for place in entry_places(shape)]
    shown = request.form.get(f"shown:{key}") or shown_mark("", "")
    if shown == "whole":
        return whole
    joined = join_entries(shape, [request.form.get(name, "") for name in names])
    old_entries, _, old_whole = shown.partition("/")
    if _checksum(joined) == old_entries:
        return whole
    if shown == "entries" or _checksum(whole) == old_whole:
        return joined
    return " = ".join(dict.fromkeys(filter(None, (joined, whole))))


def _checksum(text: str) -> str:
    """Browsers change line breaks, so their kind does not count."""
    return format(zlib.crc32("\n".join(text.strip().splitlines()).encode("utf-8", "replace")), "x")


def revision_field(saved: Saved) -> str:
    """The hidden field by which a form says, when it comes back, which saved answers it was filled with."""
    tab = saved.shown_in(secrets.token_hex(6))
    return " ".join([tab.id, str(tab.revision), *(f"{item}:{text}" for item, text in tab.digests.items())])


def posting_tab() -> Tab | None:
    """What the request's `revision_field` says, or None if it has none."""
    found = re.fullmatch(r"(\w{1,20}) (\d{1,9})((?: \S+)*+)", request.form.get("revision", ""))
    if not found:
        return None
    sequence = re.fullmatch(r"[0-9]{1,16}", request.form.get("sequence", ""))
    digests = dict(re.findall(r" ([^\s:]++):(\w+)", found[3]))
    return Tab(found[1], int(found[2]), digests, int(sequence[0]) if sequence else 0)
