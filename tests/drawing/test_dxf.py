"""ezdxf reads each kind of drawing back with the catalogs' figures."""

import io
import math

import ezdxf
import pytest

from configurator import draw


def read(code, **keywords):
    return ezdxf.read(io.StringIO(draw(code, format="dxf", **keywords).content))


def openings(document):
    """The centres of the holes and of the slots' round ends, with their diameters."""
    found = []
    for entity in document.modelspace().query('*[layer=="HOLES"]'):
        parts = [entity] if entity.dxftype() == "CIRCLE" else entity.virtual_entities()
        found += [
            (each.dxf.center.x, each.dxf.center.y, 2 * each.dxf.radius)
            for each in parts
            if each.dxftype() in ("CIRCLE", "ARC")
        ]
    return found


def in_order(points):
    return [value for point in sorted(points, key=_rounded) for value in point[:2]]


def _rounded(point):
    return round(point[0], 3), round(point[1], 3)


def grid(spacings, cross=0):
    rows = {-cross / 2, cross / 2}
    return [(side * each / 2, y) for each in spacings for side in (-1, 1) for y in rows]


def ring(diameter, *degrees):
    angles = map(math.radians, degrees)
    return [(diameter / 2 * math.cos(each), diameter / 2 * math.sin(each)) for each in angles]


def dimensions(document):
    found = document.modelspace().query("DIMENSION")
    return {each.dxf.text: each.get_measurement() for each in found}


@pytest.mark.parametrize(
    ("code", "units", "expected"),
    [
        # Each 1 in slot is 3/4 in wide and has its middle at the printed spacing of 7-1/8 in.
        ("ZA-2207", "inch", grid([7.125 - 0.25, 7.125 + 0.25])),
        ("USRB5000-207", "inch", grid([6 + 13 / 16, 7 + 7 / 16])),
        ("SAF 22517", "inch", grid([9.875, 11])),
        ("01 BCP 75mm GR", "metric", grid([270])),
        ("UCPA205", "metric", grid([56])),
        ("ZHT5-5111-18", "inch", grid([33.5])),
        ("ZGT8-5207-7", "inch", grid([11], 2)),
        ("01 BCRET 150mm", "metric", grid([140])),
    ],
)
def test_a_base_has_the_catalogs_holes(code, units, expected):
    found = openings(read(code, units=units))
    middle = sum(y for _, y, _ in found) / len(found)
    centred = [(x, y - middle) for x, y, _ in found]
    assert in_order(centred) == pytest.approx(in_order(expected), abs=1e-6)


def test_a_four_bolt_base_has_two_rows_of_slots():
    # The catalog prints spacings of 9.38 and 10.62, rows 2.00 apart, and slots 1.50 long.
    found = openings(read("P4B-307-T"))
    assert sorted({round(abs(2 * x), 3) for x, _, _ in found}) == pytest.approx(
        [9.38, 10.62], abs=0.01
    )
    rows = sorted({round(y, 6) for _, y, _ in found})
    assert (len(found), len(rows), rows[1] - rows[0]) == (8, 2, pytest.approx(2))


@pytest.mark.parametrize(
    ("code", "units", "expected"),
    [
        ("UCFL205", "metric", ring(99, 0, 180)),
        ("ZB-2104", "inch", ring(4.5, 90, 210, 330)),
        ("ZBR-2207", "inch", grid([4 + 19 / 32], 4 + 19 / 32)),
        ("ZBR-2207", "metric", grid([116.68125], 116.68125)),
        ("ZF-5415", "inch", ring(14, 0, 60, 120, 180, 240, 300)),
        ("ZD-2107", "inch", grid([2 + 9 / 16], 2 + 9 / 16)),
    ],
)
def test_a_flange_has_the_catalogs_holes_around_the_origin(code, units, expected):
    found = openings(read(code, units=units))
    assert in_order(found) == pytest.approx(in_order(expected), abs=1e-6)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("ZA-2207", {"2-3/4": 2.75, "7-1/8": 7.125, "9-1/8": 9.125, "5-1/2": 5.5, "3-1/2": 3.5}),
        ("ZBR-2207", {"Ø5-1/2 pilot": 5.5, "Ø7-5/8": 7.625, "Ø6-1/2 bolt circle": 6.5}),
        ("ZMC-2207", {"Ø5": 5, "2-5/8": 2.625}),
        ("ZT8-2207", {"1-1/16": 1.0625, "7-13/16": 7.8125}),
        ("ZHT5-5111-18", {"21 actual travel": 21, "3-15/16": 3.9375, "35-1/2": 35.5}),
        ("ZD-2107", {"Ø2.8375": 2.8375}),
    ],
)
def test_a_dimension_measures_what_it_says(code, expected):
    measured = dimensions(read(code))
    assert {text: measured.get(text) for text in expected} == pytest.approx(expected)


def test_the_size_of_a_hole_is_the_printed_one_or_follows_from_the_bolt():
    assert [size for *_, size in openings(read("UCFL205", units="metric"))] == pytest.approx(
        [16, 16]
    )
    assert {size for *_, size in openings(read("ZBR-2207"))} == {1 / 2 + 1 / 16}
    assert any("bolt's diameter plus 1/16 in" in note for note in draw("ZBR-2207").notes)


@pytest.mark.parametrize(("units", "insunits", "height"), [("inch", 1, 2.75), ("metric", 4, 69.85)])
def test_the_file_is_full_size_in_its_own_units(units, insunits, height):
    document = read("ZA-2207", units=units)
    (bore,) = document.modelspace().query('CIRCLE[layer=="OUTLINE"]')
    assert document.header["$INSUNITS"] == insunits
    assert tuple(bore.dxf.center) == pytest.approx((0, height, 0))


@pytest.mark.parametrize(
    "code",
    [
        *("ZA-2207", "UCPA205", "ZB-2104", "ZBR-2207", "USBF5000-115", "ZT8-2207", "ZD-2107"),
        *("ZHT5-5111-18", "01 C 30mm GR", "01 H 30mm", "01 BCRET 150mm", "USI5000-200"),
    ],
)
def test_every_kind_passes_the_audit(code):
    document = read(code)
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert dimensions(document)


@pytest.mark.parametrize(
    ("code", "height", "opening"),
    [
        ("01 BCP 75mm GR", 95, 75),
        ("02 BCF 200mm GR", 0, 200),
        ("LSM75BRHS", 95, 75),
        ("SNL 518", 100, 160),
        ("SAF 22517", 3.75, 2 + 15 / 16),
        ("RPB-207-2", 2.75, 2 + 7 / 16),
    ],
)
def test_a_split_housing_has_its_joint_level_with_the_shaft(code, height, opening):
    left, right = read(code).modelspace().query('LINE[layer=="SPLIT"]')
    assert tuple(left.dxf.end) == pytest.approx((-opening / 2, height, 0))
    assert tuple(right.dxf.start) == pytest.approx((opening / 2, height, 0))
    assert right.dxf.end.x == pytest.approx(-left.dxf.start.x)
    assert right.dxf.end.x > 0.55 * opening


@pytest.mark.parametrize("code", ["ZA-2207", "USRB5000-207", "UCP205", "P208"])
def test_a_solid_housing_has_no_joint(code):
    assert not read(code).modelspace().query('*[layer=="SPLIT"]')


def test_an_overlay_has_each_unit_on_layers_of_its_own():
    document = read("ZP-2207-F", against="ZA-2207")
    counts = [len(document.modelspace().query(f'*[layer=="{t}-HOLES"]')) for t in ("OLD", "NEW")]
    assert counts == [2, 4]
