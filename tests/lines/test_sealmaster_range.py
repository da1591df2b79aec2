"""Sealmaster's range beyond its catalogs: sold codes, marks, new families and article numbers."""

import pytest
import yaml

from configurator import check, check_file, find, life
from configurator.checking.checker import identify
from configurator.lines.configuration import Configuration

from support import FORMS, OTHER_MAKERS, ROOT, form_id, rules_of


@pytest.mark.parametrize(
    ("text", "code", "availability", "bore", "kind", "lock"),
    [
        ("NPL-47", "NPL-47", "sold", 2.9375, "pillow-block", "set-screw"),
        ("NP-47", "NP-47", "sold", 2.9375, "pillow-block", "set-screw"),
        ("ESF-24T AMD", "ESF-24T AMD", "sold", 1.5, "flange", "concentric"),
        ("Sealmaster 709666", "MPD-47 CXU", "sold", 2.9375, "pillow-block", "double-set-screw"),
        ("STMH-31T", "STMH-31T", "sold", 1.9375, "take-up", "concentric"),
        ("MSFT 28", "MSFT-28", "sold", 1.75, "flange", "set-screw"),
        ("EMP-39T", "EMP-39T", "sold", 2.4375, "pillow-block", "concentric"),
        ("MFC-56", "MFC-56", "sold", 3.5, "piloted-flange", "set-screw"),
        ("MFCD47", "MFCD-47", "sold", 2.9375, "piloted-flange", "double-set-screw"),
        ("MSFD-39", "MSFD-39", "derived", 2.4375, "flange", "double-set-screw"),
        ("np207tmc", "NP-207TMC", "sold", 35 / 25.4, "pillow-block", "concentric"),
        ("SF-208TMC", "SF-208TMC", "derived", 40 / 25.4, "flange", "concentric"),
        ("TFT19TC1", "TFT-19TC-1", "sold", 1.1875, "flange", "concentric"),
        ("SF-23 TCXU", "SF-23T CXU", "sold", 1.4375, "flange", "concentric"),
        ("SF-31BEV DRY", "SF-31 BEV DRY", "sold", 1.9375, "flange", "set-screw"),
        ("NP-20R-HT", "NP-20R HT", "derived", 1.25, "pillow-block", "set-screw"),
        ("SFT-16C-CR", "SFT-16C CR", "sold", 1, "flange", "set-screw"),
        ("SF-32CR", "SF-32RC", "derived", 2, "flange", "set-screw"),
        ("crps pn 23 t", "CRPS-PN23T", "sold", 1.4375, "pillow-block", "concentric"),
        ("CRFC-PN16", "CRFC-PN16", "derived", 1, "flange", "set-screw"),
        ("CRBFTS-PN20RT RMW", "CRBFTS-PN20RT RMW", "sold", 1.25, "flange", "concentric"),
        ("FBMH-23T", "FBMH-23T", "sold", 1.4375, "flange-bracket", "concentric"),
        ("NPMH-19", "NPMH-19", "derived", 1.1875, "pillow-block", "set-screw"),
        ("ERX-12T XLO", "ERX-12T XLO", "sold", 0.75, "cartridge", "concentric"),
        ("SRF-20R", "SRF-20R", "sold", 1.25, "flange", "set-screw"),
        ("PVR 1102", "PVR-1102", "sold", 2.1875, "piloted-flange", "set-screw"),
        ("RFPA 200", "RFPA-200", "sold", 2, "piloted-flange", "set-screw"),
        ("RPB 204-C2 CR", "RPB-204-C2 CR", "sold", 2.25, "pillow-block", "double-set-screw"),
        ("DRPBA 215-2", "DRPBA-215-2", "derived", 2.9375, "pillow-block", "set-screw"),
        ("USFC5000E-207", "USFC5000E-207", "sold", 2.4375, "piloted-flange", "set-screw"),
    ],
)
def test_a_code_on_sale_or_of_its_pattern_is_valid(text, code, availability, bore, kind, lock):
    verdict, unit = identify(text)
    assert (verdict.status, verdict.code, verdict.availability) == ("valid", code, availability)
    assert (verdict.bore_in, unit["kind"], unit["lock"]) == (pytest.approx(bore), kind, lock)


