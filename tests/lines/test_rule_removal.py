"""No rule can be removed unnoticed.

A rule's own examples would go with it, so refusals.tsv keeps a case for each apart from the rules.
"""

import copy

import pytest

from configurator import check
from configurator.checking import checker
from configurator.lines.form import Form
from configurator.lines.registry import registry

from support import read_tsv, rules_of

CASES = read_tsv("refusals.tsv")
each_case = pytest.mark.parametrize("case", CASES, ids=lambda case: case["rule"])


def holds(case):
    """A rule that blocks is judged by the status alone, so that it has to make a difference."""
    if case["status"] == "unknown":
        return check(case["code"]).line != case["line"]
    verdict = check(case["code"], case["line"])
    if case["status"] in ("warning", "note"):
        return case["rule"] in rules_of(verdict)
    return verdict.status == case["status"] and "code.unlisted-value" not in rules_of(verdict)


def test_every_rule_has_a_case():
    rules = {rule.id for line in registry().lines.values() for rule in line.catalog.rules}
    assert {case["rule"] for case in CASES} == rules


@each_case
def test_the_case_holds(case):
    assert holds(case)


@each_case
def test_the_case_fails_without_its_rule(case, monkeypatch):
    line = registry().line(case["line"])
    forms = {name: Form(line.catalog, name) for name in line.forms}
    for form in forms.values():
        form.rules = [rule for rule in form.rules if rule.id != case["rule"]]
    monkeypatch.setattr(line, "forms", forms)
    # Verdicts are cached for each registry, so the changed line needs a registry of its own.
    changed = copy.copy(registry())
    monkeypatch.setattr(checker, "registry", lambda: changed)
    assert not holds(case)
