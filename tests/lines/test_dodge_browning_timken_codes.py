"""How the codes of Dodge, Browning and Timken (Fafnir) are read.

Bores and kinds are those that the distributors' and the plant's lists give beside each code.
"""

import pytest

from configurator import check, interchange
from configurator.checking.checker import read_references
from configurator.lines.registry import registry

LINES = ["dodge-ball", "dodge-roller", "browning-ball", "browning-roller", "fafnir", "timken"]
MM = 1 / 25.4


def reading_of(text):
    [reading] = read_references(text, registry())
    return reading


@pytest.mark.parametrize(
    ("text", "code", "kind", "bore_in"),
    [
        ("P2BSC-111", "P2B-SC-111", "pillow-block", 1.6875),
        ("dodge p2b dl111", "P2B-DL-111", "pillow-block", 1.6875),
        ("F4B-SC-104S", "F4B-SC-104S", "flange", 1.25),
        ("P2B-SC-60M", "P2B-SC-60M", "pillow-block", 60 * MM),
        ("F2B-SXR-25MM", "F2B-SXR-25M", "flange", 25 * MM),
        ("LFTSC010NL", "LFT-SC-010-NL", "flange", 0.625),
        ("FB-SCEZ-107-PCR", "FB-SCEZ-107-PCR", "flange-bracket", 1.4375),
        ("FC-SCM-111", "FC-SCM-111", "piloted-flange", 1.6875),
        ("WSTU-SC-115", "WSTU-SC-115", "take-up", 1.9375),
        ("P2B-SCMAH-103", "P2B-SCMAH-103", "pillow-block", 1.1875),
        ("P2B-GT-14", "P2B-GT-14", "pillow-block", 2.5),
        ("P2B-107-SC", "P2B-SC-107", "pillow-block", 1.4375),
        ("P2B207-SCM-107", "P2B207-SCM-107", "pillow-block", 1.4375),
        ("P2B SC 1-7/16", "P2B-SC-107", "pillow-block", 1.4375),
        ("P2B-SC-3/4", "P2B-SC-012", "pillow-block", 0.75),
        ("P2BE103R", "P2B-E-103R", "pillow-block", 1.1875),
        ("P2BS2207RE", "P2B-S2-207RE", "pillow-block", 2.4375),
        ("P2B-207-S2", "P2B-S2-207", "pillow-block", 2.4375),
        ("EF4B-S2-111R", "EF4B-S2-111R", "flange", 1.6875),
        ("FB-S2-207R", "FB-S2-207R", "flange", 2.4375),
        ("FC-S2-307R", "FC-S2-307R", "piloted-flange", 3.4375),
        ("P4B-E-140MR", "P4B-E-140MR", "pillow-block", 140 * MM),
        ("P2B-E-75MR", "P2B-E-075MR", "pillow-block", 75 * MM),
        ("P2B-IP-100MR", "P2B-IP-100MR", "pillow-block", 100 * MM),
        ("P4B5 USAF207", "P4B5-USAF-207", "pillow-block", 2.4375),
        ("P2B517-ISAF-215RE", "P2B517-ISAF-215RE", "pillow-block", 2.9375),
        ("Dodge 123813", "P2B-SC-107", "pillow-block", 1.4375),
        ("VPS-220S", "VPS-220S", "pillow-block", 1.25),
        ("VPE215", "VPE-215", "pillow-block", 0.9375),
        ("VPB 227 AH", "VPB-227 AH", "pillow-block", 1.6875),
        ("VF2S 120 SM", "VF2S-120SM", "flange", 1.25),
        ("VF2S-108", "VF2S-108", "flange", 0.5),
        ("VFB-216", "VFB-216", "flange-bracket", 1),
        ("VFCS-224", "VFCS-224", "piloted-flange", 1.5),
        ("VTWS 224", "VTWS-224", "take-up", 1.5),
        ("CPS-S220S", "CPS-S220S", "pillow-block", 1.25),
        ("SSRPS-116", "SSRPS-116", "pillow-block", 1),
        ("Browning 767507", "VPS-331", "pillow-block", 1.9375),
        ("PBE920X2-15/16", "PBE920X 2-15/16", "pillow-block", 2.9375),
        ("PBE920X2", "PBE920X 2", "pillow-block", 2),
        ("FBE920 X 2 1/2", "FBE920X 2-1/2", "flange", 2.5),
        ("TUE920X 1 7/16", "TUE920X 1-7/16", "take-up", 1.4375),
        ("2-15/16 PBE920", "PBE920 2-15/16", "pillow-block", 2.9375),
        ("RASC1", "RASC 1", "pillow-block", 1),
        ("YAS1-1/4S", "YAS 1-1/4S", "pillow-block", 1.25),
        ("YCJT17/16", "YCJT 1-7/16", "flange", 1.4375),
        ("RAS115/16", "RAS 1-15/16", "pillow-block", 1.9375),
        ("RAS11/4", "RAS 1-1/4", "pillow-block", 1.25),
        ("RAS1_3_16", "RAS 1-3/16", "pillow-block", 1.1875),
        ("RAK-1/2", "RAK 1/2", "pillow-block", 0.5),
        ("RAK-2NT", "RAK 2 NT", "pillow-block", 2),
        ("YAS2 SGT", "YAS 2 SGT", "pillow-block", 2),
        ("RAK 20", "RAK 20", "pillow-block", 20 * MM),
        ("1-7/16 VAK", "VAK 1-7/16", "pillow-block", 1.4375),
        ("Fafnir RCJ50", "RCJ 50", "flange", 50 * MM),
        ("GVFTD-3/4", "GVFTD 3/4", "flange", 0.75),
        ("PB-7/8", "PB-7/8", "pillow-block", 0.875),
        ("RPB-1", "RPB 1", "pillow-block", 1),
        ("YTU1", "YTU 1", "take-up", 1),
        ("E-P2B-TRB-2", "E-P2B-TRB-2", "pillow-block", 2),
        ("Timken E-P2B-TRB 2 7/16", "E-P2B-TRB-2-7/16", "pillow-block", 2.4375),
    ],
)
def test_a_code_is_read_with_its_kind_and_bore(text, code, kind, bore_in):
    reading = reading_of(text)
    assert (reading.code, reading.tail, reading.unit["kind"]) == (code, "", kind)
    assert reading.unit.bore_in == pytest.approx(bore_in)
    assert reading_of(reading.branded_code).unit == reading.unit


