"""Mistakes that load, and the warnings that lint gives for them."""

import re

import pytest

from configurator import check, lint, select, use_catalogs

from support import ROOT, bearing, rules_of

TABLES, LINE, GRAMMAR = "tables.yaml", "line.yaml", "grammar/acme.lark"
THIRD_PILLOW_BLOCK = "3    | 3-1/2 "


def warnings_of(acme, kind):
    acme.load()
    found = [each for each in lint("acme").findings if each.rule == f"lint.{kind}"]
    assert {each.severity for each in found} <= {"warning"}
    return " ".join(f"{each.place}: {each.message}" for each in found)


@pytest.mark.parametrize(
    ("heading", "typed"),
    [
        ("max_rpm", "max_speed"),
        ("max_rpm", "max_rmp"),
        ("max_rpm", "limiting_speed"),
        ("centre_height", "center_height"),
        ("rating", "c"),
        ("weight", "wieght"),
    ],
)
def test_an_unread_column_is_named_with_the_one_meant(acme, heading, typed):
    acme.change(TABLES, f"| {heading} [", f"| {typed} [")
    assert f"Nothing reads {typed}. Is {heading} meant?" in warnings_of(acme, "unread")


@pytest.mark.parametrize("name", ["colour", "min_rpm", "max_load"])
def test_no_name_is_suggested_that_means_something_else(acme, name):
    acme.change(TABLES, "bolts: 4", f"bolts: 4, {name}: 5")
    assert f"Nothing reads {name}. To show it" in warnings_of(acme, "unread")


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (LINE, "\nfacts:\n", "\nfacts:\n  colour: {label: Colour, section: dimensions}\n"),
        (LINE, "meaning: square flange", 'meaning: "{colour} flange"'),
        (LINE, "[housing, size]", "[housing, size, colour]"),
        (LINE, "when: {seal: W}", "when: {seal: W, colour: red}"),
        ("rules/acme.yaml", "The flange", "The {colour} flange"),
        (TABLES, "when: {housing: QP}", "when: {housing: QP, colour: {known: no}}"),
    ],
)
def test_a_fact_that_anything_uses_is_read(acme, name, old, new):
    acme.change(LINE, "{kind: flange}", "{kind: flange, colour: red}")
    acme.change(name, old, new)
    assert warnings_of(acme, "unread") == ""


def test_a_misspelt_value_of_an_unreserved_fact(acme):
    acme.change(LINE, "{kind: flange}", "{kind: flange, element: bal}")
    assert "used only as ball or roller" in warnings_of(acme, "unread")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("| 200 ", "| 14,000 ", "row 3: QP-215: rating [kN] of 14,000 is far too high"),
        ("rating [kN]", "rating [lbf]", "rating [lbf] of 100 is far too low"),
        ("bolt_square [mm]", "bolt_square [in]", "bolt_square [in] of 110 is far too high"),
        ("centre_height [in]", "centre_height [mm]", "centre_height [mm] of 2.25 is far too low"),
        ("| 3000 ", "| 300000 ", "max_rpm [rpm] of 300,000 is far too high"),
        ("| 6-1/2 ", "| 5-1/2 ", "spacing_min [in] of 6 is above spacing_max [in] of 5.5"),
        ("e: 0.3,", "e: 30,", "e of 30 is far too high"),
    ],
)
def test_an_implausible_magnitude(acme, old, new, said):
    acme.change(TABLES, old, new)
    assert said in warnings_of(acme, "magnitude")


def test_an_erratum_vouches_for_an_odd_figure(acme):
    acme.change(TABLES, "| 24\n", "| 2400\n")
    assert "weight [lb] of 2,400" in warnings_of(acme, "magnitude")
    erratum = '{row: "3", column: weight, printed: 2400, value: 2400, why: It has a lead base.}'
    acme.change(TABLES, "errata:\n", f"errata:\n      - {erratum}\n")
    assert warnings_of(acme, "magnitude") == ""


@pytest.mark.parametrize(
    ("name", "old", "new", "fact"),
    [
        (LINE, "expansion: no, ", "", "expansion"),
        (LINE, ", facts: {kind: flange}", "", "kind"),
        (TABLES, "max_rpm [rpm]", "top [rpm]", "max_rpm"),
        (TABLES, "rating [kN]", "strength [kN]", "rating"),
        (TABLES, "y1: 2.2, ", "", "y1"),
        (TABLES, ", y2: 3.3", "", "y2"),
        (LINE, "xy-factors", "sealmaster-tapered", "single_row_rating"),
    ],
)
def test_a_missing_fact(acme, name, old, new, fact):
    acme.change(name, old, new)
    assert re.search(
        rf"Nothing gives (\w+, )*{fact}(, \w+)* for Q", warnings_of(acme, "missing-fact")
    )


