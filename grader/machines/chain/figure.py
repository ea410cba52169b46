"""A chain's figure, and the same with its links numbered and its pairs listed. The atlas is in mm, so nothing is scaled."""

import cmath
from collections.abc import Iterator, Sequence

from grader.drawing.canvas import Canvas, along, unit
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface, bounds
from grader.machines.chain.atlas import BARS, Chain, Part
from grader.machines.chain.solver import Skeleton
from grader.machines.kind import Renderer, WorkingTable
from grader.machines.spec import FigureSpec, Solved
from grader.messages.message import Message, joined

# Sizes in mm. The atlas keeps its parts this clear of each other.
BLOCK, SUPPORT, GUIDE, BARREL_WIDTH = 7 + 4.2j, 4.2 + 4j, 8.0, 3.4
_PIN, _MARGIN = 1.0, 24 + 24j
_BACK_TO_FRONT = ("cam", "lever", "sleeve", "guide", "plate", "pivot", "cylinder", *BARS)

_NUMBERED = Message("chain-numbered", "The links, numbered. The frame is 1.")
_PAIRS = Message("chain-pairs", "The pairs, by where they are:")
_HEADER = (Message("chain-pairs", "Joint"), Message("chain-pairs", "At"), Message("chain-pairs", "Pairs"))
_PINS_THROUGH = Message("chain-pairs", "Pin through {links} links")
_SLIDE, _CONTACT = Message("chain-pairs", "Slide"), Message("chain-pairs", "Contact with a cam")
_IN_WORDS = {
    "bar": Message("chain-part", "Bar {all}."),
    "brace": Message("chain-part", "Bar {all}."),
    "twin": Message("chain-part", "Bar {all}, with two ticks."),
    "plate": Message("chain-part", "Plate {all}."),
    "cylinder": Message("chain-part", "Hydraulic cylinder {all}."),
    "pivot": Message("chain-part", "Fixed pivot {all}."),
    "guide": Message("chain-part", "Block pinned at {all}, on a fixed guide."),
    "sleeve": Message("chain-part", "Block pinned at {first}, sliding along bar {rest}."),
    "cam": Message("chain-part", "Cam on the fixed pivot {first}, touching the tip {rest}."),
}


def draw_chain(figure: FigureSpec, solved: Solved[list[Skeleton]], scene: Scene) -> Drawing:
    """The chain with its points lettered. For those who cannot see it, it names each part."""
    skeleton = solved.model[scene.index]
    parts = [
        _IN_WORDS[kind].fill(all=points, first=points[0], rest=points[1:])
        for kind, points, _ in sorted(skeleton.chain.parts, key=lambda part: part.points)
    ]
    canvas, _ = _lettered(skeleton)
    return canvas.paper.drawing(f"{figure.alt.say(scene.language)} {joined(parts).say(scene.language)}")


