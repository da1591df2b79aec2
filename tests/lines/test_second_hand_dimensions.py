"""The second-hand dimensions of Gold Line, PN Gold and RPB, checked against other figures."""

from functools import cache

import pytest

from configurator.catalog.facts import ENVELOPE, MOUNTING

from sample_units import unit_of
from support import standard_units

LINES = ("gold-line", "pn-gold", "rpb")
BASE = ("centre_height", "spacing_min", "spacing_max")
MM = 25.4


@cache
def housed_units(line):
    """Without the cartridges, whose diameters Sealmaster publishes."""
    return [unit for unit in standard_units(line) if unit["kind"] != "cartridge"]


def figures(code, line, names=BASE):
    return tuple(unit_of(code, line)[name] for name in names)


@pytest.mark.parametrize(
    ("line", "code", "name", "figure", "evidence"),
    [
        ("gold-line", "NP-16", "centre_height", 1 + 7 / 16, "in use"),
        ("gold-line", "NP-16T", "centre_height", 1 + 7 / 16, "inferred"),
        ("gold-line", "NP-16C", "centre_height", 1 + 7 / 16, "inferred"),
        ("gold-line", "NP-205", "centre_height", 1 + 7 / 16, "inferred"),
        ("gold-line", "NPD-16", "centre_height", 1 + 7 / 16, "inferred"),
        ("gold-line", "MP-16", "centre_height", 1 + 3 / 4, "in use"),
        # One bore in two housings.
        ("gold-line", "NP-32", "centre_height", 2 + 1 / 2, "in use"),
        ("gold-line", "NP-32R", "centre_height", 2 + 1 / 4, "in use"),
        ("gold-line", "NP-20R", "centre_height", 1 + 11 / 16, "inferred"),
        ("gold-line", "SF-20", "bolt_square", 3 + 5 / 8, "in use"),
        ("gold-line", "SF-20R", "bolt_square", 3 + 1 / 4, "in use"),
        ("gold-line", "SFC-20", "bolt_circle", 4 + 1 / 8, "inferred"),
        # One insert series in two castings.
        ("gold-line", "SF-10", "bolt_square", 2 + 1 / 8, "in use"),
        ("gold-line", "SF-12", "bolt_square", 2 + 1 / 2, "in use"),
        ("gold-line", "SF-204", "bolt_square", 2 + 1 / 2, "inferred"),
        ("gold-line", "TFT-16T", "bolt_circle", 3, "in use"),
        ("gold-line", "NP-26", "bolt_size", 1 / 2, "in use"),
        ("gold-line", "NP-27", "bolt_size", 1 / 2, "inferred"),
        ("pn-gold", "CRPS-PN23T", "spacing_max", 5 + 5 / 16, "in use"),
        ("pn-gold", "CRPS-PN20", "spacing_max", 5 + 5 / 16, "inferred"),
        ("pn-gold", "CRFS-PN32R", "bolt_square", 4 + 3 / 8, "in use"),
        ("rpb", "RPB-207-2", "spacing_min", 6 + 15 / 16, "in use"),
        ("rpb", "RPB-207-4", "spacing_min", 7 + 3 / 4, "in use"),
        ("rpb", "RPB-204-C2", "spacing_min", 6 + 15 / 16, "inferred"),
        ("rpb", "RPB-200-2", "bolt_size", 5 / 8, "in use"),
        ("rpb", "ERPB-215-2", "overall_height", 6 + 9 / 16, "in use"),
        ("rpb", "DRPB-215-2", "centre_height", 3 + 3 / 4, "in use"),
        ("rpb", "RFPA-207", "bolt_circle", 6 + 1 / 2, "inferred"),
    ],
)
def test_a_figure_is_in_use_only_for_a_code_that_is_listed(line, code, name, figure, evidence):
    unit = unit_of(code, line)
    assert (unit[name], unit.evidence_of(name)) == (figure, evidence)


@pytest.mark.parametrize(
    ("line", "code", "name"),
    [
        ("gold-line", "MP-19", "centre_height"),
        ("gold-line", "MSF-31", "bolt_square"),
        ("gold-line", "ENP-16", "centre_height"),
        ("gold-line", "NPL-24", "centre_height"),
        ("gold-line", "TB-10", "centre_height"),
        ("gold-line", "SFT-23C CR", "bolt_circle"),
        ("gold-line", "SF-31", "bolt_size"),
        ("pn-gold", "CRPS-PN16", "centre_height"),
        ("pn-gold", "CRFC-PN32R", "bolt_square"),
        ("rpb", "RPB-104-2", "centre_height"),
        ("rpb", "RPB-207-4", "cross_spacing"),
        ("rpb", "SPB-307-2", "base_length"),
        ("rpb", "RFP-407", "bolts"),
    ],
)
def test_another_casting_or_a_figure_in_doubt_stays_unknown(line, code, name):
    assert unit_of(code, line)[name] is None


