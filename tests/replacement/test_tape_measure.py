"""Finding a unit without a tag. The figures are those of the Rex and Sealmaster tables."""

import pytest

from configurator import InputError, interchange

from support import bearing, rules_of

ZA_2207 = {"bore": "2-7/16", "centre_height": "2-3/4in", "bolt_spacing": "7-1/8in", "bolts": 2}


def codes(matches):
    return [each.code for each in matches]


@pytest.mark.parametrize(
    ("height", "tolerance", "is_found"),
    [
        ("2-7/8in", None, True),
        ("2.9in", None, False),
        ("2.9in", "4mm", True),
        ("2-13/16in", "1/32in", False),
        ("2-3/4in", "0", True),
    ],
)
def test_a_measurement_may_be_out_by_the_tolerance(height, tolerance, is_found):
    result = interchange(**ZA_2207 | {"centre_height": height}, tolerance=tolerance)
    assert ("ZA-2207" in codes(result.matches)) == is_found


def test_the_closest_unit_comes_first():
    # NPL-16 stands 1-5/16 in high, NP-16 1-7/16 in and ZA-2100 1-9/16 in.
    low = interchange(bore="1", centre_height="1.34in", bolt_spacing="4-1/4in").matches
    high = interchange(bore="1", centre_height="1.53in", bolt_spacing="4-1/4in").matches
    assert (low[0].code, high[0].code) == ("NPL-16", "ZA-2100")
    assert low[0].deviation_in == pytest.approx(1.34 - 1.3125)
    assert "NP-16" in set(codes(low)) & set(codes(high))


def test_a_kind_and_a_bore_say_what_to_measure_but_match_nothing():
    result = interchange(bore="1", housing="pillow-block")
    first = result.measure_next[0]
    heights = {code: value.least for value in first.values for code in value.codes}
    assert (result.matches, first.name) == ((), "centre_height")
    assert (heights["NP-16"], heights["ZA-2100"]) == (1.4375, 1.5625)
    assert heights.keys() <= set(codes(result.uncompared))


def test_each_proposed_figure_leads_to_its_units():
    start = {"bore": "1-7/16", "housing": "flange"}
    lengths = [each for each in interchange(**start).measure_next if each.unit == "in"]
    assert {"bolt_square", "bolt_circle"} <= {each.name for each in lengths}
    for measurement in lengths:
        for value in measurement.values:
            result = interchange(**start, **{measurement.name: f"{value.least:.4f}in"})
            assert set(value.codes) <= set(codes(result.matches))
            assert measurement.name not in [each.name for each in result.measure_next]


@pytest.mark.parametrize(("spacing", "code"), [("99mm", "SFT-16"), ("70mm", "SF-16")])
def test_the_hole_spacing_of_a_flange(spacing, code):
    assert interchange(bore="1", housing="flange", bolt_spacing=spacing).matches[0].code == code


def test_an_unknown_bolt_size_does_not_rule_a_unit_out():
    result = interchange(bore="1", centre_height="1-7/16in", bolt_size="3/8in")
    assert result.matches[0].code == "NP-16"


def test_a_miss_gives_the_nearest_and_what_was_not_searched():
    result = interchange(bore="1", centre_height="2in", bolts=2)
    assert (result.matches, "interchange.none" in rules_of(result)) == ((), True)
    assert result.nearest[0].deviation_in == 2 - 1.75
    assert {each.grade for each in result.nearest} == {"near"}
    assert "CRPS-PN16" in {each.line: each.codes for each in result.unsearched}["pn-gold"]


def test_a_misread_shaft_is_never_a_match():
    result = interchange(**ZA_2207 | {"bore": "2.42in"})
    assert (result.matches, result.nearest[0].bore_in) == ((), 2.4375)
    assert "interchange.shaft-changes" in rules_of(result.nearest[0])


@pytest.mark.parametrize("tolerance", ["-1mm", "a bit", "20"])
def test_a_bad_tolerance_is_named(tolerance):
    with pytest.raises(InputError, match="tolerance"):
        interchange(**ZA_2207, tolerance=tolerance)


def test_the_terminal_follows_metric_units():
    flags = ["--bore", "25mm", "--housing", "pillow-block", "--bolt-spacing", "105mm"]
    run = bearing("interchange", *flags, "--tolerance", "2mm", "--units", "metric")
    assert "within 2 mm" in run.out
    assert "36.51 mm" in run.out


def test_the_closest_unit_is_likely_when_the_tape_is_a_little_out():
    # NP-16 stands 1-7/16 in high and NPL-16 1-5/16 in, so both are within 1/8 in of 1.4 in.
    result = interchange(bore="1", centre_height="1.4in", bolt_spacing="4.1in", bolts=2)
    grades = {each.code: each.grade for each in result.matches}
    assert (grades["NP-16"], grades["NPL-16"]) == ("likely", "near")
    warnings = {each.rule: each.message for each in result.matches[0].findings}
    assert "centre height is 1-7/16 in" in warnings["interchange.within-tolerance"]


@pytest.mark.parametrize(
    ("change", "grade"),
    [
        ({}, "bolt-on"),
        ({"centre_height": "2-23/32in"}, "likely"),
        ({"centre_height": "2-5/8in"}, "near"),
        ({"bolt_size": "9/16in"}, "near"),
    ],
)
def test_a_tape_error_is_never_bolt_on(change, grade):
    result = interchange(**{**ZA_2207, "bolt_size": "5/8in", **change}, to="rex")
    assert {each.code: each.grade for each in result.matches}["ZA-2207"] == grade


def test_the_hole_spacing_tells_a_tapped_base():
    measured = {"bore": "1", "centre_height": "1-7/16in", "bolts": 2}
    best = interchange(**measured, bolt_spacing="2in").matches[0]
    assert (best.code, best.grade) == ("TB-16", "likely")
    assert "TB-16" not in codes(interchange(**measured, bolt_spacing="4in").matches)
