"""Plain words, the start of a code and a slip lead to units."""

import pytest

from configurator import InputError, browse, check, search, select, show
from configurator.browsing.sizes import units_of
from configurator.lines.registry import registry
from configurator.quantities import parse_bore

from support import LINES, bearing, read_tsv, rules_of, standard_units


@pytest.mark.parametrize(
    ("text", "bore_in", "kind"),
    [
        ("2 inch pillow block", 2, "pillow-block"),
        ("1-7/16 4 bolt flange", 1.4375, "flange"),
        ("chumacera 25 mm", 25 / 25.4, "pillow-block"),
        ('pilow blok 1"', 1, "pillow-block"),
        ("2 inch pil", 2, "pillow-block"),
        ("flnage 30mm 2 bolt", 30 / 25.4, "flange"),
        ("one and seven sixteenths two bolt flange", 1.4375, "flange"),
        ("inch and a half take up", 1.5, "take-up"),
        ("pillow block 3", 3, "pillow-block"),
        ("UCP205-16", 1, "pillow-block"),
    ],
)
def test_words_lead_to_valid_units_of_that_size_and_kind(text, bore_in, kind):
    found = search(text)
    assert (bool(found.units), found.unread) == (True, ())
    for unit in found.units:
        assert (unit.bore_in, unit.kind) == (pytest.approx(bore_in), kind)
        assert check(unit.code, unit.line).status == "valid"


def test_phrases_that_were_written_without_sight_of_the_code():
    """They are model-written. One asks for a lock that is not made in its size."""
    missed = []
    for row in read_tsv("search-phrases.tsv"):
        first = [(unit.bore_in, unit.kind) for unit in search(row["text"]).units[:1]]
        if first != [(pytest.approx(float(parse_bore(row["bore"]))), row["kind"])]:
            missed.append(row["text"])
    assert missed == ["one inch flange bearing eccentric collar"]


def test_a_material_narrows_and_can_be_removed_again():
    text = "4 bolt flange 1 7/16 stainless for the kiln"
    found = search(text)
    assert {(unit.line, unit.bolts) for unit in found.units} == {("pn-gold", 4)}
    assert found.unread == ("kiln",)
    assert "gold-line" in {unit.line for unit in search(text, without="corrosion_resistant").units}


def test_a_brand_and_a_duty_do_not_let_cast_iron_pass_for_stainless():
    found = search("sealmaster stainless 1 inch pillow block 200 lbf 500 rpm")
    assert found.understood["line"] == ["pn-gold"]
    assert {unit.line for unit in found.units} <= {"pn-gold"}


def test_a_duty_gives_what_select_passes_in_its_order():
    found = search("split bearing 100mm 500 rpm 20 kN")
    assert found.understood == {
        "bore": "100 mm",
        "split": True,
        "rpm": "500 rpm",
        "radial": "20 kN",
    }
    passed = select(**found.understood).candidates
    assert [unit.code for unit in found.units] == [each.code for each in passed] != []


def test_each_figure_of_a_duty_has_its_key():
    found = search("pillow block 1in 200 lbf radial, thrust 50 lbf, 900 rpm, 20000 h at -40F")
    duty = {key: found.understood[key] for key in ("radial", "thrust", "hours", "temperature")}
    assert list(duty.values()) == ["200 lbf", "50 lbf", "20000 h", "-40 F"]


def test_a_load_without_a_speed_is_not_passed_in_silence():
    found = search("pillow block 1 in 90000 lbs")
    assert (found.unread, rules_of(found)) == (("90000 lbs",), ["search.duty"])


@pytest.mark.parametrize(("text", "start"), [("ZA", "ZA-"), ("NP-", "NP-"), ("za 22", "ZA-22")])
def test_the_start_of_a_code(text, start):
    assert {unit.code[: len(start)] for unit in search(text).units} == {start}


def test_a_whole_code_comes_first_and_a_faulty_one_is_never_offered():
    assert search("za2207").units[0].code == search("ZAA2207").units[0].code == "ZA-2207"
    faulty = search("KP 5407YF")
    assert [unit.code for unit in faulty.units] == ["ZP-5407Y-F", "MP-5407Y-F"]
    assert "rex.k-seal-size" in rules_of(faulty)


def test_another_makers_code_is_not_passed_off_as_a_fit():
    assert rules_of(search("UCP205-16")) == ["search.other-maker"]


def test_nothing_found_names_a_way_out():
    assert "1-7/8 in and 1-15/16 in" in search("pillow block 1.9 in").findings[0].message
    assert "Remove split or corrosion" in search("split flange stainless").findings[0].message
    assert (search("kiln").total, search("kiln").unread) == (0, ("kiln",))


@pytest.mark.parametrize("text", ["", "0 mm", "0 rpm 5 kN", "1/0", "{x}", "9" * 60, "-999F 2 in"])
def test_odd_text_is_an_answer(text):
    assert search(text).total >= 0


def test_a_text_that_is_too_long_is_refused():
    with pytest.raises(InputError, match="at most 200"):
        search("flange " * 40)


def test_the_command_fits_one_screen():
    run = bearing("search", "2", "inch", "pillow", "block")
    lines = run.out.splitlines()
    assert (run.status, len(lines) <= 24, max(map(len, lines)) <= 100) == (0, True, True)
    assert "ZA-2200" in run.out
    assert bearing("search", "kiln", "--json").status == 1


def test_no_step_of_browsing_is_a_dead_end_and_each_count_is_true():
    filters = {"housing": "flange", "bore_system": "inch"}
    for key, values in browse(**filters).facets.items():
        for each in values[:2]:
            assert browse(**filters | {key: each.value}, limit=1).total == each.count > 0


@pytest.mark.parametrize("line", LINES)
def test_the_tables_leave_out_no_unit_by_taking_only_the_first_seal(line):
    def without_seal(unit):
        seals = unit.form.fields_with("seal")
        return unit.form, *[value for name, value in unit.choices.items() if name not in seals]

    in_tables = {without_seal(each.unit) for each in units_of([registry().line(line)])}
    assert in_tables == {without_seal(unit) for unit in standard_units(line) if unit["shaft"]}


def test_a_table_sorts_with_unknown_figures_last():
    rows = browse(
        housing="pillow-block", bore=2, sort="centre-height", descending=True, limit=0
    ).rows
    heights = [row.centre_height_in or 0 for row in rows]
    assert heights == sorted(heights, reverse=True)
    assert heights[-1] == 0


def test_a_code_leads_to_its_table_and_its_neighbours():
    table = browse("MA-2207", limit=0)
    assert (table.smaller.code, table.larger.code) == ("ZA-2206", "ZA-2208")
    row = next(row for row in table.rows if row.code == "ZA-2207")
    assert row.centre_height_in == show("ZA-2207").dimensions["centre_height"].value == 2.75
    assert browse(**table.filters, limit=0).rows == table.rows
    assert rules_of(browse("nothing")) == ["browse.none"]
