"""Grow the chains that `mobility` draws from: `python -m tools.chain_atlas COUNT` adds so many of each family.

A chain starts as a driver, and grows by Assur groups, which leave its mobility as it is. A loose bar adds a freedom, and a
bar between two of its points takes one away. It is kept if nothing in its figure crosses or crowds anything else, if the
rank of its constraints bears out its counts, and if no chain of the atlas has the same topology.
"""

import cmath
import math
import random
import sys
from collections import Counter
from functools import cache, lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from grader.machines.chain.atlas import ATLAS, atlas_lines, parse_chain, tally
from grader.machines.chain.figure import BARREL_WIDTH, BLOCK, GUIDE, SUPPORT
from grader.machines.chain.solver import FRAME, Skeleton

# Each family shows one thing that a named mistake gets wrong.
FAMILIES = {
    "shared-pins": lambda counts: counts.pins > counts.circles and not counts.redundant + counts.contacts,
    "sliders": lambda counts: counts.slides > 0 and not counts.redundant + counts.contacts,
    "redundant": lambda counts: counts.redundant == 1 and not counts.contacts,
    "cams": lambda counts: counts.contacts > 0 and not counts.redundant,
}
LETTERS = "ABCDEGHKLNPQRSTUVWXYZ"
LINKS = range(4, 16)
MOST_FREEDOMS = 4
# In mm. Two parts that share a point may be nearer than CLEAR by it, but must part at a slope of FAN.
WIDTH, HEIGHT, CLEAR, FAN, CAM = 132, 72, 5.0, 0.6, 9.0
# Two links that leave a pin at a wider angle than this could be read as one.
STRAIGHT = math.radians(152)
TRIES = 50
# So many times more chains are grown than are kept.
SPARE = 3


class Piece(NamedTuple):
    """A part of the atlas, with places for points."""

    kind: str
    at: tuple[complex, ...]
    vector: complex = 0j


def on_grid(place):
    return complex(round(place.real), round(place.imag))


@cache
def shares(count):
    return np.linspace(0, 1, count)


def line(*corners):
    return np.concatenate([a + (b - a) * shares(int(abs(b - a) / 1.2) + 2) for a, b in pairwise(corners)])


@lru_cache(maxsize=4096)
def ink(piece):
    """Places all over a piece's symbol."""
    kind, at, vector = piece
    if kind == "pivot":
        base = [SUPPORT, SUPPORT + 1.5 + 1.2j, SUPPORT.conjugate() + 1.5 - 1.2j, SUPPORT.conjugate(), SUPPORT]
        return at[0] + vector * line(*base)
    if kind == "guide":
        wall = [
            complex(x, -BLOCK.imag / 2 - depth)
            for x, depth in ((-GUIDE, 0), (GUIDE, 0), (GUIDE, 1.5), (-GUIDE, 1.5))
        ]
        return at[0] + vector / abs(vector) * line(*wall)
    if kind == "sleeve":
        return at[0] + BLOCK.real / 2 * np.exp(1j * np.arange(12))
    if kind == "cam":
        return vector + np.outer([0.3, 0.65, 1], abs(at[1] - vector) * np.exp(0.14j * np.arange(45))).ravel()
    if kind == "plate":
        middle, outline = sum(at) / len(at), line(*at, at[0])
        return np.concatenate([outline, (outline[::3] + middle) / 2, [middle]])
    if kind == "cylinder":
        span = at[1] - at[0]
        sides = [
            line(0.2 * span, 0.68 * span) + side * BARREL_WIDTH * span / abs(span) for side in (0.5j, -0.5j)
        ]
        return at[0] + np.concatenate([line(0, span), *sides])
    return line(*at)


@lru_cache(maxsize=4096)
def box(piece):
    """The left, bottom, right and top of a piece's symbol."""
    places = ink(piece)
    return (
        float(places.real.min()),
        float(places.imag.min()),
        float(places.real.max()),
        float(places.imag.max()),
    )