@pytest.mark.parametrize(
    ("text", "code", "tail"),
    [
        ("P2B-SC-100-HT", "P2B-SC-100", "HT"),
        ("P2B-SC-012 MOD", "P2B-SC-012", "MOD"),
        ("P2B-E-307R MOD", "P2B-E-307R", "MOD"),
        ("P2B-SC-104S-HT", "P2B-SC-104S", "HT"),
        ("RAK-1-15/16XQ", "RAK 1-15/16", "XQ"),
        ("VPS-216 CTY", "VPS-216", "CTY"),
    ],
)
def test_an_unexplained_suffix_does_not_stop_the_reading(text, code, tail):
    reading = reading_of(text)
    assert (reading.unit.code, reading.tail) == (code, tail)


@pytest.mark.parametrize(
    ("text", "ring"),
    [
        ("P2B-SCEZ-104-SHSS", "207"),
        ("P2B-SCEZ-104S-SHSS", "206"),
        ("P2B-DL-200-LL", "210"),
        ("P2B-DL-200L-LL", "211"),
        ("YAS 1-1/4 SGT", "207"),
        ("YAS 1-1/4S", "206"),
    ],
)
def test_the_first_letter_of_a_suffix_is_not_taken_for_a_size_mark(text, ring):
    assert reading_of(text).unit.facts["ring"] == ring


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        ("P2B-SC-107", {"lock": "set-screw", "duty": "standard", "corrosion_resistant": "no"}),
        ("F2B-DLEZ-107-PCR", {"lock": "concentric", "corrosion_resistant": "yes", "bolts": "2"}),
        ("P2B-SXV-100", {"lock": "eccentric", "duty": "light", "element": "ball"}),
        ("P2B-DLM-107-E-LL", {"duty": "medium", "expansion": "yes", "seal_type": "labyrinth"}),
        ("TB-SC-100", {"seat": "tapped-base"}),
        ("P2B-PSEZ-100-P", {"element": None, "lock": None}),
        ("P2B-S2-107LE", {"expansion": "yes", "seal_type": "labyrinth", "element": "roller"}),
        ("P4B-E-207R", {"expansion": "no", "bolts": "4", "pattern": "type-e"}),
        ("P2B-ISAF-215RE", {"expansion": "yes", "lock": "adapter"}),
        ("VF4E-232", {"lock": "eccentric", "bolts": "4", "seal_type": "contact"}),
        ("VPS-331", {"duty": "medium"}),
        ("SF2S-S224", {"corrosion_resistant": "yes"}),
        ("PBE920X 2-7/16", {"bolts": "2", "lock": "double-set-screw"}),
        ("PBE920X 3-7/16", {"bolts": None}),
        ("PBE920X 3-15/16", {"bolts": "4"}),
        ("RAS 1", {"lock": "eccentric"}),
        ("YCJT 1", {"lock": "set-screw", "bolts": "2"}),
        ("RCJC 1", {"lock": "concentric", "bolts": "4"}),
    ],
)
def test_a_code_gives_what_a_replacement_has_to_match(text, facts):
    unit = reading_of(text).unit
    assert {name: unit[name] for name in facts} == facts


