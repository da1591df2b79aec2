"""The one reader of numbers, units, ranges and dates."""

import re
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator import InputError
from configurator.quantities import (
    DATE,
    ambiguities,
    figures_in,
    parse_bore,
    parse_quantity,
    parse_temperature,
    read_amount,
    read_date,
    read_figure,
    split_range,
    unit_named,
)


@pytest.mark.parametrize(
    ("text", "kind", "internal"),
    [
        ("10 kN", "force", 2248.089),
        ("100 kgf", "force", 220.462),
        ("2 kips", "force", 2000),
        ("1.2 m", "length", 47.2441),
        ("2½″", "length", 2.5),
        ("1.1/2''", "length", 1.5),
        ("100 N·m", "torque", 885.075),
        ("1 kNm", "torque", 8850.75),
        ("300 lb-ft", "torque", 3600),
        ("7,5 kW", "power", 10.0577),
        ("1450 1/min", "speed", 1450),
        ("1450 min⁻¹", "speed", 1450),
        ("220 mm²/s", "viscosity", 220),
        ("１２００ lbf", "force", 1200),
    ],
)
def test_a_unit_is_converted(text, kind, internal):
    assert parse_quantity(text, kind, "x") == pytest.approx(internal, rel=1e-5)


@pytest.mark.parametrize(
    "text", ["", "nan", "1.2.3 N", "1/0 N", "1.5/2 N", "12 34 N", "1,23,4 N", "5 mm", "5 t", "5"]
)
def test_what_is_no_force_is_refused(text):
    with pytest.raises(InputError, match=r"^radial: .*write it like"):
        parse_quantity(text, "force", "radial")


def test_a_rise_of_temperature_has_no_offset():
    assert (parse_temperature("−40 °C"), parse_temperature("50 deg C", rise=True)) == (-40, 90)


@given(st.integers(0, 10**9), st.integers(1, 99), st.sampled_from([",.", ".,", " ,", " .", "'."]))
def test_money_in_any_country_s_marks(whole, cents, marks):
    text = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02}"
    expected = whole + Fraction(cents, 100)
    (inside,) = figures_in(f"price {text} EUR each")
    figures = (read_figure(text), read_amount(f"€ {text}"), inside)
    assert [each.settled() for each in figures] == [expected] * 3


@given(st.text("0123456789.,'/- e½\"mN(€"))
def test_no_text_breaks_a_reader(text):
    figures = [read_figure(text), read_amount(text), *figures_in(text)]
    assert all(each.readings for each in figures if each)


@pytest.mark.parametrize(
    ("text", "pieces"), [("1,200", 1200), ("1.200", 1200), ("4,000", None), ("4.00", 4)]
)
def test_pieces_are_whole(text, pieces):
    assert read_amount(text).settled(whole=True) == pieces


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("BRG,PLW BLK,1-11/16IN,2BOLT", ["1-11/16IN", "2"]),
        ('SKF FYTB 1.1/2" FM', ['1.1/2"']),
        ("ER-19 30MM ID", ["30MM"]),
        ("4 in stock, 1 ½ in", ["4", "1 ½ in"]),
        ("PBE920X_2_716", []),
        ("内径25mm", ["25mm"]),
    ],
)
def test_figures_inside_a_text(text, found):
    assert [text[each.start : each.end] for each in figures_in(text)] == found


def test_spaced_thousands_may_be_two_numbers():
    text = "UCP 205 100 pcs"
    assert [(each.number, each.digits) for each in figures_in(text)] == [(205_100, "205 100")]
    assert [each.number for each in figures_in(text, spaced=False)] == [205, 100]


@pytest.mark.parametrize(
    ("field", "value", "readings"),
    [
        ("rpm", "1.750", [(1.75, 1750)]),
        ("hours", "20.000 h", [(20, 20_000)]),
        ("radial", "12.000 N", [(12, 12_000)]),
        ("radial", "5,250 kN", [(5250, 5.25)]),
        ("span", "1.200mm", [(1.2, 1200)]),
        ("loads", ["force, force=25.000N, at=1.500mm"], [(25, 25_000), (1.5, 1500)]),
        ("cycle", [{"share": "12.500", "rpm": "1.500"}], [(1.5, 1500)]),
        ("radial", "9.808 kN", []),
        ("radial", "1,200 lbf", []),
        ("rpm", "0.750", []),
        ("rpm", "1.7500", []),
        ("rpm", 1.125, []),
        ("bore", "1.750", []),
        ("bore", "25.400 mm", []),
    ],
)
def test_a_mark_is_in_doubt_only_where_both_readings_are_likely(field, value, readings):
    assert [(float(d.taken), float(d.other)) for d in ambiguities(field, value)] == readings


@pytest.mark.parametrize(
    ("text", "ends"),
    [
        ("1-7/16 to 50mm", ["1-7/16 in", "50 mm"]),
        ("1.5 to 50 mm", ["1-1/2 in", "50 mm"]),
        ("10 to 20mm", ["10 mm", "20 mm"]),
        ("50..60mm", ["50 mm", "60 mm"]),
        ("50-60 mm", ["50 mm", "60 mm"]),
        ("50mm to 60", ["50 mm", "60 mm"]),
        ("40mm to 2-7/16", ["40 mm", "2-7/16 in"]),
        ("2 TO 3", ["2 in", "3 in"]),
    ],
)
def test_the_ends_of_a_range(text, ends):
    assert [str(parse_bore(end)) for end in split_range(text)] == ends


@pytest.mark.parametrize("text", ["2-7/16", "60mm", "11-15/16", "1 to 2 to 3"])
def test_what_is_no_range(text):
    assert split_range(text) is None


def test_a_word_is_a_unit_only_beside_a_number():
    assert (unit_named("Units"), read_figure("4 units").unit.kind) == (None, "count")


@pytest.mark.parametrize(
    ("text", "date"), [("2024-02-13", (2, 13)), ("13. Mrz", (3, 13)), ("7-août-24", (8, 7))]
)
def test_a_date(text, date):
    assert read_date(text)[:2] == date


@pytest.mark.parametrize("text", ["1-7/8", "1.1/16", "marine 12", "2-13"])
def test_what_is_no_date(text):
    assert (read_date(text, loosely=True), re.search(DATE, text)) == (None, None)