def in_line(piece, other):
    """Whether an edge of one link runs straight on into an edge of another."""

    def edges(own, point):
        if own.kind in ("pivot", "guide", "sleeve", "cam") or point not in own.at:
            return []
        n = own.at.index(point)
        return [own.at[n - 1] - point, own.at[(n + 1) % len(own.at)] - point]

    if piece.kind == other.kind == "plate":
        return False
    return any(
        abs(cmath.phase(a / b)) > STRAIGHT
        for at in piece.at
        for a in edges(piece, at)
        for b in edges(other, at)
    )


def is_clear(piece, other, sleeves):
    """Whether two pieces keep their distance. A lever shares the point of the block that slides on it."""
    ours, theirs = box(piece), box(other)
    if max(ours[0] - theirs[2], theirs[0] - ours[2], ours[1] - theirs[3], theirs[1] - ours[3]) > CLEAR:
        return True
    if in_line(piece, other):
        return False
    points = [{*own.at, *(s.at[0] for s in sleeves if s.at[1:] == own.at)} for own in (piece, other)]
    shared = points[0] & points[1]
    if any(own.kind == "sleeve" and own.at[0] in shared for own in (piece, other)):
        return piece.kind != other.kind and not {piece.kind, other.kind} & {"pivot", "guide", "cam"}
    first, second = ink(piece)[:, None], ink(other)
    needed = CLEAR
    for point in shared:
        needed = np.minimum(needed, FAN * np.minimum(abs(first - point), abs(second - point)) - 0.3)
    return len(shared) < 2 + ("sleeve" in (piece.kind, other.kind)) and (abs(first - second) >= needed).all()


def is_shapely(piece):
    """Whether a link is long enough to be seen, and a plate is convex and not a sliver."""
    if piece.kind == "plate":
        corners = zip(piece.at, piece.at[1:] + piece.at[:1], piece.at[2:] + piece.at[:2], strict=True)
        turns = [(cmath.phase((c - b) / (b - a)), abs(b - a)) for a, b, c in corners if a != b]
        return len(turns) == len(piece.at) and all(
            0.6 < turn * math.copysign(1, turns[0][0]) < 2.65 and 12 <= side <= 46 for turn, side in turns
        )
    shortest = {"cylinder": 26, "bar": 13, "brace": 13}.get(piece.kind)
    return not shortest or shortest <= abs(piece.at[1] - piece.at[0]) <= 48


def fits(old, new):
    """Whether the pieces that `new` has and `old` had not leave the figure clear."""
    added = [piece for piece in new if piece not in old]
    if len(set(new)) < len(new) or not all(map(is_shapely, added)):
        return False
    left, bottom, right, top = zip(*map(box, new), strict=True)
    if max(right) - min(left) > WIDTH or max(top) - min(bottom) > HEIGHT:
        return False
    sleeves, kept = (
        [piece for piece in new if piece.kind == "sleeve"],
        [piece for piece in new if piece in old],
    )
    pairs = [*combinations(added, 2), *((piece, other) for piece in added for other in reversed(kept))]
    return all(is_clear(piece, other, sleeves) for piece, other in pairs)


