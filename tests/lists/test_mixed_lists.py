"""A row is claimed on the evidence of its code, its description and its maker."""

import csv
import io
import json
import random
from operator import ne

import pytest
from fastapi.testclient import TestClient

from bench.mixed_export import HEADINGS, mixed_export
from configurator import check, check_file, find
from configurator.lists.reading.row_checker import RowChecker
from configurator.matching.index import Scanner
from configurator.web.app import create_app

from mistyping import KINDS, mistype
from support import OTHER_MAKERS, bearing, rules_of

EXPORT = list(mixed_export(3200, colliding=0.15))
OTHER_PARTS = [("FUSE, 10 A", "", "F100"), ("VALVE, BALL", "", "V200"), ("TIRE", "", "T300")] * 2


def as_csv(rows):
    buffer = io.StringIO()
    csv.writer(buffer).writerows(rows)
    return buffer.getvalue().encode()


def checked(rows, **options):
    content = rows.encode() if isinstance(rows, str) else as_csv(rows)
    return check_file(io.BytesIO(content), **options)


def one_row(description, maker, part, *, among=()):
    headings = ("Description", "Manufacturer", "Manufacturer Part Number")
    return checked([headings, (description, maker, part), *among])[0]


@pytest.mark.parametrize("left_out", [None, "Manufacturer"])
def test_a_storeroom_export_gives_our_units_and_nothing_else(left_out):
    kept = [number for number, heading in enumerate(HEADINGS) if heading != left_out]
    rows = checked([[row[n] for n in kept] for row in (HEADINGS, *[each.cells for each in EXPORT])])
    expected = [("valid" if each.code else "unknown", each.code) for each in EXPORT]
    assert [(row.status, row.code) for row in rows] == expected
    assert [bool(row.other_maker) for row in rows] == [each.is_other_makers_unit for each in EXPORT]
    assert rows.findings == ()


@pytest.mark.parametrize("among", [(), OTHER_PARTS], ids=["alone", "mixed"])
@pytest.mark.parametrize(
    "row",
    [
        ("Pipe elbow, 4 in, SC40, PVC", "", "118220"),
        ("Hydraulic ram, 3 in bore, TC4", "", ""),
        ("Idler sprocket with ER16 bearing", "", "550120"),
        ("Gearmotor, 0.55 kW", "", "ST39/T 71M"),
        ("Shaft collar, stainless, 1 in", "", "SC-16"),
        ("MOTOR, 5 HP, BALL BEARING", "", "MP-16"),
        ("Bearing puller", "", "SP-16"),
        ("Socket, 12 point", "Example Tools", "SF181"),
        ("Tyre for a lift", "", "GN81234GT"),
        ("", "Example Office", "MP3054"),
        ("FUSE, 20 A", "Cooper", "SC-20"),
        ("Bearing", "Cooper Tire & Rubber", "P05"),
        ("Flange bearing, 1 in", "Example Bearings", "SF-16"),
        ("Cylindrical roller bearing", "Link-Belt", "MA5215"),
        ("Bearing, 75 mm ID", "Link-Belt", "MA5215"),
        ("Insert bearing", "McGill", "ER-16"),
        ("Nice® ball insert bearing", "", "ER24"),
        ("BEARING, BUSHING, SINTERED", "", "FB-16"),
        ("Connecting link", "Rexnord", "3500CONNLK"),
    ],
)
def test_another_part_is_unknown(row, among):
    assert one_row(*row, among=among).status == "unknown"


