"""Cooper's dimensions and ratings, checked against one another."""

from itertools import groupby, pairwise

import pytest

from sample_units import COOPER_SERIES, cooper_groups, cooper_unit, cooper_units

MM, KN = 25.4, 4.4482216152605e-3
each_series = pytest.mark.parametrize("series", COOPER_SERIES)


@each_series
def test_references_spell_their_bore_and_lie_near_their_group(series):
    for each in cooper_units(series, "B"):
        reference = each["bore"].split("/")[-1]
        if reference.endswith("mm"):
            bore = int(reference[:-2])
        else:
            bore = (int(reference[:-2]) + int(reference[-2:]) / 16) * MM
        assert each.bore_in * MM == pytest.approx(bore)
        assert -16 < bore - int(each["size_group"].rstrip("EX")) < 31, each


@pytest.mark.parametrize("series", ["01", "02"])
def test_a_larger_shaft_is_never_in_a_smaller_group(series):
    plain = [each for each in cooper_units(series, "B") if "/" not in each["bore"]]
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
    one, other = cooper_unit(f"{series} BCP {bore} GR"), cooper_unit(f"{series} BCP {sister} GR")
    for name in [*one.catalog.spec.same_housing, "casting_code", "rating"]:
        assert one[name] == other[name]


@each_series
def test_ratings_rise_and_speed_falls_with_the_group(series):
    sizes = cooper_groups(series, "B")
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
        values = [each[fact] for each in cooper_groups(series, housing)]
        assert values == sorted(values), fact


@each_series
def test_each_part_fits_the_next(series):
    for pedestal in cooper_groups(series, "BCP"):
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
    both = sorted(
        cooper_groups("01", housing) + cooper_groups("02", housing), key=lambda u: u["casting_code"]
    )
    pairs = [list(same) for _, same in groupby(both, lambda each: each["casting_code"])]
    pairs = [pair for pair in pairs if len(pair) == 2]
    assert len(pairs) >= 5
    for one, other in pairs:
        assert [one[fact] for fact in facts.split()] == [other[fact] for fact in facts.split()]
        seats = [each.replace(housing="BC")["outside_diameter"] for each in (one, other)]
        assert seats[0] == seats[1]


@pytest.mark.parametrize("series", ["01", "02"])
def test_sister_tables_agree(series):
    for flange in cooper_groups(series, "BCF"):
        assert flange["casting_code"][2:] == flange.replace(housing="BCP")["casting_code"][2:]
    for tension in cooper_groups(series, "BCTT"):
        push = tension.replace(housing="BCTP")
        assert tension["casting_code"][3:] == tension.replace(housing="BCP")["casting_code"][2:]
        assert tension["length"] == push["length"] == tension.replace(housing="BC")["length"]
        for letter in "bndvkph":
            assert tension[f"take_up_{letter}"] == push[f"take_up_{letter}"]
        assert tension["take_up_k"] == tension.replace(type="EX", end="BP")["plate_k"]
        shoe, tee = tension.replace(housing="BCRES"), tension.replace(housing="BCRET")
        assert shoe["rod_end_w"] == tee["rod_end_w"] > tension["length"]


def test_a_hanger_is_as_large_as_the_cartridge_of_its_group():
    for hanger in cooper_groups("01", "BH"):
        cartridge = hanger.replace(housing="BC")["outside_diameter"]
        assert hanger["hanger_g"] * MM == pytest.approx(cartridge * MM, abs=0.5)


@each_series
def test_shaft_tolerances_are_those_of_iso_286(series):
    it7 = {50: 25, 80: 30, 120: 35, 180: 40, 250: 46, 315: 52, 400: 57, 500: 63, 630: 70}
    for each in cooper_units(series, "B"):
        microns = next(it for top, it in it7.items() if each.bore_in * MM <= top + 1e-6)
        assert each["shaft_tolerance"] == f"h7, +0 / -0.0{microns} mm", each


@each_series
def test_other_screws_take_three_quarters_of_the_clamping_torque(series):
    newton_metres = {4: 4.5, 5: 8.5, 6: 15, 8: 35, 10: 70, 12: 120, 16: 300, 20: 560, 24: 950}
    for each in cooper_groups(series, "BCP"):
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
    assert cooper_unit(code)[fact] * MM == pytest.approx(millimetres)


def test_lost_values_stay_unknown():
    assert cooper_unit("03 BC 100mm GR")["outside_diameter"] is None
    assert cooper_unit("02 BCTP 125mm")["weight"] is None
