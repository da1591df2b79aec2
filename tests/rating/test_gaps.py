"""A lost limit passes only under a bound. One that the maker never states is a note."""

import shutil

import pytest

from configurator import life, select, use_catalogs
from configurator.inputs.duty import parse_duty
from configurator.rating.cycle import Phase, assess_cycle
from configurator.rating.gaps import bound_from_next_size
from configurator.rating.life import assess

from sample_units import unit_of
from support import ROOT, bearing

# Acme's sizes 115, 207 and 215 run to 3,000, 2,400 and 1,800 rpm.
LOST_SPEED = """
format: 1
tables:
  - id: lost
    source: a torn page
    keys: [bore]
    rows: |
      bore     | max_rpm [rpm] | max_temperature [F]
      207, 215 | ?             | ?
      208      |               | 180
"""


@pytest.fixture(autouse=True)
def fresh_bounds():
    """A remembered bound would hide a fault in working it out."""
    bound_from_next_size.cache_clear()


@pytest.fixture
def acme(tmp_path):
    """Load the example line, with a table of one's own before its tables."""

    def load(tables=None):
        shutil.copytree(ROOT / "examples/acme", tmp_path / "acme")
        if tables:
            (tmp_path / "acme/catalogs/acme/0-first.yaml").write_text(tables)
        use_catalogs(tmp_path / "acme")

    yield load
    use_catalogs()


def outcome(code, **duty):
    result = life(code, **{"radial": "1000lbf", "rpm": 100} | duty)
    return result.ok, result.unchecked


@pytest.mark.parametrize("code", ["ZNT7-2203-12", "ZNT7-9115-12", "ZNT8-2207-12"])
def test_a_lost_frame_limit_passes_only_under_that_of_the_next_smaller_frame(code):
    assert outcome(code, radial="3000lbf") == (True, ("frame-load",))
    assert outcome(code, radial="3001lbf") == (False, ("frame-load",))
    assert outcome(code, radial="3000lbf", shock="light") == (False, ("frame-load",))
    assert "consult the maker" in life(code, radial="5000lbf", rpm=20).findings[-1].message


@pytest.mark.parametrize("code", ["ZAT8-2207-12", "ZFT8-5207-12", "USTU5000-207"])
def test_a_frame_limit_that_is_never_stated_is_a_note(code):
    result = life(code, radial="5000lbf", rpm=20)
    assert (result.ok, result.unchecked) == (True, ("frame-load",))
    assert {finding.severity for finding in result.findings} == {"note"}


@pytest.mark.parametrize(
    ("code", "duty", "unchecked"),
    [
        ("ZNT6-2115-12", {}, ()),
        ("ZA-2207", {"temperature": "200F"}, ()),
        ("ZA-2207", {"temperature": "201F"}, ("temperature",)),
        ("ZB-2211", {"vertical": True}, ("seal",)),
        ("USRB5000-207", {"environment": "chemicals"}, ("seal",)),
        ("03E BCP 280mm GR", {}, ("cap-load",)),
    ],
)
def test_what_passes_unchecked(code, duty, unchecked):
    assert outcome(code, **duty) == (True, unchecked)


def test_the_checks_that_need_a_life_are_listed_when_there_is_none():
    assert outcome("ZA-2207", oscillation=10, hours=100) == (False, ("load-limit", "hours"))


def test_a_cycle_lists_what_any_phase_leaves_unchecked():
    load = {"radial": "500lbf", "rpm": 100}
    cycle = (Phase(0.5, parse_duty(load)), Phase(0.5, parse_duty(load | {"temperature": "300F"})))
    assert assess_cycle(unit_of("ZA-2207", "rex"), cycle).unchecked == ("temperature",)


def test_the_terminal_shows_what_is_not_checked():
    run = bearing("life", "ZAT8-2207-12", "--radial", "1000lbf", "--rpm", 20)
    assert run.status == 0
    assert "passes, with 1 check not made" in run.out
    assert "Not checked: frame load" in run.out


