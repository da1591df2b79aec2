"""Other makers' inserts, bare housings and further units.

Expected figures are those of the makers' tables. Codes without figures come from real lists.
"""

import pytest

from configurator import check, compare, interchange, lint
from configurator.catalog.conditions import compile_condition
from configurator.checking.checker import read_references
from configurator.lines.registry import registry

from support import rules_of

MM = 1 / 25.4
KN = 224.809


def unit_of(text):
    return read_references(text, registry())[0].unit


def parts_of(text):
    """The usual spelling of the insert and the housing that a unit names."""
    unit = unit_of(text)
    return {
        spare.part: read_references(unit.render(spare.code), registry())[0].code
        for spare in unit.catalog.spec.spares
        if unit.form.name in spare.forms or (not spare.forms and unit.form.spec.selectable)
        if compile_condition(spare.when).test(unit.facts)
    }


@pytest.mark.parametrize(
    ("text", "code", "kind", "bore"),
    [
        ("lse 207 bx hs", "LSE207BXHS", "pillow-block", 2.4375),
        ("Timken MSM100BRHF", "MSM100BRHF", "flange", 100 * MM),
        ("UC 206", "UC206", "insert", 30 * MM),
        ("UC - 207 - 20 D1", "UC207-20D1", "insert", 1.25),
        ("SB205", "SB205", "insert", 25 * MM),
        ("UCS205-100NR", "UCS205-100NR", "insert", 1),
        ("NA 205-25", "NA205-25", "insert", 25 * MM),
        ("YAR 206-2F", "YAR 206-2F", "insert", 30 * MM),
        ("YAR2061042LPW/SS", "YAR 206-104-2LPW/SS", "insert", 1.25),
        ("YAR 203/12-2F", "YAR 203/12-2F", "insert", 12 * MM),
        ("INA GRAE 40 NPPB", "GRAE40-NPP-B", "insert", 40 * MM),
        ("INA GAY100-NPP-B", "GAY100-NPP-B", "insert", 1),
        ("RA103RRB", "RA103RRB", "insert", 1.1875),
        ("G1012KRRB", "G1012KRRB", "insert", 0.75),
        ("INS-SC-107", "INS-SC-107", "insert", 1.4375),
        ("VE-223", "VE-223", "insert", 1.4375),
        ("RHP 1025-25G", "1025-25G", "insert", 25 * MM),
        ("F 209", "F209", "housing", 45 * MM),
        ("P - 207 J", "P207J", "housing", 35 * MM),
        ("SY 507 M", "SY 507 M", "housing", 35 * MM),
        ("SAF 515", "SAF 515", "housing", 2.4375),
        ("SNL518615", "SNL 518-615", "housing", 80 * MM),
        ("SN 522", "SN 522", "housing", 100 * MM),
        ("SNH 507", "SNH 507", "housing", 30 * MM),
        ("SD 3134 S", "SD 3134 S", "housing", 150 * MM),
        ("UKP 208", "UKP208", "pillow-block", 35 * MM),
        ("UKF207+H2307", "UKF207+H2307", "flange", 30 * MM),
        ("UKP208D1;H2308X", "UKP208D1+H2308X", "pillow-block", 35 * MM),
        ("UKP 209 HE2309", "UKP209+HE2309", "pillow-block", 1.5),
        ("UK209 G2 H", "UK209G2+H", "insert", 40 * MM),
        ("SYJ 35 KF", "SYJ 35 KF", "pillow-block", 30 * MM),
        ("PASE 40-N", "PASE40-N", "pillow-block", 40 * MM),
        ("PCJT 30", "PCJT30", "flange", 30 * MM),
        ("RCJY 35-XL", "RCJY35-XL", "flange", 35 * MM),
        ("PASE1-1/4-206", "PASE1-1/4-206", "pillow-block", 1.25),
        ("ESPE 206", "ESPE206", "pillow-block", 30 * MM),
        ("FAG SG56205", "SG56205", "pillow-block", 25 * MM),
        ("SBPFL 203", "SBPFL203", "flange", 17 * MM),
        ("SBPP 205", "SBPP205", "pillow-block", 25 * MM),
        ("BPP6-20", "BPP6-20", "pillow-block", 1.25),
        ("KP001", "KP001", "pillow-block", 12 * MM),
        ("KFL08", "KFL08", "flange", 8 * MM),
        ("UCPH 204", "UCPH204", "pillow-block", 20 * MM),
        ("UCFA 205", "UCFA205", "flange", 25 * MM),
        ("CM-UCP205D1", "CM-UCP205D1", "pillow-block", 25 * MM),
        ("SYF 40 TF", "SYF 40 TF", "pillow-block", 40 * MM),
        ("TU 30 TF", "TU 30 TF", "take-up", 30 * MM),
        ("SYNT50F", "SYNT 50 F", "pillow-block", 50 * MM),
        ("SUCSP20516", "SUCSP205-16", "pillow-block", 1),
        ("MUCFL 206", "MUCFL206", "flange", 30 * MM),
        ("SNASP 204-12", "SNASP204-12", "pillow-block", 0.75),
        ("SNATFL 208-40", "SNATFL208-40", "flange", 40 * MM),
        ("HCP207", "HCP207", "pillow-block", 35 * MM),
        ("NAP 208-24", "NAP208-24", "pillow-block", 1.5),
        ("UELP315-215D1", "UELP315-215D1", "pillow-block", 2.9375),
        ("TU250 X 1-11/16", "TU250X1-11/16", "take-up", 1.6875),
        ("MRC S4F107SS", "S4F107SS", "flange", 1.4375),
        ("Browning 767880", "VPS-228", "pillow-block", 1.75),
        ("Dodge 123813", "P2B-SC-107", "pillow-block", 1.4375),
        ("Dodge 076216", "INS-SCMED-215", "insert", 2.9375),
        ("Dodge 071006", "P2B513-ISN-060MFR", "pillow-block", 60 * MM),
        ("Link-Belt 10410664", "FX3-CL223N", "flange", 1.4375),
    ],
)
def test_a_code_is_named(text, code, kind, bore):
    named = check(text).other_maker
    assert (named.code, named.kind) == (code, kind)
    assert named.bore_in == pytest.approx(bore)
    [reading, *_] = read_references(text, registry())
    assert not reading.tail
    assert unit_of(reading.branded_code) == reading.unit


