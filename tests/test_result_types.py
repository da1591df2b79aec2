"""Results are typed values: they can be imported, they pickle, and mypy catches a typo."""

import pickle
from dataclasses import fields, is_dataclass

import pytest
from mypy import api as mypy

import configurator
from configurator import CatalogError, InputError

from support import ROOT

DUTY = {"radial": "1300lbf", "rpm": 1000, "hours": 20_000}
QUESTIONS = {
    "check": lambda: configurator.check("KP 5407YF"),
    "find": lambda: configurator.find("pillow block ZA2207"),
    "show": lambda: configurator.show("ZA2207", rpm=900),
    "life": lambda: configurator.life("ZA2207", **DUTY),
    "select": lambda: configurator.select(bore="2-7/16", why_not="ZA2115", **DUTY),
    "no selection": lambda: configurator.select(bore="1", line="rex", radial="9000lbf", rpm=900),
    "check_duty": lambda: configurator.check_duty("ZA2207", DUTY),
    "life_curve": lambda: configurator.life_curve("ZA2207", DUTY),
    "options": lambda: configurator.options("pt-select", housing="P4B"),
    "interchange": lambda: configurator.interchange("ZA2315", **DUTY),
    "compare": lambda: configurator.compare("ZA2315", "P2B-315-C"),
    "check_file": lambda: configurator.check_file(ROOT / "examples" / "order.csv"),
    "read_order": lambda: configurator.read_order("4 EA ZA2207"),
    "errata": lambda: configurator.errata("pt-select"),
    "export": lambda: configurator.export("pt-select"),
    "lint": lambda: configurator.lint("pt-select"),
}


def result_types_in(value):
    if is_dataclass(value):
        inner = [getattr(value, field.name) for field in fields(value)]
        return {type(value)}.union(*map(result_types_in, inner))
    if isinstance(value, dict):
        value = tuple(value.values())
    return set().union(*map(result_types_in, value)) if isinstance(value, tuple) else set()


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_result_pickles_and_its_types_can_be_imported(name):
    result = QUESTIONS[name]()
    assert pickle.loads(pickle.dumps(result)) == result
    for kind in result_types_in(result):
        assert getattr(configurator, kind.__name__, None) is kind


@pytest.mark.parametrize(
    "error", [InputError("rpm: it is missing.", "rpm"), CatalogError(ROOT, "line 3", "is wrong")]
)
def test_an_error_pickles_with_its_field(error):
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), copy.field) == (type(error), str(error), error.field)


# Each line of a caller's program, first spelled rightly and then with a typo.
SPELLINGS = [
    ('select(radial="5lbf")', 'select(radail="5lbf")'),
    ('life("x", shock="heavy")', 'life("x", shok="heavy")'),
    ('interchange(bore="2")', 'interchange(boer="2")'),
    ('check("x").status == "valid"', 'check("x").status == "vaild"'),
    ('compare("x", "y").grade == "bolt-on"', 'compare("x", "y").grade == "bolton"'),
    ('check("x").findings[0].severity == "error"', 'check("x").findings[0].severity == "eror"'),
    ('unit["centre_height"]', 'unit["centre_hieght"]'),
    ('unit["kind"] == "flange"', 'unit["kind"] == "flnage"'),
]
PREAMBLE = [
    "from configurator import check, compare, interchange, life, select",
    "from configurator.lines.configuration import Configuration",
    "unit: Configuration",
]


def test_mypy_refuses_each_typo_and_nothing_else(tmp_path, monkeypatch):
    program = tmp_path / "caller.py"
    program.write_text("\n".join([*PREAMBLE, *[line for pair in SPELLINGS for line in pair]]))
    monkeypatch.chdir(ROOT)
    report, _, _ = mypy.run([str(program)])
    errors = [line.partition("caller.py:")[2] for line in report.splitlines() if "error:" in line]
    refused = {int(error.partition(":")[0]) for error in errors if error}
    assert refused == {len(PREAMBLE) + 2 * n for n in range(1, len(SPELLINGS) + 1)}, report