@pytest.mark.parametrize("among", [(), OTHER_PARTS], ids=["alone", "mixed"])
@pytest.mark.parametrize(
    ("row", "status", "code"),
    [
        (("BEARING, PILLOW BLOCK", "", "NP16"), "valid", "NP-16"),
        (("Head pulley bearing", "N/A", "NP-16"), "valid", "NP-16"),
        (("Kiln fan", "", "ZA2207"), "valid", "ZA-2207"),
        (("", "", "NP-16"), "valid", "NP-16"),
        (("Spare", "SEALMASTR", "NP 16"), "valid", "NP-16"),
        (("Pillow block bearing", "Example Supply", "USRB5000-115"), "valid", "USRB5000-115"),
        (("Pillow block", "Regal Rexnord", "NP-16"), "valid", "NP-16"),
        (("COLLAR, SET", "Rexnord", "SC-6"), "valid", "SC-6"),
        (("BEARING, SEALMASTER", "", "700180"), "valid", "NP-16"),
        (("MP-23 PIL BLK", "", "701863"), "valid", "MP-23"),
        (("Pillow block, 2-7/16 in", "Rexnord", "ZA 2207 F"), "valid", "ZA-2207-F"),
        (("Flange bearing", "Sealmaster", "SF-19 TQXU"), "unconfirmed", "SF-19T QXU"),
        (("BEARING, PILLOW BLOCK", "", "ZA2270"), "invalid", "ZA-2270"),
    ],
)
def test_our_unit_is_read(row, status, code, among):
    found = one_row(*row, among=among)
    assert (found.status, found.code.replace(" ", "")) == (status, code.replace(" ", ""))


def test_a_weak_reading_is_suggested():
    row = one_row("Flange bearing", "Example Works", "SF16")
    assert (row.status, row.suggestions) == ("unknown", ("SF-16",))
    row = one_row("THERMOWELL", "", "TB-16", among=OTHER_PARTS)
    assert (rules_of(row), row.suggestions) == (["file.weak-reading"], ("TB-16",))
    row = one_row("BEARING", "", "ZA2270", among=OTHER_PARTS)
    assert (row.status, row.suggestions[0]) == ("unknown", "ZA-2207")


@pytest.mark.parametrize(
    ("maker", "rule"),
    [("Link-Belt", "file.sister-brand"), ("Acme Conveyors", "file.maker-differs")],
)
def test_a_distinctive_code_under_another_name_is_read_with_a_remark(maker, rule):
    row = one_row("Pillow block bearing", maker, "ZEP 2215")
    assert (row.code, rules_of(row)) == ("ZEP-2215", [rule])


@pytest.mark.parametrize("description", ["SPROCKET IDLER 18T ER16 BEARING", "COLLET ER16 1/4 IN"])
def test_a_code_in_the_description_of_another_part_is_not_claimed(description):
    assert one_row(description, "", "", among=OTHER_PARTS).status == "unknown"


def test_a_unit_under_the_machine_builders_number_is_read_from_its_description():
    description = "BEARING, TAKE UP, SEALMASTER ST-31"
    row = one_row(description, "Acme Conveyors", "010.2345", among=OTHER_PARTS)
    assert (row.code, "file.number-differs" in rules_of(row)) == ("ST-31", True)
    assert one_row(description, "Dodge", "010.2345", among=OTHER_PARTS).status == "unknown"


def test_a_rounded_bore_is_no_contradiction():
    assert rules_of(one_row("Insert bearing, 43MM ID", "Sealmaster", "ER-27")) == []


def test_a_heading_for_bearings_outweighs_the_machines_description():
    machines = [("PUMP, FEED", "NP16"), ("MOTOR, MILL", "SF16"), ("VALVE, ROTARY", "NP99")]
    rows = checked([("Description", "Drive end bearing"), *machines])
    assert [row.status for row in rows] == ["valid", "valid", "invalid"]


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("https://shop.example/bearings/100200_zb2207a_rexnord/", ["ZB-2207-A"]),
        ("www.shop.example/rexnord-za2207-pillow-block", ["ZA-2207"]),
        ("Pipe elbow, 4 in, SC40, PVC", []),
        ("FUSE, COOPER, SC-20", []),
        ("NP-16 kiln fan", ["NP-16"]),
    ],
)
def test_a_text_is_weighed_in_the_same_way(text, codes):
    assert [found.code for found in find(text)] == codes
    assert check(text).code == checked([["Part"], [text]])[0].code == next(iter(codes), None)


