"""Interchange for the Sealmaster units whose dimensions are second-hand."""

import pytest

from configurator import compare, interchange


@pytest.mark.parametrize(
    ("one", "other", "grade"),
    [
        ("NP-16", "NP-16T", "same-housing"),
        ("NP-23", "ZA-2107", "likely"),
        ("RPB-215-2", "ZEP-2215", "likely"),
        ("RPB-215-2", "USRBE5000-215", "likely"),
        ("RFB-215", "USFBE5000-215", "likely"),
        ("RFP-215", "ZBR-2215", "likely"),
        ("USF3B5000-107", "ZB-2107", "likely"),
        # Every figure is known here, the bolt size too, and still none is proof.
        ("CRPS-PN23T", "USRB5000-107", "likely"),
        ("RPB-200-2", "ZEP-2200", "likely"),
        # The distance between the two rows of bolts is unknown.
        ("RPB-207-4", "ZEP-2207-F", "series"),
        ("RPBA-207-C4", "ZEP-2207-F", "series"),
        ("NP-16", "NPL-16", "near"),
        ("NP-32", "NP-32R", "near"),
        ("SFT-16", "TFT-16T", "near"),
        ("RPB-215-2", "DRPB-215-2", "near"),
    ],
)
def test_grades_both_ways(one, other, grade):
    assert (compare(one, other).grade, compare(other, one).grade) == (grade, grade)


def test_a_difference_says_what_each_figure_rests_on():
    differences = {each.name: each for each in compare("NP-16", "NPL-16T").differences}
    height = differences["centre_height"]
    assert (height.old, height.old_evidence) == (1 + 7 / 16, "in use")
    assert (height.new, height.new_evidence) == (1 + 5 / 16, "inferred")


def test_a_measured_unit_is_found_but_not_proven():
    found = interchange(bore="1", centre_height="1-5/16in", bolt_spacing="4in", bolts=2, limit=0)
    match = next(each for each in found.matches if each.code == "NPL-16")
    assert match.grade == "likely"
    assert any("from a distributor" in each.message for each in match.findings)


def test_a_bore_that_comes_in_two_castings_is_offered_in_both():
    """CRFS-PN32R is known to be smaller, which must not hide CRFS-PN32."""
    codes = {each.code for each in interchange("SF-32").matches}
    assert {"CRFS-PN32", "CRFS-PN32R", "SF-32R"} <= codes


def test_a_likely_fit_says_what_to_check_with_the_figures():
    best = interchange("P2B-E-215R").matches[0]
    assert best.summary == (
        "Should fit. Check: height 3-1/8 in, holes 9-5/16 to 9-11/16 in apart, bolt size."
    )
    assert [each.message for each in best.findings if each.rule == "interchange.likely"] == [
        best.summary
    ]
