"""Cooper codes as buyers type them, and the codes of their spares."""

import pytest

from configurator import check
from configurator.catalog.conditions import compile_condition

from sample_units import COOPER_SERIES, cooper_groups, cooper_unit, cooper_units
from support import bearing, rules_of

each_series = pytest.mark.parametrize("series", COOPER_SERIES)


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("01bcp207gr", "01 BCP 207 GR"),
        ("Cooper 01-BCP-90M-EX-BT", "01 BCP 90mm EXBT"),
        ("03EB280MEX", "03E B 280mm EX"),
        ("02 B600 160mm EX", "02 B 600/160mm EX"),
        ("01B1000260MGR", "01 B 1000/260mm GR"),
        ("03 B 700-708 GR", "03 B 700/708 GR"),
        ('01 BCP 2 7/16" GR', "01 BCP 207 GR"),
        ("01 B 12-1/2 EX", "01 B 1208 EX"),
        ("01 BCP 100mm ATL GR", "01 BCP 100mm GR ATL"),
        ("01 BCP 90mm EXBT ATL", "01 BCP 90mm EX ATL BT"),
        ("01BCP100MGRATLHTBP", "01 BCP 100mm GR ATL HT BP"),
        ("01 BCRES 60mmBP", "01 BCRES 60mm BP"),
        ("Cooper P05", "P 05"),
        ("03 BCP E 280mm GR", "03E BCP 280mm GR"),
        ("03 BCP X 1100 GR", "03X BCP 1100 GR"),
        ("03 C E 340mm EX", "03E C 340mm EX"),
        ("03 BCP EX 1200", "03 BCP 1200 EX"),
        ("01 BCP EX 207", "01 BCP 207 EX"),
        ("02BGR100M", "02 B 100mm GR"),
        ("01 BC GR 60mm ATL", "01 BC 60mm GR ATL"),
        ("01 C EX 60mm", "01 C 60mm EX"),
        ("01 BCP 3in GR", "01 BCP 300 GR"),
        ('01 BCP 4" EX', "01 BCP 400 EX"),
        ("01 BCP 2.4375 GR", "01 BCP 207 GR"),
        ("01 BCP 2.938 in EX", "01 BCP 215 EX"),
        ("01 B 3.50 inch GR", "01 B 308 GR"),
        ("01 B 12.0 GR", "01 B 1200 GR"),
    ],
)
def test_other_spellings_of_a_valid_code(typed, code):
    verdict = check(typed)
    assert (verdict.status, verdict.line, verdict.code) == ("valid", "cooper", code)


@pytest.mark.parametrize(
    ("typed", "status", "rule", "suggestion"),
    [
        ("01 BCP 207", "incomplete", "cooper.type-missing", "01 BCP 207 EX"),
        ("01 BCP 90 GR", "incomplete", "cooper.mm-missing", "01 BCP 90mm GR"),
        ("03 B 280 GR", "incomplete", "cooper.mm-missing", "03E B 280mm GR"),
        ("03 B 480mm GR", "incomplete", "cooper.series-letter", "03X B 480mm GR"),
        ("BCP 90mm GR", "incomplete", "cooper.series-missing", "02 BCP 90mm GR"),
        ("02 BCP 40mm GR", "unconfirmed", "cooper.unlisted-bore", "01 BCP 40mm GR"),
        ("01 BCP 2-3/8 GR", "unconfirmed", "cooper.unlisted-bore", "01 BCP 207 GR"),
        ("01 BCP 090mm GR", "unconfirmed", "cooper.unlisted-bore", "01 BCP 90mm GR"),
        ("02 B 608/170mm GR", "unconfirmed", "cooper.unlisted-bore", "02 B 170mm GR"),
        ("01E B 80 EX", "unconfirmed", "cooper.later-series", "01 B 80mm EX"),
        ("100B75MGR", "unconfirmed", "cooper.later-series", "01 B 75mm GR"),
        ("01 BCP 100mm GR C4", "unconfirmed", "code.tail", "01 BCP 100mm GR"),
        ("1 BCP 207 GR", "invalid", "code.unlisted-value", "01 BCP 207 GR"),
        ("O1 BCP 207 GR", "invalid", "code.letter-for-digit", "01 BCP 207 GR"),
        ("01 BPC 90mm GR", "invalid", "code.unlisted-value", "01 BCP 90mm GR"),
        ("01 BCRE 60mm", "invalid", "code.unlisted-value", "01 BCRES 60mm"),
        ("01 BCP 90mm GR EX", "invalid", "code.given-twice", "01 BCP 90mm GR"),
        ("01 BCP 216 GR", "invalid", "cooper.not-a-bore", "01 BCP 215 GR"),
        ("02 BCP E 280M EX", "invalid", "cooper.letter-before-bore", "03E BCP 280mm EX"),
        ("01 BCP 275mm EXBT", "invalid", "cooper.thrust-plate-size", "01 BCP 270mm EXBP"),
        ("01 BCP 275mm GR NTL", "invalid", "cooper.neoprene-seal-size", "01 BCP 270mm GR ATL"),
        ("01 BH 125mm", "invalid", "cooper.hanger-size", "01 BH 115mm"),
        ("01 BCTT 175mm", "invalid", "cooper.take-up-rod-end-size", "01 BCTT 600/160mm"),
        ("Cooper F 25", "invalid", "cooper.casting-number", "F 30"),
    ],
)
def test_faulty_codes(typed, status, rule, suggestion):
    verdict = check(typed)
    assert (verdict.status, verdict.line) == (status, "cooper")
    assert rule in rules_of(verdict)
    assert suggestion in verdict.suggestions