def test_a_fact_that_is_given_as_lost_is_not_missing(acme):
    acme.change(TABLES, ", y2: 3.3", "")
    acme.change(LINE, "defaults: {", 'defaults: {y2: "?", ')
    assert warnings_of(acme, "missing-fact") == ""


def test_a_line_that_nothing_can_select(acme):
    acme.change(LINE, ", selectable: yes", "")
    assert "selectable: yes" in warnings_of(acme, "missing-fact")


@pytest.mark.parametrize(
    ("old", "new", "code"), [("/Q[PF]/", "/q[pf]/", "QP-115"), (r"/\d{3}", r"/2\d\d", "QP-115")]
)
def test_a_code_that_does_not_read_back(acme, old, new, code):
    acme.change(GRAMMAR, old, new)
    assert f"writes {code}, but reads it back as unknown" in warnings_of(acme, "read-back")


def test_quoted_text_in_lower_case_is_read(acme):
    acme.change(GRAMMAR, "/Q[PF]/", '"qp" | "qf"')
    assert warnings_of(acme, "read-back") == ""
    assert check("QP-207").status == "valid"


def test_a_size_with_no_housing_row(acme):
    acme.change(TABLES, THIRD_PILLOW_BLOCK, "#")
    assert "no row for size 3, so QP-215" in warnings_of(acme, "no-housing-row")
    offered = select(line="acme", bore="2-15/16", housing="pillow-block").candidates[0]
    assert "catalog.no-housing-row" in rules_of(offered)


def test_a_collision_is_reported_until_it_is_declared(acme):
    # FB-207 is a Gold Line flange bracket.
    for name in (LINE, TABLES, "rules/acme.yaml"):
        acme.change(name, "QF", "FB")
    acme.change(GRAMMAR, "/Q[PF]/", "/QP|FB/")
    assert "FB-207 is also a code of the line gold-line" in warnings_of(acme, "collision")
    acme.change(LINE, "order: 70", "shares_codes_with: {gold-line: [FB-3*]}")
    assert "FB-207 is also a code of the line gold-line" in warnings_of(acme, "collision")
    acme.change(LINE, "[FB-3*]", "[FB-2*]")
    assert "gold-line" not in warnings_of(acme, "collision")


def test_a_spreadsheet_that_no_table_names(acme):
    (acme.folder / "prices.csv").write_text("size,price\n1,20\n", "utf-8")
    assert "`file: prices.csv`" in warnings_of(acme, "file")


def test_a_warning_fails_only_a_strict_lint(acme):
    acme.change(TABLES, "centre_height", "center_height")
    command = ("catalog", "lint", "--line", "acme", "--catalog", acme.root)
    run = bearing(*command)
    assert (run.status, run.out.splitlines()[-1]) == (0, "1 warning.")
    assert bearing(*command, "--strict").status == 1
    acme.load()
    assert (lint("acme").ok, lint("acme", strict=True).ok) == (True, False)


@pytest.mark.parametrize(("folder", "line"), [("acme", "acme"), ("additions", "rex")])
def test_the_examples_have_no_warning(folder, line):
    use_catalogs(ROOT / "examples" / folder)
    assert lint(line).findings == ()


def test_one_alternative_without_fields_leaves_our_tables_loadable(tmp_path):
    (tmp_path / "grammar").mkdir()
    grammar = '%extend unit: "JJJ0"\n%extend insert: "JJJ1"\n'
    (tmp_path / "grammar" / "usrb.lark").write_text(grammar, "utf-8")
    use_catalogs(tmp_path)
    assert check("USRB5000-207").status == "valid"


@pytest.mark.parametrize(
    ("exponent", "is_named"), [("10.3", True), ("3/10", True), ("3.33", False)]
)
def test_an_exponent_that_no_bearing_has_is_named(acme, exponent, is_named):
    acme.change(LINE, "exponent: 10/3", f"exponent: {exponent}")
    assert ("life.exponent" in warnings_of(acme, "magnitude")) == is_named