def test_a_bearing_inside_another_part_is_an_aside():
    text = "Idler sprocket with ER16 bearing"
    assert [(found.code, found.aside) for found in find(text)] == [("ER-16", True)]
    assert (check(text).status, check(text).suggestions) == ("unknown", ("ER-16",))


def test_find_gives_no_rivals_code_beside_our_brand():
    assert [found.other_maker for found in find("Sealmaster RPB 1-3/16")] in ([], [None])


def test_the_heading_outweighs_a_chance_code_among_stock_numbers():
    rows = [(f"MOT{number}", f"X{number}-1") for number in range(1000, 1400)]
    rows[40], rows[350] = ("AGD2051", "X1-1"), ("MOT1", "NP-31")
    found = checked([("Old number", "Mfr #"), *rows])
    assert [(row.row, row.code) for row in found if row.code] == [(352, "NP-31")]


def test_a_code_column_without_a_heading_is_found_far_down():
    rows = [("a1", "b1")] * 6000 + [("a1", "ZA2207")]
    assert checked(rows)[-1].code == "ZA-2207"


def test_a_vendors_number_gives_the_code_that_the_makers_number_lacks():
    rows = checked("Vendor part no,Mfr part no\nZA2208,ZA2208\nZA2207,\n")
    assert ([row.code for row in rows], rows.findings) == (["ZA-2208", "ZA-2207"], ())


def test_the_same_code_in_two_columns_is_no_conflict():
    rows = checked("Filtre,,2,Filtre à huile\nNP-24,,2,Sealmaster NP-24\nCourroie,,1,Courroie\n")
    assert ([row.code for row in rows], rows.findings) == ([None, "NP-24", None], ())


@pytest.mark.parametrize(
    ("content", "rule", "named"),
    [
        (
            "Asset,Drive end bearing,Non-drive end bearing\n"
            + "C1,ZA-2207,6205\n" * 5
            + "C6,ZA-2115,KP-5407YF\n",
            "file.other-column",
            "'Non-drive end bearing'",
        ),
        (
            "Asset,Bearing,Spare\n" + "C1,ZA-2207,\n" * 250 + "C2,ZA-2207,KP-5407YF\n",
            "file.other-column",
            "row 252 (invalid)",
        ),
        ("Line,Part number,Qty\n1,ZA-2207,2\n2,,5\nTotal,,7\n", "file.no-code", ": row 3."),
    ],
)
def test_what_is_left_unchecked_is_named_and_fails_the_run(content, rule, named, tmp_path):
    (finding,) = checked(content).findings
    assert (finding.rule, finding.severity, named in finding.message) == (rule, "warning", True)
    (path := tmp_path / "list.csv").write_text(content)
    assert bearing("check", "--file", path).status == 1


def test_every_summary_tells_the_three_groups_apart(tmp_path):
    content = as_csv([HEADINGS, *[row.cells for row in mixed_export(800, colliding=0)]])
    (path := tmp_path / "storeroom.csv").write_bytes(content)
    printed = bearing("check", "--file", path).out
    assert "Units of our lines: 2. Other makers' units: 2. Everything else: 796." in printed
    assert [line.split(":")[0] for line in printed.splitlines() if line.startswith("Row ")] == [
        "Row 400",
        "Row 800",
    ]
    summary = json.loads(bearing("check", "--file", path, "--json", "--summary").out)
    assert summary["groups"] == {"ours": 2, "other_makers": 2, "other": 796}
    client = TestClient(create_app(), base_url="http://localhost")
    answer = client.post("/api/check-file", files={"file": content}, data={"format": "summary"})
    assert answer.json() == summary


