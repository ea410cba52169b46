"""Matching what a student calls an item to the assignment's name for it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import lru_cache

from grader.course.item_numbers import ItemNumber, TypedNumber, leading_number
from grader.files.markdown import unmarked
from grader.files.text import tidy
from grader.intake.files.stated_units import Stated, stated_unit

ITEM_NAME = re.compile(r"(?<![^\W_])[Pp]\d{1,3}[._][^\W\d]\w*['′]*")
_LONGEST_LABEL = 1000
_FILLER = " .:)-–—·"
# "P1.v_B.x" and "2b x" are a part of the item, not the item.
_COMPONENT = re.compile(r"\.\w|\s*[(\[]?[xyz\d][)\]]?$")
# What Canvas or a list puts before a question's own text.
_COUNTER = re.compile(r"\d+[:.)] +(?=\S)")
_SENSE_ARROW = re.compile(r"\([↺↻↑↓→←]\+\)")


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

    def __init__(self, names: tuple[str, ...], numbers: tuple[ItemNumber, ...] = ()) -> None:
        self.names = frozenset(names)
        self.numbers = {entry.number: entry.item for entry in numbers}
        self._symbols = {entry.item: entry.symbol for entry in numbers if entry.item}
        self._indexes: list[dict[str, set[str]]] = [defaultdict(set) for _ in _LOOSENINGS]
        for name in names:
            for spelling in (name, name[1:], name.partition(".")[2]):
                for loosen, index in zip(_LOOSENINGS, self._indexes, strict=True):
                    index[loosen(spelling)].add(name)

    def named(self, label: str) -> str:
        """The one item that the label is, by its number or by its id, give or take capitals and punctuation; else ""."""
        if label in self.names:
            return label
        if item := self.numbers.get(label):
            return item
        label = tidy(label[:_LONGEST_LABEL])
        by_id, typed = self._by_id(label), self.number_in(label)
        if not typed or typed.rest.strip(_FILLER):
            return by_id
        item = self.numbers[typed.number]
        if not item:
            return by_id if label[0] in "Pp" or label == by_id[1:] else ""
        # "1.B" may be item 1b or P1.B, and "1N" item 1n or the force N. Only the sheet's own spelling settles it.
        others = {by_id, *self._called(typed.letter, item)} - {"", item}
        return "" if others and not label.lstrip("(").startswith(typed.number) else item

    def number_in(self, label: str) -> TypedNumber | None:
        """The number that a label starts with, if the sheet has such a number."""
        typed = leading_number(label) if self.numbers else None
        return typed if typed and typed.number in self.numbers else None

    def combined(self, label: str, beside: Iterable[str]) -> str:
        """A row's label, once the other cells that name an item are taken into account.

        One of them stands in for a label that names nothing. One that names another item is added to the label.
        """
        item = self.match(label)[0]
        for cell in (cell.strip()[:_LONGEST_LABEL] for cell in beside):
            typed = self.number_in(cell)
            is_name = cell in self.names or (typed and not typed.is_spaced and typed.rest[:1] in ("", " "))
            other = self.match(cell)[0] if is_name else ""
            if not other or other == item:
                continue
            if not item:
                return label if ITEM_NAME.search(label) or leading_number(label.strip()) else other
            own = self.number_in(label.strip())
            if typed:
                return f"{typed.number}) {item}"
            if own:
                return f"{own.number}) {other}"
        return label

    def rival(self, label: str, answer: str, item: str) -> str:
        """Another item that is named along with this one, as in `2b) P2.mass`, or `2b` answered `v_B = 3`; else ""."""
        if label in self.names:
            return ""
        label = _uncounted(tidy(unmarked(label[:_LONGEST_LABEL])), self)
        typed = self.number_in(label)
        if not typed or ITEM_NAME.match(label):
            cited = self.number_in(re.sub(r"^\S+[\s,:-]+", "", label)) if ITEM_NAME.match(label) else None
            other = self.numbers[cited.number] if cited and not cited.is_spaced else ""
            return "" if other == item else other
        if self.numbers[typed.number] not in ("", item):
            return self.numbers[typed.number]
        words = re.sub(r"[(\[].*", "", typed.rest).strip(_FILLER)
        name, equals, _ = answer.partition("=")
        called = self._called(words or (name.strip() if equals else ""), item)
        return "" if item in called else min(called, default="")

    def _called(self, name: str, beside: str) -> set[str]:
        """The items of the same problem as `beside` that have this name or symbol."""
        problem, name = beside.partition(".")[0], _unpunctuated(name)
        return {
            item
            for item, symbol in self._symbols.items()
            if name
            and item.startswith(f"{problem}.")
            and name in map(_unpunctuated, (symbol, item.partition(".")[2]))
        }

    def _by_id(self, label: str) -> str:
        for loosen, index in zip(_LOOSENINGS, self._indexes, strict=True):
            if (key := loosen(label)) and (fits := index.get(key)):
                return next(iter(fits)) if len(fits) == 1 else ""
        return ""

    def _after_number(self, label: str, typed: TypedNumber) -> tuple[str, Stated]:
        """The item of a label that starts with a number, and the unit that the rest of it states."""
        item, rest = self.named(label.removesuffix(typed.rest)), _SENSE_ARROW.sub("", typed.rest)
        if item in self._called(rest.strip(_FILLER), item):
            return item, Stated()
        if not item or _COMPONENT.match(rest) or not re.match(r"$|[\s.:(\[-]", rest):
            return "", Stated()
        return item, stated_unit(rest, item)

    def match(self, label: str) -> tuple[str, Stated]:
        """The item that a label or a question's text names, and the unit that it states."""
        if item := self.named(label):
            return item, Stated()
        label = tidy(unmarked(label[:_LONGEST_LABEL]))
        if typed := self.number_in(plain := _uncounted(label, self)):
            # An id after the number says more than the number does.
            if ITEM_NAME.match(rest := typed.rest.lstrip(_FILLER + "([")):
                label = rest
            elif not (typed.is_spaced and typed.rest) and not ITEM_NAME.match(plain):
                return self._after_number(plain, typed)
        mentions = list(ITEM_NAME.finditer(label))
        if not mentions:
            # An item's short name may have a unit after it too.
            name, bracket, rest = label.replace("[", "(").partition("(")
            stated = stated_unit(bracket + rest) if (item := self.named(name)) else Stated()
            return (item, stated) if stated.unit or not bracket else ("", Stated())
        if len(mentions) > 1 and (mentions[0].start() or not _is_prose(label)):
            return "", Stated()
        before, rest = label[: mentions[0].start()], label[mentions[0].end() :]
        if _COMPONENT.match(rest):
            return "", Stated()
        item = self.named(mentions[0][0])
        if (cited := self.number_in(rest.lstrip(" ,:-"))) and not cited.is_spaced:
            rest = cited.rest
        return item, stated_unit(f"{before}, {rest}", item)


def _uncounted(label: str, items: Items) -> str:
    """The label without a counter that stands before its item's number, as in `4711: 2b) Velocity of B`."""
    counter = _COUNTER.match(label)
    return label[counter.end() :] if counter and items.number_in(label[counter.end() :]) else label


def _is_prose(label: str) -> bool:
    """A question that cites another item, as opposed to a whole header that has not been split yet."""
    return not re.search(r"[,;\t|] ?\"?[Pp]\d+[._]", label)


@lru_cache(maxsize=8)
def items_for(names: tuple[str, ...], numbers: tuple[ItemNumber, ...] = ()) -> Items:
    """The look-up for these item ids and numbers, made once for all the files of a class."""
    return Items(names, numbers)
