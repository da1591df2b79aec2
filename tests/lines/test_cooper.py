"""Cooper codes as buyers type them, and the tables checked against one another."""

from itertools import groupby, pairwise

import pytest

from configurator import check
from configurator.catalog.conditions import compile_condition
from configurator.checking.checker import identify
from configurator.lines.registry import registry
from configurator.solver.search import solve

from support import bearing, rules_of

MM, KN = 25.4, 4.4482216152605e-3
SERIES = {"01": ["01"], "02": ["02"], "03": ["03", "03E", "03X"]}
each_series = pytest.mark.parametrize("series", SERIES)


def unit(code):
    verdict, found = identify(code, "cooper")
    assert verdict.status == "valid", code
    return found


def units(series, housing):
    """The fixed units of a series in one housing, by bore."""
    domains = {"series": SERIES[series], "housing": [housing], "type": ["GR"]}
    form = registry().line("cooper").forms["unit"]
    found = solve(form, domains | {"seal": [""], "end": [""]})
    return sorted(found, key=lambda each: each.bore_in)


def groups(series, housing):
    """One unit of each size group, smallest first."""
    one_each = {each["size_group"]: each for each in units(series, housing)}
    return [one_each[group] for group in sorted(one_each, key=lambda g: int(g.rstrip("EX")))]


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
        ("01 BCP 100mm GR C3", "unconfirmed", "code.tail", "01 BCP 100mm GR"),
        ("1 BCP 207 GR", "invalid", "code.unlisted-value", "01 BCP 207 GR"),
        ("O1 BCP 207 GR", "invalid", "code.letter-for-digit", "01 BCP 207 GR"),
        ("01 BPC 90mm GR", "invalid", "code.unlisted-value", "01 BCP 90mm GR"),
        ("01 BCRE 60mm", "invalid", "code.unlisted-value", "01 BCRES 60mm"),
        ("01 BCP 90mm GR EX", "invalid", "code.given-twice", "01 BCP 90mm GR"),
        ("01 BCP 216 GR", "invalid", "cooper.not-a-bore", "01 BCP 215 GR"),
        ("03 BCP E 280M EX", "invalid", "cooper.letter-before-bore", "03E BCP 280mm EX"),
        ("01 BCP 275mm EXBT", "invalid", "cooper.thrust-plate-size", "01 BCP 270mm EXBP"),
        ("01 BCP 275mm GR NTL", "invalid", "cooper.neoprene-seal-size", "01 BCP 270mm GR ATL"),
        ("01 BH 275mm", "invalid", "cooper.hanger-size", "01 BH 115mm"),
        ("01 BCTT 275mm", "invalid", "cooper.take-up-rod-end-size", "01 BCTT 155mm"),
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
    for each in units(series, "B"):
        if each["bore"].endswith("mm"):
            verdict = check(each.code.replace("mm", ""))
            assert {"cooper.mm-missing", "cooper.inch-or-metric"} & set(rules_of(verdict)), each


@each_series
def test_references_spell_their_bore_and_lie_near_their_group(series):
    for each in units(series, "B"):
        reference = each["bore"].split("/")[-1]
        if reference.endswith("mm"):
            bore = int(reference[:-2])
        else:
            bore = (int(reference[:-2]) + int(reference[-2:]) / 16) * MM
        assert each.bore_in * MM == pytest.approx(bore)
        assert -16 < bore - int(each["size_group"].rstrip("EX")) < 31, each


@pytest.mark.parametrize("series", ["01", "02"])
def test_a_larger_shaft_is_never_in_a_smaller_group(series):
    plain = [each for each in units(series, "B") if "/" not in each["bore"]]
    for each, up in pairwise(plain):
        # Neighbouring groups may overlap by under a millimetre: 5-11/16 in and 145 mm.
        assert up["rating"] >= each["rating"] or (up.bore_in - each.bore_in) * MM < 1, up


