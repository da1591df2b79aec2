"""Rex's ZAF, ZAFS and 6000 series, which only later editions and distributors' lists have."""

import pytest

from configurator import check, life
from configurator.checking.checker import identify


@pytest.mark.parametrize(
    ("text", "code", "bore", "expansion"),
    [
        ("ZAF5207", "ZAF-5207", 2.4375, "no"),
        ("ZAFS5407YF", "ZAFS-5407Y-F", 4.4375, "yes"),
        ("ZAF5700F", "ZAF-5700-F", 7, "no"),
        ("ZAF6215F", "ZAF-6215-F", 2.9375, "no"),
    ],
)
def test_a_code_that_is_sold_is_valid(text, code, bore, expansion):
    verdict, unit = identify(text)
    assert (verdict.status, verdict.availability, verdict.code) == ("valid", "sold", code)
    assert (verdict.bore_in, unit["expansion"]) == (bore, expansion)


@pytest.mark.parametrize("text", ["ZAFS-5115", "MAF-5207", "ZAF-6203", "ZA-6207", "AZAF-5207"])
def test_any_other_is_unconfirmed(text):
    assert check(text).status == "unconfirmed"


def test_only_an_insert_of_the_catalog_has_a_life():
    duty = {"radial": "2000lbf", "rpm": 500}
    assert life("ZAF-5207", **duty).life_hours == life("ZA-5207", **duty).life_hours
    unrated = life("ZAF-6207", **duty)
    assert (unrated.ok, unrated.life_hours) == (False, None)
