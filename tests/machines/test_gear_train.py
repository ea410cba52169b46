from fractions import Fraction

import numpy as np
import pytest
from pytest import approx

from grader.machines.gear_train.solver.speeds import exact_ratios
from grader.machines.spur_pair.spec import SpurPairSpec
from tests.machines.gears_and_rotors import TRAINS, numbered, pump_givens, solve, train
from tests.worked import CASES


def case(name):
    return ({key: entry["value"] for key, entry in CASES[name][part].items()} for part in ("given", "expect"))


def speeds(spec, **givens):
    solved = solve(spec, **givens)
    assert not solved.faults
    return {name: solved.outputs[f"{name}.speed"].squeeze().tolist() for name in spec.members}


def nine_digits(value):
    return approx(value, rel=1e-10, abs=0)


def members(name, **changes):
    return train(name, members=TRAINS[name]["members"] | changes)


def test_pump_drive_train():
    given, expect = case("pump-drive-train")
    found = speeds(train("pump"), **given)
    for member in ("worm", "sun", "planet", "carrier"):
        assert found[member] == nine_digits(expect[f"{member}_speed"])
    assert solve(train("pump"), **given).model.teeth["planet"] == expect["planet_teeth"]


def test_hybrid_power_split():
    given, expect = case("hybrid-power-split")
    teeth = numbered([given["sun_teeth"], given["ring_teeth"]])
    found = speeds(train("planetary"), **teeth, ring_speed=given["ring_speed"], speed=given["carrier_speed"])
    assert found["sun"] == nine_digits(expect["sun_speed"])


@pytest.mark.parametrize(
    ("name", "spec"),
    [
        ("simple-train-two-gears", "pair"),
        ("simple-train-with-idler", "idler"),
        ("compound-train-four-gears", "reverted"),
        ("compound-train-six-gears", "compound"),
    ],
)
def test_reductions(name, spec):
    given, expect = case(name)
    assert 1 / speeds(train(spec), **numbered(given["teeth"]), speed=1)["output"] == nine_digits(
        expect["reduction"]
    )


def test_every_shaft_of_a_compound_train():
    given, expect = case("compound-train-six-gears")
    found = speeds(train("compound"), **numbered(given["teeth"]), speed=given["input_speed"])
    assert list(found.values()) == nine_digits(expect["shaft_speeds"])


def outputs(spec, **givens):
    return {name: value.tolist() for name, value in solve(spec, **givens).outputs.items()}


def planetary(planets):
    members = TRAINS["planetary"]["members"] | {"carrier": {"speed": "speed", "planets": str(planets)}}
    return train("planetary", members=members)


def test_willis_ratios_and_turns_per_input():
    found = outputs(planetary(3), z1=30, z2=78, speed=0, ring_speed=0)
    assert found["carrier.willis.sun.ring"] == approx([-2.6])
    assert found["sun.per.carrier"] + found["sun.per.ring"] == approx([3.6, -2.6])
    assert found["sun.planet.distance"] == found["planet.ring.distance"] == [27]


@pytest.mark.parametrize(
    ("sun", "ring", "planets", "failed"),
    [
        (30, 78, 3, []),
        (30, 78, 4, []),
        (30, 78, 5, ["carrier.planets_assemble"]),
        (18, 78, 6, ["carrier.planets_clear"]),
        (30, 79, 1, ["train.distances_fit"]),
        (12, 60, 3, ["train.teeth_suffice"]),
        (42, 66, 3, ["train.teeth_suffice"]),
    ],
)
def test_a_set_that_cannot_be_built_is_solved_but_not_issued(sun, ring, planets, failed):
    solved = solve(planetary(planets), z1=sun, z2=ring, speed=1, ring_speed=0)
    checks = [
        "carrier.planets_assemble",
        "carrier.planets_clear",
        "train.distances_fit",
        "train.teeth_suffice",
    ]
    assert [name for name in checks if not solved.outputs[name][0]] == failed
    assert solved.near_singular.tolist() == [bool(failed)]
    assert solved.outputs["sun.speed"] == approx([1 + ring / sun])


