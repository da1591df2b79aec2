"""A user who never runs lint is warned in the answers that a mistake would spoil."""

import pytest

from configurator import check, life, select

from support import rules_of

TABLES = "tables.yaml"


def test_a_code_with_no_housing_row_is_in_doubt(acme):
    acme.change(TABLES, "3    | 3-1/2 ", "#")
    acme.load()
    assert rules_of(check("QP-215")) == ["catalog.no-housing-row"]
    assert rules_of(check("QP-207")) == []


@pytest.mark.parametrize("heading", ["max_speed [rpm]", "max_speed"])
def test_a_misspelt_speed_limit_passes_no_higher_speed(acme, heading):
    acme.change(TABLES, "max_rpm [rpm]", heading)
    acme.load()
    slow, fast = (life("QP-207", radial="5kN", rpm=rpm) for rpm in (2400, 20_000))
    assert (slow.ok, fast.ok) == (True, False)
    assert "catalog.misspelt" in rules_of(slow)
    assert "life.catalog" in rules_of(fast)
    assert not select(line="acme", radial="5kN", rpm=20_000).candidates
    # Only the smallest size, at 3,000 rpm, reaches this speed.
    offered = select(line="acme", radial="5kN", rpm=2900, housing="pillow-block").candidates
    assert [each.code for each in offered] == ["QP-115"]


def test_a_rating_in_the_wrong_unit_gives_no_life(acme):
    acme.change(TABLES, "| 150 ", "| 14,000 ")
    acme.load()
    result = life("QP-207", radial="5kN", rpm=100, hours=1000)
    assert (result.ok, result.life_hours) == (False, None)
    assert "catalog.magnitude" in rules_of(result)
    assert life("QP-115", radial="5kN", rpm=100, hours=1000).ok


def test_a_field_that_has_the_name_of_a_figure_is_not_taken_for_one(acme):
    acme.change("line.yaml", "  floating:", "  base_length:")
    acme.change("grammar/acme.lark", "FLOATING", "BASE_LENGTH")
    acme.load()
    assert (check("QP-207-X").status, check("QP-207-X").findings) == ("valid", ())