class Grower:
    """The ways in which a chain grows. Each takes the pieces so far, and gives them with more, clear or not."""

    def __init__(self, dice):
        self.dice = dice

    def near(self, place, least=15, most=32):
        return on_grid(place + cmath.rect(self.dice.uniform(least, most), self.dice.uniform(0, math.tau)))

    def pivot(self, place):
        return Piece("pivot", (place,), self.dice.choice([-1j, -1j, -1j, -1j, 1j, 1, -1]))

    def guide(self, place):
        return Piece("guide", (place,), self.dice.choice([1, 1, 1, 1j, -1j, 2 + 1j, 2 - 1j]))

    def hold(self, pieces, *, loose_first=True):
        """A point to pin something to: a loose end, a pin that is there, or a new corner of a link."""
        if loose_first and (loose := loose_ends(pieces)):
            return loose[0], pieces
        levers = [piece.at[1:] for piece in pieces if piece.kind == "sleeve"]
        tips = [piece.at[1] for piece in pieces if piece.kind == "cam"]
        link = self.dice.choice([piece for piece in pieces if piece.kind in ("bar", "plate")])
        if link.at in levers or len(link.at) > 3 or self.dice.random() < 0.3:
            return self.dice.choice([point for point in link.at if point not in tips]), pieces
        after = self.dice.randrange(len(link.at)) + 1
        corner = self.near((link.at[after - 1] + link.at[after % len(link.at)]) / 2, 9, 20)
        plate = Piece("plate", (*link.at[:after], corner, *link.at[after:]))
        return corner, [plate if piece == link else piece for piece in pieces]

    def anchor(self, pieces, place, least=15, most=32):
        """The other end of a group: a new fixed pivot, or a second hold on the chain."""
        if self.dice.random() < 0.35:
            end = self.near(place, least, most)
            return end, [*pieces, self.pivot(end)]
        return self.hold(pieces, loose_first=False)

    def crank(self, pieces):
        return [self.pivot(0j), Piece("bar", (0j, self.near(0j, 14, 22)))]

    def cam_and_rocker(self, pieces):
        tip, end = self.near(0j, 16, 28), self.near(0j, 14, 26)
        return [self.pivot(0j), Piece("plate", (0j, tip, end)), self.cam(tip, end / 2)]

    def two_twins(self, pieces):
        return self.parallel_bars(2)

    def three_twins(self, pieces):
        return self.parallel_bars(3)

    def parallel_bars(self, count):
        length, lean = self.dice.uniform(16, 22), self.dice.choice([-1, 1]) * self.dice.uniform(0.2, 0.6)
        rise = on_grid(cmath.rect(length, math.pi / 2 + lean))
        span = complex(self.dice.randint(32, 44), self.dice.randint(-5, 5))
        corners = (0j, on_grid(span / 2 - 1j * self.dice.randint(8, 11)), span)
        if count == 2:
            corners = (0j, span)
        twins = [Piece("twin", (corner - rise, corner)) for corner in corners]
        supports = [Piece("pivot", (corner - rise,), -1j) for corner in corners]
        return [Piece("plate" if count > 2 else "bar", corners), *twins, *supports]

    def cam(self, tip, behind):
        centre = on_grid(tip + cmath.rect(CAM, cmath.phase(tip - behind) + self.dice.uniform(-0.5, 0.5)))
        # Of two places for the pivot, the one farther from the normal at the tip is farther from a dead point.
        offset = max(-2 + 4j, 2 + 4j, key=lambda offset: abs((offset / (tip - centre)).imag))
        return Piece("cam", (centre + offset, tip), centre)

    def loose_bar(self, pieces):
        start, pieces = self.hold(pieces)
        return [*pieces, Piece("bar", (start, self.near(start, 14, 26)))]

    def two_bars(self, pieces):
        start, pieces = self.hold(pieces)
        knee = self.near(start)
        end, pieces = self.anchor(pieces, knee)
        return [*pieces, Piece("bar", (start, knee)), Piece("bar", (end, knee))]

    def rod_and_slider(self, pieces):
        start, pieces = self.hold(pieces)
        end = self.near(start, 18, 34)
        return [*pieces, Piece("bar", (start, end)), self.guide(end)]

    def block_and_lever(self, pieces):
        block, pieces = self.hold(pieces)
        root, pieces = self.anchor(pieces, block, 17, 28)
        reach = block - root
        end = block + on_grid(reach / max(abs(reach), 1) * 12)
        # The lever must run straight through the block, to the eye.
        if abs(reach) < 15 or abs(((end - block) / reach).imag * abs(reach)) > 0.25:
            return []
        return [*pieces, Piece("bar", (root, end)), Piece("sleeve", (block, root, end))]

    def cylinder(self, pieces):
        tip, pieces = self.hold(pieces)
        foot, pieces = self.anchor(pieces, tip, 27, 36)
        return [*pieces, Piece("cylinder", (foot, tip))]

    def follower_and_cam(self, pieces):
        """It adds a freedom: the cam is a driver."""
        start, pieces = self.hold(pieces)
        tip = self.near(start, 14, 24)
        return [*pieces, Piece("bar", (start, tip)), self.cam(tip, start)]

    def tie(self, pieces, kind="bar"):
        start, pieces = self.hold(pieces)
        end, pieces = self.anchor(pieces, start)
        return [*pieces, Piece(kind, (start, end))]

    def brace(self, pieces):
        return self.tie(pieces, "brace")

    def grow(self, pieces, *steps):
        """The pieces after these steps, or None if one of them found no room."""
        for step in steps:
            grown = (step(pieces) for _ in range(TRIES))
            if not (pieces := next((new for new in grown if new and fits(pieces, new) and works(new)), None)):
                return None
        return pieces

    def walk(self):
        """One chain at each stage of its growth, and some stages locked, braced or given a cam."""
        dice = self.dice
        starts = [self.crank, self.cam_and_rocker, self.three_twins, self.two_twins]
        pieces = self.grow([], *dice.choices(starts, [9, 4, 5, 1]))
        sliding = [self.rod_and_slider, self.rod_and_slider, self.block_and_lever, self.cylinder]
        slides, freeing = dice.choice([0, 0.3, 0.7, 1]), dice.choice([0, 0, 0.4, 0.8])
        for _ in range(9 if pieces else 0):
            group = dice.choice(sliding) if dice.random() < slides else self.two_bars
            if not (
                grown := self.grow(pieces, *([self.loose_bar] if dice.random() < freeing else []), group)
            ):
                continue
            pieces = grown
            if len(pieces) - sum(piece.kind == "pivot" for piece in pieces) > LINKS[-1]:
                return
            yield pieces
            if dice.random() < 0.25:
                yield self.grow(pieces, self.follower_and_cam)
            if not freeing and dice.random() < 0.6 and (locked := self.grow(pieces, self.tie)):
                yield locked
                yield self.grow(locked, self.brace)


