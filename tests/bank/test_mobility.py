"""`mobility` and its atlas of chains."""

import hashlib
from collections import Counter
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest

from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.drawing.scene import Scene
from grader.machines.chain.atlas import atlas_lines, parse_chain, tally
from grader.machines.chain.figure import RENDERER
from grader.machines.chain.solver import Skeleton
from grader.machines.chain.spec import ChainSpec
from grader.marking.slips.suspects import suspects_of
from tests.helpers import Course, run, solve
from tools import chain_atlas

ISSUED = 600
SPEC = ChainSpec.model_validate({"kind": "chain", "number": "n", "figure": {"caption": "c", "alt": "a"}})


@cache
def problem():
    return load_problem(find_problem("mobility"))


@cache
def atlas():
    return SPEC.solve({"n": np.arange(1.0, ISSUED + 1)}, ISSUED)


def test_the_chains_that_sheets_were_issued_with_never_change():
    assert hashlib.sha256("\n".join(atlas_lines()[:ISSUED]).encode()).hexdigest()[:16] == "4c11623c55d6db9d"


def spectrum(skeleton):
    """Of the graph of links and joints, with weights for the frame and each sort of joint. Isomorphic chains share it."""
    joints = [(1, links) for links in skeleton.links_at.values() if len(links) > 1]
    joints += [(1.3, pair[:2]) for pair in skeleton.slides] + [(1.7, pair[:2]) for pair in skeleton.contacts]
    first = len(skeleton.parts) + 1
    graph = np.zeros((first + len(joints),) * 2)
    graph[0, 0] = 2.1
    for joint, (weight, links) in enumerate(joints, first):
        graph[joint, list(links)] = graph[list(links), joint] = weight
    return tuple(np.linalg.eigvalsh(graph).round(6) + 0.0)


def test_students_are_drawn_hundreds_of_topologies():
    givens = [problem().cases[name].spec.given["chain"] for name in problem().usual_cases]
    numbers = [number for given in givens for number in range(int(given.low), int(given.high) + 1)]
    assert len({spectrum(atlas().model[number - 1]) for number in numbers}) == ISSUED
    variants = draw_variants(problem(), [bytes([n]) for n in range(200)]).variants
    assert len({variant.givens["chain"] for variant in variants}) == 200


def test_counting_the_symbols_agrees_with_the_rank_of_the_constraints():
    links, _, pins, slides, contacts, redundant = np.array([tally(own.chain) for own in atlas().model]).T
    gruebler = 3 * links - 2 * (pins + slides) - contacts
    counted = {"links": links + 1, "pins": pins, "slides": slides, "contacts": contacts}
    for name, values in (counted | {"gruebler": gruebler, "mobility": gruebler + redundant}).items():
        assert atlas().outputs[f"count.{name}"].tolist() == values.tolist()


@pytest.mark.parametrize(
    ("line", "gruebler", "freedoms"),
    [
        ("A 0,0 B 9,16 C 38,4 | pivot A 0,-1; bar AB; bar BC; guide C 1,0", 1, 1),
        ("A 0,0 B 9,16 C 30,0 | pivot A 0,-1; bar AB; bar BC; pivot C 0,-1", 0, 0),
        ("A 0,0 B 9,16 C 30,0 | pivot A 0,-1; bar AB; cylinder CB; pivot C 0,-1", 1, 1),
        ("A 0,0 B 10,10 C 0,-20 D 15,25 | pivot A 0,-1; bar AB; pivot C 0,-1; bar CD; sleeve BCD", 1, 1),
        ("A 0,0 B 20,0 C 23,-5 | pivot A 0,-1; bar AB; cam CB 20,-9", 1, 1),
        (
            "A 0,0 B 5,20 C 40,0 D 45,20 E 20,-9 G 25,11 | "
            "pivot A 0,-1; pivot C 0,-1; pivot E 0,-1; twin AB; twin CD; twin EG; plate BGD",
            0,
            1,
        ),
    ],
)
def test_chains_of_the_textbooks(line, gruebler, freedoms):
    skeleton = Skeleton.of(parse_chain(line))
    assert (skeleton.gruebler, skeleton.freedoms) == (gruebler, freedoms)


@pytest.mark.parametrize("start", range(0, 20, 5))
def test_a_figure_shows_each_pin_and_link_and_has_no_flaw(start):
    for index in range(start, ISSUED, 20):
        scene, counts = Scene("es", index, {}, {}, {}), tally(atlas().model[index].chain)
        still = RENDERER.still(SPEC.figure, atlas(), scene)
        ((_, numbered),) = RENDERER.solution(SPEC.figure, atlas(), scene)
        assert still.flaws == numbered.flaws == ()
        circles = ElementTree.fromstring(still.svg).findall(".//{*}circle")
        assert Counter(float(c.get("r")) < 2 for c in circles) == +Counter(
            {True: counts.circles, False: counts.contacts}
        )
        texts = [span.text for span in ElementTree.fromstring(numbered.svg).findall(".//{*}tspan")]
        assert sorted(int(text) for text in texts if text.isdigit()) == list(range(1, counts.links + 2))
        ((_, (_, *rows)),) = RENDERER.tables(SPEC.figure, atlas(), scene)
        assert sum(int(row[-1]) for row in rows) == counts.pins + counts.slides + counts.contacts


def test_new_chains_can_be_grown():
    for line in chain_atlas.candidates(4, []):
        skeleton = Skeleton.of(parse_chain(line))
        assert skeleton.freedoms == skeleton.gruebler + tally(skeleton.chain).redundant


def test_a_miscount_costs_one_item_and_a_classmates_figure_is_no_slip(tmp_path):
    course = Course(tmp_path, 30, "  - mobility")
    answers = {
        who: key | {"P1.moving_links": str(int(key["P1.moving_links"]) - 1)}
        | {item: str(int(key[item]) - 3) for item in ("P1.mobility", "P1.freedoms")}
        for who, key in course.keys().items()
    }  # fmt: skip
    for marks in course.mark(answers).values():
        verdicts = [row["verdict"] for row in marks.values()]
        assert verdicts == ["wrong", "correct", "correct", "correct", "carried", "carried"]
    assert all("chain" not in suspects_of(problem().cases[name]) for name in problem().usual_cases)


def test_the_named_machines_are_issued_only_by_name(tmp_path):
    course = Course(tmp_path, 12, "  - {id: mobility, cases: [shaper, sliders]}")
    assert {int(key["P1.slides"]) > 0 for key in course.keys().values()} == {True}
    assert {"chain" in givens for givens in course.givens().values()} == {True, False}
    assert problem().usual_cases == ["shared-pins", "sliders", "redundant", "cams"]


def test_solve_takes_the_number_of_a_figure():
    assert solve("mobility", chain=301)["answers"]["redundant"]["value"] == 1
    assert "from 1 to 600" in run("solve", "mobility", "--set", "chain=601", status=1).output