@pytest.mark.parametrize(
    ("series", "bore", "sister"),
    [
        ("01", "600/160mm", "600"),
        ("01", "608/170mm", "608"),
        ("01", "1000/260mm", "1000"),
        ("01", "1300/340mm", "1300"),
        ("01", "1400/360mm", "1400"),
        ("02", "600/160mm", "600"),
        ("03", "700/708", "700"),
        ("03", "800/808", "800"),
    ],
)
def test_a_group_reference_shares_the_housing_of_its_first_number(series, bore, sister):
    one, other = unit(f"{series} BCP {bore} GR"), unit(f"{series} BCP {sister} GR")
    for name in [*one.catalog.spec.same_housing, "casting_code", "rating"]:
        assert one[name] == other[name]


@each_series
def test_ratings_rise_and_speed_falls_with_the_group(series):
    sizes = groups(series, "B")
    assert len(sizes) == {"01": 28, "02": 27, "03": 23}[series]
    for small, large in pairwise(sizes):
        if small["size_group"][:3] != large["size_group"][:3]:  # E and X of one bore differ
            assert small["rating"] < large["rating"], large
            assert small["thrust_rating"] < large["thrust_rating"], large
            assert small["max_rpm"] >= large["max_rpm"], large
            assert small["static_rating"] < large["static_rating"] * 1.01, large
    assert all(each["rating"] < each["static_rating"] for each in sizes)


@pytest.mark.parametrize("series", ["01", "02"])
@pytest.mark.parametrize(
    ("housing", "facts"),
    [
        ("B", "outside_diameter weight clamp_torque"),
        ("BC", "outside_diameter weight grease_pack"),
        ("BCP", "centre_height overall_height weight"),
        ("BCF", "flange_diameter bolt_circle recess_diameter length weight"),
        ("BCTT", "take_up_b take_up_n take_up_d take_up_t take_up_v weight"),
        ("BCRES", "weight"),
        ("BCRET", "weight"),
    ],
)
def test_dimensions_rise_with_the_group(series, housing, facts):
    for fact in facts.split():
        values = [each[fact] for each in groups(series, housing)]
        assert values == sorted(values), fact


@each_series
def test_each_part_fits_the_next(series):
    for pedestal in groups(series, "BCP"):
        insert, cartridge = pedestal.replace(housing="B"), pedestal.replace(housing="BC")
        assert pedestal.bore_in < insert["outside_diameter"] < 2 * pedestal["centre_height"]
        assert 1.98 < pedestal["overall_height"] / pedestal["centre_height"] < 2.35, pedestal
        assert pedestal["spacing_max"] + pedestal["bolt_size"] < pedestal["base_length"]
        assert (pedestal["cross_spacing"] is None) == (pedestal.number("bolts") == 2)
        assert (pedestal["inner_spacing"] is None) == (pedestal.number("bolts") < 8)
        if (series, pedestal["size_group"]) != ("03", "100"):
            assert 1.08 < cartridge["outside_diameter"] / insert["outside_diameter"] < 1.26, insert
            assert insert["length"] < cartridge["length"]
            assert insert["weight"] < cartridge["weight"] < pedestal["weight"]


@pytest.mark.parametrize(
    ("housing", "facts"),
    [
        ("BCP", "centre_height base_length base_width bolts bolt_size spacing_min cross_spacing"),
        ("BCF", "flange_diameter bolts bolt_size bolt_circle face_to_centre recess_diameter"),
        ("BCTT", "take_up_b take_up_n take_up_d take_up_a take_up_t take_up_x take_up_v"),
        ("BCRET", "rod_end_n rod_end_j rod_end_h rod_end_k rod_end_t spacing_min bolt_size"),
    ],
)
def test_a_casting_shared_by_two_series_has_one_size_and_one_seat(housing, facts):
    both = sorted(groups("01", housing) + groups("02", housing), key=lambda u: u["casting_code"])
    pairs = [list(same) for _, same in groupby(both, lambda each: each["casting_code"])]
    pairs = [pair for pair in pairs if len(pair) == 2]
    assert len(pairs) >= 5
    for one, other in pairs:
        assert [one[fact] for fact in facts.split()] == [other[fact] for fact in facts.split()]
        seats = [each.replace(housing="BC")["outside_diameter"] for each in (one, other)]
        assert seats[0] == seats[1]