@pytest.mark.parametrize(
    "text",
    [
        "T316",  # a stainless steel
        "Timken T202",  # a thrust bearing
        "Timken P204PP",  # a deep groove ball bearing
        "NF207",  # a cylindrical roller bearing
        "B-208",  # a needle roller bearing
        "NA 2205",
        "GE 40 ES",  # a spherical plain bearing
        "SN 2024",  # a serial number
        "SB308",  # sizes that are not made
        "SNL 518-605",
        "FK315",
        "HSM35BRHS",
    ],
)
def test_a_look_alike_is_not_read(text):
    assert read_references(text, registry()) == ()


@pytest.mark.parametrize(
    ("text", "evidence", "millimetres"),
    [
        ("LSE207BXHS", "published", {"centre_height": 80, "spacing_max": 234, "bolt_size": 16}),
        ("MSM280BRHS", "published", {"inner_spacing": 534, "cross_spacing": 254}),
        ("MSM530BRHS", "inferred", {"centre_height": 594}),
        ("FYH NA208", "published", {"outside_diameter": 80, "length": 56.3}),
        ("SB202", "inferred", {"outside_diameter": 40, "length": 22}),
        ("YAR 213-2F", "published", {"outside_diameter": 120, "length": 68.3}),
        ("GRAE17-NPP-B", "inferred", {"length": 28.6}),
        ("P208", "inferred", {"centre_height": 49.2, "seat_diameter": 80}),
        ("UKF207", "inferred", {"bolt_square": 92}),
        ("FYH SBPP205", "published", {"centre_height": 28.6, "spacing_min": 86}),
        ("SBPFL203", "inferred", {"bolt_circle": 63.5, "bolt_size": 6}),
        ("KP001", "inferred", {"centre_height": 19, "spacing_min": 56}),
        ("PASE40-N", "inferred", {"spacing_min": 126.5, "spacing_max": 150}),
        ("PSHE25", "inferred", {"spacing_min": 50.8, "bolt_size": 10}),
        ("SKF SNL 518-615", "published", {"centre_height": 100, "spacing_min": 290}),
        ("SNH 615", "inferred", {"spacing_min": 285, "spacing_max": 295}),
        ("NSK SD 3134 S", "published", {"spacing_min": 470, "cross_spacing": 120}),
        ("SYNT 80 L", "published", {"centre_height": 100, "bolt_size": 20}),
        ("FYNT 65 F", "inferred", {"bolt_square": 152}),
        ("VPS-232", "in use", {"spacing_min": 6.5625 / MM, "spacing_max": 7.3125 / MM}),
    ],
)
def test_figures_are_those_of_their_source(text, evidence, millimetres):
    unit = unit_of(text)
    assert {name: unit[name] / MM for name in millimetres} == pytest.approx(millimetres)
    assert {unit.evidence_of(name) for name in millimetres} == {evidence}


