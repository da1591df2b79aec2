"""Application files and lists of the releases open whole."""

from math import hypot

import pytest

from configurator import check_file, select_file, select_for, shaft_diagram

from release.interface import DATA, EXAMPLES, SECOND

APPLICATIONS = DATA / "applications"


# The loads are those of the Rex catalog's three worked applications.
@pytest.mark.parametrize(
    ("name", "loads"),
    [("mixer", (300, 1200)), ("dead-load", (602, 1042)), ("jack-shaft", (2205, 1575))],
)
@pytest.mark.parametrize("examples", [EXAMPLES, SECOND / "examples"], ids=["first", "second"])
def test_an_example_keeps_its_loads(examples, name, loads):
    selection = select_for(examples / "applications" / f"{name}.yaml")
    assert selection.bearing_loads_lbf == pytest.approx(loads, abs=1)
    assert {candidate.line for candidate in selection.candidates} == {"rex"}


def test_the_metric_example_keeps_its_bores_and_its_fixed_bearing():
    selection = select_for(EXAMPLES / "applications" / "kiln-fan.yaml", line="rex")
    assert selection.candidates
    assert selection.shaft_growth_in == pytest.approx(900 / 25.4 * 50 * 11.5e-6, rel=0.05)
    for candidate in selection.candidates:
        assert 60 <= round(candidate.bore_in * 25.4, 3) <= 90
        assert [unit.bearing for unit in candidate.pair if unit.thrust_lbf] == ["B"]


def test_the_conveyor_example_keeps_its_loads():
    # The guide's factor for a chain is 1.1.
    belt, chain = (3800 + 1400) / 2, 126_000 * 25 * 1.1 / (24 * 60)
    loads = (hypot(belt, 175 - chain * 6 / 50), hypot(belt, 175 + chain * 56 / 50))
    selection = select_for(SECOND / "examples" / "applications" / "conveyor-head-shaft.yaml")
    assert selection.bearing_loads_lbf == pytest.approx(loads, rel=0.002)


@pytest.mark.parametrize(("name", "count"), [("fan", 3), ("gear-shaft", 2)])
def test_a_later_example_keeps_each_of_its_loads(name, count):
    path = SECOND / "examples" / "applications" / f"{name}.yaml"
    assert len(shaft_diagram(path).loads) == count
    assert select_for(path).candidates


def test_every_kind_of_load_counts():
    drives = 126_000 * 1 * (1 + 2 + 3 + 4) / (10 * 300)
    unbalance = 0.000341 * 2 * 0.5 * 300**2
    each = (drives + unbalance) / 2
    selection = select_for(APPLICATIONS / "shaft.yaml")
    assert selection.bearing_loads_lbf == pytest.approx((each + 100, each + 200), rel=0.002)
    assert selection.shaft_growth_in == pytest.approx(30 * 20 * 6.4e-6, rel=0.05)


def test_a_json_application_with_the_load_on_the_bearing():
    selection = select_for(APPLICATIONS / "bearing.json")
    assert {(each.bore_in, each.kind) for each in selection.candidates} == {
        (2.4375, "pillow-block")
    }
    assert all(each.life_hours >= 5000 for each in selection.candidates)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_application_without_a_format_in_each_encoding(encoding, tmp_path):
    path = tmp_path / "take-up.yaml"
    path.write_text((APPLICATIONS / path.name).read_text("utf-8"), encoding)
    candidates = select_for(path).candidates
    assert {candidate.kind for candidate in candidates} == {"take-up"}
    assert all(2 <= candidate.bore_in <= 2.5 for candidate in candidates)


@pytest.mark.parametrize("name", ["order.csv", "order.xlsx"])
def test_every_row_of_the_example_order_is_read(name):
    rows = check_file(EXAMPLES / name)
    assert len(rows) == 13
    assert (rows[0].code, rows[1].duplicate_of) == ("ZA-2207", rows[0].row)


def test_every_row_of_the_example_requirements_is_read():
    rows = select_file(EXAMPLES / "requirements.csv", line="rex")
    assert [max(row.bearing_loads_lbf) for row in rows] == [1300, 450, 9000]