@pytest.mark.parametrize("line", LINES)
def test_no_housing_dimension_counts_as_published(line):
    names = {*MOUNTING, *ENVELOPE} - {"bolts"}
    evidence = {unit.evidence_of(name) for unit in housed_units(line)[::7] for name in names}
    assert "inferred" in evidence
    assert evidence <= {"in use", "inferred", None}


@pytest.mark.parametrize("line", ["gold-line", "rpb"])
def test_the_holes_lie_inside_the_casting_and_clear_of_the_shaft(line):
    for unit in housed_units(line)[::3]:
        holes = unit["spacing_max"] or unit["bolt_square"] or unit["bolt_circle"]
        outside = unit["base_length"] or unit["flange_width"] or unit["flange_diameter"]
        if holes and outside:
            assert 1.5 * unit.bore_in < holes <= outside - 3 / 4, unit
        if unit["centre_height"]:
            above_centre = unit["overall_height"] - unit["centre_height"]
            assert unit.bore_in * 0.9 < above_centre < 1.2 * unit["centre_height"], unit


@pytest.mark.parametrize("size", [10, 12, 16, 19, 23, 27, 31, 35, 39])
def test_npl_is_np_with_a_lower_base(size):
    names = (*BASE, "base_length", "base_width", "overall_height")
    high, low = (figures(f"{housing}-{size}", "gold-line", names) for housing in ("NP", "NPL"))
    drop = high[0] - low[0]
    assert drop in (1 / 16, 1 / 8)
    assert [a - b for a, b in zip(high, low, strict=True)] == [drop, 0, 0, 0, 0, drop]


# FYH's UCP centre height, UCF bolt square and UCFL hole spacing, in mm, for sizes 204 to 211.
@pytest.mark.parametrize(
    ("size", "height", "square", "spacing"),
    [
        (12, 33.3, 64, 90),
        (16, 36.5, 70, 99),
        (19, 42.9, 83, 117),
        (23, 47.6, 92, 130),
        (24, 49.2, 102, 144),
        (27, 54.0, 105, 148),
        (31, 57.2, 111, 157),
        (35, 63.5, 130, 184),
    ],
)
def test_gold_line_has_the_footprints_of_the_uc_family(size, height, square, spacing):
    assert unit_of(f"NP-{size}", "gold-line")["centre_height"] * MM == pytest.approx(
        height, abs=0.1
    )
    assert unit_of(f"SF-{size}", "gold-line")["bolt_square"] * MM == pytest.approx(square, abs=0.6)
    assert unit_of(f"SFT-{size}", "gold-line")["bolt_circle"] * MM == pytest.approx(
        spacing, abs=0.6
    )


@pytest.mark.parametrize("size", [19, 23, 31, 32])
def test_the_plant_and_the_distributor_agree_on_the_pillow_blocks(size):
    assert figures(f"CRPS-PN{size}", "pn-gold") == figures(f"NP-{size}", "gold-line")


@pytest.mark.parametrize("bore", [115, 203, 207, 215, 307])
def test_rpb_has_the_footprints_that_other_makers_publish_for_type_e(bore):
    height, least, most = figures(f"RPB-{bore}-2", "rpb")
    rex_height, rex_least, rex_most = figures(f"ZEP-2{bore}", "rex")
    assert height == rex_height
    assert max(least, rex_least) < min(most, rex_most)
    for twin in ("ERPB", "SPB"):
        assert figures(f"{twin}-{bore}-2", "rpb") == (height, least, most)
    usrb = {housing: unit_of(f"{housing}5000-{bore}", "usrb") for housing in ("USFBE", "USFC")}
    assert unit_of(f"RFB-{bore}", "rpb")["bolt_square"] == usrb["USFBE"]["bolt_square"]
    assert unit_of(f"RFP-{bore}", "rpb")["bolt_circle"] == usrb["USFC"]["bolt_circle"]


@pytest.mark.parametrize(("bore", "saf"), [(207, 5515), (215, 5517), (307, 5520)])
def test_rpbxt_has_the_footprints_of_the_published_saf_housings(bore, saf):
    ours = figures(f"RPBXT-{bore}-4", "rpb")
    published = figures(f"USRBF{saf}-{bore}", "usrb")
    assert ours[0] == pytest.approx(published[0], abs=0.005)
    assert published[1] - 0.005 <= ours[1] < ours[2] <= published[2] + 0.005
