"""A description that names another build than the code's must not pass in silence."""

import pytest

from configurator import check, review_stock

from support import rules_of


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("ZA2207 SPECIAL", "text.special"),
        ("modified pillow block ZA-2207", "text.special"),
        ("NP-16 STAINLESS", "text.material"),
        ("SF-23 flange, stainless steel housing", "text.material"),
    ],
)
def test_a_build_that_the_code_lacks_is_a_warning(text, rule):
    assert rule in [each.rule for each in check(text).findings if each.severity == "warning"]


@pytest.mark.parametrize(
    "text",
    [
        "ZA2207 special order",
        "XZA2207 special unit",
        "NP-16 pillow block, stainless shaft",
        "CRPS-PN16 stainless pillow block",
    ],
)
def test_words_about_something_else_or_that_the_code_bears_out_are_no_warning(text):
    verdict = check(text)
    assert verdict.code
    assert {"text.special", "text.material"}.isdisjoint(rules_of(verdict))


def test_a_stainless_unit_is_not_merged_with_the_plain_one(tmp_path):
    path = tmp_path / "stock.csv"
    path.write_text(
        "Part number,Description\nNP-16,Pillow block\nNP-16,Stainless pillow block\n", "utf-8"
    )
    review = review_stock(path)
    assert review.groups == ()
    assert "text.material" in rules_of(review)
