"""Rexnord PT Select: which codes exist, and its life method."""

import pytest

from configurator import check, life

from support import read_tsv, rules_of, standard_units

BORES = ["107", "111", "115", "203", "207", "208", "211", "215", "307", "308", "315", "407"]


@pytest.mark.parametrize(
    ("housing", "first", "last"),
    [
        ("P2B", "107", "315"),
        ("P4B", "115", "407"),
        ("EP2B", "107", "308"),
        ("EP4B", "315", "315"),
        ("FB", "107", "315"),
        ("EFB", "107", "315"),
        ("FC", "107", "407"),
    ],
)
def test_each_housing_has_its_bores_with_both_seals_fixed_and_expansion(housing, first, last):
    bores = BORES[BORES.index(first) : BORES.index(last) + 1]
    expected = {f"{housing}-{bore}-{end}" for bore in bores for end in ("T", "TE", "C", "CE")}
    assert {u.code for u in standard_units("pt-select") if u["housing"] == housing} == expected


@pytest.mark.parametrize("typed", ["P2B207-SCM-107", "P2B-SC-100", "P2BS2207R", "FCE106", "FC-205"])
def test_other_makers_codes_are_unknown(typed):
    assert check(typed).status == "unknown"


def test_rating_table():
    cells = read_tsv("rating-cells.tsv")
    cells = [cell for cell in cells if (cell["line"], cell["agrees"]) == ("pt-select", "yes")]
    assert len(cells) == 504
    for cell in cells:
        whole, part = cell["bore"].split("-")
        top, bottom = map(int, part.split("/"))
        code = f"FC-{whole}{top * 16 // bottom:02}-C"
        result = life(code, radial=f"{cell['printed_lbf']}lbf", rpm=cell["rpm"], fit="press")
        assert result.life_hours == pytest.approx(float(cell["life_h"]), rel=0.04), cell


@pytest.mark.parametrize(("thrust", "load"), [(260, 1000 + 2.62 * 260), (270, 670 + 3.9 * 270)])
def test_thrust_and_set_screw_derating(thrust, load):
    result = life("P2B-207-T", radial="1000lbf", thrust=f"{thrust}lbf", rpm=500)
    assert result.life_hours == pytest.approx((38_400 * 0.85 / load) ** (10 / 3) * 1e6 / 30_000)


@pytest.mark.parametrize(
    ("code", "duty", "rule"),
    [
        ("P2B-207-T", {"rpm": 2311}, "life.speed"),
        ("P2B-207-C", {"rpm": 2671}, "life.speed"),
        ("P2B-207-T", {"radial": "9601lbf"}, "life.load-limit"),
        ("P2B-207-TE", {"thrust": "10lbf"}, "life.expansion-thrust"),
        ("P2B-207-T", {"vertical": True}, "life.vertical"),
        ("P2B-207-T", {"shock": "light"}, "life.shock"),
        ("P2B-207-T", {"temperature": "276F"}, "life.temperature"),
    ],
)
def test_limits(code, duty, rule):
    assert life(code, radial="9600lbf", rpm=2310).ok
    result = life(code, **{"radial": "1000lbf", "rpm": 500} | duty)
    assert not result.ok
    assert rule in rules_of(result)
