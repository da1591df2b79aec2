"""RPB's tables, checked against one another."""

import pytest

from configurator import check

from sample_units import unit_of
from support import read_tsv, standard_units

BORES = {row["code"][4:] for row in read_tsv("printed/rpb.tsv") if row["code"].startswith("RCI")}


def test_pillow_blocks_have_what_select_and_interchange_need():
    for unit in standard_units("rpb"):
        if unit["housing"] == "RPB":
            assert (unit["pattern"], unit["bolts"]) == ("type-e", unit["base"])
            assert unit["expansion"] == ("yes" if unit.code.startswith("E") else "no")
            assert unit["lock"] == ("set-screw" if "A" in unit.code else "double-set-screw")
            assert unit["housing_thrust"] > 0
            insert = unit.render(unit.catalog.spec.spares[0].code)
            assert (check(insert).status, check(insert).bore_in) == ("valid", unit.bore_in)


@pytest.mark.parametrize("bore", sorted(BORES))
def test_tables_agree_with_each_other(bore):
    unit = unit_of(f"RCI-{bore}", "rpb")
    rollers, one_row = unit.number("rollers"), unit["single_row_rating"]
    assert unit["outer_frequency"] + unit["inner_frequency"] == pytest.approx(rollers, abs=0.01)
    assert unit["outer_frequency"] == pytest.approx(rollers * unit["cage_frequency"], rel=0.002)
    assert unit["rating"] == pytest.approx(2**0.8 * one_row, rel=0.01)
    assert unit["thrust_rating"] == pytest.approx(one_row / unit.number("k"), rel=0.01)
    assert unit["max_load"] == pytest.approx(unit["rating"] * (90 / 60) ** 0.3, rel=0.001)
