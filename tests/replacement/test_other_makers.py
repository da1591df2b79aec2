"""Interchange from and to other makers' units."""

import random
import re
from functools import cache

import pytest
from catalog_rounding import ROUNDING

from configurator import InputError, compare, interchange
from configurator.checking.checker import identify, read_references
from configurator.lines.registry import registry
from configurator.replacement.fit.mounting import mounting_of, mounts_as
from configurator.replacement.substitution import substitution
from configurator.solver.search import restriction, solve, standard_domains

from support import LINES, bearing, rules_of, standard_units


def unit_of(code):
    return identify(code)[1] or read_references(code, registry())[0].unit


@pytest.mark.parametrize(
    ("code", "best", "grade"),
    [
        ("UCP205-16", "NP-16C", "likely"),
        ("P2B-SC-100", "NP-16C", "likely"),
        ("VPS-216", "NP-16C", "likely"),
        ("RAK 1", "NPL-16TC", "likely"),
        ("UCF208", "SF-208C", "likely"),
        ("UCFL204-12", "SFT-12C", "likely"),
        ("PB22439H", "ZA-2207", "likely"),
        ("P2B-S2-207R", "P2B-207-T", "likely"),
        ("FYE 1-11/16 H", "ZEF-2111", "bolt-on"),
        ("RHP NP25", "NP-205", "series"),
    ],
)
def test_the_best_match_keeps_the_lock_and_the_seal(code, best, grade):
    result = interchange(code)
    assert (result.status, result.matches[0].code, result.matches[0].grade) == (
        "unknown",
        best,
        grade,
    )
    assert {each.line for each in result.matches} <= set(LINES)


def test_a_pairing_does_not_hide_a_difference_and_a_ball_unit_leads():
    best, *others = interchange("P2B-SC-108").matches
    assert (best.code, best.grade, best.paired) == ("NP-24C", "near", True)
    assert best.shim_in == pytest.approx(3 / 16)
    assert "interchange.pairing-differs" in rules_of(best)
    assert {each.code: each.grade for each in others}["MEP-2108"] == "likely"


def test_a_taller_unit_or_one_with_other_holes_gets_no_shim():
    assert compare("NP-24", "P2B-SC-108").shim_in is None
    assert compare("UCP310", "NP-210").shim_in is None


def test_an_adapter_unit_is_paired_by_footprint_and_not_by_lock():
    grades = {each.code: each.grade for each in interchange("P-B22639FH").matches}
    assert grades["ZA-9207-F"] == "near"
    assert grades["ZA-2207-F"] in ("likely", "series")


def test_a_uc_code_without_a_maker_has_no_certain_slots():
    assert "interchange.slots-uncertain" in rules_of(compare("UCP205-16", "NP-16"))
    assert "interchange.slots-uncertain" not in rules_of(compare("FYH UCP205-16", "NP-16"))
    measured = compare("UCP205-16", "NP-16", bolt_spacing="4-1/2in")
    assert measured.grade == "near"
    assert "interchange.spacing-outside" not in rules_of(measured)


def test_metric_and_inch_bolts_are_a_named_difference():
    pair = compare("UCP205-16", "VPS-216")
    [bolts] = [each for each in pair.differences if each.name == "bolt_size"]
    assert (pair.grade, bolts.mounting) == ("likely", False)
    assert re.search("M10.*3/8 in", bolts.message)


def test_an_unexplained_suffix_keeps_a_fit_from_being_proven():
    assert compare("SYR 2-7/16 H", "ZA-2207").grade == "bolt-on"
    assert compare("SYR 2-7/16 H/QX7", "ZA-2207").grade == "likely"


@pytest.mark.parametrize(
    ("old", "new", "loss"),
    [
        ("P2B-SCEZ-100", "NP-16C", "corrosion-resistance"),
        ("UCPX05-16", "NP-16C", "duty"),
        ("RAS 1", "NP-16C", "lock"),
        ("UCP205-16", "NP-16", "seal"),
        ("SYR 2-7/16", "ZA-2207", "expansion"),
        ("ZA-2207", "ZAS-2207", "location"),
        ("ZA-2207", "ZA-2207-B", "through-shaft"),
    ],
)
def test_a_loss_is_typed_and_the_quick_answer_agrees(old, new, loss):
    pair, quick = compare(old, new), substitution(unit_of(old), unit_of(new))
    assert loss in pair.losses
    assert (quick.grade, quick.losses, bool(quick.weaker)) == (pair.grade, pair.losses, pair.weaker)
    assert loss not in compare(new, old).losses or loss in ("lock", "seal")


