"""Deals the problems of a sheet onto its leaves, so that each question is on a leaf with its data and its figure."""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

from grader.render.block_heights import SCALES, Heights
from grader.render.blocks import Block

# Lengths are in mm. The heights are those inside the margins of page.typ, less a little to spare.
LEAF_HEIGHTS = {"a4": 297 - 32, "letter": 279.4 - 32}
_ABOVE = {"masthead": 0, "heading": 6.5, "question": 1.4, "paragraph": 2.5}
_USUAL_ABOVE, _TIGHT_ABOVE, _MOST_AIR, _AROUND_THE_FRAME = 3, 1, 2.5, 8
_UNDER_A_SENTENCE = 1.7
# The most of a leaf that questions may take, and still be moved to the next so that one is not alone there.
_COMPANY = 0.4
# A leaf may end with this share of it empty. More than that is framed as room for working.
_ALLOWED_GAP = 0.25
_GIVEN = ("figure", "columns")


class Piece(NamedTuple):
    """A block as it is placed: with the space above it, and with its figures at some scale."""

    block: Block
    heights: Heights
    above: float
    scale: float = 1

    @property
    def height(self) -> float:
        """With the space above it."""
        return self.above + self.heights[self.scale]

    def scaled(self, scale: float) -> "Piece":
        """With its figures no larger than this, if it has any."""
        return self._replace(scale=min(scale, self.scale)) if scale in self.heights else self


Pieces = list[Piece]


def dealt_leaves(
    blocks: Sequence[Block], heights: Sequence[Heights], height: float
) -> tuple[list[dict[str, Any]], list[Block]]:
    """The leaves as page.typ prints them, and the blocks that run on after the last problem."""
    pieces = [
        Piece(block, own, _space_above(block, before))
        for block, before, own in zip(blocks, [None, *blocks[:-1]], heights, strict=True)
    ]
    sections, leaves, is_first = _sections(pieces), list[Pieces]([[]]), True
    while sections and (_is_problem(sections[0]) or sections[0][0].block["kind"] == "masthead"):
        section = sections.pop(0)
        if not _is_problem(section):
            leaves.append(section)
        else:
            room = height - _height(leaves[-1]) % height
            if sections and _is_problem(sections[0]):
                section = _giving_way(section, sections[0], room, height)
            here, *later = _dealt(section, room, height, is_first=is_first)
            leaves[-1:] = [leaves[-1] + here, *later]
        is_first = not _is_problem(section)
    return [_printed(leaf, height) for leaf in leaves if leaf], [piece.block for piece in chain(*sections)]


def _space_above(block: Block, before: Block | None) -> float:
    if block["kind"] == "question" and before and before["kind"] != "question":
        return _UNDER_A_SENTENCE
    return _ABOVE.get(block["kind"], _USUAL_ABOVE)


def _height(pieces: Pieces) -> float:
    return sum(piece.height for piece in pieces)


def _is_problem(section: Pieces) -> bool:
    return "continued" in section[0].block


def _sections(pieces: Pieces) -> list[Pieces]:
    sections: list[Pieces] = []
    for piece in pieces:
        if not sections or piece.block["kind"] in ("masthead", "heading"):
            sections.append([])
        sections[-1].append(piece)
    return sections


def _runs(pieces: Pieces) -> Iterator[Pieces]:
    """The pieces in runs that may not be parted, such as a part's sentence and its first question."""
    start = 0
    for end, piece in enumerate(pieces, 1):
        if piece.block["kind"] == "question" or end == len(pieces):
            yield pieces[start:end]
            start = end


def _accompanied(pieces: Pieces, height: float) -> list[Pieces]:
    """The runs, joined so that a break leaves alone neither end of a part, nor the last question of a problem."""
    runs, joined = list(_runs(pieces)), list[Pieces]()
    for at, run in enumerate(runs):
        is_last = at == len(runs) - 1
        is_alone = is_last or (
            not _opens_a_part(run) and any(map(_opens_a_part, (runs[at - 1], runs[at + 1])))
        )
        has_its_own = any(piece.block["kind"] in _GIVEN for piece in run)
        if joined and is_alone and not has_its_own and _height(joined[-1] + run) < _COMPANY * height:
            joined[-1] += run
        else:
            joined.append(run)
    return joined


def _opens_a_part(run: Pieces) -> bool:
    return run[0].block["kind"] != "question" and "items" not in run[0].block


def _squeezed(pieces: Pieces, room: float) -> Pieces | None:
    """The pieces, with close rows and smaller figures if that is what it takes to fit; None if they do not."""
    if _height(pieces) <= room:
        return pieces
    tight = [
        one._replace(above=_TIGHT_ABOVE) if one.block["kind"] == before.block["kind"] == "question" else one
        for before, one in zip(pieces[:1] + pieces, pieces, strict=False)
    ]
    tries = ([piece.scaled(scale) for piece in tight] for scale in SCALES)
    return next((smaller for smaller in tries if _height(smaller) <= room), None)


