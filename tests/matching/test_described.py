"""What a text says about a unit in words."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator import check
from configurator.matching.described import material_named, read_description
from configurator.results import to_json


@pytest.mark.parametrize(
    ("text", "housing", "bolts", "bore"),
    [
        ("2 inch pillow block", "pillow-block", None, "2 in"),
        ("1-7/16 4 bolt flange", "flange", 4, "1-7/16 in"),
        ("BRG,PLW BLK,1-11/16IN,2BOLT", "pillow-block", 2, "1-11/16 in"),
        ("pillow block 25", "pillow-block", None, "25 mm"),
        ("pillow block 2.44 in", "pillow-block", None, "2-7/16 in"),
        ("pillow block 50.8mm", "pillow-block", None, "2 in"),
        ("PILLOW BLOCK 115/16", "pillow-block", None, "1-15/16 in"),
        ("pillow block 15/16", "pillow-block", None, "15/16 in"),
        ("PILLOW BLOCK, 36 IN BELT, 2 IN SHAFT", "pillow-block", None, "2 in"),
        ("PILLOW BLOCK, LINE 20", "pillow-block", None, "None"),
        ("BEARING, FLANGE BLOCK, FOR THE WASHER", "flange", None, "None"),
        ("BEARING, TAKE-UP, 1.6875IN ID, 1.92IN WD", "take-up", None, "1-11/16 in"),
        ("flange bracket 3 bolt 1.25", "flange-bracket", 3, "1-1/4 in"),
        ('piloted flange 2"', "piloted-flange", None, "2 in"),
        ("split bearing 100mm", None, None, "100 mm"),
        ("chumacera 25 mm", "pillow-block", None, "25 mm"),
        ("Chumacera de piso 1 1/2 pulg", "pillow-block", None, "1-1/2 in"),
        ("Mancal flangeado 4 furos eixo de 30mm", "flange", 4, "30 mm"),
        ("Flanschlager 2-Loch Ø25", "flange", 2, "25 mm"),
        ("Palier applique ovale diam. 20 mm", "flange", 2, "20 mm"),
        ("Подшипниковый узел на лапах вал 40 мм", "pillow-block", None, "40 mm"),
        ("四孔方形带座轴承 30毫米", "flange", 4, "30 mm"),
    ],
)
def test_a_unit_is_read_by_kind_and_size(text, housing, bolts, bore):
    said = read_description(text)
    assert (said.is_unit, said.housing, said.bolts, str(said.bore)) == (True, housing, bolts, bore)
    assert check(text).described.housing == housing


@pytest.mark.parametrize(
    "text",
    [
        *("pillow block cover", "BOLT, FLANGE, 1/2 X 2", "SHAFT, PILLOW BLOCK SIDE, 2 IN"),
        *("Valve, 4 bolt flange, 2 in", "4 BOLT FLANGE, 2 IN, 150#", "Grease for pillow block"),
        *("BEARING, PILLOW BLOCK, LINEAR GUIDE", "BEARING, FLANGE, BRONZE, 1/2 ID"),
        *("Flange bearing .250 X .381 X 1/2", "BEARING, BALL, 25MM ID", 'Soporte de pared TV 32"'),
    ],
)
def test_another_part_is_not_described(text):
    assert check(text).described is None


def test_the_other_dimensions_are_in_inches_by_their_names():
    said = read_description(
        "BEARING, PILLOW BLOCK, 1.5IN ID, 2 MOUNT, CI HOUSING, BALL, 1.9375IN SHAFT HT, "
        "4.875IN BOLT CENTER MIN, 5.875IN BOLT CENTER MAX, M14 BOLT, ECCENTRIC LOCKING COLLAR"
    )
    expected = {"centre_height": 1.9375, "spacing_min": 4.875, "spacing_max": 5.875}
    assert dict(said.dimensions) == pytest.approx(expected | {"bolt_size": 14 / 25.4})
    assert (said.material, said.element, said.lock) == ("cast-iron", "ball", "eccentric")
    assert (said.expansion, said.unread) == (None, ())


def test_a_label_may_stand_before_or_after_its_figure():
    before = read_description("4 bolt flange bore 1 in bolt centres 2.75 in")
    after = read_description("4 bolt flange 1 in bore 2.75 in bolt centres")
    for said in (before, after):
        assert (str(said.bore), dict(said.dimensions)) == ("1 in", {"bolt_square": 2.75})


def test_what_is_not_understood_is_left_over():
    said = read_description("split roller bearing 100mm 500 rpm 20 kN for the kiln, floating")
    assert (said.split, said.element, said.expansion) == (True, "roller", True)
    assert said.unread == ("500 rpm", "20 kN", "kiln")


@pytest.mark.parametrize(
    ("text", "material"),
    [
        *[
            (f"UCP204 {word}", "stainless")
            for word in ("SS", "INOX", "Edelstahl", "нерж.", "不锈钢")
        ],
        ("UCP 204 TERMOPLASTICO", "thermoplastic"),
        ("SS INSERT, CI HOUSING", "cast-iron"),
        ("cast iron housing, nickel plated", "coated"),
        *[(text, None) for text in ("NYLON CAGE", "SS LOCK", "stainless shaft", "tornillos inox")],
    ],
)
def test_the_material_is_that_of_the_unit(text, material):
    assert material_named(text) == material


def test_a_described_unit_stays_unknown_and_a_code_is_never_described():
    answer = to_json(check("4 bolt flange 1 7/16 stainless"))
    assert answer["status"] == "unknown"
    assert answer["described"] == {"housing": "flange", "bore_in": 1.4375, "bolts": 4}
    assert [check(text).described for text in ("pillow block NP-16", "Mancal UCP205")] == [None] * 2


WORDS = [
    "pillow block",
    "bore",
    "M",
    "bolt",
    "4",
    "0",
    "1/0",
    "9" * 30,
    "1,250",
    "mm",
    "in",
    "Ø",
    "轴",
]


@given(st.lists(st.sampled_from([*WORDS, *" ,/-.x½"]) | st.text(max_size=3)).map("".join))
def test_any_text_is_read_without_an_error(text):
    said = read_description(text)
    assert said.bore is None or 0 < float(said.bore) < 25