def test_there_is_no_substitute_on_another_shaft():
    assert substitution(unit_of("NP-16"), unit_of("NP-20")) is None


def test_a_floating_unit_floats_first_and_its_paired_fixed_one_is_near():
    matches = interchange("SYR 2-3/16", to="rex").matches
    fixed = next(each for each in matches if each.code == "ZA-2203")
    assert (matches[0].code, fixed.grade, fixed.losses[0]) == ("ZAS-2203", "near", "expansion")


@pytest.mark.parametrize("code", ["PE-B22419", "FE-B22419", "SYR 1", "SYE 1-3/16", "FYR 1"])
def test_a_pairing_gives_a_match_even_without_dimensions(code):
    paired = [each for each in interchange(code).matches if each.paired]
    assert (paired[0].grade, paired[0].losses[0]) == ("near", "expansion")


def test_corrosion_resistance_is_carried_over():
    own = interchange("NP-16C CR", to="gold-line")
    codes = [each.code for each in (*own.matches, *own.uncompared)]
    assert len(set(codes)) == len(codes) > 0
    assert "corrosion-resistance" not in interchange("P2B-SCEZ-100").matches[0].losses


def test_ratings_are_compared_only_on_a_known_basis():
    # FYH prints 14.0 kN, and Sealmaster 2,801 lbf.
    known = compare("FYH UCP205-16", "NP-16")
    [rating] = [each for each in known.differences if each.name in ("rating", "derated_rating")]
    assert (rating.old, rating.new, known.weaker) == (3147, 2801, True)
    assert "interchange.editions" in rules_of(known)
    unknown = compare("P2B-S2-207R", "ZA-2207")
    assert "interchange.ratings-not-compared" in rules_of(unknown)
    assert substitution(unit_of("P2B-S2-207R"), unit_of("ZA-2207")).weaker is None


@pytest.mark.parametrize(
    ("code", "to", "best"),
    [
        ("NP-16", "Dodge", "P2B-SC-100"),
        ("NP-16", "fyh", "FYH UCP205-16"),
        ("NP-16", "uc", "UCP205-16"),
        ("ZA-2207", "skf", "SYR 2-7/16 H"),
        ("UCP205-16", "browning", "VPS-216"),
        ("ZA-2207", "sealmaster", "USRB5000-207"),
    ],
)
def test_to_names_a_line_or_a_maker(code, to, best):
    assert interchange(code, to=to).matches[0].code == best


def test_to_refuses_an_unknown_name():
    with pytest.raises(InputError, match="maker"):
        interchange("NP-16", to="acme")


def test_another_makers_unit_is_not_passed_for_a_duty():
    pair = compare("NP-16", "P2B-SC-100", radial="200lbf", rpm=500)
    assert (pair.new_life_hours, "interchange.duty-unchecked" in rules_of(pair)) == (None, True)


def test_a_unit_with_nothing_to_compare_leads_somewhere():
    result = interchange("CRPS-PN16")
    assert (result.matches, result.measure_next[0].name) == ((), "centre_height")
    assert "interchange.ways-forward" in rules_of(result)


def test_differences_follow_metric_units_in_the_terminal():
    run = bearing("interchange", "P2B-SC-108", "--against", "NP-24", "--units", "metric")
    assert "shim 4.76 mm thick" in run.out
    assert "3/16" not in run.out