@pytest.mark.parametrize("series", ["01", "02"])
def test_sister_tables_agree(series):
    for flange in groups(series, "BCF"):
        assert flange["casting_code"][2:] == flange.replace(housing="BCP")["casting_code"][2:]
    for tension in groups(series, "BCTT"):
        push = tension.replace(housing="BCTP")
        assert tension["casting_code"][3:] == tension.replace(housing="BCP")["casting_code"][2:]
        assert tension["length"] == push["length"] == tension.replace(housing="BC")["length"]
        for letter in "bndvkph":
            assert tension[f"take_up_{letter}"] == push[f"take_up_{letter}"]
        assert tension["take_up_k"] == tension.replace(type="EX", end="BP")["plate_k"]
        shoe, tee = tension.replace(housing="BCRES"), tension.replace(housing="BCRET")
        assert shoe["rod_end_w"] == tee["rod_end_w"] > tension["length"]


def test_a_hanger_is_as_large_as_the_cartridge_of_its_group():
    for hanger in groups("01", "BH"):
        cartridge = hanger.replace(housing="BC")["outside_diameter"]
        assert hanger["hanger_g"] * MM == pytest.approx(cartridge * MM, abs=0.5)


@each_series
def test_shaft_tolerances_are_those_of_iso_286(series):
    it7 = {50: 25, 80: 30, 120: 35, 180: 40, 250: 46, 315: 52, 400: 57, 500: 63, 630: 70}
    for each in units(series, "B"):
        microns = next(it for top, it in it7.items() if each.bore_in * MM <= top + 1e-6)
        assert each["shaft_tolerance"] == f"h7, +0 / -0.0{microns} mm", each


@each_series
def test_other_screws_take_three_quarters_of_the_clamping_torque(series):
    newton_metres = {4: 4.5, 5: 8.5, 6: 15, 8: 35, 10: 70, 12: 120, 16: 300, 20: 560, 24: 950}
    for each in groups(series, "BCP"):
        for screw in ("clamp", "cap", "joint", "radial", "side"):
            wanted = newton_metres[int(each[f"{screw}_screw"][1:])]
            wanted *= 1 if screw == "clamp" else 0.75
            assert each[f"{screw}_torque"] * KN * MM == pytest.approx(wanted), (each, screw)


@pytest.mark.parametrize(
    ("code", "fact", "millimetres"),
    [
        ("01 BCP 530mm GR", "centre_height", 533),
        ("03 B 400mm GR", "outside_diameter", 685.8),
        ("01 BCF 85mm GR", "bolt_circle", 274),
        ("02 BCF 125mm GR", "bolt_circle", 412),
        ("01 BCTP 65mm", "take_up_n", 235),
        ("02 BCTP 110mm", "take_up_n", 420),
        ("01 BH 70mm", "length", 130),
        ("03 BC 110mm GR", "length", 210),
        ("01 BC 160mm GR ATL", "length", 192),
    ],
)
def test_damaged_rows_have_the_right_value(code, fact, millimetres):
    assert unit(code)[fact] * MM == pytest.approx(millimetres)


def test_lost_values_stay_unknown():
    assert unit("03 BC 100mm GR")["outside_diameter"] is None
    assert unit("02 BCTP 125mm")["weight"] is None


@pytest.mark.parametrize("housing", ["BC", "BCP", "BCF", "BCTT", "BCTP", "BCRES", "BCRET", "BH"])
def test_spares_are_valid_and_fit_the_shaft(housing):
    for each in groups("01", housing) + groups("02", housing):
        spares = [s for s in each.catalog.spec.spares if compile_condition(s.when).test(each)]
        codes = [each.render(spare.code) for spare in spares if spare.code]
        assert f"{each['series']} B {each['bore']} GR" in codes
        assert {unit(code).bore_in for code in codes} <= {each.bore_in, None}
