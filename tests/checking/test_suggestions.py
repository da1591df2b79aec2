"""What is suggested for a mistyped code, and what is not."""

import random

import pytest

from configurator import check

from mistyping import KINDS, mistype
from support import LINES, OTHER_MAKERS, bearing, standard_units


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("ZA-2270", "ZA-2207"),
        ("ZAA2207", "ZA-2207"),
        ("AZ-2207", "ZA-2207"),
        ("ZA-2l15", "ZA-2115"),
        ("NP-3Z", "NP-32"),
        ("SRB5000-207", "USRB5000-207"),
        ("P2B-2077-T", "P2B-207-T"),
        ("01 BCP 900mm GR", "01 BCP 90mm GR"),
        ("01 BCP 90M GT", "01 BCP 90mm GR"),
        ("ZAA2207 pillow block", "ZA-2207"),
    ],
)
def test_the_code_one_keystroke_away_comes_first(typed, meant):
    verdict = check(typed)
    assert verdict.status != "valid"
    assert verdict.suggestions[0] == meant


def test_nine_in_ten_keystroke_errors_have_the_code_among_the_first_three():
    dice, found = random.Random(12), []
    for line in filter(standard_units, LINES):
        for kind in KINDS * 30:
            code = dice.choice(standard_units(line)).code
            typed = mistype(code, kind, dice)
            verdict = check(typed)
            if verdict.status != "valid" and typed.upper() != code.upper():
                found.append(code in verdict.suggestions[:3])
    assert len(found) > 500
    assert sum(found) / len(found) >= 0.9


@pytest.mark.parametrize("line", [line for line in LINES if line != "sealmaster-other"])
def test_each_line_alone_reaches_nine_in_ten(line):
    """A bare insert number such as 5204 could be anyone's, so its line has to be named."""
    dice, found = random.Random(12), []
    for kind in KINDS * 60:
        unit = dice.choice(standard_units(line))
        typed = mistype(unit.code, kind, dice)
        verdict = check(typed, line if unit.form.spec.exact_spelling else None)
        if verdict.status != "valid" and typed.upper() != unit.code.upper():
            found.append(unit.code in verdict.suggestions[:3])
    assert sum(found) / len(found) >= 0.9


@pytest.mark.parametrize(
    ("typed", "inches"),
    [
        ("ZEP-2100", 1),
        ("ZAS-2100", 1),
        ("AZF-5115-S", 1.9375),
        ("ZA-2209", 2.5625),
        ("RPB-209-2", 2.5625),
        ("01 BH 275mm", 275 / 25.4),
        ("02 BCTT 500mm", 500 / 25.4),
    ],
)
def test_suggestions_stay_near_the_shaft(typed, inches):
    bores = [check(code).bore_in for code in check(typed).suggestions]
    assert bores
    assert all(0.8 <= bore / inches <= 1.25 for bore in bores)


def test_a_frame_number_shows_that_the_bore_is_the_mistake():
    assert "ZT8-2207" in check("ZT8-2107").suggestions


@pytest.mark.parametrize(
    "text",
    [*OTHER_MAKERS, "SB205", "M12", "6205", "2-31", "2205K", "A-36", "hello", "DODGE ZAA2207"],
)
def test_other_codes_and_plain_words_get_no_suggestion(text):
    verdict = check(text)
    assert (verdict.status, verdict.suggestions) == ("unknown", ())


def test_a_brand_word_allows_a_guess_at_a_bare_number():
    assert "2-13" in check("Sealmaster 2-31").suggestions


def test_a_guess_at_an_unknown_text_is_not_worded_as_a_repair():
    assert "You may mean: ZA-2207" in bearing("check", "ZAA2207").out