def _giving_way(problem: Pieces, following: Pieces, room: float, height: float) -> Pieces:
    """The problem, squeezed if the next one then fits under it."""
    both = _squeezed(problem + following, room if _squeezed(problem, room) else height)
    return both[: len(problem)] if both else problem


def _thirds(problem: Pieces) -> tuple[Pieces, Pieces, Pieces]:
    """A problem's opening, its last figure with its data, and its questions."""
    kinds = [piece.block["kind"] for piece in problem]
    shown = [at for at in range(kinds.index("question")) if kinds[at] in _GIVEN]
    if not shown:
        return problem[:1], [], problem[1:]
    start = max((at for at in shown if len(problem[at].heights) > 1), default=shown[0])
    return problem[:start], problem[start : shown[-1] + 1], problem[shown[-1] + 1 :]


def _dealt(problem: Pieces, room: float, height: float, *, is_first: bool) -> list[Pieces]:
    """What a problem puts on each leaf. It starts with `room` left on the first, which may get nothing."""
    if whole := _squeezed(problem, room):
        return [whole]
    alone = _squeezed(problem, height)
    if alone and not is_first and room < 0.6 * height:
        return [[], alone]
    opening, given, asked = _thirds(problem)
    start = opening + given + _accompanied(asked, height)[0]
    if not is_first and room < height and room < max(_height(start), 0.4 * height):
        return [[], *_dealt(problem, height, height, is_first=False)]
    fitted = _squeezed(start, room)
    rest = _squeezed([_title_again(opening[0]), *given, *asked], height)
    gap = room - _height(opening)
    if given and rest and gap >= 0 and (gap < _ALLOWED_GAP * height or not fitted):
        return [opening, rest]
    return _run_on(*_thirds(fitted + problem[len(fitted) :] if fitted else problem), room, height)


def _run_on(opening: Pieces, given: Pieces, asked: Pieces, room: float, height: float) -> list[Pieces]:
    """The questions run over several leaves, each of which shows the figure, the data and its items' notes."""
    title, leaves, of_the_part = _title_again(opening[0]), [opening + given], list[Piece]()
    left, runs = (room - _height(leaves[0])) % height, _accompanied(asked, height)
    for run in runs:
        if (
            run is runs[-1]
            and leaves[1:]
            and (last := _squeezed(leaves[-1] + _noted(run, asked, leaves[-1]), height))
        ):
            return [*leaves[:-1], last]
        its_own = [piece for piece in run if piece.block["kind"] in _GIVEN]
        if _height(_noted(run, asked, leaves[-1])) > left:
            above = [title, *map(_repeated, given if its_own else given + of_the_part)]
            if _height(above + _noted(run, asked, [])) > height or _height(above) > 0.6 * height:
                above = [title]
            leaves.append(above if any(piece.block["kind"] == "question" for piece in run) else [])
            left = height - _height(leaves[-1])
        noted = _noted(run, asked, leaves[-1])
        leaves[-1] += noted
        left -= _height(noted)
        of_the_part = its_own or of_the_part
    return leaves


def _noted(run: Pieces, asked: Pieces, leaf: Pieces) -> Pieces:
    """The run, under any shared note of its items that is so far only on an earlier leaf."""
    own = {piece.block.get("item") for piece in run}
    notes = [
        piece
        for piece in asked
        if piece.block["kind"] == "paragraph" and own & {*piece.block.get("items", ())}
    ]
    if not (missing := [note for note in notes if note not in leaf + run]):
        return run
    return [*missing, run[0]._replace(above=max(run[0].above, _UNDER_A_SENTENCE)), *run[1:]]


def _title_again(title: Piece) -> Piece:
    block = title.block
    if block["kind"] == "heading":
        block = {**block, "text": [*block["text"], " ", block.get("continued", "")], "aside": ""}
    return title._replace(block=block)


def _repeated(piece: Piece) -> Piece:
    """A figure or data as a later leaf shows it: small, and without the statement that stood beside it."""
    block = piece.block
    if block["kind"] == "columns":
        block = {"kind": "columns", "blocks": block["blocks"]}
    return piece._replace(block=block).scaled(SCALES[-1])


def _printed(leaf: Pieces, height: float) -> dict[str, Any]:
    """A leaf that has room to spare spreads its rows out, and what is still left may be for working."""
    room = max(0, height - _height(leaf))
    air = min(_MOST_AIR, max(0, room - 0.15 * height) / len(leaf))
    room -= air * len(leaf)
    pieces = [
        {
            "block": one.block,
            "above": one.above + air,
            "scale": one.scale,
            "may_break": one.height > height / 2,
        }
        for one in leaf
    ]
    return {"pieces": pieces, "working": room - _AROUND_THE_FRAME if room > _ALLOWED_GAP * height else 0}
