"""The layout of a train that is to be designed, and the working of its search.

The sketch has the same gears whatever the ratio, so that it cannot give a design away.
"""

from collections.abc import Iterator
from typing import Any

from grader.drawing.scene import Drawing, Scene
from grader.machines.gear_train.figure.schematic import draw_gear_train
from grader.machines.gear_train.spec import GearTrainSpec
from grader.machines.kind import Renderer, WorkingTable
from grader.machines.spec import Solved
from grader.machines.tooth_search import solver as search
from grader.machines.tooth_search.solver import Brief
from grader.machines.tooth_search.spec import Search, Searches, ToothSearchFigure
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import printed

_SKETCHED_TEETH = (18, 27, 21, 24)
_SHOWN = 6
_CONVERGENTS = Message("convergents", "The whole continued fraction.")
_CONVERGENTS_HEADER = Message("convergents-header", "$k$|Quotient|Convergent|Error")
_FACTORS = Message("factors", "The prime factors to share out between the gears.")
_FACTORS_HEADER = Message("factors-header", "Product|A multiple of|Prime factors")
_DESIGNS = Message("designs", "Some designs that meet the conditions.")


def draw_layout(figure: ToothSearchFigure, solved: Solved[Searches], scene: Scene) -> Drawing:
    """A schematic of the train's layout, with made-up gears."""
    sketch = _sketch(figure, _search(solved, scene).brief.stages)
    assert sketch.figure
    return draw_gear_train(sketch.figure, sketch.solve({}, 1), scene)


def _sketch(figure: ToothSearchFigure, stages: int) -> GearTrainSpec:
    owners = ["first", "middle", "middle", "last"] if stages == 2 else ["first", "last"]
    members: dict[str, Any] = {name: {} for name in owners} | {"first": {"speed": "1"}}
    # Two meshes leave the sense as it was. One reverses it, so there a like arrow on the output would be false.
    arrows = {"first": "$ω_1$", "last": "$ω_4$"} if stages == 2 else {"first": "$ω_1$"}
    if figure.layout == "epicyclic":
        members = {"first": {}, "middle": {"carrier": "arm"}, "last": {"speed": "0"}, "arm": {"speed": "1"}}
        arrows = {"first": "$ω_1$", "arm": "$ω_c$"}
    gears = {
        f"z_{n + 1}": {"member": name, "teeth": str(_SKETCHED_TEETH[n])} for n, name in enumerate(owners)
    }
    labels = {"gears": {name: f"${name}$" for name in gears}, "arrows": arrows}
    return GearTrainSpec.model_validate(
        {
            "kind": "gear-train",
            "members": members,
            "gears": gears,
            "meshes": [{"kind": "external", "gears": [f"z_{n}", f"z_{n + 1}"]} for n in (1, 3)[:stages]],
            "coaxial": [["first", "last"]] if figure.layout == "reverted" else [],
            "figure": {"caption": figure.caption, "alt": figure.alt, **labels},
        }
    )


def search_tables(figure: ToothSearchFigure, solved: Solved[Searches], scene: Scene) -> list[WorkingTable]:
    """The continued fraction or the prime factors of the ratio, and a few designs."""
    own, language = _search(solved, scene), scene.language
    brief = own.brief
    if brief.tolerance:
        caption, header, rows = _CONVERGENTS, _CONVERGENTS_HEADER, _convergent_rows(brief, language)
    else:
        caption, header, rows = _FACTORS, _FACTORS_HEADER, _factor_rows(brief)
    tables = [(caption, [header.say(language).split("|"), *rows])]
    if own.designs:
        tables.append((_DESIGNS, _design_rows(own, language)))
    return tables


def _search(solved: Solved[Searches], scene: Scene) -> Search:
    own = solved.model[scene.index]
    assert own, "a machine with a fault is never drawn"
    return own


def _design_rows(own: Search, language: Language) -> list[list[str]]:
    header = [f"$z_{n + 1}$" for n in range(2 * own.brief.stages)]
    rows = [[str(count) for count in teeth] for teeth in own.designs[:_SHOWN]]
    if own.housing:
        header += [f"${symbol}$ (mm)" for symbol in (*("m_12", "m_34")[: own.brief.stages], "a")]
        for row, design in zip(rows, own.sized, strict=False):
            row += [printed(float(1000 * size), language, 6) for size in (*design.modules, design.distance)]
    return [header, *rows]


def _convergent_rows(brief: Brief, language: Language) -> Iterator[list[str]]:
    terms = zip(search.quotients(brief.ratio), search.convergents(brief.ratio), strict=True)
    for k, (term, near) in enumerate(terms):
        if near:
            yield [str(k), str(term), str(near), printed(float(abs(near - brief.ratio)), language, 3)]


def _factor_rows(brief: Brief) -> Iterator[list[str]]:
    for first, number in enumerate((brief.ratio.numerator, brief.ratio.denominator), 1):
        gears = " ".join(f"$z_{n}$" for n in range(first, 2 * brief.stages + 1, 2))
        yield [gears, str(number), " · ".join(map(str, search.prime_factors(number)))]


RENDERER = Renderer(draw_layout, tables=search_tables)
