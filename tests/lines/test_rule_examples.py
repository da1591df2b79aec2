"""Each rule's own two codes."""

import pytest

from configurator import check
from configurator.checking.checker import identify
from configurator.lines.registry import registry

from support import rules_of

RULES = [
    pytest.param(line.id, rule, id=rule.id)
    for line in registry().lines.values()
    for rule in line.catalog.rules
]


@pytest.mark.parametrize(("line", "rule"), RULES)
def test_rule_accepts_its_example(line, rule):
    verdict = check(rule.spec.accepts, line)
    assert verdict.status == "valid"
    assert rule.id not in rules_of(verdict)


@pytest.mark.parametrize(("line", "rule"), RULES)
def test_rule_alone_refuses_its_example(line, rule):
    verdict, unit = identify(rule.spec.refuses, line)
    broken = unit.broken_rules()
    assert rule in broken
    if rule.status == "unknown":
        assert check(rule.spec.refuses).line != line
    elif rule.severity_rank:
        assert verdict.status == rule.status
        assert [other.id for other in broken if other.severity_rank >= rule.severity_rank] == [
            rule.id
        ]
    else:
        assert rule.id in rules_of(verdict)


@pytest.mark.parametrize(("line", "rule"), RULES)
def test_refusal_is_explained_and_its_suggestions_are_valid(line, rule):
    verdict = check(rule.spec.refuses, line)
    for finding in verdict.findings:
        assert "{" not in finding.message
        assert finding.source or finding.rule.startswith("code.")
    for code in verdict.suggestions:
        assert check(code, line).status == "valid"
