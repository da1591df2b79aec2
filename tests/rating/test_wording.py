"""Labels and messages are only for people: no outcome changes when they are reworded."""

from dataclasses import replace
from itertools import count, product

import pytest

from configurator import life
from configurator.inputs.duty import parse_duty
from configurator.rating import worksheet
from configurator.rating.cycle import Phase, assess_cycle

from sample_units import unit_of
from support import rules_of

UNITS = [
    ("ZNT6-2115-12", "rex"),
    ("P2B-207-T", "pt-select"),
    ("USRB5000A-207", "usrb"),
    ("NP-39", "gold-line"),
    ("RPB-207-2", "rpb"),
    ("01 BCF 100mm GR", "cooper"),
]
DUTIES = [
    {"radial": "2500lbf", "rpm": 50, "shock": "heavy"},
    {"radial": "1000lbf", "rpm": 900, "hours": 50_000, "reliability": 95},
    {"radial": "1000lbf", "thrust": "900lbf", "rpm": 2, "shock": "light", "fit": "press"},
    {"radial": "30000lbf", "rpm": 6000, "temperature": "180C", "environment": "wet"},
    {"thrust": "500lbf", "rpm": 300, "vertical": True, "oscillation": 45},
]


def reword(monkeypatch, new_text):
    """Put `new_text()` in place of every text as it is written on a worksheet."""

    def reworded(kind, *attributes):
        def build(*values, **keywords):
            return replace(kind(*values, **keywords), **{name: new_text() for name in attributes})

        return build

    monkeypatch.setattr(worksheet, "Step", reworded(worksheet.Step, "label", "formula"))
    monkeypatch.setattr(worksheet, "Limit", reworded(worksheet.Limit, "name"))
    monkeypatch.setattr(worksheet, "Finding", reworded(worksheet.Finding, "message"))


def all_results():
    results = [life(code, line, **duty) for (code, line), duty in product(UNITS, DUTIES)]
    for (code, line), first, second in product(UNITS, DUTIES, DUTIES):
        cycle = (Phase(0.7, parse_duty(first)), Phase(0.3, parse_duty(second)))
        results.append(assess_cycle(unit_of(code, line), cycle))
    return results


def outcome_of(result):
    return (
        result.ok,
        result.life_hours,
        result.equivalent_load_lbf,
        [step.value for step in result.steps],
        [(limit.value, limit.limit, limit.used) for limit in result.limits],
        [(finding.rule, finding.severity) for finding in result.findings],
    )


# Texts that are all alike show a merge by name. Texts that all differ show a failure to merge.
@pytest.mark.parametrize("template", ["reworded", "reworded {}"])
def test_rewording_changes_no_outcome(monkeypatch, template):
    before = all_results()
    numbers = count()
    reword(monkeypatch, lambda: template.format(next(numbers)))
    after = all_results()

    assert {result.ok for result in before} == {True, False}
    assert all("reworded" in step.label for result in after for step in result.steps)
    assert all("reworded" in limit.name for result in after for limit in result.limits)
    assert list(map(outcome_of, after)) == list(map(outcome_of, before))


def test_shock_reaches_the_frame_whatever_its_step_is_called(monkeypatch):
    reword(monkeypatch, lambda: "reworded")
    steady = life("ZNT6-2115-12", radial="2500lbf", rpm=50)
    shaken = life("ZNT6-2115-12", radial="2500lbf", rpm=50, shock="heavy")
    assert steady.ok
    assert not shaken.ok
    assert "life.frame-load" in rules_of(shaken)


def test_a_cycle_keeps_each_limit_from_its_worst_phase():
    fast, heavy = {"radial": "500lbf", "rpm": 900}, {"radial": "2000lbf", "rpm": 100}
    cycle = (Phase(0.5, parse_duty(fast)), Phase(0.5, parse_duty(heavy)))
    result = assess_cycle(unit_of("ZA-2207", "rex"), cycle)
    assert [(limit.unit, limit.value) for limit in result.limits] == [("lbf", 2000), ("rpm", 900)]