@pytest.mark.parametrize(
    ("text", "fact"),
    [
        ("KP08", "centre_height"),  # no source has this size
        ("SD 3134 TS", "centre_height"),  # only the type S is at hand
        ("ESPE206", "centre_height"),  # not the UC housing
        ("SBP202", "centre_height"),  # a smaller ring than UC202
        ("MUCFL205", "bolt_size"),  # smaller bolts than the iron flange
        ("SUCP205", "rating"),  # stainless steel carries less
        ("YAR 207-2RF/HV", "rating"),
        ("GNE35-KRR-B", "rating"),  # misprinted
        ("P208", "rating"),  # no bearing
        ("SY 507 M", "static_rating"),
    ],
)
def test_a_figure_is_not_borrowed_from_a_unit_that_differs(text, fact):
    assert unit_of(text)[fact] is None


def test_a_narrow_insert_has_its_own_rating():
    ratings = [unit_of(text)["rating"] / KN for text in ("UC202", "SB202", "SBPP202")]
    assert ratings == pytest.approx([12.8, 9.55, 9.55], rel=1e-4)


@pytest.mark.parametrize(
    ("text", "material", "lock"),
    [
        ("SNASP206-19", "stainless", "eccentric"),
        ("SUCTPA205-16", "thermoplastic", "set-screw"),
        ("SHCP207-23-PBT", "thermoplastic", "eccentric"),
        ("SSUCP207-20", "stainless", "set-screw"),
        ("SAPP205", "pressed-steel", "eccentric"),
        ("S-UCP205D1", None, "set-screw"),
    ],
)
def test_the_letters_give_the_material_and_the_lock(text, material, lock):
    unit = unit_of(text)
    assert (unit["housing_material"], unit["lock"]) == (material, lock)
    assert (unit["corrosion_resistant"] == "yes") == (material in ("stainless", "thermoplastic"))


@pytest.mark.parametrize(
    ("text", "seat"),
    [("UC205", "sphere"), ("UCS205", "cylinder"), ("RAE40-NPP", "cylinder"), ("GRAE40", None)],
)
def test_an_insert_has_the_outer_ring_that_its_code_names(text, seat):
    assert unit_of(text)["seat"] == seat


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("UCP208", {"insert": "UC208", "housing": "P208"}),
        ("UCF205-16E", {"insert": "UC205-16", "housing": "F205E"}),
        ("UCP202", {"insert": "UC202"}),
        ("UKF207+H2307", {"insert": "UK207+H2307", "housing": "F207"}),
        ("SNATF206-19", {"insert": "SNA206-19", "housing": "TF206"}),
        ("SY 35 TF", {"insert": "YAR 207-2F", "housing": "SY 507 M"}),
        ("FYJ 40 FM", {"insert": "YET 208", "housing": "FYJ 508"}),
        ("SAF 22515", {"housing": "SAF 515"}),
        ("PASE40-N", {"insert": "GRAE40-NPP-B"}),
        ("RAS 1-3/16", {"insert": "G1103KRRB"}),
        ("P2B-SCB-107", {"insert": "INS-SC-107"}),
        ("VPS-216", {"insert": "VS-216"}),
    ],
)
def test_a_unit_names_its_parts(text, parts):
    assert parts_of(text) == parts


@pytest.mark.parametrize(
    ("text", "rule"),
    [("UKP208", "uc.sleeve"), ("UC205L3", "uc.suffix"), ("PASE40-N-FA125", "ina.suffix")],
)
def test_what_a_code_leaves_open_is_said(text, rule):
    assert rule in rules_of(check(text))


def test_revolvo_and_cooper_replace_each_other():
    ours = interchange("LSE207BXHS").matches[0]
    theirs = interchange("02 BCF 100mm GR", to="revolvo").matches[0]
    assert (ours.code, ours.grade) == ("01 BCP 207 EX", "bolt-on")
    assert (theirs.code, theirs.grade) == ("MSM100BRHF", "bolt-on")


@pytest.mark.parametrize(("theirs", "bore"), [("MSM220BRHS", "220mm"), ("MSM530BRHS", "530mm")])
def test_a_pedestal_that_the_two_catalogs_print_differently_is_not_said_to_fit(theirs, bore):
    assert compare(theirs, f"02 BCP {bore} GR").grade not in ("bolt-on", "likely")


@pytest.mark.parametrize(
    "line", ["revolvo", "ina", "plummer", "miniature", "fag", "hub-city", "mrc"]
)
def test_the_data_has_no_fault(line):
    assert lint(line, strict=True).findings == ()
