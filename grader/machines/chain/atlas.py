"""The atlas of chains, and the counts that a student makes from the figure of one.

`atlas.txt` has a chain on each line, and was written by `python -m tools.chain_atlas`. An issued sheet holds only the
number of its line, so lines may be added at the end, but never changed. A line is its lettered points, in mm, and its parts:

    A 0,0 B 9,16 C 38,4 | pivot A 0,-1; bar AB; bar BC; guide C 1,0

| Part | Is |
|---|---|
| `bar AB`, `plate ABC` | one link, pinned to whatever else has one of its points |
| `twin AB` | a bar that is marked as equal and parallel to the other twins |
| `brace AB` | a bar that was added to what was already rigid |
| `cylinder AB` | a barrel at A, and a piston rod at B that slides in it |
| `pivot A x,y` | a pin of the frame, whose support stands in that direction |
| `guide A x,y` | a block that slides on the frame in that direction, with the frame on its right |
| `sleeve ABC` | a block pinned at A, which slides along the bar BC |
| `cam AB x,y` | a disc with that centre, which turns about the fixed pivot A and touches the tip B |
"""

from collections import Counter
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

ATLAS = Path(__file__).with_name("atlas.txt")
BARS = ("bar", "twin", "brace")


class Part(NamedTuple):
    """One of the parts in the table above."""

    kind: str
    points: str
    vector: complex = 0j


class Chain(NamedTuple):
    """A chain in the position in which it is drawn."""

    places: dict[str, complex]
    parts: tuple[Part, ...]


class Tally(NamedTuple):
    """What counting the symbols of a figure gives."""

    links: int
    """Without the frame."""
    circles: int
    pins: int
    """Turning pairs, of which a circle may stand for several."""
    slides: int
    contacts: int
    redundant: int


def parse_chain(line: str) -> Chain:
    """The chain that a line of the atlas describes."""

    def place(text: str) -> complex:
        return complex(*map(float, text.split(",")))

    points, parts = line.split("|")
    words = points.split()
    return Chain(
        dict(zip(words[::2], map(place, words[1::2]), strict=True)),
        tuple(Part(kind, own, *map(place, rest)) for kind, own, *rest in map(str.split, parts.split(";"))),
    )


@cache
def atlas_lines() -> list[str]:
    """Every line of the atlas."""
    return ATLAS.read_text("ascii").splitlines()


def chain_numbered(number: float) -> Chain | None:
    """The chain on this line, counted from 1, or None if there is no such line."""
    return parse_chain(atlas_lines()[int(number) - 1]) if number in range(1, len(atlas_lines()) + 1) else None


def tally(chain: Chain) -> Tally:
    """The counts, from how many symbols of each kind there are and how many meet at each point."""
    kinds = Counter(part.kind for part in chain.parts)
    meeting = Counter(
        point
        for kind, points, _ in chain.parts
        if kind != "cam"
        for point in (points[0] if kind == "sleeve" else points)
    )
    return Tally(
        links=len(chain.parts) - kinds["pivot"] + kinds["cylinder"],
        circles=sum(count > 1 for count in meeting.values()) + kinds["cam"],
        pins=meeting.total() - len(meeting) + kinds["cam"],
        slides=kinds["guide"] + kinds["sleeve"] + kinds["cylinder"],
        contacts=kinds["cam"],
        redundant=kinds["brace"] + max(0, kinds["twin"] - 2),
    )


@lru_cache(maxsize=2048)
def tally_numbered(number: float) -> Tally | None:
    """The counts of the chain on this line, if there is one."""
    chain = chain_numbered(number)
    return tally(chain) if chain else None
