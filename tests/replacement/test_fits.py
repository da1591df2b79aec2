"""A fit is proved, not presumed. The figures here are read from the catalogs' pages."""

import pytest

from configurator import compare, export, interchange, show

from sample_units import unit_of
from support import bearing, rules_of


def changes(result):
    return {each.name: (each.old, each.new) for each in result.differences}


def message(result, rule):
    return next(each.message for each in result.findings if each.rule == f"interchange.{rule}")


@pytest.mark.parametrize(
    ("code", "to"), [("MSC-47", "cooper"), ("01 BC 160mm GR", None), ("ZMC-2115", "cooper")]
)
def test_a_sphere_does_not_replace_a_cylinder(code, to):
    result = interchange(code, to=to)
    others = [match for match in result.matches if match.line != result.line]
    assert others
    for match in others:
        assert match.grade == "near"
        assert set(changes(match)["seat"]) == {"cylinder", "sphere"}
        assert "interchange.other-seat" in rules_of(match)


def test_a_plain_flange_does_not_replace_a_piloted_one():
    assert compare("ZB-2207", "FB-207-C").grade == "bolt-on"
    assert compare("ZB-2207-S", "FB-207-C").grade == "near"
    assert compare("FB-207-C", "ZB-2207-S").grade == "near"


@pytest.mark.parametrize(
    ("code", "redesigned"),
    [("ZP-5407-F", "ZP-5407Y-F"), ("ZF-9400", "ZF-9400Y"), ("ZBR-5407", "ZBR-5407Y")],
)
def test_a_unit_from_before_the_redesign_has_no_dimensions(code, redesigned):
    result = interchange(code)
    assert result.matches[0].code == redesigned
    assert {match.grade for match in result.matches} == {"near"}
    assert (result.outline.code, dict(result.outline.dimensions)) == (code, {})
    assert {match.grade for match in interchange(code, same_housing=True).matches} == {"near"}
    assert compare(redesigned, code).grade == "near"


def test_a_code_that_only_lacks_its_bolt_letter_is_still_the_same_unit():
    assert interchange("ZP-5307").matches[0].grade == "bolt-on"


def test_caps_add_to_the_length():
    pair = compare("P2B-207-T", "AZA-2207")
    assert changes(pair)["length"] == (3.55, 6 + 1 / 16)
    assert "2.51 in longer along the shaft" in message(pair, "more-room")
    one_cap = show("ZA-2207-A").dimensions["length"]
    assert (one_cap.value, one_cap.evidence) == (pytest.approx(3.0625 + 1.31, abs=0.01), "inferred")


def test_a_shield_of_unreadable_length_is_not_given_the_bare_length():
    assert show("ZA-2207-C").dimensions["length"].value is None
    assert "not known" in message(compare("ZA-2207", "ZA-2207-C"), "more-room")


@pytest.mark.parametrize("closed", ["ZA-2207-B", "ZA-2207-C", "BZA-2207"])
def test_a_closed_side_blocks_a_through_shaft(closed):
    assert "interchange.closes-shaft" in rules_of(compare("ZA-2207", closed))
    assert "interchange.closes-shaft" not in rules_of(compare("ZA-2207-B", closed))
    assert "interchange.closes-shaft" not in rules_of(compare(closed, "AZA-2207"))


@pytest.mark.parametrize(
    ("old", "new", "stand_offs"),
    [
        ("ZEF-2315", "EFB-315-C", (1 / 4 + 5 + 3 / 16, 6.63)),
        ("USFC5000-207", "USFCE5000-207", (1 + 19 / 32, 2 + 9 / 64)),
    ],
)
def test_a_bearing_that_stands_further_from_the_wall(old, new, stand_offs):
    pair = compare(old, new)
    assert changes(pair)["face_to_collar"] == stand_offs
    assert "away from the machine" in message(pair, "moves")
    assert "further out" in message(pair, "more-room")
    assert "towards the machine" in message(compare(new, old), "moves")


def test_a_unit_of_the_same_size_brings_no_warning_of_room():
    assert "interchange.moves" not in rules_of(compare("ZB-2207", "FB-207-C"))
    assert "interchange.more-room" not in rules_of(compare("ZA-5207", "ZA-2207"))


def test_a_lost_spring_is_a_warning_and_ranks_below():
    matches = interchange("ZST8-5207-18").matches
    rigid = next(match for match in matches if match.code == "ZHT8-5207-18")
    assert changes(rigid)["spring_loaded"] == ("yes", "no")
    assert "interchange.no-spring" in rules_of(rigid)
    sprung = [match.code.startswith("ZST") for match in matches if match.grade == "bolt-on"]
    assert sprung == sorted(sprung, reverse=True)