def loose_ends(pieces):
    """The points that only one piece has. The far end of a lever and the pivot of a cam need no more."""
    counts = Counter(point for piece in pieces for point in piece.at)
    return [point for piece in pieces if piece.kind != "cam" for point in piece.at if counts[point] == 1]


def works(pieces):
    """Whether the chain so far is one that could be kept."""
    if len({point for piece in pieces for point in piece.at}) > len(LETTERS):
        return False
    skeleton = Skeleton.of(parse_chain(as_line(pieces)))
    return is_one_piece(skeleton) and is_sound(skeleton)


def as_line(pieces):
    """The line of the atlas, with the points lettered from left to right."""
    points = sorted({point for piece in pieces for point in piece.at}, key=lambda at: (at.real, -at.imag))
    letters = dict(zip(points, LETTERS, strict=False))

    def written(place):
        return f"{round(place.real)},{round(place.imag)}"

    parts = sorted(
        ("".join(map(letters.get, at)), kind, written(vector) if kind in ("pivot", "guide", "cam") else "")
        for kind, at, vector in pieces
    )
    places = " ".join(f"{letter} {written(point)}" for point, letter in letters.items())
    return f"{places} | " + "; ".join(f"{kind} {at} {vector}".strip() for at, kind, vector in parts)


def is_sound(skeleton):
    """Whether it is far from singular, has the freedoms of its counts, and, unless it is rigid, has no two links locked."""
    counts = tally(skeleton.chain)
    _, sizes, ways = np.linalg.svd(skeleton.constraints)
    rank = len(ways) - skeleton.freedoms
    # A cam's lever arm is short, so it always makes one of the sizes small.
    least = 0.03 if counts.contacts else 0.06
    if skeleton.freedoms != skeleton.gruebler + counts.redundant or sizes[rank - 1] < least:
        return False
    if any(part.kind == "brace" for part in skeleton.chain.parts) and skeleton.freedoms:
        return False
    motions = np.vstack([np.zeros((3, skeleton.freedoms)), ways[rank:].T]).reshape(
        len(skeleton.parts) + 1, -1
    )
    return not skeleton.freedoms or all(np.linalg.norm(a - b) > 0.02 for a, b in combinations(motions, 2))