def test_stepped_planets_assemble_when_some_turn_of_the_planet_fits_both_meshes():
    teeth = np.random.default_rng(3).integers(12, 40, (4, 200))
    members = TRAINS["stepped"]["members"] | {"carrier": {"speed": "speed", "planets": "3"}}
    found = outputs(train("stepped", members=members), **numbered(teeth), speed=1)

    def fits(z1, z2, z3, z4):
        """A third of a turn along, try each position of the planet that meshes with gear 1."""
        turns = ((Fraction(z1, 3) + tooth) / z2 for tooth in range(z2))
        return any((turn * z3 - Fraction(z4, 3)).denominator == 1 for turn in turns)

    assert found["carrier.planets_assemble"] == [fits(*own) for own in teeth.T.tolist()]


def test_the_least_teeth_agree_with_the_construction_of_the_line_of_action():
    small, large = (grid.ravel() for grid in np.meshgrid(np.arange(10, 20), np.arange(12, 130)))
    pair = SpurPairSpec.model_validate({"kind": "spur-pair", "module": "1 mm", "teeth": ["z1", "z2"]})
    clear = 1 - solve(pair, z1=small, z2=large).outputs["pair.interference"]
    assert outputs(train("pair"), z1=small, z2=large, speed=1)["train.teeth_suffice"] == clear.tolist()


def test_profile_shift_is_allowed_only_where_it_is_declared():
    givens = numbered([100, 101, 99, 12]) | {"speed": 1}
    for changes, buildable in (
        ({"slack": "2"}, 0),
        ({"least_teeth": "12"}, 0),
        ({"slack": "2", "least_teeth": "12"}, 1),
    ):
        assert outputs(train("ferguson", **changes), **givens)["train.buildable"] == [buildable]


def test_reverted_train_design():
    given, expect = case("reverted-train-design")
    found = speeds(train("reverted"), **numbered(np.transpose(given["candidates"])), speed=1)
    assert found["output"] == nine_digits(expect["ratio"])


def test_epicyclic_train_design():
    given, expect = case("epicyclic-train-design")
    teeth = numbered(given["teeth"])
    running = members("stepped", fixed={}, output={"speed": "0"})
    stopped = members("stepped", fixed={"speed": "speed"}, carrier={"speed": "0"})
    assert speeds(running, **teeth, speed=1)["fixed"] == nine_digits(expect["ratio"])
    assert speeds(stopped, **teeth, speed=1)["output"] == nine_digits(expect["apparent_ratio"])


def test_epicyclic_reducer():
    given, expect = case("epicyclic-reducer-10000")
    teeth = numbered(given["teeth"])
    found = speeds(train("stepped"), **teeth, speed=1)
    assert [found["output"], found["planet"]] == nine_digits([expect["output_turns"], expect["planet_turns"]])
    stopped = members("stepped", fixed={}, output={"speed": "speed"}, carrier={"speed": "0"})
    assert speeds(stopped, **teeth, speed=1)["fixed"] == nine_digits(expect["fixed_carrier_ratio"])


def test_ferguson_paradox_is_exact():
    given, expect = case("ferguson-paradox")
    found = speeds(train("ferguson"), **numbered(given["teeth"]), speed=1)
    assert [found[name] for name in ("second", "third", "planet")] == nine_digits(list(expect.values()))
    ratios = exact_ratios(train("ferguson").train, tuple(given["teeth"]))
    assert ratios.speeds["third"] == {"carrier": Fraction(-1, 99)}


def test_pump_follows_the_hand_formulas_even_with_half_a_planet_tooth():
    given = pump_givens(500)
    sun, ring = given["sun_teeth"], given["ring_teeth"]
    assert ((ring - sun) % 2).any()
    wheel = 2 * given["diff_carrier_speed"] * given["worm_starts"] / given["wheel_teeth"]
    found = speeds(train("pump"), **given)
    assert found["carrier"] == nine_digits(wheel * sun / (sun + ring))
    assert found["planet"] == nine_digits(-wheel * sun / (ring - sun))


