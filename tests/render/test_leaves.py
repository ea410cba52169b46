"""Dealing problems of any sizes onto leaves."""

import random

import pytest

from grader.render.block_heights import SCALES
from grader.render.leaves import dealt_leaves

HEIGHT = 265


def random_sheet(dice):
    """Blocks that say which problem they belong to and how tall they are."""
    blocks = [{"kind": "masthead", "tall": 25}, {"kind": "notice", "tall": dice.uniform(15, 60)}]
    for problem in range(dice.randint(1, 6)):
        blocks.append({"kind": "heading", "continued": "again", "text": [], "tall": 6})
        blocks.append({"kind": "paragraph", "text": ["statement"], "tall": dice.uniform(5, 45)})
        blocks.append({"kind": "figure", "of": problem, "tall": dice.uniform(30, 95)})
        for number in range(dice.choice([1, 4, 8, 14, 40])):
            blocks.append(
                {"kind": "question", "of": problem, "number": number, "tall": dice.choice([7, 7, 9, 40])}
            )
    return blocks


@pytest.mark.parametrize("seed", range(4))
def test_each_question_is_printed_once_on_a_leaf_that_has_its_figure_and_is_not_overfull(seed):
    dice = random.Random(seed)
    for _ in range(100):
        blocks = random_sheet(dice)
        heights = [
            {s: s * block["tall"] for s in (SCALES if block["kind"] == "figure" else [1])} for block in blocks
        ]
        leaves, rest = dealt_leaves(blocks, heights, HEIGHT)
        printed = [piece["block"] for leaf in leaves for piece in leaf["pieces"]]
        assert rest == []
        assert [b for b in printed if b["kind"] == "question"] == [
            b for b in blocks if b["kind"] == "question"
        ]
        for leaf in leaves:
            own = [piece["block"] for piece in leaf["pieces"]]
            used = sum(piece["above"] + piece["scale"] * piece["block"]["tall"] for piece in leaf["pieces"])
            assert HEIGHT * 2 / 3 < used + leaf["working"] <= HEIGHT + 1e-9
            assert {b["of"] for b in own if b["kind"] == "question"} <= {
                b["of"] for b in own if b["kind"] == "figure"
            }
            assert own[-1]["kind"] != "heading"


@pytest.mark.parametrize("statement", range(20, 120, 9))
def test_a_break_leaves_no_question_of_a_part_alone_and_a_shared_note_goes_with_its_items(statement):
    blocks = [{"kind": "heading", "continued": "again", "text": [], "tall": 6}]
    blocks += [{"kind": "paragraph", "tall": statement}, {"kind": "figure", "tall": 50}]
    for part in "abcde":
        items = [f"{part}{n}" for n in range(6)]
        blocks += [{"kind": "paragraph", "tall": 5}, {"kind": "paragraph", "items": items, "tall": 4}]
        blocks += [{"kind": "question", "item": item, "tall": 9} for item in items]
    leaves, _ = dealt_leaves(blocks, [{1: block["tall"]} for block in blocks], HEIGHT)
    assert len(leaves) > 1
    for leaf in leaves:
        own = [piece["block"] for piece in leaf["pieces"]]
        parts = [block["item"][0] for block in own if "item" in block]
        assert all(parts.count(part) > 1 for part in parts)
        assert [block["items"][0][0] for block in own if "items" in block] == sorted(set(parts))
