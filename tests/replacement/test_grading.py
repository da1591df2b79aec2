"""One pair for each way in which a grade is reached. The figures are those of the catalogs."""

import pytest

from configurator import compare


@pytest.mark.parametrize(
    ("old", "new", "grade"),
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
        # Series tables.
        ("RHP NP25", "NP-205", "series"),
        ("NP-205", "RHP NP25", "series"),
        ("RHP NP25", "NPD-205", "series"),
        ("RHP NP25", "NPL-205", "near"),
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
def test_the_grade_of_a_pair(old, new, grade):
    assert compare(old, new).grade == grade


@pytest.mark.parametrize(
    ("spacing", "grade"),
    [(7.125, "bolt-on"), (6.9, "likely"), (7.35, "likely"), (6.85, "near"), (7.4, "near")],
)
def test_the_reach_of_a_slot_follows_from_its_length(spacing, grade):
    """A 1 in slot leaves a 5/8 in bolt 1/4 in either way from the nominal 7-1/8 in."""
    assert compare("ZEP-2207", "ZA-2207", bolt_spacing=f"{spacing}in").grade == grade