def test_a_differential_averages_its_wheels_and_its_pinion_spins_on_their_difference():
    found = speeds(train("axle"), z1=10, z2=40, speed=100, right_speed=[25, 20])
    assert found["left"] == [25, 30]
    assert found["spider"] == [0, 5 * 16 / 10]


def test_inputs_that_cancel_leave_a_member_exactly_at_rest():
    assert speeds(train("planetary"), z1=30, z2=78, ring_speed=10.8 * np.pi, speed=7.8 * np.pi)["sun"] == 0


@pytest.mark.parametrize("count", [0, -20, 20.5, np.nan, np.inf])
def test_a_bad_tooth_count_spoils_only_its_own_variant(count):
    solved = solve(train("pair"), z1=10, z2=[20, count], speed=4)
    assert list(solved.faults) == [1]
    assert '"g2"' in solved.faults[1].say("en") and "positive whole number" in solved.faults[1].say("en")
    assert solved.outputs["output.speed"][0] == -2


def test_a_ring_must_be_larger_than_its_sun():
    faults = solve(train("planetary"), z1=40, z2=[39, 40, 41], ring_speed=0, speed=1).faults
    assert list(faults) == [0, 1]
    assert "needs more than the 40" in faults[1].say("en")


def test_an_input_that_is_no_number_is_a_fault():
    assert "not a number" in solve(train("pair"), z1=10, z2=20, speed=np.nan).faults[0].say("en")


def test_a_missing_input_names_the_loose_members():
    fault = solve(members("pump", ring={}), **pump_givens(1)).faults[0].say("en")
    assert fault == 'the train needs another input: nothing settles the speed of "planet", "ring", "carrier"'


def test_three_external_gears_in_a_loop_are_locked():
    meshes = [*TRAINS["idler"]["meshes"], {"kind": "external", "gears": ["g1", "g3"]}]
    assert "locked" in solve(train("idler", meshes=meshes), z1=10, z2=12, z3=20, speed=1).faults[0].say("en")


def test_a_spare_input_locks_only_the_variants_where_it_disagrees():
    faults = solve(members("pair", output={"speed": "w"}), z1=10, z2=30, speed=1, w=[-1 / 3, 1 / 3]).faults
    assert list(faults) == [1]
    assert "locked" in faults[1].say("en")


def mesh(kind, *gears, **more):
    return {"kind": kind, "gears": list(gears), **more}


@pytest.mark.parametrize(
    ("name", "changes", "advice"),
    [
        ("pair", {"meshes": [mesh("external", "g1", "g9")]}, '"g9" is not among the gears'),
        ("pair", {"meshes": [mesh("external", "g1", "g2")] * 2}, "listed twice"),
        ("pair", {"meshes": [mesh("bevel", "g1", "g2")]}, "needs `sense"),
        ("pair", {"meshes": [mesh("external", "g1", "g2", sense="same")]}, "remove `sense`"),
        ("pair", {"members": {"input": {}}}, '"output" is not among the members'),
        ("pair", {"members": {"input": {}, "output": {}, "spare": {}}}, '"spare" has no gear'),
        ("pair", {"members": {"input": {"carrier": "input"}, "output": {}}}, "fixed axis"),
        ("pair", {"gears": {"g1": {"member": "input"}}}, "either `teeth`"),
        ("pair", {"coaxial": [["input", "output"]]}, "not coaxial"),
        ("idler", {"meshes": [mesh("external", "g1", "g2")]}, '"g3" is in no mesh'),
        ("reverted", {"meshes": [mesh("external", "g1", "g4"), mesh("external", "g2", "g3")]}, "both fixed"),
        (
            "planetary",
            {"meshes": [mesh("external", "sun", "planet"), mesh("internal", "ring", "planet")]},
            "needs the",
        ),
        ("planetary", {"figure": {"caption": "", "alt": "", "arrows": {"planet": "w"}}}, "is a planet"),
    ],
)
def test_an_inconsistent_train_is_refused_with_advice(name, changes, advice):
    with pytest.raises(ValueError, match=advice):
        train(name, **changes)
