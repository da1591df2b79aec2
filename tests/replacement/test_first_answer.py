"""The first match is the one to quote, and says in few words what to check."""

from typing import get_args

import pytest

from configurator import check, compare, interchange, show
from configurator.inputs.declaration import read_record
from configurator.inputs.duty import parse_duty
from configurator.inputs.interchange import Measurements
from configurator.lines.registry import registry
from configurator.messages import Style, render
from configurator.replacement.losses import LOSS_WORDS
from configurator.replacement.measured import measured_original
from configurator.replacement.original import read_original
from configurator.replacement.results import Loss
from configurator.replacement.search.ranking import to_matches
from configurator.replacement.substitution import ranked_contenders
from configurator.results import to_json

from support import rules_of


def codes(*arguments, **keywords):
    return [each.code for each in interchange(*arguments, **keywords).matches]


def unit(text):
    return read_original(text, None, registry())


@pytest.mark.parametrize("bore", ["115", "203", "207", "307"])
def test_the_first_match_covers_the_old_slots_and_keeps_the_lock(bore):
    assert codes(f"ZEP-2{bore}")[0] == f"USRBE5000-{bore}"


def test_measured_holes_make_the_rest_of_the_slot_needless():
    best = interchange("ZEP-2207", bolt_spacing="7-1/8in").matches[0]
    assert (best.grade, best.summary) == ("bolt-on", "Bolts on.")


@pytest.mark.parametrize(
    ("code", "to", "first"), [("NP-23T", "dodge", "P2B-DL-107"), ("SFT-16", "fafnir", "YCJT 1")]
)
def test_the_same_lock_leads_among_other_makers_units(code, to, first):
    assert codes(code, to=to)[0] == first


def test_the_plain_unit_stands_beside_its_sealed_twin():
    sealed, plain, double = interchange("P2B-SC-207").matches[:3]
    assert [each.code for each in (sealed, plain, double)] == ["NP-39C", "NP-39", "NPD-39C"]
    assert (sealed.availability, plain.availability) == ("derived", "listed")
    assert "interchange.not-seen-on-sale" in set(rules_of(sealed)) - set(rules_of(plain))
    assert (sealed.options, plain.options) == (("C: contact seal",), ())
    assert "felt seal, not contact" in plain.cautions


def test_a_twin_has_to_pass_the_duty_and_counts_in_the_total():
    result = interchange("P2B-SC-207", radial="500lbf", rpm=500, environment="washdown")
    assert "NP-39" not in [each.code for each in result.matches]
    assert interchange("P2B-SC-207", limit=1).total == len(codes("P2B-SC-207"))


@pytest.mark.parametrize("new", ["CRFTS-PN16", "CRFTS-PN16T"])
def test_bolts_that_cannot_pass_make_a_unit_near(new):
    pair = compare("UCFL205-16", new)
    assert pair.grade == "near"
    assert "M14 bolts do not pass (at most 7/16 in)" in pair.summary


def test_an_unknown_hole_names_the_bolt_that_must_pass():
    assert compare("UCFL205-16", "SFT-16").summary == (
        "Should fit. Check: holes 3-57/64 in apart, that M14 bolts pass."
    )


def test_a_flange_has_one_key_for_its_length():
    changes = {each.name: each for each in compare("SFT-31", "FYH UCFL210-31").differences}
    assert (changes["base_length"].old, changes["base_length"].new) == (
        7.4375,
        pytest.approx(197 / 25.4),
    )


@pytest.mark.parametrize(
    ("old", "new", "name", "figures", "words"),
    [
        ("ZA-2115", "P2B-115-T", "static_rating", (26_200, 24_710), "lower static rating"),
        ("NP-39", "RPB-207-2", "thrust_rating", (4105, 3470), "lower thrust rating"),
    ],
)
def test_other_ratings_are_compared(old, new, name, figures, words):
    pair = compare(old, new)
    assert {each.name: (each.old, each.new) for each in pair.differences}[name] == figures
    assert words in set(pair.cautions) - set(compare(new, old).cautions)


def test_each_loss_has_its_words_and_a_match_carries_them():
    assert set(LOSS_WORDS) == set(get_args(Loss))
    assert "lower speed limit" in compare("P2B-SC-100", "NP-16C").cautions
    assert compare("ZST8-5207-18", "ZHT8-5207-18").cautions[0] == "no spring"
    assert "11% weaker" in compare("P2B-SC-100", "NP-16C").cautions