def numbered_chain(
    figure: FigureSpec, solved: Solved[list[Skeleton]], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """The chain with a number on each link."""
    skeleton = solved.model[scene.index]
    canvas, anchors = _lettered(skeleton)
    for number, part in enumerate(skeleton.parts, 2):
        canvas.label([Run(str(number))], *anchors[part].pop(0))
    frame = [spots[0] for part, spots in anchors.items() if skeleton.chain.parts[part].kind == "pivot"]
    canvas.label([Run("1")], *(spot for spots in frame for spot in spots))
    return [(_NUMBERED, canvas.paper.drawing(_NUMBERED.say(scene.language)))]


def pairs_table(figure: FigureSpec, solved: Solved[list[Skeleton]], scene: Scene) -> list[WorkingTable]:
    """Where the pairs are, with the pins sorted by how many links they join."""
    skeleton = solved.model[scene.index]
    rows = [[heading.say(scene.language) for heading in _HEADER]]
    for name, places, count in _joints(skeleton):
        if places:
            rows.append([name.say(scene.language), ", ".join(places), str(count)])
    return [(_PAIRS, rows)]


def _joints(skeleton: Skeleton) -> Iterator[tuple[Message, list[str], int]]:
    for count in range(2, max(map(len, skeleton.links_at.values())) + 1):
        points = [f"${point}$" for point, links in skeleton.links_at.items() if len(links) == count]
        yield _PINS_THROUGH.fill(links=count), points, len(points) * (count - 1)
    sliding = [skeleton.chain.parts[skeleton.parts[pair.second - 1]] for pair in skeleton.slides]
    names = ["".join(f"${at}$" for at in points[: 1 + (kind == "cylinder")]) for kind, points, _ in sliding]
    yield _SLIDE, sorted(names), len(names)
    yield _CONTACT, sorted(f"${pair.point}$" for pair in skeleton.contacts), len(skeleton.contacts)


def _lettered(skeleton: Skeleton) -> tuple[Canvas, dict[int, list[Sequence[complex]]]]:
    """The canvas, and for each part, the anchors for the number of each of its links."""
    chain = skeleton.chain
    low, high = bounds(list(chain.places.values()))
    size = high - low + 2 * _MARGIN
    canvas = Canvas(Surface(size.real, size.imag), _MARGIN - low)
    levers = {part.points[1:] for part in chain.parts if part.kind == "sleeve"}

    def depth(number: int) -> int:
        kind, points, _ = chain.parts[number]
        return _BACK_TO_FRONT.index("lever" if kind == "bar" and points in levers else kind)

    anchors = {
        n: _draw_part(canvas, chain, chain.parts[n]) for n in sorted(range(len(chain.parts)), key=depth)
    }
    for contact in skeleton.contacts:
        _knife_edge(canvas, chain, chain.parts[skeleton.parts[contact.first - 1]], contact.point)
    for point, links in skeleton.links_at.items():
        if len(links) > 1:
            canvas.dot(chain.places[point], _PIN, Fill.WHITE)
        canvas.label([Run(point, italic=True)], chain.places[point], clear_mm=_PIN)
    return canvas, anchors


def _draw_part(canvas: Canvas, chain: Chain, part: Part) -> list[Sequence[complex]]:
    at = [chain.places[point] for point in part.points]
    if part.kind == "cylinder":
        return _cylinder(canvas, *at)
    if part.kind == "pivot":
        return [_support(canvas, at[0], part.vector)]
    if part.kind == "cam":
        radius = abs(at[1] - part.vector)
        canvas.circle(part.vector, radius, Pen.THICK, Fill.WHITE)
        _support(canvas, at[0], -1j)
        return [[part.vector + cmath.rect(radius, turn) for turn in range(6)]]
    if part.kind == "plate":
        canvas.polygon(*at, pen=Pen.THICK, fill=Fill.GREY)
        return [[(first + second) / 2 for first, second in zip(at, [*at[1:], at[0]], strict=True)]]
    if part.kind in BARS:
        return [_bar(canvas, *at, ticked=part.kind == "twin")]
    axis = unit(part.vector if part.kind == "guide" else at[2] - at[1])
    if part.kind == "guide":
        canvas.ground(*(at[0] + axis * complex(side * GUIDE, -BLOCK.imag / 2) for side in (-1, 1)))
    canvas.box(at[0], BLOCK, cmath.phase(axis))
    # The lower corners of a block on a guide are the frame's as much as its own.
    spots = [BLOCK, -BLOCK.conjugate(), BLOCK.real, -BLOCK.real]
    spots += [] if part.kind == "guide" else [BLOCK.conjugate(), -BLOCK]
    return [[at[0] + axis * spot / 2 for spot in spots]]


def _bar(canvas: Canvas, start: complex, end: complex, *, ticked: bool) -> list[complex]:
    with canvas.paper.part():
        canvas.line(start, end, pen=Pen.THICK)
        for offset in (-0.5, 0.5) if ticked else ():
            canvas.line(
                *((start + end) / 2 + unit(end - start) * complex(offset, side) for side in (-1.3, 1.3))
            )
    return along(start, end)


def _knife_edge(canvas: Canvas, chain: Chain, follower: Part, point: str) -> None:
    """A bar that just ran into a cam would look fixed to it. A plate has a sharp corner already."""
    if follower.kind in BARS:
        tip = chain.places[point]
        back = unit(chain.places[follower.points.replace(point, "")] - tip)
        canvas.polygon(tip, tip + back * (3.6 + 1.3j), tip + back * (3.6 - 1.3j), fill=Fill.GREY)


def _cylinder(canvas: Canvas, foot: complex, tip: complex) -> list[Sequence[complex]]:
    span, across = tip - foot, 0.5j * BARREL_WIDTH * unit(tip - foot)
    with canvas.paper.part():
        canvas.line(foot, foot + 0.2 * span, pen=Pen.THICK)
        canvas.box(foot + 0.44 * span, complex(0.48 * abs(span), BARREL_WIDTH), cmath.phase(span))
    with canvas.paper.part():
        canvas.line(foot + 0.5 * span, tip, pen=Pen.THICK)
        canvas.line(*(foot + 0.5 * span + side * 0.75 * across for side in (-1, 1)), pen=Pen.HEAVY)
    barrel = [foot + share * span + side * across for share in (0.33, 0.25) for side in (1, -1)]
    return [barrel, [foot + share * span for share in (0.84, 0.78, 0.9)]]


def _support(canvas: Canvas, pivot: complex, down: complex) -> list[complex]:
    ends = [pivot + down * SUPPORT.conjugate(), pivot + down * SUPPORT]
    canvas.polygon(
        pivot, *(pivot + down * complex(SUPPORT.real, side) for side in (-2.4, 2.4)), fill=Fill.WHITE
    )
    canvas.ground(*ends)
    return [end + down for end in ends]


RENDERER = Renderer(draw_chain, numbered_chain, tables=pairs_table)