def is_one_piece(skeleton):
    """Whether its moving links hang together other than through the frame and its pivots."""
    joints = [*skeleton.links_at.values(), *(pair[:2] for pair in (*skeleton.slides, *skeleton.contacts))]
    reached = {1}
    for _ in skeleton.parts:
        reached = reached.union(*(links for links in joints if FRAME not in links and reached & set(links)))
    return len(reached) == len(skeleton.parts)


def topology(skeleton):
    """What is the same for two chains whose links and joints match. Each link is known by its neighbours, and so on out."""
    joints = [("pin", links) for links in skeleton.links_at.values() if len(links) > 1]
    joints += [("slide", pair[:2]) for pair in skeleton.slides] + [
        ("cam", pair[:2]) for pair in skeleton.contacts
    ]
    names = [link == FRAME for link in range(len(skeleton.parts) + 1)]
    for _ in range(5):
        seen = [hash((kind, *sorted(names[link] for link in links))) for kind, links in joints]
        names = [
            hash(
                (name, *sorted(mark for mark, (_, links) in zip(seen, joints, strict=True) if link in links))
            )
            for link, name in enumerate(names)
        ]
    return tuple(sorted(names))


def candidates(count, lines):
    """So many lines whose topologies differ from each other's and from those of the lines that there are."""
    grower, found = Grower(random.Random(len(lines))), []
    known = {topology(Skeleton.of(parse_chain(text))) for text in lines}
    while len(found) < count:
        for pieces in filter(None, grower.walk()):
            skeleton = Skeleton.of(parse_chain(text := as_line(pieces)))
            is_usable = len(skeleton.parts) in LINKS and skeleton.freedoms <= MOST_FREEDOMS
            if is_usable and not loose_ends(pieces) and topology(skeleton) not in known:
                known.add(topology(skeleton))
                found.append(text)
    return found


def has_plain_blocks(text):
    """Whether each block on a bar has few enough links at its pin for that bar to be followed through it."""
    skeleton = Skeleton.of(parse_chain(text))
    return all(len(skeleton.links_at[at[0]]) <= 3 for kind, at, _ in skeleton.chain.parts if kind == "sleeve")


def chosen(pool, count):
    """So many lines of each family in turn. Each is the least like those taken, so that guessing earns little."""
    tallies = [tally(parse_chain(text)) for text in pool]
    links, _, pins, slides, contacts, redundant = np.array(tallies).T
    mobility = 3 * links - 2 * (pins + slides) - contacts
    answers = np.array([links, pins, slides, mobility, mobility + redundant]).T
    # Few machines have many freedoms, so those chains start with a handicap.
    likeness = 0.8 * count * np.maximum(0, mobility + redundant - 2)
    taken = {family: [] for family in FAMILIES}
    belongs = {family: np.array(list(map(test, tallies))) for family, test in FAMILIES.items()}
    for family in list(FAMILIES) * count:
        best = np.where(belongs[family], likeness, np.inf).argmin()
        taken[family].append(pool[best])
        gaps = abs(answers - answers[best])
        # A guess earns the points of the answers that it hits, and is carried on when its counts are all near.
        likeness += (gaps == 0) @ (3, 3, 1, 2, 0.5) + 2 * (gaps[:, :3] <= 2).all(axis=1)
        likeness[best] = np.inf
    return [text for own in taken.values() for text in own]


def main():
    lines, count = atlas_lines(), int(sys.argv[1])
    added = chosen(list(filter(has_plain_blocks, candidates(SPARE * count * len(FAMILIES), lines))), count)
    ATLAS.write_bytes("".join(f"{text}\n" for text in [*lines, *added]).encode())
    print(f"Added {count} chains of each family from number {len(lines) + 1}: {', '.join(FAMILIES)}.")


if __name__ == "__main__":
    main()