@pytest.mark.parametrize(
    ("text", "bore", "kind"),
    [
        ("MPD-51CXU", 3.1875, "pillow-block"),
        ("NP-20R QZ", 1.25, "pillow-block"),
        ("MP-30", 1.875, "pillow-block"),
        ("CRTBS-PN16", 1, "pillow-block"),
        ("CRPS-PN209", 45 / 25.4, "pillow-block"),
        ("CRXYS-PN16", 1, None),
        ("SFMH-35T", 2.1875, "flange"),
        ("VP-16E", 1, "pillow-block"),
        ("Sealmaster RF 16 E", 1, "flange"),
        ("Sealmaster VER-23", 1.4375, "cartridge"),
        ("Sealmaster PVR-1999", None, None),
    ],
)
def test_a_code_beyond_the_evidence_is_decoded_and_unconfirmed(text, bore, kind):
    verdict, unit = identify(text)
    assert (verdict.status, unit["kind"]) == ("unconfirmed", kind)
    assert verdict.bore_in == pytest.approx(bore)


@pytest.mark.parametrize(
    "text",
    [*OTHER_MAKERS, "VPE-216", "VER-216", "L-16", "R-22", "RP16", "PVR-1999", "SPB 200", "SF 35MM"],
)
def test_the_new_families_claim_no_other_part(text):
    assert check(text).status == "unknown"


@pytest.mark.parametrize("form", [f for f in FORMS if "sold" in f.facts.providers], ids=form_id)
def test_no_rule_refuses_a_code_that_is_sold(form):
    for table in form.facts.providers["sold"]:
        if set(table.spec.keys) <= set(form.fields):
            for row in table.rows:
                fields = {key: cell[0] for key, cell in zip(table.spec.keys, row.keys, strict=True)}
                verdict = check(Configuration(form, fields).code, form.catalog.id)
                assert verdict.availability in ("sold", "listed"), verdict.input


@pytest.mark.parametrize("code", ["SF-32 HT", "SF-32 DRT", "NP-35 CXU", "RPB-207-C2 CR"])
def test_a_mark_keeps_the_rating_and_makes_the_limits_unknown(code):
    marked, plain = identify(code)[1], identify(code.split()[0])[1]
    assert marked["rating"] == plain["rating"]
    for fact in ("max_rpm", "min_temperature", "max_temperature", "seal_wet"):
        assert (marked[fact], plain[fact] is None) == (None, False)
    result = life(code, radial="300lbf", rpm=200)
    assert result.life_hours == life(plain.code, radial="300lbf", rpm=200).life_hours
    assert "speed" in result.unchecked
    too_fast = life(code, radial="300lbf", rpm=plain["max_rpm"] + 1)
    assert (too_fast.ok, "life.speed" in rules_of(too_fast)) == (False, True)


# Table 10, for series 2-23: felt and Nomex 3,250 rpm, SafeGard 300. Table 7: 2,000 for RPB-207.
@pytest.mark.parametrize(
    ("code", "name", "within", "beyond"),
    [
        ("SF-32 HT", "rpm", 3250, 3251),
        ("SF-32 XLO", "rpm", 3250, 3251),
        ("SF-32 DRT", "rpm", 300, 301),
        ("NP-35 CXU", "rpm", 300, 301),
        ("RPB-207-C2 CR", "rpm", 2000, 2001),
        ("SF-32 HT", "temperature", "200F", "201F"),
        ("NP-35 CXU", "temperature", "-20F", "-21F"),
        ("RPB-207-C2 CR", "temperature", "200F", "201F"),
    ],
)
def test_a_marked_unit_passes_only_within_a_bound_that_the_catalog_gives(
    code, name, within, beyond
):
    duty = {"radial": "300lbf", "rpm": 100}
    passing, failing = (life(code, **{**duty, name: value}) for value in (within, beyond))
    check_name = "speed" if name == "rpm" else name
    assert (passing.ok, failing.ok) == (True, False)
    assert check_name in passing.unchecked
    assert f"life.{check_name}" in rules_of(failing)