def test_inferred_slots_make_a_fit_likely():
    """The slots of a ZA-2207 are 1 in long, which leaves a 5/8 in bolt 1/4 in of play."""
    grades = [
        compare("P2B-207-T", "MA-2207", bolt_spacing=f"{s}in").grade for s in (7.125, 7, 6.75)
    ]
    assert grades == ["bolt-on", "likely", "near"]


def test_second_hand_figures_make_a_fit_likely_and_are_marked():
    pair = compare("ZEP-2215", "USRBE5000-215")
    assert (pair.grade, pair.new.evidence["centre_height"]) == ("likely", "in use")
    assert "centre_height" not in pair.old.evidence
    base = next(each for each in pair.differences if each.name == "base_length")
    assert (base.new, base.old_evidence, base.new_evidence) == (11.625, None, "in use")
    assert "from a distributor" in base.message
    assert "from a distributor" in bearing("show", "USRBE5000-215").out
    assert compare("ZA-2215", "USRBE5000-215").grade == "near"
    assert show("USRBE5000-211").dimensions["centre_height"].evidence == "inferred"


def test_second_hand_figures_are_marked_in_the_terminal_and_the_export():
    out = bearing("interchange", "ZA-2215", "--to", "usrb", "--details").out
    assert "3-1/8 in (from a distributor)" in out
    evidence = {item.code: item.evidence for item in export("usrb")}
    assert evidence["USRBE5000-215"]["centre_height"] == "in use"
    assert not evidence["USRBE5000-207"]


@pytest.mark.parametrize("code", ["P-B22639FH", "P-B22539FH", "P-B22439FH"])
def test_another_makers_series_is_paired_by_footprint(code):
    best = interchange(code).matches[0]
    assert (best.outline.dimensions["centre_height"], best.usable_spacing_in) == (
        2.75,
        (7.125, 7.125),
    )


def test_no_match_leads_about_which_nothing_is_known():
    result = interchange("01 BCTT 60mm")
    assert not result.matches
    assert result.uncompared[0].code.startswith("01 BCTP")
    assert "Grade" not in bearing("interchange", "01 BCTT 60mm").out


def test_like_comes_before_unlike():
    result = interchange("NP-16")
    first = (result.matches or result.uncompared)[0]
    assert unit_of(first.code, first.line)["element"] == "ball"
    assert all(match.compared for match in result.matches[:1])


@pytest.mark.parametrize(
    ("code", "name", "value"),
    [
        ("ZA-2207-F", "foot_thickness", 1.75),
        ("ZB-2207", "flange_diameter", 8.125),
        ("ZB-2307", "flange_width", 8.4375),
        ("ZBR-2207", "pilot_length", 1),
        ("ZBR-3207", "face_to_collar", 1 + 31 / 32),
        ("ZD-2207", "housing_bore", 4.3322),
        ("ZT8-2207", "guide_spacing", 5.125),
        ("ZT8-2207", "guide_bars_max", 5.1875),
        ("ZHT9-5215-18", "screw_thread", "1-1/2 in, 6 NC"),
        ("FC-207-T", "flange_thickness", 0.63),
        ("USRB5000-207", "base_to_collar", 3 + 9 / 32),
        ("USF3B5000-107", "length", 2.75),
        ("P 03", "centre_height", 80 / 25.4),
        ("F 03", "flange_diameter", 260 / 25.4),
        ("01 H 60mm", "hanger_g", 135 / 25.4),
        ("01 BH 60mm", "inner_race_width", 55.7 / 25.4),
        ("02 BCTP 125mm", "take_up_s", 86 / 25.4),
    ],
)
def test_printed_dimensions_are_on_the_datasheet(code, name, value):
    assert show(code).dimensions[name].value == pytest.approx(value)


def test_spring_loads_are_on_the_datasheet():
    assert show("ZST9-5215-18").ratings["spring_load_5in"].value == 5250


def test_a_spare_block_keeps_the_options():
    spares = {spare.name: spare.code for spare in show("AZHT8-5207-12-G-PL-82").spares}
    assert spares["Take-up block"] == "AZT8-5207-G-PL-82"


@pytest.mark.parametrize("code", ["NP-39", "RPB-207-2", "ZA-2207", "USRB5000-207"])
def test_the_roller_frequency_says_what_it_counts(code):
    """The cage's speed gives the ratio of the roller's diameter to the pitch, and so the spin."""
    sheet = show(code, rpm=60)
    ratio = 1 - 2 * sheet.frequencies_hz.cage
    spin = (1 - ratio**2) / (2 * ratio)
    times = {"spin": 1, "twice-spin": 2}[sheet.roller_frequency_basis]
    assert sheet.frequencies_hz.roller == pytest.approx(times * spin, rel=0.15)
    assert ("twice" in sheet.maintenance["roller_frequency"].label) == (times == 2)
