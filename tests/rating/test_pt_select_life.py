"""The PT Select life method against the catalog's rating table and limits."""

import pytest

from configurator import life

from support import read_tsv, rules_of


def test_rating_table():
    cells = read_tsv("rating-cells.tsv")
    cells = [cell for cell in cells if (cell["line"], cell["agrees"]) == ("pt-select", "yes")]
    assert len(cells) == 504
    for cell in cells:
        whole, part = cell["bore"].split("-")
        top, bottom = map(int, part.split("/"))
        code = f"FC-{whole}{top * 16 // bottom:02}-C"
        # The table leaves out the 15 % that every set-screw unit loses.
        result = life(code, radial=f"{0.85 * float(cell['printed_lbf'])}lbf", rpm=cell["rpm"])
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


def test_a_press_fit_keeps_the_set_screw_derating_and_says_why():
    result = life("P2B-207-T", radial="3500lbf", rpm=900, fit="press")
    assert result.life_hours == pytest.approx((38_400 * 0.85 / 3500) ** (10 / 3) * 1e6 / 54_000)
    assert (result.ok, rules_of(result)) == (True, ["life.press-fit"])