@pytest.mark.parametrize(
    ("description", "status"),
    [
        ("FLANGE, 2 IN, 150#, RF", "unknown"),
        ("FLANGE 2 IN CLASS 300 A105", "unknown"),
        ("4 BOLT FLANGE, 2 IN, ANSI 150 LB", "unknown"),
        ("FLG, 2 IN NPT", "unknown"),
        ("FLANGE, 2 IN", "valid"),
        ("FLANGE, 4 BOLT, 2 IN, 1/8 NPT LUBE", "valid"),
        ("BEARING, FLANGE, 2 IN, 150 LB LOAD", "valid"),
    ],
)
def test_a_pipe_flange_is_no_flange_unit(description, status):
    others = [(f"VALVE, GATE, NO {number}", f"V{number}") for number in range(9)]
    rows = checked([("Description", "Part number"), (description, "SF-32"), *others])
    assert rows[0].status == status


def test_another_makers_unit_is_contradicted_as_ours_is():
    rows = checked(
        [
            ("Description", "Part number"),
            ("Pillow block, 1-1/4 in", "UCP205-16"),
            ("Pillow block, 1 in", "UCP205-16"),
            ("Pillow block UCP205-16, 1-1/4 in", ""),
        ]
    )
    found = [*rows, *find("Pillow block UCP205-16, 1-1/4 in; pillow block UCP206-20, 1-1/4 in")]
    is_contradicted = ["text.bore" in {each.rule for each in row.findings} for row in found]
    assert is_contradicted == [True, False, True, True, False]


def test_other_makers_units_bury_no_row_that_needs_a_look(tmp_path):
    rows = [("Pillow block", f"FYH UCP205-16 L{number}") for number in range(100)]
    rows += [("Pillow block, 2 in", "FYH UCP205-16"), ("Pillow block", "KP-5407YF")]
    (path := tmp_path / "list.csv").write_bytes(as_csv([("Description", "Part number"), *rows]))
    lines = bearing("check", "--file", path).out.splitlines()
    shown = [line.split(":")[0] for line in lines if line.startswith("Row ")]
    assert shown == ["Row 103", "Row 102", "Row 2", "Row 3", "Row 4"]


def awkward_texts(count):
    """Codes in every spelling and company that the quick test could overlook."""
    dice = random.Random(16)
    codes = ["ZA-2207", "NP-16", "01 BCP 90mm EX", "2-13", "2207U", "700180", "RAK 1-3/16 in"]
    codes += [*OTHER_MAKERS, "USRB5000-115", "SC-6", "5207", "P05", "CRPS-PN19"]
    spellings = [
        *(str.lower, str.strip, lambda code: code.replace("0", "O"), "({})".format),
        *(lambda code: code.replace("-", dice.choice(" _\u2013")), "REX-{}".format),
        *("{} BRG".format, lambda code: mistype(code, dice.choice(KINDS), dice)),
    ]
    wordings = [
        *("{}", "{}", "BEARING, {}", "{}, SPARE", "VALVE, {}; 2 IN", "SEALMASTER {}", "{} SKF"),
        *("W/{} 4 BOLT", "P/N:{}", "INSERT {}, 1,5 MM", "www.shop.example/a-{}-b", "3 X {}"),
    ]
    return [
        dice.choice(wordings).format(dice.choice(spellings)(dice.choice(codes)))
        for _ in range(count)
    ]


def test_no_shortcut_changes_an_answer(monkeypatch):
    dice, texts = random.Random(7), awkward_texts(400)
    rows = [list(row.cells) for row in EXPORT[:600]]
    for row, text in zip(rows, texts, strict=False):
        row[2] = dice.choice([row[2], "", "Sealmaster", "Cooper", "Dodge", "#N/A"])
        row[dice.choice([0, 1, 3, 5])] = text

    def answers():
        in_file = checked([HEADINGS, *rows])
        in_texts = [find(text, line) for text in texts for line in (None, "gold-line")]
        return list(in_file), in_file.findings, in_texts

    quick = answers()
    monkeypatch.setattr(Scanner, "hits", lambda *_: True)
    monkeypatch.setattr(RowChecker, "_is_plainly_other", lambda *_: False)
    for with_shortcuts, without in zip(quick, answers(), strict=True):
        assert [pair for pair in zip(with_shortcuts, without, strict=True) if ne(*pair)] == []
