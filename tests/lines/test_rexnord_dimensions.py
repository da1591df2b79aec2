"""Cross-checks of the Rex and PT Select dimensions against geometry and each other."""

import math

import pytest

from configurator.checking.checker import identify

from support import standard_units

UNITS = [*standard_units("rex"), *standard_units("pt-select")]


def test_a_bolt_circle_passes_through_the_corners_of_its_square():
    flanges = [unit for unit in UNITS if unit["bolt_square"] and unit["bolt_circle"]]
    assert len(flanges) > 1000
    for unit in flanges:
        assert unit["bolt_circle"] == pytest.approx(unit["bolt_square"] * math.sqrt(2), abs=0.07)


def test_holes_lie_within_the_base():
    blocks = [unit for unit in UNITS if unit["spacing_max"] and unit["base_length"]]
    assert len(blocks) > 1000
    for unit in blocks:
        assert unit["spacing_min"] <= unit["spacing_max"] < unit["base_length"], unit


@pytest.mark.parametrize("name", ["centre_height", "bolt_circle", "outside_diameter", "rating"])
def test_figures_rise_with_the_size_code(name):
    families = {}
    for unit in UNITS:
        # Take-up frames do not: ZHT is 4-7/16 in high in size code 7, and 4-3/8 in 8.
        is_rex = unit.catalog.id == "rex"
        if unit[name] and not (is_rex and unit["oversize"]) and unit["kind"] != "take-up":
            family = (unit.catalog.id, unit["housing"], unit.fields.get("four_bolt"))
            families.setdefault(family, set()).add((int(unit["size_code"]), unit[name]))
    assert families
    for family, figures in families.items():
        values = [value for _, value in sorted(figures)]
        assert values == sorted(values), family


@pytest.mark.parametrize(
    ("code", "figures"),
    [
        ("ZA2315", {"centre_height": 4.125, "bolts": 2}),
        ("ZA2315F", {"centre_height": 4.25, "bolts": 4, "cross_spacing": 2.25}),
        ("ZB2107", {"bolts": 3, "bolt_circle": 5}),
        ("ZEP2108", {"centre_height": 2.125}),
        ("ZEP2107", {"centre_height": 1.875, "spacing_min": 4.6875, "spacing_max": 6}),
        ("P2B-315-T", {"centre_height": 4.25, "weight": 44.29}),
        ("P4B-115-T", {"cross_spacing": 1.59, "bolt_size": 0.5}),
        ("EFB-315-T", {"bolt_square": 7.75}),
        ("FC-407-T", {"bolts": 6, "bolt_circle": 11.76, "bolt_square": None}),
        ("EP2B-107-T", {"centre_height": None}),
    ],
)
def test_printed_figures(code, figures):
    unit = identify(code)[1]
    assert {name: unit.number(name) for name in figures} == figures


@pytest.mark.parametrize(("derived", "printed"), [("ZA9203", "ZA2207"), ("ZBR2060MM", "ZBR2206")])
def test_an_unprinted_insert_takes_the_housing_of_its_size_code(derived, printed):
    names = ("centre_height", "spacing_min", "bolt_circle", "pilot_diameter", "bolt_size")
    one, other = identify(derived)[1], identify(printed)[1]
    assert [one[name] for name in names] == [other[name] for name in names]
    assert one["bolt_size"]


def test_every_rex_unit_has_a_rating_a_speed_limit_and_its_footprint():
    footprint = ("bolts", "outside_diameter", "slot_width", "travel_length")
    for unit in standard_units("rex"):
        # The 6000 series is on sale, but none of its ratings are published in what we have.
        is_rated = unit["series"] != "6"
        assert bool(unit["rating"]) == bool(unit["max_rpm"]) == is_rated, unit
        assert unit["housing"] == "N" or any(unit[name] for name in footprint), unit