def test_a_users_line_that_states_no_limit(acme):
    acme()
    assert outcome("QP-207", temperature="300F") == (True, ("load-limit", "temperature"))
    assert outcome("QP-207", temperature="-40F")[0]
    assert not outcome("QP-207", temperature="301F")[0]
    assert not outcome("QP-207", temperature="-41F")[0]
    assert outcome("QP-207", radial="150kN", rpm=1)[0]
    assert not outcome("QP-207", radial="151kN", rpm=1)[0]


def test_a_users_line_with_lost_limits(acme):
    acme(LOST_SPEED)
    # Of the larger bores only 208 has a speed, and 215 has no larger bore at all.
    assert outcome("QP-207", rpm=2400) == (True, ("load-limit", "speed"))
    assert outcome("QP-207", rpm=2401) == (False, ("load-limit", "speed"))
    assert outcome("QP-215", rpm=1) == (False, ("load-limit", "speed"))
    assert outcome("QP-207", temperature="100F") == (False, ("load-limit", "speed", "temperature"))


@pytest.mark.parametrize(("bore", "offered"), [("1-15/16", True), ("2-7/16", False)])
def test_select_tells_a_lost_limit_from_one_never_stated_without_a_load(acme, bore, offered):
    acme(LOST_SPEED)
    assert bool(select(line="acme", bore=bore, temperature="100F").candidates) == offered


def test_a_shock_without_a_factor_is_not_checked_until_there_is_a_load():
    result = assess(unit_of("NP-39", "gold-line"), parse_duty({"shock": "heavy"}))
    assert (result.ok, result.unchecked) == (True, ("shock",))
    assert not outcome("NP-39", shock="heavy")[0]


def one_column(heading, cell):
    return f"""
format: 1
tables:
  - id: own
    source: a leaflet
    keys: [bore]
    rows: |
      bore | {heading}
      207  | {cell}
"""


@pytest.mark.parametrize(
    ("heading", "limit", "beyond"), [("max_temp [F]", 150, "151F"), ("min_temp [F]", 20, "19F")]
)
def test_a_limit_under_a_misspelt_heading_still_holds(acme, heading, limit, beyond):
    acme(one_column(heading, limit))
    assert outcome("QP-207")[0]
    assert outcome("QP-207", temperature=f"{limit}F")[0]
    assert not outcome("QP-207", temperature=beyond)[0]


@pytest.mark.parametrize("shock", ["light", "moderate", "heavy"])
def test_a_guide_with_one_row_for_shock_rules_a_seal_out_for_any(acme, shock):
    acme(one_column("seal_vibration", 0))
    findings = life("QP-207", radial="1000lbf", rpm=100, shock=shock).findings
    assert ("life.seal", "error") in [(each.rule, each.severity) for each in findings]


def test_a_normal_temperature_that_is_no_temperature_proves_nothing(acme):
    acme(one_column("normal_temperature", 900))
    assert not outcome("QP-207", temperature="350F")[0]


def test_heat_beyond_a_users_normal_range_is_a_warning(acme):
    acme(one_column("normal_temperature [F]", 180))
    findings = life("QP-207", radial="1000lbf", rpm=100, temperature="250F").findings
    assert ("life.temperature-unknown", "warning") in [(x.rule, x.severity) for x in findings]


def test_a_lost_rating_takes_that_of_the_next_smaller_size(acme):
    acme(one_column("thrust_rating [lbf]", "400\n      115  | 200\n      215  | ?"))
    assert outcome("QP-215", thrust="400lbf")[0]
    assert not outcome("QP-215", thrust="401lbf")[0]


def test_a_temperature_without_a_unit_is_not_guessed_at(acme):
    acme(one_column("max_temp", 80))
    assert outcome("QP-207", temperature="150F")[0]