@pytest.mark.parametrize(
    "typed", ["100B20", "100B112", "02C15", "01H20", "1BC12", "P05", "P 205", "F 25", "SNL 516"]
)
def test_other_makers_codes_stay_unknown(typed):
    assert check(typed).status == "unknown"


@pytest.mark.parametrize(
    ("code", "availability"),
    [
        ("01 BCP 207 GR", "listed"),
        ("02 BCF 100mm EX", "listed"),
        ("01 C 60mm EX", "listed"),
        ("01 BCTT 60mm", "listed"),
        ("01 BCTT 60mm GR", "derived"),
        ("01 BCF 207 GR", "derived"),
        ("01 BCP 207 GR ATL", "derived"),
    ],
)
def test_availability(code, availability):
    assert check(code).availability == availability


@pytest.mark.parametrize(
    ("bore", "series"), [("280mm", ["03E", "03X"]), ("340mm", ["03E"]), ("480mm", ["03X"])]
)
def test_a_missing_series_letter_is_named_and_suggested_first(bore, series):
    verdict = check(f"03 B {bore} GR")
    assert verdict.findings[0].message.endswith(f"as {' or '.join(series)}.")
    assert verdict.suggestions[: len(series)] == tuple(f"{each} B {bore} GR" for each in series)


def test_heading_names_the_product_once():
    heading = bearing("check", "01 BCP 207 GR").out.splitlines()[0]
    assert heading == "01 BCP 207 GR: valid (listed), Cooper split roller bearing"


def test_a_bare_number_that_is_also_a_metric_bore_is_inches_with_a_warning():
    verdict = check("01 B 300 GR")
    assert (verdict.bore_in, rules_of(verdict)) == (3, ["cooper.inch-or-metric"])


def test_a_fraction_is_never_taken_for_millimetres():
    assert "01 BCP 110mm GR" not in check("01 BCP 1-5/8 GR").suggestions


@each_series
def test_every_metric_bore_typed_bare_is_told_about_mm(series):
    for each in cooper_units(series, "B"):
        if each["bore"].endswith("mm"):
            verdict = check(each.code.replace("mm", ""))
            assert {"cooper.mm-missing", "cooper.inch-or-metric"} & set(rules_of(verdict)), each


@pytest.mark.parametrize("housing", ["BC", "BCP", "BCF", "BCTT", "BCTP", "BCRES", "BCRET", "BH"])
def test_spares_are_valid_and_fit_the_shaft(housing):
    for each in cooper_groups("01", housing) + cooper_groups("02", housing):
        spares = [s for s in each.catalog.spec.spares if compile_condition(s.when).test(each)]
        codes = [each.render(spare.code) for spare in spares if spare.code]
        assert f"{each['series']} B {each['bore']} GR" in map(str.strip, codes)
        assert {cooper_unit(code).bore_in for code in codes} <= {each.bore_in, None}


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("01 BCP 100mm GR C3", "01 BCP 100mm GR C3"),
        ("01BCP100MGRC5", "01 BCP 100mm GR C5"),
        ("01 BCP 100mm GR EL C3 ATL", "01 BCP 100mm GR ATL C3 EL"),
        ("01 BCP 90mm EXBT EL", "01 BCP 90mm EXBT EL"),
    ],
)
def test_clearance_and_electrical_specification_are_read(text, code):
    verdict = check(text)
    assert (verdict.status, verdict.code) == ("valid", code)


@pytest.mark.parametrize(
    ("code", "warns"), [("01 BCTT 90mm EX", False), ("01 BCTT 100mm EX", True)]
)
def test_take_ups_above_90_mm_hold_fixed_bearings(code, warns):
    assert ("cooper.large-take-up-type" in rules_of(check(code))) == warns


def test_a_pair_of_large_take_ups_needs_no_floating_unit():
    assert not cooper_unit("01 BCTT 100mm").needs_floating
    assert cooper_unit("01 BCP 100mm GR").needs_floating


def test_a_bore_between_two_size_groups_has_the_weaker_rating():
    assert cooper_unit("01 BCP 2300 GR")["rating"] == pytest.approx(1176 * 224.809, rel=1e-4)
