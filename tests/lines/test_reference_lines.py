"""The UC family, Link-Belt, SKF, SAF and RHP. Expected figures are those of the makers' tables."""

import pytest

from configurator import check, lint, show
from configurator.checking.checker import read_references
from configurator.lines.registry import registry
from configurator.rating.basis import comparable_rating

MM = 1 / 25.4
LBF_PER_KN = 224.809


def unit_of(text):
    return read_references(text, registry())[0].unit


@pytest.mark.parametrize(
    ("text", "maker", "code", "kind", "bore"),
    [
        ("UCP205", "Any maker", "UCP205", "pillow-block", 25 * MM),
        ("ucp 205 16", "Any maker", "UCP205-16", "pillow-block", 1),
        ("UCP20927", "Any maker", "UCP209-27", "pillow-block", 1.6875),
        ("AMI UCPX05-16", "AMI", "UCPX05-16", "pillow-block", 1),
        ("UCFLX05-16", "Any maker", "UCFLX05-16", "flange", 1),
        ("UCF205-16E FYH", "FYH", "UCF205-16E", "flange", 1),
        ("NTN UCP315-215D1", "NTN", "UCP315-215D1", "pillow-block", 2.9375),
        ("UCT207-1.7/16", "Any maker", "UCT207-1-7/16", "take-up", 1.4375),
        ("UCFB204-12", "Any maker", "UCFB204-12", "flange-bracket", 0.75),
        ("UCFS210", "Any maker", "UCFS210", "flange", 50 * MM),
        ("UCFS310", "Any maker", "UCFS310", "piloted-flange", 50 * MM),
        ("P3U223N", "Link-Belt", "P3-U223N", "pillow-block", 1.4375),
        ("LINK BELT P3-U2M35N", "Link-Belt", "P3-U2M35N", "pillow-block", 35 * MM),
        ("FX3U2E20N", "Link-Belt", "FX3-U2E20N", "flange", 1.25),
        ("PU3K47", "Link-Belt", "P-U3K47", "pillow-block", 2.9375),
        ("Rexnord PEB22623H", "Link-Belt", "PE-B22623H", "pillow-block", 1.4375),
        ("EF-B22527E", "Link-Belt", "EF-B22527E", "flange", 1.6875),
        ("FCB22431", "Link-Belt", "FC-B22431", "piloted-flange", 1.9375),
        ("C-B22456H", "Link-Belt", "C-B22456H", "cartridge", 3.5),
        ("PELB6855FR", "Link-Belt", "PE-LB6855FR", "pillow-block", 3.4375),
        ("SY50TF", "SKF", "SY 50 TF", "pillow-block", 50 * MM),
        ("SY 1.1/4 TF", "SKF", "SY 1-1/4 TF", "pillow-block", 1.25),
        ("SY13/16TF", "SKF", "SY 1-3/16 TF", "pillow-block", 1.1875),
        ("FYTB1TR", "SKF", "FYTB 1 TR", "flange", 1),
        ("SYR21116H", "SKF", "SYR 2-11/16 H", "pillow-block", 2.6875),
        ("SYR 2-3/16", "SKF", "SYR 2-3/16", "pillow-block", 2.1875),
        ("SYR 2-3", "SKF", "SYR 2-3", "pillow-block", 2),
        ("FYRP3-7/16", "SKF", "FYRP 3-7/16", "piloted-flange", 3.4375),
        ("FSAF22517x2-15/16", "SKF", "FSAF 22517 X 2-15/16", "pillow-block", 2.9375),
        ("Timken SAF 22520", "Timken", "SAF 22520", "pillow-block", 3.4375),
        ("RHP NP25", "RHP", "NP25", "pillow-block", 25 * MM),
    ],
)
def test_a_code_is_named(text, maker, code, kind, bore):
    verdict = check(text)
    unit = verdict.other_maker
    assert (verdict.status, verdict.code) == ("unknown", None)
    assert (unit.maker, unit.code, unit.kind) == (maker, code, kind)
    assert unit.bore_in == pytest.approx(bore)
    [reading, *_] = read_references(text, registry())
    assert unit_of(reading.branded_code) == reading.unit


@pytest.mark.parametrize(
    "text",
    ["UC205-32", "UCP205-32", "UCBC-1000", "SY7120-5DZ-02T", "FY25", "SAF599", "22517", "P3-U299N"],
)
def test_what_is_no_known_unit_is_not_named(text):
    assert check(text).other_maker is None


def test_a_uc_unit_has_its_own_makers_figures():
    fyh, ntn = unit_of("FYH UCP201"), unit_of("NTN UCP201")
    assert (fyh["slot_length"], ntn["slot_length"]) == pytest.approx((18 * MM, 16 * MM))
    assert comparable_rating(fyh) == pytest.approx(12.8 * LBF_PER_KN, rel=1e-4)
    assert comparable_rating(ntn) == pytest.approx(14.2 * LBF_PER_KN, rel=1e-4)
    assert fyh.evidence_of("centre_height") == "published"


@pytest.mark.parametrize("text", ["UCP205-16", "AMI UCP205-16"])
def test_a_uc_unit_of_another_maker_has_no_slot_length_and_proves_nothing(text):
    unit = unit_of(text)
    assert unit["centre_height"] == pytest.approx(36.5 * MM)
    assert unit.evidence_of("centre_height") == "inferred"
    assert unit["slot_length"] is None


def test_an_inch_pattern_housing_has_its_own_holes():
    assert unit_of("UCT205-16")["slot_width"] == pytest.approx(12 * MM)
    assert unit_of("UCT205-16E")["slot_width"] == pytest.approx(13.5 * MM)


def test_an_skf_roller_unit_floats_without_its_h():
    assert [unit_of(f"SYR 2-7/16{h}")["expansion"] for h in ("", " H")] == ["yes", "no"]


def test_doubtful_skf_figures_prove_nothing():
    assert unit_of("SYE 2").evidence_of("centre_height") == "inferred"
    assert unit_of("SYE 2-3/16").evidence_of("centre_height") == "published"


def test_skf_and_timken_differ_on_a_saf_block():
    assert unit_of("SKF SAF 22511")["spacing_max"] == 8.25
    assert unit_of("Timken SAF 22511")["spacing_max"] == 7.875


def test_the_link_belt_adapter_unit_has_the_footprint_of_the_collar_unit():
    unit = unit_of("P-B22639FH")
    assert (unit["centre_height"], unit["spacing_min"], unit["bolts"]) == (2.75, 7.125, "4")


def test_a_rating_with_no_basis_is_shown_but_not_compared():
    sheet = show("P-B22439H")
    assert (sheet.ratings["rating"].value, sheet.ratings["rating"].evidence) == (38300, "in use")
    assert "show.rating-basis" in [finding.rule for finding in sheet.findings]
    assert comparable_rating(unit_of("P-B22439H")) is None


@pytest.mark.parametrize("line", ["uc", "link-belt", "skf", "saf", "rhp"])
def test_the_data_has_no_fault(line):
    assert lint(line, strict=True).findings == ()