def sizes_of(line):
    """One unit, chosen by a seeded draw, for each shaft on each set of known dimensions."""
    names = ("shaft", "kind", "seat", "spacing_min", "spacing_max", "bolt_circle", *ROUNDING)
    sizes = {}
    dice = random.Random(15)
    for form in registry().reference_lines[line].forms.values():
        deciding = form.scope_of(names)
        others = {name: form.domains[name][:1] for name in form.fields if name not in deciding}
        # The first few makers of a shared code are those with tables of their own.
        others |= {
            name: form.domains[name][:4] for name in form.fields_with("extra") if name in deciding
        }
        # Some forms spell any insert in any housing, so only a draw of their values is tried.
        for name in () if form.spec.selectable else set(deciding).intersection(form.fields):
            values = form.domains[name]
            others[name] = [*values[:3], *dice.sample(values[3:], min(max(len(values) - 3, 0), 5))]
        has_bore = restriction(form, ["shaft"], lambda unit: unit["shaft"])
        for unit in solve(form, standard_domains(form) | others, [has_bore]):
            if unit["kind"] and set(mounting_of(unit).figures) - {"bolts"}:
                sizes.setdefault((unit["shaft"], mounting_of(unit)), []).append(unit)
    return [dice.choice(units) for units in sizes.values()]


@pytest.mark.parametrize("line", registry().reference_lines)
def test_no_fit_is_claimed_against_a_known_difference(line):
    for old in sizes_of(line):
        for new in ours_by_shaft_and_kind().get((old["shaft"], mounts_as(old)), {}).values():
            if substitution(old, new).grade != "near":
                assert_nothing_known_differs(old, new)


@cache
def ours_by_shaft_and_kind():
    found = {}
    for line in LINES:
        for unit in standard_units(line):
            names = (*unit.form.fields_with("housing", "series"), "expansion", *ROUNDING)
            family = (line, *[unit.facts[name] for name in names])
            found.setdefault((unit["shaft"], unit["kind"]), {}).setdefault(family, unit)
    return found


def assert_nothing_known_differs(old, new):
    limits = ROUNDING | {"bolt_size": 1 / 16}
    if None in (old["bolt_square"], new["bolt_square"]):
        limits["bolt_circle"] = 0.021
    for name, limit in limits.items():
        if None not in (old[name], new[name]):
            assert abs(old.number(name) - new.number(name)) <= limit, (old, new, name)
    for one, other in ((old, new), (new, old)):
        assert (one["bolt_size"] or 0) <= (other["bolt_hole"] or other["bolt_or_hole"] or 9), (
            old,
            new,
        )
    assert (old["seat"] == "tapped-base") == (new["seat"] == "tapped-base"), (old, new)
    if None not in (old["spacing_min"], new["spacing_min"]):
        # A base with one printed spacing also takes the holes that its slots reach.
        has_slot = new["spacing_min"] == new["spacing_max"] and new["slot_length"]
        play = new["slot_length"] - new["bolt_size"] if has_slot else 0.0051
        assert old["spacing_min"] <= new["spacing_max"] + play, (old, new)
        assert new["spacing_min"] <= old["spacing_max"] + play, (old, new)


@pytest.mark.parametrize(
    ("theirs", "first"),
    [
        ("PBE920X 2-15/16", "RPB-215-2"),
        ("F4B-E-111R", "RFB-111C"),
        ("P2B-S2-207R", "P2B-207-T"),
    ],
)
def test_tapered_rollers_lead_for_tapered_and_spherical_for_spherical(theirs, first):
    assert interchange(theirs).matches[0].code == first


def test_ball_units_that_need_only_a_shim_come_before_roller_units():
    matches = interchange("P2B-SC-108").matches
    assert [each.code for each in matches[:3]] == ["NP-24C", "NP-24", "NPD-24C"]


def test_a_stainless_unit_leads_only_for_a_corrosion_resistant_one():
    assert interchange("P-U339").uncompared[0].line == "gold-line"
    assert interchange("P2B-SCEZ-100-SHCR").matches[0].code == "CRPS-PN16"


def test_a_fixed_unit_in_place_of_a_floating_one_is_called_fixed():
    findings = {each.rule: each.message for each in interchange("PE-B22419").matches[0].findings}
    assert "this one is fixed" in findings["interchange.no-expansion"]


def test_the_terminal_does_not_call_a_recognised_unit_an_error():
    out = " ".join(bearing("check", "UCP205-16").out.split())
    assert "Any maker: UCP205-16, ball bearing pillow block" in out
    assert "Error" not in out