@pytest.mark.parametrize(
    "text",
    [
        "TP-10X18-TUFR",  # a take-up frame
        "TP20X5/8",  # a torque limiter
        "PB-12A",  # a clutch
        "PB 1",  # any pillow block
        "SPB-220",  # a belt pulley
        "VFDL3516TM",  # a motor
        "RPB 1-15/16",  # larger than any of Fafnir's
        "P2B-SC-916",  # no bore
        "P2B-SC-14",  # a size that only Grip Tight has
    ],
)
def test_a_look_alike_is_not_read(text):
    assert read_references(text, registry()) == ()


@pytest.mark.parametrize("text", ["RCJT45", "RCJ50-N", "RASE70"])
def test_a_metric_code_in_inas_spelling_is_not_fafnirs(text):
    assert [reading.line for reading in read_references(text, registry())] == ["ina"]


@pytest.mark.parametrize("text", ["P2B-207-T", "P2B-207-E", "FB-207", "TB-205", "RPB-103-2"])
def test_our_own_codes_stay_ours(text):
    verdict = check(text)
    assert verdict.other_maker is None
    assert verdict.status != "unknown"


def test_a_two_digit_rpb_stays_ours_and_lists_fafnirs_reading():
    verdict = check("RPB-25")
    assert verdict.status == "invalid"
    assert [each.line for each in verdict.other_readings] == ["fafnir"]
    assert check("Fafnir RPB-25").other_maker.bore_in == pytest.approx(25 * MM)


@pytest.mark.parametrize("line", LINES)
def test_each_rule_warns_about_its_example_and_does_not_stop_the_reading(line):
    for rule in registry().reference_lines[line].catalog.rules:
        assert reading_of(rule.spec.accepts).unit.broken_rules() == [], rule.spec.id
        verdict = check(rule.spec.refuses)
        warnings = [each.rule for each in verdict.findings if each.severity == "warning"]
        assert verdict.other_maker is not None, rule.spec.id
        assert warnings == [rule.spec.id]


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("RPB 1-1/4", "fafnir.sealmaster-rpb"),
        ("RCJT13/16", "fafnir.run-together-bore"),
        ("RAK-3/4PT", "fafnir.unknown-mark"),
    ],
)
def test_a_doubt_about_a_fafnir_code_is_told(text, rule):
    assert rule in [finding.rule for finding in check(text).findings]


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        ("P2B-DL111", "NP-27T"),
        ("F4B-SC-104S", "SF-20R"),
        ("F4B-SC-200", "SF-32R"),
        ("F2B-SCEZ-100-SHCR", "CRFTS-PN16"),
        ("P2B-S2-115RE", "USRB5000E-115"),
        ("P4B515-USAF-207TT", "USRBF5515A-207"),
        ("VPS-220S", "NP-20R"),
        ("SPS-S220", "CRPS-PN20"),
        ("PBE920X2-15/16", "RPB-215-2"),
        ("YCJT17/16", "SFT-23C"),
        ("RAK 1", "NPL-16"),
    ],
)
def test_a_unit_leads_to_the_housing_and_size_that_it_is_paired_with(theirs, ours):
    paired = [match.code for match in interchange(theirs).matches if match.paired]
    assert any(code.startswith(ours) for code in paired), paired


@pytest.mark.parametrize(
    ("text", "others"),
    [
        ("RAS13/16", ["RAS 1-3/16"]),
        ("Fafnir RCJT 15/16", ["RCJT 1-5/16"]),
        ("RAS 1-15/16", []),
        ("RAS115/16", []),
        ("RPB15/16", []),
    ],
)
def test_a_bore_that_may_have_run_together_has_both_readings(text, others):
    assert [each.code for each in check(text).other_readings] == others
