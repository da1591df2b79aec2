"""Rexnord PT Select: which codes exist."""

import pytest

from configurator import check

from support import standard_units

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