@pytest.mark.parametrize("code", ["SF-32 HT", "SFT-12T XLO", "NP-35 CXU"])
def test_a_mark_does_not_make_a_felt_seal_pass_in_water(code):
    result = life(code, radial="100lbf", rpm=100, environment="washdown")
    assert (result.ok, "life.seal" in rules_of(result)) == (False, True)


@pytest.mark.parametrize("code", ["SF-32 DRT", "CRPS-PN16", "DRPB-207-2", "ERX-12T", "ZAF-6207"])
def test_a_limit_that_the_catalog_never_had_is_not_called_lost(code):
    result = life(code, radial="100lbf", rpm=20_000)
    (message,) = [each.message for each in result.findings if each.rule == "life.speed"]
    assert "is in no document that we have" in message


@pytest.mark.parametrize("code", ["SPD-16C CR", "SF-47C CR", "SFT-205TMC CR", "ETXP-23 DRT"])
def test_a_mark_far_from_where_it_is_seen_is_unconfirmed(code):
    assert check(code).status == "unconfirmed"


def test_the_marks_on_sale_are_those_of_the_sold_codes():
    """The two tables state this twice, so that a search can rule a mark out early."""
    folder = ROOT / "catalogs" / "gold-line"
    seen = {
        (row["mark"], row["housing"], size)
        for row in rows_of(folder / "2-housings.yaml", "marks-on-sale")
        for size in row["size"].split(", ")
    }
    sold = {
        (row["mark"], row["housing"], row["size"])
        for row in rows_of(folder / "sold.yaml", "unit-codes-sold")
        if row["mark"] not in ("-", "HT", "DRT", "XLO", "CR")
    }
    assert seen == sold


def rows_of(path, id_start):
    for table in yaml.safe_load(path.read_text(encoding="utf-8"))["tables"]:
        if table["id"].startswith(id_start):
            lines = table["rows"].splitlines()
            names, *rows = ([cell.strip() for cell in line.split("|")] for line in lines)
            yield from (dict(zip(names, row, strict=True)) for row in rows)


@pytest.mark.parametrize(
    "code", ["CRPS-PN23T", "SFT-23C CR", "SFMH-19T", "PVR-1102", "SRF-16", "RPBXT-207-4"]
)
def test_a_unit_without_a_published_rating_has_no_life(code):
    result = life(code, radial="100lbf", rpm=100)
    assert (result.ok, result.life_hours) == (False, None)
    assert "life.unrated" in rules_of(result)


@pytest.mark.parametrize(
    ("text", "line", "code"),
    [
        ("Sealmaster 700204", None, "NP-39"),
        ("713118", "gold-line", "NP-27T CXU"),
        ("711188 Seal Master", None, "CRPS-PN12"),
        ("552709", "rpb", "RCIA-107"),
    ],
)
def test_an_article_number_resolves_when_the_maker_is_named(text, line, code):
    verdict = check(text, line)
    assert (verdict.status, verdict.code) == ("valid", code)
    assert "code.article" in rules_of(verdict)


@pytest.mark.parametrize("text", ["700204", "Rexnord 700204", "Sealmaster 799999"])
def test_any_other_number_is_unknown(text):
    assert check(text).status == "unknown"


def test_in_a_description_an_article_number_has_to_follow_the_brand():
    assert [each.code for each in find("Bearing, Sealmaster 700204, head shaft")] == ["NP-39"]
    assert find("Sealmaster bearing for order 700204") == ()


def test_a_maker_column_names_the_maker_of_an_article_number(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("Manufacturer,Part number\nSEALMASTER,700204\nSKF,700204\n", encoding="utf-8")
    assert [row.code for row in check_file(path)] == ["NP-39", None]


def test_the_mark_rm_is_read_after_the_contact_seal():
    assert "gold-line.unknown-mark" in rules_of(check("NP-16C RM"))