@pytest.mark.parametrize(
    ("old", "new", "summary"),
    [
        ("ZA-2315", "USRB5000-315", "Bolts on."),
        ("ZEP-2207", "P2B-207-T", "Bolts on. Check: holes 6-15/16 to 7-5/16 in apart."),
        ("ZA-2315", "P2B-315-C", "Does not fit as it is: 1/8 in taller."),
        ("ZA-2207", "ZA-2060MM", "The same housing, for a 60 mm shaft."),
        ("ZB-2207-S", "FB-207-C", "Does not fit as it is: it has no pilot."),
    ],
)
def test_the_summary(old, new, summary):
    assert compare(old, new).summary == summary


@pytest.mark.parametrize("code", ["P2B-SC-108", "ZEP-2207", "ZEF-2315", "ZST8-5207-18"])
def test_every_sentence_follows_metric_units(code):
    result = interchange(code)
    assert render(interchange("P2B-SC-108").matches[0].summary, Style(metric=True)).startswith(
        "Needs a 4.76 mm shim."
    )
    for match in to_json(result, Style(metric=True))["matches"]:
        own = [each for each in match["findings"] if each["rule"].startswith("interchange.")]
        for each in (*own, *match["differences"]):
            if "bolt" not in each["message"].lower():
                assert not any(word in each["message"] for word in ("lbf", "°F", "6 in", "8 in")), (
                    each
                )


def test_an_expansion_housing_is_not_also_called_fixed():
    assert "fixed" not in show("EDPBA-207-2").description
    assert check("EDPB-207-2").suggestions[0] == "EDPBA-207-2"


def test_the_bolts_of_a_usfc_are_counted_by_a_distributor():
    bolts = show("USFC5000-207").dimensions["bolts"]
    assert (float(bolts.value), bolts.evidence) == (4, "in use")


def test_a_bore_of_no_standard_size_is_asked_about():
    result = interchange(bore="1.9", housing="pillow-block", centre_height="2-1/4in")
    [question] = result.findings
    assert (question.severity, "1-7/8 or 1-15/16 in?" in question.message) == ("warning", True)
    [bore] = result.measure_next
    assert (bore.name, [each.text for each in bore.values]) == ("bore", ["1-7/8 in", "1-15/16 in"])
    assert not result.matches


@pytest.mark.parametrize("element", ["ball", "roller"])
def test_measuring_takes_balls_or_rollers(element):
    measured = {"bore": "2-7/16", "centre_height": "2-3/4in", "bolt_spacing": "7-1/8in"}
    assert interchange(**measured).measure_next[-1].name == "element"
    matches = interchange(**measured, element=element).matches
    assert {each.outline.element for each in matches} == {element}


def ranked_matches(old, units, duty=None):
    places, contenders = zip(*ranked_contenders(old, units, duty), strict=True)
    return list(zip(places, to_matches(contenders, duty, old.life_under(duty)[0]), strict=True))


def test_given_units_are_ranked_with_their_places():
    shelf = [
        unit(text)
        for text in ("ZB-2207", "P2B-207-T", "NPL-39", "SYR 2-7/16 H", "ZA-2208", "ZEP-2207")
    ]
    found = ranked_matches(unit("ZEP-2207"), shelf)
    assert found[0][0] == 5
    assert {place: match.grade for place, match in found} == {
        5: "bolt-on",
        1: "bolt-on",
        3: "bolt-on",
        2: "near",
    }


def test_a_given_unit_that_fails_the_duty_comes_last():
    duty = parse_duty({"radial": "4000lbf", "rpm": 500, "hours": 50_000})
    found = ranked_matches(unit("ZA-2207"), [unit("ZA-2207"), unit("USRB5000-207")], duty)
    assert [match.code for _, match in found] == ["USRB5000-207", "ZA-2207"]
    assert "life.hours" in rules_of(found[1][1])


def test_given_units_are_judged_against_measurements():
    typed = read_record(Measurements, {"bore": "1", "centre_height": "1.42in", "bolts": 2})
    old = measured_original(typed, 4.125)
    found = ranked_matches(old, [unit("NPL-16"), unit("SF-16"), unit("VPS-216")])
    assert [(place, match.grade) for place, match in found] == [(2, "likely"), (0, "near")]
