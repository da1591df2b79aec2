"""One pair for each way in which a grade is reached. The figures are those of the catalogs."""

from dataclasses import replace

import pytest

from configurator import compare
from configurator.lines.registry import registry
from configurator.replacement.fit import footprint, mounting, pairings
from configurator.replacement.fit.grading import grade, grade_as_written
from configurator.replacement.original import Original, read_original


@pytest.fixture(autouse=True)
def _nothing_cached():
    """A result that was cached earlier would hide a change to the code from a mutation run."""
    for cached in (
        mounting._mountings,
        mounting._envelopes,
        pairings._counterparts,
        footprint.mounting_fit,
    ):
        cached.cache_clear()


def unit(text):
    return read_original(text, None, registry())


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        # Published figures.
        ("ZA-2207", "P2B-207-T", "bolt-on"),
        ("ZA-2207", "MA-2207", "bolt-on"),
        ("ZB-2207", "FB-207-C", "bolt-on"),
        ("SYR 2-7/16 H", "ZA-2207", "bolt-on"),
        ("ZA-2315", "P2B-315-C", "near"),
        # Another shaft, kind or type.
        ("ZA-2207", "ZA-2206", "same-housing"),
        ("ZA-2207", "ZA-2215", None),
        ("ZA-2207", "P2B-208-T", None),
        ("ZA-2207", "ZB-2207", None),
        ("ZA-2207", "ZAS-2207", "near"),
        ("ZAS-2207", "ZA-2207", "near"),
        # A doubt about the code, on either side.
        ("SYR 2-7/16 H/QX7", "ZA-2207", "likely"),
        ("ZA-2207", "SYR 2-7/16 H/QX7", "likely"),
        ("ZA-2207-Q77", "P2B-207-T", "near"),
        ("P2B-207-T", "ZA-2207-Q77", "near"),
        ("ZP-5407-F", "ZP-5407Y-F", "near"),
        ("ZP-5407Y-F", "ZP-5407-F", "near"),
        # Figures from a distributor, and none at all.
        ("NP-23", "ZA-2107", "likely"),
        ("NP-16", "NP-16T", "same-housing"),
        ("NP-32", "NP-32R", "near"),
        ("RPB-207-4", "ZEP-2207-F", "series"),
        ("RPB-207-4", "ZEP-2207", "near"),
        ("RPB-207-4", "ZA-2207-F", "near"),
        ("RPB-207", "ZEP-2207", "near"),
        ("RFB-215", "USFBE5000-215", "likely"),
        ("NP-63", "MP-63", "near"),
        ("RPB-108-2", "ZEP-5108", "near"),
        # Series tables.
        ("RHP NP25", "NP-205", "series"),
        ("NP-205", "RHP NP25", "series"),
        ("RHP NP25", "NPD-205", "series"),
        ("RHP NP25", "NPL-205", "near"),
        ("P2B-SC-108", "NPL-24", "near"),
        ("P2B-SC-100", "SPM-16", "near"),
        ("RHP NP25", "UCP205", "series"),
        ("RHP NP25", "UCPX05", "near"),
        ("P2B-SC-108", "NP-24", "near"),
        ("P-B22639FH", "ZA-9207-F", "near"),
        # A variant without figures does not hide a known difference from its series.
        ("P2B-SC-100", "NP-16C CR", "series"),
        ("P2B-SC-108", "NP-24C CR", "near"),
        ("NP-24C CR", "P2B-SC-108", "near"),
        ("UCP205-16 stainless", "CRPS-PN16", "series"),
        ("UCP205-16", "CRPS-PN16", "near"),
        ("UCPL205-16 stainless", "CRPS-PN16", "near"),
        ("P2B-SC-108 stainless", "CRPS-PN24", "near"),
        ("NP-32R stainless", "CRFS-PN32", None),
        ("SFT-32R stainless", "CRFTS-PN32", "near"),
        ("SFT-32R stainless", "CRFTS-PN32R", "series"),
        # Another material, or a bare ring, may differ from the tables.
        ("ZA-2207 stainless", "P2B-207-T", "likely"),
        ("P2B-207-T", "ZA-2207 stainless", "likely"),
        ("NP-16 stainless", "NP-16T", "likely"),
        ("NP-16T", "NP-16 stainless", "likely"),
        ("FYH ER205-16", "ER-16", "likely"),
        ("ER-16", "FYH ER205-16", "likely"),
        ("UC205", "YAR 205-2F", "near"),
        ("UCP208", "P208", "near"),
        ("P208", "UCP208", "likely"),
        # A rule warns that the housing of this bore may not be the one in the tables.
        ("P2B-SC-108", "MEP-2108", "likely"),
        ("P2B-SC-108", "MEP-5108", "near"),
        ("MEP-5108", "P2B-SC-108", "near"),
        # Slots that depend on the maker.
        ("UCP205-16", "FYH UCP205-16", "likely"),
        ("P2B-SCEZ-100", "CRPS-PN16", "series"),
    ],
)
def test_the_grade_of_a_pair(old, new, expected):
    assert compare(old, new).grade == expected


