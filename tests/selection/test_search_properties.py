"""The search against one that tries every unit, and the answers when nothing fits."""

import random

import pytest

from configurator import select
from configurator.inputs.application_files import read_application
from configurator.selection.criteria import Criteria
from configurator.selection.requirements import requirements_of, waiving
from configurator.selection.searching.families import family_of
from configurator.selection.searching.search import UnitSearch, first_fit, meets
from configurator.selection.searching.variants import Preferences, Variant, option_order, size_order

from support import LINES, standard_units

BORES = ["1", "1-7/16", "1-15/16", "2-7/16", "60mm", "3-7/16", "4-15/16"]
CONDITIONS = {
    "thrust": ["150lbf", "1200lbf", "5000lbf"],
    "shock": ["light", "moderate", "heavy"],
    "temperature": ["-30F", "210F", "300F"],
    "environment": ["dust", "washdown", "abrasive"],
    "reliability": [95, 99],
    "fit": ["press"],
    "vertical": [True],
    "bolts": [2, 4],
    "lock": ["set-screw", "adapter"],
    "seal": ["contact", "felt"],
    "caps": ["open", "closed"],
    "expansion": [True],
}


def random_duty(dice, conditions):
    """A load on one bearing, on a shaft, or over a long cycle, with some further requirements."""
    pounds, rpm = round(10 ** dice.uniform(2, 4.1)), round(10 ** dice.uniform(0.5, 3.6))
    asked = {"rpm": rpm, "hours": dice.choice([3000, 20_000, 100_000])}
    match dice.choice(["bearing", "bearing", "shaft", "cycle"]):
        case "bearing":
            asked["radial"] = f"{pounds}lbf"
            asked["load_angle"] = [None, "up", "left", "rotating"][pounds % 4]
        case "shaft":
            # The weight of a long shaft adds to some loads, and relieves others.
            span, angle = ["12in", "40in"][rpm % 2], ["down", "up", "left"][pounds % 3]
            asked |= {"span": span, "loads": [f"force, force={pounds}lbf, at=2in, angle={angle}"]}
        case "cycle":
            asked["cycle"] = [
                {"share": 12.5, "radial": f"{pounds // number}lbf", "rpm": rpm * number / 8}
                for number in range(1, 9)
            ]
    for key in dice.sample(sorted(CONDITIONS), conditions):
        asked[key] = dice.choice(CONDITIONS[key])
    return asked


def best_by_trying_every_unit(line, criteria):
    preferences = Preferences.of(criteria)

    def order(unit):
        size = size_order(Variant(unit), preferences)
        return size, option_order(Variant(unit), preferences)

    least, most = (float(criteria.bore(key)) for key in ("min_bore", "max_bore"))
    units = [unit for unit in standard_units(line) if least <= (unit.bore_in or 0) <= most]
    best = {}
    for unit in sorted(units, key=order):
        if family_of(unit) not in best and meets(unit, criteria):
            best[family_of(unit)] = unit
    return {unit.code for unit in best.values()}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("line", LINES)
def test_no_shortcut_changes_an_answer(line, seed):
    dice = random.Random(f"{line} {seed}")
    least = dice.choice([1, 1.75, 2.25, 3.25])
    asked = random_duty(dice, dice.randint(0, 2)) | {
        "line": line,
        "bore": f"{least}..{least + 0.75}",
    }
    criteria = Criteria.of(read_application(asked, {}))
    found = {each.candidate.code for each in UnitSearch(criteria).passing()}
    assert found == best_by_trying_every_unit(line, criteria)


def application_that_nothing_fits(seed):
    dice = random.Random(seed)
    while True:
        asked = random_duty(dice, dice.randint(1, 4)) | {"bore": dice.choice(BORES)}
        asked["housing"] = dice.choice(["pillow-block", "flange"])
        if dice.random() < 0.6:
            asked["line"] = dice.choice(LINES)
        if first_fit(Criteria.of(read_application(asked, {}))) is None:
            return asked


@pytest.mark.parametrize("seed", range(20))
def test_every_conflict_is_minimal_and_every_change_works(seed):
    asked = application_that_nothing_fits(seed)
    selection = select(**asked)
    application = read_application(asked, {})
    criteria = Criteria.of(application)
    requirements = requirements_of(application, criteria)

    def fits_with_only(keys):
        return first_fit(waiving(criteria, [each for each in requirements if each.key not in keys]))

    conflict = {each.key for each in selection.conflict}
    assert not fits_with_only(conflict)
    for key in conflict:
        assert fits_with_only(conflict - {key}), key
    assert selection.changes
    for change in selection.changes:
        if change.set:
            changed = select(**asked | dict(change.set), limit=0)
            assert change.example in [each.code for each in changed.candidates], change


def test_the_conflict_is_the_smallest_one():
    duty = {"radial": "1000lbf", "rpm": 300, "hours": 20_000, "shock": "heavy", "reliability": 99}
    selection = select(bore="1-15/16", housing="pillow-block", line="rpb", **duty)
    assert {each.key for each in selection.conflict} == {"radial", "shock", "line"}


def test_a_lower_speed_is_offered_although_a_slower_drive_pulls_harder():
    drive = "v-belt, power=75hp, diameter=8in, at=26in"
    asked = {"bore": "1-15/16", "housing": "pillow-block", "line": "rex", "hours": 20_000}
    selection = select(**asked, span="20in", loads=[drive], rpm=3200)
    # 2,800 rpm is the speed limit of this size with a clearance seal.
    assert {"rpm": "2800"} in [change.set for change in selection.changes]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("line", LINES)
def test_no_shortcut_changes_an_answer_where_the_shafts_weight_decides(line, seed):
    """A thicker seat adds weight, which loads the bearings, relieves them, or is thrust."""
    dice = random.Random(f"{line} {seed}")
    asked = {"line": line, "bore": "1.75..2.5", "span": "60in", "shaft_diameter": 4, "rpm": 500}
    load = f"force, force={dice.randrange(300, 2500)}lbf, at=30in, angle={['down', 'up'][seed % 2]}"
    asked |= {"loads": [load], "vertical": seed == 2, "hours": dice.choice([20_000, 1_000_000])}
    criteria = Criteria.of(read_application(asked, {}))
    found = {each.candidate.code for each in UnitSearch(criteria).passing()}
    assert found == best_by_trying_every_unit(line, criteria)
