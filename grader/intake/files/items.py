"""Matching what a student calls an item to the assignment's name for it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache

from grader.files.markdown import unmarked
from grader.files.text import tidy
from grader.intake.files.stated_units import Stated, stated_unit

ITEM_NAME = re.compile(r"(?<![^\W_])[Pp]\d{1,3}[._][^\W\d]\w*['′]*")
_LONGEST_LABEL = 1000


def _caseless(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold()


def _unpunctuated(name: str) -> str:
    return re.sub(r"[\s._:,/\-–]+", "", name)


_LOOSENINGS: tuple[Callable[[str], str], ...] = (
    str,
    _unpunctuated,
    _caseless,
    lambda name: _unpunctuated(_caseless(name)),
)


class Items:
    """An assignment's items, looked up by what students call them."""

    def __init__(self, names: tuple[str, ...]) -> None:
        self.names = frozenset(names)
        self._indexes: list[dict[str, set[str]]] = [defaultdict(set) for _ in _LOOSENINGS]
        for name in names:
            for spelling in (name, name[1:], name.partition(".")[2]):
                for loosen, index in zip(_LOOSENINGS, self._indexes, strict=True):
                    index[loosen(spelling)].add(name)

    def named(self, label: str) -> str:
        """The one item that the label is, give or take capitals, punctuation and `P1.`; else ""."""
        if label in self.names:
            return label
        label = tidy(label[:_LONGEST_LABEL])
        for loosen, index in zip(_LOOSENINGS, self._indexes, strict=True):
            if (key := loosen(label)) and (fits := index.get(key)):
                return next(iter(fits)) if len(fits) == 1 else ""
        return ""

    def match(self, label: str) -> tuple[str, Stated]:
        """The item that a label or a question's text names, and the unit that it states."""
        if item := self.named(label):
            return item, Stated()
        label = tidy(unmarked(label[:_LONGEST_LABEL]))
        mentions = list(ITEM_NAME.finditer(label))
        if not mentions:
            # An item's short name may have a unit after it too.
            name, bracket, rest = label.replace("[", "(").partition("(")
            stated = stated_unit(bracket + rest) if (item := self.named(name)) else Stated()
            return (item, stated) if stated.unit or not bracket else ("", Stated())
        if len(mentions) > 1 and (mentions[0].start() or not _is_prose(label)):
            return "", Stated()
        before, rest = label[: mentions[0].start()], label[mentions[0].end() :]
        # "P1.v_B.x" and "P1.v_B x" are a part of the item, not the item.
        if re.match(r"\.\w|\s*[(\[]?[xyz\d][)\]]?$", rest):
            return "", Stated()
        item = self.named(mentions[0][0])
        return item, stated_unit(f"{before}, {rest}", item)


def _is_prose(label: str) -> bool:
    """A question that cites another item, as opposed to a whole header that has not been split yet."""
    return not re.search(r"[,;\t|] ?\"?[Pp]\d+[._]", label)


@lru_cache(maxsize=8)
def items_for(names: tuple[str, ...]) -> Items:
    """The look-up for these item ids, made once for all the files of a class."""
    return Items(names)