@pytest.mark.parametrize(
    ("spacing", "expected"),
    [(7.125, "bolt-on"), (6.9, "likely"), (7.35, "likely"), (6.85, "near"), (7.4, "near")],
)
def test_the_reach_of_a_slot_follows_from_its_length(spacing, expected):
    """A 1 in slot leaves a 5/8 in bolt 1/4 in either way from the nominal 7-1/8 in."""
    assert compare("ZEP-2207", "ZA-2207", bolt_spacing=f"{spacing}in").grade == expected


def test_an_obsolete_code_or_an_earlier_design_proves_nothing():
    stand_in, za = replace(unit("ZA-2207"), is_stand_in=True), unit("ZA-2207")
    for old, new in [(stand_in, za), (za, stand_in)]:
        assert grade_as_written(old, new).grade == "series"
    assert (
        grade_as_written(unit("ZA-2215"), replace(unit("ZEP-2215"), is_stand_in=True)).grade
        == "near"
    )
    assert grade(unit("ZP-5407-F"), unit("ZP-5407Y-F").unit, in_housing=True).grade == "near"


def test_a_measured_unit_is_graded_by_the_new_housing_alone():
    given = {"shaft": unit("ZA-2207")["shaft"], "expansion": "no", **unit("ZA-2207").footprint}
    assert grade(Original(None, None, given=given), unit("ZA-2207").unit).grade == "bolt-on"


@pytest.mark.parametrize(
    ("old", "new", "compared", "has_other_type"),
    [
        ("ZA-2315", "P2B-315-C", True, False),
        ("ZA-2207", "ZAS-2207", True, True),
        ("NP-16", "CRPS-PN16", False, False),
        ("P2B-SC-108", "NP-24C CR", True, False),
    ],
)
def test_what_is_known_of_a_near_unit(old, new, compared, has_other_type):
    found = grade(unit(old), unit(new).unit)
    assert (found.grade, found.compared, found.has_other_type) == ("near", compared, has_other_type)


@pytest.mark.parametrize(
    ("code", "is_uncertain"),
    [
        ("UCP205", True),
        ("FYH UCP205", False),
        ("UCPA205", False),
        ("UCF205", False),
        ("P2B-SC-100", False),
        ("NP-16", False),
    ],
)
def test_slots_are_uncertain_only_in_a_code_that_names_none_of_its_many_makers(code, is_uncertain):
    assert unit(code).mounting.has_uncertain_slots == is_uncertain


def test_a_square_of_four_bolts_gives_their_circle_on_the_same_evidence():
    flange = unit("SF-16").mounting
    assert flange.figures["bolt_circle"] == pytest.approx(2.75 * 2**0.5)
    assert flange.unproven["bolt_circle"] == flange.unproven["bolt_square"]
    assert not unit("ZB-2207").mounting.unproven
    assert not unit("FYH UCF205").mounting.unproven
    assert "bolt_circle" not in unit("NP-16").mounting.unproven


def test_a_lost_figure_is_told_from_one_that_no_source_gives():
    assert "bolt_circle" in unit("USFCE5000-215").mounting.lost
    assert "bolt_size" not in {*unit("NP-16").mounting.lost, *unit("NP-16").mounting.unproven}


@pytest.mark.parametrize(
    ("facts", "reach"),
    [
        ({}, (6.75, 7.25)),
        ({"slot_length": 0.75}, None),
        ({"slot_length": None}, None),
        ({"bolt_size": None}, None),
        ({"spacing_max": 8.0}, None),
        ({"spacing_min": None, "spacing_max": None}, None),
    ],
)
def test_a_slot_reaches_as_far_as_its_free_length(facts, reach):
    given = {"spacing_min": 7.0, "spacing_max": 7.0, "slot_length": 1.0, "bolt_size": 0.625} | facts
    assert mounting.slot_reach_of(Original(None, None, given=given)) == reach


def test_the_outline_has_one_key_for_each_length_with_its_evidence():
    flange, pedestal = unit("SFT-31").envelope, unit("01 BCP 207 GR").envelope
    assert (flange.figures["base_length"], flange.unproven["base_length"]) == (7.4375, "in use")
    assert ("foot_thickness" in pedestal.figures, pedestal.unproven) == (True, {})
    assert "length" not in flange.figures
    assert unit("ST-16").envelope.figures["overall_length"] == 3 + 13 / 16
