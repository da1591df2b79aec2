"""The dimensions and ratings of Dodge, Browning and Timken (Fafnir) units, and their evidence."""

from itertools import product

import pytest

from configurator.checking.checker import read_references
from configurator.lines.configuration import Configuration
from configurator.lines.registry import registry

LINES = ["dodge-ball", "dodge-roller", "browning-ball", "browning-roller", "fafnir", "timken"]
LENGTHS = ["centre_height", "spacing_min", "spacing_max", "base_length", "overall_height"]
LENGTHS += ["bolt_square", "bolt_circle", "flange_width"]


def unit_of(text):
    return read_references(text, registry())[0].unit


@pytest.mark.parametrize(
    ("code", "name", "figure", "evidence"),
    [
        ("P2B-SC-108", "centre_height", 2.125, "in use"),
        ("P2B-SC-106", "centre_height", 1.88, "inferred"),
        ("P2B-DL-111", "spacing_max", 6.19, "inferred"),
        ("P2B-SCB-100", "centre_height", 1.31, "in use"),
        ("P2B-SCU-215", "centre_height", 3.25, "in use"),
        ("P2B-SCM-200", "bolt_size", 0.625, "in use"),
        ("P2B-SCEZ-107-PCR", "spacing_max", 5.125, "in use"),
        ("F4B-SC-200", "bolt_square", 4.38, "in use"),
        ("F4B-SC-200L", "bolt_square", 5.13, "inferred"),
        ("F4B-SC-104S", "bolt_square", 3.25, "inferred"),
        ("F2B-SC-110", "bolt_circle", 5.66, "in use"),
        ("WSTU-SC-115", "slot_width", 0.688, "in use"),
        ("P2B-E-207R", "spacing_min", 8.38, "in use"),
        ("P2B-E-208R", "spacing_min", 8.38, "inferred"),
        ("P4B-S2-315RE", "spacing_min", 12.13, "in use"),
        ("P2B-S2-207L", "max_rpm", 2250, "in use"),
        ("P4B515-USAF-207", "centre_height", 3.25, "inferred"),
        ("VPS-220S", "centre_height", 1.6875, "in use"),
        ("VPS-220", "centre_height", 1.875, "in use"),
        ("VPE-220", "centre_height", 1.875, "inferred"),
        ("VPS-316", "centre_height", 1.75, "in use"),
        ("VF4S-232S", "bolt_square", 4.375, "in use"),
        ("PBE920X 2-15/16", "spacing_min", 8.4375, "in use"),
        ("FBE920X 2-1/2", "bolt_square", 5.375, "inferred"),
        ("RAK 1", "spacing_min", 3.6875, "in use"),
        ("RAS 1", "spacing_min", 3.6875, "inferred"),
        ("RCJ 2", "bolt_square", 5.125, "in use"),
        ("RCJ 2-1/4", "rating", 13100, "in use"),
        ("E-P2B-TRB-2", "centre_height", 2.25, "in use"),
        # The source has slips in these. Each figure is that of the other units of the same size.
        ("P2B-SC-203", "centre_height", 2.5, "inferred"),
        ("E-P2B-TRB-1-7/16", "centre_height", 1.875, "inferred"),
        ("E-P2B-TRB-1-15/16", "centre_height", 2.25, "inferred"),
        ("VF2S-216", "base_length", 4.875, "in use"),
        ("VPS-220S", "rating", 4381, "in use"),
        ("RAS 3/4", "rating", 2880, "in use"),
    ],
)
def test_a_figure_has_the_evidence_of_its_source(code, name, figure, evidence):
    unit = unit_of(code)
    assert (unit.number(name), unit.evidence_of(name)) == (pytest.approx(figure), evidence)


@pytest.mark.parametrize(
    ("code", "name"),
    [
        ("P2B-SC-103", "centre_height"),  # This ring comes in three heights.
        ("P2B-SCM-108", "centre_height"),  # It may be on either of two rings.
        ("P2B-DLH-100", "centre_height"),
        ("P2B-SC-107-E", "centre_height"),
        ("P2B-SCEZ-100-PCR", "centre_height"),
        ("F4B-SCEZ-107-PCR", "flange_width"),
        ("F4B-SC-107", "bolt_size"),
        ("P2B-VSC-100", "rating"),
        ("P4B-E-507R", "overall_height"),
        ("F4S-S2-207R", "bolt_square"),
        ("P4B615-USAF-207", "centre_height"),
        ("VF2S-116M", "bolt_circle"),
        ("VPS-323", "centre_height"),
        ("PBE920X 3-7/16", "spacing_min"),
        ("YASM 1", "centre_height"),
    ],
)
def test_a_figure_is_not_taken_from_another_housing_or_a_doubtful_row(code, name):
    assert unit_of(code).number(name) is None


@pytest.mark.parametrize("code", ["P2B-E-207R", "P2B-S2-207R", "PBE920X2", "E-P2B-TRB-2"])
def test_a_roller_rating_has_no_basis(code):
    unit = unit_of(code)
    assert unit["rating"] > 0
    assert unit["rating_basis"] is None


def one_unit_of_each_housing(form):
    """The housing, the series and the bore decide the shape, and so does a four-bolt base."""
    names = [*form.fields_with("housing", "series", "bore"), *{"four_bolt"} & {*form.fields}]
    # Dodge's five SC series come first, and the other ball series share their housings.
    choices = [form.domains[name][: 5 if name == "series" else None] for name in names]
    for values in product(*choices):
        yield Configuration(form, dict(zip(names, values, strict=True)))


@pytest.mark.parametrize("line", LINES)
def test_every_housing_has_a_possible_shape_and_no_figure_counts_as_published(line):
    forms = registry().reference_lines[line].forms.values()
    units = [unit for form in forms for unit in one_unit_of_each_housing(form)]
    measured = [unit for unit in units if unit.bore_in and any(map(unit.number, LENGTHS))]
    assert len(measured) > 10
    for unit in measured:
        height, least, most, length, top, square, circle, width = map(unit.number, LENGTHS)
        bore = unit.bore_in
        assert {unit.evidence_of(name) for name in LENGTHS} <= {None, "in use", "inferred"}, unit
        assert not height or height > 0.9 * bore, unit
        assert not (height and top) or 1.85 < top / height < 2.15, unit
        assert not least or 2 * bore <= least <= most < (length or most + 1), unit
        assert not square or 1.5 * bore < square < (width or square + 1) - 0.75, unit
        assert not (circle and length) or circle + 0.75 < length, unit
