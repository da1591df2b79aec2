"""`select` skips units that it takes to fail, and has to reach the verdicts of `life`."""

import pytest

from configurator import interchange, life, select
from configurator.inputs.duty import parse_duty
from configurator.rating.life import assess

from support import LINES, standard_units

LOAD = {"radial": "1500lbf", "rpm": 400}
DUTIES = [
    {"radial": "3500lbf", "rpm": 20},
    {**LOAD, "shock": "heavy"},
    {**LOAD, "shock": "light", "thrust": "300lbf"},
    {**LOAD, "thrust": "1200lbf", "vertical": True},
    {"temperature": "260F"},
    {"temperature": "-10F", "shock": "moderate", "rpm": 2200},
]


@pytest.mark.parametrize("duty", DUTIES)
def test_select_offers_each_kind_of_housing_that_has_a_passing_unit(duty):
    units = [each for line in LINES for each in standard_units(line) if each.bore_in == 2.4375]
    fixed, parsed = [each for each in units if each["expansion"] != "yes"], parse_duty(duty)
    passing = {(each.catalog.id, each["kind"]) for each in fixed if assess(each, parsed).ok}
    found = select(bore="2-7/16", limit=0, **duty).candidates
    assert {(each.line, each.kind) for each in found} == passing
    for each in found if "radial" in duty else ():
        alone = life(each.code, each.line, **duty)
        assert (alone.ok, alone.unchecked) == (True, each.unchecked), each.code


def test_interchange_changes_the_seal_that_the_duty_rules_out():
    duty = {**LOAD, "shock": "heavy"}
    matches = interchange("P2B-207-T", to="rex", **duty).matches
    assert matches
    assert all(life(match.code, **duty).ok for match in matches)
